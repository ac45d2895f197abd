//! Winograd's F(5, 3) on grids with ten samples a side.
//!
//! A side is two tiles of five outputs. Each tile is evaluated at seven points (±1, ±2, ±½ and
//! infinity), where a three-tap convolution is a plain product. That takes 14 multiplications for
//! a curve instead of 30, and 196 for a surface instead of 900.

// Index loops unroll fully, and closures might not get the caller's instruction set.
#![expect(clippy::needless_range_loop)]

use pulp::Simd;

const SIDE: usize = 10;
const TILE: usize = 5;
const POINTS: usize = 7;
/// Samples in the largest grid.
pub(super) const MOST_SAMPLES: usize = SIDE * SIDE;

/// For each pair of points ±p: p, a and b, where x⁴ + a x² + b vanishes at the other two pairs.
const PAIRS: [[f32; 3]; 3] = [[1.0, -4.25, 1.0], [2.0, -1.25, 0.25], [0.5, -5.0, 4.0]];
/// x⁶ − c x⁴ + c x² − 1 vanishes at all six finite points.
const ALL_POINTS: f32 = 5.25;

/// The samples of one entity.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum GridShape {
    /// 10 samples.
    Curve,
    /// 10 × 10 samples.
    Surface,
}

/// Where one vector of channels of one grid lies in a buffer of transformed tiles.
#[derive(Clone, Copy)]
pub(super) struct Place {
    pub(super) start: usize,
    pub(super) point_stride: usize,
    pub(super) tile_stride: usize,
}

impl Place {
    /// `row` and `column` each count the points of a side's first tile, then of its second.
    #[inline(always)]
    fn index(self, row: usize, column: usize) -> usize {
        let point = row % POINTS * POINTS + column % POINTS;
        let tile = row / POINTS * 2 + column / POINTS;
        self.start + point * self.point_stride + tile * self.tile_stride
    }
}

impl GridShape {
    pub(super) fn axes(self) -> usize {
        match self {
            Self::Curve => 1,
            Self::Surface => 2,
        }
    }

    pub(crate) fn samples(self) -> usize {
        SIDE.pow(self.axes() as u32)
    }

    pub(super) fn taps(self) -> usize {
        3usize.pow(self.axes() as u32)
    }

    pub(super) fn tiles(self) -> usize {
        1 << self.axes()
    }

    pub(super) fn points(self) -> usize {
        POINTS.pow(self.axes() as u32)
    }

    /// How much each tap of a filter counts at one point.
    pub(super) fn tap_factors(self, point: usize) -> Vec<f64> {
        let along = side_factors(point % POINTS);
        match self {
            Self::Curve => along.to_vec(),
            Self::Surface => (side_factors(point / POINTS).iter())
                .flat_map(|across| along.map(|along| across * along))
                .collect(),
        }
    }

    /// Writes the transformed tiles of `grid` to their `place`.
    #[inline(always)]
    pub(super) fn transform<S: Simd>(
        self,
        simd: S,
        grid: &[S::f32s; MOST_SAMPLES],
        halfway: &mut Halfway<S>,
        tiles: &mut [S::f32s],
        place: Place,
    ) {
        let rows = grid.as_chunks::<SIDE>().0;
        if self == Self::Curve {
            let points = evaluate_side(simd, &rows[0]);
            for column in 0..2 * POINTS {
                tiles[place.index(0, column)] = points[column];
            }
            return;
        }
        for row in 0..SIDE {
            let points = evaluate_side(simd, &rows[row]);
            for column in 0..2 * POINTS {
                halfway[column][row] = points[column];
            }
        }
        for column in 0..2 * POINTS {
            let points = evaluate_side(simd, &halfway[column]);
            for row in 0..2 * POINTS {
                tiles[place.index(row, column)] = points[row];
            }
        }
    }

    /// Turns the products at `place` back into the samples of `grid`.
    #[inline(always)]
    pub(super) fn restore<S: Simd>(
        self,
        simd: S,
        products: &[S::f32s],
        place: Place,
        halfway: &mut Halfway<S>,
        grid: &mut [S::f32s; MOST_SAMPLES],
    ) {
        let rows = grid.as_chunks_mut::<SIDE>().0;
        let mut points = [simd.splat_f32s(0.0); 2 * POINTS];
        if self == Self::Curve {
            for column in 0..2 * POINTS {
                points[column] = products[place.index(0, column)];
            }
            rows[0] = combine_side(simd, &points);
            return;
        }
        for column in 0..2 * POINTS {
            for row in 0..2 * POINTS {
                points[row] = products[place.index(row, column)];
            }
            halfway[column] = combine_side(simd, &points);
        }
        for row in 0..SIDE {
            for column in 0..2 * POINTS {
                points[column] = halfway[column][row];
            }
            rows[row] = combine_side(simd, &points);
        }
    }
}

/// A surface grid transformed along one axis only.
pub(super) type Halfway<S> = [[<S as Simd>::f32s; SIDE]; 2 * POINTS];

/// The filter's polynomial at a point, over the Lagrange denominator of that point.
fn side_factors(point: usize) -> [f64; 3] {
    let Some(pair) = PAIRS.get(point / 2) else {
        return [0.0, 0.0, 1.0];
    };
    let [p, a, b] = pair.map(f64::from);
    let p = if point.is_multiple_of(2) { p } else { -p };
    let denominator = 2.0 * p * (p.powi(4) + a * p * p + b);
    [1.0, p, p * p].map(|power| power / denominator)
}

#[inline(always)]
fn evaluate_side<S: Simd>(simd: S, samples: &[S::f32s; SIDE]) -> [S::f32s; 2 * POINTS] {
    let zero = simd.splat_f32s(0.0);
    let mut padded = [zero; SIDE + 2];
    padded[1..=SIDE].copy_from_slice(samples);
    let mut points = [zero; 2 * POINTS];
    for tile in 0..2 {
        let (d, points) = (&padded[tile * TILE..], &mut points[tile * POINTS..]);
        for pair in 0..PAIRS.len() {
            let [p, a, b] = PAIRS[pair];
            let even = add_scaled(simd, add_scaled(simd, d[4], a, d[2]), b, d[0]);
            let odd = add_scaled(simd, add_scaled(simd, d[5], a, d[3]), b, d[1]);
            points[2 * pair] = add_scaled(simd, odd, p, even);
            points[2 * pair + 1] = add_scaled(simd, odd, -p, even);
        }
        let (outer, inner) = (simd.sub_f32s(d[6], d[0]), simd.sub_f32s(d[2], d[4]));
        points[POINTS - 1] = add_scaled(simd, outer, ALL_POINTS, inner);
    }
    points
}

/// Output `i` of a tile is the sum of pⁱ × product over the points; infinity joins the last.
#[inline(always)]
fn combine_side<S: Simd>(simd: S, products: &[S::f32s; 2 * POINTS]) -> [S::f32s; SIDE] {
    let mut samples = [simd.splat_f32s(0.0); SIDE];
    for tile in 0..2 {
        let (m, samples) = (&products[tile * POINTS..], &mut samples[tile * TILE..]);
        let even = [
            simd.add_f32s(m[0], m[1]),
            simd.add_f32s(m[2], m[3]),
            simd.add_f32s(m[4], m[5]),
        ];
        let odd = [
            simd.sub_f32s(m[0], m[1]),
            simd.sub_f32s(m[2], m[3]),
            simd.sub_f32s(m[4], m[5]),
        ];
        for output in 0..TILE {
            let [one, two, half] = if output % 2 == 0 { even } else { odd };
            let power = (1 << output) as f32;
            samples[output] =
                add_scaled(simd, add_scaled(simd, one, power, two), 1.0 / power, half);
        }
        samples[TILE - 1] = simd.add_f32s(samples[TILE - 1], m[POINTS - 1]);
    }
    samples
}

#[inline(always)]
fn add_scaled<S: Simd>(simd: S, sum: S::f32s, factor: f32, value: S::f32s) -> S::f32s {
    simd.mul_add_e_f32s(simd.splat_f32s(factor), value, sum)
}
