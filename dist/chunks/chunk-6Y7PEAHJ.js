import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  describeCount,
  describeLargest,
  describeTolerance,
  describeUse,
  factsOf
} from "./chunk-JDCSJ32H.js";
import {
  EXACT,
  allowanceAt
} from "./chunk-4BESLYZR.js";
import {
  drawFigure
} from "./chunk-2BVNIAUU.js";
import {
  init_shipped,
  shippedUrl
} from "./chunk-K6D3K6WA.js";
import {
  writeFile
} from "./chunk-ML2EJ7UY.js";
import {
  safeFileName
} from "./chunk-Z5V2NS3F.js";
import {
  describeProblem
} from "./chunk-QRZMPHBF.js";
import {
  STATUS_WORDS,
  commandFor,
  errorsOf,
  headlineOf,
  leadOf,
  needsUpdate,
  outlineOf,
  titleOf,
  unmetOf
} from "./chunk-3GZL77FY.js";
import {
  describeStep,
  inTurns,
  nameOf
} from "./chunk-7HS3XXWE.js";
import {
  formatCount,
  plural
} from "./chunk-J56YUNJT.js";

// src/report/folder.ts
import { existsSync, readdirSync, rmSync } from "node:fs";
import { basename, join } from "node:path";

// src/report/html/page.ts
import { readFileSync } from "node:fs";
init_shipped();

// src/report/markup.ts
function escapeMarkup(text) {
  return text.replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`).replace(/[^\P{Cc}\t\n\r]|[\p{Cs}\ufffe\uffff]/gu, "\uFFFD");
}

// src/report/html/page.ts
var POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'";
function renderHtml(report, drawn) {
  const outline = outlineOf(report);
  const { title, detail } = headlineOf(report, outline);
  const entries = [
    ...entriesOf(outline.changes, ""),
    ...entriesOf(outline.baseline, "Expected results: "),
    ...entriesOf(outline.intended, "As required: ")
  ];
  const lead = leadOf(
    outline.changes.length > 0 ? outline.changes : outline.baseline,
    (name) => `<code>${escapeMarkup(name)}</code>`,
    escapeMarkup
  );
  const graphs = report.scenarios.flatMap((scenario) => scenario.graphs ?? []).filter((graph) => drawn.has(graph));
  const images = graphs.map(
    (graph) => `<img alt="${escapeMarkup(graph.title)}" src="data:image/png;base64,${drawn.get(graph).toString("base64")}">`
  );
  const asProblems = (messages) => messages.map((message) => ({ message }));
  const shipped = (name) => readFileSync(shippedUrl(name), "utf8");
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>Driftgate: ${title}</title>
<style>${shipped("viewer.css")}</style>
</head>
<body>
<main>
<h1 class="${report.status}">${title}</h1>
<p>${detail}</p>
${domainTable(outline)}
${listSection("What went wrong", errorsOf(report))}
${[...new Set(report.scenarios.flatMap(({ log }) => log ?? []))].map((log) => `<pre>${escapeMarkup(log)}</pre>`).join("\n")}
${listSection(
    "Inputs",
    report.scenarios.flatMap(({ inputs }) => inputs?.problems ?? [])
  )}
${listSection("Unmet requirements", unmetOf(report))}
${listSection("The checks are more lenient than at the base", asProblems(report.baseline?.loosened ?? []))}
${listSection("The base could not be read", report.baseline?.problems ?? [])}
${lead ? `<p class="lead"><strong>Where to look first.</strong> ${lead}</p>` : ""}
${entries.length > 0 ? CHANGES_SECTION : ""}
${images.length > 0 ? `<h2>Graphs</h2>
${images.join("\n")}` : ""}
${listSection("Ignored by rules", asProblems(outline.domains.flatMap(({ domain }) => domain.ignored)))}
${listSection(
    "Warnings",
    report.scenarios.flatMap(({ warnings = [] }) => warnings)
  )}
</main>
${entries.length > 0 ? `<script id="entries" type="application/json">${JSON.stringify(entries).replaceAll("<", "\\u003c")}</script>
<script>${shipped("viewer.js")}</script>` : ""}
</body>
</html>
`;
}
var CHANGES_SECTION = `<h2>Changes</h2>
<form role="search" id="filters">
<label>Search <input type="search" name="search" placeholder="Name or text (press /)"></label>
<label>Domain <select name="domain"><option value="">All</option></select></label>
<label>Pattern <select name="pattern"><option value="">All</option></select></label>
<output id="count" aria-live="polite"></output>
</form>
<div id="changes"></div>
<button type="button" id="more">Show more</button>`;
function entriesOf(groups, prefix) {
  return groups.flatMap((group) => {
    const heading = prefix + titleOf(group);
    return group.members.map(({ change, domain }) => {
      const { pattern, sentence, chart, tolerance, unit, time_name: timeName } = change;
      const facts = Object.entries(factsOf(change)).filter(([, text]) => text);
      return { heading, name: nameOf(change), domain, pattern, sentence, facts, chart, tolerance, unit, timeName };
    });
  });
}
function domainTable({ domains }) {
  const rows = domains.map(({ domain, label }) => {
    const cells = [describeCount(domain), describeLargest(domain), describeUse(domain)].map(
      (text) => `<td>${escapeMarkup(text)}</td>`
    );
    return `<tr><th scope="row">${escapeMarkup(label)}</th><td class="${domain.status}">${STATUS_WORDS[domain.status]}</td>${cells.join("")}</tr>`;
  });
  const headings = ["Domain", "Status", "Variables changed", "Largest deviation", "Tolerance"].map(
    (text) => `<th scope="col">${text}</th>`
  );
  return rows.length > 0 ? `<table>
<tr>${headings.join("")}</tr>
${rows.join("\n")}
</table>` : "";
}
function listSection(heading, problems) {
  return problems.length > 0 ? `<h2>${heading}</h2>
<ul>${problems.map((problem) => `<li>${escapeMarkup(describeProblem(problem))}</li>`).join("\n")}</ul>` : "";
}

// src/report/junit.ts
var MOST_LINES = 200;
function renderJUnit({ scenarios, problems }) {
  const suites = scenarios.map((scenario) => ({ name: scenario.name, cases: casesOf(scenario) }));
  if (problems.length > 0)
    suites.unshift({ name: "driftgate", cases: [problemCase("configuration", "error", problems)] });
  const counts = (cases) => {
    const count = (tag) => cases.filter(({ fault }) => fault?.tag === tag).length;
    return `tests="${cases.length}" failures="${count("failure")}" errors="${count("error")}"`;
  };
  const lines = suites.flatMap(({ name, cases }) => [
    `  <testsuite name="${escapeMarkup(name)}" ${counts(cases)}>`,
    ...cases.map((each) => caseXml(name, each)),
    "  </testsuite>"
  ]);
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites name="driftgate" ${counts(suites.flatMap(({ cases }) => cases))}>`,
    ...lines,
    "</testsuites>",
    ""
  ].join("\n");
}
function casesOf(scenario) {
  const invalid = scenario.inputs?.problems.filter(({ severity }) => severity === "error");
  return [
    ...invalid ? [problemCase("inputs", "failure", invalid)] : [],
    ...scenario.domains.map((domain) => domainCase(domain, scenario)),
    ...scenario.broken_invariants ? [problemCase("invariants", "failure", scenario.broken_invariants)] : []
  ];
}
function problemCase(name, tag, problems) {
  return { name, fault: problems[0] && { tag, message: problems[0].message, lines: problems.map(describeProblem) } };
}
function domainCase(domain, scenario) {
  const { name, status, changes, violations, problems, variables } = domain;
  if (status === "pass") return { name };
  const lines = [
    ...[...scenario.problems, ...problems].map(describeProblem),
    ...violations.map(({ variable, message: message2 }) => `${variable}: ${message2}`),
    ...changes.slice(0, MOST_LINES + 1).map((change) => `${nameOf(change)}: ${change.sentence}`),
    ...status === "error" && scenario.log ? [scenario.log] : []
  ];
  const message = variables.changed > 0 ? `${describeCount(domain)} variables changed` : STATUS_WORDS[status];
  return { name, fault: { tag: status === "error" ? "error" : "failure", message, lines } };
}
function caseXml(suite, { name, fault }) {
  const opening = `    <testcase classname="${escapeMarkup(suite)}" name="${escapeMarkup(name)}"`;
  if (!fault) return `${opening}/>`;
  const body = escapeMarkup(
    [...fault.lines.slice(0, MOST_LINES), ...fault.lines.length > MOST_LINES ? ["\u2026"] : []].join("\n")
  );
  return `${opening}>
      <${fault.tag} message="${escapeMarkup(fault.message)}">${body}</${fault.tag}>
    </testcase>`;
}

// src/report/pictures.ts
import { createHash } from "node:crypto";

// src/report/change-figure.ts
var FEW_POINTS = 40;
function deviationsOf({ expected, actual }, tolerance) {
  const differences = expected.map(
    (value, row) => value === null || (actual[row] ?? null) === null ? null : actual[row] - value
  );
  const isWild = (value, row) => value !== null && Math.abs(differences[row] ?? 0) > Math.max(1e4 * Math.abs(value), tolerance.absolute_floor);
  const isPercent = tolerance.tolerance_type !== "absolute" && !expected.some(isWild);
  const scaled = (size, row) => {
    const value = expected[row] ?? null;
    if (size === null || value === null) return null;
    if (isPercent && Math.abs(size) <= tolerance.absolute_floor) return 0;
    const result = isPercent ? 100 * size / Math.abs(value) : size;
    return Number.isFinite(result) ? result : null;
  };
  const allowances = expected.map(
    (value, row) => isPercent && tolerance.tolerance_type === "percent" ? tolerance.tolerance : scaled(allowanceAt(value ?? 0, tolerance), row)
  );
  return { isPercent, values: differences.map(scaled), allowances };
}
function changeFigure(change, sides) {
  const { chart, tolerance = EXACT, unit, first, time_name: timeName } = change;
  const { x, expected, actual, axis, first_x: firstX } = chart;
  const deviations = deviationsOf(chart, tolerance);
  const isScatter = axis === "records";
  const markers = x.length <= FEW_POINTS;
  const series = (y, colour, label) => isScatter || x.length === 1 ? {
    kind: "points",
    x,
    y,
    colour,
    label,
    shape: colour === "expected" ? "ring" : "circle",
    radius: (colour === "expected" ? 3.5 : 2) * (markers ? 2 : 1)
  } : { kind: "line", x, y, colour, label, markers, dashed: colour === "expected", width: 1.8 };
  const band = (middle, reach, label) => {
    const edge = (sign) => middle.map((value, row) => value === null || reach[row] === null ? null : value + sign * reach[row]);
    return { kind: "band", colour: "expected", label, x, low: edge(-1), high: edge(1) };
  };
  const mark = (note) => firstX === void 0 || x.length === 1 ? [] : [{ kind: "rule", axis: "x", at: firstX, colour: "alert", note }];
  const gaps = x.filter((_, row) => expected[row] === null !== (actual[row] === null));
  const thinnest = 1e-6 * Math.max(...expected.map((value) => Math.abs(value ?? 0)));
  const reaches = expected.map((value) => allowanceAt(value ?? 0, tolerance)).map((reach) => reach < thinnest ? 0 : reach);
  const bandLabel = `Tolerance (${describeTolerance(tolerance)})`;
  const [low, high] = [Math.min(...x), Math.max(...x)];
  const margin = (high - low) * 0.01 || 1;
  const time = {
    min: low - margin,
    max: high + margin,
    dateFormat: axis === "date" ? "%Y-%m-%d" : void 0,
    ticks: axis === "step" && high - low < 10 ? x : void 0
  };
  const values = [
    ...isScatter ? [] : [band(expected, reaches, bandLabel)],
    series(actual, "actual", sides[1]),
    series(expected, "expected", sides[0]),
    ...mark(first && `first change: ${describeStep(first, timeName)}`)
  ];
  const deviation = [
    ...isScatter && !deviations.isPercent ? [] : [
      band(
        x.map(() => 0),
        deviations.allowances,
        isScatter ? bandLabel : void 0
      )
    ],
    series(deviations.values, "actual"),
    ...gaps.length > 0 ? [
      {
        kind: "points",
        shape: "cross",
        radius: 5,
        colour: "alert",
        label: "Missing or not finite on one side",
        x: gaps,
        y: gaps.map(() => 0)
      }
    ] : [],
    ...mark()
  ];
  return {
    title: nameOf(change).slice(0, 500),
    subtitle: change.sentence.slice(0, 500),
    width: 1e3,
    height: 540,
    panels: [
      { weight: 1.55, x: time, y: { label: unit ?? "Value" }, layers: values },
      {
        x: { ...time, label: axis === "step" ? "Step" : timeName },
        y: { label: deviations.isPercent ? "Deviation (%)" : "Difference" },
        layers: deviation
      }
    ]
  };
}

// src/report/pictures.ts
var MOST = { changes: 10, baseline: 6, intended: 3, graphs: 24 };
function picturesOf({ scenarios }, outline) {
  const charted = (groups, most, sides) => {
    const longerThan = (points) => inTurns(
      groups.map((group) => ({
        ...group,
        members: group.members.filter(({ change }) => (change.chart?.x.length ?? 0) > points)
      }))
    );
    const series = longerThan(1);
    return (series.length > 0 ? series : longerThan(0)).slice(0, most).map(({ change }) => [change, pictureOf(nameOf(change), changeFigure(change, sides))]);
  };
  const graphs = scenarios.flatMap((scenario) => scenario.graphs ?? []).sort((a, b) => Number(b.changed) - Number(a.changed));
  return new Map([
    ...charted(outline.changes, MOST.changes, ["Expected", "Actual"]),
    ...charted(outline.baseline, MOST.baseline, ["Base branch", "This branch"]),
    ...charted(outline.intended, MOST.intended, ["Expected", "Actual"]),
    ...graphs.slice(0, MOST.graphs).map((graph) => [graph, pictureOf(graph.title, graph.figure)])
  ]);
}
var PICTURE_NAME = /^[a-z\d-]+-[\da-f]{16}\.png$/;
function pictureOf(name, figure) {
  const words = name.toLowerCase().match(/[a-z\d]+/g) ?? ["chart"];
  const hash = createHash("sha256").update(JSON.stringify(figure)).digest("hex");
  return { file: `${words.join("-").slice(-48).replace(/^-/, "")}-${hash.slice(0, 16)}.png`, figure };
}

// src/report/markdown/text.ts
var LONGEST = { name: 160, text: 600 };
var entity = (char) => `&#${char.codePointAt(0)};`;
function oneLine(text, most) {
  const clipped = text.length > most ? `${text.slice(0, most / 2)}\u2026${text.slice(-most / 2)}` : text;
  return clipped.replace(/[\p{Cc}\p{Zl}\p{Zp}\u202a-\u202e\u2066-\u2069]/gu, " ").replace(new RegExp("\\p{Cs}", "gu"), "\uFFFD");
}
function plain(text) {
  return oneLine(text, LONGEST.text).replace(/[&<>|`*~$\\[\]]|(?<![a-z\d])_|_(?![a-z\d])|^[\s#+=-]/gi, entity).replace(/@|(?<!&)#(?=\d)|:(?=[\w/+:-])|(?<=www)\./gi, "$&&#8203;");
}
function code(text) {
  const line = oneLine(text, LONGEST.name);
  return /^[^`|<@]+$/.test(line) && line.trim() ? `\`${line}\`` : `<code>${line.replace(/[^\p{L}\p{N} .]/gu, entity)}</code>`;
}
function fenced(text, language = "text") {
  const longestRun = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = "`".repeat(longestRun + 1);
  return `${fence}${language}
${text}
${fence}`;
}
function problemLine({ file, line, key, message, remedy }) {
  const place = [file && code(line ? `${file}:${line}` : file), key && code(key)].filter(Boolean).join(" ");
  return `${place && `${place}: `}${plain(remedy ? `${message} ${remedy}` : message)}`;
}
function table(rows) {
  const headings = Object.keys(rows[0] ?? {}).filter((heading) => rows.some((row) => row[heading]));
  const line = (cells) => `| ${cells.join(" | ")} |`;
  return [
    line(headings),
    line(headings.map(() => "---")),
    ...rows.map((row) => line(headings.map((heading) => row[heading])))
  ].join("\n");
}
function bullets(items, most, lineOf) {
  const rest = items.length > most ? [`\u2026and ${items.length - most} more, in the full report.`] : [];
  return [...items.slice(0, most).map(lineOf), ...rest].map((line) => `- ${line}`).join("\n");
}
var folded = (summary, body) => `<details><summary>${summary}</summary>

${body}

</details>`;
var blocks = (...parts) => parts.filter(Boolean).join("\n\n");

// src/report/markdown/changes.ts
function changesSection(groups, detail, illustrate) {
  const lead = leadOf(groups, code, plain);
  const shown = groups.slice(0, detail.groups).map((group) => groupSection(group, detail, illustrate));
  const count = (some) => some.reduce((total, { members }) => total + members.length, 0);
  const [later, unlisted] = [groups.slice(detail.openGroups), groups.slice(detail.groups)];
  const rest = blocks(
    ...shown.slice(detail.openGroups),
    unlisted.length > 0 && `The full report lists ${plural(count(unlisted), "more change")}.`
  );
  return blocks(
    lead && `> **Where to look first.** ${lead}`,
    ...shown.slice(0, detail.openGroups),
    later.length > 0 && folded(`${plural(later.length, "more group")}, with ${plural(count(later), "change")}`, rest)
  );
}
function groupSection(group, detail, illustrate) {
  const domains = [...new Set(group.members.map(({ domain }) => domain))];
  const where = domains.slice(0, 4).map(plain).join(", ") + (domains.length > 4 ? ", \u2026" : "");
  const leader = group.members.find(({ change }) => illustrate(change)) ?? group.members[0];
  const others = group.members.filter((member) => member !== leader);
  const chartOf = ({ change }) => detail.hasCharts ? illustrate(change) : void 0;
  const { Unit, ...facts } = factsOf(leader.change);
  const numbers = Object.entries(facts).filter(([, text]) => text).map(([label, text]) => `**${label}** ${plain(text)}`);
  const rows = others.slice(0, detail.rows).map((member) => rowOf(member, domains.length > 1));
  const more = others.length > rows.length && `The full report lists ${formatCount(others.length - rows.length)} more.`;
  return blocks(
    `#### ${plain(titleOf(group))} \xB7 ${where}`,
    `${code(nameOf(leader.change))}${Unit && ` (${plain(Unit)})`}: ${plain(leader.change.sentence)}`,
    chartOf(leader),
    leader.change.first && numbers.join(" \xB7 "),
    others.length > 0 && folded(
      `${formatCount(others.length)} more in this group`,
      blocks(rows.length > 0 && table(rows), more, ...others.map(chartOf))
    )
  );
}
function rowOf({ change, domain }, showsDomain) {
  const facts = Object.entries(factsOf(change)).map(([label, text]) => [label, plain(text)]);
  return {
    Variable: code(nameOf(change)),
    Domain: showsDomain ? plain(domain) : "",
    "New name": change.renamed_to === void 0 ? "" : code(change.renamed_to),
    ...Object.fromEntries(facts)
  };
}

// src/report/markdown/mermaid.ts
var POINTS = 48;
function mermaidChart(change) {
  const { chart, tolerance = EXACT, time_name: timeName } = change;
  if (!chart || chart.x.length < 2) return void 0;
  const { isPercent, values } = deviationsOf(chart, tolerance);
  const [low, high] = [Math.min(...chart.x), Math.max(...chart.x)];
  const count = Math.min(POINTS, new Set(chart.x).size);
  const points = new Array(count).fill(void 0);
  for (const [row, value] of values.entries()) {
    const place = Math.round((chart.x[row] - low) / (high - low) * (count - 1));
    if (value !== null && Math.abs(value) >= Math.abs(points[place] ?? 0)) points[place] = value;
  }
  const largest = Math.max(...points.map((point) => Math.abs(point ?? 0)));
  if (!(largest > 1e-300 && high > low)) return void 0;
  const power = largest >= 0.01 && largest < 1e6 ? 0 : Math.floor(Math.log10(largest));
  let previous = 0;
  const line = points.map((point) => String(Number(((previous = point ?? previous) / 10 ** power).toFixed(4))));
  const label = (text) => `"${text.replace(/[^\p{L}\p{N} ._,()/=-]/gu, " ").slice(-70)}"`;
  const hasRange = chart.axis !== "date" && Math.max(-low, high) < 1e15 && high - low > 0.01;
  const axis = hasRange ? `${label(chart.axis === "step" ? "step" : timeName ?? "time")} ${Number(low.toFixed(3))} --> ${Number(high.toFixed(3))}` : '"percent of the run" 0 --> 100';
  const lines = [
    "xychart-beta",
    `  title ${label(nameOf(change))}`,
    `  x-axis ${axis}`,
    `  y-axis "${isPercent ? "deviation in percent" : "difference"}${power ? `, in units of 10 to the ${power}` : ""}"`,
    `  line [${line.join(", ")}]`
  ];
  return fenced(lines.join("\n"), "mermaid");
}

// src/report/markdown/next-steps.ts
var MOST_PATCHES = 12;
function nextSteps(report, { domains }, { commandSha, runUrl, isFork }) {
  if (report.status === "pass" || !report.options) return "";
  const local = (...words) => fenced(commandFor(report, ...words).slice(0, 2e3), "sh");
  const either = (verb) => commandSha ? blocks(`comment:`, fenced(`/driftgate ${verb} ${commandSha}`), "or run:", local(verb)) : blocks("run:", local(verb));
  const stale = domains.filter(({ domain }) => needsUpdate(domain));
  const opening = stale.some(({ domain }) => domain.variables.changed > 0) ? "**If the change is not intended,** mend the model. **If it is,** record the new results:" : "**To record the first results,**";
  const applying = () => {
    const commands = stale.slice(0, MOST_PATCHES).flatMap(
      ({ domain }) => domain.patch ? commandFor(report, "apply", domain.patch, domain.expected_path).slice(0, 600) : []
    );
    return blocks(
      `download the report${runUrl ? ` from [the run](${runUrl})` : ""}, unpack it, and run:`,
      fenced(commands.join("\n"), "sh"),
      "or run:",
      local("update")
    );
  };
  const steps = blocks(
    report.status === "error" && "**Mend the errors above.** What could not be compared does not count as passing.",
    report.scenarios.some(({ status }) => status === "invalid_inputs") && "**Correct the inputs** listed above.",
    stale.length > 0 && `${opening} ${isFork ? applying() : either("update")}`,
    domains.some(({ domain }) => domain.violations.length > 0) && "**Look at the unmet requirements.** An update does not mend them: the model or the list must change.",
    domains.some(({ domain }) => domain.awaiting_review && !needsUpdate(domain)) && `**Review the new expected results.** To approve them, delete the warning on line 1 of each file, or ${either("approve")}`
  );
  return steps && blocks("### What to do next", steps);
}

// src/report/markdown/comment.ts
var MOST_BYTES = 64e3;
var MERMAID_CHARTS = 4;
var DETAILS = [
  { openGroups: 3, groups: 25, rows: 20, items: 30, hasCharts: true },
  { openGroups: 3, groups: 15, rows: 8, items: 20, hasCharts: true },
  { openGroups: 3, groups: 10, rows: 3, items: 10, hasCharts: true },
  { openGroups: 2, groups: 4, rows: 1, items: 4, hasCharts: true },
  { openGroups: 1, groups: 1, rows: 0, items: 1, hasCharts: false }
];
var ICONS = {
  pass: "\u2705",
  changed: "\u274C",
  awaiting_review: "\u{1F440}",
  not_recorded: "\u{1F195}",
  invalid_inputs: "\u{1F6AB}",
  error: "\u{1F4A5}"
};
function renderComment(report, options = {}) {
  const outline = outlineOf(report);
  const pictures = picturesOf(report, outline);
  const { title, detail: summary } = headlineOf(report, outline);
  const heading = blocks(`## ${ICONS[report.status]} ${title}`, summary);
  const footer = footerOf(report, options);
  for (const detail of DETAILS) {
    const illustrate = illustrator(pictures, options);
    const changes = (groups) => changesSection(groups, detail, illustrate);
    const comment = blocks(
      heading,
      ...(options.notes ?? []).map((note) => `> [!NOTE]
> ${note}`),
      domainTable2(report, outline, detail),
      errorsSection(report, detail),
      inputsSection(report, detail),
      outline.changes.length > 0 && blocks("### What changed", changes(outline.changes)),
      unmetOf(report).length > 0 && blocks("### Unmet requirements", bullets(unmetOf(report), detail.items, problemLine)),
      baselineSection(report, outline, detail, changes),
      outline.intended.length > 0 && folded("Changes that the must-change list asked for", changes(outline.intended)),
      detail.hasCharts && graphsSection(report, illustrate),
      asides(report, outline, detail),
      nextSteps(report, outline, options),
      footer
    );
    if (Buffer.byteLength(comment) <= MOST_BYTES) return `${comment}
`;
  }
  return `${blocks(heading, "The details are too long for a comment. They are in the full report.", footer)}
`;
}
function illustrator(pictures, { pictureUrl }) {
  const inMermaid = [...pictures.keys()].filter((subject) => "pattern" in subject).slice(0, MERMAID_CHARTS);
  return (subject) => {
    const picture = pictures.get(subject);
    if (!picture) return void 0;
    if (pictureUrl)
      return `![${plain("pattern" in subject ? `Chart of ${subject.variable.slice(0, 100)}` : subject.title)}](${pictureUrl(picture.file)})`;
    return "pattern" in subject && inMermaid.includes(subject) ? mermaidChart(subject) : void 0;
  };
}
function domainTable2({ status }, { domains }, { items }) {
  if (domains.length === 0) return void 0;
  const isLong = domains.length > items;
  const ordered = isLong ? domains.toSorted((a, b) => Number(a.domain.status === "pass") - Number(b.domain.status === "pass")) : domains;
  const rows = ordered.slice(0, items).map(({ domain, label }) => ({
    Domain: plain(label),
    Status: `${ICONS[domain.status]} ${STATUS_WORDS[domain.status]}${domain.awaiting_review && domain.status !== "awaiting_review" ? ", awaiting review" : ""}`,
    "Variables changed": describeCount(domain),
    "Largest deviation": describeLargest(domain),
    Tolerance: describeUse(domain)
  }));
  const unlisted = ordered.slice(items);
  const passing = unlisted.filter(({ domain }) => domain.status === "pass").length;
  const text = blocks(
    table(rows),
    isLong && `The full report lists ${plural(unlisted.length, "more domain")}, of which ${passing} passed.`
  );
  return status === "pass" && domains.length > 3 ? folded("Domains", text) : text;
}
function errorsSection(report, { items }) {
  const errors = errorsOf(report);
  if (errors.length === 0) return void 0;
  const logs = new Map(report.scenarios.flatMap(({ name, log }) => log ? [[log, name]] : []));
  const shown = [...logs].slice(0, Math.ceil(items / 10)).map(([log, name]) => blocks(`The end of the model's log (${code(name)}):`, fenced(log.slice(-150 * items))));
  return blocks("### What went wrong", bullets(errors, items, problemLine), ...shown);
}
function inputsSection({ scenarios }, { items }) {
  const all = scenarios.flatMap(({ inputs }) => inputs?.problems ?? []);
  const [errors, fixes] = ["error", "fixed"].map((wanted) => [
    ...new Set(all.filter(({ severity }) => severity === wanted).map(problemLine))
  ]);
  const count = (key) => scenarios.reduce((total, { inputs }) => total + (inputs?.counts[key] ?? 0), 0);
  if (errors.length + fixes.length === 0) return void 0;
  return blocks(
    "### Inputs",
    `${count("valid")} valid, ${count("fixed")} fixed, ${count("invalid")} invalid.`,
    bullets(errors, items, String),
    fixes.length > 0 && blocks(
      "These values are bad, and have a default to take their place. The files are not rewritten.",
      bullets(fixes, items, String)
    )
  );
}
function baselineSection({ baseline }, outline, { items }, changes) {
  const moved = outline.domains.flatMap(
    ({ domain, label }) => domain.baseline ? [{ label, ...domain.baseline }] : []
  );
  const rows = moved.slice(0, items).map((each) => ({
    Domain: plain(each.label),
    "Variables changed": each.is_new ? `${each.variables.compared}, all new` : `${describeCount(each)}${each.variables.changed ? "" : " (the rest within tolerance)"}`,
    "Largest deviation": each.is_new ? "" : describeLargest(each)
  }));
  return blocks(
    moved.length > 0 && blocks(
      "### Expected results changed in this PR",
      `Compared with the base, ${code(baseline?.ref.slice(0, 7) ?? "")}.`,
      table(rows),
      changes(outline.baseline)
    ),
    Boolean(baseline?.loosened.length) && blocks("### \u26A0\uFE0F The checks are more lenient in this PR", bullets(baseline.loosened, items, plain)),
    Boolean(baseline?.problems.length) && blocks(
      "**The base could not be read,** so changes to the expected results may be missing here. The verdict stands.",
      bullets(baseline.problems, Math.min(items, 3), problemLine)
    )
  );
}
function graphsSection({ scenarios }, illustrate) {
  const graphs = scenarios.flatMap((scenario) => scenario.graphs ?? []).sort((a, b) => Number(b.changed) - Number(a.changed));
  const changed = graphs.filter((graph) => graph.changed).length;
  const images = graphs.flatMap((graph) => illustrate(graph) ?? []);
  const rest = graphs.length > images.length && `The full report has ${plural(graphs.length - images.length, images.length ? "more graph" : "graph")}.`;
  return graphs.length > 0 && folded(`${plural(graphs.length, "graph")}${changed ? `, with changes in ${changed}` : ""}`, blocks(...images, rest));
}
function asides({ scenarios }, { domains }, { items }) {
  const ignored = domains.flatMap(({ domain, label }) => domain.ignored.map((name) => ({ name, label })));
  const warnings = scenarios.flatMap((scenario) => [
    ...scenario.warnings ?? [],
    ...scenario.inputs?.problems.filter(({ severity }) => severity === "warning") ?? []
  ]);
  return blocks(
    ignored.length > 0 && folded(
      `${ignored.length} ignored by rules`,
      bullets(ignored, items, ({ name, label }) => `${code(name)} in ${plain(label)}`)
    ),
    warnings.length > 0 && folded(plural(warnings.length, "warning"), bullets(warnings, items, problemLine))
  );
}
function footerOf({ head, commit }, { runUrl }) {
  const short = (sha) => code(sha.slice(0, 7));
  const tested = commit && (head && head !== commit ? `${short(head)}, merged with its base as ${short(commit)}` : short(commit));
  return `<sub>${["Driftgate", tested && `compared ${tested}`, runUrl && `[full report and patches](${runUrl})`].filter(Boolean).join(" \xB7 ")}</sub>`;
}

// src/report/folder.ts
var DEFAULT_OUT = "driftgate-report";
var REPORT_FILE = "report.json";
var CHARTS_FOLDER = "charts";
var PATCH_NAME = /^patches\/[\w.-]+\/[\w.-]+\.patch\.json$/;
var patchName = (scenario, name) => `patches/${safeFileName(scenario)}/${safeFileName(name)}.patch.json`;
var patchesOf = ({ scenarios }) => scenarios.flatMap(({ name, domains, inputs }) => [
  ...domains.flatMap(({ patch }) => patch ?? []),
  ...inputs?.fixes.map(({ input }) => patchName(name, `input-${input}`)) ?? []
]);
function keepOutOfGit(folder) {
  if (basename(folder) === DEFAULT_OUT) writeFile(join(folder, ".gitignore"), "*\n");
}
async function writeReport(report, folder) {
  writeFile(join(folder, REPORT_FILE), `${JSON.stringify(report)}
`);
  keepOutOfGit(folder);
  const drawn = /* @__PURE__ */ new Map();
  const pictures = picturesOf(report, outlineOf(report));
  for (const [subject, { file, figure }] of pictures) {
    drawn.set(subject, await drawFigure(figure));
    writeFile(join(folder, CHARTS_FOLDER, file), drawn.get(subject));
  }
  writeFile(join(folder, "summary.md"), renderComment(report, { pictureUrl: (file) => `${CHARTS_FOLDER}/${file}` }));
  writeFile(join(folder, "report.html"), renderHtml(report, drawn));
  writeFile(join(folder, "junit.xml"), renderJUnit(report));
  const current = /* @__PURE__ */ new Set([
    ...patchesOf(report),
    ...Array.from(pictures.values(), ({ file }) => `${CHARTS_FOLDER}/${file}`)
  ]);
  const isOurs = (name) => PATCH_NAME.test(name) && !name.endsWith(".update.patch.json") || PICTURE_NAME.test(basename(name));
  for (const name of ["patches", CHARTS_FOLDER].flatMap((part) => filesUnder(folder, part)))
    if (isOurs(name) && !current.has(name)) rmSync(join(folder, name));
}
function filesUnder(folder, part) {
  const names = existsSync(join(folder, part)) ? readdirSync(join(folder, part), { recursive: true, encoding: "utf8" }) : [];
  return names.map((name) => `${part}/${name.replaceAll("\\", "/")}`);
}

export {
  picturesOf,
  plain,
  code,
  fenced,
  problemLine,
  bullets,
  blocks,
  renderComment,
  DEFAULT_OUT,
  REPORT_FILE,
  CHARTS_FOLDER,
  PATCH_NAME,
  patchName,
  patchesOf,
  keepOutOfGit,
  writeReport
};
