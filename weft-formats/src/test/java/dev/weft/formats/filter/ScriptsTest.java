package dev.weft.formats.filter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.formats.Trip;
import dev.weft.testing.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScriptsTest {
    private static final String AWKWARD = "ж ' \" ` \\ \\n $x ${y} {$z}\n</script>";

    @TempDir
    Path folder;

    @Test
    void nodeLoadsTheTranslations() throws IOException {
        Trip trip = Trip.of(Path.of("src/test/samples/shop.js"));
        assertThat(trip.names()).containsExactly("title", "hint", "story", "hello");
        Path file = Files.write(
                folder.resolve("a.js"),
                trip.translate(AWKWARD, AWKWARD, AWKWARD, "$<1/>{").mergedBytes());
        assertThat(Programs.run(
                                "node",
                                "-e",
                                "const m = require(process.argv[1]); process.stdout.write([m.title, m.hint, m.story, m.hello('A')].join('|'))",
                                file)
                        .output())
                .isEqualTo((AWKWARD + "|").repeat(3) + "$A{");
    }

    @Test
    void phpLoadsTheTranslations() throws IOException {
        Trip trip = Trip.of(Path.of("src/test/samples/shop.php")).option("exclude", "name");
        assertThat(trip.names()).containsExactly("title", "hint", "hello", "more.story", "more.plain");
        Path file = Files.write(
                folder.resolve("a.php"),
                trip.translate(AWKWARD, AWKWARD, "{<1/>s[0]", AWKWARD, AWKWARD).mergedBytes());
        assertThat(Programs.run(
                                "php",
                                "-r",
                                "$m = require $argv[1]; array_walk_recursive($m, function ($v) { echo $v, '|'; });",
                                file)
                        .output())
                .isEqualTo(String.join("|", AWKWARD, AWKWARD, "{Adas[0]", AWKWARD, AWKWARD, ""));
    }

    @Test
    void leavesCodeAlone() {
        Trip trip = Trip.of(
                "a.js",
                "import a from 'b'; const r = /['\"]/g, t = {'k': ['One', x['i']]};\nif (r === 'c') alert('Hi ' + user.name + '!');");
        assertThat(trip.sources()).containsExactly("One", "Hi <1/>!");
        assertThat(trip.translate(null, "<1/>, hallo").merged()).endsWith("alert('' + user.name + ', hallo');");
    }

    @Test
    void findsPhpsAssignmentsAndConstants() {
        Trip trip = Trip.of(
                "a.php",
                "<?php require 'x.php'; # Why\n$lang['a']['b'] = 'Dear :name, ' . 'hello';\ndefine('C', \"Two\"); $d = env('E');");
        assertThat(trip.names()).containsExactly("lang.a.b", "C");
        assertThat(trip.sources()).containsExactly("Dear <1/>, hello", "Two");
    }

    @Test
    void readsQuotesInsideAnInterpolation() {
        assertThat(Trip.of("a.php", "<?php $a = \"Hi {$user[\"name\"]} there\";")
                        .shout()
                        .merged())
                .isEqualTo("<?php $a = \"HI {$user[\"name\"]} THERE\";");
    }

    @Test
    void readsARegularExpressionAfterACondition() {
        assertThat(Trip.of("a.js", "if (f(a)) /\"/.test(b); c = (a) / 2; d = 'The end'; e = a / 2;")
                        .sources())
                .containsExactly("The end");
    }

    @Test
    void leavesTheNamesThatABrowserIsGivenAndLaravelsRanges() {
        assertThat(Trip.of("a.js", "d.getElementById('x').setAttribute('title', 'Hi'); e.classList.add('on')")
                        .sources())
                .containsExactly("Hi");
        assertThat(Trip.of("a.php", "<?php return ['a' => '{0} None|[1,*] Some'];")
                        .sources())
                .containsExactly("None", "Some");
    }
}
