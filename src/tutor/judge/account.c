#include "tutor/judge/account.h"

#include "base/ascii.h"
#include "base/process/quote.h"
#include "tutor/judge/exhibit.h"
#include "tutor/judge/wording.h"
#include "tutor/paper/prose.h"
#include "tutor/trial/write.h"

#include <string.h>

enum { LONGEST_TYPED = 200, QUOTED_LINES = 6, QUOTED_WIDTH = 160 };

/* Prints it as a paragraph, if it is not empty, and frees it. */
static void print_paragraph(Buffer *text, FILE *stream)
{
    if (text->length > 0) {
        fputc('\n', stream);
        prose_print("", buffer_string(text), stream);
    }
    buffer_free(text);
}

/* Prints a blank, and then the word as a shell needs it. */
static void print_word(const char *word, FILE *stream)
{
    bool is_plain = word[0] != '\0';
    Buffer quoted = {0};
    for (const char *at = word; *at != '\0'; at++) {
        is_plain &= ascii_is_letter((uint8_t)*at) || ascii_is_digit((uint8_t)*at) ||
                    strchr("_-+.,/:", *at) != NULL;
        buffer_add_bytes(&quoted, *at == '\'' ? "'\\''" : at, *at == '\'' ? 4 : 1);
    }
    fputs(is_plain ? " " : " '", stream);
    utf8_print_safely(stream, buffer_string(&quoted));
    fputs(is_plain ? "" : "'", stream);
    buffer_free(&quoted);
}

static void print_pass(const Judgement *judgement, FILE *stream)
{
    const Survey *survey = &judgement->survey;
    const Tally *tally = &survey->tally;
    Buffer text = {0};
    buffer_add(&text, tally->expanded > 0
                          ? "Every path was a cheapest one, and A* could have made every "
                            "expansion. You have written A*."
                          : "Every path was a cheapest one. Print \"expand\" lines too, and the "
                            "judge will check that it searches as A* does.");
    print_paragraph(&text, stream);
    if (survey->was_cut_short) {
        buffer_add(&text, "It was spared the largest problems, for the time or the output that "
                          "they would take. If its open list is a plain list, try a heap. ");
    }
    if (tally->bad_statuses > 0) {
        buffer_printf(&text, "After %d right answer%s, its exit status was not 0. ",
                      tally->bad_statuses, plural(tally->bad_statuses));
    }
    print_paragraph(&text, stream);
    if (!judgement->suite.of_graphs) {
        buffer_add(&text, "Next, try graphs, which show a mistake that grids hide. Begin with "
                          "'hauntpath judge --graphs --starter python', or c.");
    }
    print_paragraph(&text, stream);
}

/* The last few lines of something that the program printed. */
static void print_quotation(const char *title, const Buffer *printed, FILE *stream)
{
    Buffer safe = {0};
    quote_safely(&safe, (Span){buffer_string(printed), printed->length});
    const Span all = span_trim(span_of(buffer_string(&safe)));
    const char *end = all.start + all.length;
    while (end > all.start && end[-1] == '\n') {
        end--;
    }
    const char *line = end;
    for (int lines = 1; line > all.start && (line[-1] != '\n' || lines++ < QUOTED_LINES);) {
        line--;
    }
    if (line < end) {
        fprintf(stream, "\n%s\n", title);
    }
    while (line < end) {
        const size_t length = strcspn(line, "\n");
        const size_t shown = utf8_clip(line, length, QUOTED_WIDTH);
        fprintf(stream, "  | %.*s%s\n", (int)shown, line, shown < length ? "..." : "");
        line += length + 1;
    }
    buffer_free(&safe);
}

static void print_last_words(const Attempt *failure, FILE *stream)
{
    const Fault fault = failure->marking.fault;
    const Run *run = &failure->run;
    if (fault == FAULT_SILENT && failure->answer.near_miss.length > 0) {
        print_quotation("This line is not quite of the form:", &failure->answer.near_miss, stream);
    } else if (fault == FAULT_CRASH || fault == FAULT_SILENT || fault_is_endless(fault)) {
        const bool shows_errors = run->err.length > 0;
        print_quotation(shows_errors ? "Its standard error ended with:" : "Its output ended with:",
                        shows_errors ? &run->err.tail : &run->out.tail, stream);
    }
}

bool account_needs_input_file(const Judgement *judgement)
{
    Buffer input = {0};
    trial_write_input(&judgement->survey.failure.trial, &input);
    const bool is_long = input.length > LONGEST_TYPED;
    buffer_free(&input);
    return is_long;
}

static void print_rerun(const Judgement *judgement, const Whereabouts *where, FILE *stream)
{
    const bool is_typed = !account_needs_input_file(judgement);
    if (!is_typed && where->input_path == NULL) {
        return;
    }
    fputs("Run your program on this problem:\n ", stream);
    if (is_typed) {
        Buffer input = {0};
        trial_write_input(&judgement->survey.failure.trial, &input);
        fputs(" printf '", stream);
        for (size_t i = 0; i < input.length; i++) {
            fputs(input.bytes[i] == '\n' ? "\\n" : (char[]){input.bytes[i], '\0'}, stream);
        }
        fputs("' |", stream);
        buffer_free(&input);
    }
    for (char *const *word = where->command; *word != NULL; word++) {
        print_word(*word, stream);
    }
    if (!is_typed) {
        fputs(" <", stream);
        print_word(where->input_path, stream);
    }
    fputc('\n', stream);
}

static void print_next_steps(const Judgement *judgement, const Whereabouts *where, FILE *stream)
{
    const Trial *trial = &judgement->survey.failure.trial;
    fputc('\n', stream);
    print_rerun(judgement, where, stream);
    if (where->level_path != NULL) {
        fputs("Step through A* on it:\n  hauntpath learn", stream);
        print_word(where->level_path, stream);
        if (trial_level_lacks_goal(trial)) {
            fprintf(stream, " --to %s", trial_name(trial, trial->goal).text);
        }
        fputc('\n', stream);
    }
    if (judgement_lesson(judgement) != NULL) {
        fprintf(stream, "Take the lesson:\n  hauntpath learn %s\n", judgement_lesson(judgement));
    }
}

static void print_failure(const Judgement *judgement, const Whereabouts *where, FILE *stream)
{
    const Attempt *failure = &judgement->survey.failure;
    const Trial *trial = &failure->trial;
    Buffer text = {0};
    buffer_add(&text, "The smallest such problem that the judge found is ");
    wording_size(trial->is_graph, (Point){trial->width, trial->height}, &text);
    buffer_add(&text, ".");
    print_paragraph(&text, stream);
    exhibit_print(failure, stream);
    print_last_words(failure, stream);
    wording_misstep(failure, &text);
    print_paragraph(&text, stream);
    if (judgement_mistake(judgement) != NULL) {
        buffer_printf(&text, "Likely mistake: %s. ", judgement_mistake(judgement));
    }
    buffer_add(&text, cause_words[judgement->cause].advice);
    print_paragraph(&text, stream);
    print_next_steps(judgement, where, stream);
}

void account_print(const Judgement *judgement, const Whereabouts *where, FILE *stream)
{
    const bool is_pass = judgement_is_pass(judgement);
    Buffer headline = {0};
    wording_headline(judgement, &headline);
    prose_print(is_pass ? "Passed. " : "Not yet. ", buffer_string(&headline), stream);
    buffer_free(&headline);
    if (judgement->survey.tally.left_children > 0) {
        fputs("\nIt left child processes running, which the judge ended.\n", stream);
    }
    if (is_pass) {
        print_pass(judgement, stream);
    } else {
        print_failure(judgement, where, stream);
    }
}
