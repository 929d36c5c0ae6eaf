#!/usr/bin/env python3
"""check_links.py PATH...   Fails if a Markdown file there links to a file or a heading that does not exist."""

import re
import sys
from pathlib import Path


def prose(page):
    return re.sub(r"^```.*?^```", "", page.read_text(), flags=re.MULTILINE | re.DOTALL)


def anchors(page):
    headings = re.findall(r"^#+ (.*)", prose(page), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


pages = [page for path in map(Path, sys.argv[1:]) for page in (path.rglob("*.md") if path.is_dir() else [path])]
links = [(page, link) for page in pages for link in re.findall(r"(?<!\\)\]\((?!https?:)([^)]+)\)", prose(page))]
dead = []
for page, link in links:
    file, _, anchor = link.partition("#")
    target = page.parent / file if file else page
    if not target.exists() or (anchor and anchor not in anchors(target)):
        dead.append(f"{page}: {link}")
print(f"{len(links)} links, of which {len(dead)} are dead", *dead, sep="\n")
sys.exit(1 if dead or not links else 0)
