"""Writes omegalab/__init__.pyi from the installed package's table of calls."""

import inspect
import textwrap

import omegalab

HEADER = """\
# Made from the table in src/api/calls.rs by `UPDATE_STUBS=1 tests/python/run`.

from numpy.typing import ArrayLike

from ._case import Case, Result, check, schema
from ._errors import InputError, ResultWarning
from ._sample import fit, read_measurement, texture
from ._simulation import Simulation, simulate
from ._stresses import criteria_many, read, read_text

__version__: str
"""


def declaration(name: str) -> str:
    function = getattr(omegalab, name)
    # The annotations are text, which a signature prints in quotes.
    signature = str(inspect.signature(function)).replace("'", "")
    lines = [textwrap.fill(line, 90) for line in function.__doc__.splitlines()]
    docstring = "\n".join(lines) + ("\n" if len(lines) > 1 else "")
    return f"def {name}{signature}:\n" + textwrap.indent(f'"""{docstring}"""\n', "    ")


def table_calls() -> list[str]:
    return [name for name in omegalab.__all__ if "__signature__" in vars(getattr(omegalab, name))]


def stubs() -> str:
    return "\n".join([HEADER, f"__all__ = {omegalab.__all__}", *map(declaration, table_calls())])


if __name__ == "__main__":
    print(stubs())
