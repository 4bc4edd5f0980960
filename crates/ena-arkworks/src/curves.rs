//! Which curve of ena's stands behind each of arkworks'.

use core::fmt::Debug;

use ark_ec::CurveConfig;
use ark_ec::short_weierstrass::{Affine, SWCurveConfig};
use ark_ff::{CyclotomicMultSubgroup, Field, PrimeField};
use ark_serialize::{CanonicalDeserialize, CanonicalSerialize};
use ena_engine::PairingEngine;
use ena_engine::curves::{Encoding, G1, G2};

use crate::convert::Montgomery;

/// One of arkworks' groups.
pub trait Group:
    SWCurveConfig<BaseField: Field<BasePrimeField: Montgomery>, ScalarField: Montgomery>
{
    type Ena: Encoding;
}

pub type Base<C> = <C as CurveConfig>::BaseField;

/// One of arkworks' pairing curves.
pub trait Curve: 'static + Copy + Debug + Eq + Send + Sync {
    type Ena: PairingEngine + Clone;
    type G1: Group<Ena = G1<Self::Ena>, BaseField: PrimeField>;
    type G2: Group<
            Ena = G2<Self::Ena>,
            ScalarField = <Self::G1 as CurveConfig>::ScalarField,
            BaseField: Field<BasePrimeField = Base<Self::G1>>,
        >;
    type Target: CyclotomicMultSubgroup<BasePrimeField: Montgomery>;
    /// arkworks' prepared point.
    type Lines: From<Affine<Self::G2>> + CanonicalSerialize + CanonicalDeserialize + PartialEq;

    /// 3x² and −2y of the point, from its tangent. None for the identity.
    fn tangent(lines: &Self::Lines) -> Option<[Base<Self::G2>; 2]>;
}

macro_rules! curve {
    ($feature:literal, $module:ident, $ark:ident::$Name:ident, $Ena:ty, y_in_line = $y:tt) => {
        #[doc = concat!("The groups, fields and pairing of `", stringify!($ark), "`, under its names.")]
        #[cfg(feature = $feature)]
        pub mod $module {
            pub use $ark::{Fq, Fq2, Fq6, Fq12, Fr};
            use $ark::{g1, g2};

            /// The pairing.
            #[allow(non_camel_case_types)]
            pub type $Name = crate::Engine<$ark::$Name>;
            /// A point of G1 in affine coordinates.
            pub type G1Affine = crate::Affine<g1::Config>;
            /// A point of G1 in Jacobian coordinates.
            pub type G1Projective = crate::Projective<g1::Config>;
            /// A point of G2 in affine coordinates.
            pub type G2Affine = crate::Affine<g2::Config>;
            /// A point of G2 in Jacobian coordinates.
            pub type G2Projective = crate::Projective<g2::Config>;
        }

        #[cfg(feature = $feature)]
        impl Group for $ark::g1::Config {
            type Ena = G1<$Ena>;
        }

        #[cfg(feature = $feature)]
        impl Group for $ark::g2::Config {
            type Ena = G2<$Ena>;
        }

        #[cfg(feature = $feature)]
        impl Curve for $ark::$Name {
            type Ena = $Ena;
            type G1 = $ark::g1::Config;
            type G2 = $ark::g2::Config;
            type Target = $ark::Fq12;
            type Lines = <Self as ark_ec::pairing::Pairing>::G2Prepared;

            fn tangent(lines: &Self::Lines) -> Option<[$ark::Fq2; 2]> {
                lines.ell_coeffs.first().map(|line| [line.1, line.$y])
            }
        }
    };
}

curve!(
    "bls12-381",
    bls12_381,
    ark_bls12_381::Bls12_381,
    ena_bls12_381::Bls12,
    y_in_line = 2
);
curve!(
    "bn254",
    bn254,
    ark_bn254::Bn254,
    ena_bn254::Bn254,
    y_in_line = 0
);
