package org.platen.pages;

import org.jspecify.annotations.Nullable;

/**
 * Where a picture goes. Lengths are in points, from the top left corner of the page.
 *
 * @param name the file's name in the document
 * @param file null if it is missing or damaged; the user has then been told
 * @param box llx, lly, urx and ury of what fills the rectangle, in the picture's own points. For
 *     PostScript it is the box that the document gave; for all else it is the whole picture.
 * @param x of the left edge
 * @param y of the top edge
 * @param width greater than 0, as the height is
 */
public record Placement(
    String name,
    @Nullable PictureFile file,
    double[] box,
    double x,
    double y,
    double width,
    double height) {}
