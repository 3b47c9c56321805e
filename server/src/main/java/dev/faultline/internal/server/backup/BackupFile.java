package dev.faultline.internal.server.backup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.formats.json.Json;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * The file: lines of JSON, gzipped. A heading; then for each table its name and columns, and a list
 * for each row; then an end that counts the rows.
 */
final class BackupFile {
  private static final String FORMAT = "faultline-backup";
  private static final int VERSION = 1;
  private static final int BUFFER = 1 << 16;

  /** Takes what a backup holds. */
  interface Sink {
    void table(String name, List<String> columns) throws IOException, SQLException;

    /** Each value is text, a whole number or null. */
    void row(List<?> values) throws IOException, SQLException;
  }

  /**
   * What the first line says.
   *
   * @param schema the number of the last script that had been run on the store
   */
  record Heading(int schema, Instant made) {}

  private BackupFile() {}

  static final class Writing implements Sink {
    private final GZIPOutputStream packed;
    private long rows;

    Writing(OutputStream out, Heading heading) throws IOException {
      packed = new GZIPOutputStream(out, BUFFER);
      String made = heading.made().toString();
      line(
          Json.object(
              "format", FORMAT, "version", VERSION, "schema", heading.schema(), "made", made));
    }

    @Override
    public void table(String name, List<String> columns) throws IOException {
      line(Json.object("table", name, "columns", columns));
    }

    @Override
    public void row(List<?> values) throws IOException {
      rows++;
      line(values);
    }

    void end() throws IOException {
      line(Json.object("end", true, "rows", rows));
      packed.finish();
    }

    private void line(Object value) throws IOException {
      packed.write((Json.compact(value) + "\n").getBytes(UTF_8));
    }
  }

  static final class Reading implements AutoCloseable {
    private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9_]*");
    private static final JsonMapper JSON =
        JsonMapper.builder(
                JsonFactory.builder()
                    .streamReadConstraints(
                        StreamReadConstraints.builder().maxStringLength(Integer.MAX_VALUE).build())
                    .build())
            .build();

    private final Path file;
    private final InputStream bytes;
    private @Nullable BufferedReader lines;

    Reading(Path file) {
      this.file = file;
      if (!Files.isRegularFile(file)) {
        throw new BadInputException("There is no file " + file + ".");
      }
      try {
        bytes = Files.newInputStream(file);
      } catch (IOException denied) {
        throw new BadInputException("Cannot read " + file + ": permission denied.", denied);
      }
    }

    /** Empty where the file is no backup. It must be read first. */
    Optional<Heading> heading() {
      try {
        lines =
            new BufferedReader(new InputStreamReader(new GZIPInputStream(bytes, BUFFER), UTF_8));
        JsonNode first = JSON.readTree(requireNonNullElse(lines.readLine(), ""));
        if (!first.path("format").asString("").equals(FORMAT)) {
          return Optional.empty();
        }
        if (first.path("version").asInt(0) > VERSION) {
          throw tooNew(file);
        }
        return Optional.of(
            new Heading(
                first.path("schema").asInt(), Instant.parse(first.path("made").asString())));
      } catch (IOException | JacksonException | DateTimeException somethingElse) {
        return Optional.empty();
      }
    }

    /** Only if this returns was the file whole. */
    void copyTo(Sink sink) throws SQLException {
      BufferedReader rest = requireNonNull(lines);
      long rows = 0;
      int width = -1;
      try {
        for (String line = rest.readLine(); line != null; line = rest.readLine()) {
          Object value = JSON.readValue(line, Object.class);
          if (value instanceof List<?> row && row.size() == width) {
            rows++;
            sink.row(row);
          } else if (value instanceof Map<?, ?> table
              && table.get("columns") instanceof List<?> columns) {
            width = columns.size();
            sink.table(name(table.get("table")), columns.stream().map(this::name).toList());
          } else if (value instanceof Map<?, ?> end
              && end.get("rows") instanceof Number count
              && count.longValue() == rows
              // Reading on to the end is what checks the gzip checksum.
              && rest.readLine() == null) {
            return;
          } else {
            break;
          }
        }
      } catch (IOException | JacksonException unreadable) {
        throw damaged();
      }
      throw damaged();
    }

    /** Names go into SQL, so nothing but a plain one will do. */
    private String name(@Nullable Object value) {
      if (value instanceof String name && NAME.matcher(name).matches()) {
        return name;
      }
      throw damaged();
    }

    private BadInputException damaged() {
      return new BadInputException(
          file + " is cut off or damaged, so nothing was restored. Use another copy.");
    }

    @Override
    public void close() {
      try {
        (lines == null ? bytes : lines).close();
      } catch (IOException failure) {
        throw new UncheckedIOException(failure);
      }
    }
  }

  static BadInputException tooNew(Path file) {
    return new BadInputException(
        file + " was made by a newer Faultline. Update Faultline to restore it.");
  }
}
