#include "ui/map/map.h"

#include "ui/map/actors.h"
#include "ui/map/board.h"
#include "ui/map/pieces.h"
#include "ui/map/sheet.h"
#include "ui/map/trails.h"

Picture map_of_level(const Level *level)
{
    return (Picture){.level = level, .cursor = NO_NODE, .subject = NO_NODE};
}

Picture map_of_search(SearchLayer search)
{
    return (Picture){.search = search, .cursor = NO_NODE, .subject = NO_NODE};
}

static const MapStyle *style_of(const Picture *picture)
{
    if (picture->style != NULL) {
        return picture->style;
    }
    return picture->level != NULL ? &board_style : &sheet_style;
}

void map_fit(View *view, Rect area, const Picture *picture)
{
    style_of(picture)->fit(view, area, picture);
}

void map_draw(Canvas *canvas, const View *view, const Picture *picture)
{
    const MapStyle *style = style_of(picture);
    style->draw_ground(canvas, view, picture);
    if (picture->shows_symbols) {
        pieces_draw_symbols(canvas, view, picture);
    }
    if (picture->moment != NULL && picture->level != NULL) {
        pieces_draw_items(canvas, view, picture);
    }
    if (picture->shows_intents) {
        trails_draw(canvas, view, picture);
    }
    if (picture->waves != NULL) {
        board_draw_waves(canvas, view, picture);
    }
    if (picture->search.scene != NULL) {
        style->draw_search(canvas, view, picture);
    }
    if (picture->routes != NULL) {
        pieces_draw_routes(canvas, view, picture);
    }
    if (picture->moment != NULL) {
        (picture->level != NULL ? actors_draw : actors_draw_badges)(canvas, view, picture);
    }
    for (size_t i = 0; i < picture->mark_count; i++) {
        view_mark(canvas, view, picture->marks[i]);
    }
    const NodeId picked[] = {picture->cursor, picture->subject};
    for (size_t i = 0; i < COUNT_OF(picked); i++) {
        if (picked[i] != NO_NODE) {
            canvas_recolour(canvas, style->cells_of(view, picture, picked[i]), INK_CURSOR);
        }
    }
}

NodeId map_node_at(const View *view, const Picture *picture, Point cell)
{
    const MapStyle *style = style_of(picture);
    Point tile;
    if (style->node_at != NULL) {
        return style->node_at(view, picture, cell);
    }
    return view_tile_at(view, cell, &tile) ? view_node(view, tile) : NO_NODE;
}
