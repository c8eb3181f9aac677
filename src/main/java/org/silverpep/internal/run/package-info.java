/** What every long computation shares: its options, its deadline and its threads. */
@NullMarked
package org.silverpep.internal.run;

import org.jspecify.annotations.NullMarked;
