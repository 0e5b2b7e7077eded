package dev.weft.formats.support.message;

import dev.weft.formats.spi.Document;
import dev.weft.formats.spi.Forms;
import dev.weft.formats.spi.Handle;
import dev.weft.formats.spi.Slot;
import dev.weft.formats.spi.Syntax;
import dev.weft.formats.spi.Syntaxes;
import dev.weft.formats.spi.Template;
import dev.weft.formats.spi.When;
import dev.weft.text.Variables;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** The slots of a plural whose forms stand side by side, as entries of a file or between bars. */
public final class PluralSlots {
    private record Added(PluralPlan.Form form, Optional<Handle> handle, boolean hasPrior) {}

    private final Variables variables;
    private final Map<String, String> texts;
    private final PluralPlan plan;
    private final Forms forms;
    private final boolean isPrintf;
    private final Map<String, Added> added = new LinkedHashMap<>();

    /** For a source with these texts, by form. */
    public PluralSlots(Document document, Variables variables, Map<String, String> texts, Forms forms) {
        this.variables = variables;
        this.texts = texts;
        this.forms = forms;
        Map<String, Set<String>> used = new LinkedHashMap<>();
        texts.forEach((form, text) -> used.put(form, Set.copyOf(variablesIn(text, variables))));
        plan = new PluralPlan(document, forms.selectors().get(0).startsWith("ordinal"), used);
        // The program formats whichever form it gets, also one without a variable.
        isPrintf = texts.values().stream().anyMatch(variables::isPrintfFormat)
                && texts.values().stream().allMatch(text -> text.indexOf('%') < 0 || variables.isPrintfFormat(text));
    }

    /** The variables of a text, as they are spelled. */
    public static List<String> variablesIn(String text, Variables variables) {
        return variables.find(text).stream()
                .map(variable -> text.substring(variable.start(), variable.end()))
                .toList();
    }

    public PluralPlan plan() {
        return plan;
    }

    /** The forms for a platform that uses {@code zero} for 0 in every language, where the source has one. */
    public List<PluralPlan.Form> planWithZero(Collection<String> existing) {
        List<PluralPlan.Form> planned = new ArrayList<>(plan.forms(existing));
        if (existing.isEmpty()
                && texts.containsKey("zero")
                && planned.stream().noneMatch(form -> form.name().equals("zero"))) {
            planned.add(0, plan.form("zero"));
        }
        return planned;
    }

    /** Makes a slot one of the forms. */
    public Slot asForm(Slot slot, PluralPlan.Form form) {
        if (form.mayOmitNumber()) {
            List<String> own = variablesIn(texts.getOrDefault(form.from(), ""), variables);
            (own.size() == 1 && plan.numberVariables().isEmpty() ? own : plan.numberVariables())
                    .forEach(slot::optional);
        }
        return (isPrintf ? slot.printf() : slot).form(forms, List.of(form.name().replace("=", "")));
    }

    void add(Slot slot, PluralPlan.Form form, boolean hasPrior) {
        added.put(form.name(), new Added(form, asForm(slot, form).add(), hasPrior));
    }

    List<Handle> handles() {
        return added.values().stream().flatMap(form -> form.handle.stream()).toList();
    }

    /**
     * What a merge writes for a form: its translation, or else that of a general form.
     *
     * @param spelled gives a form of the source as the file spells it
     */
    Template value(String name, Syntax syntax, Function<String, Template> spelled) {
        Template standIn =
                Template.computed(StandIn.REPEAT, StandIn.first(general(syntax, spelled), spelled.apply("other")));
        Added own = added.get(name);
        return own == null ? standIn : StandIn.first(List.of(candidate(own, syntax, spelled)), standIn);
    }

    /** Whether a form is translated that can stand in for all. */
    When isComplete() {
        return StandIn.anyReady(general(Syntaxes.VERBATIM, form -> Template.nothing()));
    }

    Template refusal() {
        return StandIn.refusing(handles(), general().get(0).form.name());
    }

    private List<StandIn.Candidate> general(Syntax syntax, Function<String, Template> spelled) {
        return general().stream().map(form -> candidate(form, syntax, spelled)).toList();
    }

    /** An existing translation without a general form is no worse for repeating what it has. */
    private List<Added> general() {
        List<Added> all = new ArrayList<>(added.values());
        Collections.reverse(all);
        List<Added> general = all.stream()
                .filter(form -> PluralPlan.GENERAL.contains(form.form.name()))
                .toList();
        boolean hasOnlyNarrow =
                general.stream().noneMatch(Added::hasPrior) && all.stream().anyMatch(Added::hasPrior);
        return general.isEmpty() || hasOnlyNarrow ? all : general;
    }

    private static StandIn.Candidate candidate(Added form, Syntax syntax, Function<String, Template> spelled) {
        Template original = spelled.apply(form.form.from());
        return new StandIn.Candidate(
                form.handle.map(StandIn::isTranslated).orElse(When.ALWAYS),
                form.handle
                        .map(slot -> Template.translation(slot, syntax, original))
                        .orElse(original));
    }
}
