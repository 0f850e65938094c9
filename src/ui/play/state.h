/* A game on the screen, and what each tick does to it. A Play owns all that it holds. */
#ifndef UI_PLAY_STATE_H
#define UI_PLAY_STATE_H

#include "game/rewind.h"
#include "game/steering.h"
#include "ui/play/game_view.h"
#include "ui/widgets/app.h"

typedef struct {
    uint64_t seed;
    Difficulty difficulty;
    bool is_turn_based;
} PlayOptions;

typedef enum { SERIES_NONE, SERIES_CAMPAIGN, SERIES_ENDLESS } Series;

/* The clock runs only while PHASE_RUNNING, and then only in real time. */
typedef enum { PHASE_READY, PHASE_RUNNING, PHASE_PAUSED, PHASE_CAUGHT, PHASE_OVER } Phase;

typedef struct {
    PlayOptions options;
    Series series;
    int index; /* within the series */
    Buffer title;
    Buffer record_name; /* empty for a trial */
    Level level;
    Game game;
    Steering steering;
    Rewind rewind;
    Phase phase;
    bool is_best_score;

    GameView view;
    int chosen_ghost;   /* UNSET until the player or the overlay picks one */
    bool shows_catcher; /* from a catch, until another ghost is chosen or play goes on */
    Buffer feedback;
    Tick feedback_ends_at;
} Play;

/* Takes over the level, which must have passed lint_game. It has no title and no series yet. */
void play_load(Play *play, Level level, PlayOptions options);
void play_unload(Play *play);

/* The same level, with the next seed. */
void play_restart(Play *play);
void play_next_life(Play *play);

/* One tick of the game, and all that follows from it on the screen. */
void play_advance(Play *play, App *app, Input input);

/* The ghost whose search is shown: the chosen one, or the nearest. UNSET if none has searched. */
int play_watched_ghost(const Play *play);

#endif
