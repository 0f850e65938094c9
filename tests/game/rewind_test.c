#include "game/rewind.h"
#include "support/test.h"

TEST(it_holds_the_latest_moments_in_order_however_often_the_ring_goes_round)
{
    static Rewind rewind;
    Ghost ghosts[2] = {0};
    rewind_init(&rewind, COUNT_OF(ghosts));
    for (int tick = 1; tick <= 3 * REWIND_MOMENTS; tick++) {
        ghosts[1].actor.at = (NodeId)tick;
        rewind_record(&rewind,
                      &(Moment){.tick = tick, .ghost_count = COUNT_OF(ghosts), .ghosts = ghosts});
        assert_int_equal(rewind.count, min_int(tick, REWIND_MOMENTS));
        for (int index = 0; index < rewind.count; index++) {
            const Moment *moment = rewind_at(&rewind, index);
            assert_int_equal(moment->tick, tick - rewind.count + 1 + index);
            assert_int_equal(moment->ghosts[1].actor.at, moment->tick);
        }
    }
    rewind_free(&rewind);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        CASE(it_holds_the_latest_moments_in_order_however_often_the_ring_goes_round),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
