package dev.weft.xliff.internal.convert;

import static java.util.Objects.requireNonNull;

import dev.weft.xliff.Group;
import dev.weft.xliff.Unit;
import dev.weft.xliff.Xliff;
import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.XliffEvent;
import dev.weft.xliff.XliffFile;
import dev.weft.xliff.XliffNode;
import dev.weft.xliff.XliffVersion;
import dev.weft.xliff.internal.model.NodeAccess;
import dev.weft.xliff.internal.stream.EventReader;
import dev.weft.xliff.internal.stream.JliffOutput;
import dev.weft.xliff.internal.stream.Origin;
import dev.weft.xliff.internal.stream.Output;
import dev.weft.xliff.internal.stream.XmlOutput;
import dev.weft.xliff.problem.InputException;
import dev.weft.xliff.problem.Position;
import dev.weft.xliff.xml.XmlElement;
import dev.weft.xliff.xml.XmlEncoding;
import java.io.OutputStream;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Streams a document through the step that takes it to another version. */
public final class Conversion {
    private static final NodeAccess NODES = NodeAccess.get();

    private final XliffVersion target;
    private final boolean json;
    private final boolean plain;
    private final Losses losses;

    public Conversion(XliffVersion target, boolean json, boolean plain, Losses losses) {
        this.target = target;
        this.json = json;
        this.plain = plain;
        this.losses = losses;
    }

    public static InputException noFile() {
        return new InputException(
                "unconvertible", Position.NONE, "the document has no <file>, and the result needs one");
    }

    /** Writes a document again as it is. */
    public static void copy(EventReader reader, OutputStream out) {
        if (!reader.document().isJliff()) {
            reader.skipUnitContent();
        }
        Output output = Output.of(out, reader.document());
        reader.walk(output::write);
        output.finish();
    }

    public void run(EventReader reader, OutputStream out) {
        XliffDocument head = reader.document().copy();
        if (target.isVersion1() || plain) {
            NODES.undeclare(head, Xliff.VERSION_1_ATTRIBUTES);
        }
        stream(reader, head, Step.between(head.version(), target), file -> true, out);
    }

    public void upgrade(EventReader reader, Version1Survey survey, Version1Survey.LanguagePair pair, OutputStream out) {
        XliffDocument head = reader.document().copy();
        Upgrade upgrade = new Upgrade(target, survey, pair);
        upgrade.declareModules(head);
        NODES.undeclare(head, Xliff.VERSION_2_ATTRIBUTES);
        if (!plain) {
            head.declare("x1", Xliff.VERSION_1_ATTRIBUTES);
        }
        stream(reader, head, upgrade, file -> survey.languagesOf(file).equals(pair), out);
    }

    private void stream(EventReader reader, XliffDocument head, Step step, IntPredicate wanted, OutputStream out) {
        Origin origin = requireNonNull(Origin.of(head));
        boolean respelled = json || !origin.dialect.sharesVocabulary(origin.dialect.as(target));
        Pass pass = new Pass(head, step, wanted, respelled, out);
        reader.walk(pass::accept);
        Output output = pass.output;
        if (output == null) {
            throw noFile();
        }
        if (respelled) {
            losses.addAmong(origin.tail, true);
        }
        output.finish();
    }

    private Output open(XliffDocument head, boolean respelled, OutputStream out) {
        UnaryOperator<XmlElement> dropping = plain ? new CarriedDataRemover(target, losses) : UnaryOperator.identity();
        UnaryOperator<XmlElement> fitting =
                respelled && target == XliffVersion.V1_2 ? new Version12Values() : UnaryOperator.identity();
        NODES.setVersion(head, target);
        XmlEncoding encoding = respelled ? XmlEncoding.DEFAULT : Origin.encodingOf(head);
        return json
                ? new JliffOutput(out, head, dropping, false)
                : new XmlOutput(out, head, encoding, element -> fitting.apply(dropping.apply(element)));
    }

    private XliffEvent convert(XliffEvent event, Step step, int number) {
        if (event instanceof Unit unit) {
            Origin origin = requireNonNull(Origin.of(unit));
            Unit converted = step.convert(unit, origin.element);
            NODES.setProvenance(converted, origin);
            // Only what counts as changed passes through the filter.
            NODES.setChanged(converted, plain || NODES.isChanged(converted));
            return converted;
        }
        if (event instanceof Group group) {
            step.convert(group);
        } else if (event instanceof XliffFile file) {
            step.convert(file, number);
        }
        return event;
    }

    /** Notes what stands in the input beside the model, and so is lost where the text is not copied. */
    private void watch(Object item, boolean respelled) {
        XliffNode node = item instanceof XliffEvent.End end ? end.container() : (XliffNode) item;
        Origin origin = requireNonNull(Origin.of(node));
        losses.at(node::position);
        if (respelled && item instanceof XliffEvent.End) {
            losses.addAmong(origin.tail, true);
            losses.addAmong(origin.body == null ? List.of() : origin.body.tail, true);
        } else if (respelled) {
            losses.addAmong(origin.lead, json);
            losses.addMarkupIn(origin.element);
        }
    }

    /** One run through the document. The output opens at the first file that is wanted. */
    private final class Pass {
        private final XliffDocument head;
        private final Step step;
        private final IntPredicate wanted;
        private final boolean respelled;
        private final OutputStream out;
        private @Nullable Output output;
        private int number = -1;

        Pass(XliffDocument head, Step step, IntPredicate wanted, boolean respelled, OutputStream out) {
            this.head = head;
            this.step = step;
            this.wanted = wanted;
            this.respelled = respelled;
            this.out = out;
        }

        void accept(XliffEvent event) {
            number += event instanceof XliffFile ? 1 : 0;
            if (!wanted.test(number)) {
                return;
            }
            if (output == null) {
                watch(head, respelled);
                step.start(head, (XliffFile) event);
                output = open(head, respelled, out);
            }
            watch(event, respelled);
            output.write(convert(event, step, number));
        }
    }
}
