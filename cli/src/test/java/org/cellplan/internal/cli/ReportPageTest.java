package org.cellplan.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.cellplan.internal.geometry.Vec3;
import org.cellplan.internal.io.Numbers;
import org.cellplan.internal.motion.Trajectory;
import org.cellplan.internal.result.DesignResult;
import org.cellplan.internal.result.ResultFolder;
import org.cellplan.internal.robot.Kinematics;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import tools.jackson.databind.JsonNode;

/** The report of a real result, in a real browser. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ReportPageTest {
  /** Where the part is in the playback: the mean x of its green pixels, from 0 to 1. */
  private static final String GREEN =
      """
      (() => {
        const view = document.getElementById('view');
        const rgba = view.getContext('2d').getImageData(0, 0, view.width, view.height).data;
        let [count, total] = [0, 0];
        for (let i = 0; i < rgba.length; i += 4) {
          if (rgba[i + 1] > rgba[i] + 40 && rgba[i + 1] > rgba[i + 2] + 25) [count, total] = [count + 1, total + (i / 4) % view.width];
        }
        return count ? total / count / view.width : -1;
      })()\
      """;

  private Path folder;
  private DesignResult result;
  private Chromium page;

  @BeforeAll
  void verifyAndStartTheBrowser(@TempDir Path temporary) throws Exception {
    folder = temporary.resolve("result");
    page = new Chromium(temporary.resolve("profile"));
    Invocation.succeeding(
        "verify",
        OddBench.candidates(temporary),
        "--out",
        folder,
        "--baseline",
        OddBench.cellFile(temporary, 100, -230));
    result = ResultFolder.read(folder);
  }

  @BeforeEach
  void open() throws Exception {
    page.open(folder.resolve("report.html").toUri(), 1200);
  }

  @AfterEach
  void nothingWentWrongOrWasFetched() throws Exception {
    assertThat(page.value("document.title").asString()).isEqualTo(OddBench.NAME + ": layouts");
    assertThat(page.messages()).isEmpty();
    assertThat(page.requests()).containsExactly(folder.resolve("report.html").toUri().toString());
  }

  @AfterAll
  void stopTheBrowser() {
    if (page != null) {
      page.close();
    }
  }

  @Test
  void choosingAPointChangesEveryView() throws Exception {
    assertThat(page.texts(".pick span:first-child"))
        .containsExactly("Smallest · L01", "Knee · L02", "Fastest · L03", "Baseline");
    assertThat(page.text("#chosen")).isEqualTo("Layout L02");
    double partBefore = page.value(GREEN).asDouble();

    page.click(".point[data-id=L01]");
    double time = result.layout("L01").score().time();
    assertThat(page.text("#chosen")).isEqualTo("Layout L01");
    assertThat(page.text("#figures"))
        .contains(
            "0.0816 m²", "340 × 240 mm", Numbers.fixed(2 * 3600 / time, 0) + " parts an hour");
    assertThat(page.text("#layouts tr[aria-current=true] button")).isEqualTo("L01");
    assertThat(page.texts("#top-view text"))
        .contains("-90", "340 mm", "240 mm")
        .doesNotContain("160");
    assertThat(page.texts("#placements tr:nth-child(2) .number"))
        .containsExactly("200.0", "-90.0", "40 × 40 × 20");
    assertThat(page.texts("#legs td:last-child"))
        .hasSize(2)
        .allMatch(text -> text.startsWith("joint_1 acceleration"));
    assertThat(page.texts("#joints tbody tr:first-child td").get(2)).isEqualTo("0.10 of 0.10");
    assertThat(page.texts("#joints tbody tr:nth-child(2) td").get(3))
        .matches("[12]\\.\\d\\d of 10.00");
    assertThat(page.texts("#joints td:nth-child(3)"))
        .hasSize(6)
        .allSatisfy(
            text -> {
              String[] figures = text.split(" of ", 2);
              assertThat(Double.parseDouble(figures[0]))
                  .isLessThanOrEqualTo(Double.parseDouble(figures[1]));
            });
    assertThat(page.text("#clock")).isEqualTo("0.00 of " + Numbers.fixed(time, 2) + " s");
    // Seen from the home view, the box has moved 73 mm to the left: about 0.08 of the picture.
    assertThat(page.value(GREEN).asDouble()).isPositive().isLessThan(partBefore - 0.05);
    assertThat(page.of("#breach", "hidden").asBoolean()).isTrue();
  }

  @Test
  void theToolIsWhereTheTrajectorysRowsPutIt() throws Exception {
    Kinematics kinematics = new Kinematics(result.cell().robot());
    for (String id : List.of("L01", "L03")) {
      page.click(".point[data-id=" + id + "]");
      List<String> lines = Files.readAllLines(folder.resolve("trajectories/" + id + ".csv"));
      for (int line = lines.size() - 1; line > 0; line -= lines.size() / 17) {
        double[] row =
            Arrays.stream(lines.get(line).split(",", 8))
                .limit(7)
                .mapToDouble(Double::parseDouble)
                .toArray();
        seek(row[0]);
        Vec3 tool = kinematics.toolAt(Arrays.copyOfRange(row, 1, 7)).origin().times(1e3);
        double[] shown =
            Pattern.compile("-?[\\d.]+")
                .matcher(page.text("#tool"))
                .results()
                .mapToDouble(found -> Double.parseDouble(found.group()))
                .toArray();
        assertThat(shown)
            .as(id + " at " + row[0])
            .containsExactly(new double[] {tool.x(), tool.y(), tool.z()}, within(0.12));
      }
    }
  }

  @Test
  void thePartTravelsWithTheToolAndTheViewOrbits() throws Exception {
    page.click(".point[data-id=L01]");
    double inBox = page.value(GREEN).asDouble();
    List<Trajectory.Segment> segments = result.layout("L01").trajectory().segments();
    seek(segments.get(0).rows().duration() + segments.get(1).rows().duration() + 0.2);
    assertThat(page.text("#doing")).isEqualTo("at " + OddBench.NAMES.get(0));
    double onTable = page.value(GREEN).asDouble();
    assertThat(onTable).isGreaterThan(inBox + 0.05);

    page.drag("#view", 150, 0);
    assertThat(page.value(GREEN).asDouble()).isGreaterThan(onTable + 0.05);
  }

  @Test
  void theKeyboardChoosesScrubsAndPlays() throws Exception {
    page.of(".point[tabindex='0']", "focus()");
    page.press(Keys.ARROW_RIGHT);
    assertThat(page.text("#chosen")).isEqualTo("Layout L03");
    assertThat(page.value("document.activeElement.dataset.id").asString()).isEqualTo("L03");

    page.of("#time", "focus()");
    page.press(Keys.PAGE_UP);
    page.press(Keys.ARROW_RIGHT);
    assertThat(page.text("#clock")).startsWith("1.05 of");

    page.of("#view", "focus()");
    page.press(" ");
    assertThat(page.text("#play")).isEqualTo("Pause");
    page.value("new Promise(done => setTimeout(done, 100))");
    assertThat(page.text("#clock")).doesNotStartWith("1.05 of");
  }

  @Test
  void theTableSortsAndShowsTheGain() throws Exception {
    page.click("#layouts th:nth-child(3) button");
    assertThat(page.texts("#layouts td button")).containsExactly("L03", "L02", "L01", "Baseline");
    page.click("#layouts tbody tr");
    double before = ResultFolder.read(folder.resolve("baseline")).layouts().get(0).score().time();
    double gain = 100 * (before / result.layout("L03").score().time() - 1);
    // 470 x 288.5 mm against 340 x 370 mm.
    assertThat(page.text("#gain"))
        .contains("7.8% more floor", Numbers.fixed(gain, 1) + "% more parts an hour")
        .doesNotContain("not like for like");
  }

  @Test
  void namesStayTextAndTheSearchIsDescribed() throws Exception {
    assertThat(page.texts("#placements td:nth-child(2)")).isEqualTo(OddBench.NAMES);
    assertThat(page.text("h1")).isEqualTo(OddBench.NAME);
    assertThat(page.value("document.images.length + document.scripts.length").asInt()).isEqualTo(2);
    assertThat(page.text("#settings dd")).isEqualTo("7");
    assertThat(page.text("#convergence-note")).contains("added 20.0%, so more effort");
    assertThat(page.texts("#predictions title"))
        .hasSize(3)
        .allMatch(text -> text.contains("predicted 20.00 s"));
  }

  @Test
  void nothingSticksOutOfAPhoneOrIsCutOffInPrint() throws Exception {
    page.open(folder.resolve("report.html").toUri(), 360);
    assertThat(page.of("html", "scrollWidth").asInt()).isLessThanOrEqualTo(360);

    page.open(folder.resolve("report.html").toUri(), 700);
    page.emulate("print");
    JsonNode cut =
        page.value(
            "[...document.querySelectorAll('.scroll')].filter(e => e.scrollHeight > e.clientHeight"
                + " + 1 || e.scrollWidth > e.clientWidth + 1).length");
    boolean hasControls = page.of("#play", "checkVisibility()").asBoolean();
    page.emulate("");
    assertThat(cut.asInt()).isZero();
    assertThat(hasControls).isFalse();
  }

  private void seek(double time) throws Exception {
    page.value(
        "Object.assign(document.getElementById('time'), {value: "
            + time
            + "}).dispatchEvent(new Event('input'))");
  }
}
