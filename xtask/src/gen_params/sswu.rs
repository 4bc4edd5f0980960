//! The maps of RFC 9380, from its A′, B′ and Z. The isogenies follow by Vélu's formulas.

use anyhow::{Context, Result, ensure};
use num_bigint::BigInt;

use super::curve::Curve;
use super::field::{Element, Field, is_zero};
use super::group::Group;
use super::number::parse_integer;

/// The simplified SWU map to `curve`, and the isogeny from there to the group's own curve.
pub struct Sswu {
    pub curve: Curve,
    pub z: Element,
    /// A square root of minus the norm of Z.
    pub root: Element,
    /// x, v = 6x² + 2a and u = 4y², for each pair ±(x, y) of the kernel.
    pub kernel: Vec<[Element; 3]>,
    /// Vélu's image (x, y) is the point (x/scale², y/scale³).
    pub scale: i64,
}

impl Sswu {
    /// Sections 8.3 and 8.4.
    pub fn nist(group: &Group) -> Result<Self> {
        let field = &group.curve.field;
        let z = field.int(if field.q.bits() == 384 { -12 } else { -4 });
        Self::new(group, group.curve.clone(), z, &[], 1)
    }

    /// Section 8.8.1: an isogeny of degree 11, whose kernel is the rational points of that order.
    pub fn bls12_381_g1(group: &Group) -> Result<Self> {
        const A: &str = "0x144698a3b8e9433d693a02c96d4982b0ea985383ee66a8d8e8981aefd881ac98936f8da0e0f97f5cf428082d584c1d";
        const B: &str = "0x12e2908d11688030018b12e8753eee3b2016c1f0f24f4070a0b9c14fcef35ef55a23215a316ceaa5d1cc48e98e172be0";
        let field = &group.curve.field;
        let curve = Curve {
            field: field.clone(),
            a: vec![parse_integer(A)?],
            b: vec![parse_integer(B)?],
        };
        // Isogenous curves have equally many points.
        let cofactor = &group.order * &group.cofactor / 11;
        let torsion = Group::find(curve.clone(), &11.into(), &cofactor);
        let generator = torsion.context("E′ has no point of order 11")?.generator;
        let multiples = (1..=5).filter_map(|i| curve.affine(&curve.mul(&generator, &i.into())));
        let kernel: Vec<_> = multiples.map(|[x, _]| x).collect();
        Self::new(group, curve, field.int(11), &kernel, 11)
    }

    /// Section 8.8.2: an isogeny of degree 3.
    pub fn bls12_381_g2(group: &Group) -> Result<Self> {
        let f = &group.curve.field;
        let [a, b, z] = [[0, 240], [1012, 1012], [-2, -1]].map(|c| f.element(c.map(BigInt::from)));
        // The image has a − 5v = 0, so x² = −3a/10; and x is a root of 3x⁴ + 6ax² + 12bx − a².
        let square = f.mul(&f.scale(&a, -3), &f.invert(&f.int(10)));
        let even_part = f.mul(&square, &f.add(&f.scale(&square, 3), &f.scale(&a, 6)));
        let x = f.mul(
            &f.sub(&f.square(&a), &even_part),
            &f.invert(&f.scale(&b, 12)),
        );
        let field = f.clone();
        Self::new(group, Curve { field, a, b }, z, &[x], -3)
    }

    /// Checks Z, and that the isogeny with this kernel and scale ends on the group's curve.
    fn new(
        group: &Group,
        curve: Curve,
        z: Element,
        kernel: &[Element],
        scale: i64,
    ) -> Result<Self> {
        let f = &curve.field;
        let root = root_of_minus_norm(f, &z).context("Z is a square")?;
        ensure!(!is_zero(&curve.a) && !is_zero(&curve.b), "A′·B′ is zero");
        let exceptional_x = f.mul(&curve.b, &f.invert(&f.mul(&z, &curve.a)));
        let y_squared = curve.y_squared(&exceptional_x);
        ensure!(f.is_power(&y_squared, 2), "g(B′/(Z·A′)) is no square");

        let kernel: Vec<_> = kernel.iter().map(|x| kernel_point(&curve, x)).collect();
        let (mut a, mut b) = (curve.a.clone(), curve.b.clone());
        for [x, v, u] in &kernel {
            a = f.sub(&a, &f.scale(v, 5));
            b = f.sub(&b, &f.scale(&f.add(u, &f.mul(x, v)), 7));
        }
        let target = &group.curve;
        ensure!(
            a == f.scale(&target.a, scale.pow(4)) && b == f.scale(&target.b, scale.pow(6)),
            "the isogeny does not end on the curve"
        );
        Ok(Self {
            curve,
            z,
            root,
            kernel,
            scale,
        })
    }
}

fn kernel_point(curve: &Curve, x: &Element) -> [Element; 3] {
    let f = &curve.field;
    let v = f.add(&f.scale(&f.square(x), 6), &f.scale(&curve.a, 2));
    [x.clone(), v, f.scale(&curve.y_squared(x), 4)]
}

/// For q ≡ 3 mod 4 there is one just if `z` is no square.
fn root_of_minus_norm(field: &Field, z: &Element) -> Option<Element> {
    let norm = field.pow(z, &((field.size() - 1) / (&field.q - 1)));
    let base = Field::prime(&field.q);
    base.sqrt(&base.element([-&norm[0]]))
}
