#include "ui/play/series.h"

#include "level/edit/generate.h"
#include "ui/widgets/dialog.h"

enum { MOST_ENDLESS_GHOSTS = 8 };

int series_next_in_campaign(const Profile *profile, Difficulty difficulty)
{
    for (int i = 0; i < builtin_levels.count; i++) {
        if (profile_best_of_all(profile, builtin_levels.items[i].name, difficulty) == 0) {
            return i;
        }
    }
    return 0;
}

static const BuiltinList *builtins_of(const Play *play)
{
    return play->game.is_puzzle ? &builtin_puzzles : &builtin_levels;
}

void series_load_source(Play *play, const Source *source, PlayOptions options)
{
    play_load(play, level_copy(&source->level), options);
    const BuiltinList *list = builtins_of(play);
    for (int i = 0; i < list->count; i++) {
        if (source->builtin == &list->items[i]) {
            play->series = play->game.is_puzzle ? SERIES_PUZZLES : SERIES_CAMPAIGN;
            play->index = i;
            buffer_printf(&play->title, "%d. ", i + 1);
        }
    }
    buffer_add(&play->title, source_title(source));
    if (source->account.length > 0) {
        buffer_add(&play->account, clause_as_sentence(buffer_string(&source->account)).message);
    }
    char *name = source_record_name(source->name, source->builtin != NULL);
    buffer_add(&play->record_name, name);
    free(name);
}

void series_load_builtin(Play *play, const Builtin *builtin, PlayOptions options)
{
    Source source;
    source_open_builtin(&source, builtin);
    series_load_source(play, &source, options);
    source_free(&source);
}

void series_load_endless(Play *play, int round, PlayOptions options)
{
    static const LevelStyle styles[] = {STYLE_ARCADE, STYLE_ROOMS, STYLE_ARCADE, STYLE_TERRAIN};
    const Recipe recipe = {styles[(size_t)round % COUNT_OF(styles)], GENERATE_WIDTH,
                           GENERATE_HEIGHT, options.seed,
                           min_int(2 + round / 2, MOST_ENDLESS_GHOSTS)};
    play_load(play, generate_level(&recipe), options);
    play->series = SERIES_ENDLESS;
    play->index = round;
    buffer_printf(&play->title, "Endless, round %d", round + 1);
    buffer_add(&play->record_name, ENDLESS_RECORD);
}

static void end_campaign(App *app, Difficulty difficulty)
{
    int won = 0;
    int64_t total = 0;
    for (int i = 0; i < builtin_levels.count; i++) {
        const int64_t best =
            profile_best_of_all(&app->profile, builtin_levels.items[i].name, difficulty);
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

bool series_has_more(const Play *play)
{
    if (play->series == SERIES_PACK) {
        return play->place.has_more;
    }
    return play->series == SERIES_ENDLESS ||
           (play->series != SERIES_NONE && play->index + 1 < builtins_of(play)->count);
}

static void next_round(Play *play, PlayOptions options)
{
    const Moment last = play->game.now;
    const bool was_unscored = play->is_unscored;
    const int round = last.state == STATE_WON ? play->index + 1 : 0;
    play_unload(play);
    series_load_endless(play, round, options);
    if (round > 0) {
        play->game.now.score = last.score;
        play->game.now.lives = last.lives;
        play->is_unscored = was_unscored;
        rewind_clear(&play->rewind);
        rewind_record(&play->rewind, &play->game.now);
    }
}

void series_go_on(Play *play, App *app)
{
    const GameState state = play->game.now.state;
    PlayOptions options = play->options;
    options.seed++;
    if (state == STATE_CAUGHT) {
        play_next_life(play);
    } else if (play->series == SERIES_ENDLESS) {
        next_round(play, options);
    } else if (state == STATE_LOST) {
        play_restart(play);
    } else if (play->series == SERIES_PACK) {
        app_close(app, play);
        play->place.go_on(play->place.pack, app);
    } else if (series_has_more(play)) {
        const Builtin *next = &builtins_of(play)->items[play->index + 1];
        play_unload(play);
        series_load_builtin(play, next, options);
    } else {
        app_close(app, play);
        if (play->series == SERIES_CAMPAIGN) {
            end_campaign(app, options.difficulty);
        }
    }
}
