package org.platen.svg;

import java.util.List;
import org.platen.device.Device;
import org.platen.device.Driver;
import org.platen.device.Job;
import org.platen.device.Option;

/** Writes a file of SVG or PNG for each page. */
public final class SvgDriver implements Driver {
  static final int DEFAULT_DPI = 144;
  static final Option DPI =
      Option.valued("dpi", "N", "pixels to the inch (144; in SVG, for pictures only, 300)")
          .within(1, 9600);
  static final Option CROP = Option.flag("crop", "trim each page to its ink");

  /** The driver. */
  public SvgDriver() {}

  @Override
  public List<String> formats() {
    return List.of("svg", "png");
  }

  @Override
  public boolean writesFilePerPage(String format) {
    return true;
  }

  @Override
  public List<Option> options() {
    return List.of(DPI, CROP);
  }

  @Override
  public Device open(Job job) {
    if (job.format().equals("png")) {
      int dpi = job.integer(DPI, DEFAULT_DPI);
      return Pages.device(job, new Images(job, dpi, false), new PngFiles(job, dpi));
    }
    int dpi = job.integer(DPI, Pages.PICTURE_DPI);
    return Pages.device(job, new Images(job, dpi, true), new SvgFiles(job));
  }
}
