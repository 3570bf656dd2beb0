package org.platen.fonts;

import java.nio.ByteBuffer;
import java.util.Objects;

/** Big-endian bytes. A read beyond them throws {@link IndexOutOfBoundsException}. */
final class Table {
  private final ByteBuffer buffer;

  Table(ByteBuffer buffer) {
    this.buffer = buffer;
  }

  int length() {
    return buffer.limit();
  }

  int uint8(int at) {
    return buffer.get(at) & 0xFF;
  }

  int int16(int at) {
    return buffer.getShort(at);
  }

  int uint16(int at) {
    return buffer.getShort(at) & 0xFFFF;
  }

  int int32(int at) {
    return buffer.getInt(at);
  }

  String tag(int at) {
    return Eexec.latin1(bytes(at, 4), 4);
  }

  Table part(int at, int length) {
    return new Table(buffer.slice(at, length));
  }

  Table from(int at) {
    return part(at, length() - at);
  }

  /** What the 16-bit offset at this place points to. */
  Table follow(int at) {
    return from(uint16(at));
  }

  byte[] bytes(int at, int length) {
    Objects.checkFromIndexSize(at, length, length());
    byte[] bytes = new byte[length];
    buffer.get(at, bytes);
    return bytes;
  }

  byte[] bytes() {
    return bytes(0, length());
  }
}
