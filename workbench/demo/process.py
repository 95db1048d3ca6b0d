"""Drive `pixel-chain demo` from another process: for tests, the benchmark and the release's checks."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import AbstractContextManager, closing, contextmanager, nullcontext
from http.client import HTTPConnection
from itertools import count
import json
import os
from pathlib import Path
import signal
import socket
import subprocess
import time
from typing import Any

from websockets.sync.client import ClientConnection, connect

from ..tools import WorkbenchError
from .folder import HOST, DemoFolder

PATIENCE_S = 120


class ApiError(WorkbenchError):
    """Home Assistant refused. `error` is its answer, with `translation_key` where it has one."""

    def __init__(self, error: dict[str, Any]) -> None:
        super().__init__(str(error))
        self.error = error


def wait_for[T](condition: Callable[[], T], what: str = "a condition", timeout_s: float = PATIENCE_S) -> T:
    """Return the first true value that `condition` gives."""
    deadline = time.monotonic() + timeout_s
    while not (value := condition()):
        if time.monotonic() > deadline:
            raise TimeoutError(f"Waited {timeout_s} s for {what}")
        time.sleep(0.1)
    return value


class Websocket:
    """A logged-in connection to the websocket API."""

    def __init__(self, connection: ClientConnection, token: str) -> None:
        self._connection = connection
        self._ids = count(1)
        self._events: list[Any] = []
        self._receive()
        connection.send(json.dumps({"type": "auth", "access_token": token}))
        if (answer := self._receive())["type"] != "auth_ok":
            raise ApiError(answer)

    def _receive(self) -> Any:
        return json.loads(self._connection.recv(PATIENCE_S))

    def command(self, kind: str, /, **fields: Any) -> Any:
        """Send a command and return its result."""
        self._connection.send(json.dumps({"id": next(self._ids), "type": kind, **fields}))
        while (message := self._receive())["type"] == "event":
            self._events.append(message["event"])
        if not message["success"]:
            raise ApiError(message["error"])
        return message["result"]

    def event(self) -> Any:
        """Return the next event of any subscription."""
        return self._events.pop(0) if self._events else self._receive()["event"]


class DemoProcess:
    """One demo folder and port, and the process that serves them. `command` is what runs `pixel-chain`."""

    token = ""
    process: subprocess.Popen[bytes] | None = None

    def __init__(
        self,
        command: Sequence[str | Path],
        config_dir: Path,
        *,
        sample: bool = False,
        options: Sequence[str] = (),
        cwd: Path | None = None,
        env: Mapping[str, str] | None = None,
    ) -> None:
        self.config_dir = config_dir
        # Reserve the port by binding without listening. Home Assistant can still take it, but the system
        # gives it to nobody else.
        with self.networking():
            self._reservation = socket.socket()
        self._reservation.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        self._reservation.bind((HOST, 0))
        self.port: int = self._reservation.getsockname()[1]
        self.url = f"http://{HOST}:{self.port}"
        self._command = [*command, "demo", "--port", str(self.port), "--config", config_dir, *options]
        self._command += [] if sample else ["--empty"]
        self._cwd = cwd
        self._env = {**os.environ, **(env or {})}
        self._output = config_dir / "output.log"

    @staticmethod
    def networking() -> AbstractContextManager[object]:
        """Wraps the making of each socket. A caller that bans sockets overrides this to allow ours."""
        return nullcontext()

    @property
    def password(self) -> str:
        return DemoFolder(self.config_dir).password

    @property
    def log(self) -> str:
        """All that the demo and Home Assistant have printed, over every run."""
        return self._output.read_text(errors="replace") if self._output.exists() else ""

    def start(self, timeout_s: float = PATIENCE_S) -> None:
        """Boot, and wait until ready."""
        self.config_dir.mkdir(parents=True, exist_ok=True)
        (self.config_dir / "token").unlink(missing_ok=True)
        with self._output.open("ab") as output:
            self.process = subprocess.Popen(
                self._command,
                cwd=self._cwd,
                env=self._env,
                stdin=subprocess.DEVNULL,
                stdout=output,
                stderr=output,
            )
        self.wait_until_ready(timeout_s)

    def wait_until_ready(self, timeout_s: float = PATIENCE_S) -> None:
        process, token = self.process, self.config_dir / "token"
        assert process is not None
        wait_for(lambda: token.exists() or process.poll() is not None, "Home Assistant to boot", timeout_s)
        if process.poll() is not None:
            raise WorkbenchError(f"The demo ended with status {process.returncode}:\n{self.log[-5000:]}")
        self.token = token.read_text()

    def stop(self, how: signal.Signals = signal.SIGTERM) -> int:
        """Stop, and return the exit status. SIGKILL is a power cut."""
        assert self.process is not None
        self.process.send_signal(how)
        try:
            return self.process.wait(PATIENCE_S)
        finally:
            self.process.kill()

    def restart(self, how: signal.Signals = signal.SIGTERM) -> None:
        """Stop and boot again, at the same address."""
        self.stop(how)
        self.start()

    def close(self) -> None:
        """End the process, if it still runs, and give up the port."""
        self._reservation.close()
        if self.process is not None:
            self.stop(signal.SIGKILL)

    def download(self, path: str, method: str = "GET", body: object = None) -> bytes:
        headers = {"Authorization": f"Bearer {self.token}", "Content-Type": "application/json"}
        with self.networking(), closing(HTTPConnection(HOST, self.port, timeout=PATIENCE_S)) as connection:
            connection.request(method, path, None if body is None else json.dumps(body), headers)
            response = connection.getresponse()
            content = response.read()
        if response.status >= 400:
            raise ApiError({"status": response.status, "message": content.decode(errors="replace")})
        return content

    def request(self, method: str, path: str, body: object = None) -> Any:
        """Make a REST request and return its JSON."""
        return json.loads(self.download(path, method, body))

    def get(self, path: str) -> Any:
        return self.request("GET", path)

    def post(self, path: str, body: object = None) -> Any:
        return self.request("POST", path, body)

    @contextmanager
    def websocket(self) -> Iterator[Websocket]:
        with self.networking():
            sock = socket.create_connection((HOST, self.port))
        with connect(f"ws://{HOST}:{self.port}/api/websocket", sock=sock, max_size=None) as connection:
            yield Websocket(connection, self.token)

    def ws(self, kind: str, /, **fields: Any) -> Any:
        """Send one websocket command and return its result."""
        with self.websocket() as websocket:
            return websocket.command(kind, **fields)

    def call(self, action: str, /, *, response: bool = False, **data: Any) -> Any:
        """Perform an action such as `light.turn_on` to its end, and return its response if asked."""
        domain, service = action.split(".")
        done = self.ws(
            "call_service", domain=domain, service=service, service_data=data, return_response=response
        )
        return done.get("response")

    def state(self, entity_id: str) -> Any:
        """Return an entity's `state` and `attributes`, or None if there is none."""
        return next((state for state in self.get("/api/states") if state["entity_id"] == entity_id), None)

    def flow(self, domain: str, *answers: Mapping[str, Any]) -> Any:
        """Start a config flow, answer its steps in turn, and return the step that follows."""
        step = self.post("/api/config/config_entries/flow", {"handler": domain})
        for answer in answers:
            if step["type"] not in ("form", "menu") or step.get("errors"):
                break
            step = self.post(f"/api/config/config_entries/flow/{step['flow_id']}", answer)
        return step

    def add_bridge(self, device: str, **chain: Any) -> str:
        """Add a bridge with one chain through the config flow, and return its entry id."""
        step = self.flow("pixel_chain", {"device": device}, chain)
        if step["type"] != "create_entry":
            raise ApiError(step)
        return str(step["result"]["entry_id"])

    def frame(self, entry_id: str) -> dict[int, bytes]:
        """Return the last acknowledged bytes of each output."""
        outputs = self.call("pixel_chain.get_frame", response=True, config_entry_id=entry_id)["outputs"]
        return {int(output): bytes.fromhex(data) for output, data in outputs.items()}
