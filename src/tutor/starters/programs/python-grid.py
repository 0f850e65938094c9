"""A* on a grid. Write search(), save this as astar.py, and run:

    hauntpath judge -- python3 astar.py

A node is a tile, (x, y). The top left is (0, 0), and y grows downwards.
"""
import heapq  # heappush and heappop keep a list as a priority queue
import sys


def search(start, goal):
    """Return a cheapest path, as a list of nodes from start to goal, or None."""
    # WRITE YOUR SEARCH HERE, with neighbours(node), h(node) and expand(node).
    return None


# The rest is done for you.


def neighbours(node):
    """Yield (next_node, step_cost) for each step that can be taken from node."""
    x, y = node
    for nx, ny in (x, y - 1), (x + 1, y), (x, y + 1), (x - 1, y):
        if 0 <= nx < WIDTH and 0 <= ny < HEIGHT and COSTS[ny][nx] != WALL:
            yield (nx, ny), COSTS[ny][nx]


def h(node):
    """Estimate the cost from node to the goal: the Manhattan distance."""
    return abs(node[0] - GOAL[0]) + abs(node[1] - GOAL[1])


def expand(node):
    """Tell the judge that node has been taken from the open list."""
    print("expand", *node)


def read(count):
    return tuple(int(next(WORDS)) for _ in range(count))


def print_path(path):
    if path is None:
        print("path none")
    else:
        print("path", *(f"{x} {y}" for x, y in path))


WALL = 0
WORDS = iter(sys.stdin.read().split())
WIDTH, HEIGHT = read(2)
START = read(2)
GOAL = read(2)
COSTS = [read(WIDTH) for _ in range(HEIGHT)]  # COSTS[y][x] is the cost to enter (x, y)

print_path(search(START, GOAL))
