"""Prints how many documents docxtpl makes a second. Arguments: template, records, seconds, and a folder or nothing."""
import io
import itertools
import json
import os
import sys
import time

from docxtpl import DocxTemplate

template_path, records_path, seconds, *folder = sys.argv[1:]
with open(template_path, "rb") as file:
    template = file.read()
with open(records_path, encoding="utf-8") as file:
    lines = list(itertools.islice(file, 2000))


def make(number):
    letter = DocxTemplate(io.BytesIO(template))
    letter.render(json.loads(lines[number % len(lines)]), autoescape=True)
    letter.save(os.path.join(folder[0], f"{os.getpid()}-{number}.docx") if folder else io.BytesIO())


make(0)
made, began = 0, time.monotonic()
while time.monotonic() - began < float(seconds):
    made += 1
    make(made)
print(made / (time.monotonic() - began))
