package dev.faultline.internal.formats.grid;

import dev.faultline.internal.formats.Notice;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One file being read: where it is, and the grids and notices that its reader has made so far. */
final class Reading {
  private static final int MOST_NOTICES = 100;

  private final Path file;
  private final String fileName;
  private final Progress progress;
  private final Allowance allowance = new Allowance();
  private final CellPool cells = new CellPool(allowance);
  private final List<GridBuilder> grids = new ArrayList<>();
  private final List<Notice> notices = new ArrayList<>();
  private int noticesLeftOut;
  private int percent;

  Reading(Path file, String fileName, Progress progress) {
    this.file = file;
    this.fileName = fileName;
    this.progress = progress;
  }

  Path file() {
    return file;
  }

  String baseName() {
    String name =
        fileName.substring(Math.max(fileName.lastIndexOf('/'), fileName.lastIndexOf('\\')) + 1);
    int dot = name.lastIndexOf('.');
    return dot > 0 ? name.substring(0, dot) : name;
  }

  String extension() {
    return fileName.substring(fileName.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
  }

  Allowance allowance() {
    return allowance;
  }

  CellPool cells() {
    return cells;
  }

  GridBuilder addSheet(String name) {
    GridBuilder grid = new GridBuilder(name, allowance);
    grids.add(grid);
    return grid;
  }

  /** Adds a table of a document, which has a number where a sheet has a name. */
  GridBuilder addTable(String caption) {
    return addSheet("table " + (grids.size() + 1)).caption(caption);
  }

  List<GridBuilder> grids() {
    return grids;
  }

  void notice(@Nullable String location, String message) {
    if (notices.size() < MOST_NOTICES) {
      notices.add(new Notice(location, message));
    } else {
      noticesLeftOut++;
    }
  }

  void progress(long done, long total) {
    int now = (int) Math.min(100, done * 100 / Math.max(1, total));
    if (now > percent) {
      percent = now;
      progress.reached(now / 100.0);
    }
  }

  Workbook finish() {
    List<Grid> built = new ArrayList<>();
    for (GridBuilder grid : grids) {
      built.add(grid.build());
    }
    if (noticesLeftOut > 0) {
      notices.add(new Notice(null, noticesLeftOut + " more notices like these are left out."));
    }
    progress(1, 1);
    return new Workbook(built, notices);
  }
}
