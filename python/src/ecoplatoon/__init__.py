"""Write controllers for EcoPlatoon, run its studies, and load their results.

The Gymnasium environment is in ecoplatoon.gym, since only it needs Gymnasium.
"""

from ecoplatoon._controller import Controller, Measurement, Run
from ecoplatoon._declarations import Choice, File, Flag, Integer, Number, Signal, Text
from ecoplatoon._product import EcoPlatoonError, EcoPlatoonWarning
from ecoplatoon._results import Result, load, run
from ecoplatoon._table import Table

__all__ = [
    "Choice",
    "Controller",
    "EcoPlatoonError",
    "EcoPlatoonWarning",
    "File",
    "Flag",
    "Integer",
    "Measurement",
    "Number",
    "Result",
    "Run",
    "Signal",
    "Table",
    "Text",
    "load",
    "run",
]
