/** Checks the proof of a bound on any form, in exact arithmetic and with no solver. */
@NullMarked
package org.silverpep.internal.exact.form;

import org.jspecify.annotations.NullMarked;
