package org.cellplan.internal.export;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.OTFParser;
import org.apache.fontbox.ttf.OpenTypeFont;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeCollection;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.fontbox.util.autodetect.FontFileFinder;
import org.apache.pdfbox.io.RandomAccessReadBufferedFile;
import org.jspecify.annotations.Nullable;

/**
 * The outlines of letters, from whichever font on this machine has them. Outlines serve for every
 * kind of font, while PDFBox cannot embed the CFF collections in which most CJK fonts come.
 */
final class SystemGlyphs {
  /** Likely to have many scripts, and to match the sheets' own font. */
  private static final Pattern PREFERRED =
      Pattern.compile(
          "sanscjk|unicode|gothic|goth[rm]|meiryo|msyh|fallback|dejavusans\\.|notosans");

  private static final Pattern STYLED =
      Pattern.compile("bold|italic|oblique|light|thin|black|medium|serif");

  /** A letter at size 1, with y up. */
  record Glyph(Path2D outline, double advance) {}

  private final Set<Integer> missing;
  private final Map<Integer, Glyph> found = new HashMap<>();

  private SystemGlyphs(Set<Integer> wanted) {
    missing = new TreeSet<>(wanted);
  }

  /** The font files of this machine, the most fitting first. */
  static List<Path> installed() {
    return new FontFileFinder()
        .find().stream()
            .map(file -> new File(file).toPath())
            // These have a box or a stand-in for every letter.
            .filter(file -> !name(file).matches(".*(lastresort|blank).*"))
            .sorted(
                Comparator.<Path, Boolean>comparing(file -> STYLED.matcher(name(file)).find())
                    .thenComparing(file -> !PREFERRED.matcher(name(file)).find())
                    .thenComparing(SystemGlyphs::name))
            .toList();
  }

  /** Those of the wanted code points that one of the files has. */
  static Map<Integer, Glyph> find(Set<Integer> wanted, List<Path> files) {
    SystemGlyphs search = new SystemGlyphs(wanted);
    files.stream().takeWhile(file -> !search.missing.isEmpty()).forEach(search::read);
    return search.found;
  }

  private void read(Path file) {
    String name = name(file);
    try {
      if (name.endsWith(".ttc") || name.endsWith(".otc")) {
        try (TrueTypeCollection collection = new TrueTypeCollection(file.toFile())) {
          collection.processAllFonts(this::take);
        }
      } else if (name.endsWith(".ttf") || name.endsWith(".otf")) {
        TTFParser parser = name.endsWith(".otf") ? new OTFParser() : new TTFParser();
        try (RandomAccessReadBufferedFile bytes = new RandomAccessReadBufferedFile(file);
            TrueTypeFont font = parser.parse(bytes)) {
          take(font);
        }
      }
    } catch (IOException | RuntimeException unusable) {
      // A broken font costs nothing: another has the letter, or its number is spelled out.
    }
  }

  private void take(TrueTypeFont font) throws IOException {
    for (int letter : List.copyOf(missing)) {
      int id = font.getUnicodeCmapLookup().getGlyphId(letter);
      Path2D outline = id == 0 ? null : outline(font, id);
      if (outline != null && outline.getCurrentPoint() != null) {
        double scale = 1.0 / font.getUnitsPerEm();
        found.put(
            letter,
            new Glyph(
                new Path2D.Double(outline, AffineTransform.getScaleInstance(scale, scale)),
                font.getAdvanceWidth(id) * scale));
        missing.remove(letter);
      }
    }
  }

  private static @Nullable Path2D outline(TrueTypeFont font, int id) throws IOException {
    if (font instanceof OpenTypeFont open && open.isPostScript()) {
      return open.getCFF().getFont().getType2CharString(id).getPath();
    }
    GlyphData glyph = font.getGlyph().getGlyph(id);
    return glyph == null ? null : glyph.getPath();
  }

  private static String name(Path file) {
    return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
  }
}
