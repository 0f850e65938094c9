#include "ui/map/inset.h"

static int share(int whole, int part)
{
    return (whole + part - 1) / part;
}

/* Tiles to a column. A row has twice as many, in its two halves. */
static int scale_for(const Level *level, Point most)
{
    return max_int(share(level->width, max_int(most.x, 1)),
                   share(level->height, max_int(2 * most.y, 1)));
}

Point inset_size(const Level *level, Point most)
{
    const int scale = scale_for(level, most);
    return (Point){share(level->width, scale), share(level->height, 2 * scale)};
}

/* By a few of its tiles, so that a huge level costs no more to draw. */
static bool is_mostly_wall(const Level *level, Point corner, int scale)
{
    const int stride = share(scale, 3);
    int lead = 0;
    for (int y = corner.y; y < min_int(corner.y + scale, level->height); y += stride) {
        for (int x = corner.x; x < min_int(corner.x + scale, level->width); x += stride) {
            lead += *level_tile(level, (Point){x, y}) == '#' ? 1 : -1;
        }
    }
    return lead > 0;
}

typedef struct {
    Canvas *canvas;
    Rect area;
    const Level *level;
    int scale;
} Inset;

static void put(const Inset *inset, NodeId node, Ink ink, uint32_t glyph)
{
    const Point tile = level_point(inset->level, node);
    canvas_put(
        inset->canvas,
        (Point){inset->area.x + tile.x / inset->scale, inset->area.y + tile.y / (2 * inset->scale)},
        ink, glyph);
}

void inset_draw(Canvas *canvas, Rect area, const Picture *picture)
{
    const Level *level = picture->game->level;
    const Moment *moment = picture->moment;
    const int scale = scale_for(level, (Point){area.width, area.height});
    const Inset inset = {canvas, area, level, scale};
    for (int i = 0; i < area.width * area.height; i++) {
        const Point cell = {i % area.width, i / area.width};
        const int halves =
            is_mostly_wall(level, (Point){cell.x * scale, 2 * cell.y * scale}, scale) +
            2 * is_mostly_wall(level, (Point){cell.x * scale, (2 * cell.y + 1) * scale}, scale);
        canvas_put(canvas, (Point){area.x + cell.x, area.y + cell.y},
                   (Ink)(INK_WALL + level->header.palette),
                   (canvas->is_ascii ? U" '.#" : U" ▀▄█")[halves]);
    }
    put(&inset, picture->search.scene->start, INK_END, 'S');
    const Scene *scene = picture->search.scene;
    for (int i = 0; i < scene_goal_count(scene); i++) {
        put(&inset, scene_goal_at(scene, i), INK_END, 'X');
    }
    for (const Ghost *ghost = moment->ghosts; ghost < moment->ghosts + moment->ghost_count;
         ghost++) {
        put(&inset, ghost->actor.at, theme_ghost_ink(ghost->spec.kind),
            (uint32_t)personality_of(ghost->spec.kind)->glyph);
    }
    put(&inset, moment->player.at, INK_PLAYER, '@');
}
