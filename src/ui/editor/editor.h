/* The level editor. */
#ifndef UI_EDITOR_EDITOR_H
#define UI_EDITOR_EDITOR_H

#include "level/edit/document.h"
#include "ui/widgets/app.h"

/* Takes over the document. */
void editor_open(App *app, Document *document);

/* Copies the source's level, mistakes and all, and says how it was read. */
bool editor_open_source(App *app, const Source *source, Error *error);

/* Opens unsaved work that was left on that file or built-in, or with NULL on any, and asks. */
void editor_offer_recovery(App *app, const char *name);

#endif
