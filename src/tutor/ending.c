#include "tutor/ending.h"

void ending_run(Ending *ending, Scene scene, const SearchRules *rules)
{
    scene_free(&ending->scene);
    ending->scene = scene;
    const Query query = scene_query(&ending->scene, rules, &ending->world);
    search_start(&ending->search, &query);
    Search *search = &ending->search;
    while (search->status == SEARCH_RUNNING && !scene_stops_at(&scene, search->expanded)) {
        search_step(search);
    }
}

void ending_free(Ending *ending)
{
    scene_free(&ending->scene);
    search_free(&ending->search);
    *ending = (Ending){0};
}
