#include "tutor/lessons/lesson.h"

#include "base/keyword.h"
#include "base/memory.h"
#include "level/graph_lines/walk.h"

static bool read_version(Span value, Error *error)
{
    uint64_t format = 0;
    if (!span_to_u64(value, &format) || format == 0) {
        return error_set(error, "write the lesson format's number here: lesson: %d", LESSON_FORMAT);
    }
    return format <= LESSON_FORMAT ||
           error_set(error,
                     "lesson format %" PRIu64 " is newer than this hauntpath, which reads "
                     "format %d; upgrade hauntpath to open it",
                     format, LESSON_FORMAT);
}

typedef enum { ANYWHERE, ABOVE_PAGES, ON_A_PAGE, IN_A_TASK } Placement;

static const struct {
    const char *name;
    Placement placement;
} keys[PART_KIND_COUNT] = {
    [PART_LESSON] = {"lesson", ABOVE_PAGES}, [PART_TOWN] = {"town", ABOVE_PAGES},
    [PART_ROAD] = {"road", ABOVE_PAGES},     [PART_PAGE] = {"page", ANYWHERE},
    [PART_SET] = {"set", ANYWHERE},          [PART_SAY] = {"say", ON_A_PAGE},
    [PART_CLAIM] = {"claim", ON_A_PAGE},     [PART_ALLOW] = {"allow", ON_A_PAGE},
    [PART_HINT] = {"hint", ON_A_PAGE},       [PART_DO] = {"do", IN_A_TASK},
    [PART_GOAL] = {"goal", IN_A_TASK},       [PART_SOLUTION] = {"solution", IN_A_TASK},
    [PART_THEN] = {"then", IN_A_TASK},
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

static bool check_place(const Lesson *lesson, PartKind kind, Span value, Error *error)
{
    const Placement placement = keys[kind].placement;
    if (placement == ABOVE_PAGES && lesson->pages > 0) {
        return error_set(error, "'%s' lines go above the first page", keys[kind].name);
    }
    if ((placement == ON_A_PAGE || placement == IN_A_TASK) && lesson->pages == 0) {
        return error_set(error, "'%s' lines belong to a page; put page: above", keys[kind].name);
    }
    if (kind == PART_PAGE) {
        return lesson->pages < MAX_PAGES ||
               error_set(error, "a lesson has at most %d pages", MAX_PAGES);
    }
    return value.length > 0 || error_set(error, "this '%s' line is empty", keys[kind].name);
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
                   check_place(lesson, (PartKind)kind, value, &error);
    if (is_good && (kind == PART_TOWN || kind == PART_ROAD)) {
        is_good = error_set(&error, "a lesson has either a grid or towns, not both");
    } else if (is_good && label.length > 0) {
        is_good = error_set(&error, "put the colon straight after '%s'", keys[kind].name);
    } else if (is_good && kind == PART_LESSON) {
        is_good = read_version(value, &error);
    }
    if (!is_good) {
        report_error(report, line, key.start, "%s", error.message);
        return lesson->count > 0 && kind != PART_TOWN && kind != PART_ROAD;
    }
    if (lesson->count == MAX_LESSON_LINES) {
        report_error(report, line, key.start, "a lesson has at most %d lines", MAX_LESSON_LINES);
        return false;
    }
    lesson->pages += kind == PART_PAGE;
    lesson->parts =
        memory_reserve(lesson->parts, &lesson->capacity, lesson->count + 1, sizeof(Part));
    lesson->parts[lesson->count++] = (Part){(PartKind)kind, lesson->pages - 1, line, value};
    return true;
}

static void check_page(const Lesson *lesson, int page, Report *report)
{
    const Line line = lesson_find(lesson, page, PART_PAGE, NULL)->line;
    if (lesson_find(lesson, page, PART_SAY, NULL) == NULL) {
        report_error(report, line, line.span.start, "this page has no text; add a say: line");
    }
    bool has_task = false;
    for (PartKind kind = 0; kind < PART_KIND_COUNT; kind++) {
        has_task |=
            keys[kind].placement == IN_A_TASK && lesson_find(lesson, page, kind, NULL) != NULL;
    }
    for (PartKind kind = 0; has_task && kind < PART_KIND_COUNT; kind++) {
        if (keys[kind].placement == IN_A_TASK && lesson_find(lesson, page, kind, NULL) == NULL) {
            report_error(report, line, line.span.start,
                         "a task needs do, goal, solution and then; this page has no %s: line",
                         keys[kind].name);
        }
    }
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
    for (int page = 0; page < lesson->pages; page++) {
        check_page(lesson, page, report);
    }
}

void lesson_free(Lesson *lesson)
{
    scene_free(&lesson->scene);
    free(lesson->parts);
    *lesson = (Lesson){0};
}
