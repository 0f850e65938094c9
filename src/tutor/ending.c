#include "tutor/ending.h"

#include "base/memory.h"

void ending_run(Ending *ending, Scene scene, const SearchRules *rules)
{
    scene_free(&ending->scene);
    free(ending->is_on_path);
    ending->scene = scene;
    ending->is_on_path = memory_alloc(scene_size(&scene), sizeof(bool));
    ending->path.length = 0;
    const Query query = scene_query(&ending->scene, rules, &ending->world);
    search_start(&ending->search, &query);
    if (search_run(&ending->search) == SEARCH_FOUND) {
        search_path(&ending->search, scene.goal, &ending->path);
    }
    for (size_t i = 0; i < ending->path.length; i++) {
        ending->is_on_path[ending->path.nodes[i]] = true;
    }
}

void ending_free(Ending *ending)
{
    scene_free(&ending->scene);
    search_free(&ending->search);
    path_free(&ending->path);
    free(ending->is_on_path);
    *ending = (Ending){0};
}
