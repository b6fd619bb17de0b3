"""The manual describes today's program."""

import re
from pathlib import Path

import pytest

from scripts.upkeep import update_docs

PAGES = {page: page.read_text(encoding="utf-8") for page in update_docs.pages()}


def test_made_parts_are_current():
    """One test, so that the worked design is run once."""
    for page, text in PAGES.items():
        assert text == update_docs.refreshed(text), (
            f"{page.name}: run python -m scripts.upkeep.update_docs"
        )


def anchors(text):
    """As GitHub makes them from the headings."""
    headings = re.findall(r"(?m)^#+ (.+)", text)
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for file, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", PAGES[page]):
        target = page.parent / file if file else page
        assert target.exists(), file
        assert not anchor or anchor in anchors(target.read_text(encoding="utf-8")), (file, anchor)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_the_source_files_that_a_page_names_exist(page):
    root = Path(__file__).parents[1]
    package = root / "ductwork_cli"
    for name in re.findall(r"`([\w/]+(?:\.py|/))`", PAGES[page]):
        places = (root, package, package / "rectangular")
        assert name.startswith("build/") or any((place / name).exists() for place in places), name
