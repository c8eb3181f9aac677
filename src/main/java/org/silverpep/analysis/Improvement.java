package org.silverpep.analysis;

import org.silverpep.schedule.Schedule;

/**
 * A nearby schedule that a model of the rate expects to be better.
 *
 * @param schedule the steps to try
 * @param predicted the model's rate there, which is no bound on the true one
 */
public record Improvement(Schedule schedule, double predicted) {}
