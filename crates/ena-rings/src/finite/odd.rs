//! Polynomials over F(p) for an odd p, modulo f: sums and inverses.

use std::slice::ChunksExact;

use dashu_int::Word;

use super::residues::Residues;
use super::words::{is_zero, significant, trimmed, widened};
use crate::UBig;

/// A polynomial is its coefficients, from the constant one to the last that is not zero.
#[derive(Clone, Debug)]
pub(super) struct Odd {
    pub(super) base: Residues,
    pub(super) degree: usize,
    /// f, which is monic.
    modulus: Vec<Word>,
    /// The terms of uᵏ modulo f that are not zero, with their degrees.
    pub(super) top_power: Vec<(usize, Vec<Word>)>,
    /// The same as integers with their signs, if they are so small that they can multiply sums of
    /// products before those are reduced.
    pub(super) small_power: Option<Vec<(usize, Word, bool)>>,
    /// Whether f is u² + 1.
    pub(super) is_complex: bool,
}

impl Odd {
    /// `f` is monic, and its coefficients are below p.
    pub(super) fn new(base: Residues, f: &[UBig]) -> Self {
        let degree = f.len() - 1;
        let lower = f[..degree].iter().enumerate().filter(|(_, c)| !c.is_zero());
        let small = lower.clone().map(|(i, c)| {
            let is_negative = c * 2u8 < base.p;
            let magnitude = if is_negative { c.clone() } else { &base.p - c };
            Some((i, u16::try_from(magnitude).ok()?.into(), is_negative))
        });
        // A sum of 2⁷ products is folded in this many rounds, and has one word to grow in.
        let rounds = degree.div_ceil(degree - lower.clone().next_back().map_or(0, |(i, _)| i));
        let fits = |terms: &Vec<(_, Word, _)>| {
            let growth = 1 + terms.iter().map(|term| term.1).sum::<Word>();
            growth
                .checked_pow(rounds as u32)
                .is_some_and(|growth| growth.leading_zeros() > 8)
        };
        Self {
            degree,
            small_power: small.collect::<Option<_>>().filter(fits),
            modulus: f.iter().flat_map(|c| base.residue(c)).collect(),
            top_power: (lower.map(|(i, c)| (i, base.residue(&(&base.p - c))))).collect(),
            is_complex: f == [UBig::ONE, UBig::ZERO, UBig::ONE],
            base,
        }
    }

    pub(super) fn residues<'a>(&self, a: &'a [Word]) -> ChunksExact<'a, Word> {
        a.chunks_exact(self.base.words())
    }

    pub(super) fn constant(&self, n: &UBig) -> Vec<Word> {
        match n.is_one() {
            true => self.base.one.clone(),
            false => trimmed(self.base.residue(n), self.base.words()),
        }
    }

    /// u, reduced modulo f.
    pub(super) fn root(&self) -> Vec<Word> {
        let one = &self.base.one[..];
        self.mul(&[&vec![0; one.len()], one].concat(), one)
    }

    pub(super) fn times_root(&self, a: &[Word]) -> Vec<Word> {
        let n = self.base.words();
        let (lower, top) = a.split_at(a.len().min((self.degree - 1) * n));
        let shifted = |a: &[Word], by: usize| trimmed([&vec![0; by * n], a].concat(), n);
        self.add(
            &shifted(lower, 1),
            &self.mul(&shifted(top, self.degree), &self.base.one),
        )
    }

    pub(super) fn coefficients(&self, a: &[Word]) -> Vec<UBig> {
        self.residues(a).map(|c| self.base.lift(c)).collect()
    }

    /// a, with each coefficient changed by that of b.
    #[inline(always)]
    fn combined(&self, a: &[Word], b: &[Word], change: impl Fn(&mut [Word], &[Word])) -> Vec<Word> {
        let (n, mut words, mut at) = (self.base.words(), widened(a, b.len()), 0);
        while at < b.len() {
            change(&mut words[at..at + n], &b[at..at + n]);
            at += n;
        }
        trimmed(words, n)
    }

    pub(super) fn add(&self, a: &[Word], b: &[Word]) -> Vec<Word> {
        self.combined(a, b, |a, b| self.base.add(a, b))
    }

    pub(super) fn sub(&self, a: &[Word], b: &[Word]) -> Vec<Word> {
        self.combined(a, b, |a, b| self.base.subtract(a, b))
    }

    /// 1/a modulo f by Euclid's algorithm, unless the two have a common factor.
    pub(super) fn inverse(&self, a: &[Word]) -> Option<Vec<Word>> {
        let (base, n) = (&self.base, self.base.words());
        // Each row [r, s] has r = s·a modulo f.
        let mut above = [self.modulus.clone(), Vec::new()];
        let mut below = [a.to_vec(), base.one.clone()];
        loop {
            let scale = base.inverse(self.residues(&below[0]).next_back()?);
            if below[0].len() == n {
                return Some(self.mul(&below[1], &scale));
            }
            while let Some(shift) = above[0].len().checked_sub(below[0].len()) {
                let factor = base.product(&above[0][above[0].len() - n..], &scale);
                for (above, below) in above.iter_mut().zip(&below) {
                    above.resize(above.len().max(shift + below.len()), 0);
                    let places = above[shift..].chunks_exact_mut(n).zip(self.residues(below));
                    for (place, c) in places.filter(|(_, c)| !is_zero(c)) {
                        base.with_product(c, &factor, |product| base.subtract(place, product));
                    }
                    above.truncate(significant(above, n).len());
                }
            }
            (above, below) = (below, above);
        }
    }
}
