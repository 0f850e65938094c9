/* The editor's keys that do not draw: undo, files, settings, and trying the level. */
#ifndef UI_EDITOR_COMMANDS_H
#define UI_EDITOR_COMMANDS_H

#include "ui/drawing/state.h"

extern const Binding editor_command_keys[];

#endif
