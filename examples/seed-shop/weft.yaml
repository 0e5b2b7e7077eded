# What Weft translates here. "weft sync" brings every language up to date.
source: en

# A new language is one more word in this list.
targets: [de, pl]

# In a path, {lang} stands for pt-BR, {locale} for pt_BR and {android} for pt-rBR.
files:
  - from: docs/en/**/*.md
    to: docs/{lang}/{path}
    options: {front-matter: 'title,description'}
  - from: locales/en.json
    to: locales/{lang}.json

# Earlier translations, and a glossary:
# memory: [l10n/old.tmx]
# terms: [l10n/glossary.csv]

# What "weft check" asks for:
# check: {ignore: [end-punctuation], min-complete: 90}
