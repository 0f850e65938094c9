"""A* on a graph. Write search(), save this as astar.py, and run:

    hauntpath judge --graphs -- python3 astar.py

A node is a number, from 0. A search that was written for the grid works here unchanged.
"""
import heapq  # heappush and heappop keep a list as a priority queue
import sys


def search(start, goal):
    """Return a cheapest path, as a list of nodes from start to goal, or None."""
    # WRITE YOUR SEARCH HERE, with neighbours(node), h(node) and expand(node).
    return None


# The rest is done for you.


def neighbours(node):
    """Yield (next_node, step_cost) for each edge that leaves node."""
    yield from EDGES[node]


def h(node):
    """Estimate the cost from node to the goal. The problem gives it."""
    return ESTIMATES[node]


def expand(node):
    """Tell the judge that node has been taken from the open list."""
    print("expand", node)


def read(count):
    return tuple(int(next(WORDS)) for _ in range(count))


def read_edges():
    edges = [[] for _ in range(NODE_COUNT)]
    for _ in range(EDGE_COUNT):
        node, next_node, step_cost = read(3)
        edges[node].append((next_node, step_cost))
    return edges


def print_path(path):
    if path is None:
        print("path none")
    else:
        print("path", *path)


WORDS = iter(sys.stdin.read().split())
NODE_COUNT, EDGE_COUNT = read(2)
START, GOAL = read(2)
ESTIMATES = read(NODE_COUNT)
EDGES = read_edges()

print_path(search(START, GOAL))
