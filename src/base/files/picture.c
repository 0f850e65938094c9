#include "base/files/picture.h"

#include "base/span.h"

#include <string.h>

/* Netpbm begins with P and a digit, as a maze can. So its width and height must come next. */
static const char *netpbm_kind(Span rest)
{
    static const char *const kinds[] = {"PBM", "PGM", "PPM"};
    if (rest.length < 3 || rest.start[0] != 'P' || rest.start[1] < '1' || rest.start[1] > '6' ||
        strchr(" \r\n", rest.start[2]) == NULL) {
        return NULL;
    }
    const char *kind = kinds[(rest.start[1] - '1') % 3];
    rest = span_skip(rest, 2);
    Span line = {rest.start, 0};
    while (rest.length > 0 && (line.length == 0 || line.start[0] == '#')) {
        span_split(rest, '\n', &line, &rest);
        line.length -= line.length > 0 && line.start[line.length - 1] == '\r';
    }
    Span width;
    Span height;
    uint64_t number = 0;
    return span_next_word(&line, &width) && span_to_u64(width, &number) &&
                   span_next_word(&line, &height) && span_to_u64(height, &number)
               ? kind
               : NULL;
}

static bool has_binary_byte(const char *bytes, size_t length)
{
    for (size_t i = 0; i < length; i++) {
        if ((uint8_t)bytes[i] < '\t') {
            return true;
        }
    }
    return false;
}

const char *picture_kind(const char *bytes, size_t length)
{
    static const struct {
        const char *kind;
        size_t at;
        size_t length;
        const char *signature;
        bool could_be_name; /* of a place in a graph, so it is not enough by itself */
    } signatures[] = {{"PNG", 0, 4, "\x89PNG", false}, {"JPEG", 0, 3, "\xFF\xD8\xFF", false},
                      {"GIF", 0, 6, "GIF87a", true},   {"GIF", 0, 6, "GIF89a", true},
                      {"WebP", 8, 7, "WEBPVP8", true}, {"TIFF", 0, 4, "II*\0", false},
                      {"TIFF", 0, 4, "MM\0*", false}};
    for (size_t i = 0; i < COUNT_OF(signatures); i++) {
        if (length >= signatures[i].at + signatures[i].length &&
            memcmp(bytes + signatures[i].at, signatures[i].signature, signatures[i].length) == 0 &&
            (!signatures[i].could_be_name || has_binary_byte(bytes, length))) {
            return signatures[i].kind;
        }
    }
    const bool is_bitmap =
        length > 10 && memcmp(bytes, "BM", 2) == 0 && memcmp(bytes + 6, "\0\0\0\0", 4) == 0;
    return is_bitmap ? "BMP" : netpbm_kind((Span){bytes, length});
}
