"""A Tree-sitter grammar that reads PowerShell as PowerShell does."""

from importlib.resources import files

from ._binding import language

__all__ = ["HIGHLIGHTS_QUERY", "INJECTIONS_QUERY", "LOCALS_QUERY", "TAGS_QUERY", "language"]


def _read_query(name: str) -> str:
    return (files(__name__) / "queries" / f"{name}.scm").read_text(encoding="utf-8")


HIGHLIGHTS_QUERY: str = _read_query("highlights")
INJECTIONS_QUERY: str = _read_query("injections")
LOCALS_QUERY: str = _read_query("locals")
TAGS_QUERY: str = _read_query("tags")
