//! The numbers that describe regions and links. All are near the range −1 to 1, and none changes
//! under rotation, mirroring, shift or scale.

use std::f64::consts::{PI, TAU};

use glam::DVec3;

use super::body::Body;
use super::outline::{Chain, Outline, Region};
use super::relations::{Relation, lateral_gap};
use crate::brep::{EdgePoint, Surface};
use crate::disjoint_sets::DisjointSets;

pub(super) const REGION_COLUMNS: usize = 36;
const PAIR_COLUMNS: usize = 4;
const RELATION_COLUMNS: usize = 7;
const BOUNDARY_COLUMNS: usize = 16;
const SIDE_COLUMNS: usize = 33;
pub(super) const LINK_COLUMNS: usize =
    PAIR_COLUMNS + RELATION_COLUMNS + BOUNDARY_COLUMNS + 2 * SIDE_COLUMNS;

/// The cosine of 5°, within which an edge is smooth.
const SMOOTH: f64 = 0.9962;

pub(super) struct Describer<'a> {
    outline: &'a Outline,
    bodies: &'a [Body],
    /// For each region, the sorted surfaces that it touches. A surface is named by a region on it.
    touched_surfaces: Vec<Vec<usize>>,
    /// For each chain, the columns that depend on its own region.
    sides: Vec<Vec<f64>>,
}

impl<'a> Describer<'a> {
    pub fn new(
        outline: &'a Outline,
        bodies: &'a [Body],
        relations: &[Vec<(usize, Relation)>],
    ) -> Self {
        let mut surfaces = DisjointSets::new(outline.regions.len());
        for (own, related) in relations.iter().enumerate() {
            let same = related
                .iter()
                .filter(|(_, relation)| *relation == Relation::SameSurface);
            same.for_each(|&(other, _)| surfaces.join(own, other));
        }
        let touched = |region: &Region| {
            let mut touched: Vec<_> = outline.chains[region.chains.clone()]
                .iter()
                .map(|chain| surfaces.root(chain.other))
                .collect();
            touched.sort_unstable();
            touched.dedup();
            touched
        };
        let touched_surfaces = outline.regions.iter().map(touched).collect();
        let mut describer = Self {
            outline,
            bodies,
            touched_surfaces,
            sides: Vec::new(),
        };
        describer.sides = outline
            .chains
            .chunk_by(|a, b| a.ring == b.ring)
            .flat_map(|ring| describer.ring_sides(ring))
            .collect();
        describer
    }

    pub fn region(&self, index: usize) -> [f32; REGION_COLUMNS] {
        let region = &self.outline.regions[index];
        let (chains, sided, unit) = (
            &self.outline.chains[region.chains.clone()],
            region.sided,
            region.unit,
        );
        let mut row = vec![0.0; 6];
        row[match sided.surface {
            Surface::Plane { .. } => 0,
            Surface::Cylinder { .. } => 1,
            Surface::Cone { .. } => 2,
            Surface::Sphere { .. } => 3,
            Surface::Torus { .. } => 4,
            Surface::Spline { .. } | Surface::Other => 5,
        }] = 1.0;
        let rings = chains.chunk_by(|a, b| a.ring == b.ring).count() as f64;
        row.extend([
            sided.hollow.into(),
            log_ratio(region.area.sqrt(), unit),
            log_ratio(region.perimeter, 4.0 * unit),
            log_ratio(region.perimeter, 4.0 * region.area.sqrt()) * 2.0,
            // 1 for a plane, and 0 for a whole cylinder.
            (vector_area(chains, region.centre).length() / region.area).min(1.0),
            log_ratio(1.0 + chains.len() as f64, 5.0) * 2.0,
            log_ratio(rings.max(1.0), 1.0) * 2.0,
        ]);
        row.extend([3, 4].map(|count| f64::from(chains.len() == count)));
        row.extend(convexity_of(chains, |chain| {
            chain.length / region.perimeter
        }));
        row.extend(convexity_of(chains, |_| 1.0).map(|count| count / (count + 3.0)));
        row.extend(self.curvature(region));
        let (body, direction) = (
            &self.bodies[region.body],
            sided.normal().or(sided.axis().map(|axis| axis.direction)),
        );
        let alignment = direction
            .map(|direction| body.alignment(direction))
            .unwrap_or_default();
        row.extend([
            alignment.capped,
            alignment.walled,
            alignment.cylinders.sqrt(),
            alignment.turned.sqrt(),
        ]);
        row.extend([
            alignment.swept(),
            1.0 - squash((body.most_swept - alignment.swept()).max(0.0), 0.05),
        ]);
        row.push(log_ratio(body.regions.len() as f64, 25.0));
        // The gaps between the region and the body's two ends along that direction, and the body's length.
        let (own, whole) = direction
            .map(|along| {
                (
                    region.extent.reach(region.centre, along),
                    body.extent.reach(region.centre, along),
                )
            })
            .unwrap_or_default();
        row.extend(sorted(
            [0, 1].map(|end| squash((whole[end] - own[end]).max(0.0), 0.1 * unit)),
        ));
        row.push(squash(whole[0] + whole[1], unit));
        finish(row)
    }

    /// Radius, length along the axis, the share of a whole turn, a cone's angle and a torus's slimness.
    fn curvature(&self, region: &Region) -> [f64; 5] {
        let radius = region.sided.radius();
        let length = region.sided.axis().map(|axis| {
            region
                .extent
                .reach(region.centre, axis.direction)
                .iter()
                .sum::<f64>()
        });
        let mut row = [
            radius.map_or(0.0, |radius| log_ratio(radius, 0.2 * region.unit)),
            0.0,
            0.0,
            0.0,
            0.0,
        ];
        match (region.sided.surface, length) {
            (Surface::Cylinder { radius, .. }, Some(length)) => {
                row[1] = log_ratio(length, radius);
                row[2] = (region.area / (TAU * radius * length)).min(1.0);
            }
            (Surface::Cone { half_angle, .. }, _) => row[3] = half_angle / PI * 2.0,
            (
                Surface::Torus {
                    major_radius,
                    minor_radius,
                    ..
                },
                _,
            ) => row[4] = squash(minor_radius, major_radius),
            _ => {}
        }
        row
    }

    pub fn boundary_link(&self, index: usize) -> [f32; LINK_COLUMNS] {
        let chain = &self.outline.chains[index];
        let (region, (start, end)) = (
            &self.outline.regions[chain.own],
            (chain.start(), chain.end()),
        );
        let (body, unit) = (&self.bodies[region.body], region.unit);
        let mut row = self.pair(chain.own, chain.other).to_vec();
        row.extend([0.0; RELATION_COLUMNS]);
        let [cosine, sine, cosine_squared] = chain.mean(|point| {
            [
                dihedral(point)[0],
                dihedral(point)[1],
                dihedral(point)[0].powi(2),
            ]
        });
        let chord = end.position - start.position;
        row.extend(chain.mean(convexity));
        row.extend([
            cosine,
            sine,
            squash((cosine_squared - cosine * cosine).max(0.0), 0.02),
            1.0 - squash(cosine.abs(), 0.03),
        ]);
        row.extend([
            log_ratio(chain.length, 0.5 * unit),
            chain.is_closed().into(),
            chord.length() / chain.length,
        ]);
        let is_straight = chord.length() > 0.9999 * chain.length;
        let alignment = if is_straight {
            body.alignment(chord.normalize())
        } else {
            Default::default()
        };
        row.extend([alignment.capped, alignment.swept()]);
        let gaps = beyond_ends(chain, |point, direction| {
            body.extent.reach(point, direction)
        });
        row.extend(gaps.into_iter().flat_map(|gap| near_and_far(gap, unit)));
        row.extend(self.sides[index].iter().chain(&self.sides[chain.mate]));
        finish(row)
    }

    pub fn distant_link(
        &self,
        own: usize,
        other: usize,
        relation: Relation,
    ) -> [f32; LINK_COLUMNS] {
        let (a, b) = (&self.outline.regions[own], &self.outline.regions[other]);
        let (gap, size) = (lateral_gap(a, b), (a.area + b.area).sqrt());
        let ahead = a
            .sided
            .normal()
            .map(|normal| normal.dot(b.centre - a.centre))
            .filter(|_| relation == Relation::Facing);
        let radii = a.sided.radius().zip(b.sided.radius());
        let mut row = self.pair(own, other).to_vec();
        row.extend(
            [Relation::SameSurface, Relation::Coaxial, Relation::Facing]
                .map(|kind| f64::from(kind == relation)),
        );
        row.extend([
            squash(gap, 0.3 * a.unit),
            squash(gap, size),
            ahead.map_or(0.0, |width| log_ratio(width, size)),
        ]);
        row.push(radii.map_or(0.0, |(own, other)| log_ratio(other, own)));
        row.resize(LINK_COLUMNS, 0.0);
        finish(row)
    }

    /// How two regions compare, and how many surfaces they both touch.
    fn pair(&self, own: usize, other: usize) -> [f64; PAIR_COLUMNS] {
        let (a, b) = (&self.outline.regions[own], &self.outline.regions[other]);
        let (mine, theirs) = (&self.touched_surfaces[own], &self.touched_surfaces[other]);
        let (few, many) = if mine.len() < theirs.len() {
            (mine, theirs)
        } else {
            (theirs, mine)
        };
        let shared = few
            .iter()
            .filter(|surface| many.binary_search(surface).is_ok())
            .count() as f64;
        [
            log_ratio(b.area.sqrt(), a.area.sqrt()),
            squash(a.centre.distance(b.centre), a.unit),
            squash(shared, 2.0),
            shared / mine.len().max(1) as f64,
        ]
    }

    fn ring_sides(&self, ring: &[Chain]) -> Vec<Vec<f64>> {
        let region = &self.outline.regions[ring[0].own];
        let length: f64 = ring.iter().map(|chain| chain.length).sum();
        let is_inner = region
            .sided
            .normal()
            .is_some_and(|normal| vector_area(ring, region.centre).dot(normal) < 0.0);
        let [concave, convex, _] = convexity_of(ring, |chain| chain.length / length);
        let side = |(position, chain): (usize, &Chain)| {
            let mut row = vec![
                is_inner.into(),
                length / region.perimeter,
                concave,
                convex,
                3.0 / (ring.len() as f64 + 2.0),
            ];
            row.push((chain.length / length).sqrt());
            row.extend(turning(chain));
            row.extend(corners(
                &ring[(position + ring.len() - 1) % ring.len()],
                chain,
                &ring[(position + 1) % ring.len()],
            ));
            row.extend(reaches(chain, region, &self.bodies[region.body]));
            row
        };
        ring.iter().enumerate().map(side).collect()
    }
}

/// How far the chain turns within its face, and how far it bends with the face, in whole turns.
fn turning(chain: &Chain) -> [f64; 2] {
    let mut turns = [0.0; 2];
    for pair in chain.stations.windows(2) {
        let (a, b) = (pair[0].0, pair[1].0);
        let (axis, normal) = (
            a.tangent.cross(b.tangent),
            (a.left + b.left).normalize_or_zero(),
        );
        turns[0] += axis.dot(normal).atan2(a.tangent.dot(b.tangent)) / TAU;
        turns[1] += (b.tangent - a.tangent).dot(normal) / TAU;
    }
    turns.map(|turn| squash(turn, 0.5) * 1.5)
}

/// The corners at a chain's ends and the edges that leave them, as means and differences, which
/// mirroring leaves alone.
fn corners(before: &Chain, chain: &Chain, after: &Chain) -> [f64; 11] {
    if chain.is_closed() {
        return [0.0; 11];
    }
    let corner = |arriving: EdgePoint, leaving: EdgePoint, neighbour: &Chain, beside: EdgePoint| {
        let [cosine, sine] = dihedral(&beside);
        let turn = arriving.tangent.cross(leaving.tangent).dot(leaving.left);
        [
            arriving.tangent.dot(leaving.tangent),
            turn,
            cosine,
            sine,
            log_ratio(neighbour.length, chain.length),
        ]
    };
    let first = corner(before.end(), chain.start(), before, before.end());
    let last = corner(chain.end(), after.start(), after, after.start());
    std::array::from_fn(|column| match column {
        0..5 => (first[column] + last[column]) / 2.0,
        5..10 => (first[column - 5] - last[column - 5]).abs() / 2.0,
        _ => before.end().right.dot(after.start().right),
    })
}

/// How far the region and the body reach from a chain, along the axes of its moving frame.
fn reaches(chain: &Chain, region: &Region, body: &Body) -> Vec<f64> {
    let [
        behind,
        depth,
        below,
        above,
        body_behind,
        body_ahead,
        thickness,
        clearance,
    ] = chain.mean(|point| {
        let inward = point.left.cross(point.tangent);
        let axes = [
            (&region.extent, inward),
            (&region.extent, point.left),
            (&body.extent, inward),
            (&body.extent, point.left),
        ];
        bytemuck::cast(axes.map(|(extent, direction)| extent.reach(point.position, direction)))
    });
    let (size, unit) = (region.area.sqrt(), region.unit);
    let mut row = vec![
        squash(depth, 0.3 * unit),
        log_ratio(depth.max(0.01 * size), chain.length),
        squash(behind, 0.3 * size),
    ];
    row.extend([
        squash(above, 0.3 * size) - squash(below, 0.3 * size),
        squash(thickness, 0.5 * unit),
    ]);
    row.extend(
        beyond_ends(chain, |point, direction| {
            region.extent.reach(point, direction)
        })
        .map(|overhang| squash(overhang, 0.3 * size)),
    );
    row.extend(
        [clearance, (body_ahead - depth).max(0.0), body_behind]
            .into_iter()
            .flat_map(|gap| near_and_far(gap, unit)),
    );
    row.push(squash(clearance, size));
    row
}

/// How far something reaches past each end of an open chain, the lesser first.
fn beyond_ends(chain: &Chain, reach: impl Fn(DVec3, DVec3) -> [f64; 2]) -> [f64; 2] {
    if chain.is_closed() {
        return [0.0; 2];
    }
    let (start, end) = (chain.start(), chain.end());
    sorted([
        reach(start.position, start.tangent)[0],
        reach(end.position, end.tangent)[1],
    ])
}

/// The cosine and sine of the angle between the normals. The sine is positive on a convex edge.
fn dihedral(point: &EdgePoint) -> [f64; 2] {
    [
        point.left.dot(point.right),
        point.left.cross(point.right).dot(point.tangent),
    ]
}

/// One of concave, convex and smooth is 1.
fn convexity(point: &EdgePoint) -> [f64; 3] {
    let [cosine, sine] = dihedral(point);
    [
        cosine <= SMOOTH && sine < -1e-6,
        cosine <= SMOOTH && sine >= -1e-6,
        cosine > SMOOTH,
    ]
    .map(f64::from)
}

fn convexity_of(chains: &[Chain], weight: impl Fn(&Chain) -> f64) -> [f64; 3] {
    chains
        .iter()
        .map(|chain| DVec3::from(chain.mean(convexity)) * weight(chain))
        .sum::<DVec3>()
        .into()
}

/// The integral of the normal over what closed chains bound.
fn vector_area(chains: &[Chain], origin: DVec3) -> DVec3 {
    let segments = chains.iter().flat_map(|chain| chain.stations.windows(2));
    segments
        .map(|pair| (pair[0].0.position - origin).cross(pair[1].0.position - origin) / 2.0)
        .sum()
}

/// Maps any number into −1 to 1, with `half` going to a half.
fn squash(value: f64, half: f64) -> f64 {
    value / (value.abs() + half)
}

/// Whether there is a gap at all, and how wide it is.
fn near_and_far(gap: f64, unit: f64) -> [f64; 2] {
    [squash(gap, 0.02 * unit), squash(gap, 0.5 * unit)]
}

fn log_ratio(value: f64, reference: f64) -> f64 {
    (value / reference).ln().clamp(-6.0, 6.0) / 2.0
}

fn sorted([a, b]: [f64; 2]) -> [f64; 2] {
    [a.min(b), a.max(b)]
}

/// A collapsed face can give 0/0, which says nothing and becomes 0.
fn finish<const N: usize>(row: Vec<f64>) -> [f32; N] {
    assert_eq!(row.len(), N, "the columns are miscounted");
    std::array::from_fn(|column| {
        if row[column].is_finite() {
            row[column] as f32
        } else {
            0.0
        }
    })
}
