/* A level in memory. It owns everything that it points to, but shares its road map. */
#ifndef LEVEL_LEVEL_H
#define LEVEL_LEVEL_H

#include "level/header.h"
#include "search/roads/map.h"

enum { MAX_GHOSTS = 64 };

typedef struct {
    int line;      /* in the file that it came from */
    int length;    /* before it was filled out to the level's width */
    Buffer notes;  /* the comments above it */
    Buffer remark; /* only in a draft: a comment after it, which is a mistake */
} Row;

typedef struct {
    Header header;
    int width; /* 0 if it has a road map in place of a grid */
    int height;
    char *tiles; /* row by row, each a key into the legend */
    Row *rows;
    int columns_per_tile; /* in the file that it came from */
    RoadMap *roads;       /* or NULL */
    Buffer closing_notes;
    Buffer lesson;    /* from the `lesson:` line on, as typed, with any graph; tutor/ reads it */
    bool lacks_pages; /* that text is a road map and no more */
} Level;

typedef enum { WALKER_PLAYER, WALKER_GHOST } Walker;

/* A level with no header lines and no tiles. */
void level_init(Level *level);
Level level_copy(const Level *level);
void level_free(Level *level);

/* Adds the comments of a row that is about to be lost to `notes`, each on a line of its own. */
void row_save_comments(const Row *row, Buffer *notes);

/* Keeps the top left, and fills new tiles with floor. Comments on lost rows move to the end. */
void level_resize(Level *level, int width, int height);

static inline bool level_is_game(const Level *level)
{
    return level->header.purpose != PURPOSE_SEARCH && level->lesson.length == 0 &&
           level->roads == NULL;
}

static inline bool level_is_puzzle(const Level *level)
{
    return level->header.purpose == PURPOSE_PUZZLE;
}

static inline NodeId level_size(const Level *level)
{
    return (NodeId)(level->width * level->height);
}

static inline char *level_tile(const Level *level, Point point)
{
    return &level->tiles[point.y * level->width + point.x];
}

static inline const Symbol *level_symbol(const Level *level, NodeId node)
{
    return legend_get(&level->header.legend, level->tiles[node]);
}

static inline Point level_point(const Level *level, NodeId node)
{
    return (Point){(int)node % level->width, (int)node / level->width};
}

/* The first tile of a kind at or after `from`, or NO_NODE. */
NodeId level_find(const Level *level, TileKind kind, NodeId from);
int level_count(const Level *level, TileKind kind);

/* The cost of every tile. Doors stop the player alone. The caller frees the grid. */
Grid level_grid(const Level *level, Walker walker);

/* Adds a problem at the place in the file where a tile was written. */
void level_report(const Level *level, Report *report, Severity severity, NodeId node,
                  const char *format, ...) PRINTF_LIKE(5, 6);

#endif
