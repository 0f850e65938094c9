#include "ui/play/state.h"

enum { FEEDBACK_TICKS = 2 * TICKS_PER_SECOND, FORECAST_RANGE = 8 };

/* Outside a puzzle, only when a ghost is near, since it is work, and words that keep changing. */
static void forecast_mud(Play *play)
{
    const Game *game = &play->game;
    if (game->is_puzzle || game_nearest_danger(game) <= FORECAST_RANGE) {
        forecast_make(&play->forecast, game);
    } else {
        play->forecast.is_made = false;
    }
}

/* Waits for a key, with nothing left over from before. */
static void get_ready(Play *play)
{
    play->steering = steering_new();
    play->phase = PHASE_READY;
    play->shows_catcher = false;
    play->feedback_ends_at = 0;
    effects_clear(&play->effects);
    forecast_mud(play);
}

static void begin_game(Play *play)
{
    game_init(&play->game, &play->level, play->options.difficulty, play->options.seed);
    rewind_init(&play->rewind, play->game.now.ghost_count);
    rewind_record(&play->rewind, &play->game.now);
    buffer_truncate(&play->moves, 0);
    play->is_unscored = false;
    get_ready(play);
}

static void end_game(Play *play)
{
    game_view_forget(&play->view);
    effects_clear(&play->effects);
    forecast_free(&play->forecast);
    rewind_free(&play->rewind);
    game_free(&play->game);
}

Solution play_solve(const Play *play)
{
    return solve_from(&play->game, &play->game.now,
                      solver_states_in(&play->level, SOLVER_PATIENCE_MS));
}

void play_load(Play *play, Level level, PlayOptions options)
{
    *play = (Play){.options = options, .level = level, .chosen_ghost = UNSET};
    begin_game(play);
    if (play->game.is_puzzle) {
        play->best = play_solve(play);
    }
}

void play_unload(Play *play)
{
    end_game(play);
    level_free(&play->level);
    buffer_free(&play->title);
    buffer_free(&play->account);
    buffer_free(&play->record_name);
    buffer_free(&play->feedback);
    buffer_free(&play->moves);
    solution_free(&play->best);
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
    turn_begin_life(&play->game);
    rewind_clear(&play->rewind);
    rewind_record(&play->rewind, &play->game.now);
    get_ready(play);
}

/* Gold at par and silver above it; but one less, for good, once the solver has shown a move. */
static void record_puzzle(Play *play, Profile *profile)
{
    const char *name = buffer_string(&play->record_name);
    const Medal earned = play->moves.length == play->best.moves.length ? MEDAL_GOLD : MEDAL_SILVER;
    play->was_shown_a_move |= profile_was_shown(profile, name);
    play->feat = (Feat){(Medal)(earned - play->was_shown_a_move), (int64_t)play->moves.length};
    if (name[0] != '\0' && play->game.now.state == STATE_WON) {
        profile_record_puzzle_feat(profile, name, play->feat);
    }
}

/* Bronze for a win, silver with no life lost, and gold if that is within the level's par too. */
static Feat level_feat(const Game *game)
{
    const int par = game->level->header.par_seconds;
    const int64_t ms = game->now.tick * MILLI / TICKS_PER_SECOND;
    const Medal flawless = par == UNSET || ms <= par * MILLI ? MEDAL_GOLD : MEDAL_SILVER;
    return (Feat){game->now.lives == game->pacing->lives ? flawless : MEDAL_BRONZE, ms};
}

static void record_level(Play *play, Profile *profile)
{
    const char *name = buffer_string(&play->record_name);
    const int64_t score = play->game.now.score;
    const Difficulty difficulty = play->options.difficulty;
    const Pace pace = play->options.is_turn_based ? PACE_TURN_BASED : PACE_REAL_TIME;
    const bool is_endless = play->series == SERIES_ENDLESS;
    const bool has_won = play->game.now.state == STATE_WON;
    const bool counts =
        name[0] != '\0' && !play->is_unscored && score > 0 && (has_won || is_endless);
    const int64_t best_ms = profile_level_feat(profile, name, difficulty, pace).length;
    play->feat = has_won && !is_endless && !play->is_unscored ? level_feat(&play->game) : (Feat){0};
    play->is_best_score = counts && score > profile_best_score(profile, name, difficulty, pace);
    play->is_best_length = counts && play->feat.length < best_ms;
    if (counts) {
        profile_record_score(profile, name, difficulty, pace, score);
    }
    if (counts && !is_endless) {
        profile_record_level_feat(profile, name, difficulty, pace, play->feat);
    }
}

static void give_feedback(Play *play)
{
    const Moment *now = &play->game.now;
    const News *news = &now->news;
    if (news->ghost_points == 0 && !news->opened_exit && !news->ate_power) {
        return;
    }
    buffer_truncate(&play->feedback, 0);
    play->feedback_ends_at = now->tick + (play->game.is_puzzle ? 1 : FEEDBACK_TICKS);
    if (news->ghost_points > 0) {
        buffer_printf(&play->feedback, "Ghost eaten! +%d", news->ghost_points);
    } else if (news->opened_exit) {
        buffer_add(&play->feedback, "The exit is open. Get to the X!");
    } else {
        buffer_add(&play->feedback, "Power! The ghosts are running from you.");
    }
}

static void follow_tick(Play *play, App *app)
{
    const Moment *now = &play->game.now;
    effects_notice(&play->effects, &play->game,
                   rewind_at(&play->rewind, play->rewind.count - 1)->score);
    if (profile_setting(&app->profile, SETTING_NO_ANIMATION) != 0) {
        effects_finish(&play->effects);
    }
    rewind_record(&play->rewind, now);
    give_feedback(play);
    play->shows_catcher = moment_is_a_catch(now);
    if (now->state == STATE_CAUGHT) {
        play->phase = PHASE_CAUGHT;
    } else if (moment_is_over(now)) {
        play->phase = PHASE_OVER;
        (play->game.is_puzzle ? record_puzzle : record_level)(play, &app->profile);
    }
}

void play_advance(Play *play, App *app, Input input)
{
    const Moment *now = &play->game.now;
    const NodeId was_at = now->player.at;
    game_tick(&play->game, input);
    follow_tick(play, app);
    const bool is_still = now->player.heading == DIRECTION_NONE && now->news.anything_moved;
    if (now->player.at != was_at || is_still || now->news.dropped_mud ||
        now->state != STATE_PLAYING) {
        forecast_mud(play);
    }
}

typedef struct {
    Play *play;
    App *app;
} Follower;

static void follow_turn(void *context)
{
    const Follower *follower = context;
    follow_tick(follower->play, follower->app);
}

static void make_move(Play *play, App *app, Move move)
{
    play->phase = PHASE_RUNNING;
    if (play->game.is_puzzle) {
        buffer_add_char(&play->moves, move_letters[move]);
    }
    turn_take(&play->game, move, (TickWatcher){follow_turn, &(Follower){play, app}});
}

void play_take_turn(Play *play, App *app, Move move)
{
    make_move(play, app, move);
    forecast_mud(play);
}

/* A puzzle has no chance in it, so its moves are all the history that it needs. */
static void replay_until(Play *play, App *app, size_t count, Tick tick)
{
    Buffer moves = buffer_copy(&play->moves);
    play_restart(play);
    for (size_t i = 0; i < count && play->game.now.tick < tick; i++) {
        make_move(play, app, move_of_letter(moves.bytes[i]));
    }
    buffer_free(&moves);
    forecast_mud(play);
}

void play_undo(Play *play, App *app)
{
    replay_until(play, app, play->moves.length - 1, INT64_MAX);
}

void play_go_back(Play *play, App *app, int index)
{
    const Moment *moment = rewind_at(&play->rewind, index);
    if (play->game.is_puzzle) {
        replay_until(play, app, play->moves.length, moment->tick);
        return;
    }
    game_go_back(&play->game, moment);
    rewind_cut_after(&play->rewind, index);
    play->is_unscored = true;
    get_ready(play);
}

int play_watched_ghost(const Play *play)
{
    const Moment *now = &play->game.now;
    if (play->chosen_ghost != UNSET && ghost_has_searched(&now->ghosts[play->chosen_ghost])) {
        return play->chosen_ghost;
    }
    int nearest = UNSET;
    int least = INT32_MAX;
    for (int i = 0; i < now->ghost_count; i++) {
        const int distance =
            grid_distance(&play->game.ghost_grid, now->ghosts[i].actor.at, now->player.at);
        if (ghost_has_searched(&now->ghosts[i]) && distance < least) {
            least = distance;
            nearest = i;
        }
    }
    return nearest;
}
