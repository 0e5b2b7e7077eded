/** Language: sentences, variables, plural rules and encodings. */
module dev.weft.text {
    requires transitive org.jspecify;
    requires com.ibm.icu;
    requires dev.weft.xliff;
    requires java.xml;

    exports dev.weft.text;
    exports dev.weft.text.shared to
            dev.weft.cli,
            dev.weft.formats,
            dev.weft.project,
            dev.weft.workflow;
}
