/* What is to be drawn: a maze or a road map, and the layers on it. It borrows all that it points
 * to. */
#ifndef UI_MAP_PICTURE_H
#define UI_MAP_PICTURE_H

#include "game/bots/forecast.h"
#include "tutor/ending.h"
#include "tutor/study.h"
#include "ui/map/view.h"

/* A search as it stands at one step of its history; or, on a board, as it ended. */
typedef struct {
    const Scene *scene; /* NULL for no search */
    const History *history;
    Zoom zoom; /* never ZOOM_AUTO */
    ShownValue shown;
    const Ending *ending; /* in place of the history */
} SearchLayer;

typedef struct MapStyle MapStyle;

/* From the bottom layer up. Any but the ground may be left out. */
typedef struct {
    const Level *level; /* the ground; if NULL, the search's own scene is */
    bool shows_symbols; /* the level's pellets, player and ghosts, as its author wrote them */

    const Game *game; /* food and mud below the search, and the actors above it */
    const Moment *moment;
    bool shows_intents;       /* each ghost's route */
    const Search *waves;      /* for each ghost: its search so far, if it is thinking */
    const Forecast *forecast; /* the routes that mud would cause */
    bool is_flashing;         /* the route that made a catch */

    SearchLayer search;
    const struct Bands *bands; /* on a sheet: the search is drawn in these, if not NULL */
    const uint8_t
        *routes; /* for each tile: 0, or 1 + the GhostKind of a ghost that will cross it */
    const Mark *marks;
    size_t mark_count;
    NodeId cursor;  /* or NO_NODE */
    NodeId subject; /* of a question, or NO_NODE */

    const MapStyle *style;     /* for a graph, one of those in ui/roads; NULL for a maze */
    const struct Atlas *atlas; /* what that style draws from */
} Picture;

/* One look for the ground and the search. The other layers are the same in all. */
struct MapStyle {
    void (*fit)(View *view, Rect area, const Picture *picture);
    void (*draw_ground)(Canvas *canvas, const View *view, const Picture *picture);
    void (*draw_search)(Canvas *canvas, const View *view, const Picture *picture);
    Rect (*cells_of)(const View *view, const Picture *picture, NodeId node); /* for the cursor */
    NodeId (*node_at)(const View *view, const Picture *picture,
                      Point cell); /* NULL: by the tiles */
};

#endif
