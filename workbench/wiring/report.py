"""Work out the figures for one chain."""

from collections.abc import Iterator
from dataclasses import dataclass
from math import ceil

from custom_components.pixel_chain.engine.model.chips import Chip, Line

from ..tools import WorkbenchError
from .circuits import CIRCUITS, Circuit, between, up_to

type Rows = Iterator[tuple[str, str]]

# Rules of thumb, not the datasheets': docs/wiring.md.
_SUPPLY_LOAD = 0.8
_FEED_A = 4
_FUSES_A = (0.5, 1, 2, 3, 4, 5)
_TYPICAL_LEDS_V = {"red": 2.0, "green, blue": 3.0}
_TYPICAL_LED_MA = 20
_MOST_TYPICAL_LEDS = 6
_MAX_FRAMES_PER_S = 60


@dataclass(frozen=True, kw_only=True)
class WiredChain:
    """A chain as it is wired. Where a figure is None, the usual one holds."""

    chip: Chip
    volts: float
    pixels: int
    leds: int | None = None
    led_volts: float | None = None
    channel_ma: float | None = None

    @property
    def ma(self) -> float:
        return self.chip.channel_ma if self.channel_ma is None else self.channel_ma


def report(chain: WiredChain) -> str:
    """Return the text that `pixel-chain wiring` prints."""
    circuit = CIRCUITS.get(chain.chip.id)
    if circuit:
        _check(chain, circuit)
    sections = {
        "Power": _power(chain),
        "Data": _data(chain, circuit),
        "A button or a switch, if you want one": _button(),
        "Parts for each chip (a ready-made strip has them)": _parts(chain, circuit),
    }
    lines = [f"{chain.chip.label}: {_count(chain.pixels, 'pixel')} at {chain.volts:g} V"]
    for title, rows in sections.items():
        lines += ["", title, *(f"  {name:<27}{text}" for name, text in rows)]
    return "\n".join(lines)


def _check(chain: WiredChain, circuit: Circuit) -> None:
    label, (low, high) = chain.chip.label, circuit.volts
    if not low <= chain.volts <= high:
        raise WorkbenchError(f"{label} takes {low:g} to {high:g} V, not {chain.volts:g} V.")
    if circuit.max_ma and chain.ma > circuit.max_ma:
        raise WorkbenchError(
            f"An output of {label} takes at most {circuit.max_ma:g} mA, not {chain.ma:g} mA."
        )
    if not circuit.vdd_ohms and (chain.leds or chain.led_volts):
        raise WorkbenchError(f"{label} has its LEDs inside, so --leds and --led-volts don't apply.")


def _count(number: int, thing: str) -> str:
    return f"{number} {thing}{'' if number == 1 else 's'}"


def _ohms(ohms: float) -> str:
    if round(ohms) == 0:
        return "none"
    return f"{ohms:.0f} Ω" if round(ohms) < 1000 else f"{ohms / 1000:.3g} kΩ"


def _draw(amps: float, volts: float) -> str:
    current = f"{amps * 1000:.3g} mA" if amps < 0.9995 else f"{amps:.2f} A"
    return f"{current}, {amps * volts:.{2 if amps * volts < 1 else 1}f} W"


def _power(chain: WiredChain) -> Rows:
    chip = chain.chip
    white_a = chain.pixels * (len(chip.order) * chain.ma + chip.idle_ma) / 1000
    supply_a = ceil(round(white_a / _SUPPLY_LOAD * 10, 6)) / 10
    feeds = ceil(round(white_a / _FEED_A, 6))
    pixels_a_feed = ceil(chain.pixels / feeds)
    fuse_a = next(size for size in _FUSES_A if round(white_a / feeds / _SUPPLY_LOAD, 6) <= size)
    yield "All channels at full", f"{_draw(white_a, chain.volts)} ({chain.ma:g} mA a channel)"
    yield "Dark", _draw(chain.pixels * chip.idle_ma / 1000, chain.volts)
    if chip.white_at_power_up:
        yield "At power-up", f"{_draw(white_a, chain.volts)}: full white, which no current limit can prevent"
    yield "Supply", f"{chain.volts:g} V, at least {supply_a:g} A ({ceil(round(supply_a * chain.volts, 6))} W)"
    spacing = f", one for every {_count(pixels_a_feed, 'pixel')}" if feeds > 1 else ""
    yield "Feeds", f"at least {feeds}{spacing}"
    yield "Fuse", f"{fuse_a:g} A in each feed"


def _data(chain: WiredChain, circuit: Circuit | None) -> Rows:
    timing = chain.chip.timing
    size, framing = chain.chip.bytes_per_pixel, chain.chip.framing
    frame_s = timing.frame_s(len(framing.wrap(framing.dark(chain.pixels, size), size)))
    rate = f"{1 / frame_s:.1f} frames/s on the wire ({frame_s * 1000:.2f} ms a frame)"
    yield (
        "Frame rate",
        rate + (f"; at most {_MAX_FRAMES_PER_S} are drawn" if 1 / frame_s > _MAX_FRAMES_PER_S else ""),
    )
    reason = f": a high is at least {circuit.logic_high_v:g} V" if circuit else ""
    yield "Level shifter", f"needed after a 3.3 V board{reason}"
    if framing.line is Line.CLOCKED:
        yield "Clock", "a second wire, through the level shifter too: on a Pico, from the next output's pin"
    if circuit and (resistor := up_to(circuit.data_ohms, chain.volts)):
        yield "Data series resistor", resistor
    if circuit and (hop_m := up_to(circuit.longest_hop_m, chain.volts)):
        yield "Longest hop between chips", f"{hop_m:g} m"


def _button() -> Rows:
    yield "Pin 1 of a Pico", "GP10 ──[1 kΩ]──o/ o── GND"


def _parts(chain: WiredChain, circuit: Circuit | None) -> Rows:
    if circuit is None:
        yield "Resistors", "no figures here for this chip: see its datasheet"
        return
    if circuit.vdd_ohms:
        vdd_ohms = between(circuit.vdd_ohms, chain.volts)
        yield (
            "VDD resistor",
            "the datasheet gives none for this voltage" if vdd_ohms is None else _ohms(vdd_ohms),
        )
        yield from _led_resistors(chain, circuit)
    else:
        yield "Resistors", "none: the LEDs are inside the chip"
    if circuit.needs_zener:
        yield "Zener diode", "5 V, from VDD to ground: the chip has no regulator"
    yield "Capacitor", "100 nF, from VDD to ground"


def _led_resistors(chain: WiredChain, circuit: Circuit) -> Rows:
    amps = chain.ma / 1000
    output_v = circuit.output_v if circuit.switch_ohms is None else circuit.switch_ohms * amps
    forward_v = {"each colour": chain.led_volts} if chain.led_volts else _TYPICAL_LEDS_V
    room_v = chain.volts - output_v
    most = int(round(room_v / max(forward_v.values()), 6))
    leds = chain.leds or max(1, min(most, _MOST_TYPICAL_LEDS))
    if leds > most and chain.led_volts:
        raise WorkbenchError(
            f"{_count(leds, 'LED')} of {chain.led_volts:g} V and the chip's {output_v:g} V "
            f"need {leds * chain.led_volts + output_v:g} V, not {chain.volts:g} V."
        )
    for colour, led_v in forward_v.items():
        spare_v = round(room_v - leds * led_v, 6)
        string = f"{_count(leds, 'LED')} of {led_v:g} V"
        if spare_v < 0:
            text = f"{string} need {chain.volts - spare_v:g} V: use fewer"
        else:
            heat = f"; it gives off {spare_v * chain.ma:.0f} mW" if spare_v else ""
            text = f"{_ohms(spare_v / amps)} for {string}{heat}"
        yield f"LED resistor, {colour}", text
    if circuit.switch_ohms and chain.channel_ma is None:
        yield (
            "",
            f"These set {chain.ma:g} mA. For LEDs rated {_TYPICAL_LED_MA} mA, add --ma {_TYPICAL_LED_MA}.",
        )
