package org.platen.pdf;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.platen.ConversionException;
import org.platen.devfont.DeviceDescription;
import org.platen.device.Control;
import org.platen.device.Device;
import org.platen.device.Job;
import org.platen.device.Place;
import org.platen.pages.PictureFile;
import org.platen.pages.Pictures;
import org.platen.pages.Placement;
import org.platen.support.Messages;

/** Puts pictures on pages. Each is stored once, as an image or a form that fills a unit square. */
final class Figures {
  private final Settings settings;
  private final PdfFile file;
  private final Resources resources;
  private final Canvas canvas;
  private final Pictures pictures;

  /** The name of each in the resources, or "" for one that cannot be shown. */
  private final Map<String, String> stored = new HashMap<>();

  Figures(Job job, Settings settings, PdfFile file, Resources resources, Canvas canvas) {
    this.settings = settings;
    this.file = file;
    this.resources = resources;
    this.canvas = canvas;
    pictures = new Pictures(job);
  }

  /** Shows the picture of a control, or else draws a labelled frame on the device. */
  void show(Control control, Place place, DeviceDescription description, Device device)
      throws IOException {
    Placement at = pictures.place(control, place, description);
    if (at == null) {
      return;
    }
    String name = at.file() == null ? "" : name(at, at.file());
    if (name.isEmpty()) {
      pictures.frame(at, device, description, place.style());
    } else {
      canvas.picture(name, at.width(), 0, 0, at.height(), at.x(), -at.y() - at.height());
    }
  }

  private String name(Placement at, PictureFile picture) throws IOException {
    String key = Arrays.toString(at.box()) + picture.path().toRealPath();
    String name = stored.get(key);
    if (name == null) {
      Graphic graphic = read(at, picture);
      if (graphic != null && settings.archival && !graphic.objection().isEmpty()) {
        throw new ConversionException(
            ("the picture " + Messages.quote(at.name()) + " cannot be part of a PDF/A: ")
                + (graphic.objection() + "; convert it to PDF/A in RGB, or to PNG"));
      }
      name = graphic == null ? "" : resources.picture(graphic.write(file));
      stored.put(key, name);
    }
    return name;
  }

  /** Nothing is written until all is read, so that a damaged picture is told from a full disk. */
  private @Nullable Graphic read(Placement at, PictureFile picture) {
    try {
      return decode(at, picture);
    } catch (IOException e) {
      pictures.warn(at.name(), Messages.reason(e));
    } catch (RuntimeException | StackOverflowError e) {
      pictures.warn(at.name(), "the file is damaged");
    } catch (OutOfMemoryError e) {
      pictures.warn(at.name(), "there is not enough memory for it");
    }
    return null;
  }

  private @Nullable Graphic decode(Placement at, PictureFile picture) throws IOException {
    if (picture instanceof PictureFile.Jpeg jpeg && keeps(jpeg.components())) {
      return Images.of(jpeg, file);
    } else if (picture instanceof PictureFile.Jpeg2000 wavelets && keeps(wavelets.components())) {
      return Images.of(wavelets, file);
    } else if (picture instanceof PictureFile.Raster raster) {
      BufferedImage pixels = pictures.pixels(raster);
      return pixels == null ? null : Images.of(pixels, file);
    }
    byte[] pdf = picture instanceof PictureFile.Eps ? pictures.toPdf(at) : picture.bytes();
    return pdf == null ? null : Forms.of(pdf, file, settings.archival);
  }

  /** Whether compressed data of so many components can go in as it is. */
  private boolean keeps(int components) {
    return !settings.archival || components == 1 || components == 3;
  }
}
