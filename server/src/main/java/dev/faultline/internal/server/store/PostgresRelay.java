package dev.faultline.internal.server.store;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import javax.sql.DataSource;
import org.postgresql.PGConnection;
import org.postgresql.PGNotification;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.SmartLifecycle;
import org.springframework.jdbc.core.simple.JdbcClient;

/** NOTIFY to send, and LISTEN on a connection of its own, which is made again when it breaks. */
final class PostgresRelay implements Relay, SmartLifecycle {
  private static final Logger LOG = LoggerFactory.getLogger(PostgresRelay.class);
  private static final int WAIT_MS = 2_000;
  private static final int RETRY_MS = 500;

  /** Starts each message, so that a server can pass over its own. */
  private final String signature = UUID.randomUUID().toString();

  private final DataSource connections;
  private final JdbcClient sql;
  private final ApplicationEventPublisher events;
  private final CompletableFuture<Boolean> firstTry = new CompletableFuture<>();
  private volatile boolean running;
  private boolean broken;

  PostgresRelay(DataSource connections, JdbcClient sql, ApplicationEventPublisher events) {
    this.connections = connections;
    this.sql = sql;
    this.events = events;
  }

  @Override
  public void send(String message) {
    sql.sql("SELECT pg_notify('faultline', ?)").param(signature + message).query(row -> {});
  }

  @Override
  public void start() {
    running = true;
    Thread listener = new Thread(this::keepListening, "faultline-relay");
    listener.setDaemon(true);
    listener.start();
    firstTry.join();
  }

  @Override
  public void stop() {
    running = false;
  }

  @Override
  public boolean isRunning() {
    return running;
  }

  /** Before the web server starts, and until it has stopped. */
  @Override
  public int getPhase() {
    return 0;
  }

  private void keepListening() {
    while (running) {
      try (Connection connection = connections.getConnection();
          Statement statement = connection.createStatement()) {
        statement.execute("LISTEN faultline");
        firstTry.complete(true);
        if (broken) {
          broken = false;
          LOG.warn("The database answers again.");
          events.publishEvent(new Resumed());
        }
        listen(connection);
      } catch (SQLException | RuntimeException failure) {
        firstTry.complete(false);
        if (running && !broken) {
          LOG.warn("The database does not answer; trying again. {}", failure.getMessage());
        }
        broken = true;
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(RETRY_MS));
      }
    }
  }

  private void listen(Connection connection) throws SQLException {
    while (running) {
      PGNotification[] heard = connection.unwrap(PGConnection.class).getNotifications(WAIT_MS);
      // A cut cable is as silent as a quiet hour.
      if (heard.length == 0 && !connection.isValid(5)) {
        throw new SQLException("The connection has gone silent.");
      }
      for (PGNotification each : heard) {
        String text = each.getParameter();
        if (running && text.length() > signature.length() && !text.startsWith(signature)) {
          events.publishEvent(new Heard(text.substring(signature.length())));
        }
      }
    }
  }
}
