"""A store for what is slow to compute. Whatever goes wrong with it, the value is computed afresh."""

import hashlib
import os
import pickle
import sys
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import TypeVar

from clausula.language.resources import PACKAGE, shipped
from clausula.locale import LANGUAGES

T = TypeVar("T")
_KEPT = 40
_SEAL = hashlib.sha256().digest_size


def folder() -> Path:
    if chosen := os.environ.get("CLAUSULA_CACHE"):
        return Path(chosen)
    from platformdirs import user_cache_path

    return user_cache_path("clausula")


def cached(
    key: str,
    compute: Callable[[], T],
    code: tuple[str, ...] = ("locale", "language", "rules", "constructs", "catalogue"),
) -> T:
    """The value stored under `key` by this very version of the packages named in `code`."""
    name = hashlib.sha256(f"{_code_digest(code)} {key}".encode(errors="replace")).hexdigest()[:32]
    path = folder() / f"{name}.clausula"
    with suppress(Exception):
        stored = path.read_bytes()
        if hashlib.sha256(name.encode() + stored[_SEAL:]).digest() == stored[:_SEAL]:
            value: T = pickle.loads(stored[_SEAL:])
            with suppress(OSError):
                path.touch()  # what is in use must not be the next to go
            return value
    value = compute()
    with suppress(OSError):
        _store(path, pickle.dumps(value, pickle.HIGHEST_PROTOCOL))
    return value


def _store(path: Path, payload: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True, mode=0o700)
    draft = path.with_suffix(f".{os.getpid()}.clausula")
    draft.write_bytes(hashlib.sha256(path.stem.encode() + payload).digest() + payload)
    draft.replace(path)
    for old in sorted(path.parent.glob("*.clausula"), key=lambda file: file.stat().st_mtime)[:-_KEPT]:
        old.unlink()


@cache
def _code_digest(packages: tuple[str, ...]) -> str:
    digest = hashlib.sha256(f"{sys.version} {LANGUAGES}".encode())
    files = [file for package in packages for file in (PACKAGE / package).rglob("*.py")]
    for file in sorted([*files, *shipped("grammar").glob("*.lark")]):
        digest.update(file.read_bytes())
    return digest.hexdigest()
