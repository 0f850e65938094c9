/* What the play screen's own files share: play.c, play_keys.c and play_draw.c. */
#ifndef UI_PLAY_STATE_H
#define UI_PLAY_STATE_H

#include "game/rewind.h"
#include "game/steering.h"
#include "ui/map/overlay.h"
#include "ui/play/play.h"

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

    Overlay overlay;
    int chosen_ghost; /* UNSET until the player or the overlay picks one */
    Buffer feedback;
    Tick feedback_ends_at;
    View view;
} Play;

extern const Binding play_bindings[];

bool play_offers(const void *self, int action);
bool play_stresses(const void *self, int action);
void play_act(void *self, App *app, int action, Key key);
void play_leave(void *self, App *app);
void play_draw(void *self, App *app);

/* One tick of the game, and all that follows from it on the screen. */
void play_advance(Play *play, App *app, Input input);

/* After a catch, a win or a loss: the next life, the next level, or the same again. */
void play_go_on(Play *play, App *app);
void play_restart(Play *play);

/* The ghost whose search is shown: the chosen one, or the nearest. UNSET if none has searched. */
int play_watched_ghost(const Play *play);

#endif
