/* A grid as on squared paper, with rulers and room for the numbers, at any of the three zooms. */
#ifndef UI_MAP_SHEET_H
#define UI_MAP_SHEET_H

#include "ui/map/picture.h"

extern const MapStyle sheet_style;

/* The cells that the whole sheet would take, with its rulers. */
Point sheet_extent(const SearchLayer *search, bool with_lines);

#endif
