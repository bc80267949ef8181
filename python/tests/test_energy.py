"""Classes as energy models and metrics, in the built product."""

import platform
import re
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest

import ecoplatoon
from ecoplatoon import _pack, _product
from ecoplatoon._contribution import ContractError

pytestmark = pytest.mark.filterwarnings("ignore::ecoplatoon.EcoPlatoonWarning")

STYLES = Path(__file__).parent / "plugins/styles.py"

# The built-in arrb, with a metric in the same file.
ARRB = """
from ecoplatoon import EnergyModel, File, Metric

class Twin(EnergyModel):
    mass = File()
    unit, joules_per_unit, fuel = "mL", 32_000, "petrol"

    def start(self):
        self.tonnes = float(self.mass.read_text()) / 1000
        print("weighs", self.tonnes)

    def power(self, v, a, grade):
        force = max(0, 0.333 + 0.00108 * v * v + self.tonnes * (a + 9.81 * grade))
        surge = max(0, a) if force > 0 else 0
        return 32_000 * (0.444 + v * (0.09 * force + 0.045 * self.tonnes * surge * surge))

class Energy(Metric):
    unit = "kJ"

    def value(self, drive):
        print("measures", drive.platoon, [each.fuel for each in drive.types])
        speeds = (drive.speeds[1:] + drive.speeds[:-1]) / 2
        return drive.time_step / 1000 * sum(
            kind.power(speeds[:, i], drive.accelerations[1:, i], drive.grades[1:, i]).sum()
            for i, kind in enumerate(drive.types)
        )

class Guarded(Metric):
    def value(self, drive):
        return drive.guarded.any(axis=1).sum()

class LeastGap(Metric):
    def value(self, drive):
        return drive.gaps.min()
"""


def test_a_class_gives_the_figures_of_its_java_twin_also_from_the_copies(study):
    Path("twin.py").write_text(ARRB)
    Path("mass.txt").write_text("1500")
    Path("hill.csv").write_text(
        "time_s,speed_mps,grade_percent\n"
        + "".join(f"{t},{12 + 4 * np.sin(t / 3)},{4 * np.sin(t / 5)}\n" for t in range(21))
    )
    controllers = "".join(
        f"<controller type='{each}'/>" for each in ("d3pc", "acc", "offline-optimum")
    )
    metrics = "".join(f"<metric type='{each}'/>" for each in ("energy", "guarded", "least-gap"))
    leader = "file='hill.csv'"
    java = ecoplatoon.run(
        study(f"<energy model='arrb' mass='1500'/>{controllers}", leader=leader), "java"
    ).runs
    file = study(f"<energy model='twin' mass='mass.txt'/>{controllers}{metrics}", leader=leader)
    result = ecoplatoon.run(file, "python", plugins="twin.py", options=["--jobs=2"])
    assert list(java["status"]) == ["ok"] * 3
    assert result.software == [f"NumPy {np.__version__}", f"Python {platform.python_version()}"]
    for name, column in java.items():
        np.testing.assert_array_equal(result.runs[name], column, err_msg=name)
    assert result.runs["metric.energy"] == pytest.approx(java["energy_kj"], abs=2e-6)
    assert result.runs["metric.guarded"] == pytest.approx(java["guard_steps"])
    assert result.runs["metric.least-gap"] == pytest.approx(java["min_gap_m"])
    for controller in ("d3pc", "acc"):
        log = result.log(1, controller)
        assert "weighs 1.5\n" in log and log.count("measures chch ['petrol', ") == 1

    Path("twin.py").unlink()
    Path("mass.txt").unlink()
    again = _product.call(["reproduce", "python", "--plugins=python/used-plugins", "--jobs=1"])
    assert again.returncode == 0, again.stdout


def test_java_repeats_each_style_exactly_and_says_what_it_cannot_translate():
    names = re.findall(r"class (\w+)\(EnergyModel", STYLES.read_text())
    names = [each.lower() for each in names]
    Path("a.study").write_text(
        "<study format='1'><leader duration='2'/>"
        + "".join(f"<vehicleType name='{n}'><energy model='{n}'/></vehicleType>" for n in names)
        + "<platoon>"
        + "".join(f"<human vehicleType='{each}'/>" for each in names)
        + "</platoon><controller type='all-human'/><metric type='largest-error'/></study>"
    )
    with pytest.warns(ecoplatoon.EcoPlatoonWarning, match="Foreign.power cannot be translated"):
        result = ecoplatoon.run("a.study", "results", plugins=STYLES)
    assert result.runs["metric.largest-error"][0] < 1, result.log()
    slow = set(re.findall(r"styles.py:\d+: (\w+).power cannot be translated", result.log()))
    assert slow == {"Keyed", "Foreign"}, result.log()


def test_each_fault_fails_its_own_run_with_its_place(study):
    powers = {
        "Divides": ("return 1 / (v - v)", r"faults.py:4: ZeroDivisionError.*\(at speed"),
        "Forgets": ("pass", "faults.py:6: Forgets.power returned None at speed"),
        "Imagines": ("return (-1 - v) ** 0.5", "faults.py:8: Imagines.power returned .*j"),
        "Gambles": ("return random.random()", "faults.py:10: .* on no earlier call or chance"),
        "Dies": ("os._exit(3)", "Dies .*ended with exit code 3"),
        "Hangs": ("print('asleep'); time.sleep(600)", "Hangs did not return within 4 s"),
        "Prints": ("print('at', v); return 1000", "^$"),
        "Ages": ("return 1 + (next(calls) > 2)", "Ages.power computes otherwise than when"),
    }
    Path("faults.py").write_text(
        "import os, random, time; calls = iter(range(9999))\n"
        "from ecoplatoon import EnergyModel, Metric\n"
        + "".join(
            f"class {name}(EnergyModel):\n    def power(self, v, a): {body}\n"
            for name, (body, _) in powers.items()
        )
        + "class Fine(EnergyModel):\n    def power(self, v, a): return 1\n"
        + "class Gaps(Metric):\n"
        + "    def value(self, drive): return drive.gaps if drive.types[0].power(0, 0) < 2 else 0\n"
    )
    sweep = f"<sweep parameter='energy.model' values='{' '.join(powers).lower()} fine'/>"
    file = study(f"<controller type='acc'/><metric type='gaps'/>{sweep}")
    result = ecoplatoon.run(file, "results", plugins="faults.py", options=["--timeout=4"])
    causes = [cause for _, cause in powers.values()] + ["faults.py:22: Gaps.value returned array"]
    for message, cause in zip(result.runs["message"], causes, strict=True):
        assert re.search(cause, message), message
    assert 'File "faults.py", line 4, in power' in result.log(1) and "asleep" in result.log(6)
    assert result.runs["energy_kj"][6] == pytest.approx(4 * 20)
    assert result.log(7).count("at ") >= 4 * 200


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        ("def pover(self, v, a): ...", "bad.py:2: Bad: it lacks the method power"),
        ("def power(v, a): ...", "its power must take self, speed, acceleration"),
        ("def power(self, v, a, jerk): ...", "perhaps one named grade"),
        ("unit = 'g'; power = lambda *_: 0", "how many joules one g holds"),
        ("joules_per_unit = 42_000; power = lambda *_: 0", "but its unit is kJ"),
        ("fuel = 'gas'; power = lambda *_: 0", "must be one of petrol, diesel"),
        ("shown = e.Signal(); power = lambda *_: 0", "as only a controller may"),
    ],
)
def test_a_wrong_declaration_is_refused(body, cause, monkeypatch):
    monkeypatch.setattr(sys, "path", sys.path.copy())
    Path("bad.py").write_text(f"import ecoplatoon as e\nclass Bad(e.EnergyModel):\n    {body}\n")
    with pytest.raises(ContractError, match=cause):
        _pack.plugin_xml(Path("bad.py").resolve())


def test_an_energy_model_needs_no_numpy(examples):
    check = (
        "import sys; sys.modules['numpy'] = None; import pathlib, ecoplatoon._kept_host;"
        "from ecoplatoon._pack import plugin_xml; print(plugin_xml(pathlib.Path(sys.argv[1])))"
    )
    declared = subprocess.check_output(
        [sys.executable, "-B", "-c", check, examples / "python/sedan.py"]
    )
    assert b'id="my-sedan"' in declared


@pytest.fixture(scope="module")
def by_type(tmp_path_factory):
    """One study, with a case for each of three vehicle types."""
    folder = tmp_path_factory.mktemp("types")
    (folder / "weak.py").write_text(
        "from ecoplatoon import Choice, EnergyModel, Metric\n"
        "class Weak(EnergyModel):\n"
        "    fuel, joules_per_litre = Choice('petrol', 'diesel'), 1e6\n"
        "    def power(self, v, a): return 100 * v\n"
        "    def max_acceleration(self, v, grade): return min(0.2, 4 / v) if v else 0.2\n"
        "class Strongest(Metric):\n"
        "    def value(self, drive): return drive.accelerations.max()\n"
    )
    (folder / "a.study").write_text(
        "<study format='1' noise='0.1'><leader profile='stop-and-go' duration='120'/>"
        "<platoon><cav/><human/><cav/><human/></platoon>"
        "<vehicleType name='mine'><energy model='my-sedan'/></vehicleType>"
        "<vehicleType name='theirs'><energy model='circles' class='sedan'/></vehicleType>"
        "<vehicleType name='weak'><energy model='weak' fuel='diesel'/></vehicleType>"
        "<controller type='acc'/><metric type='hard-braking' threshold='0'/>"
        "<metric type='strongest'/>"
        "<sweep parameter='platoon.vehicleType' values='mine theirs weak'/></study>"
    )
    examples = Path(__file__).parents[2] / "examples/python"
    plugins = [examples / "sedan.py", examples / "braking.py", folder / "weak.py"]
    return ecoplatoon.run(folder / "a.study", folder / "results", plugins=plugins).runs


def test_a_class_may_limit_its_type_and_offer_a_choice_of_fuels(by_type):
    # 100 J a metre are 10 MJ in 100 km.
    assert by_type["diesel_l_per_100km"][2] == pytest.approx(10)
    assert by_type["metric.strongest"][2] == pytest.approx(0.2)


def test_the_example_is_the_built_in_sedan(by_type):
    assert by_type["energy_kj"][0] == pytest.approx(by_type["energy_kj"][1], abs=2e-6)
    assert list(by_type["energy_unit"][:2]) == ["g", "g"]
    assert 0 < by_type["metric.hard-braking"][0] < 4 * 120
