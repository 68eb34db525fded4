"""Values that name a table's file: where each is seen from."""

from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from clausula.jobs.entries import Entries
from clausula.language.marked import Located
from clausula.rules.catalogue import Catalogue

if TYPE_CHECKING:
    from clausula.jobs.schedule import Schedule


class NamedFiles:
    """A path is seen from the file that holds it. `paths` gathers them, so that no output is written over one."""

    def __init__(self, catalogue: Catalogue, mark: str) -> None:
        self.catalogue, self.mark = catalogue, mark
        self.paths: list[Path] = []

    def in_entries(self, entries: Entries, folder: Path) -> Entries:
        named = {name: self._located(folder, raw) for name, raw in entries.values.items() if self._takes_file(name)}
        return entries._replace(values={**entries.values, **named})

    def in_schedule(self, schedule: "Schedule", folder: Path) -> "Schedule":
        named = {
            name: cells._replace(texts=[self._located(folder, text) for text in cells.texts])
            for name, cells in schedule.columns.items()
            if self._takes_file(name)
        }
        return replace(schedule, columns={**schedule.columns, **named})

    def _takes_file(self, name: str) -> bool:
        bare = name.rpartition(":")[2]
        rules = self.catalogue.named(bare) or self.catalogue.aliased(bare) or self.catalogue.named(bare.lower())
        return any(self.catalogue.rule(rule).domain.columns for rule in rules)

    def _located(self, folder: Path, raw: str) -> str:
        raw = str(raw) if isinstance(raw, Path) else raw
        if type(raw) is not str or not raw.strip() or "\n" in raw:
            return raw
        located = Located.within(folder, raw, self.mark)
        self.paths.append(located.path)
        return located
