/**
 * Stepsize schedules, in units of 1/L. {@link org.silverpep.schedule.Schedules} builds the known
 * families, and {@link org.silverpep.schedule.ScheduleSpec} reads a schedule from its text form: a
 * name, a list, a formula or a file.
 */
@NullMarked
package org.silverpep.schedule;

import org.jspecify.annotations.NullMarked;
