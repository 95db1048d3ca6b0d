"""A page's websocket, in the test's hands."""

import json


class Network:
    """Passes messages on. A test can alter Home Assistant's, and hold the page's or cut the line at one."""

    def __init__(self, page):
        self.alter = lambda message: None
        self.is_down = False
        self._cut = self._held = None
        page.route_web_socket("**/api/websocket", self._connect)

    def cut_at(self, kind, *, arrives):
        """Go down when the page sends this type of message, which still gets through if it `arrives`."""
        self._cut = kind, arrives

    def hold(self):
        """Keep back what the page sends from now on."""
        self._held = []

    def release(self):
        # More may come meanwhile, and Home Assistant refuses messages that are out of order.
        while self._held:
            self._held.pop(0)()
        self._held = None

    def _connect(self, page_side):
        if self.is_down:
            page_side.close()
            return
        server_side = page_side.connect_to_server()
        is_cut = False

        def from_page(text):
            nonlocal is_cut
            if self._held is not None:
                self._held.append(lambda: server_side.send(text))
            elif self._cut and json.loads(text)["type"] == self._cut[0]:
                if self._cut[1]:
                    server_side.send(text)
                self._cut, self.is_down, is_cut = None, True, True
                page_side.close()
            elif not is_cut:
                server_side.send(text)

        def from_server(text):
            parsed = json.loads(text)
            for message in parsed if isinstance(parsed, list) else [parsed]:
                self.alter(message)
            if not is_cut:
                page_side.send(json.dumps(parsed))

        page_side.on_message(from_page)
        server_side.on_message(from_server)
