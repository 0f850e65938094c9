/* Programs that go wrong in ways that have nothing to do with A*. The first argument says how.
 * Each process ends by itself after SECONDS_TO_LIVE. Any more arguments are a command to become. */
#include <fcntl.h>
#include <signal.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { SECONDS_TO_LIVE = 30, MEGABYTE = 1 << 20, MOST_MEGABYTES = 3000 };

#define CONTROLS "\033[2J\033]0;title\a\xc2\x9b\x9b\r\b\xe2\x80\x8f"

static const char *how;

static bool is(const char *name)
{
    return strcmp(how, name) == 0;
}

static void note_own_id(void)
{
    FILE *file = fopen("ids", "a");
    if (file != NULL) {
        fprintf(file, "%d\n", (int)getpid());
        fclose(file);
    }
}

static void leave_a_child(void)
{
    int ready[2];
    char byte;
    if (pipe(ready) != 0) {
        return;
    }
    if (fork() == 0) {
        alarm(SECONDS_TO_LIVE);
        if (is("daemon")) {
            setsid();
        }
        note_own_id();
        close(ready[1]);
        pause();
        _exit(0);
    }
    close(ready[1]);
    while (read(ready[0], &byte, 1) > 0) {
    }
}

int main(int argc, char **argv)
{
    how = argc > 1 ? argv[1] : "";
    alarm(SECONDS_TO_LIVE);
    note_own_id();
    if (is("child") || is("daemon")) {
        leave_a_child();
    }
    if (argc > 2) {
        execv(argv[2], argv + 2);
    }
    if (is("deaf")) {
        puts("path none");
        return 0;
    }
    while (!is("sleep") && getchar() != EOF) {
    }
    if (is("controls")) {
        printf(CONTROLS "\nexpand " CONTROLS "\npath " CONTROLS "\n");
    }
    if (is("controls") || is("crash")) {
        fputs("last words" CONTROLS "\n", stderr);
    }
    if (is("crash")) {
        signal(SIGSEGV, SIG_DFL);
        raise(SIGSEGV);
    }
    if (is("tty") && open("/dev/tty", O_RDWR) < 0) {
        perror("/dev/tty");
        return 1;
    }
    if (is("mute")) {
        fclose(stdout);
        fclose(stderr);
    }
    for (int i = 0; is("hoard") && i < MOST_MEGABYTES; i++) {
        static char *volatile block;
        if ((block = malloc(MEGABYTE)) != NULL) {
            memset(block, 1, MEGABYTE);
        }
    }
    if (is("sleep") || is("mute") || is("hoard")) {
        pause();
    }
    for (volatile bool spins = is("loop"); spins;) {
    }
    FILE *stream = is("flood-errors") ? stderr : stdout;
    const char *text = is("flood-line")     ? "on and "
                       : is("flood-expand") ? "expand 0 0\n"
                                            : "here\n";
    for (const bool floods = strstr(how, "flood") != NULL; floods;) {
        fputs(text, stream);
    }
    return 0;
}
