package org.platen.svg;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.platen.Converter;
import org.platen.device.Device;
import org.platen.device.Driver;
import org.platen.device.Job;
import org.platen.testing.Grout;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** Makes pages for tests, and reads them back. */
final class Drawings {
  private Drawings() {}

  /** A converter for paper of 4 by 3 inches. */
  static Converter.Builder to(String format) {
    return Converter.builder(List.of(new SvgDriver())).format(format).paper("3i,4i");
  }

  static byte[] convert(Converter.Builder builder, String commands) {
    Grout.Result result = Grout.convert(builder, Grout.typeset("pdf", commands));
    assertFalse(result.failed(), result.messages());
    return result.bytes();
  }

  static List<Page> pages(String commands) {
    List<Page> pages = new ArrayList<>();
    Driver keeper =
        new Driver() {
          @Override
          public List<String> formats() {
            return List.of("kept");
          }

          @Override
          public Device open(Job job) {
            return Pages.device(job, pages::add);
          }
        };
    convert(Converter.builder(List.of(keeper)).format("kept"), commands);
    return pages;
  }

  /** The elements of this name in SVG, which must be well formed. */
  static List<Element> elements(byte[] svg, String name) {
    try {
      NodeList nodes =
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(new ByteArrayInputStream(svg))
              .getElementsByTagName(name);
      return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
    } catch (IOException | SAXException | ParserConfigurationException e) {
      throw new AssertionError(e);
    }
  }

  static List<String> attributes(byte[] svg, String name, String attribute) {
    return elements(svg, name).stream().map(element -> element.getAttribute(attribute)).toList();
  }

  static List<String> lines(byte[] svg) {
    return elements(svg, "text").stream().map(Element::getTextContent).toList();
  }

  static BufferedImage image(byte[] png) throws IOException {
    return ImageIO.read(new ByteArrayInputStream(png));
  }

  /** A pixel as 0xRRGGBB. {@code getRGB} would take a grey picture for linear light. */
  static int pixel(BufferedImage image, int x, int y) {
    return image.getRaster().getNumBands() == 1
        ? image.getRaster().getSample(x, y, 0) * 0x010101
        : image.getRGB(x, y) & 0xFFFFFF;
  }

  /** The bounds of the pixels that are not white. */
  static Rectangle ink(BufferedImage image) {
    Rectangle ink = new Rectangle(-1, -1);
    for (int y = 0; y < image.getHeight(); y++) {
      for (int x = 0; x < image.getWidth(); x++) {
        if (pixel(image, x, y) != 0xFFFFFF) {
          ink.add(new Rectangle(x, y, 1, 1));
        }
      }
    }
    return ink;
  }

  /** How many squares of four pixels a side differ by over a fifth in some colour. */
  static int differences(BufferedImage a, BufferedImage b) {
    int count = 0;
    for (int y = 0; y + 4 <= a.getHeight(); y += 4) {
      for (int x = 0; x + 4 <= a.getWidth(); x += 4) {
        int worst = 0;
        for (int shift = 0; shift < 24; shift += 8) {
          int sum = 0;
          for (int i = 0; i < 16; i++) {
            sum += pixel(a, x + i % 4, y + i / 4) >> shift & 0xFF;
            sum -= pixel(b, x + i % 4, y + i / 4) >> shift & 0xFF;
          }
          worst = Math.max(worst, Math.abs(sum));
        }
        count += worst > 16 * 255 / 5 ? 1 : 0;
      }
    }
    return count;
  }
}
