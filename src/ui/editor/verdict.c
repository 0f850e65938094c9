#include "ui/editor/verdict.h"

#include "game/puzzles/proof.h"
#include "ui/drawing/activities.h"
#include "ui/widgets/key_names.h"

enum { MOVES_SHOWN = 28 };

static Ink describe_par(const Prover *prover, Buffer *out)
{
    static const char *const against_plain[] = {
        [VERDICT_SOLVED] = "Plain hunters can be beaten too.",
        [VERDICT_IMPOSSIBLE] = "Plain hunters cannot be beaten.",
        [VERDICT_TOO_BIG] = "Plain hunters: too many states."};
    const Buffer *moves = &prover->solution.moves;
    const bool is_busy = prover_is_busy(prover);
    buffer_printf(out, "✓ Par %zu: %.*s%s · %s", moves->length, MOVES_SHOWN, buffer_string(moves),
                  moves->length > MOVES_SHOWN ? "…" : "",
                  is_busy ? "Trying plain hunters…" : against_plain[prover->against_plain]);
    return !is_busy && prover->against_plain == VERDICT_IMPOSSIBLE ? INK_GOOD : INK_WARNING;
}

static Ink describe_proof(const Prover *prover, Buffer *out)
{
    if (prover->stage == PROVER_SOLVING) {
        buffer_add(out, "Solving…");
        return INK_WARNING;
    }
    if (prover->solution.verdict == VERDICT_SOLVED) {
        return describe_par(prover, out);
    }
    buffer_add(out, "✗ ");
    proof_describe(&prover->solution, out);
    return INK_BAD;
}

static Ink ink_of(const Mistake *mistake)
{
    return mistake->problem.severity == SEVERITY_ERROR ? INK_BAD : INK_WARNING;
}

static Ink describe_worst(const Review *review, const char *key, Buffer *out)
{
    const Mistake *worst = review_worst(review);
    buffer_printf(out, "%s %s",
                  ink_of(worst) == INK_BAD ? "✗" : "Warning:", worst->problem.cause.message);
    if (review->count > 1) {
        buffer_printf(out, " (and %zu more: press %s)", review->count - 1, key);
    } else if (worst->kind != IN_DESIGN) {
        buffer_printf(out, " (press %s)", key);
    }
    return ink_of(worst);
}

static Ink describe_level(const Editor *editor, const App *app, Buffer *out)
{
    const Review *review = &editor->review;
    const Phrase key = key_phrase(app, KEYS_EDITOR, "{!}");
    if (editor->prover.stage != PROVER_IDLE) {
        const Ink ink = describe_proof(&editor->prover, out);
        if (review->count > 0) {
            buffer_printf(out, " (%zu warning%s: press %s)", review->count,
                          plural((int64_t)review->count), key.text);
        }
        return ink;
    }
    if (review->count > 0) {
        return describe_worst(review, key.text, out);
    }
    const char *words = "✓ No problems. Type a tile's character to paint it; {y} plays the level.";
    if (editor->is_bare_maze) {
        words = "✓ No problems. It is a maze to search, with {t}; {k} makes a game of it.";
    } else if (document_is_blank(&editor->document)) {
        words = "✓ No problems. Type a tile's character to paint it, or paste a maze.";
    }
    buffer_add(out, key_phrase(app, KEYS_EDITOR, words).text);
    return INK_GOOD;
}

Ink verdict_describe(const Editor *editor, const App *app, Buffer *out)
{
    const Mistake *focus = editor_focus(editor);
    if (app->notice.length > 0) {
        buffer_add(out, buffer_string(&app->notice));
    } else if (editor->activity != PAINTING) {
        editor_advise(editor, out);
    } else if (!editor_survey_is_fresh(editor)) {
        buffer_add(out, "Checking…");
    } else if (focus != NULL) {
        buffer_printf(out, "%zu of %zu: %s", editor->next_problem, editor->review.count,
                      focus->problem.cause.message);
        return ink_of(focus);
    } else {
        return describe_level(editor, app, out);
    }
    return INK_WARNING;
}
