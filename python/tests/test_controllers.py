"""Classes as controllers, in the built product."""

import json
import platform
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
import scipy.io

import ecoplatoon
from ecoplatoon import _pack, _product

pytestmark = pytest.mark.filterwarnings("ignore::ecoplatoon.EcoPlatoonWarning")

TWIN = '''
import os
import numpy as np
from ecoplatoon import *

class Twin(Controller):
    """%of the OVM <&>."""
    own_gain = Number(0.1, 0, 5, unit="%")
    beta = Number(0.5, 0, 5, tuned=False)
    count = Integer(1, 0, 9)
    loud = Flag(False, advanced=True)
    style = Choice("calm", "wild")
    note = Text("none")
    top = File()
    period = Number(0.25, 0, 5, label="Update period", whole_steps=True, tuned=False)
    wanted = Signal("\\u7c73/s")
    rare = Signal()
    uses_data = True

    def __init__(self):
        self.alpha = self.own_gain

    def start(self):
        self.half = float(self.top.read_text()) / 2
        print(repr((self.count, self.loud, self.style, self.note, len(self.run.data))))
        os.write(1, b"below Python\\n")

    def step(self, now):
        from helpers.curve import share
        self.wanted = self.half * (1 - np.cos(np.pi * share(now.gaps[self.run.cavs])))
        if now.time == 0:
            self.rare = -np.inf
        speeds = now.speeds[self.run.cavs]
        ahead = now.speeds_ahead[self.run.cavs]
        return self.alpha * (self.wanted - speeds) + self.beta * (ahead - speeds)

if __name__ == "__main__":
    raise RuntimeError("this is for training")
'''


@pytest.fixture
def twin():
    Path("helpers").mkdir()
    Path("helpers/curve.py").write_text("def share(gaps): return ((gaps - 5) / 30).clip(0, 1)")
    Path("top é.txt").write_text("30")
    Path("my twin.py").write_text(TWIN)
    return Path("my twin.py")


def test_a_class_drives_like_its_java_twin_also_from_the_copies(study, twin):
    file = study(
        "<controller label='=巡航' type='twin' ownGain='0.8' top='top é.txt'/>"
        "<controller label='local' type='twin' ownGain='0.8' top='top é.txt' scope='local'/>"
        "<controller type='ovm-cruise' alpha='0.8' beta='0.5'/>"
    )
    given = {"plugins": twin, "values": {"=巡航.note": "a=b + 5% é", "=巡航.loud": True}}
    with pytest.warns(ecoplatoon.EcoPlatoonWarning, match="rounds local.period from 0.25 to 0.3"):
        result = ecoplatoon.run(file, "results", **given)
    assert list(result.runs["controller"]) == ["=巡航", "local", "ovm-cruise"]
    assert result.runs["energy_kj"] == pytest.approx([result.runs["energy_kj"][2]] * 3, abs=2e-6)
    assert result.log().count("(1, True, 'calm', 'a=b + 5% é', 1000)\n") == 1
    assert result.log(1, "local").count("(1, False, 'calm', 'none', 1000)\n") == 2
    assert result.software == [f"NumPy {np.__version__}", f"Python {platform.python_version()}"]
    assert "below Python" in result.log() and result.log(1, "ovm-cruise") == ""

    ecoplatoon.run(file, "results", **given, options=["--resume"])
    Path("helpers/curve.py").write_text("def share(gaps): return gaps * 0")
    with pytest.raises(ecoplatoon.EcoPlatoonError, match="python.my_twin has changed"):
        ecoplatoon.run(file, "results", **given, options=["--resume"])

    for original in (twin, Path("helpers/curve.py"), Path("top é.txt")):
        original.unlink()
    with pytest.raises(ecoplatoon.EcoPlatoonError, match="If you trust it"):
        ecoplatoon.load("results").trajectory()
    run = ecoplatoon.load("results", trusted=True).trajectory(1, "local")
    wanted = 15 * (1 - np.cos(np.pi * (run["cav2_gap_m"] - 5) / 30))
    # The signal comes from the measured gap, which is up to 0.1 m off.
    assert run["cav2_signal_wanted"][:-1] == pytest.approx(wanted[:-1], abs=0.16)
    assert run["cav2_signal_rare"][0] == -np.inf and np.isnan(run["cav2_signal_rare"][1:]).all()

    # Both scopes drive alike, so the central one's MAT file must have the local one's signals.
    copies = "--plugins=results/used-plugins"
    _product.call(["trajectory", "results", copies, "--controller==巡航", "--out=a.mat"])
    *_, stored = scipy.io.loadmat("a.mat", simplify_cells=True).values()
    assert (stored["controller"], stored["signals"]["wanted"]["unit"]) == ("=巡航", "米/s")
    for name in ("wanted", "rare"):
        np.testing.assert_equal(stored["signals"][name]["values"][:, 2], run[f"cav2_signal_{name}"])


def test_declarations_reach_list_validation_and_tuning(study, twin):
    listed = json.loads(_product.call(["list", "--json", f"--plugins={twin}"]).stdout)
    (entry,) = [each for each in listed if each["id"] == "twin"]
    assert (entry["name"], entry["parameters"][0]["unit"]) == ("%of the OVM <&>", "%")
    kinds = ["number", "number", "integer", "flag", "choice", "text", "file"]
    assert [each["type"] for each in entry["parameters"][:7]] == kinds

    for attributes, cause in [("ownGain='9'", "from 0 to 5"), ("", "top names no file")]:
        with pytest.raises(ecoplatoon.EcoPlatoonError, match=cause):
            ecoplatoon.run(study(f"<controller type='twin' {attributes}/>"), "out", plugins=twin)

    file = study("<controller type='twin' top='top é.txt'/>")
    tuning = ["--evaluations=4", "--training-cases=1", "--out=tuned"]
    said = _product.call(["tune", file, f"--plugins={twin}", *tuning]).stdout
    assert "ownGain" in said and "beta" not in said and "imeout" not in said


def test_a_parameter_declares_its_facts(twin, monkeypatch):
    monkeypatch.setattr(sys, "path", sys.path.copy())
    declared = _pack.plugin_xml(twin.resolve()).decode()
    assert 'label="Update period"' in declared and declared.count('advanced="True"') == 1
    # A stored result's copy is compared with this text, so a class without wishes must get none.
    assert 'usesData="True" usesPreview="False">' in declared


def test_weights_that_changed_stop_a_merge_and_a_resume(study):
    Path("net.py").write_text(
        "from ecoplatoon import Controller\n"
        "class Net(Controller):\n"
        "    def start(self): self.weight = float(open('weights').read())\n"
        "    def step(self, now): return [self.weight] * 2\n"
    )
    file = study("<controller type='net'/><sweep parameter='seed' values='1 2'/>")
    for shard, weight in [(1, "-0.1"), (2, "-0.2")]:
        Path("weights").write_text(weight)
        _product.call(["run", file, "--plugins=net.py", f"--shard={shard}/2", f"--out=s/{shard}"])
    with pytest.raises(ecoplatoon.EcoPlatoonError, match="cannot be merged.* 1 of 2 shards"):
        _product.call(["merge", "s", "--plugins=net.py", "--out=merged"])
    with pytest.warns(ecoplatoon.EcoPlatoonWarning, match="UNCHECKED"):
        _product.call(["merge", "s", "--out=merged"])

    manifest = Path("s/1/result.json")
    manifest.write_text(manifest.read_text().replace('"complete": true', '"complete": false'))
    with pytest.raises(ecoplatoon.EcoPlatoonError, match="now give other results"):
        _product.call(["run", "s/1", "--resume", "--plugins=net.py"])


def test_each_fault_fails_its_own_run_with_its_place(study):
    steps = {
        "Divides": ("return 1 / 0", "faults.py:4: ZeroDivisionError"),
        "Exits": ("sys.exit(0)", "faults.py:6: it calls sys.exit(0)"),
        "Short": ("return [1]", "one finite number for each CAV, and this platoon has 2"),
        "Vague": ("return [0, float('nan')]", "returned [0.0, nan] at 0 s"),
        "Spells": ("return ['0', '1']", "returned ['0', '1'] (not all real numbers) at 0 s"),
        "Looks": ("return now.road", "faults.py:14: This measurement has no road. Give the class"),
        "Dies": ("os._exit(0)", "ended with exit code 0"),
        "Hangs": ("time.sleep(600)", "Hangs did not return within 4 s"),
        "Passes": ("return None", ""),
    }
    Path("faults.py").write_text(
        "import os, sys, time\nfrom ecoplatoon import Controller\n"
        + "".join(
            f"class {name}(Controller):\n    def step(self, now): {body}\n"
            for name, (body, _) in steps.items()
        )
    )
    file = study("".join(f"<controller type='{name.lower()}'/>" for name in steps))
    with pytest.warns(ecoplatoon.EcoPlatoonWarning, match="9 of 9 runs"):
        result = ecoplatoon.run(file, "results", plugins="faults.py", options=["--timeout=4"])
    for message, (_, cause) in zip(result.runs["message"], steps.values(), strict=True):
        assert cause in message
    assert list(result.runs["status"]) == ["failed"] * 8 + ["ok"]
    assert result.runs["fallback_steps"][-1] == 200
    assert 'File "faults.py", line 4, in step' in result.log(1, "divides")


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        ("x = (", "bad.py:1: SyntaxError"),
        ("\nimport absent", "bad.py:2: ModuleNotFoundError: No module named 'absent'"),
        ("raise SystemExit", "bad.py:1: it calls sys.exit"),
        ("import ecoplatoon as e\ne.Number(3, 0, 1)", "bad.py:2: ValueError: the default 3"),
        (
            "import ecoplatoon as e\nclass Bad(e.Controller): uses_signals = 'no'; step = print",
            "bad.py:2: Bad: its uses_signals must be True, False or a Flag",
        ),
    ],
)
def test_packing_ends_with_the_cause_of_a_fault(source, cause):
    Path("bad.py").write_text(source)
    pack = [sys.executable, "-c", "import ecoplatoon._pack as pack; pack.main()"]
    files = [Path("bad.py").resolve(), "bad", Path("bad.jar").resolve()]
    done = subprocess.run([*pack, *files], capture_output=True, text=True, check=False)
    assert done.returncode == 1 and done.stderr.splitlines()[-1].startswith(cause)


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        ("print('hello')", "it defines no class that extends"),
        ("import time\ntime.sleep(600)", "importing it took more than 2 s"),
    ],
)
def test_a_file_that_cannot_be_loaded_says_why(source, cause):
    Path("bad.py").write_text(source)
    done = _product.call(["check-plugin", "bad.py", "--timeout=2"])
    assert done.returncode == 1 and f"bad.py cannot be loaded: {cause}" in done.stdout


def test_the_example_policy_drives_like_the_example_cruise_control(examples, monkeypatch):
    monkeypatch.syspath_prepend(examples / "python")
    from cruise import Cruise
    from policy import Policy

    np.save("weights.npy", [0.2, 0.5, 0])
    policy, cruise = Policy(weights=Path("weights.npy")), Cruise()
    policy.run = cruise.run = ecoplatoon.Run(0.1, "chch")
    policy.start()
    for numbers in np.random.default_rng(1).uniform(0, 30, (20, 12)):
        now = ecoplatoon.Measurement(policy.run, numbers)
        assert policy.step(now) == pytest.approx(cruise.step(now))


def test_a_class_works_outside_the_product(examples, monkeypatch):
    monkeypatch.syspath_prepend(examples / "python")
    from cruise import Cruise

    controller = Cruise(headway=1)
    controller.run = ecoplatoon.Run(0.1, "hc")
    now = ecoplatoon.Measurement(controller.run, [0, 9, 11, 10, 30, 17, 0])
    assert controller.step(now) == pytest.approx([0.2 * (17 - 2 - 10) + 0.5 * (11 - 10)])
    with pytest.raises(TypeError, match="headwy"):
        Cruise(headwy=1)
