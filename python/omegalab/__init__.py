"""The α → ω transformation of zirconium under nonhydrostatic stress.

A case is a dict, in which NumPy arrays serve as tensors. Stress is in GPa, and tension is positive.

>>> import omegalab
>>> shear = [[0, 0.1, 0], [0.1, 0, 0], [0, 0, 0]]
>>> round(omegalab.criteria({"stress": shear})["start_pressure"], 2)
4.68
"""

from . import _calls, _core
from ._case import check, schema
from ._errors import InputError, ResultWarning
from ._sample import fit, read_measurement, texture
from ._simulation import Simulation, simulate
from ._stresses import criteria_many, read, read_text

__version__ = _core.VERSION
__all__ = [
    "InputError",
    "ResultWarning",
    "Simulation",
    "check",
    "criteria_many",
    "fit",
    "read",
    "read_measurement",
    "read_text",
    "schema",
    "simulate",
    "texture",
    *_calls.FUNCTIONS,
]

globals().update(_calls.FUNCTIONS)
