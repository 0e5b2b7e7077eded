package dev.weft.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import dev.weft.testing.Shared;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The dependency rules of the design. A rule about a module holds as soon as the command line depends on it. */
class ArchitectureTest {
    private static final String TESTS = ArchitectureTest.class
            .getProtectionDomain()
            .getCodeSource()
            .getLocation()
            .getPath();
    private static final JavaClasses WEFT = new ClassFileImporter()
            .withImportOption(location -> !location.contains(TESTS))
            .importPackages("dev.weft");

    @ParameterizedTest
    @CsvSource({
        "xliff, text formats workflow content machine project web cli",
        "text, formats workflow content machine project web cli",
        "formats, workflow content machine project web cli",
        "workflow, content machine project web cli",
        "content, machine project web cli",
        "machine, project web cli",
        "project, web cli",
        "web, cli"
    })
    void modulesDependOnlyDownwards(String module, String above) {
        forbid(in(module), Stream.of(above.split(" ")).map(ArchitectureTest::in).toArray(String[]::new));
    }

    @ParameterizedTest
    @ValueSource(strings = {"xliff", "text", "formats", "workflow", "content", "machine", "project", "web"})
    void internalsStayInTheirModule(String module) {
        noClasses()
                .that()
                .resideOutsideOfPackage(in(module))
                .should()
                .dependOnClassesThat()
                .resideInAPackage(in(module + ".internal"))
                .check(WEFT);
    }

    @Test
    void readingXliffNeedsOnlyItsParsers() {
        classes()
                .that()
                .resideInAPackage(in("xliff"))
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        in("xliff"),
                        "java..",
                        "javax..",
                        "org.w3c..",
                        "org.xml..",
                        "org.jspecify..",
                        "com.ctc.wstx..",
                        "org.codehaus.stax2..",
                        "com.fasterxml.jackson.core..")
                .check(WEFT);
    }

    @Test
    void xliffHasFloors() {
        String root = "dev\\.weft\\.xliff\\.";
        String facades = "(Xliff|XliffReader|XliffWriter|Converter|Jliff|Translations)(\\$.*)?";
        List<String> floors = List.of(
                "(xml|json|io|problem|internal\\.concurrent)\\..*",
                "(?!" + facades + "$)[A-Z].*|internal\\.(model|restriction)\\..*",
                "internal\\.(dialect|jliff|stream)\\..*",
                "(internal\\.)?validate\\..*",
                "(edit|module|internal\\.edit)\\..*",
                "internal\\.convert\\..*",
                facades);
        classes()
                .that()
                .resideInAPackage(in("xliff"))
                .and()
                .doNotHaveSimpleName("package-info")
                .should()
                .haveNameMatching(root + "(" + String.join("|", floors) + ")")
                .check(WEFT);
        for (int floor = 0; floor < floors.size() - 1; floor++) {
            String above = root + "(" + String.join("|", floors.subList(floor + 1, floors.size())) + ")";
            String wayUp = floor == 1 ? "(?!" + root + "edit\\.UnitEditor$)" : "";
            noClasses()
                    .that()
                    .haveNameMatching(root + "(" + floors.get(floor) + ")")
                    .should()
                    .dependOnClassesThat()
                    .haveNameMatching(wayUp + above)
                    .check(WEFT);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "xliff.internal",
                "text.internal",
                "formats.internal",
                "formats.support",
                "formats.filter",
                "machine.internal",
                "project.internal",
                "cli",
                "workflow.internal",
                "content.internal",
                "web.internal"
            })
    void internalPackagesHaveNoCycles(String top) {
        slices().assignedFrom(new SliceAssignment() {
                    @Override
                    public SliceIdentifier getIdentifierOf(JavaClass type) {
                        return (type.getPackageName() + ".").startsWith("dev.weft." + top + ".")
                                ? SliceIdentifier.of(type.getPackageName())
                                : SliceIdentifier.ignore();
                    }

                    @Override
                    public String getDescription() {
                        return "the packages of " + top;
                    }
                })
                .should()
                .beFreeOfCycles()
                .check(WEFT);
    }

    @Test
    void noInternalClassIsNamedLikeAnExportedOne() throws IOException {
        Set<String> packages = new HashSet<>();
        try (Stream<Path> modules = Files.list(Shared.projectRoot())) {
            for (Path info : modules.map(module -> module.resolve("src/main/java/module-info.java"))
                    .filter(Files::exists)
                    .toList()) {
                Pattern.compile("exports ([\\w.]+);")
                        .matcher(Files.readString(info))
                        .results()
                        .forEach(found -> packages.add(found.group(1)));
            }
        }
        Map<Boolean, Set<String>> names = WEFT.stream()
                .filter(JavaClass::isTopLevelClass)
                .collect(Collectors.partitioningBy(
                        type -> packages.contains(type.getPackageName())
                                && type.getModifiers().contains(JavaModifier.PUBLIC),
                        Collectors.mapping(JavaClass::getSimpleName, Collectors.toSet())));
        assertThat(names.get(true)).contains("Unit");
        assertThat(names.get(false).stream().filter(names.get(true)::contains)).isEmpty();
    }

    @Test
    void filtersKnowNoOtherFilter() {
        slices().matching("dev.weft.formats.filter.(*)..")
                .should()
                .notDependOnEachOther()
                .allowEmptyShould(true)
                .check(WEFT);
    }

    @Test
    void filtersAndTheEngineMeetOnlyInTheSpi() {
        forbid(in("formats.filter"), in("formats.internal"));
        forbid(in("formats.support"), in("formats.internal"), in("formats.filter"));
        forbid(in("formats.internal"), in("formats.filter"));
    }

    @Test
    void onlyTheCommandLineKnowsArgumentsAndTheTerminal() {
        var library = noClasses().that().resideOutsideOfPackage(in("cli"));
        library.should().dependOnClassesThat().resideInAPackage("picocli..").check(WEFT);
        library.should()
                .accessField(System.class, "out")
                .orShould()
                .accessField(System.class, "err")
                .orShould()
                .callMethod(System.class, "exit", int.class)
                .check(WEFT);
    }

    @Test
    void onlyTheServersStoreTouchesFilesAndItsGuardsKnowNoRoute() {
        noClasses()
                .that()
                .resideInAPackage(in("web"))
                .and()
                .resideOutsideOfPackage(in("web.internal.store"))
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Files.class, File.class)
                .check(WEFT);
        forbid(in("web.internal.http"), in("web.internal.api"), in("web.internal.files"), in("web.internal.jobs"));
    }

    @Test
    void onlyTheEnginesCallOut() {
        noClasses()
                .that()
                .resideOutsideOfPackage(in("machine.internal"))
                .should()
                .dependOnClassesThat()
                .resideInAPackage("java.net.http..")
                .check(WEFT);
    }

    @Test
    void theShellKnowsNoCommand() {
        forbid(in("cli.shell"), in("cli.command"));
    }

    private static void forbid(String from, String... to) {
        noClasses()
                .that()
                .resideInAPackage(from)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(to)
                .allowEmptyShould(from.startsWith("dev.weft.formats"))
                .check(WEFT);
    }

    private static String in(String name) {
        return "dev.weft." + name + "..";
    }
}
