"""Cases and options on their way to the core, which takes JSON text."""

import json
import math
import numbers
from collections.abc import Mapping
from typing import Any, TypeAlias

import numpy as np

from . import _core
from ._errors import InputError

Case: TypeAlias = Mapping[str, Any] | str | None
"""A dict of the case's fields, or its JSON text. `None` is the default case."""

Result: TypeAlias = dict[str, Any]

# Far deeper than any case. It ends the descent into a list that holds itself.
_MAX_DEPTH = 16


def check(case: Case = None) -> Result:
    """Check a case, and return it with its defaults filled in."""
    return decode(_core.check(encode_case(case)))


def schema() -> Result:
    """The JSON Schema of a case."""
    return decode(_core.schema())


def decode(text: str) -> Result:
    result: Result = json.loads(text)
    return result


def encode_case(case: Case) -> str:
    if isinstance(case, str):
        return case
    if not isinstance(case, Mapping | None):
        example = '{"stress": stress}'
        raise InputError("", f"a case is a dict, such as {example}, not a {type(case).__name__}")
    return json.dumps(_plain(case or {}, "", 0))


def encode_options(options: Mapping[str, object]) -> str:
    """An option that is `None` counts as left out."""
    return encode_case({name: value for name, value in options.items() if value is not None})


def _plain(value: object, field: str, depth: int) -> object:
    """The value in JSON's own types. The core then refuses what does not suit the field."""
    if depth > _MAX_DEPTH:
        raise InputError(field, "nested too deeply")
    if isinstance(value, np.ndarray | np.generic):
        value = value.tolist()
    if value is None or isinstance(value, str | int):
        return value
    if isinstance(value, numbers.Real):
        if not math.isfinite(value):
            raise InputError(field, f"{value} is not a finite number")
        return float(value)
    if isinstance(value, Mapping):
        prefix = f"{field}." if field else ""
        return {str(key): _plain(item, f"{prefix}{key}", depth + 1) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_plain(item, f"{field}[{index}]", depth + 1) for index, item in enumerate(value)]
    expected = "a number, text, a list, an array or a dict"
    raise InputError(field, f"expected {expected}, but found a {type(value).__name__}")
