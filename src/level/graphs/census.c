#include "level/graphs/census.h"

#include "base/memory.h"
#include "level/graph_lines/cells.h"
#include "level/graph_lines/joints.h"
#include "level/graphs/draft.h"

static NodeId note_name(Census *census, Span cell)
{
    char room[LONGEST_TOWN_NAME + 1];
    const Span name = cell_name(cell, room);
    const NodeId known = roads_find_exactly(census->names, name);
    if (known != NO_NODE || name.length > LONGEST_TOWN_NAME || census->names->count == MAX_TOWNS) {
        return known;
    }
    census->has_phrases |= joint_find(name).kind != JOINT_NONE;
    return roads_add_town(census->names, name, 0);
}

/* A number that is not whole is left at 0. */
static bool read_pair(const Statement *statement, uint64_t pair[2])
{
    const bool is_pair = statement->says == SAYS_ESTIMATE && !statement->is_marked &&
                         cell_is_number(statement->from);
    pair[0] = is_pair && span_to_u64(statement->from, &pair[0]) ? pair[0] : 0;
    pair[1] = is_pair && span_to_u64(statement->number, &pair[1]) ? pair[1] : 0;
    return is_pair;
}

Census census_take(Walk walk)
{
    Census census = {.names = roads_new()};
    while (census.costed_edges <= MAX_ROADS && walk_on(&walk)) {
        const Statement *statement = &walk.statement;
        uint64_t pair[2];
        if (census_counts(statement)) {
            census.ends = memory_reserve(census.ends, &census.capacity, census.costed_edges + 1,
                                         sizeof *census.ends);
            const NodeId from = note_name(&census, statement->from);
            census.ends[census.costed_edges++] =
                (NamePair){from, note_name(&census, statement->to)};
        } else if (statement->says == SAYS_TOWN) {
            census.has_town_lines = true;
            note_name(&census, statement->from);
        } else if (read_pair(statement, pair) && census.numbered_estimates++ > 0) {
            const uint64_t higher = pair[0] > pair[1] ? pair[0] : pair[1];
            census.highest_name = higher > census.highest_name ? higher : census.highest_name;
        }
        census.adjacencies += statement->is_adjacency;
    }
    return census;
}

void census_free(Census *census)
{
    roads_release(census->names);
    free(census->ends);
    *census = (Census){0};
}

bool census_knows(const Census *census, Span cell)
{
    return draft_find(census->names, cell) != NO_NODE;
}

bool census_is_size_line(const Census *census, const Statement *statement)
{
    uint64_t sizes[2];
    if (!read_pair(statement, sizes)) {
        return false;
    }
    if (census->costed_edges > 0) {
        return sizes[0] == census->costed_edges || sizes[1] == census->costed_edges;
    }
    return sizes[1] > 0 && sizes[1] == census->numbered_estimates - 1 &&
           sizes[0] >= census->highest_name;
}

Statement census_settle(const Census *census, Statement statement)
{
    const bool has_costs = census->costed_edges > 0;
    const bool has_number = statement.number.length > 0;
    const bool is_end = statement.says == SAYS_START || statement.says == SAYS_GOAL;
    /* Old Church 4 */
    if (census->has_phrases && has_number && statement.phrase.length > 0 &&
        census_knows(census, statement.phrase)) {
        statement.says = SAYS_ESTIMATE;
        statement.from = statement.phrase;
    }
    /* Start: 7, where a place is called Start */
    if (is_end && cell_is_number(statement.rest) && census_knows(census, statement.from)) {
        statement.says = SAYS_ESTIMATE;
        statement.number = statement.rest;
    }
    /* goal G */
    const bool is_pair =
        statement.says == SAYS_ESTIMATE || (statement.says == SAYS_EDGE && !has_number);
    if (is_pair && !statement.is_marked && has_costs &&
        statement_end(statement.from) != SAYS_OTHER && !census_knows(census, statement.from)) {
        statement.rest = has_number ? statement.number : statement.to;
        statement.says = statement_end(statement.from);
    }
    /* 1 2, where no edge has a cost */
    if (statement.says == SAYS_ESTIMATE && !has_costs && !statement.is_marked &&
        cell_is_number(statement.from)) {
        statement.says = SAYS_EDGE;
        statement.to = statement.number;
        statement.number.length = 0;
    }
    return statement;
}
