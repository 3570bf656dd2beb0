package org.platen.cli;

import org.teavm.interop.Address;
import org.teavm.interop.Import;
import org.teavm.interop.Strings;
import org.teavm.interop.Unmanaged;

/** The calls into support.h, which stand in for TeaVM's own standard streams and resources. */
public final class Libc {
  private Libc() {}

  @Unmanaged
  @Import(name = "platen_read")
  static native int read(int descriptor, Address buffer, int count);

  @Unmanaged
  @Import(name = "platen_write")
  static native int write(int descriptor, Address buffer, int count);

  @Unmanaged
  @Import(name = "_exit")
  static native void exit(int status);

  @Unmanaged
  @Import(name = "platen_failure")
  private static native Address failureText();

  /** The name of a bundled file at an even index, its text at the next, and 0 after the last. */
  @Unmanaged
  @Import(name = "platen_resource")
  public static native Address resource(int index);

  /** Why the last call failed. */
  static String failure() {
    return Strings.fromC(failureText());
  }
}
