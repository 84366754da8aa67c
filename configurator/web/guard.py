"""What holds for every route: who may call, and what a browser may do with the answer."""

from starlette.datastructures import URL, Headers, MutableHeaders
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from configurator.document.page import STYLE_HASH
from configurator.web.replies import failure

_LOOPBACK_NAMES = ("127.0.0.1", "localhost", "::1")
# The page shows the report in a frame, which inherits this policy.
_POLICY = (
    f"default-src 'none'; script-src 'self'; style-src 'self' {STYLE_HASH}; img-src 'self'; connect-src 'self'; "
    "frame-src blob:; base-uri 'none'; form-action 'none'; frame-ancestors 'self'"
)
_HEADERS = {
    "Content-Security-Policy": _POLICY,
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "no-referrer",
    # Scripts of an older version must not meet the answers of a newer one.
    "Cache-Control": "no-cache",
}


class Guard:
    def __init__(self, app: ASGIApp, loopback: str | None) -> None:
        """`loopback` is the address of a server that is for this computer only."""
        self.app = app
        self.names = loopback and (loopback, *_LOOPBACK_NAMES)

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        refused = scope["type"] == "http" and self._objection(scope)
        await (failure(403, refused) if refused else self.app)(scope, receive, with_headers)

    def _objection(self, scope: Scope) -> str:
        headers = Headers(scope=scope)
        # Another site can point its own name at 127.0.0.1, and would then read the user's prices.
        if self.names and _host(headers.get("host", "localhost")) not in self.names:
            return "this server answers only as localhost; start it with --host to serve other computers"
        if scope["method"] == "POST" and headers.get("sec-fetch-site") == "cross-site":
            return "pages of other sites may not call this server"
        return ""


def _host(header: str) -> str | None:
    try:
        return URL(f"//{header}").hostname
    except ValueError:
        return None
