#include "ui/widgets/form.h"

#include "base/ascii.h"
#include "base/keyword.h"
#include "base/memory.h"
#include "base/utf8.h"
#include "ui/widgets/chrome.h"

#include <assert.h>
#include <string.h>

enum { FORM_WIDTH = 64, LABEL_WIDTH = 12, NOTE_ROWS = 3, COLUMNS_AHEAD = 8 };
enum {
    HAS_FIELDS = 1 << 0,
    HAS_CHOICES = 1 << 1,
    HAS_TEXT = 1 << 2,
    WOULD_REPLACE = 1 << 3,
    IS_TYPED = 1 << 4,
    HAS_CARET = 1 << 5
};

static size_t caret_of(const Form *form)
{
    return form->fields[form->selected].value.length - form->after_caret;
}

static void draw_value_in_hand(const Form *form, Pen pen)
{
    const char *value = form_value(form, form->selected);
    const char *caret = value + caret_of(form);
    const char *after = caret;
    if (*after != '\0') {
        utf8_next(&after);
    }
    const int room = pen.end - pen.x - min_int(utf8_width(caret), COLUMNS_AHEAD);
    while (value < caret && utf8_width(value) - utf8_width(caret) >= room) {
        utf8_next(&value);
    }
    pen_write(&pen, form->replaces ? INK_CURSOR : INK_PLAIN, "%.*s", (int)(caret - value), value);
    pen_write(&pen, INK_CURSOR, "%.*s%s", (int)(after - caret), caret, after == caret ? " " : "");
    pen_write(&pen, INK_PLAIN, "%s", after);
}

static void draw_field(const Form *form, int index, Pen pen)
{
    const Field *field = &form->fields[index];
    const bool is_selected = index == form->selected;
    const char *value = buffer_string(&field->value);
    pen_write(&pen, is_selected ? INK_STRONG : INK_PLAIN, "%s %c%-*s", is_selected ? "▸" : " ",
              (char)ascii_upper((uint8_t)field->label[0]), LABEL_WIDTH - 1, field->label + 1);
    if (field_has_choices(field)) {
        pen_write(&pen, is_selected ? INK_CURSOR : INK_PLAIN, "◂ %s ▸", value);
    } else if (is_selected) {
        draw_value_in_hand(form, pen);
    } else {
        pen_write(&pen, INK_PLAIN, "%s", value);
    }
}

static void draw(const void *self, const App *app, Canvas *canvas)
{
    const Form *form = self;
    Rect inside = canvas_dialog(canvas, canvas_rect(canvas),
                                (Point){FORM_WIDTH, form->count + NOTE_ROWS + 2}, form->title);
    chrome_footer(canvas, rect_take_bottom(&inside, 1), app, form);
    for (int i = 0; i < form->count; i++) {
        draw_field(form, i, pen_on_row(canvas, inside, i));
    }
    const Field *field = &form->fields[form->selected];
    const bool has_complaint = form->complaint.message[0] != '\0';
    Buffer note = {0};
    if (has_complaint) {
        buffer_add(&note, error_as_sentence(&form->complaint).message);
    } else if (field->explain != NULL) {
        field->explain(buffer_string(&field->value), &note);
    } else {
        buffer_add(&note, field->hint);
    }
    canvas_paragraph(canvas, rect_take_bottom(&inside, NOTE_ROWS),
                     has_complaint ? INK_BAD : INK_FAINT, buffer_string(&note));
    buffer_free(&note);
}

static void choose(Field *field, int direction)
{
    const int count = keyword_count(field->choices.at);
    const int index = keyword_find(field->choices.at, span_of(buffer_string(&field->value)));
    buffer_truncate(&field->value, 0);
    buffer_add(&field->value, field->choices.at[wrap_int(index + direction, count)]);
}

static Situation situation(const void *self)
{
    const Form *form = self;
    const Field *field = &form->fields[form->selected];
    return bit_if(form->count > 1, HAS_FIELDS) | (form->replaces ? WOULD_REPLACE : HAS_CARET) |
           (field_has_choices(field) ? HAS_CHOICES
                                     : IS_TYPED | bit_if(field->value.length > 0, HAS_TEXT));
}

static Field *selected_field(Form *form)
{
    return &form->fields[form->selected];
}

static void submit_form(Press press)
{
    Form *form = press.self;
    if (form->submit(form, press.app, &form->complaint)) {
        app_close(press.app, form);
    }
}

static void change_field(Press press)
{
    Form *form = press.self;
    const int direction = press.key == PRESS_UP || press.key == PRESS_BACK_TAB ? -1 : 1;
    form->selected = wrap_int(form->selected + direction, form->count);
    form->replaces = true;
    form->after_caret = 0;
}

static void change_choice(Press press)
{
    choose(selected_field(press.self), press.key == PRESS_LEFT ? -1 : 1);
}

static size_t before_caret(const Form *form)
{
    const size_t caret = caret_of(form);
    return caret > 0 ? utf8_clip(form_value(form, form->selected), caret, caret - 1) : 0;
}

static void move_caret(Press press)
{
    Form *form = press.self;
    const Buffer *value = &selected_field(form)->value;
    const char *caret = value->bytes + caret_of(form);
    if (press.key == PRESS_LEFT || press.key == PRESS_HOME) {
        caret = value->bytes + (press.key == PRESS_LEFT ? before_caret(form) : 0);
    } else if (press.key == PRESS_END) {
        caret = value->bytes + value->length;
    } else if (*caret != '\0') {
        utf8_next(&caret);
    }
    form->after_caret = strlen(caret);
}

/* Puts text in place of what lies between `from` and the caret. */
static void splice(Form *form, size_t from, const char *text)
{
    Buffer *value = &selected_field(form)->value;
    Buffer spliced = {0};
    buffer_add_bytes(&spliced, value->bytes, from);
    buffer_printf(&spliced, "%s%s", text, buffer_string(value) + caret_of(form));
    buffer_free(value);
    *value = spliced;
}

static void rub_out(Press press)
{
    splice(press.self, before_caret(press.self), "");
}

static void clear(Press press)
{
    Form *form = press.self;
    buffer_truncate(&selected_field(form)->value, 0);
    form->after_caret = 0;
}

static const Binding bindings[] = {
    {submit_form, ALWAYS, {PRESS_ENTER}, "Enter", "OK", "Apply the form"},
    {change_field,
     HAS_FIELDS,
     {PRESS_UP, PRESS_DOWN, PRESS_TAB, PRESS_BACK_TAB},
     "↑↓",
     "field",
     "Go to another field"},
    {change_choice, HAS_CHOICES, {PRESS_LEFT, PRESS_RIGHT}, "←→", "choose", "Change the choice"},
    {NULL,
     HAS_TEXT | WOULD_REPLACE,
     {PRESS_LEFT, PRESS_RIGHT, PRESS_END},
     "→",
     "add to it",
     "Keep the text, and type on"},
    {move_caret,
     HAS_TEXT | HAS_CARET,
     {PRESS_LEFT, PRESS_RIGHT, PRESS_HOME, PRESS_END},
     "←→",
     "move",
     "Move along the text"},
    {rub_out, HAS_TEXT, {PRESS_BACKSPACE}, "Backspace", NULL, "Rub out a character"},
    {clear, HAS_TEXT, {PRESS_CONTROL_U}, "Ctrl-U", "clear", "Empty the field"},
    {0},
};

/* Any of these keys dismisses the complaint, and unselects the text. */
static void act(Press press)
{
    Form *form = press.self;
    form->complaint.message[0] = '\0';
    form->replaces = false;
    if (press.binding->act != NULL) {
        press.binding->act(press);
    }
}

static void add_text(Form *form, const Buffer *text)
{
    const Buffer *value = &selected_field(form)->value;
    const size_t kept = form->replaces ? 0 : value->length;
    if (kept + text->length > LONGEST_VALUE) {
        error_set(&form->complaint, "that is too long: a field holds %d bytes", LONGEST_VALUE);
    } else if (text->length > 0) {
        splice(form, form->replaces ? 0 : caret_of(form), buffer_string(text));
        form->replaces = false;
    }
}

static bool type(Press press)
{
    Field *field = selected_field(press.self);
    Buffer text = {0};
    if (field_has_choices(field)) {
        choose(field, press.key == ' ' ? 1 : 0);
    } else if (utf8_is_printable(press.key)) {
        utf8_add(&text, press.key);
        add_text(press.self, &text);
    }
    buffer_free(&text);
    return true;
}

/* A field is one line, so line ends and tabs become spaces, but for those at either end. */
static void paste(void *self, App *app, UiEvent pasted)
{
    (void)app;
    Form *form = self;
    const char *text = pasted.text;
    if (pasted.is_cut_short) {
        error_set(&form->complaint, "only part of the paste came, so none of it was used");
        return;
    }
    if (field_has_choices(selected_field(form))) {
        error_set(&form->complaint, "this field is chosen with the arrows, and takes no text");
        return;
    }
    Buffer line = {0};
    for (bool is_broken = false; *text != '\0' && line.length <= LONGEST_VALUE;) {
        const uint32_t character = utf8_next(&text);
        is_broken |= character == '\r' || character == '\n' || character == '\t';
        if (utf8_is_printable(character)) {
            buffer_add(&line, is_broken && line.length > 0 ? " " : "");
            utf8_add(&line, character);
            is_broken = false;
        }
    }
    add_text(form, &line);
    buffer_free(&line);
}

static void close_form(void *self)
{
    Form *form = self;
    for (int i = 0; i < form->count; i++) {
        buffer_free(&form->fields[i].value);
    }
    free(form);
}

Form *form_open(App *app, const char *title, FormSubmit submit, void *context)
{
    static const ScreenKind kind = {.name = "this form",
                                    .keys = {bindings},
                                    .least_size = {44, MAX_FIELDS + NOTE_ROWS + 4},
                                    .is_dialog = true,
                                    .takes_text = true,
                                    .draw = draw,
                                    .typing = IS_TYPED,
                                    .situation = situation,
                                    .act = act,
                                    .type = type,
                                    .paste = paste,
                                    .close = close_form};
    Form *form = memory_alloc(1, sizeof *form);
    *form = (Form){.title = title, .submit = submit, .context = context, .replaces = true};
    app_push(app, &kind, form);
    return form;
}

Field *form_add(Form *form, const char *label, const char *value, const char *hint)
{
    assert(form->count < MAX_FIELDS);
    Field *field = &form->fields[form->count++];
    *field = (Field){.label = label, .hint = hint};
    buffer_add(&field->value, value);
    return field;
}
