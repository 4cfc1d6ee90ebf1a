"use strict";

// Text only ever enters a page through `append` and `setAttribute`, so none of it can become markup.
function element(tag, className, ...children) {
  const node = document.createElement(tag);
  if (className) node.className = className;
  node.append(...children.filter((child) => child !== null && child !== undefined && child !== ""));
  return node;
}

function formatNumber(value) {
  return (value + 0).toLocaleString("en-US", { maximumFractionDigits: 6 });
}

// A line chart. spec: {series: [{name, points, colour?, width?, dashed?}], x, y, title?, labels?, range?}.
// Later series lie over earlier ones. `labels` names the x values 0, 1, 2...; `range` fixes the y axis.
function chart(spec) {
  const [width, height, left, right, top, bottom] = [640, 280, 64, 24, 22, 38];
  const colours = ["#1656a8", "#d9730d", "#17713c", "#8a1c7c", "#0d8a99", "#b8261c", "#6b6b00", "#566170"];
  const figure = element("figure", "chart");
  figure.innerHTML = "<svg></svg>";
  const svg = figure.firstChild;
  svg.setAttribute("viewBox", `0 0 ${width} ${height}`);
  svg.setAttribute("role", "img");
  svg.setAttribute("aria-label", spec.title || `${spec.y} against ${spec.x}`);

  function draw(tag, attributes, text, parent = svg) {
    const node = parent.appendChild(document.createElementNS(svg.namespaceURI, tag));
    for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
    if (text !== undefined) node.append(text);
    return node;
  }

  function axis(values, from, to, whole) {
    let low = values.reduce((a, b) => Math.min(a, b), values[0] ?? 0);
    let high = values.reduce((a, b) => Math.max(a, b), values[0] ?? 1);
    if (high - low < 1e-6 * Math.max(1, Math.abs(high))) {
      const room = Math.max(1, Math.abs(high) / 10);
      [low, high] = [low - room, high + room];
    }
    const rough = (high - low) / 5;
    const power = 10 ** Math.floor(Math.log10(rough));
    const step = Math.max(whole ? 1 : 0, power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10));
    if (!whole) [low, high] = [Math.floor(low / step) * step, Math.ceil(high / step) * step];
    const count = Math.min(20, Math.floor((high - low) / step + 1e-6) + 1) || 0;
    const ticks = Array.from({ length: count }, (_, n) => low + n * step);
    return { ticks, at: (value) => +(from + ((value - low) / (high - low)) * (to - from)).toFixed(1) };
  }

  const points = spec.series.flatMap((series) => series.points);
  const x = axis(points.map((point) => point[0]), left, width - right, Boolean(spec.labels));
  const y = axis(spec.range ?? points.map((point) => point[1]), height - bottom, top);
  const label = (value) => (spec.labels ? String(spec.labels[value] ?? "") : formatNumber(value));
  for (const tick of y.ticks) {
    draw("line", { x1: left, x2: width - right, y1: y.at(tick), y2: y.at(tick), stroke: tick ? "#e3e7ec" : "#aab2bd" });
    draw("text", { x: left - 8, y: y.at(tick) + 4, "text-anchor": "end" }, formatNumber(tick));
  }
  for (const tick of x.ticks) {
    const anchor = spec.labels && x.at(tick) > width - right - 30 ? "end" : "middle";
    draw("text", { x: x.at(tick), y: height - bottom + 16, "text-anchor": anchor }, label(tick));
  }
  draw("text", { x: (left + width - right) / 2, y: height - 4, "text-anchor": "middle" }, spec.x);
  draw("text", { x: 4, y: 11 }, spec.y);

  const caption = element("figcaption", "", spec.title ? element("b", "", spec.title) : null);
  spec.series.forEach((series, n) => {
    const [stroke, weight] = [series.colour ?? colours[n % colours.length], series.width ?? 2];
    const path = series.points.map((point) => `${x.at(point[0])},${y.at(point[1])}`).join(" ");
    const dash = series.dashed ? "6 4" : "none";
    draw("polyline", { points: path, fill: "none", stroke, "stroke-width": weight, "stroke-dasharray": dash, "stroke-linejoin": "round" });
    for (const [px, py] of series.points.length <= 40 ? series.points : []) {
      const dot = draw("circle", { cx: x.at(px), cy: y.at(py), r: weight / 2 + 1.5, fill: stroke });
      draw("title", {}, `${series.name}: ${label(px)}, ${formatNumber(py)}`, dot);
    }
    const key = element("i");
    key.style.borderTop = `${weight}px ${series.dashed ? "dashed" : "solid"} ${stroke}`;
    caption.append(element("span", "", key, series.name));
  });
  figure.prepend(caption);
  return figure;
}

for (const holder of document.querySelectorAll("[data-chart]")) holder.append(chart(JSON.parse(holder.dataset.chart)));
