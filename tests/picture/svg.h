/* A canvas as a picture, in the colours of a dark terminal. */
#ifndef PICTURE_SVG_H
#define PICTURE_SVG_H

#include "ui/widgets/canvas.h"

void svg_print(const Canvas *canvas);

#endif
