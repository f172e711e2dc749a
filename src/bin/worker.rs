fn main() {
    freefold::web::worker::main();
}
