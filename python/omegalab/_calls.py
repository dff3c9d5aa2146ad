"""A function for each row of the core's table of calls. __init__.pyi declares them."""

import json
from collections.abc import Callable, Mapping
from inspect import Parameter, Signature
from typing import Any

import numpy as np

from . import _core
from ._case import Case, Result, decode, encode_case, encode_options
from ._errors import InputError

_TYPES = {
    "number": "float",
    "integer": "int",
    "boolean": "bool",
    "text": "str",
    "array": "ArrayLike",
}


def _function(row: Mapping[str, Any]) -> Callable[..., Result]:
    name = row["name"].replace("-", "_")
    known = [option["name"] for option in row["options"]]

    def function(case: Case = None, **options: object) -> Result:
        if options and not known:
            reason = f"{name} has no options; the fields of a case go in one dict"
            raise InputError(next(iter(options)), reason)
        stress = case.get("stress") if isinstance(case, Mapping) else None
        if isinstance(stress, np.ndarray) and stress.ndim > 2:
            reason = f"expected one 3×3 tensor, but the shape is {stress.shape}"
            raise InputError("stress", f"{reason}; criteria_many judges an array of them")
        return decode(_core.call(row["name"], encode_case(case), encode_options(options)))

    function.__name__ = function.__qualname__ = name
    function.__module__ = "omegalab"
    function.__doc__ = _docstring(row)
    function.__dict__["__signature__"] = _signature(row)
    return function


def _docstring(row: Mapping[str, Any]) -> str:
    options = "\n".join(f"{option['name']}: {option['about']}" for option in row["options"])
    return f"{row['about']}.\n\n{options}".strip()


def _signature(row: Mapping[str, Any]) -> Signature:
    case = Parameter("case", Parameter.POSITIONAL_OR_KEYWORD, default=None, annotation="Case")
    options = [
        Parameter(
            option["name"],
            Parameter.KEYWORD_ONLY,
            default=None,
            annotation=f"{_TYPES[option['kind']]} | None",
        )
        for option in row["options"]
    ]
    return Signature([case, *options], return_annotation="Result")


FUNCTIONS = {function.__name__: function for function in map(_function, json.loads(_core.calls()))}
