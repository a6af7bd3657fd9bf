package org.cellplan.internal.export;

import java.io.IOException;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.util.Matrix;
import org.cellplan.internal.drawing.Drawing;
import org.cellplan.internal.drawing.Mark;
import org.cellplan.internal.drawing.Pen;

/** Paints a drawing whose unit is the millimetre as one page of a PDF, at its true size. */
final class PdfPage {
  private static final float POINTS_PER_MM = 72 / 25.4f;

  private final PDPageContentStream page;
  private final PdfLettering lettering;

  private PdfPage(PDPageContentStream page, PdfLettering lettering) {
    this.page = page;
    this.lettering = lettering;
  }

  static void add(PDDocument document, Drawing sheet, PdfLettering lettering) throws IOException {
    float height = (float) sheet.height() * POINTS_PER_MM;
    PDPage added = new PDPage(new PDRectangle((float) sheet.width() * POINTS_PER_MM, height));
    document.addPage(added);
    try (PDPageContentStream page = new PDPageContentStream(document, added)) {
      page.transform(new Matrix(POINTS_PER_MM, 0, 0, -POINTS_PER_MM, 0, height));
      page.setLineJoinStyle(1);
      PdfPage painter = new PdfPage(page, lettering);
      for (Mark mark : sheet.marks()) {
        page.saveGraphicsState();
        if (mark instanceof Mark.Stroke stroke) {
          painter.paint(stroke);
        } else {
          painter.paint((Mark.Text) mark);
        }
        page.restoreGraphicsState();
      }
    }
  }

  private void paint(Mark.Stroke stroke) throws IOException {
    Pen pen = stroke.pen();
    colours(pen.stroke(), pen.fill());
    page.setLineWidth((float) pen.width());
    if (pen.dash() > 0) {
      page.setLineDashPattern(new float[] {(float) pen.dash(), (float) (pen.dash() * 0.6)}, 0);
    }
    List<Mark.Point> points = stroke.points();
    page.moveTo((float) points.get(0).x(), (float) points.get(0).y());
    for (Mark.Point point : points.subList(1, points.size())) {
      page.lineTo((float) point.x(), (float) point.y());
    }
    if (stroke.closed()) {
      page.closePath();
    }
    if (pen.fill() == Pen.NONE) {
      page.stroke();
    } else if (pen.stroke() == Pen.NONE) {
      page.fill();
    } else {
      page.fillAndStroke();
    }
  }

  private void paint(Mark.Text text) throws IOException {
    Mark.Type type = text.type();
    colours(type.colour(), type.colour());
    float size = (float) type.size();
    float back = (float) (type.anchor() * lettering.width(text.text()) * size);
    float x = (float) text.at().x();
    float y = (float) text.at().y();
    page.transform(
        type.upright()
            ? new Matrix(0, -size, -size, 0, x, y + back)
            : new Matrix(size, 0, 0, -size, x - back, y));
    lettering.show(page, text.text(), type.bold());
  }

  private void colours(int stroke, int fill) throws IOException {
    page.setStrokingColor(share(stroke >> 16), share(stroke >> 8), share(stroke));
    page.setNonStrokingColor(share(fill >> 16), share(fill >> 8), share(fill));
  }

  private static float share(int channel) {
    return (channel & 0xff) / 255f;
  }
}
