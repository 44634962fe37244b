package io.runout.report.document.pdf;

import io.runout.message.Message;
import io.runout.report.plot.Fonts;
import io.runout.stats.Caveat;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.xhtmlrenderer.extend.FontContext;
import org.xhtmlrenderer.extend.OutputDevice;
import org.xhtmlrenderer.pdf.FontDescription;
import org.xhtmlrenderer.pdf.ITextFSFont;
import org.xhtmlrenderer.pdf.ITextTextRenderer;
import org.xhtmlrenderer.render.FSFont;
import org.xhtmlrenderer.render.FSFontMetrics;
import org.xhtmlrenderer.render.JustificationInfo;

/**
 * Sets text so that no character vanishes, as OpenPDF would let it. A run with a character that its
 * face lacks is set in DejaVu Sans Condensed, which has the most; what that lacks too is shown as
 * U+FFFD, and reported.
 */
final class Glyphs extends ITextTextRenderer {
  private static final int MOST_LISTED = 12;

  private final PdfFonts fonts;
  private final Supplier<FSFont> current;
  private final SortedSet<Integer> missing = new TreeSet<>();

  /** The supplier tells which font the output device has been given. */
  Glyphs(PdfFonts fonts, Supplier<FSFont> current) {
    this.fonts = fonts;
    this.current = current;
  }

  @Override
  public int getWidth(FontContext context, FSFont font, String text) {
    FSFont able = able(font, text);
    return super.getWidth(context, able, printable(able, text));
  }

  @Override
  public void drawString(OutputDevice device, String text, float x, float y) {
    drawString(device, text, x, y, null);
  }

  @Override
  public void drawString(
      OutputDevice device, String text, float x, float y, @Nullable JustificationInfo info) {
    FSFont font = current.get();
    FSFont able = able(font, text);
    device.setFont(able);
    ((org.xhtmlrenderer.pdf.ITextOutputDevice) device)
        .drawString(printable(able, text), x, y, info);
    device.setFont(font);
  }

  /**
   * Every face gets the same ascent and descent, so that bold words and code do not space their
   * lines apart.
   */
  @Override
  public FSFontMetrics getFSFontMetrics(FontContext context, FSFont font, String text) {
    float size = font.getSize2D();
    return new org.xhtmlrenderer.pdf.ITextFSFontMetrics(
        0.93f * size, 0.24f * size, -0.26f * size, 0.05f * size, 0.1f * size, 0.05f * size);
  }

  Optional<Caveat> warning() {
    String list =
        missing.stream()
            .limit(MOST_LISTED)
            .map(c -> Character.toString(c) + String.format(Locale.ROOT, " (U+%04X)", c))
            .collect(Collectors.joining(", "));
    return missing.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Caveat(
                "missing-glyph",
                Message.of(
                        missing.size() > MOST_LISTED
                            ? "archive.missing-glyphs"
                            : "archive.missing-glyph")
                    .with("characters", list)));
  }

  private FSFont able(FSFont font, String text) {
    if (has(font, text)) {
      return font;
    }
    FontDescription face = ((ITextFSFont) font).getFontDescription();
    return new ITextFSFont(
        fonts.face(Fonts.Family.SANS_CONDENSED, face.getWeight() > 500, false), font.getSize2D());
  }

  private String printable(FSFont font, String text) {
    if (has(font, text)) {
      return text;
    }
    StringBuilder printable = new StringBuilder();
    text.codePoints()
        .forEach(
            c -> {
              if (has(font, c)) {
                printable.appendCodePoint(c);
              } else if (!Character.isWhitespace(c) && Character.getType(c) != Character.FORMAT) {
                missing.add(c);
                printable.append('\ufffd');
              }
            });
    return printable.toString();
  }

  private static boolean has(FSFont font, String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 0xFF && !has(font, text.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  /** Hebrew and Arabic count as lacking, since they would be set back to front. */
  private static boolean has(FSFont font, int character) {
    byte direction = Character.getDirectionality(character);
    return direction != Character.DIRECTIONALITY_RIGHT_TO_LEFT
        && direction != Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC
        && ((ITextFSFont) font).getFontDescription().getFont().charExists(character);
  }
}
