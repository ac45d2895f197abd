//! Runs a job on many files. The output folder mirrors the inputs' folders.

use std::os::unix::fs::MetadataExt;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Mutex, PoisonError};
use std::time::{Duration, SystemTime};
use std::{fs, slice, thread};

use indicatif::{ProgressBar, ProgressStyle};
use walkdir::{DirEntry, WalkDir};

use super::files::{self, io_error};
use super::job::{Runner, usage};
use super::manifest::{Manifest, Outcome};
use crate::error::{Code, Error, Result};

#[derive(clap::Args)]
#[group(skip)]
#[command(next_help_heading = "Folders")]
pub(super) struct Arguments {
    /// Do only the I-th of N equal shares of the files, counted from 0
    #[arg(long, env = "BREPD_SHARD", value_name = "I/N", value_parser = parse_shard)]
    shard: Option<Shard>,
    /// Also redo the files that an earlier run finished
    #[arg(long)]
    force: bool,
}

#[derive(Clone, Copy)]
struct Shard {
    index: u32,
    count: u32,
}

fn parse_shard(text: &str) -> Result<Shard, &'static str> {
    let numbers = text
        .split_once('/')
        .and_then(|(index, count)| Some((index.parse().ok()?, count.parse().ok()?)));
    let shard = numbers
        .filter(|(index, count)| index < count)
        .map(|(index, count)| Shard { index, count });
    shard.ok_or("give I/N with I from 0 to N − 1, such as 0/4")
}

struct Batch<'a> {
    runner: &'a Runner,
    /// Absolute, as are the two folders.
    roots: Vec<PathBuf>,
    /// The deepest folder that holds all the roots.
    base: PathBuf,
    folder: PathBuf,
    arguments: &'a Arguments,
}

pub(super) fn run(
    runner: &Runner,
    inputs: &[PathBuf],
    folder: &Path,
    arguments: &Arguments,
    workers: usize,
) -> Result<()> {
    if files::is_standard_stream(folder) {
        return Err(usage(
            "Several inputs need an output folder, such as -o out/.".into(),
        ));
    }
    let batch = Batch::new(runner, inputs, folder, arguments)?;
    let total = batch.files().count() as u64;
    if total == 0 && arguments.shard.is_none() {
        let endings = runner.entry.extensions.join(", .");
        return Err(Error::new(
            Code::unusable("no_input"),
            format!("No file's name ends in .{endings}."),
        ));
    }
    let name = arguments.shard.map_or("manifest.jsonl".into(), |shard| {
        format!("manifest-{}-of-{}.jsonl", shard.index, shard.count)
    });
    let manifest = Manifest::create(
        batch.folder.join(name),
        format!("{} {}", runner.settings(), batch.base.display()),
    )?;
    let (failed, skipped) = batch.process(&manifest, total, workers)?;
    eprintln!(
        "{} done, {skipped} already done, {failed} failed",
        total.saturating_sub(skipped + failed)
    );
    if failed > 0 {
        let detail = format!(
            "{failed} of {total} files failed. {} says why.",
            manifest.path().display()
        );
        return Err(Error::new(Code::unusable("batch_failures"), detail));
    }
    Ok(())
}

impl<'a> Batch<'a> {
    fn new(
        runner: &'a Runner,
        inputs: &[PathBuf],
        folder: &Path,
        arguments: &'a Arguments,
    ) -> Result<Self> {
        let mut roots = inputs
            .iter()
            .map(|input| resolve(input))
            .collect::<Result<Vec<_>>>()?;
        roots.sort();
        roots.dedup_by(|inner, outer| inner.starts_with(outer));
        let holds_all =
            |folder: &&Path| folder.is_dir() && roots.iter().all(|root| root.starts_with(folder));
        let base = roots[0]
            .ancestors()
            .find(holds_all)
            .unwrap_or(Path::new("/"))
            .to_owned();
        fs::create_dir_all(folder).map_err(|cause| io_error(folder.display(), cause))?;
        Ok(Self {
            runner,
            roots,
            base,
            folder: resolve(folder)?,
            arguments,
        })
    }

    /// This shard's inputs, with the error of any that cannot be listed.
    fn files(&self) -> impl Iterator<Item = (PathBuf, Option<Error>)> {
        let is_visited = |entry: &DirEntry| {
            entry.depth() == 0 || !(files::is_hidden(entry) || entry.path() == self.folder)
        };
        let entries = self.roots.iter().flat_map(move |root| {
            WalkDir::new(root)
                .follow_links(true)
                .into_iter()
                .filter_entry(is_visited)
        });
        let files = entries.filter_map(|entry| match entry {
            Ok(entry) => {
                let is_input = entry.file_type().is_file()
                    && (entry.depth() == 0 || self.stem(entry.path()).is_some());
                is_input.then(|| (entry.into_path(), None))
            }
            Err(cause) => Some((
                cause.path().unwrap_or(&self.base).to_owned(),
                Some(io_error(
                    "Cannot be listed",
                    cause
                        .io_error()
                        .map_or(cause.to_string(), ToString::to_string),
                )),
            )),
        });
        files.filter(|(path, _)| {
            self.arguments
                .shard
                .is_none_or(|shard| shard_of(self.relative(path), shard.count) == shard.index)
        })
    }

    /// Gives the numbers of files that failed and that were skipped.
    fn process(&self, manifest: &Manifest, total: u64, workers: usize) -> Result<(u64, u64)> {
        let style = ProgressStyle::with_template("{wide_bar} {pos}/{len} files, {eta} left")
            .map_err(Error::internal)?;
        let progress = ProgressBar::new(total).with_style(style);
        let (files, failed, skipped) = (
            Mutex::new(self.files()),
            AtomicU64::new(0),
            AtomicU64::new(0),
        );
        let next = || files.lock().unwrap_or_else(PoisonError::into_inner).next();
        let work = || {
            while let Some((input, fault)) = next() {
                let output = self.output_name(&input);
                let outcome = fault.map_or_else(
                    || self.convert(&input, &output, manifest.since()),
                    Outcome::Failed,
                );
                match &outcome {
                    // A wrong option would fail every file in the same way.
                    Outcome::Failed(error)
                        if [Code::BAD_PARAMETER, Code::NO_SUCH_MODEL].contains(&error.code) =>
                    {
                        return Err(error.clone());
                    }
                    Outcome::Failed(error) => {
                        progress.suspend(|| eprintln!("{:?}: {error}", self.relative(&input)));
                        failed.fetch_add(1, Ordering::Relaxed);
                    }
                    Outcome::Skipped => _ = skipped.fetch_add(1, Ordering::Relaxed),
                    Outcome::Done { .. } => {}
                }
                manifest.record(self.relative(&input), &output, &outcome)?;
                progress.inc(1);
            }
            Ok(())
        };
        thread::scope(|scope| {
            let threads: Vec<_> = (0..workers)
                .map(|_| scope.spawn(|| Error::catch(work)))
                .collect();
            threads.into_iter().try_for_each(|thread| {
                thread
                    .join()
                    .unwrap_or_else(|_| Err(Error::internal("a panic")))
            })
        })?;
        progress.finish_and_clear();
        Ok((failed.into_inner(), skipped.into_inner()))
    }

    fn convert(&self, input: &PathBuf, output_name: &Path, since: SystemTime) -> Outcome {
        let output = self.folder.join(output_name);
        let written = fs::metadata(&output).and_then(|file| file.modified()).ok();
        if written.is_some() && !self.arguments.force && output != *input {
            if written >= Some(since) && written >= changed(input) {
                return Outcome::Skipped;
            }
            // Such as the true labels, in NAME.seg.
            if written < Some(since) && output.parent() == input.parent() {
                let detail = format!(
                    "{} is beside its input, and this run did not make it. Choose another -o, or add --force.",
                    output_name.display()
                );
                return Outcome::Failed(Error::new(Code::unusable("output_exists"), detail));
            }
        }
        self.runner
            .run(slice::from_ref(input), &output)
            .map_or_else(Outcome::Failed, |warnings| Outcome::Done { warnings })
    }

    /// `a/part.step` gives `a/part.npz`, or `a/part.step.npz` if there is also an `a/part.stp`.
    fn output_name(&self, input: &Path) -> PathBuf {
        let spellings = || {
            self.runner.entry.extensions.iter().flat_map(|ending| {
                [
                    ending.to_string(),
                    ending.to_uppercase(),
                    format!("{ending}.gz"),
                    format!("{ending}.zip"),
                ]
            })
        };
        let is_other_file = |path: PathBuf| {
            path.exists() && !same_file::is_same_file(&path, input).unwrap_or(false)
        };
        // An odd spelling keeps its ending, since its namesakes do not look for it.
        let is_unique = |stem: &PathBuf| {
            let namesakes = || spellings().map(|ending| stem.with_added_extension(ending));
            self.stem(stem).is_none()
                && namesakes().any(|path| path == input)
                && !namesakes().any(&is_other_file)
        };
        let stem = self
            .stem(input)
            .filter(is_unique)
            .unwrap_or_else(|| input.to_owned());
        self.relative(&stem)
            .with_added_extension(self.runner.format.name())
    }

    /// The path without its ending, if the job takes files with that ending.
    fn stem(&self, path: &Path) -> Option<PathBuf> {
        let ends_in = |path: &Path, endings: &[&str]| {
            path.extension().is_some_and(|ending| {
                endings
                    .iter()
                    .any(|known| ending.eq_ignore_ascii_case(known))
            })
        };
        let unpacked = if ends_in(path, &["gz", "zip"]) {
            path.with_extension("")
        } else {
            path.to_owned()
        };
        ends_in(&unpacked, self.runner.entry.extensions).then(|| unpacked.with_extension(""))
    }

    fn relative<'p>(&self, path: &'p Path) -> &'p Path {
        path.strip_prefix(&self.base).unwrap_or(path)
    }
}

/// The time of a file's status, which a copy cannot set back as it can that of its content.
fn changed(path: &Path) -> Option<SystemTime> {
    let file = fs::metadata(path).ok()?;
    let elapsed = Duration::new(
        file.ctime().try_into().ok()?,
        file.ctime_nsec().try_into().ok()?,
    );
    Some(SystemTime::UNIX_EPOCH + elapsed)
}

/// An absolute path. A link to a file keeps its own name, which names the output.
fn resolve(path: &Path) -> Result<PathBuf> {
    let resolved = fs::metadata(path).and_then(|found| match (path.parent(), path.file_name()) {
        (Some(folder), Some(name)) if !found.is_dir() => {
            Ok(Path::new(".").join(folder).canonicalize()?.join(name))
        }
        _ => path.canonicalize(),
    });
    resolved.map_err(|cause| io_error(path.display(), cause))
}

/// Depends on the name alone, so that machines agree whatever order they list files in.
fn shard_of(name: &Path, count: u32) -> u32 {
    let mut checksum = flate2::Crc::new();
    checksum.update(name.as_os_str().as_encoded_bytes());
    checksum.sum() % count
}
