"""Telling a lack of memory from the errors as which libraries report it."""

import errno
import re

# In the words of expat, libxml2, zlib, the dynamic loader, and threads that get no stack.
_WORDS = re.compile(
    r"out of memory|memory allocation failed|Error -4 while|failed to map segment|cannot allocate memory"
    r"|can't start new thread",
    re.IGNORECASE,
)


def out_of_memory(error: BaseException | None) -> bool:
    """Whether the error, or one that led to it, is a lack of memory."""
    while error is not None:
        if isinstance(error, MemoryError) or getattr(error, "errno", None) == errno.ENOMEM or _WORDS.search(str(error)):
            return True
        error = error.__context__
    return False
