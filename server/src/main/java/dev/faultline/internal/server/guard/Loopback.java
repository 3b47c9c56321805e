package dev.faultline.internal.server.guard;

import java.util.regex.Pattern;

/** This machine's own addresses, which no other machine can reach. */
final class Loopback {
  /** Judged by spelling alone: a name that merely resolves to this machine may be anyone's. */
  private static final Pattern NAME =
      Pattern.compile(
          "localhost|127(\\.(25[0-5]|2[0-4]\\d|1?\\d?\\d)){3}|\\[::1]|\\[0:0:0:0:0:0:0:1]",
          Pattern.CASE_INSENSITIVE);

  private Loopback() {}

  static boolean isNamedBy(String host) {
    return NAME.matcher(host).matches();
  }
}
