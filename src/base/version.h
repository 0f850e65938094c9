/* The Makefile reads this too, to name the release archive. */
#ifndef BASE_VERSION_H
#define BASE_VERSION_H

#define HAUNTPATH_VERSION "1.0.0"

#endif
