package org.ecoplatoon.sumo.traci;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** SUMO's answer to a message, to be read in the order of its commands. Faults are IOExceptions. */
public final class TraciReply {
  private final ByteBuffer bytes;
  private int end;

  public TraciReply(ByteBuffer bytes) {
    this.bytes = bytes;
  }

  /**
   * Enters the next command, and returns its id. What a later SUMO adds to the last one is passed
   * over.
   */
  public int command() {
    int start = Math.max(bytes.position(), end);
    int length = bytes.position(start).get() & 0xff;
    end = start + (length > 0 ? length : bytes.getInt());
    return ubyte();
  }

  /** Every command is first answered by one. */
  public TraciReply status() throws IOException {
    int command = command();
    int result = ubyte();
    String description = text();
    if (result != 0) {
      throw new IOException(
          "refused the command 0x" + Integer.toHexString(command) + ": " + description);
    }
    return this;
  }

  /** Goes on to the value that a command has asked for. */
  public TraciReply value() throws IOException {
    status().command();
    ubyte();
    text();
    return this;
  }

  /** In a subscription's response, goes on to the next variable's value. */
  public TraciReply variable(int expected) throws IOException {
    int variable = ubyte();
    if (ubyte() != 0) {
      throw new IOException(
          "could not give the variable 0x" + Integer.toHexString(variable) + ": " + typedText());
    }
    require(variable, expected);
    return this;
  }

  public int ubyte() {
    return bytes.get() & 0xff;
  }

  public int integer() {
    return bytes.getInt();
  }

  public String text() {
    int length = bytes.getInt();
    if (length < 0 || length > bytes.remaining()) {
      throw new BufferUnderflowException();
    }
    int start = bytes.position();
    bytes.position(start + length);
    return new String(bytes.array(), start, length, StandardCharsets.UTF_8);
  }

  /** Returns {@code likely} itself if that is the text, which spares decoding and hashing it. */
  public String text(String likely) {
    int start = bytes.position() + Integer.BYTES;
    int length = likely.length();
    if (bytes.remaining() - Integer.BYTES < length || bytes.getInt(bytes.position()) != length) {
      return text();
    }
    byte[] array = bytes.array();
    for (int i = 0; i < length; i++) {
      // A byte outside ASCII is negative, and so equals no char.
      if (array[start + i] != likely.charAt(i)) {
        return text();
      }
    }
    bytes.position(start + length);
    return likely;
  }

  public int typedInteger() throws IOException {
    require(ubyte(), Traci.INTEGER_TYPE);
    return integer();
  }

  public double typedNumber() throws IOException {
    require(ubyte(), Traci.DOUBLE_TYPE);
    return bytes.getDouble();
  }

  public String typedText() throws IOException {
    require(ubyte(), Traci.STRING_TYPE);
    return text();
  }

  public String typedText(String likely) throws IOException {
    require(ubyte(), Traci.STRING_TYPE);
    return text(likely);
  }

  public List<String> typedTexts() throws IOException {
    require(ubyte(), Traci.STRINGS_TYPE);
    List<String> texts = new ArrayList<>();
    for (int left = integer(); left > 0; left--) {
      texts.add(text());
    }
    return texts;
  }

  /** Passes over a value for each letter: b for a byte, i an integer, n a number and t a text. */
  public TraciReply skip(String types) throws IOException {
    for (char type : types.toCharArray()) {
      switch (type) {
        case 'b' -> bytes.getShort();
        case 'i' -> typedInteger();
        case 'n' -> typedNumber();
        default -> typedText();
      }
    }
    return this;
  }

  /** Goes on to its first item. */
  public TraciReply compound() throws IOException {
    items();
    return this;
  }

  /** The same, and returns how many there are. */
  public int items() throws IOException {
    require(ubyte(), Traci.COMPOUND_TYPE);
    return integer();
  }

  /** Its x, y and height. */
  public double[] typedPoint() throws IOException {
    require(ubyte(), Traci.POINT_TYPE);
    return new double[] {bytes.getDouble(), bytes.getDouble(), bytes.getDouble()};
  }

  private static void require(int found, int expected) throws IOException {
    if (found != expected) {
      throw new IOException(
          "sent 0x"
              + Integer.toHexString(found)
              + " in place of 0x"
              + Integer.toHexString(expected));
    }
  }
}
