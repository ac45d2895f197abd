//! The one error type: a stable code for programs, and a sentence for people.

use std::borrow::Cow;
use std::fmt::Display;

use serde::{Deserialize, Serialize};

pub(crate) type Result<T, E = Error> = std::result::Result<T, E>;

/// A kind of failure. Clients match on its name, so a name never changes.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Code {
    name: Cow<'static, str>,
    status: u16,
}

impl Code {
    pub const BAD_PARAMETER: Self = Self::new("bad_parameter", 400);
    pub const BAD_REQUEST: Self = Self::new("bad_request", 400);
    pub const EMPTY_UPLOAD: Self = Self::new("empty_upload", 400);
    pub const NO_SUCH_MODEL: Self = Self::new("no_such_model", 404);
    pub const LIMIT_EXCEEDED: Self = Self::new("limit_exceeded", 413);
    pub const UNSUPPORTED_KIND: Self = Self::new("unsupported_kind", 415);
    pub const MALFORMED_FILE: Self = Self::unusable("malformed_file");
    pub const TRUNCATED_FILE: Self = Self::unusable("truncated_file");
    pub const NO_GEOMETRY: Self = Self::unusable("no_geometry");
    pub const KERNEL_FAILURE: Self = Self::unusable("kernel_failure");
    pub const CANCELLED: Self = Self::new("cancelled", 499);
    pub const INTERNAL: Self = Self::new("internal", 500);
    pub const DEADLINE: Self = Self::new("deadline_exceeded", 504);

    pub const fn new(name: &'static str, status: u16) -> Self {
        Self {
            name: Cow::Borrowed(name),
            status,
        }
    }

    /// A reason why a file of the right kind cannot be used.
    pub const fn unusable(name: &'static str) -> Self {
        Self::new(name, 422)
    }

    pub fn name(&self) -> &str {
        &self.name
    }

    /// The HTTP status that reports it.
    pub fn status(&self) -> u16 {
        self.status
    }
}

#[derive(Clone, Debug, thiserror::Error, Serialize, Deserialize)]
#[error("{detail}")]
pub(crate) struct Error {
    pub code: Code,
    /// Names the cause, the place and the mend.
    pub detail: String,
}

impl Error {
    pub fn new(code: Code, detail: impl Into<String>) -> Self {
        Self {
            code,
            detail: detail.into(),
        }
    }

    /// A failure that no input should be able to cause.
    pub fn internal(cause: impl Display) -> Self {
        Self::new(
            Code::INTERNAL,
            format!("This is a bug in brepd; please report it: {cause}"),
        )
    }

    /// Says which file or part the error is about.
    pub fn within(self, place: impl Display) -> Self {
        Self {
            detail: format!("{place}: {}", self.detail),
            ..self
        }
    }

    /// Runs `work`, and reports a panic in it as an error, so that it costs one job.
    pub fn catch<T>(work: impl FnOnce() -> Result<T>) -> Result<T> {
        std::panic::catch_unwind(std::panic::AssertUnwindSafe(work)).unwrap_or_else(|panic| {
            let message = panic.downcast_ref::<String>().map(String::as_str);
            Err(Self::internal(
                message
                    .or(panic.downcast_ref::<&str>().copied())
                    .unwrap_or("a panic"),
            ))
        })
    }
}

impl From<cxx::Exception> for Error {
    fn from(exception: cxx::Exception) -> Self {
        let detail = format!(
            "The geometry kernel could not process this model ({}). Check it in a CAD tool, and export it again.",
            exception.what()
        );
        Self::new(Code::KERNEL_FAILURE, detail)
    }
}

/// Joins the first few of `items` for a message, and counts the rest.
pub(crate) fn list_some(items: impl IntoIterator<Item = impl Display>) -> String {
    const SHOWN: usize = 8;
    let mut items = items.into_iter();
    let shown: Vec<_> = items
        .by_ref()
        .take(SHOWN)
        .map(|item| item.to_string())
        .collect();
    match items.count() {
        0 => shown.join(", "),
        rest => format!("{} and {rest} more", shown.join(", ")),
    }
}
