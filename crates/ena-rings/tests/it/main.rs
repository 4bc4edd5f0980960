//! The rings, their nets and their text. The tests against PARI/GP are those of `ena-cli`.

mod examples;
mod fields;
mod ring_names;
mod small_curves;
mod text;
mod textbook;
