"""Jinja templates. Whatever a template prints is text, unless it is `Markup`."""

import re
from collections.abc import Callable
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined, pass_context
from jinja2.runtime import Context
from markupsafe import Markup

from clausula.locale import phrase, phrase_in


class _Compact(PackageLoader):
    """Templates are indented to be read. Of their line ends only blank lines remain; a space at one is `{{ " " }}`."""

    def get_source(self, environment: Environment, template: str) -> tuple[str, str, Callable[[], bool] | None]:
        source, path, is_fresh = super().get_source(environment, template)
        return re.sub(r"\n[ ]*(\n?)[ ]*", lambda found: "\n\n" * bool(found[1]), source), path, is_fresh


def environment(package: str, printed: Callable[[Context, Any], Markup]) -> Environment:
    """For the folder `templates` of a package. `printed` sets out any value that is not markup yet."""

    @pass_context
    def finalize(context: Context, value: Any) -> Markup:
        return value if isinstance(value, Markup) else printed(context, value)

    made = Environment(loader=_Compact(package), autoescape=True, undefined=StrictUndefined, finalize=finalize)
    made.globals |= {"phrase": phrase, "phrase_in": phrase_in, "zip": zip}
    made.tests["a"] = lambda value, name: type(value).__name__ == name
    return made
