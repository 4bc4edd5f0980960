//! The tests of `ena-net`, in one binary.

mod algorithms;
mod counts;
mod cubical;
mod terms;
mod textbook;
mod toy;

ena_field::prime_field! { type F61 = Fp<Mersenne61>; modulus = "0x1fffffffffffffff"; generator = 37; }
