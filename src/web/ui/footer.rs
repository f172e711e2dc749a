use gloo::utils::window;
use yew::prelude::*;

pub fn footer() -> Html {
    let is_served =
        window().location().protocol().is_ok_and(|protocol| protocol.starts_with("http"));
    html! {
        <footer>
            <p>
                {"After L. Ciobanu and A. Ould Houcine, "}
                <a href="https://arxiv.org/abs/0910.1899"><cite>{"The monomorphism problem in free groups"}</cite></a>
                {", Archiv der Mathematik (2010). Everything is computed on this device."}
            </p>
            if is_served {
                <p>
                    <a href="freefold.html" download="freefold.html">{"Download Freefold as one file"}</a>
                    {" for a room with no network. This page works offline too, but Safari forgets it after seven days without a visit."}
                </p>
            }
        </footer>
    }
}
