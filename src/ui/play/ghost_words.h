/* What a ghost is up to, in a few words. Each function appends, and may add nothing. */
#ifndef UI_PLAY_GHOST_WORDS_H
#define UI_PLAY_GHOST_WORDS_H

#include "game/bots/forecast.h"

/* "thinking: 15 expanded", "cost 7 if you wait" and so on. */
void ghost_words_doing(const Game *game, const Moment *moment, const Ghost *ghost, Buffer *out);

/* When it will next search, or move. */
void ghost_words_next(const Game *game, const Moment *moment, const Ghost *ghost, Buffer *out);

/* Whatever is unusual in its speed or its search, each with a comma before it. */
void ghost_words_traits(const Game *game, const Ghost *ghost, Buffer *out);

/* "wades: cost 4 → 12", or "goes round: cost 4 → 9". */
void ghost_words_mud(const GhostForecast *forecast, Buffer *out);

#endif
