//! Batch norm, which is folded into the layer before it, and layer norm.

use super::{BAD_MODEL, Matrix, Weights};
use crate::error::{Error, Result};

/// PyTorch's default for both norms.
const EPSILON: f32 = 1e-5;

/// A trained batch norm, as the map `x ↦ scale x + shift` of each channel.
pub(crate) struct BatchNorm {
    scale: Vec<f32>,
    shift: Vec<f32>,
}

impl BatchNorm {
    /// Loads `NAME.weight`, `NAME.bias`, `NAME.running_mean` and `NAME.running_var`.
    pub(crate) fn load(weights: &Weights, name: &str, channels: usize) -> Result<Self> {
        let get = |part| weights.get(&format!("{name}.{part}"), &[channels]);
        let (gain, bias) = (get("weight")?, get("bias")?);
        let (mean, variance) = (get("running_mean")?, get("running_var")?);
        if variance.iter().any(|&variance| variance < 0.0) {
            let message = format!("The tensor `{name}.running_var` holds a negative variance.");
            return Err(Error::new(BAD_MODEL, message));
        }
        let scale: Vec<f32> = (0..channels)
            .map(|at| gain[at] / (variance[at] + EPSILON).sqrt())
            .collect();
        let shift = (0..channels)
            .map(|at| bias[at] - mean[at] * scale[at])
            .collect();
        Ok(Self { scale, shift })
    }

    /// Scales the rows of the preceding layer's `weight`, and returns its new bias.
    pub(crate) fn fold(mut self, weight: &mut Matrix, bias: Option<&[f32]>) -> Vec<f32> {
        for (channel, scale) in self.scale.iter().enumerate() {
            weight
                .row_mut(channel)
                .iter_mut()
                .for_each(|value| *value *= scale);
            self.shift[channel] += bias.map_or(0.0, |bias| bias[channel] * scale);
        }
        self.shift
    }
}

/// Gives each row zero mean and unit variance, then a learned gain and bias.
pub(crate) struct LayerNorm {
    gain: Vec<f32>,
    bias: Vec<f32>,
}

impl LayerNorm {
    /// Loads `NAME.weight` and `NAME.bias`.
    pub(crate) fn load(weights: &Weights, name: &str, width: usize) -> Result<Self> {
        let get = |part| weights.get(&format!("{name}.{part}"), &[width]);
        Ok(Self {
            gain: get("weight")?.to_vec(),
            bias: get("bias")?.to_vec(),
        })
    }

    pub(crate) fn of(&self, matrix: &Matrix) -> Matrix {
        let mut normed = matrix.clone();
        self.apply(&mut normed);
        normed
    }

    pub(crate) fn apply(&self, matrix: &mut Matrix) {
        assert_eq!(
            matrix.columns(),
            self.gain.len(),
            "the input has the wrong width"
        );
        let width = self.gain.len() as f32;
        for row in 0..matrix.rows() {
            let row = matrix.row_mut(row);
            let mean = sum_of(row, |value| value) / width;
            let variance = sum_of(row, |value| (value - mean) * (value - mean)) / width;
            let scale = (variance + EPSILON).sqrt().recip();
            for ((value, gain), bias) in row.iter_mut().zip(&self.gain).zip(&self.bias) {
                *value = (*value - mean) * scale * gain + bias;
            }
        }
    }
}

/// Eight running sums, which the compiler may keep in a vector; it must not reorder a single one.
fn sum_of(values: &[f32], term: impl Fn(f32) -> f32) -> f32 {
    let (blocks, rest) = values.as_chunks::<8>();
    let mut sums = [0.0; 8];
    for block in blocks {
        for (sum, &value) in sums.iter_mut().zip(block) {
            *sum += term(value);
        }
    }
    sums.into_iter()
        .chain(rest.iter().map(|&value| term(value)))
        .sum()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn layer_norm_standardises_each_row() {
        let norm = LayerNorm {
            gain: vec![2.0; 10],
            bias: vec![1.0; 10],
        };
        let mut rows = Matrix::from_fn(1, 10, |_, column| [10.0, 14.0][column % 2]);
        norm.apply(&mut rows);
        for (column, value) in rows.values().iter().enumerate() {
            assert!((value - [-1.0, 3.0][column % 2]).abs() < 1e-4);
        }
    }
}
