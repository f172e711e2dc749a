#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| freefold::testing::fuzzing::link(bytes));
