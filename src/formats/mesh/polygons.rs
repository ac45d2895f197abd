//! Faces as a file lists them, each with its place in the file.

use glam::DVec3;

use super::{BAD_COORDINATE, BAD_INDEX, MAX_TRIANGLES, malformed};
use crate::error::{Code, Error, Result};

/// Larger coordinates would overflow the 32-bit numbers of STL and GLB.
const MAX_COORDINATE: f64 = 1e30;
const MAX_CORNERS: usize = 100_000;

/// How a file names its vertices and faces, for messages.
#[derive(Clone, Debug)]
pub(super) struct Places {
    /// What `numbers` count: "line", or in a binary file "record".
    pub unit: &'static str,
    /// One for each face.
    pub numbers: Vec<u32>,
    /// The file's index of its first vertex.
    pub first_vertex: u32,
}

impl Places {
    pub fn face(&self, face: usize) -> String {
        format!("{} {}", self.unit, self.numbers[face])
    }
}

#[derive(Debug)]
pub(super) struct Polygons {
    pub vertices: Vec<DVec3>,
    /// The vertex indices of all faces, one face after another.
    pub corners: Vec<u32>,
    /// Face `i` is `corners[offsets[i]..offsets[i + 1]]`.
    offsets: Vec<usize>,
    pub places: Places,
}

impl Polygons {
    pub fn new(unit: &'static str, first_vertex: u32) -> Self {
        let places = Places {
            unit,
            numbers: Vec::new(),
            first_vertex,
        };
        Self {
            vertices: Vec::new(),
            corners: Vec::new(),
            offsets: vec![0],
            places,
        }
    }

    pub fn faces(&self) -> impl Iterator<Item = &[u32]> {
        self.offsets
            .windows(2)
            .map(|range| &self.corners[range[0]..range[1]])
    }

    pub fn push_vertex(&mut self, position: DVec3, place: u32) -> Result<()> {
        if !position.is_finite() || position.abs().max_element() > MAX_COORDINATE {
            let (unit, [x, y, z]) = (self.places.unit, position.to_array());
            let detail = format!(
                "The vertex at {unit} {place} is ({x:?}, {y:?}, {z:?}). Coordinates must be finite \
                 and within ±{MAX_COORDINATE:e}: mend it or export the mesh again."
            );
            return Err(Error::new(BAD_COORDINATE, detail));
        }
        if self.vertices.len() == 3 * MAX_TRIANGLES {
            return Err(too_large(3 * MAX_TRIANGLES, "vertices"));
        }
        self.vertices.push(position);
        Ok(())
    }

    /// Adds a corner to the face in hand; `index` is as the file counts.
    pub fn push_corner(&mut self, index: f64, place: u32) -> Result<()> {
        let from_zero = index - f64::from(self.places.first_vertex);
        if from_zero.fract() != 0.0 || !(0.0..f64::from(u32::MAX)).contains(&from_zero) {
            return Err(self.bad_index(index, place));
        }
        self.corners.push(from_zero as u32);
        Ok(())
    }

    /// Ends the face whose corners were pushed since the last one.
    pub fn close_face(&mut self, place: u32) -> Result<()> {
        let count = self.corners.len() - self.offsets[self.offsets.len() - 1];
        if !(3..=MAX_CORNERS).contains(&count) {
            return Err(malformed(format!(
                "The face at {} {place} has {count} corners. A face needs from 3 to {MAX_CORNERS}: \
                 mend or remove it.",
                self.places.unit
            )));
        }
        self.offsets.push(self.corners.len());
        self.places.numbers.push(place);
        if self.corners.len() - 2 * self.places.numbers.len() > MAX_TRIANGLES {
            return Err(too_large(MAX_TRIANGLES, "triangles"));
        }
        Ok(())
    }

    /// Checks what can be known only when the whole file is read.
    pub fn check(&self) -> Result<()> {
        if self.corners.is_empty() {
            let detail = format!(
                "The file has {} vertices and no faces. Export it as a surface mesh, or send a point cloud to the job `complex`.",
                self.vertices.len()
            );
            return Err(Error::new(Code::NO_GEOMETRY, detail));
        }
        for (face, &place) in self.faces().zip(&self.places.numbers) {
            if let Some(&index) = face.iter().find(|&&v| v as usize >= self.vertices.len()) {
                return Err(self.bad_index(f64::from(index + self.places.first_vertex), place));
            }
        }
        Ok(())
    }

    /// Whether every corner has a vertex to itself.
    pub fn is_soup(&self) -> bool {
        let mut used = vec![false; self.vertices.len()];
        self.corners
            .iter()
            .all(|&v| !std::mem::replace(&mut used[v as usize], true))
    }

    pub fn bad_index(&self, index: f64, place: u32) -> Error {
        let Places {
            unit, first_vertex, ..
        } = self.places;
        let detail = format!(
            "The face at {unit} {place} uses vertex {index}, which is out of range: there are {} \
             vertices, numbered from {first_vertex}. Mend the index or export the mesh again.",
            self.vertices.len()
        );
        Error::new(BAD_INDEX, detail)
    }
}

fn too_large(limit: usize, what: &str) -> Error {
    let detail = format!("The mesh has more than {limit} {what}. Decimate it or send it in parts.");
    Error::new(Code::LIMIT_EXCEEDED, detail)
}
