// The report's pictures as light. They are 16-bit PNG files of PQ, which a browser would tone map to
// 8 bits, so they are decoded here.
"use strict";

const WHITE_NITS = 203;
const PQ_PEAK_NITS = 10000;
// These red codes stand for no light. renderer/image/compare/previews.cpp writes them.
const NAN_CODE = 1;
const MASKED_CODE = 2;
// Anyone can see a difference of this many codes of 8-bit sRGB.
const CLEAR_CODES = 20;

// SMPTE ST 2084, for each 10-bit code.
const NITS_OF_CODE = Float32Array.from({ length: 1024 }, (_, code) => {
  const root = (code / 1023) ** (1 / 78.84375);
  return 10000 * (Math.max(root - 0.8359375, 0) / (18.8515625 - 18.6875 * root)) ** (1 / 0.1593017578125);
});

const SRGB_OF_LIGHT = Uint8Array.from({ length: 4096 }, (_, step) => {
  const light = step / 4095;
  return Math.round(255 * (light < 0.0031308 ? 12.92 * light : 1.055 * light ** (1 / 2.4) - 0.055));
});

const clamp = (value, least, most) => Math.min(Math.max(value, least), most);
const srgbOf = (light) => SRGB_OF_LIGHT[Math.round(clamp(light, 0, 1) * 4095)];

// Reads only what hdrlab writes: 16-bit RGB, with each byte less the one a pixel to its left.
async function decode(image) {
  const text = atob(image.src.slice(image.src.indexOf(",") + 1));
  const file = new Uint8Array(text.length);
  for (let i = 0; i < file.length; ++i) file[i] = text.charCodeAt(i);
  const numbers = new DataView(file.buffer);
  const pieces = [];
  for (let at = 8; at < file.length; at += 12 + numbers.getUint32(at)) {
    if (text.startsWith("IDAT", at + 4)) pieces.push(file.subarray(at + 8, at + 8 + numbers.getUint32(at)));
  }
  const stream = new Blob(pieces).stream().pipeThrough(new DecompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(stream).arrayBuffer());

  const [width, height] = [numbers.getUint32(16), numbers.getUint32(20)];
  const codes = new Uint16Array(width * height * 3);
  for (let y = 0, next = 0; y < height; ++y) {
    const row = bytes.subarray(y * (6 * width + 1) + 1, (y + 1) * (6 * width + 1));
    for (let i = 6; i < row.length; ++i) row[i] += row[i - 6];
    for (let i = 0; i < row.length; i += 2) codes[next++] = (row[i] << 2) | (row[i + 1] >> 6);
  }
  return { width, height, codes };
}

// Where a pixel's codes start, or -1 outside the picture.
function indexOf(picture, x, y) {
  const inside = x >= 0 && y >= 0 && x < picture.width && y < picture.height;
  return inside ? 3 * (Math.floor(y) * picture.width + Math.floor(x)) : -1;
}

function describeData(nits, { gain, black }) {
  const value = black + nits / WHITE_NITS / gain;
  // A code is about 1% of the way from black.
  const digits = clamp(3 + Math.floor(Math.log10(Math.abs(value * gain))), 3, 7);
  const text = Number(value.toPrecision(digits));
  return nits === 0 ? `${text} or less` : nits >= PQ_PEAK_NITS ? `${text} or more` : `about ${text}`;
}

// The picture's values were stored as (value - black) * gain. Only data has a black.
function describePixel(picture, x, y, { gain, black }) {
  const index = indexOf(picture, x, y);
  if (index < 0) return "none";
  if (picture.codes[index] === NAN_CODE) return "NaN";
  if (picture.codes[index] === MASKED_CODE) return "masked";
  const rgb = [0, 1, 2].map((channel) => NITS_OF_CODE[picture.codes[index + channel]]);
  if (black !== undefined) {
    const channels = rgb.map((nits) => describeData(nits, { gain, black }));
    return new Set(channels).size === 1 ? channels[0] : `(${channels.join(", ")})`;
  }
  const nits = (0.2627 * rgb[0] + 0.678 * rgb[1] + 0.0593 * rgb[2]) / gain;
  const text = nits.toLocaleString("en", { maximumSignificantDigits: 3 });
  if (Math.max(...rgb) < PQ_PEAK_NITS) return nits < PQ_PEAK_NITS ? `about ${text} nits` : `10,000 or more nits (about ${text})`;
  return Math.min(...rgb) < PQ_PEAK_NITS ? `${text} or more nits (a channel is 10,000 or more)` : `${text} or more nits`;
}

// Writes a pixel's sRGB colour into `out`. Nothing is tone mapped, so no difference is hidden.
function paint({ codes }, index, { white, isWide }, out, at) {
  if (codes[index] === NAN_CODE) return out.set([0, 255, 255], at);
  if (codes[index] === MASKED_CODE) return out.set([58, 64, 80], at);
  const r = NITS_OF_CODE[codes[index]] / white;
  const g = NITS_OF_CODE[codes[index + 1]] / white;
  const b = NITS_OF_CODE[codes[index + 2]] / white;
  // Rec.2020 to Rec.709, from ITU-R BT.2407. Without that step, no colour is out of range.
  out[at] = srgbOf(isWide ? r : 1.6605 * r - 0.5876 * g - 0.0728 * b);
  out[at + 1] = srgbOf(isWide ? g : -0.1246 * r + 1.1329 * g - 0.0083 * b);
  out[at + 2] = srgbOf(isWide ? b : -0.0182 * r - 0.1006 * g + 1.1187 * b);
}

// Up to some thousands of the pixels in these boxes, of those whose codes differ.
function differingPixels(a, b, boxes) {
  const found = [];
  for (const [left, top, width, height] of boxes) {
    for (let y = Math.floor(top); y < top + height; ++y) {
      for (let x = Math.floor(left); x < left + width; ++x) {
        const i = indexOf(a, x, y);
        if (a.codes[i] !== b.codes[i] || a.codes[i + 1] !== b.codes[i + 1] || a.codes[i + 2] !== b.codes[i + 2]) found.push(i);
      }
    }
  }
  const stride = Math.ceil(found.length / 3000);
  return found.filter((_, count) => count % stride === 0);
}

// The exposure and gamut at which an SDR screen shows how two pictures differ inside some boxes.
// They stay at 0 stops and Rec.709 where that will do.
function lookFor(a, b, boxes) {
  const pixels = differingPixels(a, b, boxes);
  const colors = new Uint8Array(6);
  const peakOf = ({ codes }, i) => NITS_OF_CODE[Math.max(codes[i], codes[i + 1], codes[i + 2])];
  const tryLook = (stops, isWide) => {
    const look = { stops, isWide, white: WHITE_NITS / 2 ** stops };
    let sum = 0;
    for (const index of pixels) {
      // A pixel that is burnt out on both sides shows only noise in its weakest channel.
      if (Math.min(peakOf(a, index), peakOf(b, index)) > 2 * look.white) continue;
      paint(a, index, look, colors, 0);
      paint(b, index, look, colors, 3);
      const codes = Math.max(...[0, 1, 2].map((c) => Math.abs(colors[c] - colors[c + 3])));
      sum += Math.min(codes, 3 * CLEAR_CODES) ** 2;
    }
    return { ...look, codes: Math.sqrt(sum / Math.max(pixels.length, 1)) };
  };
  const [narrow, wide] = [false, true].map((isWide) => {
    const looks = Array.from({ length: 41 }, (_, step) => tryLook(step / 2 - 6, isWide));
    const best = Math.max(...looks.map((look) => look.codes));
    const plain = tryLook(0, isWide);
    if (plain.codes >= Math.min(0.5 * best, CLEAR_CODES)) return { ...plain, best };
    const good = looks.filter((look) => look.codes >= 0.9 * best);
    return { ...good.reduce((x, y) => (Math.abs(y.stops) < Math.abs(x.stops) ? y : x)), best };
  });
  return wide.best > 2 * narrow.best ? wide : narrow;
}
