//! Makes triangles from a file into a consistently wound manifold, or says why they are not one.

use super::adjacency::{NONE, ends, pair_sides, previous, split_pinches};
use super::polygons::Places;
use super::{NON_MANIFOLD, NON_ORIENTABLE, TriangleMesh};
use crate::error::{Error, Result};

pub(super) fn repair(
    mut mesh: TriangleMesh,
    places: &Places,
    warnings: &mut Vec<String>,
) -> Result<TriangleMesh> {
    let mut twins = manifold_twins(&mesh, places)?;
    let turned = triangles_to_turn(&mesh, &twins, places)?;
    if let Some(&first) = turned.iter().min() {
        turned
            .iter()
            .for_each(|&triangle| mesh.triangles[triangle].swap(1, 2));
        twins = manifold_twins(&mesh, places)?;
        warnings.push(format!(
            "The winding was mixed: {} triangles were turned to agree with their neighbours, \
             the first at {}.",
            turned.len(),
            places.face(first)
        ));
    }
    let copied = split_pinches(&mut mesh.triangles, &twins, mesh.vertices.len());
    if let Some(&first) = copied.first() {
        warnings.push(format!(
            "Pinched vertices, where surfaces meet at a point, were split: {} copies follow the \
             other vertices, the first of {}.",
            copied.len(),
            vertex_name(&mesh, places, first)
        ));
    }
    for vertex in copied {
        mesh.vertices.push(mesh.vertices[vertex as usize]);
    }
    Ok(mesh)
}

fn vertex_name(mesh: &TriangleMesh, places: &Places, vertex: u32) -> String {
    let [x, y, z] = mesh.vertices[vertex as usize].to_array();
    format!(
        "vertex {} ({x:?}, {y:?}, {z:?})",
        vertex + places.first_vertex
    )
}

fn manifold_twins(mesh: &TriangleMesh, places: &Places) -> Result<Vec<u32>> {
    let place = |side: u32| places.face(side as usize / 3);
    let twins = pair_sides(&mesh.triangles).map_err(|sides| {
        let [from, to] = ends(&mesh.triangles, sides[0]).map(|v| vertex_name(mesh, places, v));
        let [a, b, c] = sides.map(place);
        let detail = format!(
            "The edge from {from} to {to} has three or more faces, at {a}, {b} and {c}. \
             An edge may have two: remove a face, or give it vertices of its own."
        );
        Error::new(NON_MANIFOLD, detail)
    })?;
    let apex = |side: u32| mesh.triangles.as_flattened()[previous(side) as usize];
    match (0..)
        .zip(&twins)
        .find(|&(side, &twin)| twin != NONE && apex(side) == apex(twin))
    {
        None => Ok(twins),
        Some((side, &twin)) => {
            let (a, b) = (place(side), place(twin));
            let detail = format!("The faces at {a} and {b} are the same triangle. Remove one.");
            Err(Error::new(NON_MANIFOLD, detail))
        }
    }
}

/// A component that is already consistent is left alone, since it may be the wall of a void.
/// A mixed one is made to face outward if it is closed, and otherwise follows its majority.
fn triangles_to_turn(mesh: &TriangleMesh, twins: &[u32], places: &Places) -> Result<Vec<usize>> {
    let mut against_seed = vec![None; mesh.triangles.len()];
    let mut turned = Vec::new();
    for seed in 0..mesh.triangles.len() {
        if against_seed[seed].is_some() {
            continue;
        }
        let component = spread(mesh, twins, seed, &mut against_seed).map_err(|triangle| {
            let detail = format!(
                "The surface is one-sided, like a Möbius strip: no winding suits the face at {}. \
                 Cut the surface there.",
                places.face(triangle)
            );
            Error::new(NON_ORIENTABLE, detail)
        })?;
        let is_closed = component
            .iter()
            .all(|&t| !twins[3 * t..3 * t + 3].contains(&NONE));
        let (against, with): (Vec<usize>, Vec<usize>) = component
            .iter()
            .partition(|&&t| against_seed[t] == Some(true));
        if against.is_empty() {
            continue;
        }
        let seed_is_right = if is_closed {
            let reversed = against
                .iter()
                .map(|&t| mesh.triangles[t])
                .map(|[a, b, c]| [a, c, b]);
            mesh.volume_of(with.iter().map(|&t| mesh.triangles[t]).chain(reversed)) >= 0.0
        } else {
            with.len() >= against.len()
        };
        turned.extend(if seed_is_right { against } else { with });
    }
    Ok(turned)
}

/// Lists the seed's component and marks which of it is wound against the seed.
/// The error is a triangle that would have to be both.
fn spread(
    mesh: &TriangleMesh,
    twins: &[u32],
    seed: usize,
    against_seed: &mut [Option<bool>],
) -> Result<Vec<usize>, usize> {
    let corners = mesh.triangles.as_flattened();
    let mut component = vec![seed];
    against_seed[seed] = Some(false);
    let mut done = 0;
    while let Some(&triangle) = component.get(done) {
        done += 1;
        for side in (3 * triangle..3 * triangle + 3).filter(|&side| twins[side] != NONE) {
            let twin = twins[side] as usize;
            let wanted = against_seed[triangle].map(|own| own ^ (corners[side] == corners[twin]));
            if against_seed[twin / 3].is_none() {
                against_seed[twin / 3] = wanted;
                component.push(twin / 3);
            } else if against_seed[twin / 3] != wanted {
                return Err(twin / 3);
            }
        }
    }
    Ok(component)
}
