const data = JSON.parse(document.getElementById("data").textContent);
const byId = (id) => document.getElementById(id);

// Every linked element has an `about`: a range of tokens, a symbol, or both. So has the focus.
let focus = null, isHeld = false;

function linked(made, about) {
  made.about = about;
  made.classList.add("linked");
  return made;
}

const aboutToken = (index) => ({ tokens: [index, index], symbol: data.tokens[index].symbol });
const overlap = (a, b) => Boolean(a && b) && a[0] <= b[1] && b[0] <= a[1];
const within = (inner, outer) => Boolean(inner && outer) && outer[0] <= inner[0] && inner[1] <= outer[1];
const isSameSymbol = (about) => (focus?.symbol ?? null) !== null && about.symbol === focus.symbol;
const errorRanges = data.diagnostics.filter((diagnostic) => diagnostic.isError).map((diagnostic) => diagnostic.tokens);

const source = new List("source", data.lines, (pieces, index) => {
  const row = element("div", "row");
  row.append(element("span", "number", index + 1));
  for (const piece of pieces) {
    if (typeof piece === "string") {
      row.append(element("span", "comment", piece));
    } else {
      const [text, token] = piece, fault = errorRanges.some((range) => overlap(range, [token, token])) ? " faulty" : "";
      row.append(linked(element("span", data.tokens[token].look + fault, text), aboutToken(token)));
    }
  }
  return row;
});

const listedTokens = [...data.tokens.keys()].filter((token) => data.tokens[token].text !== null);
const tokens = new List("tokens", listedTokens, (token) =>
  linked(element("div", `row ${data.tokens[token].look}`, data.tokens[token].text), aboutToken(token)),
);

const symbols = new List("symbols", data.symbols, (entry) => {
  if (entry.heading) return element("div", "row heading", entry.heading);
  const row = linked(element("div", "row"), aboutToken(entry.declaration));
  row.append(element("span", "name", ` ${entry.name}  `), element("span", "comment", entry.details));
  return row;
});

const assembly = new List("assembly", data.assembly, (line) => {
  const [, code, comment] = line.text.match(/^((?:"(?:\\.|[^"\\])*"|[^;])*)(.*)$/);
  const row = linked(element("div", "row"), line);
  row.append(element("span", code.startsWith(".") ? "keyword" : "", code), element("span", "comment", comment));
  return row;
});

const tree = new Tree(data.nodes, (node) =>
  linked(node.element, node.tokens && node.nonterminal === null ? aboutToken(node.tokens[0]) : { tokens: node.tokens }),
);

for (const diagnostic of data.diagnostics) {
  const box = linked(element("pre", diagnostic.isError ? "error" : "", diagnostic.text.trimEnd()), diagnostic);
  document.querySelector("#diagnostics .view").append(box);
}

function paint() {
  const holder = focus?.tokens ? tree.find(focus.tokens, false)?.element : null;
  for (const made of document.querySelectorAll(".linked")) {
    // In the tree, every ancestor overlaps the focus, so only what is inside it lights up, and the node that holds it.
    const isLit = made.matches("g") ? within(made.about.tokens, focus?.tokens) || made === holder : overlap(made.about.tokens, focus?.tokens);
    made.classList.toggle("lit", isLit);
    made.classList.toggle("same-symbol", isSameSymbol(made.about));
  }
}

// Lights up the counterparts of `about`, and brings them into view everywhere but in `panel`.
function pointAt(about, panel, mayUnfold) {
  focus = about;
  const range = focus.tokens ?? data.symbols.filter(isSameSymbol).map((entry) => [entry.declaration, entry.declaration])[0];
  if (range) {
    const first = (rows, test) => rows.findIndex(test);
    const assemblyLine = first(data.assembly, (line) => overlap(line.tokens, range));
    const reveals = {
      source: () => source.reveal(data.tokens[range[0]].line),
      tokens: () => tokens.reveal(first(listedTokens, (token) => token >= range[0])),
      symbols: () => symbols.reveal(first(data.symbols, isSameSymbol)),
      assembly: () => assembly.reveal(assemblyLine >= 0 ? assemblyLine : first(data.assembly, isSameSymbol)),
      tree: () => tree.scrollTo(tree.find(range, mayUnfold)),
    };
    for (const [id, reveal] of Object.entries(reveals)) if (id !== panel) reveal();
  }
  paint();
}

function letGo() {
  [focus, isHeld] = [null, false];
  paint();
}

document.addEventListener("mouseover", (event) => {
  const target = event.target.closest(".linked");
  if (isHeld) return;
  if (target) pointAt(target.about, target.closest("section").id, false);
  else letGo();
});
document.addEventListener("click", (event) => {
  const target = event.target.closest(".linked");
  if (!target) return event.target.closest("button, label") || letGo();
  isHeld = true;
  pointAt(target.about, target.closest("section").id, true);
});
document.addEventListener("keydown", (event) => event.key === "Escape" && letGo());
source.view.addEventListener("keydown", (event) => {
  const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
  if (!step) return;
  event.preventDefault();
  const token = focus?.tokens ? focus.tokens[0] + step : 0;
  isHeld = true;
  if (token in data.tokens) pointAt(aboutToken(token), null, true);
});

for (const heading of document.querySelectorAll("h2")) {
  const { enlarge, restore } = document.body.dataset, button = heading.appendChild(element("button", "enlarge", enlarge));
  button.onclick = () => (button.textContent = heading.parentElement.classList.toggle("enlarged") ? restore : enlarge);
}
// A page that shows this one in a frame has its own theme, and may name the panel to enlarge.
byId("theme").hidden = window.parent !== window;
if (window.name === "tree") document.querySelector("#tree .enlarge").click();
byId("theme").onclick = () => {
  const style = document.documentElement.style;
  const isDark = style.colorScheme ? style.colorScheme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  style.colorScheme = isDark ? "light" : "dark";
};
byId("compact").onchange = () => tree.rebuild(byId("compact").checked);
byId("unfold").onclick = () => tree.unfoldMore();
byId("unfold-all").onclick = () => tree.foldAll(false);
byId("fold").onclick = () => tree.foldAll(true);
byId("zoom-in").onclick = () => tree.canvas.zoomBy(ZOOM_STEP);
byId("zoom-out").onclick = () => tree.canvas.zoomBy(1 / ZOOM_STEP);
byId("fit").onclick = () => tree.canvas.fit();
byId("save").onclick = () => tree.canvas.save(`${data.file.replace(/^.*[\\/]|\.\w*$/g, "")}.svg`);

document.title = byId("file").textContent = data.file;
byId("dialect").textContent = data.dialect;
document.body.classList.toggle("no-diagnostics", data.diagnostics.length === 0);
document.body.classList.toggle("no-assembly", data.assembly.length === 0);
tree.rebuild(byId("compact").checked);
for (const panel of [source, tokens, symbols, assembly, tree]) {
  panel.onDraw = paint;
  if (panel !== tree) panel.draw();
}
