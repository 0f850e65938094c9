#include "tutor/layout/edges.h"

bool edge_is_one_way(const RoadMap *map, NodeId from, Edge edge)
{
    const Edges back = roads_from(map, edge.to);
    for (int i = 0; i < back.count; i++) {
        if (back.at[i].to == from && back.at[i].cost == edge.cost) {
            return false;
        }
    }
    return true;
}
