"""Solves each worksheet by brute force from what the student is given, and compares with its key."""

import re
import unittest
from xml.etree import ElementTree

from course import leftmost_minimum, make_course, oracle, way_up

SVG = "{http://www.w3.org/2000/svg}"
VARIANTS = 40


def read_drawn_tree(path):
    """The parents and the children from left to right, by the geometry of the picture alone."""
    groups = list(ElementTree.parse(path).iter(SVG + "g"))
    tops, bottoms = {}, {}
    for node in (group for group in groups if group.get("class") == "node"):
        body = node.find(SVG + "rect[@class='body']")
        x, y, size = (float(body.get(key)) for key in ("x", "y", "width"))
        tops[x + size / 2, y] = bottoms[x + size / 2, y + size] = node.find(SVG + "text").text
    parents = dict.fromkeys(tops.values())
    for edge in (group for group in groups if group.get("class") == "edge"):
        x1, y1, x2, y2 = map(float, re.findall(r"[\d.]+", edge[0].get("d")))
        parents[tops[x2, y2]] = bottoms[x1, y1]
    in_order = [tops[place] for place in sorted(tops)]
    return parents, {node: [c for c in in_order if parents[c] == node] for node in parents}


def tour_from(children, node):
    return [node] + [v for child in children[node] for v in tour_from(children, child) + [node]]


def cartesian_parents(values, above="–"):
    if not values:
        return []
    top = values.index(min(values))
    left, right = (cartesian_parents(part, values[top]) for part in (values[:top], values[top + 1 :]))
    return left + [above] + right


def row(text, heading):
    """The cells of the first table row with that heading."""
    line = re.search(rf"^\| {heading} \|(.*)\|$", text, re.M).group(1)
    return [cell.strip() for cell in line.split("|")]


def number(text):
    return int(text.replace(",", ""))


class Worksheet:
    def __init__(self, folder, k):
        self.sheet = (folder / f"worksheets/sheet-{k:02}.md").read_text(encoding="utf-8")
        self.key = (folder / f"keys/key-{k:02}.md").read_text(encoding="utf-8")
        picture = re.search(r"!\[.*\]\((.*)\)", self.sheet).group(1)
        self.parents, children = read_drawn_tree(folder / "worksheets" / picture)
        self.tour = tour_from(children, way_up(self.parents, "A")[-1])
        self.depths = [len(way_up(self.parents, node)) - 1 for node in self.tour]
        self.values = [int(cell) for cell in row(self.sheet, "Row 0")]
        self.range = tuple(map(int, re.search(r"places (\d+)–(\d+)", self.sheet).groups()))


class Keys(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.folder = make_course("class", "--seed", 7, "--variants", VARIANTS)
        cls.sheets = [Worksheet(cls.folder, k) for k in range(1, VARIANTS + 1)]

    def assert_row(self, text, heading, expected):
        self.assertEqual(row(text, heading), [str(item) for item in expected])

    def test_tours(self):
        for w in self.sheets:
            self.assert_row(w.key, "Node", w.tour)
            self.assert_row(w.key, "Depth", w.depths)
            self.assert_row(w.key, "First visit", [w.tour.index(n) for n in sorted(w.parents)])

    def test_signatures(self):
        for w in self.sheets:
            blocks = [w.depths[start : start + 4] for start in range(0, 16, 4)]
            signs = ["".join("+" if b > a else "−" for a, b in zip(d, d[1:])) for d in blocks]
            self.assert_row(w.key, "Signature", signs)
            self.assert_row(w.key, "Offset", [leftmost_minimum(d, 0, 3) for d in blocks])

    def test_traces(self):
        for w in self.sheets:
            u, v = re.search(r"Find lca\(\*\*(.)\*\*, \*\*(.)\*\*\)", w.sheet).groups()
            first, last = sorted(w.tour.index(node) for node in (u, v))
            ending = (
                f"at position {leftmost_minimum(w.depths, first, last)}. "
                f"So lca(**{u}**, **{v}**) = **{oracle(w.parents, u, v)}**."
            )
            self.assertEqual(w.key.count(f"in the range {first}–{last}."), 3)
            self.assertEqual(w.key.count(ending), 3)
            for depth, position in re.findall(r"is depth (\d+), at position (\d+)", w.key):
                self.assertEqual(w.depths[int(position)], int(depth))

    def test_sparse_tables(self):
        for w in self.sheets:
            for k in range(4):
                cells = [min(w.values[i : i + 2**k]) for i in range(11 - 2**k)]
                self.assert_row(w.key, f"Row {k}", cells + ["–"] * (2**k - 1))
            first, last = w.range
            place = leftmost_minimum(w.values, first, last)
            self.assertIn(f"row 2. Its cells at places {first} and {last - 3} cover", w.key)
            self.assertIn(f"**{w.values[place]}**, which stands at place {place}.", w.key)

    def test_cartesian_trees(self):
        for w in self.sheets:
            self.assert_row(w.key, "Hangs from", cartesian_parents(w.values))
            self.assertIn(f"their LCA is **{min(w.values[w.range[0] : w.range[1] + 1])}**", w.key)

    def test_budgets(self):
        winners = set()
        for w in self.sheets:
            methods = re.findall(r"^\| `(.*)` \|", w.sheet, re.M)
            costs = {method: [number(c) for c in row(w.sheet, f"`{method}`")] for method in methods}
            jobs = re.findall(r"(([\d,]+) queries, with at most ([\d,]+) KiB of memory)", w.sheet)
            self.assertEqual(len(jobs), 2)
            for job, queries, memory in jobs:
                totals = sorted(
                    (build + number(queries) * query, method)
                    for method, (build, query, size) in costs.items()
                    if size <= number(memory)
                )
                self.assertLess(totals[0][0], totals[1][0])
                self.assertIn(f"{job}: choose `{totals[0][1]}`", w.key)
                for total, _ in totals:
                    self.assertIn(f"| {total:,} |", w.key)
                winners.add(totals[0][1])
        self.assertGreaterEqual(len(winners), 4)

    def test_sheets_differ_and_give_nothing_away(self):
        self.assertEqual(len({tuple(w.tour) for w in self.sheets}), VARIANTS)
        self.assertEqual(len({tuple(w.values) for w in self.sheets}), VARIANTS)
        for w in self.sheets:
            for heading in ("Node", "Depth", "First visit", "Signature", "Offset", "Row 1"):
                self.assertEqual(set(row(w.sheet, heading)) - {"–"}, {""})
            self.assertNotIn("seed", w.sheet)

    def test_only_the_seed_matters(self):
        same = make_course("same", "--seed", 7, "--variants", 2, "--block-size", 2, tree="(a,b);")
        other = make_course("other", "--seed", 8, "--variants", 2)
        for name in ("worksheets/sheet-02.html", "worksheets/figures/tree-02.svg", "keys/key-02.md"):
            self.assertEqual((same / name).read_bytes(), (self.folder / name).read_bytes())
            self.assertNotEqual((other / name).read_bytes(), (self.folder / name).read_bytes())


if __name__ == "__main__":
    unittest.main()
