//! Chooses the points of one edge.

use glam::DVec3;

use super::sizes::SizeField;
use super::{MESHING_FAILED, Tolerance, check_triangle_count};
use crate::error::{Code, Error, Result};
use crate::kernel::mesh::{CurvePoint, Edge, Geometry};
use crate::mesh::angle_between;

/// Edges keep further within the tolerances than faces need, which leaves room for diagonals.
const DEFLECTION_SHARE: f64 = 0.6;
const ANGLE_SHARE: f64 = 2.0 / 3.0;
/// Samples are added until each piece between two is at most this share of a segment.
const PIECE: f64 = 0.5;
const MAX_HALVINGS: usize = 24;

/// A first look at all the edges.
pub(super) struct Survey {
    /// 0 for a degenerate edge.
    pub lengths: Vec<f64>,
    /// Of the box round the edges.
    pub diagonal: f64,
}

impl Survey {
    pub fn of(geometry: &Geometry) -> Result<Self> {
        let (mut low, mut high) = (DVec3::MAX, DVec3::MIN);
        let mut lengths = vec![0.0; geometry.edges.len()];
        for (index, edge) in geometry
            .edges
            .iter()
            .enumerate()
            .filter(|(_, edge)| !edge.degenerate)
        {
            if edge
                .vertices
                .iter()
                .any(|&vertex| vertex as usize >= geometry.vertices.len())
            {
                let detail =
                    format!("Edge {index} has no end. Trim the model, and export it again.");
                return Err(Error::new(MESHING_FAILED, detail));
            }
            let points = geometry.curve_points(index, &first_parameters(edge))?;
            lengths[index] = points
                .windows(2)
                .map(|pair| pair[0].position.distance(pair[1].position))
                .sum();
            for point in points {
                (low, high) = (low.min(point.position), high.max(point.position));
            }
        }
        let diagonal = low.distance(high);
        if !(1e-12..1e30).contains(&diagonal) {
            let detail = "The model has no finite size: its faces are unbounded or collapsed. Export it again.";
            return Err(Error::new(Code::NO_GEOMETRY, detail));
        }
        Ok(Self { lengths, diagonal })
    }
}

/// Enough samples that no bend of the curve falls between two.
fn first_parameters(edge: &Edge) -> Vec<f64> {
    let pieces = if edge.straight {
        1
    } else {
        (4 * edge.spans).clamp(16, 4096)
    };
    let [start, end] = edge.range;
    (0..=pieces)
        .map(|i| start + (end - start) * f64::from(i) / f64::from(pieces))
        .collect()
}

#[derive(Clone, Copy)]
struct Sample {
    parameter: f64,
    point: CurvePoint,
}

/// How many segments a piece of the curve needs.
#[derive(Clone, Copy)]
struct Need {
    for_shape: f64,
    for_size: f64,
}

impl Need {
    fn total(self) -> f64 {
        self.for_shape.max(self.for_size)
    }
}

pub(super) struct Divider<'a> {
    pub geometry: &'a Geometry,
    pub sizes: &'a SizeField,
    pub tolerance: Tolerance,
    pub edge: usize,
    pub length: f64,
}

impl Divider<'_> {
    /// About how many segments the edge needs, at little cost.
    pub fn estimate(&self) -> Result<f64> {
        let samples = self.sample(&first_parameters(&self.geometry.edges[self.edge]))?;
        let distances = distances(&samples);
        let largest_size = (0..=8)
            .map(|i| self.size_at(self.length * f64::from(i) / 8.0))
            .fold(0.0, f64::max);
        Ok(self
            .needs(&samples, &distances)
            .iter()
            .map(|need| need.for_shape)
            .sum::<f64>()
            .max(self.length / largest_size))
    }

    /// The parameters of the points, ends included, each with the size wanted there.
    pub fn divide(&self, fewest_segments: usize) -> Result<Vec<(f64, f64)>> {
        let samples = self.dense_samples()?;
        let distances = distances(&samples);
        let needs = self.needs(&samples, &distances);
        let total: f64 = needs.iter().map(|need| need.total()).sum();
        let for_shape: f64 = needs.iter().map(|need| need.for_shape).sum();
        // A tolerance is a bound, but a size is a target: take the count whose ratio to it is least.
        let nearest = if total * total > total.floor() * total.ceil() {
            total.ceil()
        } else {
            total.floor()
        };
        let count = ((for_shape - 0.01).ceil().max(nearest) as usize).max(fewest_segments);

        let weights: Vec<f64> = match total > 1e-6 {
            true => needs.iter().map(|need| need.total()).collect(),
            false => vec![1.0; needs.len()],
        };
        let places = self.within_deflection(&samples, equal_shares(&weights, count))?;
        let at =
            |values: &dyn Fn(usize) -> f64, place: f64| interpolate(values, place, samples.len());
        let point = |place| {
            (
                at(&|i| samples[i].parameter, place),
                self.size_at(at(&|i| distances[i], place)),
            )
        };
        Ok(places.into_iter().map(point).collect())
    }

    fn size_at(&self, distance: f64) -> f64 {
        self.sizes.along_edge(
            self.geometry,
            self.edge,
            distance.min(self.length),
            self.length,
        )
    }

    fn sample(&self, parameters: &[f64]) -> Result<Vec<Sample>> {
        let points = self.geometry.curve_points(self.edge, parameters)?;
        Ok(parameters
            .iter()
            .zip(points)
            .map(|(&parameter, point)| Sample { parameter, point })
            .collect())
    }

    fn dense_samples(&self) -> Result<Vec<Sample>> {
        let mut samples = self.sample(&first_parameters(&self.geometry.edges[self.edge]))?;
        for _ in 0..MAX_HALVINGS {
            let needs = self.needs(&samples, &distances(&samples));
            let coarse = samples
                .windows(2)
                .zip(needs)
                .filter(|(_, need)| need.total() > PIECE);
            let middles: Vec<_> = coarse
                .map(|(pair, _)| pair[0].parameter.midpoint(pair[1].parameter))
                .collect();
            if middles.is_empty() {
                break;
            }
            check_triangle_count(middles.len() as f64 * PIECE)?;
            samples.extend(self.sample(&middles)?);
            samples.sort_by(|a, b| a.parameter.total_cmp(&b.parameter));
        }
        Ok(samples)
    }

    fn needs(&self, samples: &[Sample], distances: &[f64]) -> Vec<Need> {
        let Tolerance {
            deflection,
            angle,
            detail,
        } = self.tolerance;
        // A kink turns within no length, and must not draw points to itself.
        let shortest = (self.length * angle / 16.0).min(detail / 2.0);
        let need = |(pair, distances): (&[Sample], &[f64])| {
            let length = distances[1] - distances[0];
            let turn = angle_between(pair[0].point.tangent, pair[1].point.tangent);
            let for_angle = (turn / (ANGLE_SHARE * angle)).min(length / shortest);
            let for_deflection = (length * turn / (8.0 * DEFLECTION_SHARE * deflection)).sqrt();
            let [start, end] = [distances[0], distances[1]].map(|distance| self.size_at(distance));
            Need {
                for_shape: for_angle.max(for_deflection),
                for_size: length * (1.0 / start + 1.0 / end) / 2.0,
            }
        };
        samples
            .windows(2)
            .zip(distances.windows(2))
            .map(need)
            .collect()
    }

    /// Adds the samples that lie too far from their segment, as at a kink.
    /// A place is a fractional index into `samples`.
    fn within_deflection(&self, samples: &[Sample], places: Vec<f64>) -> Result<Vec<f64>> {
        let parameter = |&place: &f64| interpolate(&|i| samples[i].parameter, place, samples.len());
        let points = self.sample(&places.iter().map(parameter).collect::<Vec<_>>())?;
        let mut pending: Vec<_> = places
            .into_iter()
            .zip(points.iter().map(|s| s.point.position))
            .rev()
            .collect();
        let mut done = Vec::new();
        while let Some((start, from)) = pending.pop() {
            let farthest = pending.last().and_then(|&(end, to)| {
                let between = start as usize + 1..end.ceil() as usize;
                let gaps =
                    between.map(|i| (i, distance_to_segment(samples[i].point.position, from, to)));
                gaps.max_by(|a, b| a.1.total_cmp(&b.1))
            });
            match farthest {
                Some((i, gap)) if gap > 1.1 * DEFLECTION_SHARE * self.tolerance.deflection => {
                    pending.extend([(i as f64, samples[i].point.position), (start, from)]);
                }
                _ => done.push(start),
            }
        }
        Ok(done)
    }
}

fn distances(samples: &[Sample]) -> Vec<f64> {
    let mut last = (0.0, samples[0].point.position);
    let advance = |sample: &Sample| {
        last = (
            last.0 + last.1.distance(sample.point.position),
            sample.point.position,
        );
        last.0
    };
    samples.iter().map(advance).collect()
}

/// The fractional indices that cut `weights` into `count` equal shares, both ends included.
fn equal_shares(weights: &[f64], count: usize) -> Vec<f64> {
    let share = weights.iter().sum::<f64>() / count as f64;
    let mut places = vec![0.0];
    let mut before = 0.0;
    for (index, &weight) in weights.iter().enumerate() {
        while places.len() < count && share * places.len() as f64 <= before + weight {
            places.push(index as f64 + (share * places.len() as f64 - before) / weight);
        }
        before += weight;
    }
    places.push(weights.len() as f64);
    places
}

fn interpolate(values: &dyn Fn(usize) -> f64, place: f64, count: usize) -> f64 {
    let index = (place as usize).min(count - 2);
    values(index) + (values(index + 1) - values(index)) * (place - index as f64)
}

pub(super) fn distance_to_segment(point: DVec3, from: DVec3, to: DVec3) -> f64 {
    let along = to - from;
    let share = (point - from).dot(along) / along.length_squared().max(f64::MIN_POSITIVE);
    point.distance(from + share.clamp(0.0, 1.0) * along)
}
