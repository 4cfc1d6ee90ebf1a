"""`python -m golden [BUILDER ...]` writes the workbooks, with their computed values."""

import sys

from golden.kit import FOLDER, builders

for name, build in builders().items():
    if name in sys.argv[1:] or not sys.argv[1:]:
        book = build()
        path = FOLDER / f"{book.name}.xlsx"
        scratch = path.with_suffix(".tmp")
        scratch.write_bytes(book.to_bytes())
        scratch.replace(path)
        print(f"{path.name}: {len(book.sheets)} cases")
