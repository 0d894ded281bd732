"use strict";
// Filters, links into closed sheets, and the unpacking of sheets. The report reads in full without them,
// unless it is so large that its sheets are packed.
const one = (selector) => document.querySelector(selector);
const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const form = one("#filters");
const choices = all("select", form);
const sheets = all(".sheet");
const unpacking = new Map();

function matches(rule, verdict) {
  const wanted = form.elements;
  return (!wanted.rule.value || wanted.rule.value === rule)
    && (!wanted.verdict.value || wanted.verdict.value.split(" ").includes(verdict));
}

function filterChecks(within) {
  for (const row of all("[data-rule]", within)) row.hidden = !matches(row.dataset.rule, row.dataset.verdict);
  for (const group of all("[data-group]", within)) group.hidden = !group.querySelector("[data-rule]:not([hidden])");
}

function countMatches(sheet) {
  const kinds = sheet.dataset.tally.split(" ").filter(Boolean).map((kind) => kind.split("|"));
  return kinds.reduce((sum, [rule, verdict, count]) => sum + (matches(rule, verdict) ? Number(count) : 0), 0);
}

function filter() {
  const slab = form.elements.slab.value;
  const shownSlabs = new Set();
  let shown = 0;
  for (const sheet of sheets) {
    if (slab && slab !== sheet.dataset.slab) continue;
    const count = countMatches(sheet);
    shown += count;
    // A slab may be unknown although none of its checks is.
    if (count || matches(null, sheet.dataset.verdictOfSlab)) shownSlabs.add(sheet.dataset.slab);
  }
  filterChecks(document);
  for (const part of all("[data-slab]")) {
    part.hidden = !part.dataset.slab.split(" ").some((one) => shownSlabs.has(one))
      || ("group" in part.dataset && part.hidden);
  }
  for (const storey of all("[data-storey]")) storey.hidden = !storey.querySelector("[data-slab]:not([hidden])");
  for (const link of all("#plans svg a")) {
    link.classList.toggle("dimmed", !shownSlabs.has(link.getAttribute("href").replace("#slab-", "")));
  }
  const chosen = choices.filter((choice) => choice.value).map((choice) => choice.selectedOptions[0].text);
  for (const note of all(".empty")) {
    note.hidden = !chosen.length || Boolean(note.parentNode.querySelector("[data-slab]:not([hidden])"));
  }
  one("#filtered").hidden = !chosen.length;
  one("#chosen").textContent = chosen.join(", ");
  one("#shown").textContent = shown;
  if (slab) for (const further of all(".further")) further.open = true;
  if (slab) unfold(one(`#slab-${slab}`));
}

function clearFilter() {
  form.reset();
  filter();
}

async function unpack(body) {
  const bytes = Uint8Array.from(atob(body.dataset.packed), (letter) => letter.charCodeAt(0));
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  // This is the report's own markup, in which the user's text was escaped before it was packed.
  body.innerHTML = await new Response(stream).text();
  delete body.dataset.packed;
  filterChecks(body);
}

function unfold(sheet) {
  const body = sheet.querySelector(".body");
  if (body.dataset.packed && !unpacking.has(sheet)) unpacking.set(sheet, unpack(body));
  sheet.open = true;
  return unpacking.get(sheet);
}

async function follow(fragment) {
  const sheet = document.getElementById(fragment.match(/^#(slab-\d+)/)?.[1] ?? "");
  if (!sheet) return;
  await unfold(sheet);
  const target = document.getElementById(decodeURIComponent(fragment.slice(1))) ?? sheet;
  if (target.closest("[hidden]")) clearFilter();
  // A sheet out of sight has only a guessed height, so the one that is aimed at must be laid out first.
  sheet.classList.add("visited");
  target.scrollIntoView();
}

form.addEventListener("change", filter);
one("#clear").addEventListener("click", clearFilter);
one("#print").addEventListener("click", () => print());
one("#close-all").addEventListener("click", () => sheets.forEach((sheet) => { sheet.open = false; }));
one("#open-all").addEventListener("click", async () => {
  for (const sheet of sheets) if (!sheet.hidden) await unfold(sheet);
});
for (const sheet of sheets) {
  sheet.addEventListener("toggle", () => {
    if (sheet.open) unfold(sheet);
    one("#closed").hidden = sheets.every((other) => other.open);
  });
}
// A second click on the same link changes no address, but must still lead there.
document.addEventListener("click", (event) => {
  const fragment = event.target.closest("a")?.getAttribute("href");
  if (fragment === location.hash) follow(fragment);
});
addEventListener("hashchange", () => follow(location.hash));
form.hidden = one("#folding").hidden = !sheets.length;
follow(location.hash);
