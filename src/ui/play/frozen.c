#include "ui/play/frozen.h"

#include "base/memory.h"
#include "game/ghosts/personality.h"
#include "game/plan.h"
#include "ui/inspector/inspector.h"
#include "ui/inspector/keep.h"
#include "ui/play/panel.h"
#include "ui/widgets/key_names.h"

#include <assert.h>

#define HAS_OTHER_GHOSTS WRAPPER_BIT(0)

typedef struct {
    Inspector inspector;
    Study study;
    const Game *game;
    const Moment *moment;
    int ghost;
} Frozen;

static void study_ghost(Frozen *frozen, Zoom zoom)
{
    const Ghost *ghost = &frozen->moment->ghosts[frozen->ghost];
    const SearchOptions options = personality_options(&ghost->spec);
    study_free(&frozen->study);
    study_init(&frozen->study, panel_scene(frozen->game, ghost), &options);
    assert(frozen->study.histories[0].expanded == ghost->plan.expanded ||
           frozen->study.histories[0].status == SEARCH_RUNNING);
    frozen->study.zoom = zoom;
    if (ghost_is_thinking(ghost, frozen->moment)) {
        study_seek(&frozen->study,
                   (int)plan_expanded_by(frozen->game, ghost, frozen->moment->tick));
    }
    inspector_attach(&frozen->inspector, &frozen->study, &inspector_usual_ops);
}

static Situation situation(const void *self)
{
    const Frozen *frozen = self;
    return inspector_situation(self) | bit_if(frozen->moment->ghost_count > 1, HAS_OTHER_GHOSTS);
}

static void next_ghost(Press press)
{
    Frozen *frozen = press.self;
    keep_quietly(frozen, press.app);
    frozen->ghost = moment_next_searcher(frozen->moment, frozen->ghost);
    study_ghost(frozen, frozen->study.zoom);
}

static void resume_game(Press press)
{
    keep_quietly(press.self, press.app);
    app_close(press.app, press.self);
}

static const Binding resume_keys[] = {
    {resume_game, ALWAYS, {'t'}, "t", "game", "Go back to the game"},
    {0},
};

static const Binding ghost_keys[] = {
    {next_ghost,
     CAN_STEP | HAS_ONE_SIDE | HAS_OTHER_GHOSTS,
     {PRESS_TAB},
     "Tab",
     "ghost",
     "Look at the next ghost's search"},
    {0},
};

static void write_age(const Frozen *frozen, Pen *pen)
{
    const Ghost *ghost = &frozen->moment->ghosts[frozen->ghost];
    const Tick age = frozen->moment->tick - ghost->plan.tick;
    if (age == 0) {
        pen_write_right(pen, INK_BAR, " new plan");
    } else if (frozen->game->is_puzzle) {
        pen_write_right(pen, INK_BAR, " %" PRId64 " turn%s old", age, plural(age));
    } else {
        pen_write_right(pen, INK_BAR, " %.1f s old", (double)age / TICKS_PER_SECOND);
    }
}

static void draw(const void *self, const App *app, Canvas *canvas)
{
    const Frozen *frozen = self;
    Pen pen = inspector_draw(&frozen->inspector, app, canvas);
    Buffer title = {0};
    if (study_is_changed(&frozen->study)) {
        buffer_add(&title, key_phrase(app, KEYS_INSPECTOR,
                                      "What if? Not the ghost's own search; {u} undoes")
                               .text);
    } else {
        write_age(frozen, &pen);
        plan_describe(&frozen->moment->ghosts[frozen->ghost], &title);
    }
    pen_write(&pen, INK_BAR, "%s", buffer_string(&title));
    buffer_free(&title);
}

static void close_frozen(void *self)
{
    Frozen *frozen = self;
    inspector_free(&frozen->inspector);
    study_free(&frozen->study);
    free(frozen);
}

void frozen_open(App *app, const Game *game, const Moment *moment, int ghost)
{
    static const ScreenKind kind = {
        INSPECTOR_OPERATIONS,
        .keys = {inspector_quiz_keys, inspector_reveal_keys, resume_keys, inspector_step_keys,
                 inspector_view_keys, ghost_keys, inspector_change_keys},
        .situation = situation,
        .settle = inspector_settle_alone,
        .draw = draw,
        .leave = keep_offer,
        .interrupt = keep_quietly,
        .close = close_frozen,
    };
    Frozen *frozen = memory_alloc(1, sizeof *frozen);
    *frozen =
        (Frozen){.inspector = inspector_new(), .game = game, .moment = moment, .ghost = ghost};
    frozen->inspector.level = game->level;
    frozen->inspector.game = game;
    frozen->inspector.moment = moment;
    study_ghost(frozen, ZOOM_SMALL);
    app_push(app, &kind, frozen);
}
