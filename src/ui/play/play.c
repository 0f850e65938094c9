#include "ui/play/play.h"

#include "base/memory.h"
#include "game/ghosts/personality.h"
#include "ui/play/draw.h"
#include "ui/play/keys.h"

static void about(Buffer *out)
{
    buffer_add(out, "Eat every pellet, then reach the exit if there is one. Each ghost finds its "
                    "way by A*:\n\n");
    for (GhostKind kind = 0; kind < GHOST_KIND_COUNT; kind++) {
        const Personality *personality = personality_of(kind);
        buffer_printf(out, "%c  The %s %s.\n", personality->glyph, ghost_kind_names[kind],
                      personality->idea);
    }
    buffer_add(out, "\nA ghost with a z is still asleep, and %% is your mud. "
                    "@ is you, · a pellet, and x the exit, which opens as X. A power pellet ● "
                    "frightens the ghosts "
                    "into small letters: eat them before the ! and win a patch of mud back. ░ and "
                    "▒ slow everyone, "
                    "and only ghosts pass ╌╌.");
}

PlayOptions play_options(App *app)
{
    return (PlayOptions){random_next(&app->seeds) % (MILLI * MILLI),
                         (Difficulty)profile_setting(&app->profile, SETTING_DIFFICULTY),
                         profile_setting(&app->profile, SETTING_TURN_BASED) != 0};
}

static int interval(const void *self)
{
    const Play *play = self;
    return play->phase == PHASE_RUNNING && !play->options.is_turn_based ? MILLI / TICKS_PER_SECOND
                                                                        : 0;
}

static bool tick(void *self, App *app)
{
    Play *play = self;
    const Moment *now = &play->game.now;
    play_advance(play, app, steering_input(&play->steering, &play->game));
    return now->news.anything_moved || now->news.dropped_mud ||
           now->tick == play->feedback_ends_at || now->tick < now->fright_ends_at ||
           play->view.detail != OVERLAY_OFF;
}

static void pause_game(void *self)
{
    Play *play = self;
    if (interval(play) > 0) {
        play->phase = PHASE_PAUSED;
    }
}

static void settle(void *self, App *app)
{
    Play *play = self;
    int ghost = UNSET;
    if (play->view.detail != OVERLAY_OFF && play->shows_catcher) {
        ghost = play->game.now.catcher;
    } else if (play->view.detail != OVERLAY_OFF) {
        /* The overlay stays with one ghost, where the nearest would keep changing. */
        ghost = play_watched_ghost(play);
        play->chosen_ghost = ghost != UNSET ? ghost : play->chosen_ghost;
    }
    game_view_settle(&play->view, app->size, &play->game, &play->game.now, ghost);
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

void play_open(App *app, const Source *source, PlayOptions options)
{
    series_load_source(push(app), source, options);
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
    series_load_campaign(push(app), index, options);
}

void play_open_endless(App *app, PlayOptions options)
{
    series_load_endless(push(app), 0, options);
}
