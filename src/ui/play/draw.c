#include "ui/play/draw.h"

#include "ui/play/ghost_words.h"
#include "ui/play/outcome.h"
#include "ui/widgets/chrome.h"
#include "ui/widgets/key_names.h"

enum { BAR_WIDTH = 12, ROOM_FOR_ALL = 70, ROOM_FOR_NAMES = 44 };

static void write_mud(const Game *game, Pen *pen)
{
    if (game->mud_a_life > 0) {
        pen_write_right(pen, INK_BAR, "  Mud %d", game->now.mud_left);
    }
}

static void write_puzzle_status(const Play *play, Pen *pen)
{
    if (play->best.verdict == VERDICT_SOLVED) {
        pen_write_right(pen, INK_BAR, "  Par %zu", play->best.moves.length);
    }
    pen_write_right(pen, INK_BAR, "  Moves %-2zu", play->moves.length);
    write_mud(&play->game, pen);
}

static void write_arcade_status(const Play *play, Pen *pen)
{
    const Moment *now = &play->game.now;
    if (pen->end - pen->x > ROOM_FOR_ALL) {
        const int par = play->level.header.par_seconds;
        pen_write_right(pen, INK_BAR, " s");
        if (par != UNSET) {
            pen_write_right(pen, INK_BAR, "/%d", par);
        }
        pen_write_right(pen, INK_BAR, " %3" PRId64, now->tick / TICKS_PER_SECOND);
        pen_write_right(pen, INK_BAR, "  Pellets %-3d", now->pellets_left);
    }
    write_mud(&play->game, pen);
    pen_write_right(pen, INK_BAR, "  Lives %d", now->lives);
    if (play->is_unscored) {
        pen_write_right(pen, INK_BAR, "  Unscored");
    } else {
        pen_write_right(pen, INK_BAR, "  Score %-5" PRId64, now->score);
    }
}

static void draw_status(const Play *play, Pen pen)
{
    (play->game.is_puzzle ? write_puzzle_status : write_arcade_status)(play, &pen);
    view_write_more(&play->view.map, &pen, INK_BAR);
    pen_write(&pen, INK_BAR, "%s", buffer_string(&play->title));
}

static bool any_ghost_is(const Moment *now, GhostMode mode)
{
    for (int i = 0; i < now->ghost_count; i++) {
        if (now->ghosts[i].mode == mode) {
            return true;
        }
    }
    return false;
}

static void write_bar(Pen *pen, const char *name, Tick left, int seconds)
{
    const Tick all = seconds * TICKS_PER_SECOND;
    pen_write(pen, INK_KEY, "%s ", name);
    for (int i = 0; i < BAR_WIDTH; i++) {
        pen_write(pen, INK_KEY, i * all < left * BAR_WIDTH ? "█" : "·");
    }
    pen->x += 2;
}

/* How long the ghosts will go on fleeing, or retreating. */
static void write_respite(const Game *game, Pen *pen)
{
    const Moment *now = &game->now;
    if (any_ghost_is(now, MODE_FRIGHTENED)) {
        write_bar(pen, "Fright", now->fright_ends_at - now->tick, game->pacing->fright_seconds);
    } else if (any_ghost_is(now, MODE_RETREAT)) {
        write_bar(pen, "Retreat", game_retreat_left(game, now), game->pacing->retreat_seconds);
    }
}

static void list_effects(const Play *play, bool has_names, Buffer *out)
{
    const Moment *now = &play->game.now;
    buffer_truncate(out, 0);
    for (int i = 0; i < now->ghost_count; i++) {
        const GhostKind kind = now->ghosts[i].spec.kind;
        if (play->forecast.ghosts[i].effect == MUD_IGNORED) {
            continue;
        }
        buffer_add(out, out->length > 0 ? "; " : "");
        if (has_names) {
            buffer_printf(out, "the %s ", ghost_kind_names[kind]);
        } else {
            buffer_printf(out, "%c ", personality_of(kind)->glyph);
        }
        ghost_words_mud(&play->forecast.ghosts[i], out);
    }
}

/* Adds nothing outside a puzzle unless the mud would do something. */
static void describe_forecast(const Play *play, Buffer *out)
{
    const Forecast *forecast = &play->forecast;
    Buffer effects = {0};
    list_effects(play, true, &effects);
    if (effects.length > ROOM_FOR_NAMES) {
        list_effects(play, false, &effects);
    }
    if (forecast->is_fatal) {
        buffer_add(out, play->game.is_puzzle ? "Mud here is too late: you would be caught." : "");
    } else if (effects.length > 0 || play->game.is_puzzle) {
        buffer_printf(out, "Mud here, then %s: %s", move_names[forecast->step],
                      effects.length > 0 ? buffer_string(&effects) : "no route changes");
    }
    buffer_free(&effects);
}

static void write_outlook(const Play *play, Pen pen)
{
    Buffer text = {0};
    write_respite(&play->game, &pen);
    if (play->forecast.is_made) {
        describe_forecast(play, &text);
    }
    pen_write_centred(&pen, INK_WARNING, "%s", buffer_string(&text));
    buffer_free(&text);
}

static const char *overlay_legend(const GameView *view)
{
    if (view->detail == OVERLAY_MARKS) {
        return "o open    : closed    {o} shows the numbers";
    }
    return view->map.pitch.x > 3 ? "(F) open    [F] closed    *F* on a route    G+H below"
                                 : "A number is a tile's F    {t} shows G and H too";
}

static const char *after_a_catch(const Play *play)
{
    if (play->game.is_puzzle) {
        return "Press {u} to undo, or {y} to see why.";
    }
    return play->game.now.state == STATE_LOST ? "That was your last life."
                                              : "Press {y} to see why, or Enter to go on.";
}

static void write_headline(const Play *play, const App *app, Pen pen)
{
    const Moment *now = &play->game.now;
    if (moment_is_a_catch(now)) {
        pen_write_centred(&pen, INK_BAD, "Caught by the %s! %s",
                          ghost_kind_names[now->ghosts[now->catcher].spec.kind],
                          key_phrase(app, KEYS_GAME, after_a_catch(play)).text);
    } else if (play->phase == PHASE_PAUSED) {
        pen_write_centred(
            &pen, INK_KEY, "%s",
            key_phrase(app, KEYS_GAME, "Paused. Press {p} or an arrow key to go on.").text);
    } else if (now->tick < play->feedback_ends_at) {
        pen_write_centred(&pen, INK_GOOD, "%s", buffer_string(&play->feedback));
    } else if (play->view.detail != OVERLAY_OFF) {
        pen_write_centred(&pen, INK_FAINT, "%s",
                          key_phrase(app, KEYS_GAME, overlay_legend(&play->view)).text);
    } else if (play->phase == PHASE_READY && !play->game.is_puzzle) {
        pen_write_centred(&pen, INK_KEY, "Ready? You are the @. Press an arrow key to start.");
    } else if (play->phase == PHASE_READY && play->best.verdict == VERDICT_IMPOSSIBLE) {
        pen_write_centred(&pen, INK_WARNING, "The solver says that this puzzle cannot be won.");
    } else if (play->phase == PHASE_READY && (play->index == 0 || now->pellets_left > 0)) {
        pen_write_centred(&pen, INK_KEY, "%s%s The ghosts move only when you do.",
                          now->pellets_left > 0 ? "Eat every pellet." : "",
                          play->game.has_exit ? " Get the @ to the X." : "");
    }
}

/* The overlay's caption and the intro take a row, and only a puzzle has one to spare. */
static bool has_caption(const Play *play)
{
    return play->view.detail != OVERLAY_OFF || play->game.now.tick == 0;
}

static bool has_outlook(const Play *play)
{
    return play->game.now.state == STATE_PLAYING && (play->game.is_puzzle || !has_caption(play));
}

static void draw_words(const Play *play, const App *app, Canvas *canvas)
{
    const Rect words = play->view.words;
    if (app->notice.length > 0) {
        canvas_paragraph_centred(canvas, words, INK_WARNING, buffer_string(&app->notice));
        return;
    }
    if (play->account.length > 0 && play->game.now.tick == 0 && play->view.detail == OVERLAY_OFF) {
        if (canvas_paragraph_centred(canvas, words, INK_PLAIN, buffer_string(&play->account)) <
            words.height) {
            write_headline(play, app, pen_on_row(canvas, words, words.height - 1));
        }
        return;
    }
    Pen caption = pen_on_row(canvas, words, words.height - 2);
    if (play->view.detail != OVERLAY_OFF) {
        game_view_write_caption(&play->view, &play->game.now, caption);
    } else if (has_caption(play)) {
        pen_write_centred(&caption, INK_PLAIN, "%s", play->level.header.intro);
    }
    if (has_outlook(play)) {
        write_outlook(play, pen_on_row(canvas, words, 0));
    }
    write_headline(play, app, pen_on_row(canvas, words, words.height - 1));
}

void play_draw(const void *self, const App *app, Canvas *canvas)
{
    const Play *play = self;
    const GameView *view = &play->view;
    Picture picture = game_view_picture(view, &play->game, &play->game.now);
    picture.forecast = play->forecast.is_made && has_outlook(play) ? &play->forecast : NULL;
    picture.is_flashing = effects_are_flashing(&play->effects);
    game_view_draw(view, canvas, &picture);
    effects_draw(&play->effects, canvas, &view->map, &play->game);
    draw_status(play, chrome_title_bar(canvas, view->title));
    chrome_footer(canvas, view->footer, app, play);
    if (play->game.now.state != STATE_WON) {
        draw_words(play, app, canvas);
    }
    if (play->phase == PHASE_OVER) {
        outcome_draw(play, app, canvas);
    }
}
