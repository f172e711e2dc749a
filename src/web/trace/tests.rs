use super::*;
use crate::solver::search::PartOne;
use crate::testing::words;

fn trace(u: &str, v: &str, method: Method) -> Trace {
    Trace::new(
        &Problem::new(words(u), words(v), 2).unwrap(),
        method,
        Edition::default(),
        Alphabet::standard(2),
    )
}

fn go(trace: &mut Trace, goal: Goal) -> Frame {
    trace.seek(goal);
    while !trace.run_for(Duration::ZERO) {}
    Frame { furthest: 0, ..trace.frame() }
}

fn frames(trace: &mut Trace, mark: Landmark) -> Vec<Frame> {
    let mut frames = vec![go(trace, Goal::Step(0))];
    while frames[frames.len() - 1].answer.is_none() {
        frames.push(go(trace, Goal::Next(mark)));
    }
    frames
}

#[test]
fn going_back_shows_what_going_forward_showed() {
    for method in Method::ALL {
        for (u, v) in [
            ("aabb", "bab"),
            ("abaab", "aab"),
            ("abab,b", "aa,ab"),
            ("aabb", "abaB"),
            ("1", "a"),
            ("a", "a"),
        ] {
            for mark in [Landmark::Step, Landmark::Notable, Landmark::Subgroup, Landmark::PartTwo] {
                let mut trace = trace(u, v, method);
                let forwards = frames(&mut trace, mark);
                for frame in forwards.iter().rev().skip(1).take(150) {
                    assert_eq!(&go(&mut trace, Goal::Previous(mark)), frame);
                }
                for frame in &forwards {
                    let numbers: Vec<_> =
                        pseudocode(method).iter().map(|line| line.number).collect();
                    assert!(frame.lines.iter().all(|line| numbers.contains(&line.as_str())));
                    assert!(frame.sentence.ends_with(['.', '?']), "{frame:?}");
                }
            }
        }
    }
}

#[test]
fn the_opening_example_takes_about_twenty_steps() {
    for method in Method::ALL {
        let frames = frames(&mut trace("abAB", "aabAAB", method), Landmark::Notable);
        assert!((8..=25).contains(&frames.len()), "{method:?} takes {}", frames.len());
        let last = &frames[frames.len() - 1];
        assert_eq!(
            last.parts.as_ref().unwrap().composite.apply_all(&words("abAB")),
            words("aabAAB")
        );
    }
}

#[test]
fn a_million_steps_keep_few_checkpoints() {
    let mut trace = trace("aabb", "abABabABab", Method::Exhaustive);
    let early = go(&mut trace, Goal::Step(777));
    assert_eq!(go(&mut trace, Goal::Step(1_000_000)).counters.steps, 1_000_000);
    assert!(trace.checkpoints.len() <= MOST_CHECKPOINTS && trace.spacing <= 4096);
    assert_eq!(go(&mut trace, Goal::Step(777)), early);
}

/// A digest of what happens at each of the first steps.
fn fingerprint(u: &str, v: &str, method: Method, edition: Edition) -> u32 {
    let problem = Problem::new(words(u), words(v), 5).unwrap();
    let mut search = Search::monomorphism(&problem, method, edition.shortcuts());
    let most_steps = if v.len() > 100 { 200_000 } else { 20_000 };
    let mut digest = 0_u32;
    while search.verdict().is_none() && search.counters().steps < most_steps {
        let event = search.step();
        if event != Event::Busy {
            let graph = match search.part_one() {
                PartOne::Fast(fast) => fast.scene().map(|(scene, _)| scene.graph.arcs),
                _ => None,
            };
            let labels: Vec<_> = graph.iter().flatten().map(|arc| &arc.label).collect();
            let text = format!("{event:?} {labels:?}").replace("SecondSearch", "Beside");
            digest = text.bytes().fold(digest, |sum, b| sum.wrapping_mul(31) ^ u32::from(b));
        }
    }
    digest
}

/// Saved links count these steps, so the numbers must never change.
#[test]
fn the_steps_of_each_edition_stay_as_they_were() {
    let pairs = [
        ("abAB", "aabAAB"),
        ("aabbb", "abbabaBBabbabbaBaBabbaBBaBabbaB"),
        ("abABcdCD", "abcAdBaaCbDDAcdbbACBBdcaDCAB"),
        ("aabbccddee", "abcdeabdceBAcdEEdcabCCaBdd"),
        ("CBacADeB,bEBcDBCb", "ADDAddaDDDDBA,abddAddaDDAADDa"),
        ("BCBBCCCCBdbadcbcaaBA", "abcabcabdabcabcabdCabcabcaddbcabcabcabDDabcab"),
        ("DbbecBCbEAbeAeBABBDa", "DbbecBCbEAbeABeABBDa"),
        ("abAB", "aaaaaaaaabbbbbbbbbAAAAAAAABABBBBBBBB"),
    ];
    let digests = |method, edition| pairs.map(|(u, v)| fingerprint(u, v, method, edition));
    assert_eq!(
        digests(Method::TestSubgroups, Edition::First),
        [
            2563975543, 885997470, 1076433961, 2461486820, 4015784418, 1461539170, 860522583,
            1967395116
        ]
    );
    assert_eq!(
        digests(Method::Fast, Edition::First),
        [
            1424552127, 2996490267, 1613448236, 1206816914, 1673043007, 235947412, 1425426485,
            1162730687
        ]
    );
    assert_eq!(
        digests(Method::TestSubgroups, Edition::Second),
        digests(Method::TestSubgroups, Edition::First)
    );
    assert_eq!(
        digests(Method::Fast, Edition::Second),
        [
            1424552127, 2996490267, 1613448236, 1206816914, 1673043007, 1327839386, 378102160,
            1162730687
        ]
    );
    // Surgery finds the first, and the quotients find the others.
    let periodic = "A".repeat(200) + &("baa".repeat(33) + "b").repeat(3);
    let found_by_second = [
        ("abABcdCD", "DBcdbdCDDCbacBBcdAbC"),
        ("abABccddd", "BBddbDDbdBDbCdddc"),
        ("aCDACBDDbdccbC", "cAbAdAbaCCAbbAbbcAdBBaDaDcdAd"),
        ("aabbb", &periodic),
    ];
    assert_eq!(
        found_by_second.map(|(u, v)| fingerprint(u, v, Method::Fast, Edition::Second)),
        [3112642746, 211551176, 3589184344, 3110012639]
    );
}
