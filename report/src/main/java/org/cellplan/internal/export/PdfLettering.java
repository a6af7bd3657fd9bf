package org.cellplan.internal.export;

import java.awt.geom.PathIterator;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.text.Bidi;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;
import org.cellplan.internal.drawing.Lettering;
import org.cellplan.internal.io.Markup;

/**
 * Sets any text in a PDF. Latin, Greek and Cyrillic come from the font that PDFBox carries, other
 * letters from this machine's fonts, and a letter that no font has is spelled out by its number.
 */
final class PdfLettering implements Lettering {
  private static final String CARRIED =
      "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

  /** The stroke, at size 1, that makes the one weight bold. */
  private static final float BOLD = 0.035f;

  private final PDType0Font font;
  private final CmapLookup carried;
  private final Map<Integer, SystemGlyphs.Glyph> borrowed;

  /** {@code names} holds all the user's text that will be set. */
  PdfLettering(PDDocument document, String names, Supplier<List<Path>> fontFiles)
      throws IOException {
    TrueTypeFont file;
    try (InputStream in = Objects.requireNonNull(PDDocument.class.getResourceAsStream(CARRIED))) {
      file = new TTFParser().parse(new RandomAccessReadBuffer(in));
    }
    // A ligature would make a name unsearchable.
    file.setEnableGsub(false);
    font = PDType0Font.load(document, file, true);
    CmapLookup letters = file.getUnicodeCmapLookup();
    carried = letters;
    Set<Integer> wanted =
        Markup.visible(names, letter -> true)
            .codePoints()
            .filter(letter -> letters.getGlyphId(letter) == 0)
            .boxed()
            .collect(Collectors.toSet());
    borrowed = wanted.isEmpty() ? Map.of() : SystemGlyphs.find(wanted, fontFiles.get());
  }

  @Override
  public double width(String text) {
    return shown(text).codePoints().mapToDouble(this::advance).sum();
  }

  /** Sets text at size 1 from the origin, in the present colours. */
  void show(PDPageContentStream page, String text, boolean bold) throws IOException {
    String shown = shown(text);
    int[] letters = leftToRight(shown);
    RenderingMode mode = bold ? RenderingMode.FILL_STROKE : RenderingMode.FILL;
    page.setLineWidth(BOLD);
    if (Arrays.stream(letters).noneMatch(borrowed::containsKey)) {
      showCarried(
          page, new String(letters, 0, letters.length), Matrix.getTranslateInstance(0, 0), mode);
      return;
    }
    beginMeaning(page, shown);
    double x = 0;
    for (int letter : letters) {
      SystemGlyphs.Glyph glyph = borrowed.get(letter);
      if (glyph == null) {
        showCarried(
            page, Character.toString(letter), Matrix.getTranslateInstance((float) x, 0), mode);
      } else {
        showCarried(page, "—", Matrix.getTranslateInstance((float) x, 0), RenderingMode.NEITHER);
        fill(page, glyph, (float) x);
      }
      x += advance(letter);
    }
    page.endMarkedContent();
  }

  /** Outlines are no text to a reader, so a line that has some says what it stands for. */
  @SuppressWarnings("deprecation") // The other way writes a named resource, which Poppler ignores.
  private static void beginMeaning(PDPageContentStream page, String text) throws IOException {
    page.appendRawCommands(
        "/Span <</ActualText <"
            + HexFormat.of().formatHex(text.getBytes(StandardCharsets.UTF_16))
            + ">>> BDC\n");
  }

  private String shown(String text) {
    return Markup.visible(
        text, letter -> carried.getGlyphId(letter) != 0 || borrowed.containsKey(letter));
  }

  private double advance(int letter) {
    SystemGlyphs.Glyph glyph = borrowed.get(letter);
    try {
      return glyph != null
          ? glyph.advance()
          : font.getStringWidth(Character.toString(letter)) / 1000;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The letters in the order in which they stand on paper, where some run from the right. */
  private static int[] leftToRight(String text) {
    Bidi directions = new Bidi(text, Bidi.DIRECTION_LEFT_TO_RIGHT);
    Integer[] letters = text.codePoints().boxed().toArray(Integer[]::new);
    if (!directions.isLeftToRight()) {
      byte[] levels = new byte[letters.length];
      for (int i = 0; i < levels.length; i++) {
        levels[i] = (byte) directions.getLevelAt(text.offsetByCodePoints(0, i));
      }
      Bidi.reorderVisually(levels, 0, letters, 0, letters.length);
    }
    return Arrays.stream(letters).mapToInt(Integer::intValue).toArray();
  }

  private void showCarried(PDPageContentStream page, String text, Matrix at, RenderingMode mode)
      throws IOException {
    page.beginText();
    page.setFont(font, 1);
    page.setRenderingMode(mode);
    page.setTextMatrix(at);
    page.showText(text);
    page.endText();
  }

  private static void fill(PDPageContentStream page, SystemGlyphs.Glyph glyph, float x)
      throws IOException {
    float[] point = new float[6];
    for (PathIterator path = glyph.outline().getPathIterator(null, 0.002);
        !path.isDone();
        path.next()) {
      switch (path.currentSegment(point)) {
        case PathIterator.SEG_MOVETO -> page.moveTo(x + point[0], point[1]);
        case PathIterator.SEG_LINETO -> page.lineTo(x + point[0], point[1]);
        default -> page.closePath();
      }
    }
    page.fill();
  }
}
