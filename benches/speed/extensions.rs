pub fn tables() {}
