/* What can follow `tile ~:` and `ghost A:`: one row each, read by files and the editor's forms. */
#ifndef LEVEL_SETTINGS_H
#define LEVEL_SETTINGS_H

#include "level/legend.h"

typedef struct {
    const char *name;
    const char *hint;
    Names (*choices)(void); /* NULL if it is typed */
    bool (*set)(Symbol *symbol, Span value, Error *error);
    void (*show)(const Symbol *symbol, Buffer *out); /* adds nothing if it is unset */
    int format;                                      /* the first to have it */
} SymbolSetting;

/* Those of a ghost, or of terrain. They end with a row that has no name, and last for ever. */
const SymbolSetting *symbol_settings(const Symbol *symbol);
Names symbol_setting_names(const Symbol *symbol);

#endif
