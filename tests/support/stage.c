#include "support/stage.h"

#include "base/files/file.h"
#include "base/utf8.h"
#include "tutor/lessons/lesson.h"
#include "ui/editor/editor.h"
#include "ui/inspector/inspector.h"
#include "ui/lesson/lesson_screen.h"
#include "ui/play/play.h"

static App app;

void stage_close(void)
{
    app_free(&app);
    app = (App){0};
}

int stage_leave(void **state)
{
    stage_close();
    return sandbox_leave(state);
}

App *stage_open(void)
{
    stage_close();
    driver_init(&app, 1);
    app.size = (Point){80, 24};
    return &app;
}

App *stage_learn(const char *text)
{
    Error error;
    Source *source = source_of(text);
    const SearchOptions options = options_default();
    /* Every text has the one name, so it must not resume where another was left. */
    profile_record_lesson_page(&stage_open()->profile,
                               keep(source_record_name(source->name, false)), 0);
    if (source_is_lesson(source)
            ? !lesson_screen_open(&app, source, &error)
            : !inspector_open_source(&app, source, &options, &(ChosenEnds){0}, &error)) {
        fail_msg("%s", error.message);
    }
    refresh_stage();
    return &app;
}

App *stage_play(const char *text)
{
    const Source *source = source_of(text);
    assert_int_equal(source->report.errors, 0);
    play_open(stage_open(), source, (PlayOptions){1, DIFFICULTY_NORMAL, true}, (PackPlace){0});
    refresh_stage();
    return &app;
}

App *stage_edit(const char *path)
{
    Document document;
    Source source;
    if (source_open(&source, path, &(Error){{0}})) {
        assert_true(document_open(&document, &source, &(Error){{0}}));
    } else {
        document_new(&document, path);
    }
    source_free(&source);
    editor_open(stage_open(), &document);
    refresh_stage();
    return &app;
}

App *stage_edit_text(const char *text)
{
    write_text("a.level", text);
    return stage_edit("a.level");
}

const char *saved(void)
{
    press("s");
    return read_text("a.level");
}

void send(UiEvent event)
{
    if (driver_handle(&app, event) && app.depth > 0) {
        driver_draw(&app);
    }
}

void resize(int width, int height)
{
    send((UiEvent){.kind = UI_RESIZE, .at = {width, height}});
}

void refresh_stage(void)
{
    resize(app.size.x, app.size.y);
}

static Key next_key(const char **keys)
{
    static const struct {
        const char *name;
        Key key;
    } named[] = {{"<Up>", PRESS_UP},        {"<Down>", PRESS_DOWN},      {"<Left>", PRESS_LEFT},
                 {"<Right>", PRESS_RIGHT},  {"<Home>", PRESS_HOME},      {"<End>", PRESS_END},
                 {"<PgUp>", PRESS_PAGE_UP}, {"<PgDn>", PRESS_PAGE_DOWN}, {"<Esc>", PRESS_ESCAPE}};
    for (size_t i = 0; i < COUNT_OF(named); i++) {
        if (strncmp(*keys, named[i].name, strlen(named[i].name)) == 0) {
            *keys += strlen(named[i].name);
            return named[i].key;
        }
    }
    return utf8_next(keys);
}

void press(const char *keys)
{
    while (*keys != '\0') {
        send((UiEvent){.kind = UI_KEY, .key = next_key(&keys)});
    }
}

void paste(const char *text)
{
    send((UiEvent){.kind = UI_PASTE, .text = text});
}

const char *screen(void)
{
    Buffer text = {0};
    for (int i = 0; i < app.canvas.width * app.canvas.height; i++) {
        const Cell *cell = &app.canvas.cells[i];
        if (cell->character != 0) {
            utf8_add(&text, cell->character);
        }
        if (cell->accent != 0) {
            utf8_add(&text, cell->accent);
        }
        buffer_add(&text, (i + 1) % app.canvas.width == 0 ? "\n" : "");
    }
    return keep(buffer_take(&text));
}

const char *words(void)
{
    Buffer text = {0};
    bool follows_blank = true;
    for (const char *at = screen(); *at != '\0';) {
        const uint32_t character = utf8_next(&at);
        const bool is_blank = character == ' ' || character == '\n' || character == U'│';
        if (!is_blank || !follows_blank) {
            utf8_add(&text, is_blank ? ' ' : character);
        }
        follows_blank = is_blank;
    }
    return keep(buffer_take(&text));
}

Point cell_of(const char *text)
{
    const char *shown = screen();
    assert_contains(shown, text);
    Point cell = {0, 0};
    for (const char *end = strstr(shown, text); shown < end;) {
        cell = utf8_next(&shown) == '\n' ? (Point){0, cell.y + 1} : (Point){cell.x + 1, cell.y};
    }
    return cell;
}

int count_of(const char *text)
{
    int count = 0;
    for (const char *at = screen(); (at = strstr(at, text)) != NULL; at += strlen(text)) {
        count++;
    }
    return count;
}
