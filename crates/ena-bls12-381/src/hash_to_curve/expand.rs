//! From a message to uniform bytes (RFC 9380, section 5.3), for hashes of `digest` 0.10.

use core::fmt;

use digest::core_api::{Block, BlockSizeUser};
use digest::generic_array::{ArrayLength, GenericArray};
use digest::typenum::{IsLess, U256};
use digest::{ExtendableOutput, FixedOutput, Output, XofReader};

/// A message in parts, such as `[b"text"]`. It is their concatenation.
pub trait Message {
    /// Hands each part to `absorb`.
    fn input_message(self, absorb: impl FnMut(&[u8]));
}

impl<I: IntoIterator<Item: AsRef<[u8]>>> Message for I {
    fn input_message(self, mut absorb: impl FnMut(&[u8])) {
        self.into_iter().for_each(|part| absorb(part.as_ref()));
    }
}

/// A stream of uniform bytes that a message, a tag and the stream's length determine.
pub trait ExpandMessage {
    /// Starts a stream. An extendable-output hash shortens a tag of over 255 bytes to `L` bytes.
    ///
    /// # Panics
    /// If `len_in_bytes` is above 65,535, or above 255 outputs of a fixed-output hash.
    fn init_expand<M: Message, L: ArrayLength<u8> + IsLess<U256>>(
        message: M,
        dst: &[u8],
        len_in_bytes: usize,
    ) -> Self;

    /// Fills as much of `output` as the stream has left, and returns how much that is.
    fn read_into(&mut self, output: &mut [u8]) -> usize;

    /// The bytes left.
    fn remain(&self) -> usize;

    /// The rest of the stream.
    #[cfg(feature = "alloc")]
    fn into_vec(mut self) -> alloc::vec::Vec<u8>
    where
        Self: Sized,
    {
        let mut rest = alloc::vec![0; self.remain()];
        self.read_into(&mut rest);
        rest
    }
}

/// DST′: the tag, shortened if need be, and then its length.
struct Tag {
    bytes: [u8; 256],
    length: usize,
}

impl Tag {
    /// `shorten` hashes the concatenation of its arguments.
    fn new<L: ArrayLength<u8>>(
        dst: &[u8],
        shorten: impl FnOnce(&[u8], &[u8]) -> GenericArray<u8, L>,
    ) -> Self {
        let short = (dst.len() > 255).then(|| shorten(b"H2C-OVERSIZE-DST-", dst));
        let dst = short.as_deref().unwrap_or(dst);
        let mut bytes = [dst.len() as u8; 256];
        bytes[..dst.len()].copy_from_slice(dst);
        Self {
            bytes,
            length: dst.len() + 1,
        }
    }

    fn as_slice(&self) -> &[u8] {
        &self.bytes[..self.length]
    }
}

/// `hash` after the message and the stream's length.
fn absorbed<H: digest::Update>(mut hash: H, message: impl Message, length: usize) -> H {
    let length = u16::try_from(length).expect("RFC 9380 expands to at most 65,535 bytes");
    message.input_message(|part| hash.update(part));
    hash.chain(length.to_be_bytes())
}

/// `expand_message_xmd`, for a hash such as SHA-256.
pub struct ExpandMsgXmd<H: FixedOutput> {
    tag: Tag,
    b0: Output<H>,
    /// The latest bᵢ; zeros before b₁.
    block: Output<H>,
    position: usize,
    length: usize,
}

impl<H> ExpandMessage for ExpandMsgXmd<H>
where
    H: Default + BlockSizeUser + FixedOutput<OutputSize: IsLess<U256>>,
{
    fn init_expand<M: Message, L: ArrayLength<u8> + IsLess<U256>>(
        message: M,
        dst: &[u8],
        length: usize,
    ) -> Self {
        assert!(
            length <= 255 * H::output_size(),
            "RFC 9380 expands to at most 255 outputs of the hash"
        );
        let tag = Tag::new(dst, |salt, dst| {
            H::default().chain(salt).chain(dst).finalize_fixed()
        });
        let padded = H::default().chain(Block::<H>::default());
        let b0 = absorbed(padded, message, length)
            .chain([0])
            .chain(tag.as_slice())
            .finalize_fixed();
        Self {
            tag,
            b0,
            block: Output::<H>::default(),
            position: 0,
            length,
        }
    }

    /// bᵢ = H(b₀ ⊕ bᵢ₋₁ ‖ i ‖ DST′).
    fn read_into(&mut self, output: &mut [u8]) -> usize {
        let count = output.len().min(self.remain());
        output[..count].fill_with(|| {
            let (blocks, offset) = (self.position / self.b0.len(), self.position % self.b0.len());
            if offset == 0 {
                self.block
                    .iter_mut()
                    .zip(&self.b0)
                    .for_each(|(byte, b0)| *byte ^= b0);
                let hash = H::default().chain(&self.block).chain([blocks as u8 + 1]);
                self.block = hash.chain(self.tag.as_slice()).finalize_fixed();
            }
            self.position += 1;
            self.block[offset]
        });
        count
    }

    fn remain(&self) -> usize {
        self.length - self.position
    }
}

/// `expand_message_xof`, for a hash such as SHAKE128.
pub struct ExpandMsgXof<H: ExtendableOutput> {
    reader: H::Reader,
    left: usize,
}

impl<H: Default + ExtendableOutput> ExpandMessage for ExpandMsgXof<H> {
    fn init_expand<M: Message, L: ArrayLength<u8> + IsLess<U256>>(
        message: M,
        dst: &[u8],
        length: usize,
    ) -> Self {
        let tag = Tag::new::<L>(dst, |salt, dst| {
            let mut short = GenericArray::default();
            H::default()
                .chain(salt)
                .chain(dst)
                .finalize_xof_into(&mut short);
            short
        });
        let reader = absorbed(H::default(), message, length)
            .chain(tag.as_slice())
            .finalize_xof();
        Self {
            reader,
            left: length,
        }
    }

    fn read_into(&mut self, output: &mut [u8]) -> usize {
        let count = output.len().min(self.left);
        self.reader.read(&mut output[..count]);
        self.left -= count;
        count
    }

    fn remain(&self) -> usize {
        self.left
    }
}

impl<H: FixedOutput> fmt::Debug for ExpandMsgXmd<H> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ExpandMsgXmd").finish_non_exhaustive()
    }
}

impl<H: ExtendableOutput> fmt::Debug for ExpandMsgXof<H> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ExpandMsgXof").finish_non_exhaustive()
    }
}
