const CHARACTER_WIDTH = 8.5, NODE_HEIGHT = 24, LEVEL_HEIGHT = 50, GAP = 12, MARGIN = 16;
// Unfolding goes level by level, and stops before it shows this many more nodes.
const NODES_PER_UNFOLDING = 60;

function svgElement(tag, attributes) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  return made;
}

// Trees can be thousands of levels deep, so nothing here recurses.
function preorder(roots, childrenOf) {
  const order = [], waiting = [...roots].reverse();
  while (waiting.length > 0) {
    const node = waiting.pop(), children = childrenOf(node);
    order.push(node);
    for (let index = children.length - 1; index >= 0; index--) waiting.push(children[index]);
  }
  return order;
}

function postorder(roots, childrenOf) {
  return preorder([...roots].reverse(), (node) => [...childrenOf(node)].reverse()).reverse();
}

// From rows in preorder to nodes that know their children and their range of tokens.
function buildTree(rows, lists, isCompact) {
  const top = { children: [] }, path = [top];
  const nodes = rows.map(([depth, label, nonterminal, token]) => {
    const node = { label, nonterminal, children: [], tokens: token === null ? null : [token, token], isFolded: true };
    const parent = path[depth];
    // In a list, `L -> L x` or `L -> x L`, the inner L gives its children to the outer one.
    const isInnerList = isCompact && nonterminal !== null && nonterminal === parent.nonterminal && lists.has(nonterminal);
    if (!isInnerList) parent.children.push(node);
    path[depth + 1] = isInnerList ? parent : node;
    return node;
  });
  for (const node of nodes.reverse()) {
    if (isCompact) node.children = node.children.map((child) => (child.children.length === 1 && child.children[0].nonterminal !== null ? child.children[0] : child));
    const ranges = node.children.map((child) => child.tokens).filter(Boolean);
    if (ranges.length > 0) node.tokens = [ranges[0][0], ranges.at(-1)[1]];
  }
  return top.children;
}

// The nonterminals that have a lambda rule and a rule that repeats them.
function findLists(rows) {
  const repeating = new Set(), vanishing = new Set(), path = [];
  rows.forEach(([depth, , nonterminal], index) => {
    path[depth] = nonterminal;
    if (nonterminal === null) return;
    if (path[depth - 1] === nonterminal) repeating.add(nonterminal);
    if (!(rows[index + 1]?.[0] > depth)) vanishing.add(nonterminal);
  });
  return new Set([...repeating].filter((nonterminal) => vanishing.has(nonterminal)));
}

class Tree {
  // `describe` gives a node's element what it is about.
  constructor(rows, describe) {
    this.view = document.querySelector("#tree .view");
    this.canvas = new Canvas(this.view);
    this.rows = rows;
    this.describe = describe;
    this.onDraw = () => {};
  }

  rebuild(isCompact) {
    this.roots = buildTree(this.rows, findLists(this.rows), isCompact);
    this.unfoldMore();
    this.scrollTo(this.roots[0]);
  }

  visible() {
    return preorder(this.roots, (node) => (node.isFolded ? [] : node.children));
  }

  unfoldMore() {
    for (let shown = 0; ; ) {
      const folded = this.visible().filter((node) => node.isFolded && node.children.length > 0);
      const count = folded.reduce((sum, node) => sum + node.children.length, 0);
      if (count === 0 || (shown > 0 && shown + count > NODES_PER_UNFOLDING)) break;
      for (const node of folded) node.isFolded = false;
      shown += count;
    }
    this.draw();
  }

  foldAll(isFolded) {
    for (const node of preorder(this.roots, (node) => node.children)) node.isFolded = isFolded;
    this.draw();
    this.scrollTo(this.roots[0]);
  }

  // Keeps the node where it is on the screen.
  toggle(node) {
    const before = node.element.getBoundingClientRect().left;
    node.isFolded = !node.isFolded;
    this.draw();
    this.view.scrollLeft += node.element.getBoundingClientRect().left - before;
  }

  // The deepest node that holds all of `tokens`: among those shown, or among all if `mayUnfold`.
  find([first, last], mayUnfold) {
    const holds = (node) => node.tokens && node.tokens[0] <= first && last <= node.tokens[1];
    let found = this.roots.find(holds), hasUnfolded = false;
    for (let child; (mayUnfold || !found?.isFolded) && (child = found?.children.find(holds)); found = child) {
      hasUnfolded ||= found.isFolded;
      found.isFolded = false;
    }
    if (hasUnfolded) this.draw();
    return found;
  }

  scrollTo(node) {
    if (!node) return;
    const x = node.x * this.canvas.zoom, y = node.y * this.canvas.zoom;
    const left = x - this.view.scrollLeft, top = y - this.view.scrollTop;
    if (left < 60 || left > this.view.clientWidth - 60) this.view.scrollLeft = x - this.view.clientWidth / 2;
    if (top < 0 || top > this.view.clientHeight - 2 * NODE_HEIGHT) this.view.scrollTop = y - this.view.clientHeight / 2;
  }

  // Wetherell and Shannon's layout ("Tidy Drawings of Trees", 1979): a leaf goes as far left as its level allows, and a
  // parent goes over its children. Where that place is taken, it moves right, and so does all that is under it.
  layOut(nodes) {
    const shownChildren = (node) => (node.isFolded ? [] : node.children);
    const freeFrom = [];
    for (const root of this.roots) Object.assign(root, { level: 0, carried: 0 });
    for (const node of nodes) for (const child of shownChildren(node)) child.level = node.level + 1;
    for (const node of postorder(this.roots, shownChildren)) {
      const children = shownChildren(node);
      const mark = node.children.length > 0 ? (node.isFolded ? " +" : "") : node.nonterminal === null ? "" : " λ";
      node.text = (node.label.length > 30 ? `${node.label.slice(0, 29)}…` : node.label) + mark;
      node.width = node.text.length * CHARACTER_WIDTH + 12;
      node.lastLevel = children.reduce((last, child) => Math.max(last, child.lastLevel), node.level);
      const leftmost = (freeFrom[node.level] ?? MARGIN) + node.width / 2;
      const middle = children.length > 0 ? (children[0].x + children.at(-1).x) / 2 : leftmost;
      node.x = Math.max(leftmost, middle);
      node.shift = node.x - middle;
      freeFrom[node.level] = node.x + node.width / 2 + GAP;
      for (let level = node.level + 1; node.shift > 0 && level <= node.lastLevel; level++) freeFrom[level] += node.shift;
    }
    for (const node of nodes) {
      Object.assign(node, { x: node.x + node.carried, y: MARGIN + node.level * LEVEL_HEIGHT });
      for (const child of shownChildren(node)) child.carried = node.carried + node.shift;
    }
    return { width: freeFrom.reduce((most, x) => Math.max(most, x), 0) + MARGIN, height: freeFrom.length * LEVEL_HEIGHT + MARGIN };
  }

  draw() {
    const nodes = this.visible(), size = this.layOut(nodes), svg = svgElement("svg", {});
    const edge = (node, child) => `M${node.x} ${node.y + NODE_HEIGHT}V${child.y - 12}H${child.x}V${child.y}`;
    const edges = nodes.filter((node) => !node.isFolded).flatMap((node) => node.children.map((child) => edge(node, child)));
    svg.append(svgElement("path", { d: edges.join("") }));
    for (const node of nodes) {
      const look = node.nonterminal === null ? "terminal" : node.isFolded && node.children.length > 0 ? "folded" : "";
      node.element = svgElement("g", { class: look, transform: `translate(${node.x} ${node.y})` });
      node.element.append(
        svgElement("rect", { x: -node.width / 2, width: node.width, height: NODE_HEIGHT, rx: look === "terminal" ? 2 : 12 }),
        Object.assign(svgElement("text", { y: NODE_HEIGHT / 2 }), { textContent: node.text }),
      );
      if (node.children.length > 0) node.element.addEventListener("click", (event) => (event.stopPropagation(), this.toggle(node)));
      svg.append(this.describe(node));
    }
    this.canvas.show(svg, size);
    this.onDraw();
  }
}

