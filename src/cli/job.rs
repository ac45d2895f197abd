//! The command of each job.

use std::io::IsTerminal;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Duration;

use clap::builder::PossibleValuesParser;
use clap::{Arg, ArgMatches, Args, Command, FromArgMatches, value_parser};

use super::runtime::Runtime;
use super::{batch, files};
use crate::error::{Code, Error, Result};
use crate::job::{Context, Entry, Format, Inputs, Part, Prepared, Resources};

/// A job with everything set but its inputs.
pub(super) struct Runner {
    pub entry: &'static Entry,
    pub job: Prepared,
    pub format: Format,
    /// The optional parts, which all the inputs of a batch share.
    extras: Vec<(String, Vec<u8>)>,
    resources: Arc<Resources>,
    timeout: Duration,
}

impl Runner {
    /// Runs the job on files that stand for the required parts, and gives its warnings.
    pub fn run(&self, inputs: &[PathBuf], output: &Path) -> Result<Vec<String>> {
        let required: Vec<_> = required_parts(self.entry).collect();
        let mut named = self.extras.clone();
        for (position, path) in inputs.iter().enumerate() {
            if path
                .canonicalize()
                .is_ok_and(|input| output.canonicalize().is_ok_and(|output| input == output))
            {
                return Err(usage(format!(
                    "The output would replace the input {}. Choose another -o.",
                    path.display()
                )));
            }
            named.push((
                required[position.min(required.len() - 1)].name.to_owned(),
                files::read(path)?,
            ));
        }
        let context = Context::new(self.resources.clone(), self.timeout);
        let result = self.job.run(
            &Inputs::new(self.entry.parts, named, self.resources.max_unpacked)?,
            self.format,
            &context,
        )?;
        files::write_pieces(output, result.pieces)?;
        Ok(context.warnings())
    }

    /// Everything beside the input that decides an output.
    pub fn settings(&self) -> String {
        let mut checksum = flate2::Crc::new();
        self.extras
            .iter()
            .for_each(|(_, bytes)| checksum.update(bytes));
        format!(
            "{} {} {} {:08x}",
            self.entry.command(),
            self.format.name(),
            self.job.settings,
            checksum.sum()
        )
    }
}

pub(super) fn command(entry: &Entry) -> Command {
    let path = |name: &'static str| Arg::new(name).value_parser(value_parser!(PathBuf));
    let (inputs_help, output_help) = if takes_batches(entry) {
        (
            "A file, - for standard input, or several files and folders".into(),
            "The output file, or a folder for several inputs",
        )
    } else {
        let names: Vec<_> = required_parts(entry).map(|part| part.name).collect();
        (
            format!("The files, in this order: {}", names.join(", ")),
            "The output file",
        )
    };
    let formats = PossibleValuesParser::new(entry.formats.iter().map(|format| format.name()));
    let mut command = Command::new(entry.command())
        .allow_negative_numbers(true)
        .arg(
            path("inputs")
                .value_name("INPUT")
                .required(true)
                .num_args(1..)
                .help(inputs_help),
        )
        .arg(
            path("output")
                .short('o')
                .long("output")
                .value_name("OUTPUT")
                .default_value("-")
                .help(output_help),
        )
        .arg(
            Arg::new("format")
                .long("format")
                .value_name("FORMAT")
                .value_parser(formats)
                .help("By default, the output's extension chooses"),
        );
    for part in optional_parts(entry) {
        command = command.arg(
            path(part.name)
                .long(part.name)
                .value_name("FILE")
                .help(part.description),
        );
    }
    command = (entry.add_flags)(command);
    if takes_batches(entry) {
        command = batch::Arguments::augment_args(command);
    }
    Runtime::augment_args(command)
        .about(entry.summary)
        .long_about(None)
}

pub(super) fn run(entry: &'static Entry, matches: &ArgMatches) -> Result<()> {
    let runtime = Runtime::from_arg_matches(matches).unwrap_or_else(|error| error.exit());
    let inputs: Vec<PathBuf> = matches
        .get_many("inputs")
        .into_iter()
        .flatten()
        .cloned()
        .collect();
    let output = matches
        .get_one::<PathBuf>("output")
        .map_or(Path::new("-"), PathBuf::as_path);
    let names_a_folder = output.is_dir() || output.as_os_str().as_encoded_bytes().ends_with(b"/");
    let is_batch =
        takes_batches(entry) && (inputs.len() > 1 || inputs[0].is_dir() || names_a_folder);
    let format = match matches.get_one::<String>("format") {
        Some(name) => entry.format_named(name)?,
        None if is_batch => entry.batch_format,
        None => format_of(entry, output)?,
    };
    let given = optional_parts(entry)
        .filter_map(|part| Some((part.name, matches.get_one::<PathBuf>(part.name)?)));
    let runner = Runner {
        entry,
        job: (entry.from_flags)(matches).unwrap_or_else(|error| error.exit()),
        format,
        extras: given
            .map(|(name, path)| Ok((name.to_owned(), files::read(path)?)))
            .collect::<Result<_>>()?,
        resources: runtime.resources()?,
        timeout: runtime.timeout,
    };
    if is_batch {
        let arguments =
            batch::Arguments::from_arg_matches(matches).unwrap_or_else(|error| error.exit());
        return batch::run(&runner, &inputs, output, &arguments, runtime.workers());
    }
    if inputs.len() < required_parts(entry).count() {
        let names: Vec<_> = required_parts(entry).map(|part| part.name).collect();
        return Err(usage(format!(
            "Give these files, in this order: {}.",
            names.join(", ")
        )));
    }
    if files::is_standard_stream(output)
        && std::io::stdout().is_terminal()
        && format.media_type() != "text/plain"
        && format != Format::Json
    {
        return Err(usage(format!(
            "A terminal cannot show {0}. Name a file with -o, such as -o out.{0}.",
            format.name()
        )));
    }
    for warning in runner.run(&inputs, output)? {
        eprintln!("warning: {warning}");
    }
    Ok(())
}

fn format_of(entry: &Entry, output: &Path) -> Result<Format> {
    match output
        .extension()
        .map(|extension| extension.to_string_lossy().to_lowercase())
        .as_deref()
    {
        None => Ok(entry.formats[0]),
        Some("stp") => entry.format_named("step"),
        Some(extension) => entry.format_named(extension),
    }
    .map_err(|error| {
        error.within("The output's extension chooses the format unless --format is given")
    })
}

fn required_parts(entry: &Entry) -> impl Iterator<Item = &Part> {
    entry.parts.iter().filter(|part| part.required)
}

fn optional_parts(entry: &Entry) -> impl Iterator<Item = &'static Part> {
    entry.parts.iter().filter(|part| !part.required)
}

fn takes_batches(entry: &Entry) -> bool {
    required_parts(entry).count() == 1
}

pub(super) fn usage(detail: String) -> Error {
    Error::new(Code::BAD_PARAMETER, detail)
}
