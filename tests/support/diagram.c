#include "support/diagram.h"

#include "base/utf8.h"
#include "ui/map/map.h"
#include "ui/map/standing.h"

#define REQUIRE(holds, at, what)                                                                   \
    do {                                                                                           \
        if (!(holds)) {                                                                            \
            fputs(screen(), stderr);                                                               \
            fail_msg("at %d,%d: %s", (at).x, (at).y, what);                                        \
        }                                                                                          \
    } while (0)

typedef struct {
    const Canvas *canvas;
    const View *view;
    Picture picture;
    const Plate *plate;
} Reader;

Inspector *staged_inspector(const App *app)
{
    return app_top(app)->state;
}

Rect cells_of_place(const App *app, int side, NodeId town)
{
    const Picture picture = inspector_picture(staged_inspector(app), side);
    return picture.style->cells_of(&staged_inspector(app)->views[side], &picture, town);
}

static uint32_t glyph_at(const Reader *reader, Point at)
{
    return rect_contains(reader->view->cells, at) ? canvas_cell(reader->canvas, at).character : ' ';
}

static NodeId place_at(const Reader *reader, Point at)
{
    return map_node_at(reader->view, &reader->picture, at);
}

static int index_in(const uint32_t *glyphs, uint32_t glyph)
{
    for (int i = 0; glyphs[i] != 0; i++) {
        if (glyphs[i] == glyph && glyph != ' ') {
            return i;
        }
    }
    return -1;
}

/* A bit for each Direction in which a glyph has a line. */
static unsigned arms_of(uint32_t glyph)
{
    return (unsigned)max_int(
        max_int(index_in(U"   ╰ │╭  ╯─ ╮", glyph), index_in(U"   ╚ ║╔  ╝═ ╗", glyph)), 0);
}

static bool has_arm(uint32_t glyph, Direction way)
{
    return (arms_of(glyph) & 1U << way) != 0;
}

static bool is_head(uint32_t glyph, Direction way)
{
    return index_in(U"▲►▼◄", glyph) == (int)way;
}

/* The words in some cells, with one blank round each, and lines taken for blanks. */
static const char *words_in(const Reader *reader, Rect cells)
{
    Buffer text = {0};
    buffer_add(&text, " ");
    for (int y = cells.y; y < cells.y + cells.height; y++) {
        for (int x = cells.x; x <= cells.x + cells.width; x++) {
            const uint32_t glyph =
                x < cells.x + cells.width ? glyph_at(reader, (Point){x, y}) : ' ';
            if (glyph != ' ' && arms_of(glyph) == 0 && index_in(U"▲►▼◄┬┤┴├↖↑↗←→↙↓↘", glyph) < 0) {
                if (glyph != 0) {
                    utf8_add(&text, glyph);
                }
            } else if (text.bytes[text.length - 1] != ' ') {
                buffer_add(&text, " ");
            }
        }
    }
    return keep(buffer_take(&text));
}

static const char *true_label(const Reader *reader, NodeId town)
{
    const Scene *scene = reader->picture.search.scene;
    const History *history = reader->picture.search.history;
    const Record *record = history_latest(history, town);
    const Standing *standing = standing_sight(&reader->picture.search, town).standing;
    const LabelStyle style = reader->plate->style;
    const char *name = roads_name(scene->roads.map, town);
    const int end = town == scene->start ? 1 : scene_is_goal(scene, town) ? 2 : 0;
    const char *mark = (const char *[]){"", " S", " X"}[end];
    if (style == LABEL_NAME) {
        return record == NULL
                   ? text_of(" %s%s ", name, mark)
                   : text_of(" %c%s%c%s ", standing->left, name, standing->right, mark + (end > 0));
    }
    const char *numbers =
        text_of("H %s", scene_cost(scene, scene_estimate(scene, &history->rules, town)).text);
    if (record != NULL) {
        numbers = text_of("%c%s%c", standing->left,
                          scene_cost(scene, history_f(history, record)).text, standing->right);
    }
    if (record != NULL && (style == LABEL_BOXED || style == LABEL_FULL)) {
        const Decimal g = scene_cost(scene, record->g);
        numbers = history->rules.algorithm->uses_g
                      ? text_of("%s %s+%s", numbers, g.text, scene_cost(scene, record->h).text)
                      : text_of("%s G %s", numbers, g.text);
    }
    return label_is_boxed(style)
               ? text_of(" %s %s%s ", name, numbers, (const char *[]){"", " start", " goal"}[end])
               : text_of(" %s%s %s ", name, mark, numbers);
}

/* Nothing may touch a place but the ends of lines that point at it. */
static void check_ring(const Reader *reader, Rect cells)
{
    for (int y = cells.y - 1; y <= cells.y + cells.height; y++) {
        for (int x = cells.x - 1; x <= cells.x + cells.width; x++) {
            const Point at = {x, y};
            const uint32_t glyph = glyph_at(reader, at);
            bool is_fine = glyph == ' ' || rect_contains(cells, at) ||
                           (y < cells.y && canvas_cell(reader->canvas, at).ink == INK_WARNING &&
                            arms_of(glyph) == 0);
            for (Direction way = DIRECTION_UP; way < DIRECTION_NONE; way++) {
                const bool runs = has_arm(glyph, way) && has_arm(glyph, direction_opposite(way));
                is_fine |=
                    rect_contains(cells, point_moved(at, way, 1)) && (runs || is_head(glyph, way));
            }
            REQUIRE(is_fine, at, "something brushes past a place");
        }
    }
}

static bool read_place(const Reader *reader, NodeId town)
{
    const Rect cells = reader->picture.style->cells_of(reader->view, &reader->picture, town);
    const Point size = reader->plate->chart.plots[town].size;
    const char *shown = words_in(reader, cells);
    if (cells.width != size.x || cells.height != size.y) {
        REQUIRE(cells.width == 0 || strcmp(shown, " … ") == 0, cells, "a label is cut");
        return false;
    }
    REQUIRE(strcmp(shown, true_label(reader, town)) == 0, cells, true_label(reader, town));
    check_ring(reader, cells);
    return true;
}

typedef struct {
    NodeId place; /* NO_NODE if the line goes out of view */
    bool has_head;
} End;

/* From a cell that the line enters, heading that way. */
static End follow(const Reader *reader, Point at, Direction way)
{
    for (bool has_head = false, has_ended = false;; at = point_moved(at, way, 1)) {
        const uint32_t glyph = glyph_at(reader, at);
        const NodeId place = place_at(reader, at);
        if (place != NO_NODE) {
            /* It may go on into the label's cells, as far as the writing. */
            while (!label_is_boxed(reader->plate->style) && has_arm(glyph_at(reader, at), way)) {
                at = point_moved(at, way, 1);
            }
            return (End){place, has_head || is_head(glyph_at(reader, at), way)};
        }
        if (!rect_contains(reader->view->cells, at)) {
            return (End){NO_NODE, false};
        }
        if (is_head(glyph, way) || (glyph == ' ' && is_across(way) && !has_ended)) {
            has_head |= glyph != ' ';
            has_ended = glyph == ' ';
            continue;
        }
        /* A blank that a line leaves before a label is drawn over where the label is narrow. */
        REQUIRE(!has_head && !has_ended, at, "a line ends at no place");
        const unsigned others = arms_of(glyph) & ~(1U << direction_opposite(way));
        const bool passes_beneath = is_across(way) && others == arms_of(U'│');
        REQUIRE(passes_beneath || has_arm(glyph, direction_opposite(way)), at, "a line is broken");
        for (Direction out = DIRECTION_UP; !passes_beneath && out < DIRECTION_NONE; out++) {
            way = others == 1U << out ? out : way;
        }
    }
}

static bool has_edge(const Reader *reader, NodeId from, NodeId to, const char *cost)
{
    const Scene *scene = reader->picture.search.scene;
    const Edges out = roads_from(scene->roads.map, from);
    bool is_there = false;
    for (int i = 0; i < out.count; i++) {
        is_there |= out.at[i].to == to && strcmp(scene_cost(scene, out.at[i].cost).text, cost) == 0;
    }
    return is_there;
}

static bool is_in_cost(const Reader *reader, Point at)
{
    return index_in(U"0123456789.", glyph_at(reader, at)) >= 0 && place_at(reader, at) == NO_NODE;
}

static bool leads_away(const Reader *reader, Point at, Direction way)
{
    const uint32_t glyph = glyph_at(reader, at);
    return place_at(reader, at) == NO_NODE &&
           (has_arm(glyph, direction_opposite(way)) || is_head(glyph, way));
}

/* The cell just past a cost and any blank, if a level line goes on from there. */
static bool find_level_line(const Reader *reader, Point *at, Direction way)
{
    *at = point_moved(*at, way, 1);
    *at = point_moved(*at, way, glyph_at(reader, *at) == ' ');
    const uint32_t glyph = glyph_at(reader, *at);
    return leads_away(reader, *at, way) && (has_arm(glyph, way) || is_head(glyph, way));
}

/* Returns whether both ends were in view. */
static bool read_cost(const Reader *reader, Rect digits)
{
    const char *cost = words_in(reader, digits);
    cost = text_of("%.*s", (int)strlen(cost) - 2, cost + 1);
    Point left = {digits.x, digits.y};
    Point right = {digits.x + digits.width - 1, digits.y};
    End ends[2] = {{NO_NODE, false}, {NO_NODE, false}};
    int lines = 0;
    for (int x = digits.x; x < digits.x + digits.width; x++) {
        const Point above = {x, digits.y - 1};
        const Point below = {x, digits.y + 1};
        REQUIRE(!is_in_cost(reader, above), above, "two costs touch");
        if (leads_away(reader, above, DIRECTION_UP) || leads_away(reader, below, DIRECTION_DOWN)) {
            ends[0] = follow(reader, above, DIRECTION_UP);
            ends[1] = follow(reader, below, DIRECTION_DOWN);
            lines++;
        }
    }
    if (find_level_line(reader, &left, DIRECTION_LEFT) &&
        find_level_line(reader, &right, DIRECTION_RIGHT)) {
        ends[0] = follow(reader, left, DIRECTION_LEFT);
        ends[1] = follow(reader, right, DIRECTION_RIGHT);
        lines++;
    }
    REQUIRE(lines <= 1, digits, "a cost lies in two lines");
    if (ends[0].place == NO_NODE || ends[1].place == NO_NODE) {
        bool is_known = false;
        for (int i = 0; i < reader->plate->chart.link_count; i++) {
            const Cost some = reader->plate->chart.links[i].cost;
            is_known |= strcmp(scene_cost(reader->picture.search.scene, some).text, cost) == 0;
        }
        REQUIRE(is_known, digits, "a cost is cut");
        return false;
    }
    for (int i = 0; i < 2; i++) {
        REQUIRE(has_edge(reader, ends[i].place, ends[1 - i].place, cost) == !ends[i].has_head,
                digits, "the graph has no such edge");
    }
    return true;
}

Sighting read_diagram(const App *app, int side)
{
    const Inspector *inspector = staged_inspector(app);
    const Reader reader = {&app->canvas, &inspector->views[side],
                           inspector_picture(inspector, side), &inspector->atlas.plate};
    assert_false(inspector->layout.is_table);
    Sighting seen = {0};
    for (NodeId town = 0; town < scene_size(&inspector->study->scene); town++) {
        seen.places += read_place(&reader, town);
    }
    const Rect all = reader.view->cells;
    for (int y = all.y; y < all.y + all.height; y++) {
        for (int x = all.x; x < all.x + all.width; x++) {
            Rect digits = {x, y, 0, 1};
            for (; is_in_cost(&reader, (Point){x, y}); x++) {
                digits.width++;
            }
            if (digits.width > 0) {
                seen.costs++;
                seen.edges += read_cost(&reader, digits);
            }
        }
    }
    return seen;
}
