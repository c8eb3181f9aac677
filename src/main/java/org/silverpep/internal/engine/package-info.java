/** The one path from a form to a bracket, its evidence and its status. */
@NullMarked
package org.silverpep.internal.engine;

import org.jspecify.annotations.NullMarked;
