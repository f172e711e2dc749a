//! The view Extensions, and the list of extensions in Decide.

use super::{Keys, UnreadKey};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct ExtensionKeys {
    /// The text of the bound on the rank.
    pub max_rank: String,
    /// The basis of the extension that is shown. A number would change as the list grows.
    pub chosen: String,
    /// Whether Decide lists, for a yes, all the image subgroups that work.
    pub lists_images: bool,
}

impl Keys for ExtensionKeys {
    fn set(&mut self, key: &str, value: &str) -> Result<(), UnreadKey> {
        match key {
            "max-rank" => self.max_rank = value.into(),
            "extension" => self.chosen = value.into(),
            "images" if value == "all" => self.lists_images = true,
            "images" => return Err(UnreadKey::Value),
            _ => return Err(UnreadKey::Key),
        }
        Ok(())
    }

    fn written(&self) -> Vec<(&'static str, Option<String>)> {
        let text = |text: &String| (!text.is_empty()).then(|| text.clone());
        vec![
            ("max-rank", text(&self.max_rank)),
            ("extension", text(&self.chosen)),
            ("images", self.lists_images.then(|| "all".into())),
        ]
    }
}

#[cfg(test)]
mod tests {
    use crate::web::link::Link;

    #[test]
    fn a_saved_link_opens_whole() {
        let saved = "#u=&v=aabAAB&view=extensions&max-rank=3&extension=b,a^2&images=all";
        let (link, faults) = Link::read(saved);
        assert_eq!(
            (link.extensions.chosen.as_str(), link.write().as_str(), faults.len()),
            ("b,a^2", saved, 0)
        );
        assert!(Link::read("#view=extensions&v=ab").1.is_empty());
    }
}
