#include "ui/play/state.h"

enum { FEEDBACK_TICKS = 2 * TICKS_PER_SECOND };

static void begin_game(Play *play)
{
    game_init(&play->game, &play->level, play->options.difficulty, play->options.seed);
    rewind_init(&play->rewind, play->game.now.ghost_count);
    play->steering = steering_new();
    play->phase = PHASE_READY;
    play->chosen_ghost = UNSET;
    play->shows_catcher = false;
    play->feedback_ends_at = 0;
}

static void end_game(Play *play)
{
    game_view_forget(&play->view);
    rewind_free(&play->rewind);
    game_free(&play->game);
}

void play_load(Play *play, Level level, PlayOptions options)
{
    *play = (Play){.options = options, .level = level};
    begin_game(play);
}

void play_unload(Play *play)
{
    end_game(play);
    level_free(&play->level);
    buffer_free(&play->title);
    buffer_free(&play->record_name);
    buffer_free(&play->feedback);
}

void play_restart(Play *play)
{
    end_game(play);
    play->options.seed++;
    begin_game(play);
}

void play_next_life(Play *play)
{
    /* The rules pause after a catch. Here the wait for a key stands in for that. */
    while (!moment_player_is_ready(&play->game.now)) {
        game_tick(&play->game, (Input){DIRECTION_NONE, false});
    }
    rewind_clear(&play->rewind);
    play->shows_catcher = false;
    play->steering = steering_new();
    play->feedback_ends_at = 0;
    play->phase = PHASE_READY;
}

static void record_score(Play *play, App *app)
{
    const char *name = buffer_string(&play->record_name);
    const int64_t score = play->game.now.score;
    const Difficulty difficulty = play->options.difficulty;
    const Pace pace = play->options.is_turn_based ? PACE_TURN_BASED : PACE_REAL_TIME;
    const bool counts = name[0] != '\0' && score > 0 &&
                        (play->game.now.state == STATE_WON || play->series == SERIES_ENDLESS);
    play->is_best_score =
        counts && score > profile_best_score(&app->profile, name, difficulty, pace);
    if (counts) {
        profile_record_score(&app->profile, name, difficulty, pace, score);
    }
}

static void give_feedback(Play *play)
{
    const Moment *now = &play->game.now;
    const News *news = &now->news;
    if (news->ghost_points == 0 && !news->opened_exit && !news->ate_power && !news->dropped_mud) {
        return;
    }
    buffer_truncate(&play->feedback, 0);
    play->feedback_ends_at = now->tick + FEEDBACK_TICKS;
    if (news->ghost_points > 0) {
        buffer_printf(&play->feedback, "Ghost eaten! +%d", news->ghost_points);
    } else if (news->opened_exit) {
        buffer_add(&play->feedback, "The exit is open. Get to the X!");
    } else if (news->ate_power) {
        buffer_add(&play->feedback, "Power! The ghosts are running from you.");
    } else {
        buffer_printf(&play->feedback, "Mud! That tile costs %d more for a while.", MUD_COST);
    }
}

void play_advance(Play *play, App *app, Input input)
{
    const Moment *now = &play->game.now;
    game_tick(&play->game, input);
    rewind_record(&play->rewind, now);
    give_feedback(play);
    play->shows_catcher = now->state == STATE_CAUGHT || now->state == STATE_LOST;
    if (now->state == STATE_CAUGHT) {
        play->phase = PHASE_CAUGHT;
    } else if (moment_is_over(now)) {
        play->phase = PHASE_OVER;
        record_score(play, app);
    }
}

int play_watched_ghost(const Play *play)
{
    const Moment *now = &play->game.now;
    if (play->chosen_ghost != UNSET && now->ghosts[play->chosen_ghost].plan.tick > 0) {
        return play->chosen_ghost;
    }
    int nearest = UNSET;
    int least = INT32_MAX;
    for (int i = 0; i < now->ghost_count; i++) {
        const int distance =
            grid_distance(&play->game.ghost_grid, now->ghosts[i].actor.at, now->player.at);
        if (now->ghosts[i].plan.tick > 0 && distance < least) {
            least = distance;
            nearest = i;
        }
    }
    return nearest;
}
