//! ena against other libraries, which only this package and the benchmarks build.

mod blobs;
mod drop_in;
mod groups;
mod hash;
mod nets;
mod nist;
mod pairings;
mod signatures;
