"""Finding clause files and loading them, through the cache."""

import hashlib
import os
from collections.abc import Iterable, Sequence
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from clausula.catalogue.cache import cached
from clausula.catalogue.plugins import plugin_folders
from clausula.language import ceilings
from clausula.language.problems import FileError, Place, Problem, refuse
from clausula.language.resources import shipped
from clausula.locale import phrase
from clausula.rules.catalogue import Catalogue, Layer


class Source(NamedTuple):
    id: str
    path: Path


def load(folders: Iterable[str | os.PathLike[str]] = ()) -> Catalogue:
    """The shipped catalogue, with the clause files of installed packages and of these folders added."""
    catalogue = load_with_flaws(folders)
    if flaws := [flaw for layer in catalogue.layers for flaw in layer.flaws]:
        raise FileError(flaws)
    return catalogue


def load_with_flaws(folders: Iterable[str | os.PathLike[str]] = ()) -> Catalogue:
    """The same, even if cases have gaps or overlaps, so that lint can report those with the rest."""
    own = [folder.resolve() for folder in installed_folders()]
    extra = {path.resolve(): path for path in map(Path, folders) if path.resolve() not in own}
    return extend(_installed(), list(extra.values())) if extra else _installed()


@lru_cache(maxsize=1)
def installed_folders() -> tuple[Path, ...]:
    return shipped("clauses"), *plugin_folders()


def extend(base: Catalogue, folders: Sequence[Path]) -> Catalogue:
    sources = [source for folder in folders for source in _find(folder)]
    digest = _digest(sources)

    def compiled() -> Layer:
        from clausula.catalogue.compile import compile_layer

        return compile_layer(digest, {source.path: source.id for source in sources}, base)

    places = [f"{folder} {folder.resolve()}" for folder in folders]
    layer = cached(f"layer {base.digest} {digest} {places}", compiled)
    return Catalogue([*base.layers, layer])


@lru_cache(maxsize=1)
def _installed() -> Catalogue:
    own, *added = installed_folders()
    catalogue = extend(Catalogue([]), [own])
    return extend(catalogue, added) if added else catalogue


def _find(folder: Path) -> list[Source]:
    if not folder.is_dir():
        refuse(Place(str(folder)), phrase("there is no such folder of clause files"))
    sources = []
    for parent, folders, files in os.walk(folder, onerror=_unreadable):
        folders[:] = sorted(name for name in folders if not name.startswith("."))
        prefix = Path(parent).relative_to(folder).parts
        for name in sorted(files):
            stem, _, suffix = name.rpartition(".")
            if suffix.lower() in ("yaml", "yml") and not name.startswith("."):
                sources.append(Source("/".join((*prefix, stem.partition("_")[0] or stem)), Path(parent, name)))
    return sources


def _unreadable(error: OSError) -> None:
    raise FileError([Problem(Place(str(error.filename)), f"cannot be read: {error.strerror}")])


def _digest(sources: list[Source]) -> str:
    digest = hashlib.sha256()
    for source in sources:
        try:
            if not source.path.is_file():
                refuse(Place(str(source.path)), phrase("this is not a regular file"))
            with source.path.open("rb") as file:
                content = file.read(ceilings.YAML_BYTES + 1)
            digest.update(f"{source.id} {source.path.name} {len(content)}\n".encode(errors="replace") + content)
        except OSError as error:
            _unreadable(error)
    return digest.hexdigest()
