"""`pixel-chain emulate esphome`: build a real ESPHome `host` node around our component, and become it."""

import argparse
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from hashlib import sha256
import json
import os
from pathlib import Path
import shutil
import socket
from typing import NoReturn
from zlib import crc32

from custom_components.pixel_chain.engine.model.chips import CHIPS, Line

from ..paths import FIRMWARE, INTEGRATION, cache_dir, locked
from ..tools import WorkbenchError, ensure_programs, python_env, run_tool, say
from .emulation import ButtonPipe, FrameLog, add_buttons_argument, add_frames_argument, add_link_argument

ESPHOME = "esphome==2026.10.0"
URL = "esphome://127.0.0.1:{port}/?port_name=Pixel+Chain"
PREFERENCES_FILE = "pixel-chain-node.prefs"

_NODE = Path(__file__).with_name("esphome_node")
_SOURCES = (_NODE, FIRMWARE / "pixel_chain", FIRMWARE / "pixel_chain_core", FIRMWARE / "packages")
# ESPHome recompiles every file when the number of lights changes. Padding to this many with spare lights
# keeps a rebuild to one file.
_LIGHTS = 5
_BUTTONS = 4
# Below the ports that the system hands out by itself.
_DEFAULT_PORTS = range(20_000, 30_000)


@dataclass(frozen=True)
class NodeOutput:
    """One item under `outputs:` in the node's YAML."""

    chip: str
    max_pixels: int

    @property
    def frame_bytes(self) -> int:
        chip = CHIPS[self.chip]
        return len(chip.framing.wrap(bytes(self.max_pixels * chip.bytes_per_pixel), chip.bytes_per_pixel))


DEFAULT_OUTPUTS = (NodeOutput("tm1804b", 1024),)


def esphome_program(name: str = "esphome") -> Path:
    """Return a program of ESPHome's own environment, which is installed on first use."""
    return python_env("esphome", [ESPHOME]) / "bin" / name


def _light(name: str, number: int, output: NodeOutput) -> dict[str, object]:
    chip = CHIPS[output.chip]
    # As on an ESP32, any frame goes through a light of three or four bytes.
    channels = "RGBW" if len(chip.order) == 4 else "RGB"
    return {
        "platform": "emulated_strip",
        "id": name,
        "number": number,
        "pin": {"inverted": chip.framing.line is Line.IDLE_HIGH},
        "num_leds": -(-output.frame_bytes // len(channels)),
        "channel_colors": channels,
        "period_ns": chip.timing.period_ns,
        "latch_ns": int(chip.windows.reset_ns[0]),
    }


def _node_yaml(outputs: Sequence[NodeOutput]) -> str:
    """Return the YAML of a node. It has one bus, so at most one output may be clocked."""
    lights, items, bus = [], [], {"id": "bus", "number": 0, "frame_bytes": 0}
    for number, output in enumerate(outputs, 1):
        if CHIPS[output.chip].framing.line is Line.CLOCKED:
            bus |= {"number": number, "frame_bytes": output.frame_bytes}
            items.append({"spi_id": "bus", "chip": output.chip, "max_pixels": output.max_pixels})
        else:
            lights.append(_light(f"strip_{number}", number, output))
            items.append({"light_id": f"strip_{number}", "chip": output.chip})
    lights += [_light(f"spare_{n}", 0, NodeOutput("tm1804b", 1)) for n in range(len(lights), _LIGHTS)]
    # JSON is YAML, and quotes any path.
    packages = (FIRMWARE / "packages" / "bridge.yaml", _NODE / "node.yaml")
    includes = ", ".join(f"!include {json.dumps(str(path), ensure_ascii=False)}" for path in packages)
    parts = {"light": lights, "emulated_strip": bus, "pixel_chain": {"outputs": items}}
    lines = (f"{key}: {json.dumps(part)}\n" for key, part in parts.items())
    return f"packages: [{includes}]\n{''.join(lines)}"


def _sources_digest() -> str:
    files = [path for folder in _SOURCES for path in sorted(folder.rglob("*")) if path.suffix != ".pyc"]
    digest = sha256(ESPHOME.encode())
    for path in filter(Path.is_file, [*files, INTEGRATION / "engine" / "model" / "chips.py"]):
        digest.update(path.name.encode() + path.read_bytes())
    return digest.hexdigest()[:16]


def build_node(outputs: Sequence[NodeOutput] = DEFAULT_OUTPUTS) -> Path:
    """Return the program of a node with these outputs, built unless it already is."""
    text = _node_yaml(outputs)
    variant = sha256(text.encode()).hexdigest()[:8]
    folder = cache_dir("esphome")
    program = folder / f"node-{variant}-{_sources_digest()}"
    with locked("esphome-node"):
        if program.is_file():
            return program
        ensure_programs({"g++": "g++"})
        esphome = esphome_program()
        say("Building the ESPHome node. The first time takes about half a minute.")
        (folder / "node.yaml").write_text(text, encoding="utf-8")
        data = folder / "data"
        run_tool([esphome, "compile", folder / "node.yaml"], env={"ESPHOME_DATA_DIR": str(data)})
        for outdated in folder.glob(f"node-{variant}-*"):
            outdated.unlink()
        built = data / "build" / "pixel-chain-node" / ".pioenvs" / "pixel-chain-node" / "program"
        Path(shutil.copy(built, folder / "draft")).replace(program)
    return program


def _check_port(port: int) -> int:
    with socket.socket() as probe:
        probe.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        probe.bind(("127.0.0.1", port))
        return int(probe.getsockname()[1])


def _choose_port(link: Path, wanted: int | None) -> int:
    """Return a free port: by default the same for a link every time, so that a stored URL outlives a run."""
    usual = _DEFAULT_PORTS[crc32(os.fsencode(link)) % len(_DEFAULT_PORTS)]
    try:
        return _check_port(usual if wanted is None else wanted)
    except OverflowError as error:
        raise WorkbenchError(f"A port is a number from 0 to 65535, not {wanted}") from error
    except OSError as error:
        if wanted is None:
            return _check_port(0)
        raise WorkbenchError(f"Cannot listen on port {wanted}: {error.strerror}") from error


def _check_link(link: Path) -> None:
    """Refuse to replace anything but what an earlier run of an emulator left."""
    try:
        link.parent.mkdir(parents=True, exist_ok=True)
        if link.is_symlink() or not link.exists():
            return
        if link.is_file():
            with link.open("rb") as file:
                if file.read(len("esphome://")) in (b"", b"esphome://"):
                    return
    except OSError as error:
        raise WorkbenchError(f"Cannot make the link {link}: {error.strerror}") from error
    raise WorkbenchError(f"{link} exists and is not a link, so it was left alone")


def _preferences_folder(flash: Path | None) -> Path:
    """Return a folder whose file of preferences is a link to `flash`, or to nothing."""
    target = flash.absolute() if flash else Path(os.devnull)
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        with target.open("a+b") as file:
            file.seek(0)
            start = file.read(4)
    except OSError as error:
        raise WorkbenchError(f"Cannot write to {flash}: {error.strerror}") from error
    # The file begins with a key of firmware/pixel_chain/store.cpp.
    if start and start[1:] != b"CXP":
        raise WorkbenchError(f"{flash} exists and is not a node's flash, so it was left alone")
    folder = cache_dir(f"esphome/preferences/{sha256(os.fsencode(target)).hexdigest()[:16]}")
    with suppress(FileExistsError):
        (folder / PREFERENCES_FILE).symlink_to(target)
    return folder


def node_environment(
    link: Path, frames: Path | None, port: int | None, preferences: Path, buttons: Path | None
) -> dict[str, str]:
    """Return the environment in which the node's program publishes its URL at `link`, once it listens."""
    link = link.absolute()
    port = _choose_port(link, port)
    draft = link.with_name(f".{link.name}.{os.getpid()}")
    try:
        draft.write_text(URL.format(port=port))
    except OSError as error:
        raise WorkbenchError(f"Cannot make the link {link}: {error.strerror}") from error
    return {
        "ESPHOME_PREFDIR": str(preferences),
        "PIXEL_CHAIN_NODE_PORT": str(port),
        "PIXEL_CHAIN_NODE_DRAFT": str(draft),
        "PIXEL_CHAIN_NODE_LINK": str(link),
        **({"PIXEL_CHAIN_NODE_FRAMES": str(frames)} if frames else {}),
        **({"PIXEL_CHAIN_NODE_BUTTONS": str(buttons)} if buttons else {}),
    }


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """Add the command's options."""
    add_link_argument(parser, "becomes a text file that holds the node's URL once the node is ready")
    add_frames_argument(parser)
    add_buttons_argument(parser)
    parser.add_argument("--flash", type=Path, metavar="FILE", help="keep the fallback in this file")
    parser.add_argument(
        "--port",
        type=int,
        metavar="N",
        help="on 127.0.0.1 (default: the same for a PATH every time, if free)",
    )


def run(args: argparse.Namespace) -> NoReturn:
    """Replace this process with the node, so that a signal to the command is a signal to the node."""
    _check_link(args.link)
    _choose_port(args.link, args.port)
    FrameLog(args.frames).close()
    preferences = _preferences_folder(args.flash)
    # Once it runs, the node reads the pipe and removes it.
    with ButtonPipe(args.buttons, _BUTTONS):
        program = build_node()
        environment = node_environment(args.link, args.frames, args.port, preferences, args.buttons)
        url = URL.format(port=environment["PIXEL_CHAIN_NODE_PORT"])
        say(f"An ESPHome node with one tm1804b output and {_BUTTONS} buttons is starting at {url}")
        os.execve(program, [str(program)], {**os.environ, **environment})
