/*
 * Which key does what. Screens name each action by its usual key, and a Keymap turns the key that
 * was pressed into that, and back into the name to show. The arrows, Enter, Esc, Tab, Space and ?
 * are never moved, so the menus can always be worked. A Keymap owns nothing.
 */
#ifndef PROFILE_KEYMAP_H
#define PROFILE_KEYMAP_H

#include "base/keyword.h"

enum { KEYMAP_SIZE = 128, KEYMAP_ESCAPE = 27 };

/* One letter can mean different things in each. The keys of menus and questions are fixed. */
typedef enum { KEYS_FIXED, KEYS_GAME, KEYS_INSPECTOR, KEYS_EDITOR, KEYS_CONTEXT_COUNT } KeyContext;

typedef struct {
    char usual;
    const char *name; /* in the settings file */
    const char *title;
} KeyAction;

typedef struct {
    const char *name;
    const char *title;
    const KeyAction *actions; /* ends with a row that has no name */
    const char *reserved;     /* characters that mean something there, and cannot be moved */
    const char *reserved_for;
    const char *newer; /* usual keys that a user may have given away before their actions came */
} KeyGroup;

typedef struct {
    const char *name;
    const char *title;
    const uint32_t *letters; /* pairs: one of its own, and what QWERTY has on that key */
    const char *game_keys;   /* pairs: a usual key, and the one that replaces it */
} KeyLayout;

typedef struct {
    const KeyLayout *layout;
    uint32_t in_force[KEYS_CONTEXT_COUNT][KEYMAP_SIZE]; /* by the usual key */
} Keymap;

extern const KeyGroup key_groups[KEYS_CONTEXT_COUNT];
extern const KeyLayout key_layouts[];
Names key_layout_names(void);

Keymap keymap_of_layout(const KeyLayout *layout);

/* The key of QWERTY that is in the same place, if the layout has other letters. */
uint32_t keymap_latin(const Keymap *keymap, uint32_t key);

/* The usual key of the action that a Latin key now stands for; itself; or 0 if it is now spare. */
uint32_t keymap_meaning(const Keymap *keymap, KeyContext context, uint32_t key);

/* What is printed on the key in force. */
uint32_t keymap_legend(const Keymap *keymap, KeyContext context, char usual);

/* Whether the action may have that key, as it was pressed; if not, why not. */
bool keymap_check(const Keymap *keymap, KeyContext context, char usual, uint32_t key, Error *error);

/* If another action has its key, moves this one to the first that is free. */
void keymap_give_way(Keymap *keymap, KeyContext context, char usual);

/* Gives it the key, unchecked. */
void keymap_set(Keymap *keymap, KeyContext context, char usual, uint32_t key);

#endif
