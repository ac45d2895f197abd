//! The geometric proposer for closed triangle meshes. Their connectivity gives the topology outright.

mod borders;
mod curved;
mod facets;
mod rough;

use glam::DVec3;
use rustc_hash::FxHashSet;

use self::facets::Facet;
use super::chain::{Complex, Patch};
use super::geometry::{Surface, least};
use super::tidy;
use crate::error::{Error, Result};
use crate::formats::mesh::{TriangleMesh, adjacency};
use crate::job::Context;

/// Tried in turn: for a CAD system's own output, for rounded coordinates, and for a mesh that has been reworked.
const TOLERANCES: [f64; 3] = [1e-5, 1e-4, 1e-3];

/// Facets that lie on one surface.
#[derive(Clone)]
struct Piece {
    surface: Surface,
    facets: Vec<usize>,
}

/// The complex of a mesh. Each patch's `candidate` is its label.
pub(crate) struct Segmented {
    pub complex: Complex,
    /// For each triangle.
    pub labels: Vec<usize>,
    /// How far a vertex may lie from its surface.
    pub tolerance: f64,
}

/// One try, at one tolerance.
struct Attempt {
    facets: Vec<Facet>,
    pieces: Vec<Piece>,
    /// How many stretches no analytic surface explained.
    rough_areas: usize,
    tolerance: f64,
}

/// None for a mesh with a boundary. It is scaled to a longest side of 1, and its coordinates are good to `precision`.
pub(crate) fn segment(
    mesh: &TriangleMesh,
    precision: f64,
    tolerance: Option<f64>,
    context: &Context,
) -> Result<Option<Segmented>> {
    let twins = adjacency::pair_sides(&mesh.triangles)
        .map_err(|_| Error::internal("a mesh was read with three triangles on an edge"))?;
    if twins.contains(&adjacency::NONE) {
        return Ok(None);
    }
    let tolerances = tolerance.map_or_else(
        || {
            TOLERANCES
                .map(|tolerance| tolerance.max(precision))
                .to_vec()
        },
        |given| vec![given],
    );
    let mut attempts: Vec<Attempt> = Vec::new();
    for tolerance in tolerances {
        let mut facets = facets::find(mesh, &twins, tolerance, &FxHashSet::default());
        let mut pieces = curved::find(&facets, tolerance, context)?;
        let apart = coplanar_by_chance(mesh, &facets, &pieces, tolerance);
        if !apart.is_empty() {
            facets = facets::find(mesh, &twins, tolerance, &apart);
            pieces = curved::find(&facets, tolerance, context)?;
        }
        let (pieces, rough_areas) = rough::smooth_over(mesh, &facets, pieces, context)?;
        attempts.push(Attempt {
            facets,
            pieces,
            rough_areas,
            tolerance,
        });
        if rough_areas == 0 {
            break;
        }
    }
    let best = least(attempts, |attempt| {
        (attempt.pieces.len() + 5 * attempt.rough_areas) as f64
    });
    Ok(best.map(|attempt| attempt.into_segmented(mesh, &twins)))
}

/// The triangles of small flat pieces that straddle two curved faces, as a fillet's strip does
/// with the triangle that continues it on a corner's sphere.
fn coplanar_by_chance(
    mesh: &TriangleMesh,
    facets: &[Facet],
    pieces: &[Piece],
    tolerance: f64,
) -> FxHashSet<usize> {
    let mut curved = vec![None; facets.len()];
    for piece in pieces.iter().filter(|piece| piece.facets.len() > 1) {
        piece
            .facets
            .iter()
            .for_each(|&facet| curved[facet] = Some(&piece.surface));
    }
    let straddles = |facet: &&Facet| {
        let surfaces = || facet.neighbours.iter().filter_map(|&other| curved[other]);
        let holds = |surface: &Surface, triangle: usize| {
            mesh.corners(mesh.triangles[triangle])
                .iter()
                .all(|&corner| surface.probe(corner).distance.abs() <= tolerance)
        };
        let triangles = || facet.triangles.iter().copied();
        facet.triangles.len() <= 8
            && triangles().all(|triangle| surfaces().any(|surface| holds(surface, triangle)))
            && !surfaces().any(|surface| triangles().all(|triangle| holds(surface, triangle)))
    };
    let flat = facets
        .iter()
        .zip(&curved)
        .filter(|(_, surface)| surface.is_none())
        .map(|(facet, _)| facet);
    flat.filter(straddles)
        .flat_map(|facet| facet.triangles.iter().copied())
        .collect()
}

impl Attempt {
    fn into_segmented(self, mesh: &TriangleMesh, twins: &[u32]) -> Segmented {
        let mut labels = vec![0; mesh.triangles.len()];
        let mut patches = Vec::new();
        for (label, piece) in self.pieces.into_iter().enumerate() {
            piece
                .facets
                .iter()
                .flat_map(|&facet| &self.facets[facet].triangles)
                .for_each(|&triangle| labels[triangle] = label);
            patches.push(Patch::on(
                piece.surface,
                facets::points_of(&self.facets, &piece.facets),
                label,
            ));
        }
        let mut complex = Complex {
            patches,
            ..borders::trace(mesh, twins, &labels)
        };
        tidy::settle(&mut complex);
        Segmented {
            complex,
            labels,
            tolerance: self.tolerance,
        }
    }
}

/// `count` points spread by area over some triangles, each with its triangle's normal.
pub(crate) fn sample(
    mesh: &TriangleMesh,
    triangles: &[usize],
    count: usize,
) -> Vec<(DVec3, DVec3)> {
    let areas = triangles
        .iter()
        .map(|&triangle| mesh.area_vector(mesh.triangles[triangle]).length());
    let totals: Vec<f64> = areas
        .scan(0.0, |total, area| {
            Some(*total + area).inspect(|&sum| *total = sum)
        })
        .collect();
    let total = totals.last().copied().unwrap_or(0.0);
    let mut random = fastrand::Rng::with_seed(1);
    let draw = |index: usize| {
        let slot = totals.partition_point(|&sum| sum < total * (index as f64 + 0.5) / count as f64);
        let triangle = mesh.triangles[*triangles.get(slot)?];
        let ([a, b, c], reach, turn) = (mesh.corners(triangle), random.f64().sqrt(), random.f64());
        Some((
            a.lerp(b.lerp(c, turn), reach),
            mesh.area_vector(triangle).try_normalize()?,
        ))
    };
    (0..count).filter_map(draw).collect()
}
