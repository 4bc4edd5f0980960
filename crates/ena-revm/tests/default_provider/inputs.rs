//! Inputs that pass revm's checks of length, with the points and scalars that have broken libraries.

use ena_bls12_381::Bls12;
use ena_bn254::Bn254;
use ena_engine::curves::{Affine, Curve, G1, G2, Projective};
use ena_engine::ff::Field;
use ena_engine::field::{Coefficients, Prime};
use revm_precompile::kzg_point_evaluation::kzg_to_versioned_hash;

/// The address of each precompile on a pairing curve.
pub const ADDRESSES: [u8; 11] = [6, 7, 8, 10, 11, 12, 13, 14, 15, 16, 17];

/// A valid input of `terms` terms, where a point or scalar is then altered one time in `odds`.
/// `choices` decides everything, and reads as zeros past its end.
pub fn input(address: u8, terms: usize, odds: u8, choices: &[u8]) -> Vec<u8> {
    let mut input = Input {
        bytes: Vec::new(),
        choices: choices.iter(),
        odds,
    };
    match address {
        6 => (0..2).for_each(|_| input.any_point::<G1<Bn254>>()),
        7 => input.terms::<G1<Bn254>>(1),
        8 => input.pairs::<G1<Bn254>, G2<Bn254>>(terms),
        10 => input.opening(),
        11 => (0..2).for_each(|_| input.any_point::<G1<Bls12>>()),
        12 => input.terms::<G1<Bls12>>(terms),
        13 => (0..2).for_each(|_| input.any_point::<G2<Bls12>>()),
        14 => input.terms::<G2<Bls12>>(terms),
        15 => input.pairs::<G1<Bls12>, G2<Bls12>>(terms),
        _ => (15..address).for_each(|_| input.element()),
    }
    input.bytes
}

struct Input<'a> {
    bytes: Vec<u8>,
    choices: std::slice::Iter<'a, u8>,
    odds: u8,
}

/// n + small, in as many bytes as the precompiles give an integer of n's size.
fn near<F: Prime>(small: i8) -> Vec<u8> {
    let mut bytes = vec![0; F::BYTES.next_multiple_of(32)];
    (-F::ONE).write_be(&mut bytes);
    let mut carry = i16::from(small) + 1;
    for byte in bytes.iter_mut().rev() {
        carry += i16::from(*byte);
        (*byte, carry) = (carry as u8, carry >> 8);
    }
    bytes
}

impl Input<'_> {
    fn byte(&mut self) -> u8 {
        self.choices.next().copied().unwrap_or(0)
    }

    fn integer(&mut self, length: usize) -> Vec<u8> {
        (0..length).map(|_| self.byte()).collect()
    }

    fn alters(&mut self) -> bool {
        self.byte().checked_rem(self.odds) == Some(0)
    }

    /// Few values, so that equal and opposite points meet, and the identity.
    fn logarithm<F: Prime>(&mut self) -> F {
        F::from(u64::from(self.byte() % 9)) - F::from(4)
    }

    fn any_point<C: Curve>(&mut self) {
        let logarithm = self.logarithm();
        self.point::<C>(logarithm);
    }

    fn point<C: Curve>(&mut self, logarithm: C::Scalar) {
        let point = Affine::from(Projective::<C>::mul_by_generator(&logarithm));
        let mut xy = [*point.x(), *point.y()];
        if point.is_identity().into() {
            xy = [C::Base::ZERO; 2];
        }
        let fault = self.alters().then(|| self.byte() % 5);
        if let Some(0 | 1) = fault {
            // The first x from here on that is on the curve: 0 gives order 3 on BLS12-381.
            let start = (0..self.byte() % 4).map(|_| C::Base::ONE).sum();
            let abscissas = std::iter::successors(Some(start), |x| Some(*x + C::Base::ONE));
            let lift = |x: C::Base| Some([x, (x.cube() + C::B).sqrt().into_option()?]);
            xy = abscissas.filter_map(lift).next().unwrap();
        }
        let modulus = near::<<C::Base as Coefficients>::Leaf>(self.byte() as i8 % 2);
        let (width, degree) = (modulus.len(), C::Base::DEGREE);
        let mut bytes = vec![0; 2 * degree * width];
        for (i, chunk) in bytes.chunks_mut(width).enumerate() {
            // EIP-197 has the highest coefficient first.
            let leaf = if width == 32 { !i } else { i } % degree;
            xy[i / degree].leaf(leaf).write_be(chunk);
        }
        if let Some(fault @ 2..) = fault {
            let start = usize::from(self.byte()) % (2 * degree) * width;
            let coefficient = &mut bytes[start..][..width];
            match fault {
                2 => coefficient.copy_from_slice(&modulus),
                3 => coefficient[width / 64 * 16] |= self.byte() & 0xe0,
                _ => coefficient[usize::from(self.byte()) % width] ^= 1,
            }
        }
        self.bytes.extend(bytes);
    }

    fn scalar<F: Prime>(&mut self) -> Vec<u8> {
        match self.byte() % 8 {
            0 => vec![0; 32],
            1 => vec![0xff; 32],
            2 => near::<F>(self.byte() as i8),
            3 | 4 => {
                let length = 1 + usize::from(self.byte() % 17);
                [vec![0; 32 - length], self.integer(length)].concat()
            }
            _ => self.integer(32),
        }
    }

    fn terms<C: Curve>(&mut self, count: usize) {
        for _ in 0..count {
            self.any_point::<C>();
            let scalar = self.scalar::<C::Scalar>();
            self.bytes.extend(scalar);
        }
    }

    /// Half the time, the last pair cancels the others.
    fn pairs<P: Curve, Q: Curve<Scalar = P::Scalar>>(&mut self, count: usize) {
        let mut sum = P::Scalar::ZERO;
        for left in (0..count).rev() {
            let (a, b) = match (left, self.byte() % 2) {
                (0, 0) => (-sum, P::Scalar::ONE),
                _ => (self.logarithm(), self.logarithm()),
            };
            sum += a * b;
            self.point::<P>(a);
            self.point::<Q>(b);
        }
    }

    fn element(&mut self) {
        let bytes = match self.byte() % 4 {
            0 => near::<ena_bls12_381::Fq>(self.byte() as i8 % 3),
            1 => [vec![0; 63], vec![self.byte() % 2]].concat(),
            _ => [vec![0; 16], vec![self.byte() % 0x1c], self.integer(47)].concat(),
        };
        self.bytes.extend(bytes);
    }

    /// The constant polynomial y has the commitment y·G, and the identity for every proof.
    fn opening(&mut self) {
        use ena_bls12_381::{G1Affine, Scalar};
        let (z, y) = (self.scalar::<Scalar>(), self.scalar::<Scalar>());
        let points = [
            G1Affine::generator() * Scalar::reduce_be(&y),
            Default::default(),
        ];
        let mut points = points.map(|point| G1Affine::from(point).to_compressed());
        for point in &mut points {
            if self.alters() {
                point[usize::from(self.byte() % 2) * 47] ^= 1 << (self.byte() % 8);
            }
        }
        let hash = kzg_to_versioned_hash(&points[0]);
        self.bytes = [&hash[..], &z, &y, points.as_flattened()].concat();
    }
}
