package org.cellplan.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.cellplan.internal.io.Fields;
import org.cellplan.internal.io.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class ScheduleCommandTest {
  private static final String TWO_PARTS = "part,m1,m2,m3,count\nA,100,10,10,1\nB,10,10,100,1\n";

  private static Invocation schedule(Path folder, String parts, String options, String... more)
      throws IOException {
    List<String> arguments =
        new ArrayList<>(
            List.of("schedule", Files.writeString(folder.resolve("parts.csv"), parts).toString()));
    arguments.addAll(List.of(options.split(" ", -1)));
    arguments.addAll(List.of(more));
    return Invocation.of(arguments.toArray());
  }

  @ParameterizedTest
  @CsvSource({"steady,128", "lemma1,216"})
  void answersAsJson(String model, double cycle, @TempDir Path folder) throws IOException {
    Invocation run =
        schedule(folder, TWO_PARTS, "--travel 1 --handling 1 --policy S6 --json --model " + model);
    assertThat(run.status()).isZero();
    Fields answer = Json.parse(run.out(), "the answer");
    assertThat(answer.text("policy")).isEqualTo("S6");
    assertThat(answer.number("cycleTime")).isEqualTo(answer.number("lowerBound")).isEqualTo(cycle);
    assertThat(answer.number("steadyCycleTime")).isEqualTo(128);
    assertThat(run.out())
        .contains(
            "\"optimal\": true",
            "\"order\": [ \"A\", \"B\" ]",
            "\"m1\": 0.859375",
            "\"arm\": 0.3125");
  }

  @Test
  void drawsEveryMachinesWorkWithNamesAsText(@TempDir Path folder) throws Exception {
    Path chart = folder.resolve("chart.svg");
    String parts = TWO_PARTS.replace("A,", "<b>&%s</b>,");
    Invocation run =
        schedule(folder, parts, "--travel 1 --handling 1 --policy s6 --out", chart.toString());
    assertThat(run.status()).isZero();
    assertThat(run.out()).contains("128 s for 2 parts", "85.9%");
    Document svg = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(chart.toFile());
    assertThat(svg.getDocumentElement().getTextContent()).contains("<b>&%s</b> on M1");
    NodeList bars = svg.getElementsByTagName("rect");
    double width =
        IntStream.range(0, bars.getLength())
            .mapToObj(i -> (Element) bars.item(i))
            .filter(bar -> bar.getAttribute("class").equals("process"))
            .mapToDouble(bar -> Double.parseDouble(bar.getAttribute("width")))
            .sum();
    assertThat(width).isCloseTo(900 * 240 / 128.0, within(0.01));
  }

  @Test
  void aCellThatTakesNoTimeHasNoGap(@TempDir Path folder) throws IOException {
    String chart = folder.resolve("chart.svg").toString();
    Invocation run =
        schedule(folder, "part,m1,m2,m3\nA,0,0,0\n", "--travel 0 --handling 0 --out", chart);
    assertThat(run.status()).isZero();
    assertThat(run.out()).contains("0 s for 1 part", "is optimal");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--travel -1 --handling 1|--travel must be from 0",
        "--travel 1 --handling NaN|--handling must be from 0",
        "--travel 1|--handling is missing",
        "--travel 1 --handling 1 --policy S7|S1 to S6",
        "--travel 1 --handling 1 --policy S2 --model lemma1|only policy S6",
        "--travel 1 --handling 1 --solver exakt|did you mean",
        "--travel 1 --handling 1 --layout L01|need --from",
        "--travel 1 --handling 1 --out chart.png|must end in .svg",
        "--from result|needs --stations"
      })
  void refusesBadOptions(String options, String message, @TempDir Path folder) throws IOException {
    schedule(folder, TWO_PARTS, options).assertRefused(message);
  }
}
