#include "game/puzzles/changes.h"

#include "search/flood.h"

#include <string.h>

static bool is_piece(char tile)
{
    return tile != ' ' && tile != '#';
}

static char *any_inner_tile(Level *level, Random *random)
{
    const int x = random_between(random, 1, level->width - 2);
    const int y = random_between(random, 1, level->height - 2);
    return level_tile(level, (Point){x, y});
}

static void swap_tiles(char *one, char *other)
{
    const char was = *one;
    *one = *other;
    *other = was;
}

static void toggle_wall(Level *level, Random *random)
{
    char *tile = any_inner_tile(level, random);
    if (!is_piece(*tile)) {
        *tile = *tile == ' ' ? '#' : ' ';
    }
}

static void move_piece(Level *level, Random *random)
{
    const char piece = "PXG"[random_between(random, 0, 2)];
    char *from = memchr(level->tiles, piece, level_size(level));
    char *to = any_inner_tile(level, random);
    swap_tiles(from, to);
    *from = (char)(*from == '#' ? ' ' : *from);
}

/* The board as rows, or as columns. */
typedef struct {
    Level *level;
    bool are_rows;
    int count;
    int length;
} Lines;

static Lines any_lines(Level *level, Random *random)
{
    return random_chance(random, 50) ? (Lines){level, true, level->height, level->width}
                                     : (Lines){level, false, level->width, level->height};
}

static char *tile_of(Lines lines, int line, int along)
{
    return level_tile(lines.level, lines.are_rows ? (Point){along, line} : (Point){line, along});
}

static void mirror(Level *level, Random *random)
{
    const Lines lines = any_lines(level, random);
    for (int line = 0; line < lines.count / 2; line++) {
        for (int i = 0; i < lines.length; i++) {
            swap_tiles(tile_of(lines, line, i), tile_of(lines, lines.count - 1 - line, i));
        }
    }
}

/* Drops one line that holds no piece, and doubles another, which keeps the corridors joined. */
static void stretch(Level *level, Random *random)
{
    const Lines lines = any_lines(level, random);
    const int dropped = random_between(random, 1, lines.count - 2);
    const int doubled = random_between(random, 0, lines.count - 1);
    for (int i = 0; i < lines.length; i++) {
        if (is_piece(*tile_of(lines, dropped, i))) {
            return;
        }
    }
    const int step = doubled > dropped ? 1 : -1;
    for (int line = dropped; line != doubled; line += step) {
        for (int i = 0; i < lines.length; i++) {
            char *next = tile_of(lines, line + step, i);
            *tile_of(lines, line, i) = *next;
            *next = (char)(is_piece(*next) ? ' ' : *next);
        }
    }
}

void board_fill_pockets(Level *level)
{
    Grid grid = level_grid(level, WALKER_PLAYER);
    Flood floor = flood_new(&grid);
    flood_fill(&floor, level_find(level, TILE_PLAYER, 0));
    for (NodeId node = 0; node < level_size(level); node++) {
        if (!floor.reached[node] && !is_piece(level->tiles[node])) {
            level->tiles[node] = '#';
        }
    }
    flood_free(&floor);
    grid_free(&grid);
}

void board_change(Level *level, Random *random)
{
    static void (*const changes[])(Level *, Random *) = {
        toggle_wall, toggle_wall, toggle_wall, toggle_wall, toggle_wall, toggle_wall,
        stretch,     stretch,     stretch,     move_piece,  move_piece,  mirror};
    for (int left = random_between(random, 1, 3); left > 0; left--) {
        changes[random_between(random, 0, COUNT_OF(changes) - 1)](level, random);
    }
    board_fill_pockets(level);
}
