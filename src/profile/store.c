#include "profile/store.h"

#include "base/files/file.h"
#include "base/files/text.h"
#include "base/memory.h"

#include <string.h>

enum { MOST_ENTRIES = 5000 };

static StoreEntry *find(const Store *store, const char *key)
{
    for (size_t i = 0; i < store->count; i++) {
        if (span_is(span_of(key), store->entries[i].key)) {
            return &store->entries[i];
        }
    }
    return NULL;
}

static uint64_t number_in(const StoreEntry *entry)
{
    uint64_t number = 0;
    return span_to_u64(span_of(entry->value), &number) ? number : 0;
}

static bool replaces(const StoreEntry *entry, const StoreEntry *held, Keeping keeping)
{
    if (keeping == KEEP_LATEST) {
        return entry->is_unsaved || !held->is_unsaved;
    }
    return keeping == KEEP_HIGHEST ? number_in(entry) > number_in(held)
                                   : number_in(entry) < number_in(held);
}

static void merge(Store *store, const StoreEntry *entry)
{
    StoreEntry *held = find(store, entry->key);
    if (held == NULL) {
        store->entries =
            memory_reserve(store->entries, &store->capacity, store->count + 1, sizeof *entry);
        store->entries[store->count++] = *entry;
    } else if (replaces(entry, held, store->kind->keeping(span_of(entry->key)))) {
        *held = *entry;
    }
}

static bool read_lines(Store *store, const Text *text, Error *error)
{
    Line line = {0};
    Span key;
    Span value;
    uint64_t format = 0;
    if (!text_next_content(text, &line) || !span_split(line.span, ':', &key, &value) ||
        !span_is(key, "format") || !span_to_u64(value, &format) || format == 0) {
        return error_set(error, "it is damaged: it does not begin with a format line");
    }
    if (format > STORE_FORMAT) {
        return error_set(error, "it is from a newer hauntpath");
    }
    while (text_next_content(text, &line)) {
        StoreEntry entry = {0};
        if (!span_split(line.span, ':', &key, &value) || key.length == 0 ||
            !store->kind->accepts(key, value) || !span_copy(key, entry.key, sizeof entry.key) ||
            !span_copy(value, entry.value, sizeof entry.value) || store->count == MOST_ENTRIES) {
            return error_set(error, "it is damaged at line %d", line.number);
        }
        merge(store, &entry);
    }
    return true;
}

bool store_parse(Store *store, const char *bytes, size_t length, Error *error)
{
    Text text;
    Store parsed = {.kind = store->kind};
    const bool is_good = (text_decode(&text, bytes, length, error) ||
                          error_set(error, "it is damaged: it is not text")) &&
                         read_lines(&parsed, &text, error);
    for (size_t i = 0; is_good && i < parsed.count; i++) {
        merge(store, &parsed.entries[i]);
    }
    store_free(&parsed);
    text_free(&text);
    return is_good;
}

static bool read_file(Store *store, const char *path, Error *error)
{
    Buffer bytes = {0};
    Error cause;
    const bool is_good =
        !file_exists(path) || (file_read(path, &bytes, &cause) &&
                               store_parse(store, buffer_string(&bytes), bytes.length, &cause));
    buffer_free(&bytes);
    return is_good || error_set(error,
                                "Your %s file cannot be used: %s. It is kept as it is, and "
                                "nothing is saved until you mend or move %s",
                                store->kind->name, cause.message, path);
}

bool store_load(Store *store, const StoreKind *kind, Error *error)
{
    *store = (Store){.kind = kind};
    char *path = path_for_user(kind->folder, kind->name);
    const bool is_good = path == NULL || read_file(store, path, error);
    free(path);
    return is_good;
}

const char *store_get(const Store *store, const char *key)
{
    const StoreEntry *entry = find(store, key);
    return entry != NULL ? entry->value : "";
}

static bool write_file(Store *store, const char *path, Error *error)
{
    Buffer bytes = {0};
    buffer_printf(&bytes, "; hauntpath %s\nformat: %d\n", store->kind->name, STORE_FORMAT);
    for (size_t i = 0; i < store->count; i++) {
        buffer_printf(&bytes, "%s: %s\n", store->entries[i].key, store->entries[i].value);
    }
    Error cause;
    const bool saved = file_save(path, &bytes, &cause);
    buffer_free(&bytes);
    for (size_t i = 0; saved && i < store->count; i++) {
        store->entries[i].is_unsaved = false;
    }
    return saved ||
           error_set(error, "Could not save your %s: %s", store->kind->name, cause.message);
}

bool store_put(Store *store, const char *key, const char *value, Error *error)
{
    StoreEntry entry = {.is_unsaved = true};
    span_copy(span_of(key), entry.key, sizeof entry.key);
    span_copy(span_of(value), entry.value, sizeof entry.value);
    merge(store, &entry);

    char *path = path_for_user(store->kind->folder, store->kind->name);
    Error cause = {"there is no home folder"};
    if (path == NULL || !path_make_parents(path, &cause)) {
        free(path);
        return error_set(error, "Could not save your %s: %s", store->kind->name, cause.message);
    }
    Buffer lock_path = {0};
    buffer_printf(&lock_path, "%s.lock", path);
    FileLock lock = file_lock(buffer_string(&lock_path), true);
    const bool saved = read_file(store, path, error) && write_file(store, path, error);
    file_unlock(&lock);
    buffer_free(&lock_path);
    free(path);
    return saved;
}

void store_free(Store *store)
{
    free(store->entries);
    *store = (Store){.kind = store->kind};
}
