#include "tutor/layout/embed.h"

#include "base/memory.h"
#include "tutor/layout/springs.h"

enum {
    TURNS_PER_SIDE = 12, /* the angles tried, in a quarter of a circle */
    MOST_STEPS = 1000,   /* across an author's map, however short its roads */
};

static bool has_own_positions(const RoadMap *map)
{
    for (NodeId town = 0; town < map->count; town++) {
        if (!map->towns[town].is_placed) {
            return false;
        }
        for (NodeId other = 0; other < town; other++) {
            if (point_equal(map->towns[town].at, map->towns[other].at)) {
                return false;
            }
        }
    }
    return true;
}

static void scale_own_positions(Sketch *whole, const RoadMap *map)
{
    for (int town = 0; town < whole->count; town++) {
        whole->at[town] = map->towns[town].at;
    }
    const Point size = sketch_to_corner(whole);
    const int longest = max_int(size.x, size.y);
    int64_t total = 0;
    for (int i = 0; i < whole->line_count; i++) {
        total += sketch_distance(whole->at[whole->lines[i].a], whole->at[whole->lines[i].b]);
    }
    const int usual =
        max_int(total > 0 ? (int)(total / whole->line_count) : longest, longest / MOST_STEPS + 1);
    for (Point *at = whole->at; at < whole->at + whole->count; at++) {
        *at = (Point){(int)((int64_t)at->x * EMBED_STEP / usual),
                      (int)((int64_t)at->y * EMBED_STEP / usual)};
    }
}

/* Turns a point about 0,0, so that what lay along `way` lies to the right. */
static Point turned(Point point, Point way)
{
    const int length = sketch_distance((Point){0, 0}, way);
    return (Point){(int)(((int64_t)point.x * way.x + (int64_t)point.y * way.y) / length),
                   (int)(((int64_t)point.y * way.x - (int64_t)point.x * way.y) / length)};
}

/* Low, above all; and with the second end well to the right of the first. */
static int merit_of_turn(const Sketch *part, Point way, Pair ends)
{
    int top = INT32_MAX;
    int bottom = INT32_MIN;
    for (int point = 0; point < part->count; point++) {
        top = min_int(top, turned(part->at[point], way).y);
        bottom = max_int(bottom, turned(part->at[point], way).y);
    }
    const Point from = turned(part->at[ends.a], way);
    const Point to = turned(part->at[ends.b], way);
    return to.x < from.x ? INT32_MIN : to.x - from.x - 2 * (bottom - top);
}

static void turn_to_read(Sketch *part, Pair ends)
{
    Point best = {MILLI, 0};
    for (int i = 0; i < TURNS_PER_SIDE; i++) {
        Point way = {MILLI, 2 * MILLI * i / TURNS_PER_SIDE - MILLI};
        for (int side = 0; side < DIRECTION_NONE; side++) {
            way = (Point){-way.y, way.x};
            best = merit_of_turn(part, way, ends) > merit_of_turn(part, best, ends) ? way : best;
        }
    }
    for (int point = 0; point < part->count; point++) {
        part->at[point] = turned(part->at[point], best);
    }
    /* What the file names first is read first, so it goes on top. */
    const bool is_upside_down = part->count > 2 && part->at[1].y > part->at[2].y;
    for (int point = 0; is_upside_down && point < part->count; point++) {
        part->at[point].y = -part->at[point].y;
    }
}

/* Lists the towns that can be reached from one, whichever way the roads run, and marks them. */
static int gather_part(const Sketch *whole, NodeId first, bool *is_taken, NodeId *towns)
{
    int count = 0;
    towns[count++] = first;
    is_taken[first] = true;
    for (int i = 0; i < count; i++) {
        for (const Pair *line = whole->lines; line < whole->lines + whole->line_count; line++) {
            const int other = line->a + line->b - (int)towns[i];
            if ((line->a == (int)towns[i] || line->b == (int)towns[i]) && !is_taken[other]) {
                is_taken[other] = true;
                towns[count++] = (NodeId)other;
            }
        }
    }
    return count;
}

/* Parts stand in rows, as words do. */
typedef struct {
    Point next;
    int width;
    int bottom;
} Shelves;

static Point shelve(Shelves *shelves, Point size)
{
    if (shelves->next.x > 0 && shelves->next.x + size.x > shelves->width) {
        shelves->next = (Point){0, shelves->bottom + EMBED_STEP};
    }
    const Point corner = shelves->next;
    shelves->next.x += size.x + EMBED_STEP;
    shelves->width = max_int(shelves->width, size.x);
    shelves->bottom = max_int(shelves->bottom, corner.y + size.y);
    return corner;
}

static void place_parts(Sketch *whole, const RoadMap *map, NodeId start, NodeId goal)
{
    bool is_taken[EMBED_MOST_TOWNS] = {false};
    NodeId towns[EMBED_MOST_TOWNS] = {0};
    Shelves shelves = {0};
    while (shelves.width * shelves.width < 2 * whole->count) {
        shelves.width++;
    }
    shelves.width *= EMBED_STEP;
    for (NodeId i = 0; i <= map->count; i++) {
        const NodeId first = i == 0 ? start : i - 1;
        if (is_taken[first]) {
            continue;
        }
        Sketch part = sketch_of(map, towns, gather_part(whole, first, is_taken, towns));
        Pair ends = {0, part.count - 1};
        for (int point = 1; point < part.count; point++) {
            ends.b = towns[point] == goal ? point : ends.b;
        }
        springs_spread(&part, EMBED_STEP);
        turn_to_read(&part, ends);
        const Point corner = shelve(&shelves, sketch_to_corner(&part));
        for (int point = 0; point < part.count; point++) {
            whole->at[towns[point]] =
                (Point){corner.x + part.at[point].x, corner.y + part.at[point].y};
        }
        sketch_free(&part);
    }
}

/* It is rare for springs or scaling to leave two points on one spot. */
static void part_twins(Sketch *whole)
{
    for (int point = 0; point < whole->count; point++) {
        for (int other = 0; other < point; other++) {
            if (point_equal(whole->at[point], whole->at[other])) {
                whole->at[point].x++;
                other = -1;
            }
        }
    }
}

bool embed_roads(Embedding *embedding, const RoadMap *map, NodeId start, NodeId goal)
{
    *embedding = (Embedding){0};
    if (map->count == 0 || map->count > EMBED_MOST_TOWNS || map->road_count > EMBED_MOST_ROADS) {
        return false;
    }
    NodeId towns[EMBED_MOST_TOWNS];
    for (NodeId town = 0; town < map->count; town++) {
        towns[town] = town;
    }
    Sketch whole = sketch_of(map, towns, (int)map->count);
    embedding->is_authored = has_own_positions(map);
    if (embedding->is_authored) {
        scale_own_positions(&whole, map);
    } else {
        place_parts(&whole, map, start < map->count ? start : 0, goal);
    }
    part_twins(&whole);
    embedding->size = sketch_to_corner(&whole);
    embedding->crossings = sketch_crossings(&whole);
    embedding->at = memory_copy(whole.at, map->count, sizeof(Point));
    sketch_free(&whole);
    return true;
}

void embedding_free(Embedding *embedding)
{
    free(embedding->at);
    *embedding = (Embedding){0};
}
