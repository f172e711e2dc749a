fn main() {
    freefold::worker::main();
}
