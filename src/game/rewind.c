#include "game/rewind.h"

#include "base/memory.h"

#include <assert.h>

void rewind_init(Rewind *rewind, int ghost_count)
{
    rewind->ghosts = memory_alloc((size_t)ghost_count * REWIND_MOMENTS, sizeof(Ghost));
    rewind_clear(rewind);
}

void rewind_free(Rewind *rewind)
{
    free(rewind->ghosts);
    rewind->ghosts = NULL;
}

void rewind_clear(Rewind *rewind)
{
    rewind->next = 0;
    rewind->count = 0;
}

void rewind_record(Rewind *rewind, const Moment *moment)
{
    Moment *copy = &rewind->ring[rewind->next];
    copy->ghosts = &rewind->ghosts[rewind->next * moment->ghost_count];
    moment_assign(copy, moment);
    rewind->next = (rewind->next + 1) % REWIND_MOMENTS;
    rewind->count = min_int(rewind->count + 1, REWIND_MOMENTS);
}

void rewind_cut_after(Rewind *rewind, int index)
{
    rewind->next = wrap_int(rewind->next - (rewind->count - 1 - index), REWIND_MOMENTS);
    rewind->count = index + 1;
}

const Moment *rewind_at(const Rewind *rewind, int index)
{
    assert(index >= 0 && index < rewind->count);
    return &rewind->ring[wrap_int(rewind->next - rewind->count + index, REWIND_MOMENTS)];
}

int rewind_next_move(const Rewind *rewind, int index, int direction, int ghost)
{
    const Moment *from = rewind_at(rewind, index);
    while (index + direction >= 0 && index + direction < rewind->count) {
        index += direction;
        const Moment *to = rewind_at(rewind, index);
        if (to->player.at != from->player.at ||
            to->ghosts[ghost].actor.at != from->ghosts[ghost].actor.at) {
            break;
        }
    }
    return index;
}
