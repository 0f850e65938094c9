/*
 * A moment of a game on the screen, with the ghosts' routes and waves, and perhaps one's whole
 * search. Play and the replay share it. `GameView view = {0};` is empty. It owns the searches.
 */
#ifndef UI_PLAY_GAME_VIEW_H
#define UI_PLAY_GAME_VIEW_H

#include "ui/play/panel.h"

typedef enum { OVERLAY_OFF, OVERLAY_MARKS, OVERLAY_VALUES, OVERLAY_DETAIL_COUNT } OverlayDetail;

typedef struct {
    OverlayDetail detail;
    int ghost; /* whose search the overlay and the panel show, or UNSET */
    Plan plan; /* that the overlay has run, as far as it shows; its `expanded` is 0 if none */
    Ending ending;
    Search waves[MAX_GHOSTS];
    Panel panel;

    Rect title;
    Rect board;
    Rect roster; /* in a puzzle with no panel, a row for each ghost */
    Rect words;
    Rect footer;
    View map;
} GameView;

/* Follows the player, and takes up the ghost's last search as of that moment. UNSET is nobody. */
void game_view_settle(GameView *view, Point size, const Game *game, const Moment *moment,
                      int ghost);

/* Lets go of the searches. */
void game_view_forget(GameView *view);

/* The caller may add to the picture before it is drawn. */
Picture game_view_picture(const GameView *view, const Game *game, const Moment *moment);
void game_view_draw(const GameView *view, Canvas *canvas, const Picture *picture);

/* What the overlay shows. */
void game_view_write_caption(const GameView *view, const Moment *moment, Pen pen);

#endif
