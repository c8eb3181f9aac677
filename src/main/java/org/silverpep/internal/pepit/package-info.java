/** Problems as PEPit poses them: their structure is recovered, and solutions are carried back. */
@NullMarked
package org.silverpep.internal.pepit;

import org.jspecify.annotations.NullMarked;
