#include "tutor/trial/simpler.h"

typedef struct {
    const Trial *trial;
    int first;  /* offers before this are passed over */
    int number; /* of the offer in hand */
    bool is_taken;
    TrialTaker take;
    void *context;
} Offers;

/* Counts an offer, and says whether to make it. */
static bool is_due(Offers *offers)
{
    return !offers->is_taken && ++offers->number >= offers->first;
}

/* A graph keeps an edge, since a level needs one. */
static void offer(Offers *offers, Trial simpler)
{
    const Trial *trial = offers->trial;
    const bool joins_ends = simpler.start == simpler.goal && trial->start != trial->goal;
    if (simpler.is_graph) {
        trial_settle_h(&simpler);
    }
    if (!joins_ends && (!simpler.is_graph || trial_edge_count(&simpler) > 0)) {
        offers->is_taken = offers->take(offers->context, &simpler);
    }
    trial_free(&simpler);
}

/* A run of columns, rows or places to leave out. */
typedef struct {
    int first;
    int count;
} Cut;

static bool is_within(Cut cut, int index)
{
    return index >= cut.first && index < cut.first + cut.count;
}

/* What is cut away goes to the nearest that is left of the `length` that remain. */
static int after_cut(Cut cut, int index, int length)
{
    return index < cut.first ? index : min_int(max_int(index - cut.count, cut.first), length - 1);
}

static NodeId node_after(const Trial *from, const Trial *to, Cut columns, Cut rows, NodeId node)
{
    const Point at = trial_point(from, node);
    return trial_node(
        to, (Point){after_cut(columns, at.x, to->width), after_cut(rows, at.y, to->height)});
}

static Trial cut_grid(const Trial *trial, Cut columns, Cut rows)
{
    Trial cut = trial_new_grid(trial->width - columns.count, trial->height - rows.count);
    for (NodeId node = 0; node < trial_places(trial); node++) {
        const Point at = trial_point(trial, node);
        if (!is_within(columns, at.x) && !is_within(rows, at.y)) {
            cut.costs[node_after(trial, &cut, columns, rows, node)] = trial->costs[node];
        }
    }
    cut.start = node_after(trial, &cut, columns, rows, trial->start);
    cut.goal = node_after(trial, &cut, columns, rows, trial->goal);
    cut.costs[cut.start] = cut.costs[cut.goal] = 1;
    return cut;
}

/* An edge into the cut goes on through one place there, so that paths can get shorter. */
static void link_past(const Trial *trial, Cut places, NodeId from, Edge edge, Trial *cut)
{
    const Exits onward =
        is_within(places, (int)edge.to) ? trial->exits[edge.to] : (Exits){{{edge.to, 0}}, 1};
    for (int i = 0; i < onward.count; i++) {
        const int to = (int)onward.at[i].to;
        if (!is_within(places, to)) {
            trial_link(cut, from, (NodeId)after_cut(places, to, cut->width),
                       edge.cost + onward.at[i].cost);
        }
    }
}

static Trial cut_graph(const Trial *trial, Cut places, bool links_past)
{
    Trial cut = trial_new_graph(trial->width - places.count);
    for (int place = 0; place < trial->width; place++) {
        if (is_within(places, place)) {
            continue;
        }
        const NodeId node = (NodeId)after_cut(places, place, cut.width);
        const Exits *exits = &trial->exits[place];
        cut.h[node] = trial->h[place];
        for (int i = 0; i < exits->count; i++) {
            if (links_past || !is_within(places, (int)exits->at[i].to)) {
                link_past(trial, places, node, exits->at[i], &cut);
            }
        }
    }
    cut.start = (NodeId)after_cut(places, (int)trial->start, cut.width);
    cut.goal = (NodeId)after_cut(places, (int)trial->goal, cut.width);
    return cut;
}

static void offer_cuts(Offers *offers, int count)
{
    const Trial *trial = offers->trial;
    const Cut nothing = {0, 0};
    for (Cut cut = {0, count}; count < trial->width && cut.first + count <= trial->width;
         cut.first += count) {
        if (is_due(offers)) {
            offer(offers,
                  trial->is_graph ? cut_graph(trial, cut, false) : cut_grid(trial, cut, nothing));
        }
        if (trial->is_graph && is_due(offers)) {
            offer(offers, cut_graph(trial, cut, true));
        }
    }
    for (Cut cut = {0, count}; count < trial->height && cut.first + count <= trial->height;
         cut.first += count) {
        if (is_due(offers)) {
            offer(offers, cut_grid(trial, nothing, cut));
        }
    }
}

static void offer_tiles(Offers *offers, NodeId first, NodeId count, Cost cost)
{
    const Trial *trial = offers->trial;
    bool is_different = false;
    for (NodeId node = first; node < first + count; node++) {
        is_different |= trial->costs[node] != cost;
    }
    if (is_due(offers) && is_different) {
        Trial plainer = trial_copy(trial);
        for (NodeId node = first; node < first + count; node++) {
            plainer.costs[node] = cost;
        }
        offer(offers, plainer);
    }
}

static void offer_plainer_grids(Offers *offers)
{
    const Trial *trial = offers->trial;
    offer_tiles(offers, 0, trial_places(trial), 1);
    for (NodeId row = 0; row < trial_places(trial); row += (NodeId)trial->width) {
        offer_tiles(offers, row, (NodeId)trial->width, 1);
    }
    for (NodeId node = 0; node < trial_places(trial); node++) {
        offer_tiles(offers, node, 1, 1);
    }
    for (NodeId node = 0; node < trial_places(trial); node++) {
        const Cost cost = trial->costs[node];
        offer_tiles(offers, node, 1, cost > 2 ? cost - 1 : cost);
    }
}

/* A cost of 0 removes the edge. */
static void offer_edge(Offers *offers, NodeId node, int index, Cost cost)
{
    if (is_due(offers) && cost < offers->trial->exits[node].at[index].cost) {
        Trial plainer = trial_copy(offers->trial);
        Exits *exits = &plainer.exits[node];
        exits->at[index].cost = cost;
        exits->count -= cost == 0;
        for (int i = index; cost == 0 && i < exits->count; i++) {
            exits->at[i] = exits->at[i + 1];
        }
        offer(offers, plainer);
    }
}

static void offer_halved(Offers *offers)
{
    if (!is_due(offers)) {
        return;
    }
    Trial halved = trial_copy(offers->trial);
    bool is_different = false;
    for (NodeId node = 0; node < trial_places(&halved); node++) {
        halved.h[node] /= 2;
        for (int i = 0; i < halved.exits[node].count; i++) {
            Cost *cost = &halved.exits[node].at[i].cost;
            is_different |= *cost > 1;
            *cost = (*cost + 1) / 2;
        }
    }
    if (is_different) {
        offer(offers, halved);
    } else {
        trial_free(&halved);
    }
}

static void offer_plainer_graphs(Offers *offers)
{
    const Trial *trial = offers->trial;
    offer_halved(offers);
    for (NodeId node = 0; node < trial_places(trial); node++) {
        for (int i = 0; i < trial->exits[node].count; i++) {
            const Cost cost = trial->exits[node].at[i].cost;
            offer_edge(offers, node, i, 0);
            offer_edge(offers, node, i, (cost + 1) / 2);
        }
    }
}

bool simpler_offer(const Trial *trial, int *next, TrialTaker take, void *context)
{
    Offers offers = {trial, *next, -1, false, take, context};
    for (int count = max_int(trial->width, trial->height) / 2; count > 0; count /= 2) {
        offer_cuts(&offers, count);
    }
    if (trial->is_graph) {
        offer_plainer_graphs(&offers);
    } else {
        offer_plainer_grids(&offers);
    }
    *next = offers.number;
    return offers.is_taken;
}
