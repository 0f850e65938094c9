#include "ui/widgets/screen.h"

#include <assert.h>

Bindings screen_bindings(const Screen *screen)
{
    const ScreenKind *kind = screen->kind;
    const Situation situation = kind->situation != NULL ? kind->situation(screen->state) : 0;
    Bindings bindings = {{NULL}};
    size_t count = 0;
    for (int table = -1; table < MOST_KEY_TABLES; table++) {
        const Binding *binding = table < 0 ? screen->own_keys : kind->keys[table];
        for (; binding != NULL && binding->label != NULL; binding++) {
            if ((binding->needs & situation) == binding->needs) {
                assert(count < MOST_BINDINGS);
                bindings.at[count++] = binding;
            }
        }
    }
    return bindings;
}
