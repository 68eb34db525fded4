"""`clausula site`."""

from importlib.util import find_spec
from pathlib import Path
from typing import Annotated

import typer

from clausula.catalogue.load import load
from clausula.cli.options import Clauses, Language, UsageError
from clausula.locale import phrase

_NEEDS_MKDOCS = phrase("the site needs MkDocs: install Clausula with its extra [site], or run pip install 'mkdocs<2'")


def site(
    out: Annotated[Path, typer.Option("--out", metavar="DIR", help="A new or empty folder, or an earlier site.")],
    clauses: Clauses = None,
    lang: Language = None,
) -> None:
    """Build the reference: a static site in English and Spanish, with a calculator for every clause."""
    language = lang or "en"
    if find_spec("mkdocs") is None:
        raise UsageError(_NEEDS_MKDOCS.say(language))
    from clausula.reference.build import build_site

    build_site(load(clauses or ()), out)
    print(out / language / "index.html")
