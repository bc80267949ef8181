"""The environment against Gymnasium's rules, and against the same policy as a controller."""

import contextlib
import copy
import pickle
from pathlib import Path

import gymnasium
import numpy as np
import pytest
from gymnasium.utils.env_checker import check_env

import ecoplatoon
from ecoplatoon.gym import PlatoonEnv, TripEnv

pytestmark = pytest.mark.filterwarnings("ignore::ecoplatoon.EcoPlatoonWarning")

ACC = "<controller type='acc'/>"

# It follows closely, so that the guard acts, and it uses every part of an observation.
POLICY = """
import numpy as np
from ecoplatoon import Controller

def act(seen):
    ahead, speeds, gaps, last = seen[[0, 2]], seen[[1, 3]], seen[[5, 7]], seen[9:11]
    soon = seen[11:].mean() - seen[0] if len(seen) > 11 else 0
    return 0.3 * (gaps - 1 - 0.5 * speeds) + 0.6 * (ahead - speeds) + 0.1 * last + 0.2 * soon

class Policy(Controller):
    uses_preview = True

    def step(self, now):
        return act(now.observation)
"""


def drive(env, policy, **options):
    observation, _ = env.reset(options=options)
    rewards = []
    while True:
        observation, reward, terminated, truncated, info = env.step(policy(observation))
        rewards.append(reward)
        if terminated or truncated:
            return rewards, terminated, info


# Actions are in m/s², and Gymnasium would rather have them from -1 to 1.
@pytest.mark.filterwarnings("ignore:.*symmetric and normalized", "error:.*WARN(?!.*symmetric)")
def test_it_passes_gymnasiums_check(examples):
    with gymnasium.make("EcoPlatoon-v0", study=examples / "benchmark.study") as env:
        assert len(env.unwrapped.cases) == 60
        check_env(env.unwrapped)


def test_a_policy_gets_the_figures_that_it_gets_as_a_controller(study):
    Path("policy.py").write_text(POLICY)
    policy = {}
    exec(POLICY, policy)
    file = study(
        "<controller type='policy'/><measure from='5' followers='2-4'/><sweep name='condition'>"
        "<variant label='plain'/>"
        "<variant label='rough' set='platoon.actuatorLag=0.3 measurementDelay=0.2 dropouts=0.1"
        " humans.accelerationNoise=0.2 messageLoss=0.9 previewError=1'/>"
        "<variant label='fuel' set='energy.model=vt-cpem'/></sweep>",
        "noise='0.3' preview='3'",
        "duration='60'",
    )
    runs = ecoplatoon.run(file, "results", plugins="policy.py").runs
    assert runs["guard_steps"].min() > 0 and len(set(runs["energy_kj"])) == 3
    with PlatoonEnv(file, plugins="policy.py", use_preview=True) as env:
        assert env.observation_space.shape == (11 + 30,)
        for case in (3, 1, 2):
            rewards, _, info = drive(env, policy["act"], case=case)
            np.testing.assert_equal(info["run"], {k: v[case - 1] for k, v in runs.items()})
            assert -sum(rewards) == pytest.approx(info["run"]["energy_kj"], abs=1e-6)
            assert len(rewards) == 600


def test_a_collision_terminates_misuse_is_refused_and_fresh_seeds_repeat(study):
    file = study(ACC + "<guard enabled='false'/>")
    with PlatoonEnv(file, fresh_seeds=True, reward=lambda info: 7) as env:
        with pytest.raises(gymnasium.error.ResetNeeded):
            env.step([0, 0])
        rewards, terminated, info = drive(env, lambda _: np.float32([4, 4]))
        assert terminated and info["run"]["status"] == "collision" and info["gaps"][0] <= 0
        assert set(rewards) == {7}
        with pytest.raises(gymnasium.error.ResetNeeded):
            env.step([0, 0])
        env.reset()
        for action in ([0], [0, np.nan], ["0", "1"], [True, 0.5]):
            with pytest.raises(ValueError, match="2 finite numbers"):
                env.step(action)
        for options in ({"case": 2}, {"cas": 1}, {"seed": -1}):
            with pytest.raises(ecoplatoon.EcoPlatoonError):
                env.reset(options=options)
        assert env.step([-9, 1])[4]["accelerations"][[0, 2]] == pytest.approx([-5, 1])
        first, second, again = (env.reset(seed=seed)[0].tolist() for seed in (1, 2, 1))
        assert first == again != second
    with pytest.raises(ecoplatoon.EcoPlatoonError, match="closed"):
        env.reset()


def test_bad_studies_and_unlike_cases_are_named(study):
    with pytest.raises(ecoplatoon.EcoPlatoonError, match='a.study:1: .*"nois"'):
        PlatoonEnv(study(ACC, "nois='1'"))
    file = study(
        "<controller type='acc' scope='local'/><sweep name='kind'><variant label='one' set='platoon.cavShare=0.25'/>"
        "<variant label='all' set='platoon.cavShare=1'/>"
        "<variant label='open' set='platoon.cutIns=1'/></sweep>"
    )
    with PlatoonEnv(file) as env:
        for case, cure in [(2, "cases="), (3, "Use TripEnv")]:
            with pytest.raises(ecoplatoon.EcoPlatoonError, match=cure):
                env.reset(options={"case": case})
    with PlatoonEnv(file, cases=[2]) as env:
        assert env.action_space.shape == (4,)


def cruise(seen):
    return 0.5 * (12 - seen[0])


def ends(env, action):
    """What each further step returns."""
    steps = [env.step(action)]
    while not any(steps[-1][2:4]):
        steps.append(env.step(action))
    return steps


@pytest.mark.parametrize("kind", [PlatoonEnv, TripEnv])
def test_a_copy_goes_on_as_the_original_does(study, kind, tmp_path, monkeypatch):
    file = Path(study(ACC, leader="duration='3'")).absolute()
    with pytest.raises(ValueError, match="render_mode must be None"):
        kind(file, render_mode="human")
    others = {"others": cruise} if kind is TripEnv else {}
    with kind(file.name, fresh_seeds=True, render_mode=None, **others) as env:
        monkeypatch.chdir(tmp_path)
        action = np.full(env.action_space.shape, 0.5)
        with copy.deepcopy(env) as early:
            np.testing.assert_equal(early.reset(seed=4), env.reset(seed=4))
        for command in (-1, 1, -2):
            env.step(command * action)
        saved, power = pickle.dumps(env), env.run.types[0].power(10, 1)
        with pickle.loads(saved) as late:
            assert late.run.types[0].power(10, 1) == power
            np.testing.assert_equal(ends(late, action), ends(env, action))
            np.testing.assert_equal(late.reset(), env.reset())
    file.write_text(file.read_text().replace("noise='0.1'", "noise='0.2'"))
    with pytest.raises(ecoplatoon.EcoPlatoonError, match="have changed"):
        pickle.loads(saved)


@pytest.mark.parametrize(
    ("name", "mode", "settings"),
    [("EcoPlatoon-v0", "async", {"context": "spawn"}), ("EcoPlatoonTrip-v0", "sync", {})],
)
def test_a_vector_takes_labels_that_mix_numbers_and_words(study, name, mode, settings):
    file = study(
        ACC
        + "<sweep name='kind'><variant label='1'/><variant label='-calm' set='noise=0'/></sweep>"
        "<sweep parameter='dropouts' values='0.1'/>",
        leader="duration='1'",
    )
    envs = gymnasium.make_vec(name, 2, mode, settings, study=file, render_mode=None)
    with contextlib.closing(envs):
        # With these seeds, the first draws the number and the second the word.
        assert envs.reset(seed=[1, 0])[1]["case"].tolist() == [1, 2]
        over = [False]
        while not all(over):
            *_, over, infos = envs.step(np.zeros(envs.action_space.shape))
        if "run" in infos:
            kinds, dropouts = infos["run"]["kind"].tolist(), infos["run"]["dropouts"].tolist()
        else:
            rows = envs.call("finish")
            kinds, dropouts = ([row[each] for row in rows] for each in ("kind", "dropouts"))
        assert (kinds, dropouts) == (["1", "-calm"], [0.1, 0.1])
