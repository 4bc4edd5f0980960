//! A transaction through revm itself, after `install`.

use ena_bn254::{G1Affine, G2Affine};
use revm::context::TxEnv;
use revm::precompile::{crypto, u64_to_address};
use revm::{Context, ExecuteEvm, MainBuilder, MainContext};

#[test]
fn a_transaction_calls_the_installed_provider() {
    assert!(ena_revm::install());
    assert_eq!(format!("{:?}", crypto()), "Provider");
    assert!(!ena_revm::install());

    let send = |data: Vec<u8>| {
        let call = TxEnv::builder().call(u64_to_address(8)).data(data.into());
        let call = call.gas_limit(1_000_000).build().unwrap();
        Context::mainnet()
            .build_mainnet()
            .transact_one(call)
            .unwrap()
    };
    let (g, h) = (G1Affine::generator(), G2Affine::generator());
    let pair = |p: G1Affine| [&p.to_uncompressed()[..], &h.to_uncompressed()].concat();
    for (second, verdict) in [(-g, 1), (g, 0)] {
        let result = send([pair(g), pair(second)].concat());
        assert_eq!(result.output().unwrap()[31], verdict);
    }
    assert!(send(vec![1; 192]).is_halt());
}
