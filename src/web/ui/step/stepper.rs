use std::rc::Rc;

use yew::prelude::*;

use super::controls::{Controls, Order, SPEEDS};
use super::{code, effort, keys, part_one, part_two, strip};
use crate::notation::grouped;
use crate::solver::Method;
use crate::web::jobs::{Effort, Reply, Request, TraceSubject};
use crate::web::trace::Edition;
use crate::web::trace::{Frame, Goal, Landmark, MAX_STEPPED_LETTERS};
use crate::web::ui::parts::{Status, TypedPair, prose, use_job, use_ticks};
use crate::word::total_len;

#[derive(PartialEq, Properties)]
pub struct StepperProps {
    pub asked: Rc<TypedPair>,
    pub method: Method,
    pub on_method: Callback<Method>,
    pub step: u64,
    #[prop_or_default]
    pub edition: Edition,
    pub on_step: Callback<u64>,
    pub is_detailed: bool,
    pub on_detail: Callback<bool>,
}

/// Where the walk through the steps is heading, and what it shows meanwhile.
struct Walk {
    subject: Option<TraceSubject>,
    goal: Goal,
    serial: u32,
    frame: Option<Rc<Frame>>,
    /// The step that the link had when it was last looked at.
    linked: u64,
    is_playing: bool,
    speed: usize,
}

impl Walk {
    fn head_for(&mut self, goal: Goal) {
        (self.goal, self.serial) = (goal, self.serial.wrapping_add(1));
    }

    fn step(&self) -> Option<u64> {
        self.frame.as_ref().map(|frame| frame.counters.steps)
    }

    fn is_at_end(&self) -> bool {
        self.frame.as_ref().is_some_and(|frame| frame.answer.is_some())
    }

    /// Catches up with new words, and with a link that was changed from outside.
    fn follow(&mut self, subject: Option<TraceSubject>, linked: u64) {
        let is_new = self.subject != subject;
        if is_new {
            (self.subject, self.frame, self.is_playing) = (subject, None, false);
        }
        if is_new || self.linked != linked && self.step() != Some(linked) {
            self.head_for(Goal::Step(linked));
        }
        self.linked = linked;
    }
}

#[component]
pub fn Stepper(props: &StepperProps) -> Html {
    let is_short = |pair: &crate::formats::NamedProblem| {
        total_len(pair.problem.u()).max(total_len(pair.problem.v())) <= MAX_STEPPED_LETTERS
    };
    let pair = props.asked.pair.as_ref().ok().filter(|(pair, _)| is_short(pair));
    let text = pair.map(|(_, text)| text.clone());
    let walk = use_mut_ref(|| Walk {
        subject: None,
        goal: Goal::Step(0),
        serial: 0,
        frame: None,
        linked: 0,
        is_playing: false,
        speed: 1,
    });
    let subject = text.clone().map(|text| (text, props.method, props.edition));
    walk.borrow_mut().follow(subject.clone(), props.step);

    let (goal, serial) = (walk.borrow().goal, walk.borrow().serial);
    let job = use_job(subject.map(|subject| Request::Seek(subject, goal)), serial);
    let survey = use_job(text.map(|text| Request::Survey(text, props.edition)), 0);
    if let Some(Reply::Frame(frame)) = job.replies().last().map(Rc::as_ref) {
        let walk = &mut *walk.borrow_mut();
        if walk.frame.as_deref() != Some(frame) {
            walk.frame = Some(Rc::new(Frame::clone(frame)));
        }
        walk.is_playing &= !walk.is_at_end();
    }
    use_effect_with((walk.borrow().step(), job.status() == Status::Done), {
        let on_step = props.on_step.clone();
        move |&(step, is_there)| {
            step.filter(|_| is_there).into_iter().for_each(|step| on_step.emit(step))
        }
    });

    let pace = if props.is_detailed { Landmark::Step } else { Landmark::Notable };
    let on_order = {
        let (walk, redraw, on_detail, is_detailed) =
            (walk.clone(), use_force_update(), props.on_detail.clone(), props.is_detailed);
        Callback::from(move |order: Order| {
            if order == Order::Detail {
                return on_detail.emit(!is_detailed);
            }
            obey(&mut walk.borrow_mut(), order, pace);
            redraw.force_update();
        })
    };
    keys::use_keys(on_order.clone());
    let (frame, is_playing, speed) =
        (walk.borrow().frame.clone(), walk.borrow().is_playing, walk.borrow().speed);
    let is_due = is_playing && job.status() == Status::Done;
    use_ticks(is_due.then_some(serial.into()), SPEEDS[speed].1, on_order.reform(|()| Order::Tick));

    let Some((pair, _)) = pair else {
        let limit = grouped(MAX_STEPPED_LETTERS as u64);
        return html! { <p class="notice">{format!("Stepping takes words of up to {limit} letters. Decide takes longer ones.")}</p> };
    };
    let efforts: Vec<Effort> = survey
        .replies()
        .iter()
        .filter_map(|reply| if let Reply::Effort(effort) = **reply { Some(effort) } else { None })
        .collect();
    let own = efforts.iter().find(|effort| effort.method == props.method).copied();
    let Some(frame) = frame else { return job.progress("Going to the step") };
    let (alphabet, steps) = (&pair.alphabet, frame.counters.steps);
    let controls = Controls {
        step: steps,
        last: own.map_or(0, |effort| effort.counters.steps).max(frame.furthest),
        is_last_known: own.is_some_and(|effort| effort.is_finished),
        is_at_end: frame.answer.is_some(),
        is_playing,
        speed,
        is_detailed: props.is_detailed,
        method: props.method,
    };
    html! {
        <section class="stepper" aria-label="Steps" data-step={steps.to_string()} aria-busy={(job.status() == Status::Running).to_string()}>
            if let Some(effort) = own { {effort::warning(effort, props.edition, &props.on_method)} }
            <div class="deck">
                {controls.view(&on_order)}
                {job.progress("Jumping")}
                <p class="sentence" role="status" data-verdict={frame.answer.clone()}>{prose(&frame.sentence)}</p>
            </div>
            <div class="stage">
                <div class={classes!("scenery", (alphabet.rank() > 3).then_some("tall"))}>
                    <part_one::PartOne frame={frame.clone()} alphabet={alphabet.clone()} />
                    {part_two::part_two(&frame, alphabet)}
                    <strip::Strip place={frame.place.clone()} />
                </div>
                <div class="aside">
                    {code::code(props.method, &frame.lines)}
                    {effort::counters(frame.counters, props.method)}
                </div>
            </div>
            <div class="two records">
                {part_one::listed(&frame, props.method, alphabet, &on_order)}
                {effort::table(&efforts, props.method)}
            </div>
            {keys::help()}
        </section>
    }
}

fn obey(walk: &mut Walk, order: Order, pace: Landmark) {
    let goal = match order {
        Order::Detail => return,
        Order::Speed(speed) => return walk.speed = speed,
        Order::Faster(by) => {
            return walk.speed = walk.speed.saturating_add_signed(by).min(SPEEDS.len() - 1);
        }
        Order::PlayOrPause if walk.is_playing => return walk.is_playing = false,
        Order::PlayOrPause if walk.is_at_end() => Goal::Step(0),
        Order::PlayOrPause | Order::Tick | Order::Forward => Goal::Next(pace),
        Order::Back => Goal::Previous(pace),
        Order::Go(goal) => goal,
    };
    walk.is_playing = matches!(order, Order::PlayOrPause | Order::Tick);
    walk.head_for(goal);
}
