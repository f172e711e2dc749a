//! What must hold of each reader on any input at all. `fuzz/` drives these with a fuzzer, and a
//! test beside each with seeded damage to a few texts.

#[cfg(feature = "web")]
mod link;
#[cfg(feature = "web")]
mod table;
mod word;

pub use word::word;
#[cfg(feature = "web")]
pub use {link::link, table::table};

#[cfg(test)]
fn damage(reader: fn(&[u8]), text: &str) {
    let mut rng = fastrand::Rng::with_seed(21);
    for _ in 0..2000 {
        let mut bytes = text.as_bytes().to_vec();
        let (i, j) = (rng.usize(..bytes.len()), rng.usize(..bytes.len()));
        bytes.swap(i, j);
        bytes[j] = if rng.bool() { bytes[j] } else { rng.u8(..) };
        reader(&bytes[rng.usize(..3) * i / 2..]);
    }
}
