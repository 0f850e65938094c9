#include "level/draft/intake.h"

#include "level/draft/draft.h"
#include "level/draft/foreign.h"
#include "level/formats/native.h"

#include <stdlib.h>
#include <string.h>

enum { TILES_FOR_A_MISTAKE = 4 };

bool intake_has_our_suffix(const char *path)
{
    char *target = realpath(path, NULL);
    const bool is_ours = native_has_our_suffix(target != NULL ? target : path);
    free(target);
    return is_ours;
}

static bool has_our_header(const Text *text)
{
    Span value;
    Span label;
    for (Line line = {0};
         text_next_content(text, &line) && span_split(line.span, ':', &label, &value);) {
        if (header_knows_line(line.span) || span_is(label, "lesson")) {
            return true;
        }
    }
    return false;
}

static bool is_only_a_header(const Text *text)
{
    for (Line line = {0}; text_next_content(text, &line);) {
        if (!header_knows_line(line.span)) {
            return false;
        }
    }
    return true;
}

/* What could not be decoded has no lines at all, not even a blank one. */
static bool is_text(const Source *source)
{
    return source->text.lines.length > 0;
}

bool intake_is_ours(const Source *source)
{
    const bool is_empty = !text_next_line(&source->text, &(Line){0});
    return source->format == &format_native && is_text(source) &&
           (is_empty || has_our_header(&source->text) || intake_has_our_suffix(source->name));
}

static bool is_mostly_a_maze(const Level *draft, size_t errors)
{
    size_t known = 0;
    size_t unknown = 0;
    for (NodeId node = 0; node < level_size(draft); node++) {
        const Symbol *symbol = level_symbol(draft, node);
        known += symbol->kind != TILE_UNKNOWN && symbol->canonical != ' ';
        unknown += symbol->kind == TILE_UNKNOWN;
    }
    return draft->height > 1 && level_find(draft, TILE_WALL, 0) != NO_NODE &&
           known >= TILES_FOR_A_MISTAKE * (unknown > errors ? unknown : errors);
}

static bool take_in(const Source *source, bool is_ours, Level *draft, Error *error)
{
    const size_t errors = source->report.errors;
    if (errors == 0 && source->level.width == 0) {
        return error_set(error, "it has no grid; change its towns and roads in a text editor");
    }
    if (errors == 0 && source->format != &format_native) {
        *draft = level_copy(&source->level);
        return true;
    }
    if (source->format != &format_native && foreign_draft(source, draft)) {
        return true;
    }
    if (!is_text(source) || !draft_read(&source->text, draft, error)) {
        return errors > 0 && source_explain(source, error);
    }
    const bool may_be_graph = draft->height == 0 && !is_only_a_header(&source->text);
    if (errors == 0 || (is_ours && !may_be_graph) || is_mostly_a_maze(draft, errors)) {
        return true;
    }
    level_free(draft);
    return source_explain(source, error);
}

bool intake_file(const Source *source, Level *draft, Error *error)
{
    return take_in(source, intake_is_ours(source), draft, error);
}

/* The advice that follows a semicolon is for someone who has a file to change. */
static bool explain_briefly(const Source *source, Error *error)
{
    if (source->report.errors == 0) {
        return error_set(error, "it has no grid");
    }
    const Problem *worst = report_worst(&source->report);
    const char *cause = worst->cause.message;
    const char *advice = strstr(cause, "; ");
    const size_t length = advice != NULL ? (size_t)(advice - cause) : strlen(cause);
    return error_set(error, "line %d: %.*s", worst->line, (int)length, cause);
}

bool intake_paste(const Source *source, Level *draft, Error *error)
{
    if (!text_next_line(&source->text, &(Line){0})) {
        return error_set(error, "it has no text");
    }
    if (!take_in(source, false, draft, error)) {
        return explain_briefly(source, error);
    }
    /* A number, or a word such as "go", is made of tiles. */
    if (draft->height == 1 && level_find(draft, TILE_WALL, 0) == NO_NODE) {
        level_free(draft);
        return error_set(error, "it is one line, with no wall");
    }
    return true;
}

bool intake_doubts_wall(const Source *source)
{
    return source->report.errors > 0 && source->format != &format_native &&
           strstr(report_worst(&source->report)->cause.message, "--wall") != NULL;
}

void intake_name_wall(Source *source, const char *wall)
{
    Hints hints = no_hints;
    hints.wall = wall;
    report_free(&source->report);
    level_free(&source->level);
    buffer_free(&source->account);
    const Reading reading = {
        .text = &source->text, .path = source->name, .hints = &hints, .account = &source->account};
    source->format->read(&reading, &source->level, &source->report);
}

/* A review finds our own format's warnings again, but for one about the file's bytes. */
static const Problem *warning_to_pass_on(const Source *source)
{
    const Report *report = &source->report;
    for (size_t i = 0; i < report->count; i++) {
        const Problem *problem = &report->problems[i];
        if (problem->severity == SEVERITY_WARNING &&
            (source->format != &format_native || problem->line == source->text.garbled_line)) {
            return problem;
        }
    }
    return NULL;
}

void intake_account(const Source *source, Buffer *out)
{
    /* With errors, it may have been read in our own format after all. */
    const bool is_foreign = source->report.errors == 0 && source->format != &format_native;
    if (source->report.errors == 0 && source->account.length > 0) {
        buffer_add(out, buffer_string(&source->account));
    } else if (is_foreign && source->format->name != NULL) {
        buffer_printf(out, "read as a %s maze", source->format->name);
    }
    const Problem *warning = warning_to_pass_on(source);
    if (warning != NULL) {
        buffer_printf(out, "%sline %d: %s", out->length > 0 ? "; " : "", warning->line,
                      warning->cause.message);
    }
}
