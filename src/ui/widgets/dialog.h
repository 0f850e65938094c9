/* A box with a message, and perhaps a question. Both functions copy the title and the text. */
#ifndef UI_WIDGETS_DIALOG_H
#define UI_WIDGETS_DIALOG_H

#include "ui/widgets/app.h"

/* Called with the action of the chosen binding. Esc closes the box without a call. */
typedef void (*DialogAnswer)(void *context, App *app, int action);

void dialog_tell(App *app, const char *title, const char *text);

/* Borrows the choices and the context. */
void dialog_ask(App *app, const char *title, const char *text, const Binding *choices,
                DialogAnswer answer, void *context);

#endif
