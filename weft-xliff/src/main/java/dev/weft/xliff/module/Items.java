package dev.weft.xliff.module;

import dev.weft.xliff.XliffModule;
import dev.weft.xliff.XliffNode;
import dev.weft.xliff.xml.XmlElement;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The items of one module on one node. This is a view: it holds nothing, and writes through to the node. */
public abstract class Items<T> implements Iterable<T> {
    final Host host;
    private final XliffModule module;
    private final String wrapper;
    private final String item;

    Items(XliffNode node, XliffModule module, String wrapper, String item) {
        host = new Host(node);
        this.module = module;
        this.wrapper = wrapper;
        this.item = item;
    }

    /** The items in order. */
    public List<T> all() {
        return Stream.concat(
                        host.elements(module, wrapper).stream()
                                .flatMap(e -> Xml.children(e, item).stream())
                                .map(this::read),
                        host.node().extensions().stream().flatMap(e -> ofVersion1(e).stream()))
                .toList();
    }

    @Override
    public Iterator<T> iterator() {
        return all().iterator();
    }

    /** Removes the items that pass the test. */
    public void removeIf(Predicate<? super T> unwanted) {
        XliffNode node = host.node();
        host.edit(() -> {
            host.remove(module, wrapper, e -> e.is(module.namespace(), item) && unwanted.test(read(e)));
            node.setExtensions(node.extensions().stream()
                    .filter(e -> ofVersion1(e).filter(unwanted).isEmpty())
                    .toList());
        });
    }

    abstract T read(XmlElement element);

    /** The item that an element of XLIFF 1 stands for. */
    Optional<T> ofVersion1(XmlElement element) {
        return Optional.empty();
    }

    final void append(XmlElement element, String... order) {
        host.change(module, wrapper, parent -> Xml.add(parent, element, order));
    }
}
