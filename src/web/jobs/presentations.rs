use serde::{Deserialize, Serialize};

use super::Job;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct PresentationsRequest {}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct PresentationsReply {}

pub(super) fn start(_request: PresentationsRequest) -> Option<Box<dyn Job>> {
    None
}
