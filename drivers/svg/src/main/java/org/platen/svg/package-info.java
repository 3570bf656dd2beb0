/**
 * Pages as SVG and PNG. {@link org.platen.svg.Pages} makes a device that records each {@link
 * org.platen.svg.Page}, and an {@link org.platen.svg.SvgWriter} writes a page or a part of one.
 *
 * <pre>{@code
 * SvgWriter writer = new SvgWriter().inline().followTextColor();
 * Device device = Pages.device(job, page -> writer.write(page.within(region).cropped(), "f1-", out));
 * }</pre>
 */
package org.platen.svg;
