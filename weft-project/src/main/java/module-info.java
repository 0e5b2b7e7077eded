/** Keeps every language of a repository up to date. */
module dev.weft.project {
    requires transitive dev.weft.machine;
    requires com.fasterxml.jackson.core;
    requires io.github.javadiffutils;
    requires org.snakeyaml.engine;

    exports dev.weft.project;
}
