//! Stanford PLY: text, little-endian and big-endian.

mod records;
mod write;

use glam::DVec3;
use ply_rs_bw::ply::{ElementDef, PropertyType};

use self::records::File;
pub(crate) use self::write::write;
use super::malformed;
use super::polygons::Polygons;
use crate::error::Result;

/// The scalar properties of the `vertex` element, as they stand in the file.
#[derive(Debug, Default)]
pub(crate) struct VertexColumns {
    /// Each property's name in lower case, and its value for every vertex.
    pub columns: Vec<(String, Vec<f64>)>,
    /// How many faces the header counts: none in a point cloud.
    pub face_count: usize,
}

/// Reads a file as a point cloud. The values are not checked for being finite.
pub(crate) fn read_vertex_columns(bytes: &[u8]) -> Result<VertexColumns> {
    let file = File::open(bytes)?;
    let vertex = vertex_element(&file)?;
    let scalars: Vec<_> = (vertex.properties.values().enumerate())
        .filter(|(_, property)| matches!(property.data_type, PropertyType::Scalar(_)))
        .collect();
    let mut columns: Vec<_> = scalars
        .iter()
        .map(|(_, p)| (p.name.clone(), Vec::new()))
        .collect();
    file.for_each_record(|element, record| {
        if std::ptr::eq(element, vertex) {
            for ((_, values), &(property, _)) in columns.iter_mut().zip(&scalars) {
                values.push(record.property(property)[0]);
            }
        }
        Ok(())
    })?;
    Ok(VertexColumns {
        columns,
        face_count: file.element("face").map_or(0, |face| face.count),
    })
}

pub(super) fn read_polygons(bytes: &[u8]) -> Result<Polygons> {
    let file = File::open(bytes)?;
    let vertex = vertex_element(&file)?;
    let axes = [axis(vertex, "x")?, axis(vertex, "y")?, axis(vertex, "z")?];
    let face = file.element("face").filter(|face| face.count > 0);
    let indices = face.map(index_list).transpose()?;
    let mut polygons = Polygons::new(file.unit(), 0);
    file.for_each_record(|element, record| {
        if std::ptr::eq(element, vertex) {
            let position = DVec3::from(axes.map(|axis| record.property(axis)[0]));
            polygons.push_vertex(position, record.place)?;
        } else if let Some(indices) = indices.filter(|_| element.name == "face") {
            for &index in record.property(indices) {
                polygons.push_corner(index, record.place)?;
            }
            polygons.close_face(record.place)?;
        }
        Ok(())
    })?;
    Ok(polygons)
}

fn vertex_element<'a>(file: &'a File) -> Result<&'a ElementDef> {
    file.element("vertex")
        .ok_or_else(|| missing("`element vertex`"))
}

fn axis(vertex: &ElementDef, name: &str) -> Result<usize> {
    (vertex.properties.values())
        .position(|p| p.name == name && matches!(p.data_type, PropertyType::Scalar(_)))
        .ok_or_else(|| missing(&format!("vertex property `{name}`")))
}

fn index_list(face: &ElementDef) -> Result<usize> {
    (face.properties.values())
        .position(|p| {
            p.name.starts_with("vertex_ind") && matches!(p.data_type, PropertyType::List(..))
        })
        .ok_or_else(|| missing("face property list `vertex_indices`"))
}

fn missing(what: &str) -> crate::error::Error {
    malformed(format!(
        "The PLY header has no {what}. Add it or export the file again."
    ))
}
