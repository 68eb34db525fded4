"""Stepping through time as machine code, on all cores.

NumPy makes a pass over memory for each operation of each step; here a group of rows stays in registers for
its whole course. Wherever this cannot be had (no LLVM, another operation, rows with different steps), NumPy serves.
"""

import ctypes
import os
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import lru_cache
from threading import Lock
from typing import Any, NamedTuple

import numpy as np

from clausula.backends import emit
from clausula.backends.arrays.native_code import LANES, UnsupportedError, Writer
from clausula.backends.arrays.operations import Values
from clausula.backends.arrays.stepping import Course, Ends
from clausula.program.steps import Program

LEAST_WORK = 1_500_000  # steps of all rows together, below which compiling takes longer than it saves
_IDLE_ROWS = 500  # whose step takes NumPy as long as starting its operations does
_PARTS_A_CORE = 4
_SIGNATURE = ctypes.CFUNCTYPE(None, ctypes.c_void_p, ctypes.c_void_p, ctypes.c_void_p, ctypes.c_int64)
_compiling = Lock()


def repays(program: Program, index: int, course: Course) -> bool:
    """A search runs one loop many times, so all its runs count."""
    work = program.compiled.get(("work", index), 0) + (course.counts.sum() + _IDLE_ROWS * course.counts.max())
    program.compiled["work", index] = work
    allowed = os.environ.get("CLAUSULA_NATIVE") != "0"
    return allowed and type(course.step) is float and bool(work * course.states >= LEAST_WORK)


class Kernel(NamedTuple):
    function: Any
    engine: Any  # owns the function's memory
    series: list[int]  # the steps whose value at each time it reads from a table

    def march(self, course: Course, series: Sequence[Values]) -> Ends:
        size = len(course.start)
        columns = [course.start, course.counts - 1, course.goal, *(c for c in course.captured if type(c) is not float)]
        # A group runs until its last row ends, so rows that end alike go together. Copies fill the last.
        order = np.lexsort((course.goal, course.counts))
        groups = np.pad(order, (0, -size % LANES), "edge").reshape(-1, LANES)
        rows = np.stack([column[groups] for column in columns], axis=1, dtype=float)
        table = np.empty((int(course.counts.max()), len(series)))
        for at, values in enumerate(series):
            table[:, at] = values
        ends = np.empty((len(groups), Ends.lines(course.states), LANES))

        def run(part: Values) -> None:
            self.function(rows[part[0]].ctypes.data, table.ctypes.data, ends[part[0]].ctypes.data, len(part))

        cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
        with ThreadPoolExecutor(cores) as pool:
            list(pool.map(run, np.array_split(np.arange(len(groups)), min(len(groups), cores * _PARTS_A_CORE))))
        found = np.empty((ends.shape[1], size))
        found[:, order] = ends.transpose(1, 0, 2).reshape(len(found), -1)[:, :size]
        return Ends.of(found)


def kernel_for(program: Program, index: int, course: Course) -> Kernel | None:
    steps = zip(emit.captures(program, index), course.captured, strict=True)
    columns = [step for step, values in steps if type(values) is not float]
    if (key := ("native", index, *columns)) not in program.compiled:
        program.compiled[key] = _kernel(Writer(program, index, columns))
    kernel: Kernel | None = program.compiled[key]
    return kernel


def _kernel(writer: Writer) -> Kernel | None:
    try:
        source = writer.source()
    except UnsupportedError:
        return None
    with _compiling:
        compiled = _compile(source)
    return compiled and Kernel(*compiled, writer.series)


@lru_cache(maxsize=64)
def _compile(source: str) -> tuple[Any, Any] | None:
    try:
        from llvmlite import binding

        binding.initialize_native_target()
        binding.initialize_native_asmprinter()
        binding.check_jit_execution()
        features = binding.get_host_cpu_features().flatten()
    except (ImportError, OSError, RuntimeError):
        return None
    target = binding.Target.from_default_triple()
    machine = target.create_target_machine(binding.get_host_cpu_name(), features, opt=2, jit=True)
    engine = binding.create_mcjit_compiler(binding.parse_assembly(source), machine)
    engine.finalize_object()
    return _SIGNATURE(engine.get_function_address("march")), engine
