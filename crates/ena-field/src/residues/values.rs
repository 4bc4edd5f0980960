//! An element or an unreduced product, and their additions.

use super::bases::{Bases, Shape};
use crate::backend::channels::{Channels, Moduli, Multiplier, PerModulus};
use crate::backend::vector::Simd;
use crate::backend::vector::kernel::RNS_SUM;
use crate::counts::{Array, Counts};
use crate::ring::leaf_coefficients;
use crate::unroll::unroll;
use crate::{Coefficients, Linear, Prime};

pub(super) type Vector<V> = <V as Simd>::Channels;
pub(super) type Column<V> = <Vector<V> as Channels>::Column;
/// The residues in one base.
pub(super) type Vectors<F, V> =
    <Vector<V> as Channels>::Each<<<F as Prime>::Digits as Counts>::Residues>;

/// Vectors that are yet to be written.
#[inline(always)]
pub(super) fn blank<F: Prime, V: Simd>() -> Vectors<F, V> {
    Array::filled(Channels::load(&PerModulus::ZEROS, 0))
}

/// Bounds in units of a fresh value's. They depend on the formula alone, and never on the data.
#[derive(Clone, Copy)]
pub(super) struct RnsWeight {
    pub residues: u32,
    pub integer: u32,
}

impl RnsWeight {
    pub const FRESH: Self = Self {
        residues: 1,
        integer: 1,
    };

    #[inline(always)]
    pub fn word(self) -> u64 {
        u64::from(self.residues) << 32 | u64::from(self.integer)
    }

    #[inline(always)]
    pub fn of_word(word: u64) -> Self {
        Self {
            residues: (word >> 32) as u32,
            integer: word as u32,
        }
    }

    #[inline(always)]
    fn times(self, factor: u32) -> Self {
        Self {
            residues: self.residues * factor,
            integer: self.integer * factor,
        }
    }

    #[inline(always)]
    pub fn or(self, other: Self) -> Self {
        Self {
            residues: self.residues.max(other.residues),
            integer: self.integer.max(other.integer),
        }
    }
}

/// An element of `F` by its residues, or a sum of products if `WIDE`.
#[derive(Clone, Copy)]
pub struct Residues<F: Prime, V: Simd, const WIDE: bool = false> {
    pub(super) vectors: [Vectors<F, V>; 2],
    /// The [`RnsWeight`], in every lane: a copy reads whole vectors, and would stall on a shorter store.
    weight: Vector<V>,
}

/// The array of `vector(v)`.
#[inline(always)]
pub(super) fn each_vector<F: Prime, V: Simd>(
    mut vector: impl FnMut(usize) -> Vector<V>,
) -> Vectors<F, V> {
    let mut vectors = blank::<F, V>();
    unroll!(v < Vectors::<F, V>::LEN => { vectors.items_mut()[v] = vector(v); });
    vectors
}

impl<F: Prime, V: Simd, const WIDE: bool> Residues<F, V, WIDE> {
    pub(super) const SHAPE: Shape = Shape::new(F::MODULUS_WORDS);
    /// Whether the moduli are so long that few sums fit in a factor.
    pub const HAS_LONG_MODULI: bool = Self::SHAPE.bits >= 47;
    pub(super) const MULTIPLIER: Multiplier = Vector::<V>::MULTIPLIER;
    pub(super) const BASES: &'static Bases = &Bases::new(F::MODULUS_WORDS, Self::MULTIPLIER);
    pub(super) const LIMIT: RnsWeight = RnsWeight {
        residues: Self::MULTIPLIER.value_limit(Self::SHAPE.bits),
        integer: Self::SHAPE.integer_limit(F::MODULUS_WORDS),
    };

    /// The `weight` is at most [`Self::LIMIT`].
    #[inline(always)]
    pub(super) fn new(vectors: [Vectors<F, V>; 2], weight: RnsWeight) -> Self {
        Self {
            vectors,
            weight: Channels::from_words(&[weight.word(); 8]),
        }
    }

    #[inline(always)]
    pub(super) fn weight(&self) -> RnsWeight {
        RnsWeight::of_word(self.weight.words()[0])
    }

    #[inline(always)]
    pub(super) fn moduli(base: usize, v: usize) -> Moduli {
        Moduli(&Self::BASES.base[base].lanes, v)
    }

    /// The column of a·b.
    #[inline(always)]
    pub(super) fn column(base: usize, v: usize, a: Vector<V>, b: Vector<V>) -> Column<V> {
        Channels::column(Channels::load(&Self::BASES.base[base].lanes.empty, v), a, b)
    }

    /// Residue `i` of these fresh `vectors` of a base.
    #[inline(always)]
    pub(super) fn residue(base: usize, vectors: &Vectors<F, V>, i: usize) -> i64 {
        let width = Vector::<V>::WIDTH;
        Self::BASES.base[base]
            .lanes
            .residue(i, vectors.items()[i / width].words()[i % width])
    }

    #[inline(always)]
    pub(super) fn vector(&self, base: usize, v: usize) -> Vector<V> {
        self.vectors[base].items()[v]
    }

    /// From `vector(base, v)`.
    #[inline(always)]
    pub(super) fn from_vectors(
        weight: RnsWeight,
        vector: impl Fn(usize, usize) -> Vector<V>,
    ) -> Self {
        let vectors = [
            each_vector::<F, V>(
                #[inline(always)]
                |v| vector(0, v),
            ),
            each_vector::<F, V>(
                #[inline(always)]
                |v| vector(1, v),
            ),
        ];
        Self::new(vectors, weight)
    }

    #[inline(always)]
    pub(super) fn fits(weight: RnsWeight) -> bool {
        (weight.residues <= Self::LIMIT.residues) & (weight.integer <= Self::LIMIT.integer)
    }

    /// The option whose mask is all ones, where the others are zero, in constant time. It gets the
    /// greatest weight of all, which tells nothing of the choice.
    #[inline(always)]
    pub fn chosen<'a>(masks: &[u64], option: impl Fn(usize) -> &'a Self) -> Self {
        V::inline(
            #[inline(always)]
            move || {
                let (mut found, mut weight) = (
                    Self::new([blank::<F, V>(); 2], RnsWeight::FRESH),
                    RnsWeight::FRESH,
                );
                for (n, &mask) in masks.iter().enumerate() {
                    let option = option(n);
                    weight = weight.or(option.weight());
                    found = Self::from_vectors(
                        weight,
                        #[inline(always)]
                        |base, v| found.vector(base, v).merged(option.vector(base, v), mask),
                    );
                }
                found
            },
        )
    }

    /// The same integer, with residues of weight 1.
    #[inline(always)]
    pub(super) fn with_reduced_residues(&self) -> Self {
        V::inline(
            #[inline(always)]
            move || {
                let weight = RnsWeight {
                    residues: 1,
                    ..self.weight()
                };
                Self::from_vectors(
                    weight,
                    #[inline(always)]
                    |base, v| self.vector(base, v).reduced(Self::moduli(base, v)),
                )
            },
        )
    }

    /// The same element, with weights that can be taken `factor` ≤ 31 times.
    #[cold]
    #[inline(never)]
    fn reduced_for_factor(&self, factor: u32) -> Self {
        if self.weight().integer * factor > Self::LIMIT.integer {
            self.reduced_mod_p()
        } else {
            self.with_reduced_residues()
        }
    }

    /// k times the element, for |k| < 32. A common k has a closure of its own, whose code is then
    /// short enough to be inlined.
    #[inline(always)]
    fn multiple(&self, k: impl Fn() -> i64) -> Self {
        V::inline(
            #[inline(always)]
            move || {
                let (k, lighter, mut x) = (k(), &mut None, self);
                let factor = k.unsigned_abs() as u32;
                if !Self::fits(x.weight().times(factor)) {
                    x = lighter.insert(x.reduced_for_factor(factor));
                }
                Self::from_vectors(
                    x.weight().times(factor),
                    #[inline(always)]
                    |base, v| x.vector(base, v).times(k, Self::moduli(base, v)),
                )
            },
        )
    }

    /// (a₀ + a₁·√−1)·(c + √−1), for |c| < 31, which is given as [`Self::multiple`] takes k.
    #[inline(always)]
    fn twisted(a: &[Self; 2], c: impl Fn() -> i64) -> [Self; 2] {
        V::inline(
            #[inline(always)]
            move || {
                let (c, lighter, mut a) = (c(), &mut None, a);
                let factor = c.unsigned_abs() as u32 + 1;
                if !Self::fits(a[0].weight().or(a[1].weight()).times(factor)) {
                    a = lighter.insert([
                        a[0].reduced_for_factor(factor),
                        a[1].reduced_for_factor(factor),
                    ]);
                }
                let [a0, a1] = a;
                let weight = a0.weight().or(a1.weight()).times(factor);
                [
                    Self::from_vectors(
                        weight,
                        #[inline(always)]
                        |base, v| {
                            let moduli = Self::moduli(base, v);
                            a0.vector(base, v)
                                .times(c, moduli)
                                .difference(a1.vector(base, v), moduli)
                        },
                    ),
                    Self::from_vectors(
                        weight,
                        #[inline(always)]
                        |base, v| {
                            let moduli = Self::moduli(base, v);
                            a1.vector(base, v)
                                .times(c, moduli)
                                .sum(a0.vector(base, v), moduli)
                        },
                    ),
                ]
            },
        )
    }

    /// The sum or difference that `op` makes.
    #[inline(always)]
    fn zip(&self, other: &Self, op: impl Fn(Vector<V>, Vector<V>, Moduli) -> Vector<V>) -> Self {
        let sum = |a: RnsWeight, b: RnsWeight| RnsWeight {
            residues: a.residues + b.residues,
            integer: a.integer + b.integer,
        };
        V::inline(
            #[inline(always)]
            move || {
                let lighter;
                let (mut a, mut b) = (self, other);
                if !Self::fits(sum(a.weight(), b.weight())) {
                    lighter = [a.reduced_for_factor(2), b.reduced_for_factor(2)];
                    (a, b) = (&lighter[0], &lighter[1]);
                }
                Self::from_vectors(
                    sum(a.weight(), b.weight()),
                    #[inline(always)]
                    |base, v| op(a.vector(base, v), b.vector(base, v), Self::moduli(base, v)),
                )
            },
        )
    }
}

impl<F: Prime, V: Simd, const WIDE: bool> Linear for Residues<F, V, WIDE> {
    #[inline(always)]
    fn zero() -> Self {
        Self::from_vectors(
            RnsWeight {
                residues: 0,
                integer: 0,
            },
            #[inline(always)]
            |base, v| Channels::load(&Self::BASES.base[base].lanes.zero, v),
        )
    }

    #[inline(always)]
    fn plus(&self, other: &Self) -> Self {
        self.zip(
            other,
            #[inline(always)]
            |a, b, moduli| a.sum(b, moduli),
        )
    }

    #[inline(always)]
    fn minus(&self, other: &Self) -> Self {
        self.zip(
            other,
            #[inline(always)]
            |a, b, moduli| a.difference(b, moduli),
        )
    }

    #[inline(always)]
    fn negated(&self) -> Self {
        V::inline(
            #[inline(always)]
            move || {
                Self::from_vectors(
                    self.weight(),
                    #[inline(always)]
                    |base, v| self.vector(base, v).times(-1, Self::moduli(base, v)),
                )
            },
        )
    }

    #[inline(always)]
    fn times_small(&self, k: i64) -> Self {
        match k {
            0 => Self::zero(),
            1 => *self,
            3 => self.multiple(|| 3),
            -3 => self.multiple(|| -3),
            4 => self.multiple(|| 4),
            -31..32 => self.multiple(move || k),
            _ => Self::scope(|| crate::ring::double_and_add(self, k)),
        }
    }

    #[inline(always)]
    fn twist_pair(a: &[Self; 2], c: i64) -> [Self; 2] {
        match c {
            1 => Self::twisted(a, || 1),
            -30..31 => Self::twisted(a, move || c),
            _ => crate::ring::twisted(a, c),
        }
    }

    const DEFERS_CARRIES: bool = true;

    /// Reduces the residues, which a heavy sum would do more slowly.
    #[inline(always)]
    fn carried(self) -> Self {
        if self.weight().residues > 1 {
            self.with_reduced_residues()
        } else {
            self
        }
    }

    #[inline(always)]
    fn scope<T>(work: impl FnOnce() -> T) -> T {
        V::kernel::<RNS_SUM, _>(work)
    }
}

impl<F: Prime, V: Simd, const WIDE: bool> Coefficients for Residues<F, V, WIDE> {
    leaf_coefficients!();
}

impl<F: Prime, V: Simd, const WIDE: bool, const DEGREE: usize> Coefficients
    for [Residues<F, V, WIDE>; DEGREE]
{
    type Leaf = Residues<F, V, WIDE>;
    const DEGREE: usize = DEGREE;

    #[inline(always)]
    fn leaf(&self, index: usize) -> &Self::Leaf {
        &self[index % DEGREE]
    }

    #[inline(always)]
    fn from_leaves(mut leaf: impl FnMut(usize) -> Self::Leaf) -> Self {
        let mut leaves = [Linear::zero(); DEGREE];
        unroll!(always i < DEGREE => { leaves.as_mut_slice()[i] = leaf(i); });
        leaves
    }
}
