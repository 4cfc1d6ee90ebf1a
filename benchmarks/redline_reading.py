"""Reading a revision request, against lxml's bare parse and walk of the same file.

python benchmarks/redline_reading.py REQUEST.docx
"""

import gc
import sys
import time
import zipfile
from collections.abc import Callable
from pathlib import Path

from lxml import etree

from nodalproof.redlines.changes import tracked_changes
from nodalproof.redlines.document import read_document

MOST_TIMES = 10
ROUNDS = 7


def parse_and_walk(path: Path) -> int:
    with zipfile.ZipFile(path) as package:
        return sum(1 for element in etree.fromstring(package.read("word/document.xml")).iter() if element.tag)


def read(path: Path) -> int:
    """From the file to each clause before and after, and the kind of each change."""
    return len(tracked_changes(read_document(path)).changes)


def seconds(work: Callable[[Path], int], path: Path) -> float:
    gc.collect()
    start = time.process_time()
    work(path)
    return time.process_time() - start


def main(path: Path) -> bool:
    rounds = [(seconds(parse_and_walk, path), seconds(read, path)) for _ in range(ROUNDS)]
    bare, ours = map(min, zip(*rounds, strict=True))
    print(f"lxml, {parse_and_walk(path):,} elements: {bare:.3f} s of CPU")
    print(f"nodalproof, {read(path):,} changes: {ours:.3f} s of CPU")
    print(f"Ratio: {ours / bare:.1f} (at most {MOST_TIMES})")
    return ours <= MOST_TIMES * bare


if __name__ == "__main__":
    sys.exit(0 if main(Path(sys.argv[1])) else 1)
