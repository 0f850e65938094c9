/* File names and folders. The caller frees every `char *` returned here. */
#ifndef BASE_FILES_PATH_H
#define BASE_FILES_PATH_H

#include "base/error.h"
#include "base/span.h"

typedef enum { FOLDER_STATE, FOLDER_CONFIG, FOLDER_DATA } UserFolder;

typedef struct {
    char **paths;
    size_t count;
    size_t capacity;
} PathList;

/* The last part of a path, with and without its extension. Both borrow from `path`. */
const char *path_base(const char *path);
Span path_stem(const char *path);

/* What follows the stem, from its dot; or "". It borrows too. */
const char *path_extension(const char *path);

/* `name` in the folder that holds `path`. */
char *path_beside(const char *path, const char *name);

/* One spelling for each file, whether or not it exists yet. */
char *path_absolute(const char *path);
bool path_is_same(const char *a, const char *b);

/* The path as it is if it has an extension, and otherwise with this one. */
char *path_with_extension(const char *path, const char *extension);

/* `name` in the program's XDG folder, or NULL when the user has no home. */
char *path_for_user(UserFolder folder, const char *name);

/* Creates the folders that lead to a file. */
bool path_make_parents(const char *path, Error *error);

/* Appends the regular files in `folder` that end in `suffix`, in order of name and number. */
void path_list_add(PathList *list, const char *folder, const char *suffix);
void path_list_free(PathList *list);

#endif
