/* A screen of rows to choose from: the menu, the levels, the lessons and the like. */
#ifndef UI_WIDGETS_LIST_H
#define UI_WIDGETS_LIST_H

#include "ui/widgets/app.h"

enum { BANNER_WIDTH = 78, BANNER_HEIGHT = 10 };

typedef struct List List;
typedef void (*RowChoice)(List *list, App *app, int id);

typedef struct {
    RowChoice choose; /* NULL for a heading, which cannot be selected and is never last */
    int id;
    Buffer label;
    Buffer detail; /* at the right */
    Buffer note;   /* below the list, while the row is selected */
} ListRow;

typedef struct {
    const char *title;

    /* Adds the rows. It is called again whenever they may have changed. */
    void (*fill)(List *list, App *app);
    /* Optional: a picture in place of the title bar, where there is room. */
    void (*draw_banner)(Canvas *canvas, Rect area);
} ListKind;

/* Owns its rows and paths, and borrows the rest. */
struct List {
    const ListKind *kind;
    const char *title; /* its kind's, unless it is given another */
    void *context;
    void (*release)(void *context); /* if it is given one, it owns the context and frees it so */
    PathList paths;                 /* for rows that stand for files; emptied before each fill */
    ListRow *rows;
    int count;
    size_t capacity;
    int selected;
    int first_shown;
    Rect banner; /* empty if none is shown */
    Rect area;
    Rect note;
};

/* Pushes the list, which the app owns. */
List *list_open(App *app, const ListKind *kind, void *context);

/* For rows that change while the list is covered, but still in view. */
void list_refill(List *list, App *app);

/* The row is valid until the next is added. */
ListRow *list_add(List *list, RowChoice choose, int id, const char *label, const char *note);

#endif
