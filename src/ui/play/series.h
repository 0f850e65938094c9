/* Which level is played, and what follows it: the campaign, puzzles, a pack or endless play. */
#ifndef UI_PLAY_SERIES_H
#define UI_PLAY_SERIES_H

#include "level/formats/source.h"
#include "ui/play/state.h"

/* Each is like play_load, and copies what it needs. */
void series_load_source(Play *play, const Source *source, PlayOptions options);
void series_load_builtin(Play *play, const Builtin *builtin, PlayOptions options);
void series_load_endless(Play *play, int round, PlayOptions options);

/* Whether a win leads on to another level. */
bool series_has_more(const Play *play);

/* After a catch, a win or a loss: the next life, the next level, the same again, or the end. */
void series_go_on(Play *play, App *app);

/* The first level of the campaign that has not been won, or 0 if all have. */
int series_next_in_campaign(const Profile *profile, Difficulty difficulty);

#endif
