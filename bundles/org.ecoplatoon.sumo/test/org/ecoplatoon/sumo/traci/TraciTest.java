package org.ecoplatoon.sumo.traci;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;

/** Bytes as the protocol's documentation lays them out. */
class TraciTest {
  private static byte[] bytes(String hex) {
    return HexFormat.of().parseHex(hex.replace(" ", ""));
  }

  @Test
  void aMessageHasItsLengthAndThoseOfItsCommands() throws IOException {
    var sent = new ByteArrayOutputStream();
    var message = new TraciMessage();
    message
        .command(Traci.SET_VEHICLE, Traci.SPEED, "\u00e9")
        .typedNumber(2)
        .command(Traci.STEP)
        .number(0)
        .sendTo(sent);
    message.command(Traci.CLOSE).sendTo(sent);
    String expected =
        "00000028 00 00000016 c4 40 00000002 c3a9 0b 4000000000000000 00 0000000e 02 0000000000000000"
            + "0000000a 00 00000006 7f";
    assertEquals(expected.replace(" ", ""), HexFormat.of().formatHex(sent.toByteArray()));
  }

  @Test
  void bothFormsOfLengthAreReadAndWhatALaterVersionAddsIsPassedOver() throws IOException {
    String status = "07 a4 00 00000000";
    var reply =
        new TraciReply(
            ByteBuffer.wrap(
                bytes(
                    status
                        + "13 b4 40 00000001 61 0b 4000000000000000 ffff"
                        + status
                        + "00 00000012 b4 4f 00000001 61 0c 00000001 62")));
    assertEquals(2, reply.value().typedNumber());
    assertEquals("b", reply.value().typedText());
  }

  @Test
  void aLikelyTextIsTakenOnlyIfItIsTheOneSent() {
    String texts = "00000002 6162".repeat(4) + "00000002 c3a9".repeat(2) + "00000000";
    var reply = new TraciReply(ByteBuffer.wrap(bytes(texts)));
    String likely = "ab";
    assertSame(likely, reply.text(likely));
    assertEquals("ab", reply.text("ac"));
    assertEquals("ab", reply.text("a"));
    assertEquals("ab", reply.text("abc"));
    assertEquals("\u00e9", reply.text("\u00c3\u00a9"));
    assertEquals("\u00e9", reply.text("\u00e9"));
    assertEquals("", reply.text("longer than the rest"));
  }

  @Test
  void aRefusalCarriesSumosWords() {
    var reply = new TraciReply(ByteBuffer.wrap(bytes("09 c4 ff 00000002 6e6f")));
    assertEquals(
        "refused the command 0xc4: no",
        assertThrows(IOException.class, reply::status).getMessage());
  }
}
