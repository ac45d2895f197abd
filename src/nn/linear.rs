//! Linear layers and their activations.

use rayon::prelude::*;

use super::gemm::{Line, PANEL, Product, pack};
use super::{BAD_MODEL, BatchNorm, Matrix, Weights, batch_size};
use crate::error::{Error, Result};

/// Rows multiplied in one go: few enough that they stay in the second-level cache.
const BATCH_ROWS: usize = 96;
/// Multiplications below which waking another thread costs more than it saves.
const PARALLEL_WORK: usize = 1 << 21;

/// What follows a layer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Activation {
    None,
    Relu,
    /// With PyTorch's default slope, 0.01.
    LeakyRelu,
}

impl Activation {
    pub(super) const LEAKY_SLOPE: f32 = 0.01;

    fn negative_slope(self) -> Option<f32> {
        match self {
            Self::None => None,
            Self::Relu => Some(0.0),
            Self::LeakyRelu => Some(Self::LEAKY_SLOPE),
        }
    }

    pub(crate) fn apply(self, values: &mut [f32]) {
        if let Some(slope) = self.negative_slope() {
            for value in values {
                *value = if *value < 0.0 {
                    *value * slope + 0.0
                } else {
                    *value
                };
            }
        }
    }
}

/// `x ↦ W x + b`, with the weights packed for the vector kernel.
#[derive(Clone, Debug)]
pub(crate) struct Linear {
    inputs: usize,
    outputs: usize,
    weights: Vec<Line>,
    /// Empty for a layer without bias.
    bias: Vec<Line>,
}

impl Linear {
    /// `weight` has a row for each output, as in PyTorch.
    pub(crate) fn new(weight: &Matrix, bias: Option<&[f32]>) -> Self {
        let (outputs, inputs) = (weight.rows(), weight.columns());
        Self {
            inputs,
            outputs,
            weights: pack(outputs, inputs, |output, input| weight.row(output)[input]),
            bias: bias.map_or_else(Vec::new, |bias| pack(outputs, 1, |output, _| bias[output])),
        }
    }

    /// Loads `NAME.weight`, which must take `inputs` values, and `NAME.bias` if there is one.
    pub(crate) fn load(weights: &Weights, name: &str, inputs: usize) -> Result<Self> {
        let (weight, bias) = Self::parameters(weights, name, inputs)?;
        Ok(Self::new(&weight, bias))
    }

    /// What [`Linear::load`] packs, for callers that rearrange it first.
    pub(crate) fn parameters<'a>(
        weights: &'a Weights,
        name: &str,
        inputs: usize,
    ) -> Result<(Matrix, Option<&'a [f32]>)> {
        let weight = weights.matrix(&format!("{name}.weight"))?;
        if weight.columns() != inputs {
            let message = format!(
                "The tensor `{name}.weight` takes {} inputs, but the model's options and earlier \
                 layers give it {inputs}.",
                weight.columns()
            );
            return Err(Error::new(BAD_MODEL, message));
        }
        let bias = weights.optional(&format!("{name}.bias"), &[weight.rows()])?;
        Ok((weight, bias))
    }

    /// Loads the layer `name` with the batch norm `norm` that follows it folded in.
    pub(crate) fn load_with_batch_norm(
        weights: &Weights,
        name: &str,
        norm: &str,
        inputs: usize,
    ) -> Result<Self> {
        let (mut weight, bias) = Self::parameters(weights, name, inputs)?;
        let bias = BatchNorm::load(weights, norm, weight.rows())?.fold(&mut weight, bias);
        Ok(Self::new(&weight, Some(&bias)))
    }

    /// Splits a layer over joined states into one layer for each state, whose outputs sum to this
    /// layer's. The first keeps the bias. Panics unless `widths` add up to the inputs.
    pub(crate) fn split<const PARTS: usize>(&self, widths: [usize; PARTS]) -> [Self; PARTS] {
        assert_eq!(
            widths.iter().sum::<usize>(),
            self.inputs,
            "widths do not fit"
        );
        std::array::from_fn(|part| {
            let start: usize = widths[..part].iter().sum();
            Self {
                inputs: widths[part],
                outputs: self.outputs,
                weights: pack(self.outputs, widths[part], |output, input| {
                    self.weights[output / PANEL * self.inputs + start + input].0[output % PANEL]
                }),
                bias: if part == 0 {
                    self.bias.clone()
                } else {
                    Vec::new()
                },
            }
        })
    }

    pub(crate) fn inputs(&self) -> usize {
        self.inputs
    }

    pub(crate) fn outputs(&self) -> usize {
        self.outputs
    }

    /// Applies the layer to every row, on several threads if there is enough work.
    pub(crate) fn forward(&self, input: &Matrix, activation: Activation) -> Matrix {
        assert_eq!(
            input.columns(),
            self.inputs,
            "the input has the wrong width"
        );
        let mut output = Matrix::zeros(input.rows(), self.outputs);
        if input.values().len() * self.outputs < PARALLEL_WORK {
            self.forward_into(input, activation, output.values_mut());
            return output;
        }
        let batch = batch_size(input.rows(), 6, BATCH_ROWS);
        let inputs = input.values().par_chunks(batch * self.inputs);
        let outputs = output.values_mut().par_chunks_mut(batch * self.outputs);
        inputs.zip(outputs).for_each(|(input, output)| {
            self.multiply(input.len() / self.inputs, input, activation, output);
        });
        output
    }

    /// Applies the layer to one batch on this thread, and overwrites `output`.
    pub(crate) fn forward_into(&self, input: &Matrix, activation: Activation, output: &mut [f32]) {
        assert_eq!(
            input.columns(),
            self.inputs,
            "the input has the wrong width"
        );
        assert_eq!(
            output.len(),
            input.rows() * self.outputs,
            "the output has the wrong size"
        );
        self.multiply(input.rows(), input.values(), activation, output);
    }

    fn multiply(&self, rows: usize, input: &[f32], activation: Activation, output: &mut [f32]) {
        Product {
            rows,
            input,
            input_stride: self.inputs,
            inputs: self.inputs,
            next_input: &[],
            weights: &self.weights,
            bias: &self.bias,
            negative_slope: activation.negative_slope(),
            output,
            output_stride: self.outputs,
            outputs: self.outputs,
        }
        .run();
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::nn::add_into;

    fn random(rows: usize, columns: usize, rng: &mut fastrand::Rng) -> Matrix {
        let values = (0..rows * columns).map(|_| rng.f32() - 0.5).collect();
        Matrix::from_vec(rows, columns, values)
    }

    #[test]
    fn matches_the_definition_for_any_shape() {
        let mut rng = fastrand::Rng::with_seed(1);
        for _ in 0..50 {
            let (rows, inputs, outputs) = (rng.usize(0..30), rng.usize(0..40), rng.usize(1..40));
            let (input, weight) = (
                random(rows, inputs, &mut rng),
                random(outputs, inputs, &mut rng),
            );
            let bias = random(1, outputs, &mut rng);
            let layer = Linear::new(&weight, Some(bias.values()));
            let found = layer.forward(&input, Activation::LeakyRelu);
            let expected = Matrix::from_fn(rows, outputs, |row, output| {
                let terms = input.row(row).iter().zip(weight.row(output));
                let sum = terms.map(|(x, w)| x * w).sum::<f32>() + bias.values()[output];
                sum.max(sum * 0.01)
            });
            assert_close(&found, &expected);
        }
    }

    #[test]
    fn split_parts_add_up_to_the_whole() {
        let mut rng = fastrand::Rng::with_seed(2);
        let layer = Linear::new(&random(20, 12, &mut rng), Some(&[0.25; 20]));
        let (left, right) = (random(7, 5, &mut rng), random(7, 7, &mut rng));
        let [first, second] = layer.split([5, 7]);
        let mut sum = first.forward(&left, Activation::None);
        add_into(
            sum.values_mut(),
            second.forward(&right, Activation::None).values(),
        );
        assert_close(
            &sum,
            &layer.forward(&Matrix::join(&[&left, &right]), Activation::None),
        );
    }

    #[test]
    fn thread_count_changes_no_bit() {
        let mut rng = fastrand::Rng::with_seed(3);
        let layer = Linear::new(&random(100, 90, &mut rng), None);
        let input = random(301, 90, &mut rng);
        let [one, three] = [1, 3].map(|threads| {
            let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build();
            pool.unwrap()
                .install(|| layer.forward(&input, Activation::Relu))
        });
        assert_eq!(one, three);
    }

    fn assert_close(found: &Matrix, expected: &Matrix) {
        assert_eq!(
            (found.rows(), found.columns()),
            (expected.rows(), expected.columns())
        );
        for (found, expected) in found.values().iter().zip(expected.values()) {
            assert!((found - expected).abs() < 1e-5, "{found} is not {expected}");
        }
    }
}
