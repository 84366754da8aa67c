"""The route that gives the CP-SAT model of a request."""

from fastapi import Response

from configurator.errors import InputError, LimitError
from configurator.model.product import Product
from configurator.request.reader import read_request
from configurator.search.ranks import MARGIN
from configurator.status import Status
from configurator.web.body import Call
from configurator.web.flags import ExportFlags
from configurator.web.replies import UNUSED, for_a_header


def answer(product: Product, call: Call[ExportFlags]) -> Response:
    # It imports CP-SAT, which a worker may never need.
    from configurator.answers.model import BuiltModel, exported

    flags = call.flags
    if flags.minimize is not None and flags.maximize is not None:
        raise InputError("a model has one objective; give minimize or maximize", field="maximize")
    if (flags.minimize or "").strip(", ").lower() == MARGIN:
        raise InputError("margin can only be maximised", field="minimize")
    built = BuiltModel(read_request(product, call.request), flags.show, Status[flags.accept])
    try:
        content = exported(built, flags.maximize or flags.minimize)
    except LimitError:
        raise
    except InputError as error:
        field = error.field or ("maximize" if flags.maximize else "minimize")
        raise InputError(error.message, error.place, field) from None
    headers = {"Content-Disposition": 'attachment; filename="model.pb.txt"'}
    if unused := built.summary["unused"]:
        headers[UNUSED] = for_a_header(", ".join(unused))
    return Response(content, headers=headers, media_type="text/plain")
