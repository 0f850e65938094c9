#include "tutor/starters/starter.h"

#include "base/keyword.h"
#include "level/builtin.h"

#include <assert.h>
#include <stdio.h>

/* The files in programs/, which make builds in. There are two for each language. */
extern const BuiltinList builtin_starters;

const char *const starter_languages[] = {"c", "python", NULL};

bool starter_text(const char *language, bool is_for_graphs, Span *text, Error *error)
{
    int index;
    if (!keyword_parse(starter_languages, span_of(language), "language", &index, error)) {
        return false;
    }
    char name[32];
    snprintf(name, sizeof name, "%s-%s", starter_languages[index],
             is_for_graphs ? "graph" : "grid");
    const Builtin *starter = builtin_named(&builtin_starters, name);
    assert(starter != NULL);
    *text = (Span){(const char *)starter->bytes, starter->length};
    return true;
}
