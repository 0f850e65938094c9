#include "tutor/judge/exhibit.h"

#include "base/memory.h"
#include "tutor/paper/prose.h"
#include "tutor/trial/write.h"

enum { MARGIN = 5, TILE_WIDTH = 3, GAP = 4, LEAST_PANEL = 14 };
enum { MOST_ROWS = 16, MOST_EDGES = 16, MOST_LISTED = 30 };

typedef struct {
    const char *title;
    Places path;
} Panel;

static bool is_on(const Places *path, Point point)
{
    for (size_t i = 0; i < path->count; i++) {
        if (point_equal(path->at[i], point)) {
            return true;
        }
    }
    return false;
}

static bool has_step(const Places *path, NodeId from, NodeId to)
{
    for (size_t i = 1; i < path->count; i++) {
        if (path->at[i - 1].x == (int)from && path->at[i].x == (int)to) {
            return true;
        }
    }
    return false;
}

static void print_line(Buffer *line, FILE *stream)
{
    while (line->length > 0 && line->bytes[line->length - 1] == ' ') {
        buffer_truncate(line, line->length - 1);
    }
    fprintf(stream, "%s\n", buffer_string(line));
    buffer_free(line);
}

/* Row -2 is the title, and row -1 the numbers of the columns. */
static void add_row(const Trial *trial, const Panel *panel, int y, Buffer *line)
{
    if (y < 0) {
        buffer_printf(line, "%*s%s", MARGIN, "", y == -2 ? panel->title : "");
    } else {
        buffer_printf(line, "%*d ", MARGIN - 1, y);
    }
    for (int x = 0; y > -2 && x < trial->width; x++) {
        if (y == -1) {
            buffer_printf(line, "%2d ", x);
        } else {
            const char *sides = is_on(&panel->path, (Point){x, y}) ? "[]" : "  ";
            buffer_printf(line, "%c%c%c", sides[0],
                          trial_glyph(trial, trial_node(trial, (Point){x, y})), sides[1]);
        }
    }
}

static int panel_width(const Trial *trial)
{
    return max_int(MARGIN + TILE_WIDTH * trial->width, LEAST_PANEL);
}

static void print_side_by_side(const Trial *trial, const Panel panels[], int count, FILE *stream)
{
    for (int y = panels[0].title[0] != '\0' ? -2 : -1; y < trial->height; y++) {
        Buffer line = {0};
        for (int i = 0; i < count; i++) {
            buffer_printf(&line, "%*s", i * (panel_width(trial) + GAP) - (int)line.length, "");
            add_row(trial, &panels[i], y, &line);
        }
        print_line(&line, stream);
    }
    fputc('\n', stream);
}

static void print_grid(const Trial *trial, const Panel panels[], int count, FILE *stream)
{
    fprintf(stream, "P is the start%s # is a wall, and a digit is a tile's cost.\n\n",
            trial->start == trial->goal ? " and the goal," : ", X is the goal,");
    if (2 * panel_width(trial) + GAP < PAGE_COLUMNS) {
        print_side_by_side(trial, panels, count, stream);
        return;
    }
    for (int i = 0; i < count; i++) {
        print_side_by_side(trial, &panels[i], 1, stream);
    }
}

static void print_graph(const Trial *trial, const Panel panels[], int count, FILE *stream)
{
    fprintf(stream, "The start is %" PRIu32 ", and the goal is %" PRIu32 ".\n\n", trial->start,
            trial->goal);
    Buffer line = {0};
    buffer_add(&line, "  Place    H    Edge     Cost");
    for (int i = 0; i < count; i++) {
        buffer_printf(&line, "   %-8s", panels[i].title);
    }
    print_line(&line, stream);
    for (NodeId node = 0; node < trial_places(trial); node++) {
        const Exits *exits = &trial->exits[node];
        buffer_printf(&line, "  %5" PRIu32 " %4" PRI_COST, node, trial->h[node]);
        for (int i = 0; i < exits->count; i++) {
            const Edge edge = exits->at[i];
            buffer_printf(&line, "%*s%2" PRIu32 " -> %-2" PRIu32 " %5" PRI_COST,
                          15 - (int)line.length, "", node, edge.to, edge.cost);
            for (int panel = 0; panel < count; panel++) {
                buffer_printf(&line, "     %-6s",
                              has_step(&panels[panel].path, node, edge.to) ? "*" : "");
            }
            print_line(&line, stream);
        }
        if (exits->count == 0) {
            print_line(&line, stream);
        }
    }
    fputc('\n', stream);
}

static void print_path(const Trial *trial, const char *lead, const Places *path, Cost cost,
                       FILE *stream)
{
    Buffer text = {0};
    for (size_t i = 0; i < path->count && i < MOST_LISTED; i++) {
        buffer_printf(&text, "%s ", trial_name_point(trial, path->at[i]).text);
    }
    if (path->count == 0 || path->count > MOST_LISTED) {
        buffer_add(&text, path->count == 0 ? "no path" : "... ");
    }
    if (path->count > 0 && cost != NO_COST) {
        buffer_printf(&text, " (cost %" PRI_COST ")", cost);
    }
    prose_print(lead, buffer_string(&text), stream);
    buffer_free(&text);
}

static Places places_of(const Trial *trial, const Path *path)
{
    Places places = {memory_alloc(path->length + 1, sizeof(Point)), path->length, path->length};
    for (size_t i = 0; i < path->length; i++) {
        places.at[i] = trial_point(trial, path->nodes[i]);
    }
    return places;
}

void exhibit_print(const Attempt *attempt, FILE *stream)
{
    const Trial *trial = &attempt->trial;
    const Printout *answer = &attempt->answer;
    const Places best = places_of(trial, &attempt->best);
    Panel panels[2] = {{"", {0}}};
    int count = 0;
    if (answer->path.count > 0 && attempt->marking.fault != FAULT_EXPANSION) {
        panels[count++] = (Panel){"Yours", answer->path};
    }
    if (best.count > 0) {
        panels[count++] = (Panel){"Right", best};
    }
    if (trial->is_graph && trial_edge_count(trial) <= MOST_EDGES && trial->width <= MOST_EDGES) {
        print_graph(trial, panels, count, stream);
    } else if (!trial->is_graph && trial->height <= MOST_ROWS &&
               panel_width(trial) < PAGE_COLUMNS) {
        print_grid(trial, panels, max_int(count, 1), stream);
    } else {
        fputs("It is too large to draw here.\n\n", stream);
    }
    if (answer->has_path_line) {
        print_path(trial, "  Yours: ", &answer->path, attempt->marking.cost, stream);
    }
    print_path(trial, "  Right: ", &best, attempt->best.cost, stream);
    free(best.at);
}
