//! The few vector operations that the lanes are built from.

/// A vector of eight 64-bit words: AVX-512 IFMA, or its software model.
///
/// The implementing types cannot be named outside this crate. Code gets one only as the type
/// parameter of [`Job::lanes`](super::Job::lanes), after the CPU has been checked, so the type
/// itself is the token that the instructions exist.
pub trait Simd: Operations {}

impl<V: Operations> Simd for V {}

/// Arithmetic wraps, and shift counts are below 64.
pub trait Operations: 'static + Copy + Send + Sync {
    /// Whether a value is one register of the CPU.
    const IN_REGISTERS: bool;

    fn from_array(words: [u64; 8]) -> Self;
    fn to_array(self) -> [u64; 8];
    fn splat(word: u64) -> Self;
    /// Words 2j and 2j + 1, four times over, for j modulo 4. The address read depends on j.
    fn splat_pair(&self, j: usize) -> Self;
    fn add(self, other: Self) -> Self;
    fn sub(self, other: Self) -> Self;
    fn and(self, other: Self) -> Self;
    fn shift_left(self, bits: u32) -> Self;
    /// Copies the sign bit.
    fn shift_right(self, bits: u32) -> Self;
    /// Adds the low 52 bits of the product of the low 52 bits of `a` and `b`.
    fn add_low_product(self, a: Self, b: Self) -> Self;
    /// Adds the high 52 bits of that product.
    fn add_high_product(self, a: Self, b: Self) -> Self;
    /// Lane i gets word `index[i] mod 16` of `self` followed by `other`.
    fn pick(self, other: Self, index: Self) -> Self;
    /// Lane i comes from `other` if bit i of `mask` is set.
    fn blend(self, other: Self, mask: u8) -> Self;

    /// Runs `work` where these operations compile to single instructions; may be inlined.
    fn enter<T>(work: impl FnOnce() -> T) -> T;
    /// The same, as one function of its own.
    fn kernel<T>(work: impl FnOnce() -> T) -> T;
}
