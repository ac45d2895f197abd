//! Receives a request's body, raw or multipart.

use std::convert::Infallible;
use std::time::Duration;

use axum::body::{Body, HttpBody};
use bytes::Bytes;
use bytesize::ByteSize;
use http_body_util::BodyExt;
use tokio::time::timeout;

use super::Service;
use super::gate::Reservation;
use crate::error::{Code, Error, Result};
use crate::job::Part;

const UPLOAD_TIMEOUT: Code = Code::new("upload_timeout", 408);
/// The longest silence in the middle of an upload.
const STALL: Duration = Duration::from_secs(30);
const MAX_PARTS: usize = 1000;

pub(super) async fn receive(
    service: &Service,
    body: Body,
    reservation: &mut Reservation,
) -> Result<Vec<u8>> {
    let limit = service.settings.max_upload;
    let check_size = |size: u64| {
        if size > limit as u64 {
            let limit = ByteSize(limit as u64);
            let detail = format!(
                "The upload is larger than {limit}. Pack it with gzip, or raise --max-upload."
            );
            return Err(Error::new(Code::LIMIT_EXCEEDED, detail));
        }
        Ok(())
    };
    let announced = body.size_hint().lower();
    check_size(announced)?;
    let too_slow = |_| {
        Error::new(
            UPLOAD_TIMEOUT,
            "The upload was too slow. Send it again, packed with gzip if it is large.",
        )
    };
    let collect = async {
        let (mut body, mut bytes) = (body, Vec::new());
        // Only pages that are filled take memory. If this fails, the buffer grows as it goes.
        let _ = bytes.try_reserve_exact(announced as usize);
        while let Some(frame) = timeout(STALL, body.frame()).await.map_err(too_slow)? {
            let frame = frame.map_err(|cause| {
                Error::new(Code::BAD_REQUEST, format!("The upload broke off: {cause}."))
            })?;
            let Some(chunk) = frame.data_ref() else {
                continue;
            };
            check_size((bytes.len() + chunk.len()) as u64)?;
            service.gate.reserve(reservation, chunk.len())?;
            bytes.extend_from_slice(chunk);
        }
        Ok(bytes)
    };
    timeout(service.settings.timeout.max(STALL), collect)
        .await
        .map_err(too_slow)?
}

/// The named parts of a multipart body. Any other body is the part `file`.
pub(super) async fn split(content_type: &str, body: Vec<u8>) -> Result<Vec<(String, Vec<u8>)>> {
    let boundary = multer::parse_boundary(content_type).ok();
    let is_used = |boundary: &String| {
        memchr::memmem::find(&body, format!("--{boundary}").as_bytes()).is_some()
    };
    let Some(boundary) = boundary.filter(is_used) else {
        return Ok(vec![(Part::FILE.name.to_owned(), body)]);
    };
    let malformed = |cause| {
        Error::new(
            Code::BAD_REQUEST,
            format!("The multipart body is malformed: {cause}."),
        )
    };
    let stream = futures_util::stream::iter([Ok::<_, Infallible>(Bytes::from(body))]);
    let mut multipart = multer::Multipart::new(stream, boundary);
    let mut parts = Vec::new();
    while let Some(field) = multipart.next_field().await.map_err(malformed)? {
        if parts.len() == MAX_PARTS {
            return Err(Error::new(
                Code::LIMIT_EXCEEDED,
                format!("The request has more than {MAX_PARTS} parts."),
            ));
        }
        let name = field.name().unwrap_or_default().to_owned();
        parts.push((name, field.bytes().await.map_err(malformed)?.to_vec()));
    }
    Ok(parts)
}
