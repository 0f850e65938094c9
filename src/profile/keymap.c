#include "profile/keymap.h"

#include "base/ascii.h"
#include "base/utf8.h"

#include <string.h>
#include <wctype.h>

static const KeyAction game_actions[] = {
    {'w', "up", "Up"},
    {'a', "left", "Left"},
    {'s', "down", "Down"},
    {'d', "right", "Right"},
    {'m', "mud", "Drop mud"},
    {'.', "wait", "Stand still"},
    {'p', "pause", "Pause"},
    {'t', "inspect", "Inspect a search"},
    {'o', "overlay", "Overlay"},
    {'y', "why", "Why was I caught?"},
    {'r', "restart", "Restart"},
    {'q', "leave", "Leave"},
    {'k', "up-2", "Up, second key"},
    {'h', "left-2", "Left, second key"},
    {'j', "down-2", "Down, second key"},
    {'l', "right-2", "Right, second key"},
    {'u', "undo", "Undo, in a puzzle"},
    {'i', "hint", "Hint, in a puzzle"},
    {'e', "lesson", "The lesson, after a win"},
    {0},
};

static const KeyAction inspector_actions[] = {
    {'n', "next", "Next step"},
    {'b', "back", "Back a step"},
    {'.', "next-neighbour", "Next neighbour"},
    {',', "back-neighbour", "Back a neighbour"},
    {'<', "first", "First step"},
    {'>', "last", "Last step"},
    {'+', "faster", "Faster"},
    {'-', "slower", "Slower"},
    {'z', "zoom", "Zoom"},
    {'f', "value", "Show F, G or H"},
    {'p', "predict", "Predict"},
    {'v', "versus", "Side by side"},
    {'a', "algorithm", "Algorithm"},
    {'h', "heuristic", "Heuristic"},
    {'w', "weight", "Weight"},
    {'e', "ties", "Ties"},
    {'m', "moves", "Moves"},
    {'c', "corners", "Cutting corners"},
    {'r', "reopen", "Reopening, or the answer \"reopened\""},
    {'s', "start", "Move the start, or the answer \"skipped\""},
    {'o', "opened", "The answer \"opened\""},
    {'i', "improved", "The answer \"improved\""},
    {'x', "goal", "Move the goal"},
    {'#', "wall", "Wall"},
    {'u', "undo", "Undo all"},
    {'{', "closed-up", "Closed list, up"},
    {'}', "closed-down", "Closed list, down"},
    {'!', "show", "Show me"},
    {'[', "page-back", "Back a page"},
    {']', "page-on", "Skip the page"},
    {'t', "game", "To and from the game"},
    {'q', "leave", "Leave"},
    {'g', "graph", "Tiles, or the corner graph"},
    {'l', "landmark", "Landmark"},
    {0},
};

static const KeyAction editor_actions[] = {
    {'d', "pen", "Pen"},
    {'l', "line", "Line"},
    {'b', "box", "Box"},
    {'f', "fill", "Fill"},
    {'m', "mirror", "Mirror, or move the selection"},
    {'u', "undo", "Undo"},
    {'r', "redo", "Redo"},
    {'e', "settings", "Settings"},
    {'y', "play", "Play"},
    {'t', "inspect", "Inspect a search"},
    {'s', "save", "Save"},
    {'a', "save-as", "Save as, or select all"},
    {'n', "new", "Start again"},
    {'!', "problem", "Next problem"},
    {'q', "leave", "Leave"},
    {'v', "select", "Select"},
    {'c', "copy", "Copy, or make a comment of a mistake"},
    {'i', "paste", "Paste what was copied"},
    {'h', "flip-left-right", "Flip left to right"},
    {'j', "flip-top-bottom", "Flip top to bottom"},
    {'z', "resize", "Resize"},
    {'k', "playable", "Make it playable"},
    {0},
};

const KeyGroup key_groups[KEYS_CONTEXT_COUNT] = {
    [KEYS_FIXED] = {.reserved = ""},
    [KEYS_GAME] = {"game", "Keys in a game", game_actions, "?", "help", "uie"},
    [KEYS_INSPECTOR] = {"inspector", "Keys in lessons and the inspector", inspector_actions,
                        "?=0123456789", "help, speed or numbers", "gl"},
    [KEYS_EDITOR] = {"editor", "Keys in the editor", editor_actions, "?#_.opgx-123456789",
                     "help or for painting a tile", "vcihjzk"},
};

const KeyLayout key_layouts[] = {
    {"qwerty", "QWERTY", U"", ""},
    /* There Q is left, so it must not leave; and A is too near to be safe. */
    {"azerty", "AZERTY", U"", "wzaqq\033"},
    {"cyrillic", "Cyrillic",
     U"йqцwуeкrеtнyгuшiщoзpфaыsвdаfпgрhоjлkдlяzчxсcмvиbтnьmіsх[ъ]Х{Ъ}б,ю.Б<Ю>№#", ""},
    {"greek", "Greek", U";qςwεeρrτtυyθuιiοoπpαaσsδdφfγgηhξjκkλlζzχxψcωvβbνnμm", ""},
};

Names key_layout_names(void)
{
    return NAMES_OF(key_layouts);
}

Keymap keymap_of_layout(const KeyLayout *layout)
{
    Keymap keymap = {.layout = layout};
    for (KeyContext context = KEYS_FIXED; context < KEYS_CONTEXT_COUNT; context++) {
        for (uint32_t key = 0; key < KEYMAP_SIZE; key++) {
            keymap.in_force[context][key] = key;
        }
    }
    for (const char *pair = layout->game_keys; *pair != '\0'; pair += 2) {
        keymap.in_force[KEYS_GAME][(uint8_t)pair[0]] = (uint8_t)pair[1];
    }
    return keymap;
}

/* The other half of the first pair that has `key` on that side; or 0. */
static uint32_t partner(const KeyLayout *layout, uint32_t key, int side)
{
    for (const uint32_t *pair = layout->letters; *pair != 0; pair += 2) {
        if (pair[side] == key) {
            return pair[1 - side];
        }
    }
    return 0;
}

uint32_t keymap_latin(const Keymap *keymap, uint32_t key)
{
    uint32_t latin = partner(keymap->layout, key, 0);
    if (latin == 0) {
        latin = ascii_upper(partner(keymap->layout, utf8_lower(key), 0));
    }
    return latin != 0 ? latin : key;
}

/* An action other than `except` that has the key, or NULL. */
static const KeyAction *holder_of(const Keymap *keymap, KeyContext context, uint32_t key,
                                  char except)
{
    for (const KeyAction *action = key_groups[context].actions;
         action != NULL && action->name != NULL; action++) {
        if (action->usual != except && keymap->in_force[context][(uint8_t)action->usual] == key) {
            return action;
        }
    }
    return NULL;
}

uint32_t keymap_meaning(const Keymap *keymap, KeyContext context, uint32_t key)
{
    const KeyAction *action = key != KEYMAP_ESCAPE ? holder_of(keymap, context, key, '\0') : NULL;
    if (action != NULL) {
        return (uint8_t)action->usual;
    }
    return key < KEYMAP_SIZE && keymap->in_force[context][key] != key ? 0 : key;
}

uint32_t keymap_legend(const Keymap *keymap, KeyContext context, char usual)
{
    const uint32_t key = keymap->in_force[context][(uint8_t)usual % KEYMAP_SIZE];
    const uint32_t own = partner(keymap->layout, key, 1);
    return own != 0 ? own : key;
}

/* Caps Lock must make no difference, so only small letters are kept. */
static uint32_t plain_form(const Keymap *keymap, uint32_t key)
{
    return utf8_lower(keymap_latin(keymap, key));
}

bool keymap_check(const Keymap *keymap, KeyContext context, char usual, uint32_t key, Error *error)
{
    const uint32_t plain = plain_form(keymap, key);
    const KeyAction *holder = holder_of(keymap, context, plain, usual);
    if (!utf8_is_printable(key) || utf8_character_width(key) != 1 || key == 0xA0 ||
        iswspace((wint_t)key)) {
        return error_set(error, "choose a letter, a digit or a sign");
    }
    if (plain < KEYMAP_SIZE && strchr(key_groups[context].reserved, (int)plain) != NULL) {
        return error_set(error, "that key is for %s, and cannot be moved",
                         key_groups[context].reserved_for);
    }
    return holder == NULL ||
           error_set(error, "that key is taken by \"%s\"; change that one first", holder->title);
}

void keymap_give_way(Keymap *keymap, KeyContext context, char usual)
{
    uint32_t *key = &keymap->in_force[context][(uint8_t)usual];
    for (uint32_t spare = 'a'; holder_of(keymap, context, *key, usual) != NULL; spare++) {
        *key = strchr(key_groups[context].reserved, (int)spare) == NULL ? spare : *key;
    }
}

void keymap_set(Keymap *keymap, KeyContext context, char usual, uint32_t key)
{
    keymap->in_force[context][(uint8_t)usual] = plain_form(keymap, key);
}
