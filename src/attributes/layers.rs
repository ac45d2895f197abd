//! The layered mesh of an extrusion: the top is a copy of the bottom, and the walls are rows of quads.

use glam::DVec3;
use rustc_hash::FxHashMap;

use super::Layer;
use crate::error::{Code, Error, Result};
use crate::formats::mesh::{MAX_TRIANGLES, TriangleMesh};

const MAX_LAYERS: u64 = 10_000;
/// Each new entity of the JSON repeats the bands.
const MAX_BANDS: usize = 100;

/// Checks the parameters `layers` and `heights`.
pub(super) fn bands(counts: &[u32], heights: Option<Vec<f64>>) -> Result<Vec<Layer>> {
    let bad = |detail: String| Err(Error::new(Code::BAD_PARAMETER, detail));
    if counts.contains(&0)
        || counts.len() > MAX_BANDS
        || counts.iter().copied().map(u64::from).sum::<u64>() > MAX_LAYERS
    {
        return bad(format!(
            "`layers` takes up to {MAX_BANDS} numbers from 1, whose sum is at most {MAX_LAYERS}."
        ));
    }
    let equal = || {
        (1..=counts.len())
            .map(|band| band as f64 / counts.len() as f64)
            .collect()
    };
    let heights = heights.unwrap_or_else(equal);
    let rises = std::iter::once(&0.0)
        .chain(&heights)
        .is_sorted_by(|lower, upper| lower < upper);
    if heights.len() != counts.len() || !rises || heights.last().is_some_and(|&top| top != 1.0) {
        return bad(
            "`heights` needs one fraction for each number in `layers`, rising from above 0 to 1."
                .into(),
        );
    }
    Ok(counts
        .iter()
        .zip(heights)
        .map(|(&count, height)| Layer { count, height })
        .collect())
}

/// The top of each layer, as a fraction of the vector.
fn levels(bands: &[Layer]) -> Vec<f64> {
    let bottoms = std::iter::once(0.0).chain(bands.iter().map(|band| band.height));
    let tops = |(band, bottom): (&Layer, f64)| {
        let Layer { count, height } = *band;
        (0..count)
            .rev()
            .map(move |left| height - (height - bottom) * f64::from(left) / f64::from(count))
    };
    bands.iter().zip(bottoms).flat_map(tops).collect()
}

/// Keeps the bottom of a prism's closed mesh, and builds the rest in layers. Also gives each triangle's face.
pub(super) fn stack(
    prism: &TriangleMesh,
    face_ids: &[u32],
    [bottom, top]: [u32; 2],
    vector: DVec3,
    bands: &[Layer],
) -> Result<(TriangleMesh, Vec<u32>)> {
    let with_faces = || {
        prism
            .triangles
            .iter()
            .copied()
            .zip(face_ids.iter().copied())
    };
    let sides = |[a, b, c]: [u32; 3]| [[a, b], [b, c], [c, a]];
    let walls = with_faces().filter(|&(_, face)| face != bottom);
    let wall_at: FxHashMap<[u32; 2], u32> = walls
        .flat_map(|(triangle, face)| sides(triangle).map(|side| (side, face)))
        .collect();
    let floor: Vec<[u32; 3]> = with_faces()
        .filter(|&(_, face)| face == bottom)
        .map(|(triangle, _)| triangle)
        .collect();
    let rim = floor.iter().flat_map(|&triangle| sides(triangle));
    let rim: Vec<([u32; 2], u32)> = rim
        .filter_map(|[a, b]| Some(([b, a], *wall_at.get(&[b, a])?)))
        .collect();

    let levels: Vec<f64> = std::iter::once(0.0).chain(levels(bands)).collect();
    let last = levels.len() - 1;
    if 2 * (floor.len() + rim.len() * last) > MAX_TRIANGLES {
        let detail = format!(
            "The mesh would have over {MAX_TRIANGLES} triangles. Ask for fewer layers or larger sizes."
        );
        return Err(Error::new(Code::LIMIT_EXCEEDED, detail));
    }
    let (mut mesh, mut faces) = (TriangleMesh::default(), Vec::new());
    let mut numbers = FxHashMap::default();
    let mut add = |face: u32, corners: [(u32, usize); 3]| {
        let triangle = corners.map(|(vertex, level)| {
            *numbers.entry((vertex, level)).or_insert_with(|| {
                mesh.vertices
                    .push(prism.vertices[vertex as usize] + levels[level] * vector);
                mesh.vertices.len() as u32 - 1
            })
        });
        mesh.triangles.push(triangle);
        faces.push(face);
    };
    floor
        .iter()
        .for_each(|&[a, b, c]| add(bottom, [(a, 0), (b, 0), (c, 0)]));
    for &([a, b], wall) in &rim {
        for level in 0..last {
            add(wall, [(a, level), (b, level), (b, level + 1)]);
            add(wall, [(a, level), (b, level + 1), (a, level + 1)]);
        }
    }
    floor
        .iter()
        .for_each(|&[a, b, c]| add(top, [(a, last), (c, last), (b, last)]));
    Ok((mesh, faces))
}
