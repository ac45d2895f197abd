//! Point clouds in PLY, NPY and text tables (XYZ, CSV, PTS).

mod table;

use glam::DVec3;

use self::table::Table;
use super::mesh::ply;
use super::{Kind, npz};
use crate::error::{Code, Error, Result};

const MAX_POINTS: usize = 5_000_000;
/// A column with more distinct values than this holds no segment ids.
const MAX_SEGMENTS: usize = 500;
const BAD_POINTS: Code = Code::unusable("bad_points");

const POSITION_NAMES: [[&str; 3]; 1] = [["x", "y", "z"]];
const NORMAL_NAMES: [[&str; 3]; 3] = [
    ["nx", "ny", "nz"],
    ["normal_x", "normal_y", "normal_z"],
    ["n_x", "n_y", "n_z"],
];
const SEGMENT_NAMES: [&str; 4] = ["segment", "segment_id", "label", "face_id"];

#[derive(Debug, PartialEq)]
pub(crate) struct PointCloud {
    pub positions: Vec<DVec3>,
    /// Of unit length, or zero where the file has none for a point.
    pub normals: Option<Vec<DVec3>>,
    /// Numbered from 0 in the order of the file's ids. A negative id gives None.
    pub segments: Option<Vec<Option<usize>>>,
}

/// None for a PLY file with faces, which is a mesh. How further columns were read goes to `warnings`.
pub(crate) fn read(
    kind: Kind,
    bytes: &[u8],
    warnings: &mut Vec<String>,
) -> Result<Option<PointCloud>> {
    let table = match kind {
        Kind::Ply => {
            let vertices = ply::read_vertex_columns(bytes)?;
            if vertices.face_count > 0 {
                return Ok(None);
            }
            let (names, columns) = vertices.columns.into_iter().unzip();
            Table {
                names,
                columns,
                lines: None,
            }
        }
        Kind::Npy => table_of_array(bytes)?,
        _ => table::parse(bytes)?,
    };
    check_count(table.columns.first().map_or(0, Vec::len))?;
    table.cloud(kind == Kind::Ply, warnings).map(Some)
}

fn check_count(points: usize) -> Result<()> {
    if points <= MAX_POINTS {
        return Ok(());
    }
    Err(Error::new(
        Code::LIMIT_EXCEEDED,
        format!("The cloud has over {MAX_POINTS} points, which is the limit. Thin it first."),
    ))
}

fn table_of_array(bytes: &[u8]) -> Result<Table> {
    let array = npz::read_npy(bytes)?;
    let ([rows, width @ 3..=table::MAX_COLUMNS] | [1, rows, width @ 3..=table::MAX_COLUMNS]) =
        *array.shape()
    else {
        let detail = format!(
            "The array has the shape {:?}. A cloud has a row for each point, with x, y and z first and at most {} columns.",
            array.shape(),
            table::MAX_COLUMNS
        );
        return Err(Error::new(BAD_POINTS, detail));
    };
    check_count(rows)?;
    let numbers = array.into_raw_vec_and_offset().0;
    let columns = (0..width)
        .map(|column| {
            numbers
                .iter()
                .skip(column)
                .step_by(width)
                .copied()
                .collect()
        })
        .collect();
    Ok(Table {
        names: Vec::new(),
        columns,
        lines: None,
    })
}

impl Table {
    /// `by_name` tables have only what their names say. In others, a column's place tells what a name does not.
    fn cloud(&self, by_name: bool, warnings: &mut Vec<String>) -> Result<PointCloud> {
        let Some(position) = self
            .named(&POSITION_NAMES)
            .or((!by_name).then_some([0, 1, 2]))
        else {
            return Err(Error::new(
                BAD_POINTS,
                "The vertices have no properties x, y and z. Export the cloud again.",
            ));
        };
        let positions = self.vectors(position, "coordinate")?;
        let after = position[2] + 1;
        let extra = self.columns.len().saturating_sub(after);
        let by_place = (!by_name && extra >= 3)
            .then_some([after, after + 1, after + 2])
            .filter(|&columns| self.are_unit(columns));
        let normal = self.named(&NORMAL_NAMES).or(by_place);
        let normals = normal
            .map(|columns| self.vectors(columns, "normal"))
            .transpose()?;
        let named_segment = self
            .names
            .iter()
            .position(|name| SEGMENT_NAMES.contains(&name.as_str()));
        let segment = named_segment
            .or((!by_name && extra == 1).then_some(after))
            .and_then(|column| Some((column, self.segments(column)?)));
        if !by_name && self.columns.len() > 3 {
            warnings.push(self.account(
                position,
                normal,
                segment.as_ref().map(|(column, _)| *column),
            ));
        }
        let normals: Option<Vec<DVec3>> =
            normals.map(|normals| normals.into_iter().map(DVec3::normalize_or_zero).collect());
        Ok(PointCloud {
            positions,
            // Many programs write zeros where they have no normals.
            normals: normals.filter(|normals| normals.iter().any(|&normal| normal != DVec3::ZERO)),
            segments: segment.map(|(_, segments)| segments),
        })
    }

    fn named(&self, spellings: &[[&str; 3]]) -> Option<[usize; 3]> {
        let column = |name: &str| {
            self.names
                .iter()
                .position(|own| own == name)
                .filter(|&column| column < self.columns.len())
        };
        spellings
            .iter()
            .find_map(|&[x, y, z]| Some([column(x)?, column(y)?, column(z)?]))
    }

    fn rows(&self, columns: [usize; 3]) -> impl Iterator<Item = DVec3> {
        (0..self.columns[columns[0]].len())
            .map(move |row| DVec3::from_array(columns.map(|column| self.columns[column][row])))
    }

    fn vectors(&self, columns: [usize; 3], what: &str) -> Result<Vec<DVec3>> {
        let Some((row, vector)) = self
            .rows(columns)
            .enumerate()
            .find(|(_, vector)| !vector.is_finite())
        else {
            return Ok(self.rows(columns).collect());
        };
        let place = self.lines.as_ref().map_or_else(
            || format!("Point {row}, counted from 0,"),
            |lines| format!("The point at line {}", lines[row]),
        );
        Err(Error::new(
            BAD_POINTS,
            format!(
                "{place} has a {what} that is not a finite number: {vector}. Remove such points."
            ),
        ))
    }

    /// Allows for a few points with no normal, and for normals rounded to two digits.
    fn are_unit(&self, columns: [usize; 3]) -> bool {
        let unit = self
            .rows(columns)
            .filter(|vector| (vector.length() - 1.0).abs() < 0.02)
            .count();
        unit as f64 >= 0.95 * self.columns[0].len() as f64
    }

    /// None unless the column holds a few distinct whole numbers.
    fn segments(&self, column: usize) -> Option<Vec<Option<usize>>> {
        let values = self.columns.get(column)?;
        let mut ids: Vec<i64> = values
            .iter()
            .map(|&value| (value.fract() == 0.0).then_some(value as i64))
            .collect::<Option<_>>()?;
        ids.sort_unstable();
        ids.dedup();
        ids.retain(|&id| id >= 0);
        let are_few = (2..=MAX_SEGMENTS.min(values.len() / 10)).contains(&ids.len());
        are_few.then(|| {
            values
                .iter()
                .map(|&value| ids.binary_search(&(value as i64)).ok())
                .collect()
        })
    }

    fn account(
        &self,
        position: [usize; 3],
        normal: Option<[usize; 3]>,
        segment: Option<usize>,
    ) -> String {
        let list = |columns: &[usize]| {
            columns
                .iter()
                .map(|column| (column + 1).to_string())
                .collect::<Vec<_>>()
                .join(", ")
        };
        let mut parts = vec![format!("{} as positions", list(&position))];
        parts.extend(normal.map(|columns| format!("{} as normals", list(&columns))));
        parts.extend(segment.map(|column| format!("{} as segment ids", column + 1)));
        let is_used = |column: &usize| {
            position.contains(column)
                || normal.is_some_and(|columns| columns.contains(column))
                || segment == Some(*column)
        };
        let ignored: Vec<usize> = (0..self.columns.len())
            .filter(|column| !is_used(column))
            .collect();
        parts.extend((!ignored.is_empty()).then(|| format!("{} ignored", list(&ignored))));
        format!("The columns were read so: {}.", parts.join("; "))
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    fn cloud(text: &str) -> Result<(PointCloud, Vec<String>)> {
        let mut warnings = Vec::new();
        Ok((
            read(Kind::Text, text.as_bytes(), &mut warnings)?.expect("text is no mesh"),
            warnings,
        ))
    }

    #[test]
    fn a_row_with_a_bad_cell_is_no_comment_or_title() {
        for text in [
            "x,y,z\n#DIV/0!,2,3\n4,5,6",
            "x,y,z\nn/a,2,3\n4,5,6",
            "Scan\n1 2mm 3\n4 5 6",
            "1,2,3\n#N/A,5,6",
        ] {
            let refusal = cloud(text).unwrap_err();
            assert!(
                refusal.code == BAD_POINTS && refusal.detail.contains("line 2"),
                "{refusal}"
            );
        }
    }

    #[test]
    fn every_spelling_of_a_table_gives_the_same_points() {
        for text in [
            "1.5 2 -3.25\n4 5e0 6",
            "\u{feff}# scan 1 2 3\r\n\r\n1.5\t2\t-3.25\r\n4\t5\t6\r\n",
            "x,y,z\n1.5,2,-3.25\n,,\n4,5,6",
            "Scan of part 7\nX;Y;Z\n1,5;2;-3,25\n4;5;6",
            "2\n1,5 2 -3,25\n4 5 6",
            "\"1,5\",\"2\",\"-3,25\"\n\"4\",\"5\",\"6\"",
            "1.5, 2, -3.25\n4, 5, 6",
            ",x,y,z\n0,1.5,2,-3.25\n1,4,5,6",
            "name,Z (mm),Y (mm),X (mm)\nfirst point,-3.25,2,1.5\nb,6,5,4",
            "//X Y Z R\n1.5 2 -3.25 9\n4 5 6 9",
        ] {
            assert_eq!(
                cloud(text).unwrap().0.positions,
                [DVec3::new(1.5, 2.0, -3.25), DVec3::new(4.0, 5.0, 6.0)],
                "{text}"
            );
        }
    }

    #[test]
    fn further_columns_are_told_by_their_values() {
        let rows = |extra: fn(usize) -> String| {
            cloud(
                &(0..40)
                    .map(|row| format!("{row} 0 0 {}\n", extra(row)))
                    .collect::<String>(),
            )
            .unwrap()
        };
        let (with_normals, warnings) = rows(|_| "0 0.6 0.8 7".into());
        assert_eq!(with_normals.normals.unwrap()[0], DVec3::new(0.0, 0.6, 0.8));
        assert_eq!(
            warnings,
            ["The columns were read so: 1, 2, 3 as positions; 4, 5, 6 as normals; 7 ignored."]
        );
        assert_eq!(rows(|_| "255 128 0".into()).0.normals, None);
        assert_eq!(
            rows(|row| ["7", "-1", "3"][row % 3].into())
                .0
                .segments
                .unwrap()[..3],
            [Some(1), None, Some(0)]
        );
        assert_eq!(rows(|row| format!("0.{}5", row % 2)).0.segments, None);
    }

    #[test]
    fn a_bad_row_is_named_by_its_line() {
        for text in [
            "1 2 3\n\n4 nan 6",
            "1 2 3\n\n4 5",
            "1 2 3\n\n4 five 6",
            "1,2,3\n\n4,,6",
        ] {
            let error = cloud(text).unwrap_err();
            assert!(
                error.detail.contains("line 3") && error.code.status() == 422,
                "{error}"
            );
        }
    }

    proptest! {
        #![proptest_config(crate::seeded_cases(512))]

        #[test]
        fn any_text_gives_finite_points_or_an_error(text in "[0-9xyzn.,; \t\"#e\n-]{0,60}") {
            if let Ok((cloud, _)) = cloud(&text) {
                prop_assert!(cloud.positions.iter().all(|position| position.is_finite()));
            }
        }
    }
}
