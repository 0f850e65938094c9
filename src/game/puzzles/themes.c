#include "game/puzzles/themes.h"

static const PuzzleTheme themes[] = {
    {{"intro: You have one patch of mud. The hunter takes the cheapest way.", "mud: 1",
      "ghost G: kind=hunter", "hint: Where would the hunter have to wade, or else go round?",
      "idea: A* goes by cost, and one dearer tile made the difference: with no mud, you lose.",
      "see: heavy-going"},
     "mud: 0",
     {"   ##", "   ##", "P    ", " ####", "XG###"}},
    {{"intro: The moth is twice as fast as you, and looks only a few tiles ahead.", "mud: 0",
      "ghost G: kind=moth",
      "hint: Put a wall between you, so that its way round begins uphill in H.",
      "idea: The moth cut its search short and trusted H; a full search would have caught you.",
      "see: a-good-guess"},
     "ghost G: kind=moth expands=1000",
     {"   # ", "G### ", "X### ", "    P", "#####"}},
    {{"intro: The thinker stands still until its search is done, and then it dashes.", "mud: 0",
      "ghost G: kind=thinker", "hint: Use the time while it thinks, and be off its route by then.",
      "idea: Expansions are time: had its searches ended at once, the thinker would have won.",
      "see: g-plus-h"},
     "ghost G: kind=thinker expands=1000",
     {"  ##G", "     ", " #P# ", "## #X", "#####"}},
    {{"intro: This hunter is twice as fast as you, but searches only every fourth turn.", "mud: 0",
      "ghost G: kind=hunter speed=200 replan=4",
      "hint: It goes to where you stood when it searched. Where would you like it to be?",
      "idea: A path goes stale when its goal moves; a search on every turn would have caught you.",
      "see: mind-of-a-ghost"},
     "ghost G: kind=hunter speed=200 replan=1",
     {"G####", "X# ##", " #P##", " #   ", "     "}},
};

const PuzzleTheme *puzzle_theme_for_seed(uint64_t seed)
{
    return &themes[seed % COUNT_OF(themes)];
}
