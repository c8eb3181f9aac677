package org.silverpep.internal.input.steps;

/**
 * The text of one step.
 *
 * @param text a number or an expression
 * @param line where it stands, counted from 1
 */
public record Entry(String text, int line) {}
