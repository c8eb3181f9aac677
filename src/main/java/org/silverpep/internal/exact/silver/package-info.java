/**
 * Internal. The certificate of multi-step descent for proximal gradient descent with silver
 * stepsizes, built by recursive gluing and checked in exact arithmetic over Q(√2).
 */
@NullMarked
package org.silverpep.internal.exact.silver;

import org.jspecify.annotations.NullMarked;
