"""Writing a file whole or not at all, and never over an input."""

import os
from collections.abc import Sequence
from pathlib import Path

from clausula.language.problems import Place, refuse, system_reason
from clausula.locale import phrase


def save(path: Path, content: bytes, inputs: Sequence[Path] = ()) -> None:
    target = Path(os.path.realpath(path))
    draft = target.with_name(f".{target.name}.{os.getpid()}.part")
    try:
        if target.exists() and any(source.exists() and target.samefile(source) for source in inputs):
            refuse(
                Place(str(path)),
                phrase("this is an input; write the output to another file"),
            )
        if target.exists() and not target.is_file():
            path.write_bytes(content)  # a pipe or a device cannot be swapped
            return
        try:
            draft.write_bytes(content)
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        refuse(Place(str(path)), phrase("cannot write the file: {why}", why=system_reason(error)))
