//! The jobs with their types erased, so that one handler and one command serve them all.

use std::sync::LazyLock;

use clap::{ArgMatches, Args, Command, FromArgMatches};
use utoipa::openapi::path::{Parameter, ParameterIn};
use utoipa::openapi::{RefOr, Schema};
use utoipa::{IntoParams, PartialSchema, ToSchema};

use super::{Context, Format, Inputs, Job, Output, Part, Registry};
use crate::error::{Code, Error, Result};

pub(crate) struct Entry {
    pub name: &'static str,
    pub summary: &'static str,
    pub formats: &'static [Format],
    pub batch_format: Format,
    pub parts: &'static [Part],
    pub extensions: &'static [&'static str],
    pub parameters: Vec<Parameter>,
    /// The named schema of the JSON response, then those that it refers to.
    pub schemas: fn() -> Vec<(String, RefOr<Schema>)>,
    pub add_flags: fn(Command) -> Command,
    pub from_flags: fn(&ArgMatches) -> Result<Prepared, clap::Error>,
    pub from_query: fn(&str) -> Result<Prepared>,
}

type Run = dyn Fn(&Inputs, Format, &Context) -> Result<Output> + Send + Sync;

/// A job with its options set.
pub(crate) struct Prepared {
    run: Box<Run>,
    /// The options as text, by which a batch tells whether an earlier run had the same.
    pub settings: String,
}

impl Prepared {
    fn new<J: Job>(options: J::Options) -> Self {
        // Without the unset options, so that one more in a later release leaves finished batches valid.
        let lines = format!("{options:#?}");
        let set = lines.lines().filter(|line| !line.ends_with(": None,"));
        let settings = set.map(str::trim).collect();
        Self {
            settings,
            run: Box::new(move |inputs, format, context| J::run(inputs, &options, format, context)),
        }
    }

    pub fn run(&self, inputs: &Inputs, format: Format, context: &Context) -> Result<Output> {
        Error::catch(|| (self.run)(inputs, format, context))
    }
}

impl Entry {
    pub fn path(&self) -> String {
        format!("/v1/{}", self.name)
    }

    pub fn command(&self) -> &'static str {
        self.name.rsplit('/').next().unwrap_or(self.name)
    }

    pub fn format_named(&self, name: &str) -> Result<Format> {
        let found = self
            .formats
            .iter()
            .find(|format| format.name().eq_ignore_ascii_case(name));
        found.copied().ok_or_else(|| {
            let known: Vec<_> = self.formats.iter().map(|format| format.name()).collect();
            Error::new(
                Code::BAD_PARAMETER,
                format!("`format` is {name:?}. Use one of: {}.", known.join(", ")),
            )
        })
    }
}

pub(crate) fn catalog() -> &'static [Entry] {
    static CATALOG: LazyLock<Vec<Entry>> = LazyLock::new(|| {
        let mut entries = Vec::new();
        crate::register(&mut entries);
        entries
    });
    &CATALOG
}

impl Registry for Vec<Entry> {
    fn job<J: Job>(&mut self) {
        self.push(Entry {
            name: J::NAME,
            summary: J::SUMMARY,
            formats: J::FORMATS,
            batch_format: J::BATCH_FORMAT,
            parts: J::PARTS,
            extensions: J::EXTENSIONS,
            parameters: J::Options::into_params(|| Some(ParameterIn::Query)),
            schemas: || {
                let mut schemas = vec![(J::Body::name().into_owned(), J::Body::schema())];
                J::Body::schemas(&mut schemas);
                schemas
            },
            add_flags: J::Options::augment_args,
            from_flags: |matches| J::Options::from_arg_matches(matches).map(Prepared::new::<J>),
            from_query: |query| parse_query(query).map(Prepared::new::<J>),
        });
    }
}

fn parse_query<T: serde::de::DeserializeOwned>(query: &str) -> Result<T> {
    let pairs = serde_urlencoded::Deserializer::new(form_urlencoded::parse(query.as_bytes()));
    serde_path_to_error::deserialize(pairs).map_err(|error| {
        let detail = match error.path().to_string().as_str() {
            "." => format!("The parameters are not valid: {}.", error.inner()),
            name => format!(
                "The parameter `{name}` is not valid: {}. See /docs for its values.",
                error.inner()
            ),
        };
        Error::new(Code::BAD_PARAMETER, detail)
    })
}
