#include "profile/own_files.h"

#include "base/memory.h"

#include <string.h>

enum { HASH_DIGITS = 16, HEX = 16 };

static const char hex_digits[] = "0123456789abcdefABCDEF";

/* How much of a record comes before the file's name. Release 1 wrote no hash. */
static size_t lead_length(const char *record)
{
    const size_t mark = strlen(FILE_RECORD);
    const bool has_hash =
        strspn(record + mark, hex_digits) == HASH_DIGITS && record[mark + HASH_DIGITS] == '-';
    return has_hash ? mark + HASH_DIGITS + 1 : mark;
}

/* A key is cut short where it runs out of room, so one file's records can end differently. */
static bool is_same_file(const char *one, const char *other)
{
    const size_t lead = lead_length(one);
    return lead > strlen(FILE_RECORD) ? strncmp(one, other, lead) == 0 : strcmp(one, other) == 0;
}

static void unescape(const char *escaped, char *name)
{
    while (*escaped != '\0') {
        if (*escaped != '%') {
            *name++ = *escaped++;
        } else if (strspn(escaped + 1, hex_digits) >= 2) {
            const char digits[] = {escaped[1], escaped[2], '\0'};
            *name++ = (char)strtol(digits, NULL, HEX);
            escaped += sizeof digits;
        } else {
            break;
        }
    }
    *name = '\0';
}

static void add(OwnFiles *files, const char *record)
{
    size_t index = 0;
    while (index < files->count && !is_same_file(record, files->items[index].record)) {
        index++;
    }
    if (index == files->count) {
        files->items = memory_reserve(files->items, &files->capacity, index + 1, sizeof(OwnFile));
        files->items[files->count++] = (OwnFile){0};
    }
    OwnFile *file = &files->items[index];
    if (strlen(record) > strlen(file->record)) {
        span_copy(span_of(record), file->record, sizeof file->record);
        unescape(record + lead_length(record), file->name);
    }
}

OwnFiles own_files_of(const Profile *profile)
{
    OwnFiles files = {0};
    for (size_t i = 0; i < profile->progress.count; i++) {
        const char *blank = strstr(profile->progress.entries[i].key, " " FILE_RECORD);
        if (blank != NULL) {
            add(&files, blank + 1);
        }
    }
    return files;
}

void own_files_free(OwnFiles *files)
{
    free(files->items);
    *files = (OwnFiles){0};
}
