"""Brings a session's outputs to the configuration that is wanted."""

from ..engine.model.chips import Timing
from .link import Link, LinkError, OutputConfig


async def configure_outputs(
    link: Link, wanted: dict[int, OutputConfig], made_before: dict[int, Timing]
) -> tuple[dict[int, Timing], dict[int, LinkError]]:
    """Return the timing that each output makes, and why any was refused. A refused one is released."""
    for output in sorted((link.configured_before | link.configs.keys()) - wanted.keys()):
        await link.configure(output, None)
    link.configured_before = link.configured_before.intersection(wanted)
    timings = {output: timing for output, timing in made_before.items() if output in link.configs}
    refused: dict[int, LinkError] = {}
    # Twice, since one output may need the room that a later one gives up.
    for output, config in [*wanted.items()] * 2:
        if link.configs.get(output) != config:
            try:
                timings[output] = await link.configure(output, config) or config.timing
                refused.pop(output, None)
            except LinkError as error:
                if link.error:
                    raise
                refused[output] = error
    for output in refused.keys() & (link.configured_before | link.configs.keys()):
        await link.configure(output, None)
        timings.pop(output, None)
    return timings, refused
