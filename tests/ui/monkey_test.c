/* Seeded random keys, clicks and resizes through every screen. The sanitizers do the rest. */
#include "support/stage.h"
#include "ui/menu.h"

enum { RUNS = 120, EVENTS = 500, SCREEN_KINDS = 12 };

static const char flawed[] = "nmae: A\nghost A: kind=huntr\nA title\n\n#########\n#P.█.?.P# ; x\n"
                             "#.A.迷\nwrap: no\n#.......#\n#########\n";

static UiEvent random_event(Random *random, Point size)
{
    /* No slash and no tilde, so that whatever the editor saves stays in the sandbox. */
    static const char keys[] =
        "\n\n\n\n\t\177 nnnbbzfpvahwemcrsxuoityldkjvz#.,<>[]{}!?+-0123456789PGXA";
    static const char *const pastes[] = {"%%%%\r%PG%\r%%%%", "words", flawed};
    const int choice = random_between(random, 0, 99);
    UiEvent event = {.kind = UI_KEY};
    if (choice < 2) {
        const bool is_odd = random_chance(random, 50);
        event.kind = UI_RESIZE;
        event.at.x = is_odd ? random_between(random, 1, 150) : 80;
        event.at.y = is_odd ? random_between(random, 1, 50) : 24;
    } else if (choice < 12) {
        event.kind = (UiEventKind)random_between(random, UI_CLICK, UI_WHEEL_DOWN);
        event.at.x = random_between(random, -1, size.x);
        event.at.y = random_between(random, -1, size.y);
        event.is_right_button = random_chance(random, 20);
        event.has_modifier = random_chance(random, 10);
    } else if (choice < 13) {
        event.kind = UI_PASTE;
        event.text = pastes[random_between(random, 0, COUNT_OF(pastes) - 1)];
    } else if (choice < 25) {
        event.kind = UI_TICK;
    } else if (choice < 45) {
        event.key =
            (Key)random_between(random, PRESS_UP, choice < 42 ? PRESS_LEFT : PRESS_BACK_TAB);
    } else if (choice < 48) {
        event.key = choice == 45 ? U'迷' : PRESS_ESCAPE;
    } else {
        event.key = (Key)keys[random_between(random, 0, sizeof keys - 2)];
    }
    return event;
}

static App *open_for_run(int run)
{
    const Builtin *lesson = &builtin_lessons.items[run / 8 % builtin_lessons.count];
    switch (run % 8) {
    case 0:
        return stage_learn(text_of("%.*s", (int)lesson->length, (const char *)lesson->bytes));
    case 1:
        return stage_learn(read_text(project_path("tests/samples/format-1.level")));
    case 2:
        return stage_play("ghost S: kind=stalker\nwrap: yes\n_P.o.G_\n.#S#.3.\nX......\n");
    case 3:
        write_text("monkey.level", run % 16 == 3 ? "" : flawed);
        return stage_edit("monkey.level");
    case 4:
        return stage_play("ghost T: kind=thinker\nghost M: kind=moth release=0\nwrap: yes\n"
                          "_P.o.T_\n.#M#.3.\nX......\n");
    case 5:
        return stage_play("purpose: puzzle\nmud: 1\nhint: Run.\nsee: ties\nghost T: kind=thinker\n"
                          "_P__#T_\n_#_#_3_\nX__.__G\n");
    default:
        return stage_open();
    }
}

TEST(nothing_breaks_and_ascii_stays_ascii)
{
    const ScreenKind *seen[SCREEN_KINDS + 1] = {0};
    const char *wanted = getenv("MONKEY_RUNS");
    const int runs = wanted != NULL ? (int)strtol(wanted, NULL, 10) : RUNS;
    for (int run = 0; run < runs; run++) {
        Random random = {(uint64_t)run};
        App *app = open_for_run(run);
        app->needs_ascii = run % 5 == 0;
        for (int i = 0; i < EVENTS; i++) {
            if (app->depth == 0) {
                menu_open(app);
                refresh_stage();
            }
            driver_draw(app);
            for (int cell = 0; app->needs_ascii && cell < app->size.x * app->size.y; cell++) {
                assert_in_range(app->canvas.cells[cell].character, ' ', '~');
            }
            int kind = 0;
            while (seen[kind] != NULL && seen[kind] != app_top(app)->kind) {
                assert_true(++kind <= SCREEN_KINDS);
            }
            seen[kind] = app_top(app)->kind;
            driver_handle(app, random_event(&random, app->size));
        }
    }
    assert_non_null(seen[SCREEN_KINDS - 1]);
}

static const char *screen_after(int run, bool draws_each_frame)
{
    Random random = {(uint64_t)run};
    stage_close();
    shell("rm -rf .local .config ./*");
    App *app = open_for_run(run);
    for (int i = 0; i < EVENTS; i++) {
        driver_handle(app, app->depth > 0 ? random_event(&random, app->size) : (UiEvent){0});
        if (app->depth == 0) {
            menu_open(app);
            driver_handle(app, (UiEvent){.kind = UI_RESIZE, .at = app->size});
        }
        if (draws_each_frame) {
            driver_draw(app);
        }
    }
    driver_draw(app);
    return screen();
}

TEST(drawing_changes_nothing)
{
    for (int run = 0; run < RUNS / 4; run++) {
        assert_string_equal(screen_after(run, false), screen_after(run, true));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        STAGED(nothing_breaks_and_ascii_stays_ascii),
        STAGED(drawing_changes_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
