//! The choices that make a row of the paper's tables.

use core::fmt;

use super::{Algorithm, Digits, Model};

/// When a step reduces a difference of products, A·B − C·D (the paper's Section 5).
///
/// A single product in an extension field is reduced once for each coefficient in both cases.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Reduction {
    /// After each product.
    Eager,
    /// After the subtraction.
    Lazy,
}

/// A way to compute pairings by a net. The choices are independent, and all give the same values.
///
/// The identity pairs to the identity. The time depends on the variant and on whether a call
/// fails, and in no other way on the points.
///
/// ```
/// use ena_pairing::paper::{Digits, Variant};
///
/// let binary = Variant { digits: Digits::Binary, ..Variant::default() };
/// assert_eq!(binary.to_string(), "IENA without inversion, lazy, on the twist, binary");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Variant {
    /// The block's size, and whether its steps invert.
    pub algorithm: Algorithm,
    /// When products are reduced.
    pub reduction: Reduction,
    /// The curve that the net runs on.
    pub model: Model,
    /// How the loop's length is written.
    pub digits: Digits,
}

impl Variant {
    /// The twelve nets of the paper's Tables 3 and 4, in their order.
    ///
    /// The blocks of seven terms run on NAF digits, as there. Stange's runs on binary ones, on
    /// which it never inverts.
    pub const ALL: [Self; 12] = {
        let mut rows = [Self::row(0); 12];
        let mut i = 1;
        while i < rows.len() {
            rows[i] = Self::row(i);
            i += 1;
        }
        rows
    };

    const fn row(i: usize) -> Self {
        let (algorithm, digits) = [
            (Algorithm::Stange, Digits::Binary),
            (Algorithm::Improved, Digits::Naf),
            (Algorithm::InversionFree, Digits::Naf),
        ][i / 2 % 3];
        Self {
            algorithm,
            reduction: [Reduction::Eager, Reduction::Lazy][i % 2],
            model: [Model::Original, Model::Twist][i / 6],
            digits,
        }
    }
}

/// The paper's own algorithm, the last of [`Variant::ALL`].
impl Default for Variant {
    fn default() -> Self {
        Self::ALL[11]
    }
}

impl fmt::Display for Variant {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let reduction = match self.reduction {
            Reduction::Eager => "eager",
            Reduction::Lazy => "lazy",
        };
        let model = match self.model {
            Model::Original => "curve",
            Model::Twist => "twist",
        };
        let digits = match self.digits {
            Digits::Binary => "binary",
            Digits::Naf => "NAF",
        };
        write!(
            f,
            "{}, {reduction}, on the {model}, {digits}",
            self.algorithm
        )
    }
}
