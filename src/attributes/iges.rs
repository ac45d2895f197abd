//! Names and colours from the directory entries of an IGES file.

use rustc_hash::FxHashMap;

use super::Rgba;
use super::appearance::{Look, Tree};
use crate::formats::text;
use crate::kernel::attributes::ffi::IgesEntry;

pub(super) fn looks(tree: &Tree, entries: &[IgesEntry]) -> Vec<Look> {
    let entries: FxHashMap<u64, &IgesEntry> = entries
        .iter()
        .map(|entry| (entry.id.into(), entry))
        .collect();
    let look_of = |node| {
        let ids = tree.ids(node, |id| {
            entries.get(&id).is_some_and(|entry| entry.is_instance)
        });
        let mut look = Look::default();
        for entry in ids.iter().filter_map(|id| entries.get(id)) {
            let (name_slot, color_slot) = if entry.is_instance {
                (&mut look.instance, &mut look.instance_color)
            } else {
                (&mut look.name, &mut look.color)
            };
            *name_slot = name_slot.take().or_else(|| name(entry));
            *color_slot = color_slot.or_else(|| color(entry));
        }
        look
    };
    tree.nodes().map(look_of).collect()
}

fn name(entry: &IgesEntry) -> Option<String> {
    let name = text::decode(&entry.name);
    // The kernel appends the entry's subscript, and 0 is what writers put when there is none.
    let name = name.strip_suffix("(0)").unwrap_or(&name).trim();
    (!name.is_empty()).then(|| name.into())
}

fn color(entry: &IgesEntry) -> Option<Rgba> {
    let [red, green, blue] = match (entry.color.as_slice(), entry.color_number) {
        (&[red, green, blue], _) => {
            [red, green, blue].map(|per_cent| (per_cent / 100.0).clamp(0.0, 1.0))
        }
        (_, 1) => [0.0, 0.0, 0.0],
        (_, 2) => [1.0, 0.0, 0.0],
        (_, 3) => [0.0, 1.0, 0.0],
        (_, 4) => [0.0, 0.0, 1.0],
        (_, 5) => [1.0, 1.0, 0.0],
        (_, 6) => [1.0, 0.0, 1.0],
        (_, 7) => [0.0, 1.0, 1.0],
        (_, 8) => [1.0, 1.0, 1.0],
        _ => return None,
    };
    Some([red, green, blue, 1.0])
}
