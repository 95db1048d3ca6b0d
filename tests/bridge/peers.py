"""Other people's implementations of the foreign protocols and the inputs, in an environment of their own."""

import json

from workbench.tools import python_env, run_tool

REQUIREMENTS = ("python-led-ddp==1.0.1", "ledfx-senders==0.4.0", "sacn==1.11.0")


def ask_peer(program, *arguments):
    """Run a Python program beside those packages, and return the JSON that it prints."""
    python = python_env("foreign-peers", REQUIREMENTS) / "bin" / "python"
    return json.loads(run_tool([python, "-I", "-c", program, *arguments]))
