/*
 * Beside the board in a wide window: each ghost, and the lists of one ghost's search as they stand.
 * `Panel panel = {0};` is empty. It owns the search.
 */
#ifndef UI_PLAY_PANEL_H
#define UI_PLAY_PANEL_H

#include "ui/inspector/lists.h"

enum { PANEL_WIDTH = 30 };

typedef struct {
    Rect area; /* empty if there is no room for it */
    Rect roster;
    int ghost;
    Plan plan; /* that was recorded; its `expanded` is 0 if none was */
    Scene scene;
    History history;
    SearchLists lists;
} Panel;

/* UNSET is nobody. */
void panel_settle(Panel *panel, Rect area, const Game *game, const Moment *moment, int ghost);
void panel_forget(Panel *panel);

/* The picture is that of the game. */
void panel_draw(const Panel *panel, Canvas *canvas, const Picture *picture);

/* One ghost on one line, for where there is no panel. */
void panel_write_ghost(Pen pen, const Game *game, const Moment *moment, const Ghost *ghost);

/* The map and the ends of a ghost's last search. The caller frees the scene. */
Scene panel_scene(const Game *game, const Ghost *ghost);

#endif
