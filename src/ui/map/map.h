/*
 * The one way to draw a maze and a search on it. Play, the replay, the inspector and the editor
 * each describe a Picture, fit a View to it as they settle, and draw it here.
 */
#ifndef UI_MAP_MAP_H
#define UI_MAP_MAP_H

#include "ui/map/picture.h"

/* With no other layers, and no cursor. */
Picture map_of_level(const Level *level);
Picture map_of_search(SearchLayer search);

/* Sizes the tiles for the area, and keeps the scroll position if it can. */
void map_fit(View *view, Rect area, const Picture *picture);
void map_draw(Canvas *canvas, const View *view, const Picture *picture);

/* The tile or the town that is drawn in a cell, or NO_NODE. */
NodeId map_node_at(const View *view, const Picture *picture, Point cell);

#endif
