#include "ui/play/play.h"

#include "base/memory.h"
#include "game/ghosts/personality.h"
#include "ui/play/draw.h"
#include "ui/play/keys.h"

enum { TICKS_A_FRAME = 2 };

static void about(Buffer *out)
{
    buffer_add(out, "Eat every pellet, then reach the exit if there is one. Each ghost finds its "
                    "way by A*:\n\n");
    for (GhostKind kind = 0; kind < GHOST_KIND_COUNT; kind++) {
        const Personality *personality = personality_of(kind);
        buffer_printf(out, "%c  The %s %s.\n", personality->glyph, ghost_kind_names[kind],
                      personality->idea);
    }
    buffer_add(out,
               "\nA line is the route that a ghost will walk until it searches again; it is heavy "
               "where it will strike whatever you do. A dotted one is where mud would send it. In "
               "a search, "
               ": is a closed tile, o is an open one, and ? is the goal.\n\n"
               "@ is you, · a pellet, % your mud, and x the exit, which opens as X. A ghost with "
               "a z is asleep, and one with a ? is thinking. A power pellet ● turns the ghosts "
               "into small letters: eat them before the !. ░ and ≈ slow everyone, and only ghosts "
               "pass a door.");
}

PlayOptions play_options(App *app)
{
    return (PlayOptions){random_next(&app->seeds) % (MILLI * MILLI),
                         (Difficulty)profile_setting(&app->profile, SETTING_DIFFICULTY),
                         profile_setting(&app->profile, SETTING_TURN_BASED) != 0};
}

static bool clock_runs(const Play *play)
{
    return play->phase == PHASE_RUNNING && !play_goes_by_turns(play);
}

static int interval(const void *self)
{
    const Play *play = self;
    const bool is_animating = play->effects.frames_left > 0 && play->phase != PHASE_PAUSED;
    return clock_runs(play) || is_animating ? MILLI / TICKS_PER_SECOND : 0;
}

static bool tick(void *self, App *app)
{
    Play *play = self;
    const Moment *now = &play->game.now;
    const bool has_new_frame = effects_tick(&play->effects);
    if (!clock_runs(play)) {
        return has_new_frame;
    }
    const NodeId was_at = now->player.at;
    play_advance(play, app, steering_input(&play->steering, &play->game));
    /*
     * Each frame costs the terminal's time. A step of yours is shown at once, and the rest within
     * a tick.
     */
    return now->player.at != was_at || now->news.dropped_mud || now->state != STATE_PLAYING ||
           now->tick % TICKS_A_FRAME == 1;
}

static void pause_game(void *self)
{
    Play *play = self;
    if (clock_runs(play)) {
        play->phase = PHASE_PAUSED;
    }
}

static void settle(void *self, App *app)
{
    Play *play = self;
    const int ghost = play->shows_catcher ? play->game.now.catcher : play_watched_ghost(play);
    game_view_settle(&play->view, app->size, &play->game, &play->game.now, ghost);
    /* A search on show stays with one ghost, where the nearest would keep changing. */
    if (!play->shows_catcher && ghost != UNSET &&
        (play->view.detail != OVERLAY_OFF || play->view.panel.area.width > 0)) {
        play->chosen_ghost = ghost;
    }
}

static void close_play(void *self)
{
    play_unload(self);
    free(self);
}

/* The caller loads a level into it. */
static Play *push(App *app)
{
    static const ScreenKind kind = {.name = "the game",
                                    .about = about,
                                    .keys = {play_keys},
                                    .context = KEYS_GAME,
                                    .least_size = {44, 12},
                                    .situation = play_situation,
                                    .stress = play_stress,
                                    .leave = play_leave,
                                    .settle = settle,
                                    .draw = play_draw,
                                    .interval = interval,
                                    .tick = tick,
                                    .pause = pause_game,
                                    .close = close_play};
    return app_push(app, &kind, memory_alloc(1, sizeof(Play)))->state;
}

void play_open(App *app, const Source *source, PlayOptions options, PackPlace place)
{
    Play *play = push(app);
    series_load_source(play, source, options);
    if (place.go_on != NULL) {
        play->series = SERIES_PACK;
        play->place = place;
        play->index = place.number - 1;
        buffer_truncate(&play->title, 0);
        buffer_printf(&play->title, "%d/%d. %s", place.number, place.count, source_title(source));
    }
}

void play_open_trial(App *app, const Level *level, PlayOptions options)
{
    Play *play = push(app);
    play_load(play, level_copy(level), options);
    buffer_printf(&play->title, "Trying %s",
                  level->header.name[0] != '\0' ? level->header.name : "it out");
}

void play_open_campaign(App *app, int index, PlayOptions options)
{
    series_load_builtin(push(app), &builtin_levels.items[index], options);
}

void play_open_puzzle(App *app, const Builtin *puzzle)
{
    const PlayOptions options = play_options(app);
    series_load_builtin(push(app), puzzle, options);
}

void play_open_endless(App *app, PlayOptions options)
{
    series_load_endless(push(app), 0, options);
}
