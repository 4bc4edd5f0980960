//! Every stored form on every curve, against `golden.txt`. Users keep these bytes, so a line of
//! that file may be added but never changed.

use std::collections::BTreeMap;
use std::fmt::{Debug, Display};
use std::str::FromStr;

use ena_pairing::curves::{Affine, Encoding, G1, G2, Projective, p384, p521};
use ena_pairing::field::{Fp, Modulus, Prime};
use ena_pairing::group::{Group, GroupEncoding, UncompressedEncoding};
use ena_pairing::{bls12_381, bn254, ff::PrimeField, kss18_676};
use serde::Serialize;
use serde::de::DeserializeOwned;

/// The lines of one curve, each with whether it has been compared.
struct Golden(BTreeMap<&'static str, (&'static str, bool)>);

impl Golden {
    fn of(curve: &str) -> Self {
        let lines = include_str!("golden.txt").lines();
        let entries = lines.filter_map(|line| line.strip_prefix(curve)?.split_once(" = "));
        Self(
            entries
                .map(|(key, text)| (key.trim(), (text, false)))
                .collect(),
        )
    }

    fn pin_text(&mut self, name: &str, form: &str, written: &str) {
        let key = format!("{name} {form}");
        let Some((expected, compared)) = self.0.get_mut(key.as_str()) else {
            panic!("golden.txt lacks {key} = {written}");
        };
        assert_eq!(written, *expected, "{key}");
        *compared = true;
    }

    fn pin(&mut self, name: &str, form: &str, written: &[u8]) {
        self.pin_text(name, form, &hex::encode(written));
    }

    fn finish(self) {
        for (key, (_, compared)) in self.0 {
            assert!(compared, "nothing writes {key}");
        }
    }

    fn text_and_serde<T>(&mut self, name: &str, value: T)
    where
        T: Debug + Display + FromStr<Err: Debug> + PartialEq + Serialize + DeserializeOwned,
    {
        let (text, json) = (value.to_string(), serde_json::to_string(&value).unwrap());
        let mut cbor = Vec::new();
        ciborium::into_writer(&value, &mut cbor).unwrap();
        self.pin_text(name, "text", &text);
        self.pin_text(name, "json", &json);
        self.pin(name, "cbor", &cbor);
        assert_eq!(text.parse::<T>().unwrap(), value);
        assert_eq!(serde_json::from_str::<T>(&json).unwrap(), value);
        assert_eq!(ciborium::from_reader::<T, _>(&cbor[..]).unwrap(), value);
    }

    /// −2, whose bytes differ at the two ends.
    fn field<M: Modulus<N>, const N: usize>(&mut self, name: &str, minus_two: Fp<M, N>) {
        let (name, x) = (&format!("{name} -2"), minus_two);
        self.pin(name, "little-endian", x.to_bytes().as_ref());
        self.pin(name, "repr", x.to_repr().as_ref());
        self.pin(name, "big-endian", x.to_be_bytes().as_ref());
        assert_eq!(Fp::from_bytes(&x.to_bytes()).unwrap(), x);
        assert_eq!(Fp::from_repr(x.to_repr()).unwrap(), x);
        assert_eq!(Fp::try_from_be(x.to_be_bytes().as_ref()), Ok(x));
        self.text_and_serde(name, x);
    }

    fn points<C: Encoding>(&mut self, group: &str) {
        let g = Affine::<C>::generator();
        for (name, p) in [("O", Affine::identity()), ("G", g), ("-G", -g)] {
            let name = &format!("{group} {name}");
            let by_trait = UncompressedEncoding::to_uncompressed(&p);
            for (form, bytes) in [
                ("compressed", p.to_compressed().as_ref()),
                ("compressed", p.to_bytes().as_ref()),
                ("compressed", Projective::from(p).to_bytes().as_ref()),
                ("uncompressed", p.to_uncompressed().as_ref()),
                ("uncompressed", by_trait.as_ref()),
            ] {
                self.pin(name, form, bytes);
                assert_eq!(Affine::decode(bytes), Ok(p));
            }
        }
        self.text_and_serde(&format!("{group} G"), g);
        self.text_and_serde(&format!("{group} G"), Projective::from(g));
    }
}

macro_rules! pairing_curves {
    ($($curve:ident::$Engine:ident),*) => {$(
        #[test]
        fn $curve() {
            use $curve::{Fq, Gt, Scalar, $Engine};

            let mut golden = Golden::of(stringify!($curve));
            golden.field("Fq", -Fq::from(2));
            golden.field("Scalar", -Scalar::from(2));
            golden.points::<G1<$Engine>>("G1");
            golden.points::<G2<$Engine>>("G2");
            for (name, value) in [("Gt 1", Gt::identity()), ("Gt e(G,G)", Gt::generator())] {
                golden.pin(name, "bytes", &value.to_bytes()[..]);
                golden.pin(name, "bytes", GroupEncoding::to_bytes(&value).as_ref());
                assert_eq!(Gt::decode(&value.to_bytes()[..]), Ok(value));
            }
            golden.text_and_serde("Gt e(G,G)", Gt::generator());
            golden.finish();
        }
    )*};
}

macro_rules! nist_curves {
    ($($curve:ident::$Curve:ident),*) => {$(
        #[test]
        fn $curve() {
            let mut golden = Golden::of(stringify!($curve));
            golden.field("Fq", -$curve::Fq::from(2));
            golden.field("Scalar", -$curve::Scalar::from(2));
            golden.points::<$curve::$Curve>("point");
            golden.finish();
        }
    )*};
}

pairing_curves!(bls12_381::Bls12, bn254::Bn254, kss18_676::Kss18);
nist_curves!(p384::P384, p521::P521);
