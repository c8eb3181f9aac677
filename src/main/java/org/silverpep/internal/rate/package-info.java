/** The rate of a schedule: its form, the hints for the engine, and what is made of the result. */
@NullMarked
package org.silverpep.internal.rate;

import org.jspecify.annotations.NullMarked;
