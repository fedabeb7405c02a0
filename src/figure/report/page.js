// Moves the diagram of an exported page, finds names, and says who supplies whom.
// The diagram is drawn beforehand at several zooms; eg-web-map.h describes them.
(function () {
  "use strict";

  /**
   * @typedef {[name: string, kind: string, x: number, y: number]} GridNode
   * @typedef {[link: number, tail: number, head: number, amount: number]} Arc
   * @typedef {{arcs: Arc[], carried: number[], ratings: number[]}} Flow
   * @typedef {{unit: string, words: Record<string, string>, nodes: GridNode[], flows: Flow[]}} Data
   * @typedef {{x: number, y: number, zoom: number}} Camera
   * @typedef {{svg: SVGSVGElement, camera: Camera, ink: number[]}} Level
   */

  const MOST_MATCHES = 8;
  const MOST_SUPPLIERS = 6;
  const ROUNDING = 1e-6; // what the data may be off by, as a share of a demand
  const REACH = 22; // in pixels, of a finger

  /** @type {(id: string) => HTMLElement} */
  const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));
  /** @type {(element: Element, name: string) => number[]} */
  const numbersIn = (element, name) => (element.getAttribute(name) || "").split(" ").map(Number);

  /** @type {Data} */
  const data = JSON.parse(byId("data").textContent || "");
  const map = byId("map");
  const answer = byId("answer");
  const marker = byId("marker");
  const matches = byId("matches");
  const search = /** @type {HTMLInputElement} */ (byId("search"));
  const hint = answer.textContent;
  const language = document.documentElement.lang;

  /** @type {Level[]} */
  const levels = Array.from(map.querySelectorAll("svg"), (svg) => {
    const [x, y, zoom] = numbersIn(svg, "data-camera");
    return { svg, camera: { x, y, zoom }, ink: numbersIn(svg, "viewBox") };
  });
  const overview = levels.filter((level) => level.svg.classList.contains("shown"))[0];
  const closest = levels[levels.length - 1];

  /** @type {Camera} The point of the network at the top left, and pixels to its unit. */
  let view = overview.camera;
  let whole = view;
  let flow = data.flows[0];
  let chosen = -1;
  let described = -1;
  /** @type {number[] | null} The middle of the link that a step of the plan switches. */
  let switched = null;

  // The view

  /** @type {(level: Level, box: number[]) => void} */
  function show(level, box) {
    levels.forEach((each) => each.svg.classList.toggle("shown", each === level));
    level.svg.setAttribute("viewBox", box.join(" "));
  }

  /** @type {(node: number) => number[]} */
  function locate(node) {
    const [, , x, y] = data.nodes[node];
    return [(x - view.x) * view.zoom, (y - view.y) * view.zoom];
  }

  /** @type {(zoom: number) => Level} The most detailed one whose text would not shrink much. */
  const levelFor = (zoom) => levels.filter((level) => level.camera.zoom <= zoom * 1.05).pop() || levels[0];

  /** @type {(camera: Camera) => void} */
  function look(camera) {
    view = camera;
    const level = levelFor(view.zoom);
    const { x, y, zoom } = level.camera;
    const scale = zoom / view.zoom;
    show(level, [(view.x - x) * zoom, (view.y - y) * zoom, map.clientWidth * scale, map.clientHeight * scale]);
    map.classList.toggle("zoomed", view !== whole);
    const marked = switched ? [(switched[0] - view.x) * view.zoom, (switched[1] - view.y) * view.zoom] : described >= 0 && locate(described);
    marker.hidden = !marked;
    if (marked) [marker.style.left, marker.style.top] = marked.map((length) => `${length}px`);
  }

  /** @type {(level: Level) => Camera} */
  function frame({ camera, ink: [left, top, width, height] }) {
    const zoom = camera.zoom * Math.min(map.clientWidth / width, map.clientHeight / height, 1.6);
    return {
      x: camera.x + (left + width / 2) / camera.zoom - map.clientWidth / 2 / zoom,
      y: camera.y + (top + height / 2) / camera.zoom - map.clientHeight / 2 / zoom,
      zoom,
    };
  }

  /** @type {() => void} */
  function fit() {
    const [, , width, height] = levels[0].ink;
    map.style.setProperty("--fitting", `${(map.clientWidth * height) / width}px`);
    whole = frame(overview);
    const level = levelFor(whole.zoom);
    if (level.camera.zoom < overview.camera.zoom) whole = frame(level);
    look(whole);
  }

  /** @type {(factor: number, x?: number, y?: number) => void} About a point on the screen. */
  function zoomBy(factor, x = map.clientWidth / 2, y = map.clientHeight / 2) {
    const zoom = Math.min(view.zoom * factor, 3 * closest.camera.zoom);
    if (zoom <= whole.zoom) look(whole);
    else look({ x: view.x + x / view.zoom - x / zoom, y: view.y + y / view.zoom - y / zoom, zoom });
  }

  /** @type {(across: number, down: number) => void} */
  const pan = (across, down) => look({ x: view.x - across / view.zoom, y: view.y - down / view.zoom, zoom: view.zoom });

  // Who supplies whom

  /** @type {(value: number) => string} */
  const formatAmount = (value) =>
    `${value.toLocaleString(language, { maximumSignificantDigits: 4 })}\u00a0${data.unit}`;
  /** @type {(value: number) => string} Just over a limit must not read as just at it. */
  const formatShare = (value) =>
    value.toLocaleString(language, { style: "percent", maximumSignificantDigits: Math.abs(value - 1) < 0.005 && value > 1 ? 7 : 3 });
  /** @type {(key: string, values: Record<string, string>) => string} */
  const say = (key, values) => data.words[key].replace(/\{(\w+)\}/g, (_, name) => values[name]);

  /**
   * Follows what a node receives against the arcs, in proportion to what each brings.
   * @type {(sink: number) => {suppliers: number[][], lit: Set<string>}}
   */
  function trace(sink) {
    /** @type {Arc[][]} */
    const entering = data.nodes.map(() => []);
    flow.arcs.forEach((arc) => entering[arc[2]].push(arc));
    const suppliers = [];
    const lit = new Set();
    const passed = flow.arcs.reduce((sum, arc) => sum + (arc[1] === sink ? arc[3] : 0), 0);
    const pending = [[sink, Math.max(0, Math.min(flow.ratings[sink], flow.carried[sink] - passed))]];
    for (const [node, amount] of pending) {
      const own = data.nodes[node][1] === "source" ? Math.max(0, flow.carried[node]) : 0;
      const total = entering[node].reduce((sum, arc) => sum + arc[3], own);
      const share = Math.min(1, amount / total);
      lit.add(`n${node}`);
      if (own > 0 && share > 0) suppliers.push([node, own * share]);
      for (const [link, tail, , carried] of entering[node]) {
        lit.add(`l${link}`);
        pending.push([tail, carried * share]);
      }
    }
    return { suppliers: suppliers.sort((a, b) => b[1] - a[1]), lit };
  }

  /** @type {(suppliers: number[][], demand: number) => string} */
  function describeSupply(suppliers, demand) {
    const total = suppliers.reduce((sum, [, amount]) => sum + amount, 0);
    /** @type {(name: string, amount: number) => string} */
    const part = (name, amount) => say("from", { name, amount: formatAmount(amount), share: formatShare(Math.min(1, amount / total)) });
    const parts = suppliers.slice(0, MOST_SUPPLIERS).map(([node, amount]) => part(data.nodes[node][0], amount));
    const rest = suppliers.slice(MOST_SUPPLIERS).reduce((sum, [, amount]) => sum + amount, 0);
    if (rest > 0) parts.push(part(data.words.others, rest));
    const lack = total < demand * (1 - ROUNDING) ? `. ${say("lacks", { amount: formatAmount(demand - total) })}` : "";
    return total > demand * ROUNDING ? `${say("receives", { amount: formatAmount(total) })} ${parts.join("; ")}${lack}` : data.words.nothing;
  }

  /** @type {(node: number) => string} */
  function describeLoad(node) {
    const kind = data.nodes[node][1];
    const limit = flow.ratings[node];
    const carried = flow.carried[node];
    if (carried < 0) return say("takes", { amount: formatAmount(-carried) });
    const values = { amount: formatAmount(carried), limit: formatAmount(limit), share: formatShare(carried / limit) };
    return say(limit === 0 ? "passes" : kind === "source" ? "supplies" : "carries", values);
  }

  /** @type {(node: number) => void} Of none, if it is negative. */
  function describe(node) {
    const traced = node >= 0 && data.nodes[node][1] === "sink" ? trace(node) : null;
    described = node;
    switched = null;
    answer.textContent = node < 0 ? hint : ` ${traced ? describeSupply(traced.suppliers, flow.ratings[node]) : describeLoad(node)}`;
    if (node >= 0) answer.prepend(Object.assign(document.createElement("b"), { textContent: data.nodes[node][0] }), document.createElement("br"));
    map.classList.toggle("traced", traced !== null);
    if (traced) {
      for (const group of map.querySelectorAll("g")) {
        group.classList.toggle("lit", traced.lit.has(`n${group.dataset.n}`) || traced.lit.has(`l${group.dataset.l}`));
      }
    }
    look(view);
  }

  /** @type {(node: number) => void} Comes close enough for its name to show. */
  function goTo(node) {
    const [, , x, y] = data.nodes[node];
    const named = levels.find((level) => level.svg.querySelector(`[data-n="${node}"] text`)) || closest;
    const zoom = Math.max(view.zoom, named.camera.zoom);
    const [left, top] = locate(node);
    if (zoom > view.zoom * 1.05 || left < 0 || top < 0 || left > map.clientWidth || top > map.clientHeight) {
      view = { x: x - map.clientWidth / 2 / zoom, y: y - map.clientHeight / 2 / zoom, zoom };
    }
    describe((chosen = node));
  }

  /** @type {(step: Element) => void} */
  function showStep(step) {
    const [from, to] = numbersIn(step, "data-ends").map((node) => data.nodes[node]);
    const [x, y] = [(from[2] + to[2]) / 2, (from[3] + to[3]) / 2];
    const fitting = Math.min(map.clientWidth, map.clientHeight) / 2 / Math.hypot(from[2] - to[2], from[3] - to[3]);
    const zoom = Math.min(fitting, closest.camera.zoom);
    describe((chosen = -1));
    switched = [x, y];
    answer.textContent = step.textContent;
    look(zoom > whole.zoom ? { x: x - map.clientWidth / 2 / zoom, y: y - map.clientHeight / 2 / zoom, zoom } : whole);
    map.scrollIntoView({ block: "nearest" });
  }

  // The pointer

  /** @type {(event: MouseEvent) => number[]} */
  function placeOf(event) {
    const box = map.getBoundingClientRect();
    return [event.clientX - box.left, event.clientY - box.top];
  }

  /** @type {(event: MouseEvent) => number} */
  function nodeAt(event) {
    const group = event.target instanceof Element && event.target.closest("[data-n]");
    if (group) return Number(group.getAttribute("data-n"));
    const [x, y] = placeOf(event);
    let nearest = -1;
    let least = REACH;
    data.nodes.forEach(([, kind], node) => {
      const [left, top] = locate(node);
      const distance = Math.hypot(left - x, top - y);
      if (kind === "sink" && distance < least) [nearest, least] = [node, distance];
    });
    return nearest;
  }

  /** @type {Map<number, number[]>} */
  const fingers = new Map();
  let travelled = 0;

  map.addEventListener("pointerdown", (event) => {
    fingers.set(event.pointerId, placeOf(event));
    travelled = 0;
  });
  window.addEventListener("pointermove", (event) => {
    const before = fingers.get(event.pointerId);
    if (!before) return;
    const [x, y] = placeOf(event);
    const other = Array.from(fingers.values()).find((place) => place !== before);
    travelled += Math.hypot(x - before[0], y - before[1]);
    fingers.set(event.pointerId, [x, y]);
    if (other) {
      const gap = Math.max(1, Math.hypot(before[0] - other[0], before[1] - other[1]));
      zoomBy(Math.hypot(x - other[0], y - other[1]) / gap, other[0], other[1]);
    } else if (travelled > 4) pan(x - before[0], y - before[1]);
  });
  window.addEventListener("pointerup", (event) => fingers.delete(event.pointerId));
  window.addEventListener("pointercancel", (event) => fingers.delete(event.pointerId));
  map.addEventListener("mousemove", (event) => {
    const pointed = fingers.size === 0 ? nodeAt(event) : described;
    const node = pointed >= 0 ? pointed : chosen;
    if (node !== described) describe(node);
  });
  map.addEventListener("mouseleave", () => described !== chosen && describe(chosen));
  map.addEventListener("click", (event) => travelled <= 4 && describe((chosen = nodeAt(event))));
  map.addEventListener("wheel", (event) => {
    if (event.deltaY > 0 && view === whole) return; // the page scrolls on
    event.preventDefault();
    const [x, y] = placeOf(event);
    zoomBy(Math.exp(-Math.max(-150, Math.min(150, event.deltaY * (event.deltaMode ? 40 : 1))) / 300), x, y);
  }, { passive: false });

  // Keys and controls

  /** @type {(step: number) => void} */
  function stepThroughSinks(step) {
    const sinks = data.nodes.map((_, node) => node).filter((node) => data.nodes[node][1] === "sink");
    if (sinks.length > 0) goTo(sinks[(Math.max(sinks.indexOf(chosen), step > 0 ? -1 : 0) + step + sinks.length) % sinks.length]);
  }

  /** @type {Record<string, () => void>} */
  const keys = {
    ArrowLeft: () => pan(60, 0),
    ArrowRight: () => pan(-60, 0),
    ArrowUp: () => pan(0, 60),
    ArrowDown: () => pan(0, -60),
    "+": () => zoomBy(1.5),
    "=": () => zoomBy(1.5),
    "-": () => zoomBy(1 / 1.5),
    0: fit,
    n: () => stepThroughSinks(1),
    p: () => stepThroughSinks(-1),
    Escape: () => describe((chosen = -1)),
  };
  map.addEventListener("keydown", (event) => {
    const action = keys[event.key.length === 1 ? event.key.toLowerCase() : event.key];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action();
  });
  byId("in").addEventListener("click", keys["+"]);
  byId("out").addEventListener("click", keys["-"]);
  byId("fit").addEventListener("click", fit);
  document.querySelectorAll(".step").forEach((step) => step.addEventListener("click", () => showStep(step)));

  /** @type {(text: string) => string} */
  const fold = (text) => text.normalize("NFKD").replace(/[\u0300-\u036f]/g, "").toLowerCase().trim();
  const names = data.nodes.map(([name]) => fold(name));

  /** @type {(node: number) => HTMLElement} */
  function makeMatch(node) {
    const button = Object.assign(document.createElement("button"), { textContent: data.nodes[node][0] });
    button.addEventListener("click", () => {
      matches.textContent = "";
      goTo(node);
      map.focus();
    });
    return button;
  }

  search.addEventListener("input", () => {
    const wanted = fold(search.value);
    const found = names.map((_, node) => node).filter((node) => names[node].includes(wanted));
    found.sort((a, b) => names[a].length - names[b].length);
    matches.textContent = "";
    if (wanted === "") return;
    matches.append(...found.slice(0, MOST_MATCHES).map(makeMatch));
    if (found.length === 0) matches.append(Object.assign(document.createElement("p"), { textContent: data.words.unknown }));
  });
  search.addEventListener("keydown", (event) => {
    const first = matches.querySelector("button");
    if (first && event.key === "Enter") first.click();
    if (first && event.key === "ArrowDown") first.focus();
  });

  document.querySelectorAll("input[type=radio]").forEach((radio, index) => {
    radio.addEventListener("change", () => {
      document.body.dataset.shown = String(index);
      flow = data.flows[index];
      describe(chosen);
      radio.scrollIntoView({ block: "nearest", inline: "center" });
    });
  });

  window.addEventListener("resize", () => (view === whole ? fit() : look(view)));
  window.addEventListener("beforeprint", () => {
    describe((chosen = -1));
    show(overview, overview.ink);
  });
  window.addEventListener("afterprint", () => look(view));

  document.querySelectorAll("#tools, #answer, fieldset").forEach((control) => control.removeAttribute("hidden"));
  map.classList.add("live");
  map.tabIndex = 0;
  fit();
})();
