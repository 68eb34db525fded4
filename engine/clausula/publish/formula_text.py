"""A SymPy formula as text, as LaTeX and as JSON."""

from collections.abc import Iterator
from textwrap import shorten
from typing import Any

import sympy
from sympy.printing.latex import LatexPrinter

from clausula.backends.symbolic.algebra import Choice, Expr, Named, Piecewise
from clausula.backends.symbolic.printing import DIGITS, chains, text_of
from clausula.design.formula import Form
from clausula.documents.rule import statements
from clausula.language.prose import figure
from clausula.locale import phrase, separator
from clausula.publish import symbols, terminal
from clausula.publish.as_json import FORMAT, Json, message_json
from clausula.publish.latex import Binding, binding_of, stacked
from clausula.publish.lines import Line, Styled, cited, columns, wrapped
from clausula.publish.rule_text import statement_text

_WHERE, _OTHERWISE = phrase("where"), phrase("otherwise")


class _Latex(LatexPrinter):  # type: ignore[misc]
    printmethod = ""  # texts and named rules are printed here, not by themselves

    def __init__(self, form: Form) -> None:
        super().__init__({"ln_notation": True, "mul_symbol": "dot", "inv_trig_style": "full"})
        self.lang = form.lang
        self.names = {name: _symbol(name, form) for name in form.symbols}
        shared = list(self.names.values())
        self.names = {name: x if shared.count(x) == 1 else symbols.text(name) for name, x in self.names.items()}

    def name(self, name: str) -> str:
        latex = self.names.get(name) or symbols.spelt(name)
        return latex if binding_of(latex) == Binding.ATOM else rf"\left({latex}\right)"

    def _print(self, expr: Expr, **options: Any) -> str:
        if isinstance(expr, Named):
            pairs = zip(map(self.name, expr.parameters), map(self._print, expr.args), strict=True)
            arguments = self._comma.join(value if value == name else f"{name} = {value}" for name, value in pairs)
            call = rf"{self.name(type(expr).__name__)}\left({arguments}\right)"
            return f"{call}^{{{options['exp']}}}" if options.get("exp") else call
        return symbols.text(expr.text) if isinstance(expr, Choice) else str(super()._print(expr, **options))

    @property
    def _comma(self) -> str:
        return f"{separator(self.lang)} "

    def _print_Symbol(self, symbol: Expr, style: str = "") -> str:
        return self.name(symbol.name)

    def _print_Float(self, value: Expr) -> str:
        return symbols.number(figure(float(value), DIGITS), self.lang)

    def _hprint_variadic_function(self, call: Expr, exp: str | None = None) -> str:
        latex = rf"\{type(call).__name__.lower()}\left({self._comma.join(map(self._print, call.args))}\right)"
        return f"{latex}^{{{exp}}}" if exp else latex

    _print_Min = _print_Max = _hprint_variadic_function

    def _print_And(self, condition: Expr) -> str:
        def held(part: Expr) -> str:
            if isinstance(part, str):
                return part.replace("<=", r"\leq")
            return rf"\left({self._print(part)}\right)" if isinstance(part, sympy.Or) else self._print(part)

        return r" \wedge ".join(" ".join(map(held, chain)) for chain in chains(condition))

    def _print_NaN(self, _nan: Expr) -> str:
        return symbols.text(phrase("no value").say(self.lang))

    def _print_Piecewise(self, pieces: Expr, exp: str | None = None) -> str:
        rows = (f"{{{self._print(value)}}} & {self.condition(when)}" for value, when in pieces.args)
        latex = r"\begin{cases} " + r" \\ ".join(rows) + r" \end{cases}"
        latex = rf"\left({latex}\right)" if self._print_level > 1 else latex
        return f"{latex}^{{{exp}}}" if exp else latex

    def _needs_mul_brackets(self, expr: Expr, first: bool = False, last: bool = False) -> bool:
        return not expr.is_Piecewise and bool(super()._needs_mul_brackets(expr, first, last))

    def condition(self, when: Expr) -> str:
        if when is sympy.true:
            return symbols.text(_OTHERWISE.say(self.lang))
        return rf"{symbols.text(_WHERE.say(self.lang))}\;{self._print(when)}"


def _symbol(name: str, form: Form) -> str:
    rule = form.symbols.get(name) or (form.definition if name == form.name else None)
    return symbols.symbol(rule) if rule and rule.name == name else symbols.spelt(name)


def _rows(form: Form) -> list[tuple[Expr, Expr]]:
    """Each value that the formula takes, with its condition."""
    if form.solutions:
        return [(root, sympy.And(*where)) for root, where in form.solutions]
    return list(form.plain.args) if isinstance(form.plain, Piecewise) else [(form.plain, sympy.true)]


def _limits(form: Form) -> list[tuple[Expr, tuple[str, ...]]]:
    return [(that, cites) for that, cites, evident in form.limits if not evident]


def latex_of(form: Form) -> str:
    printer = _Latex(form)
    left = _symbol(form.name, form)
    if form.by:
        left = rf"\frac{{\partial {printer.name(form.name)}}}{{\partial {printer.name(form.by)}}}"
    if not form.solutions:
        return f"{left} = {printer.doprint(form.plain)}"
    rows = ((printer.doprint(root), when) for root, when in _rows(form))
    return stacked(
        [f"{left} = {x}" + ("" if when is sympy.true else rf" \quad {printer.condition(when)}") for x, when in rows]
    )


def limits_latex(form: Form) -> list[tuple[str, tuple[str, ...]]]:
    return [(_Latex(form).doprint(that), cites) for that, cites in _limits(form)]


def form_lines(form: Form, width: int) -> Iterator[Line]:
    lang = form.lang
    if form.status != "ok":
        yield [terminal.verdict(form.status, lang)]
    else:
        left, rows = f"d({form.name})/d({form.by})" if form.by else form.name, _rows(form)
        left += f" [{form.unit}]" if form.unit else ""
        for at, (value, when) in enumerate(rows):
            lead = f"{left if not at or form.solutions else ' ' * len(left)} = "
            tail = f"{_WHERE.say(lang)} {text_of(when)}" if when is not sympy.true else _OTHERWISE.say(lang) * bool(at)
            written = phrase("no value").say(lang) if value is sympy.nan else text_of(value)
            is_long = len(tail) > width - 4
            yield from wrapped(written, width, lead, "" if is_long else tail, "    ")
            yield from wrapped(tail, width, "    ") if is_long else ()
        yield from wrapped(cited(form.cites), width, "  ") if form.cites else ()
    if form.symbols:
        yield from ([], [Styled(phrase("Symbols").say(lang), "bold")])
        legend = []
        for name, rule in sorted(form.symbols.items()):
            unit, about = rule.unit.text and f"[{rule.unit.text}]", rule.described(lang)
            legend.append(
                [
                    Styled(name),
                    Styled(unit),
                    Styled(rule.id, "cyan"),
                    Styled(shorten(about, 60, placeholder="…"), "dim"),
                ]
            )
        for (_, rule), line in zip(sorted(form.symbols.items()), columns(legend), strict=True):
            yield line
            for statement in statements(rule) if any(rule.body.variables()) else ():
                yield from wrapped(statement_text(statement, lang), width, "      ")
    if limits := _limits(form):
        yield from ([], [Styled(phrase("Valid for").say(lang), "bold")])
        for that, cites in limits:
            yield from wrapped(
                shorten(text_of(that), 3 * width, placeholder=" … (--json)"), width, "  - ", cited(cites)
            )
    yield from terminal.message_lines(form.messages, width, lang, brief=["assumption"])


def _exact(expr: Expr) -> str:
    """In SymPy's own syntax, with every digit."""
    return str(sympy.sstr(expr, full_prec=False))


def form_json(form: Form) -> Json:
    found: Json = {"name": form.name, "status": form.status, "messages": list(map(message_json, form.messages))}
    if form.status == "ok":
        found |= {
            "unit": form.unit,
            "expression": _exact(form.plain),
            "latex": latex_of(form),
            "symbols": {name: {"rule": rule.id, "unit": rule.unit.text} for name, rule in sorted(form.symbols.items())},
            "limits": [{"limit": _exact(that), "cites": cites} for that, cites in _limits(form)],
            "cites": form.cites,
        }
    if form.by:
        found["derivative"] = form.by
    if form.solutions:
        found["solutions"] = [{"expression": _exact(root), "where": _exact(when)} for root, when in _rows(form)]
    return {"format": FORMAT, "results": [found]}
