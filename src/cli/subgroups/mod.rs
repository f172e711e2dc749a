//! `subgroup` and `map`.

use std::io::Write;

use super::Failure;

#[derive(Debug, clap::Subcommand)]
pub enum SubgroupCommand {}

pub fn run(_out: &mut impl Write, command: SubgroupCommand) -> Result<u8, Failure> {
    match command {}
}
