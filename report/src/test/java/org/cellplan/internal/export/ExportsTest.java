package org.cellplan.internal.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cellplan.testing.Outside.PYTHON;
import static org.cellplan.testing.Outside.output;
import static org.cellplan.testing.Outside.runs;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.imageio.ImageIO;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.cellplan.internal.cell.BasePose;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.cell.Layout;
import org.cellplan.internal.cell.Placement;
import org.cellplan.internal.cell.Rect;
import org.cellplan.internal.cell.Score;
import org.cellplan.internal.drawing.Pen;
import org.cellplan.internal.drawing.Reach;
import org.cellplan.internal.io.AtomicFiles;
import org.cellplan.internal.io.Fields;
import org.cellplan.internal.io.Json;
import org.cellplan.internal.motion.Trajectory;
import org.cellplan.internal.result.VerifiedLayout;
import org.cellplan.testing.Cells;
import org.cellplan.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ExportsTest {
  private static final Cell CELL =
      Cells.parse(
          "{'name': 'odd', 'robot': {'model': 'niryo-ned', 'width': 200, 'depth': 200},"
              + " 'bench': {'x': [-150, 500], 'y': [-300, 300]}, 'components': ["
              + String.join(
                  ",",
                  Cells.fixed("Dübel", "table", 230, 12.5, 90, 70, 20, ""),
                  "{'name': 'ねじ', 'role': 'box', 'width': 80, 'depth': 50, 'height': 30, 'walls':"
                      + " 2}",
                  Cells.fixed("=1+1", "equipment", -40, 200, 40, 40, 50, ""),
                  Cells.fixed(
                      "two\\nlines \\'%%d\\' \\\\P^J აბ",
                      "obstacle", 400, 200, 60, 40, 10, ", 'z': 300"))
              + "]}");

  private static final Layout LAYOUT =
      new Layout(
          BasePose.ORIGIN,
          CELL.components().stream()
              .map(c -> c.isFixed() ? Placement.fixed(c) : Placement.squarely(c, 0.15, -0.12, true))
              .toList());

  private static final double PIXELS_PER_MM = 5;

  @TempDir Path folder;

  @Test
  void theTableKeepsNamesAsText() throws IOException {
    String csv = PlacementCsv.of(CELL, LAYOUT);
    assertThat(csv)
        .startsWith(
            "\ufeffnumber,name,role,x,y,z,width,depth,height,turned,fixed,workHeight,angle\n");
    List<CSVRecord> rows = CSVFormat.RFC4180.parse(new StringReader(csv)).getRecords();
    assertThat(rows.get(2).toList())
        .containsExactly(
            "2", "ねじ", "box", "150", "-120", "0", "50", "80", "30", "true", "false", "12", "90");
    assertThat(rows.get(3).get(1)).isEqualTo("'=1+1");
    assertThat(rows.get(4).get(1)).isEqualTo("two\nlines \"%%d\" \\P^J აბ");
  }

  @Test
  void ezdxfReadsTheDrawingBack() throws Exception {
    Outside.require(runs(PYTHON, "-c", "import ezdxf"), "python3-ezdxf");
    Path file = Files.writeString(folder.resolve("layout.dxf"), LayoutDxf.of(CELL, LAYOUT));
    Path script = Path.of(Objects.requireNonNull(getClass().getResource("read_dxf.py")).toURI());
    Fields read = Json.parse(output(PYTHON, script.toString(), file.toString()), "ezdxf");

    assertThat(read.text("units")).isEqualTo("mm");
    assertThat(read.node().path("faults").toString()).isEqualTo("[]");
    Fields outlines = read.object("outlines");
    assertThat(outlines.texts("TABLE")).containsExactly("185 275 -22.5 47.5 0 20");
    assertThat(outlines.texts("BOX")).containsExactly("125 175 -160 -80 0 30");
    assertThat(outlines.texts("EQUIPMENT")).containsExactly("-60 -20 180 220 0 50");
    assertThat(outlines.texts("OBSTACLE")).containsExactly("370 430 180 220 300 10");
    assertThat(outlines.texts("ROBOT")).containsExactly("-100 100 -100 100 0 0");
    assertThat(outlines.texts("BENCH")).containsExactly("-150 500 -300 300 0 0");
    assertThat(read.texts("points")).containsExactly("230 12.5 30", "150 -120 12");
    assertThat(read.texts("names"))
        .containsExactly(
            "Dübel", "ねじ", "=1+1", "two<U+000A>lines \"<U+0025><U+0025>d\" <U+005C>P<U+005E>J აბ");
  }

  @ParameterizedTest
  @EnumSource(Paper.class)
  void theRenderedSheetsJoinIntoTheLayoutAtFullSize(Paper paper) throws Exception {
    Path pdf = pdf(paper, List.of());
    output(
        "pdftoppm",
        "-r",
        "127",
        "-f",
        "3",
        "-aaVector",
        "no",
        "-png",
        pdf.toString(),
        folder.resolve("page").toString());
    Tiling tiling = Tiling.over(new Rect(-0.1, 0.275, -0.16, 0.1), paper);
    assertThat(tiling.count()).isGreaterThan(1);
    DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
    DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
    for (int i = 0; i < tiling.count(); i++) {
      BufferedImage page = ImageIO.read(folder.resolve("page-" + (i + 3) + ".png").toFile());
      assertThat(Math.min(page.getWidth(), page.getHeight()) / PIXELS_PER_MM)
          .isCloseTo(paper == Paper.A4 ? 210 : 215.9, within(0.3));
      assertThat(longestBlack(page, true)).isCloseTo(100, within(0.45));
      assertThat(longestBlack(page, false)).isCloseTo(100, within(0.45));
      Rect window = tiling.window(i / tiling.columns(), i % tiling.columns());
      for (int y = 0; y < page.getHeight(); y++) {
        for (int x = 0; x < page.getWidth(); x++) {
          if ((page.getRGB(x, y) & 0xffffff) == Pen.of(Cells.table(CELL), 1).stroke()) {
            xs.accept(window.minX() + (x + 0.5) / PIXELS_PER_MM - tiling.frame().minX());
            ys.accept(window.maxY() - (y + 0.5) / PIXELS_PER_MM + tiling.frame().minY());
          }
        }
      }
    }
    assertThat(new double[] {xs.getMin(), xs.getMax(), ys.getMin(), ys.getMax()})
        .containsExactly(new double[] {185, 275, -22.5, 47.5}, within(0.35));
  }

  @Test
  void neighboursOverlapAndCoverTheRegion() {
    Tiling tiling = Tiling.over(new Rect(-0.12, 0.9, -0.5, 0.31), Paper.LETTER);
    assertThat(tiling.window(1, 1).gapTo(tiling.window(1, 2))).isEqualTo(-15);
    assertThat(tiling.window(1, 1).gapTo(tiling.window(2, 1))).isEqualTo(-15);
    Rect whole = tiling.window(0, 0).union(tiling.window(tiling.rows() - 1, tiling.columns() - 1));
    assertThat(new Rect(-120, 900, -500, 310).overhang(whole)).isNegative();
    assertThat(List.of(Tiling.name(1, 2), Tiling.name(26, 0))).containsExactly("B3", "AA1");
  }

  @Test
  void withNoFontALetterIsSpelledOut() throws Exception {
    Path broken = Files.writeString(folder.resolve("broken.ttf"), "not a font");
    assertThat(text(pdf(Paper.A4, List.of(broken, folder.resolve("gone.ttc")))))
        .containsPattern("1 +Dübel +table +230.0 +12.5 +185.0 +-22.5 +0° +90 × 70 +20.0")
        .containsPattern(
            "2 +<U\\+306D><U\\+3058> +box +150.0 +-120.0 +125.0 +-160.0 +90° +50 × 80 +30.0")
        .contains("=1+1", "two<U+000A>lines", "<U+10D0>", "<U+10D1>", "2. place at Dübel (z 30)");
  }

  @Test
  void aSystemFontLendsItsLetters() throws Exception {
    List<Path> dejaVu =
        SystemGlyphs.installed().stream().filter(file -> file.endsWith("DejaVuSans.ttf")).toList();
    Outside.require(!dejaVu.isEmpty(), "the font DejaVu Sans");
    assertThat(text(pdf(Paper.A4, dejaVu)))
        .contains("აბ", "<U+306D><U+3058>")
        .doesNotContain("<U+10D0>");
    assertThat(SystemGlyphs.find(Set.of(0x10D0), dejaVu).values())
        .singleElement()
        .satisfies(
            glyph -> assertThat(glyph.outline().getBounds2D().getHeight()).isBetween(0.4, 0.8));
  }

  @Test
  void theSameLayoutGivesTheSameBytes() throws Exception {
    byte[] first = Files.readAllBytes(pdf(Paper.A4, List.of()));
    assertThat(pdf(Paper.A4, List.of())).hasBinaryContent(first);
  }

  private Path pdf(Paper paper, List<Path> fonts) throws InterruptedException {
    Outside.require(runs("pdftotext", "-v"), "poppler-utils");
    VerifiedLayout layout =
        new VerifiedLayout(
            "L01", LAYOUT, new Score(0.1, 5, 0), 5, List.of(), new Trajectory(List.of()), null);
    Path file = folder.resolve("layout.pdf");
    AtomicFiles.write(
        file,
        out ->
            LayoutPdf.write(
                CELL, layout, new Reach("reach", 0.1, 0.4, -3, 6), paper, () -> fonts, out));
    return file;
  }

  private static String text(Path pdf) throws Exception {
    return output("pdftotext", "-layout", "-enc", "UTF-8", pdf.toString(), "-");
  }

  /** The longest unbroken black line, in millimetres. */
  private static double longestBlack(BufferedImage page, boolean level) {
    int longest = 0;
    for (int line = 0; line < (level ? page.getHeight() : page.getWidth()); line++) {
      int run = 0;
      for (int at = 0; at < (level ? page.getWidth() : page.getHeight()); at++) {
        run = (page.getRGB(level ? at : line, level ? line : at) & 0xffffff) == 0 ? run + 1 : 0;
        longest = Math.max(longest, run);
      }
    }
    return longest / PIXELS_PER_MM;
  }
}
