/* Other people's maps. docs/code.md says what CORPUS must hold. */
#include "base/files/path.h"
#include "support/test.h"

enum { SAMPLE_EVERY = 20 };

static const char pacman4console[] = "/usr/share/pacman4console/Levels";

static const char *in_corpus(const char *name)
{
    return text_of("%s/%s", getenv("CORPUS"), name);
}

static void for_each(const char *folder, const char *suffix, void (*check)(const char *path))
{
    PathList files = {0};
    path_list_add(&files, folder, suffix);
    assert_true(files.count > 0);
    for (size_t i = 0; i < files.count; i++) {
        print_message("  %s\n", path_base(files.paths[i]));
        check(files.paths[i]);
    }
    path_list_free(&files);
}

static void check_converts(const char *path)
{
    const Outcome once = shell("hauntpath convert '%s' >once.level && cat once.level", path);
    assert_int_equal(once.status, 0);
    assert_string_equal(shell("hauntpath convert once.level").out, once.out);
}

static void check_plays(const char *path)
{
    check_converts(path);
    if (strcmp(path_base(path), "template.dat") == 0) {
        assert_contains(shell("hauntpath check '%s'", path).err, "no player");
        return;
    }
    assert_int_equal(shell("hauntpath check '%s'", path).status, 0);
    const char *end =
        shell("hauntpath simulate '%s' --bot --difficulty easy | tail -n 1", path).out;
    assert_true(strstr(end, "\"won\"") != NULL || strstr(end, "\"lost\"") != NULL);
    assert_lacks(end, "\"score\":0,");
    assert_string_equal(
        shell("hauntpath simulate once.level --bot --difficulty easy | tail -n 1").out, end);
}

/* Every problem; and for the plain search a sample, with all the unreachable ones. */
static void check_lengths(const char *path)
{
    write_text("sample.scen",
               shell("awk 'NR %% %d == 1 || $NF + 0 == 0' '%s'", SAMPLE_EVERY, path).out);
    const char *name =
        shell("awk 'NR == 2 { sub(\".*/\", \"\", $2); printf \"%%s\", $2 }' '%s'", path).out;
    const Outcome outcome =
        shell("hauntpath scen sample.scen --plain --map '%s'", keep(path_beside(path, name)));
    assert_contains(outcome.err, "Searched tile by tile");
    assert_contains(outcome.err, "match the published lengths");
    assert_int_equal(outcome.status, 0);
    const Outcome whole = shell("hauntpath scen '%s'", path);
    assert_contains(whole.err, "Searched by corners");
    assert_int_equal(whole.status, 0);
}

TEST(berkeleys_mazes_have_their_known_costs)
{
    assert_contains(shell("hauntpath solve '%s' --json", in_corpus("berkeley/tinyMaze.lay")).out,
                    "\"cost\":8,");
    assert_contains(shell("hauntpath solve '%s' --json", in_corpus("berkeley/mediumMaze.lay")).out,
                    "\"cost\":68,");
}

TEST(every_game_opens_and_can_be_played)
{
    for_each(in_corpus("berkeley"), ".lay", check_plays);
    for_each(pacman4console, ".dat", check_plays);
}

TEST(every_map_opens_and_matches_its_published_lengths)
{
    for_each(in_corpus("movingai"), ".map", check_converts);
    for_each(in_corpus("movingai"), ".scen", check_lengths);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        CASE(berkeleys_mazes_have_their_known_costs),
        CASE(every_game_opens_and_can_be_played),
        CASE(every_map_opens_and_matches_its_published_lengths),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
