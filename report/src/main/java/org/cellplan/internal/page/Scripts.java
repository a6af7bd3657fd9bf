package org.cellplan.internal.page;

import java.net.URI;
import java.util.Base64;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cellplan.internal.io.Checksums;
import org.cellplan.internal.io.TextFiles;
import tools.jackson.databind.JsonNode;

/**
 * Joins a page's files into one: its script's modules, each after those that it imports, and the
 * slots of its HTML.
 */
public final class Scripts {
  private static final Pattern IMPORT = Pattern.compile("(?m)^import \\{[^}]*} from '([^']+)';\n");
  private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

  private Scripts() {}

  /**
   * The page {@code NAME.html} beside a class, with {@code main.js} as its {@code script} and its
   * other slots filled.
   */
  public static String page(Class<?> beside, String name, Map<String, String> values) {
    Map<URI, String> modules = new LinkedHashMap<>();
    gather(URI.create("/" + beside.getPackageName().replace('.', '/') + "/main.js"), modules);
    // The modules share one scope, so no two may give a top-level name to different things.
    String script = "(() => {\n'use strict';\n" + String.join("\n", modules.values()) + "})();";
    Map<String, String> slots = new HashMap<>(values);
    slots.put("script", script);
    slots.put(
        "scriptHash",
        Base64.getEncoder().encodeToString(HexFormat.of().parseHex(Checksums.ofText(script))));
    slots.put("style", resource(Scripts.class, "shared.css") + resource(beside, name + ".css"));
    slots.put("stage", resource(Scripts.class, "stage.html"));
    // One pass, so that a name that looks like a slot is left as it is.
    String html = resource(beside, name + ".html");
    StringBuilder page = new StringBuilder();
    int copied = 0;
    for (MatchResult slot : SLOT.matcher(html).results().toList()) {
      page.append(html, copied, slot.start())
          .append(Objects.requireNonNull(slots.get(slot.group(1))));
      copied = slot.end();
    }
    return page.append(html, copied, html.length()).toString();
  }

  /** With no "&lt;" in it, no name can end the element that holds the data. */
  public static String embedded(JsonNode data) {
    return data.toString().replace("<", "\\u003c");
  }

  private static void gather(URI module, Map<URI, String> modules) {
    if (!modules.containsKey(module)) {
      String text = resource(Scripts.class, module.getPath());
      // A pattern is slow in a young JVM, so it sees only the head of the text.
      int last = text.lastIndexOf("import {");
      int head = last < 0 ? 0 : text.indexOf('\n', text.indexOf("from '", last)) + 1;
      Matcher imports = IMPORT.matcher(text.substring(0, head));
      imports.results().toList().forEach(found -> gather(module.resolve(found.group(1)), modules));
      String own = "\n" + imports.replaceAll("") + text.substring(head);
      modules.put(module, own.replace("\nexport ", "\n").substring(1));
    }
  }

  private static String resource(Class<?> beside, String name) {
    // A browser drops carriage returns before it takes the script's hash.
    return TextFiles.resource(beside, name).replace("\r", "");
  }
}
