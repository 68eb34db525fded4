"""Names with their values as users wrote them."""

from collections.abc import Collection, Mapping
from typing import Any, NamedTuple

from clausula.language.problems import Place
from clausula.queries.result import Company, Query


class Entries(NamedTuple):
    values: Mapping[str, Any]
    places: Mapping[str, Place]
    company: Company | None = None
    strict: bool = False

    def over(self, inherited: "Entries") -> "Entries":
        places = {name: place for name, place in inherited.places.items() if name not in self.values}
        values, company = {**inherited.values, **self.values}, self.company or inherited.company
        return Entries(values, {**places, **self.places}, company, self.strict or inherited.strict)

    def among(self, own: Collection[str], stated: Collection[str]) -> "Entries":
        """As one of several members, which gives the names in `own` for itself."""
        return self._replace(company=Company(frozenset(self.values.keys() - set(own)), frozenset(stated)))

    def query(self, lang: str) -> Query:
        given = dict(self.values)
        check, annex, name = (str(given.pop(key, "")) for key in ("check", "annex", "name"))
        return Query(check, (), given, annex, name, lang, self.places, strict=self.strict, company=self.company)


NOTHING = Entries({}, {})
