// @ts-check
// Added to a copy of the page by page_test.cpp. Uses it as a reader would, and writes down what it sees.
"use strict";

addEventListener("load", () => {
  /** @type {(selector: string, within?: ParentNode) => any[]} */
  const all = (selector, within = document) => [...within.querySelectorAll(selector)];
  /** @type {string[]} */
  const seen = [];
  const [article] = all("#tables");
  const meshes = () => all("tbody", article).filter((block) => block.offsetHeight > 0)
    .map((block) => block.rows[0].cells[0].textContent).join(" ");
  /** @param {string} name */
  const sort = (name) => all("th button", article).find((button) => button.textContent === name).click();
  /** @param {string} query */
  const filter = (query) => {
    const [search] = all("input[type=search]", article);
    search.value = query;
    search.dispatchEvent(new Event("input"));
  };

  seen.push(`start: ${meshes()}`);
  sort("RSS");
  seen.push(`ascending: ${meshes()}`);
  sort("RSS");
  seen.push(`descending: ${meshes()}`);
  sort("s");
  seen.push(`by key: ${meshes()}`);
  filter("s=16");
  seen.push(`filtered: ${meshes()}`);
  filter("");
  all("input[type=checkbox]", article)[1].click();
  seen.push(`unequal: ${meshes()}`);
  all("tbody:not([hidden]) tr:first-child td", article).pop().click();
  seen.push(`command: ${all("#repeat:not([hidden]) code")[0].textContent}`);

  const [title] = all("h1");
  seen.push(`title: ${title.children.length} elements, ${encodeURIComponent(title.textContent)}`);
  seen.push(`images: ${all("img").filter((image) => image.naturalWidth > 0).length} of ${all("img").length}`);
  seen.push(`requests: ${performance.getEntriesByType("resource").length}`);
  const [main] = all("main");
  main.style.width = "400px";
  seen.push(`overflow at 400: ${main.scrollWidth - main.clientWidth}`);
  console.error("the one expected message");
  document.documentElement.textContent = `\n${seen.join("\n")}\n`;
});
