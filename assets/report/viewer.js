// Shows a picture, or a pair, on a canvas that can be zoomed, panned and wiped.

const BLINK_MS = 500;
const IS_TOUCH = matchMedia("(pointer: coarse)").matches;
const HINTS = IS_TOUCH
  ? { idle: "Tap the picture to zoom and pan it.", chosen: "Pinch to zoom, and drag to pan. Tap outside to scroll the page again." }
  : { idle: "Click the picture to zoom and pan it.",
      chosen: "The wheel, + and - zoom. Dragging and the arrows pan. 0 fits, N is the next region, and Esc lets go." };
const REGION_HINT = `${IS_TOUCH ? "A tap" : "A click"} on an outlined region goes there, at an exposure that shows it.`;
// In CSS pixels: how near a pointer must be to the wipe or a region, and how far a click may stray.
const REACH = IS_TOUCH ? 20 : 8;
const SLOP = IS_TOUCH ? 10 : 4;

class Viewer {
  constructor(element) {
    this.element = element;
    this.stills = [...element.querySelectorAll(".stills img")];
    this.size = ["width", "height"].map((side) => Math.max(...this.stills.map((still) => still.getAttribute(side))));
    element.querySelector(".stills").replaceWith(document.getElementById("stage").content.cloneNode(true));
    element.classList.toggle("alone", this.stills.length === 1);
    for (const name of ["exposure", "wipe", "wide", "outlines", "level", "readout"]) this[name] = element.querySelector(`.${name}`);
    this.canvas = element.querySelector("canvas");
    this.canvas.style.aspectRatio = this.size.join(" / ");
    this.shrink = Number(element.dataset.shrink);
    this.range = { gain: Number(element.dataset.gain), black: element.dataset.black && Number(element.dataset.black) };
    this.regions = [...element.querySelectorAll("[data-box]")].map((button) => ({
      button,
      box: button.dataset.box.split(" ").map((number) => number / this.shrink),
    }));
    this.pointers = new Map();
    this.listen();
    this.showHint();
  }

  // Only the viewers near the window hold their pixels, as a page may have hundreds.
  async setNear(isNear) {
    this.isNear = isNear;
    const pictures = isNear && (await Promise.all(this.stills.map(decode)));
    if (!this.isNear) {
      this.a = this.b = undefined;
      Object.assign(this.canvas, { width: 1, height: 1 });
    } else if (pictures) {
      [this.a, this.b = this.a] = pictures;
      this.zoom ? this.draw() : this.fit();
    }
  }

  listen() {
    const on = (selector, type, action) => {
      for (const target of this.element.querySelectorAll(selector)) {
        target.addEventListener(type, (event) => this.a && action(event));
      }
    };
    on("input", "input", () => this.draw());
    on("[data-view]", "click", (event) => this.show(event.target.dataset.view));
    on(".fit", "click", () => this.fit());
    on(".pixels", "click", () => {
      if (this.zoom === this.fittedZoom && this.regions.length > 0) this.goTo(this.regions[0]);
      this.zoomTo(16, ...this.middle());
    });
    on("[data-box]", "click", (event) => {
      this.goTo(this.regions.find((region) => region.button === event.target));
      this.canvas.scrollIntoView({ block: "nearest" });
    });
    on("canvas", "wheel", (event) => {
      if (!this.isChosen()) return;
      event.preventDefault();
      // A trackpad sends many small steps, and a wheel sends few large ones.
      const notches = event.deltaMode === 0 ? clamp(event.deltaY / 100, -1, 1) : Math.sign(event.deltaY);
      this.zoomTo(this.zoom * 1.25 ** -notches, ...this.placeOf(event));
    });
    on("canvas", "keydown", (event) => this.press(event));
    on("canvas", "pointerdown", (event) => this.pointerDown(event));
    on("canvas", "pointermove", (event) => this.pointerMove(event));
    on("canvas", "pointerup", (event) => this.pointerUp(event));
    on("canvas", "pointercancel", (event) => this.pointers.delete(event.pointerId));
    on("canvas", "pointerleave", (event) => event.pointerType === "mouse" && this.showHint());
    on("canvas", "focus", () => this.showHint());
    on("canvas", "blur", () => this.showHint());
    new ResizeObserver(() => {
      // A phone's address bar changes the height as the page scrolls, which must not move the picture.
      if (this.zoom && this.canvas.clientWidth !== this.framedWidth) this.frameAll();
      this.draw();
    }).observe(this.canvas);
  }

  isChosen() {
    return document.activeElement === this.canvas;
  }

  middle() {
    return [this.canvas.clientWidth / 2, this.canvas.clientHeight / 2];
  }

  placeOf(event) {
    const box = this.canvas.getBoundingClientRect();
    return [event.clientX - box.left, event.clientY - box.top];
  }

  // In CSS pixels from the canvas's left. The expected picture is shown to the left of it.
  split() {
    return this.canvas.clientWidth * ({ expected: 1, actual: 0 }[this.view] ?? this.wipe.value);
  }

  isOnWipe([x]) {
    return this.view === "wipe" && Math.abs(x - this.split()) <= REACH;
  }

  // The smallest, as one may lie within another. There is no going to one that fills the view.
  regionAt([x, y]) {
    const [across, down] = this.middle().map((half, axis) => Math.min(2 * half, this.size[axis] * this.zoom) - 1);
    return this.outlines.checked && this.regions.findLast(({ box }) => {
      const [left, top, width, height] = this.onCanvas(box);
      if (width >= across && height >= down) return false;
      return x > left - REACH && x < left + width + REACH && y > top - REACH && y < top + height + REACH;
    });
  }

  onCanvas([x, y, width, height]) {
    return [x - this.left, y - this.top, width, height].map((length) => length * this.zoom);
  }

  pointerDown(event) {
    if (event.button !== 0) return;
    const place = this.placeOf(event);
    this.canvas.setPointerCapture(event.pointerId);
    this.pointers.set(event.pointerId, place);
    const isFirst = this.pointers.size === 1;
    this.drag = { start: place, isClick: isFirst, wipes: isFirst && this.isOnWipe(place) };
    if (!isFirst || event.pointerType === "mouse") this.canvas.focus({ preventScroll: true });
  }

  pointerMove(event) {
    const place = this.placeOf(event);
    const last = this.pointers.get(event.pointerId);
    if (!last) {
      this.canvas.style.cursor = this.isOnWipe(place) ? "ew-resize" : this.regionAt(place) ? "zoom-in" : "grab";
      return this.read(place);
    }
    const distance = (from, to) => Math.hypot(to[0] - from[0], to[1] - from[1]);
    this.drag.isClick &&= distance(this.drag.start, place) <= SLOP;
    if (this.drag.isClick) return;
    this.pointers.set(event.pointerId, place);
    const other = [...this.pointers].find(([id]) => id !== event.pointerId)?.[1];
    if (this.drag.wipes) {
      // An upright swipe that starts on the wipe is meant for the page.
      const [across, down] = [0, 1].map((axis) => Math.abs(place[axis] - this.drag.start[axis]));
      if (across > down || this.isChosen()) this.wipe.value = place[0] / this.canvas.clientWidth;
    } else if (this.isChosen()) {
      this.panBy(...[0, 1].map((axis) => (last[axis] - place[axis]) / this.pointers.size));
      const centre = other?.map((value, axis) => (value + place[axis]) / 2);
      if (other) return this.zoomTo(this.zoom * (distance(other, place) / distance(other, last) || 1), ...centre);
    }
    this.draw();
  }

  pointerUp(event) {
    if (!this.pointers.delete(event.pointerId) || !this.drag.isClick) return;
    this.canvas.focus({ preventScroll: true });
    const place = this.placeOf(event);
    const region = this.regionAt(place);
    this.read(place);
    // Once there, a tap is for reading a pixel.
    if (region && region !== this.visited) this.goTo(region);
  }

  press(event) {
    const zoomBy = (factor) => this.zoomTo(this.zoom * factor, ...this.middle());
    const step = event.shiftKey ? this.zoom : 40;
    const action = {
      ArrowLeft: () => this.panBy(-step, 0),
      ArrowRight: () => this.panBy(step, 0),
      ArrowUp: () => this.panBy(0, -step),
      ArrowDown: () => this.panBy(0, step),
      "+": () => zoomBy(1.25),
      "=": () => zoomBy(1.25),
      "-": () => zoomBy(0.8),
      0: () => this.fit(),
      n: () => this.regions.length > 0 && this.goTo(this.regions[(this.regions.indexOf(this.visited) + 1) % this.regions.length]),
      Escape: () => this.canvas.blur(),
    }[event.key === "N" ? "n" : event.key];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action();
    this.draw();
    if (this.isChosen()) this.read(this.middle());
  }

  showHint() {
    this.readout.textContent = [
      this.shrink > 1 && `Shown at 1/${this.shrink} of its size, to keep this page small.`,
      this.isChosen() ? HINTS.chosen : HINTS.idle,
      this.regions.length > 0 && !this.isChosen() && REGION_HINT,
    ].filter(Boolean).join(" ");
  }

  read([across, down]) {
    const [x, y] = [this.left + across / this.zoom, this.top + down / this.zoom];
    if (indexOf(this.a, x, y) < 0 && indexOf(this.b, x, y) < 0) return this.showHint();
    const sides = this.stills.map((still, i) => `${still.alt.toLowerCase()} ${describePixel(i ? this.b : this.a, x, y, this.range)}`);
    this.showHint();
    this.readout.prepend(`(${Math.floor(x) * this.shrink}, ${Math.floor(y) * this.shrink}): ${sides.join(", ")}`, document.createElement("br"));
  }

  show(view) {
    clearInterval(this.timer);
    for (const button of this.element.querySelectorAll("[data-view]")) {
      button.setAttribute("aria-pressed", button.dataset.view === view);
    }
    this.wipe.disabled = view !== "wipe";
    this.view = view === "blink" ? "expected" : view;
    if (view === "blink") {
      this.timer = setInterval(() => {
        this.view = this.view === "expected" ? "actual" : "expected";
        this.draw();
      }, BLINK_MS);
    }
    this.draw();
  }

  // Centres a box of the picture, with a margin of this many pixels.
  frame([x, y, width, height], margin) {
    const { clientWidth, clientHeight } = this.canvas;
    this.zoom = Math.min(clientWidth / (width + 2 * margin), clientHeight / (height + 2 * margin));
    this.left = x + width / 2 - clientWidth / 2 / this.zoom;
    this.top = y + height / 2 - clientHeight / 2 / this.zoom;
  }

  frameAll() {
    this.frame([0, 0, ...this.size], 0);
    this.fittedZoom = this.zoom;
    this.framedWidth = this.canvas.clientWidth;
  }

  // Sets the exposure, and puts the wipe through the first of these regions, so that their difference shows.
  reveal(regions) {
    const { stops, isWide } = lookFor(this.a, this.b, regions.map((region) => region.box));
    this.exposure.value = stops;
    this.wide.checked = isWide;
    const [x, , width] = this.onCanvas(regions[0]?.box ?? [0, 0, ...this.size]);
    this.wipe.value = (x + width / 2) / this.canvas.clientWidth;
  }

  // Everything goes back to how it opened.
  fit() {
    this.visited = undefined;
    this.outlines.checked = true;
    this.frameAll();
    this.reveal(this.regions);
    this.show(this.stills.length > 1 ? "wipe" : "expected");
  }

  goTo(region) {
    this.visited = region;
    this.frame(region.box, 12);
    this.reveal([region]);
    this.draw();
  }

  panBy(x, y) {
    // The picture cannot be lost off the canvas.
    const [across, down] = this.middle().map((length) => length / this.zoom);
    this.left = clamp(this.left + x / this.zoom, -across, this.size[0] - across);
    this.top = clamp(this.top + y / this.zoom, -down, this.size[1] - down);
  }

  // What is at this point of the canvas stays there.
  zoomTo(zoom, x, y) {
    zoom = clamp(zoom, 1 / 64, 256);
    if (zoom < this.zoom) this.visited = undefined;
    this.left += x / this.zoom - x / zoom;
    this.top += y / this.zoom - y / zoom;
    this.zoom = zoom;
    this.draw();
  }

  draw() {
    if (!this.a || !this.zoom || this.canvas.clientWidth === 0) return;
    const density = Math.min(devicePixelRatio, 2);
    const [width, height] = this.middle().map((half) => Math.round(2 * half * density));
    Object.assign(this.canvas, { width, height });
    const look = { white: WHITE_NITS / 2 ** this.exposure.value, isWide: this.wide.checked };
    const whiteNits = Number((look.white / this.range.gain).toPrecision(3));
    this.level.value = this.range.black === undefined ? `white is ${whiteNits} nits` : `${this.exposure.value} stops`;

    const context = this.canvas.getContext("2d");
    const shown = context.createImageData(width, height);
    const split = this.split() * density;
    const scale = this.zoom * density;
    for (let y = 0, at = 0; y < height; ++y) {
      for (let x = 0; x < width; ++x, at += 4) {
        const picture = x < split ? this.a : this.b;
        const index = indexOf(picture, this.left + (x + 0.5) / scale, this.top + (y + 0.5) / scale);
        if (index < 0) continue;
        paint(picture, index, look, shown.data, at);
        shown.data[at + 3] = 255;
      }
    }
    context.putImageData(shown, 0, 0);
    context.scale(density, density);
    if (this.outlines.checked) this.drawOutlines(context);
    this.drawWipe(context);
  }

  drawOutlines(context) {
    for (const [color, lineWidth] of [["#000", 4], ["#ff4fe0", 2]]) {
      Object.assign(context, { strokeStyle: color, lineWidth });
      for (const { box } of this.regions) {
        const [x, y, width, height] = this.onCanvas(box).map(Math.round);
        context.strokeRect(x - 3, y - 3, width + 6, height + 6);
      }
    }
  }

  // Its line is faint and its labels are at the foot, to leave the difference in view.
  drawWipe(context) {
    const { clientWidth, clientHeight } = this.canvas;
    const split = Math.round(this.split());
    const top = clientHeight - 28;
    context.font = "bold 14px sans-serif";
    const widthOf = (text) => context.measureText(text).width + 12;
    const tag = (text, x) => {
      context.fillStyle = "#12141acc";
      context.fillRect(x, top, widthOf(text), 22);
      context.fillStyle = "#fff";
      context.fillText(text, x + 6, top + 16);
    };
    if (this.view !== "wipe") return tag(this.stills[this.view === "actual" ? 1 : 0].alt, 6);
    context.fillStyle = "#ffffff70";
    context.fillRect(split, 0, 1, clientHeight);
    context.fillStyle = "#60b0ff";
    context.fillRect(split - 2, top, 5, 28);
    // Near an edge, the tags stay whole and in their order, in front of the handle.
    const between = clamp(split, widthOf("Expected") + 6, clientWidth - widthOf("Actual") - 7);
    tag("Expected", between - 6 - widthOf("Expected"));
    tag("Actual", between + 7);
  }
}

const viewers = new Map([...document.querySelectorAll(".viewer")].map((element) => [element, new Viewer(element)]));
const observer = new IntersectionObserver((entries) => {
  for (const { target, isIntersecting } of entries) viewers.get(target).setNear(isIntersecting);
}, { rootMargin: "100% 0px" });
for (const element of viewers.keys()) observer.observe(element);

for (const command of navigator.clipboard ? document.querySelectorAll("code") : []) {
  const button = Object.assign(document.createElement("button"), { textContent: "Copy" });
  button.onclick = () => navigator.clipboard.writeText(command.textContent).then(() => (button.textContent = "Copied"));
  command.after(button);
}
