/** Internal. The flags and the flow of {@code pep compare} and its kin. */
@NullMarked
package org.silverpep.app.cli.compare;

import org.jspecify.annotations.NullMarked;
