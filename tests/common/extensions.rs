//! The recorded extensions and primitivity ranks.

use std::collections::BTreeMap;

use freefold::Word;
use freefold::extensions::{ExtensionSearch, PrimitivitySearch};
use freefold::formats::Count;
use serde::Deserialize;

use super::word;

#[derive(Debug, Deserialize)]
#[serde(untagged)]
enum Entries {
    One(String),
    Many(Vec<String>),
}

#[derive(Debug, Deserialize)]
pub struct ExtensionCase {
    v: Entries,
    #[serde(default)]
    pub tier: String,
    pub max_rank: Option<usize>,
    /// How many there are of each rank.
    extensions: Option<BTreeMap<usize, usize>>,
    primitivity_rank: Option<Count>,
    critical: Option<usize>,
    at_most: Option<usize>,
}

pub const SHORT: &str = include_str!("../cases/extensions.jsonl");
pub const LONG: &str = include_str!("../cases/long-extensions.jsonl");
pub const PRIMITIVITY: &str = include_str!("../cases/primitivity.jsonl");

pub fn cases(lines: &str) -> Vec<ExtensionCase> {
    lines.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

impl ExtensionCase {
    pub fn v(&self) -> Vec<Word> {
        match &self.v {
            Entries::One(text) => vec![word(text)],
            Entries::Many(texts) => texts.iter().map(|text| word(text)).collect(),
        }
    }

    pub fn check_list(&self, search: &ExtensionSearch) {
        let mut counts = BTreeMap::new();
        search
            .found()
            .iter()
            .for_each(|extension| *counts.entry(extension.rank()).or_default() += 1);
        assert!(search.is_complete());
        assert_eq!(Some(counts), self.extensions, "{:?}", self.v);
    }

    pub fn check_primitivity(&self, search: &PrimitivitySearch) {
        let (rank, critical) = (search.primitivity_rank().unwrap(), search.critical().unwrap());
        match self.at_most {
            Some(most) => assert!(rank <= Count::Finite(most), "{self:?}"),
            None => assert_eq!(
                (Some(rank), Some(critical.len())),
                (self.primitivity_rank, self.critical),
                "{:?}",
                self.v
            ),
        }
    }
}
