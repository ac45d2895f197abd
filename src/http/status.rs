//! The routes that describe the service itself.

use std::sync::atomic::Ordering;
use std::time::Duration;

use axum::Json;
use axum::extract::State;
use serde::Serialize;
use utoipa::ToSchema;

use super::Shared;
use super::problem::{self, Problem};
use crate::error::{Code, Error, Result};
use crate::job::Context;
use crate::kernel::worker::Ping;
use crate::models::ModelList;

const NOT_READY: Code = Code::new("not_ready", 503);
const PING_TIMEOUT: Duration = Duration::from_secs(5);

#[derive(Serialize, ToSchema)]
pub(super) struct Status {
    #[schema(example = "ok")]
    status: &'static str,
    version: &'static str,
}

const OK: Status = Status {
    status: "ok",
    version: env!("CARGO_PKG_VERSION"),
};

/// Check that the process is alive
#[utoipa::path(get, path = "/healthz", tag = "service", responses((status = 200, description = "Alive", body = Status)))]
pub(super) async fn healthz() -> Json<Status> {
    Json(OK)
}

/// Check that the models are loaded and a kernel worker answers
#[utoipa::path(get, path = "/readyz", tag = "service", responses(
    (status = 200, description = "Ready", body = Status),
    (status = 503, description = "Draining, or no worker answers", body = Problem, content_type = problem::MEDIA_TYPE),
))]
pub(super) async fn readyz(State(service): Shared) -> Result<Json<Status>> {
    if service.draining.load(Ordering::Relaxed) {
        return Err(Error::new(NOT_READY, "The service is shutting down."));
    }
    // When all workers are at work they are answering, and a probe must not start one more.
    if let Some(turn) = service.gate.enter_if_free() {
        let context = Context::new(service.resources.clone(), PING_TIMEOUT);
        let ping = tokio::task::spawn_blocking(move || (context.kernel(&Ping), turn).0);
        let answer = ping.await.map_err(Error::internal)?;
        answer
            .map_err(|error| Error::new(NOT_READY, format!("No kernel worker answers: {error}")))?;
    }
    Ok(Json(OK))
}

/// List the models with their cards
#[utoipa::path(get, path = "/v1/models", tag = "service", security((), ("key" = [])), responses(
    (status = 200, description = "The models", body = ModelList),
    (status = 401, description = "The API key is missing or wrong", body = Problem, content_type = problem::MEDIA_TYPE),
))]
pub(super) async fn models(State(service): Shared) -> Result<Json<ModelList>> {
    let describe = move || service.resources.models.describe().map(Json);
    tokio::task::spawn_blocking(describe)
        .await
        .map_err(Error::internal)?
}
