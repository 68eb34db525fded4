"""Folders of clause files that installed packages add, through the entry point group `clausula.clauses`."""

import os
import sys
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from clausula.language.problems import Place, refuse
from clausula.locale import phrase

GROUP = "clausula.clauses"


def plugin_folders() -> list[Path]:
    found = [_folder(listing, name, package) for listing in _listings() for name, package in _entries(listing)]
    return list(dict.fromkeys(found))


def _listings() -> Iterator[str]:
    """Each distribution's entry_points.txt. importlib.metadata finds the same, but is slow to import."""
    seen = set()
    for folder in sys.path:
        with suppress(OSError, TypeError, ValueError):
            for name in sorted(
                name for name in os.listdir(folder or ".") if name.endswith((".dist-info", ".egg-info"))
            ):
                distribution = name.rpartition(".")[0].partition("-")[0].lower().replace(".", "_")
                if distribution not in seen:
                    seen.add(distribution)
                    yield os.path.join(folder, name, "entry_points.txt")


def _entries(listing: str) -> Iterator[tuple[str, str]]:
    try:
        with open(listing, "rb") as file:
            section = file.read().partition(f"[{GROUP}]".encode())[2]
    except OSError:
        return
    for line in map(str.strip, section.decode(errors="replace").splitlines()):
        if line.startswith("["):
            return
        if line and not line.startswith(("#", ";")):
            name, _, package = line.partition("=")
            yield name.strip(), package.strip()


def _folder(listing: str, name: str, package: str) -> Path:
    from importlib.util import find_spec

    why = ""
    try:
        spec = find_spec(package) if ":" not in package else None
        if spec and (folders := list(spec.submodule_search_locations or ())):
            return Path(folders[0])
    except Exception as error:  # finding a.b imports a, which may raise anything
        why = f" ({type(error).__name__}: {error})"
    entry = f"'{name} = {package}'"
    text = phrase(
        "the entry point {entry} does not name an installed package of clause files{why}; mend or uninstall it",
        entry=entry,
        why=why,
    )
    refuse(Place(listing), text)
