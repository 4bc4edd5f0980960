//! Many encodings at once. The roots and the subgroup tests run in lanes.

use alloc::vec::Vec;
use core::array::from_fn;

use ena_field::lanes::LANES;
use ff::Field;
use subtle::{Choice, CtOption};

use super::Encoding;
use super::format::Form;
use crate::batch::{self, Batch};
use crate::compiled::CompiledBatches;
use crate::curve::has_prime_order;
use crate::mul::Multiples;
use crate::subgroup::with_membership_test;
use crate::way::{Elements, OnRing};
use crate::{Affine, DecodeError, Projective};

impl<C: Encoding> Affine<C> {
    /// [`decode`](Self::decode) of each item: one in each lane, and across threads under the `rayon`
    /// feature. A bad item gets its own error and changes no other. The time shows only the forms
    /// and the errors.
    ///
    /// ```
    /// use ena_curves::{DecodeError, p384::AffinePoint};
    ///
    /// let g = AffinePoint::generator();
    /// let decoded = AffinePoint::decode_batch(&[g.to_compressed(), [0xff; 49]]);
    /// assert_eq!(decoded, [Ok(g), Err(DecodeError::Flags)]);
    /// ```
    pub fn decode_batch(items: &[impl AsRef<[u8]>]) -> Vec<Result<Self, DecodeError>> {
        let items: Vec<_> = items.iter().map(AsRef::as_ref).collect();
        C::compiled_batches().decode(&items, false)
    }

    /// [`decode_in_subgroup_unchecked`](Self::decode_in_subgroup_unchecked) of each item, batched
    /// in the same way.
    pub fn decode_batch_in_subgroup_unchecked(
        items: &[impl AsRef<[u8]>],
    ) -> Vec<Result<Self, DecodeError>> {
        let items: Vec<_> = items.iter().map(AsRef::as_ref).collect();
        C::compiled_batches().decode(&items, true)
    }
}

pub(crate) struct Encodings<'a> {
    pub items: &'a [&'a [u8]],
    /// Whether the caller vouches for the subgroup.
    pub is_trusted: bool,
}

impl<C: Encoding> Batch<C> for Encodings<'_> {
    type Item = Result<Affine<C>, DecodeError>;

    fn single(&self, item: usize) -> Self::Item {
        match self.is_trusted {
            true => Affine::decode_in_subgroup_unchecked(self.items[item]),
            false => Affine::decode(self.items[item]),
        }
    }

    fn batched<E: Elements<C::Base>>(
        &self,
        items: [usize; LANES],
        root: impl Fn(&E) -> E,
    ) -> [Self::Item; LANES] {
        let items = items.map(|item| self.items[item]);
        let x = abscissas::<C>(items).map(|x| E::load(|input| &x[input]));
        let read = |(mask, y): (u8, E)| {
            let y = y.store();
            let root = |input: usize| CtOption::new(y[input], Choice::from(mask >> input & 1));
            from_fn::<_, LANES, _>(|input| Affine::<C>::read(items[input], &mut |_| root(input)))
        };
        let checked = |point| Affine {
            checked: true,
            ..point
        };

        // Lifting does not tell why it fails, and tests no uncompressed point.
        let is_short = |item: &&[u8]| item.len() == Form::Compressed.length::<C>();
        if C::LIFTS
            && !self.is_trusted
            && items.iter().all(is_short)
            && let Some(x) = &x
        {
            let points = read(C::lift(x));
            if !points
                .iter()
                .any(|point| matches!(point, Err(DecodeError::NotOnCurve)))
            {
                return points.map(|point| point.map(checked));
            }
        }

        let roots = x.map_or((0, E::zero()), |x| {
            let square = OnRing::<C, E>::y_squared(&x);
            let y = root(&square);
            (y.squared().minus(&square).zero_mask(), y)
        });
        let points = read(roots).map(|point| {
            let point = point?;
            bool::from(point.is_on_curve())
                .then_some(point)
                .ok_or(DecodeError::NotOnCurve)
        });
        let mut in_subgroup = u8::MAX;
        if const { !has_prime_order::<C>() } && !self.is_trusted {
            let loaded =
                batch::load(&points.map(|point| Projective::from(point.unwrap_or_default())));
            let multiples = Multiples::<OnRing<C, E>>::new();
            in_subgroup =
                with_membership_test::<C, _>(|by| multiples.multiply(&loaded, by)[2].zero_mask());
        }
        from_fn(|input| match (points[input]?, in_subgroup >> input & 1) {
            (_, 0) => Err(DecodeError::NotInSubgroup),
            (point, _) => Ok(checked(point)),
        })
    }
}

/// The x of each compressed item, if there is any. It is what the reader asks a y for.
fn abscissas<C: Encoding>(items: [&[u8]; LANES]) -> Option<[C::Base; LANES]> {
    let mut abscissas = None;
    for (input, item) in items.into_iter().enumerate() {
        let _ = Affine::<C>::read(item, &mut |x| {
            abscissas.get_or_insert([C::Base::ZERO; LANES])[input] = *x;
            CtOption::new(*x, 0.into())
        });
    }
    abscissas
}
