//! A stack of convolutions over small grids, ending in the mean over each grid.
//!
//! Between layers a batch exists only as transformed tiles. A few channels of one grid at a time
//! are restored, activated and transformed again, without leaving the first-level cache.

use std::ops::Range;

use bytemuck::{cast_slice, cast_slice_mut};
use pulp::{Arch, Simd, WithSimd};

use super::gemm::{Line, PANEL, Product, leaky_relu, pack};
use super::winograd::{GridShape, MOST_SAMPLES, Place};
use super::{Activation, BatchNorm, Matrix, Weights};
use crate::error::Result;

/// Output panels multiplied before they are restored: few enough for the products to stay cached.
const PANELS_AT_ONCE: usize = 2;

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

/// A batch's transformed tiles, as `[point][tile][panel]`.
#[derive(Default)]
struct Tiles {
    lines: Vec<Line>,
    panels: usize,
    point_stride: usize,
}

impl Tiles {
    fn reshape(&mut self, shape: GridShape, grids: usize, channels: usize) {
        self.panels = channels.div_ceil(PANEL);
        // An odd stride keeps the points of a tile out of each other's cache sets.
        self.point_stride = (grids * shape.tiles() * self.panels) | 1;
        grow(&mut self.lines, shape.points() * self.point_stride);
    }

    fn at(&self, point: usize) -> &[Line] {
        &self.lines[point * self.point_stride..][..self.point_stride]
    }

    /// Counted in vectors, of which `per_line` make a line.
    fn place(&self, first_tile: usize, vector: usize, per_line: usize) -> Place {
        Place {
            start: first_tile * self.panels * per_line + vector,
            point_stride: self.point_stride * per_line,
            tile_stride: self.panels * per_line,
        }
    }
}

fn grow(lines: &mut Vec<Line>, length: usize) {
    if lines.len() < length {
        *lines = vec![Line::default(); length];
    }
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
        Arch::new().dispatch(Enter {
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
                Arch::new().dispatch(Activate {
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

/// Transforms the input grids.
struct Enter<'a> {
    shape: GridShape,
    grids: &'a Matrix,
    tiles: &'a mut Tiles,
}

impl WithSimd for Enter<'_> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let (shape, lanes) = (self.shape, S::F32_LANES);
        let mut halfway = bytemuck::Zeroable::zeroed();
        let mut grid = [simd.splat_f32s(0.0); MOST_SAMPLES];
        for (index, channels) in self.grids.iter_rows().enumerate() {
            for (vector, channels) in channels.chunks(lanes * shape.samples()).enumerate() {
                // Lanes past the last channel keep old values, which the product never reads.
                let interleaved: &mut [f32] = cast_slice_mut(&mut grid);
                for (lane, samples) in channels.chunks(shape.samples()).enumerate() {
                    for (sample, &value) in samples.iter().enumerate() {
                        interleaved[sample * lanes + lane] = value;
                    }
                }
                let place = self
                    .tiles
                    .place(index * shape.tiles(), vector, PANEL / lanes);
                shape.transform(
                    simd,
                    &grid,
                    &mut halfway,
                    cast_slice_mut(&mut self.tiles.lines),
                    place,
                );
            }
        }
    }
}

/// Restores some panels of a layer's output, adds the bias and applies LeakyReLU.
struct Activate<'a> {
    shape: GridShape,
    count: usize,
    products: &'a [Line],
    first_panel: usize,
    /// Of those panels alone.
    bias: &'a [Line],
    target: Target<'a>,
}

enum Target<'a> {
    Tiles(&'a mut Tiles),
    Means(&'a mut Matrix),
}

impl WithSimd for Activate<'_> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(mut self, simd: S) {
        let (shape, per_line) = (self.shape, PANEL / S::F32_LANES);
        let point_stride = PANELS_AT_ONCE * per_line;
        let tile_stride = shape.points() * point_stride;
        let mut halfway = bytemuck::Zeroable::zeroed();
        let mut grid = [simd.splat_f32s(0.0); MOST_SAMPLES];
        for index in 0..self.count {
            let first_tile = index * shape.tiles();
            for (offset, &bias) in cast_slice::<_, S::f32s>(self.bias).iter().enumerate() {
                let start = first_tile * tile_stride + offset;
                let place = Place {
                    start,
                    point_stride,
                    tile_stride,
                };
                shape.restore(
                    simd,
                    cast_slice(self.products),
                    place,
                    &mut halfway,
                    &mut grid,
                );
                let mut sum = simd.splat_f32s(0.0);
                for sample in &mut grid[..shape.samples()] {
                    *sample =
                        leaky_relu(simd, simd.add_f32s(*sample, bias), Activation::LEAKY_SLOPE);
                    sum = simd.add_f32s(sum, *sample);
                }
                let vector = self.first_panel * per_line + offset;
                match &mut self.target {
                    Target::Tiles(tiles) => {
                        let place = tiles.place(first_tile, vector, per_line);
                        shape.transform(
                            simd,
                            &grid,
                            &mut halfway,
                            cast_slice_mut(&mut tiles.lines),
                            place,
                        );
                    }
                    Target::Means(means) => {
                        let mean = [simd.div_f32s(sum, simd.splat_f32s(shape.samples() as f32))];
                        let channels = means.row_mut(index).iter_mut().skip(vector * S::F32_LANES);
                        channels
                            .zip(cast_slice(&mean))
                            .for_each(|(slot, mean)| *slot = *mean);
                    }
                }
            }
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
            let means = stack.means(&grids, &mut space);
            for (grid, means) in grids.iter_rows().zip(means.iter_rows()) {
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
