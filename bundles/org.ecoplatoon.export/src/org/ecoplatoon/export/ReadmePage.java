package org.ecoplatoon.export;

import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ecoplatoon.input.Markup;

/** The {@link Readme} as the web page that an FMU carries. It knows only the Markdown of that. */
final class ReadmePage {
  /** Fenced code, or else the lines up to an empty one. */
  private static final Pattern BLOCK = Pattern.compile("(?s)```.*?\n```|[^\n].*?(?=\n\n|\n?\\z)");

  /** An escaped sign, code, or bold text. */
  private static final Pattern SPAN = Pattern.compile("\\\\(.)|`([^`]*)`|\\*\\*(.*?)\\*\\*");

  private static final String STYLE =
      "body { max-width: 58rem; margin: auto; padding: 1rem; font: 16px/1.5 system-ui, sans-serif; }"
          + " table { border-collapse: collapse; margin-block: 1rem; }"
          + " th, td { padding: .2rem .6rem; text-align: left; border-bottom: 1px solid #ccc; }"
          + " pre { padding: .7rem; background: #f4f4f4; overflow-x: auto; }";

  private ReadmePage() {}

  /** Also well-formed as XML. */
  static String of(String readme) {
    return "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\"/>\n<title>"
        + spans(readme.substring("# ".length(), readme.indexOf('\n')))
        + "</title>\n<style>"
        + STYLE
        + "</style>\n</head>\n<body>\n"
        + BLOCK
            .matcher(readme)
            .results()
            .map(each -> block(each.group()) + "\n")
            .collect(Collectors.joining())
        + "</body>\n</html>\n";
  }

  private static String block(String text) {
    List<String> lines = text.lines().toList();
    if (text.startsWith("```")) {
      return tag("pre", Markup.escape(String.join("\n", lines.subList(1, lines.size() - 1))));
    }
    if (text.startsWith("    ")) {
      return tag("pre", Markup.escape(text.stripIndent()));
    }
    if (text.startsWith("#")) {
      return tag("h" + text.indexOf(' '), spans(text.substring(text.indexOf(' ') + 1)));
    }
    if (text.startsWith("- ")) {
      return tag(
          "ul",
          lines.stream()
              .map(line -> tag("li", spans(line.substring(2))))
              .collect(Collectors.joining("\n")));
    }
    if (text.startsWith("|")) {
      return tag(
          "table",
          row("th", lines.getFirst())
              + lines.stream().skip(2).map(line -> row("td", line)).collect(Collectors.joining()));
    }
    return tag("p", spans(text));
  }

  private static String row(String kind, String line) {
    return tag(
            "tr",
            Arrays.stream(line.substring(1).split("(?<= )\\|"))
                .map(cell -> tag(kind, spans(cell.strip())))
                .collect(Collectors.joining()))
        + "\n";
  }

  private static String spans(String text) {
    var html = new StringBuilder();
    int end = 0;
    for (Matcher span = SPAN.matcher(text); span.find(); end = span.end()) {
      html.append(Markup.escape(text.substring(end, span.start()))).append(span(span));
    }
    return html + Markup.escape(text.substring(end));
  }

  private static String span(MatchResult span) {
    return switch (span.group().charAt(0)) {
      case '\\' -> Markup.escape(span.group(1));
      case '`' -> tag("code", Markup.escape(span.group(2)));
      default -> tag("strong", Markup.escape(span.group(3)));
    };
  }

  private static String tag(String name, String html) {
    return "<" + name + ">" + html + "</" + name + ">";
  }
}
