"""The program's entry."""

import atexit
import os
import sys
from contextlib import suppress


def run() -> None:
    """Leaves without taking the interpreter apart, since freeing a model object by object takes long."""
    codes: list[int] = []

    # The first to be registered is the last to run.
    @atexit.register
    def leave() -> None:
        for code in codes:
            with suppress(OSError, ValueError):
                sys.stdout.flush()
                sys.stderr.flush()
                os._exit(code)

    if models := [own for own in sys.argv[1:] if own.lower().endswith((".ifc", ".ifczip"))]:
        from teplolint.adapters.isolation.spawn import launch_ahead

        launch_ahead(is_for_one_model=len(models) == 1)
    from teplolint.cli import main

    try:
        main(prog_name="teplolint")
    except SystemExit as leaving:
        codes += [leaving.code] if isinstance(leaving.code, int) else []
        raise


if __name__ == "__main__":
    run()
