//! Every back end of every limb count, against big integers.

mod extremes;
mod integers;
mod lanes;
mod pairs;
mod recoding;
mod scalar;
mod small_factors;
mod text;
mod vectors;

/// One field, and the suite on it. Lanes are slow to compile, so only some fields run theirs.
macro_rules! fields {
    ($($name:ident $(with $lanes:ident)?: $generator:literal, $modulus:literal;)*) => {$(
        mod $name {
            ena_field::prime_field! { pub type F = Fp<Modulus>; modulus = $modulus; generator = $generator; verified = true; }

            #[test]
            fn arithmetic_matches_big_integers() {
                ena_testkit::for_each_backend(|_| crate::scalar::arithmetic::<F>());
            }

            #[test]
            fn inverses_and_roots_are_right() {
                ena_testkit::for_each_backend(|_| crate::scalar::inverses_and_roots::<F>());
            }

            #[test]
            fn constants_and_bytes_are_right() {
                crate::scalar::constants::<F>();
                crate::scalar::bytes::<F>();
                crate::integers::conversions::<Modulus, _>();
            }

            #[test]
            fn pairs_match_big_integers() {
                ena_testkit::for_each_backend(|_| crate::pairs::arithmetic::<F>());
            }

            $(
                #[test]
                fn $lanes() {
                    crate::lanes::on_every_vector_type::<F>();
                }
            )?
        }
    )*};
}

// The generators of the unnamed fields are only known to be non-squares, which is all that is tested.
fields! {
    tiny with lanes: 2, "0xd";
    bits64: 2, "0xffffffffffffffc5";
    bn254: 3, "0x30644e72e131a029b85045b68181585d97816a916871ca8d3c208c16d87cfd47";
    bits704: 2, "0xffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0b";
    bls12_381_scalar: 7, "0x73eda753299d7d483339d80809a1d80553bda402fffe5bfeffffffff00000001";
    bls12_381 with lanes: 2, "0x1a0111ea397fe69a4b1ba7b6434bacd764774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab";
    p384 with lanes: 19, "0xfffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffeffffffff0000000000000000ffffffff";
    p521 with lanes: 3, "0x1ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff";
}

ena_testkit::matrix! {
    fields! {
        bn254_in_lanes with lanes: 3, "0x30644e72e131a029b85045b68181585d97816a916871ca8d3c208c16d87cfd47";
        sqisign1 with lanes: 3, "0x4ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff";
        sqisign3 with lanes: 3, "0x40ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff";
        sqisign5 with lanes: 7, "0x1afffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff";
        bits130: 7, "0x3cd613e30d8f16adf91b7584a2265b1e7";
        bits225: 3, "0x1000000000000000000000000000000000000000000000000000002df";
        bits255: 2, "0x7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffed";
        bits256: 2, "0xffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff43";
        bits318: 2, "0x3fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff5b";
        bits319: 2, "0x7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffce5";
        bits382: 3, "0x3fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff97";
        bits383: 5, "0x7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe1";
        bits446: 3, "0x21d071ea7ce42c8218072e8c35bf992dc9e9c616612e7696a6cecc1b78e510617311d8a3c2ce6f447ed4d57b1e2feb89414c343c1027c361";
        bits510: 2, "0x3fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffb5";
        bits511: 2, "0x7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff45";
        bits575: 7, "0x7361f99c1a2b8f1ff1fd42a29755d4c13a902931cd447e35b8b6d8fe442e3d437204e52db2221a58008a05a6c4647159c324c9859b810e766ec9d28663ca828dd5f4b3b2e4b06b97";
        bits638: 3, "0x3c0659a8c381e88f38c0c8fd8712b8bc076f3787b9d179e06c0fd4f5f8130c4237730edfafbd67f9619699cfe1988ad9f06c144a025b413f8a9a021ea648a7dd06839eb905b6e6e307d4bedc514310f7";
        kss18_676 with lanes: 2, "0xc30c30c30c30dc30c2ffe18619cc8616fe1618c43a2da5ace3bf81206305e834bc180ee15b76cd748bd5dcfbf65ccc35f527c35e771fbd43616d4719941aab02643c88002a0a2030cf17d0e587723453ff33ea0dd";
        largest with lanes: 2, "0xffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0b";
    }
}
