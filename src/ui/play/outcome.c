#include "ui/play/outcome.h"

#include "ui/play/series.h"
#include "ui/widgets/key_names.h"

enum { BOX_WIDTH = 56, MOST_IDEA_ROWS = 4 };

static const char *what_comes_next(const Play *play)
{
    if (play->game.now.state == STATE_LOST) {
        return "Enter tries again; {y} shows why";
    }
    return series_has_more(play) ? "Enter for the next level" : "Enter to finish; {r} plays again";
}

static void write_medal(const Play *play, Pen pen)
{
    const Feat feat = play->feat;
    Buffer more = {0};
    if (feat.medal == MEDAL_BRONZE) {
        buffer_add(&more, "; lose no life for silver");
    } else if (feat.medal == MEDAL_SILVER) {
        buffer_printf(&more, "; %d s for gold", play->level.header.par_seconds);
    }
    pen_write_centred(
        &pen, INK_STRONG, "%s %s, in %s s%s%s", medal_stars[feat.medal], medal_names[feat.medal],
        decimal_from_milli((int)(feat.length < INT32_MAX ? feat.length : INT32_MAX)).text,
        play->is_best_length ? " (best)" : "", buffer_string(&more));
    buffer_free(&more);
}

/* The box keeps to the half of the board that the player is not in. */
static void draw_box(const Play *play, const App *app, Canvas *canvas)
{
    const Moment *now = &play->game.now;
    const bool has_won = now->state == STATE_WON;
    const char *idea = has_won ? play->level.header.idea : "";
    const int idea_rows = min_int(paragraph_rows(BOX_WIDTH, idea), MOST_IDEA_ROWS);
    const int player_row = view_rect(&play->view.map, level_point(&play->level, now->player.at)).y;
    Rect area = play->view.board;
    const Rect top = rect_take_top(&area, area.height / 2);
    Rect inside = canvas_dialog(canvas, player_row >= area.y ? top : area,
                                (Point){BOX_WIDTH, 3 + idea_rows + (idea_rows > 0)},
                                has_won ? "You win!" : "Game over");
    Pen pen = pen_on_row(canvas, rect_take_top(&inside, 1), 0);
    pen_write_centred(&pen, has_won ? INK_GOOD : INK_STRONG, "Score %" PRId64 "%s%s", now->score,
                      play->is_best_score ? ", your best yet" : "",
                      play->is_unscored ? ", not kept" : "");
    pen = pen_on_row(canvas, rect_take_top(&inside, 1), 0);
    if (play->feat.medal != MEDAL_NONE) {
        write_medal(play, pen);
    } else if (play->is_unscored) {
        pen_write_centred(&pen, INK_PLAIN, "You went back to before a catch.");
    }
    pen = pen_on_row(canvas, rect_take_bottom(&inside, 1), 0);
    pen_write_centred(&pen, INK_FAINT, "%s",
                      key_phrase(app, KEYS_GAME, what_comes_next(play)).text);
    canvas_paragraph_centred(canvas, rect_take_bottom(&inside, idea_rows), INK_PLAIN, idea);
}

/* A puzzle's board stays in sight, so that the idea can be read off it. */
static void draw_solved(const Play *play, const App *app, Canvas *canvas)
{
    const size_t par = play->best.moves.length;
    const Rect roster = play->view.roster;
    Rect words = play->view.words;
    words.y -= roster.height;
    words.height += roster.height;
    Buffer text = {0};
    buffer_printf(&text, "%s Solved in %zu move%s", medal_stars[play->feat.medal],
                  play->moves.length, plural((int64_t)play->moves.length));
    if (par > 0) {
        buffer_printf(&text, play->moves.length == par ? ": par!" : "; par is %zu.", par);
    }
    buffer_add(&text, play->was_shown_a_move ? " A shown move cost a star." : "");
    Pen pen = pen_on_row(canvas, rect_take_top(&words, 1), 0);
    pen_write_centred(&pen, INK_GOOD, "%s", buffer_string(&text));
    const int rows = canvas_paragraph_centred(canvas, words, INK_PLAIN, play->level.header.idea);
    pen = pen_on_row(canvas, words, rows);
    if (play_lesson(play) != NULL) {
        pen_write_centred(&pen, INK_FAINT, "%s",
                          key_phrase(app, KEYS_GAME, "Press {e} for the lesson on this.").text);
    }
    buffer_free(&text);
}

void outcome_draw(const Play *play, const App *app, Canvas *canvas)
{
    if (!play->game.is_puzzle) {
        draw_box(play, app, canvas);
    } else if (play->game.now.state == STATE_WON) {
        draw_solved(play, app, canvas);
    }
}
