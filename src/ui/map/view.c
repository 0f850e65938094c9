#include "ui/map/view.h"

static void keep_on_map(View *view)
{
    view->first.x = clamp_int(view->first.x, 0, view->size.x - view->visible.x);
    view->first.y = clamp_int(view->first.y, 0, view->size.y - view->visible.y);
}

void view_fit(View *view, Rect area, Point size, Point pitch)
{
    view->size = size;
    view->pitch = pitch;
    view->middle = (Point){0, 0};
    view->is_trimmed = false;
    view->visible = (Point){clamp_int(area.width / pitch.x, 0, size.x),
                            clamp_int(area.height / pitch.y, 0, size.y)};
    view->cells = rect_centre(area, (Point){view->visible.x * pitch.x, view->visible.y * pitch.y});
    keep_on_map(view);
}

bool view_would_fit(Rect area, Point size, Point pitch)
{
    return size.x * pitch.x <= area.width && size.y * pitch.y <= area.height;
}

/* One jump now and then sends the terminal far less than scrolling at every step would. */
static int follow(int first, int visible, int tile, int margin)
{
    margin = min_int(margin, visible / 4);
    return tile < first + margin || tile >= first + visible - margin ? tile - visible / 2 : first;
}

void view_follow(View *view, Point tile, int margin)
{
    view->first.x = follow(view->first.x, view->visible.x, tile.x, margin);
    view->first.y = follow(view->first.y, view->visible.y, tile.y, margin);
    keep_on_map(view);
}

static int settle(int visible, int tile, int low, int high)
{
    if (high - low < visible) {
        return low - (visible - (high - low + 1)) / 2;
    }
    const int stride = max_int(visible / 2, 1);
    return clamp_int(tile / stride * stride - (visible - stride) / 2, low, high + 1 - visible);
}

void view_settle_on(View *view, Point tile, Point top_left, Point bottom_right)
{
    view->first.x = settle(view->visible.x, tile.x, top_left.x, bottom_right.x);
    view->first.y = settle(view->visible.y, tile.y, top_left.y, bottom_right.y);
    keep_on_map(view);
}

static int include(int first, int visible, int low, int high)
{
    return low >= first && high < first + visible ? first : low - (visible - (high - low + 1)) / 2;
}

void view_include(View *view, Point top_left, Point bottom_right)
{
    view->first.x = include(view->first.x, view->visible.x, top_left.x, bottom_right.x);
    view->first.y = include(view->first.y, view->visible.y, top_left.y, bottom_right.y);
    keep_on_map(view);
}

bool view_shows(const View *view, Point tile)
{
    return point_within((Point){tile.x - view->first.x, tile.y - view->first.y}, view->visible.x,
                        view->visible.y);
}

bool view_shows_all(const View *view, Point top_left, Point size)
{
    return view_shows(view, top_left) &&
           view_shows(view, (Point){top_left.x + size.x - 1, top_left.y + size.y - 1});
}

Rect view_rect(const View *view, Point tile)
{
    return (Rect){view->cells.x + (tile.x - view->first.x) * view->pitch.x,
                  view->cells.y + (tile.y - view->first.y) * view->pitch.y, view->pitch.x,
                  view->pitch.y};
}

Point view_middle(const View *view, Point tile)
{
    const Rect cells = view_rect(view, tile);
    return (Point){cells.x + view->middle.x, cells.y + view->middle.y};
}

void view_mark(Canvas *canvas, const View *view, Mark mark)
{
    if (!view_shows(view, mark.tile)) {
        return;
    }
    const Point cell = view_middle(view, mark.tile);
    if (mark.first != 0) {
        canvas_put(canvas, cell, mark.ink, mark.first);
    }
    if (mark.second != 0) {
        canvas_put(canvas, (Point){cell.x + 1, cell.y}, mark.ink, mark.second);
    }
}

bool view_tile_at(const View *view, Point cell, Point *tile)
{
    if (!rect_contains(view->cells, cell)) {
        return false;
    }
    *tile = (Point){view->first.x + (cell.x - view->cells.x) / view->pitch.x,
                    view->first.y + (cell.y - view->cells.y) / view->pitch.y};
    return true;
}

void view_write_more(const View *view, Pen *pen, Ink ink)
{
    if (!point_equal(view->visible, view->size)) {
        pen_write_right(pen, ink, " more %s%s%s%s ", view->first.x > 0 ? "←" : "",
                        view->first.y > 0 ? "↑" : "",
                        view->first.y + view->visible.y < view->size.y ? "↓" : "",
                        view->first.x + view->visible.x < view->size.x ? "→" : "");
    }
}
