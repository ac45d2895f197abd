//! The matrix product behind every layer.
//!
//! General libraries repack both operands on each call, which costs as much as the product itself
//! on the few dozen rows of a small part. Here the weights are packed once, when the model loads,
//! and the input is read where it lies.

// Index loops unroll fully, and closures might not get the caller's instruction set.
#![expect(clippy::needless_range_loop)]

use bytemuck::{Pod, Zeroable};
use pulp::{Arch, Simd, WithSimd};

/// Outputs computed side by side: one AVX-512 vector, two of AVX2 or four of NEON.
pub(super) const PANEL: usize = 16;

/// Inputs multiplied between two prefetches.
const STEP: usize = 16;

/// One value for each output of a panel, on a cache line of its own.
#[derive(Clone, Copy, Debug, Default, Pod, Zeroable)]
#[repr(C, align(64))]
pub(super) struct Line(pub(super) [f32; PANEL]);

/// Lays out `weight(output, input)` as `[panel][input]` lines, with zeros past the last output.
pub(super) fn pack(
    outputs: usize,
    inputs: usize,
    weight: impl Fn(usize, usize) -> f32,
) -> Vec<Line> {
    let mut lines = vec![Line::default(); outputs.div_ceil(PANEL) * inputs];
    for output in 0..outputs {
        for input in 0..inputs {
            lines[output / PANEL * inputs + input].0[output % PANEL] = weight(output, input);
        }
    }
    lines
}

/// `output = activation(input × weights + bias)` on rows that may lie apart.
pub(super) struct Product<'a> {
    pub(super) rows: usize,
    pub(super) input: &'a [f32],
    pub(super) input_stride: usize,
    pub(super) inputs: usize,
    /// The input of the product that follows, to be fetched into the cache meanwhile.
    pub(super) next_input: &'a [Line],
    /// As [`pack`] gives them. Any lines past the last panel are taken to be needed next.
    pub(super) weights: &'a [Line],
    /// One line for each panel, or empty.
    pub(super) bias: &'a [Line],
    /// What negative results are multiplied by; `None` leaves them.
    pub(super) negative_slope: Option<f32>,
    pub(super) output: &'a mut [f32],
    pub(super) output_stride: usize,
    pub(super) outputs: usize,
}

impl Product<'_> {
    /// Computes the product with the widest vectors that this processor has.
    pub(super) fn run(self) {
        Arch::new().dispatch(self);
    }

    /// `VECTORS` make a line, and `ROWS` lines of sums fill the registers.
    #[inline(always)]
    fn run_tiles<S: Simd, const VECTORS: usize, const ROWS: usize>(mut self, simd: S)
    where
        [S::f32s; VECTORS]: Pod,
    {
        let panels = self.outputs.div_ceil(PANEL);
        let steps = self.rows.div_ceil(ROWS) * self.inputs.div_ceil(STEP);
        let mut ahead = [
            Prefetch::new(&[], 0),
            Prefetch::new(self.next_input, panels * steps),
        ];
        for panel in 0..panels {
            let later = &self.weights[(panel + 1) * self.inputs..];
            ahead[0] = Prefetch::new(&later[..later.len().min(self.inputs)], steps);
            let mut row = 0;
            while row < self.rows {
                row += match self.rows - row {
                    left if left >= ROWS => {
                        self.tile::<S, VECTORS, ROWS>(simd, row, panel, &mut ahead)
                    }
                    4.. => self.tile::<S, VECTORS, 4>(simd, row, panel, &mut ahead),
                    2.. => self.tile::<S, VECTORS, 2>(simd, row, panel, &mut ahead),
                    _ => self.tile::<S, VECTORS, 1>(simd, row, panel, &mut ahead),
                };
            }
        }
    }

    /// Computes one panel of `ROWS` rows, and returns `ROWS`.
    #[inline(always)]
    fn tile<S: Simd, const VECTORS: usize, const ROWS: usize>(
        &mut self,
        simd: S,
        first_row: usize,
        panel: usize,
        ahead: &mut [Prefetch; 2],
    ) -> usize
    where
        [S::f32s; VECTORS]: Pod,
    {
        let depth = self.inputs;
        let weights = &self.weights[panel * depth..][..depth];
        let mut rows = [&self.input[..depth]; ROWS];
        for row in 0..ROWS {
            rows[row] = &self.input[(first_row + row) * self.input_stride..][..depth];
        }
        let bias = self.bias.get(panel).copied().unwrap_or_default();
        let mut sums: [[S::f32s; VECTORS]; ROWS] = [bytemuck::cast(bias); ROWS];
        for start in (0..depth).step_by(STEP) {
            ahead[0].advance();
            ahead[1].advance();
            for input in start..depth.min(start + STEP) {
                let weight: &[S::f32s; VECTORS] = bytemuck::cast_ref(&weights[input]);
                for row in 0..ROWS {
                    // SAFETY: every row was cut to `depth` values above. A check here would sit in
                    // the loop that takes most of the engine's time.
                    let value = simd.splat_f32s(unsafe { *rows[row].get_unchecked(input) });
                    for vector in 0..VECTORS {
                        sums[row][vector] =
                            simd.mul_add_e_f32s(value, weight[vector], sums[row][vector]);
                    }
                }
            }
        }
        for row in 0..ROWS {
            self.store(simd, sums[row], first_row + row, panel);
        }
        ROWS
    }

    #[inline(always)]
    fn store<S: Simd, const VECTORS: usize>(
        &mut self,
        simd: S,
        mut sums: [S::f32s; VECTORS],
        row: usize,
        panel: usize,
    ) where
        [S::f32s; VECTORS]: Pod,
    {
        if let Some(slope) = self.negative_slope {
            for sum in &mut sums {
                *sum = leaky_relu(simd, *sum, slope);
            }
        }
        let values: [f32; PANEL] = bytemuck::cast(sums);
        let start = row * self.output_stride + panel * PANEL;
        match self.outputs - panel * PANEL {
            PANEL.. => self.output[start..start + PANEL].copy_from_slice(&values),
            width => copy_start(&mut self.output[start..start + width], values),
        }
    }
}

/// Fetches lines into the cache a few at a time.
///
/// A surface encoder's filters outgrow the caches, and are read in runs too short for the
/// processor to foresee.
struct Prefetch<'a> {
    lines: &'a [Line],
    per_step: usize,
}

impl<'a> Prefetch<'a> {
    #[inline(always)]
    fn new(lines: &'a [Line], steps: usize) -> Self {
        Self {
            lines,
            per_step: lines.len().div_ceil(steps.max(1)),
        }
    }

    #[inline(always)]
    fn advance(&mut self) {
        let (now, later) = self.lines.split_at(self.per_step.min(self.lines.len()));
        self.lines = later;
        now.iter().for_each(prefetch);
    }
}

#[cfg(target_arch = "x86_64")]
#[inline(always)]
fn prefetch(line: &Line) {
    use std::arch::x86_64::{_MM_HINT_T1, _mm_prefetch};
    // SAFETY: the instruction is part of SSE, which every x86-64 processor has.
    unsafe { _mm_prefetch::<_MM_HINT_T1>(line.0.as_ptr().cast()) }
}

/// Stable Rust has no prefetch on other processors.
#[cfg(not(target_arch = "x86_64"))]
fn prefetch(_: &Line) {}

/// Kept out of line so that the full-panel store stays a pair of vector moves.
#[inline(never)]
fn copy_start(target: &mut [f32], values: [f32; PANEL]) {
    target.copy_from_slice(&values[..target.len()]);
}

impl WithSimd for Product<'_> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        if const { S::F32_LANES == 16 } {
            self.run_tiles::<S, 1, 12>(simd);
        } else if const { S::F32_LANES == 8 } {
            self.run_tiles::<S, 2, 6>(simd);
        } else if const { S::F32_LANES == 4 } {
            self.run_tiles::<S, 4, 6>(simd);
        } else {
            self.run_tiles::<S, PANEL, 2>(simd);
        }
    }
}

/// For slopes from 0 to 1. Adding zero turns the −0 of a zero slope into +0.
#[inline(always)]
pub(super) fn leaky_relu<S: Simd>(simd: S, value: S::f32s, slope: f32) -> S::f32s {
    let scaled = simd.mul_add_e_f32s(value, simd.splat_f32s(slope), simd.splat_f32s(0.0));
    simd.max_f32s(value, scaled)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Each tile shape, on pulp's portable stand-ins for the vectors that this machine may lack.
    #[test]
    fn every_vector_width_gives_the_plain_product() {
        let (rows, inputs, outputs) = (19, 5, 21);
        let weight = |output: usize, input: usize| (output * 3 + input * 7) as f32 % 11.0 - 5.0;
        let input: Vec<f32> = (0..rows * inputs).map(|at| (at % 7) as f32 - 3.0).collect();
        let weights = pack(outputs, inputs, weight);
        let expected: Vec<f32> = (0..rows * outputs)
            .map(|at| {
                let row = &input[at / outputs * inputs..];
                let terms = (0..inputs).map(|input| row[input] * weight(at % outputs, input));
                terms.sum::<f32>().max(0.0)
            })
            .collect();
        let runs: [fn(Product); 5] = [
            |product| product.run(),
            |product| product.with_simd(pulp::Scalar),
            |product| product.with_simd(pulp::Scalar128b),
            |product| product.with_simd(pulp::Scalar256b),
            |product| product.with_simd(pulp::Scalar512b),
        ];
        for run in runs {
            let mut output = vec![f32::NAN; rows * outputs];
            run(Product {
                rows,
                input: &input,
                input_stride: inputs,
                inputs,
                next_input: &[],
                weights: &weights,
                bias: &[],
                negative_slope: Some(0.0),
                output: &mut output,
                output_stride: outputs,
                outputs,
            });
            assert_eq!(output, expected);
        }
    }
}
