package dev.faultline.internal.server.store;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Runs work that writes to the store: all of it is committed, or none. On PostgreSQL transactions
 * run side by side, so one that reads and then writes must first lock a row, by updating it.
 */
public final class Transactions {
  private final TransactionTemplate template;

  /** SQLite has one writer at a time and makes the others poll; a queue is fairer and faster. */
  private final Lock writer = new ReentrantLock(true);

  private final boolean oneWriter;

  Transactions(PlatformTransactionManager manager, boolean oneWriter) {
    this.oneWriter = oneWriter;
    template = new TransactionTemplate(manager);
  }

  public <T> T get(Supplier<T> work) {
    if (!oneWriter) {
      return commit(work);
    }
    writer.lock();
    try {
      return commit(work);
    } finally {
      writer.unlock();
    }
  }

  private <T> T commit(Supplier<T> work) {
    return requireNonNull(template.execute(status -> work.get()));
  }

  public void run(Runnable work) {
    get(
        () -> {
          work.run();
          return true;
        });
  }
}
