import json
import re
from pathlib import Path

import matplotlib
import pytest

ROOT = Path(__file__).parents[3]
matplotlib.use("Agg")


def blocks_of(page):
    return re.findall(r"^```python\n(.*?)\n```", (ROOT / page).read_text("utf-8"), re.M | re.S)


@pytest.mark.filterwarnings("ignore:.*non-GUI backend")
@pytest.mark.parametrize("page", ["docs/python-matlab.md", "apps/python/README.md"])
def test_the_code_of_a_page_runs_and_its_assertions_hold(page):
    program = "\n".join(blocks_of(page))
    assert "assert" in program
    exec(program, {})


def test_the_manual_starts_with_the_notebook():
    cells = json.loads((ROOT / "apps/python/recall.ipynb").read_text("utf-8"))["cells"]
    code = ["".join(cell["source"]) for cell in cells if cell["cell_type"] == "code"]
    assert blocks_of("docs/python-matlab.md")[: len(code)] == code
