package dev.faultline.internal.server;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.server.guard.Loopback;
import java.net.BindException;
import java.net.InetAddress;
import java.net.URI;
import java.time.Clock;
import java.util.concurrent.CompletableFuture;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.web.server.PortInUseException;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.event.ContextClosedEvent;

/** A running server. */
public final class Workbench implements AutoCloseable {
  private final ConfigurableApplicationContext context;
  private final String host;

  private Workbench(ConfigurableApplicationContext context, String host) {
    this.context = context;
    this.host = host;
  }

  /**
   * Returns once requests are answered.
   *
   * @throws BadInputException if the address or the data folder cannot be used
   */
  public static Workbench start(Settings settings, Clock clock) {
    InetAddress address = Loopback.addressOf(settings.host());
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
          Loopback.inUrl(address));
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
    return URI.create("http://" + host + ":" + port + "/");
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
