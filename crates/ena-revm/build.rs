//! Turns on the tests that read public data. Not part of the package.

fn main() {
    println!("cargo::rerun-if-env-changed=ENA_TEST_DATA");
    if std::env::var_os("ENA_TEST_DATA").is_some() {
        println!("cargo::rustc-cfg=ena_test_data");
    }
}
