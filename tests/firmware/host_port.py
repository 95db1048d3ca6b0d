"""Builds and runs `host_port.c`: the C core on this machine, under ASan and UBSan."""

from contextlib import contextmanager
from functools import cache
import hashlib
import os
from pathlib import Path
import subprocess

from workbench.emulators.emulation import PseudoTerminal
from workbench.paths import FIRMWARE, cache_dir, locked
from workbench.tools import ensure_programs, run_tool

from .rig import PATIENCE_S, FrameFile, rig_on_port

CORE = FIRMWARE / "pixel_chain_core"
WARNINGS = ("-std=c99", "-pedantic", "-Wall", "-Wextra", "-Wconversion", "-Wshadow", "-Werror")
SANITIZERS = ("-g", "-O1", "-fsanitize=address,undefined", "-fno-sanitize-recover=all")
# The core allocates nothing, and the leak checker fails where a process may not trace itself.
ENVIRONMENT = {"ASAN_OPTIONS": "detect_leaks=0"}


@cache
def program():
    ensure_programs({"gcc": "gcc libc6-dev"})
    here = Path(__file__)
    sources = [here.with_suffix(".c"), here.with_name("host_flash.c"), *sorted(CORE.glob("*.c"))]
    digest = hashlib.sha256(
        b"".join(file.read_bytes() for file in [here, *sources, *sorted(CORE.glob("*.h"))])
    )
    with locked("host-port"):
        built = cache_dir("host-port") / digest.hexdigest()[:16]
        if not built.exists():
            draft = built.with_name("draft")
            # With a fixed address, ASan also starts on kernels that randomise more bits than it expects.
            run_tool(["gcc", *WARNINGS, *SANITIZERS, "-no-pie", f"-I{CORE}", *sources, "-o", draft])
            draft.rename(built)
    return built


def run_core(stream, folder, *, board="free", step_us=100, buttons=(), store=None):
    """Feed a stream to the core on a stepped clock. Return its replies and its `FrameFile`."""
    (folder / "buttons").write_text("".join(f"{time_us} {pin} {what:d}\n" for time_us, pin, what in buttons))
    (folder / "stream").write_bytes(stream)
    with (folder / "stream").open("rb") as file:
        command = [program(), folder / "frames.jsonl", board, str(step_us), folder / "buttons"]
        if store:
            (folder / "store").write_bytes(store)
            command.append(folder / "store")
        done = subprocess.run(command, stdin=file, capture_output=True, env=ENVIRONMENT, timeout=PATIENCE_S)
    assert done.returncode == 0, done.stderr.decode()
    return done.stdout, FrameFile(folder / "frames.jsonl")


@contextmanager
def core_rig(folder, board):
    frames = folder / "frames.jsonl"
    frames.touch()
    os.mkfifo(buttons := folder / "buttons")
    with PseudoTerminal(folder / "port") as terminal:
        command = [program(), frames, board, "0", buttons]
        process = subprocess.Popen(command, stdin=terminal.fd, stdout=terminal.fd, env=ENVIRONMENT)
        try:
            with rig_on_port(terminal.port, frames, buttons) as rig:
                yield rig
            assert process.poll() is None
        finally:
            process.kill()
            process.wait()
