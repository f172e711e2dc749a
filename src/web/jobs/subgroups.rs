use serde::{Deserialize, Serialize};

use super::Job;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SubgroupRequest {}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SubgroupReply {}

pub(super) fn start(_request: SubgroupRequest) -> Option<Box<dyn Job>> {
    None
}
