#include "tutor/figure/panel.h"

#include <assert.h>

const RoleLook role_looks[ROLE_COUNT] = {
    [ROLE_UNSEEN] = {"unseen", {COLOUR_PAPER, "#9aa2ae", 1, false}},
    [ROLE_OPEN] = {"open", {"#e3f7e1", "#1d7a36", 2, true}},
    [ROLE_CLOSED] = {"closed", {"#bfd0ea", NULL, 0, false}},
    [ROLE_CURRENT] = {"current", {"#fff3a3", COLOUR_INK, 4, false}},
    [ROLE_PATH] = {"path", {"#ffd2a1", COLOUR_PATH, 2, false}},
};

bool role_shows_path(const History *history)
{
    return history->status == SEARCH_FOUND && history_is_finished(history);
}

Role role_of(const History *history, NodeId node)
{
    const Record *record = history_latest(history, node);
    if (record == NULL) {
        return ROLE_UNSEEN;
    }
    if (record->is_closed && node == history_current(history)) {
        return ROLE_CURRENT;
    }
    if (role_shows_path(history) && history->nodes[node].from_goal > 0) {
        return ROLE_PATH;
    }
    return record->is_closed ? ROLE_CLOSED : ROLE_OPEN;
}

Buffer *panel_add_key(Panel *panel, const char *meaning)
{
    assert(panel->key_count < MOST_KEYS);
    KeyEntry *entry = &panel->keys[panel->key_count++];
    entry->meaning = meaning;
    return &entry->sample;
}

void panel_add_swatch(Panel *panel, const char *meaning, Paint paint)
{
    svg_box(panel_add_key(panel, meaning), (Box){0, 0, SAMPLE_WIDTH, SAMPLE_HEIGHT}, 3, paint);
}

void panel_add_stroke(Panel *panel, const char *meaning, Paint paint)
{
    const double middle = SAMPLE_HEIGHT / 2.0;
    svg_line(panel_add_key(panel, meaning), (Spot){0, middle}, (Spot){SAMPLE_WIDTH, middle}, paint);
}

void panel_add_roles(Panel *panel)
{
    for (Role role = ROLE_OPEN; role < ROLE_COUNT; role++) {
        panel_add_swatch(panel, role_looks[role].name, role_looks[role].paint);
    }
}

void panel_free(Panel *panel)
{
    for (int i = 0; i < panel->key_count; i++) {
        buffer_free(&panel->keys[i].sample);
    }
    buffer_free(&panel->svg);
    buffer_free(&panel->note);
    *panel = (Panel){0};
}
