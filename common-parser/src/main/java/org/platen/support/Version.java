package org.platen.support;

/** The release of Platen. */
public final class Version {
  /** The version number. A test holds it to that of the build. */
  public static final String NUMBER = "0.1.0";

  private Version() {}
}
