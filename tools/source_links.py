"""Links the top-level source folders into one folder named teplolint, which Python, editors and linters can follow.

The checkout keeps checker/, adapters/ and the rest side by side, while the code imports them as teplolint.checker and so
on. An editable install bridges that with an import hook, which no static tool runs.
"""

import os
import sys
from pathlib import Path

SUBPACKAGES = ("adapters", "checker", "common", "reports", "ruleset")


def link_package(checkout: Path, folder: Path) -> None:
    """Make `folder`/teplolint a package of links to the checkout's source. Links that are right already are kept."""
    sources = [*(checkout / "app").iterdir(), *(checkout / name for name in SUBPACKAGES)]
    targets = {source.name: source for source in sources if source.exists() and source.name != "__pycache__"}
    package = folder / "teplolint"
    package.mkdir(parents=True, exist_ok=True)
    for link in package.iterdir():
        is_right = link.name in targets and link.exists() and link.samefile(targets[link.name])
        if not is_right and link.name != "__pycache__":
            link.unlink()
    for name, target in targets.items():
        if not (package / name).exists():
            _link(package / name, target)


def _link(link: Path, target: Path) -> None:
    if sys.platform != "win32":
        link.symlink_to(target)
    elif target.is_dir():
        # A symbolic link needs a privilege on Windows; a junction and a hard link do not.
        import _winapi

        _winapi.CreateJunction(str(target), str(link))
    else:
        try:
            os.link(target, link)
        except OSError:
            link.write_bytes(target.read_bytes())
