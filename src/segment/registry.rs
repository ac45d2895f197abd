use std::path::Path;

use crate::error::Result;

#[derive(Default)]
pub(crate) struct Models {}

#[derive(serde::Serialize, utoipa::ToSchema)]
pub(crate) struct ModelInfo {
    name: String,
}

impl Models {
    pub fn load(_folder: Option<&Path>) -> Result<Self> {
        Ok(Self {})
    }

    pub fn describe(&self) -> Vec<ModelInfo> {
        Vec::new()
    }
}
