package io.runout.report.archive;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.cos.COSName;
import org.jspecify.annotations.Nullable;

/**
 * What a page shows, as fingerprints.
 *
 * @param content its size, its drawing and the pictures in it
 * @param fonts apart from that, since a change on one page can change the fonts of all
 * @param annotations its links, and whatever else is laid over it, but for signatures
 * @param signatures the areas that the signature fields on it can draw in
 */
record ShownPage(
    String content, String fonts, List<String> annotations, List<Rectangle2D> signatures) {
  /** Keys that change nothing on the page, or that are looked at on their own. */
  private static final Set<String> APART =
      Set.of(
          "Type",
          "Parent",
          "Annots",
          "Contents",
          "Resources",
          "MediaBox",
          "CropBox",
          "Rotate",
          "Tabs",
          "StructParents",
          "LastModified",
          "PieceInfo",
          "Metadata",
          "Thumb");

  /** The flag of an annotation that keeps its size on the screen, and so outgrows its area. */
  private static final int NO_ZOOM = 8;

  static ShownPage of(COSDictionary page, Fingerprints prints) throws IOException {
    COSDictionary resources =
        inherited(page, COSName.RESOURCES) instanceof COSDictionary found
            ? found
            : new COSDictionary();
    COSBase size = inherited(page, COSName.MEDIA_BOX);
    COSBase crop = inherited(page, COSName.CROP_BOX);
    COSBase turn = inherited(page, COSName.ROTATE);
    List<String> content =
        new ArrayList<>(
            List.of(
                prints.without(page, APART),
                prints.without(resources, Set.of("Font", "ProcSet")),
                prints.of(size),
                prints.of(crop == null ? size : crop),
                prints.of(turn == null ? COSInteger.ZERO : turn)));
    for (COSDictionary part : ReportPdf.each(page, COSName.CONTENTS)) {
      content.add(prints.of(part));
    }
    List<String> annotations = new ArrayList<>();
    List<Rectangle2D> signatures = new ArrayList<>();
    for (COSDictionary annotation : ReportPdf.each(page, COSName.ANNOTS)) {
      if ("Widget".equals(annotation.getNameAsString(COSName.SUBTYPE))
          && isSignature(annotation)
          && (annotation.getInt(COSName.F, 0) & NO_ZOOM) == 0) {
        area(annotation).ifPresent(signatures::add);
      } else {
        annotations.add(
            isLink(annotation) ? prints.without(annotation, Set.of("P", "Type")) : "foreign");
      }
    }
    return new ShownPage(
        content.toString(), prints.of(resources.getItem(COSName.FONT)), annotations, signatures);
  }

  private static boolean isLink(COSDictionary annotation) {
    return "Link".equals(annotation.getNameAsString(COSName.SUBTYPE));
  }

  /** Whether a field, or its appearance on a page, is for a signature and starts no action. */
  static boolean isSignature(COSDictionary field) throws IOException {
    return COSName.SIG.equals(inherited(field, COSName.FT))
        && inherited(field, COSName.AA) == null
        && !field.containsKey(COSName.A);
  }

  /** An annotation's area; nothing where it is invisible. */
  static Optional<Rectangle2D> area(COSDictionary annotation) throws IOException {
    COSArray corners = annotation.getCOSArray(COSName.RECT);
    if (corners == null) {
      return Optional.empty();
    }
    if (corners.size() != 4) {
      throw new IOException("an annotation has no proper area");
    }
    float[] at = corners.toFloatArray();
    Rectangle2D area = new Rectangle2D.Double();
    area.setFrameFromDiagonal(at[0], at[1], at[2], at[3]);
    return area.isEmpty() ? Optional.empty() : Optional.of(area);
  }

  /** The value that a page or a field has, or takes from its parents. */
  static @Nullable COSBase inherited(COSDictionary child, COSName key) throws IOException {
    COSDictionary node = child;
    for (int depth = 0; node != null && node.getDictionaryObject(key) == null; depth++) {
      ReportPdf.requireShallow(depth);
      node = node.getCOSDictionary(COSName.PARENT);
    }
    return node == null ? null : node.getDictionaryObject(key);
  }
}
