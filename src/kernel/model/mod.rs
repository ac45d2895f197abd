//! A shape in a worker's memory: reading it, choosing its bodies and healing it.

mod fix;
mod iges;
mod sample;
mod topology;

use cxx::UniquePtr;
use glam::DVec3;

pub(crate) use ffi::Model;
pub(super) use ffi::{initialise, release_files};

use super::worker::reading;
use super::{CadFile, warn};
use crate::error::{Code, Error, Result, list_some};
use crate::formats::step;

/// Counted with the instances of an assembly expanded.
const MAX_FACES: u32 = 200_000;
/// The widest gap that healing closes, as a share of the model's diagonal.
const HEALING_TOLERANCE: f64 = 1e-4;
const INCOMPLETE_GEOMETRY: Code = Code::unusable("incomplete_geometry");

// SAFETY (of all the bridges): the functions take only references and slices that cxx checks, keep
// none of them past the call, and report failure by exceptions, which `model.hpp` turns into errors.
#[cxx::bridge(namespace = "brepd")]
mod ffi {
    #[derive(Default)]
    struct ReadReport {
        /// Set by the caller: a larger model is counted, but not indexed.
        max_faces: f64,
        faces: f64,
        loose_curves: bool,
        syntax_error: String,
        /// The STEP ids of the faces and solids that the kernel could not build.
        lost: Vec<u32>,
    }

    /// [`step::Records`], for the kernel's loader.
    struct StepRecords {
        tokens: Vec<u8>,
        records: Vec<StepRecord>,
        values: Vec<StepValue>,
        header: usize,
    }

    struct StepRecord {
        id: u32,
        name: u32,
        values: u32,
    }

    struct StepValue {
        token: u32,
        kind: u32,
    }

    struct BodyInfo {
        /// It is a solid, or the file says that it should be.
        solid: bool,
    }

    #[derive(Default)]
    struct Healing {
        sewn_edges: u32,
    }

    unsafe extern "C++" {
        include!("brepd/src/kernel/model/model.hpp");

        type Model;

        fn initialise();
        fn release_files();
        fn read_step_records(
            file: StepRecords,
            report: &mut ReadReport,
        ) -> Result<UniquePtr<Model>>;
        fn read_step_text(text: &[u8], report: &mut ReadReport) -> Result<UniquePtr<Model>>;
        fn read_iges(path: &str, report: &mut ReadReport) -> Result<UniquePtr<Model>>;
        fn heal(model: &Model, tolerance: f64, healing: &mut Healing) -> Result<UniquePtr<Model>>;
        fn list_bodies(model: &Model) -> Result<Vec<BodyInfo>>;
        fn select_bodies(model: &Model, bodies: &[u32]) -> Result<UniquePtr<Model>>;
        fn tight_box(model: &Model) -> Result<[f64; 6]>;
    }
}

impl Model {
    /// The file's solids with their placements applied, in millimetres. Curves, points and sheets
    /// beside them are dropped with a warning. A file with no solid gives its sheets.
    /// The kernel's load is a worker's peak of memory, so the text is given up before it.
    pub fn read(file: CadFile) -> Result<UniquePtr<Self>> {
        let is_iges = matches!(file, CadFile::Iges(_));
        let (model, loose_curves) = Self::transfer(file)?;
        if loose_curves {
            warn("Curves or points that bound no face were left out.");
        }
        let bodies = ffi::list_bodies(&model)?;
        let any_solid = bodies.iter().any(|body| body.solid);
        let kept: Vec<u32> = (0..)
            .zip(&bodies)
            .filter(|(_, body)| body.solid == any_solid)
            .map(|(index, _)| index)
            .collect();
        if kept.len() < bodies.len() {
            warn(format!(
                "{} loose sheets beside the solids were left out.",
                bodies.len() - kept.len()
            ));
        }
        // Most IGES files hold a solid as its unjoined faces.
        if is_iges && !any_solid {
            return Ok(model.healed()?.0);
        }
        Ok(ffi::select_bodies(&model, &kept)?)
    }

    /// Everything in the file, and whether that includes loose curves or points.
    fn transfer(file: CadFile) -> Result<(UniquePtr<Self>, bool)> {
        let mut report = ffi::ReadReport {
            max_faces: MAX_FACES.into(),
            ..Default::default()
        };
        let (model, refers_to_other_files) = match file {
            CadFile::Step(bytes) => {
                let checked = step::check(&bytes)?;
                drop(bytes);
                checked.warnings.iter().for_each(warn);
                let model = match step::Records::parse(&checked.text) {
                    Ok(records) => {
                        drop(checked.text);
                        reading(|| ffi::read_step_records(records.into(), &mut report))?
                    }
                    Err(oddity) => {
                        let model = reading(|| ffi::read_step_text(&checked.text, &mut report))?;
                        // The kernel's message counts the lines of the rewritten text.
                        if !report.syntax_error.is_empty() {
                            report.syntax_error = format!("the syntax is wrong in {oddity:?}");
                        }
                        model
                    }
                };
                (model, checked.refers_to_other_files)
            }
            CadFile::Iges(bytes) => (
                iges::with_path(&bytes, |path| {
                    Ok(reading(|| ffi::read_iges(path, &mut report))?)
                })?,
                false,
            ),
        };
        report.check(refers_to_other_files)?;
        Ok((model, report.loose_curves))
    }

    /// The body of that number, from 0, or all of them.
    pub fn choose(model: UniquePtr<Self>, body: Option<u32>) -> Result<UniquePtr<Self>> {
        let Some(body) = body else { return Ok(model) };
        let last = ffi::list_bodies(&model)?.len().saturating_sub(1);
        if body as usize > last {
            let detail =
                format!("`body` is {body}, but this file's bodies are numbered from 0 to {last}.");
            return Err(Error::new(Code::unusable("no_such_body"), detail));
        }
        Ok(ffi::select_bodies(&model, &[body])?)
    }

    /// Sews gaps and fixes loops and orientations. Also gives the number of edges that were sewn.
    pub fn healed(&self) -> Result<(UniquePtr<Self>, u32)> {
        let [low, high] = self.tight_box()?;
        let mut healing = ffi::Healing::default();
        let model = ffi::heal(self, HEALING_TOLERANCE * low.distance(high), &mut healing)?;
        Ok((model, healing.sewn_edges))
    }

    /// The least and greatest corners, without tolerances.
    pub fn tight_box(&self) -> Result<[DVec3; 2]> {
        let bounds = ffi::tight_box(self)?;
        let (low, high) = (DVec3::from_slice(&bounds), DVec3::from_slice(&bounds[3..]));
        // The kernel stands in 1e100 for the bounds of an unbounded face.
        if !(1e-12..1e30).contains(&low.distance(high)) {
            let detail =
                "The model has no finite size: a face is unbounded or collapsed. Export it again.";
            return Err(Error::new(Code::NO_GEOMETRY, detail));
        }
        Ok([low, high])
    }
}

impl From<step::Records> for ffi::StepRecords {
    fn from(file: step::Records) -> Self {
        let records = file.records.into_iter().map(|record| ffi::StepRecord {
            id: record.id,
            name: record.name,
            values: record.values,
        });
        let values = file.values.into_iter().map(|(token, kind)| ffi::StepValue {
            token,
            kind: kind as u32,
        });
        Self {
            tokens: file.tokens,
            records: records.collect(),
            values: values.collect(),
            header: file.header,
        }
    }
}

impl ffi::ReadReport {
    fn check(&self, refers_to_other_files: bool) -> Result<()> {
        let (code, detail) = if !self.syntax_error.is_empty() {
            (
                Code::MALFORMED_FILE,
                format!(
                    "The file cannot be parsed: {}. Export it again.",
                    self.syntax_error
                ),
            )
        } else if self.faces > self.max_faces {
            let detail = format!(
                "The model has {} faces, and the limit is {MAX_FACES}. Send its parts one by one.",
                self.faces
            );
            (Code::LIMIT_EXCEEDED, detail)
        } else if !self.lost.is_empty() {
            let mut lost = self.lost.clone();
            lost.sort_unstable();
            lost.dedup();
            let lost = list_some(lost.iter().map(|id| format!("#{id}")));
            (
                INCOMPLETE_GEOMETRY,
                format!(
                    "The kernel could not build {lost}. Repair the model, and export it again."
                ),
            )
        } else if self.faces == 0.0 && refers_to_other_files {
            let detail = "The file holds no faces: it only refers to other files. Send those, or export the assembly as one file.";
            (Code::NO_GEOMETRY, detail.into())
        } else if self.faces == 0.0 {
            (
                Code::NO_GEOMETRY,
                "The file holds no faces. Export the part as a solid B-rep.".into(),
            )
        } else {
            if refers_to_other_files {
                warn(
                    "The file refers to other files. Any geometry that they hold is not included.",
                );
            }
            return Ok(());
        };
        Err(Error::new(code, detail))
    }
}
