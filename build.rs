//! Compiles the C++ side of the kernel bridge and links Open CASCADE.

use std::path::{Path, PathBuf};
use std::sync::Mutex;
use std::{env, fs, thread};

const KERNEL: &str = "src/kernel";
/// Each comes before those that it uses, as a static link needs.
const TOOLKITS: &str = "TKXSBase TKBool TKBO TKPrim TKShHealing TKTopAlgo TKGeomAlgo TKBRep \
    TKGeomBase TKG3d TKG2d TKMath TKernel";
const EXCHANGE_TOOLKITS: &str = "TKDESTEP TKDEIGES";
const EXCHANGE_TOOLKITS_BEFORE_7_8: &str = "TKSTEP TKSTEPBase TKSTEPAttr TKIGES";

struct Occt {
    headers: PathBuf,
    /// `None` where the linker looks by itself.
    libraries: Option<PathBuf>,
    linkage: &'static str,
}

fn main() {
    println!("cargo::rerun-if-changed={KERNEL}");
    println!("cargo::rerun-if-env-changed=OCCT_INCLUDE_DIR");
    let occt = find_occt();

    let sources = files_under(Path::new(KERNEL));
    let with_extension = |wanted| {
        sources
            .iter()
            .filter(move |path| path.extension().is_some_and(|e| e == wanted))
    };
    let bridges = with_extension("rs").filter(|path| read(path).contains("#[cxx::bridge"));
    let mut build = cxx_build::bridges(bridges);
    build
        .files(with_extension("cpp"))
        .std("c++17")
        .opt_level(2)
        .flag("-isystem")
        .flag(&occt.headers);
    cc::Build::new()
        .cpp(true)
        .objects(compile_changed(&build))
        .compile("brepd-kernel");

    if let Some(folder) = occt.libraries {
        println!("cargo::rustc-link-search=native={}", folder.display());
    }
    let exchange = if version(&occt.headers) >= (7, 8) {
        EXCHANGE_TOOLKITS
    } else {
        EXCHANGE_TOOLKITS_BEFORE_7_8
    };
    for toolkit in exchange
        .split_whitespace()
        .chain(TOOLKITS.split_whitespace())
    {
        println!("cargo::rustc-link-lib={}={toolkit}", occt.linkage);
    }
}

#[cfg(feature = "builtin")]
fn find_occt() -> Occt {
    occt_sys::build_occt();
    let prefix = occt_sys::occt_path();
    Occt {
        headers: prefix.join("include"),
        libraries: Some(prefix.join("lib")),
        linkage: "static:-bundle",
    }
}

#[cfg(not(feature = "builtin"))]
fn find_occt() -> Occt {
    const USUAL_FOLDERS: [&str; 3] = [
        "/usr/include/opencascade",
        "/usr/local/include/opencascade",
        "/opt/homebrew/include/opencascade",
    ];
    let folders = match env::var_os("OCCT_INCLUDE_DIR") {
        Some(folder) => vec![PathBuf::from(folder)],
        None => USUAL_FOLDERS.map(PathBuf::from).into(),
    };
    let Some(headers) = folders
        .into_iter()
        .find(|folder| folder.join("STEPControl_Reader.hxx").exists())
    else {
        eprintln!(
            "The Open CASCADE headers were not found. Install them, or set OCCT_INCLUDE_DIR.\n\
             Debian:   apt-get install libocct-data-exchange-dev\n\
             Fedora:   dnf install opencascade-devel\n\
             Homebrew: brew install opencascade\n\
             Or build with `--features builtin`, which compiles Open CASCADE too."
        );
        std::process::exit(1)
    };
    let prefix = headers
        .ancestors()
        .nth(2)
        .filter(|prefix| *prefix != Path::new("/usr"));
    Occt {
        libraries: prefix.map(|prefix| prefix.join("lib")),
        headers,
        linkage: "dylib",
    }
}

fn version(headers: &Path) -> (u32, u32) {
    let text = read(&headers.join("Standard_Version.hxx"));
    let number = |name: &str| {
        let value = text
            .lines()
            .find_map(|line| line.strip_prefix("#define ")?.strip_prefix(name));
        value
            .and_then(|value| value.trim().parse().ok())
            .expect("Standard_Version.hxx states the version")
    };
    (number("OCC_VERSION_MAJOR"), number("OCC_VERSION_MINOR"))
}

/// Returns one object for each source. `cc` would compile all of them on every change, and the
/// kernel's headers make each take seconds.
fn compile_changed(build: &cc::Build) -> Vec<PathBuf> {
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    let object_of = |source: &Path| {
        let name = source
            .strip_prefix(&out)
            .unwrap_or(source)
            .to_string_lossy()
            .replace('/', "-");
        out.join(format!("{name}.o"))
    };
    let compiler = build.get_compiler();
    let stale = Mutex::new(
        build
            .get_files()
            .filter(|source| !is_fresh(&object_of(source)))
            .collect::<Vec<_>>(),
    );
    let next = || stale.lock().expect("no thread panics with the lock").pop();
    let jobs = env::var("NUM_JOBS")
        .ok()
        .and_then(|jobs| jobs.parse().ok())
        .unwrap_or(1);
    thread::scope(|scope| {
        for _ in 0..jobs {
            scope.spawn(|| {
                while let Some(source) = next() {
                    let mut command = compiler.to_command();
                    command
                        .args(["-MD", "-c"])
                        .arg(source)
                        .arg("-o")
                        .arg(object_of(source));
                    let compiled = command.status().is_ok_and(|status| status.success());
                    assert!(compiled, "{} did not compile", source.display());
                }
            });
        }
    });
    build.get_files().map(object_of).collect()
}

/// Whether `object` is newer than every file that the compiler listed as read for it.
fn is_fresh(object: &Path) -> bool {
    let modified = |path: &Path| fs::metadata(path).and_then(|file| file.modified()).ok();
    let (Some(built), Ok(rule)) = (
        modified(object),
        fs::read_to_string(object.with_extension("d")),
    ) else {
        return false;
    };
    let mut inputs = rule.split_whitespace().skip(1).filter(|word| *word != "\\");
    inputs.all(|input| modified(Path::new(input)).is_some_and(|changed| changed < built))
}

fn files_under(folder: &Path) -> Vec<PathBuf> {
    let entries = walkdir::WalkDir::new(folder)
        .sort_by_file_name()
        .into_iter();
    entries
        .map(|entry| entry.expect("the sources are readable").into_path())
        .collect()
}

fn read(path: &Path) -> String {
    fs::read_to_string(path).unwrap_or_else(|error| panic!("{}: {error}", path.display()))
}
