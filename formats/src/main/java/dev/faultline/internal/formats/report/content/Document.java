package dev.faultline.internal.formats.report.content;

import java.time.Instant;
import java.util.List;

/**
 * A whole report.
 *
 * @param footer what names the report at the foot of each page
 * @param opening what stands between the title and the first section
 */
public record Document(
    String title, String footer, Instant made, List<Block> opening, List<Section> sections) {

  /** One part of the report. It is left out where it has no blocks. */
  public record Section(String title, List<Block> blocks) {

    /** Whether it needs pages of its own, which may be larger than the rest. */
    public boolean holdsWorksheet() {
      return blocks.stream()
          .anyMatch(block -> block instanceof Table table && table.role() == Table.Role.WORKSHEET);
    }
  }

  public Document {
    sections = sections.stream().filter(section -> !section.blocks().isEmpty()).toList();
  }
}
