"""What a bridge's Identity tells the rest of the integration."""

from . import messages as m
from .link import BridgeInfo, OutputInfo


def bridge_info(identity: m.Identity) -> BridgeInfo:
    carries_framing = m.Capability.FRAMING in identity.capabilities
    outputs = {}
    for number, each in enumerate(identity.outputs, 1):
        if each.fixed_timing:
            outputs[number] = OutputInfo(each.pin, each.max_bytes, each.fixed_timing, each.fixed_shape)
        else:
            has_clock = carries_framing and number < len(identity.outputs)
            outputs[number] = OutputInfo(
                each.pin, each.max_bytes, clock_output=number + 1 if has_clock else None
            )
    return BridgeInfo(
        identity.id,
        identity.model,
        identity.firmware,
        outputs,
        identity.max_total_bytes,
        carries_wide_pixels=m.Capability.WIDE_PIXELS in identity.capabilities,
        can_update=m.Capability.UPDATE in identity.capabilities,
        carries_framing=carries_framing,
        fallback_bytes=identity.fallback_bytes,
        buttons=dict(enumerate(identity.buttons, 1)),
    )
