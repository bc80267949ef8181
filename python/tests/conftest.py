from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]


@pytest.fixture
def examples():
    return ROOT / "examples"


@pytest.fixture(autouse=True)
def own_folders(tmp_path, monkeypatch):
    """From a path with a blank, and without the user's installed plug-ins."""
    (tmp_path / "my work").mkdir()
    monkeypatch.chdir(tmp_path / "my work")
    monkeypatch.setenv("JAVA_OPTS", f"-Duser.home={tmp_path} -XX:TieredStopAtLevel=1")


@pytest.fixture
def study():
    def write(content, attributes="noise='0.1'", leader="duration='20'"):
        Path("a.study").write_text(
            f"<study format='1' {attributes}><leader {leader}/>"
            f"<platoon><cav/><human/><cav/><human/></platoon>{content}</study>",
            encoding="utf-8",
        )
        return "a.study"

    return write
