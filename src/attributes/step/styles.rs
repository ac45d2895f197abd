//! The colours that a STEP file's styled items give, and where each applies.

use rustc_hash::FxHashMap;

use super::records::{Part, Records};
use crate::attributes::{Dim, Rgba};

/// A style is six records away from its colour, and a malformed file may loop or fan out.
const MAX_VISITS: usize = 256;
/// Each level of an assembly takes one step; the bound only stops a loop.
const MAX_CONTEXT_STEPS: usize = 256;

const STYLED_ITEMS: [&str; 3] = [
    "STYLED_ITEM",
    "OVER_RIDING_STYLED_ITEM",
    "CONTEXT_DEPENDENT_OVER_RIDING_STYLED_ITEM",
];

/// One style can hold a colour for each kind of entity.
#[derive(Clone, Copy, Default)]
pub(super) struct Paint {
    surface: Option<Rgba>,
    curve: Option<Rgba>,
    point: Option<Rgba>,
}

impl Paint {
    /// `None` stands for a compound or a shell.
    pub fn on(&self, dim: Option<Dim>) -> Option<Rgba> {
        match dim {
            Some(Dim::Vertex) => self.point,
            Some(Dim::Edge) => self.curve,
            _ => self.surface,
        }
    }
}

pub(super) struct Style {
    pub item: u64,
    pub paint: Paint,
    /// The instances that must all enclose the item; empty if the style holds everywhere.
    pub context: Vec<u64>,
}

/// Every style, the weakest first: plain ones, then overriding ones, each in the file's order.
pub(super) fn styles(records: &Records) -> Vec<Style> {
    let contexts = Contexts::new(records);
    let mut styles = Vec::new();
    for styled in STYLED_ITEMS
        .iter()
        .flat_map(|keyword| records.of_kind(keyword))
    {
        let Some(item) = styled.reference(2) else {
            continue;
        };
        for assignment in styled
            .references(1)
            .into_iter()
            .filter_map(|id| records.get(id))
        {
            let named = [styled.references(4), assignment.references(1)].concat();
            let context = named
                .into_iter()
                .flat_map(|id| contexts.instances(id))
                .collect();
            styles.push(Style {
                item,
                paint: paint(records, &assignment),
                context,
            });
        }
    }
    styles
}

fn paint(records: &Records, assignment: &Part) -> Paint {
    let mut paint = Paint::default();
    let mut back = None;
    for style in assignment
        .references(0)
        .into_iter()
        .filter_map(|id| records.get(id))
    {
        let colour = || records.follow(&style, 3).and_then(|colour| rgb(&colour));
        match style.keyword {
            "CURVE_STYLE" => paint.curve = paint.curve.or_else(colour),
            "POINT_STYLE" => paint.point = paint.point.or_else(colour),
            "SURFACE_STYLE_USAGE" => {
                let is_back = style.text(0) == Some(".NEGATIVE.");
                let side = if is_back {
                    &mut back
                } else {
                    &mut paint.surface
                };
                *side = side.or_else(|| surface_colour(records, &style));
            }
            _ => {}
        }
    }
    paint.surface = paint.surface.or(back);
    // Only surface styles have a transparency, so lines and points borrow that of their twin.
    for colour in [&mut paint.curve, &mut paint.point].into_iter().flatten() {
        *colour = paint
            .surface
            .filter(|surface| surface[..3] == colour[..3])
            .unwrap_or(*colour);
    }
    paint
}

fn surface_colour(records: &Records, usage: &Part) -> Option<Rgba> {
    let (mut fill, mut rendering, mut transparency) = (None, None, 0.0);
    let mut pending = usage.references(1);
    for _ in 0..MAX_VISITS {
        let Some(id) = pending.pop() else { break };
        let Some(part) = records.get(id) else {
            continue;
        };
        let colour = || records.follow(&part, 1).and_then(|colour| rgb(&colour));
        match part.keyword {
            "SURFACE_SIDE_STYLE" | "FILL_AREA_STYLE" => pending.extend(part.references(1)),
            "SURFACE_STYLE_FILL_AREA" => pending.extend(part.references(0)),
            "FILL_AREA_STYLE_COLOUR" => fill = colour(),
            "SURFACE_STYLE_RENDERING" | "SURFACE_STYLE_RENDERING_WITH_PROPERTIES" => {
                rendering = colour();
                pending.extend(part.references(2));
            }
            "SURFACE_STYLE_TRANSPARENT" => transparency = part.number(0).unwrap_or(0.0),
            _ => {}
        }
    }
    let [red, green, blue, _] = fill.or(rendering)?;
    // Rounding undoes the error of the subtraction: 1 - 0.7 is to read 0.3.
    let alpha = ((1.0 - transparency).clamp(0.0, 1.0) * 1e14).round() / 1e14;
    Some([red, green, blue, alpha])
}

fn rgb(colour: &Part) -> Option<Rgba> {
    if colour.keyword == "COLOUR_RGB" {
        let channel = |place| colour.number(place).map(|value| value.clamp(0.0, 1.0));
        return Some([channel(1)?, channel(2)?, channel(3)?, 1.0]);
    }
    // The place of a name in this list has one bit each for red, green and blue.
    let names = [
        "black", "red", "green", "yellow", "blue", "magenta", "cyan", "white",
    ];
    let name = colour.text(0)?;
    let bits = names
        .iter()
        .position(|known| known.eq_ignore_ascii_case(name))?;
    let channel = |bit: usize| f64::from(bits >> bit & 1 == 1);
    Some([channel(0), channel(1), channel(2), 1.0])
}

/// Leads from whatever a style names as its context to assembly usages.
struct Contexts<'a> {
    records: &'a Records<'a>,
    /// From a representation, or a relationship of two, to the usage whose shape it gives.
    usages: FxHashMap<u64, u64>,
}

impl<'a> Contexts<'a> {
    fn new(records: &'a Records<'a>) -> Self {
        let usage = |link: Part, described: usize, shape: usize| {
            let usage = records.follow(&link, shape)?.reference(2)?;
            let is_usage = records.get(usage)?.keyword.ends_with("USAGE_OCCURRENCE");
            is_usage.then_some((link.reference(described)?, usage))
        };
        let placements = records.of_kind("CONTEXT_DEPENDENT_SHAPE_REPRESENTATION");
        let definitions = records.of_kind("SHAPE_DEFINITION_REPRESENTATION");
        let usages = (placements.filter_map(|link| usage(link, 0, 1)))
            .chain(definitions.filter_map(|link| usage(link, 1, 0)))
            .collect();
        Self { records, usages }
    }

    fn instances(&self, context: u64) -> Vec<u64> {
        let mut instances = Vec::new();
        let mut id = self.usages.get(&context).copied().unwrap_or(context);
        for _ in 0..MAX_CONTEXT_STEPS {
            let Some(part) = self.records.get(id) else {
                break;
            };
            if part.keyword == "NEXT_ASSEMBLY_USAGE_OCCURRENCE" || part.keyword == "MAPPED_ITEM" {
                instances.push(id);
            }
            let is_nested = part.keyword == "SPECIFIED_HIGHER_USAGE_OCCURRENCE";
            let Some(upper) = part.reference(6).filter(|_| is_nested) else {
                break;
            };
            instances.extend(part.reference(7));
            id = upper;
        }
        instances
    }
}
