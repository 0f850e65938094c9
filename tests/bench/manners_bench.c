/* Usage: manners_bench HAUNTPATH. Runs games on a pseudo-terminal, and reads Linux's /proc. */
#include "base/files/file.h"
#include "bench/measure.h"
#include "level/builtin.h"

#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

enum { PLAY_SECONDS = 20, PAUSE_SECONDS = 5, STARTS = 21, KEYS = 300 };

static const double turn_seconds = 0.5;

typedef struct {
    pid_t pid;
    int terminal;
    Buffer output;
} Child;

typedef struct {
    const char *name;
    const char *arguments[6];
    const char *opening; /* keys that start a game */
    const char *turns;   /* keys that keep it going, pressed in turn */
    const char *paused;  /* what it shows then; NULL if it waits for a key without a pause */
    bool is_wide;        /* 160 x 48 */
} Player;

static Child start(const char *const arguments[], bool is_wide)
{
    Child child = {.terminal = posix_openpt(O_RDWR | O_NOCTTY)};
    insist(grantpt(child.terminal) == 0 && unlockpt(child.terminal) == 0, "a terminal can be had");
    /* pacman4console will not start with fewer than 32 rows. */
    ioctl(child.terminal, TIOCSWINSZ,
          &(struct winsize){.ws_row = is_wide ? 48 : 32, .ws_col = is_wide ? 160 : 80});
    fflush(stdout);
    child.pid = fork();
    if (child.pid == 0) {
        setsid();
        const int side = open(ptsname(child.terminal), O_RDWR);
        for (int stream = STDIN_FILENO; stream <= STDERR_FILENO; stream++) {
            dup2(side, stream);
        }
        execv(arguments[0], (char *const *)arguments);
        _exit(127);
    }
    return child;
}

static void stop(Child *child)
{
    kill(child->pid, SIGKILL);
    waitpid(child->pid, NULL, 0);
    close(child->terminal);
    buffer_free(&child->output);
}

static void type(const Child *child, char key)
{
    insist(write(child->terminal, &key, 1) == 1, "a key can be sent");
}

/* Gathers output until it holds `wanted`, if that is not NULL, or the time is up. */
static bool gather(Child *child, double seconds, const char *wanted)
{
    const double until = seconds_now() + seconds;
    const size_t first = child->output.length;
    while (seconds_now() < until) {
        if (poll(&(struct pollfd){child->terminal, POLLIN, 0}, 1,
                 (int)((until - seconds_now()) * 1e3) + 1) > 0) {
            char bytes[8192];
            const ssize_t length = read(child->terminal, bytes, sizeof bytes);
            insist(length > 0, "the game is still running");
            buffer_add_bytes(&child->output, bytes, (size_t)length);
            if (wanted != NULL && strstr(buffer_string(&child->output) + first, wanted) != NULL) {
                return true;
            }
        }
    }
    return false;
}

static double status_of(const Child *child, const char *field)
{
    char path[40];
    Buffer text = {0};
    snprintf(path, sizeof path, "/proc/%ld/status", (long)child->pid);
    insist(file_read(path, &text, &(Error){{0}}), "/proc can be read");
    const char *at = strstr(buffer_string(&text), field);
    const double value = at != NULL ? strtod(at + strlen(field), NULL) : -1;
    buffer_free(&text);
    return value;
}

static double processor_seconds(const Child *child)
{
    clockid_t clock = 0;
    struct timespec used = {0};
    insist(clock_getcpuclockid(child->pid, &clock) == 0 && clock_gettime(clock, &used) == 0,
           "its clock can be read");
    return (double)used.tv_sec + (double)used.tv_nsec / 1e9;
}

/* Prints the share of a core, the output and the wake-ups, over some seconds of those keys. */
static void watch(Child *child, const Player *player, int seconds, bool is_playing)
{
    static const char wake_ups[] = "\nvoluntary_ctxt_switches:";
    const double began = seconds_now();
    const double used = processor_seconds(child);
    const double woken = status_of(child, wake_ups);
    const size_t sent = child->output.length;
    for (size_t turn = 0; seconds_now() < began + seconds; turn++) {
        if (is_playing) {
            type(child, player->turns[turn % strlen(player->turns)]);
        }
        /* hauntpath waits after a catch, which would flatter it, so it is sent straight on. */
        if (gather(child, turn_seconds, "Caught")) {
            type(child, '\n');
        }
    }

    const double elapsed = seconds_now() - began;
    printf(" %8.2f %8.0f %8.1f", (processor_seconds(child) - used) / elapsed * 100,
           (double)(child->output.length - sent) / elapsed,
           (status_of(child, wake_ups) - woken) / elapsed);
}

static void compare(const Player *player)
{
    Child child = start(player->arguments, player->is_wide);
    for (const char *key = player->opening; *key != '\0'; key++) {
        gather(&child, 1, NULL);
        type(&child, *key);
    }
    gather(&child, turn_seconds, NULL);
    printf("%-22s", player->name);
    watch(&child, player, PLAY_SECONDS, true);
    if (player->paused != NULL) {
        type(&child, 'p');
        insist(gather(&child, 5, player->paused), "the game pauses");
    }
    gather(&child, 1.5, NULL);
    watch(&child, player, PAUSE_SECONDS, false);
    printf(" %8.1f\n", status_of(&child, "VmHWM:") / 1024);
    stop(&child);
}

static void time_first_screen(const char *const arguments[], const char *title)
{
    double times[STARTS];
    for (int i = 0; i < STARTS; i++) {
        const double began = seconds_now();
        Child child = start(arguments, false);
        insist(gather(&child, 5, " help"), "the first screen is drawn");
        times[i] = (seconds_now() - began) * 1e3;
        stop(&child);
    }
    printf("First screen, %s: %.1f ms median\n", title, percentile(times, STARTS, 50));
}

static void time_keys(const char *hauntpath)
{
    Child child = start(
        (const char *[]){hauntpath, "play", "witching-hour", "--turn-based", "--seed=1", NULL},
        false);
    gather(&child, 0.5, NULL);
    double times[KEYS];
    size_t count = 0;
    for (int i = 0; count < KEYS && i < 2 * KEYS; i++) {
        const double began = seconds_now();
        type(&child, "ad"[i % 2]);
        if (gather(&child, 0.1, "@")) {
            times[count++] = (seconds_now() - began) * 1e3;
        } else {
            type(&child, '\n');
        }
        gather(&child, 0.02, NULL);
    }
    insist(count == KEYS, "the keys move the player");
    printf("Key to screen, turn-based: %.2f ms median, %.2f ms at the 99th percentile\n",
           percentile(times, KEYS, 50), percentile(times, KEYS, 99));
    stop(&child);
}

int main(int argc, char **argv)
{
    insist(argc == 2, "the program is named");
    const char *wave = builtin_levels.items[1].name;
    const Player players[] = {
        {"hauntpath",
         {argv[1], "play", "witching-hour", "--seed=1"},
         "a",
         "awdwasds",
         "aused",
         false},
        {"hauntpath, a wave", {argv[1], "play", wave, "--seed=1"}, "a", "awdwasds", "aused", false},
        {"hauntpath, overlay on",
         {argv[1], "play", "witching-hour", "--seed=1"},
         "oa",
         "awdwasds",
         "aused",
         false},
        {"hauntpath, 160x48",
         {argv[1], "play", "witching-hour", "--seed=1"},
         "a",
         "awdwasds",
         "aused",
         true},
        {"hauntpath, a puzzle",
         {argv[1], "play", builtin_puzzles.items[0].name},
         ".",
         "u.",
         NULL,
         false},
        {"pacman4console", {"/usr/games/pacman4console"}, "    ", "awdwasds", "PAUSED", false},
        {"nsnake", {"/usr/games/nsnake"}, "\n", "d", "aused", false},
    };
    time_first_screen((const char *[]){argv[1], NULL}, "the menu");
    time_first_screen(players[0].arguments, "a level");
    time_keys(argv[1]);
    printf("%-22s %-26s %-26s\n%-22s", "", "    Playing", "    Paused", "");
    printf(" %8s %8s %8s %8s %8s %8s %8s\n", "% core", "bytes/s", "wakes/s", "% core", "bytes/s",
           "wakes/s", "peak MB");
    for (size_t i = 0; i < COUNT_OF(players); i++) {
        compare(&players[i]);
    }

    return 0;
}
