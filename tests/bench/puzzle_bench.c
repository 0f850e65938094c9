/* How long it takes to make a puzzle, and to solve a built-in one. */
#include "bench/measure.h"
#include "game/bots/solver.h"
#include "game/puzzles/invent.h"
#include "level/formats/source.h"

enum { SEEDS = 100, REPEATS = 7 };

static void time_generator(int width, int height)
{
    double seconds[SEEDS];
    for (uint64_t seed = 1; seed <= SEEDS; seed++) {
        Level level;
        Error error;
        const double began = seconds_now();
        const bool is_made =
            invent_level(&(Recipe){STYLE_PUZZLE, width, height, seed, UNSET}, &level, &error);
        seconds[seed - 1] = seconds_now() - began;
        insist(is_made, "every seed gives a puzzle");
        Solution solution = solve_level(&level, USUAL_STATES);
        insist(solution.verdict == VERDICT_SOLVED, "a generated puzzle can be won");
        solution_free(&solution);
        level_free(&level);
    }
    const double median = percentile(seconds, SEEDS, 50);
    printf("Generating a %dx%d puzzle, over %d seeds: median %.2f s, worst %.2f s\n", width, height,
           SEEDS, median, seconds[SEEDS - 1]);
}

static double time_solver(const Level *level, size_t *states)
{
    double seconds[REPEATS];
    for (int i = 0; i < REPEATS; i++) {
        const double began = seconds_now();
        Solution solution = solve_level(level, USUAL_STATES);
        seconds[i] = seconds_now() - began;
        insist(solution.verdict == VERDICT_SOLVED, "a built-in puzzle can be won");
        *states = solution.states;
        solution_free(&solution);
    }
    return percentile(seconds, REPEATS, 50);
}

static void time_built_ins(void)
{
    const char *slowest = "";
    double most_seconds = 0;
    size_t its_states = 0;
    for (int i = 0; i < builtin_puzzles.count; i++) {
        Source source;
        source_open_builtin(&source, &builtin_puzzles.items[i]);
        size_t states = 0;
        const double seconds = time_solver(&source.level, &states);
        if (seconds > most_seconds) {
            slowest = builtin_puzzles.items[i].name;
            most_seconds = seconds;
            its_states = states;
        }
        source_free(&source);
    }
    printf("Solving the slowest built-in puzzle, %s: %.1f ms, %zu states\n", slowest,
           1000 * most_seconds, its_states);
}

int main(void)
{
    time_generator(PUZZLE_WIDTH, PUZZLE_HEIGHT);
    time_built_ins();
    return 0;
}
