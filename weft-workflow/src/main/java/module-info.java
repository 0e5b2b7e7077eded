/** Work on XLIFF between extracting and merging: analysis, checks, updates, reuse and review. */
module dev.weft.workflow {
    requires transitive dev.weft.formats;
    requires transitive dev.weft.text;
    requires transitive dev.weft.xliff;
    requires com.fasterxml.jackson.core;
    requires com.ibm.icu;
    requires org.apache.commons.csv;

    exports dev.weft.workflow;
    exports dev.weft.workflow.shared to
            dev.weft.cli,
            dev.weft.machine,
            dev.weft.project,
            dev.weft.web;
    exports dev.weft.workflow.html to
            dev.weft.project;
}
