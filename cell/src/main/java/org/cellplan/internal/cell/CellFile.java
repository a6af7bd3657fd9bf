package org.cellplan.internal.cell;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cellplan.internal.io.Fields;
import org.cellplan.internal.io.InputException;
import org.cellplan.internal.io.Json;
import org.cellplan.internal.io.Numbers;
import org.cellplan.internal.io.TextFiles;
import org.cellplan.internal.io.Yaml;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * What a cell file says, with its spellings and units made plain, before anything that it names is
 * opened. {@link CellReader} makes a cell of it.
 *
 * @param entries the components, which may come from a parts list
 * @param name the cell's, unless it gives its own
 * @param folder what its paths are relative to
 * @param carried the {@code arm} and the {@code meshes} of an exported cell
 */
public record CellFile(
    Fields root, List<Fields> entries, String name, Path folder, @Nullable Fields carried) {
  private static final String DEFAULT_MODEL = "niryo-ned";

  /**
   * A cell file in JSON or YAML, or a parts list for the arm {@code model}; null means the default.
   */
  public static CellFile read(Path file, @Nullable String model, Consumer<String> notes) {
    if (PartsList.isNamedLikeOne(file)) {
      ObjectNode root = Json.object();
      root.putObject("robot").put("model", model == null ? DEFAULT_MODEL : model);
      return new CellFile(
          new Fields(root, file.toString()),
          PartsList.read(file, notes),
          TextFiles.stem(file),
          file.resolveSibling(""),
          null);
    }
    if (model != null) {
      throw new InputException(
          file + ": --robot-model is for parts lists; a cell file names its own robot");
    }
    String extension = TextFiles.extension(file);
    if (extension.equals("urdf") || extension.equals("xacro")) {
      throw new InputException(
          file
              + ": this is an arm, not a cell; name it as \"urdf\" under \"robot\" in a cell file,"
              + " which \"cellplan init\" starts");
    }
    return of(isYaml(file) ? Yaml.read(file) : Json.read(file), file, notes);
  }

  public static boolean isYaml(Path file) {
    return List.of("yaml", "yml").contains(TextFiles.extension(file));
  }

  /** The document that a file has, or would have. */
  public static CellFile of(Fields document, Path file, Consumer<String> notes) {
    Fields written = document;
    if (written.node().path("format").isNumber()) {
      written.requireFormat(
          CellFormat.NEWEST); // A later format may have fields that this one would refuse.
    }
    Fields carried = null;
    if (written.has("arm") || written.has("meshes")) {
      // An exported cell carries what its files would give, as a stored one does.
      if (written.has("arm")) {
        ExportedCell.requireArmFits(written.object("robot"), written.object("arm"));
      }
      ObjectNode cell = (ObjectNode) written.node().deepCopy();
      ObjectNode rest = Json.object();
      Stream.of("arm", "meshes")
          .filter(written::has)
          .forEach(field -> rest.set(field, cell.remove(field)));
      written = new Fields(cell, written.place());
      carried = new Fields(rest, written.place());
    }
    Fields root = Respelling.of(written);
    root.allowOnly(CellReader.FIELDS);
    Path folder = file.resolveSibling("");
    return new CellFile(
        root,
        root.node().path("components").isString()
            ? PartsList.read(RobotSection.path(root, folder, root.text("components")), notes)
            : root.objects("components", "component"),
        TextFiles.stem(file),
        folder,
        carried);
  }

  /** A document with its fields under their plain names, and its remarks and units kept. */
  public static ObjectNode withPlainNames(Fields document) {
    return (ObjectNode) Respelling.ofNames(document).node();
  }

  /** The lowest format that has every field of such a document. */
  public static int formatOf(ObjectNode plain) {
    Fields root = new Fields(plain.deepCopy().without("format"), "the cell");
    return root.node().path("robot").isObject() && root.node().path("components").isArray()
        ? CellFormat.of(root, root.objects("components", "component"))
        : CellFormat.NEWEST;
  }

  /** A parts list's rows, as a cell file would list them. */
  public static List<JsonNode> partsList(Path file, Consumer<String> notes) {
    return PartsList.read(file, notes).stream().map(Fields::node).toList();
  }

  public static boolean isPartsList(Path file) {
    return PartsList.isNamedLikeOne(file);
  }

  /** The same with other fields beside the components. */
  CellFile withRoot(ObjectNode changed) {
    return new CellFile(new Fields(changed, root.place()), entries, name, folder, carried);
  }

  /**
   * The same with the work point of every table and box that gives no {@code workHeight} raised,
   * from where it is in the cell that this gave.
   */
  CellFile withDefaultPointsRaised(Cell cell, DoubleUnaryOperator raise) {
    return new CellFile(
        root,
        IntStream.range(0, entries.size())
            .mapToObj(
                i -> {
                  Fields entry = entries.get(i);
                  Component component = cell.components().get(i);
                  return entry.has("workHeight")
                          || !TableAndBoxes.covers(component.role())
                          || raise.applyAsDouble(component.workHeight()) <= component.workHeight()
                      ? entry
                      : new Fields(
                          ((ObjectNode) entry.node().deepCopy())
                              .put(
                                  "workHeight",
                                  Numbers.millimetres(raise.applyAsDouble(component.workHeight()))),
                          entry.place());
                })
            .toList(),
        name,
        folder,
        carried);
  }
}
