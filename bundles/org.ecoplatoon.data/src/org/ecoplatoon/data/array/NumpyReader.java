package org.ecoplatoon.data.array;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonParseException;
import com.google.gson.ToNumberPolicy;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.ecoplatoon.data.array.Variable.Group;
import org.ecoplatoon.data.array.Variable.Unreadable;
import org.ecoplatoon.data.source.Archive;
import org.ecoplatoon.data.source.ByteSource;
import org.ecoplatoon.input.Wording;

/**
 * Reads NumPy's .npy files, versions 1 to 3, and the .npz files that hold them. Pickles are never
 * opened.
 */
public final class NumpyReader {
  public static final String SIGNATURE = "\u0093NUMPY";
  private static final int LONGEST_HEADER = 1 << 18;

  /** A text, which stays as it is, or what tells Python's literals from lenient JSON. */
  private static final Pattern NO_JSON =
      Pattern.compile("[ub]?('[^']*+'|\"[^\"]*+\")|,(?=\\s*+[)\\]}])|[()]");

  private final ByteSource file;
  private final ArrayStore store;

  private NumpyReader(ByteSource file, ArrayStore store) {
    this.file = file;
    this.store = store;
  }

  /**
   * The one array of a .npy file has the file's name. Throws InputException if the file is damaged
   * or too large.
   */
  public static Group read(ByteSource file) throws IOException {
    Map<String, Variable> arrays = new LinkedHashMap<>();
    try (var store = new ArrayStore(file)) {
      var reader = new NumpyReader(file, store);
      if (Archive.isZip(file)) {
        Archive.of(file)
            .orElseThrow()
            .forEachInZip(
                (name, bytes) -> arrays.put(name.replaceFirst("\\.npy$", ""), reader.array(bytes)));
      } else {
        try (InputStream bytes = file.open()) {
          arrays.put(file.name().replaceFirst("(?i)\\.npy$", ""), reader.array(bytes));
        }
      }
    } catch (EOFException
        | IllegalArgumentException
        | IndexOutOfBoundsException
        | ArithmeticException
        | JsonParseException fault) {
      throw file.refusal("this NumPy file is damaged or cut off. Copy or save it again.");
    }
    return new Group(arrays);
  }

  private Variable array(InputStream bytes) throws IOException {
    try {
      return parse(bytes);
    } catch (ArrayStore.PastLimit claim) {
      return claim.asVariable();
    }
  }

  private Variable parse(InputStream bytes) throws IOException {
    ByteBuffer start =
        ByteBuffer.wrap(Arrays.copyOf(bytes.readNBytes(10), 12)).order(ByteOrder.LITTLE_ENDIAN);
    int version = start.get(6);
    if (!new String(start.array(), StandardCharsets.ISO_8859_1).startsWith(SIGNATURE)
        || version < 1
        || version > 3) {
      throw new IllegalArgumentException("no array");
    }
    bytes.readNBytes(start.array(), 10, version == 1 ? 0 : 2);
    int length = start.getInt(8);
    if (length > LONGEST_HEADER
        || !(parseLiteral(
                new String(
                    bytes.readNBytes(length),
                    version == 3 ? StandardCharsets.UTF_8 : StandardCharsets.ISO_8859_1))
            instanceof Map<?, ?> header)) {
      throw new IllegalArgumentException("no header");
    }
    int[] shape = shape(header.get("shape"));
    Object type = header.get("descr");
    if (type == null) {
      throw new IllegalArgumentException("no type");
    }
    if (String.valueOf(type).matches("(?s)(.*, )?\\|O[48]?(].*|,.*)?")) {
      return pickle(type instanceof List ? -1 : shape.length);
    }
    store.expectArrays(
        Arrays.stream(shape).filter(each -> each > 1).count() == 3
            ? Arrays.stream(shape).filter(each -> each > 1).findFirst().orElse(1)
            : 1);
    int itemSize = size(type);
    if (itemSize == 0) {
      return Grid.scalar("", true);
    }
    ByteBuffer data =
        store.allocate(
            (long) Arrays.stream(shape).asDoubleStream().reduce(itemSize, (a, b) -> a * b));
    byte[] block = new byte[Math.min(1 << 16, data.capacity())];
    while (data.hasRemaining()) {
      int count = bytes.read(block, 0, Math.min(block.length, data.remaining()));
      if (count < 0) {
        throw new EOFException();
      }
      data.put(block, 0, count);
    }
    // Reaching the end also makes an archive check its sum.
    if (bytes.read() >= 0) {
      throw file.refusal(
          "more data follows the array, as when numpy.save is called several times on one file. Save the arrays with numpy.savez.");
    }
    return view(
        type,
        data,
        0,
        shape,
        Grid.steps(shape, itemSize, Boolean.TRUE.equals(header.get("fortran_order"))));
  }

  /** Dictionaries become maps, and tuples lists. Nothing is evaluated. */
  private static @Nullable Object parseLiteral(String python) {
    String json =
        NO_JSON
            .matcher(python.replace("\\", "\\\\"))
            .replaceAll(
                part ->
                    switch (part.group()) {
                      case "(" -> "[";
                      case ")" -> "]";
                      case "," -> "";
                      default -> "$1";
                    });
    return new GsonBuilder()
        .setObjectToNumberStrategy(ToNumberPolicy.LAZILY_PARSED_NUMBER)
        .create()
        .fromJson(json, Object.class);
  }

  private static int[] shape(@Nullable Object literal) {
    if (!(literal instanceof List<?> lengths)) {
      throw new IllegalArgumentException("no shape");
    }
    // Python 2 marks long integers.
    return lengths.stream()
        .mapToInt(
            each ->
                (int)
                    Math.min(
                        Integer.MAX_VALUE, Long.parseLong(String.valueOf(each).replace("L", ""))))
        .toArray();
  }

  /** One field of a structured type. Padding has no name. */
  private record Field(String name, Object type, int[] shape) {
    static Field of(@Nullable Object literal) {
      if (!(literal instanceof List<?> parts)) {
        throw new IllegalArgumentException("no field");
      }
      return new Field(
          String.valueOf(parts.get(0) instanceof List<?> titled ? titled.get(1) : parts.get(0)),
          Objects.requireNonNull(parts.get(1)),
          parts.size() > 2 ? NumpyReader.shape(parts.get(2)) : new int[0]);
    }

    int size() {
      return Arrays.stream(shape).reduce(NumpyReader.size(type), Math::multiplyExact);
    }
  }

  private static int size(Object type) {
    return type instanceof List<?> fields
        ? fields.stream().mapToInt(field -> Field.of(field).size()).reduce(0, Math::addExact)
        : NumpyType.parse(type.toString()).size();
  }

  private static Variable view(Object type, ByteBuffer data, int first, int[] shape, int[] steps) {
    if (type instanceof List<?> described) {
      Map<String, Variable> fields = new LinkedHashMap<>();
      int offset = first;
      for (Object literal : described) {
        Field field = Field.of(literal);
        if (!field.name().isEmpty() && field.size() > 0) {
          fields.put(
              field.name(),
              view(
                  field.type(),
                  data,
                  offset,
                  joined(shape, field.shape()),
                  joined(steps, Grid.steps(field.shape(), size(field.type()), false))));
        }
        offset += field.size();
      }
      return new Group(fields);
    }
    NumpyType plain = NumpyType.parse(type.toString());
    return plain
        .values(data)
        .map(values -> Grid.of(shape, steps, first, values, plain.isText(), true))
        .orElse(
            new Unreadable(
                "of the NumPy type " + Wording.quote(type.toString()),
                path -> "Convert it with .astype(float), and save it again.",
                true));
  }

  private static int[] joined(int[] outer, int[] inner) {
    return IntStream.concat(Arrays.stream(outer), Arrays.stream(inner)).toArray();
  }

  /** {@code dimensions} is -1 for a structured array. */
  private Unreadable pickle(int dimensions) {
    String saving =
        switch (dimensions) {
          case -1 ->
              "numpy.savez('plain.npz', **{name: a[name].tolist() for name in a.dtype.names})";
          case 0 -> "numpy.savez('plain.npz', **a.item())";
          case 1 -> "numpy.savez('plain.npz', *[numpy.array(each, float) for each in a])";
          default -> "numpy.save('plain.npy', numpy.array(a.tolist(), float))";
        };
    return new Unreadable(
        "a pickle of Python objects",
        path ->
            "A pickle can run any code. If you trust it, read the file that this line of Python writes: import numpy; a = numpy.load("
                + quoted(file.name())
                + ", allow_pickle=True)"
                + (Archive.isZip(file) ? "[" + quoted(path) + "]" : "")
                + "; "
                + saving,
        true);
  }

  private static String quoted(String text) {
    return "'" + Wording.printable(text).replace("\\", "\\\\").replace("'", "\\'") + "'";
  }
}
