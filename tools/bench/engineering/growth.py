"""Times a bent bracket of linear elements, with its coordinates, at two sizes. Prints Markdown."""

from __future__ import annotations

import sys
from functools import partial

from scipy.io import loadmat

from .stored import store
from .timing import by_the_program, medians, parser_for, print_head, print_row
from .with_getfem.solids import plain_bracket

SIZES = (1, 10)


def main() -> int:
    options = parser_for(__doc__).parse_args()
    files = [options.folder / "getfem" / f"plain-bracket-{size}.mat" for size in SIZES]
    for size, file in zip(SIZES, files):
        if not file.exists():
            store(plain_bracket(size), file)
    solves = medians(options, *(partial(by_the_program, options, file, "--aux", f"coordinates={file}:xyz")
                                for file in files))
    print_head(options, ("unknowns", "what ran", "steps", "error", "seconds", "µs for an unknown", "peak MB"))
    for file, solve in zip(files, solves):
        unknowns = len(loadmat(file, variable_names=["f"], spmatrix=True)["f"])
        print_row(f"{unknowns:,}", solve.method, str(solve.steps), f"{solve.error:.0e}", f"{solve.seconds:.3g}",
                  f"{1e6 * solve.seconds / unknowns:.2f}", f"{solve.megabytes:.0f}")
    return 0 if all(solve.is_right for solve in solves) else 1


if __name__ == "__main__":
    sys.exit(main())
