//! A job is a synchronous function from files and options to one file. Its route, its command and
//! its OpenAPI entry are all derived from its [`Job`] implementation.

mod catalog;
mod context;
mod inputs;
mod output;

pub(crate) use catalog::{Entry, Prepared, catalog};
pub(crate) use context::{Context, Resources};
pub(crate) use inputs::{Inputs, Part, Upload};
pub(crate) use output::{Format, Output};

use crate::error::Result;
use crate::kernel::Task;

pub(crate) trait Job: 'static {
    /// The route is `/v1/NAME`, and the command is the last segment of it.
    const NAME: &'static str;
    /// One line for `--help` and the API reference.
    const SUMMARY: &'static str;
    /// The first is the default.
    const FORMATS: &'static [Format];
    /// The default format when a folder is processed.
    const BATCH_FORMAT: Format = Self::FORMATS[0];
    /// The files that it takes. On the command line the required ones are positional.
    const PARTS: &'static [Part] = &[Part::FILE];
    /// The file name endings that are picked up from a folder.
    const EXTENSIONS: &'static [&'static str] = CAD_EXTENSIONS;

    /// Query parameters and flags, without `format`. `serde(flatten)` cannot parse a query.
    type Options: clap::Args
        + serde::de::DeserializeOwned
        + utoipa::IntoParams
        + std::fmt::Debug
        + Send
        + Sync;
    /// The JSON response.
    type Body: utoipa::ToSchema;

    fn run(
        inputs: &Inputs,
        options: &Self::Options,
        format: Format,
        context: &Context,
    ) -> Result<Output>;
}

pub(crate) const CAD_EXTENSIONS: &[&str] = &["step", "stp", "p21", "stpz", "iges", "igs"];

/// A visitor of everything that the binary can do.
pub(crate) trait Registry {
    fn job<J: Job>(&mut self) {}
    fn task<T: Task>(&mut self) {}
}
