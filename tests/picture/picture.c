/* Prints the README's picture: the bot plays a level on the real screen, as far as a good wave. */
#include "game/bots/bot.h"
#include "picture/svg.h"
#include "ui/driver.h"
#include "ui/play/play.h"

#include <stdio.h>

enum { LEVEL_INDEX = 1, LEAST_WAVE = 60, LEAST_ROUTE = 0 };

static bool is_worth_a_picture(const Game *game)
{
    const Moment *now = &game->now;
    bool has_wave = false;
    bool has_route = false;
    for (const Ghost *ghost = now->ghosts; ghost < now->ghosts + now->ghost_count; ghost++) {
        has_wave |=
            ghost_is_thinking(ghost, now) && plan_expanded_by(game, ghost, now->tick) >= LEAST_WAVE;
        has_route |= plan_ahead(game, ghost, now).length >= LEAST_ROUTE;
    }
    return has_wave && has_route;
}

int main(void)
{
    /* Nobody's saved settings may bear on it, so the app is given no profile to load. */
    App app = {.profile.keymap = keymap_of_layout(&key_layouts[0])};
    play_open_campaign(&app, LEVEL_INDEX, (PlayOptions){1, DIFFICULTY_NORMAL, false});
    Play *play = app_top(&app)->state;
    buffer_truncate(&play->record_name, 0);
    play->phase = PHASE_RUNNING;
    Bot bot;
    bot_init(&bot, &play->game, bot_best_for(&play->game));
    while (play->phase == PHASE_RUNNING && !is_worth_a_picture(&play->game)) {
        effects_tick(&play->effects);
        play_advance(play, &app, bot_input(&bot, &play->game));
    }
    const bool is_found = play->phase == PHASE_RUNNING;
    driver_handle(&app, (UiEvent){.kind = UI_RESIZE, .at = {140, 42}});
    driver_draw(&app);
    if (is_found) {
        svg_print(&app.canvas);
    } else {
        fputs("The game ended with no wave worth a picture.\n", stderr);
    }
    bot_free(&bot);
    app_free(&app);
    return is_found ? 0 : 1;
}
