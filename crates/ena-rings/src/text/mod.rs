//! Reading what people paste, and printing as PARI/GP does.
//!
//! | what | forms |
//! |---|---|
//! | a number | `-12`, `−12`, `0x1f`, `1_000`, `3/4`, `2^127 - 1`, `2**127-1`, `Mod(3, 7)` |
//! | an element | `3u^2 + 1`, `3*u**2 + 1`, `3·u² + 1`, `(u + 1)^-2`, in the field's own variable |
//! | a prime field | `631`, `GF(631)`, `F_631` |
//! | an extension | `47[u]/(u^4 - 4u^2 + 5)`, `K.<i> = GF(43^2, modulus=x^2 + 1)`, `ffgen(Mod(1, 43)*(x^2 + 1), 'i)` |
//! | one by Conway's polynomial | `GF(43^2)`, `GF(43, 2)`, `GF(1849)`, `Finite Field in z2 of size 43^2` |
//! | Z/nZ | `Z/221Z`, `Zmod(221)`, `Integers(221)` |
//! | Q, or a number field | `Q`, `QQ`, `Q[w]/(w^2 - 2)`, `K.<w> = NumberField(x^2 - 2)`; `Z` reads as `Q` |
//! | a curve | `[a4, a6]`, `[a1, a2, a3, a4, a6]`, `y^2 + xy = x^3 + 1`, `ellinit(…)`, `EllipticCurve(…)` |
//! | a point | `(x, y)`, `[x, y]`, `(x : y : z)`, `E(x, y)`; the identity is `O`, `∞`, `[0]` or `(0 : 1 : 0)` |
//!
//! A product without a sign binds as `*` does, so `1/2u` is u/2. In an equation, x and y are always
//! the coordinates. In an extension of F(2), a hexadecimal number is the bits of a polynomial. A text
//! may follow a label, as in `p = 631` and `P = (36, 60)`, and statements that name integers for it, as
//! in `p = 43; GF(p^2)`. A curve may name its ring, as in
//! `ellinit([30, 34], 631)` and `y^2 = x^3 + 1 (mod 631)`: [`RingName::within`] finds it, and
//! [`coefficients`] checks it.

mod curves;
mod definitions;
mod expression;
mod forms;
mod modulus;
mod notation;
mod numerals;
mod reader;
mod ring_names;
mod rings;
mod scope;
mod search;

pub use curves::coefficients;
pub use forms::{doubtful_decimal, element, integer, list, point};
pub use notation::{Notation, show_point, show_polynomial};
pub use rings::{AnyField, AnyRing, RingName};
