/*
 * A moment of a game on the screen, with one ghost's last search over it. Play and the replay
 * share it. `GameView view = {0};` shows no search. It owns the search.
 */
#ifndef UI_PLAY_GAME_VIEW_H
#define UI_PLAY_GAME_VIEW_H

#include "ui/map/picture.h"

typedef enum { OVERLAY_OFF, OVERLAY_MARKS, OVERLAY_VALUES, OVERLAY_DETAIL_COUNT } OverlayDetail;

typedef struct {
    OverlayDetail detail;
    int ghost;
    Tick planned_at; /* 0 while there is no search to show */
    Ending ending;
    int tile_width; /* it only ever grows, so that the board does not jump about */

    Rect title;
    Rect board;
    Rect words;
    Rect footer;
    View map;
} GameView;

/* Follows the player, and takes up the ghost's last search as of that moment. UNSET is nobody. */
void game_view_settle(GameView *view, Point size, const Game *game, const Moment *moment,
                      int ghost);

/* Lets go of the search. */
void game_view_forget(GameView *view);

void game_view_draw(const GameView *view, Canvas *canvas, const Game *game, const Moment *moment);
void game_view_write_caption(const GameView *view, const Moment *moment, Pen pen);

/* The map and the ends of a ghost's last search. The caller frees the scene. */
Scene game_view_scene(const Game *game, const Ghost *ghost);

#endif
