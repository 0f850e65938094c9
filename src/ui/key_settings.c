#include "ui/key_settings.h"

#include "base/memory.h"
#include "base/utf8.h"
#include "ui/widgets/chrome.h"
#include "ui/widgets/dialog.h"
#include "ui/widgets/key_names.h"
#include "ui/widgets/list.h"

enum { PROMPT_WIDTH = 56, PROMPT_ROWS = 4, NAME_WIDTH = 5 };

/* The box that waits for the new key. */
typedef struct {
    KeyContext context;
    const KeyAction *action;
    Error complaint;
} Prompt;

static Phrase name_of(const App *app, KeyContext context, const KeyAction *action)
{
    return key_label(app, context, (const char[]){action->usual, '\0'});
}

static void draw(const void *self, const App *app, Canvas *canvas)
{
    const Prompt *prompt = self;
    Rect inside = canvas_dialog(canvas, canvas_rect(canvas), (Point){PROMPT_WIDTH, PROMPT_ROWS},
                                prompt->action->title);
    Pen pen = pen_on_row(canvas, rect_take_top(&inside, 1), 0);
    pen_write(&pen, INK_PLAIN, "Press the new key. It is %s now.",
              name_of(app, prompt->context, prompt->action).text);
    chrome_footer(canvas, rect_take_bottom(&inside, 1), app, prompt);
    if (prompt->complaint.message[0] != '\0') {
        canvas_paragraph(canvas, inside, INK_BAD, error_as_sentence(&prompt->complaint).message);
    }
}

static bool type(Press press)
{
    Prompt *prompt = press.self;
    if (profile_bind_key(&press.app->profile, prompt->context, prompt->action, press.key,
                         &prompt->complaint)) {
        app_close(press.app, prompt);
    }
    return true;
}

/* It is the row that was chosen in the list below. */
static KeyContext context_of(const List *list)
{
    const List *groups = list->context;
    return (KeyContext)groups->rows[groups->selected].id;
}

static void choose_action(List *list, App *app, int id)
{
    static const ScreenKind kind = {.name = "choosing a key",
                                    .least_size = {44, 8},
                                    .is_dialog = true,
                                    .takes_text = true,
                                    .type = type,
                                    .draw = draw,
                                    .close = free};
    const KeyContext context = context_of(list);
    const Prompt prompt = {context, &key_groups[context].actions[id], {""}};
    app_push(app, &kind, memory_copy(&prompt, 1, sizeof prompt));
}

static void fill_actions(List *list, App *app)
{
    const KeyContext context = context_of(list);
    const KeyAction *actions = key_groups[context].actions;
    for (int i = 0; actions[i].name != NULL; i++) {
        const Phrase name = name_of(app, context, &actions[i]);
        ListRow *row = list_add(list, choose_action, i, name.text, "Choose it to change its key.");
        buffer_printf(&row->label, "%*s%s", NAME_WIDTH - utf8_width(name.text), "",
                      actions[i].title);
    }
}

static void choose_group(List *list, App *app, int id)
{
    static const ListKind kind = {"Keys", fill_actions, NULL};
    list_open(app, &kind, list)->title = key_groups[id].title;
}

static void reset(Press press)
{
    profile_reset_keys(&press.app->profile);
}

static void choose_reset(List *list, App *app, int id)
{
    static const Binding choices[] = {
        {reset, ALWAYS, {PRESS_ENTER}, "Enter", "reset them", "Forget your own keys"}, {0}};
    (void)id;
    dialog_ask(app, "Reset the keys?", "Every key goes back to the usual one for this keyboard.",
               choices, list);
}

static void fill_groups(List *list, App *app)
{
    (void)app;
    for (KeyContext context = KEYS_GAME; context < KEYS_CONTEXT_COUNT; context++) {
        list_add(list, choose_group, (int)context, key_groups[context].title,
                 "The arrows, Enter, Esc and ? always work.");
    }
    list_add(list, choose_reset, 0, "Reset the keys", "Back to the usual ones for this keyboard.");
}

void key_settings_open(App *app)
{
    static const ListKind kind = {"Keys", fill_groups, NULL};
    list_open(app, &kind, NULL);
}
