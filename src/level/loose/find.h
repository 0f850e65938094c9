/* Finding the rows of a maze among whatever else a file holds. The caller frees each Block. */
#ifndef LEVEL_LOOSE_FIND_H
#define LEVEL_LOOSE_FIND_H

#include "level/loose/block.h"

/* The largest run of lines that are not prose. */
Block find_in_lines(const Text *text);

/* The largest array of arrays, or list of strings, in any programming language. */
Block find_in_code(const Text *text);

/* Takes off what is written around the cells: sizes, rules, labels and indentation. */
void find_margins(Block *block);

/* Two parts of that: lines that begin with ;, and what every row begins or ends with. */
void find_comments(Block *block);
void find_affixes(Block *block);

/* Whichever of tabs, semicolons and commas parts the rows into cells; or none. */
Separator find_punctuation(const Block *block);

/* For rows with no such punctuation: bars, blanks or none. A table loses its ruled lines. */
Separator find_spacing(Block *block);

#endif
