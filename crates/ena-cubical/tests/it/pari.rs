//! Seeded cases at SQIsign's sizes, against PARI/GP.

use std::io::Write;
use std::process::{Command, Stdio};

use ena_cubical::field::crypto_bigint::U768;
use ena_cubical::{Complex, Curve, Point};
use ena_field::Prime;
use ena_testkit::integers::{element, modulus};
use ena_testkit::{for_each_backend, not_tested, rng};
use num_bigint::BigUint;
use rand_core::Rng;

/// Walks by 2-isogenies to a curve whose a is not in F(p). For the orders 2ᵉ, its odd cofactor and
/// p + 1 it prints two points, the x of their difference, and their pairings. At 2ᵉ the points are
/// a basis, and a third follows with its coordinates.
const SCRIPT: &str = "
i = ffgen(Mod(1, p)*('x^2 + 1), 'i); a = 6*i^0;
put(v) = foreach(v, z, print(polcoef((z*i^0).pol, 0)); print(polcoef((z*i^0).pol, 1)));
for(k = 1, 12, r = (-a + (-1)^random(2)*sqrt(a^2 - 4))/2; a = 2 - 4*r^2);
if(a^p == a, error(a));
E = ellinit([0, a, 0, 1, 0]); put([a]);
{foreach([2^e, (p + 1)/2^e, p + 1], n,
  until(n != 2^e || w^(n/2) != 1,
    until(P != [0] && Q != [0] && P[1] != Q[1],
      P = ellmul(E, random(E), (p + 1)/n); Q = ellmul(E, random(E), (p + 1)/n));
    w = ellweilpairing(E, P, Q, n));
  put(concat([P, Q, [ellsub(E, P, Q)[1], w, elltatepairing(E, P, Q, n)^((p^2 - 1)/n)]]));
  if(n == 2^e, c = random(n); d = random(n);
    put(elladd(E, ellmul(E, P, c), ellmul(E, Q, d))); print(c); print(d)))}
";

fn check<F: Prime>(e: u32) {
    let gp = Command::new("gp")
        .args(["-q", "-f", "-s", "100M"])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn();
    let Ok(mut gp) = gp else {
        return not_tested("without gp: the pairings at SQIsign's sizes");
    };
    let (p, seed) = (modulus::<F>(), rng(0).next_u32() | 1);
    writeln!(
        gp.stdin.take().unwrap(),
        "p = {p}; e = {e}; setrand({seed});\n{SCRIPT}"
    )
    .unwrap();
    let output = String::from_utf8(gp.wait_with_output().unwrap().stdout).unwrap();
    let integers = Vec::from_iter(output.lines().map(|line| line.parse::<BigUint>().unwrap()));

    for_each_backend(|_| {
        let mut integers = integers.iter();
        let mut next = |count: usize| Vec::from_iter(integers.by_ref().take(count));
        let complex = |parts: &[&BigUint]| Complex::<F>::new(element(parts[0]), element(parts[1]));
        let curve = Curve::new(complex(&next(2))).unwrap();
        for (n, is_short) in [
            (BigUint::from(1u32) << e, true),
            ((&p + 1u32) >> e, false),
            (&p + 1u32, false),
        ] {
            let [xp, yp, xq, yq, xd, weil, tate] = [(); 7].map(|()| complex(&next(2)));
            let (p, q, n) = (Point::new(xp, yp), Point::new(xq, yq), &n.to_u64_digits());
            assert_eq!(
                [curve.weil(&p, &q, n), curve.tate(&p, &q, n)],
                [Ok(weil), Ok(tate)]
            );
            if is_short {
                assert_eq!(curve.weil_power_of_two(&[xp, xq, xd], e), Ok(weil));
                assert_eq!(curve.tate_power_of_two(&[xp, xq, xd], e), Ok(tate));
                let mut values = [weil; 8];
                curve.weil_many(&q, &[p; 8], n, &mut values).unwrap();
                assert_eq!(
                    values.map(|value| value * weil),
                    [ena_field::Ring::one(); 8]
                );
                let third = Point::new(complex(&next(2)), complex(&next(2)));
                let integer = |n: &BigUint| U768::from_be_hex(&format!("{n:0192x}"));
                let expected = [(); 2].map(|()| integer(next(1)[0]));
                assert_eq!(curve.coordinates(&[p, q], &third, e), Ok(expected));
            }
        }
    });
}

#[test]
fn level_1_agrees_with_pari() {
    check::<ena_cubical::sqisign1::Fp>(248);
}

ena_testkit::matrix! {
    #[test]
    fn levels_3_and_5_agree_with_pari() {
        check::<ena_cubical::sqisign3::Fp>(376);
        check::<ena_cubical::sqisign5::Fp>(500);
    }
}
