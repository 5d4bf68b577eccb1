"""Times a whole check beside a process that only opens the same IFC file: python run.py benchmark MODEL..."""

import statistics
import subprocess
import sys
import time
from pathlib import Path

ROUNDS = 3


def seconds(command, accepted):
    start = time.perf_counter()
    finished = subprocess.run([sys.executable, *command], capture_output=True, check=False)
    if finished.returncode not in accepted:
        sys.exit(finished.stderr.decode(errors="replace"))
    return time.perf_counter() - start


def compare(model):
    opening = ["-c", "import sys, ifcopenshell; ifcopenshell.open(sys.argv[1])", model]
    checking = ["-m", "teplolint", "check", model, "--city", "Москва", "--use", "office", "--format", "json"]
    # Taking turns spreads any other load on the machine over both.
    rounds = [(seconds(opening, (0,)), seconds(checking, (0, 1, 3))) for _ in range(ROUNDS)]
    opened, checked = (statistics.median(times) for times in zip(*rounds, strict=True))
    print(f"{Path(model).name}: open {opened:.2f} s, check {checked:.2f} s, ratio {checked / opened:.1f}")


if __name__ == "__main__":
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    for argument in sys.argv[1:]:
        compare(argument)
