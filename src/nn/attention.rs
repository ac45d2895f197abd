//! One head of dot-product attention.

use pulp::{Arch, Simd, WithSimd};

use super::gemm::{Line, Product, pack};

/// Questions answered in one go: few enough that their scores stay in the cache.
const BATCH_ROWS: usize = 24;
const LANES: usize = 16;

/// `softmax(questions × keysᵀ) × values`. All four hold rows of `width`, and there is a key.
pub(crate) fn attend(questions: &[f32], keys: &[f32], values: &[f32], width: usize) -> Vec<f32> {
    let count = keys.len() / width;
    let keys = pack(count, width, |key, at| keys[key * width + at]);
    let values = pack(width, count, |at, key| values[key * width + at]);
    let mut answers = vec![0.0; questions.len()];
    let mut scores = vec![0.0; BATCH_ROWS * count];
    let batch = BATCH_ROWS * width;
    for (questions, answers) in questions.chunks(batch).zip(answers.chunks_mut(batch)) {
        let scores = &mut scores[..questions.len() / width * count];
        multiply(questions, width, &keys, scores);
        for row in scores.chunks_mut(count) {
            softmax(row);
        }
        multiply(scores, count, &values, answers);
    }
    answers
}

fn multiply(input: &[f32], inputs: usize, weights: &[Line], output: &mut [f32]) {
    let rows = input.len() / inputs;
    let outputs = output.len() / rows;
    Product {
        rows,
        input,
        input_stride: inputs,
        inputs,
        next_input: &[],
        weights,
        bias: &[],
        negative_slope: None,
        output,
        output_stride: outputs,
        outputs,
    }
    .run();
}

pub(crate) fn softmax(scores: &mut [f32]) {
    Arch::new().dispatch(Softmax(scores));
}

/// Plain loops over lanes, which the compiler turns into the vectors that `dispatch` chose.
struct Softmax<'a>(&'a mut [f32]);

impl WithSimd for Softmax<'_> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, _: S) {
        let (blocks, rest) = self.0.as_chunks_mut::<LANES>();
        let mut peaks = [f32::NEG_INFINITY; LANES];
        for block in &*blocks {
            for (peak, &score) in peaks.iter_mut().zip(block) {
                *peak = if score > *peak { score } else { *peak };
            }
        }
        let peak = peaks.iter().chain(&*rest).fold(f32::MIN, |a, &b| a.max(b));
        for score in &mut *self.0 {
            *score = decay(*score - peak);
        }
        let (blocks, rest) = self.0.as_chunks::<LANES>();
        let mut sums = [0.0; LANES];
        for block in blocks {
            for (sum, weight) in sums.iter_mut().zip(block) {
                *sum += weight;
            }
        }
        let scale = sums.iter().chain(rest).sum::<f32>().recip();
        for weight in self.0 {
            *weight *= scale;
        }
    }
}

/// eˣ for x ≤ 0, without the call that keeps `f32::exp` from being vectorised.
///
/// It stops at e⁻⁴⁰, which adds nothing to a sum and keeps slow denormal numbers out of the product.
#[inline(always)]
fn decay(x: f32) -> f32 {
    // Adding this rounds to a whole number, which then stands in the lowest bits.
    const ROUNDER: f32 = 1.5 * (1 << 23) as f32;
    let x = if x < -40.0 { -40.0 } else { x };
    let rounded = x * std::f32::consts::LOG2_E + ROUNDER;
    let r = x - (rounded - ROUNDER) * std::f32::consts::LN_2;
    let tail = 1.0 / 24.0 + r * (1.0 / 120.0 + r * (1.0 / 720.0));
    let series = 1.0 + r * (1.0 + r * (0.5 + r * (1.0 / 6.0 + r * tail)));
    series * f32::from_bits(rounded.to_bits().wrapping_add(127) << 23)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn matches_the_definition_for_any_shape() {
        let mut rng = fastrand::Rng::with_seed(1);
        for _ in 0..30 {
            let (rows, count, width) = (rng.usize(1..60), rng.usize(1..70), rng.usize(1..40));
            let spread = [1.0, 8.0][rng.usize(..2)];
            let [questions, keys, values] = [rows, count, count].map(|rows| {
                let numbers = (0..rows * width).map(|_| spread * (rng.f32() - 0.5));
                numbers.collect::<Vec<f32>>()
            });
            let answers = attend(&questions, &keys, &values, width);
            for (question, answer) in questions.chunks(width).zip(answers.chunks(width)) {
                let weight = |key: &[f32]| {
                    let terms = key.iter().zip(question).map(|(a, b)| f64::from(a * b));
                    terms.sum::<f64>().exp()
                };
                let weights: Vec<f64> = keys.chunks(width).map(weight).collect();
                for (at, &found) in answer.iter().enumerate() {
                    let terms = weights.iter().zip(values.chunks(width));
                    let sum: f64 = terms.map(|(w, value)| w * f64::from(value[at])).sum();
                    let expected = sum / weights.iter().sum::<f64>();
                    assert!((f64::from(found) - expected).abs() < 1e-4);
                }
            }
        }
    }

    #[test]
    fn a_nan_is_not_hidden() {
        let mut scores = [0.0; 40];
        scores[7] = f32::NAN;
        softmax(&mut scores);
        assert!(scores.iter().all(|weight| weight.is_nan()));
    }
}
