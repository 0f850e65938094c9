/*
 * Bands of equal F: the contours of a search on a grid. One scale serves every side of a study,
 * and every step, so a band means the same wherever it is seen. Bands own nothing.
 */
#ifndef UI_MAP_BANDS_H
#define UI_MAP_BANDS_H

#include "ui/map/picture.h"

typedef struct {
    Cost lowest;
    Cost highest;
} Band;

/* `Bands bands = {0};` is ready for bands_update. */
typedef struct Bands {
    Band at[BAND_COUNT]; /* rising; each is a single F, or else all are equal ranges */
    int count;
    uint64_t searches; /* the study's, when these were worked out */
} Bands;

/* Works the scale out, unless the study's searches are the same as last time. */
void bands_update(Bands *bands, const Study *study);

/* Draws a tile that has been seen, in the picture's bands. */
void bands_draw_tile(Canvas *canvas, Rect cells, const Picture *picture, NodeId node);

/* Says which F each band is. A lesson that has not taught F calls it by another letter. */
void bands_write_legend(Pen *pen, const Bands *bands, char letter);

#endif
