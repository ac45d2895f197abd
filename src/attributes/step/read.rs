//! What a STEP file says of each shape in its tree.

use rustc_hash::{FxHashMap, FxHashSet};

use super::records::{Part, Records};
use super::styles::{Style, styles};
use super::{MESH_SIZE, NO_COLOR, precision, strings};
use crate::attributes::appearance::{Look, Tree};

pub(in crate::attributes) fn looks(tree: &Tree, records: &Records) -> Vec<Look> {
    let is_instance = |id| {
        matches!(
            records.keyword(id),
            "NEXT_ASSEMBLY_USAGE_OCCURRENCE" | "MAPPED_ITEM"
        )
    };
    let ids: Vec<Vec<u64>> = tree
        .nodes()
        .map(|node| tree.ids(node, is_instance))
        .collect();
    let definitions = definitions_of_representations(records);
    let mesh_sizes = mesh_sizes(records);
    let overrides = records.of_kind("OVER_RIDING_STYLED_ITEM");
    let bare: FxHashSet<u64> = overrides
        .filter(|style| style.text(0) == Some(NO_COLOR))
        .filter_map(|style| style.reference(2))
        .collect();
    let look_of = |ids: &Vec<u64>| {
        let mut look = Look::default();
        for &id in ids {
            add_name(&mut look, records, *definitions.get(&id).unwrap_or(&id));
            look.is_bare |= bare.contains(&id);
            look.mesh_size = look.mesh_size.or(mesh_sizes.get(&id).copied());
        }
        look
    };
    let mut looks: Vec<Look> = ids.iter().map(look_of).collect();
    apply_styles(&mut looks, tree, &ids, records);
    looks
}

fn add_name(look: &mut Look, records: &Records, id: u64) {
    let name_at = |part: &Part, place| strings::name(part.text(place)?);
    for part in records.parts(id) {
        let (slot, name) = match part.keyword {
            "NEXT_ASSEMBLY_USAGE_OCCURRENCE" => (
                &mut look.instance,
                name_at(&part, 1).or_else(|| name_at(&part, 2)),
            ),
            "MAPPED_ITEM" => (&mut look.instance, name_at(&part, 0)),
            "PRODUCT_DEFINITION" | "PRODUCT_DEFINITION_WITH_ASSOCIATED_DOCUMENTS" => {
                let product = records
                    .follow(&part, 2)
                    .and_then(|formation| records.follow(&formation, 2));
                (
                    &mut look.product,
                    product
                        .and_then(|product| name_at(&product, 1).or_else(|| name_at(&product, 0))),
                )
            }
            "VERTEX_POINT"
            | "EDGE_CURVE"
            | "ADVANCED_FACE"
            | "FACE_SURFACE"
            | "MANIFOLD_SOLID_BREP"
            | "BREP_WITH_VOIDS"
            | "FACETED_BREP"
            | "SHELL_BASED_SURFACE_MODEL"
            | "REPRESENTATION_ITEM" => (&mut look.name, name_at(&part, 0)),
            _ => continue,
        };
        *slot = slot.take().or(name);
    }
}

/// A mapped item places a representation, and leaves it to the reader to find whose it is.
fn definitions_of_representations(records: &Records) -> FxHashMap<u64, u64> {
    let link = |link: Part| {
        let definition = records.follow(&link, 0)?.reference(2)?;
        records
            .keyword(definition)
            .starts_with("PRODUCT_DEFINITION")
            .then_some((link.reference(1)?, definition))
    };
    records
        .of_kind("SHAPE_DEFINITION_REPRESENTATION")
        .filter_map(link)
        .collect()
}

/// By item, in mm: the property "mesh size" of a shape aspect that stands for the item.
fn mesh_sizes(records: &Records) -> FxHashMap<u64, f64> {
    let size_of_aspect = |link: Part| {
        let property = records
            .follow(&link, 0)
            .filter(|property| property.text(0) == Some(MESH_SIZE))?;
        let measure = records.follow(&records.follow(&link, 1)?, 1)?;
        let size = measure.number(1)? * precision::length_unit(records, measure.reference(2)?, 0)?;
        (size > 0.0 && size.is_finite()).then_some((property.reference(2)?, size))
    };
    let properties = records.of_kind("PROPERTY_DEFINITION_REPRESENTATION");
    let of_aspects: FxHashMap<u64, f64> = properties.filter_map(size_of_aspect).collect();
    let size_of_item =
        |usage: Part| Some((usage.reference(4)?, *of_aspects.get(&usage.reference(2)?)?));
    records
        .of_kind("GEOMETRIC_ITEM_SPECIFIC_USAGE")
        .filter_map(size_of_item)
        .collect()
}

fn apply_styles(looks: &mut [Look], tree: &Tree, ids: &[Vec<u64>], records: &Records) {
    let mut nodes_of: FxHashMap<u64, Vec<usize>> = FxHashMap::default();
    for node in tree.nodes() {
        ids[node]
            .iter()
            .for_each(|&id| nodes_of.entry(id).or_default().push(node));
    }
    let is_within = |node, context: &[u64]| {
        context.iter().all(|instance| {
            tree.ancestry(node)
                .any(|outer| ids[outer].contains(instance))
        })
    };
    let mut styles = styles(records);
    // The narrower a style's reach, the later it is laid on.
    styles.sort_by_key(|style| {
        (
            style.context.len(),
            !records.keyword(style.item).ends_with("REPRESENTATION"),
        )
    });
    for Style {
        item,
        paint,
        context,
    } in styles
    {
        // Some writers style an instance through its placement, which is no shape.
        let nodes = nodes_of
            .get(&item)
            .or_else(|| nodes_of.get(context.first()?));
        let is_for_instance = !context.is_empty() || records.keyword(item) == "MAPPED_ITEM";
        for &node in nodes
            .into_iter()
            .flatten()
            .filter(|&&node| is_within(node, &context))
        {
            let slot = if is_for_instance {
                &mut looks[node].instance_color
            } else {
                &mut looks[node].color
            };
            *slot = paint.on(tree.dim(node)).or(*slot);
        }
    }
}
