/**
 * Internal. The certificate of multi-step descent for proximal gradient descent with silver
 * stepsizes, built by recursive gluing and checked in exact arithmetic over Q(√2).
 */
@NullMarked
package org.silverpep.proof.silver;

import org.jspecify.annotations.NullMarked;
