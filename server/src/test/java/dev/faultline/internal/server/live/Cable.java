package dev.faultline.internal.server.live;

import dev.faultline.internal.server.TestStore;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;

/** The network between a server and the tests' PostgreSQL, which a test can cut and mend. */
final class Cable implements AutoCloseable {
  private final ServerSocket entrance = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
  private final List<Socket> ends = new ArrayList<>();
  private boolean whole = true;

  Cable() throws IOException {
    new Thread(this::accept).start();
  }

  String through(String url) {
    return url.replace(":" + TestStore.postgresPort() + "/", ":" + entrance.getLocalPort() + "/");
  }

  synchronized void cut() throws IOException {
    whole = false;
    for (Socket end : ends) {
      end.close();
    }
  }

  synchronized void mend() {
    whole = true;
  }

  private void accept() {
    try {
      while (true) {
        join(entrance.accept());
      }
    } catch (IOException closed) {
      // The test is over.
    }
  }

  private synchronized void join(Socket near) throws IOException {
    if (!whole) {
      near.close();
      return;
    }
    Socket far = new Socket(InetAddress.getLoopbackAddress(), TestStore.postgresPort());
    ends.addAll(List.of(near, far));
    new Thread(() -> carry(near, far)).start();
    new Thread(() -> carry(far, near)).start();
  }

  private static void carry(Socket from, Socket to) {
    try (to) {
      from.getInputStream().transferTo(to.getOutputStream());
    } catch (IOException cut) {
      // Closing the other end passes the break on.
    }
  }

  @Override
  public void close() throws IOException {
    entrance.close();
    cut();
  }
}
