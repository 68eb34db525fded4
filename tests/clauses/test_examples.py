"""Each example of each clause file is a test."""

import pytest

from clausula.catalogue.load import load
from clausula.queries.examples import run_example

CATALOGUE = load()
EXAMPLES = [
    pytest.param(clause, example, id=f"{clause.id}:{example.place.line}")
    for clause in CATALOGUE.values()
    for example in CATALOGUE.examples(clause.id)
]


@pytest.mark.slow
@pytest.mark.parametrize(("clause", "example"), EXAMPLES)
def test_example(clause, example):
    assert example.source, "an example names where its expected values come from"
    _, differences = run_example(CATALOGUE, clause, example)
    assert differences == []
