"""The files of a real sample, and fits to them."""

import os
import warnings
from collections.abc import Callable, Mapping, Sequence
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from . import _core
from ._case import Case, Result, decode, encode_case, encode_options
from ._errors import ResultWarning

Source: TypeAlias = str | bytes | os.PathLike[str]
"""A file's name, its bytes, or its text if that has several lines."""


def texture(file: Source, **options: str | int | None) -> Result:
    """The orientations in an .ang, .ctf or VPSC file, or in a table of Bunge angles.

    `orientations` is ready for a case's `sample.texture`. The options are `load_axis`, `frame`,
    `angles`, `phase`, and `grains=True` to keep each row as one of a simulation's grains. Whatever
    had to be assumed is also a `ResultWarning`.
    """
    return _read(_core.texture, file, options)


def read_measurement(file: Source, **options: str | None) -> Result:
    """The run in a table of pressures and ω fractions. The options are `unit` and `scale`."""
    return _read(_core.read_measurement, file, options)


def fit(
    data: Source | Mapping[str, Any] | ArrayLike,
    case: Case = None,
    *,
    vary: str | Sequence[str] | None = None,
    allow_plateau: bool | None = None,
    start_error: float | None = None,
) -> Result:
    """Fit the sample's curve to a run, with standard errors.

    `data` is a table, a run from `read_measurement`, or rows of a pressure in GPa, an ω fraction
    and perhaps its error, all on loading. `vary` names any of start, scatter, differential, final.
    `start_error` is the standard error of a hydrostatic start that is held; it widens the others.
    """
    assumed = []
    if isinstance(data, str | bytes | os.PathLike):
        table = _read(_core.read_measurement, data, {})
        run, assumed = table["run"], table["assumed"]
    else:
        run = data if isinstance(data, Mapping) else {"loading": np.asarray(data)}
    names = [name.strip() for name in vary.split(",")] if isinstance(vary, str) else vary
    options = encode_options(
        {"vary": names, "allow_plateau": allow_plateau, "start_error": start_error}
    )
    result = decode(_core.fit(encode_case(run), encode_case(case), options))
    for sentence in result["notes"]:
        warnings.warn(sentence, ResultWarning, stacklevel=2)
    return {**result, "assumed": assumed}


def _read(
    reader: Callable[[bytes, str], str], file: Source, options: Mapping[str, object]
) -> Result:
    if isinstance(file, bytes):
        content = file
    elif isinstance(file, str) and "\n" in file:
        content = file.encode()
    else:
        with open(file, "rb") as stream:
            # One byte past the limit is enough to be refused.
            content = stream.read(_core.MAX_TEXTURE_BYTES + 1)
    result = decode(reader(content, encode_options(options)))
    for sentence in result["assumed"]:
        warnings.warn(sentence, ResultWarning, stacklevel=3)
    return result
