package io.runout.report.document.pdf;

import com.lowagie.text.pdf.PdfWriter;
import io.runout.report.Provenance;
import io.runout.report.document.model.Drawings;
import io.runout.report.document.template.Xhtml;
import io.runout.report.plot.Fonts;
import io.runout.report.text.NumberStyle;
import io.runout.stats.Caveat;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.xhtmlrenderer.css.style.CssContext;
import org.xhtmlrenderer.pdf.DefaultPDFCreationListener;
import org.xhtmlrenderer.pdf.ITextFontContext;
import org.xhtmlrenderer.pdf.ITextOutputDevice;
import org.xhtmlrenderer.pdf.ITextRenderer;
import org.xhtmlrenderer.render.Box;
import org.xhtmlrenderer.render.FSFont;
import org.xhtmlrenderer.render.PageBox;
import org.xhtmlrenderer.util.XRLog;
import org.xml.sax.SAXParseException;

/** Sets one report as a PDF/A-3b file, whose bytes depend on its content alone. */
public final class Typesetter {
  static {
    // Flying Saucer logs through SLF4J, which would otherwise announce on the console that it has
    // nowhere to log.
    System.getProperties().putIfAbsent("slf4j.internal.verbosity", "ERROR");
    XRLog.setLoggingEnabled(false);
  }

  /** The tag that marks the labels of a signature block in a page's content. */
  public static final String SIGNING_LABEL = "SigningLabel";

  /** A last page with less than this, in points, is saved by closer lines if it can be. */
  private static final int FEW_LINES = 240;

  /** A report of up to so many pages makes its figures smaller for that too. */
  private static final int FEW_PAGES = 5;

  private static final int MOST_MENDS = 3;

  /** A PDF file, and what it could not show. */
  public record Pdf(byte[] bytes, List<Caveat> warnings) {}

  private final PdfFonts fonts = new PdfFonts();
  private @Nullable FSFont font;
  private final Glyphs glyphs = new Glyphs(fonts, () -> Objects.requireNonNull(font));

  /** Sets an empty page, which loads and starts much of what a report needs. */
  public static void warmUp() {
    String page =
        "<html xmlns='http://www.w3.org/1999/xhtml'><head><style>head { display: none } body { display: table; margin: 1pt }</style></head><body/></html>";
    new Typesetter()
        .layOut(parse(page), new Drawings(NumberStyle.DEFAULT, Runnable::run))
        .createPDF(OutputStream.nullOutputStream());
  }

  private Typesetter() {
    Fonts.prepareAwt();
  }

  /**
   * A typesetter with the fonts that every report uses, which can be loaded while its content is
   * made.
   */
  public static Typesetter start() {
    Typesetter typesetter = new Typesetter();
    for (Fonts.Family family : List.of(Fonts.Family.SERIF_CONDENSED, Fonts.Family.SANS_CONDENSED)) {
      typesetter.fonts.face(family, false, false);
      typesetter.fonts.face(family, true, false);
    }
    return typesetter;
  }

  /** Sets a page of XHTML. The attachments are asked for last, so they can be made meanwhile. */
  public Pdf set(
      String page,
      Drawings drawings,
      NumberStyle numbers,
      Provenance provenance,
      Supplier<List<Attachment>> attachments) {
    Document document = parse(page);
    LineBreaks.bindWords(document.getDocumentElement());
    ITextRenderer renderer = paginate(document, drawings);
    renderer.setPDFVersion(PdfWriter.VERSION_1_7);
    renderer.setListener(
        new DefaultPDFCreationListener() {
          @Override
          public void onClose(ITextRenderer closing) {
            new ArchiveForm(Objects.requireNonNull(closing.getWriter()), provenance)
                .complete(
                    page, document.getDocumentElement().getAttribute("lang"), attachments.get());
          }
        });
    renderer.setPdfPageEvent(
        new ContinuedTables(
            root(renderer),
            pages(renderer),
            context(renderer),
            fonts.face(Fonts.Family.SANS_CONDENSED, true, false).getFont(),
            numbers));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    renderer.createPDF(out);
    return new Pdf(withPlainDigits(out.toByteArray()), glyphs.warning().stream().toList());
  }

  /**
   * Lays the pages out, and again for each fault that shows only then. Most reports need one pass.
   */
  private ITextRenderer paginate(Document document, Drawings drawings) {
    ITextRenderer renderer = layOut(document, drawings);
    if (WideTables.shrink(root(renderer), context(renderer))) {
      renderer = layOut(document, drawings);
    }
    int count = pages(renderer).size();
    double last =
        (root(renderer).getHeight() - pages(renderer).get(count - 1).getTop())
            / ITextRenderer.DEFAULT_DOTS_PER_POINT;
    if (count > 1 && last < FEW_LINES) {
      document
          .getDocumentElement()
          .setAttribute("class", count <= FEW_PAGES ? "tight brief" : "tight");
      ITextRenderer tight = layOut(document, drawings);
      if (pages(tight).size() < count) {
        renderer = tight;
      } else {
        document.getDocumentElement().removeAttribute("class");
      }
    }
    for (int pass = 0;
        pass < MOST_MENDS && StrandedNotes.mend(root(renderer), pages(renderer));
        pass++) {
      renderer = layOut(document, drawings);
    }
    return renderer;
  }

  private static List<PageBox> pages(ITextRenderer renderer) {
    return Objects.requireNonNull(root(renderer).getLayer()).getPages();
  }

  private static Box root(ITextRenderer renderer) {
    return Objects.requireNonNull(renderer.getRootBox());
  }

  private static CssContext context(ITextRenderer renderer) {
    return renderer.getSharedContext().newLayoutContextInstance(new ITextFontContext());
  }

  private static Document parse(String page) {
    try {
      return Xhtml.parse(page);
    } catch (SAXParseException e) {
      throw new IllegalStateException("The report's markup is not well formed", e);
    }
  }

  private ITextRenderer layOut(Document document, Drawings drawings) {
    ITextOutputDevice device = new PageDevice(next -> font = next);
    ITextRenderer renderer =
        new ITextRenderer(
            ITextRenderer.DEFAULT_DOTS_PER_POINT,
            ITextRenderer.DEFAULT_DOTS_PER_PIXEL,
            device,
            PdfResources.agent(device),
            fonts,
            PdfResources.elements(device, drawings),
            glyphs);
    renderer.getSharedContext().setLineBreakingStrategy(new LineBreaks());
    renderer.setDocument(document, null, PdfResources.xhtml());
    renderer.layout();
    return renderer;
  }

  /**
   * OpenPDF writes the cross-reference table in the default locale's digits, which spoils the file
   * where those are Arabic or Devanagari. The table's first entry shows what became of zero.
   */
  private static byte[] withPlainDigits(byte[] pdf) {
    String text = new String(pdf, StandardCharsets.ISO_8859_1);
    int first = text.indexOf('\n', text.lastIndexOf("\nxref\n") + "\nxref\n".length()) + 1;
    int shift = pdf[first] - '0';
    for (int at = first, end = text.lastIndexOf("trailer"); at < end; at++) {
      // An entry is ten digits, a space, five digits and four more characters.
      int column = (at - first) % 20;
      if (column < 16 && column != 10) {
        pdf[at] = (byte) (pdf[at] - shift);
      }
    }
    return pdf;
  }
}
