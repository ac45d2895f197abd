//! Candidates from faces that share no edges: they may have gaps between them, or be there twice.

use std::collections::{BTreeMap, BTreeSet};

use glam::DVec3;

use super::Faces;
use crate::brep::EdgeId;
use crate::complex::candidates::{Candidates, CurveCandidate, PatchCandidate};
use crate::complex::chain::CurveKind;
use crate::complex::geometry::{PointIndex, centroid, polyline, quantile};
use crate::disjoint_sets::DisjointSets;
use crate::error::Result;
use crate::job::Context;

const LIKELY: f64 = 0.9;

/// An edge of one face, or the edges of several that have been found to be one.
#[derive(Clone)]
struct Rim {
    kind: CurveKind,
    points: Vec<DVec3>,
    faces: Vec<usize>,
    ends: [usize; 2],
}

impl Rim {
    fn middle(&self) -> DVec3 {
        polyline::resample(&self.points, 3)[1]
    }
}

/// Closes gaps of up to `gap`. Also gives the widest that it closed.
pub(crate) fn candidates(faces: &Faces, gap: f64, context: &Context) -> Result<(Candidates, f64)> {
    let mut rims = rims(faces);
    let repeated = repeated_faces(faces, &rims, gap);
    rims.iter_mut()
        .for_each(|rim| rim.faces.retain(|face| !repeated.contains(face)));
    rims.retain(|rim| !rim.faces.is_empty());
    let (corners, widest) = weld_ends(faces, &mut rims, gap);
    let rims = unite(
        split_at_corners(unite(rims, gap), &corners, gap, context)?,
        gap,
    );
    let unmatched = rims.iter().filter(|rim| rim.faces.len() == 1).count();
    context.warn(format!(
        "The faces do not form a closed solid, so they were joined anew: gaps of up to {:.3e} mm were closed, \
         {} repeated faces were left out, and {unmatched} edges found no second face.",
        widest * faces.frame().size,
        repeated.len()
    ));

    let mut candidates = Candidates::default();
    corners
        .iter()
        .for_each(|&position| _ = candidates.add_corner(position, LIKELY));
    for face in 0..faces.brep.faces.len() {
        let mut patch = faces.patch(face);
        patch.closed[0] |=
            !repeated.contains(&face) && rims.iter().all(|rim| !rim.faces.contains(&face));
        candidates.patches.push(PatchCandidate {
            patch,
            probability: LIKELY,
        });
    }
    for Rim {
        kind,
        mut points,
        faces,
        ends,
    } in rims
    {
        let is_open = ends[0] != ends[1];
        let last = points.len() - 1;
        points[last] = if is_open { points[last] } else { points[0] };
        candidates.add_curve(CurveCandidate {
            kind,
            ..CurveCandidate::between(points, &faces, is_open.then_some(ends), LIKELY)
        });
    }
    Ok((candidates, widest))
}

/// The edges other than seams. Their ends are vertices of the model.
fn rims(faces: &Faces) -> Vec<Rim> {
    let rim = |edge: EdgeId| {
        let uses: Vec<usize> = faces.brep[edge]
            .coedges
            .iter()
            .map(|&coedge| faces.brep[coedge].face.index())
            .collect();
        let once = uses
            .iter()
            .copied()
            .filter(|face| uses.iter().filter(|other| *other == face).count() == 1);
        Rim {
            kind: faces.curve_kind(edge),
            points: faces.points_of(edge),
            faces: once.collect(),
            ends: faces.brep[edge].vertices.map(|vertex| vertex.index()),
        }
    };
    faces
        .proper_edges()
        .map(rim)
        .filter(|rim| !rim.faces.is_empty())
        .collect()
}

/// The faces that lie on an earlier one, edge for edge.
fn repeated_faces(faces: &Faces, rims: &[Rim], gap: f64) -> BTreeSet<usize> {
    // The two sides of a thin plate are alike too, but a short edge apart.
    let gap = gap.min(
        0.5 * quantile(
            rims.iter()
                .map(|rim| polyline::length(&rim.points))
                .collect(),
            0.05,
        ),
    );
    let mut outlines: Vec<Vec<&Rim>> = vec![Vec::new(); faces.brep.faces.len()];
    rims.iter()
        .for_each(|rim| rim.faces.iter().for_each(|&face| outlines[face].push(rim)));
    let patches: Vec<_> = (0..outlines.len()).map(|face| faces.patch(face)).collect();
    let centres: Vec<DVec3> = patches.iter().map(|patch| centroid(&patch.grid)).collect();
    let index = PointIndex::new(&centres);
    let lies_on = |face: usize, other: usize| {
        let is_covered = |rim: &&Rim| {
            outlines[other]
                .iter()
                .any(|theirs| polyline::foot(&theirs.points, rim.middle()).distance <= gap)
        };
        patches[face].kind == patches[other].kind
            && outlines[face].len() == outlines[other].len()
            && outlines[face].iter().all(is_covered)
    };
    (0..outlines.len())
        .filter(|&face| {
            index
                .within(centres[face], gap)
                .any(|other| other < face && lies_on(face, other))
        })
        .collect()
}

/// Joins vertices, nearest first, but never two of one face. The rims' ends become indices into the corners returned.
fn weld_ends(faces: &Faces, rims: &mut [Rim], gap: f64) -> (Vec<DVec3>, f64) {
    let frame = faces.frame();
    let positions: Vec<DVec3> = faces
        .brep
        .vertices
        .iter()
        .map(|&vertex| frame.to_unit(vertex))
        .collect();
    let mut owners = vec![BTreeSet::new(); positions.len()];
    rims.iter().for_each(|rim| {
        rim.ends
            .iter()
            .for_each(|&end| owners[end].extend(rim.faces.iter().copied()))
    });
    let index = PointIndex::new(&positions);
    let mut pairs: Vec<(f64, usize, usize)> = Vec::new();
    for (a, &position) in positions
        .iter()
        .enumerate()
        .filter(|(a, _)| !owners[*a].is_empty())
    {
        let near = index
            .outwards(position)
            .take(32)
            .filter(|&b| b != a && !owners[b].is_empty());
        pairs.extend(
            near.map(|b| (position.distance(positions[b]), a, b))
                .take_while(|pair| pair.0 <= gap),
        );
    }
    pairs.sort_by(|a, b| a.0.total_cmp(&b.0));
    let (mut groups, mut widest) = (DisjointSets::new(positions.len()), 0.0);
    for (distance, a, b) in pairs {
        let (a, b) = (groups.root(a), groups.root(b));
        if a != b && owners[a].is_disjoint(&owners[b]) {
            groups.join(a, b);
            let absorbed = std::mem::take(&mut owners[a.max(b)]);
            owners[a.min(b)].extend(absorbed);
            widest = distance;
        }
    }
    let mut corner_of = vec![0; positions.len()];
    let mut corners = Vec::new();
    for group in groups.into_lists() {
        group
            .iter()
            .for_each(|&vertex| corner_of[vertex] = corners.len());
        corners.push(centroid(
            &group
                .iter()
                .map(|&vertex| positions[vertex])
                .collect::<Vec<_>>(),
        ));
    }
    rims.iter_mut()
        .for_each(|rim| rim.ends = rim.ends.map(|vertex| corner_of[vertex]));
    (corners, widest)
}

/// Makes one of the rims that run together between the same corners.
fn unite(rims: Vec<Rim>, gap: f64) -> Vec<Rim> {
    let mut by_ends: BTreeMap<[usize; 2], Vec<Rim>> = BTreeMap::new();
    for rim in rims {
        let [a, b] = rim.ends;
        let alike = by_ends.entry([a.min(b), a.max(b)]).or_default();
        let runs_with = |other: &&mut Rim| {
            polyline::foot(&other.points, rim.middle()).distance <= gap
                && rim.faces.iter().all(|face| !other.faces.contains(face))
        };
        match alike.iter_mut().find(runs_with) {
            Some(other) => other.faces.extend(rim.faces),
            None => alike.push(rim),
        }
    }
    by_ends.into_values().flatten().collect()
}

/// Cuts each rim that is still alone where other such rims end on it: two faces may divide one edge differently.
fn split_at_corners(
    rims: Vec<Rim>,
    corners: &[DVec3],
    gap: f64,
    context: &Context,
) -> Result<Vec<Rim>> {
    let (alone, mut done): (Vec<Rim>, Vec<Rim>) =
        rims.into_iter().partition(|rim| rim.faces.len() == 1);
    let mut owners: BTreeMap<usize, Vec<usize>> = BTreeMap::new();
    alone.iter().for_each(|rim| {
        rim.ends
            .iter()
            .for_each(|&end| owners.entry(end).or_default().push(rim.faces[0]))
    });
    for rim in alone {
        context.check()?;
        let foreign = owners
            .iter()
            .filter(|(_, faces)| !faces.contains(&rim.faces[0]));
        let feet =
            foreign.map(|(&corner, _)| (corner, polyline::foot(&rim.points, corners[corner])));
        let mut stops: Vec<(usize, polyline::Foot)> =
            feet.filter(|(_, foot)| foot.distance <= gap).collect();
        stops.sort_by(|a, b| a.1.place.total_cmp(&b.1.place));
        let [first, last] = polyline::ends(&rim.points);
        let mut from = (rim.ends[0], 0.0, first);
        for to in stops
            .iter()
            .map(|(corner, foot)| (*corner, foot.place, foot.point))
            .chain([(rim.ends[1], (rim.points.len() - 1) as f64, last)])
        {
            done.push(Rim {
                points: polyline::between(&rim.points, [from.1, to.1], [from.2, to.2]),
                ends: [from.0, to.0],
                ..rim.clone()
            });
            from = to;
        }
    }
    Ok(done)
}
