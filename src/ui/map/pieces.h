/* The layers that look the same in every style of map: what lies on the tiles, and who stands
 * there. */
#ifndef UI_MAP_PIECES_H
#define UI_MAP_PIECES_H

#include "ui/map/picture.h"

void pieces_draw_symbols(Canvas *canvas, const View *view, const Picture *picture);
void pieces_draw_items(Canvas *canvas, const View *view, const Picture *picture);
void pieces_draw_routes(Canvas *canvas, const View *view, const Picture *picture);
void pieces_draw_actors(Canvas *canvas, const View *view, const Picture *picture);

#endif
