package dev.faultline.internal.cli;

import static java.util.Objects.requireNonNull;

import dev.faultline.internal.core.compare.Merge;
import dev.faultline.internal.core.compare.Proposal;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.formats.OutputFormat;
import dev.faultline.internal.formats.WriteOptions;
import dev.faultline.internal.formats.json.Json;
import dev.faultline.internal.formats.json.SchemeFile;
import dev.faultline.internal.formats.sheet.ReadOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Combine two sets of edits to one analysis. Exits with 1 where they conflict; both sides are then kept.",
    sortOptions = false,
    footerHeading = "%nExamples:%n",
    footer = "  faultline merge sent.xlsx pump.fmea.json returned.xlsx -o pump.fmea.json")
final class MergeCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(
      index = "0",
      paramLabel = "BASE",
      description = "The revision that both sides started from.")
  Path baseFile = Path.of("");

  @Parameters(
      index = "1",
      paramLabel = "OURS",
      description = "Our edits. In a conflict, our value stands.")
  Path ourFile = Path.of("");

  @Parameters(index = "2", paramLabel = "THEIRS", description = "Their edits.")
  Path theirFile = Path.of("");

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT",
      description = "Where the result goes; its name gives the format.")
  Path out = Path.of("");

  @Mixin ReadFlags reading = new ReadFlags();

  MergeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    ReadOptions options = reading.options();
    Revision base = Revision.read(baseFile, options, terminal);
    Revision ours = Revision.read(ourFile, options, terminal);
    Revision theirs = Revision.read(theirFile, options, terminal);
    OutputFormat format = formatFor(List.of(base, ours, theirs));
    Merge merge = new Merge(base.file().analysis(), ours.alignedTo(base), theirs.alignedTo(base));
    Analysis merged = merge.keepingBoth(scheme -> Json.compact(SchemeFile.plain(scheme)));
    format
        .save(merged, WriteOptions.NONE, out)
        .forEach(notice -> terminal.complain("notice: " + notice));
    List<Proposal> conflicts =
        merge.proposals().stream().filter(proposal -> !proposal.isClean()).toList();
    conflicts.forEach(this::print);
    terminal.heading(
        "Took "
            + AssessmentText.counted(merge.proposals().size() - conflicts.size(), "change")
            + " of theirs into "
            + out
            + "; "
            + AssessmentText.counted(conflicts.size(), "conflict")
            + ".");
    if (!conflicts.isEmpty()) {
      terminal.say("Each is noted in a \"Merge conflict\" field. Decide it, then delete the note.");
    }
    return conflicts.isEmpty() ? Main.DONE : Main.FOUND;
  }

  /** Git hands its merge driver files with no extension, and wants the result in one of them. */
  private OutputFormat formatFor(List<Revision> revisions) throws IOException {
    for (Revision revision : revisions) {
      ReadFlags.checkNotTheSheet(out, revision.path(), revision.file());
      if (!revision.isSheet() && Files.exists(out) && Files.isSameFile(out, revision.path())) {
        return OutputFormat.NATIVE;
      }
    }
    return OutputFormat.of(out);
  }

  private void print(Proposal proposal) {
    Proposal.Conflict conflict = requireNonNull(proposal.conflict());
    terminal.say("Conflict: ", proposal.theirs().subject(), Style.BOLD);
    terminal.say("  theirs: ", proposal.theirs().words(), Style.PLAIN);
    terminal.say("  ours:   ", conflict.ours(), Style.PLAIN);
  }
}
