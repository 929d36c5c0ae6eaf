"""Python exits while other threads are inside the compiled module."""

import subprocess
import sys

import pytest

# At this shift the solve would go on for days.
PRELUDE = """
import os, sys, threading, time, saddlebench
begun = threading.Event()
problem = saddlebench.generate("stokes", s=100)
solver = saddlebench.Solver(problem, preconditioner="ss", alpha=1e9, inner="cg", method="stationary",
                            max_iterations=2**30, tolerance=1e-300)

class SlowToGo:
    # Keeps Python in its shutdown until the other thread has asked for the GIL.
    def __del__(self, sleep=time.sleep):
        sleep(0.2)

def in_the_background(work):
    def repeat():
        while True:
            begun.set()
            work()
    threading.Thread(target=repeat, daemon=True).start()
    begun.wait()
    time.sleep(0.1)
    sys.slow = SlowToGo()
"""


def ending_of(script):
    finished = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, timeout=120)
    return finished.returncode, finished.stdout, finished.stderr


@pytest.mark.parametrize(
    "work",
    [
        "solver.solve()",
        "solver.solve(callback=lambda step: step.x)",
        "solver.solve(callback=lambda step: time.sleep(0.01))",
        "solver.solve(callback=lambda step: threading.Event().wait())",
        "solver.update(problem.K)",
        "solver.preconditioner() @ problem.f",
        "saddlebench.solve(problem, preconditioner='lu')",
        "saddlebench.generate('cavity', grid=64)",
        "saddlebench.set_threads(2)",
    ],
)
def test_a_daemon_thread_leaves_the_exit_status_alone(work):
    assert ending_of(f"{PRELUDE}\nin_the_background(lambda: {work})\nsys.exit(7)") == (7, "", "")


def test_an_exit_handler_may_still_solve():
    handler = "import atexit\natexit.register(lambda: print(saddlebench.solve(problem, callback=id).status))"
    assert ending_of(f"{handler}\n{PRELUDE}\nin_the_background(solver.solve)") == (0, "converged\n", "")


def test_a_forked_child_does_not_wait_for_its_parents_solve():
    status, printed, _ = ending_of(f"""{PRELUDE}
in_the_background(solver.solve)
if os.fork() == 0:
    sys.exit(7)
print(os.waitstatus_to_exitcode(os.wait()[1]))
""")
    assert (status, printed) == (0, "7\n")
