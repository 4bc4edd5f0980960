//! How a field is declared.

use crate::integer::parse_hex;
use crate::limbs::MAX_LIMBS;

/// Declares a prime field of up to 704 bits.
///
/// The modulus must be an odd prime and the generator a primitive root; square roots need only
/// that it is no square. The build fails if the generator does not pass Euler's test for that,
/// which also catches nearly every composite modulus. For a large field that test adds seconds to
/// each build; a further line `verified = true;` skips it. After that, `compiled = true;` compiles
/// the field's portable kernels here, once, and not in each crate that uses the field.
///
/// Write the modulus as `"0x65"` or as `decimal "101"`. Text without either mark is hexadecimal,
/// and gets a warning if it could be another number in decimal.
///
/// ```
/// ena_field::prime_field! {
///     /// The integers modulo 101.
///     pub type F101 = Fp<Modulus101>;
///     modulus = decimal "101";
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
        modulus = decimal $decimal:literal;
        $($rest:tt)*
    ) => {
        $crate::prime_field! {
            $(#[$attribute])* $visibility type $name = Fp<$modulus>;
            modulus = {
                #[allow(long_running_const_eval)]
                const TEXT: &$crate::internal::HexText =
                    &$crate::internal::HexText::from_decimal($decimal);
                TEXT.as_str()
            };
            $($rest)*
        }
    };
    (
        $(#[$attribute:meta])* $visibility:vis type $name:ident = Fp<$modulus:ident>;
        modulus = $hex:expr;
        generator = $generator:expr;
        $(verified = $verified:literal;)?
        $(compiled = $compiled:literal;)?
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

            impl $crate::Modulus<{ BITS.div_ceil(64) }> for $modulus {
                const WORDS: [u64; BITS.div_ceil(64)] = $crate::internal::from_hex($hex);
                const HEX: &'static str = $hex;
                const GENERATOR: u64 = $generator;
                type Bytes = [u8; BITS.div_ceil(8)];
                type Repr = <$crate::internal::ReprOfLength<{ BITS / 8 + 1 }, { BITS < 256 }>
                    as $crate::internal::ReprOf>::Repr;
                type Digits = $crate::digit_counts!(<$modulus as $crate::Modulus<{ BITS.div_ceil(64) }>>::WORDS);
                type HalfWords = [u32; 2 * BITS.div_ceil(64)];
                $(const CONTEXT: &'static $crate::internal::Context<{ BITS.div_ceil(64) }> = {
                    use $crate::internal::Context;
                    static COMPILED: Context<{ BITS.div_ceil(64) }> = Context::of::<$modulus>();
                    if $compiled { &COMPILED } else { const { &Context::of::<$modulus>() } }
                };)?
            }

            if !(false $(|| $verified)?) {
                $name::assert_generator_is_no_square();
            }
        };

        // A warning, even in a crate that denies them: the declaration is valid, and must build.
        #[warn(warnings)]
        const _: () = {
            struct ModulusText<const HAS_TWO_READINGS: bool>;
            #[allow(dead_code)]
            impl ModulusText<false> {
                const WITHOUT_0X: () = ();
            }
            #[allow(dead_code)]
            impl ModulusText<true> {
                #[deprecated = concat!(
                    "the modulus ", stringify!($hex), " is read as hexadecimal, not as decimal. ",
                    "Put 0x before its digits to keep that, or write `modulus = decimal ",
                    stringify!($hex), "`",
                )]
                const WITHOUT_0X: () = ();
            }
            ModulusText::<{ $crate::internal::has_two_readings($hex) }>::WITHOUT_0X
        };
    };
}

/// The `Counts` of a modulus, given as words.
#[doc(hidden)]
#[macro_export]
macro_rules! digit_counts {
    ($words:expr) => {
        ($crate::digit_counts!(0, $words), $crate::digit_counts!(1, $words), $crate::digit_counts!(2, $words))
    };
    ($kind:literal, $words:expr) => {
        $crate::internal::Exactly<
            { $crate::internal::digit_count($kind, &$words) },
            { $crate::internal::digit_count($kind, &$words).div_ceil(8) },
            { $crate::internal::digit_count($kind, &$words).div_ceil(4) },
        >
    };
}

/// The number of digits that is item `kind` of the `Counts` of `p`.
pub const fn digit_count(kind: usize, p: &[u64]) -> usize {
    match kind {
        0 => crate::backend::integers::digit_count(crate::limbs::bit_length(p)),
        1 => crate::backend::doubles::Plan::new(p).digits,
        _ => crate::residues::Shape::new(p).count,
    }
}

/// The length in bits of a hexadecimal modulus.
///
/// # Panics
/// If it is even, 1 or too long: in a constant, that fails the build.
pub const fn bits_of_hex(hex: &str) -> usize {
    let modulus = parse_hex(hex);
    let bits = modulus.bit_width_vartime() as usize;
    assert!(bits <= 64 * MAX_LIMBS, "the modulus has more than 704 bits");
    assert!(
        bits > 1 && modulus.bit_vartime(0),
        "the modulus is not an odd prime"
    );
    bits
}
