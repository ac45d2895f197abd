//! Gives each request an id, a log line and a place in the metrics.

use std::time::Instant;

use axum::extract::{MatchedPath, Request, State};
use axum::http::HeaderValue;
use axum::http::header::X_CONTENT_TYPE_OPTIONS;
use axum::middleware::Next;
use axum::response::Response;

use super::Shared;
use crate::error::Error;

const REQUEST_ID: &str = "x-request-id";
const PROBES: [&str; 3] = ["/healthz", "/readyz", "/metrics"];

pub(super) async fn log_and_count(
    State(service): Shared,
    request: Request,
    next: Next,
) -> Response {
    let start = Instant::now();
    let request_id = given_id(&request).unwrap_or_else(|| format!("{:016x}", fastrand::u64(..)));
    // The matched pattern, since raw paths would give the metrics unbounded labels.
    let route = request
        .extensions()
        .get()
        .map_or("unmatched", MatchedPath::as_str)
        .to_owned();
    let method = request.method().clone();

    let mut response = next.run(request).await;

    let (status, elapsed) = (response.status().as_u16(), start.elapsed());
    let error = response.extensions().get::<Error>();
    let (code, milliseconds) = (
        error.map(|error| error.code.name()),
        elapsed.as_micros() as f64 / 1e3,
    );
    match error {
        Some(Error { detail, .. }) if status == 500 => {
            tracing::error!(request_id, %method, route, status, code, detail, "request")
        }
        None if PROBES.contains(&route.as_str()) => {
            tracing::debug!(request_id, %method, route, status, "request")
        }
        _ => tracing::info!(request_id, %method, route, status, code, milliseconds, "request"),
    }
    service.metrics.record(route, status, elapsed);
    let headers = response.headers_mut();
    if let Ok(id) = HeaderValue::try_from(request_id) {
        headers.insert(REQUEST_ID, id);
    }
    headers.insert(X_CONTENT_TYPE_OPTIONS, HeaderValue::from_static("nosniff"));
    response
}

/// The id that a client or proxy chose, if it is safe to repeat.
fn given_id(request: &Request) -> Option<String> {
    let id = request.headers().get(REQUEST_ID)?.to_str().ok()?;
    let is_plain = id
        .bytes()
        .all(|byte| byte.is_ascii_alphanumeric() || b"-_.:=".contains(&byte));
    (is_plain && (1..=128).contains(&id.len())).then(|| id.to_owned())
}
