//! STEP output. The kernel writes the geometry; the header, names, styles and mesh sizes are ours,
//! so that the same model always gives the same bytes.

use std::fmt::Write;

use rustc_hash::FxHashMap;

use super::records::{Record, Records};
use super::{MESH_SIZE, NO_COLOR, precision, strings};
use crate::attributes::{Dim, EntityRef, Rgba, Table, shapes};
use crate::error::{Error, Result, list_some};
use crate::formats::step;
use crate::kernel::attributes::ffi;
use crate::kernel::model::Model;
use crate::kernel::warn;

const HEADER: &str = "ISO-10303-21;
HEADER;
FILE_DESCRIPTION(('brepd model'),'2;1');
FILE_NAME('','1970-01-01T00:00:00',(''),(''),'brepd','brepd','');
FILE_SCHEMA(('AUTOMOTIVE_DESIGN { 1 0 10303 214 3 1 1 }'));
ENDSEC;
DATA;
";
const FOOTER: &str = "ENDSEC;\nEND-ISO-10303-21;\n";
/// Older readers have a fixed line buffer.
const LINE_LENGTH: usize = 100;

/// An AP214 file of `model` in millimetres, with the labels, colours and mesh sizes of `table`.
pub(crate) fn write_step(model: &Model, table: &Table) -> Result<Vec<u8>> {
    let mut written = Vec::new();
    let geometry = step::check(&ffi::write_step(model, &mut written)?)?.text;
    let records = Records::scan(str::from_utf8(&geometry).map_err(Error::internal)?);
    let mut written: Vec<(u64, EntityRef)> = written
        .iter()
        .map(|pair| (pair.id.into(), pair.item.into()))
        .collect();
    written.sort_by_key(|&(id, _)| id);
    written.dedup_by_key(|&mut (id, _)| id);
    warn_of_unwritten(model, table, &written);

    let mut file = File {
        text: HEADER.into(),
        last_id: records.all().last().map_or(0, |record| record.id),
    };
    let labels = written
        .iter()
        .filter_map(|&(id, entity)| Some((id, table[entity].label.as_deref()?)));
    let labels: FxHashMap<u64, &str> = labels.collect();
    let product = match table.of(Dim::Solid) {
        [only] => only.label.as_deref(),
        _ => None,
    };
    for record in records.all() {
        file.copy(record, labels.get(&record.id).copied(), product);
    }
    let anchors =
        Anchors::find(&records).ok_or_else(|| Error::internal("the kernel wrote no product"))?;
    file.add_styles(table, &written, &anchors);
    for &(id, entity) in &written {
        if let Some(size) = table[entity].mesh_size {
            file.add_mesh_size(id, size, &anchors);
        }
    }
    Ok((file.text + FOOTER).into_bytes())
}

/// STEP has no record for the pole of a sphere, nor for the seam of a whole one.
fn warn_of_unwritten(model: &Model, table: &Table, written: &[(u64, EntityRef)]) {
    let mut is_written = shapes::filled(model, false);
    written
        .iter()
        .for_each(|&(_, entity)| is_written[entity] = true);
    let is_lost = |&entity: &EntityRef| {
        !is_written[entity] && (table[entity].label.is_some() || table[entity].mesh_size.is_some())
    };
    let lost = list_some(shapes::all(model).filter(is_lost));
    if !lost.is_empty() {
        warn(format!(
            "STEP has no entity for {lost}, so the attributes there were left out."
        ));
    }
}

/// The records of the kernel's output that ours refer to.
struct Anchors {
    product_shape: u64,
    representation: u64,
    context: u64,
    millimetre: u64,
}

impl Anchors {
    fn find(records: &Records) -> Option<Self> {
        let definition = records.of_kind("SHAPE_DEFINITION_REPRESENTATION").next()?;
        let mut complex = records
            .all()
            .iter()
            .filter(|record| record.keyword.is_empty());
        Some(Self {
            product_shape: definition.reference(0)?,
            representation: definition.reference(1)?,
            context: records.follow(&definition, 1)?.reference(2)?,
            millimetre: complex
                .rfind(|unit| precision::length_unit(records, unit.id, 0) == Some(1.0))?
                .id,
        })
    }
}

struct File {
    text: String,
    last_id: u64,
}

impl File {
    fn copy(&mut self, record: &Record, label: Option<&str>, product: Option<&str>) {
        let body = record.body.trim_end_matches(';');
        let renamed = if record.keyword == "PRODUCT" {
            let name = product.map_or("'Unnamed'".into(), strings::literal);
            let contexts = body.rsplit_once('\'').map_or("", |(_, rest)| rest);
            Some(format!("PRODUCT({name},{name},''{contexts}"))
        } else {
            label.map(|label| body.replacen("''", &strings::literal(label), 1))
        };
        self.put(record.id, renamed.as_deref().unwrap_or(body));
    }

    /// Breaks lines only after the last string, so that no name is split.
    fn put(&mut self, id: u64, body: &str) {
        let mut line_start = self.text.len();
        let (strings, rest) = body.split_at(body.rfind('\'').unwrap_or(0));
        // Writing to a string cannot fail.
        let _ = write!(self.text, "#{id}={strings}");
        for piece in rest.split_inclusive(',') {
            if self.text.ends_with(',') && self.text.len() - line_start + piece.len() > LINE_LENGTH
            {
                self.text.push('\n');
                line_start = self.text.len();
            }
            self.text.push_str(piece);
        }
        self.text.push_str(";\n");
    }

    fn add(&mut self, body: &str) -> u64 {
        self.last_id += 1;
        self.put(self.last_id, body);
        self.last_id
    }

    fn add_styles(&mut self, table: &Table, written: &[(u64, EntityRef)], anchors: &Anchors) {
        let mut styles = FxHashMap::default();
        let mut styled_items = Vec::new();
        // The styled item of the solid whose records are being passed; those of its faces follow it.
        let mut solid_style = None;
        for &(id, entity) in written {
            let color = table[entity].color;
            let overridden = solid_style.filter(|_| entity.dim == Dim::Face);
            let styled = (color.is_some() || overridden.is_some()).then(|| {
                let key = (
                    entity.dim.min(Dim::Face),
                    color.map(|color| color.map(f64::to_bits)),
                );
                let style = *styles
                    .entry(key)
                    .or_insert_with(|| self.add_style(entity.dim, color));
                let name = if color.is_some() { "color" } else { NO_COLOR };
                self.add(&match overridden {
                    Some(solid) => {
                        format!("OVER_RIDING_STYLED_ITEM('{name}',(#{style}),#{id},#{solid})")
                    }
                    None => format!("STYLED_ITEM('{name}',(#{style}),#{id})"),
                })
            });
            if entity.dim == Dim::Solid {
                solid_style = styled;
            }
            styled_items.extend(styled.map(|styled| format!("#{styled}")));
        }
        if !styled_items.is_empty() {
            let (items, context) = (styled_items.join(","), anchors.context);
            self.add(&format!(
                "MECHANICAL_DESIGN_GEOMETRIC_PRESENTATION_REPRESENTATION('',({items}),#{context})"
            ));
        }
    }

    fn add_style(&mut self, dim: Dim, color: Option<Rgba>) -> u64 {
        let Some(color) = color else {
            return self.add("PRESENTATION_STYLE_ASSIGNMENT((NULL_STYLE(.NULL.)))");
        };
        let [red, green, blue, _] = color.map(real);
        let (rgb, alpha) = (
            self.add(&format!("COLOUR_RGB('',{red},{green},{blue})")),
            color[3],
        );
        let mut styles = Vec::new();
        if dim == Dim::Vertex {
            styles.push(self.add(&format!(
                "POINT_STYLE('',MARKER_TYPE(.DOT.),POSITIVE_LENGTH_MEASURE(1.),#{rgb})"
            )));
        } else if dim == Dim::Edge {
            let font = self.add("DRAUGHTING_PRE_DEFINED_CURVE_FONT('continuous')");
            styles.push(self.add(&format!(
                "CURVE_STYLE('',#{font},POSITIVE_LENGTH_MEASURE(0.1),#{rgb})"
            )));
        }
        if dim >= Dim::Face || alpha < 1.0 {
            styles.push(self.add_surface_style(rgb, alpha));
        }
        let styles: Vec<_> = styles.iter().map(|id| format!("#{id}")).collect();
        self.add(&format!(
            "PRESENTATION_STYLE_ASSIGNMENT(({}))",
            styles.join(",")
        ))
    }

    fn add_surface_style(&mut self, rgb: u64, alpha: f64) -> u64 {
        let colour = self.add(&format!("FILL_AREA_STYLE_COLOUR('',#{rgb})"));
        let area = self.add(&format!("FILL_AREA_STYLE('',(#{colour}))"));
        let mut elements = format!(
            "#{}",
            self.add(&format!("SURFACE_STYLE_FILL_AREA(#{area})"))
        );
        if alpha < 1.0 {
            let clear = self.add(&format!("SURFACE_STYLE_TRANSPARENT({})", real(1.0 - alpha)));
            let rendering = format!(
                "SURFACE_STYLE_RENDERING_WITH_PROPERTIES(.NORMAL_SHADING.,#{rgb},(#{clear}))"
            );
            elements = format!("{elements},#{}", self.add(&rendering));
        }
        let side = self.add(&format!("SURFACE_SIDE_STYLE('',({elements}))"));
        self.add(&format!("SURFACE_STYLE_USAGE(.BOTH.,#{side})"))
    }

    fn add_mesh_size(&mut self, item: u64, size: f64, anchors: &Anchors) {
        let Anchors {
            product_shape,
            representation,
            context,
            millimetre,
        } = anchors;
        let aspect = self.add(&format!("SHAPE_ASPECT('','',#{product_shape},.F.)"));
        self.add(&format!(
            "GEOMETRIC_ITEM_SPECIFIC_USAGE('','',#{aspect},#{representation},#{item})"
        ));
        let property = self.add(&format!(
            "PROPERTY_DEFINITION('{MESH_SIZE}','user defined attribute',#{aspect})"
        ));
        let size = real(size);
        let measure = self.add(&format!(
            "MEASURE_REPRESENTATION_ITEM('{MESH_SIZE}',LENGTH_MEASURE({size}),#{millimetre})"
        ));
        let value = self.add(&format!("REPRESENTATION('',(#{measure}),#{context})"));
        self.add(&format!(
            "PROPERTY_DEFINITION_REPRESENTATION(#{property},#{value})"
        ));
    }
}

/// The shortest digits that read back exactly, with the point that STEP requires.
fn real(value: f64) -> String {
    let text = format!("{value:?}").replace('e', "E");
    if text.contains('.') {
        text
    } else {
        text.replace('E', ".E")
    }
}
