package org.platen.fonts;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Rewrites a Type 2 charstring so that it has no width and calls no subroutine. */
final class Type2Decoder {
  private static final int STACK = 96;
  private static final int DEPTH = 16;

  /** Bytes run for one glyph. Nested subroutines could otherwise take for ever. */
  private static final int BUDGET = 100_000;

  private static final int HSTEMHM = 18;
  private static final int HINTMASK = 19;
  private static final int CNTRMASK = 20;
  private static final int VSTEMHM = 23;
  private static final int SHORT = 28;
  private static final int CALLGSUBR = 29;
  private static final int FIXED = 255;
  private static final int HFLEX = Type1Glyph.ESCAPED + 34;
  private static final int FLEX1 = Type1Glyph.ESCAPED + 37;

  /**
   * The result.
   *
   * @param accent for a glyph made of two others, the offset of the second and the two codes
   */
  record Flat(byte[] code, double @Nullable [] accent) {}

  private final CffIndex global;
  private final CffIndex local;
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final double[] stack = new double[STACK];
  private int size;
  private int stems;
  private int budget = BUDGET;
  private boolean ended;
  private double @Nullable [] accent;

  private Type2Decoder(CffIndex global, CffIndex local) {
    this.global = global;
    this.local = local;
  }

  /** Damage shows as an IndexOutOfBoundsException or an IllegalArgumentException. */
  static Flat flatten(Table charstring, CffIndex global, CffIndex local) {
    Type2Decoder decoder = new Type2Decoder(global, local);
    decoder.run(charstring, 0);
    if (!decoder.ended) {
      throw new IllegalArgumentException();
    }
    return new Flat(decoder.out.toByteArray(), decoder.accent);
  }

  private void run(Table code, int depth) {
    if (depth > DEPTH || (budget -= code.length() + 1) < 0) {
      throw new IllegalArgumentException();
    }
    for (int at = 0; at < code.length() && !ended; ) {
      int b = code.uint8(at++);
      if (b == FIXED || b == SHORT) {
        stack[size++] = b == SHORT ? code.int16(at) : code.int32(at) / 65536.0;
        at += b == SHORT ? 2 : 4;
      } else if (b >= 251) {
        stack[size++] = -(b - 251) * 256 - code.uint8(at++) - 108;
      } else if (b >= 247) {
        stack[size++] = (b - 247) * 256 + code.uint8(at++) + 108;
      } else if (b >= 32) {
        stack[size++] = b - 139;
      } else if (b == Type1Glyph.RETURN) {
        return;
      } else if (b == Type1Glyph.CALLSUBR || b == CALLGSUBR) {
        run((b == CALLGSUBR ? global : local).subroutine((int) stack[--size]), depth + 1);
      } else {
        operate(b == Type1Glyph.ESCAPE ? Type1Glyph.ESCAPED + code.uint8(at++) : b);
        if (b == HINTMASK || b == CNTRMASK) {
          out.writeBytes(code.bytes(at, (stems + 7) / 8));
          at += (stems + 7) / 8;
        }
      }
    }
  }

  /** An operand more than the operator takes is the width, which {@code hmtx} has too. */
  private void operate(int operator) {
    switch (operator) {
      case Type1Glyph.DIV -> {
        size--;
        stack[size - 1] /= stack[size];
      }
      case Type1Glyph.DOTSECTION -> size = 0;
      case Type1Glyph.HSTEM, Type1Glyph.VSTEM, HSTEMHM, VSTEMHM, HINTMASK, CNTRMASK -> {
        stems += size / 2;
        write(operator, size % 2);
      }
      case Type1Glyph.RMOVETO -> write(operator, size - 2);
      case Type1Glyph.HMOVETO, Type1Glyph.VMOVETO -> write(operator, size - 1);
      case Type1Glyph.ENDCHAR -> {
        accent = size >= 4 ? Arrays.copyOfRange(stack, size - 4, size) : null;
        ended = true;
        write(operator, size);
      }
      case 5, 6, 7, 8, 24, 25, 26, 27, 30, 31 -> write(operator, 0); // lines and curves
      default -> {
        if (operator < HFLEX || operator > FLEX1) {
          throw new IllegalArgumentException();
        }
        write(operator, 0);
      }
    }
  }

  private void write(int operator, int firstOperand) {
    for (int i = firstOperand; i < size; i++) {
      number(stack[i], out);
    }
    size = 0;
    if (operator >= Type1Glyph.ESCAPED) {
      out.write(Type1Glyph.ESCAPE);
    }
    out.write(operator >= Type1Glyph.ESCAPED ? operator - Type1Glyph.ESCAPED : operator);
  }

  /** Writes an operand. */
  static void number(double value, ByteArrayOutputStream out) {
    boolean whole = value == (short) value;
    if (!whole || !Type1Writer.shortInteger((int) value, out)) {
      int bits = (int) (whole ? value : Math.rint(value * 65536));
      out.write(whole ? SHORT : FIXED);
      for (int shift = whole ? 8 : 24; shift >= 0; shift -= 8) {
        out.write(bits >> shift);
      }
    }
  }
}
