#include "tutor/figure/shapes.h"

#include <math.h>

bool box_meets(Box a, Box b)
{
    return a.left <= b.left + b.width && b.left <= a.left + a.width && a.top <= b.top + b.height &&
           b.top <= a.top + a.height;
}

Box box_union(Box a, Box b)
{
    const double left = fmin(a.left, b.left);
    const double top = fmin(a.top, b.top);
    return (Box){left, top, fmax(a.left + a.width, b.left + b.width) - left,
                 fmax(a.top + a.height, b.top + b.height) - top};
}

static Spot between(Spot a, Spot b, double share)
{
    return (Spot){a.x + (b.x - a.x) * share, a.y + (b.y - a.y) * share};
}

/* De Casteljau's construction, with a share of its own for each of the two rounds. */
static Spot blend(Curve curve, double first, double second)
{
    return between(between(curve.from, curve.control, first),
                   between(curve.control, curve.to, first), second);
}

Spot curve_at(Curve curve, double along)
{
    return blend(curve, along, along);
}

Curve curve_part(Curve curve, double from, double to)
{
    return (Curve){curve_at(curve, from), blend(curve, from, to), curve_at(curve, to)};
}

static Box hull_of(Curve curve)
{
    return box_union(box_union(box_around(curve.from, 0, 0), box_around(curve.to, 0, 0)),
                     box_around(curve.control, 0, 0));
}

bool curve_meets(Curve curve, Box box)
{
    enum { PIECE = 4 }; /* pixels: short enough to stand for its own bounding box */
    const Box hull = hull_of(curve);
    if (!box_meets(hull, box)) {
        return false;
    }
    const int pieces = 1 + (int)(fmax(hull.width, hull.height) / PIECE);
    for (int i = 0; i < pieces; i++) {
        if (box_meets(box_around(curve_at(curve, (i + 0.5) / pieces), PIECE, PIECE), box)) {
            return true;
        }
    }
    return false;
}

double curve_exit(Curve curve, double inside, double outside, Box box)
{
    enum { HALVINGS = 14 };
    for (int i = 0; i < HALVINGS; i++) {
        const double middle = (inside + outside) / 2;
        *(box_meets(box_around(curve_at(curve, middle), 0, 0), box) ? &inside : &outside) = middle;
    }
    return outside;
}
