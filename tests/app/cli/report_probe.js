// What the tests read from a report's first viewer. They act on it only through real input events.
var find = (selector) => document.querySelector(selector);
var texts = (selector) => [...document.querySelectorAll(selector)].map((each) => each.textContent.trim());
var pixels = (canvas = find("canvas")) => canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data;

// How many of the canvas's pixels pass a test of their red, green and blue. The labels at its foot are left out.
var count = (test) => pixels().slice(0, -4 * 28 * devicePixelRatio * find("canvas").width).filter((r, i, all) => i % 4 === 0 && all[i + 3] > 0 && test(r, all[i + 1], all[i + 2])).length;
var outlined = () => count((r, g, b) => r === 0xff && g === 0x4f && b === 0xe0);

// The colour at this share of the canvas's width and height.
var colorAt = (across, down) => {
  const { width, height } = find("canvas");
  const at = 4 * (Math.floor(down * height) * width + Math.floor(across * width));
  return [...pixels().slice(at, at + 3)];
};
var isDrawn = () => find("canvas").width > 1;
var shown = () => pixels().reduce((hash, byte) => (Math.imul(hash, 31) + byte) | 0, 0);
