//! The passes between a convolution stack's matrix products.
//!
//! Between layers a batch exists only as transformed tiles. A few channels of one grid at a time
//! are restored, activated and transformed again, without leaving the first-level cache.

use bytemuck::{cast_slice, cast_slice_mut};
use pulp::{Simd, WithSimd};

use super::gemm::{Line, PANEL, leaky_relu};
use super::winograd::{GridShape, MOST_SAMPLES, Place};
use super::{Activation, Matrix};

/// Output panels multiplied before they are restored: few enough for the products to stay cached.
pub(super) const PANELS_AT_ONCE: usize = 2;

/// A batch's transformed tiles, as `[point][tile][panel]`.
#[derive(Default)]
pub(super) struct Tiles {
    lines: Vec<Line>,
    pub(super) panels: usize,
    point_stride: usize,
}

impl Tiles {
    pub(super) fn reshape(&mut self, shape: GridShape, grids: usize, channels: usize) {
        self.panels = channels.div_ceil(PANEL);
        // An odd stride keeps the points of a tile out of each other's cache sets.
        self.point_stride = (grids * shape.tiles() * self.panels) | 1;
        grow(&mut self.lines, shape.points() * self.point_stride);
    }

    pub(super) fn at(&self, point: usize) -> &[Line] {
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

pub(super) fn grow(lines: &mut Vec<Line>, length: usize) {
    if lines.len() < length {
        *lines = vec![Line::default(); length];
    }
}

/// Transforms the input grids.
pub(super) struct Enter<'a> {
    pub(super) shape: GridShape,
    pub(super) grids: &'a Matrix,
    pub(super) tiles: &'a mut Tiles,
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
pub(super) struct Activate<'a> {
    pub(super) shape: GridShape,
    pub(super) count: usize,
    pub(super) products: &'a [Line],
    pub(super) first_panel: usize,
    /// Of those panels alone.
    pub(super) bias: &'a [Line],
    pub(super) target: Target<'a>,
}

pub(super) enum Target<'a> {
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
