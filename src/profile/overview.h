/* All that has been played and learnt, as the command `progress` prints it. */
#ifndef PROFILE_OVERVIEW_H
#define PROFILE_OVERVIEW_H

#include "profile/progress.h"

/* Both append whole lines. The words hold files' names as they are, but for control codes. */
void overview_in_words(const Profile *profile, Buffer *out);
void overview_in_json(const Profile *profile, Buffer *out);

#endif
