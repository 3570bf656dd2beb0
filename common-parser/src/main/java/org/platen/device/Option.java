package org.platen.device;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.platen.devfont.internal.Words;

/**
 * An option of a driver.
 *
 * <pre>{@code
 * static final Option COPIES =
 *     Option.valued("copies", "N", "print N copies").within(1, 999).letter('c');
 * }</pre>
 */
public final class Option {
  private final String name;
  private final @Nullable String valueName;
  private final String help;
  private char letter;
  private @Nullable String variable;
  private boolean valueOptional;
  private int least = 1;
  private int most;
  private List<String> choices = List.of();

  private Option(String name, @Nullable String valueName, String help) {
    this.name = name;
    this.valueName = valueName;
    this.help = help;
  }

  /** An option {@code --name} without a value. */
  public static Option flag(String name, String help) {
    return new Option(name, null, help);
  }

  /** An option {@code --name VALUE}. */
  public static Option valued(String name, String valueName, String help) {
    return new Option(name, valueName, help);
  }

  private Option copy() {
    Option copy = new Option(name, valueName, help);
    copy.letter = letter;
    copy.variable = variable;
    copy.valueOptional = valueOptional;
    copy.least = least;
    copy.most = most;
    copy.choices = choices;
    return copy;
  }

  /** The same option, which a drop-in also takes as GNU's one-letter flag. */
  public Option letter(char flag) {
    Option copy = copy();
    copy.letter = flag;
    return copy;
  }

  /** The one-letter flag, or 0. */
  public char letter() {
    return letter;
  }

  /** The same option, which the commands also take from this environment variable. */
  public Option variable(String environmentName) {
    Option copy = copy();
    copy.variable = environmentName;
    return copy;
  }

  /** The environment variable, or null. */
  public @Nullable String variable() {
    return variable;
  }

  /** The same option, whose value may be left out and is then "". */
  public Option optionalValue() {
    Option copy = copy();
    copy.valueOptional = true;
    return copy;
  }

  /** The same option, whose value is an integer in this range. */
  public Option within(int first, int last) {
    Option copy = copy();
    copy.least = first;
    copy.most = last;
    return copy;
  }

  /** The same option, whose value is one of these words. */
  public Option oneOf(String... words) {
    Option copy = copy();
    copy.choices = List.of(words);
    return copy;
  }

  /** The long name, without dashes. */
  public String name() {
    return name;
  }

  /** What the help calls the value, or null for a flag. */
  public @Nullable String valueName() {
    return valueName;
  }

  /** Whether the value may be left out. */
  public boolean isValueOptional() {
    return valueOptional;
  }

  /** One short line of help. */
  public String help() {
    return help;
  }

  /** What is wrong with a value, or null if it will do. */
  public @Nullable String objection(String value) {
    if (valueName == null || (valueOptional && value.isEmpty())) {
      return null;
    }
    int number = Words.integer(value, Integer.MIN_VALUE);
    if (least <= most && (number < least || number > most)) {
      return "--"
          + name
          + " takes a number from "
          + least
          + " to "
          + most
          + ", not '"
          + value
          + "'";
    }
    if (!choices.isEmpty() && !choices.contains(value)) {
      return "--" + name + " takes " + String.join(" or ", choices) + ", not '" + value + "'";
    }
    return null;
  }
}
