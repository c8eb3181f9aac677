/** The command that solves a model file. */
@NullMarked
package org.silverpep.app.cli.solve;

import org.jspecify.annotations.NullMarked;
