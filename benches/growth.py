"""Times each kind that takes a list at a usual size, at ten times that, and at its limit. Linux only.

Usage: growth.py target/release/epure [WORD...], where a word picks the jobs whose names hold it.
It needs poppler's pdfinfo.
"""

import json
import math
import os
import re
import subprocess
import sys
import tempfile
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from compare import run_once

Task = dict[str, object]

STEEL: Task = {"E": "200 GPa"}
RUNS: int = 3


def metres(value: float) -> str:
    return f"{value:.6g} m"


def force(at: int) -> str:
    return f"{3 + at % 7} kN"


def supports(places: list[float]) -> list[Task]:
    return [{"type": "roller" if at else "pin", "at": metres(place)} for at, place in enumerate(places)]


def forces(count: int, length: float) -> list[Task]:
    return [{"force": force(at), "at": metres((at + 0.5) * length / count)} for at in range(count)]


def spans(count: int) -> Task:
    """Of a beam on `count` supports, two metres apart."""
    return {"length": metres(2 * (count - 1)), "supports": supports([2 * at for at in range(count)])}


def loaded_beam(count: int) -> Task:
    return {"kind": "beam", **spans(2), "loads": forces(count, 2), "EI": "9e3 kN*m^2"}


def continuous_beam(count: int) -> Task:
    return {"kind": "beam", **spans(count), "loads": forces(count - 1, 2 * (count - 1)), "EI": "9e3 kN*m^2"}


def hinged_beam(count: int) -> Task:
    return {**continuous_beam(count), "hinges": [metres(2 * at + 0.5) for at in range(1, count - 1)]}


def oblique_beam(count: int) -> Task:
    loads = [{**load, "tilt": f"{at * 37 % 90} deg"} for at, load in enumerate(forces(count, 2))]
    design = {"section": {"shape": "rectangle", "aspect": 2}, "allowable_stress": "160 MPa"}
    return {"kind": "oblique-beam", **spans(2), "loads": loads, **design, **STEEL}


def beam_column(count: int) -> Task:
    strut = {"compression": "100 kN", "section": {"shape": "i-beam", "number": 40}}
    return {"kind": "beam-column", **spans(2), "loads": forces(count, 2), **strut, **STEEL}


def weighted_beam(count: int) -> Task:
    return {**spans(count), "at": "1 m", "section": {"shape": "i-beam", "number": 20}, **STEEL}


def impact(count: int) -> Task:
    return {"kind": "impact", "striker": {"mass": "80 kg"}, "height": "10 mm", "beam": weighted_beam(count)}


def vibration(count: int) -> Task:
    return {"kind": "vibration", "weight": "12 kN", "speed": "300 rpm", "force": "3 kN", "beam": weighted_beam(count)}


def axial(count: int) -> Task:
    segments = [{"length": "1 m", "ratio": 1 + at % 3} for at in range(count)]
    loads = [{**load, "direction": "right"} for load in forces(count, count)]
    return {"kind": "axial", "fixed": "both", "segments": segments, "loads": loads, "allowable_stress": "160 MPa", **STEEL}


def torsion(count: int) -> Task:
    segments = [{"length": "1 m", "ratio": 1 + at % 3} for at in range(count)]
    torques = [{"torque": f"{force(at)}*m", "at": metres(at + 0.5), "direction": "cw"} for at in range(count)]
    steel = {"G": "80 GPa", "allowable_shear": "80 MPa"}
    return {"kind": "torsion", "fixed": "both", "segments": segments, "torques": torques, **steel}


def shaft(count: int) -> Task:
    pulley = {"type": "pulley", "diameter": "400 mm", "belt": "down"}
    driving = [{**pulley, "at": metres(at / 2), "role": "driving", "torque": "90 N*m"} for at in range(2, count + 1)]
    gears = [{**pulley, "at": "0.5 m", "role": "driven"}, *driving]
    return {"kind": "shaft", "bearings": [0, metres(count / 2 + 0.5)], "gears": gears, "allowable_stress": "70 MPa"}


def rods(count: int) -> Task:
    """A fan of rods that hold one node."""
    tops = {f"K{at}": {"x": metres(at - count / 3), "y": "5 m"} for at in range(1, count + 1)}
    return {
        "kind": "rods",
        "nodes": {"A": {"x": 0, "y": 0}, **tops},
        "rods": [{"from": "A", "to": name} for name in tops],
        "supports": [{"type": "pin", "at": name} for name in tops],
        "loads": [{"force": "80 kN", "at": "A"}],
        "allowable_stress": "160 MPa",
        "yield": "240 MPa",
        **STEEL,
    }


def frame(bays: int) -> Task:
    """One storey on pinned feet, with 2·bays − 1 redundants."""
    posts = range(bays + 1)
    girders = [{"from": f"B{at}", "to": f"B{at + 1}"} for at in range(bays)]
    nodes = {f"{row}{at}": {"x": metres(4 * at), "y": y} for at in posts for row, y in (("A", "0 m"), ("B", "3 m"))}
    return {
        "kind": "frame",
        "nodes": nodes,
        "members": [*({"from": f"A{at}", "to": f"B{at}"} for at in posts), *girders],
        "supports": [{"type": "pin", "at": f"A{at}"} for at in posts],
        "loads": [{"distributed": f"{force(at)}/m", **girder} for at, girder in enumerate(girders)],
    }


def stacked_parts(count: int) -> list[Task]:
    def plate(at: int) -> Task:
        return {"shape": "rectangle", "b": f"{100 + 30 * (at % 5)} mm", "h": "12 mm"}

    return [plate(0), *({**plate(at), "attach": {"to": at, "side": "top", "align": "left"}} for at in range(1, count))]


def section(count: int) -> Task:
    return {"kind": "section", "parts": stacked_parts(count)}


def column(count: int) -> Task:
    strut = {"length": "3 m", "ends": "pinned-pinned", "material": "steel-st3", "force": "100 kN"}
    return {"kind": "column", "section": {"shape": "built-up", "parts": stacked_parts(count)}, **strut}


def eccentric(count: int) -> Task:
    """Each corner of a convex section gives the kern a side."""
    angles = [2 * math.pi * at / count for at in range(count)]
    corners = [{"x": f"{200 * math.cos(angle):.1f} mm", "y": f"{120 * math.sin(angle):.1f} mm"} for angle in angles]
    load = {"force": "150 kN", "at": {"x": "40 mm", "y": "30 mm"}}
    return {"kind": "eccentric", "section": {"shape": "polygon", "points": corners}, **load}


@dataclass
class Job:
    name: str
    task: Callable[[int], Task]
    # The usual one, ten times that where the limit allows, and the limit.
    sizes: list[int]


JOBS: list[Job] = [
    Job("beam: loads", loaded_beam, [3, 20, 200]),
    Job("beam: supports", continuous_beam, [3, 20, 200]),
    Job("beam: supports, with hinges", hinged_beam, [3, 20, 200]),
    Job("oblique-beam: loads", oblique_beam, [2, 20, 200]),
    Job("beam-column: loads", beam_column, [2, 20, 200]),
    Job("impact: supports", impact, [2, 20, 200]),
    Job("vibration: supports", vibration, [2, 20, 200]),
    Job("axial: steps", axial, [3, 30]),
    Job("torsion: steps", torsion, [3, 20, 200]),
    Job("shaft: wheels", shaft, [2, 8]),
    Job("rods: rods at one node", rods, [3, 29]),
    Job("frame: bays", frame, [1, 6]),
    Job("section: parts", section, [2, 20]),
    Job("column: parts", column, [2, 20]),
    Job("eccentric: corners", eccentric, [4, 40]),
]


def measured(epure: str, task: Task) -> str:
    Path("task.yaml").write_text(json.dumps(task, indent=1))
    runs = sorted(run_once([epure, "render", "task.yaml"]) for _ in range(RUNS))
    seconds, peak = runs[RUNS // 2]
    info = subprocess.check_output(["pdfinfo", "out/task-solution.pdf"], text=True)
    [pages] = re.findall(r"Pages: +(\d+)", info)
    return f"{seconds:.2f} s, {peak / 1024:.0f} MiB, {pages} pp."


def main() -> None:
    epure = str(Path(sys.argv[1]).resolve())
    words = sys.argv[2:] or [""]
    print("| Kind: what grows | Usual | Between | At the limit |\n|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        for job in (own for own in JOBS if any(word in own.name for word in words)):
            cells = [f"**{size}**: {measured(epure, job.task(size))}" for size in job.sizes]
            usual, *between, limit = cells
            print(f"| {job.name} | {usual} | {''.join(between)} | {limit} |", flush=True)


if __name__ == "__main__":
    main()
