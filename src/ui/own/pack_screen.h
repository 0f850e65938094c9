/* Playing through a pack: the list of its levels, and which one follows a win. */
#ifndef UI_OWN_PACK_SCREEN_H
#define UI_OWN_PACK_SCREEN_H

#include "ui/own/pack.h"
#include "ui/play/play.h"

/* Takes over the pack. Opens its list, and above that the first level that is not yet won. */
void pack_screen_open(App *app, Pack pack, PlayOptions options);

#endif
