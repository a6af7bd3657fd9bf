package org.cellplan.internal.drawing;

import java.util.HexFormat;
import org.cellplan.internal.io.Markup;
import org.cellplan.internal.io.Numbers;

/** A drawing as an SVG document, with no style sheet, script or link. */
public final class Svg {
  private Svg() {}

  public static String of(Drawing drawing, String title) {
    StringBuilder svg = new StringBuilder();
    String width = number(drawing.width());
    String height = number(drawing.height());
    svg.append("<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\"")
        .append(" width=\"" + width + "\" height=\"" + height + "\"")
        .append(" viewBox=\"0 0 " + width + " " + height + "\"")
        .append(" font-family=\"Helvetica, Arial, sans-serif\" stroke-linejoin=\"round\">\n")
        .append("<title>" + Markup.escaped(title) + "</title>\n")
        .append("<rect width=\"100%\" height=\"100%\" fill=\"#ffffff\"/>\n");
    for (Mark mark : drawing.marks()) {
      if (mark instanceof Mark.Stroke stroke) {
        append(stroke, svg);
      } else {
        append((Mark.Text) mark, svg);
      }
    }
    return svg.append("</svg>\n").toString();
  }

  static String colour(int rgb) {
    return rgb == Pen.NONE ? "none" : "#" + HexFormat.of().toHexDigits(rgb).substring(2);
  }

  private static void append(Mark.Stroke stroke, StringBuilder svg) {
    Pen pen = stroke.pen();
    svg.append(stroke.closed() ? "<polygon" : "<polyline").append(" points=\"");
    for (Mark.Point point : stroke.points()) {
      svg.append(number(point.x())).append(',').append(number(point.y())).append(' ');
    }
    svg.setLength(svg.length() - 1);
    svg.append("\" fill=\"" + colour(pen.fill()) + "\"");
    if (pen.stroke() != Pen.NONE) {
      svg.append(" stroke=\"" + colour(pen.stroke()) + "\"")
          .append(" stroke-width=\"" + number(pen.width()) + "\"");
    }
    if (pen.dash() > 0) {
      svg.append(
          " stroke-dasharray=\"" + number(pen.dash()) + " " + number(pen.dash() * 0.6) + "\"");
    }
    svg.append("/>\n");
  }

  private static void append(Mark.Text text, StringBuilder svg) {
    Mark.Type type = text.type();
    String x = number(text.at().x());
    String y = number(text.at().y());
    svg.append("<text x=\"" + x + "\" y=\"" + y + "\" font-size=\"" + number(type.size()) + "\"")
        .append(" fill=\"" + colour(type.colour()) + "\"")
        .append(
            type.anchor() == 0
                ? ""
                : type.anchor() == 1 ? " text-anchor=\"end\"" : " text-anchor=\"middle\"")
        .append(type.bold() ? " font-weight=\"bold\"" : "")
        .append(type.upright() ? " transform=\"rotate(-90 " + x + " " + y + ")\"" : "")
        .append(">" + Markup.escaped(text.text()) + "</text>\n");
  }

  private static String number(double value) {
    return Numbers.brief(Math.round(value * 100) / 100.0, 2);
  }
}
