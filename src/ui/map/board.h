/* A level as the player sees it: joined walls, food and actors. */
#ifndef UI_MAP_BOARD_H
#define UI_MAP_BOARD_H

#include "game/game.h"
#include "ui/map/view.h"

enum { BANNER_WIDTH = 74, BANNER_HEIGHT = 9 };

/* Tiles two columns wide look square. They are doubled if the whole level still fits. */
void board_fit(View *view, Rect area, const Level *level);

/* Walls, doors and terrain: what never changes in play. */
void board_draw_ground(Canvas *canvas, const View *view, const Level *level);
void board_draw_items(Canvas *canvas, const View *view, const Game *game, const Moment *moment);
void board_draw_actors(Canvas *canvas, const View *view, const Game *game, const Moment *moment);

/* One or two characters at a tile, if it is in view. */
void board_mark(Canvas *canvas, const View *view, Point tile, Ink ink, uint32_t first,
                uint32_t second);

void board_draw_banner(Canvas *canvas, Rect area);

#endif
