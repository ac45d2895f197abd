//! A batch's record: JSON lines, with a header and then one line for each file.

use std::fs::File;
use std::io::{BufRead, BufReader, Write};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};
use std::time::{Duration, SystemTime};

use serde::{Deserialize, Serialize};
use serde_json::json;

use super::files::io_error;
use crate::error::{Error, Result};

const VERSION: u32 = 1;

pub(super) enum Outcome {
    Done { warnings: Vec<String> },
    Skipped,
    Failed(Error),
}

#[derive(Serialize, Deserialize)]
struct Header {
    version: u32,
    settings: String,
    /// Outputs older than this, in nanoseconds since 1970, were made in some other way.
    since: u64,
}

pub(super) struct Manifest {
    path: PathBuf,
    file: Mutex<File>,
    since: SystemTime,
}

impl Manifest {
    /// Starts the record of a run, in place of the last one's.
    pub fn create(path: PathBuf, settings: String) -> Result<Self> {
        let failed = |cause| io_error(path.display(), cause);
        let earlier = path.parent().map(headers_in).unwrap_or_default();
        let (same, other): (Vec<_>, Vec<_>) = earlier
            .iter()
            .partition(|header| header.settings == settings);
        let last_change = other.iter().map(|header| header.since).max();
        let unbroken = same
            .iter()
            .map(|header| header.since)
            .filter(|&since| Some(since) > last_change)
            .min();
        let mut file = File::create(&path).map_err(failed)?;
        // The file system's clock, since it is compared with the times of outputs.
        let now = file
            .metadata()
            .and_then(|file| file.modified())
            .map_err(failed)?;
        let now = now
            .duration_since(SystemTime::UNIX_EPOCH)
            .map_or(0, |time| time.as_nanos() as u64);
        let since = unbroken.unwrap_or(now);
        let header = json!(Header {
            version: VERSION,
            settings,
            since
        });
        file.write_all(format!("{header}\n").as_bytes())
            .map_err(failed)?;
        Ok(Self {
            path,
            file: Mutex::new(file),
            since: SystemTime::UNIX_EPOCH + Duration::from_nanos(since),
        })
    }

    pub fn path(&self) -> &Path {
        &self.path
    }

    /// When the present settings came into use.
    pub fn since(&self) -> SystemTime {
        self.since
    }

    pub fn record(&self, input: &Path, output: &Path, outcome: &Outcome) -> Result<()> {
        let (input, output) = (input.to_string_lossy(), output.to_string_lossy());
        let line = match outcome {
            Outcome::Done { warnings } => {
                json!({"input": input, "status": "done", "output": output, "warnings": warnings})
            }
            Outcome::Skipped => json!({"input": input, "status": "skipped", "output": output}),
            Outcome::Failed(error) => {
                json!({"input": input, "status": "failed", "code": error.code.name(), "detail": error.detail})
            }
        };
        let mut file = self.file.lock().unwrap_or_else(PoisonError::into_inner);
        file.write_all(format!("{line}\n").as_bytes())
            .map_err(|cause| io_error(self.path.display(), cause))
    }
}

/// Of all the runs and shards that have written to `folder`.
fn headers_in(folder: &Path) -> Vec<Header> {
    let is_manifest = |name: &str| name.starts_with("manifest") && name.ends_with(".jsonl");
    let header_of = |path: PathBuf| {
        serde_json::from_str(
            &BufReader::new(File::open(path).ok()?)
                .lines()
                .next()?
                .ok()?,
        )
        .ok()
    };
    let files = std::fs::read_dir(folder).into_iter().flatten().flatten();
    files
        .filter(|file| file.file_name().to_str().is_some_and(is_manifest))
        .filter_map(|file| header_of(file.path()))
        .collect()
}
