//! The optional API key of the `/v1` routes.

use axum::extract::{Request, State};
use axum::http::header::AUTHORIZATION;
use axum::middleware::Next;
use axum::response::Response;
use subtle::ConstantTimeEq;

use super::Shared;
use crate::error::{Code, Error, Result};

const UNAUTHORIZED: Code = Code::new("unauthorized", 401);

pub(super) async fn require_key(
    State(service): Shared,
    request: Request,
    next: Next,
) -> Result<Response> {
    if let Some(key) = &service.settings.api_key {
        let header = |name| request.headers().get(name).map(|value| value.as_bytes());
        let bearer = header(AUTHORIZATION.as_str())
            .and_then(|value| value.split_at_checked("Bearer ".len()))
            .filter(|(scheme, _)| scheme.eq_ignore_ascii_case(b"Bearer "))
            .map(|(_, token)| token);
        if !bearer
            .into_iter()
            .chain(header("x-api-key"))
            .any(|given| given.ct_eq(key.as_bytes()).into())
        {
            let detail = "The API key is missing or wrong. Send it as `Authorization: Bearer KEY`.";
            return Err(Error::new(UNAUTHORIZED, detail));
        }
    }
    Ok(next.run(request).await)
}
