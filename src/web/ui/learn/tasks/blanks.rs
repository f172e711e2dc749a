//! The controls that fill in a blank.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::web::exercises::{Blank, BlankForm, Response};
use crate::web::ui::parts::{maths, prose};

/// A blank, and what is in it.
pub struct FilledBlank<'a> {
    pub blank: &'a Blank,
    /// Unique on the page.
    pub id: String,
    pub text: &'a str,
    pub entry: &'a Response,
    /// Why it cannot be read, once that is to be said.
    pub fault: Option<&'a str>,
    pub on_fill: Callback<String>,
}

/// The text of `blank` once `choice` has been pressed.
pub fn switched(blank: &Blank, entry: &Response, choice: usize) -> String {
    let mut chosen = entry.numbers.clone();
    if matches!(blank.form, BlankForm::OneOf(_)) {
        chosen = vec![choice];
    } else if chosen.extract_if(.., |other| *other == choice).count() == 0 {
        chosen.push(choice);
    }
    blank.write(&Response::of_numbers(chosen))
}

impl FilledBlank<'_> {
    pub fn view(&self) -> Html {
        let control = match &self.blank.form {
            BlankForm::Word(alphabet) | BlankForm::Words(alphabet) => {
                let words = self.entry.words.iter().map(|word| maths::word(word, alphabet));
                self.field("text", maths::list(words))
            }
            BlankForm::Number => self.field("numeric", Html::default()),
            BlankForm::OneOf(choices) => self.choices("radio", choices),
            BlankForm::SomeOf(choices) => self.choices("checkbox", choices),
            // The flower brings its own buttons.
            BlankForm::Folds(_) => return Html::default(),
        };
        html! {
            <div class="blank">
                {control}
                if let Some(fault) = self.fault { <p id={self.fault_id()} class="error">{fault}</p> }
            </div>
        }
    }

    fn fault_id(&self) -> Option<String> {
        self.fault.map(|_| format!("{}-fault", self.id))
    }

    /// Case carries meaning, so phones must neither capitalise nor correct.
    fn field(&self, inputmode: &'static str, reading: Html) -> Html {
        let oninput = self
            .on_fill
            .reform(|event: InputEvent| event.target_unchecked_into::<HtmlInputElement>().value());
        let placeholder = matches!(self.blank.form, BlankForm::Words(_)).then_some("word, word, …");
        html! {
            <div class="typed">
                <label>
                    <span>{prose(&self.blank.label)}</span>
                    <input type="text" name={self.id.clone()} {inputmode} {placeholder} value={self.text.to_string()} {oninput}
                        aria-invalid={self.fault.is_some().to_string()} aria-describedby={self.fault_id()}
                        autocapitalize="none" autocorrect="off" autocomplete="off" spellcheck="false" />
                </label>
                if inputmode == "text" { <div class="echo maths">{reading}</div> }
            </div>
        }
    }

    fn choices(&self, kind: &'static str, choices: &[String]) -> Html {
        let choice = |(i, text): (usize, &String)| {
            let after = switched(self.blank, self.entry, i);
            html! {
                <label class="choice">
                    <input type={kind} name={self.id.clone()} checked={self.entry.numbers.contains(&i)}
                        onchange={self.on_fill.reform(move |_| after.clone())} />
                    <span>{prose(text)}</span>
                </label>
            }
        };
        html! {
            <fieldset aria-describedby={self.fault_id()}>
                <legend>{prose(&self.blank.label)}</legend>
                {for choices.iter().enumerate().map(choice)}
            </fieldset>
        }
    }
}
