/** Documents to XLIFF and back. */
module dev.weft.formats {
    requires transitive dev.weft.text;
    requires transitive dev.weft.xliff;
    requires com.fasterxml.jackson.core;
    requires org.apache.commons.compress;
    requires com.ibm.icu;
    requires org.commonmark;
    requires org.commonmark.ext.footnotes;
    requires org.commonmark.ext.gfm.strikethrough;
    requires org.commonmark.ext.gfm.tables;
    requires org.jsoup;
    requires org.snakeyaml.engine;

    exports dev.weft.formats;
    exports dev.weft.formats.options;
    exports dev.weft.formats.spi;
    exports dev.weft.formats.support;
    exports dev.weft.formats.testkit;
    exports dev.weft.formats.shared to
            dev.weft.cli,
            dev.weft.project,
            dev.weft.web,
            dev.weft.workflow;

    uses dev.weft.formats.spi.Format;

    provides dev.weft.formats.spi.Format with
            dev.weft.formats.filter.android.AndroidFormat,
            dev.weft.formats.filter.apple.CatalogFormat,
            dev.weft.formats.filter.apple.StringsFormat,
            dev.weft.formats.filter.apple.StringsdictFormat,
            dev.weft.formats.filter.arb.ArbFormat,
            dev.weft.formats.filter.asciidoc.AsciiDocFormat,
            dev.weft.formats.filter.csv.CsvFormat,
            dev.weft.formats.filter.dita.DitaFormat,
            dev.weft.formats.filter.docx.DocxFormat,
            dev.weft.formats.filter.epub.EpubFormat,
            dev.weft.formats.filter.fluent.FluentFormat,
            dev.weft.formats.filter.html.HtmlFormat,
            dev.weft.formats.filter.indesign.IcmlFormat,
            dev.weft.formats.filter.indesign.IdmlFormat,
            dev.weft.formats.filter.indesign.InxFormat,
            dev.weft.formats.filter.ini.IniFormat,
            dev.weft.formats.filter.json.JsonFormat,
            dev.weft.formats.filter.markdown.MarkdownFormat,
            dev.weft.formats.filter.markdown.MdxFormat,
            dev.weft.formats.filter.markdown.NotebookFormat,
            dev.weft.formats.filter.mif.MifFormat,
            dev.weft.formats.filter.odf.OdfFormat,
            dev.weft.formats.filter.po.PoFormat,
            dev.weft.formats.filter.pptx.PptxFormat,
            dev.weft.formats.filter.properties.PropertiesFormat,
            dev.weft.formats.filter.qt.QtFormat,
            dev.weft.formats.filter.rc.RcFormat,
            dev.weft.formats.filter.resx.ResxFormat,
            dev.weft.formats.filter.rst.RstFormat,
            dev.weft.formats.filter.script.JavaScriptFormat,
            dev.weft.formats.filter.script.PhpFormat,
            dev.weft.formats.filter.subtitles.SrtFormat,
            dev.weft.formats.filter.subtitles.VttFormat,
            dev.weft.formats.filter.text.TextFormat,
            dev.weft.formats.filter.toml.TomlFormat,
            dev.weft.formats.filter.txml.TxmlFormat,
            dev.weft.formats.filter.vsdx.VsdxFormat,
            dev.weft.formats.filter.xliff.TradosPackageFormat,
            dev.weft.formats.filter.xliff.XliffFormat,
            dev.weft.formats.filter.xliff.ZippedXliffFormat,
            dev.weft.formats.filter.xlsx.XlsxFormat,
            dev.weft.formats.filter.xml.QtiPackageFormat,
            dev.weft.formats.filter.xml.XmlFormat,
            dev.weft.formats.filter.yaml.YamlFormat;
}
