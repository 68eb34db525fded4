"""A report as one page that loads nothing else and runs no script."""

from base64 import b64encode
from collections.abc import Iterable
from functools import cache
from importlib.resources import files
from xml.etree.ElementTree import tostring

from jinja2 import Template
from markupsafe import Markup, escape

from clausula.publish.latex import printed_width
from clausula.publish.report import document as d
from clausula.publish.report.equations import parsed
from clausula.publish.templating import environment


def written(document: d.Document) -> bytes:
    style = Markup(files(__package__).joinpath("report.css").read_text("utf-8"))
    return _template().render(document=document, style=style).encode()


@cache
def _template() -> Template:
    helpers = {"math": _math, "signs": _signs, "encoded": _encoded, "colours": d.COLOURS, "newline": Markup("\n")}
    templates = environment(__package__, lambda _context, value: escape(d.printable(str(value))))
    return templates.get_template("report.html", globals=helpers)


def _math(latex: str) -> Markup:
    # Browsers take <mtext> for white space when they decide how to space the sign before it.
    markup = tostring(parsed(latex), encoding="unicode")
    return Markup(markup.replace("<mtext>", '<mi mathvariant="normal">').replace("</mtext>", "</mi>"))


def _signs(rows: Iterable[str], left: str = "") -> int:
    """The width of the longest line. Browsers set tall brackets and sums wider than print does."""
    lines = (left + row for row in rows)
    return round(max(printed_width(line) + 2 * line.count(r"\left") + 7 * line.count(r"\sum") for line in lines))


def _encoded(figure: d.Figure) -> str:
    return b64encode(figure.picture("svg")).decode()
