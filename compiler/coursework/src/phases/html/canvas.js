const SMALLEST_ZOOM = 0.05, LARGEST_ZOOM = 3, ZOOM_STEP = 1.25;
// A pointer that moves fewer pixels than this is clicking, not dragging.
const DRAG_THRESHOLD = 4;

// Shows a drawing that can be zoomed, dragged and saved.
class Canvas {
  constructor(view) {
    this.view = view;
    this.zoom = 1;
    view.addEventListener("wheel", (event) => {
      if (!event.ctrlKey && !event.metaKey) return;
      event.preventDefault();
      const box = view.getBoundingClientRect();
      this.zoomBy(Math.exp(-event.deltaY / 300), event.clientX - box.left, event.clientY - box.top);
    }, { passive: false });
    view.addEventListener("keydown", (event) => {
      const factor = { "+": ZOOM_STEP, "-": 1 / ZOOM_STEP }[event.key];
      if (factor && !event.ctrlKey && !event.metaKey) this.zoomBy(factor);
    });
    this.panByDragging();
  }

  // A finger pans by itself, as it scrolls.
  panByDragging() {
    let start = null, hasDragged = false;
    this.view.addEventListener("mousedown", (event) => {
      start = { x: event.clientX, y: event.clientY, left: this.view.scrollLeft, top: this.view.scrollTop };
      hasDragged = false;
      // A press on a scroll bar is the browser's.
      if (event.target === this.view && (event.offsetX >= this.view.clientWidth || event.offsetY >= this.view.clientHeight)) start = null;
    });
    addEventListener("mousemove", (event) => {
      if (!start || event.buttons !== 1) return void (start = null);
      const [right, down] = [event.clientX - start.x, event.clientY - start.y];
      hasDragged ||= Math.hypot(right, down) > DRAG_THRESHOLD;
      if (hasDragged) this.view.scrollTo(start.left - right, start.top - down);
    });
    this.view.addEventListener("click", (event) => hasDragged && event.stopPropagation(), { capture: true });
  }

  show(svg, size) {
    Object.assign(this, { svg, size });
    svg.setAttribute("viewBox", `0 0 ${size.width} ${size.height}`);
    this.resize();
    this.view.replaceChildren(svg);
  }

  resize() {
    this.svg.setAttribute("width", this.size.width * this.zoom);
    this.svg.setAttribute("height", this.size.height * this.zoom);
  }

  // The point (x, y) of the view stays where it is.
  zoomBy(factor, x = this.view.clientWidth / 2, y = this.view.clientHeight / 2) {
    const [before, left, top] = [this.zoom, this.view.scrollLeft, this.view.scrollTop];
    this.zoom = Math.min(LARGEST_ZOOM, Math.max(SMALLEST_ZOOM, before * factor));
    this.resize();
    this.view.scrollTo(((left + x) * this.zoom) / before - x, ((top + y) * this.zoom) / before - y);
  }

  fit() {
    this.zoomBy(Math.min(1, this.view.offsetWidth / this.size.width, this.view.offsetHeight / this.size.height) * 0.99 / this.zoom);
  }

  // In black on white, with attributes in place of CSS, which word processors and LaTeX read badly.
  save(name) {
    const copy = this.svg.cloneNode(true);
    const set = (made, attributes) => Object.entries(attributes).forEach(([key, value]) => made.setAttribute(key, value));
    const setAll = (selector, attributes) => copy.querySelectorAll(selector).forEach((made) => set(made, attributes));
    set(copy, { ...this.size, "font-family": "DejaVu Sans Mono, Menlo, Consolas, monospace", "font-size": 14, "text-anchor": "middle" });
    setAll("path", { fill: "none", stroke: "black" });
    setAll("rect", { fill: "white", stroke: "black" });
    setAll(".folded rect", { "stroke-dasharray": "4 2" });
    setAll("text", { dy: 5 });
    const file = new Blob([new XMLSerializer().serializeToString(copy)], { type: "image/svg+xml" });
    const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(file), download: name });
    link.click();
  }
}

