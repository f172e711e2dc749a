fn main() {
    freefold::web::main();
}
