/** The command for rates for all n. */
@NullMarked
package org.silverpep.app.cli.contraction;

import org.jspecify.annotations.NullMarked;
