package dev.weft.xliff.module;

import dev.weft.xliff.Container;
import dev.weft.xliff.Unit;
import dev.weft.xliff.XliffModule;
import dev.weft.xliff.XliffNode;
import dev.weft.xliff.xml.XmlElement;
import java.util.List;
import java.util.stream.Stream;

/** The validation rules of a file, group or unit. */
public final class ValidationRules extends Items<ValidationRule> {
    private ValidationRules(XliffNode node) {
        super(node, XliffModule.VALIDATION, "validation", "rule");
    }

    public static ValidationRules of(Container container) {
        return new ValidationRules(container);
    }

    public static ValidationRules of(Unit unit) {
        return new ValidationRules(unit);
    }

    public void add(ValidationRule rule) {
        append(rule.element());
    }

    /** The rules that hold here: these, and the inherited ones that none of these overrides or disables. */
    public List<ValidationRule> inForce() {
        List<ValidationRule> own = all();
        Stream<ValidationRule> inherited = host.node().parent().stream()
                .flatMap(outer -> new ValidationRules(outer).inForce().stream())
                .filter(outer -> own.stream().noneMatch(rule -> overrides(rule, outer)));
        return Stream.concat(inherited, own.stream().filter(rule -> !rule.isDisabled()))
                .toList();
    }

    @Override
    ValidationRule read(XmlElement element) {
        return new ValidationRule(element);
    }

    private static boolean overrides(ValidationRule rule, ValidationRule outer) {
        return rule.test().isPresent()
                && rule.test().equals(outer.test())
                && rule.text().equals(outer.text());
    }
}
