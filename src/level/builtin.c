#include "level/builtin.h"

#include "base/span.h"

const Builtin *builtin_named(const BuiltinList *list, const char *name)
{
    for (int i = 0; i < list->count; i++) {
        if (span_is(span_of(name), list->items[i].name)) {
            return &list->items[i];
        }
    }
    return NULL;
}
