package org.platen.device;

/**
 * Where a control stood in the document.
 *
 * @param source what followed {@code x X}, a byte to a character; "" if no such command made it
 */
public record Place(int x, int y, Style style, String source) {}
