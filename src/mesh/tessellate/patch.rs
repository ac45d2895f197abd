//! Meshes each face within the points that its edges already have.

use std::collections::BTreeSet;

use glam::{DVec2, DVec3};
use rustc_hash::{FxHashMap, FxHashSet};

use super::chart::Chart;
use super::outline::{Corner, Outline};
use super::refine::Refiner;
use super::sizes::SizeField;
use super::surface::Surface;
use super::wireframe::Wireframe;
use super::{Tolerance, check_triangle_count, unmeshable};
use crate::error::Result;
use crate::formats::mesh::adjacency::edge_key;
use crate::kernel::mesh::Geometry;

/// How often the edges may be refined for the sake of their faces.
const MAX_ROUNDS: usize = 8;
/// A boundary segment must be this far within the tolerances, or no triangle on it could be.
const BOUNDARY_EXCESS: f64 = 0.96;

#[derive(Clone, Copy)]
pub(super) struct PatchNode {
    pub place: DVec2,
    pub position: DVec3,
    /// Its index in the wireframe, if it is on the face's boundary.
    pub point: Option<u32>,
}

/// A piece of a coedge.
#[derive(Clone, Copy)]
pub(super) struct Span {
    pub coedge: usize,
    /// The edge's parameters at its start and end.
    pub parameters: [f64; 2],
}

/// The mesh of one face, wound with its coedges.
pub(super) struct Patch {
    pub chart: Chart,
    pub nodes: Vec<PatchNode>,
    pub triangles: Vec<[u32; 3]>,
    /// The boundary segments, by the wireframe points that they run from and to.
    pub spans: FxHashMap<[u32; 2], Span>,
    /// About how much volume lies between the triangles and the surface, on their outer side.
    pub bulge: f64,
}

/// A face's outline, with its triangles unless it is tangled.
type Draft = (Outline, Option<Vec<[u32; 3]>>);

/// One patch a face; `None` for a face with no area.
pub(super) fn mesh_faces(
    geometry: &Geometry,
    wireframe: &mut Wireframe,
    sizes: &SizeField,
    tolerance: Tolerance,
) -> Result<Vec<Option<Patch>>> {
    let drafts = settle(geometry, wireframe, sizes, tolerance)?;
    let segments = wireframe.stops.iter().flat_map(|stops| stops.windows(2));
    let mut joined: FxHashSet<u64> = segments
        .map(|pair| edge_key([pair[0].point, pair[1].point]))
        .collect();
    let mut count = 0;
    let mut patches = Vec::new();
    for (face, draft) in drafts.into_iter().enumerate() {
        let Some((mut outline, filling)) = draft else {
            patches.push(None);
            continue;
        };
        let spans = spans(geometry, wireframe, &outline);
        let filled = filling
            .map(|triangles| [triangles, Vec::new()])
            .or_else(|| outline.fill_by_clipping(tolerance.detail / 10.0));
        let [triangles, ears] =
            filled.ok_or_else(|| unmeshable(geometry, face, "its boundary crosses itself"))?;
        let surface = Surface::new(geometry, face, &outline, tolerance);
        let mut refiner = Refiner::new(
            &surface,
            &outline,
            wireframe,
            triangles,
            sizes.faces[face],
            count,
        )?;
        if sizes.is_set || !geometry.faces[face].planar {
            refiner.refine(sizes.is_set)?;
        }
        refiner.separate(&mut joined)?;
        let bulge = refiner.bulge()?;
        let (nodes, mut triangles) = refiner.finish(wireframe);
        triangles.extend(ears);
        count += triangles.len();
        check_triangle_count(count as f64)?;
        patches.push(Some(Patch {
            chart: outline.chart,
            nodes,
            triangles,
            spans,
            bulge,
        }));
    }
    Ok(patches)
}

/// Adds points to the edges until every face can be meshed within them: a surface may twist along
/// a straight edge, and the chords of two close curves may cross where the curves do not.
fn settle(
    geometry: &Geometry,
    wireframe: &mut Wireframe,
    sizes: &SizeField,
    tolerance: Tolerance,
) -> Result<Vec<Option<Draft>>> {
    let mut faces_of_edge = vec![Vec::new(); geometry.edges.len()];
    geometry
        .coedges
        .iter()
        .for_each(|coedge| faces_of_edge[coedge.edge as usize].push(coedge.face as usize));
    let mut drafts: Vec<Option<Draft>> = geometry.faces.iter().map(|_| None).collect();
    let mut stale: BTreeSet<usize> = (0..geometry.faces.len()).collect();
    let mut estimate = 0.0;
    for round in 0..=MAX_ROUNDS {
        let mut coarse = Vec::new();
        for face in std::mem::take(&mut stale) {
            drafts[face] = None;
            let Some(outline) = Outline::new(geometry, wireframe, face, tolerance.detail)? else {
                continue;
            };
            let surface = Surface::new(geometry, face, &outline, tolerance);
            if round == 0 {
                estimate += surface.estimate_triangles(
                    &outline,
                    largest_size(wireframe, &outline, sizes.faces[face]),
                )?;
                check_triangle_count(estimate)?;
            }
            let filling = outline.fill();
            if filling.is_none() {
                coarse.extend(tangled_segments(geometry, wireframe, &outline, round)?);
            }
            coarse.extend(straying_segments(&surface, &outline)?);
            drafts[face] = Some((outline, filling));
        }
        if coarse.is_empty() || round == MAX_ROUNDS {
            break;
        }
        let coarse: Vec<_> = coarse
            .iter()
            .map(|&(coedge, stop)| (geometry.coedges[coedge].edge as usize, stop))
            .collect();
        stale.extend(coarse.iter().flat_map(|&(edge, _)| &faces_of_edge[edge]));
        wireframe.halve(geometry, coarse)?;
    }
    Ok(drafts)
}

fn largest_size(wireframe: &Wireframe, outline: &Outline, own: f64) -> f64 {
    let on_boundary = outline
        .nodes
        .iter()
        .map(|node| wireframe.sizes[node.point as usize]);
    on_boundary.fold(if own.is_finite() { own } else { 0.0 }, f64::max)
}

fn straying_segments(surface: &Surface, outline: &Outline) -> Result<Vec<(usize, usize)>> {
    let mut straying = Vec::new();
    if surface.geometry.faces[surface.face].planar {
        return Ok(straying);
    }
    let places: Vec<_> = outline.nodes.iter().map(|node| node.place).collect();
    let probes = surface.probes_with_metrics(&places, &vec![f64::INFINITY; places.len()])?;
    for (corner, next) in outline.segments() {
        if surface.excess(&probes[corner.node as usize].0, &probes[next as usize].0)?
            > BOUNDARY_EXCESS
        {
            straying.extend(corner.segment);
        }
    }
    Ok(straying)
}

/// The segments of a tangled outline that would lie elsewhere if they were halved.
fn tangled_segments(
    geometry: &Geometry,
    wireframe: &Wireframe,
    outline: &Outline,
    round: usize,
) -> Result<Vec<(usize, usize)>> {
    let mut suspects: Vec<Corner> = outline
        .crossings()
        .iter()
        .flatten()
        .map(|&(ring, index)| outline.loops[ring][index])
        .collect();
    if suspects.is_empty() && round < MAX_ROUNDS / 2 {
        // Nothing crosses, so a whole loop lies in the gap between a curve and its chord.
        suspects = outline.loops.concat();
    }
    let mut curved = Vec::new();
    for (coedge, stop) in suspects.iter().filter_map(|corner| corner.segment) {
        let stops = &wireframe.stops[geometry.coedges[coedge].edge as usize];
        let [start, end] = [stops[stop].parameter, stops[stop + 1].parameter];
        let uvs = geometry.trace_points(coedge, &[start, start.midpoint(end), end])?;
        let [a, middle, b] = [0, 1, 2].map(|i| outline.chart.place(uvs[i]));
        if (b - a).perp_dot(middle - a).abs() > 1e-4 * a.distance_squared(b) {
            curved.push((coedge, stop));
        }
    }
    Ok(curved)
}

fn spans(
    geometry: &Geometry,
    wireframe: &Wireframe,
    outline: &Outline,
) -> FxHashMap<[u32; 2], Span> {
    let span = |(coedge, stop): (usize, usize)| {
        let stops = &wireframe.stops[geometry.coedges[coedge].edge as usize];
        let mut ends = [stops[stop], stops[stop + 1]];
        if geometry.coedges[coedge].reversed {
            ends.reverse();
        }
        (
            ends.map(|end| end.point),
            Span {
                coedge,
                parameters: ends.map(|end| end.parameter),
            },
        )
    };
    outline
        .segments()
        .filter_map(|(corner, _)| corner.segment)
        .map(span)
        .collect()
}
