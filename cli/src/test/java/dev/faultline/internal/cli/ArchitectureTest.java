package dev.faultline.internal.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.time.Instant;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final String CORE = "dev.faultline.internal.core..";
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.faultline");

  @Test
  void modulesDependOnlyDownwards() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .withOptionalLayers(true)
        .layer("core")
        .definedBy(CORE)
        .layer("formats")
        .definedBy("dev.faultline.internal.formats..")
        .layer("facade")
        .definedBy("dev.faultline")
        .layer("server")
        .definedBy("dev.faultline.internal.server..")
        .layer("cli")
        .definedBy("dev.faultline.internal.cli..")
        .whereLayer("core")
        .mayNotAccessAnyLayer()
        .whereLayer("formats")
        .mayOnlyAccessLayers("core")
        .whereLayer("facade")
        .mayOnlyAccessLayers("core", "formats")
        .whereLayer("server")
        .mayOnlyAccessLayers("core", "formats")
        .check(PRODUCT);
  }

  @Test
  void theCoreIsPlainJavaWithNoInputOrOutput() {
    classes()
        .that()
        .resideInAPackage(CORE)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            CORE,
            "java.lang..",
            "java.util..",
            "java.time..",
            "java.math",
            "java.text",
            "org.jspecify..")
        .check(PRODUCT);
  }

  @Test
  void thePackagesOfTheCoreFormNoCycle() {
    slices().matching("dev.faultline.internal.core.(*)..").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void springStaysInTheServerSoThatOtherCommandsStartFast() {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.faultline.internal.server..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.springframework..")
        .check(PRODUCT);
  }

  @Test
  void timeComesFromAClock() {
    noClasses()
        .should()
        .callMethod(LocalDate.class, "now")
        .orShould()
        .callMethod(Instant.class, "now")
        .check(PRODUCT);
  }

  @Test
  void thePublicInterfaceIsThreeClasses() {
    assertThat(PRODUCT)
        .filteredOn(
            each ->
                !each.getPackageName().startsWith("dev.faultline.internal")
                    && !each.getSimpleName().equals("package-info"))
        .extracting(each -> each.getSimpleName())
        .containsExactlyInAnyOrder("Fmea", "RankedRisk", "FaultlineException");
  }
}
