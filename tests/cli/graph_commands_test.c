/* Graphs and several goals, from the command line. */
#include "support/test.h"

static const char *sample(const char *name)
{
    return project_path(text_of("tests/samples/%s", name));
}

static const char *expansions(const char *arguments)
{
    return shell("hauntpath solve %s --trace jsonl | grep expand | cut -d'\"' -f10 | tr '\\n' ' '",
                 arguments)
        .out;
}

/* Romania's figures are from Russell and Norvig, Artificial Intelligence: A Modern Approach. */
TEST(the_textbook_examples_give_their_answers)
{
    const char *romania = text_of("%s --from Arad --to Bucharest", sample("romania.txt"));
    assert_contains(
        shell("hauntpath solve %s", romania).out,
        "cost 418, in 4 steps.\nPath: Arad Sibiu \"Rimnicu Vilcea\" Pitesti Bucharest\n");
    assert_string_equal(expansions(romania),
                        "Arad Sibiu Rimnicu Vilcea Fagaras Pitesti Bucharest ");
    assert_string_equal(expansions(text_of("%s --ties name", sample("exam.txt"))), "S B A C D G ");
    assert_contains(
        shell("hauntpath solve %s --from quay --to Tower --json", sample("roads.csv")).out,
        "\"cost\":3.5,\"path\":[\"Quay\",\"Mill\",\"Old Church\",\"Tower\"]");
}

TEST(edges_are_tried_in_the_order_of_the_file_and_names_in_that_of_the_alphabet)
{
    write_text("fan", "S b 1\nC S 1\nS A 1\nA G 9\n");
    assert_string_equal(expansions("fan --ties oldest"), "S b C A G ");
    assert_string_equal(expansions("fan --ties name"), "S A b C G ");
    assert_contains(shell("hauntpath solve fan --ties name --trace table").out,
                    "Took A: of 3 tied at F 1, it is the first by name.");
}

TEST(decimals_are_exact)
{
    write_text("tenths", "S A 0.1\nA G 0.2\nS G 0.3\nA 0.2\nS 0.3\n");
    assert_contains(shell("hauntpath solve tenths --trace jsonl").out,
                    "\"g\":0.1,\"h\":0.2,\"f\":0.3,");
    assert_contains(shell("hauntpath solve tenths --algorithm bfs --trace jsonl").out, "\"g\":1,");
    assert_contains(
        shell("printf 'S G 9\\nS 3' | hauntpath solve - --weight 1.5 --trace jsonl").out,
        "\"h\":4.5,");
    assert_contains(shell("hauntpath check tenths").out, "admissible and consistent");
}

TEST(names_stay_text_in_json)
{
    write_text("odd", "\"a\"\"b\" \"c\\d\x1b[2J\" 1\n");
    assert_contains(shell("hauntpath solve odd --json").out,
                    "[\"a\\\"b\",\"c\\\\d\xEF\xBF\xBD[2J\"]");
}

TEST(goals_are_added_by_or_and_replaced_by_to)
{
    write_text("two.level", "purpose: search\n\nX______P_X\n");
    assert_contains(shell("hauntpath solve two.level").out, "From 7,0 to 9,0: cost 2");
    assert_contains(shell("hauntpath solve two.level --or 6,0").out, "to 6,0: cost 1");
    assert_contains(shell("hauntpath solve two.level --to 6,0 --to 1,0").out, "to 1,0: cost 6");
    assert_contains(shell("hauntpath solve two.level --or 4,0 --to 1,0").out, "to 4,0: cost 3");
    write_text("fork", "S A 1\nS B 2\nS C 3\ngoals: B, A\n");
    assert_contains(shell("hauntpath solve fork").out, "to A: cost 1");
    assert_contains(shell("hauntpath solve fork --to C").out, "to C: cost 3");
    write_text("ghost", "#P9_G#\n");
    assert_contains(shell("hauntpath solve ghost").err, "G is a ghost");
    assert_contains(shell("hauntpath solve ghost --goal G").out, "From 1,0 to 4,0");
    write_text("shut.level", "X#P#X\n");
    assert_contains(shell("hauntpath solve shut.level").out, "No path from 2,0 to 0,0 or 4,0.");
    const Outcome romania =
        shell("hauntpath solve %s --from Arad --to Bucharest --or Craiova", sample("romania.txt"));
    assert_contains(romania.out, "to Craiova: cost 366");
    assert_contains(romania.err, "Each H is lowered by 122");
}

TEST(too_many_goals_are_refused_unless_some_are_chosen)
{
    shell("awk 'BEGIN { printf \"P_\"; for (i = 0; i < %d; i++) printf \"X\"; print \"_\" }' "
          ">most.level",
          MAX_GOALS);
    assert_int_equal(shell("hauntpath solve most.level").status, 0);
    assert_contains(shell("hauntpath solve most.level --or 1,0").err, "at most 256 goals");
    assert_contains(shell("sed 's/_$/X/' most.level >over.level; hauntpath solve over.level").err,
                    "at most 256 goals");
    assert_int_equal(shell("hauntpath solve over.level --to 9,0").status, 0);
}

TEST(a_table_of_h_for_another_goal_is_pointed_out)
{
    assert_contains(shell("hauntpath solve %s", sample("romania.txt")).err,
                    "Vaslui is given H 199, but a goal's H is always 0. The table of H seems to be "
                    "for Bucharest.");
    assert_contains(shell("hauntpath check %s", sample("romania.txt")).out,
                    "With the goal at Bucharest, H is admissible and consistent.");
    assert_contains(shell("hauntpath check %s --to Sibiu", sample("romania.txt")).err,
                    "H of Arad is not admissible: it is 366, but the cheapest way on costs 140");
    write_text("back", "G S 1\nS 2\n");
    assert_contains(shell("hauntpath check back").err,
                    "back:1:1: warning: S -> G is not consistent");
    write_text("own", "S G 4\nG D 1\nG 50\nD 0\n");
    assert_contains(shell("hauntpath check own").err, "own:3:1: warning: H of G is 50");
    assert_contains(shell("hauntpath solve %s --to Bucarest", sample("romania.txt")).err,
                    "did you mean 'Bucharest'?");
}

TEST(a_lesson_can_be_about_an_edge_list)
{
    const char *graph = "lesson: 1\nS \"Old Mill\" 1.5\n\"Old Mill\" -> G: 0.25\nS G 3\nS 2\n";
    write_text("mill.lesson",
               text_of("%spage:\nset: step=end\nsay: It costs {cost}.\n"
                       "claim: cost = 1.75 and parent@G = \"Old Mill\" and g@\"Old Mill\" = 1.5\n",
                       graph));
    const Outcome checked = shell("hauntpath check mill.lesson");
    assert_string_equal(checked.err, "");
    assert_contains(checked.out, "ok as a lesson");
    assert_contains(checked.out, "Line 5: H of S is not admissible");
    write_text("bare.lesson", graph);
    assert_contains(shell("hauntpath check bare.lesson").out, "ok as a graph");
    assert_contains(shell("hauntpath solve mill.lesson --from G --to 'old mill'").out, "cost 4.5");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        CASE(the_textbook_examples_give_their_answers),
        CASE(edges_are_tried_in_the_order_of_the_file_and_names_in_that_of_the_alphabet),
        CASE(decimals_are_exact),
        CASE(names_stay_text_in_json),
        CASE(goals_are_added_by_or_and_replaced_by_to),
        CASE(too_many_goals_are_refused_unless_some_are_chosen),
        CASE(a_table_of_h_for_another_goal_is_pointed_out),
        CASE(a_lesson_can_be_about_an_edge_list),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
