/**
 * The builder of performance estimation problems. Write a method as you would run it, on symbolic
 * points and functions, starting from {@link org.silverpep.model.Problem}.
 */
@NullMarked
package org.silverpep.model;

import org.jspecify.annotations.NullMarked;
