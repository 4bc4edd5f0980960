//! Sums of keys and of signatures: of a whole list, or running.

use core::borrow::Borrow;
use core::fmt;
use core::ops::{AddAssign, SubAssign};

use ena_engine::curves::{Affine, Curve, Projective};

use crate::{Error, PublicKey, Signature, Variant};

/// The sum of at least one point.
pub(crate) fn sum<C: Curve>(points: impl Iterator<Item = Affine<C>>) -> Result<Affine<C>, Error> {
    let mut points = points.fuse().peekable();
    points.peek().ok_or(Error::Empty)?;
    let mut sum = Projective::identity();
    #[cfg(feature = "alloc")]
    {
        // Enough to share inversions and threads, and to stay in the cache.
        let at_once = (1 << 13) * ena_engine::curves::internal::threads::count();
        let mut chunk = alloc::vec::Vec::new();
        while points.peek().is_some() {
            chunk.clear();
            chunk.extend(points.by_ref().take(at_once));
            sum += Projective::sum_vartime(&chunk);
        }
    }
    #[cfg(not(feature = "alloc"))]
    points.for_each(|point| sum += point);
    Ok(sum.into())
}

macro_rules! running_sum {
    ($(#[$doc:meta])* $Sum:ident of $Item:ident in $Group:ident, $(#[$read_doc:meta])* $read:ident) => {
        $(#[$doc])*
        ///
        /// `+=` and `-=` take one of them, or another such sum, and cost one addition of points.
        #[derive(Clone, Copy)]
        pub struct $Sum<V: Variant>(Projective<V::$Group>);

        impl<V: Variant> $Sum<V> {
            /// The sum of none.
            pub fn new() -> Self {
                Self(Projective::identity())
            }

            $(#[$read_doc])*
            pub fn $read(&self) -> Result<$Item<V>, Error> {
                $Item::checked(Ok(self.0.into()))
            }
        }

        impl<V: Variant> Default for $Sum<V> {
            fn default() -> Self {
                Self::new()
            }
        }

        impl<V: Variant> From<$Item<V>> for $Sum<V> {
            fn from(item: $Item<V>) -> Self {
                Self(item.0.into())
            }
        }

        impl<V: Variant, T: Borrow<$Item<V>>> Extend<T> for $Sum<V> {
            fn extend<I: IntoIterator<Item = T>>(&mut self, items: I) {
                self.0 += sum(items.into_iter().map(|item| item.borrow().0)).unwrap_or_default();
            }
        }

        impl<V: Variant> fmt::Debug for $Sum<V> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                write!(f, "{}({})", stringify!($Sum), Affine::from(self.0))
            }
        }

        running_sum!(@operators $Sum: $Item<V>, &$Item<V>, $Sum<V>, &$Sum<V>);
    };
    (@operators $Sum:ident: $($Other:ty),*) => {$(
        impl<V: Variant> AddAssign<$Other> for $Sum<V> {
            fn add_assign(&mut self, other: $Other) {
                self.0 += &other.0;
            }
        }

        impl<V: Variant> SubAssign<$Other> for $Sum<V> {
            fn sub_assign(&mut self, other: $Other) {
                self.0 -= &other.0;
            }
        }
    )*};
}

running_sum! {
    /// A running sum of public keys, each of which has
    /// [proved possession](PublicKey::verify_possession).
    AggregatePublicKey of PublicKey in Keys,
    /// The sum as a key, for one inversion. Fails if it is empty, or if its keys cancel.
    to_public_key
}

running_sum! {
    /// A running sum of signatures.
    AggregateSignature of Signature in Signatures,
    /// The sum as a signature, for one inversion. An empty sum is the identity, as Ethereum has it,
    /// so this does not fail.
    to_signature
}
