package org.ecoplatoon.sumo;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.zip.GZIPInputStream;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.ecoplatoon.input.Wording;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Streams SUMO's XML files, which may be gzipped and of any size. */
final class ScenarioXml {
  private static final int BUFFER = 1 << 16;

  private ScenarioXml() {}

  /** Gives the value that an element's attribute has in a copy. */
  interface Edit {
    String valueOf(String element, Attributes attributes, int index);
  }

  /** As SUMO does, it goes by the content and not by the name. */
  static InputStream open(Path file) throws IOException {
    var bytes = new BufferedInputStream(Files.newInputStream(file), BUFFER);
    try {
      bytes.mark(2);
      boolean packed = (bytes.read() | bytes.read() << Byte.SIZE) == GZIPInputStream.GZIP_MAGIC;
      bytes.reset();
      return packed ? new GZIPInputStream(bytes, BUFFER) : bytes;
    } catch (IOException fault) {
      bytes.close();
      throw fault;
    }
  }

  /** Goes as far as the file is well-formed, and returns what is wrong there. */
  static Optional<String> forEachElement(Path file, BiConsumer<String, Attributes> action) {
    return read(
        file,
        new DefaultHandler() {
          @Override
          @NonNullByDefault({})
          public void startElement(String uri, String local, String name, Attributes attributes) {
            action.accept(name, attributes);
          }
        });
  }

  /** Likewise. The fault has no full stop. */
  static Optional<String> read(Path file, DefaultHandler handler) {
    try (InputStream bytes = open(file)) {
      parser().parse(bytes, handler);
      return Optional.empty();
    } catch (SAXException | IOException fault) {
      String place =
          fault instanceof SAXParseException at ? "line " + at.getLineNumber() + ": " : "";
      return Optional.of(
          place + Wording.printable(String.valueOf(fault.getMessage())).replaceFirst("\\.$", ""));
    }
  }

  private static SAXParser parser() {
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
      factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
      factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
      SAXParser parser = factory.newSAXParser();
      parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
      // Each &amp; in a city's street names counts towards these.
      for (String limit : List.of("totalEntitySizeLimit", "maxGeneralEntitySizeLimit")) {
        parser.setProperty("jdk.xml." + limit, "0");
      }
      return parser;
    } catch (ParserConfigurationException | SAXException impossible) {
      throw new IllegalStateException("the JDK's parser has these settings", impossible);
    }
  }

  /** The copy of a faulty file breaks off at the fault, so that it holds nothing unedited. */
  static void copy(Path from, Path to, Edit edit) throws IOException {
    try (Writer text = Files.newBufferedWriter(to)) {
      var copier =
          new Copier(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text), edit);
      read(from, copier);
      copier.finish();
    } catch (XMLStreamException fault) {
      throw new IOException(fault.getMessage(), fault);
    }
  }

  private static final class Copier extends DefaultHandler {
    private final XMLStreamWriter out;
    private final Edit edit;
    private Optional<XMLStreamException> unwritten = Optional.empty();

    private interface Writing {
      void run() throws XMLStreamException;
    }

    Copier(XMLStreamWriter out, Edit edit) {
      this.out = out;
      this.edit = edit;
    }

    @Override
    @NonNullByDefault({})
    public void startElement(String uri, String local, String name, Attributes attributes)
        throws SAXException {
      write(
          () -> {
            out.writeStartElement(name);
            for (int i = 0; i < attributes.getLength(); i++) {
              out.writeAttribute(attributes.getQName(i), edit.valueOf(name, attributes, i));
            }
          });
    }

    @Override
    @NonNullByDefault({})
    public void endElement(String uri, String local, String name) throws SAXException {
      write(out::writeEndElement);
    }

    @Override
    @NonNullByDefault({})
    public void characters(char[] text, int start, int length) throws SAXException {
      write(() -> out.writeCharacters(text, start, length));
    }

    private void write(Writing writing) throws SAXException {
      try {
        writing.run();
      } catch (XMLStreamException fault) {
        unwritten = Optional.of(fault);
        throw new SAXException(fault);
      }
    }

    void finish() throws XMLStreamException {
      if (unwritten.isPresent()) {
        throw unwritten.get();
      }
      out.flush();
    }
  }
}
