//! Compiles the C++ side of the kernel bridge and links the system's Open CASCADE.

use std::path::{Path, PathBuf};
use std::sync::Mutex;
use std::{env, fs, process, thread};

const KERNEL: &str = "src/kernel";
const HEADER_FOLDERS: [&str; 3] = [
    "/usr/include/opencascade",
    "/usr/local/include/opencascade",
    "/opt/homebrew/include/opencascade",
];
const TOOLKITS: &str = "TKernel TKMath TKG2d TKG3d TKGeomBase TKBRep TKGeomAlgo TKTopAlgo TKPrim TKBO \
    TKBool TKShHealing TKMesh TKOffset TKXSBase TKCDF TKLCAF TKCAF TKXCAF";
const EXCHANGE_TOOLKITS: &str = "TKDESTEP TKDEIGES";
const EXCHANGE_TOOLKITS_BEFORE_7_8: &str =
    "TKSTEP TKSTEPBase TKSTEPAttr TKIGES TKXDESTEP TKXDEIGES";

fn main() {
    println!("cargo::rerun-if-changed={KERNEL}");
    println!("cargo::rerun-if-env-changed=OCCT_INCLUDE_DIR");
    let headers = find_headers();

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
        .flag(&headers);
    cc::Build::new()
        .cpp(true)
        .objects(compile_changed(&build))
        .compile("brepd-kernel");

    if let Some(prefix) = headers
        .ancestors()
        .nth(2)
        .filter(|prefix| *prefix != Path::new("/usr"))
    {
        println!(
            "cargo::rustc-link-search=native={}",
            prefix.join("lib").display()
        );
    }
    let exchange = if version(&headers) >= (7, 8) {
        EXCHANGE_TOOLKITS
    } else {
        EXCHANGE_TOOLKITS_BEFORE_7_8
    };
    for toolkit in exchange
        .split_whitespace()
        .chain(TOOLKITS.split_whitespace())
    {
        println!("cargo::rustc-link-lib={toolkit}");
    }
}

fn find_headers() -> PathBuf {
    let folders = match env::var_os("OCCT_INCLUDE_DIR") {
        Some(folder) => vec![PathBuf::from(folder)],
        None => HEADER_FOLDERS.map(PathBuf::from).into(),
    };
    folders
        .into_iter()
        .find(|folder| folder.join("STEPControl_Reader.hxx").exists())
        .unwrap_or_else(|| {
            eprintln!(
                "The Open CASCADE headers were not found. Install them, or set OCCT_INCLUDE_DIR.\n\
             Debian:   apt-get install libocct-data-exchange-dev libocct-ocaf-dev\n\
             Fedora:   dnf install opencascade-devel\n\
             Homebrew: brew install opencascade"
            );
            process::exit(1)
        })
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
