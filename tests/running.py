"""The command as a process of its own."""

import os
import subprocess
import sys

from tests.folders import EXAMPLES

MEMORY_CAP = 4_000_000_000


def _prepare():
    import resource
    import signal

    hard = resource.getrlimit(resource.RLIMIT_AS)[1]
    if sys.platform == "linux" and not 0 <= hard < MEMORY_CAP:
        resource.setrlimit(resource.RLIMIT_AS, (MEMORY_CAP, hard))
    # A test run in the background would hand on an ignored Ctrl-C.
    signal.signal(signal.SIGINT, signal.SIG_DFL)


def start(*arguments, stdout=subprocess.PIPE, **environment):
    """Where the system allows, with its memory capped."""
    return subprocess.Popen(
        [sys.executable, "-m", "configurator", *map(str, arguments)],
        stdin=subprocess.PIPE,
        stdout=stdout,
        stderr=subprocess.PIPE,
        cwd=EXAMPLES.parent,
        env=os.environ | environment,
        preexec_fn=_prepare if os.name == "posix" else None,
    )


def finish(process, given=b""):
    """The exit status, standard output and standard error. The time-out only keeps a hang from lasting."""
    try:
        out, err = process.communicate(given, timeout=100)
    finally:
        process.kill()
    return process.returncode, out, err.decode()
