//! Arithmetic modulo the prime 2⁶¹ − 1, for fingerprints of long words.

pub const PRIME: u64 = (1 << 61) - 1;

pub fn add(x: u64, y: u64) -> u64 {
    let sum = x + y;
    if sum >= PRIME { sum - PRIME } else { sum }
}

pub fn negative(x: u64) -> u64 {
    if x == 0 { 0 } else { PRIME - x }
}

pub fn times(x: u64, y: u64) -> u64 {
    let product = u128::from(x) * u128::from(y);
    add(product as u64 & PRIME, (product >> 61) as u64)
}
