//! Uniform bicubic B-spline surfaces, fitted to points.

use std::f64::consts::TAU;

use glam::{DMat2, DVec2, DVec3};
use nalgebra::DMatrix;

use super::fit::Oriented;
use super::{
    Analytic, Chart, PointIndex, Probe, Profile, Spread, bounds, centroid, least, root_mean_square,
    thinned, widest_gap,
};

/// The share of each open direction that lies beyond the points, so that neighbours can cut the surface.
const MARGIN: f64 = 0.07;
/// Samples along each side of the table that starts a search for the nearest point.
const TABLE_SIDE: usize = 32;
const MOST_POINTS: usize = 4000;
const MOST_SPANS: usize = 14;

/// Both parameters run from 0 to 1.
#[derive(Debug)]
pub(crate) struct Spline {
    /// Whether it is periodic in u.
    pub closed: bool,
    spans: usize,
    /// Row by row in u.
    pub poles: Vec<DVec3>,
    table: PointIndex,
}

impl Spline {
    /// The number of poles in u and in v.
    pub fn pole_counts(&self) -> [usize; 2] {
        [
            if self.closed {
                self.spans
            } else {
                self.spans + 3
            },
            self.spans + 3,
        ]
    }

    /// Fits a sheet or a tube to points, whichever suits them. Other shapes come out with a large residual.
    pub fn through(samples: &[Oriented]) -> Option<Self> {
        let samples = thinned(samples, MOST_POINTS);
        let points: Vec<DVec3> = samples.iter().map(|sample| sample.0).collect();
        let (origin, shape) = (centroid(&points), Spread::of_points(&points));
        let normals = Spread::of_vectors(samples.iter().map(|sample| sample.1));
        let sheets = [shape.axes[0], normals.axes[2]].map(|normal| Analytic::plane(origin, normal));
        let tube = |axis| Analytic {
            origin,
            axis,
            profile: Profile::Cylinder { radius: 1.0 },
        };
        let tubes = [normals.axes[0], shape.axes[0], shape.axes[2]].map(tube);
        let few = thinned(&points, 600);
        let trial = |base: &Analytic| {
            let (places, closed) = unroll(base, &few);
            Self::solve(&few, &places, closed, 5).map_or(f64::INFINITY, |spline| spline.rms(&few))
        };
        let base = least(sheets.into_iter().chain(tubes), trial)?;
        let (places, closed) = unroll(&base, &points);
        Self::fit(&points, places, closed)
    }

    /// Fits a square grid of points, given row by row in u. A closed one does not repeat its first row.
    pub fn through_grid(grid: &[DVec3], closed: bool) -> Option<Self> {
        let side = grid.len().isqrt();
        let open = |index: usize| MARGIN + (1.0 - 2.0 * MARGIN) * index as f64 / (side - 1) as f64;
        let along_u = |index: usize| {
            if closed {
                index as f64 / side as f64
            } else {
                open(index)
            }
        };
        let places: Vec<DVec2> = (0..grid.len())
            .map(|index| DVec2::new(along_u(index / side), open(index % side)))
            .collect();
        Self::solve(grid, &places, closed, side / 2)
    }

    fn fit(points: &[DVec3], mut places: Vec<DVec2>, closed: bool) -> Option<Self> {
        let spans = (points.len().isqrt() / 4).clamp(if closed { 6 } else { 2 }, MOST_SPANS);
        let mut spline = Self::solve(points, &places, closed, spans)?;
        for _ in 0..2 {
            for (place, &point) in places.iter_mut().zip(points) {
                *place = spline.descend(point, *place);
            }
            spline = Self::solve(points, &places, closed, spans)?;
        }
        Some(spline)
    }

    /// Linear least squares, with a light penalty on bending that settles the poles far from any point.
    fn solve(points: &[DVec3], places: &[DVec2], closed: bool, spans: usize) -> Option<Self> {
        let mut spline = Self {
            closed,
            spans,
            poles: Vec::new(),
            table: PointIndex::new(&[]),
        };
        let [rows, columns] = spline.pole_counts();
        let mut matrix = DMatrix::<f64>::zeros(rows * columns, rows * columns);
        let mut right = DMatrix::<f64>::zeros(rows * columns, 3);
        let mut ask = |terms: &[(usize, f64)], value: DVec3| {
            for &(pole, weight) in terms {
                (0..3).for_each(|axis| right[(pole, axis)] += weight * value[axis]);
                terms.iter().for_each(|&(other, other_weight)| {
                    matrix[(other, pole)] += weight * other_weight
                });
            }
        };
        for (&point, &place) in points.iter().zip(places) {
            ask(
                &spline
                    .weights(place)
                    .map(|(pole, weights)| (pole, weights.x)),
                point,
            );
        }
        let stiffness = 0.003 * (points.len() as f64 / (rows * columns) as f64).sqrt();
        for (row, column) in (0..rows).flat_map(|row| (0..columns).map(move |column| (row, column)))
        {
            let term = |down: usize, across: usize, weight: f64| {
                (
                    (row + down) % rows * columns + column + across,
                    weight * stiffness,
                )
            };
            if closed || row + 2 < rows {
                ask(
                    &[term(0, 0, 1.0), term(1, 0, -2.0), term(2, 0, 1.0)],
                    DVec3::ZERO,
                );
            }
            if column + 2 < columns {
                ask(
                    &[term(0, 0, 1.0), term(0, 1, -2.0), term(0, 2, 1.0)],
                    DVec3::ZERO,
                );
            }
        }
        let solution = matrix.cholesky()?.solve(&right);
        spline.poles = solution
            .row_iter()
            .map(|row| DVec3::new(row[0], row[1], row[2]))
            .collect();
        if !spline.poles.iter().all(|pole| pole.is_finite()) {
            return None;
        }
        let table: Vec<DVec3> = (0..TABLE_SIDE * TABLE_SIDE)
            .map(|index| spline.point(table_place(index)))
            .collect();
        spline.table = PointIndex::new(&table);
        Some(spline)
    }

    /// The sixteen poles that act at a place, each with its weight and that weight's slopes in u and v.
    fn weights(&self, at: DVec2) -> [(usize, DVec3); 16] {
        let [rows, columns] = self.pole_counts();
        let u = if self.closed {
            at.x.rem_euclid(1.0)
        } else {
            at.x
        };
        let ((row, in_u), (column, in_v)) = (basis(u, self.spans), basis(at.y, self.spans));
        std::array::from_fn(|index| {
            let (a, b) = (in_u[index / 4], in_v[index % 4]);
            (
                (row + index / 4) % rows * columns + column + index % 4,
                DVec3::new(a.x * b.x, a.y * b.x, a.x * b.y),
            )
        })
    }

    /// The point and its derivatives in u and v.
    fn jet(&self, at: DVec2) -> [DVec3; 3] {
        self.weights(at)
            .iter()
            .fold([DVec3::ZERO; 3], |[point, du, dv], &(pole, weight)| {
                let pole = self.poles[pole];
                [
                    point + weight.x * pole,
                    du + weight.y * pole,
                    dv + weight.z * pole,
                ]
            })
    }

    pub fn point(&self, at: DVec2) -> DVec3 {
        self.jet(at)[0]
    }

    /// The parameters of the nearest point.
    pub fn parameters(&self, point: DVec3) -> DVec2 {
        self.descend(point, table_place(self.table.nearest(point).unwrap_or(0)))
    }

    fn descend(&self, point: DVec3, mut at: DVec2) -> DVec2 {
        for _ in 0..8 {
            let [here, du, dv] = self.jet(at);
            let metric = DMat2::from_cols_array(&[du.dot(du), du.dot(dv), du.dot(dv), dv.dot(dv)]);
            if metric.determinant() < 1e-24 {
                break;
            }
            let step = metric.inverse() * DVec2::new(du.dot(point - here), dv.dot(point - here));
            let next = at + step.clamp_length_max(0.1);
            at = DVec2::new(
                if self.closed {
                    next.x.rem_euclid(1.0)
                } else {
                    next.x.clamp(0.0, 1.0)
                },
                next.y.clamp(0.0, 1.0),
            );
            if step.length() < 1e-7 {
                break;
            }
        }
        at
    }

    /// Beyond its edge the surface is taken to go on along its tangent plane.
    pub fn probe(&self, point: DVec3) -> Probe {
        let [here, du, dv] = self.jet(self.parameters(point));
        let normal = du.cross(dv).normalize_or(DVec3::Z);
        Probe {
            distance: (point - here).dot(normal),
            normal,
        }
    }

    fn rms(&self, points: &[DVec3]) -> f64 {
        root_mean_square(
            points
                .iter()
                .map(|&point| self.point(self.parameters(point)).distance(point)),
        )
    }
}

fn table_place(index: usize) -> DVec2 {
    DVec2::new(
        (index / TABLE_SIDE) as f64 + 0.5,
        (index % TABLE_SIDE) as f64 + 0.5,
    ) / TABLE_SIDE as f64
}

/// The first pole that acts at `t`, and the value and slope of each of the four basis functions.
fn basis(t: f64, spans: usize) -> (usize, [DVec2; 4]) {
    let scaled = t * spans as f64;
    let span = (scaled as usize).min(spans - 1);
    let rising = scaled - span as f64;
    let outer = |s: f64| DVec2::new(s * s * s / 6.0, s * s / 2.0);
    let inner = |s: f64| DVec2::new(2.0 / 3.0 - s * s + s * s * s / 2.0, 1.5 * s * s - 2.0 * s);
    let (forwards, backwards) = (
        DVec2::new(1.0, spans as f64),
        DVec2::new(1.0, -(spans as f64)),
    );
    (
        span,
        [
            outer(1.0 - rising) * backwards,
            inner(rising) * forwards,
            inner(1.0 - rising) * backwards,
            outer(rising) * forwards,
        ],
    )
}

/// Parameters for points from their places on a plane or a cylinder, and whether they go right round it.
fn unroll(base: &Analytic, points: &[DVec3]) -> (Vec<DVec2>, bool) {
    let mut chart = Chart::new((*base).into());
    let lengthwise = Spread::of_points(points).axes[2].reject_from_normalized(base.axis);
    chart.reference = if lengthwise.length() > 0.1 {
        lengthwise.normalize()
    } else {
        chart.reference
    };
    let mut places: Vec<DVec2> = points
        .iter()
        .map(|&point| chart.parameters(point))
        .collect();
    let mut closed = false;
    if base.profile != Profile::Plane {
        let (start, width) = widest_gap(places.iter().map(|place| place.x), TAU);
        closed = width < 0.35;
        places
            .iter_mut()
            .for_each(|place| place.x = (place.x - start - width / 2.0).rem_euclid(TAU) / TAU);
    }
    let (low, high) = bounds(places.iter().map(|place| place.extend(0.0)));
    for place in &mut places {
        let inset = MARGIN
            + (1.0 - 2.0 * MARGIN) * (*place - low.truncate())
                / (high - low).truncate().max(DVec2::splat(1e-12));
        *place = DVec2::new(if closed { place.x } else { inset.x }, inset.y);
    }
    (places, closed)
}
