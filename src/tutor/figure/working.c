#include "tutor/figure/working.h"

#include <stdio.h>
#include <string.h>

Working working_of(const History *history, const Record *record)
{
    const Algorithm *algorithm = history->rules.algorithm;
    const Decimal g = history_cost(history, record->g);
    Working working = {g, ""};
    if (algorithm->uses_h) {
        working.main = history_cost(history, history_f(history, record));
    }
    if (algorithm->uses_h && algorithm->uses_g) {
        snprintf(working.detail, sizeof working.detail, "%s+%s", g.text,
                 history_cost(history, record->h).text);
    } else if (algorithm->uses_h) {
        snprintf(working.detail, sizeof working.detail, "G %s", g.text);
    }
    return working;
}

/* The highest number need not be the longest, where there are decimals. */
Working working_widest(const History *history)
{
    Working widest = {{""}, ""};
    for (size_t i = 0; i < history->count; i++) {
        const Record *record = &history->records[i];
        if (record->is_closed || record->kind == EVENT_SKIP || record->node == NO_NODE) {
            continue;
        }
        const Working working = working_of(history, record);
        if (strlen(working.main.text) > strlen(widest.main.text)) {
            widest.main = working.main;
        }
        if (strlen(working.detail) > strlen(widest.detail)) {
            memcpy(widest.detail, working.detail, sizeof widest.detail);
        }
    }
    return widest;
}

void working_explain(const History *history, const char *noun, bool has_detail, Buffer *out)
{
    const Algorithm *algorithm = history->rules.algorithm;
    buffer_printf(out, "A %s shows its %c", noun,
                  algorithm->uses_h ? algorithm_letter(algorithm) : 'G');
    if (has_detail && algorithm->uses_h) {
        buffer_add(out, algorithm->uses_g ? ", and then G+H" : ", and then its G");
    }
    buffer_add(out, ". ");
}

const char *working_end(const Scene *scene, NodeId node)
{
    if (scene_is_goal(scene, node)) {
        return node == scene->start ? "start, goal" : "goal";
    }
    return node == scene->start ? "start" : "";
}
