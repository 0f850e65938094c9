/* How both bots fare on each level of the campaign, as the rows of a Markdown table. */
#include "game/bots/playtest.h"
#include "level/formats/source.h"
#include "measure.h"

static void print_results(const Level *level, bool is_naive)
{
    const Trial trial = {DIFFICULTY_NORMAL, PLAYTEST_GAMES, is_naive};
    const Playtest test = playtest_run(level, trial, (PlaytestWatcher){0});
    const double seconds = (double)test.winning_ticks / TICKS_PER_SECOND;
    printf(" %d | %d |", test.wins, test.unfinished);
    if (test.wins == 0) {
        printf(" | |");
    } else {
        printf(" %.1f | %.1f |", seconds / test.wins, test.winning_keys / seconds);
    }
}

int main(void)
{
    printf("Seeds 1 to %d on normal. Seconds and keys are means over the wins.\n\n",
           PLAYTEST_GAMES);
    puts("| Level | Par | Reader's wins | Unfinished | Seconds | Keys a second "
         "| Naive bot's wins | Unfinished | Seconds | Keys a second |");
    puts("|---|--:|--:|--:|--:|--:|--:|--:|--:|--:|");
    for (int i = 0; i < builtin_levels.count; i++) {
        Source source;
        source_open_builtin(&source, &builtin_levels.items[i]);
        insist(source.report.count == 0, "every built-in level reads cleanly");
        printf("| `%s` | %d |", source.name, source.level.header.par_seconds);
        print_results(&source.level, false);
        print_results(&source.level, true);
        puts("");
        fflush(stdout);
        source_free(&source);
    }
    return 0;
}
