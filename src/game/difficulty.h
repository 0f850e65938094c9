/* The three difficulties, and all that differs between them. */
#ifndef GAME_DIFFICULTY_H
#define GAME_DIFFICULTY_H

typedef enum { DIFFICULTY_EASY, DIFFICULTY_NORMAL, DIFFICULTY_HARD, DIFFICULTY_COUNT } Difficulty;

/* NULL-terminated, in the order of the enum. */
extern const char *const difficulty_names[];

typedef struct {
    int lives;
    int ghost_speed; /* percent of what the level gives them */
    int chase_seconds;
    int retreat_seconds;
    int fright_seconds;
} Pacing;

const Pacing *difficulty_pacing(Difficulty difficulty);

#endif
