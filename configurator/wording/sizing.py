"""What an answer says of the sizing of its motor."""

from configurator.request.choices import Choices
from configurator.request.reader import Request


def unsized(request: Request, defaults: Choices) -> list[str]:
    """A line that says so, if a motor on an inverter is checked against its static load alone."""
    if not request.has_application or "inverter" not in (defaults | request.choices).get("operation", ()):
        return []
    ramps = {request.product.ours(symbol) for symbol in ("a_up_given", "t_up_given")}
    if any(not ramps.isdisjoint(case.values) for case in request.cases):
        return []
    keys = "motion.acceleration (or acceleration_time), and for its heating motion.distance and motion.pause"
    return [f"The motor is not sized: it is checked against the static load alone. To size it, give {keys}"]
