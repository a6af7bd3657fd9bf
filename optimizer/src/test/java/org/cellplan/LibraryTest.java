package org.cellplan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.cellplan.testing.Cells;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryTest {
  @TempDir Path folder;

  @Test
  void theManualsExampleCompilesAndRuns() throws Exception {
    Matcher example =
        Pattern.compile("(?s)```java\n(.*?)```")
            .matcher(Files.readString(Cells.ROOT.resolve("docs/library.md")));
    assertThat(example.find()).isTrue();
    Path source = Files.writeString(folder.resolve("Example.java"), example.group(1));
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-proc:none",
                    "-cp",
                    System.getProperty("java.class.path"),
                    source.toString()))
        .isZero();
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      String[] arguments = {Cells.file("kawabe-1").toString(), folder.resolve("result").toString()};
      loader
          .loadClass("Example")
          .getMethod("main", String[].class)
          .invoke(null, (Object) arguments);
    }
    DesignedLayout smallest = Design.read(folder.resolve("result")).layouts().get(0);
    assertThat(smallest.id()).isEqualTo("L01");
    assertThat(smallest.areaM2()).isCloseTo(0.240 * 0.340, within(1e-9));
    assertThat(smallest.components())
        .extracting(PlacedComponent::name)
        .containsExactly("table", "box-1");
    assertThat(smallest.components().get(1).widthMm())
        .isEqualTo(smallest.components().get(1).isTurned() ? 30 : 50);
  }

  @Test
  void failuresAreOfOnePublicKind() throws IOException {
    Path cell = folder.resolve("cell.json");
    assertThatThrownBy(() -> Cellplan.withDefaults().design(cell))
        .isInstanceOfSatisfying(
            CellplanException.class, failure -> assertThat(failure.isInfeasible()).isFalse())
        .hasMessageContaining("cell.json");
    Files.writeString(
        cell, Files.readString(Cells.file("kawabe-1")).replace("\"picks\": 1", "\"at\": [900, 0]"));
    assertThatThrownBy(() -> Cellplan.withDefaults().design(cell))
        .isInstanceOfSatisfying(
            CellplanException.class, failure -> assertThat(failure.isInfeasible()).isTrue());
  }
}
