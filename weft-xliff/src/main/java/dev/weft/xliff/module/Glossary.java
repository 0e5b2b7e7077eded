package dev.weft.xliff.module;

import dev.weft.xliff.Unit;
import dev.weft.xliff.XliffModule;
import dev.weft.xliff.xml.XmlElement;
import java.util.Optional;

/** The glossary of a unit. */
public final class Glossary extends Items<GlossaryEntry> {
    private Glossary(Unit unit) {
        super(unit, XliffModule.GLOSSARY, "glossary", "glossEntry");
    }

    public static Glossary of(Unit unit) {
        return new Glossary(unit);
    }

    public Optional<GlossaryEntry> entry(String id) {
        return all().stream()
                .filter(entry -> entry.id().equals(Optional.of(id)))
                .findFirst();
    }

    /** Adds an entry. Its ids must be new to the glossary, and its references must select a span of the unit. */
    public void add(GlossaryEntry entry) {
        append(entry.element());
    }

    @Override
    GlossaryEntry read(XmlElement element) {
        return new GlossaryEntry(element);
    }
}
