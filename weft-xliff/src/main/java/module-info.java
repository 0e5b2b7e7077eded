/** The XLIFF model: read, write, edit, validate and convert. */
module dev.weft.xliff {
    requires transitive java.xml;
    requires transitive org.jspecify;
    requires com.ctc.wstx;
    requires com.fasterxml.jackson.core;
    requires org.codehaus.stax2;

    exports dev.weft.xliff;
    exports dev.weft.xliff.edit;
    exports dev.weft.xliff.io;
    exports dev.weft.xliff.module;
    exports dev.weft.xliff.problem;
    exports dev.weft.xliff.validate;
    exports dev.weft.xliff.xml;
    exports dev.weft.xliff.json to
            dev.weft.content,
            dev.weft.project,
            dev.weft.workflow;
}
