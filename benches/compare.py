"""Times whole processes and prints the table of docs/performance.md. Linux only.

Usage: compare.py target/release/epure [speed] [loads] [supports] [scale] [merge]
`speed` needs SymPy and Matplotlib.
"""

import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

BENCHES: Path = Path(__file__).resolve().parent
FIXTURES: Path = BENCHES.parent / "fixtures"


def run_once(command: list[str]) -> tuple[float, int]:
    """The seconds that a command takes, and its peak memory in KiB."""
    shutil.rmtree("out", ignore_errors=True)
    started = time.perf_counter()
    child = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(child.pid, 0)
    if status != 0:
        sys.exit(f"failed: {' '.join(command)}")
    return time.perf_counter() - started, usage.ru_maxrss


def report(name: str, runs: list[tuple[float, int]], count: int) -> float:
    """Prints a row of the table, and returns the median time."""
    times = sorted(run[0] for run in runs)
    median, peak = statistics.median(times), max(run[1] for run in runs)
    spread = f" ({times[0]:.3g}–{times[-1]:.3g})" if len(runs) > 1 else ""
    print(f"| {name} | {median:.3g} s{spread} | {1000 * median / count:.0f} ms | {peak / 1024:.0f} MiB |", flush=True)
    return median


def measure(name: str, command: list[str], runs: int = 1, count: int = 1) -> None:
    report(name, [run_once(command) for _ in range(runs)], count)


def speed(epure: str) -> None:
    # A single solution is brief enough to fall wholly within a slow spell of the machine, so it needs many runs.
    for count, variant, runs in ((1, "3-7", 61), (100, "all-all", 7)):
        ours = [epure, "render", str(FIXTURES / "table-5-1.yaml"), "--variant", variant]
        theirs = [sys.executable, str(BENCHES / "sympy_beam.py"), str(count), "out"]
        # In turns, so that a machine whose speed drifts treats both alike.
        turns = [(run_once(ours), run_once(theirs)) for _ in range(runs)]
        own = report(f"epure, {count} of table 5.1", [turn[0] for turn in turns], count)
        other = report(f"SymPy, {count} of table 5.1", [turn[1] for turn in turns], count)
        print(f"| ratio | {other / own:.1f}× | | |")


def loads(epure: str) -> None:
    for count in (20, 200):
        forces = "".join(f"  - {{force: {3 + at % 7} kN, at: {(at + 0.5) * 20 / count} m}}\n" for at in range(count))
        supports = "supports: [{type: pin, at: 0}, {type: roller, at: 20 m}]"
        Path("loads.yaml").write_text(f"kind: beam\nlength: 20 m\n{supports}\nEI: 9e5 kN*m^2\nloads:\n{forces}")
        measure(f"a beam with {count} loads", [epure, "render", "loads.yaml"], 3)


def supports(epure: str) -> None:
    for count in (20, 200):
        rollers = "".join(f"  - {{type: roller, at: {2 * at} m}}\n" for at in range(1, count))
        forces = "".join(f"  - {{force: {3 + at % 7} kN, at: {2 * at + 1} m}}\n" for at in range(count - 1))
        head = f"kind: beam\nlength: {2 * (count - 1)} m\nEI: 9e3 kN*m^2\n"
        Path("supports.yaml").write_text(f"{head}supports:\n  - {{type: pin, at: 0}}\n{rollers}loads:\n{forces}")
        measure(f"a beam on {count} supports", [epure, "render", "supports.yaml"], 3)


def long_table(count: int) -> str:
    """Table 5.1 with `count` different rows."""
    head, *rows = (FIXTURES / "table-5-1.csv").read_text().splitlines()
    body = (f"{at},{5 + at / 1000:.3f},{rows[at % len(rows)].split(',', 2)[2]}" for at in range(count))
    Path("table-5-1.csv").write_text("\n".join([head, *body]))
    return str(shutil.copy(FIXTURES / "table-5-1.yaml", "."))


def scale(epure: str) -> None:
    for count in (1_000, 10_000):
        measure(f"{count} variants", [epure, "render", long_table(count)], count=count)


def merge(epure: str) -> None:
    for doc, count in (("solution", 100), ("solution", 1_000), ("handout", 1_000)):
        command = [epure, "render", long_table(count), "--merge", "--doc", doc]
        measure(f"{count} {doc}s merged", command, count=count)


def main() -> None:
    parts: dict[str, Callable[[str], None]] = {part.__name__: part for part in (speed, loads, supports, scale, merge)}
    epure = str(Path(sys.argv[1]).resolve())
    print("| Run | Time | Each | Peak memory |\n|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        for name in sys.argv[2:] or parts:
            parts[name](epure)


if __name__ == "__main__":
    main()
