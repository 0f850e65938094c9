#include "level/edit/recovery.h"

#include "base/memory.h"
#include "level/draft/draft.h"

#include <errno.h>
#include <inttypes.h>
#include <signal.h>
#include <string.h>
#include <unistd.h>

/*
 * After the mark come the format's number, the fingerprint, `own` or `from`, and the origin's name.
 * Format 1 lacks the third, and names only a level's own file.
 */
static const char mark[] = "; hauntpath recovery ";
enum { RECOVERY_FORMAT = 2 };

static const char *const shelf_names[] = {
    [SHELF_UNSAVED] = "recovery", [SHELF_DISCARDED] = "discarded"};

/* The first line of a copy. The caller frees it. */
static Buffer begin_copy(const Origin *origin)
{
    const char *name = origin->name != NULL ? origin->name : "";
    Buffer bytes = {0};
    buffer_printf(&bytes, "%s%d %" PRIu64 " %s %s\n", mark, RECOVERY_FORMAT, origin->fingerprint,
                  origin->is_own_file ? "own" : "from", strpbrk(name, "\r\n") == NULL ? name : "");
    return bytes;
}

/* A name that is not in use, in a folder that exists; or NULL. The caller frees it. */
static char *new_path(Shelf shelf, Error *error)
{
    static int serial;
    char *path = NULL;
    do {
        char name[64];
        snprintf(name, sizeof name, "%s/%ld-%06d.level", shelf_names[shelf], (long)getpid(),
                 serial++);
        free(path);
        path = path_for_user(FOLDER_STATE, name);
    } while (path != NULL && file_exists(path));
    if (path == NULL) {
        error_set(error, "there is no home folder");
    } else if (!path_make_parents(path, error)) {
        free(path);
        path = NULL;
    }
    return path;
}

/* The lock is a file of its own, since each save replaces the copy. It dies with its process. */
static char *lock_path_of(const char *recovery_path)
{
    Buffer path = {0};
    buffer_printf(&path, "%s.lock", recovery_path);
    return buffer_take(&path);
}

/* Where there are no locks, the number of the process in the copy's name must do. */
static bool was_written_by_a_running_editor(const char *path)
{
    const pid_t writer = (pid_t)strtol(path_base(path), NULL, 10);
    return writer > 0 && writer != getpid() && (kill(writer, 0) == 0 || errno == EPERM);
}

bool recovery_claim(Recovery *recovery, const char *path)
{
    char *lock_path = lock_path_of(path);
    const FileLock lock = file_lock(lock_path, false);
    free(lock_path);
    if (lock.state == LOCK_REFUSED ||
        (lock.state == LOCK_UNSUPPORTED && was_written_by_a_running_editor(path))) {
        return false;
    }
    *recovery = (Recovery){memory_copy_string(path), lock};
    return true;
}

bool recovery_write(Recovery *recovery, const Level *level, const Origin *origin, Error *error)
{
    if (recovery->path == NULL) {
        char *path = new_path(SHELF_UNSAVED, error);
        const bool is_claimed = path != NULL && (recovery_claim(recovery, path) ||
                                                 error_set(error, "cannot write beside %s", path));
        free(path);
        if (!is_claimed) {
            return false;
        }
    }
    Buffer bytes = begin_copy(origin);
    draft_write(level, &bytes);
    const bool saved = file_save_quickly(recovery->path, &bytes, error);
    buffer_free(&bytes);
    return saved;
}

void recovery_release(Recovery *recovery)
{
    file_unlock(&recovery->lock);
    free(recovery->path);
    recovery->path = NULL;
}

void recovery_remove(Recovery *recovery)
{
    if (recovery->path != NULL) {
        char *lock_path = lock_path_of(recovery->path);
        unlink(recovery->path);
        unlink(lock_path);
        free(lock_path);
    }
    recovery_release(recovery);
}

/* Within one second, the later process usually has the higher number, and so the later name. */
static int newest_first(const void *a, const void *b)
{
    const char *first = *(char *const *)a;
    const char *second = *(char *const *)b;
    const double lead = difftime(file_time(first), file_time(second));
    return lead != 0 ? (lead < 0) - (lead > 0) : strcmp(second, first);
}

PathList recovery_list(Shelf shelf)
{
    char *folder = path_for_user(FOLDER_STATE, shelf_names[shelf]);
    PathList copies = {0};
    if (folder != NULL) {
        path_list_add(&copies, folder, ".level");
    }
    if (copies.count > 1) {
        qsort(copies.paths, copies.count, sizeof(char *), newest_first);
    }
    free(folder);
    return copies;
}

/* One that cannot be read is not the same. */
static bool holds_the_same(const char *path, const Buffer *bytes)
{
    Buffer held = {0};
    Error unreadable;
    const bool is_same = file_read(path, &held, &unreadable) && held.length == bytes->length &&
                         memcmp(held.bytes, bytes->bytes, held.length) == 0;
    buffer_free(&held);
    return is_same;
}

/* A repeat replaces the copy before it, so as not to push other work off the shelf. */
static bool shelve(const Buffer *bytes, Error *error)
{
    PathList older = recovery_list(SHELF_DISCARDED);
    const bool repeats = older.count > 0 && holds_the_same(older.paths[0], bytes);
    char *path = repeats ? memory_copy_string(older.paths[0]) : new_path(SHELF_DISCARDED, error);
    const bool is_kept = path != NULL && file_save_quickly(path, bytes, error);
    for (size_t i = MOST_DISCARDED - 1; is_kept && !repeats && i < older.count; i++) {
        unlink(older.paths[i]);
    }
    path_list_free(&older);
    free(path);
    return is_kept;
}

bool recovery_shelve(const Level *level, const Origin *origin, Error *error)
{
    Buffer bytes = begin_copy(origin);
    draft_write(level, &bytes);
    const bool is_kept = shelve(&bytes, error);
    buffer_free(&bytes);
    return is_kept;
}

bool recovery_shelve_file(const char *path, Error *error)
{
    const Origin origin = {.name = path_absolute(path)};
    Buffer bytes = begin_copy(&origin);
    Buffer contents = {0};
    const bool was_read = file_read(path, &contents, error);
    buffer_add_bytes(&bytes, buffer_string(&contents), contents.length);
    const bool is_kept = was_read && shelve(&bytes, error);
    buffer_free(&contents);
    buffer_free(&bytes);
    free(origin.name);
    return is_kept;
}

static bool read_origin(Span line, Origin *origin)
{
    Span rest = span_skip(line, strlen(mark));
    Span word;
    int format = 0;
    if (!span_starts_with(line, mark) || !span_next_word(&rest, &word) ||
        !span_to_int(word, 1, RECOVERY_FORMAT, &format) || !span_next_word(&rest, &word) ||
        !span_to_u64(word, &origin->fingerprint)) {
        return false;
    }
    const bool says_own = format == 1 || (span_next_word(&rest, &word) && span_is(word, "own"));
    Buffer name = {0};
    buffer_add_bytes(&name, rest.start, rest.length);
    origin->is_own_file = says_own && rest.length > 0;
    origin->name = rest.length > 0 ? buffer_take(&name) : NULL;
    buffer_free(&name);
    return true;
}

static bool read_copy(const char *path, Span bytes, Level *level, Origin *origin, Error *error)
{
    /* Not decoded with the rest: a path is bytes, and must come back as it went. */
    const Span first_line = {bytes.start, strcspn(bytes.start, "\r\n")};
    const Span rest = span_skip(bytes, first_line.length + (first_line.length < bytes.length));
    Error cause;
    if (!read_origin(first_line, origin)) {
        return error_set(error, "%s is damaged, or from a newer hauntpath", path);
    }
    if (!draft_read_bytes(rest, level, &cause)) {
        free(origin->name);
        return error_set(error, "%s cannot be read: %s", path, cause.message);
    }
    return true;
}

bool recovery_read(const char *path, Level *level, Origin *origin, Error *error)
{
    Buffer bytes = {0};
    const bool is_good =
        file_read(path, &bytes, error) &&
        read_copy(path, (Span){buffer_string(&bytes), bytes.length}, level, origin, error);
    buffer_free(&bytes);
    return is_good;
}
