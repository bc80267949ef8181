package org.ecoplatoon.data.format;

import org.ecoplatoon.data.source.ByteSource;
import org.ecoplatoon.input.Wording;

/** What no reader recognises is taken for text, in which a table is to be found. */
final class TextFormat implements FileFormat {
  @Override
  public String description() {
    return "a text file";
  }

  @Override
  public boolean recognises(ByteSource source) {
    return true;
  }

  @Override
  public Part open(ByteSource source, String wanted) {
    if (source.startAsText().chars().limit(512).anyMatch(character -> character == 0)) {
      throw source.refusal(
          "this is not a text file, and in no other format that EcoPlatoon knows. Save or export the table as CSV or xlsx, and name that.");
    }
    if (OtherFile.isXml(source)) {
      throw source.refusal(
          "this is XML of the kind "
              + Wording.quote(XmlElements.root(source))
              + ", which EcoPlatoon does not read. Export the speeds as CSV, as GPX, or with SUMO's --fcd-output.");
    }
    return () -> new TextLines(source);
  }
}
