//! How a field is declared.

use core::fmt::Debug;

use zeroize::Zeroize;

use crate::lanes::radix::Array;
use crate::limbs::{bit_length, from_hex};

/// The largest modulus, in words.
pub(crate) const MAX_LIMBS: usize = 11;

/// The modulus of an [`Fp`](crate::Fp) of `N` words. Implement it with
/// [`prime_field!`](crate::prime_field).
pub trait Modulus<const N: usize>: 'static + Copy + Send + Sync {
    /// The modulus, least significant word first.
    const WORDS: [u64; N];
    /// The modulus in hexadecimal.
    const HEX: &'static str;
    /// A generator of the multiplicative group.
    const GENERATOR: u64;
    /// `[u8; B]`, for the B bytes of the modulus.
    type Bytes: ByteArray;
    /// [`ff::PrimeField::Repr`]: that array, or [`Bytes`] around it where it has no `Default`.
    /// If the modulus fills its last byte, one more follows, which is zero: `group::Wnaf` drops a
    /// carry unless the top bit is clear.
    type Repr: ByteArray + Default;
    #[doc(hidden)]
    type Digits<T: Copy>: Array<T>;
    #[doc(hidden)]
    type Octets<T: Copy>: Array<T>;
}

/// Declares a prime field of up to 704 bits.
///
/// The modulus must be an odd prime and the generator a primitive root; square roots need only
/// that it is no square. The build fails if the generator does not pass Euler's test for that,
/// which also catches nearly every composite modulus. For a large field that test adds seconds to
/// each build; a last line `verified = true;` skips it.
///
/// ```
/// ena_field::prime_field! {
///     /// The integers modulo 101.
///     pub type F101 = Fp<Modulus101>;
///     modulus = "0x65";
///     generator = 2;
/// }
/// assert_eq!(F101::from(100) + F101::from(3), F101::from(2));
/// ```
///
/// ```compile_fail
/// ena_field::prime_field! { type NoField = Fp<Modulus15>; modulus = "0xf"; generator = 2; }
/// ```
#[macro_export]
macro_rules! prime_field {
    (
        $(#[$attribute:meta])* $visibility:vis type $name:ident = Fp<$modulus:ident>;
        modulus = $hex:expr;
        generator = $generator:expr;
        $(verified = $verified:literal;)?
    ) => {
        $(#[$attribute])*
        $visibility type $name =
            $crate::Fp<$modulus, { $crate::internal::bits_of_hex($hex).div_ceil(64) }>;

        #[doc = concat!("The modulus of [`", stringify!($name), "`].")]
        #[derive(Clone, Copy, Debug)]
        $visibility struct $modulus;

        #[allow(long_running_const_eval)]
        const _: () = {
            const BITS: usize = $crate::internal::bits_of_hex($hex);
            const DIGITS: usize = $crate::internal::digit_count(BITS);

            impl $crate::Modulus<{ BITS.div_ceil(64) }> for $modulus {
                const WORDS: [u64; BITS.div_ceil(64)] = $crate::internal::from_hex($hex);
                const HEX: &'static str = $hex;
                const GENERATOR: u64 = $generator;
                type Bytes = [u8; BITS.div_ceil(8)];
                type Repr = <$crate::internal::ReprOfLength<{ BITS / 8 + 1 }, { BITS < 256 }>
                    as $crate::internal::ReprOf>::Repr;
                type Digits<T: Copy> = [T; DIGITS];
                type Octets<T: Copy> = [T; DIGITS.div_ceil(8)];
            }

            if !(false $(|| $verified)?) {
                $name::assert_generator_is_no_square();
            }
        };
    };
}

/// The length in bits of a hexadecimal modulus.
///
/// # Panics
/// If it is even, 1 or too long: in a constant, that fails the build.
pub const fn bits_of_hex(hex: &str) -> usize {
    let words = from_hex::<{ 4 * MAX_LIMBS }>(hex);
    let bits = bit_length(&words);
    assert!(bits <= 64 * MAX_LIMBS, "the modulus has more than 704 bits");
    assert!(
        bits > 1 && words[0] % 2 == 1,
        "the modulus is not an odd prime"
    );
    bits
}

/// A byte array with a `Default`, which arrays of more than 32 bytes lack.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Bytes<const B: usize>(pub [u8; B]);

impl<const B: usize> Default for Bytes<B> {
    fn default() -> Self {
        Self([0; B])
    }
}

impl<const B: usize> AsRef<[u8]> for Bytes<B> {
    fn as_ref(&self) -> &[u8] {
        &self.0
    }
}

impl<const B: usize> AsMut<[u8]> for Bytes<B> {
    fn as_mut(&mut self) -> &mut [u8] {
        &mut self.0
    }
}

impl<const B: usize> From<[u8; B]> for Bytes<B> {
    fn from(bytes: [u8; B]) -> Self {
        Self(bytes)
    }
}

impl<const B: usize> zeroize::DefaultIsZeroes for Bytes<B> {}

/// A byte array of fixed length.
pub trait ByteArray:
    'static + Copy + Debug + Eq + Send + Sync + AsRef<[u8]> + AsMut<[u8]> + Zeroize
{
    /// All zeros.
    const ZERO: Self;
}

impl<const B: usize> ByteArray for [u8; B] {
    const ZERO: Self = [0; B];
}

impl<const B: usize> ByteArray for Bytes<B> {
    const ZERO: Self = Self([0; B]);
}

/// Chooses the representation of `B` bytes.
pub struct ReprOfLength<const B: usize, const HAS_DEFAULT: bool>;

/// The choice that [`ReprOfLength`] makes.
pub trait ReprOf {
    /// The representation.
    type Repr;
}

impl<const B: usize> ReprOf for ReprOfLength<B, true> {
    type Repr = [u8; B];
}

impl<const B: usize> ReprOf for ReprOfLength<B, false> {
    type Repr = Bytes<B>;
}
