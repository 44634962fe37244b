package io.runout.report.plot;

import io.runout.report.text.RichText;
import java.awt.Color;
import java.awt.geom.Point2D;
import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.batik.dom.GenericDOMImplementation;
import org.apache.batik.svggen.DefaultErrorHandler;
import org.apache.batik.svggen.DefaultExtensionHandler;
import org.apache.batik.svggen.DefaultImageHandler;
import org.apache.batik.svggen.DefaultStyleHandler;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGIDGenerator;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;

/**
 * Writes SVG. Batik turns the shapes into elements. Text is written here, anchored by its start,
 * middle or end, so that it stays in place when a browser draws it in another font.
 */
final class Svg {
  private static final String NAMESPACE = "http://www.w3.org/2000/svg";
  private static final String FONTS =
      "'DejaVu Sans Condensed',Arial,Helvetica,'Liberation Sans',sans-serif";

  /** How far from a marker the pointer still finds its name, in points. */
  private static final double REACH = 4.5;

  private static final int MOST_NAMES = 6;

  private Svg() {}

  /** A whole {@code svg} element, which shrinks to fit a narrow screen. */
  static String element(
      String idPrefix, String caption, double width, double height, String content) {
    return "<svg xmlns=\""
        + NAMESPACE
        + "\" id=\""
        + escape(idPrefix)
        + "-svg\" role=\"img\" aria-label=\""
        + escape(Lettering.clean(RichText.plain(caption)))
        + "\" viewBox=\"0 0 "
        + number(width)
        + " "
        + number(height)
        + "\" width=\""
        + number(width)
        + "pt\" height=\""
        + number(height)
        + "pt\" style=\"max-width:100%;height:auto;background:#fff\">\n"
        + content
        + "</svg>";
  }

  /**
   * An element that holds a whole image file. A browser runs no script in it, and loads nothing for
   * it.
   */
  static String image(byte[] file, String mediaType, double width, double height) {
    return "<image width=\""
        + number(width)
        + "\" height=\""
        + number(height)
        + "\" href=\"data:"
        + mediaType
        + ";base64,"
        + Base64.getEncoder().encodeToString(file)
        + "\"/>\n";
  }

  /** The elements of a sheet's shapes and text. */
  static String content(Sheet sheet) {
    // Batik leaves out whatever equals Java 2D's defaults.
    StringBuilder out = new StringBuilder("<g stroke=\"black\" stroke-linecap=\"square\">\n");
    for (Node child = shapes(sheet).getFirstChild();
        child != null;
        child = child.getNextSibling()) {
      if (!child.getNodeName().equals("defs")) {
        write(child, out);
        out.append('\n');
      }
    }
    out.append("</g>\n<g font-family=\"" + FONTS + "\" fill=\"" + colour(Palette.INK) + "\">\n");
    sheet.letterings().forEach(lettering -> write(lettering, out));
    out.append("</g>\n");
    if (!sheet.names().isEmpty()) {
      out.append("<g fill=\"none\" pointer-events=\"all\">\n");
      sheet.names().forEach((at, names) -> target(at, names, sheet.names().keySet(), out));
      out.append("</g>\n");
    }
    return out.toString();
  }

  /** An unseen disc with a title. It stops short of the nearest marker, so as not to misname it. */
  private static void target(Point2D at, Set<String> names, Set<Point2D> all, StringBuilder out) {
    double nearest =
        all.stream()
            .mapToDouble(at::distanceSq)
            .filter(square -> square > 0)
            .min()
            .orElse(Double.MAX_VALUE);
    out.append("<circle cx=\"" + number(at.getX()) + "\" cy=\"" + number(at.getY()))
        .append("\" r=\"" + number(Math.min(REACH, 0.6 * Math.sqrt(nearest))) + "\"><title>")
        .append(escape(names.stream().limit(MOST_NAMES).collect(Collectors.joining("\n"))))
        .append(names.size() > MOST_NAMES ? "\n…" : "")
        .append("</title></circle>\n");
  }

  private static Element shapes(Sheet sheet) {
    SVGGraphics2D graphics = new SVGGraphics2D(new Context(), false);
    sheet.replay(graphics);
    return graphics.getTopLevelGroup(false);
  }

  private static void write(Node element, StringBuilder out) {
    NamedNodeMap attributes = element.getAttributes();
    Map<String, String> sorted = new TreeMap<>();
    for (int i = 0; i < attributes.getLength(); i++) {
      sorted.put(attributes.item(i).getNodeName(), attributes.item(i).getNodeValue());
    }
    out.append('<').append(element.getNodeName());
    sorted.forEach(
        (name, value) -> out.append(' ').append(name).append("=\"").append(value).append('"'));
    if (!element.hasChildNodes()) {
      out.append("/>");
      return;
    }
    out.append('>');
    for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
      write(child, out);
    }
    out.append("</").append(element.getNodeName()).append('>');
  }

  private static void write(Lettering lettering, StringBuilder out) {
    String x = number(lettering.x());
    String y = number(lettering.y());
    out.append("<text x=\"")
        .append(x)
        .append("\" y=\"")
        .append(y)
        .append("\" font-size=\"")
        .append(number(lettering.size()))
        .append('"');
    if (lettering.anchor() != Lettering.Anchor.START) {
      out.append(
          lettering.anchor() == Lettering.Anchor.END
              ? " text-anchor=\"end\""
              : " text-anchor=\"middle\"");
    }
    if (!lettering.upright()) {
      out.append(" transform=\"rotate(-90 ").append(x).append(' ').append(y).append(")\"");
    }
    if (!lettering.colour().equals(Palette.INK)) {
      out.append(" fill=\"").append(colour(lettering.colour())).append('"');
    }
    out.append('>');
    double drop = 0;
    for (RichText.Run run : RichText.parse(lettering.text())) {
      double next = Lettering.drop(run.shift(), lettering.size());
      if (next == 0 && drop == 0) {
        out.append(escape(run.text()));
      } else {
        out.append("<tspan dy=\"").append(number(next - drop)).append('"');
        if (next != 0) {
          out.append(" font-size=\"")
              .append(number(Lettering.SMALL * lettering.size()))
              .append('"');
        }
        out.append('>').append(escape(run.text())).append("</tspan>");
      }
      drop = next;
    }
    out.append("</text>\n");
  }

  private static String colour(Color colour) {
    return "#" + HexFormat.of().toHexDigits(colour.getRGB()).substring(2);
  }

  private static String number(double value) {
    return BigDecimal.valueOf(Math.round(100 * value), 2).stripTrailingZeros().toPlainString();
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  /**
   * Batik's settings, with a number format of their own: its usual ones are shared between threads.
   */
  private static final class Context extends SVGGeneratorContext {
    Context() {
      super(GenericDOMImplementation.getDOMImplementation().createDocument(NAMESPACE, "svg", null));
      decimalFormat = new DecimalFormat("#.##", DecimalFormatSymbols.getInstance(Locale.ROOT));
      setIDGenerator(new SVGIDGenerator());
      setExtensionHandler(new DefaultExtensionHandler());
      setImageHandler(new DefaultImageHandler());
      setStyleHandler(new DefaultStyleHandler());
      setErrorHandler(new DefaultErrorHandler());
    }
  }
}
