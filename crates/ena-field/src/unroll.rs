//! Loops that are written out.

/// Repeats a body for each index below a constant of at most 16, so that arrays of the vector type `V` stay in
/// registers. The model has no registers, and it and debug builds compile far sooner as a loop.
macro_rules! unroll {
    ($i:ident < $count:expr => $body:block) => {
        if const { V::IN_REGISTERS && !cfg!(debug_assertions) } {
            $crate::unroll::unroll!(always $i < $count => $body);
        } else {
            #[allow(clippy::needless_range_loop)]
            for $i in 0..core::hint::black_box($count) $body
        }
    };
    (always $i:ident < $count:expr => $body:block) => {
        $crate::unroll::unroll!($i, $count, $body, 0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15)
    };
    ($i:ident, $count:expr, $body:block, $($index:literal)*) => {{
        const { assert!($count <= [$($index),*].len(), "too many to unroll") };
        $(if const { $index < $count } {
            let $i: usize = $index;
            $body
        })*
    }};
}

pub(crate) use unroll;
