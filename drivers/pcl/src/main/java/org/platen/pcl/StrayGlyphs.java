package org.platen.pcl;

import java.io.IOException;
import org.platen.devfont.DeviceDescription;
import org.platen.device.Device;
import org.platen.device.Job;
import org.platen.device.TextRun;
import org.platen.pages.PageAdapter;

/** Shows the glyphs of lj4 input that no lj4 font description places, by way of a page adapter. */
final class StrayGlyphs {
  private final Device adapter;

  StrayGlyphs(Job job, DeviceDescription device, Engine engine) throws IOException {
    adapter = new PageAdapter(job, "ps", new Canvas(job, engine));
    adapter.beginDocument(device);
  }

  /**
   * Shows one glyph of a run. It gets a page of its own, so that the adapter holds nothing back.
   */
  void show(TextRun run, int index) throws IOException {
    TextRun one = new TextRun(run.font(), run.style(), run.y(), false);
    one.add(run.glyph(index), run.x(index), run.width(index));
    adapter.beginPage(1);
    adapter.text(one);
    adapter.endPage(run.y());
  }
}
