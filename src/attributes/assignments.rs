//! The `attributes` part: a JSON list of labels, colours and mesh sizes for entities of the uploads.

use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};

use super::{Attributes, Dim, EntityRef, Rgba, Table, shapes};
use crate::error::{Code, Error, Result};
use crate::formats::text;
use crate::job::{Inputs, Part};
use crate::kernel::model::Model;
use crate::kernel::warn;

const BAD_ATTRIBUTES: Code = Code::unusable("bad_attributes");
const NO_SUCH_ENTITY: Code = Code::unusable("no_such_entity");
/// Parsed JSON takes some twenty times its size.
const MAX_BYTES: usize = 64 << 20;
const MAX_LABEL_CHARACTERS: usize = 1000;

const KEYS: [&str; 7] = [
    "input",
    "tool",
    "dim",
    "index",
    "label",
    "color",
    "mesh_size",
];
/// Our own output has these too, and may be edited and sent back.
const IGNORED_KEYS: [&str; 5] = ["bbox", "matched_by", "source", "path", "extrusion"];
const EXAMPLE: &str = r#"[{"dim": 2, "index": 0, "color": [1, 0, 0, 1]}]"#;

/// The rows of an `attributes` part, checked but for whether their entities exist.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(crate) struct Assignments {
    rows: Vec<Row>,
    /// The code page that had to be guessed, if the part is not Unicode.
    code_page: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
struct Row {
    /// 0 for the object or the only upload, and 1 + N for tool N.
    operand: usize,
    entity: EntityRef,
    attributes: Attributes,
}

impl Assignments {
    pub const PART: Part = Part::optional(
        "attributes",
        "A JSON list of `dim`, `index` and any of `label`, `color` and `mesh_size`, laid over the file's own",
    );

    /// The job's `attributes` part, which may be absent.
    pub fn from_inputs(inputs: &Inputs) -> Result<Self> {
        let part = inputs.optional(Self::PART.name);
        part.map_or(Ok(Self::default()), |part| {
            Self::parse(&part.bytes, inputs.all("tool").count())
        })
    }

    pub fn is_empty(&self) -> bool {
        self.rows.is_empty()
    }

    fn parse(bytes: &[u8], tools: usize) -> Result<Self> {
        if bytes.len() > MAX_BYTES {
            let detail = format!(
                "The `attributes` part is over {} MiB. Send only the rows that set something.",
                MAX_BYTES >> 20
            );
            return Err(Error::new(Code::LIMIT_EXCEEDED, detail));
        }
        let refusal = |fault: String| {
            Error::new(
                BAD_ATTRIBUTES,
                format!("The `attributes` part {fault}. Send a list such as {EXAMPLE}."),
            )
        };
        let json = serde_json::from_str(&text::decode(bytes))
            .map_err(|fault| refusal(format!("is not JSON: {fault}")))?;
        let rows = match json {
            Value::Object(mut body) => body.remove("entities").unwrap_or_else(|| vec![body].into()),
            other => other,
        };
        let rows = rows
            .as_array()
            .ok_or_else(|| refusal("is not a list".into()))?;
        let parsed = rows.iter().enumerate().map(|(place, row)| {
            parse_row(row, tools).map_err(|fault| row_error(BAD_ATTRIBUTES, place, &fault))
        });
        Ok(Self {
            rows: parsed.collect::<Result<_>>()?,
            code_page: text::guessed_code_page(bytes).map(String::from),
        })
    }

    /// Lays the rows over the attributes of a job's only upload.
    pub fn apply(&self, table: &mut Table, model: &Model) -> Result<()> {
        self.apply_to_operand(0, table, model)
    }

    pub(super) fn apply_to_operand(
        &self,
        operand: usize,
        table: &mut Table,
        model: &Model,
    ) -> Result<()> {
        if let Some(page) = &self.code_page {
            warn(format!(
                "The `attributes` part is not UTF-8, so its labels were read as {page}."
            ));
        }
        let mut layers = Vec::new();
        for (place, row) in self
            .rows
            .iter()
            .enumerate()
            .filter(|(_, row)| row.operand == operand)
        {
            if let Some(fault) = absence(model, row.entity) {
                return Err(row_error(NO_SUCH_ENTITY, place, &fault));
            }
            layers.push((row.entity, row.attributes.clone()));
        }
        table.overlay(model, layers)
    }
}

/// Refuses an entity that the model does not have.
pub(super) fn require(model: &Model, entity: EntityRef) -> Result<()> {
    absence(model, entity).map_or(Ok(()), |fault| {
        Err(Error::new(NO_SUCH_ENTITY, format!("In this file {fault}.")))
    })
}

fn absence(model: &Model, entity: EntityRef) -> Option<String> {
    let plural = entity.dim.plural();
    let range = match shapes::count(model, entity.dim) {
        count if entity.index < count => return None,
        0 => format!("the model has no {plural}"),
        count => format!("its {plural} are numbered from 0 to {}", count - 1),
    };
    Some(format!(
        "there is no {entity}: {range}. /v1/attributes lists them"
    ))
}

fn row_error(code: Code, place: usize, fault: &str) -> Error {
    Error::new(
        code,
        format!("attributes[{place}] (row {}): {fault}.", place + 1),
    )
}

type Fault = String;

fn parse_row(row: &Value, tools: usize) -> Result<Row, Fault> {
    let row = row
        .as_object()
        .ok_or("it is not an object with `dim` and `index`")?;
    if let Some(key) = row
        .keys()
        .find(|key| !KEYS.iter().chain(&IGNORED_KEYS).any(|known| known == key))
    {
        return Err(format!(
            "the key {} is unknown; use {}",
            excerpt(&key.as_str().into()),
            KEYS.join(", ")
        ));
    }
    let dim = field(
        row,
        "dim",
        "0 (vertex), 1 (edge), 2 (face) or 3 (solid)",
        |dim| Dim::ALL.get(whole(dim)?).copied(),
    )?;
    let index = field(row, "index", "a whole number from 0", whole)?;
    let label = field(
        row,
        "label",
        &format!("text of at most {MAX_LABEL_CHARACTERS} characters"),
        label,
    )?;
    let attributes = Attributes {
        label: label.filter(|label| !label.is_empty()),
        color: field(
            row,
            "color",
            "three or four numbers from 0 to 1, or \"#rrggbb\"",
            color,
        )?,
        mesh_size: field(row, "mesh_size", "a positive number", |size| {
            number(size).filter(|&size| size > 0.0)
        })?,
        extrusion: None,
    };
    let entity = dim
        .ok_or("`dim` is missing")?
        .at(index.ok_or("`index` is missing")?);
    Ok(Row {
        operand: operand(row, tools)?,
        entity,
        attributes,
    })
}

fn operand(row: &Map<String, Value>, tools: usize) -> Result<usize, Fault> {
    let is_tool = |input: &Value| {
        ["object", "tool"]
            .iter()
            .position(|name| input == name)
            .map(|place| place == 1)
    };
    let is_tool = field(row, "input", "\"object\" or \"tool\"", is_tool)?;
    match (is_tool, field(row, "tool", "a whole number from 0", whole)?) {
        (None, None) if tools > 0 => {
            Err("`input` is missing; set it to \"object\" or \"tool\"".into())
        }
        (None | Some(false), None) => Ok(0),
        (Some(false), Some(_)) => {
            Err("`tool` is set although `input` is \"object\"; drop one".into())
        }
        _ if tools == 0 => {
            Err("it names a tool, but none was sent; leave out `input` and `tool`".into())
        }
        (_, None) if tools == 1 => Ok(1),
        (_, Some(tool)) if tool < tools => Ok(1 + tool),
        _ => Err(format!(
            "`tool` must say which tool is meant, from 0 to {}",
            tools - 1
        )),
    }
}

/// A key that is absent or null is unset.
fn field<T>(
    row: &Map<String, Value>,
    key: &str,
    wanted: &str,
    read: impl Fn(&Value) -> Option<T>,
) -> Result<Option<T>, Fault> {
    let value = row.get(key).filter(|value| !value.is_null());
    value
        .map(|value| {
            read(value)
                .ok_or_else(|| format!("`{key}` is {}, but must be {wanted}", excerpt(value)))
        })
        .transpose()
}

fn excerpt(value: &Value) -> String {
    let text = value.to_string();
    text.char_indices()
        .nth(60)
        .map_or(text.clone(), |(end, _)| format!("{}…", &text[..end]))
}

/// Tables that were converted to JSON often hold their numbers as strings.
fn number(value: &Value) -> Option<f64> {
    value
        .as_f64()
        .or_else(|| value.as_str()?.trim().parse().ok())
        .filter(|number| number.is_finite())
}

fn whole(value: &Value) -> Option<usize> {
    number(value)
        .filter(|number| *number >= 0.0 && number.fract() == 0.0)
        .map(|number| number as usize)
}

fn label(value: &Value) -> Option<String> {
    value
        .as_str()
        .filter(|label| label.chars().count() <= MAX_LABEL_CHARACTERS)
        .map(String::from)
}

fn color(value: &Value) -> Option<Rgba> {
    let channels: Option<Vec<f64>> = match value {
        Value::Array(channels) => channels.iter().map(number).collect(),
        Value::String(text) => {
            let digits = text
                .strip_prefix('#')
                .filter(|digits| digits.bytes().all(|byte| byte.is_ascii_hexdigit()))?;
            let channel = |start| u8::from_str_radix(digits.get(start..start + 2)?, 16).ok();
            (0..digits.len())
                .step_by(2)
                .map(|start| Some(f64::from(channel(start)?) / 255.0))
                .collect()
        }
        _ => None,
    };
    let color = match channels?[..] {
        [red, green, blue] => [red, green, blue, 1.0],
        [red, green, blue, alpha] => [red, green, blue, alpha],
        _ => return None,
    };
    color
        .iter()
        .all(|channel| (0.0..=1.0).contains(channel))
        .then_some(color)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    const CLEAN: &str =
        r#"[{"dim": 2, "index": 3, "label": "面", "color": [1, 0, 0.2, 1], "mesh_size": 0.5}]"#;

    fn rows(text: &str) -> Vec<Row> {
        Assignments::parse(text.as_bytes(), 0).unwrap().rows
    }

    #[test]
    fn other_spellings_give_the_same_rows() {
        for text in [
            &format!("\u{feff}{CLEAN}\r\n"),
            &format!(r#"{{"entities": {CLEAN}, "warnings": []}}"#),
            r##"{"dim": 2.0, "index": "3", "label": "\u9762", "color": "#FF0033", "mesh_size": "5e-1", "tool": null}"##,
        ] {
            assert_eq!(rows(text), rows(CLEAN));
        }
    }

    #[test]
    fn tools_are_told_apart() {
        let operand = |keys: &str, tools| {
            let text = format!(r#"[{{"dim": 0, "index": 0{keys}}}]"#);
            Assignments::parse(text.as_bytes(), tools)
                .ok()
                .map(|parsed| parsed.rows[0].operand)
        };
        assert_eq!(operand(r#", "input": "object""#, 2), Some(0));
        assert_eq!(operand(r#", "input": "tool""#, 1), Some(1));
        assert_eq!(operand(r#", "input": "tool", "tool": 1"#, 2), Some(2));
        assert_eq!(operand(r#", "input": "tool""#, 2), None);
        assert_eq!(operand(r#", "input": "tool", "tool": 2"#, 2), None);
        assert_eq!(operand(r#", "input": "tool""#, 0), None);
        assert_eq!(operand("", 1), None);
    }

    proptest! {
        #![proptest_config(crate::seeded_cases(1000))]

        #[test]
        fn damage_gives_an_error_or_sound_rows(at in 0..CLEAN.len(), noise in r#"[-0-9e"\[\]{},: ]{1,3}"#) {
            let damaged = [&CLEAN.as_bytes()[..at], noise.as_bytes(), &CLEAN.as_bytes()[at..]].concat();
            for Row { attributes, .. } in Assignments::parse(&damaged, 0).unwrap_or_default().rows {
                prop_assert!(attributes.mesh_size.is_none_or(|size| size > 0.0 && size.is_finite()));
                prop_assert!(attributes.color.iter().flatten().all(|channel| (0.0..=1.0).contains(channel)));
            }
        }
    }
}
