"""A check that can be sent to other processes and mapped over tables of members."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from clausula.language import kinds
from clausula.language.prose import headed
from clausula.queries.messages import BESIDE
from clausula.queries.plan import prepare
from clausula.queries.result import Message, Query
from clausula.queries.run import run
from clausula.rules.catalogue import Catalogue
from clausula.sheets.headers import split_heading


@dataclass(frozen=True)
class Prepared:
    """Call it on a data frame, or a mapping of columns, headed as a schedule is: `l_fi_y [m]`.

    It carries the compiled clauses, so the process that runs it needs none of their files.
    """

    catalogue: Catalogue = field(repr=False)
    query: Query

    def __call__(self, members: Any) -> Any:
        """The same kind of table, with `status`, each result and `message`."""
        given, size = dict(self.query.given), 0
        for heading in members:
            name, unit = split_heading(str(heading))
            if name in given:
                raise ValueError(f"{name} is given twice")
            cells = np.asarray(members[heading])
            given[name], size = (cells, unit) if unit else cells, len(cells)
        plan = prepare(self.catalogue, self.query._replace(given=given))
        result = run(plan)
        if isinstance(result.status, str):
            raise ValueError(
                "; ".join(message.text for message in result.messages if message.kind == "error") or "no columns"
            )
        table: dict[str, Any] = {"status": result.status.astype(object)}
        for name, found in result.values.items():
            numeric = isinstance(found.definition.kind, kinds.Quantity)
            cells = np.where(np.ma.getmaskarray(found.value), np.nan if numeric else np.array(None), found.value.data)
            table[headed(name, found.unit)] = cells
        table["message"] = np.full(size, "", object)
        for message, rows in result.rows.items():
            if isinstance(message, Message) and message.kind in BESIDE:
                table["message"][rows] += f"{message.text}. "
        return table if isinstance(members, Mapping) else type(members)(table, index=members.index)
