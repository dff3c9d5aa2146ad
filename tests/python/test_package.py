"""The wheel as installed: its types, its notices, the manual's examples and the plotting script."""

import ast
import doctest
import importlib.metadata
import re
import subprocess
import sys
from pathlib import Path

import pytest
from matplotlib.image import imread

import omegalab
from closed_forms import ROOT
from stubs import stubs

INSTALLED = Path(omegalab.__file__).parent
EXAMPLE = re.compile(r"^```pycon\n(.*?)^```$", re.MULTILINE | re.DOTALL)
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]


def test_the_package_comes_from_a_wheel_with_its_notices() -> None:
    assert ROOT not in INSTALLED.parents
    assert (INSTALLED / "py.typed").exists()
    wheel = importlib.metadata.distribution("omegalab")
    assert wheel.version == omegalab.__version__
    assert "-abi3-" in str(wheel.read_text("WHEEL"))
    for crate in ["pyo3", "nalgebra", "rayon"]:
        assert crate in str(wheel.read_text("licenses/THIRD-PARTY-LICENSES.txt"))


def test_the_stubs_match_the_table_of_calls() -> None:
    installed = (INSTALLED / "__init__.pyi").read_text("utf-8")
    is_current = ast.dump(ast.parse(installed)) == ast.dump(ast.parse(stubs()))
    assert is_current, "run `UPDATE_STUBS=1 tests/python/run`"


@pytest.mark.parametrize(
    "page",
    [page for page in PAGES if EXAMPLE.search(page.read_text("utf-8"))],
    ids=lambda p: p.name,
)
def test_the_manual_s_examples_print_what_it_shows(
    page: Path, tmp_path: Path, monkeypatch: pytest.MonkeyPatch
) -> None:
    (tmp_path / "tests").symlink_to(ROOT / "tests")
    monkeypatch.chdir(tmp_path)
    text = "\n".join(EXAMPLE.findall(page.read_text("utf-8")))
    examples = doctest.DocTestParser().get_doctest(text, {}, page.name, None, None)
    assert doctest.DocTestRunner().run(examples).failed == 0


def test_the_docstring_s_example_holds() -> None:
    assert doctest.testmod(omegalab) == (0, 3)


def test_the_example_draws_a_picture(tmp_path: Path) -> None:
    picture = tmp_path / "picture.png"
    subprocess.run([sys.executable, ROOT / "examples/plot.py", picture, "2"], check=True)
    assert imread(picture).std() > 0.05
