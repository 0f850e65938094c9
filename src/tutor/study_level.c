/* A study's map as a level, so that what was drawn in the inspector can be kept. */
#include "tutor/study.h"

#include <assert.h>

/* Declares a symbol for a cost above 9. When they run out, 9 must do. */
static char symbol_for(Header *header, TileCost cost)
{
    if (cost <= 9) {
        return "# 23456789"[cost];
    }
    cost = (TileCost)min_int(cost, MAX_TERRAIN_COST);
    for (const char *spare = "~=+*^&abcdefhijklmnqrstuvwyzABCDEFHIJKLMNQRSTUVWYZ"; *spare != '\0';
         spare++) {
        const Symbol *symbol = legend_get(&header->legend, *spare);
        if (symbol->kind == TILE_UNKNOWN) {
            char line[32];
            snprintf(line, sizeof line, "tile %c: cost=%d", *spare, cost);
            header_declare(header, line);
        }
        if (symbol->kind == TILE_FLOOR && symbol->cost == cost) {
            return *spare;
        }
    }
    return '9';
}

static Level plain_map(const Scene *scene)
{
    Level level;
    level_init(&level);
    level_resize(&level, scene->grid.width, scene->grid.height);
    header_declare(&level.header, "format: 1");
    header_declare(&level.header, "purpose: search");
    if (scene->grid.wraps) {
        header_declare(&level.header, "wrap: yes");
    }
    for (NodeId node = 0; node < level_size(&level); node++) {
        level.tiles[node] = symbol_for(&level.header, scene->grid.costs[node]);
    }
    for (int i = 0; i < scene_goal_count(scene); i++) {
        level.tiles[scene_goal_at(scene, i)] = 'X';
    }
    level.tiles[scene->start] = 'P';
    header_add_note(&level.header, span_of(""));
    return level;
}

Level study_as_level(const Study *study, const Level *base)
{
    const Scene *scene = &study->scene;
    const Scene *original = &study->original;
    assert(!scene_has_roads(scene));
    if (base == NULL || base->lesson.length > 0 || !scene_has_same_ends(scene, original)) {
        return plain_map(scene);
    }
    Level level = level_copy(base);
    for (NodeId node = 0; node < level_size(&level); node++) {
        const TileKind kind = level_symbol(&level, node)->kind;
        const bool is_end = kind == TILE_PLAYER || kind == TILE_EXIT;
        if (scene->grid.costs[node] != original->grid.costs[node] && !is_end) {
            level.tiles[node] = symbol_for(&level.header, scene->grid.costs[node]);
        }
    }
    return level;
}
