#include "base/files/file.h"
#include "base/files/path.h"
#include "support/test.h"

#include <signal.h>
#include <sys/resource.h>
#include <sys/stat.h>

static bool save(const char *path, const char *text, Error *error)
{
    Buffer bytes = {0};
    buffer_add(&bytes, text);
    const bool saved = file_save(path, &bytes, error);
    buffer_free(&bytes);
    return saved;
}

TEST(saving_keeps_the_mode_and_the_links)
{
    write_text("real/maze", "old");
    shell("chmod 640 real/maze; ln -s maze real/near; ln -s real/near far");
    assert_true(save("far", "new", &(Error){{0}}));
    struct stat status;
    assert_int_equal(stat("real/maze", &status), 0);
    assert_int_equal(status.st_mode & 0777, 0640);
    assert_string_equal(read_text("real/maze"), "new");
    assert_int_equal(shell("test -L far && test -L real/near").status, 0);
}

TEST(a_full_disk_leaves_the_old_file_and_no_litter)
{
    write_text("folder/maze", "old");
    struct rlimit usual;
    getrlimit(RLIMIT_FSIZE, &usual);
    signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){4, usual.rlim_max});
    Error error;
    const bool saved = save("folder/maze", "more than fits", &error);
    setrlimit(RLIMIT_FSIZE, &usual);
    assert_false(saved);
    assert_contains(error.message, "cannot save folder/maze: File too large");
    assert_string_equal(read_text("folder/maze"), "old");
    assert_string_equal(shell("ls -A folder").out, "maze\n");
}

TEST(only_a_regular_file_is_replaced)
{
    Error error;
    shell("mkfifo pipe; mkdir folder");
    assert_false(save("pipe", "x", &error));
    assert_false(save("folder", "x", &error));
    assert_contains(error.message, "Is a directory");
    assert_int_equal(shell("test -p pipe").status, 0);
}

TEST(empty_or_relative_xdg_variables_fall_back_to_home)
{
    const char *usual = text_of("%s/.local/state/hauntpath/x", getenv("HOME"));
    setenv("XDG_STATE_HOME", "", 1);
    assert_string_equal(keep(path_for_user(FOLDER_STATE, "x")), usual);
    setenv("XDG_STATE_HOME", "relative", 1);
    assert_string_equal(keep(path_for_user(FOLDER_STATE, "x")), usual);
    setenv("XDG_STATE_HOME", "/chosen", 1);
    assert_string_equal(keep(path_for_user(FOLDER_STATE, "x")), "/chosen/hauntpath/x");
    unsetenv("XDG_STATE_HOME");
}

TEST(a_name_parts_at_its_last_dot)
{
    static const char *const names[][3] = {{"a.b/maze.v2.lay", "maze.v2", "a.b/maze.v2.lay"},
                                           {"a.b/maze", "maze", "a.b/maze.level"},
                                           {".hidden", ".hidden", ".hidden.level"},
                                           {"maze-1.2", "maze-1", "maze-1.2.level"}};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        assert_string_equal(text_of("%.*s", SPAN_SHOWN(path_stem(names[i][0]))), names[i][1]);
        assert_string_equal(keep(path_with_extension(names[i][0], ".level")), names[i][2]);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        CASE(saving_keeps_the_mode_and_the_links),
        CASE(a_full_disk_leaves_the_old_file_and_no_litter),
        CASE(only_a_regular_file_is_replaced),
        CASE(empty_or_relative_xdg_variables_fall_back_to_home),
        CASE(a_name_parts_at_its_last_dot),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
