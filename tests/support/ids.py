"""Ids that are the same in every run. An item's id seeds its effects, and decides its place in a set."""

from itertools import count
from random import Random
import sys

from homeassistant.util import ulid


class Ids:
    """Makes ULIDs which, like real ones, sort in the order of their making."""

    def __init__(self):
        self.start("")

    def start(self, seed):
        self._ms, self._chance = count(1_750_000_000_000), Random(seed)

    def __call__(self):
        return ulid.bytes_to_ulid(next(self._ms).to_bytes(6) + self._chance.randbytes(10))

    def replace_ulid_now(self):
        """Stand in for Home Assistant's function, also where the integration has already imported it."""
        ours = [module for name, module in sys.modules.items() if name.startswith("custom_components.")]
        for module in (ulid, *ours):
            if "ulid_now" in vars(module):
                module.ulid_now = self
