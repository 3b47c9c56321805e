package dev.faultline.internal.formats.grid;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.IntConsumer;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;

/**
 * One part of an archive, held to its declared size and checksum. The JDK checks neither, and a
 * flipped bit can turn one rating into another.
 */
final class UnzippedPart extends InputStream {
  private final InputStream in;
  private final ZipEntry entry;
  private final IntConsumer counter;
  private final CRC32 checksum = new CRC32();
  private long size;

  UnzippedPart(InputStream in, ZipEntry entry, IntConsumer counter) {
    this.in = in;
    this.entry = entry;
    this.counter = counter;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    int count = in.read(buffer, offset, length);
    if (count > 0) {
      size += count;
      checksum.update(buffer, offset, count);
      counter.accept(count);
    }
    boolean ended = count < 0 || size >= entry.getSize();
    if (ended && (size != entry.getSize() || checksum.getValue() != entry.getCrc())) {
      throw new ZipException("The part " + entry.getName() + " does not match its checksum");
    }
    return count;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
