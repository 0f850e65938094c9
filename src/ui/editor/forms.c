#include "ui/editor/forms.h"

#include "game/ghosts/personality.h"
#include "level/settings.h"
#include "ui/drawing/mending.h"
#include "ui/widgets/form.h"
#include "ui/widgets/key_names.h"
#include "ui/widgets/list.h"

#include <string.h>

enum { ROW_NEW_GHOST = -2, ROW_NEW_TERRAIN = -3 };

static const char usual[] = "usual";
static const char extras_title[] = "Puzzle, medals and colours";

static Editor *editor_of(const Form *form)
{
    return ((List *)form->context)->context;
}

/* The header lines that a form of keys would change, each ending in a NUL. */
static Buffer changed_lines(const Form *form, const Header *header)
{
    Buffer lines = {0};
    for (int i = 0; i < form->count; i++) {
        const int key = keyword_find(header_key_names().at, span_of(form->fields[i].label));
        if (key < 0) {
            continue;
        }
        Buffer old = {0};
        key_rows[key].show(header, &key_rows[key], &old);
        if (strcmp(buffer_string(&old), form_value(form, i)) != 0) {
            buffer_printf(&lines, "%s: %s%c", key_rows[key].name, form_value(form, i), '\0');
        }
        buffer_free(&old);
    }
    return lines;
}

/* All or nothing: every line is tried on a copy first. */
static bool set_lines(Edit *edit, const Buffer *lines, Error *error)
{
    Header trial = header_copy(&edit->level.header);
    bool is_good = true;
    for (size_t at = 0; is_good && at < lines->length; at += strlen(lines->bytes + at) + 1) {
        is_good = header_set(&trial, lines->bytes + at, error);
    }
    for (size_t at = 0; is_good && at < lines->length; at += strlen(lines->bytes + at) + 1) {
        is_good = edit_set_header(edit, lines->bytes + at, error);
    }
    header_free(&trial);
    return is_good;
}

static void tell_of_comments(App *app, const Header *header, bool ignored_newer)
{
    if (ignored_newer && !header->ignores_newer) {
        app_notify(app, "It is now in format %d. What the old format ignored is now a comment.",
                   header->format);
    }
}

static bool submit_keys(const Form *form, App *app, Error *error)
{
    Edit *edit = &editor_of(form)->document.edit;
    const bool ignored_newer = edit->level.header.ignores_newer;
    Buffer lines = changed_lines(form, &edit->level.header);
    const bool is_good = set_lines(edit, &lines, error);
    buffer_free(&lines);
    edit_end_step(edit);
    if (is_good) {
        tell_of_comments(app, &edit->level.header, ignored_newer);
        app_close(app, form->context);
    }
    return is_good;
}

/* The width and the height come after the keys. */
static bool submit_level(const Form *form, App *app, Error *error)
{
    Edit *edit = &editor_of(form)->document.edit;
    Point size;
    if (!span_to_int(span_of(form_value(form, form->count - 2)), 1, GRID_MAX_SIDE, &size.x) ||
        !span_to_int(span_of(form_value(form, form->count - 1)), 1, GRID_MAX_SIDE, &size.y)) {
        return error_set(error, "the width and the height are whole numbers from 1 to %d",
                         GRID_MAX_SIDE);
    }
    if (!submit_keys(form, app, error)) {
        return false;
    }
    if (size.x < edit->level.width || size.y < edit->level.height) {
        app_notify(app, "What did not fit in %dx%d was cut off. Press %s to bring it back.", size.x,
                   size.y, key_phrase(app, KEYS_EDITOR, "{u}").text);
    }
    edit_resize(edit, size.x, size.y);
    return true;
}

static void add_keys(Form *form, const Header *header, int format)
{
    for (const KeyRow *row = key_rows; row < key_rows + COUNT_OF(key_rows); row++) {
        if (row->hint != NULL && row->format == format) {
            Field *field = form_add(form, row->name, "", row->hint);
            row->show(header, row, &field->value);
            field->choices = row->choices != NULL ? row->choices() : field->choices;
        }
    }
}

static void open_level_form(List *list, App *app, int id)
{
    (void)id;

    static const char size_hint[] =
        "In tiles; up to 40 by 20 plays on an 80x24 screen without "
        "scrolling. The top left corner stays put, and the border follows.";
    const Level *level = editor_level(list->context);
    Form *form = form_open(app, "The level", submit_level, list);
    add_keys(form, &level->header, FIRST_FORMAT);
    form_add(form, "Width", decimal_from_milli(level->width * MILLI).text, size_hint);
    form_add(form, "Height", decimal_from_milli(level->height * MILLI).text, size_hint);
}

static void open_extras_form(List *list, App *app, int format)
{
    add_keys(form_open(app, extras_title, submit_keys, list), &editor_level(list->context)->header,
             format);
}

/* A new symbol's form begins with a field for its character, before its settings. */
static bool submit_symbol(const Form *form, App *app, Error *error)
{
    Editor *editor = editor_of(form);
    const int first = editor->form_symbol == '\0';
    const char symbol = (char)(first ? form_value(form, 0)[0] : editor->form_symbol);
    if (first && (strlen(form_value(form, 0)) != 1 ||
                  legend_get(&editor_level(editor)->header.legend, symbol)->declared)) {
        return error_set(error, "the character must be a single one that is not yet in use");
    }
    Buffer line = {0};
    buffer_printf(
        &line, "%s %c:", strcmp(form->fields[first].label, "kind") == 0 ? "ghost" : "tile", symbol);
    for (int i = first; i < form->count; i++) {
        const char *value = form_value(form, i);
        const char *quote = strpbrk(value, " ;") != NULL ? "\"" : "";
        if (span_trim(span_of(value)).length > 0 &&
            (!field_has_choices(&form->fields[i]) || strcmp(value, usual) != 0)) {
            buffer_printf(&line, " %s=%s%s%s", form->fields[i].label, quote, value, quote);
        }
    }
    const bool ignored_newer = editor_level(editor)->header.ignores_newer;
    const bool is_good = edit_set_header(&editor->document.edit, buffer_string(&line), error);
    buffer_free(&line);
    if (is_good) {
        editor->brush.symbol = symbol;
        app_close(app, form->context);
        app_notify(app, "'%c' is on the brush. Press Enter to paint it.", symbol);
        tell_of_comments(app, &editor_level(editor)->header, ignored_newer);
    }
    edit_end_step(&editor->document.edit);
    return is_good;
}

static void explain_kind(const char *name, Buffer *out)
{
    const GhostKind kind = (GhostKind)keyword_find(ghost_kind_names, span_of(name));
    buffer_printf(out, "The %s %s.", name, personality_of(kind)->idea);
}

static void add_field(Form *form, const SymbolSetting *setting, const Symbol *symbol)
{
    Field *field = form_add(form, setting->name, "", setting->hint);
    setting->show(symbol, &field->value);
    if (setting->choices == NULL) {
        return;
    }
    if (strcmp(setting->name, "kind") == 0) {
        field->explain = explain_kind;
    } else {
        names_add(&field->choices, usual);
        buffer_add(&field->value, field->value.length == 0 ? usual : "");
    }
    const Names choices = setting->choices();
    for (const char *const *name = choices.at; *name != NULL; name++) {
        names_add(&field->choices, *name);
    }
}

static void open_symbol_form(List *list, App *app, int id)
{
    Editor *editor = list->context;
    /* The form cannot show a setting that was not read, and so would drop it. */
    if (id > 0 && mending_go_to_declaration(editor, app, (char)id)) {
        app_close(app, list);
        return;
    }
    const Legend *legend = &editor_level(editor)->header.legend;
    Symbol symbol = *legend_get(legend, (char)(id > 0 ? id : (id == ROW_NEW_GHOST ? 'G' : '5')));
    editor->form_symbol = (char)max_int(id, 0);
    Form *form =
        form_open(app, symbol.kind == TILE_GHOST ? "A ghost" : "Terrain", submit_symbol, list);
    if (id < 0) {
        const char *spare = id == ROW_NEW_GHOST ? "ABCDEFHIJKLMN" : "~=+*^&";
        while (spare[1] != '\0' && legend_get(legend, *spare)->declared) {
            spare++;
        }
        form_add(form, "character", (char[]){*spare, '\0'}, "What stands for it in the grid.");
        form->selected = 1;
    }
    for (const SymbolSetting *setting = symbol_settings(&symbol); setting->name != NULL;
         setting++) {
        add_field(form, setting, &symbol);
    }
}

static void fill_settings(List *list, App *app)
{
    (void)app;
    const Header *header = &editor_level(list->context)->header;
    list_add(list, open_level_form, 0, "Name, purpose and size", "");
    list_add(list, open_symbol_form, ROW_NEW_GHOST, "Add a kind of ghost",
             "Choose its kind, speed and heuristic.");
    list_add(list, open_symbol_form, ROW_NEW_TERRAIN, "Add a kind of terrain",
             "For a name, or for a cost above 9.");
    list_add(list, open_extras_form, LEVEL_FORMAT, extras_title,
             "The chapter, the palette, mud, par, a hint and the idea.");
    for (int character = '!'; character < LEGEND_SIZE; character++) {
        const Symbol *symbol = &header->legend.symbols[character];
        if (symbol->declared || character == 'G') {
            header_describe(
                header, symbol->kind == TILE_GHOST ? KEY_OF_GHOST : KEY_OF_TILE, (char)character,
                &list_add(list, open_symbol_form, character, "", "Change its settings.")->label);
        }
    }
}

void editor_open_settings(Editor *editor, App *app)
{
    static const ListKind kind = {"Level settings", fill_settings, NULL};
    list_open(app, &kind, editor);
}
