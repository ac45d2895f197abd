//! Gives the entities of a boolean's result the attributes of those that they come from.

use rustc_hash::FxHashSet;

use super::entity::PerDim;
use super::output::{MatchedBy, Origin};
use super::shapes::{self, Boxes};
use super::upload::Loaded;
use super::{AttributeIndex, Bounds, Entity, EntityRef, Record, Table};
use crate::error::Result;
use crate::kernel::attributes::ffi::{Link, Relation};
use crate::kernel::model::Model;

/// An entity that kept its box is found in the index, and one that did not by the kernel's history.
/// The history also vouches for each match by box, so that a stranger in the same box is never taken.
/// `links` are in the order of their operands, and the first to give an attribute wins.
pub(super) fn inherit(
    result: &Model,
    boxes: &PerDim<Vec<Bounds>>,
    operands: &[Loaded],
    links: &[Link],
    measured: &mut Boxes,
    tolerance: f64,
) -> Result<(Table, PerDim<Vec<Option<Origin>>>)> {
    let index = index_of_sources(operands, links, measured, tolerance)?;
    let mut table = Table::new(result);
    let mut origins = shapes::filled(result, None);
    for link in links {
        let (from, to, operand) = (
            EntityRef::from(link.from),
            EntityRef::from(link.to),
            link.operand as usize,
        );
        let entity = Entity::new(to.index as u64, to.dim, boxes[to]);
        let (attributes, matched_by) = match index
            .with_same_box(&entity)
            .find(|record| record.entity.id == id(link))
        {
            Some(record) if record.entity.id == entity.id => {
                (&record.attributes, MatchedBy::Identity)
            }
            Some(record) => (&record.attributes, MatchedBy::Bbox),
            None => (&operands[operand].table[from], MatchedBy::History),
        };
        if origins[to].is_none() || (table[to].is_empty() && !attributes.is_empty()) {
            origins[to] = Some(Origin {
                matched_by,
                operand: Some(operand),
                index: from.index,
            });
        }
        table[to] = std::mem::take(&mut table[to]).or(attributes);
    }
    Ok((table, origins))
}

/// A source that is still in the result goes by its number there; no other source has so low an id.
fn id(link: &Link) -> u64 {
    if link.relation == Relation::Same {
        link.to.index.into()
    } else {
        u64::from(link.operand + 1) << 32 | u64::from(link.from.index)
    }
}

fn index_of_sources(
    operands: &[Loaded],
    links: &[Link],
    measured: &mut Boxes,
    tolerance: f64,
) -> Result<AttributeIndex> {
    let mut seen = FxHashSet::default();
    let sources: Vec<&Link> = links
        .iter()
        .filter(|link| seen.insert((link.operand, link.from)))
        .collect();
    let mut records = Vec::with_capacity(sources.len());
    for links in sources.chunk_by(|a, b| a.operand == b.operand) {
        let Loaded { model, table } = &operands[links[0].operand as usize];
        let boxes = measured.of(model, links.iter().map(|link| link.from.into()))?;
        records.extend(links.iter().zip(boxes).map(|(link, bounds)| {
            let from = EntityRef::from(link.from);
            Record {
                entity: Entity::new(id(link), from.dim, bounds),
                attributes: table[from].clone(),
            }
        }));
    }
    Ok(AttributeIndex::with_records(tolerance, records))
}
