"""Which clause files the PATH arguments of a command mean."""

from collections.abc import Sequence
from pathlib import Path

from clausula.catalogue.load import installed_folders
from clausula.cli.options import UsageError
from clausula.locale import phrase
from clausula.rules import model
from clausula.rules.catalogue import Catalogue


def folders_for(paths: Sequence[Path], clauses: Sequence[Path]) -> list[Path]:
    """The folders to load beside the installed ones: those of --clauses, and each PATH that lies outside them all."""
    for path in (path for path in paths if not path.exists()):
        raise UsageError(phrase("there is no file or folder {path}", path=path))
    known = [folder.resolve() for folder in (*installed_folders(), *clauses)]
    outside = [path for path in paths if not any(path.resolve().is_relative_to(folder) for folder in known)]
    for path in filter(Path.is_file, outside):
        raise UsageError(
            phrase("say which folder of clause files {path} belongs to, with --clauses DIR", path=path),
        )
    return [*clauses, *outside]


def clauses_under(catalogue: Catalogue, paths: Sequence[Path]) -> list[model.Clause]:
    """The clauses in these files and folders; with none, all."""
    # A file of examples stands for its clause file.
    wanted = [path.resolve() for path in paths]
    wanted += [path.with_stem(path.stem.removesuffix(".examples")) for path in wanted if path.is_file()]
    chosen = [
        clause
        for clause in catalogue.values()
        if not wanted or any(Path(clause.path).resolve().is_relative_to(path) for path in wanted)
    ]
    if not chosen:
        raise UsageError(phrase("there are no clause files there"))
    return chosen
