package dev.weft.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PathTemplateTest {
    @ParameterizedTest
    @CsvSource({
        "docs/{lang}/{path}, pt-BR, a/b.md, docs/pt-BR/a/b.md",
        "{dir}{name}_{locale}{ext}, pt-BR, a/error_msg.properties, a/error_msg_pt_BR.properties",
        "{dir}/{name}.{lang}.{ext}, zh-Hant, b.tar.md, b.tar.zh-Hant.md",
        "values-{android}/{path}, pt-BR, strings.xml, values-pt-rBR/strings.xml",
        "values-{android}/{path}, zh-Hant, strings.xml, values-b+zh+Hant/strings.xml",
        "values-{android}/{path}, es-419, strings.xml, values-b+es+419/strings.xml",
        "{lang}/{name}.{lang}{ext}, de, a$1.po, de/a$1.de.po"
    })
    void matchesWhatItExpands(String text, String language, String document, String path) {
        PathTemplate template = PathTemplate.of(text);
        PathTemplate.Match match = new PathTemplate.Match(Optional.of(language), Optional.of(document));
        assertThat(template.expand(language, document)).isEqualTo(path);
        assertThat(template.match(path)).contains(match);
        assertThat(template.match(path, language)).contains(match);
        assertThat(template.match(path, "fr")).isEmpty();
    }

    @Test
    void aLanguageMayHaveANameOfItsOwn() {
        PathTemplate template = PathTemplate.of("po/{locale}.po").withNames(Map.of("zh-Hant", "zh_TW"));
        assertThat(template.expand("zh-Hant", "")).isEqualTo("po/zh_TW.po");
        assertThat(template.match("po/zh_TW.po").orElseThrow().language()).contains("zh-Hant");
        assertThat(template.match("po/zh_CN.po").orElseThrow().language()).contains("zh-CN");
        assertThat(template.match("po/template.po")).isEmpty();
    }

    @Test
    void refusesAnUnknownVariable() {
        assertThat(PathTemplate.isTemplate("{language}/a")).isTrue();
        assertThat(PathTemplate.isTemplate("{draft}/a")).isFalse();
        assertThatThrownBy(() -> PathTemplate.of("{language}/a")).hasMessageContaining("{language}, which is none of");
    }
}
