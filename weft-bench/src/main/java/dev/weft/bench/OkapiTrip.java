package dev.weft.bench;

import static java.util.Map.entry;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import net.sf.okapi.common.Event;
import net.sf.okapi.common.IResource;
import net.sf.okapi.common.LocaleId;
import net.sf.okapi.common.filters.FilterConfigurationMapper;
import net.sf.okapi.common.filters.IFilter;
import net.sf.okapi.common.filterwriter.IFilterWriter;
import net.sf.okapi.common.filterwriter.XLIFFWriter;
import net.sf.okapi.common.resource.ITextUnit;
import net.sf.okapi.common.resource.RawDocument;
import net.sf.okapi.common.resource.TextFragment;
import net.sf.okapi.common.resource.TextFragmentUtil;

/** Okapi's side of the job {@link Corpus}. Its merge reads the original again, and gives each unit its target. */
public final class OkapiTrip implements Corpus.Trip {
    private static final String XLIFF = "okf_xliff";

    private static final List<String> FILTERS = List.of(
            "html.HtmlFilter",
            "icml.ICMLFilter",
            "idml.IDMLFilter",
            "json.JSONFilter",
            "markdown.MarkdownFilter",
            "mif.MIFFilter",
            "openoffice.OpenOfficeFilter",
            "openxml.OpenXMLFilter",
            "plaintext.PlainTextFilter",
            "po.POFilter",
            "properties.PropertiesFilter",
            "table.TableFilter",
            "ts.TsFilter",
            "xliff.XLIFFFilter",
            "xml.XMLFilter",
            "xmlstream.XmlStreamFilter",
            "yaml.YamlFilter");

    /** The filter configuration for each folder of the corpus. */
    private static final Map<String, String> CONFIGURATIONS = Map.ofEntries(
            entry("android", "okf_xml-AndroidStrings"),
            entry("csv", "okf_table_csv"),
            entry("dita", "okf_xmlstream-dita"),
            entry("docx", "okf_openxml"),
            entry("html", "okf_html"),
            entry("icml", "okf_icml"),
            entry("idml", "okf_idml"),
            entry("json", "okf_json"),
            entry("markdown", "okf_markdown"),
            entry("mif", "okf_mif"),
            entry("odf", "okf_openoffice"),
            entry("po", "okf_po"),
            entry("pptx", "okf_openxml"),
            entry("properties", "okf_properties"),
            entry("qt", "okf_ts"),
            entry("resx", "okf_xml-resx"),
            entry("text", "okf_plaintext"),
            entry("vsdx", "okf_openxml"),
            entry("xlsx", "okf_openxml"),
            entry("xml", "okf_xml"),
            entry("yaml", "okf_yaml"));

    @SuppressWarnings("deprecation") // The benchmark keeps to one version of Okapi, which has it.
    private final FilterConfigurationMapper mapper = new FilterConfigurationMapper();

    private OkapiTrip() {
        FILTERS.forEach(filter -> mapper.addConfigurations("net.sf.okapi.filters." + filter));
    }

    public static void main(String[] arguments) throws IOException {
        Corpus.takeAll(new OkapiTrip());
    }

    static boolean hasFilter(Path document) {
        return CONFIGURATIONS.containsKey(folderOf(document));
    }

    @Override
    public void take(Path document, String stem) {
        String configuration = requireNonNull(CONFIGURATIONS.get(folderOf(document)));
        Path sent = Path.of(stem + ".sent.xlf");
        Path returned = Path.of(stem + ".returned.xlf");
        try (IFilter filter = open(document, configuration)) {
            write(filter, new XLIFFWriter(), sent, unit -> {});
        }
        try (IFilter filter = open(sent, XLIFF)) {
            write(filter, filter.createFilterWriter(), returned, OkapiTrip::pseudoTranslate);
        }
        Map<String, TextFragment> targets = new HashMap<>();
        try (IFilter filter = open(returned, XLIFF)) {
            filter.forEachRemaining(event -> {
                if (event.isTextUnit() && event.getTextUnit().hasTarget(LocaleId.GERMAN)) {
                    ITextUnit unit = event.getTextUnit();
                    targets.put(unit.getId(), unit.getTarget(LocaleId.GERMAN).getUnSegmentedContentCopy());
                }
            });
        }
        try (IFilter filter = open(document, configuration)) {
            write(filter, filter.createFilterWriter(), Path.of(stem + ".merged"), unit -> merge(unit, targets));
        }
    }

    private static String folderOf(Path document) {
        return String.valueOf(requireNonNull(document.getParent()).getFileName());
    }

    private IFilter open(Path file, String configuration) {
        IFilter filter = mapper.createFilter(configuration);
        filter.setFilterConfigurationMapper(mapper);
        filter.open(new RawDocument(file.toUri(), "UTF-8", LocaleId.ENGLISH, LocaleId.GERMAN));
        return filter;
    }

    private static void write(IFilter from, IFilterWriter to, Path output, Consumer<ITextUnit> change) {
        try (to) {
            to.setOptions(LocaleId.GERMAN, "UTF-8");
            to.setOutput(output.toString());
            while (from.hasNext()) {
                Event event = from.next();
                if (event.isTextUnit() && event.getTextUnit().isTranslatable()) {
                    change.accept(event.getTextUnit());
                }
                to.handleEvent(event);
            }
        }
    }

    private static void pseudoTranslate(ITextUnit unit) {
        for (var part : unit.createTarget(LocaleId.GERMAN, true, IResource.COPY_ALL)) {
            TextFragment text = part.getContent();
            text.setCodedText(
                    text.getCodedText().replace('a', 'å').replace('e', 'é').replace('o', 'ö'));
        }
    }

    private static void merge(ITextUnit unit, Map<String, TextFragment> targets) {
        TextFragment target = targets.get(unit.getId());
        if (target != null) {
            TextFragmentUtil.alignAndCopyCodeMetadata(unit.getSource().getUnSegmentedContentCopy(), target, true, true);
            unit.setTargetContent(LocaleId.GERMAN, target);
        }
    }
}
