package org.ecoplatoon.data.source;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.ecoplatoon.api.reading.DataFile;
import org.ecoplatoon.input.Encoding;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.InputFiles;
import org.ecoplatoon.input.Wording;

/**
 * The bytes of a plain file, of a compressed one, or of a member of an archive. They can be read
 * any number of times.
 */
public final class ByteSource implements DataFile {
  private static final int SNIFFED_BYTES = 1 << 18;

  /** Opens the bytes anew. */
  interface Opener {
    InputStream open() throws IOException;
  }

  private final Path file;
  private final String name;
  private final String member;
  private final String packing;
  private final Opener opener;
  private final Function<String, Optional<ByteSource>> siblings;
  private byte @Nullable [] start;
  private @Nullable Charset charset;
  private @Nullable String text;

  /** Kept, since several formats ask for the members. */
  @Nullable Archive listing;

  ByteSource(
      Path file,
      String name,
      String member,
      String packing,
      Opener opener,
      Function<String, Optional<ByteSource>> siblings) {
    this.file = file;
    this.name = name;
    this.member = member;
    this.packing = packing;
    this.opener = opener;
    this.siblings = siblings;
  }

  /** The file as it is on disk, packed or not. */
  public static ByteSource of(Path file) {
    return new ByteSource(
        file,
        String.valueOf(file.getFileName()),
        "",
        "",
        () -> Files.newInputStream(file),
        other ->
            Optional.of(InputFiles.namedIn(other, file))
                .filter(Files::isRegularFile)
                .map(ByteSource::of));
  }

  /** What is on disk: the archive, if this is a member. */
  public Path file() {
    return file;
  }

  @Override
  public String name() {
    return name;
  }

  /** Its path in the archive; empty if it is in none. */
  public String member() {
    return member;
  }

  /** Such as "gzip"; empty for a plain file. */
  public String packing() {
    return packing;
  }

  /** A stream that throws {@link InputException} past the limits on unpacked size. */
  @Override
  public InputStream open() throws IOException {
    return new BufferedInputStream(opener.open(), 1 << 16);
  }

  /** The first 256 kB, or all if there are fewer. They must not be changed. */
  public byte[] start() {
    byte[] known = start;
    if (known == null) {
      try (InputStream stream = packing.isEmpty() ? null : opener.open()) {
        known =
            stream == null
                ? InputFiles.start(file, SNIFFED_BYTES)
                : stream.readNBytes(SNIFFED_BYTES);
      } catch (IOException fault) {
        throw cannotRead(fault);
      }
      start = known;
    }
    return known;
  }

  /** Whether the bytes at an offset are these, each written as one character. */
  public boolean has(int offset, String signature) {
    byte[] bytes = start();
    return bytes.length >= offset + signature.length()
        && new String(bytes, offset, signature.length(), StandardCharsets.ISO_8859_1)
            .equals(signature);
  }

  /** The code page only affects names, never numbers, so the commonest one is a safe guess. */
  @Override
  public Charset charset() {
    Charset known = charset;
    if (known == null) {
      known = Encoding.unicodeOf(start()).orElse(Charset.forName("windows-1252"));
      charset = known;
    }
    return known;
  }

  @Override
  public String startAsText() {
    String known = text;
    if (known == null) {
      known = Encoding.decode(start(), charset());
      text = known;
    }
    return known;
  }

  @Override
  public BufferedReader openText() throws IOException {
    return textOf(open());
  }

  /** Decodes the bytes that {@link #open} gave. */
  public BufferedReader textOf(InputStream bytes) throws IOException {
    var reader = new BufferedReader(new InputStreamReader(bytes, charset()));
    reader.mark(1);
    if (reader.read() != '\ufeff') {
      reader.reset();
    }
    return reader;
  }

  /**
   * For formats that are not read from front to back. What is packed goes to a temporary file,
   * which closing removes.
   */
  public SeekableByteChannel openForSeeking() throws IOException {
    if (packing.isEmpty()) {
      return FileChannel.open(file);
    }
    FileChannel copy = temporaryFile();
    try (InputStream stream = opener.open()) {
      stream.transferTo(Channels.newOutputStream(copy));
      return copy.position(0);
    } catch (IOException | RuntimeException fault) {
      copy.close();
      throw fault;
    }
  }

  /** Room on disk for what would not fit into memory. Closing removes it. */
  public static FileChannel temporaryFile() throws IOException {
    return FileChannel.open(
        Files.createTempFile("ecoplatoon", ".part"),
        StandardOpenOption.READ,
        StandardOpenOption.WRITE,
        StandardOpenOption.DELETE_ON_CLOSE);
  }

  /**
   * The file of that name in the same folder, on disk or in the archive. It may be compressed too.
   */
  public Optional<ByteSource> sibling(String siblingName) {
    return Stream.of("", ".gz", ".bz2")
        .flatMap(ending -> packedSibling(siblingName + ending).stream())
        .findFirst()
        .map(Compression::unpack);
  }

  Optional<ByteSource> packedSibling(String siblingName) {
    return siblings.apply(siblingName);
  }

  /** An error about the file as a whole. */
  public InputException refusal(Object... message) {
    return InputException.in(this, message);
  }

  public InputException cannotRead(IOException fault) {
    return packing.isEmpty() || fault instanceof FileSystemException
        ? InputException.cannot("read", file, fault)
        : refusal(
            "this file is damaged or cut off, so it cannot be unpacked. Copy or download it again.");
  }

  /** As messages name it: "data.zip/drives/1.csv" for a member. */
  @Override
  public String toString() {
    return member.isEmpty() ? file.toString() : file + "/" + Wording.printable(member);
  }
}
