/* What the shell's completion asks of the program, so that its script holds no lists. */
#ifndef CLI_COMPLETE_H
#define CLI_COMPLETE_H

/*
 * The words follow the program's name, and the last is the one being typed. Prints `files` if a
 * file's name would do there, or else `words`; and then each word that would, a line each.
 */
void complete_print(char *const words[], int count);

#endif
