package org.cellplan.internal.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.cellplan.internal.cell.CellFile;
import org.cellplan.internal.cell.MeshFile;
import org.cellplan.internal.geometry.Block;
import org.cellplan.internal.io.AtomicFiles;
import org.cellplan.internal.io.Checksums;
import org.cellplan.internal.io.Fields;
import org.cellplan.internal.io.InputException;
import org.cellplan.internal.io.Json;
import org.cellplan.internal.io.Spelling;
import org.cellplan.internal.io.TextFiles;
import org.cellplan.internal.io.Yaml;
import org.cellplan.internal.page.CellData;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The cell's file: what it held when it was opened, and saving it without losing any of that. */
final class CellDocument {
  private static final List<String> MESHES = List.of("stl", "obj", "dae");
  private static final List<String> CARRIED = List.of("arm", "meshes");

  private final NamedFiles named = new NamedFiles();

  /** An exported cell's arm and meshes, which the page has no use for. */
  private final ObjectNode carried = Json.object();

  private Path file;

  /** As last read or saved; null for a file that is not there yet. */
  private @Nullable ObjectNode cell;

  private String checksum = "";

  /** What saving over the file would lose. */
  private @Nullable String keepsake;

  /** A linked parts list's name, and its rows. */
  private @Nullable JsonNode link;

  private @Nullable JsonNode linked;

  CellDocument(Path file) {
    this.file = file;
    if (Files.exists(file)) {
      read();
    } else if (!CellFile.isYaml(file) && !TextFiles.extension(file).equals("json")) {
      throw new InputException(file + ": the name of a new cell must end in .json or .yaml");
    }
  }

  private void read() {
    checksum = onDisk();
    ObjectNode read;
    if (CellFile.isPartsList(file)) {
      CellFile list = CellFile.read(file, null, note -> {});
      read =
          ((ObjectNode) list.root().node())
              .set("components", Json.tree(list.entries().stream().map(Fields::node).toList()));
      keepsake = "it is a parts list, which cannot hold a whole cell";
    } else {
      boolean yaml = CellFile.isYaml(file);
      read = CellFile.withPlainNames(yaml ? Yaml.read(file) : Json.read(file));
      String text = TextFiles.read(file);
      keepsake =
          (yaml ? Yaml.hasComments(text) : Json.hasComments(text))
              ? "it has comments, which would be lost"
              : null;
    }
    CARRIED.stream().filter(read::has).forEach(field -> carried.set(field, read.remove(field)));
    named.allowAllOf(read);
    if (read.path("components").isString()) {
      link = read.path("components");
      linked =
          Json.tree(
              CellFile.partsList(
                  file.resolveSibling(link.stringValue().strip().replace('\\', '/')), note -> {}));
      read.set("components", linked.deepCopy());
    }
    cell = read;
  }

  synchronized ObjectNode describe() {
    ObjectNode data =
        Json.object()
            .put("file", String.valueOf(file.getFileName()))
            .put("path", file.toAbsolutePath().toString())
            .put("checksum", checksum);
    return cell == null ? data : data.set("cell", cell);
  }

  /** The cell that the page has. */
  synchronized CellFile parse(Fields edited, Consumer<String> notes) {
    ObjectNode plain =
        CellFile.withPlainNames(new Fields(edited.node(), String.valueOf(file.getFileName())));
    Fields whole = new Fields(plain.remove(CARRIED), String.valueOf(file.getFileName()));
    named.require(whole);
    // A page that adds a field of a later format does not know to say so.
    plain.remove("format");
    plain.setAll(carried);
    return CellFile.of(whole, file, notes);
  }

  /**
   * Writes the cell whole, even one that {@code check} would refuse. If that would lose anything,
   * it goes under a new name.
   */
  synchronized ObjectNode save(Fields edited) {
    ObjectNode saved = CellFile.withPlainNames(edited).remove(CARRIED);
    named.require(new Fields(saved, String.valueOf(file.getFileName())));
    ObjectNode written =
        Json.object()
            .put("format", CellFile.formatOf(saved))
            .setAll(saved.deepCopy().without("format"));
    boolean sameRows =
        linked != null && linked.equals(Json::compareValues, saved.path("components"));
    if (sameRows) {
      written.set("components", link);
    }
    String reason =
        !onDisk().equals(checksum)
            ? "it was changed on disk while the editor was open"
            : keepsake != null
                ? keepsake
                : link != null && !sameRows
                    ? "it links the parts list "
                        + link
                        + ", and the components now differ from that"
                    : null;
    Path before = file;
    Path target =
        reason == null
            ? file
            : unused(
                TextFiles.stem(file).replaceFirst("-edited(-\\d+)?$", "") + "-edited",
                CellFile.isYaml(file) ? TextFiles.extension(file) : "json");
    written.setAll(carried);
    AtomicFiles.writeText(
        target, CellFile.isYaml(target) ? Yaml.text(written) : Json.text(written));
    file = target;
    cell = saved;
    checksum = onDisk();
    keepsake = null;
    link = sameRows ? link : null;
    return describe()
        .put(
            "message",
            "Saved as "
                + file.getFileName()
                + (reason == null
                    ? "."
                    : ". " + before.getFileName() + " is left as it is, since " + reason + "."));
  }

  /**
   * A mesh is kept beside the cell, under a name that no file has. A parts list only gives its
   * rows.
   */
  synchronized ObjectNode add(String name, byte[] content) {
    if (!name.matches("[^/\\\\:*?\"<>|\\p{Cntrl}.][^/\\\\:*?\"<>|\\p{Cntrl}]{0,150}")) {
      throw new InputException(Spelling.quoted(name) + " is not a plain file's name");
    }
    Path plain = Path.of(name);
    boolean isMesh = MESHES.contains(TextFiles.extension(plain));
    if (!isMesh && !CellFile.isPartsList(plain)) {
      throw new InputException(
          name + ": drop a mesh (STL, OBJ or DAE) or a parts list (CSV or .xlsx)");
    }
    Path target = unused(TextFiles.stem(plain), TextFiles.extension(plain));
    AtomicFiles.write(target, out -> out.write(content));
    boolean kept = false;
    try {
      if (!isMesh) {
        return Json.object().set("components", Json.tree(CellFile.partsList(target, note -> {})));
      }
      Block bounds = MeshFile.read(name, target).mesh().bounds();
      kept = true;
      named.allow(String.valueOf(target.getFileName()));
      // Centred on its footprint and standing on the floor, wherever its own origin is.
      ObjectNode shape = Json.object().put("mesh", String.valueOf(target.getFileName()));
      boolean inMetres = bounds.size().length() < 5;
      double scale = inMetres ? 1e3 : 1;
      shape.set(
          "at",
          CellData.numbers(
              3,
              -scale * bounds.centre().x(),
              -scale * bounds.centre().y(),
              -scale * bounds.low().z()));
      return Json.object()
          .put("name", TextFiles.stem(plain))
          .set("shape", inMetres ? shape.put("scale", scale) : shape);
    } finally {
      if (!kept) {
        delete(target);
      }
    }
  }

  private static void delete(Path path) {
    try {
      Files.deleteIfExists(path);
    } catch (IOException e) {
      throw InputException.of(path, "remove", e);
    }
  }

  private Path unused(String stem, String extension) {
    return IntStream.iterate(1, number -> number + 1)
        .mapToObj(
            number ->
                file.resolveSibling(stem + (number == 1 ? "" : "-" + number) + "." + extension))
        .filter(path -> !Files.exists(path, LinkOption.NOFOLLOW_LINKS))
        .findFirst()
        .orElseThrow();
  }

  private String onDisk() {
    return Files.isRegularFile(file) ? Checksums.ofFile(file) : "";
  }
}
