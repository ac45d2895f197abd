//! What can be told of a cloud from each point's neighbours: spacing, noise and normals.

use std::f64::consts::PI;

use glam::DVec3;

use crate::complex::geometry::fit::{self, Oriented};
use crate::complex::geometry::{PointIndex, Spread, centroid, quantile, thinned};
use crate::error::Result;
use crate::job::Context;

const NEIGHBOURS: usize = 16;
/// The neighbours that a point's own plane is fitted to.
const PLANE_NEIGHBOURS: usize = 11;
/// Even a clean cloud is often drawn from a mesh, whose triangles cut across the curved faces.
pub(super) const LEAST_TOLERANCE: f64 = 1e-3;

/// A point's normal, which may face either way.
#[derive(Clone, Copy)]
pub(super) struct Normal {
    pub direction: DVec3,
    /// How far the points that gave it are from their plane.
    pub scatter: f64,
    /// False near an edge or a tight bend, where an estimate says little.
    pub is_reliable: bool,
}

pub(super) struct Cloud {
    pub points: Vec<DVec3>,
    /// Nearest first, without the point itself.
    pub neighbours: Vec<[u32; NEIGHBOURS]>,
    pub normals: Vec<Normal>,
    pub normals_are_given: bool,
    /// The side of the square that each point has to itself.
    pub spacing: f64,
    /// The standard deviation of the points about their surfaces.
    pub noise: f64,
    /// How far a point may lie from its surface.
    pub tolerance: f64,
}

/// Some points of a cloud, with normals that owe nothing to the others.
pub(super) struct Subset<'a> {
    cloud: &'a Cloud,
    members: &'a [usize],
    pub normals: Vec<Normal>,
}

impl Subset<'_> {
    pub fn oriented(&self) -> Vec<Oriented> {
        self.members
            .iter()
            .zip(&self.normals)
            .map(|(&point, normal)| (self.cloud.points[point], normal.direction))
            .collect()
    }
}

impl Cloud {
    /// The points are distinct, and more than a point has neighbours.
    pub fn new(
        points: Vec<DVec3>,
        normals: Option<Vec<DVec3>>,
        tolerance: Option<f64>,
        context: &Context,
    ) -> Result<Self> {
        let index = PointIndex::new(&points);
        let mut neighbours = Vec::with_capacity(points.len());
        for &point in &points {
            context.check()?;
            let mut outwards = index.outwards(point).skip(1);
            neighbours.push(std::array::from_fn(|_| outwards.next().unwrap_or(0) as u32));
        }
        let mut cloud = Self {
            points,
            neighbours,
            normals: Vec::new(),
            normals_are_given: false,
            spacing: 0.0,
            noise: 0.0,
            tolerance: 0.0,
        };
        let all: Vec<usize> = (0..cloud.points.len()).collect();
        cloud.spacing = cloud.spacing_of(&all);
        // Neighbourhoods that straddle an edge are rougher, so a low quantile stands for the median of the rest.
        let roughness = thinned(&all, 2000).into_iter().map(|point| {
            fit::roughness(
                &cloud.positions(&cloud.around(point).chain([point]).collect::<Vec<_>>()),
            )
        });
        cloud.noise = quantile(roughness.collect(), 0.3) / 0.92;
        cloud.tolerance = tolerance.unwrap_or((3.0 * cloud.noise).max(LEAST_TOLERANCE));
        let nearest: Vec<Vec<usize>> = all
            .iter()
            .map(|&point| {
                [point]
                    .into_iter()
                    .chain(cloud.around(point).take(PLANE_NEIGHBOURS))
                    .collect()
            })
            .collect();
        cloud.normals = estimate_normals(&cloud.points, &nearest, cloud.tolerance);
        if let Some(given) = normals {
            cloud.adopt_normals(&given, context);
        }
        Ok(cloud)
    }

    fn adopt_normals(&mut self, given: &[DVec3], context: &Context) {
        let agreement = self
            .normals
            .iter()
            .zip(given)
            .map(|(estimate, given)| estimate.direction.dot(*given).abs());
        if quantile(agreement.collect(), 0.6) < 15_f64.to_radians().cos()
            && self.noise < 0.3 * self.spacing
        {
            context.warn("The file's normals do not stand square to its points, so normals were estimated instead.");
            return;
        }
        self.normals_are_given = true;
        for (normal, &direction) in self
            .normals
            .iter_mut()
            .zip(given)
            .filter(|(_, given)| **given != DVec3::ZERO)
        {
            *normal = Normal {
                direction,
                is_reliable: true,
                ..*normal
            };
        }
    }

    pub fn around(&self, point: usize) -> impl Iterator<Item = usize> + use<> {
        self.neighbours[point]
            .into_iter()
            .map(|neighbour| neighbour as usize)
    }

    pub fn positions(&self, members: &[usize]) -> Vec<DVec3> {
        members.iter().map(|&point| self.points[point]).collect()
    }

    pub fn spacing_of(&self, members: &[usize]) -> f64 {
        let reach = |&point: &usize| {
            self.points[point]
                .distance(self.points[self.neighbours[point][NEIGHBOURS - 1] as usize])
        };
        quantile(members.iter().map(reach).collect(), 0.5) * (PI / NEIGHBOURS as f64).sqrt()
    }

    /// The scatter that a right surface leaves.
    pub fn sigma(&self) -> f64 {
        self.tolerance / 3.0
    }

    /// Once the large faces are gone, a narrow one shows its own normal.
    pub fn among<'a>(&'a self, members: &'a [usize]) -> Subset<'a> {
        if self.normals_are_given || members.len() == self.points.len() {
            return Subset {
                cloud: self,
                members,
                normals: members.iter().map(|&point| self.normals[point]).collect(),
            };
        }
        let points = self.positions(members);
        let index = PointIndex::new(&points);
        let nearest = |&point: &DVec3| {
            let near = index.outwards(point).take(PLANE_NEIGHBOURS + 1);
            near.take_while(|&other| points[other].distance(point) < 4.0 * self.spacing)
                .collect()
        };
        let nearest: Vec<Vec<usize>> = points.iter().map(nearest).collect();
        Subset {
            cloud: self,
            members,
            normals: estimate_normals(&points, &nearest, self.tolerance),
        }
    }
}

/// Each point takes the plane of its own neighbourhood. One near an edge borrows that of a neighbour
/// farther in, if it lies on it.
fn estimate_normals(points: &[DVec3], nearest: &[Vec<usize>], tolerance: f64) -> Vec<Normal> {
    let plane = |members: &Vec<usize>| {
        let around: Vec<DVec3> = members.iter().map(|&point| points[point]).collect();
        let spread = Spread::of_points(&around);
        let variance = if around.len() < 6 {
            1.0
        } else {
            spread.values[0] * around.len() as f64 / (around.len() - 3) as f64
        };
        (centroid(&around), spread.axes[0], variance)
    };
    let planes: Vec<(DVec3, DVec3, f64)> = nearest.iter().map(plane).collect();
    let normal = |(point, members): (usize, &Vec<usize>)| {
        let (_, mut direction, own) = planes[point];
        let mut variance = own;
        for &(centre, other, scatter) in members.iter().map(|&neighbour| &planes[neighbour]) {
            let borrowed = scatter + 0.5 * other.dot(points[point] - centre).powi(2);
            if borrowed < variance.min(0.5 * own) {
                (direction, variance) = (other, borrowed);
            }
        }
        Normal {
            direction,
            scatter: own.sqrt(),
            is_reliable: own.sqrt() < 0.45 * tolerance,
        }
    };
    nearest.iter().enumerate().map(normal).collect()
}
