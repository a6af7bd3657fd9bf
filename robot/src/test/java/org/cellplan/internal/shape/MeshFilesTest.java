package org.cellplan.internal.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cellplan.internal.geometry.Vec3;
import org.cellplan.testing.Damage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MeshFilesTest {
  private static final Triangle FACE = new Triangle(Vec3.ZERO, Vec3.X, new Vec3(0, 2, 0.5));
  private static final String STL =
      """
      solid vertex
       facet normal 0 0 1
        outer loop
         vertex 0 0 0
         VERTEX 1.0e0 0 0
         vertex 0 2 0.5
        endloop
       endfacet
      endsolid
      """;
  private static final String OBJ =
      """
      # a quad
      v 0 0 0
      v 1 0 0
      v 0 2 0.5
      v -1 0 0
      vn 0 0 1
      f 1//1 2/1/1 -2 4
      """;
  private static final String DAE =
      """
      <COLLADA xmlns="http://www.collada.org/2005/11/COLLADASchema">
       <asset><unit meter="0.5"/><up_axis>Y_UP</up_axis></asset>
       <library_geometries><geometry id="g"><mesh>
        <source id="s"><float_array>0 0 0 1 0 0 0 2 0.5</float_array>
         <technique_common><accessor stride="3"/></technique_common></source>
        <vertices id="v"><input semantic="POSITION" source="#s"/></vertices>
        <polylist><input semantic="NORMAL" offset="0"/><input semantic="VERTEX" source="#v" offset="1"/>
         <vcount>3</vcount><p>9 0 9 1 9 2</p></polylist>
       </mesh></geometry></library_geometries>
       <library_nodes><node id="n"><scale>2 2 2</scale><instance_geometry url="#g"/></node></library_nodes>
       <library_visual_scenes><visual_scene id="all"><node>
        <matrix>1 0 0 10 0 1 0 0 0 0 1 0 0 0 0 1</matrix><translate>0 0 4</translate><rotate>0 0 1 90</rotate>
        <instance_node url="#n"/></node></visual_scene></library_visual_scenes>
       <scene><instance_visual_scene url="#all"/></scene>
      </COLLADA>
      """;

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Path binaryStl() throws IOException {
    ByteBuffer data = ByteBuffer.allocate(134).order(ByteOrder.LITTLE_ENDIAN);
    data.put("solid all the same".getBytes(StandardCharsets.US_ASCII))
        .putInt(80, 1)
        .putFloat(108, 1)
        .putFloat(124, 2)
        .putFloat(128, 0.5f);
    return Files.write(folder.resolve("binary.STL"), data.array());
  }

  @Test
  void tellsBinaryStlFromTextByItsLength() throws IOException {
    assertThat(MeshFiles.read(binaryStl()).faces()).containsExactly(FACE);
    assertThat(MeshFiles.read(file("text.stl", STL)).faces()).containsExactly(FACE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "UTF-16LE", "windows-1251"})
  void readsTheSameFacesInEveryEncoding(String charset) throws IOException {
    Path stl =
        Files.write(
            folder.resolve("a.stl"), STL.replace("solid vertex", "solid винт").getBytes(charset));
    Path obj =
        Files.write(folder.resolve("a.obj"), OBJ.replace("a quad", "винт").getBytes(charset));
    assertThat(MeshFiles.read(stl).faces()).containsExactly(FACE);
    assertThat(MeshFiles.read(obj).faces()).hasSize(2).startsWith(FACE);
  }

  @Test
  void refusesAnStlThatIsCutBetweenFacets() throws IOException {
    Path file = file("cut.stl", STL.replace("endsolid", ""));
    assertThatThrownBy(() -> MeshFiles.read(file)).hasMessageContainingAll("cut.stl", "cut short");
  }

  @Test
  void readsObjPolygonsAndRelativeCorners() throws IOException {
    assertThat(MeshFiles.read(file("a.obj", OBJ)).faces())
        .containsExactly(FACE, new Triangle(Vec3.ZERO, FACE.c(), new Vec3(-1, 0, 0)));
  }

  @Test
  void appliesADaesUnitAndNodesButNotItsUpAxis() throws IOException {
    Triangle face = MeshFiles.read(file("a.dae", DAE)).faces().get(0);
    assertThat(face.a().distanceTo(new Vec3(5, 0, 2))).isLessThan(1e-12);
    assertThat(face.b().distanceTo(new Vec3(5, 1, 2))).isLessThan(1e-12);
    assertThat(face.c().distanceTo(new Vec3(3, 0, 2.5))).isLessThan(1e-12);
  }

  @Test
  void refusesNodesThatHoldThemselves() throws IOException {
    Path file = file("a.dae", DAE.replace("<scale>", "<instance_node url=\"#n\"/><scale>"));
    assertThatThrownBy(() -> MeshFiles.read(file)).hasMessageContaining("loop");
  }

  @Test
  void refusesTooManyTriangles() throws IOException {
    int count = MeshFiles.MAX_TRIANGLES + 1;
    Path file =
        Files.write(
            folder.resolve("large.stl"),
            ByteBuffer.allocate(84 + 50 * count)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(80, count)
                .array());
    assertThatThrownBy(() -> MeshFiles.read(file))
        .hasMessageContaining("limit of 1000000 triangles");
  }

  @Test
  void damagedFilesGiveAMeshOrAClearError() throws IOException {
    for (Path file :
        List.of(binaryStl(), file("a.stl", STL), file("a.obj", OBJ), file("a.dae", DAE))) {
      Damage.survives(file, 400, MeshFiles::read);
    }
  }
}
