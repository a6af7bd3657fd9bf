package org.cellplan.internal.export;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cellplan.internal.cell.BasePose;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.cell.Footprint;
import org.cellplan.internal.cell.Placement;
import org.cellplan.internal.cell.Rect;
import org.cellplan.internal.cell.Slot;
import org.cellplan.internal.cell.Stop;
import org.cellplan.internal.drawing.Captions;
import org.cellplan.internal.drawing.Drawing;
import org.cellplan.internal.drawing.Lettering;
import org.cellplan.internal.drawing.Mark;
import org.cellplan.internal.drawing.Pen;
import org.cellplan.internal.drawing.Reach;
import org.cellplan.internal.drawing.TopView;
import org.cellplan.internal.geometry.Vec3;
import org.cellplan.internal.io.Numbers;
import org.cellplan.internal.io.Words;
import org.cellplan.internal.result.VerifiedLayout;
import org.jspecify.annotations.Nullable;

/**
 * The pages before the template: the top view, the coordinates, and how to lay the sheets. In mm.
 */
final class PlacementSheets {
  private static final double MARGIN = 15;
  private static final double LINE = 4;
  private static final Mark.Type BODY = Mark.Type.of(3, Pen.INK);
  private static final Mark.Type NOTE = Mark.Type.of(3, Pen.GREY);
  private static final Mark.Type HEADING = Mark.Type.of(4, Pen.INK).heavy();

  /** A column of the table; one of figures is set to its right edge. */
  private record Column(String title, double width, boolean figures) {}

  private static final List<Column> COLUMNS =
      List.of(
          new Column("#", 6, false),
          new Column("Name", 30, false),
          new Column("Role", 16, false),
          new Column("Centre x", 15, true),
          new Column("Centre y", 15, true),
          new Column("Corner x", 15, true),
          new Column("Corner y", 15, true),
          new Column("Angle", 12, true),
          new Column("Size x × y", 24, true),
          new Column("Top z", 13, true),
          new Column("Notes", 19, false));

  private final Paper paper;
  private final Cell cell;
  private final VerifiedLayout layout;
  private final Lettering lettering;
  private final List<Drawing> pages = new ArrayList<>();
  private Drawing page;
  private double y;

  PlacementSheets(Paper paper, Cell cell, VerifiedLayout layout, Lettering lettering) {
    this.paper = paper;
    this.cell = cell;
    this.layout = layout;
    this.lettering = lettering;
    page = paper.sheet(false);
    pages.add(page);
    y = MARGIN;
  }

  /** {@code tiling} is null if no template follows. */
  List<Drawing> draw(Reach reach, @Nullable Tiling tiling) {
    paragraph(Captions.title(cell, layout), Mark.Type.of(6, Pen.INK).heavy());
    paragraph(Captions.summary(cell, layout), Mark.Type.of(3.4, Pen.GREY));
    Drawing view = new TopView(cell, layout.layout(), reach, lettering).plain();
    double scale = Math.min((page.width() - 2 * MARGIN) / view.width(), 150 / view.height());
    fit(view.height() * scale);
    page.place(view, (page.width() - view.width() * scale) / 2, y, scale);
    y += view.height() * scale;
    table();
    y += 1;
    paragraph(
        (layout.layout().base().equals(BasePose.ORIGIN)
                ? "Millimetres from the centre of the robot's base, x forward and y to the robot's"
                    + " left."
                : "Millimetres from the cell's origin, along its axes.")
            + " The corner is the one with the least x and y, and angles are anticlockwise. The"
            + " motion keeps only "
            + Numbers.mm(cell.margin())
            + " clear of everything, so place each component more exactly than that.",
        NOTE);
    steps();
    if (tiling == null) {
      paragraph("This layout is too large for a 1:1 template on this paper.", BODY);
    } else {
      instructions(tiling);
    }
    for (int i = 0; i < pages.size(); i++) {
      pages
          .get(i)
          .text(
              page.width() - MARGIN,
              page.height() - 10,
              "Layout "
                  + layout.id()
                  + " · placement sheet "
                  + (i + 1)
                  + " of "
                  + pages.size()
                  + " · not to scale",
              Mark.Type.of(2.6, Pen.GREY).ending());
    }
    return pages;
  }

  /** A run of the same pick and place, as from a box with many picks, is listed once. */
  private void steps() {
    y += 3;
    paragraph(
        "The order of the steps"
            + (cell.process().repeat() > 1
                ? ", " + cell.process().repeat() + " times a cycle"
                : ""),
        HEADING);
    List<Stop> steps = cell.process().steps();
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < steps.size(); ) {
      int runs = 1;
      while (i + 2 * runs + 1 < steps.size()
          && steps.subList(i, i + 2).equals(steps.subList(i + 2 * runs, i + 2 * runs + 2))) {
        runs++;
      }
      lines.add(
          (i + 1)
              + ". "
              + step(steps.get(i))
              + (runs > 1 ? " and " + step(steps.get(i + 1)) + ", " + runs + " times" : ""));
      i += runs > 1 ? 2 * runs : 1;
    }
    paragraph(String.join("; ", lines) + ".", BODY);
  }

  private static String step(Stop stop) {
    Slot slot = stop.slot();
    return Words.of(stop.action())
        + " at "
        + slot.pointName()
        + " (z "
        + Captions.mm(slot.station().z() + slot.position().z())
        + (stop.busy() > 0 ? ", then busy for " + Numbers.brief(stop.busy(), 2) + " s" : "")
        + ")";
  }

  private void table() {
    List<String> titles = COLUMNS.stream().map(Column::title).toList();
    row(titles, BODY.heavy());
    BasePose base = layout.layout().base();
    if (!base.equals(BasePose.ORIGIN)) {
      row(
          values(
              "",
              cell.robot().name(),
              "robot",
              base.footprint(cell.robot()),
              "",
              Captions.remarks(base)),
          BODY);
    }
    int number = 0;
    for (Placement placement : layout.layout().placements()) {
      List<String> values =
          values(
              Integer.toString(++number),
              placement.component().name(),
              Words.of(placement.component().role()),
              placement.footprint(),
              mm(placement.component().top()),
              Captions.remarks(placement));
      if (fit(2 * LINE)) {
        row(titles, BODY.heavy());
      }
      row(values, BODY);
    }
  }

  /** An oblique footprint has its own sides, and its leftmost corner. */
  private static List<String> values(
      String number,
      String name,
      String role,
      Footprint footprint,
      String top,
      List<String> remarks) {
    Rect bounds = footprint.bounds();
    boolean square = footprint.isSquareToAxes();
    Vec3 corner =
        square
            ? new Vec3(bounds.minX(), bounds.minY(), 0)
            : Collections.min(footprint.corners(), Comparator.comparingDouble(Vec3::x));
    return List.of(
        number,
        name,
        role,
        mm(footprint.x()),
        mm(footprint.y()),
        mm(corner.x()),
        mm(corner.y()),
        Numbers.brief(footprint.angle(), 1) + "°",
        Captions.size(footprint),
        top,
        remarks.stream()
            .filter(remark -> !remark.startsWith("turned"))
            .collect(Collectors.joining(", ")));
  }

  private void row(List<String> values, Mark.Type type) {
    List<List<String>> cells =
        IntStream.range(0, values.size())
            .mapToObj(
                i -> lettering.wrap(values.get(i), (COLUMNS.get(i).width() - 1) / type.size()))
            .toList();
    int lines = cells.stream().mapToInt(List::size).max().orElseThrow();
    for (int line = 0; line < lines; line++) {
      fit(LINE);
      y += LINE;
      double x = MARGIN;
      for (int i = 0; i < cells.size(); i++) {
        Column column = COLUMNS.get(i);
        if (line < cells.get(i).size()) {
          page.text(
              column.figures() ? x + column.width() - 3 : x,
              y - 0.4,
              cells.get(i).get(line),
              column.figures() ? type.ending() : type);
        }
        x += column.width();
      }
    }
    y += 1.2;
    page.line(
        Pen.line(type.bold() ? Pen.INK : Pen.FAINT, 0.2), MARGIN, y, page.width() - MARGIN, y);
  }

  private void instructions(Tiling tiling) {
    Rect whole = tiling.window(0, 0).union(tiling.window(tiling.rows() - 1, tiling.columns() - 1));
    double scale = Math.min((page.width() - 2 * MARGIN) / whole.width(), 130 / whole.depth());
    fit(55 + whole.depth() * scale);
    y += 4;
    paragraph(
        "The 1:1 template: "
            + tiling.count()
            + " "
            + paper.label()
            + (tiling.count() == 1 ? " sheet" : " sheets"),
        HEADING);
    y += 1;
    for (String step :
        List.of(
            "1. Print one-sided at actual size, not to fit the page. Measure both 100 mm bars on a"
                + " sheet.",
            "2. Cut each sheet where it says so, lay it on its neighbour's dashed line with the"
                + " round marks matched, and tape it.",
            "3. Put the robot's arrows on the centre lines of its base, with x to its front."
                + " Cut out the base if it is bolted down.",
            "4. Check the farthest outline against its coordinates with a tape measure: errors add"
                + " up from sheet to sheet.",
            "5. Mark or tape the corners, take the paper away, and stand each component in its"
                + " place.")) {
      paragraph(step, BODY);
    }
    y += 6;
    double left = (page.width() - whole.width() * scale) / 2;
    double top = y;
    UnaryOperator<Rect> onPaper =
        rect ->
            new Rect(
                left + (rect.minX() - whole.minX()) * scale,
                left + (rect.maxX() - whole.minX()) * scale,
                top + (whole.maxY() - rect.maxY()) * scale,
                top + (whole.maxY() - rect.minY()) * scale);
    Function<Vec3, Mark.Point> point =
        at ->
            new Mark.Point(
                left + (at.x() * 1e3 - whole.minX()) * scale,
                top + (whole.maxY() - at.y() * 1e3) * scale);
    page.footprint(
        layout.layout().base().footprint(cell.robot()),
        point,
        onPaper.apply(whole),
        Pen.line(Pen.GREY, 0.25).filled(0xeceff3));
    for (Placement placement : layout.layout().placements()) {
      page.footprint(
          placement.footprint(), point, onPaper.apply(whole), Pen.of(placement.component(), 0.25));
    }
    for (int row = 0; row < tiling.rows(); row++) {
      for (int column = 0; column < tiling.columns(); column++) {
        Rect sheet = onPaper.apply(tiling.window(row, column));
        double size = Math.min(5, sheet.width() / 3);
        page.box(sheet, Pen.line(Pen.INK, 0.2));
        page.text(
            (sheet.minX() + sheet.maxX()) / 2,
            (sheet.minY() + sheet.maxY() + 0.7 * size) / 2,
            Tiling.name(row, column),
            Mark.Type.of(size, Pen.INK).centred().heavy());
      }
    }
  }

  private void paragraph(String text, Mark.Type type) {
    for (String line : lettering.wrap(text, (page.width() - 2 * MARGIN) / type.size())) {
      fit(1.4 * type.size());
      y += 1.4 * type.size();
      page.text(MARGIN, y, line, type);
    }
    y += 0.8;
  }

  /** Starts a new page if this one lacks the room, and says whether it did. */
  private boolean fit(double height) {
    boolean full = y + height > page.height() - MARGIN;
    if (full) {
      page = paper.sheet(false);
      pages.add(page);
      y = MARGIN;
    }
    return full;
  }

  private static String mm(double metres) {
    return Numbers.fixed(metres * 1e3, 1);
  }
}
