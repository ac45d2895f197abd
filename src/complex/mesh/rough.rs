//! Fits B-spline patches where a mesh bends gently, but on no analytic surface.

use super::facets::{Facet, points_of};
use super::{Piece, sample};
use crate::complex::geometry::{Spline, Surface, quantile, thinned};
use crate::disjoint_sets::DisjointSets;
use crate::error::Result;
use crate::formats::mesh::TriangleMesh;
use crate::job::Context;

/// Designed faces meet either smoothly or at a clear angle. Between these, in radians, is the mark of a tessellation.
const KINK: std::ops::Range<f64> = 0.003..0.52;
/// Fewer pieces than this, joined by kinks, are taken for faces of their own.
const FEWEST_PIECES: usize = 6;
/// A piece this many times as large as is usual among its kinked neighbours is a face of its own.
const OUTSIZE: f64 = 12.0;
/// The most that a patch may miss its vertices by, as a root mean square.
const WORST_FIT: f64 = 1.5e-3;

/// The pieces after that, and the number of such areas. One that no patch fits keeps its facets.
pub(super) fn smooth_over(
    mesh: &TriangleMesh,
    facets: &[Facet],
    mut pieces: Vec<Piece>,
    context: &Context,
) -> Result<(Vec<Piece>, usize)> {
    let areas = rough_areas(facets, &pieces);
    for area in &areas {
        context.check()?;
        let members: Vec<usize> = area
            .iter()
            .flat_map(|&piece| pieces[piece].facets.iter().copied())
            .collect();
        let triangles: Vec<usize> = members
            .iter()
            .flat_map(|&facet| facets[facet].triangles.iter().copied())
            .collect();
        let points = thinned(&points_of(facets, &members), 1000);
        let spline = Spline::through(&sample(mesh, &triangles, (20 * triangles.len()).min(3000)))
            .map(Surface::from);
        if let Some(surface) = spline.filter(|surface| surface.rms(&points) <= WORST_FIT) {
            area.iter().for_each(|&piece| pieces[piece].facets.clear());
            pieces.push(Piece {
                surface,
                facets: members,
            });
        }
    }
    pieces.retain(|piece| !piece.facets.is_empty());
    Ok((pieces, areas.len()))
}

fn rough_areas(facets: &[Facet], pieces: &[Piece]) -> Vec<Vec<usize>> {
    let kinks = kinks(facets, pieces);
    let sizes: Vec<f64> = pieces
        .iter()
        .map(|piece| piece.facets.iter().map(|&facet| facets[facet].area).sum())
        .collect();
    let grouped = |is_minor: &dyn Fn(usize) -> bool| {
        let mut groups = DisjointSets::new(pieces.len());
        kinks
            .iter()
            .filter(|&&(a, b)| is_minor(a) && is_minor(b))
            .for_each(|&(a, b)| groups.join(a, b));
        groups
            .into_lists()
            .into_iter()
            .filter(|group| group.len() >= FEWEST_PIECES)
            .collect::<Vec<_>>()
    };
    let mut is_minor = vec![false; pieces.len()];
    for group in grouped(&|_| true) {
        let usual = quantile(group.iter().map(|&piece| sizes[piece]).collect(), 0.8);
        group
            .into_iter()
            .for_each(|piece| is_minor[piece] = sizes[piece] < OUTSIZE * usual);
    }
    let mut areas = grouped(&|piece| is_minor[piece]);
    fill_holes(facets, pieces, &mut areas);
    areas
}

fn owners(facets: &[Facet], pieces: &[Piece]) -> Vec<usize> {
    let mut owners = vec![0; facets.len()];
    for (index, piece) in pieces.iter().enumerate() {
        piece.facets.iter().for_each(|&facet| owners[facet] = index);
    }
    owners
}

/// The pairs of pieces that meet at a slight angle.
fn kinks(facets: &[Facet], pieces: &[Piece]) -> Vec<(usize, usize)> {
    let owners = owners(facets, pieces);
    let mut kinks = Vec::new();
    for (index, facet) in facets.iter().enumerate() {
        for &other in facet
            .neighbours
            .iter()
            .filter(|&&other| owners[other] > owners[index])
        {
            let is_shared = |&&(vertex, _): &&(u32, _)| {
                facets[other]
                    .vertices
                    .binary_search_by_key(&vertex, |&(vertex, _)| vertex)
                    .is_ok()
            };
            let angle = |&(_, point): &(u32, _)| {
                let [a, b] =
                    [index, other].map(|facet| pieces[owners[facet]].surface.probe(point).normal);
                a.cross(b).length().min(1.0).asin()
            };
            let widest = facet
                .vertices
                .iter()
                .filter(is_shared)
                .take(2)
                .map(angle)
                .fold(0.0, f64::max);
            let both_are_flat = [index, other]
                .iter()
                .all(|&facet| pieces[owners[facet]].facets.len() == 1);
            if (KINK.contains(&widest) || (both_are_flat && widest < KINK.start))
                && facet.normal.dot(facets[other].normal) > 0.0
            {
                kinks.push((owners[index], owners[other]));
            }
        }
    }
    kinks
}

/// Adds to each area the pieces that happened to fit, but meet nothing smoothly except that area.
fn fill_holes(facets: &[Facet], pieces: &[Piece], areas: &mut [Vec<usize>]) {
    let owners = owners(facets, pieces);
    let mut area_of = vec![None; pieces.len()];
    for (index, area) in areas.iter().enumerate() {
        area.iter().for_each(|&piece| area_of[piece] = Some(index));
    }
    for (index, piece) in pieces
        .iter()
        .enumerate()
        .filter(|(index, _)| area_of[*index].is_none())
    {
        let sides = piece.facets.iter().flat_map(|&facet| {
            facets[facet]
                .neighbours
                .iter()
                .map(move |&other| (facet, other))
        });
        let beyond = |(facet, other): (usize, usize)| {
            area_of[owners[other]]
                .filter(|_| facets[facet].normal.dot(facets[other].normal) > KINK.end.cos())
        };
        let beyond: Vec<Option<usize>> = sides
            .filter(|&(_, other)| owners[other] != index)
            .map(beyond)
            .collect();
        if let Some(&Some(area)) = beyond
            .first()
            .filter(|&first| beyond.iter().all(|other| other == first))
        {
            areas[area].push(index);
        }
    }
}
