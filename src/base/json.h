/* Text inside JSON. */
#ifndef BASE_JSON_H
#define BASE_JSON_H

#include "base/buffer.h"

#include <stdio.h>

/* A string in its quotes, or null for NULL. Whatever its bytes, it is valid, and safe to display.
 */
void json_add_string(Buffer *out, const char *text);
void json_print_string(FILE *stream, const char *text);

#endif
