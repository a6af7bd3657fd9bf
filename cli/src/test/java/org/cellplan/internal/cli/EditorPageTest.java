package org.cellplan.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.cellplan.internal.editor.EditorServer;
import org.cellplan.internal.io.Json;
import org.cellplan.internal.io.Numbers;
import org.cellplan.testing.Cells;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import tools.jackson.databind.JsonNode;

/** The editor, in a real browser. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class EditorPageTest {
  private static final String ODD_NAME = "<img src=x>&amp;";

  private Chromium page;

  @BeforeAll
  void startTheBrowser(@TempDir Path profile) throws Exception {
    page = new Chromium(profile);
  }

  @AfterAll
  void stopTheBrowser() {
    if (page != null) {
      page.close();
    }
  }

  @Test
  void aCellIsBuiltFromNothingDraggedDesignedAndSaved(@TempDir Path folder) throws Exception {
    Path file = folder.resolve("new.yaml");
    try (EditorServer server = EditorServer.start(file, 0)) {
      page.open(server.address(), 1400);
      page.await("#example-nothing", "nothing");
      page.click("#example-nothing");
      page.await("#floor text", "robot");
      addStation("infeed", 250, -90);
      addStation(ODD_NAME, 250, 90);
      page.click("#tab-Parts");
      pressInForm("cell/parts/+", "cell/parts/part/=");
      page.click("#tab-Steps");
      pressInForm("cell/process/+pick", "cell/process/0/pick");
      pressInForm("cell/process/+place", "cell/process/1/place");
      page.type(field("cell/process/1/place"), ODD_NAME + ".point");
      page.await("#forecast", "a prediction");
      assertThat(page.value("document.images.length").asInt()).isZero();

      page.drag(".thing[data-name=infeed] .body", 150, 60);
      page.await("#problems li", "\"infeed.point\" is out of reach");
      assertThat(page.of(".thing[data-name=infeed]", "getAttribute('class')").asString())
          .contains("faulty");
      page.drag(".thing[data-name=infeed] .body", -150, -60);
      page.await("#forecast", "a prediction");
      assertThat(page.texts("#problems li:not(.note)")).isEmpty();

      page.click("#shade");
      page.await("#shade-legend", "Predicted with infeed there");
      assertThat(page.texts("#floor .square")).hasSizeGreaterThan(10);
      page.click("#shade");
      page.click("#verify");
      page.await("#verdict", "Verified: ");

      page.of("#effort", "value = 'quick'");
      page.click("#design");
      page.await("#verdict", "verified. Choose one");
      page.click("#front .point");
      page.await("#verdict", "Verified: ");
      String designed = page.text("#verdict");
      page.click("#fix-all");
      page.click("#save");
      page.await("#message", "Saved as new.yaml.");

      assertThat(page.messages()).isEmpty();
      assertThat(page.requests())
          .allMatch(
              address -> address.startsWith("http://" + server.address().getAuthority() + "/"));
      assertThat(Invocation.succeeding("check", file, "--plot", folder.resolve("top.svg")).err())
          .doesNotContain("error");
      assertThat(Files.readString(folder.resolve("top.svg"))).contains(">infeed<", "&lt;img");
      JsonNode layout =
          Invocation.succeeding(
                  "design", file, "--no-cache", "--out", folder.resolve("result"), "--json")
              .json()
              .at("/layouts/0");
      assertThat(designed).contains(Numbers.fixed(layout.path("areaM2").asDouble(), 4) + " m²");
    }
  }

  @Test
  void keysMoveAndUndoAMeshIsAddedAndALostConnectionLosesNothing(@TempDir Path folder)
      throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("cell.json"),
            """
            {"robot": {"model": "niryo-ned2"}, "components": [
              {"name": "table", "role": "table", "width": 80, "depth": 80, "height": 20, "at": [250, 70]},
              {"name": "bin", "role": "box", "width": 50, "depth": 50, "height": 20, "at": [250, -70]}]}
            """);
    Path elsewhere = Files.createDirectory(folder.resolve("elsewhere"));
    int port;
    try (EditorServer server = EditorServer.start(file, 0)) {
      port = server.address().getPort();
      page.open(server.address(), 390);
      page.await("#forecast", "a prediction");
      assertThat(page.of("html", "scrollWidth").asInt()).isLessThanOrEqualTo(390);
      page.click(".thing[data-name=bin] .body");
      page.of("#floor", "focus()");
      page.press(Keys.ARROW_RIGHT);
      page.press(Keys.ARROW_RIGHT);
      page.press(Keys.ARROW_DOWN);
      page.click("#undo");
      page.upload(
          "#upload",
          Files.copy(
              Cells.ROOT.resolve("cli/src/test/resources/format-2/cone.obj"),
              elsewhere.resolve("cone.obj")));
      page.await("#floor text", "cone");
    }
    page.click("#save");
    page.await("#message", "Not saved");
    assertThat(page.of("#offline", "hidden").asBoolean()).isFalse();
    page.click("#undo");

    try (EditorServer again = EditorServer.start(file, port)) {
      page.open(again.address(), 390);
      page.await("#message", "Your unsaved edits are back");
      page.click("#save");
      page.await("#message", "Saved as cell.json.");
    }
    assertThat(Json.read(file).node().at("/components/1/at")).hasToString("[270,-70]");
    assertThat(folder.resolve("cone.obj")).hasSameBinaryContentAs(elsewhere.resolve("cone.obj"));
  }

  @Test
  void verifyWaitsForTheFirstLayoutAndADesignCanBeStopped(@TempDir Path folder) throws Exception {
    try (EditorServer server = EditorServer.start(folder.resolve("new.json"), 0)) {
      page.open(server.address(), 1400);
      page.await("#example-kawabe-5", "kawabe-5");
      assertThat(
              page.value(
                      "(document.querySelector('#example-kawabe-5').click(),"
                          + " document.querySelector('#verify').disabled)")
                  .asBoolean())
          .isTrue();
      page.await("#verify:enabled", "");
      page.click("#verify");
      page.await("#verdict", "Verified: ");

      page.of("#effort", "value = 'thorough'");
      page.click("#design");
      page.await("#front circle", "");
      page.click("#stop");
      page.await("#verdict", "verified. Choose one");
      assertThat(page.of("#stop", "hidden").asBoolean()).isTrue();
    }
  }

  private void addStation(String name, int x, int y) throws InterruptedException {
    page.click("#add");
    page.await("#floor text", "station");
    page.await(field("place/x"), "");
    enter("component/name", name);
    page.await("#floor text", name);
    enter("place/x", String.valueOf(x));
    enter("place/y", String.valueOf(y));
  }

  /** The form is drawn afresh soon after each change. */
  private void enter(String id, String text) {
    page.value("new Promise((done) => setTimeout(done, 400))");
    page.type(field(id), text);
  }

  private void pressInForm(String button, String brings) throws InterruptedException {
    page.value("new Promise((done) => setTimeout(done, 400))");
    page.click(field(button));
    page.await(field(brings), "");
  }

  private static String field(String id) {
    return "[id='" + id + "']";
  }
}
