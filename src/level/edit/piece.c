#include "level/edit/piece.h"

#include "level/draft/spelling.h"

#include <stdlib.h>
#include <string.h>

Region region_between(Point a, Point b)
{
    return (Region){{min_int(a.x, b.x), min_int(a.y, b.y)},
                    {abs(a.x - b.x) + 1, abs(a.y - b.y) + 1}};
}

bool region_contains(Region region, Point tile)
{
    return point_within((Point){tile.x - region.corner.x, tile.y - region.corner.y}, region.size.x,
                        region.size.y);
}

static char *region_row(const Level *level, Region region, int y)
{
    return level_tile(level, (Point){region.corner.x, region.corner.y + y});
}

Level piece_copy(const Level *level, Region region)
{
    Level piece;
    level_init(&piece);
    piece.header = header_copy(&level->header);
    level_resize(&piece, region.size.x, region.size.y);
    for (int y = 0; y < region.size.y; y++) {
        memcpy(level_tile(&piece, (Point){0, y}), region_row(level, region, y),
               (size_t)region.size.x);
    }
    return piece;
}

void region_fill(Level *level, Region region, char symbol)
{
    for (int y = 0; y < region.size.y; y++) {
        memset(region_row(level, region, y), symbol, (size_t)region.size.x);
    }
}

static void swap_tiles(char *a, char *b)
{
    const char held = *a;
    *a = *b;
    *b = held;
}

void region_flip_left_right(Level *level, Region region)
{
    for (int y = 0; y < region.size.y; y++) {
        char *row = region_row(level, region, y);
        for (int x = 0; x < region.size.x / 2; x++) {
            swap_tiles(&row[x], &row[region.size.x - 1 - x]);
        }
    }
}

void region_flip_top_bottom(Level *level, Region region)
{
    for (int y = 0; y < region.size.y / 2; y++) {
        char *upper = region_row(level, region, y);
        char *lower = region_row(level, region, region.size.y - 1 - y);
        for (int x = 0; x < region.size.x; x++) {
            swap_tiles(&upper[x], &lower[x]);
        }
    }
}

/* The line that would declare what `symbol` means in the header, but for another character. */
static Buffer declaration(const Header *header, char symbol, char character)
{
    const bool is_ghost = legend_get(&header->legend, symbol)->kind == TILE_GHOST;
    Buffer line = {0};
    header_describe(header, is_ghost ? KEY_OF_GHOST : KEY_OF_TILE, symbol, &line);
    line.bytes[strcspn(line.bytes, ":") - 1] = character;
    return line;
}

static bool means_the_same(const Header *home, char character, const Header *away, char symbol)
{
    if (!legend_get(&home->legend, character)->declared && character != 'G') {
        return false;
    }
    Buffer here = declaration(home, character, character);
    Buffer there = declaration(away, symbol, character);
    const bool is_same = strcmp(here.bytes, there.bytes) == 0;
    buffer_free(&here);
    buffer_free(&there);
    return is_same;
}

/* An unknown tile on the grid is not spare: declaring it would hide a mistake. */
static bool is_spare(const Level *level, char character)
{
    return legend_get(&level->header.legend, character)->kind == TILE_UNKNOWN &&
           memchr(level->tiles, character, level_size(level)) == NULL;
}

static char find_or_declare(Level *level, const Level *piece, char symbol, Error *error)
{
    if (means_the_same(&level->header, symbol, &piece->header, symbol)) {
        return symbol;
    }
    for (int character = '!'; character <= '~'; character++) {
        if (means_the_same(&level->header, (char)character, &piece->header, symbol)) {
            return (char)character;
        }
    }
    const bool is_ghost = legend_get(&piece->header.legend, symbol)->kind == TILE_GHOST;
    const char *spare = is_ghost ? "ABCDEFHIJKLMNQRSTUVWYZ" : "~=+*^&$@<>()[]{}";
    char chosen = symbol;
    while (chosen != '\0' && !is_spare(level, chosen)) {
        chosen = *spare++;
    }
    if (chosen == '\0') {
        error_set(error, "there is no character left for another kind of %s",
                  is_ghost ? "ghost" : "terrain");
        return '\0';
    }
    Buffer line = declaration(&piece->header, symbol, chosen);
    const bool is_declared = header_set(&level->header, line.bytes, error);
    buffer_free(&line);
    return (char)(is_declared ? chosen : '\0');
}

/* What one of the piece's tiles is in the level; or '\0', with the reason. */
static char adopt(Level *level, const Level *piece, char tile, Error *error)
{
    const Legend *legend = &piece->header.legend;
    const Symbol *symbol = legend_get(legend, tile);
    if (legend_get(legend, symbol->canonical)->declared) {
        const char found = find_or_declare(level, piece, symbol->canonical, error);
        return (char)(found == symbol->canonical ? tile : found);
    }
    const char spelt = spelling_tile(&level->header.legend, spelling_of(legend, tile));
    if (spelt == '\0') {
        error_set(error, "there are too many kinds of unknown tile; mend some first");
    }
    return spelt;
}

bool piece_put(Level *level, const Level *piece, Point corner, Error *error)
{
    const int most_ghosts = max_int(level_count(level, TILE_GHOST), MAX_GHOSTS);
    char adopted[LEGEND_SIZE] = {0};
    for (NodeId node = 0; node < level_size(piece); node++) {
        char *tile = &adopted[(uint8_t)piece->tiles[node]];
        if (*tile == '\0') {
            *tile = adopt(level, piece, piece->tiles[node], error);
        }
        if (*tile == '\0') {
            return false;
        }
        const Point at = level_point(piece, node);
        *level_tile(level, (Point){corner.x + at.x, corner.y + at.y}) = *tile;
    }
    return level_count(level, TILE_GHOST) <= most_ghosts ||
           error_set(error, "a level can have at most %d ghosts", MAX_GHOSTS);
}

void region_drop_second_player(Level *level, Region region)
{
    bool has_another = false;
    for (NodeId node = 0; (node = level_find(level, TILE_PLAYER, node)) != NO_NODE; node++) {
        has_another |= !region_contains(region, level_point(level, node));
    }
    for (NodeId node = 0; has_another && (node = level_find(level, TILE_PLAYER, node)) != NO_NODE;
         node++) {
        if (region_contains(region, level_point(level, node))) {
            level->tiles[node] = ' ';
        }
    }
}
