/* What parts two names in a line of a graph. */
#ifndef LEVEL_GRAPH_LINES_JOINTS_H
#define LEVEL_GRAPH_LINES_JOINTS_H

#include "base/span.h"

/* The strongest first. */
typedef enum {
    JOINT_BOTH_WAYS,
    JOINT_FORWARD,
    JOINT_BACKWARD,
    JOINT_TAB,
    JOINT_SEMICOLON,
    JOINT_BAR,
    JOINT_COMMA,
    JOINT_DASH,
    JOINT_COLON,
    JOINT_BLANK,
    JOINT_HYPHEN,
    JOINT_NONE,
} JointKind;

typedef struct {
    JointKind kind;
    Span before; /* all of the text, if there is no joint */
    Span after;
} Joint;

/* The first of the strongest kind that is not in quotes. */
Joint joint_find(Span text);

/* The character of a delimiter, or '\0' for any other kind. */
char joint_delimiter(JointKind kind);

static inline bool joint_is_arrow(JointKind kind)
{
    return kind <= JOINT_BACKWARD;
}

#endif
