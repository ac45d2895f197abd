use crate::job::Registry;

pub(crate) fn register(_registry: &mut impl Registry) {}
