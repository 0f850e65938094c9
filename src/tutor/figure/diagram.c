#include "tutor/figure/diagram.h"

#include "tutor/layout/edges.h"
#include "tutor/layout/embed.h"

#include <math.h>

/* In pixels. It begins within a slide, and spreads out until everything has room. */
enum { FIRST_WIDTH = 860, FIRST_HEIGHT = 520, MOST_WIDTH = 2600, MOST_HEIGHT = 1900 };
enum { STEP_ACROSS = 190, STEP_DOWN = 150, BOX_GAP = 26, CLEARANCE = 7 };

/* For its first few tries, it holds out for a tidier picture than it must have. */
enum { TIDY_TRIES = 5, MOST_TRIES = 24 };

bool diagram_list(Diagram *diagram, const RoadMap *map)
{
    *diagram = (Diagram){.box_count = map->count};
    for (NodeId from = 0; map->count <= DIAGRAM_MOST_PLACES && from < map->count; from++) {
        const Edges edges = roads_from(map, from);
        for (int i = 0; i < edges.count; i++) {
            const Edge edge = edges.at[i];
            const bool is_one_way = edge_is_one_way(map, from, edge);
            if (!is_one_way && edge.to < from) {
                continue;
            }
            if (diagram->link_count == DIAGRAM_MOST_LINKS) {
                return false;
            }
            diagram->links[diagram->link_count++] =
                (Link){.from = from, .to = edge.to, .cost = edge.cost, .is_one_way = is_one_way};
        }
    }
    return map->count <= DIAGRAM_MOST_PLACES;
}

/* Parts two boxes that are too close, whichever way is shorter. False if they were not. */
static bool push_apart(Box *a, Box *b, double gap)
{
    const Spot offset = {box_centre(*b).x - box_centre(*a).x, box_centre(*b).y - box_centre(*a).y};
    const double across = (a->width + b->width) / 2 + gap - fabs(offset.x);
    const double down = (a->height + b->height) / 2 + gap - fabs(offset.y);
    if (across <= 0 || down <= 0) {
        return false;
    }
    const Spot push = across < down ? (Spot){copysign(across / 2 + 1, offset.x), 0}
                                    : (Spot){0, copysign(down / 2 + 1, offset.y)};
    *a = (Box){a->left - push.x, a->top - push.y, a->width, a->height};
    *b = (Box){b->left + push.x, b->top + push.y, b->width, b->height};
    return true;
}

static bool spread_boxes(Diagram *diagram, int rounds)
{
    for (int round = 0; round < rounds; round++) {
        bool has_moved = false;
        /* Boxes that are joined need room between them for the cost and an arrowhead. */
        for (int i = 0; i < diagram->link_count; i++) {
            const Link *link = &diagram->links[i];
            const double gap = link->label.width + 2 * DIAGRAM_ARROWHEAD + CLEARANCE;
            has_moved |= link->from != link->to &&
                         push_apart(&diagram->boxes[link->from], &diagram->boxes[link->to], gap);
        }
        for (NodeId a = 0; a < diagram->box_count; a++) {
            for (NodeId b = 0; b < a; b++) {
                has_moved |= push_apart(&diagram->boxes[a], &diagram->boxes[b], BOX_GAP);
            }
        }
        if (!has_moved) {
            return true;
        }
    }
    return false;
}

/* `bend` is how far its middle lies to one side. A loop stands above its box, or below. */
static Curve curve_of(const Diagram *diagram, const Link *link, double bend)
{
    const Box first = diagram->boxes[link->from];
    const Box second = diagram->boxes[link->to];
    const Spot a = box_centre(first);
    const Spot b = box_centre(second);
    if (link->from == link->to) {
        const double side = a.y - copysign(first.height / 2, bend);
        return (Curve){{a.x - 18, side}, {a.x, side - copysign(64, bend)}, {a.x + 18, side}};
    }
    const double share = 2 * bend / hypot(b.x - a.x, b.y - a.y);
    const Curve whole = {
        a, {(a.x + b.x) / 2 + (b.y - a.y) * share, (a.y + b.y) / 2 + (a.x - b.x) * share}, b};
    return curve_part(whole, curve_exit(whole, 0, 1, box_grown(first, 1)),
                      curve_exit(whole, 1, 0, box_grown(second, 1)));
}

static bool joins_same_places(const Link *a, const Link *b)
{
    return (a->from == b->from && a->to == b->to) || (a->from == b->to && a->to == b->from);
}

/* It must miss every other box, and keep off the links before it that have the same ends. */
static bool is_clear(const Diagram *diagram, const Link *link)
{
    for (NodeId place = 0; place < diagram->box_count; place++) {
        if (place != link->from && place != link->to &&
            curve_meets(link->curve, box_grown(diagram->boxes[place], CLEARANCE))) {
            return false;
        }
    }
    for (const Link *other = diagram->links; other < link; other++) {
        if (joins_same_places(link, other) &&
            curve_meets(link->curve, box_around(curve_at(other->curve, 0.5), 20, 20))) {
            return false;
        }
    }
    return true;
}

/* A loop tries first the side that fewer of the other links leave by. */
static double side_to_try(const Diagram *diagram, const Link *link)
{
    int below = 0;
    for (int i = 0; link->from == link->to && i < diagram->link_count; i++) {
        const Link *other = &diagram->links[i];
        if ((other->from == link->from) != (other->to == link->from)) {
            const NodeId far = other->from == link->from ? other->to : other->from;
            below += diagram->boxes[far].top > diagram->boxes[link->from].top ? 1 : -1;
        }
    }
    return below < 0 ? -1 : 1;
}

static bool route(const Diagram *diagram, Link *link, bool is_tidy)
{
    static const double bends[] = {0, 20, -20, 40, -40, 60, -60, 85, -85, 120, -120, 170, -170};
    bool has_twin = false;
    for (int i = 0; i < diagram->link_count; i++) {
        has_twin |= &diagram->links[i] != link && joins_same_places(link, &diagram->links[i]);
    }
    for (size_t i = has_twin; i < COUNT_OF(bends) && !(is_tidy && bends[i] > 60); i++) {
        link->curve = curve_of(diagram, link, side_to_try(diagram, link) * bends[i]);
        if (is_clear(diagram, link)) {
            return true;
        }
    }
    return false;
}

/* The other links that pass under a label there, or -1 if it would touch a box or a label. */
static int links_under(const Diagram *diagram, const Link *link, Box label)
{
    for (NodeId place = 0; place < diagram->box_count; place++) {
        if (box_meets(box_grown(label, 4), diagram->boxes[place])) {
            return -1;
        }
    }
    int count = 0;
    for (int i = 0; i < diagram->link_count; i++) {
        const Link *other = &diagram->links[i];
        const Box head = box_around(other->curve.to, 2 * DIAGRAM_ARROWHEAD, 2 * DIAGRAM_ARROWHEAD);
        if ((other < link && box_meets(box_grown(label, 2), other->label)) ||
            (other->is_one_way && box_meets(label, head))) {
            return -1;
        }
        count += other != link && curve_meets(other->curve, label);
    }
    return count;
}

static bool place_label(const Diagram *diagram, Link *link, bool is_tidy)
{
    enum { STOPS = 17 }; /* from the middle outwards, to each side in turn */
    int fewest = is_tidy ? 1 : DIAGRAM_MOST_LINKS;
    bool is_placed = false;
    for (int stop = 0; stop < STOPS && fewest > 0; stop++) {
        const int from_middle = stop % 2 == 0 ? stop / 2 : -(stop + 1) / 2;
        const Box label = box_around(curve_at(link->curve, 0.5 + 0.05 * from_middle),
                                     link->label.width, link->label.height);
        const int under = links_under(diagram, link, label);
        if (under >= 0 && under < fewest) {
            fewest = under;
            link->label = label;
            is_placed = true;
        }
    }
    return is_placed;
}

static bool arrange_at(Diagram *diagram, const Embedding *embedding, Spot scale, bool is_tidy)
{
    enum { MOST_ROUNDS = 60 };
    for (NodeId place = 0; place < diagram->box_count; place++) {
        const Spot centre = {embedding->at[place].x * scale.x, embedding->at[place].y * scale.y};
        Box *box = &diagram->boxes[place];
        *box = box_around(centre, box->width, box->height);
    }
    /* An author's positions give the straight lines of H, so they are kept if they can be. */
    bool fits = spread_boxes(diagram, embedding->is_authored && is_tidy ? 1 : MOST_ROUNDS);
    for (int i = 0; fits && i < diagram->link_count; i++) {
        fits = route(diagram, &diagram->links[i], is_tidy);
    }
    for (int i = 0; fits && i < diagram->link_count; i++) {
        fits = place_label(diagram, &diagram->links[i], is_tidy);
    }
    return fits;
}

static Box bounds_of(const Diagram *diagram)
{
    enum { SAMPLES = 16 };
    Box bounds = diagram->boxes[0];
    for (NodeId place = 1; place < diagram->box_count; place++) {
        bounds = box_union(bounds, diagram->boxes[place]);
    }
    for (int i = 0; i < diagram->link_count; i++) {
        const Link *link = &diagram->links[i];
        bounds = box_union(bounds, link->label);
        for (int sample = 1; sample < SAMPLES; sample++) {
            const Spot on = curve_at(link->curve, (double)sample / SAMPLES);
            bounds = box_union(bounds, box_around(on, 0, 0));
        }
    }
    return box_grown(bounds, CLEARANCE);
}

static Spot first_scale(const Embedding *embedding)
{
    const Spot scale = {
        fmin((double)STEP_ACROSS / EMBED_STEP, FIRST_WIDTH / fmax(1, embedding->size.x)),
        fmin((double)STEP_DOWN / EMBED_STEP, FIRST_HEIGHT / fmax(1, embedding->size.y))};
    const double even = fmin(scale.x, FIRST_HEIGHT / fmax(1, embedding->size.y));
    return embedding->is_authored ? (Spot){even, even} : scale;
}

bool diagram_arrange(Diagram *diagram, const Scene *scene)
{
    Embedding embedding;
    if (!embed_roads(&embedding, scene->roads.map, scene->start, scene->goal)) {
        return false;
    }
    Spot scale = first_scale(&embedding);
    bool fits = false;
    for (int try = 0; !fits && try < MOST_TRIES; try++) {
        fits = arrange_at(diagram, &embedding, scale, try < TIDY_TRIES);
        scale = (Spot){1.07 * scale.x, 1.07 * scale.y};
    }
    embedding_free(&embedding);
    diagram->bounds = bounds_of(diagram);
    return fits && diagram->bounds.width <= MOST_WIDTH && diagram->bounds.height <= MOST_HEIGHT;
}
