package org.cellplan.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cellplan.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Makers' arms with nothing said of their tools. */
class VendorDefaultsTest {
  @Test
  void aJawIsToldByItsShapeWhateverItIsCalled(@TempDir Path folder) throws IOException {
    Path maker = Outside.vendorRobots().resolve("so100/Simulation/SO100");
    Path urdf =
        Files.writeString(
            folder.resolve("arm.urdf"),
            Files.readString(maker.resolve("so100.urdf"))
                .replace("\"gripper\"", "\"fifth\"")
                .replace("\"jaw\"", "\"sixth\"")
                .replace("filename=\"", "filename=\"" + maker + "/"));
    Path cell =
        Files.writeString(
            folder.resolve("cell.yaml"),
            """
            robot: {urdf: '%s', acceleration: 5}
            components:
            - {name: fixture, role: table, width: 60, depth: 48, height: 18}
            - {name: bolts, role: box, width: 30, depth: 30, height: 9}
            """
                .formatted(urdf));
    Invocation run = Invocation.succeeding("check", cell);
    assertThat(run.err())
        .contains(
            "only closes a jaw, so \"tip\": \"fifth\"",
            "\"toolAxis\": [0, -1, 0]",
            "\"tcp\": [0, -106");
    assertThat(run.out()).contains("Nothing is wrong");
  }
}
