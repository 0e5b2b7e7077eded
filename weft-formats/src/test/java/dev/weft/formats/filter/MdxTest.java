package dev.weft.formats.filter;

import static dev.weft.formats.filter.MarkdownSitesTest.assertTranslates;
import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.formats.Trip;
import dev.weft.xliff.problem.Problem;
import org.junit.jupiter.api.Test;

class MdxTest {
    @Test
    void keepsImportsAndExports() {
        assertTranslates("a.mdx", """
                import Note from './note';
                export function Plant() {
                  const name = `}`;

                  return name;
                }

                # «Watering»

                «Water the plant every day.»
                """);
    }

    @Test
    void keepsTheIdsOfHeadings() {
        assertThat(assertTranslates("a.mdx", """
                        ## «Water the plant» {/*water-the-plant*/}

                        ## «Cut the leaves» {/* #cut */}

                        ## «Rest» \\{#rest}
                        """).sources())
                .containsExactly("Water the plant", "Cut the leaves", "Rest");
    }

    @Test
    void keepsComponentsAndExpressions() {
        assertThat(assertTranslates("a.mdx", """
                        <Photo src={require('./fern.png')} style={{ width: 300 }} {...rest} />

                        <Chart
                          rows={[
                            { key: 'fern}', size: 3 },

                          ]}
                        />

                        {/* it's a

                        comment */}

                        «You have» {props.count} «plants» <Icon name="leaf" /> $a_{b}$.
                        """).sources()).containsExactly("You have <1/> plants <2/> <3/>.");
    }

    @Test
    void readsChildrenAsMarkdownAtAnyIndentation() {
        assertThat(assertTranslates("a.mdx", """
                        <Intro>
                        «Read» [«the guide»](/guides/ferns) «and run» `water --all` «first».
                        </Intro>

                        <Tabs>
                                <Tab>
                                    «Steps»
                                    - «Fill»

                                    ```sh
                        water {now}
                                    ```
                                </Tab>
                            <Tab>«Summer»</Tab>
                            <Tab>«Winter»</Tab>
                        </Tabs>

                        <FileTree>
                        - src/
                          - **index.md** «The home page»
                        </FileTree>

                        <CodeBlock>
                          npm install
                        </CodeBlock>
                        """).sources())
                .contains("Steps", "Fill", "Summer", "Winter", "The home page");
    }

    @Test
    void takesTextProps() {
        assertTranslates("a.mdx", """
                <Card title="«Stars»" icon="star" description='«Far away»' />

                > <Code
                >   title="astro.config.mjs" label="«Config»"
                > />
                """);
        assertThat(Trip.of("a.mdx", "<Hero tagline=\"a\" />")
                        .option("props", "tagline")
                        .translate("\"b\" & {c}")
                        .merged())
                .isEqualTo("<Hero tagline=\"&quot;b&quot; & {c}\" />");
    }

    @Test
    void escapesWhatMdxWouldRun() {
        assertThat(Trip.of("a.mdx", "a").translate("import {b} <3 und c < d").merged())
                .isEqualTo("&#105;mport \\{b} \\<3 und c < d");
    }

    @Test
    void reportsTextInJavaScript() {
        assertThat(Trip.of("a.mdx", "<Tabs values={[{label: 'Apple'}]} />\n\n{ok && <p>Don't</p>}\n\n{a > b}\n")
                        .warnings())
                .extracting(Problem::rule)
                .containsExactly("not-extracted", "not-extracted");
    }

    @Test
    void readsTheMarkdownFilesOfDocusaurus() {
        assertTranslates("a.md", """
                import Tabs from '@theme/Tabs';

                ```mdx-code-block
                <TabItem value="a" label="«Apple»">
                ```

                :::note «An old title»
                «An» :abbr[«html»]{title="«Hyper»"} «page»
                :::

                <details><summary>«More»</summary>«Text»</details>
                """);
    }

    @Test
    void reportsTextThatNoOptionNames() {
        String page = """
                <Tooltip tip="A helpful tip" value="Some value" className="a b" />

                <Tabs items={['npm', 'Other tool']} />

                {beds.map(bed => <li key={bed}>Bed number {bed}</li>)}
                """;
        assertThat(Trip.of("a.mdx", page).warnings())
                .map(warning -> warning.position().line())
                .containsExactly(1, 3, 5);
    }
}
