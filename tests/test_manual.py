"""Every example in the README and the manual runs, page by page and in order."""

import re

import pytest

from samples import ROOT

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
LONG = ("documents", "fitting", "other-programs", "recipes")


@pytest.mark.parametrize(
    "page",
    [pytest.param(x, marks=[pytest.mark.slow] * (x.stem in LONG)) for x in PAGES],
    ids=lambda page: page.stem,
)
def test_the_examples_run(page, run_examples):
    run_examples(page)
    text = page.read_text(encoding="utf-8")
    for link in re.findall(r"\]\((?!http)([^)#]+)", text):
        assert (page.parent / link).exists()
