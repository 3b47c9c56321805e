package dev.faultline.internal.formats.xlsx.back;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.faultline.internal.formats.form.FormRow;
import dev.faultline.internal.formats.form.Tier;
import dev.faultline.internal.formats.form.Worksheet;
import dev.faultline.internal.formats.grid.Grid;
import dev.faultline.internal.formats.xlsx.CellText;
import dev.faultline.internal.formats.xlsx.back.FoundColumns.Found;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Sorts lines into the parts of one tier. What is seen counts first: merged cells, then wording.
 * Hidden ids say which exported node a part is, and where a row belongs that says nothing itself.
 */
@SuppressWarnings("EnumOrdinal") // Tiers are declared from the widest down.
final class Grouping {
  /** Parts that are told apart by a wording, or by the exported block that they claim to be. */
  private record Under(@Nullable Part parent, Object key) {}

  private final Tier tier;
  private final FoundColumns columns;
  private final List<Found> own;
  private final List<Found> wordings;
  private final Grid grid;
  private final Worksheet exported;
  private final Notices notices;
  private final List<Part> parts = new ArrayList<>();

  /** The parts with each key, latest first. A row that agrees with none starts another. */
  private final Map<Under, Deque<Part>> known = new HashMap<>();

  private final Map<Integer, Part> claimed = new HashMap<>();

  Grouping(Tier tier, FoundColumns columns, Worksheet exported, Notices notices) {
    this.tier = tier;
    this.columns = columns;
    this.exported = exported;
    this.notices = notices;
    own = columns.of(tier);
    wordings = own.stream().filter(Found::isWording).toList();
    grid = columns.grid();
  }

  /** In the order of the sheet. */
  List<Part> of(List<Line> lines) {
    BitSet merged = new BitSet();
    List<Line> altered = new ArrayList<>();
    for (int at = 0; at < lines.size(); at++) {
      Line line = lines.get(at);
      if (at > 0 && isMergedWith(line, lines.get(at - 1))) {
        merged.set(at);
      } else if (!wordingOf(line).isBlank()) {
        if (keepsWording(line) && isInPlace(line.parent(tier), line.claim(tier))) {
          joinOrStart(line, blockOf(line), line.claim(tier));
        } else {
          altered.add(line);
        }
      }
    }
    altered.sort(Comparator.comparing(line -> line.claim(tier) == null));
    altered.forEach(this::placeAltered);
    for (int at = 0; at < lines.size(); at++) {
      Line line = lines.get(at);
      Line above =
          at > 0 && Objects.equals(lines.get(at - 1).parent(tier), line.parent(tier))
              ? lines.get(at - 1)
              : null;
      Part before = above == null ? null : above.part(tier);
      if (merged.get(at)) {
        requireNonNull(before).add(line);
      } else if (line.part(tier) == null) {
        placeUnworded(line, before);
      }
    }
    parts.forEach(part -> part.lines().sort(Comparator.comparingInt(Line::row)));
    parts.sort(Comparator.comparingInt(part -> part.lines().get(0).row()));
    settleOrigins();
    return parts;
  }

  private boolean isMergedWith(Line line, Line above) {
    boolean covered = false;
    for (Found found : own) {
      boolean fromAbove =
          grid.mergeAt(line.row(), found.index())
              .filter(merge -> merge.firstRow() <= above.row())
              .isPresent();
      if (!fromAbove && !grid.cell(line.row(), found.index()).isEmpty()) {
        return false;
      }
      covered |= fromAbove;
    }
    return covered && Objects.equals(line.parent(tier), above.parent(tier));
  }

  /** The exported node is reworded or moved, unless it is still there and this is its copy. */
  private void placeAltered(Line line) {
    if (line.claim(tier) != null && !claimed.containsKey(blockOf(line))) {
      start(line, line.claim(tier));
    } else {
      joinOrStart(line, wordingOf(line), null);
    }
  }

  private void placeUnworded(Line line, @Nullable Part above) {
    FormRow claim = line.claim(tier);
    if (claim != null && !claimed.containsKey(blockOf(line))) {
      start(line, claim);
      return;
    }
    Deque<Part> named =
        claim == null ? null : known.get(new Under(line.parent(tier), blockOf(line)));
    Part home = named == null ? above : named.getLast();
    if (home != null && takes(home, line)) {
      home.add(line);
      if (!home.equals(above) && !wordingOf(home.lines().get(0)).isBlank()) {
        noticeApart(line, home);
      }
    } else {
      Part part = start(line, null);
      if (home != null && tier.compareTo(Tier.CAUSE) < 0) {
        part.fillBlanksFrom(home);
      }
    }
  }

  private void noticeApart(Line line, Part home) {
    String heading = wordings.get(wordings.size() - 1).column().heading();
    notices.addOnce(
        grid.address(line.row()),
        "This row is blank under "
            + Notices.quoted(heading)
            + ", so it stays with "
            + Notices.quoted(wordingOf(home.lines().get(0)).strip())
            + ", as exported. To move it, fill that cell in.");
  }

  private void joinOrStart(Line line, Object key, @Nullable FormRow claim) {
    for (Part part : known.getOrDefault(new Under(line.parent(tier), key), new ArrayDeque<>())) {
      if (takes(part, line)) {
        part.add(line);
        return;
      }
    }
    start(line, claim);
  }

  /** An action has one row, and a cause takes a further row only for a further action. */
  private boolean takes(Part part, Line line) {
    if (tier == Tier.ACTION || !part.agreesWith(line)) {
      return false;
    }
    if (tier != Tier.CAUSE) {
      return true;
    }
    String action = textOf(line, columns.of(Tier.ACTION));
    FormRow claim = line.claim(Tier.ACTION);
    return (claim != null || !action.isBlank())
        && part.lines().stream()
            .noneMatch(
                other ->
                    Objects.equals(other.exported(), line.exported())
                        && textOf(other, columns.of(Tier.ACTION)).equals(action));
  }

  private Part start(Line line, @Nullable FormRow claim) {
    Part part = new Part(tier, line.parent(tier), columns, claim);
    part.add(line);
    parts.add(part);
    if (claim != null) {
      claimed.putIfAbsent(blockOf(line), part);
    }
    if (tier != Tier.ACTION) {
      remember(part, wordingOf(line));
      if (claim != null) {
        remember(part, blockOf(line));
      }
    }
    return part;
  }

  private void remember(Part part, Object key) {
    known
        .computeIfAbsent(new Under(part.parent(), key), under -> new ArrayDeque<>(1))
        .addFirst(part);
  }

  /** Of a node and its copies, the one that is most like the export keeps the id. */
  private void settleOrigins() {
    for (Part part : parts) {
      FormRow origin = part.origin();
      Part rival = origin == null ? null : claimed.get(origin.block(tier).first());
      if (origin != null && rival != null && !rival.equals(part)) {
        boolean closer = likeness(part) > likeness(rival);
        claimed.put(origin.block(tier).first(), closer ? part : rival);
        (closer ? rival : part).setOrigin(null);
      }
    }
    for (Part part : parts) {
      for (Line line : part.lines()) {
        if (part.origin() == null
            && line.claim(tier) != null
            && claimed.putIfAbsent(blockOf(line), part) == null) {
          part.setOrigin(line.claim(tier));
        }
      }
    }
  }

  private long likeness(Part part) {
    return part.entries(exported).stream().filter(Entry::isUntouched).count();
  }

  /** Whether an exported row still has the parent that it had. */
  private boolean isInPlace(@Nullable Part parent, @Nullable FormRow claim) {
    if (parent == null) {
      return true;
    }
    FormRow home = parent.origin();
    Tier above = Tier.values()[tier.ordinal() - 1];
    return home != null && claim != null && home.block(above).equals(claim.block(above));
  }

  private boolean keepsWording(Line line) {
    FormRow claim = line.claim(tier);
    return claim != null
        && wordings.stream()
            .allMatch(
                found ->
                    CellText.shows(
                        grid.shownAt(line.row(), found.index()),
                        exported.cell(found.column(), claim).value()));
  }

  private int blockOf(Line line) {
    return requireNonNull(line.claim(tier)).block(tier).first();
  }

  private String wordingOf(Line line) {
    return textOf(line, wordings);
  }

  private String textOf(Line line, List<Found> some) {
    return some.stream()
        .map(found -> grid.shownAt(line.row(), found.index()).text())
        .collect(joining("\t"));
  }
}
