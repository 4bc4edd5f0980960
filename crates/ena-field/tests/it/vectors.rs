//! Vectors and their transforms, against their definitions.

use ena_field::vector::{Fft, Vector, VectorError};
use ena_field::{Backend, Prime};
use ena_testkit::integers::edge_element;
use ena_testkit::{for_each_backend, rng};

use crate::bls12_381_scalar::F as Scalar;

fn arithmetic<F: Prime>() {
    let rng = &mut rng(0);
    for len in (0..=25).chain([2100]) {
        let [a, b] = [(); 2].map(|()| Vec::from_iter((0..len).map(|_| edge_element::<F>(rng))));
        let [c, d]: [F; 2] = [(); 2].map(|()| edge_element(rng));
        // One operand has the blocks of another back end.
        let y = &Backend::Portable.run(|| Vector::from_slice(&b)).unwrap();
        let bytes = Vec::from_iter(a.iter().flat_map(|x| {
            let mut bytes = vec![0; F::BYTES];
            x.write_be(&mut bytes);
            bytes
        }));
        for_each_backend(|_| {
            let x = Vector::<F>::from_be_bytes(&bytes).unwrap();
            let check = |work: &dyn Fn(&mut Vector<F>), value: &dyn Fn(usize) -> F| {
                let (mut found, expected) = (x.clone(), Vec::from_iter((0..len).map(value)));
                work(&mut found);
                assert_eq!(
                    (found.sum(), found.to_vec()),
                    (expected.iter().sum(), expected)
                );
            };
            check(&|x| x.add(y).unwrap(), &|i| a[i] + b[i]);
            check(&|x| x.sub(y).unwrap(), &|i| a[i] - b[i]);
            check(&|x| x.mul(y).unwrap(), &|i| a[i] * b[i]);
            check(&|x| x.add_to_each(&c), &|i| a[i] + c);
            check(&|x| x.scale(&c), &|i| a[i] * c);
            check(&|x| x.scale_by_powers(&c, &d), &|i| {
                a[i] * c * d.pow_vartime([i as u64])
            });
            check(&|x| x.invert(), &|i| a[i].invert().unwrap_or(F::ZERO));
            check(
                &|x| [len / 2, len].into_iter().for_each(|len| x.resize(len)),
                &|i| if i < len / 2 { a[i] } else { F::ZERO },
            );
            assert_eq!(x.dot(y), Ok((0..len).map(|i| a[i] * b[i]).sum()));
            assert_eq!(x.to_be_bytes(), bytes);
        });
    }
}

fn transforms<F: Prime>(most: usize) {
    let rng = &mut rng(1);
    for n in (0..=most.ilog2()).map(|bits| 1usize << bits) {
        let coefficients = Vec::from_iter((0..n).map(|_| edge_element::<F>(rng)));
        let (root, shift) = (
            F::ROOT_OF_UNITY.squared_repeatedly((F::S - n.ilog2()) as usize),
            F::MULTIPLICATIVE_GENERATOR,
        );
        let value = |x: F| {
            coefficients
                .iter()
                .rev()
                .fold(F::ZERO, |sum, c| sum * x + c)
        };
        let values =
            |shift: F| Vec::from_iter((0..n as u64).map(|i| value(shift * root.pow_vartime([i]))));
        let expected = [values(F::ONE), values(shift)];
        for_each_backend(|_| {
            for fft in [n, most].map(|most| Fft::new(most).unwrap()) {
                let [mut plain, mut shifted] = [(); 2].map(|()| Vector::from_slice(&coefficients));
                fft.forward(&mut plain).unwrap();
                fft.forward_on_coset(&mut shifted, &shift).unwrap();
                assert_eq!([plain.to_vec(), shifted.to_vec()], expected, "length {n}");
                fft.inverse(&mut plain).unwrap();
                fft.inverse_on_coset(&mut shifted, &shift).unwrap();
                assert_eq!([&plain.to_vec(), &shifted.to_vec()], [&coefficients; 2]);
            }
        });
    }
}

#[test]
fn scalars_of_bls12_381() {
    arithmetic::<Scalar>();
    transforms::<Scalar>(512);
}

ena_testkit::matrix! {
    /// It has too few roots of unity for a whole tile.
    #[test]
    fn a_tiny_field() {
        arithmetic::<crate::tiny::F>();
        transforms::<crate::tiny::F>(4);
    }
}

#[test]
fn bad_input_gets_its_own_error() {
    let read = Vector::<Scalar>::from_be_bytes;
    assert_eq!(
        read(&[0; 33]),
        Err(VectorError::Bytes {
            each: 32,
            found: 33
        })
    );
    let mut bytes = [[0; 32], (-Scalar::one()).to_be_bytes(), [0xff; 32]];
    assert_eq!(
        read(bytes.as_flattened()),
        Err(VectorError::OutOfRange { index: 2 })
    );
    bytes[1][31] += 1;
    assert_eq!(
        read(bytes.as_flattened()),
        Err(VectorError::OutOfRange { index: 1 })
    );

    let [mut three, mut eight] = [3, 8].map(|len| Vector::from_slice(&vec![Scalar::one(); len]));
    assert_eq!(
        three.add(&eight),
        Err(VectorError::LengthMismatch {
            first: 3,
            second: 8
        })
    );
    for found in [0, 3, 1 << 31] {
        assert_eq!(
            Fft::<Scalar>::new(found).err(),
            Some(VectorError::FftLength {
                found,
                most: 1 << 30
            })
        );
    }
    let fft = Fft::new(4).unwrap();
    assert_eq!(
        fft.inverse(&mut three),
        Err(VectorError::FftLength { found: 3, most: 4 })
    );
    assert_eq!(
        fft.forward(&mut eight),
        Err(VectorError::FftLength { found: 8, most: 4 })
    );
    assert_eq!(
        fft.inverse_on_coset(&mut eight, &Scalar::zero()),
        Err(VectorError::ZeroShift)
    );
}
