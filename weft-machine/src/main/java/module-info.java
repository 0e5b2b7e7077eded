/** Machine translation. No other module of Weft calls out to the network. */
module dev.weft.machine {
    requires transitive dev.weft.workflow;
    requires com.fasterxml.jackson.core;
    requires java.net.http;

    exports dev.weft.machine;
    exports dev.weft.machine.spi;

    uses dev.weft.machine.spi.Engine;

    provides dev.weft.machine.spi.Engine with
            dev.weft.machine.internal.AnthropicEngine,
            dev.weft.machine.internal.ApertiumEngine,
            dev.weft.machine.internal.AzureEngine,
            dev.weft.machine.internal.DeepLEngine,
            dev.weft.machine.internal.GoogleEngine,
            dev.weft.machine.internal.LibreTranslateEngine,
            dev.weft.machine.internal.OpenAiEngine;
}
