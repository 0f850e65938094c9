#include "ui/settings.h"

#include "ui/key_settings.h"
#include "ui/widgets/list.h"

static void choose_setting(List *list, App *app, int id)
{
    (void)list;
    profile_cycle_setting(&app->profile, (Setting)id);
}

static void choose_keys(List *list, App *app, int id)
{
    (void)list;
    (void)id;
    key_settings_open(app);
}

static void fill_settings(List *list, App *app)
{
    static const struct {
        const char *label;
        const char *values[DIFFICULTY_COUNT];
        const char *note;
    } rows[] = {
        {"Difficulty",
         {"easy", "normal", "hard"},
         "Lives, the ghosts' speed, and how long they chase and flee."},
        {"Time",
         {"real time", "turn-based"},
         "In turn-based play, the ghosts move only when you do."},
        {"Characters", {"Unicode", "ASCII"}, "Choose ASCII if the walls or the arrows look wrong."},
        {"Colour", {"on", "off"}, "Nothing depends on colour alone."},
        {"Animation",
         {"on", "off"},
         "Rising points, the flash of a catch, and the flood of a win."},
    };
    for (int i = 0; i < (int)COUNT_OF(rows); i++) {
        buffer_add(&list_add(list, choose_setting, i, rows[i].label, rows[i].note)->detail,
                   rows[i].values[profile_setting(&app->profile, (Setting)i)]);
    }
    ListRow *keyboard = list_add(list, choose_setting, SETTING_KEYBOARD, "Keyboard",
                                 "AZERTY moves with zqsd. A Cyrillic or Greek letter acts as the "
                                 "Latin one on the same key.");
    buffer_add(&keyboard->detail, app->profile.keymap.layout->title);
    list_add(list, choose_keys, 0, "Keys",
             "Choose a key for each action. Each keyboard keeps its own.");
}

void settings_open(App *app)
{
    static const ListKind kind = {"Settings", fill_settings, NULL};
    list_open(app, &kind, NULL);
}
