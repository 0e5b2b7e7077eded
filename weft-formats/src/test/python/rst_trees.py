"""Writes beside each page what docutils makes of it, as XML. Sphinx's roles are read as plain spans."""
import sys
from pathlib import Path

import docutils.core
from docutils import nodes
from docutils.parsers.rst import roles

for role in "attr class command data doc exc file func gh guilabel meth mimetype mod ref term".split():
    roles.register_generic_role(role, nodes.inline)
SETTINGS = {"report_level": 2, "halt_level": 5, "warning_stream": False, "file_insertion_enabled": False,
            "syntax_highlight": "none", "doctype_declaration": False, "output_encoding": "utf-8"}
for page in map(Path, sys.argv[1:]):
    tree = docutils.core.publish_string(page.read_text(encoding="utf-8"), writer_name="xml", settings_overrides=SETTINGS)
    Path(f"{page}.out").write_bytes(tree)
