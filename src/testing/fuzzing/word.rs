use crate::notation::{Convention, Field, ParsedFields};

/// A text is refused with a message, or is read as words that print and read back as themselves.
/// The first byte chooses the conventions.
pub fn word(bytes: &[u8]) {
    let Some((&flags, text)) = bytes.split_first() else { return };
    let chosen = (0..Convention::ALL.len()).filter(|i| flags >= 0xC0 && flags >> i & 1 == 1);
    let mut conventions: Vec<Convention> = chosen.map(|i| Convention::ALL[i]).collect();
    let read = |text: &str, conventions: &[Convention]| {
        let reading = ParsedFields::new(&[Field { name: "u", texts: &[text] }], None, conventions)?;
        Ok::<_, crate::ReadError>(reading.alphabet.plain_tuple(&reading.tuples[0]))
    };
    match read(&String::from_utf8_lossy(text), &conventions) {
        Err(error) => assert!(error.to_string().starts_with('u')),
        Ok(printed) if printed.len() > 10_000 => {}
        Ok(printed) => {
            conventions.retain(|convention| {
                matches!(convention, Convention::Capitals | Convention::Names)
            });
            assert_eq!(read(&printed, &conventions).as_ref(), Ok(&printed));
        }
    }
}

#[test]
fn damaged_texts_keep_the_promise() {
    super::damage(word, "0[a^2, x_{1}^{-1}]'*Comm(F.1, b⁻¹), (ab)^c, [1,-2]");
}
