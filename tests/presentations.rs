//! `freefold solve` on two presentations, and on text that may not be a word.
#![cfg(feature = "cli")]

use std::process::Command;

use serde_json::{Value, json};

fn solve(arguments: &[&str]) -> (String, Option<i32>) {
    let output =
        Command::new(env!("CARGO_BIN_EXE_freefold")).arg("solve").args(arguments).output().unwrap();
    (String::from_utf8(output.stdout).unwrap(), output.status.code())
}

fn record(arguments: &[&str]) -> (Value, Option<i32>) {
    let (line, status) = solve(&[arguments, &["--json"]].concat());
    (serde_json::from_str(&line).unwrap(), status)
}

#[test]
fn a_yes_about_the_words_does_not_pass_for_one_about_the_groups() {
    let pair = ["<a,b | [a,b]>", "<a,b | [a^2,b]>"];
    let (text, status) = solve(&pair);
    assert!(text.starts_with("Whether the groups are isomorphic is undecided.\n"), "{text}");
    assert!(text.contains("which says nothing about the groups: yes\n") && status == Some(0));

    let (line, _) = record(&pair);
    assert_eq!([&line["answer"], &line["same_group"]["answer"]], ["yes", "undecided"]);
    assert!(line["notes"][1].as_str().unwrap().contains("does not show that the groups differ"));

    let plain = freefold::solve(pair[0], pair[1], &Default::default()).unwrap();
    assert!(plain.notes[0].contains("says nothing about whether the two groups are isomorphic"));
}

#[test]
fn groups_are_compared_over_their_own_generators_when_the_words_make_no_problem() {
    let (line, status) = record(&["<b | b^2>", "<x, y | y = x^3, y^0x^2>"]);
    assert_eq!((&line["answer"], status), (&json!("error"), Some(2)));
    let groups = &line["same_group"];
    assert_eq!((&groups["answer"], &groups["images"]), (&json!("yes"), &json!([[1]])));
    assert_eq!(
        groups["v"],
        json!({"generators": ["x", "y"], "relators": [[2, -1, -1, -1], [1, 1]]})
    );
}

#[test]
fn a_line_break_gets_a_note_and_can_be_read_as_a_comma() {
    let (line, _) = record(&["a\nb", "ab\nb"]);
    assert!(
        line["notes"][0].as_str().unwrap().contains("tuple") && line.get("same_group").is_none()
    );
    assert!(solve(&["a\nb", "ab\nb"]).0.contains("For a tuple, add --read lines."));
    assert_eq!(record(&["a\nb", "ab\nb", "--read", "lines"]).0["v"], json!([[1, 2], [2]]));
}
