/* A level as the player sees it: joined walls, and a search in the gaps between its pellets. */
#ifndef UI_MAP_BOARD_H
#define UI_MAP_BOARD_H

#include "ui/map/picture.h"

extern const MapStyle board_style;

#endif
