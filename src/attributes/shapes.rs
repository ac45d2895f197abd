//! A model's entities as the kernel reports them, in this module's types.

use cxx::UniquePtr;

use super::entity::PerDim;
use super::{Bounds, Dim, Entity, EntityRef, Signature};
use crate::error::Result;
use crate::kernel::attributes::ffi::{self, Item};
use crate::kernel::model::Model;

impl From<EntityRef> for Item {
    fn from(entity: EntityRef) -> Self {
        Self {
            dim: entity.dim.into(),
            index: entity.index as u32,
        }
    }
}

impl From<Item> for EntityRef {
    fn from(item: Item) -> Self {
        Dim::ALL[usize::from(item.dim)].at(item.index as usize)
    }
}

pub(super) fn count(model: &Model, dim: Dim) -> usize {
    ffi::count(model, dim.into())
}

/// The vertices, edges, faces and solids, in that order.
pub(super) fn all(model: &Model) -> impl Iterator<Item = EntityRef> {
    Dim::ALL
        .into_iter()
        .flat_map(|dim| (0..count(model, dim)).map(move |index| dim.at(index)))
}

/// One value for each entity of the model.
pub(super) fn filled<T: Clone>(model: &Model, value: T) -> PerDim<Vec<T>> {
    PerDim::from_fn(|dim| vec![value.clone(); count(model, dim)])
}

/// The entities of the lower dimension `dim` that bound `entity`.
pub(super) fn boundary(model: &Model, entity: EntityRef, dim: Dim) -> Result<Vec<EntityRef>> {
    let indices = ffi::boundary(model, entity.into(), dim.into())?;
    Ok(indices
        .into_iter()
        .map(|index| dim.at(index as usize))
        .collect())
}

/// Measures tight boxes, each shape once however many models hold it.
pub(super) struct Boxes(UniquePtr<ffi::BoxCache>);

impl Boxes {
    pub fn new() -> Self {
        Self(ffi::new_box_cache())
    }

    pub fn of(
        &mut self,
        model: &Model,
        entities: impl Iterator<Item = EntityRef>,
    ) -> Result<Vec<Bounds>> {
        let items: Vec<Item> = entities.map(Item::from).collect();
        let bounds = ffi::boxes(self.0.pin_mut(), model, &items)?;
        Ok(bounds.as_chunks().0.iter().copied().map(Bounds).collect())
    }

    pub fn of_all(&mut self, model: &Model) -> Result<PerDim<Vec<Bounds>>> {
        PerDim::try_from_fn(|dim| self.of(model, (0..count(model, dim)).map(|index| dim.at(index))))
    }
}

/// Every entity with its signature. The ids are the indices.
pub(super) fn signed(model: &Model, boxes: &PerDim<Vec<Bounds>>) -> Result<PerDim<Vec<Entity>>> {
    PerDim::try_from_fn(|dim| {
        let entity = |((id, &bounds), measured): ((u64, &Bounds), ffi::Measure)| {
            let ffi::Measure {
                kind,
                measure,
                centroid: sample,
            } = measured;
            Entity {
                id,
                dim,
                bounds,
                signature: Some(Signature {
                    kind,
                    measure,
                    sample,
                }),
            }
        };
        Ok((0..)
            .zip(&boxes[dim])
            .zip(ffi::measures(model, dim.into())?)
            .map(entity)
            .collect())
    })
}
