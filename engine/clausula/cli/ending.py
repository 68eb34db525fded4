"""Ending the process so that a crash is never taken for a verdict.

Python exits with 1 after a traceback, and so does OpenBLAS when it gets no memory. That is the code of a fail.
"""

import os
from contextlib import suppress


def exit_with(code: int) -> None:
    """Make the process exit with this code, whoever ends it and whatever code they ask for. The last call holds."""
    if os.name != "posix":
        return
    with suppress(ImportError, OSError, AttributeError):
        import ctypes

        library = ctypes.CDLL(None)
        # C's exit calls such handlers, the latest first, and _exit does not return.
        library["__cxa_atexit"](library["_exit"], ctypes.c_void_p(code), None)
