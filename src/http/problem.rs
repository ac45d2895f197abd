//! Errors as RFC 9457 problem documents.

use std::any::Any;

use axum::Json;
use axum::http::header::{CONTENT_TYPE, RETRY_AFTER, WWW_AUTHENTICATE};
use axum::http::{HeaderValue, Method, StatusCode, Uri};
use axum::response::{IntoResponse, Response};
use serde::Serialize;
use utoipa::ToSchema;

use crate::error::{Code, Error};

pub(super) const MEDIA_TYPE: &str = "application/problem+json";

/// Why a request failed.
#[derive(Serialize, ToSchema)]
pub(super) struct Problem<'a> {
    #[schema(example = "about:blank")]
    r#type: &'a str,
    #[schema(example = "Unprocessable Entity")]
    title: &'a str,
    #[schema(example = 422)]
    status: u16,
    /// A name that never changes, for programs to match on.
    #[schema(example = "open_body")]
    code: &'a str,
    /// The cause, the entity or line, and the mend.
    detail: &'a str,
}

impl IntoResponse for Error {
    fn into_response(self) -> Response {
        let status =
            StatusCode::from_u16(self.code.status()).unwrap_or(StatusCode::INTERNAL_SERVER_ERROR);
        let problem = Problem {
            r#type: "about:blank",
            title: status.canonical_reason().unwrap_or("Failed"),
            status: status.as_u16(),
            code: self.code.name(),
            detail: &self.detail,
        };
        let mut response = (status, [(CONTENT_TYPE, MEDIA_TYPE)], Json(problem)).into_response();
        match status {
            StatusCode::UNAUTHORIZED => response
                .headers_mut()
                .insert(WWW_AUTHENTICATE, HeaderValue::from_static("Bearer")),
            StatusCode::SERVICE_UNAVAILABLE => response
                .headers_mut()
                .insert(RETRY_AFTER, HeaderValue::from(1)),
            _ => None,
        };
        // For the request's log line.
        response.extensions_mut().insert(self);
        response
    }
}

pub(super) async fn no_such_route(uri: Uri) -> Error {
    Error::new(
        Code::new("no_such_route", 404),
        format!("There is no route {}. See /docs for the list.", uri.path()),
    )
}

pub(super) async fn wrong_method(method: Method, uri: Uri) -> Error {
    let detail = format!(
        "{} does not take {method}. The Allow header says what it takes.",
        uri.path()
    );
    Error::new(Code::new("method_not_allowed", 405), detail)
}

pub(super) fn from_panic(_: Box<dyn Any + Send>) -> Response {
    Error::internal("a handler panicked").into_response()
}
