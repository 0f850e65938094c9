#include "level/edit/edit.h"

#include "base/memory.h"
#include "level/draft/draft.h"
#include "level/edit/border.h"

#include <assert.h>

static bool is_ghost(const Level *level, char symbol)
{
    return legend_get(&level->header.legend, symbol)->kind == TILE_GHOST;
}

/* Positions in the old file mean nothing once the level is being redrawn. */
static void forget_file_layout(Level *level)
{
    level->columns_per_tile = 1;
    for (size_t i = 0; i < level->header.count; i++) {
        level->header.entries[i].line = 0;
    }
    for (int y = 0; y < level->height; y++) {
        level->rows[y].line = y + 1;
        level->rows[y].length = level->width;
    }
}

void edit_init(Edit *edit, Level level)
{
    *edit = (Edit){.level = level, .ghost_count = level_count(&level, TILE_GHOST)};
    forget_file_layout(&edit->level);
}

static void drop_steps_after(Edit *edit, size_t kept)
{
    while (edit->count > kept) {
        EditStep *step = &edit->steps[--edit->count];
        if (step->header != NULL) {
            header_free(step->header);
        }
        if (step->level != NULL) {
            level_free(step->level);
        }
        free(step->changes);
        free(step->header);
        free(step->level);
    }
}

void edit_free(Edit *edit)
{
    drop_steps_after(edit, 0);
    free(edit->steps);
    level_free(&edit->level);
}

void edit_end_step(Edit *edit)
{
    edit->step_is_open = false;
}

static EditStep *open_step(Edit *edit)
{
    if (!edit->step_is_open) {
        drop_steps_after(edit, edit->done);
        edit->steps =
            memory_reserve(edit->steps, &edit->capacity, edit->done + 1, sizeof(EditStep));
        edit->steps[edit->done] = (EditStep){0};
        edit->count = ++edit->done;
        edit->step_is_open = true;
    }
    EditStep *step = &edit->steps[edit->done - 1];
    step->version = ++edit->versions_issued;
    return step;
}

static void swap_tile(Edit *edit, TileChange *change)
{
    const char old = edit->level.tiles[change->node];
    edit->ghost_count += is_ghost(&edit->level, change->symbol) - is_ghost(&edit->level, old);
    assert(edit->ghost_count >= 0);
    edit->level.tiles[change->node] = change->symbol;
    change->symbol = old;
}

bool edit_paint(Edit *edit, Point point, char symbol)
{
    const Level *level = &edit->level;
    if (!point_within(point, level->width, level->height) || *level_tile(level, point) == symbol) {
        return true;
    }
    if (is_ghost(level, symbol) && !is_ghost(level, *level_tile(level, point)) &&
        edit->ghost_count >= MAX_GHOSTS) {
        return false;
    }
    EditStep *step = open_step(edit);
    step->changes =
        memory_reserve(step->changes, &step->capacity, step->count + 1, sizeof(TileChange));
    TileChange *change = &step->changes[step->count++];
    *change = (TileChange){(NodeId)(point.y * level->width + point.x), symbol};
    swap_tile(edit, change);
    return true;
}

static void swap_header(Edit *edit, Header *header)
{
    const Header old = edit->level.header;
    edit->level.header = *header;
    *header = old;
    edit->ghost_count = level_count(&edit->level, TILE_GHOST);
}

bool edit_set_header(Edit *edit, const char *line, Error *error)
{
    Header header = header_copy(&edit->level.header);
    if (!header_set(&header, line, error)) {
        header_free(&header);
        return false;
    }
    const int most_ghosts = max_int(edit->ghost_count, MAX_GHOSTS);
    swap_header(edit, &header);
    if (edit->ghost_count > most_ghosts) {
        swap_header(edit, &header);
        header_free(&header);
        return error_set(error, "that would make more than the limit of %d ghosts", MAX_GHOSTS);
    }
    EditStep *step = open_step(edit);
    if (step->header == NULL) {
        step->header = memory_copy(&header, 1, sizeof header);
    } else {
        header_free(&header);
    }
    return true;
}

static void swap_level(Edit *edit, Level *level)
{
    const Level old = edit->level;
    edit->level = *level;
    *level = old;
    edit->ghost_count = level_count(&edit->level, TILE_GHOST);
}

static void replace(Edit *edit, Level level, bool starts_afresh)
{
    forget_file_layout(&level);
    edit_end_step(edit);
    EditStep *step = open_step(edit);
    step->level = memory_copy(&level, 1, sizeof level);
    step->starts_afresh = starts_afresh;
    swap_level(edit, step->level);
    edit_end_step(edit);
}

void edit_replace(Edit *edit, Level level)
{
    replace(edit, level, true);
}

uint64_t edit_start(const Edit *edit)
{
    for (size_t i = edit->done; i > 0; i--) {
        if (edit->steps[i - 1].starts_afresh) {
            return edit->steps[i - 1].version;
        }
    }
    return 0;
}

bool edit_become(Edit *edit, Level level)
{
    if (draft_is_same(&edit->level, &level)) {
        level_free(&level);
        return false;
    }
    replace(edit, level, false);
    return true;
}

void edit_resize(Edit *edit, int width, int height)
{
    edit_become(edit, border_resize_to(&edit->level, (Point){width, height}));
}

static void swap_step(Edit *edit, EditStep *step, bool backwards)
{
    edit_end_step(edit);
    for (size_t i = 0; i < step->count; i++) {
        swap_tile(edit, &step->changes[backwards ? step->count - 1 - i : i]);
    }
    if (step->header != NULL) {
        swap_header(edit, step->header);
    }
    if (step->level != NULL) {
        swap_level(edit, step->level);
    }
}

bool edit_undo(Edit *edit)
{
    if (edit->done == 0) {
        return false;
    }
    swap_step(edit, &edit->steps[--edit->done], true);
    return true;
}

bool edit_redo(Edit *edit)
{
    if (edit->done == edit->count) {
        return false;
    }
    swap_step(edit, &edit->steps[edit->done++], false);
    return true;
}

uint64_t edit_version(const Edit *edit)
{
    return edit->done > 0 ? edit->steps[edit->done - 1].version : 0;
}
