//! The one handler of all the job routes.

use std::convert::Infallible;
use std::sync::Arc;

use axum::body::Body;
use axum::extract::Request;
use axum::http::header::{ACCEPT, CONTENT_LENGTH, CONTENT_TYPE, VARY};
use axum::http::{HeaderMap, HeaderName, HeaderValue};
use axum::response::{IntoResponse, Response};
use percent_encoding::{AsciiSet, CONTROLS, utf8_percent_encode};

use super::gate::Reservation;
use super::unread::Unread;
use super::{Service, negotiate, upload};
use crate::error::{Code, Error, Result};
use crate::formats::text;
use crate::job::{Context, Entry, Format, Inputs, Output, Prepared};

/// Proxies refuse a response whose headers pass a few kilobytes.
const MAX_WARNING_HEADERS: usize = 6;
const MAX_WARNING_LENGTH: usize = 400;

pub(super) async fn handle(
    service: Arc<Service>,
    entry: &'static Entry,
    request: Request,
) -> Result<Response> {
    let (head, body) = request.into_parts();
    let header = |name: HeaderName| {
        head.headers
            .get(name)
            .and_then(|value| value.to_str().ok())
            .unwrap_or_default()
    };
    let query = head.uri.query().unwrap_or_default().as_bytes();
    let mut parameters: Vec<_> = form_urlencoded::parse(query).into_owned().collect();
    check_names(entry, &parameters)?;

    // The upload comes before the turn, so that a slow client never holds a worker.
    let mut reservation = Reservation::default();
    let body = upload::receive(&service, body, &mut reservation).await?;
    if let Some(unread) = head.extensions.get::<Unread>() {
        unread.clear();
    }
    let mut files = upload::split(header(CONTENT_TYPE), body).await?;
    let fields = files.extract_if(.., |(name, _)| is_parameter(entry, name));
    parameters.extend(fields.map(|(name, value)| (name, text::decode(&value).trim().to_owned())));
    let (job, format) = prepare(entry, parameters, header(ACCEPT))?;

    let context = Arc::new(Context::new(
        service.resources.clone(),
        service.settings.timeout,
    ));
    let _cancel_if_abandoned = CancelOnDrop(context.clone());
    let work = async {
        let turn = service.gate.enter().await?;
        let (service, context) = (service.clone(), context.clone());
        let run = move || {
            // Held until the work really ends, which can be after the response.
            let _held = (turn, reservation);
            job.run(
                &Inputs::new(entry.parts, files, service.resources.max_unpacked)?,
                format,
                &context,
            )
        };
        tokio::task::spawn_blocking(run)
            .await
            .map_err(Error::internal)?
    };
    let output = tokio::time::timeout(context.remaining(), work)
        .await
        .map_err(|_| context.deadline_error())??;
    Ok(respond(output, format, &context))
}

/// The server drops a handler's future when its client goes away.
struct CancelOnDrop(Arc<Context>);

impl Drop for CancelOnDrop {
    fn drop(&mut self) {
        self.0.cancel();
    }
}

fn parameter_names(entry: &Entry) -> impl Iterator<Item = &str> {
    std::iter::once("format").chain(
        entry
            .parameters
            .iter()
            .map(|parameter| parameter.name.as_str()),
    )
}

fn is_parameter(entry: &Entry, name: &str) -> bool {
    parameter_names(entry).any(|known| known == name)
}

fn check_names(entry: &Entry, parameters: &[(String, String)]) -> Result<()> {
    for (position, (name, _)) in parameters.iter().enumerate() {
        let detail = if !is_parameter(entry, name) {
            let known: Vec<_> = parameter_names(entry).collect();
            format!(
                "{} has no parameter {name:?}. It takes: {}.",
                entry.path(),
                known.join(", ")
            )
        } else if parameters[..position]
            .iter()
            .any(|(earlier, _)| earlier == name)
        {
            format!("The parameter `{name}` is given twice. Give it once.")
        } else {
            continue;
        };
        return Err(Error::new(Code::BAD_PARAMETER, detail));
    }
    Ok(())
}

fn prepare(
    entry: &Entry,
    mut parameters: Vec<(String, String)>,
    accept: &str,
) -> Result<(Prepared, Format)> {
    check_names(entry, &parameters)?;
    let format = match parameters.iter().position(|(name, _)| name == "format") {
        Some(position) => entry.format_named(&parameters.remove(position).1)?,
        None => negotiate::choose(entry.formats, accept),
    };
    // Python's clients spell booleans with a capital.
    for (_, value) in parameters
        .iter_mut()
        .filter(|(_, value)| matches!(value.as_str(), "True" | "False"))
    {
        value.make_ascii_lowercase();
    }
    let query = form_urlencoded::Serializer::new(String::new())
        .extend_pairs(parameters)
        .finish();
    Ok(((entry.from_query)(&query)?, format))
}

fn respond(output: Output, format: Format, context: &Context) -> Response {
    const ESCAPED: &AsciiSet = &CONTROLS.add(b'%');
    let mut headers = HeaderMap::new();
    headers.insert(CONTENT_TYPE, HeaderValue::from_static(format.media_type()));
    headers.insert(VARY, HeaderValue::from_static("Accept"));
    let mut add = |name: &'static str, value: String| {
        if let Ok(value) = HeaderValue::try_from(value) {
            headers.append(name, value);
        }
    };
    let timings = context
        .timings()
        .into_iter()
        .map(|(stage, time)| format!("{stage};dur={:.3}", time.as_secs_f64() * 1e3));
    add("server-timing", timings.collect::<Vec<_>>().join(", "));
    for warning in context.warnings().iter().take(MAX_WARNING_HEADERS) {
        let warning = &warning[..warning.floor_char_boundary(MAX_WARNING_LENGTH)];
        add(
            "x-brepd-warning",
            utf8_percent_encode(warning, ESCAPED).to_string(),
        );
    }
    headers.insert(CONTENT_LENGTH, output.length.into());
    let pieces = futures_util::stream::iter(output.pieces.map(Ok::<_, Infallible>));
    (headers, Body::from_stream(pieces)).into_response()
}
