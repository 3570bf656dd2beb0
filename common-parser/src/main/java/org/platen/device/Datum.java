package org.platen.device;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A value in a pdfmark. Lengths that the document converted with {@code u} are in points. */
public sealed interface Datum {
  /** A number. */
  record Real(double value) implements Datum {}

  /** {@code true} or {@code false}. */
  record Truth(boolean value) implements Datum {}

  /** A name, without its slash. */
  record Name(String value) implements Datum {}

  /** A string, decoded. */
  record Text(String value) implements Datum {}

  /** {@code null}. */
  enum Nothing implements Datum {
    NULL
  }

  /** An array. */
  record Array(List<Datum> items) implements Datum {}

  /** A dictionary, in the document's order; keys are without their slash. */
  record Dictionary(Map<String, Datum> entries) implements Datum {
    /** The name or string under a key, or null. */
    public @Nullable String text(String key) {
      Datum datum = entries.get(key);
      if (datum instanceof Name name) {
        return name.value();
      }
      return datum instanceof Text text ? text.value() : null;
    }

    /** The number under a key. */
    public double number(String key, double otherwise) {
      return entries.get(key) instanceof Real real ? real.value() : otherwise;
    }

    /** The items of the array under a key; none if there is no such array. */
    public List<Datum> items(String key) {
      return entries.get(key) instanceof Array array ? array.items() : List.of();
    }

    /** The dictionary under a key; empty if there is none. */
    public Dictionary dictionary(String key) {
      return entries.get(key) instanceof Dictionary inner ? inner : new Dictionary(Map.of());
    }
  }
}
