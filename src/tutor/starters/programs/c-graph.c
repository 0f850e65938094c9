/* A* on a graph. Write search(), save this as astar.c, and run:
 *
 *     cc -o astar astar.c && hauntpath judge --graphs -- ./astar
 *
 * A search that was written for the grid works here unchanged.
 */
#include <stdio.h>
#include <stdlib.h>

typedef struct {
    int node;
    int cost;
} Step;

/* Nodes are numbered from 0 to node_count - 1. */
int node_count;

/* Points `steps` at the steps that can be taken from a node, and returns how many there are. */
int neighbours(int node, const Step **steps);

/* Estimates the cost from a node to the goal. */
int h(int node);

/* Tells the judge that a node has been taken from the open list. */
void expand(int node);

/* Gives an array of zeros that you may free, as in: int *g = new_array(node_count, sizeof *g); */
void *new_array(int count, size_t size);

/* Fills `path` with a cheapest path from start to goal, both included, and returns how many nodes
 * it has, or 0 if there is none. `path` has room for every node. */
int search(int start, int goal, int path[])
{
    /* WRITE YOUR SEARCH HERE, in place of these lines. */
    (void)start;
    (void)goal;
    (void)path;
    return 0;
}

/* The rest is done for you. */

typedef struct {
    int from;
    Step step;
} Edge;

static int start_node, goal_node;
static int *estimates;    /* for each node */
static int *step_counts;  /* for each node */
static Step **steps_from; /* for each node, an array */

int neighbours(int node, const Step **steps)
{
    *steps = steps_from[node];
    return step_counts[node];
}

int h(int node)
{
    return estimates[node];
}

void expand(int node)
{
    printf("expand %d\n", node);
}

void *new_array(int count, size_t size)
{
    void *array = calloc((size_t)count + 1, size);
    if (array == NULL) {
        fputs("Out of memory.\n", stderr);
        exit(EXIT_FAILURE);
    }
    return array;
}

static int read_number(void)
{
    int number;
    if (scanf("%d", &number) != 1) {
        fputs("Expected a number.\n", stderr);
        exit(EXIT_FAILURE);
    }
    return number;
}

/* Counts the edges that leave each node, and then deals them out. */
static void read_edges(int edge_count)
{
    Edge *edges = new_array(edge_count, sizeof *edges);
    step_counts = new_array(node_count, sizeof *step_counts);
    for (int i = 0; i < edge_count; i++) {
        edges[i].from = read_number();
        edges[i].step.node = read_number();
        edges[i].step.cost = read_number();
        step_counts[edges[i].from]++;
    }
    steps_from = new_array(node_count, sizeof *steps_from);
    for (int node = 0; node < node_count; node++) {
        steps_from[node] = new_array(step_counts[node], sizeof(Step));
        step_counts[node] = 0;
    }
    for (int i = 0; i < edge_count; i++) {
        const int from = edges[i].from;
        steps_from[from][step_counts[from]++] = edges[i].step;
    }
    free(edges);
}

static void read_problem(void)
{
    node_count = read_number();
    const int edge_count = read_number();
    start_node = read_number();
    goal_node = read_number();
    estimates = new_array(node_count, sizeof *estimates);
    for (int node = 0; node < node_count; node++) {
        estimates[node] = read_number();
    }
    read_edges(edge_count);
}

int main(void)
{
    read_problem();
    int *path = new_array(node_count, sizeof *path);
    const int length = search(start_node, goal_node, path);
    printf(length > 0 ? "path" : "path none");
    for (int i = 0; i < length; i++) {
        printf(" %d", path[i]);
    }
    printf("\n");
    free(path);
    return 0;
}
