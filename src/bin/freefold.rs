fn main() -> std::process::ExitCode {
    freefold::cli::main()
}
