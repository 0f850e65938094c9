/* How long a learner waits: for a lesson to open, for a question, and for a task to be judged. */
#include "bench/measure.h"
#include "tutor/checks/exercise.h"
#include "tutor/checks/load.h"
#include "ui/driver.h"
#include "ui/lesson/lesson_screen.h"

enum { DRAWS = 100, MOST_DRAWS = 50000, REPEATS = 7 };

static void time_course(void)
{
    static double draws[MOST_DRAWS];
    int count = 0;
    double slowest_load = 0;
    for (int i = 0; i < builtin_lessons.count; i++) {
        Source source;
        Lesson lesson;
        source_open_builtin(&source, &builtin_lessons.items[i]);
        double began = seconds_now();
        insist(lesson_load(&lesson, &source), "the lesson loads");
        const double load = (seconds_now() - began) * 1e3;
        slowest_load = load > slowest_load ? load : slowest_load;
        Random random = {1};
        Exercise exercise = {0};
        for (int draw = 0; draw < DRAWS * lesson.questions && count < MOST_DRAWS; draw++) {
            const Order order = {&lesson, lesson.pages + draw / DRAWS, NULL, UNSET, true};
            began = seconds_now();
            insist(exercise_draw(&exercise, &order, &random, &(Flaw){0}), "a map is found");
            draws[count++] = (seconds_now() - began) * 1e3;
        }
        exercise_free(&exercise);
        lesson_free(&lesson);
        source_free(&source);
    }
    printf("The slowest lesson opens in %.0f ms. %d questions: %.2f ms median, %.0f ms at worst\n",
           slowest_load, count, percentile(draws, count, 50), percentile(draws, count, 100));
}

/* The goal is judged after every step, and asks about the whole map. */
static void write_lesson(const char *path, int side)
{
    FILE *file = fopen(path, "w");
    for (int tile = 0; tile < side * side; tile++) {
        fputc(tile == 0 ? 'P' : (tile == side * side - 1 ? 'X' : '_'), file);
        fputs((tile + 1) % side == 0 ? "\n" : "", file);
    }
    fputs("lesson: 1\npage:\nset: algorithm=dijkstra\nallow: walls\nsay: Go.\ndo: Build.\n"
          "goal: walls >= 1\nsolution: wall=1,1\nthen: So.\n",
          file);
    fclose(file);
}

static void time_judging(int side)
{
    double times[REPEATS];
    write_lesson("open.lesson", side);
    for (int repeat = 0; repeat < REPEATS; repeat++) {
        App app;
        Source source;
        Error error;
        driver_init(&app, 1);
        insist(source_open(&source, "open.lesson", &error) &&
                   lesson_screen_open(&app, &source, &error),
               "the lesson opens");
        driver_handle(&app, (UiEvent){.kind = UI_RESIZE, .at = {80, 24}});
        const double began = seconds_now();
        driver_handle(&app, (UiEvent){.kind = UI_KEY, .key = PRESS_END});
        times[repeat] = (seconds_now() - began) * 1e3;
        app_free(&app);
    }
    printf("End, in a task on %dx%d: %.2f ms\n", side, side, percentile(times, REPEATS, 50));
}

int main(void)
{
    time_course();
    for (int side = 40; side <= 320; side *= 2) {
        time_judging(side);
    }
    return 0;
}
