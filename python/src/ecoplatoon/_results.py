"""Runs studies, and loads their result folders."""

from __future__ import annotations

import json
import tempfile
import warnings
from collections.abc import Iterable, Sequence
from functools import cached_property
from pathlib import Path

from ecoplatoon import _product
from ecoplatoon._product import AnyPath, EcoPlatoonError, EcoPlatoonWarning, Paths, Values
from ecoplatoon._table import Table

NEWEST_FORMAT = 1


class Result:
    """A result folder. Get one from run or load."""

    def __init__(self, folder: AnyPath, trust: Sequence[str] = ()) -> None:
        self.folder = Path(folder).absolute()
        #: The comparison as run --full prints it. It is empty for a result that was loaded.
        self.summary = ""
        self._trust = list(trust)
        try:
            manifest = json.loads((self.folder / "result.json").read_text(encoding="utf-8-sig"))
            #: The labels, in the study's order.
            self.controllers: list[str] = list(manifest["controllers"])
            self.complete: bool = manifest["complete"]
            #: The other programs that its runs used, such as "NumPy 1.26.4".
            self.software: list[str] = list(manifest.get("software", []))
            self._cases: int = manifest["cases"]
            self._axes: list[str] = manifest["axes"]
            newer = manifest["format"] > NEWEST_FORMAT
        except (OSError, ValueError, LookupError, TypeError):
            raise EcoPlatoonError(
                f"{folder}: this has no readable result.json. Name the folder that a run wrote."
            ) from None
        if newer:
            raise EcoPlatoonError(f"{folder}: a newer EcoPlatoon wrote this. Install its package.")
        if not self.complete:
            warnings.warn(f"{folder}: these results are incomplete.", EcoPlatoonWarning, 3)

    def _table(self, name: str) -> Table:
        return Table.read(self.folder / name, finished=self.complete, axes=self._axes)

    @cached_property
    def runs(self) -> Table:
        """One row for each case and controller."""
        table = self._table("runs.csv")
        expected = self._cases * len(self.controllers)
        if self.complete and table.rows != expected:
            raise EcoPlatoonError(
                f"{self.folder / 'runs.csv'}: this has {table.rows} runs, not {expected}."
                " Restore it, or run the study again."
            )
        return table

    @cached_property
    def vehicles(self) -> Table:
        """One row for each follower of each run."""
        return self._table("vehicles.csv")

    @cached_property
    def consumption(self) -> Table:
        """Fuel and CO2 of each run: by type, under each further model, and in all."""
        if "co2_g_per_km" not in self.runs:
            raise EcoPlatoonError(
                f"{self.folder}: this result is older than the figures of fuel and CO2."
                " Run the study again to get them."
            )
        return self._table("consumption.csv")

    @cached_property
    def timing(self) -> Table:
        return self._table("timing.csv")

    @cached_property
    def warnings(self) -> Table:
        """One row for each warning. A result of release 0.1.0 has no such table."""
        return self._table("warnings.csv")

    def _place(self, controller: str | None) -> int:
        if controller is not None and controller not in self.controllers:
            raise EcoPlatoonError(f"there is no {controller!r}. Choose from {self.controllers}.")
        return 0 if controller is None else self.controllers.index(controller)

    def trajectory(self, case: int = 1, controller: str | None = None) -> Table:
        """The states and signals of one run at each instant. It is simulated again for this."""
        label = self.controllers[self._place(controller)]
        with tempfile.TemporaryDirectory() as scratch:
            file = Path(scratch, "run.csv")
            choice = [f"--case={case}", f"--controller={label}", f"--out={file}"]
            _product.call(["trajectory", str(self.folder), *choice, *self._trust])
            return Table.read(file)

    def compare(self, subject: str, baseline: str) -> Table:
        """One row for each figure and setting, with the paired 95% intervals of two controllers.

        Cases that were left out, and runs with warnings, give an EcoPlatoonWarning.
        """
        self._place(subject)
        self._place(baseline)
        with tempfile.TemporaryDirectory() as scratch:
            file = Path(scratch, "pair.csv")
            choice = [f"--subject={subject}", f"--baseline={baseline}", f"--out={file}"]
            _product.call(["compare", str(self.folder), *choice])
            table = Table.read(file, axes=[f"at.{axis}" for axis in self._axes])
        energy = table.where(quantity=table["quantity"][0])
        left_out = (energy["cases"] - energy["pairs"]).sum()
        warned = energy["runs_with_warnings"].sum()
        if left_out or warned:
            warnings.warn(
                f"{left_out} of {energy['cases'].sum()} cases are left out, and {warned} runs of"
                " these two have a warning. The result's runs say which.",
                EcoPlatoonWarning,
                stacklevel=2,
            )
        return table

    def log(self, case: int = 1, controller: str | None = None) -> str:
        """What one run printed."""
        if case not in self.runs["case"]:
            raise EcoPlatoonError(f"these results have no case {case}.")
        name = f"case-{case}-controller-{self._place(controller) + 1}.log"
        file = self.folder / "run-logs" / name
        return file.read_text(encoding="utf-8") if file.exists() else ""

    def __repr__(self) -> str:
        return self.summary or f"Result({str(self.folder)!r})"


def _trust(folder: AnyPath, plugins: bool, programs: bool) -> list[str]:
    copies = Path(folder, "used-plugins").absolute()
    options = [f"--plugins={copies}"] if plugins and copies.is_dir() else []
    return options + ["--allow-programs"] * programs


def load(folder: AnyPath, *, trusted: bool = False) -> Result:
    """Opens a result folder. Trajectories run its plug-ins and programs only if it is trusted."""
    return Result(folder, _trust(folder, trusted, trusted))


def run(
    study: AnyPath,
    out: AnyPath,
    *,
    values: Values | None = None,
    lead: Paths = (),
    plugins: Paths = (),
    controllers: str | Iterable[str] = (),
    add_controllers: str | Iterable[str] = (),
    allow_programs: bool = False,
    overwrite: bool = False,
    options: Iterable[str] = (),
) -> Result:
    """Runs a study into a folder, as the command run does.

    values stands for --set, and options takes any other of the command's options. Bad input
    raises EcoPlatoonError. Runs that collide, fail or have warnings give an EcoPlatoonWarning.
    """
    done = _product.call(
        [
            "run",
            _product.path(study),
            f"--out={Path(out)}",
            "--full",
            *_product.study_options(values, lead, plugins),
            *_product.repeated("--controllers", controllers),
            *_product.repeated("--add-controllers", add_controllers),
            *["--allow-programs"] * allow_programs,
            *["--overwrite"] * overwrite,
            *options,
        ]
    )
    result = Result(out, _trust(out, True, allow_programs))
    result.summary = done.stdout
    runs = result.runs
    troubled = runs["status"] == "collision"
    troubled |= (runs["status"] == "failed") | (runs.get("warnings", "") != "")
    if troubled.any():
        warnings.warn(
            f"{troubled.sum()} of {runs.rows} runs collided, failed or have a warning."
            " The result's summary says why.",
            EcoPlatoonWarning,
            stacklevel=2,
        )
    return result
