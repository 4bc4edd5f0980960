//! What work on a secret leaves on the stack, read back through Linux's view of this process.

use std::convert::Infallible;
use std::fs::File;
use std::hint::black_box;
use std::ops::Range;
use std::os::unix::fs::FileExt;

use rand_core::{TryCryptoRng, TryRng};

/// Deeper than any work or any wiping goes.
const DEPTH: usize = 1536 << 10;

/// Runs `work` beneath a gap that the reading afterwards does not reach.
#[inline(never)]
fn beneath_a_gap(work: &dyn Fn()) {
    let gap = black_box([0u8; 8 << 10]);
    work();
    black_box(&gap);
}

#[inline(never)]
fn clear() {
    black_box(&mut [0u8; DEPTH]);
}

/// The words of the dead stack after `work`, deepest first.
#[inline(never)]
fn stack_after(work: &dyn Fn()) -> Vec<u64> {
    let (memory, mut bytes) = (File::open("/proc/self/mem").unwrap(), vec![0; DEPTH]);
    let bottom = (black_box(&raw const memory).addr() & !7) - DEPTH;
    clear();
    beneath_a_gap(work);
    memory.read_exact_at(&mut bytes, bottom as u64).unwrap();
    let words = bytes.as_chunks().0.iter();
    words.map(|&word| u64::from_ne_bytes(word)).collect()
}

fn mapped_addresses() -> Vec<Range<u64>> {
    let maps = std::fs::read_to_string("/proc/self/maps").unwrap();
    let range = |line: &str| {
        let mut ends = line.split(['-', ' ']);
        let mut next = || u64::from_str_radix(ends.next().unwrap(), 16).unwrap();
        next()..next()
    };
    maps.lines().map(range).collect()
}

/// How deep, in bytes, each word lies that differs after `work(0)` and `work(1)`, which use two
/// secrets. So it finds whatever is computed from a secret, in any form and at any alignment.
pub fn traces(work: &(dyn Fn(usize) + Sync)) -> Vec<usize> {
    let both = || {
        let [first, second] = [0, 1].map(|i| stack_after(&|| work(black_box(i))));
        (first, second, mapped_addresses())
    };
    let (first, second, mapped) = std::thread::scope(|scope| {
        let roomy = std::thread::Builder::new().stack_size(2 * DEPTH);
        roomy.spawn_scoped(scope, both).unwrap().join().unwrap()
    });
    // Counters and flags are small. The lanes' digits are as short as addresses, but point nowhere.
    let bits = |word: u64| 64 - (word as i64).unsigned_abs().leading_zeros();
    let is_stray = |word| bits(word) > 32 && !mapped.iter().any(|range| range.contains(&word));
    let differs = |&i: &usize| match [first[i], second[i]] {
        [a, b] if a == b => false,
        [a, b] if bits(a).max(bits(b)) > 48 => true,
        [a, b] => bits(a.wrapping_sub(b)) > 32 && (is_stray(a) || is_stray(b)),
    };
    let words = (0..first.len()).filter(differs);
    words
        .map(|i| (DEPTH - 8 * i).saturating_sub(8 << 10))
        .collect()
}

/// Fails if `work` leaves any of [`traces`].
#[track_caller]
pub fn assert_no_trace(name: &str, work: &(dyn Fn(usize) + Sync)) {
    if let found @ [deepest, ..] = &traces(work)[..] {
        let count = found.len();
        panic!("{name} leaves {count} words on the stack, down to {deepest} bytes");
    }
}

/// A generator that hands out these bytes, and so keeps no secret on the stack.
pub struct Replay<'a>(pub &'a [u8]);

impl TryRng for Replay<'_> {
    type Error = Infallible;

    fn try_next_u32(&mut self) -> Result<u32, Infallible> {
        unreachable!()
    }

    fn try_next_u64(&mut self) -> Result<u64, Infallible> {
        unreachable!()
    }

    fn try_fill_bytes(&mut self, bytes: &mut [u8]) -> Result<(), Infallible> {
        bytes.copy_from_slice(&self.0[..bytes.len()]);
        Ok(())
    }
}

impl TryCryptoRng for Replay<'_> {}

/// Uses and drops a result where it was returned: a move would be the caller's own copy.
#[macro_export]
macro_rules! in_place {
    ($call:expr) => {{
        let result = $call;
        ::std::hint::black_box(&result);
    }};
    // For a result that does not wipe itself.
    ($call:expr, |$result:ident| $wipe:expr) => {{
        let mut $result = $call;
        ::std::hint::black_box(&mut $result);
        $wipe;
        ::std::hint::black_box(&$result);
    }};
}
