#include "tutor/verdict/cause.h"

#include <stddef.h>

const CauseWords cause_words[CAUSE_COUNT] = {
    [CAUSE_UNKNOWN] = {NULL, NULL,
                       "The judge cannot tell why. Step through this problem, and find where your "
                       "program and A* part."},
    [CAUSE_IGNORES_COSTS] = {"ignores-costs", "heavy-going",
                             "It counts steps, not costs. A neighbour's G is the current G plus "
                             "the cost of that step, which is not always 1."},
    [CAUSE_IGNORES_G] = {"ignores-g", "a-good-guess",
                         "It takes whatever looks nearest the goal, which is greedy search. Order "
                         "the open list by F = G + H, not by H alone."},
    [CAUSE_NEVER_IMPROVES] = {"never-improves", "a-cheaper-way",
                              "It keeps the first route that it finds to each place. When a "
                              "cheaper route reaches an open place, lower its G and change its "
                              "parent."},
    [CAUSE_OVERESTIMATES] = {"overestimates", "too-sure",
                             "Its H can be more than the true cost left, so the cheapest route "
                             "looks too dear to try. Add H to G as it is: not weighted, squared or "
                             "on another scale."},
    [CAUSE_STOPS_EARLY] = {"stops-early", "when-to-stop",
                           "It stops when it first sees the goal, while a cheaper route may still "
                           "come. Stop when the goal is taken from the open list."},
    [CAUSE_ILLEGAL_STEP] = {"illegal-step", "mind-the-edges",
                            "It makes a step that is not allowed. Look at how it lists a place's "
                            "neighbours, and that it prints every place of the path."},
    [CAUSE_OFF_THE_EDGE] = {"illegal-step", "mind-the-edges",
                            "It steps off the map. Check 0 <= x < width and 0 <= y < height before "
                            "you look at a tile. In Python, row -1 is no error: it is the last "
                            "row."},
    [CAUSE_WRONG_WAY] = {"illegal-step", "mind-the-edges",
                         "It follows an edge backwards. Each edge leads only from FROM to TO."},
    [CAUSE_REVERSED] = {"reversed-path", "breadcrumbs",
                        "The parents lead from the goal back to the start. Reverse that list "
                        "before you print it."},
    [CAUSE_CRASHES] = {"crashes", "the-judge",
                       "Run it on this problem to see where. Look first for an index that is out "
                       "of range, or an array that is too small."},
    [CAUSE_CRASHES_WITH_NO_PATH] = {"crashes", "the-judge",
                                    "There is no path here, so the open list runs out. Stop when "
                                    "it is empty, and print \"path none\"."},
    [CAUSE_TOO_SLOW] = {"too-slow", "the-loop",
                        "Each turn of the loop must remove a place from the open list, and a place "
                        "may go back on it only with a lower G. The walk back along the parents "
                        "must stop at the start."},
    [CAUSE_ENDLESS_WITH_NO_PATH] = {"too-slow", "no-way-through",
                                    "It does not end when there is no path. Never open a closed "
                                    "place again, and when the open list is empty, print \"path "
                                    "none\"."},
    [CAUSE_STUCK_BEFORE_READING] = {"too-slow", "the-judge",
                                    "It is stuck before it reads. The problem comes on standard "
                                    "input, and there is no keyboard or window to wait for."},
    [CAUSE_NEVER_READS] = {NULL, "the-judge",
                           "It never reads the problem, which comes on standard input: not in a "
                           "file, and not as arguments. A starter does the reading for you."},
    [CAUSE_UNWRITTEN] = {NULL, "the-judge",
                         "It reads and prints, but says \"path none\" to everything and expands "
                         "nothing, as the starter does. Write the search, and try this problem "
                         "first."},
    [CAUSE_NO_PATH_LINE] = {NULL, "the-judge",
                            "The last thing to print is a line of the word \"path\" and then whole "
                            "numbers, with only blanks between them; or \"path none\"."},
    [CAUSE_NEVER_ARRIVES] = {NULL, "the-loop",
                             "It never finds a path. Check that it puts neighbours on the open "
                             "list, and that it knows the goal when it takes it."},
    [CAUSE_NEVER_SAYS_NONE] = {NULL, "no-way-through",
                               "When the open list runs out before the goal is taken, there is no "
                               "path to read from the parents. Print \"path none\"."},
    [CAUSE_SWAPS_X_AND_Y] = {NULL, "mind-the-edges",
                             "It swaps x and y. X counts across and comes first. Y counts down, so "
                             "a tile is rows[y][x]."},
    [CAUSE_SWAPS_SIDES] = {NULL, "mind-the-edges",
                           "It is right on every square grid, so it may swap the width and the "
                           "height. The width comes first, and is the limit of x."},
    [CAUSE_DROPS_AN_END] = {NULL, "breadcrumbs",
                            "A path includes both of its ends. The walk back begins with the goal "
                            "itself, and ends with the start, which has no parent."},
    [CAUSE_REPEATS_A_PLACE] = {NULL, "breadcrumbs",
                               "Each place of the path is printed once. The walk back along the "
                               "parents may already include both ends."},
    [CAUSE_PRINTS_CLOSED_LIST] = {NULL, "breadcrumbs",
                                  "It prints the closed list, which is every place that it tried. "
                                  "The path is read from the parents, from the goal back to the "
                                  "start."},
    [CAUSE_STALE_ORDER] = {NULL, "a-cheaper-way",
                           "It lowers a G, but the place keeps its old turn in the open list. Work "
                           "out F again, and move it up the heap or push it a second time."},
    [CAUSE_IGNORES_H] = {NULL, "g-plus-h",
                         "It takes places in order of G alone. That is Dijkstra's search, which "
                         "finds cheapest paths but tries more places. A* goes by F = G + H."},
    [CAUSE_GOES_ON] = {NULL, "when-to-stop",
                       "Once the goal is taken from the open list, no cheaper route can come. Stop "
                       "there."},
    [CAUSE_OUT_OF_ORDER] = {NULL, "g-plus-h",
                            "Print G and H as it takes each place, and compare them with A*'s. An "
                            "\"expand\" line is for a place that leaves the open list, not one "
                            "that joins it."},
    [CAUSE_G_IS_ONE_STEP] = {NULL, "g-plus-h",
                             "Its G seems to be the cost of the last step alone. G is the cost of "
                             "the whole route: the parent's G, plus that step."},
    [CAUSE_G_HOLDS_H] = {NULL, "g-plus-h",
                         "It seems to add each step to the parent's F, so the guesses pile up. Add "
                         "it to the parent's G."},
};
