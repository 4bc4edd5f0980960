//! Arrays that kernels write where the caller keeps them, with no copy and no clearing.
#![allow(unsafe_code)]

use core::marker::PhantomData;
use core::mem::MaybeUninit;

use super::vector::Words;
use crate::unroll::unroll;

/// Where a result goes.
///
/// Its lifetime is invariant, so that no other place can stand in for it.
pub struct Place<'a, T>(&'a mut MaybeUninit<T>, Written<'a>);

/// The proof that the place with this lifetime has been written.
pub struct Written<'a>(PhantomData<fn(&'a ()) -> &'a ()>);

impl<'a, T> Place<'a, T> {
    /// Writes it.
    #[inline(always)]
    pub fn put(self, value: T) -> Written<'a> {
        self.0.write(value);
        self.1
    }
}

/// `then` of the `N` ≤ 16 values that `write` puts in their places.
#[inline(always)]
pub(crate) fn written<T: Copy, R, const N: usize>(
    write: impl for<'a> Fn(usize, Place<'a, T>) -> Written<'a>,
    then: impl FnOnce(&[T; N]) -> R,
) -> R {
    let mut places = [const { MaybeUninit::<T>::uninit() }; N];
    unroll!(always i < N => { write(i, Place(&mut places.as_mut_slice()[i], Written(PhantomData))); });
    // SAFETY: `write` works for any lifetime, so only the place that it is given yields its proof.
    then(unsafe { &*places.as_ptr().cast::<[T; N]>() })
}

/// A function whose type does not depend on its caller, as a closure's would.
pub(crate) trait Map<S> {
    type Output;
    fn of(item: &S) -> Self::Output;
}

/// `M` of each of the `items`, by one kernel for all lengths.
#[inline(always)]
pub(crate) fn mapped<V: Words, const NAME: u8, M: Map<S>, S, const N: usize>(
    items: &[S; N],
) -> [M::Output; N] {
    let mut results = MaybeUninit::<[M::Output; N]>::uninit();
    // SAFETY: an array that is not yet written is an array of items that are not.
    fill::<V, NAME, M, S>(
        unsafe { &mut *results.as_mut_ptr().cast::<[MaybeUninit<_>; N]>() },
        items,
    );
    // SAFETY: `fill` has written a place for each item.
    unsafe { results.assume_init() }
}

/// [`mapped`], written over earlier `results`.
#[inline(always)]
pub(crate) fn map_onto<V: Words, const NAME: u8, M: Map<S, Output: Copy>, S, const N: usize>(
    results: &mut [M::Output; N],
    items: &[S; N],
) {
    // SAFETY: the layouts are the same, and `fill` writes only values.
    let places = unsafe { &mut *core::ptr::from_mut(results).cast::<[MaybeUninit<_>; N]>() };
    fill::<V, NAME, M, S>(places, items);
}

#[inline(always)]
fn fill<V: Words, const NAME: u8, M: Map<S>, S>(
    places: &mut [MaybeUninit<M::Output>],
    items: &[S],
) {
    V::kernel_on::<NAME, _, _>(
        places,
        #[inline(always)]
        move |places| {
            for (place, item) in places.iter_mut().zip(items) {
                place.write(M::of(item));
            }
        },
    );
}
