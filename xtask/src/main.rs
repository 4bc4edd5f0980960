//! Developer commands of the ena workspace.

fn main() {}
