package org.ecoplatoon.sumo;

import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.xml.sax.Attributes;

/**
 * What SUMO does with the file that an option or an attribute names. A study is read before SUMO
 * may be started, so this goes by the way in which SUMO names its options.
 */
enum FileRole {
  /** It reads it as XML, which may name further files. */
  XML,
  /** It reads it, and it names no others. */
  PLAIN,
  /** It only shows it, or looks up emissions in it, so no figure of ours depends on it. */
  DECORATION,
  /** It writes it, or this is a setting of such an output. */
  OUTPUT,
  /** No file, as far as we know. */
  OTHER;

  private static final Pattern XML_OPTION =
      Pattern.compile(
          ".*-files|.*net-file|net|n|routes|r|additional|a|weights|w|load-state|gui-settings-file|g");
  private static final Pattern PLAIN_OPTION = Pattern.compile(".*input-file|astar\\..*-distances");
  private static final Pattern OUTPUT_OPTION =
      Pattern.compile(
          "(.*[-.])?output([-.].*)?|(netstate|ndump|dump|summary|tripinfo|vehroutes|personroutes|save)([-.].*)?"
              + "|(message-|error-)?log|log-file|l|C|device\\.(ssm|toc)\\.file");
  private static final Pattern OUTPUT_PARAMETER = Pattern.compile("(device\\..*\\.)?(file|output)");
  private static final Set<String> ELEMENTS_THAT_READ =
      Set.of("variableSpeedSign", "rerouter", "calibrator");

  static FileRole ofOption(String name) {
    if (PLAIN_OPTION.matcher(name).matches()) {
      return PLAIN;
    }
    if (OUTPUT_OPTION.matcher(name).matches()) {
      return OUTPUT;
    }
    if (XML_OPTION.matcher(name).matches()) {
      return XML;
    }
    return name.equals("phemlight-path") ? DECORATION : OTHER;
  }

  static FileRole ofAttribute(String element, Attributes attributes, int index) {
    return switch (attributes.getQName(index)) {
      case "href" -> element.equals("include") ? XML : OTHER;
      case "file", "filename" ->
          ELEMENTS_THAT_READ.contains(element)
              ? XML
              : element.equals("decal") ? DECORATION : OUTPUT;
      case "output", "dest" -> OUTPUT;
      case "edgesFile" -> PLAIN;
      case "imgFile", "osgFile" -> DECORATION;
      case "value" ->
          OUTPUT_PARAMETER.matcher(Objects.toString(attributes.getValue("key"), "")).matches()
              ? OUTPUT
              : OTHER;
      default -> OTHER;
    };
  }
}
