/* Playing a file of the user's own. A bare maze is first shown as the game that it could be. */
#ifndef UI_OWN_OFFER_H
#define UI_OWN_OFFER_H

#include "ui/own/fitness.h"
#include "ui/play/play.h"

/*
 * Opens the game or the offer, by what fitness_of made of the source, which must not be
 * FITNESS_NONE. It copies what it needs, and never changes the file.
 */
void offer_or_play(App *app, const Source *source, Fitness fitness, PlayOptions options,
                   PackPlace place);

#endif
