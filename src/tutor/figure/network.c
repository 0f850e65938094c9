#include "tutor/figure/network.h"

#include "tutor/figure/diagram.h"
#include "tutor/figure/working.h"

#include <math.h>

enum { WIDEST_NAME = 170, PADDING = 5, LEAST_BOX = 56 };

static const Font name_font = {16, COLOUR_INK, ANCHOR_MIDDLE, true};
static const Font number_font = {14, COLOUR_INK, ANCHOR_MIDDLE, false};
static const Font end_font = {12, COLOUR_FAINT, ANCHOR_MIDDLE, true};
static const Font cost_font = {15, COLOUR_INK, ANCHOR_MIDDLE, false};

/* In the order of drawing, so that the path is on top. */
typedef enum { EDGE_PLAIN, EDGE_PARENT, EDGE_PATH, EDGE_ROLE_COUNT } EdgeRole;

static const RoleLook edge_looks[EDGE_ROLE_COUNT] = {
    [EDGE_PLAIN] = {"edges", {NULL, "#8b93a0", 1.5, false}},
    [EDGE_PARENT] = {"parents", {NULL, COLOUR_PARENT, 3.5, false}},
    [EDGE_PATH] = {"path-edges", {NULL, COLOUR_PATH, 7, false}},
};

/* "7 = 3+4" once it has been seen, and "H 4" until then. */
static void write_numbers(const Scene *scene, const History *history, NodeId place,
                          const Record *record, Buffer *out)
{
    const Algorithm *algorithm = history->rules.algorithm;
    buffer_truncate(out, 0);
    if (record != NULL) {
        const Working working = working_of(history, record);
        const char *joint = algorithm->uses_g ? " = " : ", ";
        buffer_printf(out, "%s%s%s", working.main.text, algorithm->uses_h ? joint : "",
                      working.detail);
    } else if (algorithm->uses_h) {
        buffer_printf(out, "H %s",
                      scene_cost(scene, scene_estimate(scene, &history->rules, place)).text);
    }
}

/* A box has room for all that the whole search writes in it, so it never moves between steps. */
static void measure(const Scene *scene, const History *history, Diagram *diagram)
{
    Buffer text = {0};
    for (NodeId place = 0; place < diagram->box_count; place++) {
        const char *end = working_end(scene, place);
        Box size = svg_paragraph_size(name_font, WIDEST_NAME, scene_name(scene, place).text);
        write_numbers(scene, history, place, NULL, &text);
        size.width = fmax(size.width, svg_text_width(number_font, buffer_string(&text)));
        size.width = fmax(size.width, svg_text_width(end_font, end));
        size.height += svg_line_height(number_font) + (*end ? svg_line_height(end_font) : 0);
        diagram->boxes[place] = size;
    }
    for (size_t i = 0; i < history->count; i++) {
        const Record *record = &history->records[i];
        if (record->node != NO_NODE && record->kind != EVENT_SKIP) {
            Box *box = &diagram->boxes[record->node];
            write_numbers(scene, history, record->node, record, &text);
            box->width = fmax(box->width, svg_text_width(number_font, buffer_string(&text)));
        }
    }
    for (NodeId place = 0; place < diagram->box_count; place++) {
        Box *box = &diagram->boxes[place];
        *box = box_grown(*box, PADDING);
        box->width = fmax(box->width + PADDING, LEAST_BOX);
    }
    for (int i = 0; i < diagram->link_count; i++) {
        Link *link = &diagram->links[i];
        link->label.width = svg_text_width(cost_font, scene_cost(scene, link->cost).text) + 6;
        link->label.height = svg_line_height(cost_font);
    }
    buffer_free(&text);
}

static NodeId child_of(const Scene *scene, const History *history, const Link *link)
{
    const Road road = {.from = link->from, .to = link->to, .cost = link->cost};
    return history_child_by(history, scene, road, link->is_one_way);
}

static EdgeRole role_of_link(const Scene *scene, const History *history, const Link *link)
{
    const NodeId child = child_of(scene, history, link);
    if (child == NO_NODE) {
        return EDGE_PLAIN;
    }
    return role_shows_path(history) && history->nodes[child].from_goal > 0 ? EDGE_PATH
                                                                           : EDGE_PARENT;
}

static void draw_link(const Link *link, Paint paint, Buffer *out)
{
    Curve curve = link->curve;
    if (link->is_one_way) {
        /* The line stops within the arrowhead, or it would blunt the point. */
        const double head = DIAGRAM_ARROWHEAD + paint.stroke_width;
        const double neck = curve_exit(curve, 1, 0, box_around(curve.to, 1.3 * head, 1.3 * head));
        curve = curve_part(curve, 0, neck);
        svg_arrowhead(out, curve.to, link->curve.to, head, paint.stroke);
    }
    svg_curve(out, curve, paint);
}

static void draw_links(const Scene *scene, const History *history, const Diagram *diagram,
                       Buffer *out)
{
    for (EdgeRole role = EDGE_PLAIN; role < EDGE_ROLE_COUNT; role++) {
        svg_open_group(out, edge_looks[role].name, (Spot){0, 0});
        for (int i = 0; i < diagram->link_count; i++) {
            if (role_of_link(scene, history, &diagram->links[i]) == role) {
                draw_link(&diagram->links[i], edge_looks[role].paint, out);
            }
        }
        svg_close_group(out);
    }
}

static void draw_place(const Scene *scene, const History *history, NodeId place, Box box,
                       Buffer *out)
{
    const RoleLook *look = &role_looks[role_of(history, place)];
    const char *end = working_end(scene, place);
    const double x = box_centre(box).x;
    double top = box.top + PADDING;
    svg_open_group(out, look->name, (Spot){0, 0});
    svg_box(out, box, 9, look->paint);
    if (*end != '\0') {
        svg_text(out, (Spot){x, top + svg_line_height(end_font) / 2}, end_font, end);
        top += svg_line_height(end_font);
    }
    Buffer numbers = {0};
    write_numbers(scene, history, place, history_latest(history, place), &numbers);
    top += numbers.length == 0 ? svg_line_height(number_font) / 2 : 0;
    svg_paragraph(out, (Spot){x, top + svg_line_height(name_font) / 2}, name_font, WIDEST_NAME,
                  scene_name(scene, place).text);
    if (numbers.length > 0) {
        const double y = box.top + box.height - PADDING - svg_line_height(number_font) / 2;
        svg_text(out, (Spot){x, y}, number_font, buffer_string(&numbers));
    }
    svg_close_group(out);
    buffer_free(&numbers);
}

bool network_draw(const Scene *scene, const History *history, Panel *panel)
{
    Diagram diagram;
    if (!diagram_list(&diagram, scene->roads.map)) {
        return false;
    }
    measure(scene, history, &diagram);
    if (!diagram_arrange(&diagram, scene)) {
        return false;
    }
    Buffer *out = &panel->svg;
    svg_open_group(out, "graph", (Spot){-diagram.bounds.left, -diagram.bounds.top});
    draw_links(scene, history, &diagram, out);
    for (int i = 0; i < diagram.link_count; i++) {
        const Link *link = &diagram.links[i];
        svg_box(out, link->label, 5, (Paint){.fill = COLOUR_PAPER});
        svg_text(out, box_centre(link->label), cost_font, scene_cost(scene, link->cost).text);
    }
    for (NodeId place = 0; place < diagram.box_count; place++) {
        draw_place(scene, history, place, diagram.boxes[place], out);
    }
    svg_close_group(out);
    panel->width = diagram.bounds.width;
    panel->height = diagram.bounds.height;
    panel_add_roles(panel);
    panel_add_stroke(panel, "edge from a parent", edge_looks[EDGE_PARENT].paint);
    panel_add_stroke(panel, "edge on the path", edge_looks[EDGE_PATH].paint);
    working_explain(history, scene_noun(scene), true, &panel->note);
    return true;
}
