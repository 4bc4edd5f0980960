//! An ordinary program, on the default features.

fn main() -> std::fmt::Result {
    let mut text = String::new();
    ena_user::run(&mut text)?;
    print!("{text}");
    Ok(())
}
