use super::*;
use crate::record::Answer;
use crate::solver::trace::Mark;

fn text(u: &str, v: &str) -> PairText {
    PairText { u: u.into(), v: v.into(), rank: None, conventions: Vec::new() }
}

/// Sends a command as bytes, as the page does.
fn send(desk: &mut Desk, command: &Command) {
    desk.obey(decode(&encode(command)).unwrap());
}

fn replies(desk: &mut Desk) -> Vec<Reply> {
    let received = |report: Report| decode::<Report>(&encode(&report)).unwrap();
    std::iter::from_fn(|| desk.work()).flat_map(|report| received(report).replies).collect()
}

#[test]
fn work_is_paused_resumed_and_replaced() {
    let (mut desk, hopeless) = (Desk::default(), text("aabb", "(abAB)^9 ab"));
    send(
        &mut desk,
        &Command::Start(1, Request::Decide(hopeless, Method::Exhaustive, vec![Question::Mono])),
    );
    let before = desk.work().unwrap();
    send(&mut desk, &Command::Pause);
    assert!(!before.is_done && desk.work().is_none());
    send(&mut desk, &Command::Resume);
    assert!(desk.work().unwrap().steps > before.steps);

    let questions = vec![Question::Mono, Question::Auto];
    send(&mut desk, &Command::Start(2, Request::Decide(text("a", "aa"), Method::Fast, questions)));
    let answer = |reply| {
        if let Reply::Decided(question, record) = reply {
            Some((question, record.answer))
        } else {
            None
        }
    };
    let answers: Vec<_> = replies(&mut desk).into_iter().filter_map(answer).collect();
    assert!(
        answers.len() == 2
            && answers.contains(&(Question::Mono, Answer::Yes))
            && answers.contains(&(Question::Auto, Answer::No))
    );
}

#[test]
fn a_stopped_jump_gives_the_step_that_it_reached() {
    let mut desk = Desk::default();
    let jump = Request::Seek(
        (text("aabb", "(abAB)^9 ab"), Method::Exhaustive, Edition::default()),
        Goal::Next(Mark::Answer),
    );
    send(&mut desk, &Command::Start(1, jump));
    let reached = desk.work().unwrap().steps;
    send(&mut desk, &Command::Pause);
    assert!(
        matches!(&replies(&mut desk)[..], [Reply::Frame(frame)] if frame.counters.steps - reached <= 1)
    );
}
