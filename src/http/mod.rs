//! The HTTP service.

mod auth;
mod gate;
mod jobs;
mod metrics;
mod negotiate;
mod observe;
pub(crate) mod openapi;
mod page;
mod problem;
mod server;
mod status;
mod unread;
mod upload;

use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::time::Duration;

use axum::Router;
use axum::extract::{Request, State};
use axum::middleware::{from_fn, from_fn_with_state};
use axum::routing::{get, post};
use tower_http::catch_panic::CatchPanicLayer;
use utoipa_swagger_ui::{Config, SwaggerUi};

pub(crate) use server::serve;

use crate::job::{Resources, catalog};

pub(crate) struct Settings {
    /// How many jobs run at once, and how many more may wait.
    pub workers: usize,
    pub queue: usize,
    pub timeout: Duration,
    pub max_upload: usize,
    pub api_key: Option<String>,
    /// How long to keep serving after a stop signal, while `/readyz` turns load balancers away.
    pub drain_delay: Duration,
}

struct Service {
    settings: Settings,
    resources: Arc<Resources>,
    gate: gate::Gate,
    metrics: metrics::Metrics,
    draining: AtomicBool,
}

type Shared = State<Arc<Service>>;

fn router(service: Arc<Service>) -> Router {
    let mut api = Router::new().route("/v1/models", get(status::models));
    for entry in catalog() {
        api = api.route(
            &entry.path(),
            post(move |State(service): Shared, request: Request| {
                jobs::handle(service, entry, request)
            }),
        );
    }
    // Without `validator_url`, the page would send the document's address to a public validator.
    let docs =
        SwaggerUi::new("/docs").config(Config::from("../openapi.json").validator_url("none"));
    api.route_layer(from_fn_with_state(service.clone(), auth::require_key))
        .merge(page::routes())
        .route("/healthz", get(status::healthz))
        .route("/readyz", get(status::readyz))
        .route("/metrics", get(metrics::report))
        .route("/openapi.json", get(openapi::serve))
        .merge(docs)
        .fallback(problem::no_such_route)
        .method_not_allowed_fallback(problem::wrong_method)
        .layer(CatchPanicLayer::custom(problem::from_panic))
        .layer(from_fn(unread::announce_close))
        .layer(from_fn_with_state(service.clone(), observe::log_and_count))
        .with_state(service)
}
