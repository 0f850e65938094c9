/* The corner graph on a sheet: all that lies between the places that the search has seen. */
#ifndef UI_MAP_JOINS_H
#define UI_MAP_JOINS_H

#include "ui/map/picture.h"

/* The cells of a tile that may be drawn in. */
typedef Rect (*TileRoom)(const View *view, const SearchLayer *search, Point tile);

/* The joins that this step has tried, the path as far as it is traced, and the corners. */
void joins_draw(Canvas *canvas, const View *view, const SearchLayer *search, TileRoom room_of);

#endif
