/* A game on the screen, and what each tick does to it. A Play owns all that it holds. */
#ifndef UI_PLAY_STATE_H
#define UI_PLAY_STATE_H

#include "game/bots/solver.h"
#include "game/rewind.h"
#include "game/steering.h"
#include "level/builtin.h"
#include "ui/play/effects.h"
#include "ui/play/game_view.h"
#include "ui/widgets/app.h"

typedef struct {
    uint64_t seed;
    Difficulty difficulty;
    bool is_turn_based;
} PlayOptions;

typedef enum { SERIES_NONE, SERIES_CAMPAIGN, SERIES_PUZZLES, SERIES_ENDLESS, SERIES_PACK } Series;

/* Where a level stands in a pack, which it borrows. `(PackPlace){0}` is in none. */
typedef struct {
    int number; /* from 1 */
    int count;
    bool has_more;
    void (*go_on)(void *pack, App *app); /* after a win, as the game closes */
    void *pack;
} PackPlace;

/* The clock runs only while PHASE_RUNNING, and then only in real time. */
typedef enum { PHASE_READY, PHASE_RUNNING, PHASE_PAUSED, PHASE_CAUGHT, PHASE_OVER } Phase;

typedef struct {
    PlayOptions options;
    Series series;
    int index; /* within the series */
    PackPlace place;
    Buffer title;
    Buffer account;     /* how its file was read, if that had to be worked out */
    Buffer record_name; /* empty for a trial */
    Level level;
    Game game;
    Steering steering;
    Rewind rewind;
    Phase phase;
    bool is_unscored; /* it has gone back to before a catch */

    /* Of a puzzle. */
    Solution best;
    Buffer moves; /* so far, a letter each */
    bool has_had_hint;
    bool was_shown_a_move;

    /* Once it is over. */
    Feat feat;
    bool is_best_score;
    bool is_best_length;

    GameView view;
    Effects effects;
    Forecast forecast;
    int chosen_ghost;   /* UNSET until the player, the overlay or the panel picks one */
    bool shows_catcher; /* from a catch, until another ghost is chosen or play goes on */
    Buffer feedback;
    Tick feedback_ends_at;
} Play;

/* Takes over the level, which must have passed lint_game. It has no title and no series yet. */
void play_load(Play *play, Level level, PlayOptions options);
void play_unload(Play *play);

static inline bool play_goes_by_turns(const Play *play)
{
    return play->options.is_turn_based || play->game.is_puzzle;
}

/* The lesson that the level points to, or NULL. */
static inline const Builtin *play_lesson(const Play *play)
{
    return builtin_named(&builtin_lessons, play->level.header.see);
}

/* The same level, with the next seed. */
void play_restart(Play *play);
void play_next_life(Play *play);

/* One tick of the game, or one turn, and all that follows from it on the screen. */
void play_advance(Play *play, App *app, Input input);
void play_take_turn(Play *play, App *app, Move move);

/* The puzzle from where it stands. The caller frees the solution. */
Solution play_solve(const Play *play);

/* In a puzzle, takes back the last move. */
void play_undo(Play *play, App *app);

/* Returns to a moment in the rewind at which the player was ready. */
void play_go_back(Play *play, App *app, int index);

/* The ghost whose search is shown: the chosen one, or the nearest. UNSET if none has searched. */
int play_watched_ghost(const Play *play);

#endif
