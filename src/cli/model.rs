//! `brepd model`.

use std::path::{Path, PathBuf};

use super::files::{self, read_with};
use crate::error::{Code, Error, Result};
use crate::models::{Card, HEADER_KEY, HEADER_VERSION};
use crate::segment::published::{self, SideFiles, parse_classes, parse_json};
use crate::segment::{Form, Header};

#[derive(clap::Subcommand)]
pub(super) enum Command {
    /// Convert a BRepNet checkpoint into a model that --model-dir can serve
    Import(Import),
}

#[derive(clap::Args)]
pub(super) struct Import {
    /// The .ckpt file that PyTorch Lightning saved. Nothing in it is run
    checkpoint: PathBuf,
    /// The model file to write. It is served under its stem
    #[arg(short, long, value_name = "NAME.safetensors")]
    output: PathBuf,
    /// The kernel's JSON file [default: the winged edge]
    #[arg(long, value_name = "FILE")]
    kernel: Option<PathBuf>,
    /// The dataset's JSON file, for a checkpoint that uses feature rows
    #[arg(long, alias = "standardisation", value_name = "FILE")]
    standardization: Option<PathBuf>,
    /// The feature list's JSON file [default: all default columns]
    #[arg(long, value_name = "FILE")]
    feature_list: Option<PathBuf>,
    /// Class names, as a JSON list or one on each line [default: class_0, class_1, …]
    #[arg(long, value_name = "FILE")]
    classes: Option<PathBuf>,
}

pub(super) fn run(Command::Import(import): Command) -> Result<()> {
    import.check_output()?;
    let side_files = SideFiles {
        kernel: read_with(import.kernel.as_deref(), parse_json)?,
        standardization: read_with(import.standardization.as_deref(), parse_json)?,
        feature_list: read_with(import.feature_list.as_deref(), parse_json)?,
        classes: read_with(import.classes.as_deref(), parse_classes)?,
    };
    let model = published::import(&files::read(&import.checkpoint)?, side_files)
        .map_err(|error| error.within(import.checkpoint.display()))?;
    let header = Header {
        version: HEADER_VERSION,
        form: Form::Kernel,
        classes: model.classes,
        options: serde_json::to_value(&model.options).map_err(Error::internal)?,
        temperature: 1.0,
        card: card(&import.checkpoint),
    };
    let metadata = serde_json::to_string(&header).map_err(Error::internal)?;
    files::write(
        &import.output,
        &model.weights.to_bytes(HEADER_KEY, &metadata)?,
    )?;
    eprintln!(
        "Wrote {}, with {} classes.",
        import.output.display(),
        header.classes.len()
    );
    Ok(())
}

impl Import {
    /// Any other name would not be served, and might be that of an input.
    fn check_output(&self) -> Result<()> {
        let output = &self.output;
        if files::is_standard_stream(output)
            || output
                .extension()
                .is_some_and(|found| found == "safetensors")
        {
            return Ok(());
        }
        let detail = format!(
            "--model-dir would not serve {}. Name it NAME.safetensors.",
            output.display()
        );
        Err(Error::new(Code::BAD_PARAMETER, detail))
    }
}

fn card(checkpoint: &Path) -> Card {
    let name = checkpoint.file_name().unwrap_or_default().display();
    Card {
        description: format!("A BRepNet network, imported from {name}."),
        training_data: "Not recorded in the checkpoint.".into(),
        limitations: "Its accuracy was not measured, and its confidence is not calibrated. Its \
                      labels may change when a part is turned."
            .into(),
        licence: "That of the checkpoint and of its training data.".into(),
        ..Card::default()
    }
}
