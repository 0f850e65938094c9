#include "ui/own/offer.h"

#include "base/files/file.h"
#include "base/memory.h"
#include "level/edit/populate.h"
#include "level/formats/native.h"
#include "ui/map/map.h"
#include "ui/widgets/chrome.h"

enum { PLAYS_AS_IT_IS = 1 << 0 };
enum { QUESTION_ROWS = 2, MOST_NOTE_ROWS = 4, SCROLL_MARGIN = 6 };

typedef struct {
    Level maze;
    bool plays_as_it_is;
    Source proposal; /* the file's name and account, and the level that is on offer */
    Game preview;
    Buffer losses;
    PlayOptions options;
    PackPlace place;
    bool was_played;

    View map;
    Rect words;
} Offer;

static void withdraw(Offer *offer)
{
    game_free(&offer->preview);
    buffer_free(&offer->losses);
}

/* A seed that leaves no room, where another did, leaves the last proposal standing. */
static void propose(Offer *offer, uint64_t seed)
{
    Level *level = &offer->proposal.level;
    Level game = level_copy(&offer->maze);
    Error error;
    if (!populate_level(&game, seed, &error)) {
        level_free(&game);
        return;
    }
    withdraw(offer);
    level_free(level);
    *level = game;
    game_init(&offer->preview, level, offer->options.difficulty, seed);
    populate_describe_losses(&offer->maze, level, &offer->losses);
    offer->was_played = false;
}

/* A pack goes on from the game. Otherwise the offer waits below it, so that it can be saved. */
static void play(Offer *offer, App *app, const Level *level)
{
    const Source borrowed = {.name = offer->proposal.name, .level = *level};
    if (offer->place.go_on != NULL) {
        app_close(app, offer);
    }
    play_open(app, &borrowed, offer->options, offer->place);
}

static void accept(Press press)
{
    Offer *offer = press.self;
    offer->was_played = true;
    play(offer, press.app, &offer->proposal.level);
}

static void play_as_it_is(Press press)
{
    Offer *offer = press.self;
    play(offer, press.app, &offer->maze);
}

static void propose_another(Press press)
{
    Offer *offer = press.self;
    propose(offer, ++offer->options.seed);
}

/* In the current folder, where the menu looks. The caller frees it. */
static char *unused_name(const char *original)
{
    const Span stem = path_stem(original);
    Buffer name = {0};
    buffer_printf(&name, "%.*s.level", (int)stem.length, stem.start);
    for (int number = 2; file_exists(buffer_string(&name)); number++) {
        buffer_truncate(&name, stem.length);
        buffer_printf(&name, "-%d.level", number);
    }
    return buffer_take(&name);
}

static void save(Press press)
{
    const Offer *offer = press.self;
    char *path = unused_name(offer->proposal.name);
    Buffer text = {0};
    format_write(&offer->proposal.level, WRITE_CANONICAL, &text);
    Error error;
    if (file_save(path, &text, &error)) {
        app_notify(press.app, "Saved as %s, in the current folder.", path);
    } else {
        app_notify_error(press.app, &error);
    }
    buffer_free(&text);
    free(path);
}

static const Binding bindings[] = {
    {accept, ALWAYS, {PRESS_ENTER, ' ', 'y'}, "Enter", "play", "Play the game that is shown"},
    {play_as_it_is,
     PLAYS_AS_IT_IS,
     {'b'},
     "b",
     "bare maze",
     "Play the maze as it is, with nothing added"},
    {save, ALWAYS, {'s'}, "s", "save", "Keep this game as a new .level in the current folder"},
    {propose_another, ALWAYS, {'r'}, "r", NULL, "Put the pieces somewhere else"},
    {0},
};

static Situation situation(const void *self)
{
    return bit_if(((const Offer *)self)->plays_as_it_is, PLAYS_AS_IT_IS);
}

static void about(Buffer *out)
{
    buffer_add(out, "A game needs a player, pellets and ghosts. Whichever the maze lacks are added "
                    "to a copy of it, and your file is never changed.\n\n"
                    "'hauntpath convert --populate' does the same without a screen.");
}

static Picture picture_of(const Offer *offer)
{
    Picture picture = map_of_level(&offer->proposal.level);
    picture.game = &offer->preview;
    picture.moment = &offer->preview.now;
    return picture;
}

/* How the file was read, and what populating cost it: a sentence each, if there is one. */
static Buffer notes_of(const Offer *offer)
{
    const Buffer *const clauses[] = {&offer->proposal.account, &offer->losses};
    Buffer notes = {0};
    for (size_t i = 0; i < COUNT_OF(clauses); i++) {
        if (clauses[i]->length > 0) {
            buffer_printf(&notes, "%s%s", notes.length > 0 ? "\n" : "",
                          clause_as_sentence(buffer_string(clauses[i])).message);
        }
    }
    return notes;
}

static void settle(void *self, App *app)
{
    Offer *offer = self;
    Rect board = {0, 1, app->size.x, app->size.y - 2};
    Buffer notes = notes_of(offer);
    const int note_rows =
        notes.length > 0 ? paragraph_rows(rect_padded(board).width, buffer_string(&notes)) : 0;
    buffer_free(&notes);
    offer->words =
        rect_padded(rect_take_bottom(&board, QUESTION_ROWS + min_int(note_rows, MOST_NOTE_ROWS)));
    rect_take_bottom(&board, 1);
    const Picture picture = picture_of(offer);
    map_fit(&offer->map, board, &picture);
    view_follow(&offer->map, level_point(picture.level, offer->preview.player_home), SCROLL_MARGIN);
    /* The words stay with the board, however much room there is round it. */
    const Rect cells = offer->map.cells;
    offer->words.y = min_int(offer->words.y, cells.y + cells.height + 2);
}

static void draw_question(const Offer *offer, const App *app, Canvas *canvas, Rect area)
{
    if (app->notice.length > 0) {
        canvas_paragraph_centred(canvas, area, INK_WARNING, buffer_string(&app->notice));
    } else {
        canvas_paragraph_centred(
            canvas, area, INK_KEY,
            offer->was_played ? "Play it again, or press s to keep it."
                              : "This maze is not a game yet. Play it with pellets and ghosts?");
    }
}

static void draw(const void *self, const App *app, Canvas *canvas)
{
    const Offer *offer = self;
    const Picture picture = picture_of(offer);
    map_draw(canvas, &offer->map, &picture);
    Rect rest = canvas_rect(canvas);
    Pen title = chrome_title_bar(canvas, rect_take_top(&rest, 1));
    view_write_more(&offer->map, &title, INK_BAR);
    if (offer->place.go_on != NULL) {
        pen_write(&title, INK_BAR, "%d/%d. ", offer->place.number, offer->place.count);
    }
    pen_write(&title, INK_BAR, "%s", source_title(&offer->proposal));
    chrome_footer(canvas, rect_padded(rect_take_bottom(&rest, 1)), app, offer);

    Rect words = offer->words;
    draw_question(offer, app, canvas, rect_take_bottom(&words, QUESTION_ROWS));
    Buffer notes = notes_of(offer);
    canvas_paragraph_centred(canvas, words, INK_PLAIN, buffer_string(&notes));
    buffer_free(&notes);
}

static void close_offer(void *self)
{
    Offer *offer = self;
    withdraw(offer);
    source_free(&offer->proposal);
    level_free(&offer->maze);
    free(offer);
}

static void open_offer(App *app, const Source *source, PlayOptions options, PackPlace place)
{
    static const ScreenKind kind = {.name = "making a game of a maze",
                                    .about = about,
                                    .keys = {bindings},
                                    .least_size = {44, 12},
                                    .situation = situation,
                                    .settle = settle,
                                    .draw = draw,
                                    .close = close_offer};
    Offer *offer = memory_alloc(1, sizeof *offer);
    offer->maze = level_copy(&source->level);
    offer->plays_as_it_is = source->report.errors == 0;
    offer->proposal.name = memory_copy_string(source->name);
    offer->proposal.account = buffer_copy(&source->account);
    offer->options = options;
    offer->place = place;
    propose(offer, options.seed);
    if (offer->preview.level == NULL) {
        propose(offer, FITNESS_SEED);
    }
    app_push(app, &kind, offer);
}

void offer_or_play(App *app, const Source *source, Fitness fitness, PlayOptions options,
                   PackPlace place)
{
    if (fitness == FITNESS_MAZE) {
        open_offer(app, source, options, place);
    } else {
        play_open(app, source, options, place);
    }
}
