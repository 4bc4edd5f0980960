//! Every race under criterion, from the field product up to the pairing.
//!
//! `cargo bench -p ena-benches -- FILTER` takes a regular expression on `race/entry/back end`.

use criterion::{Criterion, Throughput};
use ena_benches::{Race, machine, races};

fn main() {
    machine::use_one_thread();
    let mut criterion = Criterion::default().sample_size(20).configure_from_args();
    for (name, set_up) in races::ALL {
        let mut race = Race::default();
        set_up(&mut race);
        let mut group = criterion.benchmark_group(*name);
        for entry in &mut race.entries {
            group.throughput(Throughput::Elements(entry.jobs as u64));
            if !entry.is_ours {
                group.bench_function(&entry.name, |b| b.iter(&mut entry.work));
                continue;
            }
            for backend in machine::backends() {
                let id = format!("{}/{backend}", entry.name);
                backend.run(|| group.bench_function(id, |b| b.iter(&mut entry.work)));
            }
        }
        group.finish();
    }
    criterion.final_summary();
}
