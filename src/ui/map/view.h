/* Which part of a map is on the screen, and where. A View owns nothing. */
#ifndef UI_MAP_VIEW_H
#define UI_MAP_VIEW_H

#include "search/graph.h"
#include "ui/widgets/canvas.h"

typedef struct {
    Point size;    /* of the map, in tiles */
    Point pitch;   /* cells from one tile to the next */
    Point first;   /* the tile at the top left */
    Point visible; /* how many tiles are shown */
    Rect cells;    /* where they are */
    Point middle;  /* the cell within a tile where a mark goes */
    bool
        is_trimmed; /* the top and bottom walls are a row thinner, so that the rest can be larger */
} View;

/* One or two characters on a tile. A 0 leaves that cell as it is. */
typedef struct {
    Point tile;
    Ink ink;
    uint32_t first;
    uint32_t second;
} Mark;

/* Centres as much of the map as fits in `area`, keeping the scroll position if it can. */
void view_fit(View *view, Rect area, Point size, Point pitch);
bool view_would_fit(Rect area, Point size, Point pitch);

/* Scrolls, if the tile is within `margin` of an edge, to put it in the middle. */
void view_follow(View *view, Point tile, int margin);

/* Shows the tile, and as much as it can between two corners. The old position plays no part. */
void view_settle_on(View *view, Point tile, Point top_left, Point bottom_right);

/* Scrolls, unless all between two corners is in view already, to put it in the middle. */
void view_include(View *view, Point top_left, Point bottom_right);

bool view_shows(const View *view, Point tile);
bool view_shows_all(const View *view, Point top_left, Point size);

/* Does nothing if the tile is out of view. */
void view_mark(Canvas *canvas, const View *view, Mark mark);

/* The cells of a tile, and the tile in a cell. */
Rect view_rect(const View *view, Point tile);
Point view_middle(const View *view, Point tile);
bool view_tile_at(const View *view, Point cell, Point *tile);

/* The visible tiles in turn, for `i` from 0 to view_count. */
static inline int view_count(const View *view)
{
    return view->visible.x * view->visible.y;
}

static inline Point view_tile(const View *view, int i)
{
    return (Point){view->first.x + i % view->visible.x, view->first.y + i / view->visible.x};
}

static inline NodeId view_node(const View *view, Point tile)
{
    return (NodeId)(tile.y * view->size.x + tile.x);
}

/* Arrows, at the right of the pen, for the sides on which the map goes on. */
void view_write_more(const View *view, Pen *pen, Ink ink);

#endif
