#include "ui/banner.h"

#include "ui/map/board.h"

enum { WAVE_EXPANSIONS = 88 };

static const char maze[] = "                                       "
                           " # # ### # # ### # ### ### ### ### # # "
                           " # # # # # # # # #  #  # # # #  #  # # "
                           " ### ### # # # # #  #  ### ###  #  ### "
                           " # # # # # # # # #  #  #   # #  #  # # "
                           " # # # # ### # ###  #  #   # #  #  # # "
                           "                                       ";
static const Point size = {39, 7};
static const Point thinker = {0, 3};
static const Point player = {36, 2};

/* The letters are walls, and the wave is a real search among them, stopped part of the way. */
static void draw_wave(Canvas *canvas, const View *view)
{
    Grid grid = grid_new(size.x, size.y, false);
    for (NodeId node = 0; node < grid_size(&grid); node++) {
        grid.costs[node] = maze[node] == '#' ? GRID_WALL : 1;
    }
    const GhostSpec spec = personality_complete(
        (GhostSpec){GHOST_KIND_thinker, NULL, UNSET, UNSET, UNSET, UNSET, UNSET, NULL}, false);
    const SearchOptions options = personality_options(&spec);
    const SearchRules rules = options_resolve(&options);
    GridWorld world;
    Search search = {0};
    search_start(&search, &(Query){grid_graph(&world, &grid, &rules),
                                   rules,
                                   grid_node(&grid, thinker),
                                   grid_node(&grid, player),
                                   NULL,
                                   {0}});
    while (search.expanded < WAVE_EXPANSIONS && search.status == SEARCH_RUNNING) {
        search_step(&search);
    }
    for (int i = 0; i < view_count(view); i++) {
        const Point tile = view_tile(view, i);
        if (maze[view_node(view, tile)] == '#') {
            /* Letters made of # would be lost among the marks. */
            canvas_fill(canvas, view_rect(view, tile), canvas->is_ascii ? INK_BAR : INK_STRONG,
                        canvas->is_ascii ? ' ' : U'█');
        }
        board_tint(canvas, view, tile, astar_list_of(&search, view_node(view, tile)));
    }
    search_free(&search);
    grid_free(&grid);
}

void banner_draw(Canvas *canvas, Rect area)
{
    View view = {0};
    view_fit(&view, rect_take_top(&area, size.y), size, (Point){2, 1});
    draw_wave(canvas, &view);
    view_mark(canvas, &view, (Mark){thinker, theme_ghost_ink(GHOST_KIND_thinker), 'T', '?'});
    view_mark(canvas, &view, (Mark){player, INK_PLAYER, '@', ' '});
    Pen pen = pen_on_row(canvas, area, 1);
    pen_write_centred(&pen, INK_PLAIN, "The ghosts know A*. Soon you will too.");
}
