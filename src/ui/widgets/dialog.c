#include "ui/widgets/dialog.h"

#include "base/memory.h"
#include "ui/widgets/chrome.h"

enum { TEXT_WIDTH = 60 };

typedef struct {
    char *title;
    char *text;
    DialogAnswer answer;
    void *context;
} Dialog;

static void draw(void *self, App *app)
{
    const Dialog *dialog = self;
    const int width = min_int(TEXT_WIDTH, app->size.x - 4);
    const int rows = canvas_paragraph(NULL, (Rect){0, 0, width, 0}, INK_PLAIN, dialog->text);
    Rect inside = canvas_dialog(&app->canvas, canvas_rect(&app->canvas), (Point){width, rows + 2},
                                dialog->title);
    chrome_footer(app, dialog, rect_take_bottom(&inside, width < TEXT_WIDTH ? 2 : 1));
    canvas_paragraph(&app->canvas, inside, INK_PLAIN, dialog->text);
}

static void act(void *self, App *app, int action, Key key)
{
    (void)key;
    const Dialog *dialog = self;
    app_close(app, dialog);
    if (dialog->answer != NULL) {
        dialog->answer(dialog->context, app, action);
    }
}

static void close_dialog(void *self)
{
    Dialog *dialog = self;
    free(dialog->title);
    free(dialog->text);
    free(dialog);
}

void dialog_ask(App *app, const char *title, const char *text, const Binding *choices,
                DialogAnswer answer, void *context)
{
    static const ScreenKind kind = {.name = "this message",
                                    .least_size = {30, 8},
                                    .is_dialog = true,
                                    .draw = draw,
                                    .act = act,
                                    .close = close_dialog};
    const Dialog dialog = {memory_copy_string(title), memory_copy_string(text), answer, context};
    app_push(app, &kind, memory_copy(&dialog, 1, sizeof dialog))->bindings = choices;
}

void dialog_tell(App *app, const char *title, const char *text)
{
    static const Binding choices[] = {{0, {PRESS_ENTER, ' '}, "Enter", "OK", "Close it"}, {0}};
    dialog_ask(app, title, text, choices, NULL, NULL);
}
