"""Install what a real Home Assistant needs besides its own package, at the versions that it names.

Home Assistant would fetch these itself, one by one, while it boots.
"""

from collections.abc import Iterable
from importlib import metadata, resources
import json
from pathlib import Path
import sys

from packaging.requirements import Requirement

from .paths import locked
from .tools import WorkbenchError, ensure_programs, run_tool, say, uv

# Beyond Home Assistant's defaults. `analytics` imports `hassio` without depending on it.
_INTEGRATIONS = ("energy", "esphome", "hassio", "history", "isal", "logbook", "usb", "zeroconf")
_WITHOUT_WHEELS = ("pymicro-vad", "pyspeex-noise")
_HOME_ASSISTANT = Path(str(resources.files("homeassistant")))


def requirements_of(domains: Iterable[str]) -> set[str]:
    """Return the requirements of these built-in integrations and of all that they depend on."""
    waiting, seen, requirements = list(domains), set[str](), set[str]()
    while waiting:
        if (domain := waiting.pop()) not in seen:
            seen.add(domain)
            manifest = json.loads((_HOME_ASSISTANT / "components" / domain / "manifest.json").read_bytes())
            requirements.update(manifest.get("requirements", ()))
            waiting.extend(manifest.get("dependencies", ()))
    return requirements


def _is_met(text: str) -> bool:
    requirement = Requirement(text)
    try:
        return requirement.specifier.contains(metadata.version(requirement.name), prereleases=True)
    except metadata.PackageNotFoundError:
        return False


def ensure_requirements() -> None:
    """Install into the running Python whatever is missing. Call it before importing Home Assistant."""
    record = Path(sys.prefix) / "pixel-chain-requirements.txt"
    wanted = " ".join([metadata.version("homeassistant"), *_INTEGRATIONS])
    with locked("requirements"):
        if record.is_file() and record.read_text() == wanted:
            return
        if missing := sorted(text for text in _all_requirements() if not _is_met(text)):
            if any(text.startswith(_WITHOUT_WHEELS) for text in missing):
                ensure_programs({"c++": "g++"})
            say(f"Installing {len(missing)} packages that Home Assistant needs into {sys.prefix}")
            # uv cuts the path of a constraints file at its first space, so name it from its own folder.
            constraints = ("--constraints", "package_constraints.txt")
            uv("pip", "install", "--python", sys.executable, *constraints, *missing, cwd=_HOME_ASSISTANT)
        record.write_text(wanted)


def _all_requirements() -> set[str]:
    # Ask in another process. If this one imported Home Assistant, it would keep the old versions of packages
    # that we are about to replace.
    script = "from homeassistant import bootstrap as b; print(*b.CORE_INTEGRATIONS | b.DEFAULT_INTEGRATIONS)"
    defaults = run_tool([sys.executable, "-c", script]).splitlines()[-1].split()
    return requirements_of([*defaults, *_INTEGRATIONS])


if __name__ == "__main__":
    try:
        ensure_requirements()
    except WorkbenchError as error:
        sys.exit(str(error))
