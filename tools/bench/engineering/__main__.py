"""Times `solve` with no flags against PARDISO, from K and f alone to a true error of 1e-6 in each physical field.

Both have the same threads, and each solve is a process of its own. Our `mumps` in double precision is timed too.
Prints Markdown, and exits with 1 if a system is not solved.
"""

from __future__ import annotations

import sys
from functools import partial
from statistics import geometric_mean

from scipy.io import loadmat

from .stored import PACKAGES, kinds_of, stored_system
from .timing import COMPARISON, by_the_program, compared, fastest_pardiso, medians, parser_for, print_head, print_row

MUMPS = ("--preconditioner", "mumps:precision=double", "--scale", "on")


def main() -> int:
    parser = parser_for(__doc__)
    parser.add_argument("package", choices=PACKAGES, help="that assembles the systems")
    parser.add_argument("--only", nargs="+", help="the kinds to run")
    parser.add_argument("--size", type=float, default=1, help="multiplies the unknowns of each kind")
    options = parser.parse_args()
    kinds = kinds_of(options.package)
    wanted = options.only or list(kinds)
    if options.size <= 0 or not kinds.keys() >= set(wanted):
        parser.error(f"--size must be positive, and the kinds are {', '.join(kinds)}")

    print_head(options, ("system", "unknowns", *COMPARISON, "share of `mumps`'s time"))
    speeds, shares = [], []
    for kind in wanted:
        file = stored_system(options.folder, options.package, kind, options.size)
        solve = partial(by_the_program, options, file)
        ours, theirs, mumps = medians(options, solve, fastest_pardiso(options, file), partial(solve, *MUMPS))
        if ours.is_right and theirs.is_right:
            speeds.append(theirs.seconds / ours.seconds)
            shares.append(ours.megabytes / theirs.megabytes)
        print_row(kinds[kind][0], f"{len(loadmat(file, variable_names=['f'], spmatrix=True)['f']):,}",
                  *compared(ours, theirs), f"{ours.seconds / mumps.seconds:.2f}" if mumps.is_right else "it fails")
    if speeds:
        print_row(f"geometric mean of {len(speeds)}", *5 * [""], f"**{geometric_mean(speeds):.2f}**",
                  f"{geometric_mean(shares):.2f} of PARDISO's", "")
    return 0 if len(speeds) == len(wanted) else 1


if __name__ == "__main__":
    sys.exit(main())
