/* What a level's header means, and its keys: one row each. header.h reads and writes the lines. */
#ifndef LEVEL_KEYS_H
#define LEVEL_KEYS_H

#include "level/legend.h"

enum { FIRST_FORMAT = 1, LEVEL_FORMAT = 2, HEADER_TEXT_SIZE = 512, MAX_MUD = 3 };

typedef enum {
    KEY_OF_FORMAT,
    KEY_OF_NAME,
    KEY_OF_INTRO,
    KEY_OF_WRAP,
    KEY_OF_PURPOSE,
    KEY_OF_TILE,
    KEY_OF_GHOST,
    KEY_OF_CHAPTER,
    KEY_OF_PALETTE,
    KEY_OF_MUD,
    KEY_OF_PAR,
    KEY_OF_HINT,
    KEY_OF_IDEA,
    KEY_OF_SEE,
    KEY_OF_NOTES, /* a run of comments, blank lines and lines that were not understood */
} HeaderKey;

typedef enum { PURPOSE_GAME, PURPOSE_SEARCH, PURPOSE_PUZZLE } Purpose;

enum { PALETTE_COUNT = 6 };

typedef struct {
    HeaderKey key;
    char symbol;  /* for `tile` and `ghost` */
    int line;     /* in the file that it came from, or 0 */
    Buffer typed; /* with its newline */
    Buffer extra; /* settings that were not understood, and a comment at the end of the line */
} HeaderEntry;

/* Owns its entries. */
typedef struct {
    int format;        /* as stated, or as a puzzle or a newer kind of ghost implies */
    int stated_format; /* by the `format` line */
    bool is_too_new;
    bool ignores_newer; /* it has a key or a setting that only a newer format reads */
    char name[HEADER_TEXT_SIZE];
    char intro[HEADER_TEXT_SIZE];
    bool wraps;
    Purpose purpose;
    Legend legend;

    char chapter[HEADER_TEXT_SIZE];
    int palette;
    int mud;         /* patches a life, or UNSET for the usual */
    int par_seconds; /* for a gold medal, or UNSET */
    char hint[HEADER_TEXT_SIZE];
    char idea[HEADER_TEXT_SIZE]; /* told after a win */
    char see[HEADER_TEXT_SIZE];  /* the built-in lesson that teaches it */

    HeaderEntry *entries;
    size_t count;
    size_t capacity;
} Header;

typedef struct KeyRow KeyRow;

struct KeyRow {
    const char *name;
    int format;    /* the first to have it */
    bool is_prose; /* so a semicolon in it begins no comment */

    /* Both are NULL for a key that declares a symbol. `show` adds nothing if it is unset. */
    bool (*set)(Header *header, const KeyRow *row, Span value, Error *error);
    void (*show)(const Header *header, const KeyRow *row, Buffer *out);

    size_t field;           /* for text: its place in the Header */
    Names (*choices)(void); /* NULL if it is typed */
    const char *hint;       /* for its field in the editor; NULL if it has none */
};

/* In the order of the enum. */
extern const KeyRow key_rows[KEY_OF_NOTES];
Names header_key_names(void);

#endif
