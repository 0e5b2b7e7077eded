package dev.weft.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.loomchild.maligna.coretypes.Alignment;
import net.loomchild.maligna.filter.macro.GaleAndChurchMacro;
import net.loomchild.maligna.filter.macro.Macro;
import net.loomchild.maligna.filter.macro.MooreMacro;
import net.loomchild.maligna.filter.macro.PoissonMacro;
import net.loomchild.maligna.filter.macro.PoissonTranslationMacro;

/** The peer's side of an alignment: {@code METHOD SOURCE TRANSLATION OUT}. A line of OUT is a pair, with a tab in it. */
public final class Maligna {
    static final String FASTEST = "gale-church";
    static final List<String> METHODS = List.of(FASTEST, "poisson", "moore", "poisson-translation");

    static final List<String> BY_LENGTH = METHODS.subList(0, 2);

    private Maligna() {}

    public static void main(String[] arguments) throws IOException {
        Macro method = switch (arguments[0]) {
            case FASTEST -> new GaleAndChurchMacro();
            case "poisson" -> new PoissonMacro();
            case "moore" -> new MooreMacro();
            case "poisson-translation" -> new PoissonTranslationMacro();
            default -> throw new IllegalArgumentException("There is no method " + arguments[0]);
        };
        Alignment whole =
                new Alignment(Files.readAllLines(Path.of(arguments[1])), Files.readAllLines(Path.of(arguments[2])));
        Files.write(
                Path.of(arguments[3]),
                method.apply(List.of(whole)).stream()
                        .filter(pair -> !pair.getSourceSegmentList().isEmpty()
                                && !pair.getTargetSegmentList().isEmpty())
                        .map(pair -> String.join(" ", pair.getSourceSegmentList()) + "\t"
                                + String.join(" ", pair.getTargetSegmentList()))
                        .toList());
    }
}
