package dev.colophon.docs;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the code to what {@code architecture.md} says of it. */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.colophon");
  private static final String[] CORE =
      packages(
          "adapter..",
          "client..",
          "consent..",
          "content..",
          "event..",
          "http..",
          "internal..",
          "page..",
          "webhook..");
  private static final String[] ADAPTERS =
      packages(
          "contentful..",
          "sanity..",
          "prismic..",
          "datocms..",
          "hygraph..",
          "modx..",
          "bludit..",
          "textpattern..",
          "processwire..",
          "sfcc..");

  @Test
  void aModuleUsesOnlyModulesAboveIt() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .ensureAllClassesAreContainedInArchitecture()
        .layer("core")
        .definedBy(resideInAnyPackage(CORE).or(resideInAnyPackage("dev.colophon")))
        .layer("adapters")
        .definedBy(ADAPTERS)
        .layer("delivery")
        .definedBy(packages("delivery.."))
        .layer("kafka")
        .definedBy(packages("kafka.."))
        .layer("plan")
        .definedBy(packages("plan..", "audit.."))
        .layer("testkit")
        .definedBy(packages("testkit.."))
        .layer("config")
        .definedBy(packages("config.."))
        .layer("servlet")
        .definedBy(packages("servlet.."))
        .layer("starter")
        .definedBy(packages("spring.."))
        .layer("cli")
        .definedBy(packages("cli.."))
        .whereLayer("core")
        .mayNotAccessAnyLayer()
        .whereLayer("adapters")
        .mayOnlyAccessLayers("core")
        .whereLayer("adapters")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("delivery")
        .mayOnlyAccessLayers("core")
        .whereLayer("kafka")
        .mayOnlyAccessLayers("core", "delivery")
        .whereLayer("kafka")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("servlet")
        .mayOnlyAccessLayers("core", "delivery")
        .whereLayer("plan")
        .mayOnlyAccessLayers("core")
        .whereLayer("testkit")
        .mayOnlyAccessLayers("core", "delivery", "plan")
        .whereLayer("cli")
        .mayNotBeAccessedByAnyLayer()
        .check(CLASSES);
  }

  @Test
  void noAdapterUsesAnother() {
    slices()
        .matching("dev.colophon.(*)..")
        .should()
        .notDependOnEachOther()
        .ignoreDependency(
            JavaClass.Predicates.resideOutsideOfPackages(ADAPTERS), DescribedPredicate.alwaysTrue())
        .ignoreDependency(
            DescribedPredicate.alwaysTrue(), JavaClass.Predicates.resideOutsideOfPackages(ADAPTERS))
        .check(CLASSES);
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("dev.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void thePageSideOpensNoSocket() {
    noClasses()
        .that()
        .resideInAnyPackage(packages("consent..", "content..", "event..", "page..", "webhook.."))
        .should()
        .dependOnClassesThat()
        .haveNameMatching("java\\.net\\.(http\\..*|.*Socket|URL|.*Connection)")
        .check(CLASSES);
  }

  @Test
  void theApiShowsNoLibraryAndNothingInternal() {
    List<String> leaks =
        CLASSES.stream()
            .filter(type -> isPublic(type) && !type.getPackageName().contains(".internal"))
            .flatMap(
                type ->
                    Stream.concat(
                        type.getAllRawInterfaces().stream()
                            .filter(ArchitectureTest::isHidden)
                            .map(parent -> type.getName()),
                        type.getMembers().stream()
                            .filter(
                                member ->
                                    member.getModifiers().contains(JavaModifier.PUBLIC)
                                        && member.getAllInvolvedRawTypes().stream()
                                            .anyMatch(ArchitectureTest::isHidden))
                            .map(JavaMember::getFullName)))
            .toList();

    assertThat(leaks).isEmpty();
  }

  private static boolean isPublic(JavaClass type) {
    return type.getModifiers().contains(JavaModifier.PUBLIC)
        && type.getEnclosingClass().map(ArchitectureTest::isPublic).orElse(true);
  }

  private static boolean isHidden(JavaClass type) {
    return type.getName()
        .matches("(com\\.fasterxml|org\\.jsoup|org\\.commonmark|dev\\.colophon.*\\.internal)\\..*");
  }

  private static String[] packages(String... names) {
    return Arrays.stream(names).map(name -> "dev.colophon." + name).toArray(String[]::new);
  }
}
