/* The processes that descend from this one, even those that have left their group. POSIX has no
 * way to find them, so this reads Linux's /proc. On other systems the family seems empty. */
#ifndef BASE_PROCESS_FAMILY_H
#define BASE_PROCESS_FAMILY_H

#include "base/common.h"

/* From now on, a descendant whose parent ends becomes our child. */
void family_adopt_orphans(void);

bool family_is_alive(void);

/* Kills and reaps them all. */
void family_end(void);

/* Bytes really in use. A limit on addresses would not do: Java, Go and the sanitizers reserve far
 * more than they touch. */
int64_t family_memory(void);
int64_t memory_to_spare(void);

#endif
