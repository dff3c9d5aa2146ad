"""Many stresses at once: reading them from a file, and the criteria for each."""

import os
import warnings
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _core
from ._case import Case, Result, decode, encode_case, encode_options
from ._errors import InputError, ResultWarning


def criteria_many(stresses: ArrayLike, case: Case = None) -> dict[str, NDArray[Any]]:
    """The small-strain criteria for each stress in an array of shape (n, 3, 3) or (…, 3, 3).

    The case gives the material and the orientation; its own stresses play no part. Each result has
    the shape of the leading axes. `work` and `is_leading` have one more, for variants 1 to 3.
    """
    if np.ma.is_masked(stresses):
        raise InputError("stresses", "some values are masked; leave those stresses out")
    try:
        array = np.asarray(stresses)
    except ValueError:
        raise InputError("stresses", "its lists are not all of one length") from None
    if array.dtype.kind not in "iuf":
        raise InputError("stresses", f"expected real numbers, but their type is {array.dtype}")
    if array.shape[-2:] != (3, 3):
        raise InputError("stresses", f"expected the shape (n, 3, 3), but found {array.shape}")
    values = array.astype(np.float64, copy=False).tobytes()
    return _core.criteria_many(values, array.shape[:-2], encode_case(case))


def read(file: str | os.PathLike[str], **options: str | bool | None) -> Result:
    """The stresses in a file. `stresses` has the shape (n, 3, 3), in GPa with tension positive.

    The options say what the file does not: `unit`, `sign`, `order`, `source` and `decimal`.
    `force=True` lets them overrule it. Whatever had to be assumed is also a `ResultWarning`.
    """
    if "\n" in os.fspath(file):
        raise InputError("file", "expected a file's name, but found several lines; use read_text")
    with open(file, "rb") as stream:
        # One byte past the limit is enough to be refused.
        return _read(stream.read(_core.MAX_READ_BYTES + 1), options)


def read_text(text: str | bytes, **options: str | bool | None) -> Result:
    """As `read`, for pasted text or for a file's bytes."""
    if not isinstance(text, str | bytes):
        raise InputError("text", f"expected str or bytes, but found a {type(text).__name__}")
    return _read(text.encode() if isinstance(text, str) else text, options)


def _read(content: bytes, options: dict[str, str | bool | None]) -> Result:
    summary, stresses, labels = _core.read(content, encode_options(options))
    result = {**decode(summary), "stresses": stresses, "labels": labels}
    for sentence in result["assumed"]:
        warnings.warn(sentence, ResultWarning, stacklevel=3)
    return result
