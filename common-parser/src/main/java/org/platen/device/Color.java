package org.platen.device;

import org.jspecify.annotations.Nullable;

/** A colour in the scheme that the document chose; a driver converts only if its device must. */
public sealed interface Color {
  /** Components run from 0 to this value. */
  int FULL = 65535;

  /** The same colour as red, green and blue. */
  Rgb toRgb();

  /** The grey that is as bright, by the weights of ITU-R BT.601. */
  default Gray toGray() {
    Rgb rgb = toRgb();
    return new Gray((299 * rgb.red() + 587 * rgb.green() + 114 * rgb.blue() + 500) / 1000);
  }

  /** The device's own colour: black on paper, the user's choice on a screen. */
  enum Default implements Color {
    COLOR;

    @Override
    public Rgb toRgb() {
      return new Rgb(0, 0, 0);
    }
  }

  // The records spell out equals and hashCode: the generated ones take 30 ms to link.

  /** A grey, from black at 0 to white. */
  record Gray(int level) implements Color {
    @Override
    public Rgb toRgb() {
      return new Rgb(level, level, level);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Gray that && level == that.level;
    }

    @Override
    public int hashCode() {
      return level;
    }
  }

  /** Red, green and blue light. */
  record Rgb(int red, int green, int blue) implements Color {
    @Override
    public Rgb toRgb() {
      return this;
    }

    /** The colour with eight bits to a component, as {@code 0xRRGGBB}. */
    public int packed() {
      return (red >> 8) << 16 | (green >> 8) << 8 | blue >> 8;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Rgb that
          && red == that.red
          && green == that.green
          && blue == that.blue;
    }

    @Override
    public int hashCode() {
      return (red * 31 + green) * 31 + blue;
    }
  }

  /** Cyan, magenta and yellow ink. */
  record Cmy(int cyan, int magenta, int yellow) implements Color {
    @Override
    public Rgb toRgb() {
      return new Rgb(FULL - cyan, FULL - magenta, FULL - yellow);
    }

    /** The same colour with black ink in place of what the three have in common. */
    public Cmyk toCmyk() {
      int black = Math.min(cyan, Math.min(magenta, yellow));
      return new Cmyk(without(cyan, black), without(magenta, black), without(yellow, black), black);
    }

    private static int without(int ink, int black) {
      return black == FULL ? FULL : (int) ((long) FULL * (ink - black) / (FULL - black));
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Cmy that
          && cyan == that.cyan
          && magenta == that.magenta
          && yellow == that.yellow;
    }

    @Override
    public int hashCode() {
      return (cyan * 31 + magenta) * 31 + yellow;
    }
  }

  /** Cyan, magenta, yellow and black ink. */
  record Cmyk(int cyan, int magenta, int yellow, int black) implements Color {
    @Override
    public Rgb toRgb() {
      return new Rgb(light(cyan), light(magenta), light(yellow));
    }

    private int light(int ink) {
      return FULL - black - (int) ((long) ink * (FULL - black) / FULL);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Cmyk that
          && cyan == that.cyan
          && magenta == that.magenta
          && yellow == that.yellow
          && black == that.black;
    }

    @Override
    public int hashCode() {
      return ((cyan * 31 + magenta) * 31 + yellow) * 31 + black;
    }
  }
}
