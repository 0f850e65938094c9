#include "base/error.h"

#include "base/ascii.h"

#include <stdio.h>
#include <string.h>

void error_set_list(Error *error, const char *format, va_list arguments)
{
    vsnprintf(error->message, sizeof error->message, format, arguments);
}

Error error_as_sentence(const Error *error)
{
    return clause_as_sentence(error->message);
}

Error clause_as_sentence(const char *text)
{
    const size_t length = strlen(text);
    const bool begins_with_word = strcspn(text, "/.:") >= strcspn(text, " ");
    Error sentence;
    error_set(&sentence, "%s%s", text, length == 0 || text[length - 1] == '?' ? "" : ".");
    sentence.message[0] =
        (char)(begins_with_word ? ascii_upper((uint8_t)text[0]) : (uint8_t)text[0]);
    return sentence;
}

bool error_set(Error *error, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    error_set_list(error, format, arguments);
    va_end(arguments);
    return false;
}
