/** The browser workbench and its HTTP API. */
module dev.weft.web {
    requires transitive dev.weft.project;
    requires com.fasterxml.jackson.core;
    requires dev.weft.formats;
    requires dev.weft.workflow;
    requires jdk.httpserver;

    exports dev.weft.web;
}
