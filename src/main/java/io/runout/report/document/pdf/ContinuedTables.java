package io.runout.report.document.pdf;

import com.lowagie.text.Document;
import com.lowagie.text.pdf.BaseFont;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfPageEventHelper;
import com.lowagie.text.pdf.PdfWriter;
import io.runout.report.text.NumberStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xhtmlrenderer.css.style.CalculatedStyle.Edge;
import org.xhtmlrenderer.css.style.CssContext;
import org.xhtmlrenderer.newtable.TableRowBox;
import org.xhtmlrenderer.pdf.ITextRenderer;
import org.xhtmlrenderer.render.Box;
import org.xhtmlrenderer.render.PageBox;

/**
 * Names a table, and the origin of its data, above each page onto which it runs. CSS has no way to
 * say this.
 */
final class ContinuedTables extends PdfPageEventHelper {
  private static final float DOTS = ITextRenderer.DEFAULT_DOTS_PER_POINT;
  private static final float SIZE = 8.6f;

  /**
   * Text that may take two lines, with its last placed in points from the page's top left corner.
   */
  private record Line(String text, float left, float top) {}

  private final Map<Integer, Line> byPage = new HashMap<>();
  private final BaseFont font;
  private final NumberStyle numbers;

  ContinuedTables(
      Box root, List<PageBox> pages, CssContext context, BaseFont font, NumberStyle numbers) {
    this.numbers = numbers;
    this.font = font;
    find(root, pages, context);
  }

  @Override
  public void onEndPage(PdfWriter writer, Document document) {
    Line line = byPage.get(writer.getPageNumber() - 1);
    if (line != null) {
      PdfContentByte page = writer.getDirectContentUnder();
      float room = writer.getPageSize().getWidth() - 2 * line.left();
      List<String> texts =
          font.getWidthPoint(line.text(), SIZE) > room
              ? line.text().lines().toList()
              : List.of(line.text().replace('\n', ' '));
      page.beginText();
      for (int i = 0; i < texts.size(); i++) {
        page.setFontAndSize(font, Math.min(SIZE, room / font.getWidthPoint(texts.get(i), 1)));
        page.setTextMatrix(
            line.left(),
            writer.getPageSize().getHeight() - line.top() + (texts.size() - 1 - i) * 1.3f * SIZE);
        page.showText(texts.get(i));
      }
      page.endText();
    }
  }

  private void find(Box box, List<PageBox> pages, CssContext context) {
    Element element = box.getElement();
    if (element == null || !element.getAttribute("class").matches("table( .*)?")) {
      if (element == null || !element.getTagName().matches("p|table")) {
        box.getChildren().forEach(child -> find(child, pages, context));
      }
    } else if (box.getChildCount() > 1
        && box.getChild(0).getElement() != null
        && !name(box.getChild(0).getElement()).isEmpty()) {
      Box caption = box.getChild(0);
      Box rows = box.getChild(1);
      for (int i = 0; i < pages.size(); i++) {
        PageBox page = pages.get(i);
        if (page.getTop() > caption.getAbsY() + caption.getHeight()
            && page.getTop() + SIZE * DOTS < rows.getAbsY() + rows.getHeight()) {
          byPage.put(
              i,
              new Line(
                  name(caption.getElement()) + openBlock(rows, page.getTop()),
                  (page.getMarginBorderPadding(context, Edge.LEFT) + caption.getAbsX()) / DOTS,
                  page.getMarginBorderPadding(context, Edge.TOP) / DOTS - 5));
        }
      }
    }
  }

  /** The title of the block that a page break cuts through; empty where it falls between blocks. */
  private static String openBlock(Box table, int pageTop) {
    String title = "";
    for (Box row : rows(table).toList()) {
      List<String> titles =
          row.getChildren().stream()
              .map(Box::getElement)
              .filter(Objects::nonNull)
              .filter(cell -> cell.getAttribute("class").equals("block-title"))
              .map(Element::getTextContent)
              .toList();
      if (row.getAbsY() >= pageTop) {
        return titles.isEmpty() && !title.isBlank() ? "\n" + title : "";
      }
      title = titles.isEmpty() ? title : String.join(" | ", titles);
    }
    return "";
  }

  private static Stream<Box> rows(Box box) {
    return box instanceof TableRowBox
        ? Stream.of(box)
        : box.getChildren().stream().flatMap(ContinuedTables::rows);
  }

  private String name(@Nullable Element caption) {
    if (caption == null || caption.getElementsByTagName("strong").getLength() == 0) {
      return "";
    }
    String label =
        caption.getElementsByTagName("strong").item(0).getTextContent().replaceFirst("\\.$", "");
    // The later parts of a wide table have the word in their captions already.
    String continued = " " + numbers.say("report.continued");
    NodeList spans = caption.getElementsByTagName("span");
    return (label.endsWith(continued) ? label : label + continued)
        + "."
        + IntStream.range(0, spans.getLength())
            .mapToObj(i -> (Element) spans.item(i))
            .filter(span -> span.getAttribute("class").equals("origin"))
            .map(span -> " " + span.getTextContent() + ".")
            .collect(Collectors.joining());
  }
}
