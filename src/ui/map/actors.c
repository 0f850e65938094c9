#include "ui/map/actors.h"

enum { WARNING_TICKS = 2 * TICKS_PER_SECOND, FLASH_TICKS = 5 };

typedef struct {
    Ink ink;
    uint32_t glyph;
    uint32_t sign; /* beside the glyph */
    char number;   /* before it, in a large tile */
} Face;

char actors_number(const Moment *moment, const Ghost *ghost)
{
    int before = 0;
    int alike = 0;
    for (const Ghost *other = moment->ghosts; other < moment->ghosts + moment->ghost_count;
         other++) {
        alike += other->spec.kind == ghost->spec.kind;
        before += other->spec.kind == ghost->spec.kind && other < ghost;
    }
    return (char)(alike > 1 && alike < 10 ? '1' + before : ' ');
}

static Face face_of(const Ghost *ghost, const Moment *moment)
{
    const uint32_t glyph = (uint32_t)personality_of(ghost->spec.kind)->glyph;
    const Ink ink = theme_ghost_ink(ghost->spec.kind);
    const char number = actors_number(moment, ghost);
    const Tick fright_left = moment->fright_ends_at - moment->tick;
    if (ghost->mode == MODE_EATEN) {
        return (Face){INK_PLAIN, '"', ' ', ' '};
    }
    if (ghost->mode == MODE_FRIGHTENED) {
        const bool is_ending = fright_left <= WARNING_TICKS;
        return (Face){is_ending && fright_left / FLASH_TICKS % 2 == 0 ? ink : INK_FRIGHTENED,
                      glyph - 'A' + 'a', is_ending ? '!' : ' ', number};
    }
    if (ghost->mode == MODE_WAITING) {
        return (Face){ink, glyph, 'z', number};
    }
    return (Face){ink, glyph, ghost_is_thinking(ghost, moment) ? '?' : ' ', number};
}

/* Blanks the tile, so that no part of a number is left. A roomy one keeps a margin. */
static Rect draw_body(Canvas *canvas, const View *view, Point tile, Ink ink)
{
    Rect body = view_rect(view, tile);
    canvas_fill(canvas, body, INK_PLAIN, ' ');
    body = body.width > 6 ? rect_padded(body) : body;
    body.height = min_int(body.height, 3);
    canvas_fill(canvas, body, ink, ' ');
    return body;
}

static void draw_ghost(Canvas *canvas, const View *view, Point tile, Face face, GhostKind kind)
{
    if (!view_shows(view, tile)) {
        return;
    }
    const Rect body = draw_body(canvas, view, tile, face.ink);
    Point letter = view_middle(view, tile);
    if (body.height > 1 && face.ink != INK_PLAIN) {
        const int right = body.x + body.width - 1;
        const int inset = body.width / 4 + (body.width > 4 && body.width % 2 == 0);
        letter.y = body.y + 1;
        canvas_put(canvas, (Point){letter.x - 1, letter.y}, face.ink, (uint32_t)face.number);
        if (body.width > 3 && face.ink == theme_ghost_ink(kind)) {
            canvas_put(canvas, (Point){body.x, body.y}, theme_route_ink(kind), U'▄');
            canvas_put(canvas, (Point){right, body.y}, theme_route_ink(kind), U'▄');
        }
        canvas_put(canvas, (Point){body.x + inset, body.y}, face.ink, U'●');
        canvas_put(canvas, (Point){right - inset, body.y}, face.ink, U'●');
        for (int x = body.x + 1; body.height > 2 && x < right; x += 2) {
            canvas_put(canvas, (Point){x, body.y + 2}, INK_PLAIN, ' ');
        }
    }
    canvas_put(canvas, letter, face.ink, face.glyph);
    canvas_put(canvas, (Point){letter.x + 1, letter.y}, face.ink, face.sign);
}

/* The arrow is on the side that it faces, as far as the tile has one. */
static void draw_player(Canvas *canvas, const View *view, Point tile, Direction heading)
{
    if (!view_shows(view, tile)) {
        return;
    }
    const Rect body = draw_body(canvas, view, tile, INK_PLAYER);
    Point at = view_middle(view, tile);
    Point step = direction_offset(heading);
    step = body.height == 1 && step.y != 0 ? (Point){1, 0} : step;
    if (!rect_contains(body, (Point){at.x + step.x, at.y + step.y})) {
        at = (Point){at.x - step.x, at.y - step.y};
    }
    canvas_put(canvas, (Point){at.x + step.x, at.y + step.y}, INK_PLAYER, U"▴▸▾◂ "[heading]);
    canvas_put(canvas, at, INK_PLAYER, '@');
}

/* A large actor has a corner to spare for the mud or the exit that it stands on. */
static void draw_underfoot(Canvas *canvas, const View *view, const Picture *picture, NodeId node)
{
    const Point tile = level_point(picture->level, node);
    const Rect cells = view_rect(view, tile);
    const Point corner = {cells.x + cells.width - 1, cells.y + cells.height - 1};
    if (cells.height == 1 || !view_shows(view, tile)) {
        return;
    }
    if (moment_has_mud(picture->moment, node)) {
        canvas_put(canvas, corner, INK_MUD, '%');
    } else if (level_symbol(picture->level, node)->kind == TILE_EXIT) {
        canvas_put(canvas, corner, INK_END, picture->moment->pellets_left == 0 ? 'X' : 'x');
    }
}

void actors_draw(Canvas *canvas, const View *view, const Picture *picture)
{
    const Level *level = picture->game->level;
    const Moment *moment = picture->moment;
    /* The harmless go underneath, so that they never hide a danger. */
    for (int pass = 0; pass < 2; pass++) {
        for (int i = 0; i < moment->ghost_count; i++) {
            const Ghost *ghost = &moment->ghosts[i];
            if (ghost_is_harmless(ghost) == (pass == 0)) {
                draw_ghost(canvas, view, level_point(level, ghost->actor.at),
                           face_of(ghost, moment), ghost->spec.kind);
                draw_underfoot(canvas, view, picture, ghost->actor.at);
            }
        }
    }
    const Point player = level_point(level, moment->player.at);
    if (moment_is_a_catch(moment)) {
        const GhostKind kind = moment->ghosts[moment->catcher].spec.kind;
        const uint32_t glyph = (uint32_t)personality_of(kind)->glyph;
        draw_ghost(canvas, view, player, (Face){theme_ghost_ink(kind), U'✗', glyph, ' '}, kind);
    } else {
        draw_player(canvas, view, player, moment->player.heading);
        draw_underfoot(canvas, view, picture, moment->player.at);
    }
}

static void draw_badge(Canvas *canvas, const View *view, Point tile, Ink ink, uint32_t glyph)
{
    if (view_shows(view, tile)) {
        const Rect cells = view_rect(view, tile);
        canvas_put(canvas, (Point){cells.x + cells.width - 1, cells.y + (cells.height > 1)}, ink,
                   glyph);
    }
}

void actors_draw_badges(Canvas *canvas, const View *view, const Picture *picture)
{
    const Level *level = picture->game->level;
    const Moment *moment = picture->moment;
    for (const Ghost *ghost = moment->ghosts; ghost < moment->ghosts + moment->ghost_count;
         ghost++) {
        const Face face = face_of(ghost, moment);
        draw_badge(canvas, view, level_point(level, ghost->actor.at), face.ink, face.glyph);
    }
    draw_badge(canvas, view, level_point(level, moment->player.at), INK_PLAYER, '@');
}
