//! The attributes of every entity of one model.

use std::ops::{Index, IndexMut};

use super::appearance::Tree;
use super::entity::PerDim;
use super::{Attributes, Dim, EntityRef, iges, shapes, step};
use crate::error::{Error, Result};
use crate::formats;
use crate::kernel::CadFile;
use crate::kernel::attributes::ffi::{self, Provenance};
use crate::kernel::model::Model;

/// A face that a file leaves uncoloured has its solid's colour here.
#[derive(Clone, Debug)]
pub(crate) struct Table {
    attributes: PerDim<Vec<Attributes>>,
    /// For each solid of a file, the names that lead to it through the assembly.
    paths: Vec<Vec<String>>,
}

impl Table {
    /// No attributes on any entity.
    pub fn new(model: &Model) -> Self {
        Self {
            attributes: shapes::filled(model, Attributes::default()),
            paths: Vec::new(),
        }
    }

    /// What `file` says of `model`, which was read from it.
    pub fn read(model: &Model, file: &CadFile) -> Result<Self> {
        let provenance = ffi::provenance(model)?;
        let tree = Tree::new(&provenance);
        let looks = match file {
            CadFile::Step(bytes) => with_records(bytes, |records| step::looks(&tree, records))?,
            CadFile::Iges(_) => iges::looks(&tree, &provenance.iges_entries),
        };
        let homes = homes(model, &tree, &provenance)?;
        let mut table = Self::new(model);
        for entity in shapes::all(model) {
            if let Some(node) = homes[entity] {
                table[entity] = tree.attributes(&looks, node, entity.dim);
            }
        }
        let path =
            |home: &Option<usize>| home.map(|node| tree.path(&looks, node)).unwrap_or_default();
        table.paths = homes[Dim::Solid].iter().map(path).collect();
        Ok(table)
    }

    /// The attributes of one dimension's entities, in their order.
    pub fn of(&self, dim: Dim) -> &[Attributes] {
        &self.attributes[dim]
    }

    pub(super) fn path(&self, entity: EntityRef) -> &[String] {
        self.paths
            .get(entity.index)
            .filter(|_| entity.dim == Dim::Solid)
            .map_or(&[], Vec::as_slice)
    }

    /// Lays attributes over those that entities have; a later one wins. A solid's new colour also
    /// goes to the faces that showed its old one, unless they are given one themselves.
    pub(super) fn overlay(
        &mut self,
        model: &Model,
        mut layers: Vec<(EntityRef, Attributes)>,
    ) -> Result<()> {
        layers.sort_by_key(|(entity, _)| entity.dim != Dim::Solid);
        for (entity, attributes) in layers {
            if entity.dim == Dim::Solid && attributes.color.is_some() {
                for face in shapes::boundary(model, entity, Dim::Face)? {
                    if self[face].color.is_none() || self[face].color == self[entity].color {
                        self[face].color = attributes.color;
                    }
                }
            }
            self[entity] = attributes.or(&self[entity]);
        }
        Ok(())
    }
}

impl Index<EntityRef> for Table {
    type Output = Attributes;

    fn index(&self, entity: EntityRef) -> &Attributes {
        &self.attributes[entity]
    }
}

impl IndexMut<EntityRef> for Table {
    fn index_mut(&mut self, entity: EntityRef) -> &mut Attributes {
        &mut self.attributes[entity]
    }
}

/// How far the file's coordinates may be from what was meant, in mm.
pub(super) fn precision(model: &Model, file: &CadFile) -> Result<f64> {
    match file {
        CadFile::Step(bytes) => with_records(bytes, step::precision),
        CadFile::Iges(_) => Ok(ffi::provenance(model)?.iges_resolution),
    }
}

fn with_records<T>(bytes: &[u8], read: impl FnOnce(&step::Records) -> T) -> Result<T> {
    let text = formats::step::check(bytes)?.text;
    Ok(read(&step::Records::scan(
        str::from_utf8(&text).map_err(Error::internal)?,
    )))
}

/// Each entity's node. A solid that was sewn from faces takes the group that held them.
fn homes(
    model: &Model,
    tree: &Tree,
    provenance: &Provenance,
) -> Result<PerDim<Vec<Option<usize>>>> {
    let mut homes = shapes::filled(model, None);
    for home in &provenance.homes {
        homes[EntityRef::from(home.item)].get_or_insert(home.node as usize);
    }
    for solid in (0..homes[Dim::Solid].len()).map(|index| Dim::Solid.at(index)) {
        if homes[solid].is_none() {
            let faces = shapes::boundary(model, solid, Dim::Face)?;
            homes[solid] = tree.around(faces.into_iter().filter_map(|face| homes[face]));
        }
    }
    Ok(homes)
}
