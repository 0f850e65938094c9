#include "base/files/file.h"

#include "base/files/path.h"
#include "base/memory.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { CHUNK = 16384, MOST_LINKS = 40, LONGEST_LINK = 4096 };

/* Returns 0 or an errno value. */
static int read_all(int descriptor, Buffer *contents)
{
    struct stat status;
    if (fstat(descriptor, &status) == 0 && S_ISREG(status.st_mode) && status.st_size > FILE_LIMIT) {
        return EFBIG;
    }
    for (;;) {
        char chunk[CHUNK];
        const ssize_t length = read(descriptor, chunk, sizeof chunk);
        if (length == 0) {
            return 0;
        }
        if (length < 0) {
            if (errno != EINTR) {
                return errno;
            }
        } else if (contents->length + (size_t)length > FILE_LIMIT) {
            return EFBIG;
        } else {
            buffer_add_bytes(contents, chunk, (size_t)length);
        }
    }
}

bool file_read(const char *path, Buffer *contents, Error *error)
{
    const bool is_stdin = strcmp(path, "-") == 0;
    const int descriptor = is_stdin ? STDIN_FILENO : open(path, O_RDONLY);
    const int failure = descriptor < 0 ? errno : read_all(descriptor, contents);
    if (!is_stdin && descriptor >= 0) {
        close(descriptor);
    }
    const char *name = is_stdin ? "standard input" : path;
    if (failure == EFBIG) {
        return error_set(error, "cannot read %s: it is larger than the limit of %d MiB", name,
                         FILE_LIMIT_MIB);
    }
    return failure == 0 || error_set(error, "cannot read %s: %s", name, strerror(failure));
}

/* Follows links by hand, because realpath fails on a link whose target is not there yet. */
static char *final_target(const char *path)
{
    char *current = memory_copy_string(path);
    for (int depth = 0; depth < MOST_LINKS; depth++) {
        char target[LONGEST_LINK];
        const ssize_t length = readlink(current, target, sizeof target - 1);
        if (length < 0) {
            break;
        }
        target[length] = '\0';
        char *next = target[0] == '/' ? memory_copy_string(target) : path_beside(current, target);
        free(current);
        current = next;
    }
    return current;
}

static bool write_all(int descriptor, const Buffer *contents)
{
    for (size_t done = 0; done < contents->length;) {
        const ssize_t length = write(descriptor, contents->bytes + done, contents->length - done);
        if (length < 0 && errno != EINTR) {
            return false;
        }
        done += length > 0 ? (size_t)length : 0;
    }
    return true;
}

/* FAT, CIFS and some NFS mounts have no modes, no syncing or no locks, and say so in many ways. */
static bool is_unsupported(int failure)
{
    static const int refusals[] = {EPERM, ENOTSUP, EOPNOTSUPP, ENOSYS, EINVAL, ENOLCK};
    for (size_t i = 0; i < COUNT_OF(refusals); i++) {
        if (failure == refusals[i]) {
            return true;
        }
    }
    return false;
}

static bool set_mode(int descriptor, mode_t mode)
{
    return fchmod(descriptor, mode) == 0 || errno == EACCES || is_unsupported(errno);
}

static bool inherit_permissions(int descriptor, const char *target)
{
    struct stat old;
    if (stat(target, &old) != 0) {
        const bool is_new = errno == ENOENT;
        const mode_t mask = umask(0);
        umask(mask);
        return is_new && set_mode(descriptor, 0666 & ~mask);
    }
    if (!S_ISREG(old.st_mode)) {
        errno = S_ISDIR(old.st_mode) ? EISDIR : ENOTSUP;
        return false;
    }
    /* Renaming would get round a read-only file, which its owner meant to protect. */
    if (access(target, W_OK) != 0) {
        return false;
    }
    /* Only root may give a file away, so a refusal here is normal. */
    const bool owned = fchown(descriptor, old.st_uid, old.st_gid) == 0 || errno != EIO;
    return owned && set_mode(descriptor, old.st_mode & 07777);
}

static bool save(const char *path, const Buffer *contents, bool durable, Error *error)
{
    char *target = final_target(path);
    char *temporary = path_beside(target, ".hauntpath-XXXXXX");
    const int descriptor = mkstemp(temporary);
    int failure = descriptor < 0 ? errno : 0;
    if (descriptor >= 0) {
        if (!inherit_permissions(descriptor, target) || !write_all(descriptor, contents) ||
            (durable && fsync(descriptor) != 0 && !is_unsupported(errno))) {
            failure = errno;
        }
        if (close(descriptor) != 0 || (failure == 0 && rename(temporary, target) != 0)) {
            failure = errno;
        }
        if (failure != 0) {
            unlink(temporary);
        }
    }
    free(temporary);
    free(target);
    return failure == 0 || error_set(error, "cannot save %s: %s", path, strerror(failure));
}

bool file_save(const char *path, const Buffer *contents, Error *error)
{
    return save(path, contents, true, error);
}

bool file_save_quickly(const char *path, const Buffer *contents, Error *error)
{
    return save(path, contents, false, error);
}

time_t file_time(const char *path)
{
    struct stat status;
    return stat(path, &status) == 0 ? status.st_mtime : 0;
}

Date file_date(const char *path)
{
    const time_t when = file_time(path);
    Date date = {""};
    struct tm local;
    if (localtime_r(&when, &local) != NULL) {
        strftime(date.text, sizeof date.text, "%Y-%m-%d at %H:%M", &local);
    }
    return date;
}

bool file_exists(const char *path)
{
    return access(path, F_OK) == 0;
}

bool file_is_folder(const char *path)
{
    struct stat status;
    return stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

bool file_is_regular(const char *path)
{
    struct stat status;
    return stat(path, &status) == 0 && S_ISREG(status.st_mode);
}

FileLock file_lock(const char *path, bool wait)
{
    const int descriptor = open(path, O_RDWR | O_CREAT | O_CLOEXEC, 0600);
    struct flock lock = {.l_type = F_WRLCK, .l_whence = SEEK_SET};
    while (descriptor >= 0 && fcntl(descriptor, wait ? F_SETLKW : F_SETLK, &lock) != 0) {
        const int failure = errno;
        if (failure != EINTR) {
            close(descriptor);
            return (FileLock){is_unsupported(failure) ? LOCK_UNSUPPORTED : LOCK_REFUSED, -1};
        }
    }
    return (FileLock){descriptor >= 0 ? LOCK_HELD : LOCK_REFUSED, descriptor};
}

void file_unlock(FileLock *lock)
{
    if (lock->state == LOCK_HELD) {
        close(lock->descriptor);
    }
    *lock = (FileLock){0};
}
