//! A stack of convolutions over small grids, ending in the mean over each grid.

use std::ops::Range;

use bytemuck::{cast_slice, cast_slice_mut};
use pulp::{Arch, Simd, WithSimd};

use super::gemm::{Line, PANEL, Product, pack};
use super::tiles::{Activate, Enter, PANELS_AT_ONCE, Target, Tiles, grow};
use super::{BatchNorm, GridShape, Matrix, Weights};
use crate::error::Result;

/// Convolutions with kernel 3 and padding 1, each followed by batch norm and LeakyReLU.
pub(crate) struct ConvolutionStack {
    shape: GridShape,
    channels: usize,
    layers: Vec<Convolution>,
}

struct Convolution {
    inputs: usize,
    outputs: usize,
    points: usize,
    /// In the order of use: `[group of panels][point][panel][input]`.
    filters: Vec<Line>,
    bias: Vec<Line>,
}

/// Buffers that one thread reuses from batch to batch.
#[derive(Default)]
pub(crate) struct Workspace {
    tiles: Tiles,
    next_tiles: Tiles,
    /// `[tile][point][PANELS_AT_ONCE]`
    products: Vec<Line>,
}

impl ConvolutionStack {
    /// Loads a layer for each of `names`: the convolution `NAME.0` and its batch norm `NAME.1`.
    pub(crate) fn load(
        weights: &Weights,
        names: &[String],
        shape: GridShape,
        channels: usize,
    ) -> Result<Self> {
        assert!(!names.is_empty(), "a stack needs a layer");
        let mut stack = Self {
            shape,
            channels,
            layers: Vec::new(),
        };
        for name in names {
            stack
                .layers
                .push(Convolution::load(weights, name, shape, stack.outputs())?);
        }
        Ok(stack)
    }

    /// The number of values in one input grid.
    pub(crate) fn grid_size(&self) -> usize {
        self.channels * self.shape.samples()
    }

    pub(crate) fn outputs(&self) -> usize {
        self.layers
            .last()
            .map_or(self.channels, |layer| layer.outputs)
    }

    /// Each channel's mean after the last layer. A row of `grids` is `[channel][sample]`.
    pub(crate) fn means(&self, grids: &Matrix, space: &mut Workspace) -> Matrix {
        Arch::new().dispatch(Means(self, grids, space))
    }

    fn means_on(&self, simd: impl Simd, grids: &Matrix, space: &mut Workspace) -> Matrix {
        assert_eq!(
            grids.columns(),
            self.grid_size(),
            "the grids have the wrong size"
        );
        let (shape, count) = (self.shape, grids.rows());
        let Workspace {
            tiles,
            next_tiles,
            products,
        } = space;
        grow(
            products,
            count * shape.tiles() * shape.points() * PANELS_AT_ONCE,
        );
        tiles.reshape(shape, count, self.channels);
        simd.vectorize(Enter {
            shape,
            grids,
            tiles,
        });

        let mut means = Matrix::zeros(count, self.outputs());
        for (index, layer) in self.layers.iter().enumerate() {
            let is_last = index + 1 == self.layers.len();
            if !is_last {
                next_tiles.reshape(shape, count, layer.outputs);
            }
            for first_panel in (0..layer.bias.len()).step_by(PANELS_AT_ONCE) {
                let panels = first_panel..layer.bias.len().min(first_panel + PANELS_AT_ONCE);
                layer.multiply(tiles, count * shape.tiles(), panels.clone(), products);
                let target = if is_last {
                    Target::Means(&mut means)
                } else {
                    Target::Tiles(next_tiles)
                };
                let bias = &layer.bias[panels];
                simd.vectorize(Activate {
                    shape,
                    count,
                    products,
                    first_panel,
                    bias,
                    target,
                });
            }
            std::mem::swap(tiles, next_tiles);
        }
        means
    }
}

struct Means<'a>(&'a ConvolutionStack, &'a Matrix, &'a mut Workspace);

impl WithSimd for Means<'_> {
    type Output = Matrix;

    fn with_simd<S: Simd>(self, simd: S) -> Matrix {
        let Self(stack, grids, space) = self;
        stack.means_on(simd, grids, space)
    }
}

impl Convolution {
    fn load(weights: &Weights, name: &str, shape: GridShape, inputs: usize) -> Result<Self> {
        let weight_name = format!("{name}.0.weight");
        let outputs = weights
            .tensor(&weight_name)?
            .shape
            .first()
            .map_or(1, |&size| size.max(1));
        let wanted = &[outputs, inputs, 3, 3][..2 + shape.axes()];
        let values = weights.get(&weight_name, wanted)?.to_vec();
        let mut taps = Matrix::from_vec(outputs, inputs * shape.taps(), values);
        let bias = weights.optional(&format!("{name}.0.bias"), &[outputs])?;
        let bias = BatchNorm::load(weights, &format!("{name}.1"), outputs)?.fold(&mut taps, bias);
        Ok(Self::new(shape, &taps, &bias))
    }

    /// A row of `taps` is one output's `[input][tap]`.
    fn new(shape: GridShape, taps: &Matrix, bias: &[f32]) -> Self {
        let (outputs, inputs) = (taps.rows(), taps.columns() / shape.taps());
        let filters_at = |point| {
            let factors = shape.tap_factors(point);
            pack(outputs, inputs, |output, input| {
                let filter = &taps.row(output)[input * factors.len()..];
                let terms = factors
                    .iter()
                    .zip(filter)
                    .map(|(factor, &tap)| factor * f64::from(tap));
                terms.sum::<f64>() as f32
            })
        };
        let by_point: Vec<_> = (0..shape.points()).map(filters_at).collect();
        let lines = by_point[0].len();
        let mut filters = Vec::with_capacity(by_point.len() * lines);
        for start in (0..lines).step_by(PANELS_AT_ONCE * inputs) {
            let group = start..lines.min(start + PANELS_AT_ONCE * inputs);
            filters.extend(by_point.iter().flat_map(|filters| &filters[group.clone()]));
        }
        Self {
            inputs,
            outputs,
            points: shape.points(),
            filters,
            bias: pack(outputs, 1, |output, _| bias[output]),
        }
    }

    /// One matrix product for each point, of `rows` tiles with some panels of the filters.
    fn multiply(&self, tiles: &Tiles, rows: usize, panels: Range<usize>, products: &mut [Line]) {
        for point in 0..self.points {
            let first_filter = panels.start * self.points + point * panels.len();
            Product {
                rows,
                input: cast_slice(tiles.at(point)),
                input_stride: tiles.panels * PANEL,
                inputs: self.inputs,
                next_input: tiles.at((point + 1) % self.points),
                weights: &self.filters[first_filter * self.inputs..],
                bias: &[],
                negative_slope: None,
                output: cast_slice_mut(&mut products[point * PANELS_AT_ONCE..]),
                output_stride: self.points * PANELS_AT_ONCE * PANEL,
                outputs: panels.len() * PANEL,
            }
            .run();
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The definition, on one grid of `[channel][sample]`.
    fn convolve(shape: GridShape, taps: &Matrix, bias: &[f32], grid: &[f32]) -> Vec<f32> {
        let (samples, kernel_rows) = (shape.samples(), shape.taps() / 3);
        let output = Matrix::from_fn(taps.rows(), samples, |output, sample| {
            let mut sum = bias[output];
            for (at, weight) in taps.row(output).iter().enumerate() {
                let (channel, tap) = (at / shape.taps(), at % shape.taps());
                let row = (sample / 10 + tap / 3).wrapping_sub(kernel_rows / 2);
                let column = (sample % 10 + tap % 3).wrapping_sub(1);
                if row < samples / 10 && column < 10 {
                    sum += weight * grid[channel * samples + row * 10 + column];
                }
            }
            sum.max(0.01 * sum)
        });
        output.values().to_vec()
    }

    #[test]
    fn winograd_tiles_match_the_definition() {
        let mut rng = fastrand::Rng::with_seed(4);
        let mut random = |rows: usize, columns: usize| {
            Matrix::from_vec(
                rows,
                columns,
                (0..rows * columns).map(|_| rng.f32() - 0.5).collect(),
            )
        };
        let mut space = Workspace::default();
        for shape in [GridShape::Surface, GridShape::Curve] {
            let layers = [(19, 5), (5, 35)].map(|(inputs, outputs)| {
                (random(outputs, inputs * shape.taps()), random(1, outputs))
            });
            let packed = layers
                .iter()
                .map(|(taps, bias)| Convolution::new(shape, taps, bias.values()));
            let stack = ConvolutionStack {
                shape,
                channels: 19,
                layers: packed.collect(),
            };
            let grids = random(3, stack.grid_size());
            // pulp's portable vectors stand in for the widths that this machine may lack.
            let by_width = [
                stack.means(&grids, &mut space),
                stack.means_on(pulp::Scalar, &grids, &mut space),
                stack.means_on(pulp::Scalar128b, &grids, &mut space),
                stack.means_on(pulp::Scalar512b, &grids, &mut space),
            ];
            for (grid, means) in by_width
                .iter()
                .flat_map(|means| grids.iter_rows().zip(means.iter_rows()))
            {
                let output = (layers.iter()).fold(grid.to_vec(), |grid, (taps, bias)| {
                    convolve(shape, taps, bias.values(), &grid)
                });
                for (samples, mean) in output.chunks(shape.samples()).zip(means) {
                    let expected = samples.iter().sum::<f32>() / samples.len() as f32;
                    assert!(
                        (mean - expected).abs() < 1e-4,
                        "{shape:?}: {mean} is not {expected}"
                    );
                }
            }
        }
    }
}
