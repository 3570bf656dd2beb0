package org.platen.pages;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.platen.devfont.DeviceDescription;
import org.platen.device.Control;
import org.platen.device.Device;
import org.platen.device.Job;
import org.platen.device.Place;
import org.platen.device.Style;
import org.platen.support.Limits;
import org.platen.support.Messages;

/**
 * The pictures of one job: finds them, places them, and converts those that a driver cannot embed.
 *
 * <pre>{@code
 * Placement at = pictures.place(control, place, device); // null unless the control is a picture
 * if (at.file() instanceof PictureFile.Jpeg jpeg) {
 *   embed(jpeg.bytes(), at);
 * } else {
 *   BufferedImage image = pictures.pixels(at, 300);
 *   if (image != null) paint(image, at);
 *   else pictures.frame(at, this, device, place.style());
 * }
 * }</pre>
 *
 * <p>A method that returns null for a picture has warned the user, and a damaged file never throws.
 * Making one of these loads nothing: PDFBox, ImageIO and AWT wait for a picture that needs them.
 */
public final class Pictures {
  /** The side of the frame for a missing picture whose size the document does not give. */
  private static final double UNKNOWN_POINTS = 72;

  private static final double LEAST_POINTS = 0.001;
  private static final double MOST_POINTS = 72.0 * Limits.POSITION_INCHES;

  private final Job job;
  private final Map<Path, @Nullable PictureFile> files = new HashMap<>();
  private final Map<String, SoftReference<Object>> converted = new HashMap<>();

  /** Those that failed once: another try could cost Ghostscript's whole time limit again. */
  private final Set<Path> failed = new HashSet<>();

  /** The pictures of a job. A device makes one and keeps it. */
  public Pictures(Job job) {
    this.job = job;
  }

  /** The picture of this name, the same object each time; null if it is missing or damaged. */
  public @Nullable PictureFile find(String name) {
    Path path = job.findFile(name);
    if (path != null && !files.containsKey(path)) {
      files.put(path, attempt(name, path, () -> PictureHeaders.read(path)));
    }
    return path == null ? null : files.get(path);
  }

  /**
   * Finds the picture of a {@link Control.Import} or {@link Control.Picture}, and its rectangle.
   *
   * @param device whose units the place is in
   * @return null for any other control
   */
  public @Nullable Placement place(Control control, Place place, DeviceDescription device) {
    double x = device.points(place.x());
    double y = device.points(place.y());
    if (control instanceof Control.Import given) {
      PictureFile file = find(given.file());
      double[] box = file == null || file instanceof PictureFile.Eps ? given.box() : whole(file);
      double height = sound(given.height());
      return new Placement(given.file(), file, box, x, y - height, sound(given.width()), height);
    }
    return control instanceof Control.Picture given ? fit(given, x, y) : null;
  }

  /** As large as fits the given width and height, in its own proportions. */
  private Placement fit(Control.Picture given, double x, double y) {
    PictureFile file = find(given.file());
    double[] box;
    if (file != null) {
      box = whole(file);
    } else {
      boolean both = given.width() > 0 && given.height() > 0;
      box =
          new double[] {
            0, 0, both ? given.width() : UNKNOWN_POINTS, both ? given.height() : UNKNOWN_POINTS
          };
    }
    double across = given.width() / (box[2] - box[0]);
    double down = given.height() / (box[3] - box[1]);
    double scale = across > 0 && down > 0 ? Math.min(across, down) : Math.max(across, down);
    scale = scale > 0 ? scale : 1;
    double width = sound(scale * (box[2] - box[0]));
    double height = sound(scale * (box[3] - box[1]));
    double left = given.lineLength() > 0 ? given.alignment() * (given.lineLength() - width) : 0;
    return new Placement(given.file(), file, box, x + left, y, width, height);
  }

  private static double[] whole(PictureFile file) {
    return file instanceof PictureFile.Eps eps
        ? eps.box()
        : new double[] {0, 0, file.width(), file.height()};
  }

  private static double sound(double points) {
    return points >= LEAST_POINTS ? Math.min(points, MOST_POINTS) : LEAST_POINTS;
  }

  /**
   * Any picture as {@code TYPE_INT_ARGB} pixels that fill its rectangle at this resolution, or at a
   * lower one if they would be too many: scale by the image's own size. Do not change the image; a
   * second request may get the same one. PostScript needs Ghostscript and a job that is not safe.
   *
   * @return null if the picture cannot be shown
   */
  public @Nullable BufferedImage pixels(Placement at, double dpi) {
    PictureFile file = at.file();
    if (file == null) {
      return null;
    }
    // One pixel is the least for a side, so each is bounded before the area is.
    double most = Rasters.affordablePixels();
    double across = Math.max(1, Math.min(at.width() * dpi / 72, Rasters.LONGEST_SIDE));
    double down = Math.max(1, Math.min(at.height() * dpi / 72, Rasters.LONGEST_SIDE));
    double shrink = Math.min(1, Math.sqrt(most / (across * down)));
    int columns = (int) Math.max(1, Math.round(across * shrink));
    int rows = (int) Math.max(1, Math.round(down * shrink));
    String key = columns + "x" + rows + Arrays.toString(at.box());
    return cached(
        at.name(), file, key, BufferedImage.class, () -> render(file, at.box(), columns, rows));
  }

  /**
   * A raster picture's own pixels as {@code TYPE_INT_ARGB}, for a driver that embeds them unscaled.
   * They are fewer than its grid says only if memory would not hold them all.
   *
   * @return null if the picture cannot be shown
   */
  public @Nullable BufferedImage pixels(PictureFile.Raster file) {
    String name = String.valueOf(file.path().getFileName());
    return cached(name, file, "own", BufferedImage.class, () -> decode(file, 1));
  }

  private BufferedImage render(PictureFile file, double[] box, int columns, int rows)
      throws IOException {
    if (file instanceof PictureFile.Eps eps) {
      return Ghostscript.of(job).pixels(eps, box, columns, rows);
    } else if (file instanceof PictureFile.Raster raster) {
      PictureFile.Grid grid = raster.grid();
      // Twice the wanted pixels are enough to average from.
      int step = Math.min(grid.columns() / columns, grid.rows() / rows) / 2;
      return Rasters.scale(decode(raster, Math.max(1, step)), columns, rows);
    }
    return PdfPictures.render(file.path(), columns, rows, job.fonts().usesSystemFonts());
  }

  private BufferedImage decode(PictureFile.Raster file, int step) throws IOException {
    if ((long) file.grid().columns() * file.grid().rows() > Limits.PICTURE_PIXELS) {
      throw Limits.exceeded("its size", Limits.PICTURE_PIXELS, "pixels");
    }
    if (file instanceof PictureFile.Jpeg2000 wavelets && !Rasters.readsJpeg2000()) {
      return Ghostscript.of(job).pixels(wavelets);
    }
    return Rasters.decode(file, step);
  }

  /**
   * A PostScript picture as a PDF of one page, whose media box is the placement's box moved to the
   * origin. It needs Ghostscript and a job that is not safe. The same picture and box give equal
   * bytes; do not change them.
   *
   * @return null if the picture is not PostScript or cannot be converted
   */
  public byte @Nullable [] toPdf(Placement at) {
    if (!(at.file() instanceof PictureFile.Eps eps)) {
      return null;
    }
    String key = "pdf" + Arrays.toString(at.box());
    return cached(at.name(), eps, key, byte[].class, () -> Ghostscript.of(job).pdf(eps, at.box()));
  }

  /** Tells the user that a picture cannot be shown, for a reason that a driver has found. */
  public void warn(String name, String reason) {
    job.warn("cannot show the picture " + Messages.quote(name) + ": " + reason + "; it is a frame");
  }

  /**
   * Draws a frame with the file's name in place of a picture, through {@link Device#draw} and
   * {@link Device#text}. It gives no warning of its own.
   *
   * @param description the device that {@code target} was given, as {@link PageAdapter} makes it
   * @param style that of the control
   */
  public void frame(Placement at, Device target, DeviceDescription description, Style style)
      throws IOException {
    PictureFrame.draw(at, target, job.fonts().font(description, "HR"), style);
  }

  /** Keeps PDFBox's and FontBox's log off standard error. Call it before using either. */
  public static void silenceLibraries() {
    PdfPictures.silence();
  }

  private interface Reading<T> {
    T get() throws IOException;
  }

  private <T> @Nullable T cached(
      String name, PictureFile file, String variant, Class<T> type, Reading<T> reading) {
    String key = variant + file.path();
    SoftReference<Object> known = converted.get(key);
    Object result = known == null ? null : known.get();
    if (result == null && !failed.contains(file.path())) {
      result = attempt(name, file.path(), reading);
      converted.put(key, new SoftReference<>(result));
    }
    return type.cast(result);
  }

  /** Decoders meet damaged data with any exception, and with absurd sizes or depths. */
  private <T> @Nullable T attempt(String name, Path path, Reading<T> reading) {
    try {
      return reading.get();
    } catch (IOException e) {
      warn(name, Messages.reason(e));
    } catch (RuntimeException | StackOverflowError e) {
      warn(name, "the file is damaged");
    } catch (OutOfMemoryError e) {
      warn(name, "there is not enough memory for it");
    } catch (LinkageError e) {
      warn(name, "this Java runtime has no graphics library");
    }
    failed.add(path);
    return null;
  }
}
