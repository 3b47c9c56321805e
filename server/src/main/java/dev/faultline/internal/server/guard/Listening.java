package dev.faultline.internal.server.guard;

import dev.faultline.internal.core.BadInputException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.UnknownHostException;

/** The address that a server listens on. Beyond loopback, it must have accounts. */
public final class Listening {
  private Listening() {}

  public static InetAddress addressOf(String host, boolean accounts) {
    if (!accounts && !Loopback.isNamedBy(host) && !Loopback.isNamedBy("[" + host + "]")) {
      throw new BadInputException(
          "Cannot serve on "
              + host
              + ": there is no sign-in, so anyone who can reach it could read and alter your"
              + " analyses. Add --accounts, or use 127.0.0.1, ::1 or localhost.");
    }
    try {
      return InetAddress.getAllByName(host)[0];
    } catch (UnknownHostException e) {
      throw new BadInputException("This machine has no address " + host + "; use 127.0.0.1.", e);
    }
  }

  /** As a browser on this machine would name it. */
  public static String inUrl(InetAddress address) {
    if (address.isAnyLocalAddress()) {
      return "127.0.0.1";
    }
    if (address instanceof Inet6Address) {
      return address.isLoopbackAddress() ? "[::1]" : "[" + address.getHostAddress() + "]";
    }
    return address.getHostAddress();
  }
}
