//! A scene of the patches, curves and corners, coloured by kind.

use crate::complex::chain::{GRID_SIDE, PatchKind};
use crate::complex::geometry::{PointIndex, least};
use crate::complex::locate::Locator;
use crate::complex::reconstruct::Reconstruction;
use crate::formats::mesh::TriangleMesh;
use crate::formats::mesh::glb::{Glb, Paint, Rgba};

const CURVE_COLOR: Rgba = [0.1, 0.1, 0.12, 1.0];
const CORNER_COLOR: Rgba = [0.85, 0.1, 0.1, 1.0];

pub(in crate::complex) fn glb(result: &Reconstruction) -> Vec<u8> {
    let (complex, frame) = (&result.complex, result.frame);
    let mut scene = Glb::default();
    let colors: Vec<Rgba> = complex
        .patches
        .iter()
        .map(|patch| color(patch.kind))
        .collect();
    let (mesh, face_ids) = match &result.built.mesh {
        Some(solid) => (
            solid.mesh.clone(),
            patches_of_faces(result, &solid.mesh, &solid.face_ids),
        ),
        None => grids(result),
    };
    scene.triangles(
        "patches",
        &mesh,
        Paint::ByFace {
            face_ids: &face_ids,
            colors: &colors,
        },
    );
    let curves: Vec<Vec<_>> = complex
        .curves
        .iter()
        .map(|curve| {
            curve
                .points
                .iter()
                .map(|&point| frame.to_input(point))
                .collect()
        })
        .collect();
    scene.lines("curves", &curves, &vec![CURVE_COLOR; curves.len()]);
    let corners: Vec<_> = complex
        .corners
        .iter()
        .map(|corner| frame.to_input(corner.position))
        .collect();
    scene.points("corners", &corners, &vec![CORNER_COLOR; corners.len()]);
    scene.finish()
}

fn color(kind: PatchKind) -> Rgba {
    match kind {
        PatchKind::Plane => [0.75, 0.78, 0.82, 1.0],
        PatchKind::Cylinder => [0.34, 0.71, 0.91, 1.0],
        PatchKind::Cone => [0.9, 0.62, 0.0, 1.0],
        PatchKind::Sphere => [0.0, 0.62, 0.45, 1.0],
        PatchKind::Torus => [0.8, 0.47, 0.65, 1.0],
        PatchKind::BSpline => [0.94, 0.89, 0.26, 1.0],
    }
}

/// The patch of each triangle of the solid. The kernel numbers its faces in its own way, so each is looked up by its largest triangle.
fn patches_of_faces(result: &Reconstruction, mesh: &TriangleMesh, face_ids: &[u32]) -> Vec<u32> {
    let (patches, locator) = (&result.complex.patches, Locator::new(&result.complex, 1e-3));
    let grid_points: Vec<_> = patches
        .iter()
        .flat_map(|patch| patch.grid.iter().copied())
        .collect();
    let grids = PointIndex::new(&grid_points);
    let mut faces = vec![Vec::new(); face_ids.iter().max().map_or(0, |&last| last as usize + 1)];
    mesh.triangles
        .iter()
        .zip(face_ids)
        .for_each(|(&triangle, &face)| faces[face as usize].push(triangle));
    let patch = |triangles: Vec<[u32; 3]>| {
        let [a, b, c] = mesh.corners(least(triangles, |&triangle| {
            -mesh.area_vector(triangle).length()
        })?);
        let point = result.frame.to_unit((a + b + c) / 3.0);
        locator
            .locate(point)
            .or_else(|| Some(grids.nearest(point)? / (GRID_SIDE * GRID_SIDE)))
    };
    let patches: Vec<u32> = faces
        .into_iter()
        .map(|triangles| patch(triangles).unwrap_or(0) as u32)
        .collect();
    face_ids
        .iter()
        .map(|&face| patches[face as usize])
        .collect()
}

/// The untrimmed grids as triangles, with the patch of each.
fn grids(result: &Reconstruction) -> (TriangleMesh, Vec<u32>) {
    let (mut mesh, mut face_ids) = (TriangleMesh::default(), Vec::new());
    for (index, patch) in result.complex.patches.iter().enumerate() {
        let first = mesh.vertices.len();
        mesh.vertices
            .extend(patch.grid.iter().map(|&point| result.frame.to_input(point)));
        let [rows, columns] = patch.closed.map(|closed| GRID_SIDE - usize::from(!closed));
        for (row, column) in (0..rows).flat_map(|row| (0..columns).map(move |column| (row, column)))
        {
            let at = |down: usize, across: usize| {
                (first + (row + down) % GRID_SIDE * GRID_SIDE + (column + across) % GRID_SIDE)
                    as u32
            };
            mesh.triangles.extend([
                [at(0, 0), at(1, 0), at(1, 1)],
                [at(0, 0), at(1, 1), at(0, 1)],
            ]);
        }
        face_ids.resize(mesh.triangles.len(), index as u32);
    }
    (mesh, face_ids)
}
