#include "ui/editor/discarded.h"

#include "ui/editor/editor.h"
#include "ui/widgets/dialog.h"

static void choose_copy(List *list, App *app, int id)
{
    Document document;
    Error error;
    if (document_open_copy(&document, list->paths.paths[id], &error)) {
        editor_open(app, &document);
    } else {
        dialog_tell(app, "Cannot open it", error_as_sentence(&error).message);
    }
}

static void describe_copy(const char *path, ListRow *row)
{
    Level level;
    Origin origin;
    Error error;
    buffer_add(&row->detail, file_date(path).text);
    if (!recovery_read(path, &level, &origin, &error)) {
        buffer_add(&row->label, path_base(path));
        buffer_add(&row->note, error_as_sentence(&error).message);
        return;
    }
    const char *title = level.header.name[0] != '\0' ? level.header.name : "Untitled";
    buffer_add(&row->label, origin.name != NULL ? path_base(origin.name) : title);
    buffer_printf(&row->note, "%s, %dx%d. It opens as unsaved work.", title, level.width,
                  level.height);
    level_free(&level);
    free(origin.name);
}

static void choose_back(List *list, App *app, int id)
{
    (void)id;
    app_close(app, list);
}

static void fill_copies(List *list, App *app)
{
    (void)app;
    list->paths = recovery_list(SHELF_DISCARDED);
    for (size_t i = 0; i < list->paths.count; i++) {
        describe_copy(list->paths.paths[i], list_add(list, choose_copy, (int)i, "", ""));
    }
    if (list->count == 0) {
        list_add(list, choose_back, 0, "There is none", "");
    }
}

static void choose_discarded(List *list, App *app, int id)
{
    static const ListKind kind = {"Discarded work", fill_copies, NULL};
    (void)list;
    (void)id;
    list_open(app, &kind, NULL);
}

void discarded_add_row(List *list)
{
    PathList copies = recovery_list(SHELF_DISCARDED);
    if (copies.count > 0) {
        list_add(list, choose_discarded, 0, "Discarded work",
                 "Whatever was discarded, replaced or overwritten, the latest first.");
    }
    path_list_free(&copies);
}
