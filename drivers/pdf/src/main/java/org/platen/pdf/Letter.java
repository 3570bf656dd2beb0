package org.platen.pdf;

import org.platen.fonts.Typeface;

/**
 * A glyph as a content stream shows it.
 *
 * @param width the advance that the PDF font states, in thousandths of an em
 * @param variant what the text matrix must do to the font's glyph
 */
record Letter(PdfFont font, int code, double width, Typeface.Variant variant) {}
