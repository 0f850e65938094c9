/* Showing what another program printed, without letting it command the terminal. */
#ifndef BASE_PROCESS_QUOTE_H
#define BASE_PROCESS_QUOTE_H

#include "base/buffer.h"
#include "base/span.h"

/* Appends any bytes as printable UTF-8. Lines stay lines and a tab becomes a space. Controls, marks
 * that reorder text, and bad bytes are spelt out, as in \x1b. */
void quote_safely(Buffer *out, Span text);

#endif
