const ROW_HEIGHT = 24;

// An element whose content is text, never markup.
function element(tag, className, text = "") {
  return Object.assign(document.createElement(tag), { className, textContent: text });
}

// A list that makes elements only for the rows in view, so that its length costs nothing.
class List {
  constructor(id, rows, makeRow) {
    this.view = document.querySelector(`#${id} .view`);
    this.content = this.view.appendChild(element("div", "rows"));
    this.rows = rows;
    this.makeRow = makeRow;
    this.content.style.height = `${rows.length * ROW_HEIGHT}px`;
    this.onDraw = () => {};
    this.view.addEventListener("scroll", () => this.draw());
    new ResizeObserver(() => this.draw()).observe(this.view);
  }

  draw() {
    const first = Math.max(0, Math.floor(this.view.scrollTop / ROW_HEIGHT) - 5);
    const end = first + Math.ceil(this.view.clientHeight / ROW_HEIGHT) + 10;
    if (first === this.first && end === this.end) return;
    Object.assign(this, { first, end });
    this.content.style.paddingTop = `${first * ROW_HEIGHT}px`;
    this.content.replaceChildren(...this.rows.slice(first, end).map((row, index) => this.makeRow(row, first + index)));
    this.onDraw();
  }

  reveal(index) {
    const top = index * ROW_HEIGHT - this.view.scrollTop;
    if (index >= 0 && (top < 0 || top > this.view.clientHeight - 2 * ROW_HEIGHT)) {
      this.view.scrollTop = index * ROW_HEIGHT - this.view.clientHeight / 4;
      this.draw();
    }
  }
}

