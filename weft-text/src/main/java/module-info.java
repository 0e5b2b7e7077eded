/** Language: sentences, variables, plural rules and encodings. */
module dev.weft.text {
    requires transitive org.jspecify;
    requires com.ibm.icu;
    requires dev.weft.xliff;
    requires java.xml;

    exports dev.weft.text;
}
