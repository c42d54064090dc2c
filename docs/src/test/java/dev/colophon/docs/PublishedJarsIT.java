package dev.colophon.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Checks what users get: the BOM, the poms and the jars. */
class PublishedJarsIT {
  private static final Pom BOM = Pom.in(Path.of("../bom"));
  private static final Pom CORE = Pom.in(Path.of("../core"));

  static List<Pom> published() {
    return Pom.published();
  }

  @Test
  void theBomListsThePublishedModulesAndNothingElse() {
    assertThat(Set.copyOf(BOM.texts("dependency > artifactId")))
        .as("the artifacts in bom/pom.xml")
        .containsExactlyInAnyOrderElementsOf(published().stream().map(Pom::artifactId).toList());
    assertThat(BOM.texts("parent")).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("published")
  void aPomAsksOnlyForWhatTheJarNeeds(Pom module) {
    Pom pom = module.flattened();

    assertThat(pom.texts("parent, dependencyManagement")).isEmpty();
    assertThat(pom.texts("dependency > scope")).isNotEmpty().doesNotContain("test");
    assertThat(pom.texts("dependency > artifactId:matches(^colophon-)"))
        .as("the modules that it needs, which must be published too")
        .isSubsetOf(BOM.texts("dependency > artifactId"));
  }

  @ParameterizedTest
  @MethodSource("published")
  void aJarHasTheModuleNameThatItsPomGives(Pom module) {
    assertThat(module.texts("properties > *:matches(^dev\\.colophon\\.)"))
        .as("the property module.name")
        .contains(descriptor(module).name());
  }

  @Test
  void noTwoJarsShareANameOrAPackage() {
    List<ModuleDescriptor> modules = published().stream().map(PublishedJarsIT::descriptor).toList();

    assertThat(modules).extracting(ModuleDescriptor::name).doesNotHaveDuplicates();
    assertThat(modules).flatExtracting(ModuleDescriptor::packages).doesNotHaveDuplicates();
  }

  /** The other modules are compiled on the class path, where the compiler does not check this. */
  @ParameterizedTest
  @MethodSource("published")
  void coreExportsWhatAModuleUses(Pom module) throws IOException {
    ModuleDescriptor core = descriptor(CORE);
    ModuleDescriptor user = descriptor(module);
    List<String> exported =
        core.exports().stream()
            .filter(export -> !export.isQualified() || export.targets().contains(user.name()))
            .map(ModuleDescriptor.Exports::source)
            .toList();

    try (JarFile jar = new JarFile(module.jar().toFile())) {
      assertThat(
              new ClassFileImporter()
                  .importJar(jar).stream()
                      .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                      .map(dependency -> dependency.getTargetClass().getPackageName())
                      .filter(name -> core.packages().contains(name))
                      .filter(name -> !user.packages().contains(name))
                      .distinct())
          .as("what core's module-info.java must export to %s", user.name())
          .isSubsetOf(exported);
    }
  }

  @Test
  void coreExportsItsApiAndNoMore() {
    ModuleDescriptor core = descriptor(CORE);

    assertThat(core.exports())
        .filteredOn(export -> !export.isQualified())
        .extracting(ModuleDescriptor.Exports::source)
        .containsExactlyInAnyOrderElementsOf(
            core.packages().stream()
                .filter(name -> !name.matches(".*\\.(internal.*|page\\.runtime)"))
                .toList());
  }

  @Test
  void aModularApplicationRuns(@TempDir Path folder) throws Exception {
    String modulePath =
        Stream.concat(
                Stream.of(CORE, Pom.in(Path.of("../adapters-sanity")))
                    .map(module -> module.jar().toString()),
                librariesOfCore())
            .collect(Collectors.joining(File.pathSeparator));
    Path source = Path.of("src/test/modular");

    run(
        "javac",
        "--module-path",
        modulePath,
        "-d",
        folder.toString(),
        source.resolve("module-info.java").toString(),
        source.resolve("site/Main.java").toString());
    String output =
        run(
            "java",
            "--module-path",
            modulePath + File.pathSeparator + folder,
            "-m",
            "site/site.Main");

    assertThat(output)
        .containsSubsequence(
            "sanity in module dev.colophon.sanity",
            "\"title\":\"Sourdough\"",
            "\"wordCount\":3",
            "gtm.js?id=GTM-ABC123");
  }

  private static Stream<String> librariesOfCore() {
    String name = "(jackson-(core|databind|annotations)|commonmark.*|slf4j-api|jspecify)-\\d.*";
    return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
        .filter(jar -> new File(jar).getName().matches(name));
  }

  private static ModuleDescriptor descriptor(Pom module) {
    assertThat(Files.exists(module.jar())).as("%s is built before docs", module).isTrue();
    return ModuleFinder.of(module.jar()).findAll().iterator().next().descriptor();
  }

  private static String run(String tool, String... arguments) throws Exception {
    List<String> command = new ArrayList<>(List.of(arguments));
    command.add(0, Path.of(System.getProperty("java.home"), "bin", tool).toString());
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }
}
