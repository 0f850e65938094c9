/* A* on a grid. Write search(), save this as astar.c, and run:
 *
 *     cc -o astar astar.c && hauntpath judge -- ./astar
 *
 * A node is a tile. The tile at x,y has the number y * width + x, and y grows downwards.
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

enum { WALL = 0, MOST_STEPS = 4 };

static int width, height, start_node, goal_node;
static int *costs;                     /* to enter each node */
static Step (*steps_from)[MOST_STEPS]; /* for each node */

int neighbours(int node, const Step **steps)
{
    static const int across[MOST_STEPS] = {0, 1, 0, -1};
    static const int down[MOST_STEPS] = {-1, 0, 1, 0};
    int count = 0;
    for (int i = 0; i < MOST_STEPS; i++) {
        const int x = node % width + across[i];
        const int y = node / width + down[i];
        const int next = y * width + x;
        if (x >= 0 && x < width && y >= 0 && y < height && costs[next] != WALL) {
            steps_from[node][count++] = (Step){next, costs[next]};
        }
    }
    *steps = steps_from[node];
    return count;
}

/* The Manhattan distance. */
int h(int node)
{
    return abs(node % width - goal_node % width) + abs(node / width - goal_node / width);
}

void expand(int node)
{
    printf("expand %d %d\n", node % width, node / width);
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

static int read_node(void)
{
    const int x = read_number();
    const int y = read_number();
    return y * width + x;
}

static void read_problem(void)
{
    width = read_number();
    height = read_number();
    start_node = read_node();
    goal_node = read_node();
    node_count = width * height;
    costs = new_array(node_count, sizeof *costs);
    steps_from = new_array(node_count, sizeof *steps_from);
    for (int node = 0; node < node_count; node++) {
        costs[node] = read_number();
    }
}

int main(void)
{
    read_problem();
    int *path = new_array(node_count, sizeof *path);
    const int length = search(start_node, goal_node, path);
    printf(length > 0 ? "path" : "path none");
    for (int i = 0; i < length; i++) {
        printf(" %d %d", path[i] % width, path[i] / width);
    }
    printf("\n");
    free(path);
    return 0;
}
