//! Prometheus metrics.

use std::sync::atomic::Ordering;
use std::time::Duration;

use axum::extract::State;
use axum::http::header::CONTENT_TYPE;
use axum::response::IntoResponse;
use prometheus_client::encoding::text::encode;
use prometheus_client::metrics::counter::Counter;
use prometheus_client::metrics::family::Family;
use prometheus_client::metrics::gauge::Gauge;
use prometheus_client::metrics::histogram::{Histogram, exponential_buckets};
use prometheus_client::registry::Registry;

use super::Shared;
use crate::error::{Error, Result};

type Labels = Vec<(&'static str, String)>;

pub(super) struct Metrics {
    registry: Registry,
    requests: Family<Labels, Counter>,
    durations: Family<Labels, Histogram>,
    jobs: Gauge,
    workers_lost: Counter,
}

impl Metrics {
    pub fn new() -> Self {
        let mut metrics = Self {
            registry: Registry::with_prefix("brepd"),
            requests: Family::default(),
            durations: Family::new_with_constructor(|| {
                Histogram::new(exponential_buckets(0.005, 2.0, 16))
            }),
            jobs: Gauge::default(),
            workers_lost: Counter::default(),
        };
        let registry = &mut metrics.registry;
        registry.register("requests", "Requests answered", metrics.requests.clone());
        registry.register(
            "request_duration_seconds",
            "Time to answer",
            metrics.durations.clone(),
        );
        registry.register("jobs", "Jobs running or waiting", metrics.jobs.clone());
        registry.register(
            "workers_lost",
            "Kernel workers that crashed or were killed",
            metrics.workers_lost.clone(),
        );
        metrics
    }

    pub fn record(&self, route: String, status: u16, elapsed: Duration) {
        let mut labels = vec![("route", route)];
        self.durations
            .get_or_create(&labels)
            .observe(elapsed.as_secs_f64());
        labels.push(("status", status.to_string()));
        self.requests.get_or_create(&labels).inc();
    }
}

/// Report metrics in Prometheus's text format
#[utoipa::path(get, path = "/metrics", operation_id = "metrics", tag = "service",
    responses((status = 200, description = "The metrics", body = String, content_type = "text/plain")))]
pub(super) async fn report(State(service): Shared) -> Result<impl IntoResponse> {
    let metrics = &service.metrics;
    metrics.jobs.set(service.gate.jobs_in_hand() as i64);
    metrics
        .workers_lost
        .inner()
        .store(service.resources.kernel.workers_lost(), Ordering::Relaxed);
    let mut text = String::new();
    encode(&mut text, &metrics.registry).map_err(Error::internal)?;
    Ok((
        [(CONTENT_TYPE, "text/plain; version=0.0.4; charset=utf-8")],
        text,
    ))
}
