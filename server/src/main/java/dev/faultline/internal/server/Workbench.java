package dev.faultline.internal.server;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.server.accounts.Administration;
import dev.faultline.internal.server.guard.Listening;
import dev.faultline.internal.server.http.PublicAddress;
import java.net.BindException;
import java.net.InetAddress;
import java.net.URI;
import java.time.Clock;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.web.server.PortInUseException;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.event.ContextClosedEvent;

/** A running server. */
public final class Workbench implements AutoCloseable {
  private final ConfigurableApplicationContext context;
  private final InetAddress host;

  private Workbench(ConfigurableApplicationContext context, InetAddress host) {
    this.context = context;
    this.host = host;
  }

  /**
   * Returns once requests are answered.
   *
   * @throws BadInputException if the address or the data folder cannot be used
   */
  public static Workbench start(Settings settings, Clock clock) {
    InetAddress address = Listening.addressOf(settings.host(), settings.accounts());
    SpringApplication application = new SpringApplication(Application.class);
    application.addInitializers(
        context -> {
          context.getBeanFactory().registerSingleton("settings", settings);
          context.getBeanFactory().registerSingleton("clock", clock);
        });
    try {
      // As arguments, these outrank the environment and any Spring file in the working directory.
      return new Workbench(
          application.run(
              "--spring.config.location=classpath:/dev/faultline/server/server.properties",
              "--server.address=" + address.getHostAddress(),
              "--server.port=" + settings.port()),
          address);
    } catch (RuntimeException failure) {
      throw explained(failure, settings);
    }
  }

  private static RuntimeException explained(RuntimeException failure, Settings settings) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof BadInputException plain) {
        return plain;
      }
      if (cause instanceof BindException || cause instanceof PortInUseException) {
        return new BadInputException(
            cause instanceof PortInUseException
                ? "Port %d is in use, perhaps by another Faultline. Stop that program, or choose another port with --port."
                    .formatted(settings.port())
                : "Cannot listen on port %d of %s: %s. Choose another with --port or --host."
                    .formatted(settings.port(), settings.host(), cause.getMessage()),
            failure);
      }
    }
    return failure;
  }

  public URI address() {
    String port = context.getEnvironment().getRequiredProperty("local.server.port");
    return URI.create("http://" + Listening.inUrl(host) + ":" + port + "/");
  }

  /** Where people reach it: the public URL, if one is set. */
  public URI publicAddress() {
    return bean(PublicAddress.class).origin().orElse(address());
  }

  /** Whether other machines can reach it, and no TLS proxy is known to stand between. */
  public boolean isExposedUnencrypted() {
    PublicAddress outside = bean(PublicAddress.class);
    return !outside.isEncrypted() && (!host.isLoopbackAddress() || outside.origin().isPresent());
  }

  /** A one-time link that makes the first administrator; empty where none is wanted. */
  public Optional<URI> setupLink() {
    return bean(Settings.class).accounts()
        ? bean(Administration.class).setupLink(publicAddress())
        : Optional.empty();
  }

  /** A one-time link that sets this administrator's password. */
  public URI recoveryLink(String email) {
    return bean(Administration.class).recoveryLink(email, publicAddress());
  }

  /** Returns when the server is told to stop, as by Ctrl+C. */
  public void awaitStop() {
    CompletableFuture<Boolean> stopping = new CompletableFuture<>();
    context.addApplicationListener(
        event -> {
          if (event instanceof ContextClosedEvent) {
            stopping.complete(true);
          }
        });
    stopping.join();
  }

  <T> T bean(Class<T> type) {
    return context.getBean(type);
  }

  @Override
  public void close() {
    context.close();
  }
}
