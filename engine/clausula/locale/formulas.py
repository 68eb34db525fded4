"""The words of formulas and citations."""

from clausula.locale import phrase_in

# The grammar's own words, and the functions that are words rather than mathematical signs.
KEYWORDS = {
    "if": phrase_in("formula", "if"),
    "then": phrase_in("formula", "then"),
    "else": phrase_in("formula", "else"),
    "and": phrase_in("formula", "and"),
    "or": phrase_in("formula", "or"),
    "not": phrase_in("formula", "not"),
    "in": phrase_in("formula", "in"),
    "for": phrase_in("formula", "for"),
    "otherwise": phrase_in("formula", "otherwise"),
    "yes": phrase_in("formula", "yes"),
    "no": phrase_in("formula", "no"),
    "given": phrase_in("formula", "given"),
    "as_given": phrase_in("formula", "as given"),
    "spelt": phrase_in("formula", "spelt"),
    "applies": phrase_in("formula", "applies"),
    "checked": phrase_in("formula", "checked"),
    "mean": phrase_in("formula", "mean"),
    "peak": phrase_in("formula", "peak"),
    "time_to": phrase_in("formula", "time to"),
    "count": phrase_in("formula", "count"),
    "interpolate": phrase_in("formula", "interpolate"),
    "probe": phrase_in("formula", "probe"),
    "range": phrase_in("formula", "range"),
    "year": phrase_in("formula", "year"),
}
ONE_YEAR = phrase_in("after the number 1", "year")
CITED = {
    "eq": phrase_in("citation", "eq"),
    "table": phrase_in("citation", "table"),
    "figure": phrase_in("citation", "figure"),
}
BEFORE_A_CLAUSE_NUMBER = phrase_in("words before a number whose point is no decimal mark", "eq table figure")
