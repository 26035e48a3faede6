"use strict";

const pageSize = 200;
const byId = (id) => document.getElementById(id);
const report = JSON.parse(byId("data").textContent);
const filters = { severity: byId("severity"), code: byId("code"), search: byId("search") };
let matches = [];
let start = 0;

function element(name, text, className = "") {
  return Object.assign(document.createElement(name), { textContent: text, className });
}

function number(value) {
  return value.toLocaleString("en");
}

function row({ group, finding: [place, id, message] }) {
  const code = element("td", group.code, group.severity);
  code.append(element("small", group.severity));
  const where = element("td", place);
  where.append(element("small", id));
  const cells = element("tr", "");
  cells.append(code, where, element("td", message));
  return cells;
}

// Only one page of rows is ever in the document, however many findings match.
function showPage(first) {
  start = first;
  const page = matches.slice(start, start + pageSize);
  byId("findings").replaceChildren(...page.map(row));
  byId("shown").textContent = page.length ? `${number(start + 1)}–${number(start + page.length)} of ${number(matches.length)}` : "No findings";
  byId("previous").disabled = start === 0;
  byId("next").disabled = start + pageSize >= matches.length;
}

function applyFilters() {
  const [severity, code, text] = [filters.severity.value, filters.code.value, filters.search.value.toLowerCase()];
  matches = report.groups
    .filter((group) => (!severity || group.severity === severity) && (!code || group.code === code))
    .flatMap((group) => group.findings
      .filter((finding) => !text || finding.some((field) => field.toLowerCase().includes(text)))
      .map((finding) => ({ group, finding })));
  for (const button of byId("codes").children) {
    button.setAttribute("aria-pressed", button.value === code);
  }
  byId("explanation").textContent = report.groups.find((group) => group.code === code)?.explanation ?? "";
  byId("about").hidden = !byId("explanation").textContent;
  showPage(0);
}

function codeButton(group) {
  const button = Object.assign(element("button", ""), { type: "button", value: group.code });
  button.append(element("b", `${group.code} ${group.severity}`, group.severity), element("span", number(group.findings.length)), element("small", group.title));
  button.addEventListener("click", () => {
    filters.code.value = filters.code.value === group.code ? "" : group.code;
    filters.severity.value = "";
    applyFilters();
  });
  return button;
}

document.title = byId("title").textContent = `wnconvert report: ${report.title}`;
Object.assign(byId("summary"), { textContent: report.summary, className: report.passed ? "passed" : "error" });
byId("skipped").textContent = report.skipped;
byId("codes").append(...report.groups.map(codeButton));
for (const name of ["severity", "code"]) {
  filters[name].append(...[...new Set(report.groups.map((group) => group[name]))].map((value) => new Option(value)));
}
for (const filter of Object.values(filters)) {
  filter.addEventListener("input", applyFilters);
  filter.addEventListener("change", applyFilters);
}
byId("previous").addEventListener("click", () => showPage(start - pageSize));
byId("next").addEventListener("click", () => showPage(start + pageSize));
applyFilters();
