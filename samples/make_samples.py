"""Writes the sample models: python samples/make_samples.py [FOLDER]"""

import sys
from pathlib import Path

from generator.buildings import write_samples

if __name__ == "__main__":
    write_samples(Path(sys.argv[1]) if len(sys.argv) > 1 else Path(__file__).parent)
