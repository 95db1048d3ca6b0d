"""The suite that every bridge passes, through ESPHome's own API and `serial_proxy`."""

import pytest

from tests.firmware.conformance import Conformance

from .node import MIXED_OUTPUTS, Node


class TestEsphomeNode(Conformance):
    @pytest.fixture(scope="class")
    @classmethod
    def bridge(cls, tmp_path_factory):
        with Node(tmp_path_factory.mktemp("node"), MIXED_OUTPUTS, of_pins=True) as node, node.rig() as rig:
            yield rig
