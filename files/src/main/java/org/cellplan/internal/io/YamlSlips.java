package org.cellplan.internal.io;

import java.util.List;
import java.util.regex.Pattern;

/** The YAML parser's complaints, in plain words. */
final class YamlSlips {
  private record Slip(String sign, String words) {}

  private static final List<Slip> SLIPS =
      List.of(
          new Slip("\\t|TAB", "a line is indented with a tab; use spaces"),
          new Slip(
              "mapping values are not allowed",
              "there is a second \":\" in this value, or the line is indented more than the one"
                  + " above; put text with a \":\" in quotes"),
          new Slip(
              "could not find expected ':'",
              "the line above has no \": \" between a name and its value; the space after the colon"
                  + " is needed"),
          new Slip(
              "expected ',' or ']'", "a list that starts with \"[\" lacks a comma or its \"]\""),
          new Slip(
              "expected ',' or '}'", "fields that start with \"{\" lack a comma or their \"}\""),
          new Slip(
              "quoted scalar",
              "a quotation mark is never closed, or a \"\\\" stands in double quotes; write a path"
                  + " with \"/\""),
          new Slip(
              "expected <block end>|sequence entries are not allowed",
              "this line is not indented like the others at its level"),
          new Slip(
              "cannot start any token",
              "a value starts with a sign that YAML keeps for itself; put it in quotes"));

  private YamlSlips() {}

  static String explain(String problem, String context) {
    return SLIPS.stream()
        .filter(slip -> Pattern.compile(slip.sign()).matcher(problem + " " + context).find())
        .map(Slip::words)
        .findFirst()
        .orElse(problem);
  }
}
