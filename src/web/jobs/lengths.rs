use serde::{Deserialize, Serialize};

use super::Job;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct LengthsRequest {}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct LengthsReply {}

pub(super) fn start(_request: LengthsRequest) -> Option<Box<dyn Job>> {
    None
}
