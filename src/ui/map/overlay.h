/* A ghost's last search, drawn over the game as it goes on. `Overlay overlay = {0};` is off. */
#ifndef UI_MAP_OVERLAY_H
#define UI_MAP_OVERLAY_H

#include "game/game.h"
#include "ui/map/search_map.h"

typedef enum { OVERLAY_OFF, OVERLAY_MARKS, OVERLAY_VALUES, OVERLAY_DETAIL_COUNT } OverlayDetail;

/* Owns the scene and the history. */
typedef struct {
    OverlayDetail detail;
    int ghost;
    Tick planned_at; /* 0 while there is no search to show */
    Scene scene;
    History history;
    int tile_width; /* it only ever grows, so that the board does not jump about */
} Overlay;

/* Takes up the ghost's last search as of that moment, unless it has it already. UNSET is nobody. */
void overlay_follow(Overlay *overlay, const Game *game, const Moment *moment, int ghost);
void overlay_forget(Overlay *overlay);

/* The map and the ends of a ghost's last search. The caller frees the scene. */
Scene overlay_scene(const Game *game, const Ghost *ghost);

void overlay_fit(const Overlay *overlay, View *view, Rect area, const Level *level);

/* The whole board, with the search if there is one. */
void overlay_draw_board(const Overlay *overlay, Canvas *canvas, const View *view, const Game *game,
                        const Moment *moment);
void overlay_write_caption(const Overlay *overlay, const Moment *moment, Pen pen);
void overlay_write_legend(const Overlay *overlay, Pen pen);

#endif
