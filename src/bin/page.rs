fn main() {
    freefold::ui::main();
}
