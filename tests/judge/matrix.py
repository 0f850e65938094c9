"""Judges each mistake in each style of program, and right programs too.

Usage: matrix.py HAUNTPATH COMPILED_LEARNER [--all] [SWITCH...]
Each mistake is tried once in each style, with the tie rules in rotation; --all tries every tie rule.
Any SWITCH keeps only the programs that have it.
"""
import collections
import concurrent.futures
import itertools
import json
import os
import subprocess
import sys
import time

PASSES = "passes"
UNNAMED = None  # it fails, and no mistake is named

C = ["c scan", "c heap"]
PYTHON = ["python heap", "python lists", "python paths"]
ALL = C + PYTHON
GRIDS, GRAPHS, BOTH = [""], ["graphs"], ["", "graphs"]
TIES = ["oldest", "newest", "low-h", "high-h", "random", "any-tie"]
HABITS = ["", "no-goal", "", "silent", ""]
OTHER = [UNNAMED]

# The switches, where they apply, and the verdicts that are true of them, the best first.
CASES = [
    ("", ALL + ["python sorted", "python heap twice"], BOTH, [PASSES]),
    ("debug", ["c heap", "python heap"], BOTH, [PASSES]),
    ("dump", ["python lists"], BOTH, [PASSES]),
    ("crlf", ["c scan"], BOTH, [PASSES]),
    ("unit-costs", ALL, BOTH, ["ignores-costs"]),
    ("bfs", ALL, BOTH, ["ignores-costs"]),
    ("greedy", ALL, BOTH, ["ignores-g"]),
    ("no-update", ALL, BOTH, ["never-improves"]),
    ("keeps-parent", C + ["python heap"], BOTH, ["never-improves"] + OTHER),
    ("no-reorder", ["c heap", "python sorted"], BOTH, OTHER + ["never-improves"]),
    ("h-times-10", ALL, BOTH, ["overestimates"]),
    ("h-times-2", ALL, BOTH, ["overestimates"]),
    ("squared", ALL, GRIDS, ["overestimates"]),
    ("dijkstra", ["c heap", "python heap"], BOTH, [PASSES] + OTHER),
    ("on-sight", ALL, GRAPHS, ["stops-early"]),
    ("on-sight", ["c heap", "python heap"], GRIDS, [PASSES, "stops-early"]),
    ("through-walls", ["c scan", "python heap"], GRIDS, ["illegal-step"]),
    ("diagonal", ["python heap", "python paths"], GRIDS, ["illegal-step"]),
    ("wraps-rows", C, GRIDS, ["illegal-step"]),
    ("row-minus-1", PYTHON, GRIDS, ["illegal-step"]),
    ("two-way", ["c heap", "python lists"], GRAPHS, ["illegal-step"]),
    ("closed-as-path", ["c scan", "python lists"], BOTH, [UNNAMED, "illegal-step"]),
    ("backwards", ["c heap", "python paths"], BOTH, ["reversed-path"]),
    ("drops-start", ["c scan", "python heap"], BOTH, OTHER),
    ("drops-goal", ["c heap", "python lists"], BOTH, OTHER),
    ("prints-yx", ["c scan", "python heap"], GRIDS, OTHER + ["illegal-step"]),
    ("reads-yx", ["python heap"], GRIDS, OTHER + ["crashes"]),
    ("indexes-xy", ["python heap"], GRIDS, OTHER + ["crashes", "illegal-step"]),
    ("trusts-a-path", ["c heap", "python heap"], BOTH, ["crashes"]),
    ("waits-for-goal", ["c scan"], GRIDS, ["too-slow"]),
    ("no-closed", ["python paths"], GRAPHS, ["too-slow"]),
]


def programs(is_thorough):
    ties, habits = itertools.cycle(TIES), itertools.cycle(HABITS)
    for switches, styles, kinds, verdicts in CASES:
        for style, kind in itertools.product(styles, kinds):
            for _ in TIES if is_thorough else [None]:
                yield f"{style} {kind} {next(ties)} {next(habits)} {switches}".split(), verdicts


def judge(words):
    script = os.path.join(os.path.dirname(__file__), "programs", "learner.py")
    program = [sys.argv[2]] if words[0] == "c" else [sys.executable, "-S", script]
    options = ["--json", "--graphs"] if "graphs" in words else ["--json"]
    began = time.monotonic()
    printed = subprocess.run([sys.argv[1], "judge", *options, "--", *program, *words[1:]],
                             stdout=subprocess.PIPE, check=False)
    result = json.loads(printed.stdout)
    assert printed.returncode == (0 if result["passed"] else 1), words
    return PASSES if result["passed"] else result["mistake"], time.monotonic() - began


def grade(verdict, verdicts):
    is_true = verdict in verdicts
    if verdict == PASSES:
        return "passed rightly" if is_true else "BAD: passed a mistake"
    if verdicts == [PASSES]:
        return "BAD: failed a right program"
    if verdict is UNNAMED:
        return "failed with no name" if is_true else "BAD: not named"
    return "named rightly" if is_true else "BAD: named wrongly"


def main():
    wanted = set(sys.argv[3:]) - {"--all"}
    chosen = [case for case in programs("--all" in sys.argv) if wanted <= set(case[0])]
    tally = collections.Counter()
    with concurrent.futures.ThreadPoolExecutor(min(os.cpu_count() or 1, 4)) as pool:
        results = pool.map(judge, [words for words, _ in chosen])
        for (words, verdicts), (verdict, seconds) in zip(chosen, results):
            mark = grade(verdict, verdicts)
            tally[mark] += 1
            print(f"{' '.join(words):54} {seconds:4.1f} s  {verdict or '-':16} {mark}", flush=True)
    print(", ".join(f"{count} {mark}" for mark, count in sorted(tally.items())))
    return not chosen or any(mark.startswith("BAD") for mark in tally)


sys.exit(main())
