//! Time against length, on logarithmic axes, as SVG.

use std::fmt::Write;

const COLOURS: [&str; 3] = ["#005fa8", "#a84200", "#00694a"];
const PANEL: [f64; 2] = [330.0, 230.0];

/// A name, and points of letters and milliseconds.
pub type Series = (&'static str, Vec<(usize, f64)>);

/// One panel for each rank.
pub fn plot(ranks: &[(usize, Vec<Series>)]) -> String {
    let mut svg = String::from(
        r##"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 820 640" font-family="sans-serif" font-size="13"><rect width="820" height="640" fill="#fff"/>"##,
    );
    let x = |letters: f64| letters.log10() / 6.0 * PANEL[0];
    let y = |millis: f64| (3.5 - millis.max(0.01).log10()) / 5.5 * PANEL[1];
    for (i, (rank, all)) in ranks.iter().enumerate() {
        let _ = write!(
            svg,
            r#"<g transform="translate({} {})"><text y="-10" font-weight="bold">rank {rank}</text>"#,
            65 + 400 * (i % 2),
            60 + 295 * (i / 2)
        );
        for (millis, name) in [
            (0.01, "10 µs"),
            (0.1, ""),
            (1.0, "1 ms"),
            (10.0, ""),
            (100.0, "100 ms"),
            (1000.0, "1 s"),
        ] {
            let _ = write!(
                svg,
                r##"<path d="M0 {0:.0}H{1}" stroke="#ddd"/><text x="-6" y="{0:.0}" dy="4" text-anchor="end">{name}</text>"##,
                y(millis),
                PANEL[0]
            );
        }
        for (letters, name) in [(1.0, "1"), (1e2, "100"), (1e4, "10,000"), (1e6, "10⁶")] {
            let _ = write!(
                svg,
                r##"<path d="M{0:.0} 0V{1}" stroke="#ddd"/><text x="{0:.0}" y="{1}" dy="17" text-anchor="middle">{name}</text>"##,
                x(letters),
                PANEL[1]
            );
        }
        for ((_, points), colour) in all.iter().zip(COLOURS) {
            let points: Vec<(f64, f64)> =
                points.iter().map(|&(letters, millis)| (x(letters as f64), y(millis))).collect();
            let line: Vec<String> = points.iter().map(|(x, y)| format!("{x:.0},{y:.0}")).collect();
            let _ = write!(
                svg,
                r#"<polyline points="{}" fill="none" stroke="{colour}" stroke-width="2"/>"#,
                line.join(" ")
            );
            svg.extend(points.iter().map(|(x, y)| {
                format!(r#"<circle cx="{x:.0}" cy="{y:.0}" r="3" fill="{colour}"/>"#)
            }));
        }
        svg += "</g>";
    }
    for (i, ((name, _), colour)) in ranks[0].1.iter().zip(COLOURS).enumerate() {
        let _ =
            write!(svg, r#"<text x="{}" y="22" fill="{colour}">● {name}</text>"#, 250 + 120 * i);
    }
    svg + r#"<text x="410" y="630" text-anchor="middle">letters in v</text></svg>"# + "\n"
}
