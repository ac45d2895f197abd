//! Writes an output under a temporary name, from which it can be renamed into place.

use std::fs::{File, Permissions};
use std::io;
use std::os::unix::fs::PermissionsExt;
use std::path::Path;

use tempfile::{Builder, TempPath};

const PREFIX: &str = ".brepd-";
/// Less the user's umask, as for any new file.
const MODE: u32 = 0o666;

type Fill<'a> = &'a mut dyn FnMut(&mut File) -> io::Result<()>;

/// The file has no name until it is whole, so a run that is killed leaves none behind.
#[cfg(target_os = "linux")]
pub(super) fn stage(folder: &Path, fill: Fill) -> io::Result<TempPath> {
    use std::io::Seek;
    use std::os::fd::AsRawFd;

    use rustix::fs::{AtFlags, CWD, Mode, OFlags, linkat, open};

    let flags = OFlags::TMPFILE | OFlags::RDWR | OFlags::CLOEXEC;
    // Network file systems have no such files.
    let Ok(mut file) = open(folder, flags, Mode::from(MODE)).map(File::from) else {
        return stage_by_name(folder, fill);
    };
    fill(&mut file)?;
    let handle = format!("/proc/self/fd/{}", file.as_raw_fd());
    let link = |name: &Path| Ok(linkat(CWD, &handle, CWD, name, AtFlags::SYMLINK_FOLLOW)?);
    match Builder::new().prefix(PREFIX).make_in(folder, link) {
        Ok(linked) => Ok(linked.into_temp_path()),
        // As where /proc is not mounted.
        Err(_) => stage_by_name(folder, &mut |copy| {
            file.rewind()
                .and_then(|()| io::copy(&mut file, copy))
                .map(drop)
        }),
    }
}

#[cfg(not(target_os = "linux"))]
pub(super) fn stage(folder: &Path, fill: Fill) -> io::Result<TempPath> {
    stage_by_name(folder, fill)
}

fn stage_by_name(folder: &Path, fill: Fill) -> io::Result<TempPath> {
    let mut file = Builder::new()
        .prefix(PREFIX)
        .permissions(Permissions::from_mode(MODE))
        .tempfile_in(folder)?;
    fill(file.as_file_mut())?;
    Ok(file.into_temp_path())
}
