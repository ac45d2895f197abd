// The `override` feature also replaces `malloc`, which the kernel's reader calls for every entity.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> std::process::ExitCode {
    brepd::main()
}
