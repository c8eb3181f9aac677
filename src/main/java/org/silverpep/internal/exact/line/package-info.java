/**
 * Internal. Exact proofs that a schedule's rate is that of an instance on a line: 1 / (4 sum) with
 * an h, and 1 / (4 sum + 2) without. docs/internals/exact-proofs.md derives them. Nothing here uses
 * the solver or rounds.
 */
@NullMarked
package org.silverpep.internal.exact.line;

import org.jspecify.annotations.NullMarked;
