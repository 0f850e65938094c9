/* A box of fields to fill in. */
#ifndef UI_WIDGETS_FORM_H
#define UI_WIDGETS_FORM_H

#include "base/keyword.h"
#include "ui/widgets/app.h"

enum { MAX_FIELDS = 9, LONGEST_VALUE = 1000 };

typedef struct {
    const char *label;
    const char *hint;
    Names choices; /* none for a field that is typed */
    /* Optional: says what the choice in hand means, in place of the hint. */
    void (*explain)(const char *choice, Buffer *out);
    Buffer value;
} Field;

typedef struct Form Form;

/* Returns false, with the reason, to keep the form open. */
typedef bool (*FormSubmit)(const Form *form, App *app, Error *error);

/* Owns the values, and borrows every other pointer. */
struct Form {
    const char *title;
    FormSubmit submit;
    void *context;
    Field fields[MAX_FIELDS];
    int count;
    int selected;
    bool replaces;      /* the next character typed replaces the value, as it does selected text */
    size_t after_caret; /* bytes of the selected value */
    Error complaint;
};

/* Pushes an empty form, which the app owns. */
Form *form_open(App *app, const char *title, FormSubmit submit, void *context);

/* Adds a field that is typed, which the caller may then give choices. */
Field *form_add(Form *form, const char *label, const char *value, const char *hint);

static inline bool field_has_choices(const Field *field)
{
    return field->choices.at[0] != NULL;
}

static inline const char *form_value(const Form *form, int field)
{
    return buffer_string(&form->fields[field].value);
}

#endif
