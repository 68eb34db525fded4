"""No modules import each other in a circle, however late they do so."""

from graphlib import CycleError, TopologicalSorter

import grimp
import pytest


def test_imports_point_one_way():
    graph = grimp.build_graph("clausula", cache_dir=None)
    imports = {module: graph.find_modules_directly_imported_by(module) for module in graph.modules}
    assert len(imports) > 100
    try:
        TopologicalSorter(imports).prepare()
    except CycleError as circle:
        pytest.fail(" → ".join(circle.args[1]))
