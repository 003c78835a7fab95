"""Answers a query file with DendroPy, as `lcabench query TREE QUERIES` does.

It takes DendroPy's quickest way: no taxon objects, and parent walks, not Tree.mrca, which would
first encode every bipartition. The seconds spent after the imports go to standard error.
"""

import sys
import time

import dendropy


def main(tree_path: str, query_path: str) -> None:
    start = time.perf_counter()
    tree = dendropy.Tree.get(
        path=tree_path,
        schema="newick",
        preserve_underscores=True,
        suppress_leaf_node_taxa=True,
        suppress_internal_node_taxa=True,
    )
    nodes = {node.label: node for node in tree.preorder_node_iter()}
    with open(query_path, encoding="utf-8") as queries:
        for line in queries:
            first, second = (nodes[name] for name in line.rstrip("\n").split("\t"))
            above = set(first.ancestor_iter(inclusive=True))
            print(next(n for n in second.ancestor_iter(inclusive=True) if n in above).label)
    print(time.perf_counter() - start, file=sys.stderr)


if __name__ == "__main__":
    main(*sys.argv[1:])
