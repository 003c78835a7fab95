"""Making a course for a test, and a brute-force oracle that shares nothing with the program."""

import atexit
import os
import pathlib
import subprocess
import tempfile

_scratch = tempfile.TemporaryDirectory(prefix="lcabench-lessons-")
atexit.register(_scratch.cleanup)
SCRATCH = pathlib.Path(_scratch.name)

AWKWARD_NAMES = [
    '<b>&"',
    "</script><img src=x onerror=document.title=1>",
    "日本語のとても長いラベルです",
    "שלום עולם",
    "a|b*c_`d`[e](f)",
    "W" * 150,
    "<",
    "*",
    "猫",
]


def lcabench(*words):
    """Runs the program in the scratch folder, and returns what it prints."""
    done = subprocess.run(
        [os.environ["LCABENCH"], *map(str, words)], cwd=SCRATCH, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stderr
    return done.stdout


def make_course(name, *flags, tree=None):
    """Returns the folder. `tree` is the text of a tree file."""
    if tree is not None:
        (SCRATCH / f"{name}.txt").write_text(tree, encoding="utf-8")
        flags += ("--tree", f"{name}.txt")
    lcabench("lesson", "--no-measure", "--out", name, *flags)
    return SCRATCH / name


def star_of(names):
    """A Newick tree whose leaves have these names."""
    return "(" + ",".join(f"'{name}'" for name in names) + ")root;"


def way_up(parents, node):
    """`parents` maps a root to None."""
    return [] if node is None else [node] + way_up(parents, parents[node])


def oracle(parents, u, v):
    return next(node for node in way_up(parents, u) if node in way_up(parents, v))


def leftmost_minimum(values, first, last):
    return min(range(first, last + 1), key=values.__getitem__)
