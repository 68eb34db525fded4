"""A stepping loop as LLVM code, on several rows at a time.

Like `emit`, it is written from step numbers and operation names alone. Both arms of a branch are
computed and one is selected, which NaN as "no value" allows. A condition is a pair of masks, for
the rows in which it holds and those in which it does not; a row in neither has no value.
"""

import math
import struct
from functools import cache, reduce

from clausula.program.arithmetic import TOLERANCE
from clausula.program.steps import Program

LANES = 32  # several vector registers, so that one's division overlaps another's
NUMBERS, MASKS, INTEGERS = (f"<{LANES} x {kind}>" for kind in ("double", "i1", "i64"))
_ARITHMETIC = {"add": "fadd", "sub": "fsub", "mul": "fmul"}
_ROUNDER = 1.5 * 2**52  # adding it leaves the nearest whole number in the lowest bits
_LN2 = (0.6931471803691238, 1.9082149292705877e-10)  # in two parts, the first exact in a product
# `rows` holds, for each group of LANES rows: start, last step, goal, each captured column.
_TEMPLATE = """
declare {N} @llvm.fabs.v{L}f64({N})
declare {N} @llvm.sqrt.v{L}f64({N})
define void @march(ptr noalias %rows, ptr noalias %series, ptr noalias %ends, i64 %groups) {{
entry:
  br label %group
group:
  %g = phi i64 [0, %entry], [%g.next, %finish]
{loads}
  br label %step
step:
  %k = phi i64 [0, %group], [%k.next, %step]
  %live = phi {M} [splat (i1 true), %group], [%going, %step]
{carried}
{body}
  %k.next = add i64 %k, 1
  %bits = bitcast {M} %going to i{L}
  %any = icmp ne i{L} %bits, 0
  br i1 %any, label %step, label %finish
finish:
{stores}
  %g.next = add i64 %g, 1
  %more = icmp ult i64 %g.next, %groups
  br i1 %more, label %group, label %leave
leave:
  ret void
}}
"""


class UnsupportedError(Exception):
    """The loop needs an operation that has no code here; NumPy runs it instead."""


def literal(value: float) -> str:
    return f"splat (double 0x{struct.pack('>d', value).hex()})"


NAN, ZERO, ONE = literal(math.nan), literal(0), literal(1)


class Writer:
    """`columns` are the captured steps that differ by row. What hangs on neither them nor the state is the same
    for every row: those steps are listed in `series`, and the code reads their value at each time from a table.
    """

    def __init__(self, program: Program, index: int, columns: list[int]) -> None:
        self.steps, self.loop, self.columns = program.steps, program.steps[index].data, columns
        states = (self.loop.variables[0], *self.loop.variables[2:])
        self.states = {index: f"%state.{at}" for at, index in enumerate(states)}
        self.series: list[int] = []
        self.lines: list[str] = []
        self.count = 0
        self.number, self.truth, self.varies = cache(self._number), cache(self._truth), cache(self._varies)

    def source(self) -> str:
        self.inputs = [self.load(at, 3 + len(self.columns)) for at in range(3 + len(self.columns))]
        start, last, goal = self.inputs[:3]
        loads = self.flush()
        states, (gain, *gains) = list(self.states.values()), map(self.number, self.loop.bodies)
        moved = [self.op("fadd", other, its_gain) for other, its_gain in zip(states[1:], gains, strict=True)]
        for other in moved:
            gain = self.op("fadd", gain, self.op("fmul", other, ZERO))
        after, done = self.op("fadd", states[0], gain), self.spread(self.emit("sitofp i64 %k to double"))
        goes_on = (
            self.test("olt", after, goal),
            self.test("ogt", after, literal(-math.inf)),
            self.test("olt", done, last),
        )
        self.lines.append(f"  %going = and {MASKS} %live, {reduce(self.both, goes_on)}")
        higher = self.both("%going", self.test("ogt", after, "%peak"))
        # In the order of `Ends`: each with its first value, and when it takes which other.
        changes = [
            ("%gain", ZERO, "%live", gain),
            ("%peak", start, higher, after),
            ("%done", ZERO, "%live", done),
            *((state, start, "%going", new) for state, new in zip(states, (after, *moved), strict=True)),
            ("%done.peak", ZERO, higher, done),
            *((f"{state}.peak", start, higher, state) for state in states),
        ]
        carried = {name: (first, self.select(when, new, name)) for name, first, when, new in changes}
        body = self.flush()
        for at, (_, value) in enumerate(carried.values()):
            self.lines.append(f"  store {NUMBERS} {value}, ptr {self.place('%ends', at, len(carried))}, align 8")
        phis = (
            f"  {name} = phi {NUMBERS} [{first}, %group], [{then}, %step]" for name, (first, then) in carried.items()
        )
        parts = {"loads": loads, "carried": "\n".join(phis), "body": body, "stores": self.flush()}
        return _TEMPLATE.format(N=NUMBERS, M=MASKS, L=LANES, **parts).replace("WIDTH", str(len(self.series)))

    def flush(self) -> str:
        text, self.lines = "\n".join(self.lines), []
        return text

    def emit(self, instruction: str) -> str:
        self.count += 1
        self.lines.append(f"  %v{self.count} = {instruction}")
        return f"%v{self.count}"

    def place(self, table: str, at: int, width: int) -> str:
        offset = self.emit(f"add i64 {self.emit(f'mul i64 %g, {width * LANES}')}, {at * LANES}")
        return self.emit(f"getelementptr double, ptr {table}, i64 {offset}")

    def load(self, at: int, width: int) -> str:
        return self.emit(f"load {NUMBERS}, ptr {self.place('%rows', at, width)}, align 8")

    def spread(self, single: str) -> str:
        first = self.emit(f"insertelement {NUMBERS} poison, double {single}, i32 0")
        return self.emit(f"shufflevector {NUMBERS} {first}, {NUMBERS} poison, <{LANES} x i32> zeroinitializer")

    def op(self, name: str, a: str, b: str) -> str:
        return self.emit(f"{name} {NUMBERS} {a}, {b}")

    def call(self, name: str, a: str) -> str:
        return self.emit(f"call {NUMBERS} @llvm.{name}.v{LANES}f64({NUMBERS} {a})")

    def test(self, relation: str, a: str, b: str) -> str:
        return self.op(f"fcmp {relation}", a, b)

    def both(self, a: str, b: str) -> str:
        return self.emit(f"and {MASKS} {a}, {b}")

    def select(self, mask: str, a: str, b: str) -> str:
        return self.emit(f"select {MASKS} {mask}, {NUMBERS} {a}, {NUMBERS} {b}")

    def choose(self, truth: tuple[str, str], a: str, b: str) -> str:
        return self.select(truth[0], a, self.select(truth[1], b, NAN))

    def _varies(self, index: int) -> bool:
        step = self.steps[index := self.steps[index].core]
        if index in self.columns or any(step.free & self.steps[state].free for state in self.states):
            return step.known is None
        if step.known is not None or not step.free & self.steps[self.loop.variables[1]].free:
            return False
        if hasattr(step.data, "bodies"):
            raise UnsupportedError
        return any(map(self.varies, step.args))

    def _truth(self, index: int) -> tuple[str, str]:
        op, args, _, _, known, core = self.steps[self.steps[index].core]
        if known is not None:
            return f"splat (i1 {int(known == 1)})", f"splat (i1 {int(known == 0)})"
        if self.varies(core) and core not in self.columns:
            if op in ("lt", "le"):
                a, b = map(self.number, args)
                return self.test(f"o{op}", a, b), self.test("oge" if op == "lt" else "ogt", a, b)
            if op == "not":
                return self.truth(args[0])[::-1]
            if op == "if":
                (yes, no), then, otherwise = map(self.truth, args)
                holds, fails = (
                    self.emit(f"or {MASKS} {self.both(yes, a)}, {self.both(no, b)}")
                    for a, b in zip(then, otherwise, strict=True)
                )
                return holds, fails
        return self.test("oeq", self.number(core), ONE), self.test("oeq", self.number(core), ZERO)

    def _number(self, index: int) -> str:
        op, args, _, _, known, core = self.steps[self.steps[index].core]
        if core != index:
            return self.number(core)
        if known is not None or op == "fault":
            return NAN if known is None else literal(known)
        if index in self.columns:
            return self.inputs[3 + self.columns.index(index)]
        if index in self.states:
            return self.states[index]
        if not self.varies(index):
            self.series.append(index)
            offset = self.emit(f"add i64 {self.emit('mul i64 %k, WIDTH')}, {len(self.series) - 1}")
            return self.spread(
                self.emit(f"load double, ptr {self.emit(f'getelementptr double, ptr %series, i64 {offset}')}")
            )
        match op:
            case "if":
                return self.choose(self.truth(args[0]), self.number(args[1]), self.number(args[2]))
            case "lt" | "le" | "not":
                return self.choose(self.truth(index), ONE, ZERO)
            case "limit":
                return self.select(self.truth(args[0])[0], ONE, NAN)
            case "after":
                return self.select(reduce(self.both, map(self.has_value, args[:-1])), self.number(args[-1]), NAN)
            case "applies":
                return self.select(self.has_value(args[0]), ONE, ZERO)
            case "pow":
                return self.power(self.number(args[0]), self.steps[args[1]].known)
        if op not in (*_ARITHMETIC, "div", "neg", "abs", "sqrt", "exp", "min", "max", "over", "under"):
            raise UnsupportedError
        return self.arithmetic(op, *map(self.number, args))

    def has_value(self, index: int) -> str:
        step = self.steps[self.steps[index].core]
        if step.op == "limit" and self.varies(index) and step.core not in self.columns:
            return self.truth(step.args[0])[0]
        return self.test("ord", self.number(index), ZERO)

    def arithmetic(self, op: str, a: str, b: str = "") -> str:
        match op:
            case "div":
                return self.select(self.test("one", b, ZERO), self.op("fdiv", a, b), NAN)
            case "neg":
                return self.op("fsub", ZERO, a)
            case "abs" | "sqrt":
                return self.call("fabs" if op == "abs" else op, a)
            case "min" | "max":
                less, greater = self.test("ole", a, b), self.test("ogt", a, b)
                return self.choose((less, greater), *((a, b) if op == "min" else (b, a)))
            case "over" | "under":
                margin = self.op("fmul", self.call("fabs", a), literal(TOLERANCE))
                return self.op("fadd" if op == "over" else "fsub", a, margin)
            case "exp":
                return self.exponential(a)
        return self.op(_ARITHMETIC[op], a, b)

    def power(self, base: str, exponent: float | None) -> str:
        if exponent == 0.5:
            return self.call("sqrt", base)
        if exponent not in (2, 3, 4):
            raise UnsupportedError
        square = self.op("fmul", base, base)
        return square if exponent == 2 else self.op("fmul", square, base if exponent == 3 else square)

    def exponential(self, x: str) -> str:
        """2^n e^r, with r small enough for its series. The library's exp takes one number at a time."""
        shifted = self.op("fadd", self.op("fmul", x, literal(1 / math.log(2))), literal(_ROUNDER))
        n, r = self.op("fsub", shifted, literal(_ROUNDER)), x
        for part in _LN2:
            r = self.op("fsub", r, self.op("fmul", n, literal(part)))
        terms = (literal(1 / math.factorial(order)) for order in range(13, -1, -1))
        total = reduce(lambda so_far, term: self.op("fadd", self.op("fmul", so_far, r), term), terms)
        biased = self.emit(
            f"add {INTEGERS} {self.emit(f'bitcast {NUMBERS} {shifted} to {INTEGERS}')}, splat (i64 1023)"
        )
        scale = self.emit(f"bitcast {INTEGERS} {self.emit(f'shl {INTEGERS} {biased}, splat (i64 52)')} to {NUMBERS}")
        value = self.select(self.test("olt", x, literal(-708)), ZERO, self.op("fmul", total, scale))
        return self.select(self.test("ole", x, literal(709)), value, NAN)
