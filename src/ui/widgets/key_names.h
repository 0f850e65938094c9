/* The keys in force, by name, for whatever a screen says about them. */
#ifndef UI_WIDGETS_KEY_NAMES_H
#define UI_WIDGETS_KEY_NAMES_H

#include "ui/widgets/app.h"

typedef struct {
    char text[400];
} Phrase;

/* The character to show for an action, which is named by its usual key. */
uint32_t key_legend(const App *app, KeyContext context, char usual);

/* Replaces each {x} with the name of that key. Give it only our own words, never a user's. */
Phrase key_phrase(const App *app, KeyContext context, const char *text);

/* The same for a binding's label, in which each word of one character is a key. */
Phrase key_label(const App *app, KeyContext context, const char *label);

/* The label of one of a screen's bindings, as the footer and the help show it just now. */
Phrase key_binding_label(const App *app, const Screen *screen, const Binding *binding);

#endif
