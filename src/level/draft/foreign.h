/* A draft of a maze in another program's format, which has unknown tiles or a title. */
#ifndef LEVEL_DRAFT_FOREIGN_H
#define LEVEL_DRAFT_FOREIGN_H

#include "level/formats/source.h"

/* False unless every error is one that the draft can hold and show. Otherwise free the draft. */
bool foreign_draft(const Source *source, Level *draft);

#endif
