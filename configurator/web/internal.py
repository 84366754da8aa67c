"""Routes that only the page uses. They are no part of the API, and change with the page."""

from fastapi import Response

from configurator.answers.options import options
from configurator.model.product import Product
from configurator.model.values import for_json
from configurator.request.reader import read_request
from configurator.web.body import Call
from configurator.web.flags import Flags, SearchFlags
from configurator.web.operations import Operation
from configurator.web.replies import as_json
from configurator.web.request_file import as_yaml, in_our_words


def _remaining(product: Product, call: Call[SearchFlags]) -> Response:
    request = read_request(product, call.request)
    result = options(request, call.flags.lowest, call.flags.engine)
    shaft = [vars(each) | {"value": for_json(each.value)} for each in request.stated if each.formula and each.title]
    # JavaScript would round the count.
    return as_json(result | {"count": str(result["count"]), "shaft": shaft})


def _opened(product: Product, call: Call[Flags]) -> Response:
    return as_json(in_our_words(product, call.request))


def _saved(_: Product, call: Call[Flags]) -> Response:
    return Response(as_yaml(call.request.raw).encode(errors="replace"), media_type="application/yaml")


INTERNAL = {
    "remaining": Operation("`options`, with the figures that the machine gives at the shaft", SearchFlags, _remaining),
    "open": Operation("A request file as the page's state", Flags, _opened),
    "save": Operation("The page's state as a request file", Flags, _saved),
}
