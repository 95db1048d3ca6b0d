"""`pixel-chain firmware`: build the UF2 of a Pico or a Pico 2."""

import argparse
import hashlib
from pathlib import Path
import shutil
import sys
from tempfile import TemporaryDirectory

from custom_components.pixel_chain.bridge import firmware_image
from custom_components.pixel_chain.bridge.firmware_image import BOARDS, PICO, Board, labelled, to_uf2

from .firmware_sdk import Sdk, find_sdk
from .paths import FIRMWARE, IN_CHECKOUT, INTEGRATION, cache_dir, locked
from .tools import WorkbenchError, ensure_programs, run_tool, say

READY_FOLDER = INTEGRATION / "firmware"
"""Where a release carries the UF2 files and the ESPHome component."""

_COMPILER = "arm-none-eabi-gcc"
_PROGRAMS = {"cmake": "cmake", "ninja": "ninja-build", _COMPILER: "gcc-arm-none-eabi"}
# Debian's compiler only recommends these. Other builds of it bring their own.
_DEBIAN_LIBRARIES = {
    "/usr/lib/arm-none-eabi/newlib/libc.a": "libnewlib-arm-none-eabi",
    "/usr/lib/arm-none-eabi/newlib/libstdc++.a": "libstdc++-arm-none-eabi-newlib",
}

_KEPT_BUILDS = 8


def _board_id(typed: str) -> str:
    return "".join(filter(str.isalnum, typed.lower()))


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """Add this command's options."""
    parser.add_argument(
        "--board", type=_board_id, choices=BOARDS, default=PICO.id, help="default: %(default)s"
    )
    parser.add_argument(
        "--out", type=Path, metavar="FILE", help="copy the UF2 to this file, or into this folder"
    )


def run(args: argparse.Namespace) -> int:
    """Print the path of the UF2."""
    uf2 = uf2_path(BOARDS[args.board])
    if args.out:
        try:
            args.out.parent.mkdir(parents=True, exist_ok=True)
            # Not shutil.copy: a Pico's drive vanishes after the last block, before a mode can be set.
            uf2 = shutil.copyfile(uf2, args.out / uf2.name if args.out.is_dir() else args.out)
        except OSError as error:
            raise WorkbenchError(f"Can't write {args.out}: {error.strerror or error}.") from error
    print(uf2)
    return 0


def uf2_path(board: Board = PICO) -> Path:
    """Return the UF2 that came with the wheel, or else one built from the sources."""
    ready = READY_FOLDER / board.uf2_name
    return ready if not IN_CHECKOUT and ready.is_file() else build_uf2(board)


def build_uf2(board: Board = PICO) -> Path:
    """Return a UF2 of the present sources, building it unless the cache has it."""
    _ensure_toolchain()
    sdk = find_sdk()
    # A folder for each state of the sources, so that checkouts which share the cache keep their builds.
    builds = cache_dir("pico-builds")
    uf2 = builds / _fingerprint(sdk) / board.uf2_name
    if uf2.is_file():
        return uf2
    with locked("pico-builds"), TemporaryDirectory(prefix="pixel-chain-") as temporary:
        if not uf2.is_file():
            say(f"Building the firmware of the {board.model}")
            image = labelled(board, source_version(), _compile(sdk, board, Path(temporary)))
            for old in sorted(builds.iterdir(), key=lambda path: -path.stat().st_mtime)[_KEPT_BUILDS:]:
                shutil.rmtree(old)
            uf2.parent.mkdir(exist_ok=True)
            draft = uf2.with_name("draft")
            draft.write_bytes(to_uf2(image))
            draft.replace(uf2)
    return uf2


def source_version() -> str:
    """Return the version that the firmware's sources state."""
    header = (FIRMWARE / "pixel_chain_core" / "pixel_chain.h").read_text()
    return header.partition('PC_FIRMWARE_VERSION "')[2].partition('"')[0]


def licence_notices() -> str:
    """Return the notices of the libraries that are linked into the UF2, which must travel with it."""
    _ensure_toolchain()
    sdk = find_sdk()
    debian = sdk.pico.parent.parent / "share" / "doc"
    system = Path("/usr/share/doc")
    sources = {
        "Raspberry Pi Pico SDK": (sdk.pico / "LICENSE.TXT", debian / "pico-sdk-source" / "copyright"),
        "TinyUSB": (sdk.tinyusb / "LICENSE", debian / "tinyusb-source" / "copyright"),
        "Newlib": (system / "libnewlib-arm-none-eabi" / "copyright",),
    }
    parts = [
        "The UF2 files hold parts of the libraries below. Each notice covers its whole library.\n"
        "They may also hold parts of libgcc, whose GCC Runtime Library Exception asks for no notice.\n"
    ]
    for name, places in sources.items():
        notice = next((place for place in places if place.is_file()), None)
        if notice is None:
            raise WorkbenchError(f"The licence of {name} is not at {' or '.join(map(str, places))}.")
        parts.append(f"{name}\n{'=' * len(name)}\n\n{notice.read_text(errors='replace')}")
    return "\n".join(parts)


def _ensure_toolchain() -> None:
    compiler = shutil.which(_COMPILER)
    is_debians = shutil.which("apt-get") and compiler in {None, f"/usr/bin/{_COMPILER}", f"/bin/{_COMPILER}"}
    ensure_programs(_PROGRAMS | _DEBIAN_LIBRARIES if is_debians else _PROGRAMS)


def _fingerprint(sdk: Sdk) -> str:
    digest = hashlib.sha256(f"{sdk}{run_tool([_COMPILER, '--version'])}".encode())
    sources = [*(FIRMWARE / "pico").iterdir(), *(FIRMWARE / "pixel_chain_core").glob("*.[ch]")]
    recipe = (sdk.pico / "pico_sdk_version.cmake", Path(__file__), Path(firmware_image.__file__))
    for file in (*sorted(filter(Path.is_file, sources)), *recipe):
        digest.update(file.name.encode() + file.read_bytes())
    return digest.hexdigest()[:16]


def _compile(sdk: Sdk, board: Board, folder: Path) -> bytes:
    """Return the image of the flash."""
    settings = {
        "CMAKE_BUILD_TYPE": "MinSizeRel",
        "PICO_BOARD": board.id,
        "PICO_SDK_PATH": sdk.pico,
        "PICO_TINYUSB_PATH": sdk.tinyusb,
        "Python3_EXECUTABLE": sys.executable,
    }
    options = [f"-D{name}={value}" for name, value in settings.items()]
    # CMake would hand flags meant for this machine's compiler to the ARM one.
    no_flags = dict.fromkeys(("CFLAGS", "CXXFLAGS", "ASMFLAGS", "LDFLAGS"), "")
    run_tool(["cmake", "-G", "Ninja", "-S", FIRMWARE / "pico", "-B", folder, *options], env=no_flags)
    run_tool(["cmake", "--build", folder])
    return (folder / "pixel_chain_pico.bin").read_bytes()
