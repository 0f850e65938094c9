/* What lies on the tiles of a board. */
#ifndef UI_MAP_PIECES_H
#define UI_MAP_PIECES_H

#include "ui/map/picture.h"

void pieces_draw_symbols(Canvas *canvas, const View *view, const Picture *picture);
void pieces_draw_items(Canvas *canvas, const View *view, const Picture *picture);
void pieces_draw_routes(Canvas *canvas, const View *view, const Picture *picture);

#endif
