#include "ui/terminal/terminal.h"

#include <curses.h>
#include <langinfo.h>
#include <string.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>

#include <stdlib.h>
#include <term.h>

enum { ESCAPE_DELAY_MS = 25 };

static SCREEN *session;
static Canvas shown;
static attr_t attributes[INK_COUNT];
static int shown_colours = -1;

static bool has_capability(const char *name)
{
    return tigetstr(name) != NULL;
}

bool terminal_check(Error *error)
{
    if (!isatty(STDIN_FILENO) || !isatty(STDOUT_FILENO)) {
        return error_set(error,
                         "this needs a terminal, but standard %s is not one; solve, "
                         "simulate and check work without",
                         isatty(STDIN_FILENO) ? "output" : "input");
    }
    const char *name = getenv("TERM");
    int status = 0;
    if (name == NULL || name[0] == '\0' || setupterm(name, STDOUT_FILENO, &status) != OK) {
        return error_set(error, "the terminal type '%s' is unknown; set TERM, say to xterm",
                         name != NULL ? name : "");
    }
    const bool can_draw = has_capability("cup");
    del_curterm(cur_term);
    return can_draw ||
           error_set(error, "the terminal type '%s' cannot draw a screen; set TERM, say to xterm",
                     name);
}

/* Curses cannot ask for drags, so the reports are switched on here and read in input.c. */
static void report_mouse(bool is_on)
{
    if (has_capability("kmous")) {
        fputs(is_on ? "\033[?1002h\033[?1006h" : "\033[?1006l\033[?1002l", stdout);
        fflush(stdout);
    }
}

/* Otherwise the Ctrl-S that people press to save would freeze the screen. */
static void stop_flow_control(void)
{
    struct termios modes;
    if (tcgetattr(STDIN_FILENO, &modes) == 0) {
        modes.c_iflag &= ~(tcflag_t)IXON;
        tcsetattr(STDIN_FILENO, TCSANOW, &modes);
        def_prog_mode();
    }
}

bool terminal_open(Error *error)
{
    session = newterm(NULL, stdout, stdin);
    if (session == NULL) {
        return error_set(error, "the terminal could not be set up");
    }
    cbreak();
    noecho();
    nonl();
    stop_flow_control();
    keypad(stdscr, TRUE);
    nodelay(stdscr, TRUE);
    leaveok(stdscr, TRUE);
    typeahead(-1);
    set_escdelay(ESCAPE_DELAY_MS);
    curs_set(0);
    if (has_colors()) {
        start_color();
    }
    report_mouse(true);
    return true;
}

void terminal_close(void)
{
    if (session != NULL) {
        report_mouse(false);
        endwin();
        delscreen(session);
        session = NULL;
        canvas_free(&shown);
    }
}

void terminal_suspend(void)
{
    report_mouse(false);
    endwin();
}

void terminal_resume(void)
{
    refresh();
    report_mouse(true);
}

Point terminal_size(void)
{
    struct winsize size;
    if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_row > 0 && size.ws_col > 0 &&
        (size.ws_row != LINES || size.ws_col != COLS)) {
        resize_term(size.ws_row, size.ws_col);
    }
    return (Point){COLS, LINES};
}

bool terminal_speaks_utf8(void)
{
    return strcmp(nl_langinfo(CODESET), "UTF-8") == 0;
}

static void set_inks(int colours)
{
    const bool has_own_colours = colours > 0 && use_default_colors() == OK;
    for (Ink ink = INK_PLAIN; ink < INK_COUNT; ink++) {
        const Look look = theme_look(ink, has_own_colours ? colours : 0);
        attributes[ink] = (look.is_bold ? A_BOLD : 0) | (look.is_reversed ? A_REVERSE : 0);
        if (look.text != COLOUR_OWN && init_pair((short)ink, look.text, look.background) == OK) {
            attributes[ink] |= (attr_t)COLOR_PAIR(ink);
        }
    }
    shown_colours = colours;
}

static void show_cell(const Cell *cell, int x, int y)
{
    const wchar_t text[] = {(wchar_t)cell->character, (wchar_t)cell->accent, 0};
    const attr_t attribute = attributes[cell->ink];
    cchar_t packed;
    setcchar(&packed, text, attribute & ~A_COLOR, (short)PAIR_NUMBER(attribute), NULL);
    mvadd_wch(y, x, &packed);
}

void terminal_show(const Canvas *canvas, bool in_colour)
{
    /* A direct-colour terminal takes numbers past 7 as red, green and blue, not from the palette.
     */
    const int available = COLORS > 256 ? 8 : COLORS;
    const int colours = in_colour && has_colors() ? available : 0;
    if (colours != shown_colours || canvas->width != shown.width ||
        canvas->height != shown.height) {
        set_inks(colours);
        canvas_reset(&shown, (Point){canvas->width, canvas->height});
        clear();
    }
    const size_t row_size = (size_t)canvas->width * sizeof(Cell);
    for (int y = 0; y < canvas->height; y++) {
        const Cell *row = &canvas->cells[y * canvas->width];
        Cell *shown_row = &shown.cells[y * canvas->width];
        if (memcmp(row, shown_row, row_size) == 0) {
            continue;
        }
        for (int x = 0; x < canvas->width; x++) {
            if (row[x].character != 0 && memcmp(&row[x], &shown_row[x], sizeof(Cell)) != 0) {
                show_cell(&row[x], x, y);
            }
        }
        memcpy(shown_row, row, row_size);
    }
    refresh();
}

void terminal_repaint(void)
{
    clearok(curscr, TRUE);
}
