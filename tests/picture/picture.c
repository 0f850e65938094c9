/* Prints the README's picture: the bot plays a level on the real screen, up to its largest wave. */
#include "game/bots/playtest.h"
#include "picture/svg.h"
#include "ui/driver.h"
#include "ui/play/play.h"

static const char level[] = "long-think";

static uint64_t size_of_wave(const Game *game)
{
    const Ghost *thinker = &game->now.ghosts[0];
    return ghost_is_thinking(thinker, &game->now) ? plan_expanded_by(game, thinker, game->now.tick)
                                                  : 0;
}

/* Plays until that tick or the first catch, and returns the tick with the largest wave. */
static Tick play_until(App *app, Tick last)
{
    Play *play = app_top(app)->state;
    const Game *game = &play->game;
    buffer_truncate(&play->record_name, 0);
    play->phase = PHASE_RUNNING;
    Bot bot;
    bot_init(&bot, game, bot_best_for(game));
    Tick best = 0;
    for (uint64_t most = 0; play->phase == PHASE_RUNNING && game->now.tick < last;) {
        play_advance(play, app, bot_input(&bot, game));
        if (size_of_wave(game) > most) {
            most = size_of_wave(game);
            best = game->now.tick;
        }
    }
    bot_free(&bot);
    return best;
}

int main(void)
{
    /* Nobody's saved settings may bear on it, so no profile is loaded. */
    App app = {.profile.keymap = keymap_of_layout(&key_layouts[0])};
    const int index = (int)(builtin_named(&builtin_levels, level) - builtin_levels.items);
    const PlayOptions options = {1, DIFFICULTY_NORMAL, false};
    play_open_campaign(&app, index, options);
    const Tick best = play_until(&app, UNATTENDED_TICKS);
    app_clear(&app);
    play_open_campaign(&app, index, options);
    play_until(&app, best);
    driver_handle(&app, (UiEvent){.kind = UI_RESIZE, .at = {80, 20}});
    driver_draw(&app);
    svg_print(&app.canvas);
    app_free(&app);
    return 0;
}
