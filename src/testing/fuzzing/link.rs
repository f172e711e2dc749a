use crate::web::link::Link;

/// Any fragment gives a state, whose own link gives the same state with no complaint.
pub fn link(bytes: &[u8]) {
    let (link, _) = Link::read(&String::from_utf8_lossy(bytes));
    assert_eq!(Link::read(&link.write()), (link, Vec::new()));
}

#[test]
fn damaged_texts_keep_the_promise() {
    super::damage(link, "#u=[a,b]&v=a%5E2&read=lists&view=fold&picked=0.1,2.3&lesson=2");
}
