/** Converts troff's intermediate output. Start at {@link org.platen.Converter}. */
package org.platen;
