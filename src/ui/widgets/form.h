/* A box of fields to fill in. */
#ifndef UI_WIDGETS_FORM_H
#define UI_WIDGETS_FORM_H

#include "ui/widgets/app.h"

enum { MAX_FIELDS = 8 };

typedef struct {
    const char *label;
    const char *hint;
    const char *const *choices; /* NULL-terminated; or NULL for a field that is typed */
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
    bool replaces; /* the next character typed replaces the value, as it does selected text */
    Error complaint;
};

/* Pushes an empty form, which the app owns. */
Form *form_open(App *app, const char *title, FormSubmit submit, void *context);
void form_add(Form *form, const char *label, const char *value, const char *const *choices,
              const char *hint);

static inline const char *form_value(const Form *form, int field)
{
    return buffer_string(&form->fields[field].value);
}

#endif
