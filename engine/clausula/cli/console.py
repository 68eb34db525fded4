"""Writing to the terminal. Rich is imported only when there is a terminal to colour."""

import json
import shutil
import sys
import time
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager
from typing import Any

from clausula.backends import progress
from clausula.publish.lines import CONTROLS, Line, plain_text

_PATIENCE = 0.7  # seconds before a progress bar appears


def width() -> int:
    return max(60, min(shutil.get_terminal_size((120, 24)).columns, 160))


def show(lines: Iterable[Line]) -> None:
    if not sys.stdout.isatty():
        sys.stdout.write(plain_text(lines))
        return
    from rich.console import Console
    from rich.text import Text

    texts = [Text.assemble(*((text.translate(CONTROLS), style) for text, style in line)) for line in lines]
    Console(highlight=False, soft_wrap=True).print(Text("\n").join(texts))


def json_text(value: Any) -> str:
    return json.dumps(value, ensure_ascii=False, allow_nan=False) + "\n"


@contextmanager
def progress_bar(label: str) -> Iterator[progress.Report]:
    """A bar on standard error, once the work has gone on for a while."""
    started = time.monotonic()
    bars: list[Any] = []
    with ExitStack() as stack:

        def report(share: float) -> None:
            if not bars and time.monotonic() - started > _PATIENCE:
                from rich.console import Console
                from rich.progress import Progress

                bar = stack.enter_context(Progress(console=Console(stderr=True), transient=True))
                bars.append((bar, bar.add_task(label, total=1)))
            for bar, task in bars:
                bar.update(task, completed=share)

        # Work within this work gets no bar of its own.
        token = progress.watcher.set(None)
        stack.callback(progress.watcher.reset, token)
        yield report
