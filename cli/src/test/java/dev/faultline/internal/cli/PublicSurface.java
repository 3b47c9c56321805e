package dev.faultline.internal.cli;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.OutputStream;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The commands and the Java interface as lines of text, each of which is a promise. */
final class PublicSurface {
  private PublicSurface() {}

  static List<String> commands() {
    OutputStream nowhere = OutputStream.nullOutputStream();
    List<String> lines = new ArrayList<>();
    Main.commandLine(new String[0], new Terminal(nowhere, nowhere, 0, Map.of()), Run.CLOCK)
        .getSubcommands()
        .forEach((name, command) -> describe(name, command.getCommandSpec(), lines));
    return lines.stream().sorted().toList();
  }

  private static void describe(String name, CommandSpec command, List<String> lines) {
    List<String> needed = new ArrayList<>(List.of(name));
    command.positionalParameters().forEach(each -> needed.add("<" + each.arity() + ">"));
    for (OptionSpec option : command.options()) {
      for (String flag : option.names()) {
        lines.add(name + " " + flag + (option.arity().min() > 0 ? " VALUE" : ""));
      }
      if (option.required()) {
        needed.add(option.longestName());
      }
    }
    lines.add(String.join(" ", needed));
  }

  static List<String> java() {
    return new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("/dev/faultline/internal/"))
            .importPackages("dev.faultline")
            .stream()
            .map(JavaClass::reflect)
            .flatMap(PublicSurface::signatures)
            .filter(signature -> signature.startsWith("public "))
            .sorted()
            .toList();
  }

  private static Stream<String> signatures(Class<?> type) {
    return Stream.of(
            Stream.of(type.toGenericString() + " extends " + type.getGenericSuperclass()),
            Stream.of(type.getDeclaredConstructors()).map(Executable::toGenericString),
            Stream.of(type.getDeclaredMethods()).map(Executable::toGenericString),
            Stream.of(type.getDeclaredFields()).map(Field::toGenericString))
        .flatMap(lines -> lines);
  }
}
