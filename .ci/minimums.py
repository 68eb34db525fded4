"""Print what a user installs, one requirement a line, each pinned to the minimum that pyproject.toml declares."""

import sys
import tomllib
from pathlib import Path

EXTRAS = ("pdf", "site")


def pinned(requirement: str) -> str:
    versions, semicolon, marker = requirement.partition(";")
    if ">=" not in versions:
        sys.exit(f"pyproject.toml: {requirement} declares no minimum version")
    return versions.replace(">=", "==") + semicolon + marker


if __name__ == "__main__":
    project = tomllib.loads((Path(__file__).parent.parent / "pyproject.toml").read_text("utf-8"))["project"]
    extras = (requirement for extra in EXTRAS for requirement in project["optional-dependencies"][extra])
    print(*map(pinned, (*project["dependencies"], *extras)), sep="\n")
