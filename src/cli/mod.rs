//! The command line.

mod batch;
mod capacity;
mod dataset;
mod files;
mod health;
mod job;
mod manifest;
mod model;
mod runtime;
mod serve;
mod staging;

use std::process::ExitCode;

use clap::{CommandFactory, FromArgMatches, Parser};

use crate::error::{Code, Result};
use crate::job::catalog;
use crate::kernel::worker;

const EXIT_CODES: &str =
    "Exit codes: 0 success; 1 a file could not be used, read or written; 2 wrong usage.";

#[derive(Parser)]
#[command(version, about = "Makes CAD geometry usable by programs", after_help = EXIT_CODES)]
enum Command {
    /// Run the HTTP service
    Serve(serve::Arguments),
    /// Check that a service on this machine is ready
    Health(health::Arguments),
    /// Split a folder of features into the dataset.json that BRepNet's trainer reads
    Dataset(dataset::Arguments),
    /// Convert segmentation models
    #[command(subcommand)]
    Model(model::Command),
    /// Print the OpenAPI document
    Openapi,
    /// Print a shell's completion script
    Completions { shell: clap_complete::Shell },
}

/// The `brepd` program. Kernel workers are this same executable, so it must be all of `main`.
pub fn main() -> ExitCode {
    let outcome = if std::env::args_os()
        .nth(1)
        .is_some_and(|first| first == worker::COMMAND)
    {
        worker::serve().map_err(|cause| files::io_error("standard input", cause))
    } else {
        run(&command().get_matches())
    };
    match outcome {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error [{}]: {error}", error.code.name());
            ExitCode::from(
                if [Code::BAD_PARAMETER, Code::BAD_REQUEST, Code::NO_SUCH_MODEL]
                    .contains(&error.code)
                {
                    2
                } else {
                    1
                },
            )
        }
    }
}

fn command() -> clap::Command {
    let jobs = catalog()
        .iter()
        .map(|entry| job::command(entry).display_order(1));
    Command::command()
        .mut_subcommands(|command| {
            let order = if command.get_name() == "serve" { 0 } else { 2 };
            command.display_order(order)
        })
        .subcommands(jobs)
}

fn run(matches: &clap::ArgMatches) -> Result<()> {
    for entry in catalog() {
        if let Some(matches) = matches.subcommand_matches(entry.command()) {
            return job::run(entry, matches);
        }
    }
    match Command::from_arg_matches(matches).unwrap_or_else(|error| error.exit()) {
        Command::Serve(arguments) => serve::run(arguments),
        Command::Health(arguments) => health::run(arguments),
        Command::Dataset(arguments) => dataset::run(&arguments),
        Command::Model(command) => model::run(command),
        Command::Openapi => files::print(crate::http::openapi::document().as_bytes()),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut command(), "brepd", &mut script);
            files::print(&script)
        }
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn no_two_flags_clash() {
        super::command().debug_assert();
    }
}
