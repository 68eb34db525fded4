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

    def without(self, names: Collection[str]) -> "Entries":
        values = {name: value for name, value in self.values.items() if name not in names}
        places = {name: place for name, place in self.places.items() if name not in names}
        company = self.company and self.company._replace(shared=self.company.shared.difference(names))
        return Entries(values, places, company, self.strict)

    def query(self, lang: str) -> Query:
        given = dict(self.values)
        check, annex, name = (str(given.pop(key, "")) for key in ("check", "annex", "name"))
        return Query(check, (), given, annex, name, lang, self.places, strict=self.strict, company=self.company)


def entries_of(query: Query) -> Entries:
    settings = {"check": query.check, "annex": query.annex, "name": query.name}
    return Entries({**query.given, **settings}, query.places, query.company, query.strict)


NOTHING = Entries({}, {})
