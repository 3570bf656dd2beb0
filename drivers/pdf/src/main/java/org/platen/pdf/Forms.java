package org.platen.pdf;

import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageTree;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.util.Matrix;
import org.platen.pages.Pictures;

/** Makes forms of the pages of other PDFs. */
final class Forms {
  private Forms() {}

  /**
   * The crop box of the first page, turned as that page says, in a unit square.
   *
   * @param examine whether to look for what PDF/A forbids
   */
  static Graphic of(byte[] pdf, PdfFile file, boolean examine) throws IOException {
    Pictures.silenceLibraries();
    try (PDDocument document = Loader.loadPDF(pdf)) {
      PDPage page = document.getPage(0);
      PDRectangle box = page.getCropBox();
      COSStream form = document.getDocument().createCOSStream();
      try (InputStream in = page.getContents();
          OutputStream out = form.createOutputStream(COSName.FLATE_DECODE)) {
        in.transferTo(out);
      }
      form.setItem(COSName.TYPE, COSName.XOBJECT);
      form.setItem(COSName.SUBTYPE, COSName.FORM);
      form.setItem(COSName.BBOX, box.getCOSArray());
      form.setItem(COSName.MATRIX, toUnitSquare(box, page.getRotation()).toCOSArray());
      form.setItem(COSName.GROUP, page.getCOSObject().getDictionaryObject(COSName.GROUP));
      form.setItem(
          COSName.RESOURCES,
          PDPageTree.getInheritableAttribute(page.getCOSObject(), COSName.RESOURCES)
                  instanceof COSDictionary own
              ? own
              : new COSDictionary());
      return new ObjectCopier(file, examine).copy(form);
    }
  }

  private static Matrix toUnitSquare(PDRectangle box, int clockwiseDegrees) {
    AffineTransform map = AffineTransform.getQuadrantRotateInstance(-clockwiseDegrees / 90, .5, .5);
    map.scale(1.0 / box.getWidth(), 1.0 / box.getHeight());
    map.translate(-box.getLowerLeftX(), -box.getLowerLeftY());
    return new Matrix(map);
  }
}
