//! Single pairings, their halves, and batches of them.

use ena_pairing::bls12_381::{self as bls, Bls12, Gt};
use ena_pairing::engine::Pair;
use ena_pairing::kss18_676::{self as kss, Kss18};

use super::pairs;
use crate::Race;
use crate::peers::blst;
#[cfg(feature = "pairing-peers")]
use {
    crate::peers::{arkworks, mcl, zkcrypto},
    mcl_rust::CurveType,
};

/// Adds blst's pairing under `name`. It must give `value`.
pub fn enter_blst(race: &mut Race, name: &str, pair: &Pair<Bls12>, value: &Gt) {
    let input = blst::pair(pair);
    assert_eq!(blst::pairing(&input), blst::fp12(&value.to_field()), "blst");
    race.peer(name, input, blst::pairing);
}

#[cfg(feature = "pairing-peers")]
pub fn bls12_381(race: &mut Race) {
    let pair @ (p, q) = pairs::<Bls12>(1)[0];
    let value = bls::pairing(&p, &q);
    assert_eq!(bls::miller::pairing(&p, &q), value);
    enter_blst(race, "blst", &pair, &value);
    mcl::enter(race, CurveType::BLS12_381, &pair, &value);
    arkworks::enter::<ark_bls12_381::Bls12_381, _, _, _>(race, &pair, &value);
    zkcrypto::enter(race, &pair, &value);

    let net = race.ours("net", pair, |(p, q)| bls::pairing(p, q));
    net.against("blst").ifma(0.29).fma(0.55).adx(1.50);
    net.headline("BLS12-381 pairing by net");
    net.against("mcl").against("arkworks").against("bls12_381");
    net.against("Miller").adx(1.50);
    let miller = race.ours("Miller", pair, |(p, q)| bls::miller::pairing(p, q));
    miller.against("blst").ifma(0.22).fma(0.43).adx(1.10);
    miller.headline("BLS12-381 pairing by Miller");
}

pub fn halves(race: &mut Race) {
    let pair @ (p, q) = pairs::<Bls12>(1)[0];
    let (by_net, by_miller) = (bls::net_loop(&p, &q), bls::miller::miller_loop(&p, &q));
    let theirs = blst::miller_loop(&blst::pair(&pair));
    for ours in [by_net, by_miller] {
        assert_eq!(
            blst::fp12(&ours.final_exponentiation().to_field()),
            theirs.final_exp()
        );
    }

    race.peer("blst's loop", blst::pair(&pair), blst::miller_loop);
    race.ours("net loop", pair, |(p, q)| bls::net_loop(p, q))
        .against("blst's loop")
        .against("Miller's loop");
    race.ours("Miller's loop", pair, |(p, q)| {
        bls::miller::miller_loop(p, q)
    })
    .against("blst's loop");
    race.peer("blst's", theirs, |value| value.final_exp());
    race.ours("final exponentiation", by_net, |value| {
        value.final_exponentiation()
    })
    .against("blst's");
}

pub fn batch(race: &mut Race) {
    let pairs = pairs::<Bls12>(64);
    let values = bls::pairing_batch(&pairs);
    let theirs: Vec<_> = pairs.iter().map(blst::pair).collect();
    let one_by_one = |pairs: &Vec<_>| pairs.iter().map(blst::pairing).collect::<Vec<_>>();
    assert!(
        values
            .iter()
            .map(|value| blst::fp12(&value.to_field()))
            .eq(one_by_one(&theirs))
    );

    race.peer("blst", theirs, one_by_one).jobs(64);
    race.ours("net", pairs.clone(), |pairs| bls::pairing_batch(pairs))
        .jobs(64)
        .against("blst")
        .ifma(0.50)
        .fma(0.65)
        .headline("BLS12-381 batch of 64 by net");
    race.two_threads("net", pairs, |pairs| bls::pairing_batch(pairs));
}

#[cfg(feature = "pairing-peers")]
pub fn bn254(race: &mut Race) {
    use ena_pairing::bn254::{self as bn, Bn254};

    let pair @ (p, q) = pairs::<Bn254>(1)[0];
    let value = bn::pairing(&p, &q);
    assert_eq!(bn::miller::pairing(&p, &q), value);
    mcl::enter(race, CurveType::SNARK, &pair, &value);
    arkworks::enter::<ark_bn254::Bn254, _, _, _>(race, &pair, &value);

    let net = race.ours("net", pair, |(p, q)| bn::pairing(p, q));
    net.against("mcl").ifma(0.42).fma(0.85).adx(1.50);
    net.headline("BN254 pairing by net");
    net.against("arkworks").against("Miller");
    race.ours("Miller", pair, |(p, q)| bn::miller::pairing(p, q))
        .against("mcl");
}

/// No peer has this curve, so the unit is blst's pairing on its own.
pub fn kss18_676(race: &mut Race) {
    const UNIT: &str = "blst on BLS12-381";
    let unit @ (p, q) = pairs::<Bls12>(1)[0];
    enter_blst(race, UNIT, &unit, &bls::pairing(&p, &q));

    let pair @ (p, q) = pairs::<Kss18>(1)[0];
    assert_eq!(kss::pairing(&p, &q), kss::miller::pairing(&p, &q));
    let net = race.ours("net", pair, |(p, q)| kss::pairing(p, q));
    net.against(UNIT).ifma(8.0).fma(9.0).adx(17.0);
    net.against("Miller").adx(1.50);
    race.ours("Miller", pair, |(p, q)| kss::miller::pairing(p, q))
        .against(UNIT)
        .fma(7.5)
        .adx(12.0);
}
