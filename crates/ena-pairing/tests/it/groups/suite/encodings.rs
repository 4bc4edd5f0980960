//! Bytes, text and serde.

use ena_pairing::curves::group::{GroupEncoding, UncompressedEncoding};
use ena_pairing::curves::{Affine, DecodeError, Encoding, Format, Projective};
use ena_pairing::field::ff::Field;
use ena_pairing::field::{Coefficients, Prime};
use ena_testkit::integers::modulus;
use ena_testkit::{for_each_backend, rng};
use num_bigint::BigUint;

use super::reference::{lift, outside, random_in_subgroup};

type Leaf<C> = <<C as ena_pairing::curves::Curve>::Base as Coefficients>::Leaf;

fn samples<C: Encoding>() -> [Affine<C>; 4] {
    let random = Affine::from(random_in_subgroup(&mut rng(0)));
    [Affine::identity(), Affine::generator(), random, -random]
}

fn both_forms<C: Encoding>(point: &Affine<C>) -> [Vec<u8>; 2] {
    [
        point.to_compressed().as_ref().to_vec(),
        point.to_uncompressed().as_ref().to_vec(),
    ]
}

/// What the slice decoder says, after checking that the array decoders agree.
fn decode<C: Encoding>(bytes: &[u8]) -> Result<Affine<C>, DecodeError> {
    let decoded = Affine::decode(bytes);
    let mut compressed = <Affine<C> as GroupEncoding>::Repr::default();
    let mut uncompressed = <Affine<C> as UncompressedEncoding>::Uncompressed::default();
    if bytes.len() == compressed.as_ref().len() {
        compressed.as_mut().copy_from_slice(bytes);
        assert_eq!(Affine::from_bytes(&compressed).into_option(), decoded.ok());
    } else if bytes.len() == uncompressed.as_ref().len() {
        uncompressed.as_mut().copy_from_slice(bytes);
        assert_eq!(
            UncompressedEncoding::from_uncompressed(&uncompressed).into_option(),
            decoded.ok()
        );
    }
    decoded
}

pub fn bytes_round_trip<C: Encoding>() {
    for point in samples::<C>() {
        let [compressed, uncompressed] = both_forms(&point);
        assert_eq!(decode(&compressed), Ok(point));
        assert_eq!(decode(&uncompressed), Ok(point));
        assert_eq!(Affine::decode_uncompressed(&uncompressed), Ok(point));
        let projective = Projective::from(point);
        assert_eq!(
            Projective::from_bytes_unchecked(&projective.to_bytes()).unwrap(),
            projective
        );
    }
    let [.., point] = samples::<C>();
    for_each_backend(|_| {
        assert_eq!(
            Affine::decode_compressed(point.to_compressed().as_ref()),
            Ok(point)
        )
    });
}

pub fn each_point_has_one_encoding<C: Encoding>() {
    let [identity, _, point, _] = samples::<C>();
    let flag_values: Vec<u8> = match C::FORMAT {
        Format::Sec1 => (1..=255).collect(),
        Format::Zcash => (1..8).map(|flags| flags << 5).collect(),
        _ => (1..4).map(|flags| flags << 6).collect(),
    };
    for (form, bytes) in both_forms(&point).iter().enumerate() {
        let mut accepted = Vec::new();
        for flags in &flag_values {
            let mut bytes = bytes.clone();
            bytes[0] ^= flags;
            match decode::<C>(&bytes) {
                Ok(other) => accepted.push(other),
                Err(error) => assert_eq!(error, DecodeError::Flags),
            }
        }
        assert_eq!(accepted, [vec![-point], vec![]][form]);
    }
    // Any other bit beside the identity's flags is refused, or makes the encoding of a finite point.
    for (form, bytes) in both_forms(&identity).iter().enumerate() {
        for bit in 0..8 * bytes.len() {
            let mut bytes = bytes.clone();
            bytes[bit / 8] ^= 1 << (bit % 8);
            if form == 1 || bit < 8 || bit % 64 == 7 || bit == 8 * (bytes.len() - 1) {
                let other = decode::<C>(&bytes).ok();
                assert!(other.is_none_or(|other| both_forms(&other)[form] == bytes && bit < 8));
            }
        }
    }
}

pub fn bad_bytes_get_their_own_error<C: Encoding>() {
    let g = Affine::<C>::generator();
    let (width, prefix) = (Leaf::<C>::BYTES, usize::from(C::FORMAT == Format::Sec1));
    let flag_mask = match C::FORMAT {
        Format::Sec1 => 0,
        Format::Zcash => 0xe0,
        _ => 0xc0,
    };
    for bytes in both_forms(&g) {
        let expected = bytes.len();
        for found in [1, expected - 1, expected + 1, 1000] {
            let resized: Vec<_> = bytes.iter().copied().cycle().take(found).collect();
            if resized != [0] || prefix == 0 {
                assert_eq!(
                    decode::<C>(&resized),
                    Err(DecodeError::Length { expected, found })
                );
            }
        }
        // Each coefficient as q itself, and as its own value plus q where that fits.
        for start in (prefix..expected).step_by(width) {
            let mask = if start == 0 { flag_mask } else { 0 };
            let mut own = bytes[start..][..width].to_vec();
            own[0] &= !mask;
            let q = modulus::<Leaf<C>>();
            for value in [BigUint::from_bytes_be(&own) + &q, q].map(|value| value.to_bytes_be()) {
                if value.len() == width && value[0] & mask == 0 {
                    let mut changed = bytes.clone();
                    changed[start..][..width].copy_from_slice(&value);
                    changed[start] |= bytes[start] & mask;
                    assert_eq!(
                        decode::<C>(&changed),
                        Err(DecodeError::CoordinateOutOfRange)
                    );
                }
            }
        }
    }
    let [compressed, uncompressed] = both_forms(&g);
    assert!(matches!(
        decode::<C>(&[]),
        Err(DecodeError::Length { found: 0, .. })
    ));
    assert!(matches!(
        Affine::<C>::decode_compressed(&uncompressed),
        Err(DecodeError::Length { .. })
    ));
    assert!(matches!(
        Affine::<C>::decode_uncompressed(&compressed),
        Err(DecodeError::Length { .. })
    ));
    assert_eq!(decode::<C>(&[0]).is_ok(), C::FORMAT == Format::Sec1);

    let mut candidates = std::iter::successors(Some(C::Base::ONE), |&x| Some(x + C::Base::ONE));
    let x = candidates.find(|&x| lift::<C>(x).is_none()).unwrap();
    let off_curve = Affine::<C>::from_xy_unchecked(x, C::Base::ONE);
    assert!(bool::from(
        Affine::<C>::from_compressed_unchecked(&off_curve.to_compressed()).is_none()
    ));
    for bytes in both_forms(&off_curve) {
        assert_eq!(decode::<C>(&bytes), Err(DecodeError::NotOnCurve));
    }
    for point in outside::<C>() {
        for bytes in both_forms(&point) {
            assert_eq!(decode::<C>(&bytes), Err(DecodeError::NotInSubgroup));
        }
        assert_eq!(
            Affine::from_compressed_unchecked(&point.to_compressed()).unwrap(),
            point
        );
        assert_eq!(
            Affine::from_uncompressed_unchecked(&point.to_uncompressed()).unwrap(),
            point
        );
    }
}

pub fn text_and_serde_are_validated<C: Encoding>() {
    let to_cbor = |value: &Affine<C>| {
        let mut bytes = Vec::new();
        ciborium::into_writer(value, &mut bytes).unwrap();
        bytes
    };
    for point in &samples::<C>()[..2] {
        let [compressed, uncompressed] = both_forms(point).map(hex::encode);
        assert_eq!(Projective::from(point).to_string(), compressed);
        assert_eq!(compressed.parse(), Ok(Projective::from(point)));
        assert_eq!(
            format!("\u{feff}0x{}\r\n", uncompressed.to_uppercase()).parse(),
            Ok(*point)
        );
        assert_eq!(
            compressed[1..].parse::<Affine<C>>(),
            Err(DecodeError::NotHex)
        );
        let too_long = format!("{uncompressed}00").parse::<Affine<C>>();
        assert!(matches!(too_long, Err(DecodeError::Length { .. })));

        let json = serde_json::to_string(&Projective::from(point)).unwrap();
        assert_eq!(json, format!("\"{compressed}\""));
        assert_eq!(
            serde_json::from_str::<Projective<C>>(&json).unwrap(),
            point.into()
        );
        assert!(to_cbor(point).ends_with(point.to_compressed().as_ref()));
        assert_eq!(
            ciborium::from_reader::<Affine<C>, _>(&to_cbor(point)[..]).unwrap(),
            *point
        );
    }
    if let Some(point) = outside::<C>().first() {
        assert_eq!(
            point.to_string().parse::<Affine<C>>(),
            Err(DecodeError::NotInSubgroup)
        );
        let error = serde_json::from_value::<Affine<C>>(point.to_string().into()).unwrap_err();
        assert!(error.to_string().contains("subgroup"));
        assert!(ciborium::from_reader::<Affine<C>, _>(&to_cbor(point)[..]).is_err());
    }
}
