#include "ui/inspector/inspector.h"

#include "base/memory.h"
#include "ui/inspector/keep.h"

typedef struct {
    Inspector inspector;
    Study study;
    char *title;
    Level level;
} Explorer;

static void draw(const void *self, const App *app, Canvas *canvas)
{
    const Explorer *explorer = self;
    Pen title = inspector_draw(&explorer->inspector, app, canvas);
    pen_write(&title, INK_BAR, "%s", explorer->title);
}

static void close_explorer(void *self)
{
    Explorer *explorer = self;
    inspector_free(&explorer->inspector);
    study_free(&explorer->study);
    level_free(&explorer->level);
    free(explorer->title);
    free(explorer);
}

void inspector_open(App *app, const char *title, const Level *level, Scene scene,
                    const SearchOptions *options)
{
    static const ScreenKind kind = {
        INSPECTOR_OPERATIONS,
        .keys = {inspector_quiz_keys, inspector_reveal_keys, inspector_step_keys,
                 inspector_view_keys, inspector_change_keys},
        .situation = inspector_situation,
        .settle = inspector_settle_alone,
        .draw = draw,
        .leave = keep_offer,
        .interrupt = keep_quietly,
        .close = close_explorer,
    };
    Explorer *explorer = memory_alloc(1, sizeof *explorer);
    explorer->inspector = inspector_new();
    explorer->title = memory_copy_string(title);
    explorer->level = level_copy(level);
    explorer->inspector.level = &explorer->level;
    study_init(&explorer->study, scene, options);
    inspector_attach(&explorer->inspector, &explorer->study, &inspector_usual_ops);
    app_push(app, &kind, explorer);
}

bool inspector_open_source(App *app, Source *source, const SearchOptions *options,
                           const ChosenEnds *chosen, Error *error)
{
    Scene scene;
    if (!scene_open(&scene, &source->level, chosen, endpoints_suggest, error)) {
        return false;
    }
    const SearchRules rules = options_resolve(options);
    if (!scene_can_prepare(&scene, &rules, error)) {
        scene_free(&scene);
        return false;
    }
    /* The notice stands in place of the first step's words, so it must carry their warning. */
    Buffer notice = {0};
    if (source->account.length > 0) {
        buffer_add(&notice, clause_as_sentence(buffer_string(&source->account)).message);
        scene_note_estimates(&scene, &rules, " ", &notice);
    }
    inspector_open(app, source_title(source), &source->level, scene, options);
    if (notice.length > 0) {
        app_notify(app, "%s", buffer_string(&notice));
    }
    buffer_free(&notice);
    return true;
}
