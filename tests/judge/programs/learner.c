/* A* as learners write it in C, rightly and wrongly. Each argument is a switch: see matrix.py.
 * The open list is an array to scan, or with `heap` a binary heap that lowers keys in place. */
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { MOST_NODES = 1 << 20, MOST_EDGES = 1 << 22, SECONDS_TO_LIVE = 30 };

typedef enum { UNSEEN, OPEN, CLOSED } State;

static struct {
    int g, h, parent, slot, last_edge;
    long long key;
    State state;
} nodes[MOST_NODES];

static struct {
    int to, cost, previous;
} edges[MOST_EDGES];

static int open_list[MOST_NODES], taken[MOST_NODES], tiles[MOST_NODES];
static int open_count, taken_count, edge_count, width, start, goal;
static char **switches;

static bool is_on(const char *name)
{
    char **word = switches;
    while (*word != NULL && strcmp(*word, name) != 0) {
        word++;
    }
    return *word != NULL;
}

/* Looks a switch up only once. */
#define ON(name)                                                                                   \
    ({                                                                                             \
        static int known = -1;                                                                     \
        known < 0 ? known = is_on(name) : known;                                                   \
    })

static int number(void)
{
    int value = 0;
    return scanf("%d", &value) == 1 ? value : 0;
}

static void add_edge(int from, int to, int cost)
{
    edges[++edge_count].to = to;
    edges[edge_count].cost = ON("unit-costs") ? 1 : cost;
    edges[edge_count].previous = nodes[from].last_edge;
    nodes[from].last_edge = edge_count;
}

static void read_graph(void)
{
    const int places = number(), count = number();
    start = number();
    goal = number();
    for (int i = 0; i < places; i++) {
        nodes[i].h = number();
    }
    for (int i = 0; i < count; i++) {
        const int from = number(), to = number(), cost = number();
        add_edge(from, to, cost);
        if (ON("two-way")) {
            add_edge(to, from, cost);
        }
    }
}

static void read_grid(void)
{
    width = number();
    const int size = width * number();
    start = number();
    start += width * number();
    goal = number();
    goal += width * number();
    for (int i = 0; i < size; i++) {
        tiles[i] = number();
    }
    for (int i = 0; i < size; i++) {
        const int dx = abs(i % width - goal % width), dy = abs(i / width - goal / width);
        nodes[i].h = ON("squared") ? dx * dx + dy * dy : dx + dy;
        const int around[] = {i - width, i + width, i - 1, i + 1};
        for (int k = 0; k < 4; k++) {
            const int to = around[k];
            const bool wraps = k >= 2 && to / width != i / width && !ON("wraps-rows");
            if (to >= 0 && to < size && !wraps && (tiles[to] > 0 || ON("through-walls"))) {
                add_edge(i, to, tiles[to]);
            }
        }
    }
}

static long long key_of(int node)
{
    static int age;
    age++;
    const int g = nodes[node].g;
    const int h = nodes[node].h * (ON("h-times-10") ? 10 : ON("h-times-2") ? 2 : !ON("dijkstra"));
    const int f = ON("bfs") ? age : ON("greedy") ? h : g + h;
    const int tie = ON("oldest")   ? age
                    : ON("newest") ? -age
                    : ON("low-h")  ? -g
                    : ON("high-h") ? g
                    : ON("random") ? rand() % MOST_NODES
                                   : 0;
    return f * (1LL << 32) + tie;
}

static bool is_before(int a, int b)
{
    return nodes[open_list[a]].key < nodes[open_list[b]].key;
}

static void swap(int a, int b)
{
    const int node = open_list[a];
    nodes[open_list[a] = open_list[b]].slot = a;
    nodes[open_list[b] = node].slot = b;
}

static void rise(int at)
{
    for (; ON("heap") && at > 0 && is_before(at, (at - 1) / 2); at = (at - 1) / 2) {
        swap(at, (at - 1) / 2);
    }
}

static int take(void)
{
    int best = 0;
    for (int i = 1; !ON("heap") && i < open_count; i++) {
        best = is_before(i, best) ? i : best;
    }
    swap(best, --open_count);
    for (int at = 0, child; ON("heap") && (child = 2 * at + 1) < open_count; at = child) {
        child += child + 1 < open_count && is_before(child + 1, child);
        if (!is_before(child, at)) {
            break;
        }
        swap(at, child);
    }
    return open_list[open_count];
}

static void reach(int node, int from, int g)
{
    const bool is_new = nodes[node].state == UNSEEN;
    if (!is_new &&
        (nodes[node].state == CLOSED || g >= nodes[node].g || ON("no-update") || ON("bfs"))) {
        return;
    }
    if (is_new) {
        nodes[node].state = OPEN;
        open_list[nodes[node].slot = open_count++] = node;
    }
    if (is_new || !ON("keeps-parent")) {
        nodes[node].parent = from;
    }
    nodes[node].g = g;
    nodes[node].key = key_of(node);
    if (is_new || !ON("no-reorder")) {
        rise(nodes[node].slot);
    }
}

static void print_node(int node)
{
    if (ON("graphs")) {
        printf(" %d", node);
    } else if (ON("prints-yx")) {
        printf(" %d %d", node / width, node % width);
    } else {
        printf(" %d %d", node % width, node / width);
    }
}

static bool search(void)
{
    reach(start, -1, 0);
    while (open_count > 0 || ON("waits-for-goal")) {
        if (open_count == 0) {
            continue;
        }
        const int node = taken[taken_count++] = take();
        nodes[node].state = CLOSED;
        if (ON("debug")) {
            printf("expanded=%d, paths=%d\n", taken_count, open_count);
            fprintf(stderr, "node %d has G %d\n", node, nodes[node].g);
        }
        if (!ON("silent") && !(node == goal && ON("no-goal"))) {
            printf("expand");
            print_node(node);
            printf(ON("crlf") ? " \r\n" : "\n");
        }
        if (node == goal) {
            return true;
        }
        for (int edge = nodes[node].last_edge; edge != 0; edge = edges[edge].previous) {
            reach(edges[edge].to, node, nodes[node].g + edges[edge].cost);
            if (edges[edge].to == goal && ON("on-sight")) {
                return true;
            }
        }
    }
    return false;
}

int main(int argc, char **argv)
{
    (void)argc;
    switches = argv + 1;
    alarm(SECONDS_TO_LIVE);
    srand((unsigned)getpid());
    ON("graphs") ? read_graph() : read_grid();
    if (!search()) {
        if (ON("trusts-a-path")) {
            abort();
        }
        puts("path none");
        return 0;
    }
    static int path[MOST_NODES];
    int length = 0;
    for (int node = goal; node >= 0; node = nodes[node].parent) {
        path[length++] = node;
    }
    length = ON("closed-as-path") ? taken_count : length;
    printf("path");
    for (int i = ON("drops-start"); i < length - ON("drops-goal"); i++) {
        print_node(ON("closed-as-path") ? taken[i] : path[ON("backwards") ? i : length - 1 - i]);
    }
    printf(ON("crlf") ? " \r\n" : "\n");
    return 0;
}
