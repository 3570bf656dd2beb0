package org.platen.pdf;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DirectColorModel;
import java.awt.image.WritableRaster;
import java.io.IOException;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.platen.pages.PictureFile;
import org.platen.pages.Pictures;

/** Makes images of raster pictures. */
final class Images {
  private Images() {}

  /** A JPEG, with its data as it is. */
  static Graphic of(PictureFile.Jpeg jpeg, PdfFile file) throws IOException {
    String decode = jpeg.inverted() ? "/Decode[1 0 1 0 1 0 1 0]" : "";
    String entries = "/Filter/DCTDecode/BitsPerComponent 8" + space(jpeg.components()) + decode;
    return image(jpeg.grid(), entries, jpeg.bytes(), file);
  }

  /** A JPEG 2000, with its data as it is. */
  static Graphic of(PictureFile.Jpeg2000 picture, PdfFile file) throws IOException {
    byte[] data = picture.bytes();
    if (CodeStreams.isBare(data)) {
      return image(picture.grid(), "/Filter/JPXDecode", CodeStreams.wrap(picture, data), file);
    }
    String mask = picture.components() % 2 == 0 ? "/SMaskInData 1" : "";
    return image(picture.grid(), "/Filter/JPXDecode" + mask, data, file);
  }

  private static String space(int components) {
    return "/ColorSpace/Device" + (components < 3 ? "Gray" : components == 3 ? "RGB" : "CMYK");
  }

  private static Graphic image(PictureFile.Grid grid, String entries, byte[] data, PdfFile file) {
    String size = "/Width " + grid.columns() + "/Height " + grid.rows();
    Graphic graphic = new Graphic();
    graphic.addStream(file.reserve(), "/Type/XObject/Subtype/Image" + size + entries, data);
    return graphic;
  }

  /** Pixels of {@code TYPE_INT_ARGB}, compressed without loss, with a mask if any lets light by. */
  static Graphic of(BufferedImage pixels, PdfFile file) throws IOException {
    Pictures.silenceLibraries();
    try (PDDocument scratch = new PDDocument()) {
      BufferedImage image = isOpaque(pixels) ? withoutAlpha(pixels) : pixels;
      return new ObjectCopier(file, false)
          .copy(LosslessFactory.createFromImage(scratch, image).getCOSObject());
    }
  }

  private static boolean isOpaque(BufferedImage pixels) {
    DataBuffer buffer = pixels.getRaster().getDataBuffer();
    for (int i = 0; i < buffer.getSize(); i++) {
      if (buffer.getElem(i) >>> 24 != 0xFF) {
        return false;
      }
    }
    return true;
  }

  /** A view of the same pixels: a copy of a large picture might not fit the heap. */
  private static BufferedImage withoutAlpha(BufferedImage pixels) {
    WritableRaster colors =
        pixels
            .getRaster()
            .createWritableChild(
                0, 0, pixels.getWidth(), pixels.getHeight(), 0, 0, new int[] {0, 1, 2});
    return new BufferedImage(new DirectColorModel(24, 0xFF0000, 0xFF00, 0xFF), colors, false, null);
  }
}
