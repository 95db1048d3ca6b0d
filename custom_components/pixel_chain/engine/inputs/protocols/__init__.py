"""The protocols of inputs. To add one, add a module that is named after it and has a `PROTOCOL`."""

from importlib import import_module
from pkgutil import iter_modules

from ..protocol import InputProtocol

# Found on import, which Home Assistant does outside its event loop.
INPUT_PROTOCOLS: dict[str, InputProtocol] = {
    module.name: import_module(f".{module.name}", __name__).PROTOCOL for module in iter_modules(__path__)
}
