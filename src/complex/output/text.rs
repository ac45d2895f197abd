//! ComplexGen's `.complex` format.

use std::fmt::Display;

use super::{Incidence, coordinates};
use crate::complex::reconstruct::Reconstruction;

/// Closedness has been decided, so its probabilities are written as 0 or 1.
pub(in crate::complex) fn text(result: &Reconstruction) -> String {
    let (complex, frame) = (&result.complex, result.frame);
    let matrices = Incidence::of(complex);
    let mut lines = vec![
        "-1".to_owned(),
        row(&[
            complex.corners.len(),
            complex.curves.len(),
            complex.patches.len(),
        ]),
    ];
    lines.extend(
        complex
            .corners
            .iter()
            .map(|corner| row(&coordinates(&[corner.position], frame))),
    );
    for curve in &complex.curves {
        lines.push(format!(
            "{:?} {} {}",
            curve.kind,
            u8::from(curve.corners.is_none()),
            row(&coordinates(&curve.samples(), frame))
        ));
    }
    lines.extend(
        complex
            .patches
            .iter()
            .map(|patch| format!("{:?} {}", patch.kind, row(&coordinates(&patch.grid, frame)))),
    );
    lines.extend(
        matrices
            .curve_corner
            .iter()
            .chain(&matrices.patch_curve)
            .map(|flags| row(flags)),
    );
    lines.extend(
        complex
            .patches
            .iter()
            .map(|patch| u8::from(patch.closed[0]).to_string()),
    );
    lines.extend(matrices.patch_corner.iter().map(|flags| row(flags)));
    lines.join("\n") + "\n"
}

fn row(values: &[impl Display]) -> String {
    values
        .iter()
        .map(ToString::to_string)
        .collect::<Vec<_>>()
        .join(" ")
}
