import ast
import re

from freecad_iso286.cli.main import COMMANDS
from freecad_iso286.paths import ADDON, PACKAGE

PAGES = {path: path.read_text(encoding="utf-8") for path in (ADDON / "README.md", *(ADDON / "docs").glob("*.md"))}


def anchors(text):
    return {re.sub(r"[^\w -]", "", title).lower().replace(" ", "-") for title in re.findall(r"(?m)^#+ (.*)", text)}


def test_links_and_pictures_lead_somewhere():
    used = set()
    for page, text in PAGES.items():
        for target, anchor in re.findall(r"\]\(([^)#]*)(?:#([^)]*))?\)", text):
            path = (page.parent / target).resolve() if target else page
            assert path.is_file(), f"{page.name}: {target}"
            assert not anchor or anchor in anchors(PAGES[path]), f"{page.name}: {target}#{anchor}"
            used.add(path)
    assert set((ADDON / "docs").rglob("*.*")) <= used


def test_every_subcommand_is_listed():
    page = PAGES[ADDON / "docs" / "command-line.md"]
    assert [name for name in COMMANDS if not re.search(rf"`{name}\b", page)] == []


def test_every_code_of_the_drawing_check_is_listed():
    sources = (
        (PACKAGE / "document" / name).read_text(encoding="utf-8") for name in ("drawing_check.py", "misprints.py")
    )
    texts = {node.value for source in sources for node in ast.walk(ast.parse(source)) if isinstance(node, ast.Constant)}
    codes = {text for text in texts if isinstance(text, str) and re.fullmatch("[a-z]+(-[a-z]+)+", text)}
    assert codes == set(re.findall(r"(?m)^\| `([a-z-]+)`", PAGES[ADDON / "docs" / "findings.md"]))
