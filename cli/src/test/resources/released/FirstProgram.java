import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cellplan.*;

/** FirstProgram.class is this, compiled against the library of commit ea4abc9. Never compile it again. */
public class FirstProgram {
  public static void main(String[] args) throws IOException {
    Cellplan cellplan = Cellplan.withDefaults().withSeed(2).withThreads(2).withEffort(Effort.QUICK);
    cellplan.design(Path.of(args[0])).write(Path.of(args[1]));
    DesignedLayout layout = Design.read(Path.of(args[1])).layouts().get(0);
    String said = layout.id() + " " + Math.round(layout.areaM2() * 1e4) / 1e4 + " " + (layout.timeS() > 0 && layout.manipulability() > 0);
    for (PlacedComponent component : layout.components()) {
      said += " " + component.name();
    }
    PlacedComponent box = layout.components().get(1);
    said += "\n" + box.xMm() + " " + box.yMm() + " " + box.widthMm() + " " + box.depthMm() + " " + box.isTurned() + "\n";
    try {
      cellplan.design(Path.of(args[1], "no-such-cell.json"));
    } catch (CellplanException e) {
      said += "refused " + e.isInfeasible() + "\n";
    }
    Files.writeString(Path.of(args[2]), said);
  }
}
