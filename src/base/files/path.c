#include "base/files/path.h"

#include "base/buffer.h"
#include "base/memory.h"

#include <dirent.h>
#include <errno.h>
#include <string.h>
#include <sys/stat.h>

const char *path_base(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash != NULL ? slash + 1 : path;
}

Span path_stem(const char *path)
{
    const char *base = path_base(path);
    const char *dot = strrchr(base, '.');
    return dot != NULL && dot > base ? (Span){base, (size_t)(dot - base)} : span_of(base);
}

char *path_beside(const char *path, const char *name)
{
    Buffer joined = {0};
    buffer_add_bytes(&joined, path, (size_t)(path_base(path) - path));
    buffer_add(&joined, name);
    return buffer_take(&joined);
}

char *path_absolute(const char *path)
{
    char *here = path[0] == '/' ? NULL : realpath(".", NULL);
    Buffer joined = {0};
    if (here != NULL) {
        buffer_printf(&joined, "%s/", here);
    }
    buffer_add(&joined, path);
    free(here);
    return buffer_take(&joined);
}

char *path_for_user(UserFolder folder, const char *name)
{
    static const struct {
        const char *variable;
        const char *fallback;
    } folders[] = {
        [FOLDER_STATE] = {"XDG_STATE_HOME", ".local/state"},
        [FOLDER_CONFIG] = {"XDG_CONFIG_HOME", ".config"},
        [FOLDER_DATA] = {"XDG_DATA_HOME", ".local/share"},
    };
    const char *chosen = getenv(folders[folder].variable);
    const char *home = getenv("HOME");
    Buffer path = {0};
    /* The XDG specification says to ignore a relative path. */
    if (chosen != NULL && chosen[0] == '/') {
        buffer_printf(&path, "%s/hauntpath/%s", chosen, name);
    } else if (home != NULL && home[0] != '\0') {
        buffer_printf(&path, "%s/%s/hauntpath/%s", home, folders[folder].fallback, name);
    }
    return path.bytes;
}

bool path_make_parents(const char *path, Error *error)
{
    char *folder = memory_copy_string(path);
    bool made = true;
    for (char *slash = strchr(folder, '/'); made && slash != NULL; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        struct stat status;
        if (slash > folder && stat(folder, &status) != 0 && mkdir(folder, 0700) != 0 &&
            errno != EEXIST) {
            made = error_set(error, "cannot create %s: %s", folder, strerror(errno));
        }
        *slash = '/';
    }
    free(folder);
    return made;
}

static int compare_paths(const void *a, const void *b)
{
    return strcmp(*(char *const *)a, *(char *const *)b);
}

void path_list_add(PathList *list, const char *folder, const char *suffix)
{
    DIR *directory = opendir(folder);
    if (directory == NULL) {
        return;
    }
    const size_t first = list->count;
    for (const struct dirent *entry; (entry = readdir(directory)) != NULL;) {
        const Span name = span_of(entry->d_name);
        struct stat status;
        Buffer path = {0};
        buffer_printf(&path, "%s/%s", folder, entry->d_name);
        if (name.length > strlen(suffix) &&
            span_is(span_skip(name, name.length - strlen(suffix)), suffix) &&
            stat(buffer_string(&path), &status) == 0 && S_ISREG(status.st_mode)) {
            list->paths =
                memory_reserve(list->paths, &list->capacity, list->count + 1, sizeof(char *));
            list->paths[list->count++] = buffer_take(&path);
        }
        buffer_free(&path);
    }
    closedir(directory);
    if (list->count > first) {
        qsort(list->paths + first, list->count - first, sizeof(char *), compare_paths);
    }
}

void path_list_free(PathList *list)
{
    for (size_t i = 0; i < list->count; i++) {
        free(list->paths[i]);
    }
    free(list->paths);
    *list = (PathList){0};
}
