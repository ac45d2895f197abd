//! The number types of NumPy arrays and PyTorch tensors.

use crate::nn::widen_f16;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Number {
    Float,
    /// The upper half of an `f32`.
    BrainFloat,
    Signed,
    Unsigned,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Element {
    pub(super) number: Number,
    /// In bytes: 1, 2, 4 or 8.
    pub(super) size: usize,
    pub(super) big_endian: bool,
}

impl Element {
    /// Every whole element of `data`.
    pub(super) fn decode(self, data: &[u8]) -> impl Iterator<Item = f64> {
        data.chunks_exact(self.size)
            .map(move |bytes| self.value(bytes))
    }

    fn value(self, bytes: &[u8]) -> f64 {
        let append = |bits: u64, &byte: &u8| bits << 8 | u64::from(byte);
        let bits = if self.big_endian {
            bytes.iter().fold(0, append)
        } else {
            bytes.iter().rfold(0, append)
        };
        let unused = 64 - 8 * self.size;
        match (self.number, self.size) {
            (Number::Float, 2) => widen_f16(bits as u16).into(),
            (Number::Float, 4) => f32::from_bits(bits as u32).into(),
            (Number::Float, _) => f64::from_bits(bits),
            (Number::BrainFloat, _) => f32::from_bits((bits as u32) << 16).into(),
            (Number::Signed, _) => ((bits << unused).cast_signed() >> unused) as f64,
            (Number::Unsigned, _) => bits as f64,
        }
    }
}
