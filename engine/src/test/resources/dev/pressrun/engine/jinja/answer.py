#!/usr/bin/python3
"""Rewrites every expected text in jinja2-answers.tsv with what Jinja2 gives. To add a case, add a line with its template."""
import json
import pathlib

import jinja2

here = pathlib.Path(__file__).parent
answers = here / "jinja2-answers.tsv"
environment = jinja2.Environment(extensions=["jinja2.ext.do", "jinja2.ext.loopcontrols"])
lines = []
for line in answers.read_text("utf-8").splitlines():
    template = line.split("\t")[0]
    record = json.loads((here / "record.json").read_text("utf-8"))
    text = environment.from_string(template).render(record)
    lines.append(template + "\t" + json.dumps(text, ensure_ascii=False) + "\n")
answers.write_text("".join(lines), "utf-8")
