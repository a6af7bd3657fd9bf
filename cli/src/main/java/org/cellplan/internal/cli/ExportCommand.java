package org.cellplan.internal.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.cell.ExportedCell;
import org.cellplan.internal.drawing.Reach;
import org.cellplan.internal.drawing.TopView;
import org.cellplan.internal.export.LayoutDxf;
import org.cellplan.internal.export.LayoutPdf;
import org.cellplan.internal.export.Paper;
import org.cellplan.internal.export.PlacementCsv;
import org.cellplan.internal.export.PointsCsv;
import org.cellplan.internal.io.AtomicFiles;
import org.cellplan.internal.io.Json;
import org.cellplan.internal.io.Words;
import org.cellplan.internal.result.DesignResult;
import org.cellplan.internal.result.ResultFolder;
import org.cellplan.internal.result.VerifiedLayout;
import org.cellplan.internal.ros.Recheck;
import org.cellplan.internal.ros.RosExports;
import org.cellplan.internal.routine.UrScript;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "export",
    description = "Write one layout as a drawing, a table or a file for ROS.",
    footer = {
      "",
      "Formats:",
      "  pdf             a placement sheet, then a 1:1 template to tape to the bench",
      "  dxf             for CAD: millimetres, with a layer for each role",
      "  svg             the dimensioned top view",
      "  csv             the placements, in millimetres",
      "  points          each work point and via corner with its joint values, to teach on a"
          + " pendant",
      "  cell            a cell file with everything fixed, to enter the positions as built",
      "  urscript        the cycle, as a program for a Universal Robots controller",
      "  ros-trajectory  the cycle, as a JointTrajectory in YAML",
      "  moveit-scene    the components, as a MoveIt planning scene in YAML",
      "",
      "Example:",
      "  cellplan export results/kawabe-5 --layout L03 --format pdf --out L03.pdf"
    })
final class ExportCommand extends Subcommand {
  enum Format {
    SVG,
    PDF,
    DXF,
    CSV,
    ROS_TRAJECTORY,
    MOVEIT_SCENE,
    POINTS,
    CELL,
    URSCRIPT
  }

  @Mixin LayoutArgument stored = new LayoutArgument();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      required = true,
      order = 2,
      description = "One of those below.")
  String format = "";

  @Option(
      names = "--out",
      paramLabel = "FILE",
      required = true,
      order = 3,
      description = "The file to write.")
  Path out = Path.of("");

  @Option(
      names = "--paper",
      paramLabel = "SIZE",
      order = 4,
      description = "For pdf: a4 (the default) or letter.")
  String paper = "a4";

  @Override
  void execute(ConsoleProgress progress) {
    Format chosen = Words.parse(Format.class, format, "--format");
    Paper size = Words.parse(Paper.class, paper, "--paper");
    DesignResult result = ResultFolder.read(stored.folder);
    VerifiedLayout layout = result.layout(stored.id);
    stored.requireDistinct(List.of(out));
    Cell cell = result.cell();
    AtomicFiles.Content content =
        switch (chosen) {
          case SVG -> text(TopView.svg(cell, layout, Reach.of(result)));
          case PDF -> stream -> LayoutPdf.write(cell, layout, Reach.of(result), size, stream);
          case DXF -> text(LayoutDxf.of(cell, layout.layout()));
          case CSV -> text(PlacementCsv.of(cell, layout.layout()));
          case POINTS -> {
            Recheck.require(cell, layout);
            yield text(PointsCsv.of(cell, layout));
          }
          case URSCRIPT -> text(UrScript.of(cell, layout));
          case CELL -> text(Json.text(ExportedCell.of(cell, layout.layout())));
          case ROS_TRAJECTORY -> text(RosExports.trajectory(cell, layout));
          case MOVEIT_SCENE -> text(RosExports.scene(cell, layout));
        };
    AtomicFiles.write(out, content);
    answer(
        progress,
        Json.object()
            .put("layout", layout.id())
            .put("format", Words.of(chosen))
            .put("file", out.toString()),
        "Layout " + TextTable.printable(layout.id()) + " is in " + out + "\n");
  }

  private static AtomicFiles.Content text(String text) {
    return stream -> stream.write(text.getBytes(StandardCharsets.UTF_8));
  }
}
