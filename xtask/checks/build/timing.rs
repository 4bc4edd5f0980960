/// Prints the best time of a verification, in seconds.
fn time(verify: impl Fn() -> bool) {
    let once = |_| {
        let start = std::time::Instant::now();
        assert!(verify());
        start.elapsed()
    };
    println!("{}", (0..20).map(once).min().unwrap_or_default().as_secs_f64());
}
