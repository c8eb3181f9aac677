/** The model file: a form as versioned JSON. */
@NullMarked
package org.silverpep.internal.form.file;

import org.jspecify.annotations.NullMarked;
