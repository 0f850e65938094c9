/* Any text, as the editor takes it in: nothing may be lost, however it is then changed. */
#include "fuzz/exercise.h"

#include "game/survey.h"
#include "level/draft/draft.h"
#include "level/draft/intake.h"
#include "level/draft/mend.h"
#include "level/edit/border.h"
#include "level/edit/document.h"
#include "level/edit/piece.h"
#include "level/formats/scenario.h"
#include "level/formats/table.h"

#include <string.h>

enum { MOST_TILES = 4096, MOST_MENDED = 4 };

static void require_same_lines(const Text *text, const Level *draft)
{
    Buffer saved = {0};
    draft_write(draft, &saved);
    const char *at = buffer_string(&saved);
    int number = 1;
    for (Line line = {0}; text_next_line(text, &line);) {
        for (; number < line.number && strchr(at, '\n') != NULL; number++) {
            at = strchr(at, '\n') + 1;
        }
        require(strncmp(at, line.span.start, line.span.length + 1) == 0,
                "every line is written back as it was, and where it was");
    }
    buffer_free(&saved);
}

static void mend(const Review *review, const Mistake *mistake)
{
    Level mended;
    Error error;
    if (mend_comment_out(review, mistake, &mended, &error)) {
        level_free(&mended);
    }
    if (mend_retype(review, mistake, "wrap: yes", &mended, &error)) {
        level_free(&mended);
    }
}

static void review_and_mend(const Level *draft)
{
    Review review = {0};
    Survey survey = {0};
    review_take(&review, draft);
    survey_take(&survey, &review.level);
    review_add_lint(&review, &survey.report);
    for (size_t i = 0; i < review.count; i++) {
        const Mistake *mistake = &review.mistakes[i];
        require(point_within(mistake->tile, draft->width, draft->height), "a mark is on the map");
        if (i < MOST_MENDED) {
            mend(&review, mistake);
        }
    }
    survey_free(&survey);
    review_free(&review);
}

static void rearrange(const Level *draft, size_t choice)
{
    const Point shift = {draft->width > 2 ? (int)(choice % 3) - 1 : 1,
                         draft->height > 2 ? (int)(choice / 3 % 3) - 1 : 1};
    Level resized = border_resize(draft, (Margins){shift, {0, 0}});
    region_flip_left_right(&resized, (Region){{0, 0}, {resized.width, resized.height}});
    review_and_mend(&resized);
    level_free(&resized);

    Level room = document_blank_level();
    Error error;
    if (draft->width <= room.width && draft->height <= room.height &&
        piece_put(&room, draft, (Point){0, 0}, &error)) {
        review_and_mend(&room);
    }
    level_free(&room);
}

static void take_in(const char *bytes, size_t length)
{
    Source source;
    Level draft;
    Error error;
    source_open_bytes(&source, "fuzz", bytes, length);
    if (intake_paste(&source, &draft, &error)) {
        require(level_size(&draft) > 0, "a paste has tiles");
        level_free(&draft);
    }
    source_free(&source);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length)
{
    Text text;
    Level draft;
    Error error;
    const bool is_text = text_decode(&text, (const char *)bytes, length, &error);
    /* A scenario would open the map that it names. */
    Buffer account = {0};
    const Reading reading = {
        .text = &text, .path = "fuzz", .hints = &no_hints, .account = &account};
    if (formats_detect(&reading) != &format_scenario) {
        take_in((const char *)bytes, length);
    }
    if (is_text && draft_read(&text, &draft, &error)) {
        require_same_lines(&text, &draft);
        if (draft.height > 0 && level_size(&draft) <= MOST_TILES && draft.width < GRID_MAX_SIDE &&
            draft.height < GRID_MAX_SIDE) {
            review_and_mend(&draft);
            rearrange(&draft, length);
        }
        level_free(&draft);
    }
    buffer_free(&account);
    text_free(&text);
    return 0;
}
