/* Edge lists as people write them, and what is said of those that are wrong. */

#include "support/test.h"

/* Each edge, then each H, then the ends. */
static const char *meaning_of(const Level *level)
{
    const RoadMap *map = level->roads;
    if (map == NULL) {
        return "no graph";
    }
    Buffer out = {0};
    for (size_t i = 0; i < map->road_count; i++) {
        const Road *road = &map->roads[i];
        buffer_printf(&out, "%s%c%s=%g ", roads_name(map, road->from), road->is_one_way ? '>' : '/',
                      roads_name(map, road->to), (double)road->cost / (double)map->unit);
    }
    for (NodeId town = 0; town < map->count; town++) {
        if (map->towns[town].estimate != NO_COST) {
            buffer_printf(&out, "h%s=%g ", roads_name(map, town),
                          (double)map->towns[town].estimate / (double)map->unit);
        }
    }
    buffer_printf(&out, "%s to %s", roads_name(map, map->start), roads_name(map, map->goal));
    for (int i = 0; i < map->others.count; i++) {
        buffer_printf(&out, " or %s", roads_name(map, map->others.at[i]));
    }
    return keep(buffer_take(&out));
}

static const Source *opened(const char *text)
{
    static Source source;
    source_free(&source);
    source_open_bytes(&source, "graph.txt", text, strlen(text));
    return &source;
}

/* It must also mean the same once it has been converted. */
static void check_meaning(const char *text, const char *meaning)
{
    const Source *source = opened(text);
    if (source->report.count > 0 || source->level.roads == NULL) {
        fail_msg("%s\nis not read cleanly as a graph:\n%s", text, problems_of(source));
    }
    assert_string_equal(meaning_of(&source->level), meaning);
    assert_string_equal(meaning_of(level_of(canonical(&source->level))), meaning);
}

static void check_all(const char *const texts[], size_t count, const char *meaning)
{
    for (size_t i = 0; i < count; i++) {
        check_meaning(texts[i], meaning);
    }
}

TEST(two_way_edges_mean_the_same_however_they_are_written)
{
    static const char *const texts[] = {
        "S A 1\nA G 2.5\nS 3\n",
        "S,A,1\nA,G,2.5\nS,3\n",
        "S - A: 1\nA - G: 2.5\nS: 3\n",
        "S A 1\nA,G,2.5\nS = 3\n",
        "S - A: 1 km\nA,G,2.5km\nS 3\n",
        "\"S,A,1\"\n\"\"\"A\"\" G 2.5\"\n\"S 3\",,\n",
        "S-A: 1\nA-G 2.5\nh(S) = 3\n",
        "S\tA\t1\t\nA\tG\t2.5\t\nS\t3\t\t\n",
        "S;A;1\nA;G;2,5\nS;3;\n",
        "S ; A ; 1\nA ; G ; 2,50\nS ; 3\n",
        "S A 1\nA G 2,5\nS 3,0\n",
        "\"S\",\"A\",\"1\"\n\"A\",\"G\",\"2,5\"\n\"S\",\"3\",\"\"\n",
        "  S  A   1.000\n  A  G  25e-1\n\n  S  3.\n",
        "S <-> A 1\nA -- G 2.5\nS 3\n",
        "S – A: 1\nA ↔ G (2.5)\nS 3\n",
        "S to A: 1\nA to G: 2.5\nS 3\n",
        "edges = [\n  ('S', 'A', 1),\n  (\"A\", \"G\", 2.5),\n]\nh = {\n  'S': 3,\n}\n",
        "S A {'weight': 1}\nA G {'weight': 2.5}\nS 3\n",
        "graph roads {\n  S -- A [weight=1];\n  A -- G [label=\"2.5\"];\n}\nS 3\n",
        "| From | To | Cost |\n|---|---|--:|\n| S | A | 1 |\n| A | G | 2.5 |\n\nNode | h\nS | 3\n",
        "# roads\nS A 1 # short\n// more\nA G 2.5 ; long\n; guesses\nS 3 // far\n",
        "A small graph\n\nEdges:\nS A 1\nA G 2.5\nHeuristic values\nS 3\n",
        "from to cost\nS A 1\nA G 2.5\nnode h\nS 3\n",
        "Report of 2024-01-05,,\n,,\nvon,nach,km\nS,A,1\nA,G,2.5\n,,\nS,,3\n",
        "cost,to,from\n1,A,S\n2.5,G,A\n\nnode,h\nS,3\n",
        ",source,target,weight\n0,S,A,1\n1,A,G,2.5\nS,3\n",
        ";From;To;Minutes\n;S;A;1\n;A;G;2,5\n;S;3;\n",
        "Source,Target,Type,Id,Weight\nS,A,Undirected,0,1\nA,G,Undirected,1,2.5\nS,3\n",
        "1. S - A: 1\n2) A G 2.5\n- S 3\n",
        "g.add_edge('S', 'A', weight=1)\nc(A,G) = 2.5\nh(S,3).\n",
        "edges = [[\"S\",\"A\",1],[\"A\",\"G\",2.5]]\nS 3\n",
        "S-A: 1, A-G: 2.5\nS 3\n",
        "S,A,Cost\nS,A,1\nA,G,2.5\nS,3\n",
        "from,to,cost\nS,A,1 # short\nA,G,2.5 km\nS,3\n",
        "#########\n# Roads #\n#########\nS A 1\nA G 2.5\nS 3\n",
        "Find the path from S to G.\nNote: costs in km\nS A 1\nA G 2.5\nS 3\n",
        "S:A:1\nA:G:2.5\nS:3\n",
        "3 2\nS A 1\nA G 2.5\nS 3\n",
        "2\nS A 1\nA G 2.5\nS 3\n",
        "name: Small\n\nS - A: 1\nA G 2.5\nS 3\n",
        "lesson: 1\nS A 1\nA G 2.5\nS 3\npage:\nsay: A G 9\n",
        "town S: h=3\ntown A\ntown G:\nroad S A: 1\nroad a g: 2.5\n",
        "road S A: 1\nroad A G 2.5\nS 3\n",
    };
    check_all(texts, COUNT_OF(texts), "S/A=1 A/G=2.5 hS=3 S to G");
}

TEST(one_way_edges_do_too)
{
    static const char *const texts[] = {
        "S -> A 0\nA G 2\n",
        "S->A: 0\nA-G: 2\n",
        "A <- S 0\nA G 2\n",
        "S → A = 0\nA G 2\n",
        "S > A 0\nA G 2\n",
        "S --0--> A\nA -(2)- G\n",
        "A <-0- S\nA <--2--> G\n",
        "graph LR\n  S -->|0| A\n  A ---|2| G\n",
        "digraph G {\n  S -> A [label=0];\n  A -- G [label=2];\n}\n",
        "S --> A (0)\nA G 2\n",
        "S,->,A,0\nA,G,2,\n",
        "S -> A, 0\nA, G, 2\n",
        "S A 0 one-way\nA G 2 two-way\n",
        "road S A: 0 one-way\nroad A G: 2\n",
        "from,to,cost,oneway\nS,A,0,yes\nA,G,2,no\n",
        "Source,Target,Type,Weight\nS,A,Directed,0\nA,G,Undirected,2\n",
    };
    check_all(texts, COUNT_OF(texts), "S>A=0 A/G=2 S to G");
}

TEST(names_are_kept_whole)
{
    static const char *const files[][2] = {
        {"\"Port Erin\" G 4\n\"Port Erin\" 3\n", "Port Erin/G=4 hPort Erin=3 Port Erin to G"},
        {"Port Erin 3\n“Port Erin” G 4\n", "Port Erin/G=4 hPort Erin=3 Port Erin to G"},
        {"Pier 7,Pier 8,4\nPier 7,3\n", "Pier 7/Pier 8=4 hPier 7=3 Pier 7 to Pier 8"},
        {"Old Mill -> St John's: 4\n", "Old Mill>St John's=4 Old Mill to St John's"},
        {"Cluj-Napoca Iași 4\nCluj-Napoca 3\n",
         "Cluj-Napoca/Iași=4 hCluj-Napoca=3 Cluj-Napoca to Iași"},
        {"Halle (Saale),Stop #3,4\n", "Halle (Saale)/Stop #3=4 Halle (Saale) to Stop #3"},
        {"\"a,\"\"b\"\"\",\"c -> d\",4\n", "a,\"b\"/c -> d=4 a,\"b\" to c -> d"},
        {"start end 4\nstart: 3\nend 0\n", "start/end=4 hstart=3 hend=0 start to end"},
        {"town road 4\nroad name 1\ntown 2\n", "town/road=4 road/name=1 htown=2 town to name"},
        {"name - set: 4\nset - page: 1\n", "name/set=4 set/page=1 name to page"},
        {"\"#a\" cost 4\n\"%b\" -> cost: 1\n", "#a/cost=4 %b>cost=1 #a to cost"},
        {"Abergavenny1 Abergavenny12 4\nAbergavenny12 Abergavenny 1\n",
         "Abergavenny1/Abergavenny12=4 Abergavenny12/Abergavenny=1 Abergavenny1 to Abergavenny"},
        {"S H 2\nNode H\nh: S=2, H=0\n", "S/H=2 hS=2 hH=0 S to H"},
        {"S H 2\nh = {'S': 2, 'H': 0}\n", "S/H=2 hS=2 hH=0 S to H"},
        {"u v w\n1 2 7\n2 3 9\n", "1/2=7 2/3=9 1 to 3"},
        {"\"a # b\" G 4\n", "a # b/G=4 a # b to G"},
        {"<b>&</b> a\"b\\ 4\n", "<b>&</b>/a\"b\\=4 <b>&</b> to a\"b\\"},
        {"Town Hall,Road End,4\nRoad End,Mill,1\nTown Hall,3\n",
         "Town Hall/Road End=4 Road End/Mill=1 hTown Hall=3 Town Hall to Mill"},
        {"Town Hall -> Road End: 4\nRoad End - Mill: 1\nTown Hall: 3\n",
         "Town Hall>Road End=4 Road End/Mill=1 hTown Hall=3 Town Hall to Mill"},
        {"town hall,road end,4\nroad end,mill,1\ntown hall,3\n",
         "town hall/road end=4 road end/mill=1 htown hall=3 town hall to mill"},
        {"Town A: 0,0\nTOWN B: 3,4 H=1\nRoad A B: 7\n", "A/B=7 hB=1 A to B"},
        {"A,Low cost,4\n", "A/Low cost=4 A to Low cost"},
        {"directed\nS A 1\nA G 2\n", "S>A=1 A>G=2 S to G"},
        {"東京 大阪 4\n", "東京/大阪=4 東京 to 大阪"},
        {"Room 1 -> Room 2\nRoom 2 -> Hall\n", "Room 1>Room 2=1 Room 2>Hall=1 Room 1 to Hall"},
        {"1 -> 2\n2 -> 3\n", "1>2=1 2>3=1 1 to 3"},
        {"A B\nB C\nA C\n", "A/B=1 B/C=1 A/C=1 A to C"},
        {"3 2\n1 2 7\n2 3 9\n", "1/2=7 2/3=9 1 to 3"},
        {"0 1 4\n0 2 1\n2 1 2\n1 3 5\n", "0/1=4 0/2=1 2/1=2 1/3=5 0 to 3"},
    };
    for (size_t i = 0; i < COUNT_OF(files); i++) {
        check_meaning(files[i][0], files[i][1]);
    }
}

TEST(the_ends_are_those_named_or_else_s_and_g_or_else_the_first_and_last)
{
    check_meaning("A G 1\nS B 2\n", "A/G=1 S/B=2 S to G");
    check_meaning("A C 1\nS B 2\n", "A/C=1 S/B=2 A to B");
    check_meaning("start: B\ngoals: A, S\nA G 1\nS B 2\n", "A/G=1 S/B=2 B to A or S");
    check_meaning("A G 1\nS B 2\nStart B\nGoal state = A\n", "A/G=1 S/B=2 B to A");
    check_meaning("town G\ntown S\ntown A\nroad S G: 1\n", "S/G=1 G to A");
}

/* Each has one cause, so each gets one message. */
TEST(a_mistake_is_told_once_with_its_cause)
{
    static const char *const files[][2] = {
        {"S A -1\nA B -2\nB G 3\n", ":1:5: error: -1 is negative"},
        {"S A 1.2345\nA G 1\n", "1.2345 cannot be kept exactly"},
        {"S A 1000000000.001\nA G 1\n", "at most 1000000000"},
        {"S;A;1,234\nA;G;1\n", "could mark thousands or decimals"},
        {"S A 1\nA B\nB C\nC G 1\n", ":2:1: error: this line lacks its cost or its H; end it with "
                                     "a number, like 7 or 2.5 (and 1 more like it)"},
        {"S,A,1\nA,G,\n", "this line lacks its cost"},
        {"S A 1\nA G two\n", "expected one edge that ends in its cost"},
        {"S A 1km\nA G 2 m\n", "an earlier number is in km"},
        {"S A 1 hour\nA G 2\nS G 9\n", "expected one edge that ends in its cost"},
        {"from,to,cost\nS,A,1\nA,G,n/a\n", "'n/a' is not a number"},
        {"S A 1\nA Old Church 2\nS G 4\n", "put a name with a space in quotes"},
        {"Old Church A 2\nS A 1\nS G 4\n", "put a name with a space in quotes"},
        {"S,A,1,7\nA,G,2\nS,G,4\n", "above any other columns"},
        {"S -> A 1, B 4\nA -> G 1\n", "an edge is two names and one cost"},
        {"S: A 2, B 9\nA G 3\n", "adjacency list"},
        {"A G 3\nS: A=2, G=9\n", "adjacency list"},
        {"A G 3\n'S': {'A': 2, 'G': 9},\n", "adjacency list"},
        {"A G 3\nA=2 G=0\n", "an edge is two names and one cost"},
        {"S A 1\nA G 3\n\"Old\nMill\",A,1\n", "an edge is two names and one cost"},
        {"town A\ntown B\nroad A B: 3 one way\nroad B A: 1\n", "expected one edge"},
        {"a B 1\ntown A\n", "there is already a town called A"},
        {"S: A 1\nA: G 2\nG: S 1\n", "adjacency list"},
        {"S: A\nA: B G\nB: S\nG:\n", "adjacency list"},
        {"0 -> 1, 2\n1 -> 3, 4\n", "adjacency list"},
        {"graph = {\n 'S': [('A', 1)],\n 'A': [('G', 2)],\n 'G': [],\n}\n", "adjacency list"},
        {"{\n\"S\": {\n\"A\": 6\n},\n\"A\": {\n\"G\": 7\n},\n\"G\": {\n\"A\": 1\n}\n}\n",
         "adjacency list"},
        {",S,A,G\nS,0,2,9\nA,2,0,3\nG,9,3,0\n", "adjacency matrix"},
        {"S -> A -> G 1\nS -> G 1\n", "an edge is two names and one cost"},
        {"S,A,1\n,B,2\nB,G,1\n", "the first cell is empty"},
        {"from,to,km,minutes\nS,G,1,2\n", "two columns could be the cost"},
        {"S A 1\nS 3\nS 4\n", "S already has H 3, from line 2"},
        {"3 2\n1 2 7\n2 3 9\n1 3\n", "two numbers alone could be"},
        {"S A 1\ngoal: Z\n", "no place is called 'Z'"},
        {"town A: 1\ntown B\ntown C\nroad A B: 1\nroad A C: 1\n", "a town may have a place X,Y"},
        {"town A\ntown B\nroad A Z: 1\nroad B Z: 1\n", "no town above is called 'Z'"},
        {"S A 1\npage:\nsay: x\n", "put lesson: 1 above the graph"},
        {"1 2 5\n2 3 4\n1 3 9\n", "give --read-as graph or --read-as grid"},
        {"S Arad 1\narad G 1\n", "warning: 'arad' and 'Arad', on line 1, are read as two places"},
        {"S Arad 1\nArda 4\n", "warning: this is read as the H of 'Arda'"},
        {"S G 1\nG S 2\n", ":2:1: warning: an earlier edge joins"},
        {"# Directed graph\nS G 1\n", "warning: whatever this says, the edges are read as two-way"},
        {"from,to,cost,toll\nS,G,1,2\n", "warning: the column 'toll' is not read"},
        {"S A 1\nA G 1\nh S 2\nh A 1\nh G 0\n", "warning: 'h' is read as a place"},
    };
    for (size_t i = 0; i < COUNT_OF(files); i++) {
        const Source *source = opened(files[i][0]);
        assert_contains(text_of("%s%s", files[i][0], problems_of(source)), files[i][1]);
        assert_int_equal(source->report.count, 1);
    }
}

TEST(grids_and_prose_are_not_graphs)
{
    static const char *const texts[] = {
        "",
        "P X 1\n",
        "time limit: 60\nbest score: 9\nP_X\n",
        "name: A\ntime limit: 60\nP_X\n",
        "name: A\ntile S: cost=2\ntile A: cost=3\nS A 1\nP X 2\n",
        "name: A\ntime limit 60\n#####\n#P.X#\n#####\n",
        "P . 1\n1 9 1\n1 1 X\n",
        "S 0 0\n1 1 0\n0 0 G\n",
        "0 0 1\n1 0 1\n1 0 0\n",
        "1,3,1\n1,5,1\n4,2,1\n",
        "S . #\n# . #\n# . G\n",
        "X X X\nS O X\nX G X\n",
        "Size 5 3\n#####\n#S.G#\n#####\n",
        "+--+--+\n|S   G|\n+--+--+\n",
        "#####\n#S->G\n#####\n",
        "Dear Ann\nThank you\nLove Bob\n",
        "apples 3\npears 4\n",
        "The maze is on page 7\nand it has no way out\nso we gave up at 5\n",
    };
    for (size_t i = 0; i < COUNT_OF(texts); i++) {
        const Source *source = opened(texts[i]);
        if (source->level.roads != NULL || strstr(problems_of(source), "list of edges") != NULL) {
            fail_msg("%s\nis taken for a graph", texts[i]);
        }
    }
}

TEST(options_settle_what_the_file_leaves_open)
{
    write_text("three", "1 2 5\n2 3 3\n1 3 9\n");
    assert_int_equal(shell("hauntpath solve three").status, 2);
    assert_contains(shell("hauntpath solve three --read-as graph").out, "cost 8,");
    assert_contains(shell("hauntpath solve three --from 3 --to 1").out, "cost 8,");
    assert_contains(shell("hauntpath solve three --from 3 --to 1 --directed").out, "No path");
    assert_lacks(shell("hauntpath solve three --from 0,0 --to 2,2").err, "graph");
    write_text("costs.level", "1 2 4\n1 3 1\n3 2 2\n2 4 5\n");
    assert_contains(shell("hauntpath check --search costs.level").out, "ok as a map");
    write_text("sized", "6 5\n1 2\n2 3\n3 4\n4 5\n1 6\n");
    assert_contains(shell("hauntpath solve sized --from 6 --to 5").out, "cost 5,");
    write_text("unsized", "1 2\n2 3\n3 4\n");
    assert_contains(shell("hauntpath solve unsized --from 1 --to 4").out, "cost 3,");
    write_text("lists", "0: 1 2\n1: 3 4\n2: 3 4\n");
    assert_contains(shell("hauntpath solve lists --from 0 --to 3").err, "adjacency list");
    write_text("tiles", "P G 1\n");
    assert_contains(shell("hauntpath solve tiles --from G --to P --json").out, "[\"G\",\"P\"]");
}

TEST(it_says_how_the_file_was_read)
{
    assert_string_equal(buffer_string(&opened("from,to,cost\nS,A,1\nA->G,1\nS,1\n")->account),
                        "read as a graph of 3 places and 2 edges, 1 of them one-way, with H for 1; "
                        "line 1 is a heading");
    assert_contains(buffer_string(&opened("S -> G\n")->account), "each costing 1, with no H");
    assert_contains(buffer_string(&opened("A B 1\n")->account), "it ends at the last name, B");
}

TEST(a_long_list_of_numbers_is_a_graph_whatever_the_numbers)
{
    assert_contains(
        shell("seq 100 100 1300 | awk '{ print $1, $1 + 100, 2 }' | hauntpath solve -").out,
        "From 100 to 1400: cost 26");
}

TEST(names_that_begin_alike_are_kept_apart)
{
    RoadMap *map = roads_new();
    for (int i = 0; i < 200; i++) {
        roads_add_town(map, span_of(text_of("Llanfairpwllgwyngyll%d", i)), 1);
        for (size_t length = 1; length <= strlen("Llanfairpwllgwyngyll"); length++) {
            assert_int_equal(roads_find(map, (Span){roads_name(map, 0), length}), NO_NODE);
        }
    }
    roads_release(map);
}

TEST(converting_twice_changes_nothing)
{
    const char *once = canonical(&opened("G 0\nZ 9\nS 2\nS A 1\nA G 1\nA 1\n")->level);
    assert_string_equal(canonical(&opened(once)->level), once);
}

TEST(the_limits_are_exact)
{
    shell("awk 'BEGIN { for (i = 1; i < %d; i++) print \"n\" i, \"n\" i + 1, 0.001 }' >full",
          MAX_TOWNS);
    assert_contains(shell("hauntpath solve full | head -n 1").out, "cost 99.999, in 99999 steps");
    const Outcome over = shell("(cat full; echo n1 a 1; echo n1 b 1) | hauntpath solve -");
    assert_contains(over.err, ":100000:4: error: a graph has at most 100000 places\n");
    assert_contains(
        shell("(echo S G 1; yes S=1, | head -n 300000 | tr -d '\\n') | hauntpath solve -").err,
        "a line has at most");
    const char *longest = text_of("%0*d", LONGEST_TOWN_NAME - 1, 0);
    assert_int_equal(opened(text_of("S A%s 1\n", longest))->report.errors, 0);
    assert_contains(problems_of(opened(text_of("S AB%s 1\n", longest))),
                    "a name has 1 to 80 bytes");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        CASE(two_way_edges_mean_the_same_however_they_are_written),
        CASE(one_way_edges_do_too),
        CASE(names_are_kept_whole),
        CASE(the_ends_are_those_named_or_else_s_and_g_or_else_the_first_and_last),
        CASE(a_mistake_is_told_once_with_its_cause),
        CASE(grids_and_prose_are_not_graphs),
        CASE(options_settle_what_the_file_leaves_open),
        CASE(it_says_how_the_file_was_read),
        CASE(a_long_list_of_numbers_is_a_graph_whatever_the_numbers),
        CASE(names_that_begin_alike_are_kept_apart),
        CASE(converting_twice_changes_nothing),
        CASE(the_limits_are_exact),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
