"""What a bridge's Identity tells the rest of the integration."""

from . import messages as m
from .link import BridgeInfo, OutputInfo


def bridge_info(identity: m.Identity) -> BridgeInfo:
    outputs = [OutputInfo(each.pin, each.max_bytes, each.fixed_timing) for each in identity.outputs]
    return BridgeInfo(
        identity.id,
        identity.model,
        identity.firmware,
        dict(enumerate(outputs, 1)),
        identity.max_total_bytes,
        carries_wide_pixels=m.Capability.WIDE_PIXELS in identity.capabilities,
        can_update=m.Capability.UPDATE in identity.capabilities,
    )
