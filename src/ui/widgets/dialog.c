#include "ui/widgets/dialog.h"

#include "base/memory.h"
#include "ui/widgets/chrome.h"

enum { TEXT_WIDTH = 60 };

typedef struct {
    char *title;
    char *text;

    void *context;
} Dialog;

static void draw(const void *self, const App *app, Canvas *canvas)
{
    const Dialog *dialog = self;
    const int width = min_int(TEXT_WIDTH, app->size.x - 4);
    const int rows = paragraph_rows(width, dialog->text);
    Rect inside =
        canvas_dialog(canvas, canvas_rect(canvas), (Point){width, rows + 2}, dialog->title);
    chrome_footer(canvas, rect_take_bottom(&inside, width < TEXT_WIDTH ? 2 : 1), app, dialog);
    canvas_paragraph(canvas, inside, INK_PLAIN, dialog->text);
}

static void act(Press press)
{
    const Dialog *dialog = press.self;
    app_close(press.app, dialog);
    if (press.binding->act != NULL) {
        press.self = dialog->context;
        press.binding->act(press);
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
                void *context)
{
    static const ScreenKind kind = {.name = "this message",
                                    .least_size = {30, 8},
                                    .is_dialog = true,
                                    .draw = draw,
                                    .act = act,
                                    .close = close_dialog};
    const Dialog dialog = {memory_copy_string(title), memory_copy_string(text), context};
    app_push(app, &kind, memory_copy(&dialog, 1, sizeof dialog))->own_keys = choices;
}

void dialog_tell(App *app, const char *title, const char *text)
{
    static const Binding choices[] = {{NULL, ALWAYS, {PRESS_ENTER, ' '}, "Enter", "OK", "Close it"},
                                      {0}};
    dialog_ask(app, title, text, choices, NULL);
}
