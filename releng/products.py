"""What the comparing scripts share: building a product, running it, and reading its step times."""

import csv
import re
import statistics
import subprocess
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
RELEASE_COMMITS = {"0.1.0": "6f148b6", "0.2.0": "fa73c15"}
# Put before a command. SUMO listens on all interfaces, so it gets a network of its own.
OWN_NETWORK = ["unshare", "-r", "--net", "sh", "-c", 'ip link set lo up && exec "$@"', "-"]


def product_of(checkout: Path) -> Path:
    """The launcher of a checkout's headless product, which is built if need be."""
    built = subprocess.run(
        [checkout / "releng/product", "batch"], text=True, stdout=subprocess.PIPE
    )
    if built.returncode != 0:
        raise SystemExit(built.returncode)
    return Path(built.stdout.strip()) / "ecoplatoon"


def released_checkout(version: str) -> Path:
    commit = RELEASE_COMMITS[version]
    checkout = ROOT / ".build" / f"release-{commit}"
    if not checkout.exists():
        archive = subprocess.run(["git", "archive", commit], cwd=ROOT, stdout=subprocess.PIPE)
        if archive.returncode != 0:
            raise SystemExit(
                f"error: this needs the commit {commit}. Use a clone with its whole history."
            )
        checkout.mkdir(parents=True)
        subprocess.run(["tar", "x"], cwd=checkout, input=archive.stdout, check=True)
    return checkout


def run(product: Path, study: Path, out: Path, *options: str, isolated: bool = False) -> float:
    """Returns the seconds that the whole command took."""
    prefix = OWN_NETWORK if isolated else []
    start = time.perf_counter()
    done = subprocess.run(
        [*prefix, product, "run", study, "--out", out, "--overwrite", *options],
        text=True,
        capture_output=True,
    )
    seconds = time.perf_counter() - start
    if done.returncode != 0:
        raise SystemExit(f"{study} could not be run:\n{done.stderr}")
    return seconds


def run_with_report(product: Path, study: Path, out: Path, *options: str) -> tuple[float, float]:
    """Returns the seconds from the last run to the command's end, and those of the runs."""
    words = [str(product), "run", str(study), "--out", str(out), "--overwrite", *options]
    done = subprocess.run(words, text=True, capture_output=True)
    end = time.time()
    if done.returncode != 0:
        raise SystemExit(f"{study} could not be run:\n{done.stderr}")
    runs = float(re.findall(r"runs? in ([\d.]+) s", done.stderr)[0])
    return end - (out / "runs.csv").stat().st_mtime, runs


def warm_timing(out: Path, column: str) -> float:
    """The mean of a column of timing.csv over the later half of the runs, when the JVM is warm."""
    with open(out / "timing.csv", newline="") as table:
        values = [float(row[column]) for row in csv.DictReader(table)]
    return statistics.fmean(values[len(values) // 2 :])


def lead_option(file: Path | None) -> list[str]:
    return ["--lead", str(file.resolve())] if file else []
