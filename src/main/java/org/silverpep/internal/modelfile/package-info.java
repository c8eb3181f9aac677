/** The model file: a form as versioned JSON. */
@NullMarked
package org.silverpep.internal.modelfile;

import org.jspecify.annotations.NullMarked;
