//! A wrong try gets the reason that fits it. The instances are those of `instances.txt`.

use super::*;

#[track_caller]
fn assert_reasons(name: &str, seed: u32, tries: &[(&str, &str)]) {
    for (texts, reason) in tries {
        let judgement = judge_typed(&*instance(name, seed), &texts.split(';').collect::<Vec<_>>());
        assert!(
            judgement.as_ref().is_err_and(|given| given.contains(reason)),
            "{texts}: {judgement:?}"
        );
    }
}

#[test]
fn for_maps() {
    // a ↦ b⁻¹a², b ↦ b⁻²a, and u = a⁻³b.
    assert_reasons(
        "apply",
        1,
        &[
            ("(bA^2)^3 B^2a;12", "reverses the order"),
            ("b;1", "does not start like that"),
            ("A^2b;3", "it goes on"),
            ("A^2ba;4", "for 3 letters"),
            ("(A^2b)^3 B^2a;12", "Take out the 1 pair"),
        ],
    );
    // a ↦ a⁻², b ↦ b, c ↦ ba⁻².
    assert_reasons("relation", 1, &[("aA", "by itself"), ("cB", "to $ba⁻²b⁻¹$")]);
    // x = b³, y = b⁻¹ab⁻¹, and v = b⁻⁸a⁻¹b.
    assert_reasons(
        "spell",
        3,
        &[
            ("X^3", "spells $b⁻⁹$. It agrees with v for only 8 letters"),
            ("x", "does not start as v does"),
            ("X^3Yx", "goes on"),
        ],
    );
    // u = ab⁻¹a⁻²b⁻¹ has the exponent sums −1 and −2.
    assert_reasons(
        "witness",
        1,
        &[("a;b", "sends u to $ab⁻¹a⁻²b⁻¹$"), ("(BA^3b^2A^3)^-1;1", "not {injective}")],
    );
}

#[test]
fn for_folding() {
    // H = ⟨ab², a⁻¹b⁴, a⁻²⟩ = ⟨a, b²⟩.
    assert_reasons(
        "basis",
        1,
        &[
            ("a,b", "$b$ is not in H"),
            ("a,b^4", "$ab²$ is missed"),
            ("a,b^2,ab^2", "satisfy a relation"),
        ],
    );
    let mut lost_loops = 0;
    for exercise in seeds(30).map(|seed| instance("fold", seed)) {
        let [folds, rank] = solution_texts(&*exercise).try_into().unwrap();
        let reason = |folds: &str, rank: &str| judge_typed(&*exercise, &[folds, rank]).unwrap_err();
        assert!(
            reason("", &rank).contains("not folded yet")
                && reason("", &rank).ends_with("vertex 0.")
        );
        assert!(reason(&folds, "9").contains("the rank is not 9"));
        lost_loops += usize::from(rank == "2" && reason(&folds, "3").contains("a loop was lost"));
    }
    assert!(lost_loops > 3);

    let flower = PartlyFolded::new(&words("aaba,bab"), &[]);
    let refusal =
        |e, f| flower.fold_of(flower.edge(e).unwrap(), flower.edge(f).unwrap()).unwrap_err();
    assert!(refusal(0, 4).contains("different letters"));
    assert!(refusal(0, 1).contains("enters the vertex that the other leaves"));
    assert!(refusal(1, 5).contains("no vertex"));
}

#[test]
fn for_reading() {
    assert_reasons(
        "member",
        1,
        &[("0", "not in H: every letter can be read"), ("2", "the other reason")],
    );
    assert_reasons("member", 3, &[("0", "there is no way to read"), ("1", "the other reason")]);
    for exercise in seeds(30).map(|seed| instance("invisible", seed)) {
        let reason = |marked: &str| judge_typed(&*exercise, &[marked]).unwrap_err();
        assert!(reason("0,1,2,3,4,5").contains("v crosses it first of all"));
        assert!(reason("").contains("unmarked, but v crosses only"));
    }
    // A loop q on a circle pr, with v = ba⁻¹bab⁻¹aba⁻¹.
    assert_reasons(
        "label",
        3,
        &[
            ("a;bB;a", "q cancels to 1"),
            ("a;ab;a", "q and r both leave the other vertex with $a$"),
            ("a;b;A", "p and r backwards both leave the base point"),
            ("a;b;a", "at the {base point} there is no way to read $b$"),
        ],
    );
    let label = |seed| {
        let exercise = instance("label", seed);
        let v = essence(&*exercise).split(['=', '|']).nth(1).unwrap().to_string();
        ["a", "A", "b", "B"].map(|q| judge_typed(&*exercise, &[v.as_str(), q, "ab"]))
    };
    assert!(
        seeds(30)
            .flat_map(label)
            .any(|judgement| judgement.is_err_and(|why| why.contains("leaves q {invisible}")))
    );
}

#[test]
fn for_shapes() {
    // A theta.
    assert_reasons(
        "shape",
        1,
        &[
            ("a", "has {rank} 1, and the shape has {rank} 2"),
            ("a,b", "has 2 arcs,"),
            ("aa,abA", "has degree 2 at the {base point}"),
            ("a,baB", "has 2 arcs from a vertex to itself"),
        ],
    );
    let all: Vec<_> = (1..=60).map(|seed| instance("shape", seed)).collect();
    let mut swapped =
        all.iter().flat_map(|one| all.iter().map(|other| one.judge(&other.solution())));
    assert!(
        swapped.any(|judgement| judgement.is_err_and(|why| why.contains("joined in another way")))
    );
}

#[test]
fn for_whitehead() {
    // u = cac⁻¹a⁻²bcb. The choices are a, a⁻¹, b, b⁻¹, c, c⁻¹.
    assert_reasons(
        "move",
        1,
        &[
            ("0;1,2", "separate m from its inverse"),
            ("0;0", "changes nothing"),
            ("0;2,3,4,5", "has 3 edges, and m has 3"),
        ],
    );
    // u = ba²ba²baba, which comes down to a²b².
    assert_reasons(
        "shortest",
        1,
        &[
            ("ab", "have 1 letter, and those of u are longer"),
            ("a^2b^3", "have 5 letters, and those of u are shorter"),
            ("[a,b]", "no moves join"),
            ("Ba^2b^3", "a conjugate is shorter"),
            ("(ab)^2b^2", "a move still shortens its 6 letters"),
        ],
    );
}

#[test]
fn for_extensions() {
    // v = b⁻²a⁻²b²a² in K ≥ ⟨a², b²⟩.
    assert_reasons(
        "factor",
        1,
        &[
            ("a,b", "is not in K"),
            ("a^2", "does not hold v"),
            ("B^2A^2b^2a^2", "no free factor of K"),
        ],
    );
    // v = a⁻¹babababa⁻¹.
    assert_reasons(
        "extension",
        3,
        &[
            ("a,ab", "the whole group"),
            ("AbabababA", "⟨v⟩ itself"),
            ("a,b^2", "does not hold v"),
            ("AbabababA,bab^-1a^-1b^-1", "is {invisible}"),
            ("a,bababab", "takes w into 1 of the 2 generators"),
        ],
    );
}
