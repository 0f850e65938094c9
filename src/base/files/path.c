#include "base/files/path.h"

#include "base/ascii.h"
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

const char *path_extension(const char *path)
{
    return path_base(path) + path_stem(path).length;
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
    char *folder = path_beside(path, ".");
    char *real = realpath(folder, NULL);
    const char *rest = real != NULL ? path_base(path) : path;
    if (real == NULL && path[0] != '/') {
        real = realpath(".", NULL);
    }
    Buffer joined = {0};
    if (real != NULL) {
        buffer_printf(&joined, "%s/", strcmp(real, "/") != 0 ? real : "");
    }
    buffer_add(&joined, rest);
    free(real);
    free(folder);
    return buffer_take(&joined);
}

bool path_is_same(const char *a, const char *b)
{
    char *full_a = path_absolute(a);
    char *full_b = path_absolute(b);
    const bool is_same = strcmp(full_a, full_b) == 0;
    free(full_a);
    free(full_b);
    return is_same;
}

char *path_with_extension(const char *path, const char *extension)
{
    /* What follows the dot in "maze-1.2" is no extension. */
    const char *after_stem = path_extension(path);
    const bool has_one = after_stem[0] == '.' && ascii_is_letter((uint8_t)after_stem[1]);
    Buffer whole = {0};
    buffer_printf(&whole, "%s%s", path, has_one ? "" : extension);
    return buffer_take(&whole);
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

/* A run of digits counts as one number, so that 2 comes before 10. */
static int compare_names(const char *a, const char *b)
{
    static const char digits[] = "0123456789";
    while (*a != '\0' && *b != '\0') {
        size_t length = 1;
        if (ascii_is_digit((uint8_t)*a) && ascii_is_digit((uint8_t)*b)) {
            a += strspn(a, "0");
            b += strspn(b, "0");
            length = strspn(a, digits);
            if (length != strspn(b, digits)) {
                return length < strspn(b, digits) ? -1 : 1;
            }
        }
        const int order = strncmp(a, b, length);
        if (order != 0) {
            return order;
        }
        a += length;
        b += length;
    }
    return strcmp(a, b);
}

static int compare_paths(const void *a, const void *b)
{
    const char *first = *(char *const *)a;
    const char *second = *(char *const *)b;
    const int order = compare_names(first, second);
    return order != 0 ? order : strcmp(first, second);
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
