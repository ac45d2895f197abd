//! Chooses a response format from the `Accept` header.

use crate::job::Format;

/// The acceptable format of the highest quality, or else the first.
pub(super) fn choose(formats: &[Format], accept: &str) -> Format {
    let mut best = (formats[0], 0.0);
    for range in accept.split(',') {
        let mut fields = range.split(';').map(str::trim);
        let media_type = fields.next().unwrap_or_default();
        let quality = fields
            .find_map(|field| field.strip_prefix("q=")?.parse().ok())
            .unwrap_or(1.0_f32);
        // Some clients add `text/plain, */*` on their own, so a wildcard beats plain text.
        let wanted = |format: &&Format| match media_type {
            "*/*" => true,
            "text/plain" if accept.contains("*/*") => false,
            _ => format.media_type().eq_ignore_ascii_case(media_type),
        };
        if let Some(&format) = formats.iter().find(wanted).filter(|_| quality > best.1) {
            best = (format, quality);
        }
    }
    best.0
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_best_known_type_wins() {
        let formats = [Format::Json, Format::Npz, Format::Seg];
        for (accept, format) in [
            ("", Format::Json),
            ("image/png", Format::Json),
            ("application/x-npz, */*", Format::Npz),
            ("application/json;q=0.5, application/x-npz", Format::Npz),
            ("text/plain", Format::Seg),
            ("text/plain, */*", Format::Json),
        ] {
            assert_eq!(choose(&formats, accept), format, "{accept}");
        }
    }
}
