package io.runout.report.document.pdf;

import com.lowagie.text.Image;
import com.lowagie.text.pdf.PdfName;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.function.Consumer;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xhtmlrenderer.css.parser.FSCMYKColor;
import org.xhtmlrenderer.css.parser.FSColor;
import org.xhtmlrenderer.css.parser.FSRGBColor;
import org.xhtmlrenderer.extend.FSImage;
import org.xhtmlrenderer.pdf.ITextFSImage;
import org.xhtmlrenderer.pdf.ITextOutputDevice;
import org.xhtmlrenderer.pdf.ITextRenderer;
import org.xhtmlrenderer.render.FSFont;
import org.xhtmlrenderer.render.InlineText;
import org.xhtmlrenderer.render.RenderingContext;

/** Paints the pages in RGB alone, and marks the text that a signature may be laid over. */
final class PageDevice extends ITextOutputDevice {
  private final Consumer<FSFont> fonts;

  /** Tells {@code fonts} of each font that it is given. */
  PageDevice(Consumer<FSFont> fonts) {
    super(ITextRenderer.DEFAULT_DOTS_PER_POINT);
    this.fonts = fonts;
  }

  @Override
  public void setFont(FSFont font) {
    fonts.accept(font);
    super.setFont(font);
  }

  /** A style sheet may name a CMYK colour, which the file's profile does not allow. */
  @Override
  public void setColor(FSColor colour) {
    super.setColor(
        colour instanceof FSCMYKColor ink
            ? new FSRGBColor(
                light(ink.getCyan(), ink),
                light(ink.getMagenta(), ink),
                light(ink.getYellow(), ink))
            : colour);
  }

  private static int light(float share, FSCMYKColor ink) {
    return Math.round(255 * (1 - share) * (1 - ink.getBlack()));
  }

  /** An image that a template or a style sheet holds. */
  @Override
  public void drawImage(FSImage image, int x, int y) {
    super.drawImage(
        image instanceof ITextFSImage own ? new ITextFSImage(inRgb(own.getImage())) : image, x, y);
  }

  /** The image itself, unless it is a JPEG file in CMYK. */
  static Image inRgb(Image image) {
    if (!image.isJpeg() || image.getColorspace() != 4) {
      return image;
    }
    try {
      Image converted =
          Image.getInstance(
              ImageIO.read(
                  new MemoryCacheImageInputStream(new ByteArrayInputStream(image.getRawData()))),
              null);
      converted.scaleAbsolute(image.getPlainWidth(), image.getPlainHeight());
      return converted;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void drawText(RenderingContext context, InlineText text) {
    boolean signing = isSigningLabel(Objects.requireNonNull(text.getParent()).getElement());
    if (signing) {
      getCurrentPage().beginMarkedContentSequence(new PdfName(Typesetter.SIGNING_LABEL));
    }
    super.drawText(context, text);
    if (signing) {
      getCurrentPage().endMarkedContentSequence();
    }
  }

  private static boolean isSigningLabel(@Nullable Element element) {
    if (element != null && element.getTagName().equals("small")) {
      for (Node at = element; at instanceof Element above; at = at.getParentNode()) {
        if (above.getAttribute("class").equals("signatures")) {
          return true;
        }
      }
    }
    return false;
  }
}
