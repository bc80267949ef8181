"""EcoPlatoon's CSV files as columns."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ecoplatoon._product import EcoPlatoonError

TEXT_COLUMNS = {
    *("controller", "status", "message", "warnings", "energy_unit"),
    *("name", "code", "explanation", "leader"),
}
WHOLE_COLUMNS = {"case", "vehicle", "collisions", "guard_steps", "fallback_steps", "steps"}
NUMBER = re.compile(r"|-?Inf|[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?")


def column(name: str, cells: Sequence[str]) -> NDArray[Any]:
    if name in TEXT_COLUMNS or not all(NUMBER.fullmatch(cell) for cell in cells):
        # An apostrophe in front only keeps a spreadsheet from seeing a formula.
        return np.array([cell.removeprefix("'") for cell in cells], dtype=object)
    if name in WHOLE_COLUMNS | {"case_seed"}:
        return np.array([int(cell) for cell in cells], dtype=np.int64)
    return np.array([float(cell or "nan") for cell in cells])


class Table(dict[str, NDArray[Any]]):
    """NumPy arrays by the names of their columns. pandas.DataFrame(table) takes it as it is."""

    @classmethod
    def read(cls, file: Path, *, finished: bool = True) -> Table:
        """A file that is not finished may end in a part of a row, which is left out."""
        try:
            content = file.read_bytes()
            if not finished:
                content = content[: content.rfind(b"\n") + 1]
            lines = io.StringIO(content.decode("utf-8-sig"), newline="")
            header, *rows = list(csv.reader(lines, strict=True)) or [[]]
            for line, row in enumerate(rows, start=2):
                if len(row) != len(header):
                    raise ValueError(f"line {line} has {len(row)} cells, not {len(header)}")
            if finished and "case" not in header and "time_s" not in header:
                raise ValueError("its first line is not the header that EcoPlatoon wrote")
            names = [name.removeprefix("'") for name in header]
            return cls(
                (name, column(name, [row[i] for row in rows])) for i, name in enumerate(names)
            )
        except (OSError, ValueError, csv.Error) as fault:
            raise EcoPlatoonError(f"{file}: {fault}. Restore it, or make it again.") from None

    @property
    def rows(self) -> int:
        return len(next(iter(self.values()), ()))

    def where(self, **wanted: object) -> Table:
        """The rows that have these values, as in where(controller="d3pc", status="ok")."""
        chosen = np.ones(self.rows, dtype=bool)
        for name, value in wanted.items():
            chosen &= self[name] == value
        return Table((name, values[chosen]) for name, values in self.items())

    def __missing__(self, name: str) -> NDArray[Any]:
        raise KeyError(f"there is no column {name!r}. Choose from: {', '.join(self)}")

    def __repr__(self) -> str:
        return f"Table of {self.rows} rows: {', '.join(self)}"
