package dev.faultline.internal.server.guard;

import dev.faultline.internal.core.BadInputException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.regex.Pattern;

/** This machine's own addresses, which no other machine can reach. */
public final class Loopback {
  /** Judged by spelling alone: a name that merely resolves to this machine may be anyone's. */
  private static final Pattern NAME =
      Pattern.compile(
          "localhost|127(\\.(25[0-5]|2[0-4]\\d|1?\\d?\\d)){3}|\\[::1]|\\[0:0:0:0:0:0:0:1]",
          Pattern.CASE_INSENSITIVE);

  private Loopback() {}

  static boolean isNamedBy(String host) {
    return NAME.matcher(host).matches();
  }

  public static InetAddress addressOf(String host) {
    if (!isNamedBy(host) && !isNamedBy("[" + host + "]")) {
      throw new BadInputException(
          "Cannot serve on "
              + host
              + ": there is no sign-in, so anyone who can reach it could read and alter your"
              + " analyses. Use 127.0.0.1, ::1 or localhost.");
    }
    try {
      return InetAddress.getAllByName(host)[0];
    } catch (UnknownHostException e) {
      throw new BadInputException("This machine has no address " + host + "; use 127.0.0.1.", e);
    }
  }

  public static String inUrl(InetAddress address) {
    return address instanceof Inet6Address ? "[::1]" : address.getHostAddress();
  }
}
