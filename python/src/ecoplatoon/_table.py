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
    *("name", "code", "explanation", "leader", "id", "lane", "type", "group", "fuel"),
    *("quantity", "unit", "subject", "baseline"),
}
WHOLE_COLUMNS = {
    *("case", "vehicle", "vehicles", "case_seed"),
    *("collisions", "guard_steps", "fallback_steps", "steps"),
    *("cases", "pairs", "runs_with_warnings", "subject_lower", "subject_higher"),
}
NUMBER = re.compile(r"|-?Inf|[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?", re.ASCII)
WHOLE_NUMBER = re.compile(r"\d+", re.ASCII)


def column(name: str, cells: Sequence[str], *, may_be_text: bool = True) -> NDArray[Any]:
    form = WHOLE_NUMBER if name in WHOLE_COLUMNS else NUMBER
    odd = [(row, cell) for row, cell in enumerate(cells, start=1) if not form.fullmatch(cell)]
    if name in TEXT_COLUMNS or (odd and may_be_text):
        # An apostrophe in front only keeps a spreadsheet from seeing a formula.
        return np.array([cell.removeprefix("'") for cell in cells], dtype=object)
    if odd:
        raise ValueError(f"in row {odd[0][0]}, {name!r} is {odd[0][1]!r}, not a plain number")
    if name in WHOLE_COLUMNS:
        return np.array([int(cell) for cell in cells], dtype=np.int64)
    return np.array([float(cell or "nan") for cell in cells])


class Table(dict[str, NDArray[Any]]):
    """NumPy arrays by the names of their columns. pandas.DataFrame(table) takes it as it is."""

    @classmethod
    def read(cls, file: Path, *, finished: bool = True, axes: Sequence[str] = ()) -> Table:
        """A file that is not finished may end in a part of a row. Axes may hold text."""
        try:
            content = file.read_bytes()
            if not finished:
                content = content[: content.rfind(b"\n") + 1]
            lines = io.StringIO(content.decode("utf-8-sig"), newline="")
            filled = [row for row in csv.reader(lines, strict=True) if "".join(row).strip()]
            header, *rows = filled or [[]]
            if finished and header[:1] not in (["case"], ["time_s"], ["quantity"]):
                raise ValueError("its first line is not the header that EcoPlatoon wrote")
            for number, row in enumerate(rows, start=1):
                if len(row) != len(header):
                    raise ValueError(f"row {number} has {len(row)} cells, not {len(header)}")
            names = [name.removeprefix("'") for name in header]
            return cls(
                (name, column(name, [row[i] for row in rows], may_be_text=name in axes))
                for i, name in enumerate(names)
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
