#include "ui/widgets/key_names.h"

#include "base/utf8.h"

uint32_t key_legend(const App *app, KeyContext context, char usual)
{
    const Keymap *keymap = &app->profile.keymap;
    return app_is_in_ascii(app) ? keymap->in_force[context][(uint8_t)usual]
                                : keymap_legend(keymap, context, usual);
}

static void add_name(Buffer *out, uint32_t legend)
{
    if (legend == PRESS_ESCAPE) {
        buffer_add(out, "Esc");
    } else {
        utf8_add(out, legend);
    }
}

static Phrase take_phrase(Buffer *words)
{
    Phrase phrase;
    span_copy(span_of(buffer_string(words)), phrase.text, sizeof phrase.text);
    buffer_free(words);
    return phrase;
}

Phrase key_phrase(const App *app, KeyContext context, const char *text)
{
    Buffer words = {0};
    for (; *text != '\0'; text++) {
        if (text[0] == '{' && text[1] != '\0' && text[2] == '}') {
            add_name(&words, key_legend(app, context, text[1]));
            text += 2;
        } else {
            buffer_add_char(&words, *text);
        }
    }
    return take_phrase(&words);
}

Phrase key_label(const App *app, KeyContext context, const char *label)
{
    Buffer words = {0};
    for (const char *at = label; *at != '\0'; at++) {
        if ((at == label || at[-1] == ' ') && (at[1] == ' ' || at[1] == '\0')) {
            add_name(&words, key_legend(app, context, *at));
        } else {
            buffer_add_char(&words, *at);
        }
    }
    return take_phrase(&words);
}

Phrase key_binding_label(const App *app, const Screen *screen, const Binding *binding)
{
    const ScreenKind *kind = screen->kind;
    return key_label(app, kind->context,
                     kind->label != NULL ? kind->label(screen->state, binding) : binding->label);
}
