/** Internal. The flags and the flow of {@code pep simulate} and its kin. */
@NullMarked
package org.silverpep.app.cli.simulate;

import org.jspecify.annotations.NullMarked;
