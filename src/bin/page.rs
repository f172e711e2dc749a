fn main() {
    freefold::web::ui::main();
}
