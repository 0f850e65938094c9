#include "ui/own/pack_screen.h"

#include "base/memory.h"
#include "ui/own/offer.h"
#include "ui/widgets/dialog.h"
#include "ui/widgets/list.h"

/* The list's context. The selected row is the level in hand. */
typedef struct {
    Pack pack;
    PlayOptions options;
    List *list;
    Buffer title;
    bool is_replay; /* it began at a level that was won already, so it passes over none */
} Tour;

static Medal medal_of(const Tour *tour, const App *app, int index)
{
    const PackLevel *level = &tour->pack.levels[index];
    return level->fitness == FITNESS_NONE
               ? MEDAL_NONE
               : profile_best_medal(&app->profile, level->record_name, tour->options.difficulty);
}

static int count_won(const Tour *tour, const App *app)
{
    int won = 0;
    for (int i = 0; i < tour->pack.count; i++) {
        won += medal_of(tour, app, i) != MEDAL_NONE;
    }
    return won;
}

/* The level to play next, from that one on; or the count of levels if there is none. */
static int next_from(const Tour *tour, const App *app, int index)
{
    while (index < tour->pack.count && !tour->is_replay &&
           medal_of(tour, app, index) != MEDAL_NONE) {
        index++;
    }
    return index;
}

static void tell_the_end(const Tour *tour, App *app)
{
    const int count = tour->pack.count;
    const int broken = pack_count_broken(&tour->pack);
    Buffer text = {0};
    buffer_printf(&text, "You have won %d of its %d level%s.", count_won(tour, app), count,
                  plural(count));
    if (broken > 0) {
        buffer_printf(&text, " %d cannot be played.", broken);
    }
    buffer_add(&text, " Choose any level to play on from there.");
    dialog_tell(app, "The end of the pack", buffer_string(&text));
    buffer_free(&text);
}

static void start(Tour *tour, App *app, int index);

static void go_on(void *self, App *app)
{
    Tour *tour = self;
    const int next = next_from(tour, app, tour->list->selected + 1);
    list_refill(tour->list, app);
    if (next < tour->pack.count) {
        start(tour, app, next);
    } else {
        tour->list->selected = 0;
        tell_the_end(tour, app);
    }
}

static void skip(Press press)
{
    go_on(press.self, press.app);
}

static void tell_what_is_broken(Tour *tour, App *app, int index)
{
    static const Binding choices[] = {
        {skip, ALWAYS, {PRESS_ENTER, ' '}, "Enter", "skip it", "Go on to the next level"}, {0}};
    Buffer title = {0};
    buffer_printf(&title, "Level %d cannot be played", index + 1);
    dialog_ask(app, buffer_string(&title), buffer_string(&tour->pack.levels[index].note), choices,
               tour);
    buffer_free(&title);
}

static void start(Tour *tour, App *app, int index)
{
    Source source;
    pack_read_level(&tour->pack, index, &source);
    tour->list->selected = index;
    const Fitness fitness = tour->pack.levels[index].fitness;
    if (fitness == FITNESS_NONE) {
        tell_what_is_broken(tour, app, index);
    } else {
        const bool has_more = next_from(tour, app, index + 1) < tour->pack.count;
        const PackPlace place = {index + 1, tour->pack.count, has_more, go_on, tour};
        offer_or_play(app, &source, fitness, tour->options, place);
        tour->options.seed++;
    }
    source_free(&source);
}

static void choose_level(List *list, App *app, int id)
{
    Tour *tour = list->context;
    tour->is_replay = medal_of(tour, app, id) != MEDAL_NONE;
    start(tour, app, id);
}

static void choose_others(List *list, App *app, int id)
{
    (void)id;
    const Tour *tour = list->context;
    dialog_tell(app, "Not levels", buffer_string(&tour->pack.others));
}

static void fill(List *list, App *app)
{
    Tour *tour = list->context;
    const Pack *pack = &tour->pack;
    for (int i = 0; i < pack->count; i++) {
        const PackLevel *level = &pack->levels[i];
        const bool is_broken = level->fitness == FITNESS_NONE;
        ListRow *row = list_add(list, choose_level, i, "",
                                is_broken ? "Choose it to see why." : buffer_string(&level->note));
        buffer_printf(&row->label, "%2d  %s", i + 1, buffer_string(&level->title));
        buffer_add(&row->detail,
                   is_broken ? "cannot be played" : medal_stars[medal_of(tour, app, i)]);
    }
    if (pack->other_count > 0) {
        ListRow *row =
            list_add(list, choose_others, 0, "", "Choose this to see what was passed over.");
        buffer_printf(&row->detail, "and %d other file%s", pack->other_count,
                      plural(pack->other_count));
    }
    buffer_truncate(&tour->title, 0);
    buffer_printf(&tour->title, "%s: %d of %d won", pack->name, count_won(tour, app), pack->count);
    list->title = buffer_string(&tour->title);
}

static void release(void *self)
{
    Tour *tour = self;
    pack_free(&tour->pack);
    buffer_free(&tour->title);
    free(tour);
}

void pack_screen_open(App *app, Pack pack, PlayOptions options)
{
    static const ListKind kind = {"", fill, NULL};
    Tour *tour = memory_copy(&(Tour){.pack = pack, .options = options}, 1, sizeof *tour);
    tour->list = list_open(app, &kind, tour);
    tour->list->release = release;
    if (count_won(tour, app) + pack_count_broken(&pack) < pack.count) {
        start(tour, app, next_from(tour, app, 0));
    }
}
