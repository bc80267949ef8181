"""Loading results, and the package as pip installs it."""

import os
import shutil
import subprocess
import sys
import warnings
from pathlib import Path

import pytest
from scipy import stats

import ecoplatoon


def test_a_run_gives_the_closed_form_of_a_steady_drive(study):
    file = study(
        "<controller type='all-human'/><sweep parameter='leader.speed' values='10 20'/>",
        leader="profile='constant' duration='20'",
    )
    result = ecoplatoon.run(file, "-out", values={"platoon.start": "equilibrium"})
    assert result.runs["leader.speed"].tolist() == [10, 20] and "all-human" in result.summary
    assert result.vehicles.where(case=2)["distance_m"] == pytest.approx([400] * 4)
    assert result.trajectory(2)["hdv2_speed_mps"] == pytest.approx([20] * 201)
    joules_per_metre = 110.3 / 20 + 422.9 - 0.0279 * 20 + 0.3557 * 20**2
    in_all = result.consumption.where(case=2, group="all")
    assert in_all["electricity_kwh_per_100km"] == pytest.approx([joules_per_metre / 36])
    with pytest.raises(ecoplatoon.EcoPlatoonError, match="holds results already"):
        ecoplatoon.run(file, "-out")
    with pytest.raises(KeyError, match="energy_kj"):
        result.runs["energy_j"]


def test_released_folders_load_and_damaged_ones_are_refused(examples):
    released = examples.parent / "tests/releases/0.1.0/results"
    with pytest.warns(ecoplatoon.EcoPlatoonWarning, match="incomplete"):
        assert ecoplatoon.load(released / "incomplete").runs.rows > 0
    whole = next(each for each in sorted(released.iterdir()) if each.name != "incomplete")
    shutil.copytree(whole, "copy")
    lines = Path("copy/runs.csv").read_text().splitlines(keepends=True)
    assert ecoplatoon.load("copy").runs.rows == len(lines) - 1
    with pytest.raises(ecoplatoon.EcoPlatoonError, match="older than the figures of fuel"):
        _ = ecoplatoon.load("copy").consumption
    text = "".join(lines)
    for damaged in (
        "".join(lines[:-1]),
        text[:-30],
        text.replace(",", ";"),
        text.replace(",ok,", ",ok,about "),
    ):
        Path("copy/runs.csv").write_text(damaged)
        with pytest.raises(ecoplatoon.EcoPlatoonError, match="runs.csv: .*Restore it"):
            _ = ecoplatoon.load("copy").runs
    with pytest.raises(ecoplatoon.EcoPlatoonError, match="no readable result.json"):
        ecoplatoon.load(".")


def test_pip_installs_it_and_it_then_finds_its_product(examples, study):
    shutil.copytree(examples.parent / "python", "unpacked/python")
    Path("unpacked/ecoplatoon").symlink_to(os.environ["ECOPLATOON"])
    plain = {k: v for k, v in os.environ.items() if k not in ("ECOPLATOON", "PYTHONPATH")}
    offline = ["--no-build-isolation", "--no-deps", "--no-index", "--target=site/a/b"]
    install = [sys.executable, "-m", "pip", "install", "-q", *offline, "./unpacked/python"]
    subprocess.run(install, env=plain, check=True)
    assert Path("site/a/b/ecoplatoon/py.typed").exists()
    script = (
        "import sys; sys.path.append('site/a/b'); sys.modules['gymnasium'] = None;"
        "import ecoplatoon; print(ecoplatoon.run(sys.argv[1], 'results').runs.rows)"
    )
    command = [sys.executable, "-c", script, study("<controller type='acc'/>")]
    assert subprocess.check_output(command, env=plain, text=True) == "1\n"


def test_any_two_controllers_have_the_paired_interval_of_scipy(study):
    file = study(
        "<controller type='all-human'/><controller type='acc'/><controller type='ovm-cruise'/>"
        "<sweep parameter='seed' values='1:5'/><sweep parameter='noise' values='0.05 0.1'/>",
        attributes="",
    )
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", ecoplatoon.EcoPlatoonWarning)
        result = ecoplatoon.run(file, "results")
        pair = result.compare("ovm-cruise", "acc")
    for quantity in ("energy_equal_speed_kj_per_km", "min_gap_m"):
        row = pair.where(quantity=quantity, **{"at.noise": 0.1})
        mine, theirs = (
            result.runs.where(controller=label, noise=0.1)[quantity]
            for label in ("ovm-cruise", "acc")
        )
        interval = stats.ttest_rel(mine, theirs).confidence_interval()
        assert row["pairs"].tolist() == [5] and interval.low < interval.high
        assert [*row["difference_from"], *row["difference_to"]] == pytest.approx(list(interval))
    with pytest.raises(ecoplatoon.EcoPlatoonError, match="Choose from"):
        result.compare("ovm", "acc")


def test_a_comparison_warns_of_the_cases_that_it_leaves_out(examples):
    result = ecoplatoon.load(examples.parent / "tests/releases/0.2.0/results/warned")
    with pytest.warns(ecoplatoon.EcoPlatoonWarning, match="1 of 2 cases are left out"):
        assert result.compare("acc", "pi-saturation")["pairs"][:2].tolist() == [1, 0]
