package org.cellplan.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cellplan.internal.io.Json;
import org.cellplan.testing.Outside;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import tools.jackson.databind.JsonNode;

/** One tab of a headless Chromium, driven by Selenium. */
final class Chromium implements AutoCloseable {
  /** Selenium warns that it has no classes for this browser's DevTools, which are not used. */
  private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

  private static final Duration PATIENCE = Duration.ofSeconds(90);

  private final ChromeDriver driver;

  Chromium(Path profile) throws IOException {
    SELENIUM.setLevel(Level.SEVERE);
    // With both programs named, Selenium downloads neither.
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(program("chromium", "chromium-browser"))
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-dev-shm-usage",
                "--user-data-dir=" + profile);
    if ("root".equals(System.getProperty("user.name"))) {
      options.addArguments("--no-sandbox");
    }
    options.setCapability(
        "goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL", LogType.PERFORMANCE, "ALL"));
    options.setScriptTimeout(PATIENCE);
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(program("chromedriver"))
                .withEnvironment(Map.of("TMPDIR", Files.createDirectories(profile).toString()))
                .build(),
            options);
  }

  private static File program(String... names) {
    Optional<Path> found =
        Pattern.compile(File.pathSeparator)
            .splitAsStream(System.getenv().getOrDefault("PATH", ""))
            .flatMap(folder -> Stream.of(names).map(name -> Path.of(folder, name)))
            .filter(Files::isExecutable)
            .findFirst();
    Outside.require(found.isPresent(), names[0]);
    return found.orElseThrow().toFile();
  }

  /**
   * Loads a page afresh in a window of some width, and forgets all earlier messages and requests.
   */
  void open(URI page, int width) {
    driver.get("about:blank");
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
    messages();
    requests();
    driver.get(page.toString());
  }

  /** The value of a script's expression, once the page has drawn its next frame. */
  JsonNode value(String expression) {
    Object text =
        driver.executeScript(
            "return new Promise(requestAnimationFrame).then(() => ("
                + expression
                + ")).then((value) => JSON.stringify({value}))");
    return Json.parse(String.valueOf(text), "Chromium").node().path("value");
  }

  /** A property of the first element that a selector finds, or the result of a call on it. */
  JsonNode of(String selector, String member) {
    return value("document.querySelector(" + Json.tree(selector) + ")." + member);
  }

  String text(String selector) {
    return of(selector, "textContent").asString();
  }

  List<String> texts(String selector) {
    return value(
            "[...document.querySelectorAll(" + Json.tree(selector) + ")].map(e => e.textContent)")
        .valueStream()
        .map(JsonNode::asString)
        .toList();
  }

  /** Waits until something that a selector finds has some words in it. */
  void await(String selector, String words) throws InterruptedException {
    long end = System.nanoTime() + PATIENCE.toNanos();
    while (texts(selector).stream().noneMatch(text -> text.contains(words))) {
      assertThat(System.nanoTime() - end)
          .as(() -> "no \"" + words + "\" in " + selector + ": " + of("body", "innerText"))
          .isNegative();
      Thread.sleep(30);
    }
  }

  /**
   * Presses the mouse in the middle of an element, and lets go some pixels to the right and down.
   */
  void drag(String selector, int right, int down) {
    new Actions(driver, Duration.ZERO)
        .clickAndHold(inView(selector))
        .moveByOffset(right / 2, down / 2)
        .moveByOffset(right - right / 2, down - down / 2)
        .release()
        .perform();
  }

  void click(String selector) {
    new Actions(driver, Duration.ZERO).click(inView(selector)).perform();
  }

  /** Types over what a field holds, and leaves it. */
  void type(String selector, String text) {
    click(selector);
    new Actions(driver)
        .keyDown(Keys.CONTROL)
        .sendKeys("a")
        .keyUp(Keys.CONTROL)
        .sendKeys(text, Keys.TAB)
        .perform();
  }

  void press(CharSequence key) {
    new Actions(driver).sendKeys(key).perform();
  }

  void upload(String selector, Path file) {
    driver.findElement(By.cssSelector(selector)).sendKeys(file.toString());
  }

  /** As {@code print}; none is the screen. */
  void emulate(String medium) {
    driver.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", medium));
  }

  /** The console's lines and errors since the last call. */
  List<String> messages() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .map(LogEntry::getMessage)
        .toList();
  }

  /** The addresses that were asked for since the last call. */
  List<String> requests() {
    return driver.manage().logs().get(LogType.PERFORMANCE).getAll().stream()
        .map(entry -> Json.parse(entry.getMessage(), "Chromium").node().path("message"))
        .filter(event -> event.path("method").asString().equals("Network.requestWillBeSent"))
        .map(event -> event.at("/params/request/url").asString())
        .filter(address -> !address.startsWith("data:") && !address.startsWith("chrome"))
        .toList();
  }

  private WebElement inView(String selector) {
    of(selector, "scrollIntoView({block: 'center'})");
    return driver.findElement(By.cssSelector(selector));
  }

  @Override
  public void close() {
    driver.quit();
  }
}
