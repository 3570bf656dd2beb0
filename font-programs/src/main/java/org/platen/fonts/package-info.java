/**
 * The programs behind font descriptions. Start at {@link org.platen.fonts.FontPrograms}. All
 * lengths are in thousandths of an em, with y upwards, and every class is thread-safe.
 */
@NullMarked
package org.platen.fonts;

import org.jspecify.annotations.NullMarked;
