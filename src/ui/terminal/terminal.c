#include "ui/terminal/terminal.h"

#include "base/span.h"

#include <curses.h>
#include <langinfo.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>

/* Last, since it makes macros of words such as `lines` and `columns`. */
#include <term.h>

static SCREEN *session;
static Canvas shown;
static attr_t attributes[INK_COUNT];
static int shown_colours = -1;
static const char *described_as; /* set by terminal_check */
static bool has_console_font;

const char *terminal_capability(const char *name)
{
    const char *string = tigetstr(name);
    return string != NULL ? string : "";
}

static bool is_described(const char *name)
{
    int status = 0;
    return setupterm(name, STDOUT_FILENO, &status) == OK;
}

/* Newer terminals are often met before their descriptions are, over ssh. These all act as xterm. */
static const char *find_description(const char *name)
{
    static const char *const families[] = {"xterm", "tmux",  "screen",  "rxvt",    "alacritty",
                                           "foot",  "kitty", "ghostty", "wezterm", "st-"};
    static const char *const stand_ins[] = {"xterm-256color", "xterm"};
    if (name[0] != '\0' && is_described(name)) {
        return name;
    }
    bool acts_as_xterm = false;
    for (size_t i = 0; i < COUNT_OF(families); i++) {
        acts_as_xterm |= span_starts_with(span_of(name), families[i]);
    }
    for (size_t i = 0; acts_as_xterm && i < COUNT_OF(stand_ins); i++) {
        if (is_described(stand_ins[i])) {
            return stand_ins[i];
        }
    }
    return NULL;
}

bool terminal_check(Error *error)
{
    if (!isatty(STDIN_FILENO) || !isatty(STDOUT_FILENO)) {
        return error_set(error,
                         "this needs a terminal, but standard %s is not one; solve, "
                         "simulate and check work without",
                         isatty(STDIN_FILENO) ? "output" : "input");
    }
    const char *setting = getenv("TERM");
    const char *name = setting != NULL ? setting : "";
    described_as = find_description(name);
    if (described_as == NULL) {
        return error_set(error, "the terminal type '%s' is unknown; set TERM, say to xterm", name);
    }
    const bool can_draw = terminal_capability("cup")[0] != '\0';
    del_curterm(cur_term);
    return can_draw ||
           error_set(error, "the terminal type '%s' cannot draw a screen; set TERM, say to xterm",
                     name);
}

/* Curses can ask neither for drags nor for pastes to be marked. The decoder reads both. */
static void ask_for_reports(bool is_on)
{
    if (terminal_capability("kmous")[0] != '\0') {
        fputs(is_on ? "\033[?1002h\033[?1006h" : "\033[?1006l\033[?1002l", stdout);
    }
    /* A terminal that speaks ANSI at all passes over a mode that it lacks. */
    if (strncmp(terminal_capability("cup"), "\033[", 2) == 0) {
        fputs(is_on ? "\033[?2004h" : "\033[?2004l", stdout);
    }
    fflush(stdout);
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
    session = newterm(described_as, stdout, stdin);
    if (session == NULL) {
        return error_set(error, "the terminal could not be set up");
    }
    has_console_font = span_starts_with(span_of(described_as), "linux");
    cbreak();
    noecho();
    nonl();
    stop_flow_control();
    keypad(stdscr, TRUE);
    leaveok(stdscr, TRUE);
    typeahead(-1);
    curs_set(0);
    ask_for_reports(true);
    return true;
}

void terminal_close(void)
{
    if (session != NULL) {
        ask_for_reports(false);
        endwin();
        delscreen(session);
        session = NULL;
        shown_colours = -1;
        canvas_free(&shown);
    }
}

void terminal_suspend(void)
{
    ask_for_reports(false);
    endwin();
}

void terminal_resume(void)
{
    refresh();
    ask_for_reports(true);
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
    /* Once colour is started, curses paints white on black unless it is told otherwise. */
    const bool has_own_colours = colours > 0 && start_color() == OK && use_default_colors() == OK;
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
    uint32_t character = has_console_font ? theme_console(cell->character) : cell->character;
    character = shown_colours < 8 ? theme_monochrome(character, cell->ink) : character;
    const wchar_t text[] = {(wchar_t)character, (wchar_t)cell->accent, 0};
    const attr_t attribute = attributes[cell->ink];
    cchar_t packed;
    setcchar(&packed, text, attribute & ~A_COLOR, (short)PAIR_NUMBER(attribute), NULL);
    mvadd_wch(y, x, &packed);
}

void terminal_show(const Canvas *canvas, bool in_colour)
{
    /* A direct-colour terminal takes a number past 7 as red, green and blue. */
    const int described = tigetnum("colors");
    const int available = described > 256 ? 8 : described;
    const int colours =
        in_colour && has_colors() && terminal_capability("op")[0] != '\0' ? available : 0;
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
