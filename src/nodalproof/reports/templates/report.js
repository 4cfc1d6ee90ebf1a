const data = JSON.parse(document.getElementById("data").textContent);
const clauses = [...document.querySelectorAll(".clause")];
const sections = [...document.querySelectorAll(".section")];
const search = document.getElementById("search");
const revision = document.getElementById("revision");
const chips = [...document.querySelectorAll(".toolbar [data-status]")];
const wrong = (status) => status === "failed" || status === "error";
const badge = (status, text) => element("span", `badge ${status}`, text ?? status);

function show(value) {
  if (value === null || value === undefined) return "none";
  if (typeof value === "boolean") return value ? "yes" : "no";
  if (typeof value === "number") return formatNumber(value);
  if (Array.isArray(value)) return value.map((item) => (Array.isArray(item) ? item.map(show).join(" @ ") : show(item))).join("; ") || "none";
  return typeof value === "object" ? JSON.stringify(value) : value;
}

function comparisonRow(comparison) {
  const cell = (value) => {
    const long = Array.isArray(value) && value.length > 16;
    return element("td", "", long ? `${show(value.slice(0, 16))}; … (${value.length} in all)` : show(value));
  };
  const notes = [comparison.detail, comparison.interpretation && `under interpretation ${comparison.interpretation}`];
  const tolerance = comparison.tolerance >= 1e-5 ? ` ± ${formatNumber(comparison.tolerance)}` : "";
  const status = comparison.passed ? "passed" : "failed";
  return element("tr", status,
    element("td", "", comparison.name, element("div", "soft", notes.filter(Boolean).join("; "))),
    cell(comparison.expected), cell(comparison.actual),
    element("td", "soft nowrap", (comparison.unit ?? "") + tolerance),
    element("td", "", badge(status, comparison.passed ? "agrees" : "differs")));
}

function curveChart(comparison) {
  const actual = { name: "Actual", points: comparison.actual, width: 6, colour: comparison.passed ? "#9fd3b1" : "#f0a39d" };
  const expected = { name: "Expected", points: comparison.expected, colour: "#1b2430", dashed: true };
  return chart({ series: [actual, expected], x: "MW", y: comparison.unit, title: comparison.name });
}

function folded(title, text) {
  return element("details", "", element("summary", "soft", title), element("pre", "", text));
}

function caseBody(result) {
  const heads = ["Value", "Expected", "Actual", "Unit", ""].map((head) => element("th", "", head));
  const table = element("table", "", element("thead", "", element("tr", "", ...heads)),
    element("tbody", "", ...result.comparisons.map(comparisonRow)));
  const link = element("a", "", result.id);
  link.href = `#case=${encodeURIComponent(result.id)}`;
  return element("div", "body",
    element("p", "soft", link, ` · ${result.origin}`),
    result.message ? element("p", "problem", result.message) : null,
    result.refusal ? element("p", "", result.refusal) : null,
    result.steps ? element("pre", "", result.steps) : null,
    result.comparisons.length ? table : null,
    result.hidden ? element("p", "soft", `${formatNumber(result.hidden)} more values agree. results.json lists them.`) : null,
    ...result.comparisons.filter((comparison) => comparison.kind === "curve").map(curveChart),
    result.request ? folded("Request", JSON.stringify(result.request, null, 1)) : null,
    result.answer ? folded("Answer", JSON.stringify(result.answer, null, 1)) : null,
    result.log ? folded("Standard error", result.log) : null);
}

// Each level is drawn when it is first opened.
function fill(details, body) {
  if (details.open && details.children.length === 1) details.append(body());
}

function openCase(details) {
  details.open = true;
  fill(details, () => caseBody(data.cases[details.dataset.number]));
}

function caseRow(number) {
  const result = data.cases[number];
  const details = element("details", "case", element("summary", "", badge(result.status), element("span", "", result.title)));
  details.dataset.number = number;
  details.addEventListener("toggle", () => fill(details, () => caseBody(result)));
  return details;
}

function interpretation(id) {
  const entry = data.interpretations[id];
  return element("div", "note", element("b", "", `Interpretation ${id}: ${entry.title}`),
    element("ul", "", ...entry.readings.map((reading) => element("li", "", reading))),
    element("p", "", element("b", "", "Taken: "), `${entry.taken} `, element("b", "", "Why: "), entry.why));
}

function clauseBody(details) {
  const clause = data.clauses[details.id];
  const worstFirst = [...clause.cases].sort((a, b) => (data.cases[a].status === "passed") - (data.cases[b].status === "passed"));
  return element("div", "body",
    element("p", "soft", `Source: ${clause.source} (${clause.evidence}). Written by: ${details.dataset.revisions}.`),
    clause.reason ? element("p", "", `Cannot be executed: ${clause.reason}`) : null,
    ...(clause.notes ?? []).map((note) => element("p", "", note)),
    ...clause.interpretations.map(interpretation),
    ...worstFirst.map(caseRow));
}

function openClause(details) {
  details.parentElement.open = details.open = true;
  fill(details, () => clauseBody(details));
}

const ownText = new Map(clauses.map((details) => [details,
  `${details.firstElementChild.textContent} ${details.dataset.revisions}`.toLowerCase()]));
const caseText = data.cases.map((result) => `${result.id} ${result.title} ${result.message}`.toLowerCase());
const words = () => search.value.toLowerCase().split(/\s+/).filter(Boolean);

// A clause is found by its own text, or by that together with one of its cases.
function found(details, wanted, number) {
  return wanted.every((word) => ownText.get(details).includes(word) || caseText[number]?.includes(word));
}

function filterCases(details) {
  const wanted = words();
  for (const row of details.querySelectorAll(".case")) row.hidden = !found(details, wanted, row.dataset.number);
}

function filter() {
  const wanted = words();
  const statuses = chips.filter((chip) => chip.ariaPressed === "true").map((chip) => chip.dataset.status);
  const narrowed = Boolean(wanted.length || statuses.length || revision.value);
  for (const details of clauses) {
    details.hidden = (statuses.length > 0 && !statuses.includes(details.dataset.status))
      || (revision.value !== "" && !details.dataset.revisions.split(" ").includes(revision.value))
      || !(found(details, wanted) || data.clauses[details.id].cases.some((number) => found(details, wanted, number)));
    if (details.children.length > 1) filterCases(details);
  }
  for (const section of sections) {
    section.hidden = !section.querySelector(".clause:not([hidden])");
    section.open = narrowed || sections.length <= 3;
  }
  const count = clauses.filter((details) => !details.hidden).length;
  document.getElementById("showing").textContent = narrowed ? `Showing ${formatNumber(count)} of ${formatNumber(clauses.length)} clauses.` : "";
}

function clear() {
  search.value = revision.value = "";
  for (const chip of chips) chip.ariaPressed = "false";
  filter();
}

function follow() {
  let target = location.hash.slice(1);
  try { target = decodeURIComponent(target); } catch { /* a typed link may hold a bare % */ }
  if (target.startsWith("revision=")) {
    clear();
    revision.value = target.slice("revision=".length);
    filter();
    return document.getElementById("clauses").scrollIntoView();
  }
  const number = data.cases.findIndex((result) => `case=${result.id}` === target);
  const holds = (details) => data.clauses[details.id].cases.includes(number);
  const details = clauses.find((clause) => clause.open && holds(clause)) ?? clauses.find(holds)
    ?? clauses.find((clause) => clause.id === target) ?? clauses.find((clause) => clause.id.startsWith(`${target}[`));
  if (!details) return;
  if (details.hidden || number >= 0) clear();
  openClause(details);
  const row = details.querySelector(`[data-number="${number}"]`);
  if (row) openCase(row);
  (row ?? details).scrollIntoView();
}

for (const details of clauses) {
  details.addEventListener("toggle", () => {
    fill(details, () => clauseBody(details));
    filterCases(details);
  });
}
for (const chip of chips) {
  chip.addEventListener("click", () => {
    chip.ariaPressed = String(chip.ariaPressed !== "true");
    filter();
  });
}
search.addEventListener("input", filter);
revision.addEventListener("change", filter);
document.getElementById("clear").addEventListener("click", clear);
addEventListener("hashchange", follow);
// A link to where the page already is fires no hashchange.
document.addEventListener("click", (event) => event.target.closest("a")?.hash === location.hash && follow());
// On paper: every clause that the filters leave, and the cases of those that went wrong.
addEventListener("beforeprint", () => {
  for (const section of sections) section.open = true;
  for (const details of clauses) if (wrong(details.dataset.status) && !details.hidden) openClause(details);
});
filter();
follow();
