package io.runout.report.document.pdf;

import com.lowagie.text.Image;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfTemplate;
import io.runout.report.plot.Drawing;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Optional;
import org.xhtmlrenderer.layout.LayoutContext;
import org.xhtmlrenderer.pdf.ITextOutputDevice;
import org.xhtmlrenderer.pdf.ITextRenderer;
import org.xhtmlrenderer.pdf.ITextReplacedElement;
import org.xhtmlrenderer.render.BlockBox;
import org.xhtmlrenderer.render.RenderingContext;

/** A drawing on the page: a plot as vectors, and a picture as its own file. */
final class DrawingElement implements ITextReplacedElement {
  private static final double DOTS = ITextRenderer.DEFAULT_DOTS_PER_POINT;

  private final Drawing drawing;
  private final double scale;
  private final Point location = new Point();

  DrawingElement(Drawing drawing, double scale) {
    this.drawing = drawing;
    this.scale = scale;
  }

  @Override
  public void paint(RenderingContext context, ITextOutputDevice device, BlockBox box) {
    Rectangle area = box.getContentAreaEdge(box.getAbsX(), box.getAbsY(), context);
    double width = scale * drawing.width();
    double height = scale * drawing.height();
    Point2D corner = device.getTransform().transform(new Point(area.x, area.y), null);
    float left = (float) corner.getX();
    float bottom =
        (float)
            (Objects.requireNonNull(context.getPage()).getHeight(context) / DOTS
                - corner.getY()
                - height);
    PdfContentByte page = device.getCurrentPage();
    Optional<byte[]> bitmap = drawing.bitmap();
    if (bitmap.isPresent()) {
      try {
        page.addImage(
            PageDevice.inRgb(Image.getInstance(bitmap.get())),
            (float) width,
            0,
            0,
            (float) height,
            left,
            bottom);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      return;
    }
    PdfTemplate template = page.createTemplate((float) drawing.width(), (float) drawing.height());
    Graphics2D graphics =
        template.createGraphicsShapes((float) drawing.width(), (float) drawing.height());
    drawing.paint(graphics);
    graphics.dispose();
    page.addTemplate(template, (float) scale, 0, 0, (float) scale, left, bottom);
  }

  @Override
  public int getIntrinsicWidth() {
    return (int) (scale * drawing.width() * DOTS);
  }

  @Override
  public int getIntrinsicHeight() {
    return (int) (scale * drawing.height() * DOTS);
  }

  @Override
  public Point getLocation() {
    return location;
  }

  @Override
  public void setLocation(int x, int y) {
    location.setLocation(x, y);
  }

  @Override
  public void detach(LayoutContext context) {}

  @Override
  public boolean isRequiresInteractivePaint() {
    return false;
  }

  @Override
  public boolean hasBaseline() {
    return false;
  }

  @Override
  public int getBaseline() {
    return 0;
  }
}
