//! The files that go with a checkpoint: its kernel, dataset, feature list and class names.

use std::collections::{BTreeMap, HashSet};

use serde::Deserialize;
use serde::de::DeserializeOwned;
use serde_json::Value;

use crate::error::{Code, Error, Result};
use crate::formats::text;

const SEPARATORS: [char; 3] = [',', ';', '\t'];

/// A list for each of the face, edge and coedge tables.
#[derive(Deserialize)]
pub(crate) struct Tables<T> {
    face_features: Option<Vec<T>>,
    edge_features: Option<Vec<T>>,
    coedge_features: Option<Vec<T>>,
}

/// A feature list file. A table that it leaves out has its default columns.
pub(crate) type ColumnNames = Tables<String>;

/// The part of a dataset file that inference needs.
#[derive(Deserialize)]
pub(crate) struct Standardization {
    pub(super) feature_standardization: Tables<Statistics>,
}

#[derive(Deserialize)]
pub(super) struct Statistics {
    pub(super) mean: f64,
    pub(super) standard_deviation: f64,
}

impl<T> Tables<T> {
    /// Of faces (0), edges (1) or coedges (2).
    pub(super) fn get(&self, table: usize) -> Option<&[T]> {
        [
            &self.face_features,
            &self.edge_features,
            &self.coedge_features,
        ][table]
            .as_deref()
    }
}

/// Reads JSON in any encoding.
pub(crate) fn parse_json<T: DeserializeOwned>(bytes: &[u8]) -> Result<T> {
    serde_json::from_str(text::decode(bytes).trim_end())
        .map_err(|cause| malformed(format!("Not the expected JSON: {cause}.")))
}

/// Reads class names from JSON (a list, or a map between names and indices) or from text (a name
/// on each line, perhaps after its index, or all names on one line).
pub(crate) fn parse_classes(bytes: &[u8]) -> Result<Vec<String>> {
    let text = text::decode(bytes);
    let names = match text.trim_start().chars().next() {
        Some('[') => parse_json(bytes)?,
        Some('{') => names_of_map(parse_json(bytes)?)?,
        _ => names_of_lines(&text)?,
    };
    let mut seen = HashSet::new();
    for (index, name) in names.iter().enumerate() {
        if name.trim().is_empty() || name.contains(char::is_control) {
            return Err(malformed(format!(
                "The name of class {index} is empty or holds a control character."
            )));
        }
        if !seen.insert(name) {
            return Err(malformed(format!(
                "The name {name:?} is given to two classes."
            )));
        }
    }
    Ok(names)
}

fn names_of_map(map: BTreeMap<String, Value>) -> Result<Vec<String>> {
    let numbered = map
        .into_iter()
        .map(|(key, value)| match (key.parse(), value) {
            (Ok(index), Value::String(name)) => Ok((index, name)),
            (_, value) => match value.as_u64() {
                Some(index) => Ok((index, key)),
                None => Err(malformed(format!(
                    "The entry {key:?} does not pair a name with a class index."
                ))),
            },
        });
    in_order(numbered.collect::<Result<_>>()?)
}

fn names_of_lines(text: &str) -> Result<Vec<String>> {
    let lines: Vec<&str> = (text.lines().map(|line| line.trim_matches(is_padding)))
        .filter(|line| !line.is_empty() && !line.starts_with('#'))
        .collect();
    if let [line] = lines[..] {
        return line.split(SEPARATORS).map(name_in).collect();
    }
    // The first line of a numbered table may be its header.
    let has_header = lines
        .first()
        .is_some_and(|line| split_index(line).is_none());
    let rows: Option<Vec<_>> = lines
        .iter()
        .skip(has_header.into())
        .map(|line| split_index(line))
        .collect();
    let Some(rows) = rows else {
        return lines.into_iter().map(name_in).collect();
    };
    let named = rows
        .into_iter()
        .map(|(index, cell)| Ok((index, name_in(cell)?)));
    in_order(named.collect::<Result<_>>()?)
}

fn is_padding(character: char) -> bool {
    character.is_whitespace() || SEPARATORS.contains(&character)
}

fn split_index(line: &str) -> Option<(u64, &str)> {
    let (index, rest) = line.split_once(|character| character == ':' || is_padding(character))?;
    Some((
        index.trim_matches('"').parse().ok()?,
        rest.trim_start_matches(is_padding),
    ))
}

fn name_in(cell: &str) -> Result<String> {
    let cell = cell.trim();
    let quoted = cell
        .strip_prefix('"')
        .and_then(|rest| rest.strip_suffix('"'));
    match quoted.filter(|inner| !inner.replace("\"\"", "").contains('"')) {
        Some(inner) => Ok(inner.replace("\"\"", "\"")),
        None if cell.contains(SEPARATORS) => Err(malformed(format!(
            "{cell:?} may be one name or several columns. Put the name in double quotes, or keep \
             only an index and a name on each line."
        ))),
        None => Ok(cell.to_owned()),
    }
}

fn in_order(mut numbered: Vec<(u64, String)>) -> Result<Vec<String>> {
    numbered.sort();
    if let Some((expected, (found, name))) = (0..)
        .zip(&numbered)
        .find(|(expected, (found, _))| expected != found)
    {
        return Err(malformed(format!(
            "The class {name:?} has the index {found} where {expected} is due. Number the classes from 0, without gaps."
        )));
    }
    Ok(numbered.into_iter().map(|(_, name)| name).collect())
}

fn malformed(detail: String) -> Error {
    Error::new(Code::MALFORMED_FILE, detail)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_way_to_list_classes_gives_the_same_names() {
        for file in [
            r#"["6sides pocket", "Fräsung"]"#,
            r#"{"1": "Fräsung", "0": "6sides pocket"}"#,
            r#"{"Fräsung": 1, "6sides pocket": 0}"#,
            "\u{feff}# classes\r\n6sides pocket\r\n\r\nFräsung\r\n",
            "6sides pocket; \"Fräsung\"",
            "index,name\n0,6sides pocket\n,\n1,\"Fräsung\"\n",
            "1: Fräsung\n0\t6sides pocket",
        ] {
            assert_eq!(
                parse_classes(file.as_bytes()).unwrap(),
                ["6sides pocket", "Fräsung"],
                "{file}"
            );
        }
    }

    #[test]
    fn gaps_repeats_and_extra_columns_are_refused() {
        let refusal = |file: &str| parse_classes(file.as_bytes()).unwrap_err().detail;
        assert!(refusal("0 slot\n2 hole").contains("index 2 where 1 is due"));
        assert!(refusal("slot\nslot").contains("two classes"));
        assert!(refusal("0,slot,red\n1,hole,blue").contains("several columns"));
    }
}
