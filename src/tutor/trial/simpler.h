/* The ways to make a trial a little smaller or plainer, the boldest first. */
#ifndef TUTOR_TRIAL_SIMPLER_H
#define TUTOR_TRIAL_SIMPLER_H

#include "tutor/trial/trial.h"

/* It borrows the trial that it is offered, and returns true to hear of no more. */
typedef bool (*TrialTaker)(void *context, const Trial *simpler);

/*
 * Offers each simpler trial from number `*next` on, until one is taken, and leaves its number in
 * `*next`. False if none was. Offers cannot go round in a circle, and never join the start to the
 * goal.
 */
bool simpler_offer(const Trial *trial, int *next, TrialTaker take, void *context);

#endif
