#include "tutor/lessons/lesson.h"

#include "base/keyword.h"
#include "base/memory.h"
#include "level/graph_lines/walk.h"
#include "tutor/lessons/gauge.h"

#include <string.h>

static bool read_version(Lesson *lesson, Span value, Error *error)
{
    uint64_t format = 0;
    if (!span_to_u64(value, &format) || format == 0) {
        return error_set(error, "write the lesson format's number here: lesson: %d", LESSON_FORMAT);
    }
    lesson->format = format <= LESSON_FORMAT ? (int)format : LESSON_FORMAT;
    return format <= LESSON_FORMAT ||
           error_set(error,
                     "lesson format %" PRIu64 " is newer than this hauntpath, which reads "
                     "format %d; upgrade hauntpath to open it",
                     format, LESSON_FORMAT);
}

/* Where a key may stand. A page is a question, a card or a study, by the keys that it has. */
enum { ABOVE_PAGES = 1, ON_A_STUDY = 2, ON_A_CARD = 4, IN_A_QUESTION = 8 };
enum { ON_ANY_PAGE = ON_A_STUDY | ON_A_CARD | IN_A_QUESTION, ANYWHERE = ABOVE_PAGES | ON_ANY_PAGE };

static const struct {
    const char *name;
    int format; /* that brought it */
    unsigned places;
} keys[PART_KIND_COUNT] = {
    [PART_LESSON] = {"lesson", 1, ABOVE_PAGES},
    [PART_TOWN] = {"town", 1, ABOVE_PAGES},
    [PART_ROAD] = {"road", 1, ABOVE_PAGES},
    [PART_PAGE] = {"page", 1, ANYWHERE},
    [PART_SET] = {"set", 1, ANYWHERE},
    [PART_SAY] = {"say", 1, ON_ANY_PAGE},
    [PART_CLAIM] = {"claim", 1, ON_A_STUDY | ON_A_CARD},
    [PART_ALLOW] = {"allow", 1, ON_A_STUDY | IN_A_QUESTION},
    [PART_HINT] = {"hint", 1, ON_A_STUDY},
    [PART_DO] = {"do", 1, ON_A_STUDY},
    [PART_GOAL] = {"goal", 1, ON_A_STUDY},
    [PART_SOLUTION] = {"solution", 1, ON_A_STUDY | IN_A_QUESTION},
    [PART_THEN] = {"then", 1, ON_A_STUDY},
    [PART_CARD] = {"card", 2, ON_A_CARD | IN_A_QUESTION},
    [PART_CHECK] = {"check", 2, ON_ANY_PAGE},
    [PART_DRAW] = {"draw", 2, IN_A_QUESTION},
    [PART_PICK] = {"pick", 2, IN_A_QUESTION},
    [PART_NEED] = {"need", 2, IN_A_QUESTION},
    [PART_ASK] = {"ask", 2, IN_A_QUESTION},
    [PART_NUMBER] = {"number", 2, IN_A_QUESTION},
    [PART_COUNT] = {"count", 2, IN_A_QUESTION},
    [PART_PLACE] = {"place", 2, IN_A_QUESTION},
    [PART_CHOICE] = {"choice", 2, IN_A_QUESTION},
    [PART_RIGHT] = {"right", 2, IN_A_QUESTION},
    [PART_WHEN] = {"when", 2, IN_A_QUESTION},
    [PART_PREDICT] = {"predict", 2, IN_A_QUESTION},
    [PART_WHY] = {"why", 2, IN_A_QUESTION},
};

const Part *lesson_find(const Lesson *lesson, int page, PartKind kind, const Part *after)
{
    for (size_t i = after != NULL ? (size_t)(after - lesson->parts) + 1 : 0; i < lesson->count;
         i++) {
        if (lesson->parts[i].page == page && lesson->parts[i].kind == kind) {
            return &lesson->parts[i];
        }
    }
    return NULL;
}

const Part *lesson_heading(const Lesson *lesson, int page)
{
    return lesson_find(lesson, page, page < lesson->pages ? PART_PAGE : PART_CHECK, NULL);
}

int part_count(const Part *part)
{
    int count = 1;
    span_to_int(part->value, 1, MOST_REPEATS, &count);
    return count;
}

static bool check_place(const Lesson *lesson, PartKind kind, Error *error)
{
    const char *name = keys[kind].name;
    if (keys[kind].format > max_int(lesson->format, 1)) {
        return error_set(error, "'%s' lines came with lesson format %d; write lesson: %d above",
                         name, keys[kind].format, keys[kind].format);
    }
    if (keys[kind].places == ABOVE_PAGES && lesson->pages > 0) {
        return error_set(error, "'%s' lines go above the first page", name);
    }
    if ((keys[kind].places & ABOVE_PAGES) == 0 && lesson->pages == 0) {
        return error_set(error, "'%s' lines belong to a page; put page: above", name);
    }
    if (kind == PART_PAGE && lesson->questions > 0) {
        return error_set(error, "the check ends a lesson; move this page above the first check:");
    }
    return (kind != PART_PAGE && kind != PART_CHECK) ||
           lesson->pages + lesson->questions < MAX_PAGES ||
           error_set(error, "a lesson has at most %d pages", MAX_PAGES);
}

static bool check_value(PartKind kind, Span value, Error *error)
{
    int count = 0;
    if (value.length == 0) {
        return kind == PART_PAGE || kind == PART_CHECK || kind == PART_CARD ||
               error_set(error, "this '%s' line is empty", keys[kind].name);
    }
    return (kind != PART_CHECK && kind != PART_PREDICT) ||
           span_to_int(value, 1, MOST_REPEATS, &count) ||
           error_set(error, "'%s' takes a number of questions, from 1 to %d", keys[kind].name,
                     MOST_REPEATS);
}

/* A card's row keeps its indentation, past the one blank that follows the colon. */
static Span row_of_card(Line line, Span value)
{
    const char *start = (const char *)memchr(line.span.start, ':', line.span.length) + 2;
    return value.length > 0 && start < value.start
               ? (Span){start, (size_t)(value.start - start) + value.length}
               : value;
}

/* False if the rest of the file is not worth reading. */
static bool read_part(Lesson *lesson, Line line, Report *report)
{
    Span label;
    Span value;
    Span key = span_trim(line.span);
    Error error;
    int kind = 0;
    if (!span_split(line.span, ':', &label, &value) || !span_next_word(&label, &key)) {
        report_error(report, line, key.start,
                     "expected key: value; to go on with a text, begin this line with say: too");
        return true;
    }
    bool is_good = keyword_parse(NAMES_OF(keys).at, key, "lesson key", &kind, &error) &&
                   check_place(lesson, (PartKind)kind, &error) &&
                   check_value((PartKind)kind, value, &error);
    if (is_good && (kind == PART_TOWN || kind == PART_ROAD)) {
        is_good = error_set(&error, "a lesson has either a grid or towns, not both");
    } else if (is_good && label.length > 0) {
        is_good = error_set(&error, "put the colon straight after '%s'", keys[kind].name);
    } else if (is_good && kind == PART_LESSON) {
        is_good = read_version(lesson, value, &error);
    }
    if (!is_good) {
        report_error(report, line, key.start, "%s", error.message);
        /* After a misplaced heading or a key of a later format, the rest would only echo it. */
        return lesson->count > 0 && kind != PART_TOWN && kind != PART_ROAD &&
               keys[kind].format <= lesson->format && (kind != PART_PAGE || lesson->questions == 0);
    }
    if (lesson->count == MAX_LESSON_LINES) {
        report_error(report, line, key.start, "a lesson has at most %d lines", MAX_LESSON_LINES);
        return false;
    }
    lesson->pages += kind == PART_PAGE;
    lesson->questions += kind == PART_CHECK;
    lesson->parts =
        memory_reserve(lesson->parts, &lesson->capacity, lesson->count + 1, sizeof(Part));
    lesson->parts[lesson->count++] =
        (Part){(PartKind)kind, lesson->pages + lesson->questions - 1, line,
               kind == PART_CARD ? row_of_card(line, value) : value};
    return true;
}

static void check_task(const Lesson *lesson, int page, Report *report)
{
    static const PartKind needed[] = {PART_DO, PART_GOAL, PART_SOLUTION, PART_THEN};
    const Line line = lesson_heading(lesson, page)->line;
    bool has_task = false;
    for (size_t i = 0; i < COUNT_OF(needed); i++) {
        has_task |= lesson_has(lesson, page, needed[i]);
    }
    for (size_t i = 0; has_task && i < COUNT_OF(needed); i++) {
        if (!lesson_has(lesson, page, needed[i])) {
            report_error(report, line, line.span.start,
                         "a task needs do, goal, solution and then; this page has no %s: line",
                         keys[needed[i]].name);
        }
    }
}

static int count_parts(const Lesson *lesson, int page, PartKind kind)
{
    int count = 0;
    FOR_EACH_PART (part, lesson, page, kind) {
        count++;
    }
    return count;
}

static bool check_choices(const Lesson *lesson, int page, Error *error)
{
    const int rights = count_parts(lesson, page, PART_RIGHT);
    const int choices = count_parts(lesson, page, PART_CHOICE) + rights;
    const int conditions = count_parts(lesson, page, PART_WHEN);
    FOR_EACH_PART (part, lesson, page, PART_WHEN) {
        if (part[-1].kind != PART_CHOICE) {
            return error_set(error, "the when: on line %d must come straight after its choice:",
                             part->line.number);
        }
    }
    if (choices > 0 && (choices < 2 || choices > MOST_CHOICES)) {
        return error_set(error, "a question has from 2 to %d choices", MOST_CHOICES);
    }
    return choices == 0 || rights + (conditions > 0) == 1 ||
           error_set(error, "give the choices one right: line, or else a when: under each that "
                            "can be right");
}

static bool check_question(const Lesson *lesson, int page, Error *error)
{
    const int predictions = count_parts(lesson, page, PART_PREDICT);
    const int answers =
        count_parts(lesson, page, PART_NUMBER) + count_parts(lesson, page, PART_COUNT) +
        count_parts(lesson, page, PART_PLACE) + predictions +
        (lesson_has(lesson, page, PART_CHOICE) || lesson_has(lesson, page, PART_RIGHT));
    const int texts = lesson_has(lesson, page, PART_ASK) + lesson_has(lesson, page, PART_WHY);
    if (answers != 1) {
        return error_set(error, "a question needs one answer: a number, count, place or predict "
                                "line, or choices");
    }
    if (predictions > 0 && (texts > 0 || lesson_has(lesson, page, PART_SOLUTION) ||
                            lesson_has(lesson, page, PART_ALLOW))) {
        return error_set(error, "predict: asks and explains by itself, so it takes no ask, why, "
                                "solution or allow line");
    }
    if (predictions == 0 && texts < 2) {
        return error_set(error, "a question needs an ask: line, and a why: line with its working");
    }
    if (count_parts(lesson, page, PART_DRAW) > 1 ||
        count_parts(lesson, page, PART_PICK) > MOST_MARKS) {
        return error_set(error, "a question has at most one draw: line, and %d pick: lines",
                         MOST_MARKS);
    }
    if (lesson_has(lesson, page, PART_CARD) &&
        (predictions > 0 || lesson_has(lesson, page, PART_PLACE))) {
        return error_set(error, "a card hides the map, so nothing can be pointed at");
    }
    return check_choices(lesson, page, error);
}

/* False, with an error for the first, if the page has keys that belong to another kind. */
static bool check_keys(const Lesson *lesson, int page, unsigned place, Report *report)
{
    const Part *end = lesson->parts + lesson->count;
    for (const Part *part = lesson_heading(lesson, page); part < end && part->page == page;
         part++) {
        const unsigned places = keys[part->kind].places;
        if ((places & place) == 0) {
            const char *reason = place == IN_A_QUESTION       ? "do not belong in a question"
                                 : (places & ON_A_STUDY) != 0 ? "need the map, which a card hides"
                                                              : "belong to a question; add ask:";
            report_error(report, part->line, part->line.span.start, "'%s' lines %s",
                         keys[part->kind].name, reason);
            return false;
        }
    }
    return true;
}

static void check_page(const Lesson *lesson, int page, Report *report)
{
    const Line line = lesson_heading(lesson, page)->line;
    const unsigned place = lesson_asks(lesson, page)             ? IN_A_QUESTION
                           : lesson_has(lesson, page, PART_CARD) ? ON_A_CARD
                                                                 : ON_A_STUDY;
    Error error;
    if (!check_keys(lesson, page, place, report)) {
        return;
    }
    if (place == IN_A_QUESTION) {
        if (!check_question(lesson, page, &error)) {
            report_error(report, line, line.span.start, "%s", error.message);
        }
        return;
    }
    if (!lesson_has(lesson, page, PART_SAY)) {
        report_error(report, line, line.span.start, "this page has no text; add a say: line");
    }
    check_task(lesson, page, report);
}

static Line find_first_line(const Text *text)
{
    Line line = {0};
    while (text_next_content(text, &line) && !line_has_key(line, "lesson")) {
    }
    return line;
}

void lesson_read(Lesson *lesson, Source *source)
{
    *lesson = (Lesson){0};
    Report *report = &source->report;
    const Line first = find_first_line(&source->text);
    Line line = first;
    do {
        const bool is_of_graph =
            source->level.roads != NULL && lesson->pages == 0 && !walk_leaves_to_lesson(line);
        if (!is_of_graph && !read_part(lesson, line, report)) {
            break;
        }
    } while (text_next_content(&source->text, &line));
    Error error;
    if (report->errors > 0) {
        return;
    }
    if (!scene_open(&lesson->scene, &source->level, &(ChosenEnds){0}, endpoints_suggest, &error)) {
        report_error(report, first, first.span.start, "%s", error.message);
    }
    if (lesson->pages == 0) {
        report_error(report, first, first.span.start,
                     "the lesson has no pages; add page: and say:");
    }
    for (int page = 0; page < lesson->pages + lesson->questions; page++) {
        check_page(lesson, page, report);
    }
}

void lesson_free(Lesson *lesson)
{
    scene_free(&lesson->scene);
    free(lesson->parts);
    *lesson = (Lesson){0};
}
