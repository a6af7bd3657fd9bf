package org.cellplan.internal.shape;

import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.cellplan.internal.geometry.Transform;
import org.cellplan.internal.geometry.Vec3;
import org.cellplan.internal.io.Fields;
import org.cellplan.internal.io.Json;
import org.cellplan.internal.io.Spelling;
import org.cellplan.internal.io.TextFiles;

/**
 * Reads the faces of a glTF 2 or GLB scene, with its nodes' transforms. As in MoveIt, its y is not
 * turned up.
 */
final class GltfReader {
  private static final int GLB = 0x46546C67;
  private static final int BINARY_CHUNK = 0x004E4942;
  private static final int FLOAT = 5126;

  /** Bytes of an index, by its component type. */
  private static final Map<Long, Integer> INDEX_BYTES = Map.of(5121L, 1, 5123L, 2, 5125L, 4);

  private static final int TRIANGLES = 4;
  private static final int STRIP = 5;
  private static final int FAN = 6;
  private static final int MAX_VISITS = 100_000;
  private static final int MAX_DEPTH = 100;

  private final Path file;
  private final Fields root;
  private final Faces faces;
  private final Map<Long, ByteBuffer> buffers = new HashMap<>();
  private int visits;

  /** Where an accessor's elements lie. */
  private record Elements(ByteBuffer bytes, int start, int stride, int count) {
    int at(int index) {
      return start + index * stride;
    }
  }

  private GltfReader(Path file) {
    this.file = file;
    faces = new Faces(file);
    ByteBuffer bytes = wrap(TextFiles.bytes(file, MeshFiles.MAX_MEGABYTES));
    ByteBuffer json = bytes;
    if (bytes.limit() >= 12 && bytes.getInt(0) == GLB) {
      json = chunk(bytes, 12);
      int next = 20 + json.limit();
      if (next + 8 <= bytes.limit() && bytes.getInt(next + 4) == BINARY_CHUNK) {
        buffers.put(0L, chunk(bytes, next));
      }
    }
    byte[] text = new byte[json.limit()];
    json.get(0, text);
    root = Json.parse(TextFiles.lenient(text, file).replace('\0', ' '), file.toString());
  }

  static Mesh read(Path file) {
    GltfReader reader = new GltfReader(file);
    Fields root = reader.root;
    for (String extension :
        root.has("extensionsRequired") ? root.texts("extensionsRequired") : List.<String>of()) {
      if (!extension.matches(".*_(materials?|textures?|lights)_.*")) {
        throw root.error(
            "it needs the extension "
                + Spelling.quoted(extension)
                + ", which is not read; export it without compression");
      }
    }
    if (root.has("scenes")) {
      reader.visitAll(
          reader.entry("scenes", optional(root, "scene")), "nodes", Transform.IDENTITY, 0);
    } else {
      root.objects("meshes", "mesh").forEach(mesh -> reader.place(mesh, Transform.IDENTITY));
    }
    return reader.faces.mesh();
  }

  private static ByteBuffer wrap(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  private ByteBuffer chunk(ByteBuffer bytes, int at) {
    int length = at + 8 <= bytes.limit() ? bytes.getInt(at) : -1;
    if (length < 0 || length > bytes.limit() - at - 8) {
      throw faces.error("it is cut short");
    }
    return bytes.slice(at + 8, length).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static long optional(Fields fields, String name) {
    return fields.has(name) ? index(fields, name) : 0;
  }

  private static long index(Fields fields, String name) {
    return fields.whole(name, 0, Integer.MAX_VALUE);
  }

  private Fields entry(String list, long index) {
    return new Fields(
        root.node().path(list).path((int) index), file + ": " + list + "[" + index + "]");
  }

  private void visitAll(Fields owner, String list, Transform pose, int depth) {
    for (double index : owner.has(list) ? owner.numbers(list, -1) : new double[0]) {
      if (depth > MAX_DEPTH || ++visits > MAX_VISITS) {
        throw faces.error("its nodes are too many, or form a loop");
      }
      Fields node = entry("nodes", (long) index);
      Transform own = pose.compose(transform(node));
      if (node.has("mesh")) {
        place(entry("meshes", index(node, "mesh")), own);
      }
      visitAll(node, "children", own, depth + 1);
    }
  }

  /** It may stretch; composing and applying transforms holds all the same. */
  private static Transform transform(Fields node) {
    if (node.has("matrix")) {
      double[] columns = node.numbers("matrix", 16);
      return new Transform(
          Vec3.at(columns, 0), Vec3.at(columns, 4), Vec3.at(columns, 8), Vec3.at(columns, 12));
    }
    Transform turn =
        node.has("rotation")
            ? Transform.ofQuaternion(node.numbers("rotation", 4))
                .orElseThrow(() -> node.error("its rotation is zero"))
            : Transform.IDENTITY;
    double[] scale = node.has("scale") ? node.numbers("scale", 3) : new double[] {1, 1, 1};
    return new Transform(
        turn.xAxis().times(scale[0]),
        turn.yAxis().times(scale[1]),
        turn.zAxis().times(scale[2]),
        node.has("translation") ? Vec3.at(node.numbers("translation", 3), 0) : Vec3.ZERO);
  }

  private void place(Fields mesh, Transform pose) {
    for (Fields primitive : mesh.objects("primitives", "primitive")) {
      long mode = primitive.has("mode") ? primitive.whole("mode", 0, FAN) : TRIANGLES;
      if (++visits > MAX_VISITS) {
        throw faces.error("it has more than the limit of " + MAX_VISITS + " parts");
      }
      if (mode < TRIANGLES) {
        continue; // Points and lines enclose nothing.
      }
      Fields positions = entry("accessors", index(primitive.object("attributes"), "POSITION"));
      if (index(positions, "componentType") != FLOAT || !positions.text("type").equals("VEC3")) {
        throw positions.error("positions must be three floats each");
      }
      Elements points = elements(positions, 12);
      int[] order =
          primitive.has("indices")
              ? indices(entry("accessors", index(primitive, "indices")), points.count)
              : IntStream.range(0, points.count).toArray();
      IntFunction<Vec3> corner =
          i -> {
            int at = points.at(order[i]);
            return pose.apply(
                new Vec3(
                    points.bytes.getFloat(at),
                    points.bytes.getFloat(at + 4),
                    points.bytes.getFloat(at + 8)));
          };
      for (int last = 2; last < order.length; last += mode == TRIANGLES ? 3 : 1) {
        // Every other face of a strip is listed the other way round.
        int swap = mode == STRIP ? last % 2 : 0;
        faces.add(
            corner.apply(mode == FAN ? 0 : last - 2 + swap),
            corner.apply(last - 1 - swap),
            corner.apply(last));
      }
    }
  }

  private int[] indices(Fields accessor, int points) {
    Integer size = INDEX_BYTES.get(index(accessor, "componentType"));
    if (size == null) {
      throw accessor.wrong("componentType", "that of an unsigned whole number");
    }
    Elements elements = elements(accessor, size);
    int[] indices =
        IntStream.range(0, elements.count)
            .map(elements::at)
            .map(
                at ->
                    size == 1
                        ? Byte.toUnsignedInt(elements.bytes.get(at))
                        : size == 2
                            ? Short.toUnsignedInt(elements.bytes.getShort(at))
                            : elements.bytes.getInt(at))
            .toArray();
    if (Arrays.stream(indices).anyMatch(index -> index < 0 || index >= points)) {
      throw accessor.error("an index lies beyond the " + points + " points");
    }
    return indices;
  }

  private Elements elements(Fields accessor, int size) {
    if (accessor.has("sparse")) {
      throw accessor.error("sparse accessors are not read");
    }
    Fields view = entry("bufferViews", index(accessor, "bufferView"));
    ByteBuffer bytes =
        buffers.computeIfAbsent(index(view, "buffer"), buffer -> load(entry("buffers", buffer)));
    long start = optional(view, "byteOffset") + optional(accessor, "byteOffset");
    long stride = view.has("byteStride") ? view.whole("byteStride", size, 252) : size;
    long count = index(accessor, "count");
    faces.requireRoomFor(count / 3);
    if (start + (count - 1) * stride + size > bytes.limit()) {
      throw accessor.error("it runs past the end of its buffer");
    }
    return new Elements(bytes, (int) start, (int) stride, (int) count);
  }

  private ByteBuffer load(Fields buffer) {
    String uri = buffer.text("uri");
    try {
      if (uri.startsWith("data:")) {
        return wrap(Base64.getDecoder().decode(uri.substring(uri.indexOf(',') + 1)));
      }
      return wrap(
          TextFiles.bytes(
              file.resolveSibling(
                  URLDecoder.decode(uri.replace("+", "%2B"), StandardCharsets.UTF_8)),
              MeshFiles.MAX_MEGABYTES));
    } catch (IllegalArgumentException e) {
      throw buffer.wrong("uri", "Base64 data, or the name of a file beside it");
    }
  }
}
