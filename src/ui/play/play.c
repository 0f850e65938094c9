/* The life of a game on the screen: starting it, its clock, and what follows a win. */
#include "ui/play/state.h"

#include "base/memory.h"
#include "level/edit/generate.h"
#include "ui/widgets/dialog.h"

enum { FEEDBACK_TICKS = 2 * TICKS_PER_SECOND, MOST_ENDLESS_GHOSTS = 8 };

const char play_endless_name[] = "endless";

static const char about[] =
    "Eat every pellet, then reach the exit if there is one. Each ghost finds its way by A*:\n\n"
    "H  hunter: the shortest path to you\n"
    "A  ambusher: aims at the tiles ahead of you\n"
    "S  stalker: avoids your line of sight, so it comes from behind\n"
    "P  phantom: goes through walls, at ten times the cost\n"
    "D  drifter: overestimates H, so it can be led the long way round\n\n"
    "A ghost with a z is still asleep, and %% is your mud. "
    "@ is you, · a pellet, and x the exit, which opens as X. A power pellet ● frightens the ghosts "
    "into small letters: eat them before the ! and win a patch of mud back. ░ and ▒ slow everyone, "
    "and only ghosts pass ╌╌.";

PlayOptions play_options(App *app)
{
    return (PlayOptions){random_next(&app->seeds) % (MILLI * MILLI),
                         (Difficulty)profile_setting(&app->profile, SETTING_DIFFICULTY),
                         profile_setting(&app->profile, SETTING_TURN_BASED) != 0};
}

int play_next_in_campaign(const Profile *profile, Difficulty difficulty)
{
    for (int i = 0; i < builtin_levels.count; i++) {
        if (profile_best_score(profile, builtin_levels.items[i].name, difficulty) == 0) {
            return i;
        }
    }
    return 0;
}

static void begin_game(Play *play)
{
    game_init(&play->game, &play->level, play->options.difficulty, play->options.seed);
    rewind_init(&play->rewind, play->game.now.ghost_count);
    play->steering = steering_new();
    play->phase = PHASE_READY;
    play->chosen_ghost = UNSET;
    play->feedback_ends_at = 0;
}

static void end_game(Play *play)
{
    overlay_forget(&play->overlay);
    rewind_free(&play->rewind);
    game_free(&play->game);
}

void play_restart(Play *play)
{
    end_game(play);
    play->options.seed++;
    begin_game(play);
}

static void record_score(Play *play, App *app)
{
    const char *name = buffer_string(&play->record_name);
    const int64_t score = play->game.now.score;
    play->is_best_score = name[0] != '\0' &&
                          (play->game.now.state == STATE_WON || play->series == SERIES_ENDLESS) &&
                          score > profile_best_score(&app->profile, name, play->options.difficulty);
    if (play->is_best_score) {
        profile_record_score(&app->profile, name, play->options.difficulty, score);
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
           play->overlay.detail != OVERLAY_OFF;
}

static void pause_game(void *self)
{
    Play *play = self;
    if (interval(play) > 0) {
        play->phase = PHASE_PAUSED;
    }
}

static void close_play(void *self)
{
    Play *play = self;
    end_game(play);
    level_free(&play->level);
    buffer_free(&play->title);
    buffer_free(&play->record_name);
    buffer_free(&play->feedback);
    free(play);
}

/* Takes over the level. */
static Play *push(App *app, Level level, PlayOptions options)
{
    static const ScreenKind kind = {.name = "the game",
                                    .about = about,
                                    .bindings = play_bindings,
                                    .least_size = {44, 12},
                                    .draw = play_draw,
                                    .offers = play_offers,
                                    .stresses = play_stresses,
                                    .act = play_act,
                                    .leave = play_leave,
                                    .interval = interval,
                                    .tick = tick,
                                    .pause = pause_game,
                                    .close = close_play};
    Play *play = memory_alloc(1, sizeof *play);
    play->level = level;
    play->options = options;
    begin_game(play);
    app_push(app, &kind, play);
    return play;
}

void play_open(App *app, const Source *source, PlayOptions options)
{
    Play *play = push(app, level_copy(&source->level), options);
    for (int i = 0; i < builtin_levels.count; i++) {
        if (source->builtin == &builtin_levels.items[i]) {
            play->series = SERIES_CAMPAIGN;
            play->index = i;
            buffer_printf(&play->title, "%d. ", i + 1);
        }
    }
    buffer_add(&play->title, source_title(source));
    char *name = source_record_name(source->name, source->builtin != NULL);
    buffer_add(&play->record_name, name);
    free(name);
}

void play_open_trial(App *app, const Level *level, PlayOptions options)
{
    Play *play = push(app, level_copy(level), options);
    buffer_printf(&play->title, "Trying %s",
                  level->header.name[0] != '\0' ? level->header.name : "it out");
}

void play_open_campaign(App *app, int index, PlayOptions options)
{
    Source source;
    source_open_builtin(&source, &builtin_levels.items[index]);
    play_open(app, &source, options);
    source_free(&source);
}

static Play *open_round(App *app, int round, PlayOptions options)
{
    static const LevelStyle styles[] = {STYLE_ARCADE, STYLE_ROOMS, STYLE_ARCADE, STYLE_TERRAIN};
    const Recipe recipe = {styles[(size_t)round % COUNT_OF(styles)], GENERATE_WIDTH,
                           GENERATE_HEIGHT, options.seed,
                           min_int(2 + round / 2, MOST_ENDLESS_GHOSTS)};
    Play *play = push(app, generate_level(&recipe), options);
    play->series = SERIES_ENDLESS;
    play->index = round;
    buffer_printf(&play->title, "Endless, round %d", round + 1);
    buffer_add(&play->record_name, play_endless_name);
    return play;
}

void play_open_endless(App *app, PlayOptions options)
{
    open_round(app, 0, options);
}

static void end_campaign(App *app, Difficulty difficulty)
{
    int won = 0;
    int64_t total = 0;
    for (int i = 0; i < builtin_levels.count; i++) {
        const int64_t best =
            profile_best_score(&app->profile, builtin_levels.items[i].name, difficulty);
        won += best > 0;
        total += best;
    }
    Buffer text = {0};
    buffer_printf(&text,
                  "Dawn comes, and every open list is empty.\n\nYou have won %d of the %d "
                  "levels on %s, with best scores that add up to %" PRId64 ". Try another "
                  "difficulty, the endless game, or a maze of your own in the editor.",
                  won, builtin_levels.count, difficulty_names[difficulty], total);
    dialog_tell(app, "The end of the campaign", buffer_string(&text));
    buffer_free(&text);
}

static void next_life(Play *play)
{
    /* The rules pause after a catch. Here the wait for a key stands in for that. */
    while (!game_player_is_ready(&play->game)) {
        game_tick(&play->game, (Input){DIRECTION_NONE, false});
    }
    rewind_clear(&play->rewind);
    play->steering = steering_new();
    play->feedback_ends_at = 0;
    play->phase = PHASE_READY;
}

void play_go_on(Play *play, App *app)
{
    const Moment *now = &play->game.now;
    const bool has_won = now->state == STATE_WON;
    if (now->state == STATE_CAUGHT) {
        next_life(play);
        return;
    }
    if (!has_won && play->series != SERIES_ENDLESS) {
        play_restart(play);
        return;
    }
    app_close(app, play);
    PlayOptions options = play->options;
    options.seed++;
    if (play->series == SERIES_ENDLESS) {
        Play *next = open_round(app, has_won ? play->index + 1 : 0, options);
        next->game.now.score = has_won ? now->score : 0;
        next->game.now.lives = has_won ? now->lives : next->game.now.lives;
    } else if (play->series == SERIES_CAMPAIGN && play->index + 1 < builtin_levels.count) {
        play_open_campaign(app, play->index + 1, options);
    } else if (play->series == SERIES_CAMPAIGN) {
        end_campaign(app, options.difficulty);
    }
}
