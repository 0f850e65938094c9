/* Letters and digits as files and commands mean them. <ctype.h> would go by the user's language. */
#ifndef BASE_ASCII_H
#define BASE_ASCII_H

#include "base/common.h"

static inline bool ascii_is_upper(uint32_t character)
{
    return character >= 'A' && character <= 'Z';
}

static inline bool ascii_is_lower(uint32_t character)
{
    return character >= 'a' && character <= 'z';
}

static inline bool ascii_is_letter(uint32_t character)
{
    return ascii_is_upper(character) || ascii_is_lower(character);
}

static inline bool ascii_is_digit(uint32_t character)
{
    return character >= '0' && character <= '9';
}

static inline uint32_t ascii_lower(uint32_t character)
{
    return ascii_is_upper(character) ? character - 'A' + 'a' : character;
}

static inline uint32_t ascii_upper(uint32_t character)
{
    return ascii_is_lower(character) ? character - 'a' + 'A' : character;
}

#endif
