"""What each operation of the language is in SymPy, and the arithmetic of a checked tree in those terms."""

import operator
from abc import ABC, abstractmethod
from collections.abc import Callable
from functools import partial
from typing import Any

import sympy

from clausula.backends.symbolic import algebra
from clausula.backends.symbolic.algebra import Expr
from clausula.language import tree
from clausula.program.expressions import OPS

FUNCTIONS: dict[str, Callable[..., Expr]] = {
    name: getattr(sympy, name) for name in "exp sin cos tan asin acos atan atan2".split()
} | {
    "sqrt": sympy.sqrt,
    "mean": lambda *terms: sum(terms) / len(terms),
    "ln": sympy.log,
    "log10": lambda x: sympy.log(x) / sympy.log(10),
    "floor": algebra.floor,
    "ceil": algebra.ceiling,
    "add": operator.add,
    "sub": operator.sub,
    "mul": operator.mul,
    "div": operator.truediv,
    "pow": operator.pow,
    "neg": operator.neg,
    "abs": partial(sympy.Abs, evaluate=False),
    "min": partial(algebra.extreme, sympy.Min),
    "max": partial(algebra.extreme, sympy.Max),
}


class Arithmetic(ABC):
    """Works a formula out exactly. Names, conditions and looks into lists are left to `other`."""

    def value(self, node: tree.Expression) -> Any:
        match node:
            case tree.Number():
                return sympy.pi if node.digits == "pi" else sympy.Rational(repr(node.value))
            case tree.Unary(operator="-"):
                return self.apply("neg", self.value(node.operand))
            case tree.Binary() if node.operator in OPS:
                return self.apply(OPS[node.operator], self.value(node.left), self.value(node.right))
            case tree.Apply() if node.function not in tree.INQUIRIES:
                return self.apply(node.function, *map(self.value, node.arguments))
        return self.other(node)

    def apply(self, operation: str, *arguments: Expr) -> Expr:
        return FUNCTIONS[operation](*arguments)

    @abstractmethod
    def other(self, node: tree.Expression) -> Any: ...
