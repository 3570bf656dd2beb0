package org.platen.support;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.platen.device.Control;
import org.platen.device.Device;
import org.platen.device.Job;
import org.platen.device.Place;
import org.platen.device.Shape;
import org.platen.device.Style;
import org.platen.device.TextRun;

/**
 * Passes on only the pages that the job wants. What the others leave in force (a paper size, an
 * open link or box) is passed on at the start of the next wanted page.
 */
public final class PageFilter extends ForwardingDevice {
  private final Job job;
  private final List<Held> held = new ArrayList<>();
  private @Nullable Held heldLink;
  private int ordinal;
  private int passed;
  private boolean wanted;

  private record Held(Control control, Place place) {}

  /** A filter before this device. */
  public PageFilter(Job job, Device next) {
    super(next);
    this.job = job;
  }

  @Override
  public void beginPage(int number) throws IOException {
    wanted = job.wantsPage(++ordinal);
    if (!wanted) {
      return;
    }
    passed++;
    next.beginPage(number);
    if (heldLink != null) {
      held.add(heldLink);
      heldLink = null;
    }
    for (Held each : held) {
      next.control(each.control(), each.place());
    }
    held.clear();
  }

  @Override
  public void text(TextRun run) throws IOException {
    if (wanted) {
      next.text(run);
    }
  }

  @Override
  public void draw(Shape shape, Style style) throws IOException {
    if (wanted) {
      next.draw(shape, style);
    }
  }

  @Override
  public void control(Control control, Place place) throws IOException {
    if (wanted) {
      next.control(control, place);
    } else if (control instanceof Control.Link || control == Control.Mark.LINK_END) {
      heldLink = new Held(control, place);
    } else if (control == Control.Mark.BACKGROUND_END) {
      endHeldBackground(new Held(control, place));
    } else if (control.outlastsPage() || control instanceof Control.Background) {
      // A box that began on an earlier page resumes at its top edge, which is no higher than 0.
      held.add(new Held(control, new Place(place.x(), 0, place.style(), place.source())));
    }
  }

  private void endHeldBackground(Held end) {
    for (int i = held.size() - 1; i >= 0; i--) {
      if (held.get(i).control() instanceof Control.Background) {
        held.remove(i);
        return;
      }
    }
    held.add(end);
  }

  @Override
  public void recolor(int x, int y, Style style) throws IOException {
    if (wanted) {
      next.recolor(x, y, style);
    }
  }

  @Override
  public void lineBreak() throws IOException {
    if (wanted) {
      next.lineBreak();
    }
  }

  @Override
  public void endPage(int length) throws IOException {
    if (wanted) {
      next.endPage(length);
    }
  }

  @Override
  public void finish() throws IOException {
    if (passed == 0 && ordinal > 0) {
      job.warn("no page is selected: the last is page " + ordinal);
    }
    next.finish();
  }

  @Override
  public boolean selectsPages() {
    return true;
  }
}
