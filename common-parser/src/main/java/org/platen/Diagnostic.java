package org.platen;

/**
 * A warning or an error. Its strings hold no control characters.
 *
 * @param file the input's name, or "" if it concerns no input
 * @param line from 1, or 0 if it concerns no line
 * @param message what is wrong, and what was done instead
 */
public record Diagnostic(Severity severity, String file, int line, String message) {
  /** Whether the conversion can still succeed. */
  public enum Severity {
    WARNING,
    ERROR
  }

  /** The form {@code FILE:LINE: warning: message}. */
  @Override
  public String toString() {
    String place = file.isEmpty() ? "" : line > 0 ? file + ":" + line + ": " : file + ": ";
    return place + (severity == Severity.WARNING ? "warning: " : "error: ") + message;
  }
}
