/** The weft command. It exports nothing: its interface is the command line. */
module dev.weft.cli {
    requires dev.weft.content;
    requires dev.weft.formats;
    requires dev.weft.machine;
    requires dev.weft.project;
    requires dev.weft.web;
    requires dev.weft.workflow;
    requires com.fasterxml.jackson.core;
    requires info.picocli;

    opens dev.weft.cli.command to
            info.picocli;
    opens dev.weft.cli.shell to
            info.picocli;
}
