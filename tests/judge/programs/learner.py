"""A* as learners write it, rightly and wrongly. Each argument is a switch: see matrix.py."""
import bisect
import heapq
import itertools
import random
import signal
import sys

signal.alarm(30)  # in case the judge fails to end it
ON = set(sys.argv[1:])
numbers = map(int, sys.stdin.read().split())


def read(count):
    return tuple(itertools.islice(numbers, count))


if "graphs" in ON:
    places, edge_count, start, goal = read(4)
    estimates = read(places)
    edges = [[] for _ in range(places)]
    for _ in range(edge_count):
        a, b, cost = read(3)
        edges[a].append((b, cost))
        if "two-way" in ON:
            edges[b].append((a, cost))
else:
    width, height = read(2)
    start, goal = read(2), read(2)
    rows = [read(width) for _ in range(height)]
    if "reads-yx" in ON:
        start, goal = start[::-1], goal[::-1]


def grid_steps(x, y):
    moves = [(1, 0), (-1, 0), (0, 1), (0, -1)]
    if "diagonal" in ON:
        moves += [(1, 1), (1, -1), (-1, 1), (-1, -1)]
    low = -1 if "row-minus-1" in ON else 0
    for dx, dy in moves:
        if low <= x + dx < width and low <= y + dy < height:
            cost = rows[x + dx][y + dy] if "indexes-xy" in ON else rows[y + dy][x + dx]
            if cost or "through-walls" in ON:
                yield (x + dx, y + dy), cost


def neighbours(node):
    steps = list(edges[node] if "graphs" in ON else grid_steps(*node))
    if "random" in ON:
        random.shuffle(steps)
    return [(to, 1) for to, _ in steps] if "unit-costs" in ON else steps


def h(node):
    if "dijkstra" in ON:
        return 0
    scale = 10 if "h-times-10" in ON else 2 if "h-times-2" in ON else 1
    if "graphs" in ON:
        return scale * estimates[node]
    dx, dy = abs(node[0] - goal[0]), abs(node[1] - goal[1])
    return dx * dx + dy * dy if "squared" in ON else scale * (dx + dy)


ticket = itertools.count()


def rank(node, g):
    age = next(ticket)
    if "bfs" in ON:
        return age, 0
    f = h(node) if "greedy" in ON else g + h(node)
    ties = {"oldest": age, "newest": -age, "low-h": -g, "high-h": g, "random": random.random()}
    return f, next((ties[rule] for rule in ties if rule in ON), node)


def words(node):
    if "graphs" in ON:
        return str(node)
    return "%d %d" % (node[::-1] if "prints-yx" in ON else node)


def expand(node):
    if "debug" in ON:
        print("expanding", node, "\npath so far: ...\n\n\tH =", h(node))
        print("\033[31mpath none\033[0m", node, file=sys.stderr)
    if "silent" not in ON and not (node == goal and "no-goal" in ON):
        print("expand", words(node))


def is_better(node, cost, g):
    return node not in g or (cost < g[node] and "no-update" not in ON and "bfs" not in ON)


def follow(parent, node):
    path = [node]
    while path[-1] != start:
        path.append(parent[path[-1]])
    return path[::-1]


def with_heap():
    """Leaves stale entries in the heap, and skips them, or with `twice` expands them again."""
    heap, g, parent, closed = [(rank(start, 0), start)], {start: 0}, {}, {}
    while heap or "trusts-a-path" in ON:
        node = heapq.heappop(heap)[1]
        if node in closed and "twice" not in ON:
            continue
        expand(node)
        closed[node] = True
        if node == goal:
            return list(closed) if "closed-as-path" in ON else follow(parent, goal)
        for to, step in neighbours(node):
            if is_better(to, g[node] + step, g):
                g[to] = g[node] + step
                if to not in parent or "keeps-parent" not in ON:
                    parent[to] = node
                heapq.heappush(heap, (rank(to, g[to]), to))
            if to == goal and "on-sight" in ON:
                return follow(parent, goal)
    return None


def with_lists():
    """The open and closed lists are plain lists. With `sorted`, the open one is kept in order."""
    open_list, closed, g, parent = [(rank(start, 0), start)], [], {start: 0}, {}
    while open_list or "trusts-a-path" in ON:
        best = open_list[0] if "sorted" in ON else min(open_list)
        open_list.remove(best)
        node = best[1]
        if "dump" in ON:
            print("open list:", open_list)
        expand(node)
        closed.append(node)
        if node == goal:
            return closed if "closed-as-path" in ON else follow(parent, goal)
        for to, step in neighbours(node):
            if to not in closed and is_better(to, g[node] + step, g):
                is_new = to not in g
                g[to] = g[node] + step
                if is_new or "keeps-parent" not in ON:
                    parent[to] = node
                if is_new or "no-reorder" not in ON:
                    open_list = [entry for entry in open_list if entry[1] != to]
                    add = bisect.insort if "sorted" in ON else list.append
                    add(open_list, (rank(to, g[to]), to))
            if to == goal and "on-sight" in ON:
                return follow(parent, goal)
    return None


def with_paths():
    """Each entry carries its whole path, and nothing is compared until it is taken."""
    heap, closed, seen = [(rank(start, 0), 0, [start])], set(), {start}
    while heap or "trusts-a-path" in ON:
        _, g, path = heapq.heappop(heap)
        if path[-1] in closed and "no-closed" not in ON:
            continue
        expand(path[-1])
        closed.add(path[-1])
        if path[-1] == goal:
            return path
        for to, step in neighbours(path[-1]):
            if to == goal and "on-sight" in ON:
                return path + [to]
            if to not in seen or "no-update" not in ON:
                seen.add(to)
                heapq.heappush(heap, (rank(to, g + step), g + step, path + [to]))
    return None


found = with_lists() if ON & {"lists", "sorted"} else with_paths() if "paths" in ON else with_heap()
if found is not None:
    found = found[1:] if "drops-start" in ON else found[:-1] if "drops-goal" in ON else found
    found = found[::-1] if "backwards" in ON else found
print("path", "none" if found is None else " ".join(map(words, found)))
