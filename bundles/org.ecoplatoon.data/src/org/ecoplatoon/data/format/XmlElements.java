package org.ecoplatoon.data.format;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.CharConversionException;
import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.codehaus.stax2.XMLInputFactory2;
import org.eclipse.jdt.annotation.Nullable;
import org.ecoplatoon.api.reading.DataFile;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;

/**
 * The elements of an XML file, streamed. Nothing outside the file is fetched, and no entity is
 * expanded.
 */
final class XmlElements implements Closeable {
  private static final int DEEPEST = 100;

  /** In bytes. The parser holds a whole tag, text or comment in memory. */
  private static final int LONGEST_PIECE = 4 << 20;

  private static final Pattern PROLOG = Pattern.compile("(?s)\\s*+(<\\?.*?\\?>|<!--.*?-->)");
  private static final Pattern ROOT =
      Pattern.compile("\\s*+<(?:!DOCTYPE\\s++)?+(?:\\w++:)?+([\\w-]++)");

  private final DataFile source;
  private final InputStream stream;
  private final XMLStreamReader reader;
  private final StringBuilder text = new StringBuilder();
  private long bytesOfPiece;
  private int depth;

  XmlElements(DataFile source) throws IOException {
    this.source = source;
    stream =
        new FilterInputStream(source.open()) {
          @Override
          public int read(byte @Nullable [] bytes, int offset, int length) throws IOException {
            bytesOfPiece += length;
            if (bytesOfPiece > LONGEST_PIECE) {
              throw InputException.in(
                  source,
                  "this has a tag, text or comment over the limit of "
                      + (LONGEST_PIECE >> 20)
                      + " MB. Check that it is the right file.");
            }
            return super.read(bytes, offset, length);
          }
        };
    var factory = new InputFactoryImpl();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.configureForConvenience();
    factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
    try {
      reader = factory.createXMLStreamReader(stream);
    } catch (XMLStreamException fault) {
      stream.close();
      throw faulty(fault);
    }
  }

  /**
   * The name of the outermost element, without a prefix; empty if the file does not start as XML
   * does.
   */
  static String root(DataFile source) {
    String start = source.startAsText();
    Matcher prolog = PROLOG.matcher(start);
    while (prolog.lookingAt()) {
      prolog.region(prolog.end(), start.length());
    }
    Matcher root = ROOT.matcher(start).region(prolog.regionStart(), start.length());
    return root.lookingAt() ? String.valueOf(root.group(1)) : "";
  }

  /** Moves to the next start or end of an element, if there is one. */
  boolean advance() throws IOException {
    text.setLength(0);
    try {
      while (reader.hasNext()) {
        int event = reader.next();
        bytesOfPiece = 0;
        if (event == XMLStreamConstants.DTD) {
          throw at(
              "this file has a DTD, which EcoPlatoon does not read. Remove its <!DOCTYPE ...>, and write out any entities.");
        }
        if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_ELEMENT) {
          depth += isStart() ? 1 : -1;
          if (depth > DEEPEST) {
            throw at(
                "the elements nest deeper than the limit of "
                    + DEEPEST
                    + ". Check that it is the right file.");
          }
          return true;
        }
        if ((event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA)
            && text.length() < LineSource.LONGEST) {
          text.append(reader.getText());
        }
      }
      return false;
    } catch (XMLStreamException fault) {
      if (fault.getCause() instanceof IOException cause
          && !(cause instanceof CharConversionException)) {
        throw cause;
      }
      throw faulty(fault);
    }
  }

  private InputException faulty(XMLStreamException fault) {
    String cause =
        String.valueOf(fault.getMessage()).lines().findFirst().orElse("").replaceFirst("\\.$", "");
    Location place = fault.getLocation();
    return InputException.at(
        source,
        place == null ? 1 : Math.max(1, place.getLineNumber()),
        cause.matches("(?i).*(end-of-input|end of input|EOF).*")
            ? "the XML ends before its elements are closed. Let the program that writes it finish, or copy it again."
            : "this is not well-formed XML: "
                + Wording.printable(cause)
                + ". Correct it, or export the file again.");
  }

  boolean isStart() {
    return reader.isStartElement();
  }

  /** Without a prefix. */
  String name() {
    return reader.getLocalName();
  }

  /** At the end of an element without children, its content. */
  String text() {
    return text.toString().strip();
  }

  /** Empty if the element lacks it. */
  String attribute(String name) {
    return Objects.toString(reader.getAttributeValue(null, name), "").strip();
  }

  void forEachAttribute(BiConsumer<String, String> action) {
    for (int i = 0; i < reader.getAttributeCount(); i++) {
      action.accept(reader.getAttributeLocalName(i), reader.getAttributeValue(i).strip());
    }
  }

  long line() {
    return reader.getLocation().getLineNumber();
  }

  InputException at(Object... message) {
    return InputException.at(source, line(), message);
  }

  @Override
  public void close() throws IOException {
    stream.close();
  }
}
