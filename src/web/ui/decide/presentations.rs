//! Whether two presentations give the same group.

use yew::prelude::*;

use crate::web::ui::state::Page;

#[component]
pub fn SameGroup(_page: &Page) -> Html {
    Html::default()
}
