#include "ui/banner.h"

#include "ui/map/view.h"
#include "ui/map/walls.h"

void banner_draw(Canvas *canvas, Rect area)
{
    static const WallMap letters = {"# # ### # # ### # ### ### ### ### # #"
                                    "# # # # # # # # #  #  # # # #  #  # #"
                                    "### ### # # # # #  #  ### ###  #  ###"
                                    "# # # # # # # # #  #  #   # #  #  # #"
                                    "# # # # ### # ###  #  #   # #  #  # #",
                                    {37, 5}};
    View view = {0};
    view_fit(&view, rect_take_top(&area, letters.size.y), letters.size, (Point){2, 1});
    for (int i = 0; i < view_count(&view); i++) {
        const Point tile = view_tile(&view, i);
        if (letters.tiles[view_node(&view, tile)] == '#') {
            walls_draw_wall(canvas, view_rect(&view, tile), &letters, tile);
        }
    }
    Pen pen = pen_on_row(canvas, rect_centre(area, (Point){56, area.height}), 1);
    pen_write(&pen, INK_GHOST, "H");
    pen_write(&pen, INK_WARNING, " * * * ");
    pen_write(&pen, INK_PLAYER, "@");
    pen_write(&pen, INK_PLAIN, " · ·  The ghosts know A*. Soon you will too.");
}
