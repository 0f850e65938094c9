/* How a loose grid is laid out, by the steps in level/loose/. It owns its block and its sheet. */
#ifndef LEVEL_FORMATS_LOOSE_FORM_H
#define LEVEL_FORMATS_LOOSE_FORM_H

#include "level/formats/format.h"
#include "level/loose/sheet.h"

typedef enum {
    LAYOUT_AS_CUT, /* each cell is a tile */
    LAYOUT_SPACED,
    LAYOUT_REPEATED,
    LAYOUT_HALF_BLOCKS,
    LAYOUT_DRAWN,
} Layout;

typedef struct {
    Block block;
    Sheet sheet; /* a cell for each tile */
    Layout layout;
    int floor_line; /* the first blank line that is read as a row; or 0 */
} LooseForm;

/* Fails with one error if there is no grid, or it is too large. Free the form either way. */
bool loose_form_find(LooseForm *form, const Text *text, Report *report);
void loose_form_free(LooseForm *form);

/* Reports rows that are cut short, and lines that were left out but may belong to the maze. */
void loose_form_check(const LooseForm *form, const Reading *reading, Report *report);

/* Always false, like error_set. */
bool loose_form_refuse(const Text *text, Report *report);

/* Appends "5 x 3 tiles parted by commas", or the like. */
void loose_form_describe(const LooseForm *form, Buffer *out);

/* Whether the first line of numbers above the grid gives its size. */
bool loose_form_has_size_line(const LooseForm *form);

#endif
