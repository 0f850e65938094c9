/* A box with a message, and perhaps a question. Both functions copy the title and the text. */
#ifndef UI_WIDGETS_DIALOG_H
#define UI_WIDGETS_DIALOG_H

#include "ui/widgets/app.h"

void dialog_tell(App *app, const char *title, const char *text);

/*
 * A choice closes the box, and then its function, if it has one, is called with the context as its
 * `self`. Esc closes the box without a call. It borrows the choices and the context.
 */
void dialog_ask(App *app, const char *title, const char *text, const Binding *choices,
                void *context);

#endif
