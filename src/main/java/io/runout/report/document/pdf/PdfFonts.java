package io.runout.report.document.pdf;

import com.lowagie.text.pdf.BaseFont;
import io.runout.report.plot.Fonts;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.security.SecureRandom;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import org.xhtmlrenderer.css.constants.IdentValue;
import org.xhtmlrenderer.css.sheet.FontFaceRule;
import org.xhtmlrenderer.css.value.FontSpecification;
import org.xhtmlrenderer.extend.UserAgentCallback;
import org.xhtmlrenderer.layout.SharedContext;
import org.xhtmlrenderer.pdf.FontDescription;
import org.xhtmlrenderer.pdf.FontFamily;
import org.xhtmlrenderer.pdf.ITextFSFont;
import org.xhtmlrenderer.pdf.ITextFontResolver;
import org.xhtmlrenderer.render.FSFont;

/**
 * The packed fonts of one PDF, each loaded when it is first used. They are shared with no other
 * document, since OpenPDF keeps state in them.
 */
final class PdfFonts extends ITextFontResolver {
  private static final Map<String, Fonts.Family> FAMILIES =
      Map.of(
          "serif",
          Fonts.Family.SERIF_CONDENSED,
          "sans-serif",
          Fonts.Family.SANS_CONDENSED,
          "monospace",
          Fonts.Family.MONO,
          "dejavu serif",
          Fonts.Family.SERIF,
          "dejavu sans",
          Fonts.Family.SANS,
          "dejavu sans mono",
          Fonts.Family.MONO,
          "dejavu serif condensed",
          Fonts.Family.SERIF_CONDENSED,
          "dejavu sans condensed",
          Fonts.Family.SANS_CONDENSED);

  private final Map<String, FontDescription> faces = new HashMap<>();

  @Override
  public FSFont resolveFont(SharedContext context, FontSpecification wanted) {
    Fonts.Family family =
        Stream.of(Objects.requireNonNullElse(wanted.families, new String[0]))
            .map(
                name ->
                    FAMILIES.get(
                        name.replace("\"", "").replace("'", "").strip().toLowerCase(Locale.ROOT)))
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(Fonts.Family.SERIF_CONDENSED);
    boolean italic =
        Objects.equals(wanted.fontStyle, IdentValue.ITALIC)
            || Objects.equals(wanted.fontStyle, IdentValue.OBLIQUE);
    return new ITextFSFont(
        face(family, convertWeightToInt(wanted.fontWeight) > 500, italic), wanted.size);
  }

  FontDescription face(Fonts.Family family, boolean bold, boolean italic) {
    return faces.computeIfAbsent(
        Fonts.file(family, bold, italic),
        file -> {
          try {
            BaseFont font =
                BaseFont.createFont(
                    file,
                    BaseFont.IDENTITY_H,
                    BaseFont.EMBEDDED,
                    BaseFont.NOT_CACHED,
                    Fonts.bytes(family, bold, italic),
                    null);
            font.setSecureRandom(new SubsetNames(file));
            // OpenPDF's list leaves out the parts of composite glyphs, and PDF/A-3 needs none.
            font.setIncludeCidSet(false);
            return new FontDescription(
                font, italic ? IdentValue.ITALIC : IdentValue.NORMAL, bold ? 700 : 400);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  @Override
  protected Map<String, FontFamily> loadFonts() {
    return new HashMap<>();
  }

  @Override
  public void importFontFaces(List<FontFaceRule> rules, UserAgentCallback agent) {}

  /**
   * OpenPDF draws the six letters that name a font's subset at random. These are the same on every
   * run.
   */
  private static final class SubsetNames extends SecureRandom {
    private static final long serialVersionUID = 1;
    private final Random random;

    SubsetNames(String file) {
      super(null, null);
      random = new Random(file.hashCode());
    }

    @Override
    public void nextBytes(byte[] bytes) {
      random.nextBytes(bytes);
    }
  }
}
