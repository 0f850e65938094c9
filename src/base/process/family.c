#include "base/process/family.h"

#include "base/memory.h"
#include "base/span.h"

#include <dirent.h>
#include <limits.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#ifdef __linux__
#include <sys/prctl.h>
#endif

/* The words of /proc/ID/stat, counted from the one after the name. */
enum { STAT_STATE = 0, STAT_PARENT = 1, STAT_PAGES = 21, STAT_WORDS };

typedef struct {
    int id;
    int parent;
    int pages;
    bool is_alive;
} Process;

typedef struct {
    Process *at;
    size_t count;
    size_t capacity;
} Processes;

static bool read_process(const char *name, Process *process)
{
    char path[32];
    char line[1024];
    if (!span_to_int(span_of(name), 1, INT_MAX, &process->id)) {
        return false;
    }
    snprintf(path, sizeof path, "/proc/%d/stat", process->id);
    FILE *file = fopen(path, "r");
    if (file == NULL) {
        return false;
    }
    line[fread(line, 1, sizeof line - 1, file)] = '\0';
    fclose(file);

    const char *name_end = strrchr(line, ')');
    Span rest = span_of(name_end != NULL ? name_end + 1 : "");
    Span words[STAT_WORDS];
    for (int i = 0; i < STAT_WORDS; i++) {
        if (!span_next_word(&rest, &words[i])) {
            return false;
        }
    }
    process->is_alive = !span_is(words[STAT_STATE], "Z");
    return span_to_int(words[STAT_PARENT], 0, INT_MAX, &process->parent) &&
           span_to_int(words[STAT_PAGES], 0, INT_MAX, &process->pages);
}

static Processes all_processes(void)
{
    Processes all = {0};
    DIR *folder = opendir("/proc");
    if (folder == NULL) {
        return all;
    }
    for (const struct dirent *entry; (entry = readdir(folder)) != NULL;) {
        all.at = memory_reserve(all.at, &all.capacity, all.count + 1, sizeof *all.at);
        all.count += read_process(entry->d_name, &all.at[all.count]);
    }
    closedir(folder);
    return all;
}

/* Breadth first, with the front of the list as the queue. The caller frees `at`. */
static Processes descendants(void)
{
    Processes all = all_processes();
    size_t found = 0;
    for (size_t taken = 0; taken <= found; taken++) {
        const int parent = taken == 0 ? getpid() : all.at[taken - 1].id;
        for (size_t i = found; i < all.count; i++) {
            if (all.at[i].parent == parent) {
                const Process child = all.at[i];
                all.at[i] = all.at[found];
                all.at[found++] = child;
            }
        }
    }
    all.count = found;
    return all;
}

void family_adopt_orphans(void)
{
#ifdef __linux__
    prctl(PR_SET_CHILD_SUBREAPER, 1L, 0L, 0L, 0L);
#endif
}

bool family_is_alive(void)
{
    const Processes family = descendants();
    bool is_alive = false;
    for (size_t i = 0; i < family.count; i++) {
        is_alive = is_alive || family.at[i].is_alive;
    }
    free(family.at);
    return is_alive;
}

/* Only our own children are killed, since their numbers cannot pass to a stranger until we reap
 * them. Their children then become ours. */
static bool end_a_generation(void)
{
    const Processes family = descendants();
    bool has_ended_any = false;
    for (size_t i = 0; i < family.count; i++) {
        const Process *process = &family.at[i];
        if (process->parent == getpid() && kill(process->id, SIGKILL) == 0) {
            waitpid(process->id, NULL, 0);
            has_ended_any = true;
        }
    }
    free(family.at);
    return has_ended_any;
}

void family_end(void)
{
    /* waitpid fails when there are no children, which saves reading /proc. */
    while (waitpid(-1, NULL, WNOHANG) >= 0 && end_a_generation()) {
    }
}

int64_t family_memory(void)
{
    const Processes family = descendants();
    int64_t pages = 0;
    for (size_t i = 0; i < family.count; i++) {
        pages += family.at[i].pages;
    }
    free(family.at);
    return pages * sysconf(_SC_PAGESIZE);
}

int64_t memory_to_spare(void)
{
    const int64_t plenty = INT64_C(2) << 30;
#ifdef __linux__
    const int64_t half = (int64_t)sysconf(_SC_PHYS_PAGES) * sysconf(_SC_PAGESIZE) / 2;
    return half > 0 && half < plenty ? half : plenty;
#else
    return plenty;
#endif
}
