package io.runout.report.archive;

import io.runout.report.document.pdf.Typesetter;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.text.PDFMarkedContentExtractor;
import org.apache.pdfbox.util.Matrix;
import org.apache.pdfbox.util.Vector;

/** Finds the text and the figures of one of Runout's own pages that lie under some areas. */
final class Covered extends PDFMarkedContentExtractor {
  /** The height of a digit or a capital, as a share of the font's size. */
  private static final double HEIGHT = 0.73;

  private static final int MOST_QUOTED = 60;

  private final List<Rectangle2D> areas;
  private final StringBuilder text = new StringBuilder();
  private boolean figure;
  private boolean inLabel;

  private Covered(List<Rectangle2D> areas) {
    this.areas = areas;
  }

  /** What is covered, in a few words; nothing for blank paper and a signature block's labels. */
  static Optional<String> on(PDPage page, List<Rectangle2D> areas) throws IOException {
    Covered covered = new Covered(areas);
    covered.processPage(page);
    String text = covered.text.toString().replaceAll("\\p{Z}+", " ").strip();
    return text.isEmpty()
        ? Optional.of("a figure").filter(any -> covered.figure)
        : Optional.of("the text '" + text.substring(0, Math.min(MOST_QUOTED, text.length())) + "'");
  }

  @Override
  protected void processOperator(Operator operator, List<COSBase> operands) throws IOException {
    switch (operator.getName()) {
      case "BMC" -> inLabel = operands.contains(COSName.getPDFName(Typesetter.SIGNING_LABEL));
      case "EMC" -> inLabel = false;
      case "Do" -> {
        // An image fills the unit square, and a plot its own box.
        COSArray box =
            getResources()
                .getCOSObject()
                .getCOSDictionary(COSName.XOBJECT)
                .getCOSStream((COSName) operands.get(0))
                .getCOSArray(COSName.BBOX);
        figure |=
            isCovered(
                box == null
                    ? new Rectangle2D.Double(0, 0, 1, 1)
                    : new PDRectangle(box).toGeneralPath().getBounds2D(),
                getGraphicsState().getCurrentTransformationMatrix());
      }
      default -> super.processOperator(operator, operands);
    }
  }

  @Override
  protected void showGlyph(Matrix place, PDFont font, int code, Vector advance) {
    if (!inLabel && isCovered(new Rectangle2D.Double(0, 0, advance.getX(), HEIGHT), place)) {
      text.append(Objects.requireNonNullElse(font.toUnicode(code), "?"));
    }
  }

  private boolean isCovered(Rectangle2D box, Matrix place) {
    Rectangle2D onPage = place.createAffineTransform().createTransformedShape(box).getBounds2D();
    return areas.stream().anyMatch(onPage::intersects);
  }
}
