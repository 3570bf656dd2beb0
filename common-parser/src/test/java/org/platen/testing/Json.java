package org.platen.testing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Well-formed JSON as maps, lists, strings, doubles, booleans and null. */
public final class Json {
  private static final Pattern ATOM = Pattern.compile("true|false|null|[-+.0-9eE]+");

  private final String text;
  private int at;

  private Json(String text) {
    this.text = text;
  }

  /** The value of a text. */
  public static Object parse(String text) {
    return new Json(text).value();
  }

  /** The text of a value. */
  public static String write(Object value) {
    if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(entry -> write(entry.getKey()) + ":" + write(entry.getValue()))
          .collect(Collectors.joining(",", "{", "}"));
    } else if (value instanceof List<?> list) {
      return list.stream().map(Json::write).collect(Collectors.joining(",", "[", "]"));
    } else if (value instanceof String string) {
      return string
          .chars()
          .mapToObj(c -> c < ' ' || c == '"' || c == '\\' ? "\\u%04x".formatted(c) : "" + (char) c)
          .collect(Collectors.joining("", "\"", "\""));
    }
    return String.valueOf(value);
  }

  /** The next character that is neither space nor separator. */
  private char peek() {
    while (" \t\r\n,:".indexOf(text.charAt(at)) >= 0) {
      at++;
    }
    return text.charAt(at);
  }

  private Object value() {
    char first = peek();
    if (first == '"') {
      return string();
    } else if (first == '[' || first == '{') {
      at++;
      List<Object> list = new ArrayList<>();
      Map<Object, Object> map = new LinkedHashMap<>();
      while (peek() != ']' && peek() != '}') {
        if (first == '[') {
          list.add(value());
        } else {
          map.put(value(), value());
        }
      }
      at++;
      return first == '[' ? list : map;
    }
    Matcher atom = ATOM.matcher(text).region(at, text.length());
    if (!atom.lookingAt()) {
      throw new IllegalArgumentException("not JSON at " + at + ": " + text);
    }
    at = atom.end();
    return switch (atom.group()) {
      case "null" -> null;
      case "true", "false" -> Boolean.valueOf(atom.group());
      default -> Double.valueOf(atom.group());
    };
  }

  private String string() {
    StringBuilder string = new StringBuilder();
    at++;
    for (char c = text.charAt(at++); c != '"'; c = text.charAt(at++)) {
      if (c != '\\') {
        string.append(c);
      } else if (text.charAt(at) == 'u') {
        string.append((char) Integer.parseInt(text, at + 1, at + 5, 16));
        at += 5;
      } else {
        string.append("\"\\/\b\f\n\r\t".charAt("\"\\/bfnrt".indexOf(text.charAt(at++))));
      }
    }
    return string.toString();
  }
}
