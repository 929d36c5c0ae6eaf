// @ts-check
// Sorts and filters the tables, and shows the command of a cell. Without it the page still reads whole.
"use strict";

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {object} properties
 * @param {...(Node|string)} children
 */
function make(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/**
 * The box of a block's main line in a column. A key stands only in the block's first line.
 * @param {HTMLTableSectionElement} block
 * @param {number} column
 */
function mainBox(block, column) {
  const first = block.rows[0].cells[column];
  const main = /** @type {HTMLTableRowElement} */ (block.querySelector(".main"));
  return first.classList.contains("key") ? first : main.cells[column];
}

/**
 * Numbers come before words, and a box without a value comes last in both directions.
 * @param {HTMLTableElement} table
 * @param {HTMLTableCellElement} heading
 */
function sortBy(table, heading) {
  const direction = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
  for (const other of table.querySelectorAll("[aria-sort]")) other.removeAttribute("aria-sort");
  heading.setAttribute("aria-sort", direction > 0 ? "ascending" : "descending");
  const keyed = [...table.tBodies].map((block) => {
    const box = mainBox(block, heading.cellIndex);
    const text = (box.textContent ?? "").trim();
    const number = Number(box.dataset.order);
    return { block, text, number, rank: !Number.isNaN(number) ? 0 : text === "" || text === "–" ? 2 : 1 };
  });
  keyed.sort((a, b) => a.rank - b.rank ||
    direction * (a.rank === 0 ? a.number - b.number : a.text.localeCompare(b.text, "en", { numeric: true })));
  table.append(...keyed.map(({ block }) => block));
}

/**
 * A word KEY=VALUE must be one of the block's keys. Any other must begin a word in it.
 * @param {HTMLTableSectionElement} block
 * @param {string} query
 */
function matches(block, query) {
  const keys = (block.dataset.keys ?? "").toLowerCase().split("|");
  const text = " " + [...block.querySelectorAll("td")].map((box) => box.textContent).join(" ").toLowerCase();
  return query.toLowerCase().replace(/(\w)\s*=\s*/g, "$1=").split(/\s+/).every((word) => {
    if (!/\w=/.test(word)) return text.includes(" " + word);
    return keys.some((key) => key === word || (word.endsWith("=") && key.startsWith(word)));
  });
}

/** @param {HTMLTableElement} table */
function addTools(table) {
  const example = table.tBodies[table.tBodies.length - 1].dataset.keys?.split("|")
    .find((key) => /^\S{1,22}[^=]$/.test(key) && !key.startsWith("rank="));
  const search = make("input", { type: "search", placeholder: example ? `Filter: ${example}` : "Filter" });
  search.setAttribute("aria-label", "Filter the rows");
  const unequal = make("input", { type: "checkbox" });
  const published = make("input", { type: "checkbox", checked: true });
  const hint = table.querySelector("[data-command]") ? "Choose a cell for its command." : "";
  const status = make("output", {}, hint);

  const filter = () => {
    const blocks = [...table.tBodies];
    for (const block of blocks) {
      block.hidden = !matches(block, search.value) || (unequal.checked && !block.querySelector(".close, .differs"));
    }
    const shown = blocks.filter((block) => !block.hidden).length;
    status.textContent = shown < blocks.length ? `${shown} of ${blocks.length} rows` : hint;
  };
  search.addEventListener("input", filter);
  unequal.addEventListener("change", filter);
  published.addEventListener("change", () => table.classList.toggle("ours-only", !published.checked));

  const tools = make("div", { className: "tools" }, search);
  if (table.querySelector("small")) tools.append(make("label", {}, published, " Published values"));
  if (table.querySelector(".close, .differs")) tools.append(make("label", {}, unequal, " Only ≈ and ≠"));
  tools.append(status);
  table.parentElement?.before(tools);
}

/** @param {HTMLTableElement} table */
function makeSortable(table) {
  const lines = /** @type {HTMLTableSectionElement} */ (table.tHead).rows;
  for (const heading of lines[lines.length - 1].cells) {
    if (!heading.textContent) continue;
    heading.append(make("button", { type: "button" }, ...heading.childNodes));
    heading.addEventListener("click", () => sortBy(table, heading));
  }
}

/**
 * Keeps the names of a stacked table's lines in view, beside its first column, while it scrolls sideways.
 * @param {HTMLTableElement} table
 */
function pinKeys(table) {
  const keys = [...table.tBodies[0].rows[0].querySelectorAll(".key")];
  new ResizeObserver(() => {
    let left = 0;
    keys.forEach((key, column) => {
      for (const line of table.rows) Object.assign(line.cells[column].style, { position: "sticky", left: `${left}px` });
      left += key.getBoundingClientRect().width;
    });
  }).observe(table);
}

/**
 * The element that holds the command of the cell that `target` shows a value of.
 * @param {Element} target
 * @returns {HTMLElement|undefined}
 */
function commandHolder(target) {
  const holder = target.closest("[data-command]");
  if (holder instanceof HTMLElement) return holder;
  const box = target.closest("td");
  const block = box?.closest("tbody");
  if (!box || !block) return undefined;
  if (block.rows.length > 1) {
    const main = mainBox(block, box.cellIndex);
    return main.dataset.command ? main : undefined;
  }
  const holders = [...block.rows[0].cells].filter((other) => other.dataset.command);
  if (holders.length === 1) return holders[0];
  const values = [...block.rows[0].cells].filter((other) => !other.classList.contains("key"));
  const width = Number(block.closest("table")?.dataset.width);
  const start = values.indexOf(box) - (values.indexOf(box) % width);
  return values.includes(box) ? values.slice(start, start + width).find((other) => other.dataset.command) : undefined;
}

function addCommandBar() {
  const note = make("p", {});
  const command = make("code", {});
  const copy = make("button", { type: "button" }, "Copy");
  const close = make("button", { type: "button" }, "Close");
  const bar = make("aside", { id: "repeat", hidden: true }, make("div", {}, note, copy, close, command));
  bar.setAttribute("aria-live", "polite");
  document.body.append(bar);

  /** @param {HTMLElement} [holder] */
  const show = (holder) => {
    document.querySelector(".chosen")?.classList.remove("chosen");
    bar.hidden = !holder;
    if (!holder) return;
    holder.classList.add("chosen");
    note.textContent = holder.dataset.note || holder.title || "This command repeats the cell.";
    command.textContent = holder.dataset.command ?? "";
    copy.textContent = "Copy";
  };
  /** @param {Event} event */
  const choose = (event) => {
    const holder = event.target instanceof Element ? commandHolder(event.target) : undefined;
    if (holder) show(holder);
  };
  for (const holder of document.querySelectorAll("td[data-command]")) holder.setAttribute("tabindex", "0");
  document.addEventListener("click", choose);
  document.addEventListener("keydown", (event) => {
    if (event.key === "Enter") choose(event);
    if (event.key === "Escape") show();
  });
  close.addEventListener("click", () => show());
  copy.addEventListener("click", async () => {
    try {
      await navigator.clipboard.writeText(command.textContent ?? "");
      copy.textContent = "Copied";
    } catch {
      getSelection()?.selectAllChildren(command);
      copy.textContent = "Selected";
    }
  });
}

for (const table of document.querySelectorAll("table")) {
  if (table.classList.contains("stacked")) pinKeys(table);
  if (table.tBodies.length < 3 || table.closest(".differences")) continue;
  makeSortable(table);
  addTools(table);
}
addCommandBar();
