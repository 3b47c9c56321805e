package dev.faultline.internal.cli;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.core.audit.Rules;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.RuleLevel;
import dev.faultline.internal.formats.AnalysisFile;
import dev.faultline.internal.formats.findings.Baseline;
import dev.faultline.internal.formats.findings.CheckedFile;
import dev.faultline.internal.formats.findings.FindingsJson;
import dev.faultline.internal.formats.findings.Sarif;
import dev.faultline.internal.formats.json.Json;
import dev.faultline.internal.formats.plan.PlanFile;
import dev.faultline.internal.formats.sheet.ReadOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Find what an auditor would find. Exits with 1 where there are errors.",
    sortOptions = false,
    footerHeading = "%nExamples:%n",
    footer = {
      "  faultline check pfmea.xlsx",
      "  faultline check pfmea.xlsx --control-plan plan.xlsx",
      "  faultline check fmeas/ --format sarif > findings.sarif",
      "  faultline check pfmea.xlsx --rule cause-vague=off,action-overdue=error",
      "  faultline check pfmea.xlsx --format json > known.json",
      "  faultline check pfmea.xlsx --baseline known.json    fail only on new findings"
    })
final class CheckCommand implements Callable<Integer> {
  enum Format {
    TEXT,
    JSON,
    SARIF
  }

  private final Terminal terminal;
  private final Clock clock;

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "Worksheets, .fmea.json files, or folders of them.")
  List<Path> paths = new ArrayList<>();

  @Option(names = "--format", paramLabel = "text|json|sarif", description = "Default: text.")
  Format format = Format.TEXT;

  @Option(
      names = "--baseline",
      paramLabel = "F",
      description =
          "Earlier findings (as JSON or SARIF), or an earlier revision of the FMEA. Only new findings count.")
  @Nullable Path baselineFile;

  @Option(
      names = "--rule",
      split = ",",
      paramLabel = "ID=error|warning|off",
      description = "Change a rule's level, or switch it off.")
  Map<String, RuleLevel> levels = new LinkedHashMap<>();

  @Option(
      names = "--control-plan",
      paramLabel = "F",
      description =
          "Your own control plan, to set against the FMEA. It may be another sheet of the same file.")
  @Nullable Path planFile;

  @Option(
      names = "--plan-sheet",
      paramLabel = "NAME",
      description = "The control plan's sheet, where its file has several plans.")
  @Nullable String planSheet;

  @Mixin ReadFlags reading = new ReadFlags();

  CheckCommand(Terminal terminal, Clock clock) {
    this.terminal = terminal;
    this.clock = clock;
  }

  @Override
  public Integer call() throws IOException {
    levels.keySet().forEach(Rules::named);
    ReadOptions options = reading.options();
    Baseline baseline = baselineFile == null ? null : baseline(baselineFile, options);
    List<Candidate> candidates = Candidate.allIn(paths);
    if (planSheet != null && planFile == null) {
      throw new BadInputException(
          "--plan-sheet names a sheet of the file that --control-plan gives. Add that.");
    }
    List<CheckedFile> files =
        planFile == null
            ? checkEach(candidates, options, baseline)
            : crossCheck(candidates, planFile, options, baseline);
    switch (format) {
      case TEXT -> new FindingsText(terminal).print(files);
      case JSON -> Json.write(FindingsJson.plain(files), terminal.results());
      case SARIF -> Json.write(Sarif.plain(files, Main.version()), terminal.results());
    }
    return statusOf(files);
  }

  private List<CheckedFile> crossCheck(
      List<Candidate> candidates, Path plan, ReadOptions options, @Nullable Baseline baseline)
      throws IOException {
    if (candidates.size() > 1) {
      throw new BadInputException(
          "A control plan is set against one FMEA, and here are "
              + candidates.size()
              + " files. Name the one that it belongs to.");
    }
    Path fmea = candidates.get(0).file();
    AnalysisFile analysis = read(fmea, options);
    PlanFile read = PlanFile.read(plan, planSheet);
    String name = fmea.toString();
    return CheckedFile.of(
            name,
            analysis,
            Files.isSameFile(fmea, plan) ? name : plan.toString(),
            read,
            LocalDate.now(clock))
        .stream()
        .map(file -> baseline == null ? file : baseline.applyTo(file, file.name().equals(name)))
        .toList();
  }

  private List<CheckedFile> checkEach(
      List<Candidate> candidates, ReadOptions options, @Nullable Baseline baseline) {
    List<CheckedFile> files = new ArrayList<>();
    for (Candidate candidate : candidates) {
      try {
        CheckedFile file = check(candidate.file(), options);
        files.add(baseline == null ? file : baseline.applyTo(file, candidates.size() == 1));
      } catch (BadInputException e) {
        boolean plan =
            String.valueOf(e.getMessage()).contains("No FMEA was found")
                && isControlPlan(candidate.file());
        String problem =
            plan
                ? candidate.file()
                    + ": This is a control plan. Check it with its FMEA: faultline check FMEA --control-plan "
                    + candidate.file()
                : String.valueOf(e.getMessage());
        if (candidates.size() == 1) {
          throw new BadInputException(problem, e);
        }
        boolean skipped = plan || candidate.maybeProse();
        terminal.complain((skipped ? "skipped " : "") + problem);
        if (!skipped) {
          files.add(CheckedFile.unreadable(candidate.file().toString(), problem));
        }
      }
    }
    if (files.isEmpty()) {
      throw new BadInputException("None of these files holds an FMEA.");
    }
    return files;
  }

  private static boolean isControlPlan(Path file) {
    try {
      return !PlanFile.read(file, null).table().lines().isEmpty();
    } catch (BadInputException e) {
      return false;
    }
  }

  private static int statusOf(List<CheckedFile> files) {
    if (files.stream().anyMatch(file -> file.problem() != null)) {
      return Main.BAD_INPUT;
    }
    return files.stream().anyMatch(file -> file.count(RuleLevel.ERROR) > 0)
        ? Main.FOUND
        : Main.DONE;
  }

  private CheckedFile check(Path path, ReadOptions options) {
    return CheckedFile.of(path.toString(), read(path, options), LocalDate.now(clock));
  }

  private AnalysisFile read(Path path, ReadOptions options) {
    AnalysisFile read = ReadFlags.read(path, options, terminal);
    Analysis analysis = read.analysis();
    for (Map.Entry<String, RuleLevel> level : levels.entrySet()) {
      analysis = analysis.with(Analysis.RULES.field(level.getKey()), level.getValue());
    }
    return read.withAnalysis(analysis);
  }

  private Baseline baseline(Path path, ReadOptions options) {
    Optional<Baseline> written;
    try {
      byte[] json = AnalysisFile.jsonIn(path);
      written = json == null ? Optional.empty() : Baseline.read(Json.parse(json));
    } catch (BadInputException e) {
      throw new BadInputException(path + ": " + e.getMessage(), e);
    }
    return written.orElseGet(() -> Baseline.of(check(path, options)));
  }
}
