import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  MS_PER_DAY,
  require_strftime
} from "./chunks/chunk-WUSSWSBU.js";
import {
  init_shipped,
  shippedUrl
} from "./chunks/chunk-K6D3K6WA.js";
import {
  formatNumber
} from "./chunks/chunk-J56YUNJT.js";
import {
  __commonJS,
  __esm,
  __export,
  __require,
  __toCommonJS,
  __toESM
} from "./chunks/chunk-VX4HL5QL.js";

// node_modules/@kurkle/color/dist/color.esm.js
function round(value) {
  return value + 0.5 | 0;
}
function p2b(percent) {
  return lim(round(percent * 255 / 100), 0, 255);
}
function n2b(ratio) {
  return lim(round(ratio * 255), 0, 255);
}
function b2n(byte) {
  return lim(round(byte / 2.55) / 100, 0, 1);
}
function n2p(ratio) {
  return lim(round(ratio * 100), 0, 100);
}
function parseAlpha(value, percent) {
  if (value === void 0) {
    return 255;
  }
  const v = value === "none" ? 0 : +value;
  return percent ? p2b(v) : n2b(v);
}
function hexParse(str) {
  if (str[0] !== "#") {
    return;
  }
  const len = str.length;
  if (len === 4 || len === 5) {
    return {
      a: len === 5 ? map[str[4]] << 4 | map[str[4]] : 255,
      b: map[str[3]] << 4 | map[str[3]],
      g: map[str[2]] << 4 | map[str[2]],
      r: map[str[1]] << 4 | map[str[1]]
    };
  }
  if (len === 7 || len === 9) {
    return {
      a: len === 9 ? map[str[7]] << 4 | map[str[8]] : 255,
      b: map[str[5]] << 4 | map[str[6]],
      g: map[str[3]] << 4 | map[str[4]],
      r: map[str[1]] << 4 | map[str[2]]
    };
  }
}
function hexString(color2) {
  const f = color2 && isShort(color2) ? h1 : h2;
  return color2 ? `#${f(color2.r)}${f(color2.g)}${f(color2.b)}${alpha(color2.a, f)}` : void 0;
}
function hsl2rgbn(h, s, l) {
  const a = s * Math.min(l, 1 - l);
  const f = (n, k = (n + h / 30) % 12) => l - a * Math.max(Math.min(k - 3, 9 - k, 1), -1);
  return [f(0), f(8), f(4)];
}
function hsv2rgbn(h, s, v) {
  const f = (n, k = (n + h / 60) % 6) => v - v * s * Math.max(Math.min(k, 4 - k, 1), 0);
  return [f(5), f(3), f(1)];
}
function hwb2rgbn(h, w, b) {
  const rgb = hsl2rgbn(h, 1, 0.5);
  let i;
  if (w + b > 1) {
    i = 1 / (w + b);
    w *= i;
    b *= i;
  }
  for (i = 0; i < 3; i++) {
    rgb[i] *= 1 - w - b;
    rgb[i] += w;
  }
  return rgb;
}
function hueValue(r, g, b, d, max) {
  if (r === max) {
    return (g - b) / d + (g < b ? 6 : 0);
  }
  if (g === max) {
    return (b - r) / d + 2;
  }
  return (r - g) / d + 4;
}
function rgb2hsl(color2) {
  const range = 255;
  const r = color2.r / range;
  const g = color2.g / range;
  const b = color2.b / range;
  const max = Math.max(r, g, b);
  const min = Math.min(r, g, b);
  const l = (max + min) / 2;
  let h = 0;
  let s = 0;
  let d;
  if (max !== min) {
    d = max - min;
    s = l > 0.5 ? d / (2 - max - min) : d / (max + min);
    h = hueValue(r, g, b, d, max);
    h = h * 60 + 0.5;
  }
  return [h | 0, s || 0, l];
}
function calln(f, a, b, c) {
  return (Array.isArray(a) ? f(a[0], a[1], a[2]) : f(a, b, c)).map(n2b);
}
function hsl2rgb(h, s, l) {
  return calln(hsl2rgbn, h, s, l);
}
function hwb2rgb(h, w, b) {
  return calln(hwb2rgbn, h, w, b);
}
function hsv2rgb(h, s, v) {
  return calln(hsv2rgbn, h, s, v);
}
function hue(h) {
  return (h % 360 + 360) % 360;
}
function hueParse(str) {
  const m = HUE_RE.exec(str);
  let v;
  if (!m) {
    return void 0;
  }
  const a = parseAlpha(m[5], m[6]);
  const h = hue(+m[2]);
  const p1 = +m[3] / 100;
  const p2 = +m[4] / 100;
  if (m[1] === "hwb") {
    v = hwb2rgb(h, p1, p2);
  } else if (m[1] === "hsv") {
    v = hsv2rgb(h, p1, p2);
  } else {
    v = hsl2rgb(h, p1, p2);
  }
  return {
    a,
    b: v[2],
    g: v[1],
    r: v[0]
  };
}
function rotate(color2, degrees) {
  const h = rgb2hsl(color2);
  const rgb = hsl2rgbn(hue(h[0] + degrees), h[1], h[2]);
  color2.r = n2b(rgb[0]);
  color2.g = n2b(rgb[1]);
  color2.b = n2b(rgb[2]);
}
function hslString(color2) {
  if (!color2) {
    return void 0;
  }
  const a = rgb2hsl(color2);
  const h = a[0];
  const s = n2p(a[1]);
  const l = n2p(a[2]);
  return color2.a < 255 ? `hsla(${h}, ${s}%, ${l}%, ${b2n(color2.a)})` : `hsl(${h}, ${s}%, ${l}%)`;
}
function unpack() {
  const unpacked = {};
  for (const entry of names.split(" ")) {
    const k = parseInt(entry.slice(-6), 16);
    unpacked[entry.slice(0, -6)] = [k >> 16 & 255, k >> 8 & 255, k & 255];
  }
  return unpacked;
}
function nameParse(str) {
  if (!names2) {
    names2 = unpack();
    names2.transparent = [0, 0, 0, 0];
  }
  const a = names2[str.toLowerCase()];
  return a && {
    a: a.length === 4 ? a[3] : 255,
    b: a[2],
    g: a[1],
    r: a[0]
  };
}
function linear2srgb(linear) {
  return linear <= 31308e-7 ? linear * 12.92 : linear ** (1 / 2.4) * 1.055 - 0.055;
}
function srgb2linear(srgb) {
  return srgb <= 0.04045 ? srgb / 12.92 : ((srgb + 0.055) / 1.055) ** 2.4;
}
function interpolate(from, to, t) {
  const r = srgb2linear(b2n(from.r));
  const g = srgb2linear(b2n(from.g));
  const b = srgb2linear(b2n(from.b));
  return {
    a: from.a + t * (to.a - from.a),
    b: n2b(linear2srgb(b + t * (srgb2linear(b2n(to.b)) - b))),
    g: n2b(linear2srgb(g + t * (srgb2linear(b2n(to.g)) - g))),
    r: n2b(linear2srgb(r + t * (srgb2linear(b2n(to.r)) - r)))
  };
}
function rgb2oklab(r, g, b) {
  const R = srgb2linear(r / 255);
  const G = srgb2linear(g / 255);
  const B = srgb2linear(b / 255);
  const l = Math.cbrt(0.4122214708 * R + 0.5363325363 * G + 0.0514459929 * B);
  const m = Math.cbrt(0.2119034982 * R + 0.6806995451 * G + 0.1073969566 * B);
  const s = Math.cbrt(0.0883024619 * R + 0.2817188376 * G + 0.6299787005 * B);
  return [
    0.2104542553 * l + 0.793617785 * m - 0.0040720468 * s,
    1.9779984951 * l - 2.428592205 * m + 0.4505937099 * s,
    0.0259040371 * l + 0.7827717662 * m - 0.808675766 * s
  ];
}
function oklab2rgbn(L, a, b) {
  const l0 = L + 0.3963377774 * a + 0.2158037573 * b;
  const m0 = L - 0.1055613458 * a - 0.0638541728 * b;
  const s0 = L - 0.0894841775 * a - 1.291485548 * b;
  const l = l0 * l0 * l0;
  const m = m0 * m0 * m0;
  const s = s0 * s0 * s0;
  return [
    linear2srgb(4.0767416621 * l - 3.3077115913 * m + 0.2309699292 * s),
    linear2srgb(-1.2684380046 * l + 2.6097574011 * m - 0.3413193965 * s),
    linear2srgb(-0.0041960863 * l - 0.7034186147 * m + 1.707614701 * s)
  ];
}
function rgb2oklch(color2) {
  const [L, a, b] = rgb2oklab(color2.r, color2.g, color2.b);
  const C = Math.hypot(a, b);
  let H = 0;
  if (C >= 1e-4) {
    H = Math.atan2(b, a) * 180 / Math.PI;
    if (H < 0) {
      H += 360;
    }
  }
  return [L, C, H];
}
function oklch2rgb(l, c, h) {
  let L;
  let C;
  let H;
  if (Array.isArray(l)) {
    L = l[0];
    C = l[1];
    H = l[2];
  } else {
    L = l;
    C = c;
    H = h;
  }
  const rad = H * Math.PI / 180;
  const rgb = oklab2rgbn(L, C * Math.cos(rad), C * Math.sin(rad));
  rgb[0] = n2b(rgb[0]);
  rgb[1] = n2b(rgb[1]);
  rgb[2] = n2b(rgb[2]);
  return rgb;
}
function component(v) {
  return v === "none" ? 0 : +v;
}
function oklchParse(str) {
  const m = OKLCH_RE.exec(str);
  if (!m) {
    return void 0;
  }
  const rawL = component(m[1]);
  const l = lim(m[2] ? rawL / 100 : rawL, 0, 1);
  const rawC = component(m[3]);
  const c = Math.max(m[4] ? rawC / 100 * 0.4 : rawC, 0);
  const h = component(m[5]) * (m[6] ? HUE_UNITS[m[6]] : 1);
  const a = parseAlpha(m[7], !!m[8]);
  const rgb = oklch2rgb(l, c, h);
  return {
    a,
    b: rgb[2],
    g: rgb[1],
    r: rgb[0]
  };
}
function oklchString(color2) {
  if (!color2) {
    return void 0;
  }
  const [L, C, H] = rgb2oklch(color2);
  const l = Math.round(L * 1e4) / 1e4;
  const c = Math.round(C * 1e4) / 1e4;
  const h = Math.round(H * 100) / 100;
  return color2.a < 255 ? `oklch(${l} ${c} ${h} / ${b2n(color2.a)})` : `oklch(${l} ${c} ${h})`;
}
function rgbParse(str) {
  const m = RGB_RE.exec(str);
  let a = 255;
  let r, g, b;
  if (!m) {
    return void 0;
  }
  if (m[7] !== void 0) {
    const v = +m[7];
    a = m[8] ? p2b(v) : lim(v * 255, 0, 255);
  }
  r = +m[1];
  g = +m[3];
  b = +m[5];
  r = m[2] ? p2b(r) : round(lim(r, 0, 255));
  g = m[4] ? p2b(g) : round(lim(g, 0, 255));
  b = m[6] ? p2b(b) : round(lim(b, 0, 255));
  return {
    a,
    b,
    g,
    r
  };
}
function rgbString(color2) {
  return color2 && (color2.a < 255 ? `rgba(${color2.r}, ${color2.g}, ${color2.b}, ${b2n(color2.a)})` : `rgb(${color2.r}, ${color2.g}, ${color2.b})`);
}
function modHSL(v, i, ratio) {
  if (v) {
    const tmp = rgb2hsl(v);
    tmp[i] = Math.max(0, Math.min(tmp[i] + tmp[i] * ratio, i === 0 ? 360 : 1));
    const rgb = hsl2rgbn(tmp[0], tmp[1], tmp[2]);
    v.r = n2b(rgb[0]);
    v.g = n2b(rgb[1]);
    v.b = n2b(rgb[2]);
  }
}
function clone(v, proto) {
  return v ? Object.assign(proto || {}, v) : v;
}
function fromObject(input) {
  let v = { a: 255, b: 0, g: 0, r: 0 };
  if (Array.isArray(input)) {
    if (input.length >= 3) {
      v = { a: 255, b: input[2], g: input[1], r: input[0] };
      if (input.length > 3) {
        v.a = n2b(input[3]);
      }
    }
  } else {
    v = clone(input, { a: 1, b: 0, g: 0, r: 0 });
    v.a = n2b(v.a);
  }
  return v;
}
function functionParse(str) {
  const clean = (str.indexOf("/*") === -1 ? str : str.replace(COMMENT_REGEXP, "")).trim();
  const first = clean.charAt(0);
  if (first === "r") {
    return rgbParse(clean);
  }
  if (first === "o") {
    return oklchParse(clean);
  }
  return hueParse(clean);
}
var lim, map, hex, h1, h2, eq, isShort, alpha, HUE_RE, names, names2, OKLCH_RE, HUE_UNITS, NUMBER, RGB_RE, COMMENT_REGEXP, Color;
var init_color_esm = __esm({
  "node_modules/@kurkle/color/dist/color.esm.js"() {
    lim = (value, min, max) => Math.max(Math.min(value, max), min);
    map = {
      0: 0,
      1: 1,
      2: 2,
      3: 3,
      4: 4,
      5: 5,
      6: 6,
      7: 7,
      8: 8,
      9: 9,
      A: 10,
      a: 10,
      B: 11,
      b: 11,
      C: 12,
      c: 12,
      D: 13,
      d: 13,
      E: 14,
      e: 14,
      F: 15,
      f: 15
    };
    hex = [..."0123456789ABCDEF"];
    h1 = (b) => hex[b & 15];
    h2 = (b) => hex[(b & 240) >> 4] + hex[b & 15];
    eq = (b) => (b & 240) >> 4 === (b & 15);
    isShort = (v) => eq(v.r) && eq(v.g) && eq(v.b) && eq(v.a);
    alpha = (a, f) => a < 255 ? f(a) : "";
    HUE_RE = /^(hsla?|hwb|hsv)\(\s*([-+.e\d]+)(?:deg)?[\s,]+([-+.e\d]+)%[\s,]+([-+.e\d]+)%(?:[\s,/]+([-+.e\d]+)(%)?)?\s*\)$/;
    names = "alicebluef0f8ff antiquewhitefaebd7 aqua00ffff aquamarine7fffd4 azuref0ffff beigef5f5dc bisqueffe4c4 black000000 blanchedalmondffebcd blue0000ff blueviolet8a2be2 browna52a2a burlywooddeb887 cadetblue5f9ea0 chartreuse7fff00 chocolated2691e coralff7f50 cornflowerblue6495ed cornsilkfff8dc crimsondc143c cyan00ffff darkblue00008b darkcyan008b8b darkgoldenrodb8860b darkgraya9a9a9 darkgreen006400 darkgreya9a9a9 darkkhakibdb76b darkmagenta8b008b darkolivegreen556b2f darkorangeff8c00 darkorchid9932cc darkred8b0000 darksalmone9967a darkseagreen8fbc8f darkslateblue483d8b darkslategray2f4f4f darkslategrey2f4f4f darkturquoise00ced1 darkviolet9400d3 deeppinkff1493 deepskyblue00bfff dimgray696969 dimgrey696969 dodgerblue1e90ff firebrickb22222 floralwhitefffaf0 forestgreen228b22 fuchsiaff00ff gainsborodcdcdc ghostwhitef8f8ff goldffd700 goldenroddaa520 gray808080 green008000 greenyellowadff2f grey808080 honeydewf0fff0 hotpinkff69b4 indianredcd5c5c indigo4b0082 ivoryfffff0 khakif0e68c lavendere6e6fa lavenderblushfff0f5 lawngreen7cfc00 lemonchiffonfffacd lightblueadd8e6 lightcoralf08080 lightcyane0ffff lightgoldenrodyellowfafad2 lightgrayd3d3d3 lightgreen90ee90 lightgreyd3d3d3 lightpinkffb6c1 lightsalmonffa07a lightseagreen20b2aa lightskyblue87cefa lightslategray778899 lightslategrey778899 lightsteelblueb0c4de lightyellowffffe0 lime00ff00 limegreen32cd32 linenfaf0e6 magentaff00ff maroon800000 mediumaquamarine66cdaa mediumblue0000cd mediumorchidba55d3 mediumpurple9370db mediumseagreen3cb371 mediumslateblue7b68ee mediumspringgreen00fa9a mediumturquoise48d1cc mediumvioletredc71585 midnightblue191970 mintcreamf5fffa mistyroseffe4e1 moccasinffe4b5 navajowhiteffdead navy000080 oldlacefdf5e6 olive808000 olivedrab6b8e23 orangeffa500 orangeredff4500 orchidda70d6 palegoldenrodeee8aa palegreen98fb98 paleturquoiseafeeee palevioletreddb7093 papayawhipffefd5 peachpuffffdab9 perucd853f pinkffc0cb plumdda0dd powderblueb0e0e6 purple800080 rebeccapurple663399 redff0000 rosybrownbc8f8f royalblue4169e1 saddlebrown8b4513 salmonfa8072 sandybrownf4a460 seagreen2e8b57 seashellfff5ee siennaa0522d silverc0c0c0 skyblue87ceeb slateblue6a5acd slategray708090 slategrey708090 snowfffafa springgreen00ff7f steelblue4682b4 tand2b48c teal008080 thistled8bfd8 tomatoff6347 turquoise40e0d0 violetee82ee wheatf5deb3 whiteffffff whitesmokef5f5f5 yellowffff00 yellowgreen9acd32";
    OKLCH_RE = /^oklch\(\s*([-+.e\d]+|none)(%)?[\s,]+([-+.e\d]+|none)(%)?[\s,]+([-+.e\d]+|none)(deg|rad|grad|turn)?(?:[\s,/]+([-+.e\d]+|none)(%)?)?\s*\)$/;
    HUE_UNITS = {
      deg: 1,
      grad: 0.9,
      rad: 180 / Math.PI,
      turn: 360
    };
    NUMBER = String.raw`([-+]?(?:\d*\.\d+|\d+)(?:[eE][-+]?\d+)?)`;
    RGB_RE = new RegExp(
      String.raw`^rgba?\(\s*${NUMBER}(%)?[\s,]+${NUMBER}(%)?[\s,]+${NUMBER}(%)?(?:[\s,/]+${NUMBER}(%)?)?\s*\)$`
    );
    COMMENT_REGEXP = /\/\*[\s\S]*?\*\//g;
    Color = class _Color {
      /**
       * constructor
       * @param input
       */
      constructor(input) {
        if (input instanceof _Color) {
          return input;
        }
        const type = typeof input;
        let v;
        if (type === "object") {
          v = fromObject(input);
        } else if (type === "string") {
          v = hexParse(input) || nameParse(input) || functionParse(input);
        }
        this.h = v;
        this.i = !!v;
      }
      /**
       * `true` if this is a valid color
       * @returns {boolean}
       */
      get valid() {
        return this.i;
      }
      /**
       * @returns {RGBA} - the color
       */
      get rgb() {
        const v = clone(this.h);
        if (v) {
          v.a = b2n(v.a);
        }
        return v;
      }
      /**
       * @param obj - the color
       */
      set rgb(obj) {
        this.h = fromObject(obj);
      }
      /**
       * rgb(a) string
       * @return {string|undefined}
       */
      rgbString() {
        return this.i ? rgbString(this.h) : void 0;
      }
      /**
       * hex string
       * @return {string|undefined}
       */
      hexString() {
        return this.i ? hexString(this.h) : void 0;
      }
      /**
       * hsl(a) string
       * @return {string|undefined}
       */
      hslString() {
        return this.i ? hslString(this.h) : void 0;
      }
      /**
       * oklch string
       * @return {string|undefined}
       */
      oklchString() {
        return this.i ? oklchString(this.h) : void 0;
      }
      /**
       * Mix another color to this color.
       * @param color - Color to mix in
       * @param weight - 0..1
       * @returns {Color}
       */
      mix(color2, weight = 0.5) {
        if (color2) {
          const v1 = this.h;
          const v2 = color2.h;
          const a1 = b2n(v1.a);
          const a2 = b2n(v2.a);
          const w = 2 * weight - 1;
          const a = a1 - a2;
          const w1 = ((w * a === -1 ? w : (w + a) / (1 + w * a)) + 1) / 2;
          const w2 = 1 - w1;
          v1.r = 255 & w1 * v1.r + w2 * v2.r + 0.5;
          v1.g = 255 & w1 * v1.g + w2 * v2.g + 0.5;
          v1.b = 255 & w1 * v1.b + w2 * v2.b + 0.5;
          v1.a = n2b(weight * a1 + (1 - weight) * a2);
        }
        return this;
      }
      /**
       * Interpolate a color value between this and `color`
       * @param color
       * @param t - 0..1
       * @returns {Color}
       */
      interpolate(color2, t) {
        if (color2) {
          this.h = interpolate(this.h, color2.h, t);
        }
        return this;
      }
      /**
       * Clone
       * @returns {Color}
       */
      clone() {
        return new _Color(this.rgb);
      }
      /**
       * Set alpha
       * @param a - the alpha [0..1]
       * @returns {Color}
       */
      alpha(a) {
        this.h.a = n2b(a);
        return this;
      }
      /**
       * Make clearer
       * @param ratio - ratio [0..1]
       * @returns {Color}
       */
      clearer(ratio) {
        const rgb = this.h;
        rgb.a *= 1 - ratio;
        return this;
      }
      /**
       * Convert to grayscale
       * @returns {Color}
       */
      greyscale() {
        const rgb = this.h;
        const val = round(rgb.r * 0.3 + rgb.g * 0.59 + rgb.b * 0.11);
        rgb.r = rgb.g = rgb.b = val;
        return this;
      }
      /**
       * Opaquer
       * @param ratio - ratio [0..1]
       * @returns {Color}
       */
      opaquer(ratio) {
        const rgb = this.h;
        rgb.a *= 1 + ratio;
        return this;
      }
      /**
       * Negates the rgb value
       * @returns {Color}
       */
      negate() {
        const v = this.h;
        v.r = 255 - v.r;
        v.g = 255 - v.g;
        v.b = 255 - v.b;
        return this;
      }
      /**
       * Lighten
       * @param ratio - ratio [0..1]
       * @returns {Color}
       */
      lighten(ratio) {
        modHSL(this.h, 2, ratio);
        return this;
      }
      /**
       * Darken
       * @param ratio - ratio [0..1]
       * @returns {Color}
       */
      darken(ratio) {
        modHSL(this.h, 2, -ratio);
        return this;
      }
      /**
       * Saturate
       * @param ratio - ratio [0..1]
       * @returns {Color}
       */
      saturate(ratio) {
        modHSL(this.h, 1, ratio);
        return this;
      }
      /**
       * Desaturate
       * @param ratio - ratio [0..1]
       * @returns {Color}
       */
      desaturate(ratio) {
        modHSL(this.h, 1, -ratio);
        return this;
      }
      /**
       * Rotate
       * @param deg - degrees to rotate
       * @returns {Color}
       */
      rotate(deg) {
        rotate(this.h, deg);
        return this;
      }
    };
  }
});

// node_modules/chart.js/dist/chunks/helpers.dataset.js
function isPatternOrGradient(value) {
  if (value && typeof value === "object") {
    const type = value.toString();
    return type === "[object CanvasPattern]" || type === "[object CanvasGradient]";
  }
  return false;
}
function color(value) {
  return isPatternOrGradient(value) ? value : new Color(value);
}
function getHoverColor(value) {
  return isPatternOrGradient(value) ? value : new Color(value).saturate(0.5).darken(0.1).hexString();
}
function noop() {
}
function isNullOrUndef(value) {
  return value === null || value === void 0;
}
function isArray(value) {
  if (Array.isArray && Array.isArray(value)) {
    return true;
  }
  const type = Object.prototype.toString.call(value);
  if (type.slice(0, 7) === "[object" && type.slice(-6) === "Array]") {
    return true;
  }
  return false;
}
function isObject(value) {
  return value !== null && Object.prototype.toString.call(value) === "[object Object]";
}
function isNumberFinite(value) {
  return (typeof value === "number" || value instanceof Number) && isFinite(+value);
}
function finiteOrDefault(value, defaultValue) {
  return isNumberFinite(value) ? value : defaultValue;
}
function valueOrDefault(value, defaultValue) {
  return typeof value === "undefined" ? defaultValue : value;
}
function callback(fn, args, thisArg) {
  if (fn && typeof fn.call === "function") {
    return fn.apply(thisArg, args);
  }
  return void 0;
}
function each(loopable, fn, thisArg, reverse) {
  let i, len, keys;
  if (isArray(loopable)) {
    len = loopable.length;
    if (reverse) {
      for (i = len - 1; i >= 0; i--) {
        fn.call(thisArg, loopable[i], i);
      }
    } else {
      for (i = 0; i < len; i++) {
        fn.call(thisArg, loopable[i], i);
      }
    }
  } else if (isObject(loopable)) {
    keys = Object.keys(loopable);
    len = keys.length;
    for (i = 0; i < len; i++) {
      fn.call(thisArg, loopable[keys[i]], keys[i]);
    }
  }
}
function _elementsEqual(a0, a1) {
  let i, ilen, v0, v1;
  if (!a0 || !a1 || a0.length !== a1.length) {
    return false;
  }
  for (i = 0, ilen = a0.length; i < ilen; ++i) {
    v0 = a0[i];
    v1 = a1[i];
    if (v0.datasetIndex !== v1.datasetIndex || v0.index !== v1.index) {
      return false;
    }
  }
  return true;
}
function clone2(source) {
  if (isArray(source)) {
    return source.map(clone2);
  }
  if (isObject(source)) {
    const target = /* @__PURE__ */ Object.create(null);
    const keys = Object.keys(source);
    const klen = keys.length;
    let k = 0;
    for (; k < klen; ++k) {
      target[keys[k]] = clone2(source[keys[k]]);
    }
    return target;
  }
  return source;
}
function isValidKey(key) {
  return [
    "__proto__",
    "prototype",
    "constructor"
  ].indexOf(key) === -1;
}
function _merger(key, target, source, options) {
  if (!isValidKey(key)) {
    return;
  }
  const tval = target[key];
  const sval = source[key];
  if (isObject(tval) && isObject(sval)) {
    merge(tval, sval, options);
  } else {
    target[key] = clone2(sval);
  }
}
function merge(target, source, options) {
  const sources = isArray(source) ? source : [
    source
  ];
  const ilen = sources.length;
  if (!isObject(target)) {
    return target;
  }
  options = options || {};
  const merger = options.merger || _merger;
  let current;
  for (let i = 0; i < ilen; ++i) {
    current = sources[i];
    if (!isObject(current)) {
      continue;
    }
    const keys = Object.keys(current);
    for (let k = 0, klen = keys.length; k < klen; ++k) {
      merger(keys[k], target, current, options);
    }
  }
  return target;
}
function mergeIf(target, source) {
  return merge(target, source, {
    merger: _mergerIf
  });
}
function _mergerIf(key, target, source) {
  if (!isValidKey(key)) {
    return;
  }
  const tval = target[key];
  const sval = source[key];
  if (isObject(tval) && isObject(sval)) {
    mergeIf(tval, sval);
  } else if (!Object.prototype.hasOwnProperty.call(target, key)) {
    target[key] = clone2(sval);
  }
}
function _splitKey(key) {
  const parts = key.split(".");
  const keys = [];
  let tmp = "";
  for (const part of parts) {
    tmp += part;
    if (tmp.endsWith("\\")) {
      tmp = tmp.slice(0, -1) + ".";
    } else {
      keys.push(tmp);
      tmp = "";
    }
  }
  return keys;
}
function _getKeyResolver(key) {
  const keys = _splitKey(key);
  return (obj) => {
    for (const k of keys) {
      if (k === "") {
        break;
      }
      obj = obj && obj[k];
    }
    return obj;
  };
}
function resolveObjectKey(obj, key) {
  const resolver = keyResolvers[key] || (keyResolvers[key] = _getKeyResolver(key));
  return resolver(obj);
}
function _capitalize(str) {
  return str.charAt(0).toUpperCase() + str.slice(1);
}
function _isClickEvent(e, events) {
  if (e.type === "mouseup") {
    return !events || !events.includes("click");
  }
  return e.type === "click" || e.type === "contextmenu";
}
function _pointerOwnsActive(inChartArea, replay, changed) {
  return inChartArea && (!replay || changed);
}
function _hasOwn(object, key) {
  return Object.prototype.hasOwnProperty.call(object, key);
}
function _isRadialScale(scale) {
  return !!scale && isFunction(scale.getPointPositionForValue);
}
function almostEquals(x, y, epsilon) {
  return Math.abs(x - y) < epsilon;
}
function niceNum(range) {
  const roundedRange = Math.round(range);
  range = almostEquals(range, roundedRange, range / 1e3) ? roundedRange : range;
  const niceRange = Math.pow(10, Math.floor(log10(range)));
  const fraction = range / niceRange;
  const niceFraction = fraction <= 1 ? 1 : fraction <= 2 ? 2 : fraction <= 5 ? 5 : 10;
  return niceFraction * niceRange;
}
function _factorize(value) {
  const result = [];
  const sqrt = Math.sqrt(value);
  let i;
  for (i = 1; i < sqrt; i++) {
    if (value % i === 0) {
      result.push(i);
      result.push(value / i);
    }
  }
  if (sqrt === (sqrt | 0)) {
    result.push(sqrt);
  }
  result.sort((a, b) => a - b).pop();
  return result;
}
function isNonPrimitive(n) {
  return typeof n === "symbol" || typeof n === "object" && n !== null && !(Symbol.toPrimitive in n || "toString" in n || "valueOf" in n);
}
function isNumber(n) {
  return !isNonPrimitive(n) && !isNaN(parseFloat(n)) && isFinite(n);
}
function almostWhole(x, epsilon) {
  const rounded = Math.round(x);
  return rounded - epsilon <= x && rounded + epsilon >= x;
}
function _setMinAndMaxByKey(array, target, property) {
  let i, ilen, value;
  for (i = 0, ilen = array.length; i < ilen; i++) {
    value = array[i][property];
    if (!isNaN(value)) {
      target.min = Math.min(target.min, value);
      target.max = Math.max(target.max, value);
    }
  }
}
function toRadians(degrees) {
  return degrees * (PI / 180);
}
function toDegrees(radians) {
  return radians * (180 / PI);
}
function _decimalPlaces(x) {
  if (!isNumberFinite(x)) {
    return void 0;
  }
  let e = 1;
  let p = 0;
  while (Math.round(x * e) / e !== x) {
    e *= 10;
    p++;
    if (!isFinite(e)) {
      return void 0;
    }
  }
  return p;
}
function getAngleFromPoint(centrePoint, anglePoint) {
  const distanceFromXCenter = anglePoint.x - centrePoint.x;
  const distanceFromYCenter = anglePoint.y - centrePoint.y;
  const radialDistanceFromCenter = Math.sqrt(distanceFromXCenter * distanceFromXCenter + distanceFromYCenter * distanceFromYCenter);
  let angle = Math.atan2(distanceFromYCenter, distanceFromXCenter);
  if (angle < -0.5 * PI) {
    angle += TAU;
  }
  return {
    angle,
    distance: radialDistanceFromCenter
  };
}
function distanceBetweenPoints(pt1, pt2) {
  return Math.sqrt(Math.pow(pt2.x - pt1.x, 2) + Math.pow(pt2.y - pt1.y, 2));
}
function _angleDiff(a, b) {
  return (a - b + PITAU) % TAU - PI;
}
function _normalizeAngle(a) {
  return (a % TAU + TAU) % TAU;
}
function _angleBetween(angle, start, end, sameAngleIsFullCircle) {
  const a = _normalizeAngle(angle);
  const s = _normalizeAngle(start);
  const e = _normalizeAngle(end);
  const angleToStart = _normalizeAngle(s - a);
  const angleToEnd = _normalizeAngle(e - a);
  const startToAngle = _normalizeAngle(a - s);
  const endToAngle = _normalizeAngle(a - e);
  return a === s || a === e || sameAngleIsFullCircle && s === e || angleToStart > angleToEnd && startToAngle < endToAngle;
}
function _limitValue(value, min, max) {
  return Math.max(min, Math.min(max, value));
}
function _int16Range(value) {
  return _limitValue(value, -32768, 32767);
}
function _isBetween(value, start, end, epsilon = 1e-6) {
  return value >= Math.min(start, end) - epsilon && value <= Math.max(start, end) + epsilon;
}
function toFontString(font) {
  if (!font || isNullOrUndef(font.size) || isNullOrUndef(font.family)) {
    return null;
  }
  return (font.style ? font.style + " " : "") + (font.weight ? font.weight + " " : "") + font.size + "px " + font.family;
}
function _measureText(ctx, data, gc, longest, string) {
  let textWidth = data[string];
  if (!textWidth) {
    textWidth = data[string] = ctx.measureText(string).width;
    gc.push(string);
  }
  if (textWidth > longest) {
    longest = textWidth;
  }
  return longest;
}
function _longestText(ctx, font, arrayOfThings, cache) {
  cache = cache || {};
  let data = cache.data = cache.data || {};
  let gc = cache.garbageCollect = cache.garbageCollect || [];
  if (cache.font !== font) {
    data = cache.data = {};
    gc = cache.garbageCollect = [];
    cache.font = font;
  }
  ctx.save();
  ctx.font = font;
  let longest = 0;
  const ilen = arrayOfThings.length;
  let i, j, jlen, thing, nestedThing;
  for (i = 0; i < ilen; i++) {
    thing = arrayOfThings[i];
    if (thing !== void 0 && thing !== null && !isArray(thing)) {
      longest = _measureText(ctx, data, gc, longest, thing);
    } else if (isArray(thing)) {
      for (j = 0, jlen = thing.length; j < jlen; j++) {
        nestedThing = thing[j];
        if (nestedThing !== void 0 && nestedThing !== null && !isArray(nestedThing)) {
          longest = _measureText(ctx, data, gc, longest, nestedThing);
        }
      }
    }
  }
  ctx.restore();
  const gcLen = gc.length / 2;
  if (gcLen > arrayOfThings.length) {
    for (i = 0; i < gcLen; i++) {
      delete data[gc[i]];
    }
    gc.splice(0, gcLen);
  }
  return longest;
}
function _alignPixel(chart, pixel, width) {
  const devicePixelRatio = chart.currentDevicePixelRatio;
  const halfWidth = width !== 0 ? Math.max(width / 2, 0.5) : 0;
  return Math.round((pixel - halfWidth) * devicePixelRatio) / devicePixelRatio + halfWidth;
}
function clearCanvas(canvas, ctx) {
  if (!ctx && !canvas) {
    return;
  }
  ctx = ctx || canvas.getContext("2d");
  ctx.save();
  ctx.resetTransform();
  ctx.clearRect(0, 0, canvas.width, canvas.height);
  ctx.restore();
}
function drawPoint(ctx, options, x, y) {
  drawPointLegend(ctx, options, x, y, null);
}
function drawPointLegend(ctx, options, x, y, w) {
  let type, xOffset, yOffset, size, cornerRadius, width, xOffsetW, yOffsetW;
  const style = options.pointStyle;
  const rotation = options.rotation;
  const radius = options.radius;
  let rad = (rotation || 0) * RAD_PER_DEG;
  if (style && typeof style === "object") {
    type = style.toString();
    if (type === "[object HTMLImageElement]" || type === "[object HTMLCanvasElement]") {
      ctx.save();
      ctx.translate(x, y);
      ctx.rotate(rad);
      ctx.drawImage(style, -style.width / 2, -style.height / 2, style.width, style.height);
      ctx.restore();
      return;
    }
  }
  if (isNaN(radius) || radius <= 0) {
    return;
  }
  ctx.beginPath();
  switch (style) {
    default:
      if (w) {
        ctx.ellipse(x, y, w / 2, radius, 0, 0, TAU);
      } else {
        ctx.arc(x, y, radius, 0, TAU);
      }
      ctx.closePath();
      break;
    case "triangle":
      width = w ? w / 2 : radius;
      ctx.moveTo(x + Math.sin(rad) * width, y - Math.cos(rad) * radius);
      rad += TWO_THIRDS_PI;
      ctx.lineTo(x + Math.sin(rad) * width, y - Math.cos(rad) * radius);
      rad += TWO_THIRDS_PI;
      ctx.lineTo(x + Math.sin(rad) * width, y - Math.cos(rad) * radius);
      ctx.closePath();
      break;
    case "rectRounded":
      cornerRadius = radius * 0.516;
      size = radius - cornerRadius;
      xOffset = Math.cos(rad + QUARTER_PI) * size;
      xOffsetW = Math.cos(rad + QUARTER_PI) * (w ? w / 2 - cornerRadius : size);
      yOffset = Math.sin(rad + QUARTER_PI) * size;
      yOffsetW = Math.sin(rad + QUARTER_PI) * (w ? w / 2 - cornerRadius : size);
      ctx.arc(x - xOffsetW, y - yOffset, cornerRadius, rad - PI, rad - HALF_PI);
      ctx.arc(x + yOffsetW, y - xOffset, cornerRadius, rad - HALF_PI, rad);
      ctx.arc(x + xOffsetW, y + yOffset, cornerRadius, rad, rad + HALF_PI);
      ctx.arc(x - yOffsetW, y + xOffset, cornerRadius, rad + HALF_PI, rad + PI);
      ctx.closePath();
      break;
    case "rect":
    case "rectRot":
      if (style === "rect") {
        if (!rotation) {
          size = Math.SQRT1_2 * radius;
          width = w ? w / 2 : size;
          ctx.rect(x - width, y - size, 2 * width, 2 * size);
          break;
        }
        rad += QUARTER_PI;
      }
      xOffsetW = Math.cos(rad) * (w ? w / 2 : radius);
      xOffset = Math.cos(rad) * radius;
      yOffset = Math.sin(rad) * radius;
      yOffsetW = Math.sin(rad) * (w ? w / 2 : radius);
      ctx.moveTo(x - xOffsetW, y - yOffset);
      ctx.lineTo(x + yOffsetW, y - xOffset);
      ctx.lineTo(x + xOffsetW, y + yOffset);
      ctx.lineTo(x - yOffsetW, y + xOffset);
      ctx.closePath();
      break;
    case "crossRot":
    case "cross":
      if (style === "crossRot") {
        rad += QUARTER_PI;
      }
      xOffsetW = Math.cos(rad) * (w ? w / 2 : radius);
      xOffset = Math.cos(rad) * radius;
      yOffset = Math.sin(rad) * radius;
      yOffsetW = Math.sin(rad) * (w ? w / 2 : radius);
      ctx.moveTo(x - xOffsetW, y - yOffset);
      ctx.lineTo(x + xOffsetW, y + yOffset);
      ctx.moveTo(x + yOffsetW, y - xOffset);
      ctx.lineTo(x - yOffsetW, y + xOffset);
      break;
    case "star":
      xOffsetW = Math.cos(rad) * (w ? w / 2 : radius);
      xOffset = Math.cos(rad) * radius;
      yOffset = Math.sin(rad) * radius;
      yOffsetW = Math.sin(rad) * (w ? w / 2 : radius);
      ctx.moveTo(x - xOffsetW, y - yOffset);
      ctx.lineTo(x + xOffsetW, y + yOffset);
      ctx.moveTo(x + yOffsetW, y - xOffset);
      ctx.lineTo(x - yOffsetW, y + xOffset);
      rad += QUARTER_PI;
      xOffsetW = Math.cos(rad) * (w ? w / 2 : radius);
      xOffset = Math.cos(rad) * radius;
      yOffset = Math.sin(rad) * radius;
      yOffsetW = Math.sin(rad) * (w ? w / 2 : radius);
      ctx.moveTo(x - xOffsetW, y - yOffset);
      ctx.lineTo(x + xOffsetW, y + yOffset);
      ctx.moveTo(x + yOffsetW, y - xOffset);
      ctx.lineTo(x - yOffsetW, y + xOffset);
      break;
    case "line":
      xOffset = w ? w / 2 : Math.cos(rad) * radius;
      yOffset = Math.sin(rad) * radius;
      ctx.moveTo(x - xOffset, y - yOffset);
      ctx.lineTo(x + xOffset, y + yOffset);
      break;
    case "dash":
      ctx.moveTo(x, y);
      ctx.lineTo(x + Math.cos(rad) * (w ? w / 2 : radius), y + Math.sin(rad) * radius);
      break;
    case false:
      ctx.closePath();
      break;
  }
  ctx.fill();
  if (options.borderWidth > 0) {
    ctx.stroke();
  }
}
function _isPointInArea(point, area, margin) {
  margin = margin || 0.5;
  return !area || point && point.x > area.left - margin && point.x < area.right + margin && point.y > area.top - margin && point.y < area.bottom + margin;
}
function clipArea(ctx, area) {
  ctx.save();
  ctx.beginPath();
  ctx.rect(area.left, area.top, area.right - area.left, area.bottom - area.top);
  ctx.clip();
}
function unclipArea(ctx) {
  ctx.restore();
}
function _steppedLineTo(ctx, previous, target, flip, mode) {
  if (!previous) {
    return ctx.lineTo(target.x, target.y);
  }
  if (mode === "middle") {
    const midpoint = (previous.x + target.x) / 2;
    ctx.lineTo(midpoint, previous.y);
    ctx.lineTo(midpoint, target.y);
  } else if (mode === "after" !== !!flip) {
    ctx.lineTo(previous.x, target.y);
  } else {
    ctx.lineTo(target.x, previous.y);
  }
  ctx.lineTo(target.x, target.y);
}
function _bezierCurveTo(ctx, previous, target, flip) {
  if (!previous) {
    return ctx.lineTo(target.x, target.y);
  }
  ctx.bezierCurveTo(flip ? previous.cp1x : previous.cp2x, flip ? previous.cp1y : previous.cp2y, flip ? target.cp2x : target.cp1x, flip ? target.cp2y : target.cp1y, target.x, target.y);
}
function setRenderOpts(ctx, opts) {
  if (opts.translation) {
    ctx.translate(opts.translation[0], opts.translation[1]);
  }
  if (!isNullOrUndef(opts.rotation)) {
    ctx.rotate(opts.rotation);
  }
  if (opts.color) {
    ctx.fillStyle = opts.color;
  }
  if (opts.textAlign) {
    ctx.textAlign = opts.textAlign;
  }
  if (opts.textBaseline) {
    ctx.textBaseline = opts.textBaseline;
  }
}
function decorateText(ctx, x, y, line, opts) {
  if (opts.strikethrough || opts.underline) {
    const metrics = ctx.measureText(line);
    const left = x - metrics.actualBoundingBoxLeft;
    const right = x + metrics.actualBoundingBoxRight;
    const top = y - metrics.actualBoundingBoxAscent;
    const bottom = y + metrics.actualBoundingBoxDescent;
    const yDecoration = opts.strikethrough ? (top + bottom) / 2 : bottom;
    ctx.strokeStyle = ctx.fillStyle;
    ctx.beginPath();
    ctx.lineWidth = opts.decorationWidth || 2;
    ctx.moveTo(left, yDecoration);
    ctx.lineTo(right, yDecoration);
    ctx.stroke();
  }
}
function drawBackdrop(ctx, opts) {
  const oldColor = ctx.fillStyle;
  ctx.fillStyle = opts.color;
  ctx.fillRect(opts.left, opts.top, opts.width, opts.height);
  ctx.fillStyle = oldColor;
}
function renderText(ctx, text, x, y, font, opts = {}) {
  const lines = isArray(text) ? text : [
    text
  ];
  const stroke = opts.strokeWidth > 0 && opts.strokeColor !== "";
  let i, line;
  ctx.save();
  ctx.font = font.string;
  setRenderOpts(ctx, opts);
  for (i = 0; i < lines.length; ++i) {
    line = lines[i];
    if (opts.backdrop) {
      drawBackdrop(ctx, opts.backdrop);
    }
    if (stroke) {
      if (opts.strokeColor) {
        ctx.strokeStyle = opts.strokeColor;
      }
      if (!isNullOrUndef(opts.strokeWidth)) {
        ctx.lineWidth = opts.strokeWidth;
      }
      ctx.strokeText(line, x, y, opts.maxWidth);
    }
    ctx.fillText(line, x, y, opts.maxWidth);
    decorateText(ctx, x, y, line, opts);
    y += Number(font.lineHeight);
  }
  ctx.restore();
}
function addRoundedRectPath(ctx, rect) {
  const { x, y, w, h, radius } = rect;
  ctx.arc(x + radius.topLeft, y + radius.topLeft, radius.topLeft, 1.5 * PI, PI, true);
  ctx.lineTo(x, y + h - radius.bottomLeft);
  ctx.arc(x + radius.bottomLeft, y + h - radius.bottomLeft, radius.bottomLeft, PI, HALF_PI, true);
  ctx.lineTo(x + w - radius.bottomRight, y + h);
  ctx.arc(x + w - radius.bottomRight, y + h - radius.bottomRight, radius.bottomRight, HALF_PI, 0, true);
  ctx.lineTo(x + w, y + radius.topRight);
  ctx.arc(x + w - radius.topRight, y + radius.topRight, radius.topRight, 0, -HALF_PI, true);
  ctx.lineTo(x + radius.topLeft, y);
}
function _lookup(table, value, cmp) {
  let hi = table.length - 1;
  let lo = 0;
  while (hi - lo > 1) {
    const mid = lo + hi >> 1;
    const below = cmp ? cmp(mid) : table[mid] < value;
    if (below) {
      lo = mid;
    } else {
      hi = mid;
    }
  }
  return {
    lo,
    hi
  };
}
function _lookupByKey(table, key, value, last) {
  let hi = table.length - 1;
  let lo = 0;
  while (hi - lo > 1) {
    const mid = lo + hi >> 1;
    const v = table[mid][key];
    if (v < value || last && v === value && table[mid + 1][key] === value) {
      lo = mid;
    } else {
      hi = mid;
    }
  }
  return {
    lo,
    hi
  };
}
function _rlookupByKey(table, key, value) {
  let hi = table.length - 1;
  let lo = 0;
  while (hi - lo > 1) {
    const mid = lo + hi >> 1;
    if (table[mid][key] >= value) {
      lo = mid;
    } else {
      hi = mid;
    }
  }
  return {
    lo,
    hi
  };
}
function _filterBetween(values, min, max) {
  let start = 0;
  let end = values.length;
  while (start < end && values[start] < min) {
    start++;
  }
  while (end > start && values[end - 1] > max) {
    end--;
  }
  return start > 0 || end < values.length ? values.slice(start, end) : values;
}
function applySplice(array, base, args) {
  const length = array.length;
  const start = args[0];
  const normalizeStart = () => {
    const relative = Math.trunc(+start) || 0;
    args[0] = relative < 0 ? Math.max(length + relative, 0) : Math.min(relative, length);
    return args[0];
  };
  const native = base === Array.prototype.splice;
  if (native && start !== null && (typeof start === "object" || typeof start === "function")) {
    args[0] = {
      valueOf: normalizeStart
    };
  } else {
    normalizeStart();
  }
  if (!native) {
    const remaining = length - args[0];
    args[1] = args.length === 1 ? remaining : Math.min(Math.max(Math.trunc(+args[1]) || 0, 0), remaining);
  }
  const removed = base.apply(array, args);
  if (native) {
    args[1] = removed.length;
  }
  return removed;
}
function listenArrayEvents(array, listener) {
  if (array._chartjs) {
    array._chartjs.listeners.push(listener);
    return;
  }
  Object.defineProperty(array, "_chartjs", {
    configurable: true,
    enumerable: false,
    value: {
      listeners: [
        listener
      ]
    }
  });
  arrayEvents.forEach((key) => {
    const method = "_onData" + _capitalize(key);
    const base = array[key];
    Object.defineProperty(array, key, {
      configurable: true,
      enumerable: false,
      value(...args) {
        const res = key === "splice" && args.length ? applySplice(this, base, args) : base.apply(this, args);
        array._chartjs.listeners.forEach((object) => {
          if (typeof object[method] === "function") {
            object[method](...args);
          }
        });
        return res;
      }
    });
  });
}
function unlistenArrayEvents(array, listener) {
  const stub = array._chartjs;
  if (!stub) {
    return;
  }
  const listeners = stub.listeners;
  const index2 = listeners.indexOf(listener);
  if (index2 !== -1) {
    listeners.splice(index2, 1);
  }
  if (listeners.length > 0) {
    return;
  }
  arrayEvents.forEach((key) => {
    delete array[key];
  });
  delete array._chartjs;
}
function _arrayUnique(items) {
  const set2 = new Set(items);
  if (set2.size === items.length) {
    return items;
  }
  return Array.from(set2);
}
function _createResolver(scopes, prefixes = [
  ""
], rootScopes, fallback, getTarget = () => scopes[0]) {
  const finalRootScopes = rootScopes || scopes;
  if (typeof fallback === "undefined") {
    fallback = _resolve("_fallback", scopes);
  }
  const cache = {
    [Symbol.toStringTag]: "Object",
    _cacheable: true,
    _scopes: scopes,
    _rootScopes: finalRootScopes,
    _fallback: fallback,
    _getTarget: getTarget,
    override: (scope) => _createResolver([
      scope,
      ...scopes
    ], prefixes, finalRootScopes, fallback)
  };
  return new Proxy(cache, {
    deleteProperty(target, prop) {
      delete target[prop];
      delete target._keys;
      delete scopes[0][prop];
      return true;
    },
    get(target, prop) {
      if (_isCached(target, prop)) {
        return target[prop];
      }
      return _cache(target, prop, _resolveWithPrefixes(prop, prefixes, scopes, target));
    },
    getOwnPropertyDescriptor(target, prop) {
      return Reflect.getOwnPropertyDescriptor(target._scopes[0], prop);
    },
    getPrototypeOf() {
      return Reflect.getPrototypeOf(scopes[0]);
    },
    has(target, prop) {
      return getKeysFromAllScopes(target).includes(prop);
    },
    ownKeys(target) {
      return getKeysFromAllScopes(target);
    },
    set(target, prop, value) {
      const storage = target._storage || (target._storage = getTarget());
      target[prop] = storage[prop] = value;
      delete target._keys;
      return true;
    }
  });
}
function _attachContext(proxy, context, subProxy, descriptorDefaults) {
  const cache = {
    _cacheable: false,
    _proxy: proxy,
    _context: context,
    _subProxy: subProxy,
    _stack: /* @__PURE__ */ new Set(),
    _descriptors: _descriptors(proxy, descriptorDefaults),
    setContext: (ctx) => _attachContext(proxy, ctx, subProxy && subProxy.setContext(ctx), descriptorDefaults),
    override: (scope) => _attachContext(proxy.override(scope), context, subProxy && subProxy.override(scope), descriptorDefaults)
  };
  return new Proxy(cache, {
    deleteProperty(target, prop) {
      delete target[prop];
      delete proxy[prop];
      return true;
    },
    get(target, prop, receiver) {
      if (_isCached(target, prop)) {
        return target[prop];
      }
      return _cache(target, prop, _resolveWithContext(target, prop, receiver));
    },
    getOwnPropertyDescriptor(target, prop) {
      return target._descriptors.allKeys ? Reflect.has(proxy, prop) ? {
        enumerable: true,
        configurable: true
      } : void 0 : Reflect.getOwnPropertyDescriptor(proxy, prop);
    },
    getPrototypeOf() {
      return Reflect.getPrototypeOf(proxy);
    },
    has(_target, prop) {
      return Reflect.has(proxy, prop);
    },
    ownKeys() {
      return Reflect.ownKeys(proxy);
    },
    set(target, prop, value) {
      proxy[prop] = value;
      delete target[prop];
      return true;
    }
  });
}
function _descriptors(proxy, defaults2 = {
  scriptable: true,
  indexable: true
}) {
  const { _scriptable = defaults2.scriptable, _indexable = defaults2.indexable, _allKeys = defaults2.allKeys } = proxy;
  return {
    allKeys: _allKeys,
    scriptable: _scriptable,
    indexable: _indexable,
    isScriptable: isFunction(_scriptable) ? _scriptable : () => _scriptable,
    isIndexable: isFunction(_indexable) ? _indexable : () => _indexable
  };
}
function _isCached(target, prop) {
  return Object.prototype.hasOwnProperty.call(target, prop) || prop === "constructor";
}
function _cache(target, prop, value) {
  target[prop] = value;
  return value;
}
function _resolveWithContext(target, prop, receiver) {
  const { _proxy, _context, _subProxy, _descriptors: descriptors2 } = target;
  let value = _proxy[prop];
  if (isFunction(value) && descriptors2.isScriptable(prop)) {
    value = _resolveScriptable(prop, value, target, receiver);
  }
  if (isArray(value) && value.length) {
    value = _resolveArray(prop, value, target, descriptors2.isIndexable);
  }
  if (needsSubResolver(prop, value)) {
    value = _attachContext(value, _context, _subProxy && _subProxy[prop], descriptors2);
  }
  return value;
}
function _resolveScriptable(prop, getValue, target, receiver) {
  const { _proxy, _context, _subProxy, _stack } = target;
  if (_stack.has(prop)) {
    throw new Error("Recursion detected: " + Array.from(_stack).join("->") + "->" + prop);
  }
  _stack.add(prop);
  let value = getValue(_context, _subProxy || receiver);
  _stack.delete(prop);
  if (needsSubResolver(prop, value)) {
    value = createSubResolver(_proxy._scopes, _proxy, prop, value);
  }
  return value;
}
function _resolveArray(prop, value, target, isIndexable) {
  const { _proxy, _context, _descriptors: descriptors2 } = target;
  if (typeof _context.index !== "undefined" && isIndexable(prop)) {
    return value[_context.index % value.length];
  } else if (isObject(value[0])) {
    const arr = value;
    const scopes = _proxy._scopes.filter((s) => s !== arr);
    value = [];
    for (const item of arr) {
      const resolver = createSubResolver(scopes, _proxy, prop, item);
      value.push(_attachContext(resolver, _context, void 0, descriptors2));
    }
  }
  return value;
}
function resolveFallback(fallback, prop, value) {
  return isFunction(fallback) ? fallback(prop, value) : fallback;
}
function addScopes(set2, parentScopes, key, parentFallback, value) {
  for (const parent of parentScopes) {
    const scope = getScope$1(key, parent);
    if (isArray(scope)) {
      continue;
    }
    if (scope) {
      set2.add(scope);
      const fallback = resolveFallback(scope._fallback, key, value);
      if (typeof fallback !== "undefined" && fallback !== key && fallback !== parentFallback) {
        return fallback;
      }
    } else if (scope === false && typeof parentFallback !== "undefined" && key !== parentFallback) {
      return null;
    }
  }
  return false;
}
function createSubResolver(parentScopes, resolver, prop, value) {
  const rootScopes = resolver._rootScopes;
  const fallback = resolveFallback(resolver._fallback, prop, value);
  const allScopes = [
    ...parentScopes,
    ...rootScopes
  ];
  const set2 = /* @__PURE__ */ new Set();
  set2.add(value);
  let key = addScopesFromKey(set2, allScopes, prop, fallback || prop, value);
  if (key === null) {
    return false;
  }
  if (typeof fallback !== "undefined" && fallback !== prop) {
    key = addScopesFromKey(set2, allScopes, fallback, key, value);
    if (key === null) {
      return false;
    }
  }
  return _createResolver(Array.from(set2), [
    ""
  ], rootScopes, fallback, () => subGetTarget(resolver, prop, value));
}
function addScopesFromKey(set2, allScopes, key, fallback, item) {
  while (key) {
    key = addScopes(set2, allScopes, key, fallback, item);
  }
  return key;
}
function subGetTarget(resolver, prop, value) {
  const parent = resolver._getTarget();
  if (!(prop in parent)) {
    parent[prop] = {};
  }
  const target = parent[prop];
  if (isArray(target) && isObject(value)) {
    return value;
  }
  return target || {};
}
function _resolveWithPrefixes(prop, prefixes, scopes, proxy) {
  let value;
  for (const prefix of prefixes) {
    value = _resolve(readKey(prefix, prop), scopes);
    if (typeof value !== "undefined") {
      return needsSubResolver(prop, value) ? createSubResolver(scopes, proxy, prop, value) : value;
    }
  }
}
function _resolve(key, scopes) {
  for (const scope of scopes) {
    if (!scope) {
      continue;
    }
    const value = scope[key];
    if (typeof value !== "undefined") {
      return value;
    }
  }
}
function getKeysFromAllScopes(target) {
  let keys = target._keys;
  if (!keys) {
    keys = target._keys = resolveKeysFromAllScopes(target._scopes);
  }
  return keys;
}
function resolveKeysFromAllScopes(scopes) {
  const set2 = /* @__PURE__ */ new Set();
  for (const scope of scopes) {
    for (const key of Object.keys(scope).filter((k) => !k.startsWith("_"))) {
      set2.add(key);
    }
  }
  return Array.from(set2);
}
function _parseObjectDataRadialScale(meta, data, start, count) {
  const { iScale } = meta;
  const { key = "r" } = this._parsing;
  const parsed = new Array(count);
  let i, ilen, index2, item;
  for (i = 0, ilen = count; i < ilen; ++i) {
    index2 = i + start;
    item = data[index2];
    parsed[i] = {
      r: iScale.parse(resolveObjectKey(item, key), index2)
    };
  }
  return parsed;
}
function splineCurve(firstPoint, middlePoint, afterPoint, t) {
  const previous = firstPoint.skip ? middlePoint : firstPoint;
  const current = middlePoint;
  const next = afterPoint.skip ? middlePoint : afterPoint;
  const d01 = distanceBetweenPoints(current, previous);
  const d12 = distanceBetweenPoints(next, current);
  let s01 = d01 / (d01 + d12);
  let s12 = d12 / (d01 + d12);
  s01 = isNaN(s01) ? 0 : s01;
  s12 = isNaN(s12) ? 0 : s12;
  const fa = t * s01;
  const fb = t * s12;
  return {
    previous: {
      x: current.x - fa * (next.x - previous.x),
      y: current.y - fa * (next.y - previous.y)
    },
    next: {
      x: current.x + fb * (next.x - previous.x),
      y: current.y + fb * (next.y - previous.y)
    }
  };
}
function monotoneAdjust(points, deltaK, mK) {
  const pointsLen = points.length;
  let alphaK, betaK, tauK, squaredMagnitude, pointCurrent;
  let pointAfter = getPoint(points, 0);
  for (let i = 0; i < pointsLen - 1; ++i) {
    pointCurrent = pointAfter;
    pointAfter = getPoint(points, i + 1);
    if (!pointCurrent || !pointAfter) {
      continue;
    }
    if (almostEquals(deltaK[i], 0, EPSILON)) {
      mK[i] = mK[i + 1] = 0;
      continue;
    }
    alphaK = mK[i] / deltaK[i];
    betaK = mK[i + 1] / deltaK[i];
    squaredMagnitude = Math.pow(alphaK, 2) + Math.pow(betaK, 2);
    if (squaredMagnitude <= 9) {
      continue;
    }
    tauK = 3 / Math.sqrt(squaredMagnitude);
    mK[i] = alphaK * tauK * deltaK[i];
    mK[i + 1] = betaK * tauK * deltaK[i];
  }
}
function monotoneCompute(points, mK, indexAxis = "x") {
  const valueAxis = getValueAxis(indexAxis);
  const pointsLen = points.length;
  let delta, pointBefore, pointCurrent;
  let pointAfter = getPoint(points, 0);
  for (let i = 0; i < pointsLen; ++i) {
    pointBefore = pointCurrent;
    pointCurrent = pointAfter;
    pointAfter = getPoint(points, i + 1);
    if (!pointCurrent) {
      continue;
    }
    const iPixel = pointCurrent[indexAxis];
    const vPixel = pointCurrent[valueAxis];
    if (pointBefore) {
      delta = (iPixel - pointBefore[indexAxis]) / 3;
      pointCurrent[`cp1${indexAxis}`] = iPixel - delta;
      pointCurrent[`cp1${valueAxis}`] = vPixel - delta * mK[i];
    }
    if (pointAfter) {
      delta = (pointAfter[indexAxis] - iPixel) / 3;
      pointCurrent[`cp2${indexAxis}`] = iPixel + delta;
      pointCurrent[`cp2${valueAxis}`] = vPixel + delta * mK[i];
    }
  }
}
function splineCurveMonotone(points, indexAxis = "x") {
  const valueAxis = getValueAxis(indexAxis);
  const pointsLen = points.length;
  const deltaK = Array(pointsLen).fill(0);
  const mK = Array(pointsLen);
  let i, pointBefore, pointCurrent;
  let pointAfter = getPoint(points, 0);
  for (i = 0; i < pointsLen; ++i) {
    pointBefore = pointCurrent;
    pointCurrent = pointAfter;
    pointAfter = getPoint(points, i + 1);
    if (!pointCurrent) {
      continue;
    }
    if (pointAfter) {
      const slopeDelta = pointAfter[indexAxis] - pointCurrent[indexAxis];
      deltaK[i] = slopeDelta !== 0 ? (pointAfter[valueAxis] - pointCurrent[valueAxis]) / slopeDelta : 0;
    }
    mK[i] = !pointBefore ? deltaK[i] : !pointAfter ? deltaK[i - 1] : sign(deltaK[i - 1]) !== sign(deltaK[i]) ? 0 : (deltaK[i - 1] + deltaK[i]) / 2;
  }
  monotoneAdjust(points, deltaK, mK);
  monotoneCompute(points, mK, indexAxis);
}
function capControlPoint(pt, min, max) {
  return Math.max(Math.min(pt, max), min);
}
function capBezierPoints(points, area) {
  let i, ilen, point, inArea, inAreaPrev;
  let inAreaNext = _isPointInArea(points[0], area);
  for (i = 0, ilen = points.length; i < ilen; ++i) {
    inAreaPrev = inArea;
    inArea = inAreaNext;
    inAreaNext = i < ilen - 1 && _isPointInArea(points[i + 1], area);
    if (!inArea) {
      continue;
    }
    point = points[i];
    if (inAreaPrev) {
      point.cp1x = capControlPoint(point.cp1x, area.left, area.right);
      point.cp1y = capControlPoint(point.cp1y, area.top, area.bottom);
    }
    if (inAreaNext) {
      point.cp2x = capControlPoint(point.cp2x, area.left, area.right);
      point.cp2y = capControlPoint(point.cp2y, area.top, area.bottom);
    }
  }
}
function _updateBezierControlPoints(points, options, area, loop, indexAxis) {
  let i, ilen, point, controlPoints;
  if (options.spanGaps) {
    points = points.filter((pt) => !pt.skip);
  }
  if (options.cubicInterpolationMode === "monotone") {
    splineCurveMonotone(points, indexAxis);
  } else {
    let prev = loop ? points[points.length - 1] : points[0];
    for (i = 0, ilen = points.length; i < ilen; ++i) {
      point = points[i];
      controlPoints = splineCurve(prev, point, points[Math.min(i + 1, ilen - (loop ? 0 : 1)) % ilen], options.tension);
      point.cp1x = controlPoints.previous.x;
      point.cp1y = controlPoints.previous.y;
      point.cp2x = controlPoints.next.x;
      point.cp2y = controlPoints.next.y;
      prev = point;
    }
  }
  if (options.capBezierPoints) {
    capBezierPoints(points, area);
  }
}
function _isDomSupported() {
  return typeof window !== "undefined" && typeof document !== "undefined";
}
function _getParentNode(domNode) {
  let parent = domNode.parentNode;
  if (parent && parent.toString() === "[object ShadowRoot]") {
    parent = parent.host;
  }
  return parent;
}
function parseMaxStyle(styleValue, node, parentProperty) {
  let valueInPixels;
  if (typeof styleValue === "string") {
    valueInPixels = parseInt(styleValue, 10);
    if (styleValue.indexOf("%") !== -1) {
      valueInPixels = valueInPixels / 100 * node.parentNode[parentProperty];
    }
  } else {
    valueInPixels = styleValue;
  }
  return valueInPixels;
}
function getStyle(el, property) {
  const style = getComputedStyle(el);
  return style === noStyle ? "" : style.getPropertyValue(property);
}
function getPositionedStyle(styles, style, suffix) {
  const result = {};
  suffix = suffix ? "-" + suffix : "";
  for (let i = 0; i < 4; i++) {
    const pos = positions[i];
    result[pos] = parseFloat(styles[style + "-" + pos + suffix]) || 0;
  }
  result.width = result.left + result.right;
  result.height = result.top + result.bottom;
  return result;
}
function getCanvasPosition(e, canvas) {
  const touches = e.touches;
  const source = touches && touches.length ? touches[0] : e;
  const { offsetX, offsetY } = source;
  let box = false;
  let x, y;
  if (useOffsetPos(offsetX, offsetY, e.target)) {
    x = offsetX;
    y = offsetY;
  } else {
    const rect = canvas.getBoundingClientRect();
    x = source.clientX - rect.left;
    y = source.clientY - rect.top;
    box = true;
  }
  return {
    x,
    y,
    box
  };
}
function getRelativePosition(event, chart) {
  if ("native" in event) {
    return event;
  }
  const { canvas, currentDevicePixelRatio } = chart;
  const style = getComputedStyle(canvas);
  const borderBox = style.boxSizing === "border-box";
  const paddings = getPositionedStyle(style, "padding");
  const borders = getPositionedStyle(style, "border", "width");
  const { x, y, box } = getCanvasPosition(event, canvas);
  const xOffset = paddings.left + (box && borders.left);
  const yOffset = paddings.top + (box && borders.top);
  let { width, height } = chart;
  if (borderBox) {
    width -= paddings.width + borders.width;
    height -= paddings.height + borders.height;
  }
  return {
    x: Math.round((x - xOffset) / width * canvas.width / currentDevicePixelRatio),
    y: Math.round((y - yOffset) / height * canvas.height / currentDevicePixelRatio)
  };
}
function getContainerSize(canvas, width, height) {
  let maxWidth, maxHeight;
  if (width === void 0 || height === void 0) {
    const container = canvas && _getParentNode(canvas);
    if (!container) {
      width = canvas.clientWidth;
      height = canvas.clientHeight;
    } else {
      const rect = container.getBoundingClientRect();
      const containerStyle = getComputedStyle(container);
      const containerBorder = getPositionedStyle(containerStyle, "border", "width");
      const containerPadding = getPositionedStyle(containerStyle, "padding");
      width = rect.width - containerPadding.width - containerBorder.width;
      height = rect.height - containerPadding.height - containerBorder.height;
      maxWidth = parseMaxStyle(containerStyle.maxWidth, container, "clientWidth");
      maxHeight = parseMaxStyle(containerStyle.maxHeight, container, "clientHeight");
    }
  }
  return {
    width,
    height,
    maxWidth: maxWidth || INFINITY,
    maxHeight: maxHeight || INFINITY
  };
}
function getContainerHeightFor(canvas, height) {
  const container = _getParentNode(canvas);
  const canvasStyle = canvas.style;
  if (!container || !canvasStyle) {
    return void 0;
  }
  const previousHeight = canvasStyle.height;
  canvasStyle.height = `${height}px`;
  const style = getComputedStyle(container);
  let containerHeight = parseFloat(style.height);
  if (style.boxSizing === "border-box") {
    containerHeight -= getPositionedStyle(style, "padding").height + getPositionedStyle(style, "border", "width").height;
  }
  canvasStyle.height = previousHeight;
  return isNaN(containerHeight) ? void 0 : containerHeight;
}
function getMaximumSize(canvas, bbWidth, bbHeight, aspectRatio) {
  const style = getComputedStyle(canvas);
  const margins = getPositionedStyle(style, "margin");
  const maxWidth = parseMaxStyle(style.maxWidth, canvas, "clientWidth") || INFINITY;
  const maxHeight = parseMaxStyle(style.maxHeight, canvas, "clientHeight") || INFINITY;
  const containerSize = getContainerSize(canvas, bbWidth, bbHeight);
  let { width, height } = containerSize;
  if (style.boxSizing === "content-box") {
    const borders = getPositionedStyle(style, "border", "width");
    const paddings = getPositionedStyle(style, "padding");
    width -= paddings.width + borders.width;
    height -= paddings.height + borders.height;
  }
  width = Math.max(0, width - margins.width);
  height = Math.max(0, aspectRatio ? width / aspectRatio : height - margins.height);
  width = round1(Math.min(width, maxWidth, containerSize.maxWidth));
  height = round1(Math.min(height, maxHeight, containerSize.maxHeight));
  if (width && !height) {
    height = round1(width / 2);
  }
  const maintainHeight = bbWidth !== void 0 || bbHeight !== void 0;
  if (maintainHeight && aspectRatio && containerSize.height && height > containerSize.height) {
    const available = getContainerHeightFor(canvas, height);
    if (available === void 0) {
      height = containerSize.height;
      width = round1(Math.floor(height * aspectRatio));
    } else if (available < height - 0.5) {
      height = round1(available);
      width = round1(Math.floor(height * aspectRatio));
    }
  }
  return {
    width,
    height
  };
}
function retinaScale(chart, forceRatio, forceStyle) {
  const pixelRatio = forceRatio || 1;
  const deviceHeight = round1(chart.height * pixelRatio);
  const deviceWidth = round1(chart.width * pixelRatio);
  chart.height = round1(chart.height);
  chart.width = round1(chart.width);
  const canvas = chart.canvas;
  if (canvas.style && (forceStyle || !canvas.style.height && !canvas.style.width)) {
    canvas.style.height = `${chart.height}px`;
    canvas.style.width = `${chart.width}px`;
  }
  const canvasHeight = Math.floor(deviceHeight);
  const canvasWidth = Math.floor(deviceWidth);
  if (chart.currentDevicePixelRatio !== pixelRatio || canvas.height !== canvasHeight || canvas.width !== canvasWidth) {
    chart.currentDevicePixelRatio = pixelRatio;
    canvas.height = canvasHeight;
    canvas.width = canvasWidth;
    chart.ctx.setTransform(pixelRatio, 0, 0, pixelRatio, 0, 0);
    return true;
  }
  return false;
}
function readUsedSize(element, property) {
  const value = getStyle(element, property);
  const matches = value && value.match(/^(\d+)(\.\d+)?px$/);
  return matches ? +matches[1] : void 0;
}
function throttled(fn, thisArg) {
  let argsToUse = [];
  let ticking = false;
  return function(...args) {
    argsToUse = args;
    if (!ticking) {
      ticking = true;
      requestAnimFrame.call(window, () => {
        ticking = false;
        fn.apply(thisArg, argsToUse);
      });
    }
  };
}
function debounce(fn, delay) {
  let timeout;
  const debounced = function(...args) {
    if (delay) {
      clearTimeout(timeout);
      timeout = setTimeout(fn, delay, ...args);
    } else {
      fn.apply(this, args);
    }
    return delay;
  };
  debounced.cancel = () => clearTimeout(timeout);
  return debounced;
}
function _getStartAndCountOfVisiblePoints(meta, points, animationsDisabled) {
  const pointCount = points.length;
  let start = 0;
  let count = pointCount;
  if (meta._sorted) {
    const { iScale, vScale, _parsed } = meta;
    const spanGaps = meta.dataset ? meta.dataset.options ? meta.dataset.options.spanGaps : null : null;
    const axis = iScale.axis;
    const { min, max, minDefined, maxDefined } = iScale.getUserBounds();
    if (minDefined) {
      start = Math.min(
        _lookupByKey(_parsed, axis, min).lo,
        animationsDisabled ? pointCount : _lookupByKey(points, axis, iScale.getPixelForValue(min)).lo
      );
      if (spanGaps) {
        const distanceToDefinedLo = _parsed.slice(0, start + 1).reverse().findIndex((point) => !isNullOrUndef(point[vScale.axis]));
        start -= Math.max(0, distanceToDefinedLo);
      }
      start = _limitValue(start, 0, pointCount - 1);
    }
    if (maxDefined) {
      let end = Math.max(
        _lookupByKey(_parsed, iScale.axis, max, true).hi + 1,
        animationsDisabled ? 0 : _lookupByKey(points, axis, iScale.getPixelForValue(max), true).hi + 1
      );
      if (spanGaps) {
        const distanceToDefinedHi = _parsed.slice(end - 1).findIndex((point) => !isNullOrUndef(point[vScale.axis]));
        end += Math.max(0, distanceToDefinedHi);
      }
      count = _limitValue(end, start, pointCount) - start;
    } else {
      count = pointCount - start;
    }
  }
  return {
    start,
    count
  };
}
function _scaleRangesChanged(meta) {
  const { xScale, yScale, _scaleRanges } = meta;
  const newRanges = {
    xmin: xScale.min,
    xmax: xScale.max,
    ymin: yScale.min,
    ymax: yScale.max
  };
  if (!_scaleRanges) {
    meta._scaleRanges = newRanges;
    return true;
  }
  const changed = _scaleRanges.xmin !== xScale.min || _scaleRanges.xmax !== xScale.max || _scaleRanges.ymin !== yScale.min || _scaleRanges.ymax !== yScale.max;
  Object.assign(_scaleRanges, newRanges);
  return changed;
}
function _pointInLine(p1, p2, t, _mode) {
  return {
    x: p1.x + t * (p2.x - p1.x),
    y: p1.y + t * (p2.y - p1.y)
  };
}
function _steppedInterpolation(p1, p2, t, mode) {
  return {
    x: p1.x + t * (p2.x - p1.x),
    y: mode === "middle" ? t < 0.5 ? p1.y : p2.y : mode === "after" ? t < 1 ? p1.y : p2.y : t > 0 ? p2.y : p1.y
  };
}
function _bezierInterpolation(p1, p2, t, _mode) {
  const cp1 = {
    x: p1.cp2x,
    y: p1.cp2y
  };
  const cp2 = {
    x: p2.cp1x,
    y: p2.cp1y
  };
  const a = _pointInLine(p1, cp1, t);
  const b = _pointInLine(cp1, cp2, t);
  const c = _pointInLine(cp2, p2, t);
  const d = _pointInLine(a, b, t);
  const e = _pointInLine(b, c, t);
  return _pointInLine(d, e, t);
}
function getNumberFormat(locale, options) {
  options = options || {};
  const cacheKey = locale + JSON.stringify(options);
  let formatter = intlCache.get(cacheKey);
  if (!formatter) {
    formatter = new Intl.NumberFormat(locale, options);
    intlCache.set(cacheKey, formatter);
  }
  return formatter;
}
function formatNumber2(num, locale, options) {
  return getNumberFormat(locale, options).format(num);
}
function applyAnimationsDefaults(defaults2) {
  defaults2.set("animation", {
    delay: void 0,
    duration: 1e3,
    easing: "easeOutQuart",
    fn: void 0,
    from: void 0,
    loop: void 0,
    to: void 0,
    type: void 0
  });
  defaults2.describe("animation", {
    _fallback: false,
    _indexable: false,
    _scriptable: (name) => name !== "onProgress" && name !== "onComplete" && name !== "fn"
  });
  defaults2.set("animations", {
    colors: {
      type: "color",
      properties: colors
    },
    numbers: {
      type: "number",
      properties: numbers
    }
  });
  defaults2.describe("animations", {
    _fallback: "animation"
  });
  defaults2.set("transitions", {
    active: {
      animation: {
        duration: 400
      }
    },
    resize: {
      animation: {
        duration: 0
      }
    },
    show: {
      animations: {
        colors: {
          from: "transparent"
        },
        visible: {
          type: "boolean",
          duration: 0
        }
      }
    },
    hide: {
      animations: {
        colors: {
          to: "transparent"
        },
        visible: {
          type: "boolean",
          easing: "linear",
          fn: (v) => v | 0
        }
      }
    }
  });
}
function applyLayoutsDefaults(defaults2) {
  defaults2.set("layout", {
    autoPadding: true,
    padding: {
      top: 0,
      right: 0,
      bottom: 0,
      left: 0
    }
  });
}
function applyNumberFormat(options, format) {
  Object.assign(options, format);
  if (options.minimumFractionDigits > options.maximumFractionDigits) {
    if (format.minimumFractionDigits === void 0) {
      options.minimumFractionDigits = options.maximumFractionDigits;
    } else if (format.maximumFractionDigits === void 0) {
      options.maximumFractionDigits = options.minimumFractionDigits;
    }
  }
  return options;
}
function calculateDelta(tickValue, ticks) {
  let delta = ticks.length > 3 ? ticks[2].value - ticks[1].value : ticks[1].value - ticks[0].value;
  if (Math.abs(delta) >= 1 && tickValue !== Math.floor(tickValue)) {
    delta = tickValue - Math.floor(tickValue);
  }
  return delta;
}
function applyScaleDefaults(defaults2) {
  defaults2.set("scale", {
    display: true,
    offset: false,
    reverse: false,
    beginAtZero: false,
    bounds: "ticks",
    clip: true,
    grace: 0,
    grid: {
      display: true,
      lineWidth: 1,
      drawOnChartArea: true,
      drawTicks: true,
      tickLength: 8,
      tickWidth: (_ctx, options) => options.lineWidth,
      tickColor: (_ctx, options) => options.color,
      offset: false
    },
    border: {
      display: true,
      dash: [],
      dashOffset: 0,
      width: 1
    },
    title: {
      display: false,
      text: "",
      padding: {
        top: 4,
        bottom: 4
      }
    },
    ticks: {
      minRotation: 0,
      maxRotation: 50,
      mirror: false,
      textStrokeWidth: 0,
      textStrokeColor: "",
      padding: 3,
      display: true,
      autoSkip: true,
      autoSkipPadding: 3,
      labelOffset: 0,
      callback: Ticks.formatters.values,
      minor: {},
      major: {},
      align: "center",
      crossAlign: "near",
      showLabelBackdrop: false,
      backdropColor: "rgba(255, 255, 255, 0.75)",
      backdropPadding: 2
    }
  });
  defaults2.route("scale.ticks", "color", "", "color");
  defaults2.route("scale.grid", "color", "", "borderColor");
  defaults2.route("scale.border", "color", "", "borderColor");
  defaults2.route("scale.title", "color", "", "color");
  defaults2.describe("scale", {
    _fallback: false,
    _scriptable: (name) => !name.startsWith("before") && !name.startsWith("after") && name !== "callback" && name !== "parser",
    _indexable: (name) => name !== "borderDash" && name !== "tickBorderDash" && name !== "dash"
  });
  defaults2.describe("scales", {
    _fallback: "scale"
  });
  defaults2.describe("scale.ticks", {
    _scriptable: (name) => name !== "backdropPadding" && name !== "callback",
    _indexable: (name) => name !== "backdropPadding"
  });
}
function assertOwnOrNew(node, key, path2) {
  if (UNSAFE_KEYS.includes(key) || node && !_hasOwn(node, key) && key in Object(node)) {
    throw new Error(`Invalid defaults scope: ${path2}`);
  }
}
function assertPath(node, keys, path2) {
  for (const key of keys) {
    assertOwnOrNew(node, key, path2);
    node = node && node[key];
  }
}
function getScope(node, key) {
  const keys = splitScope(key);
  assertPath(node, keys, key);
  for (const k of keys) {
    node = node[k] || (node[k] = /* @__PURE__ */ Object.create(null));
  }
  return node;
}
function skipInherited(key, target, source, options) {
  if (_hasOwn(target, key) || !(key in target)) {
    _merger(key, target, source, options);
  }
}
function set(root, scope, values) {
  if (typeof scope === "string") {
    return merge(getScope(root, scope), values, {
      merger: skipInherited
    });
  }
  return merge(getScope(root, ""), scope, {
    merger: skipInherited
  });
}
function toLineHeight(value, size) {
  const matches = ("" + value).match(LINE_HEIGHT);
  if (!matches || matches[1] === "normal") {
    return size * 1.2;
  }
  value = +matches[2];
  switch (matches[3]) {
    case "px":
      return value;
    case "%":
      value /= 100;
      break;
  }
  return size * value;
}
function _readValueToProps(value, props) {
  const ret = {};
  const objProps = isObject(props);
  const keys = objProps ? Object.keys(props) : props;
  const read = isObject(value) ? objProps ? (prop) => valueOrDefault(value[prop], value[props[prop]]) : (prop) => value[prop] : () => value;
  for (const prop of keys) {
    ret[prop] = numberOrZero(read(prop));
  }
  return ret;
}
function toTRBL(value) {
  return _readValueToProps(value, {
    top: "y",
    right: "x",
    bottom: "y",
    left: "x"
  });
}
function toTRBLCorners(value) {
  return _readValueToProps(value, [
    "topLeft",
    "topRight",
    "bottomLeft",
    "bottomRight"
  ]);
}
function toPadding(value) {
  const obj = toTRBL(value);
  obj.width = obj.left + obj.right;
  obj.height = obj.top + obj.bottom;
  return obj;
}
function toFont(options, fallback) {
  options = options || {};
  fallback = fallback || defaults.font;
  let size = valueOrDefault(options.size, fallback.size);
  if (typeof size === "string") {
    size = parseInt(size, 10);
  }
  let style = valueOrDefault(options.style, fallback.style);
  if (style && !("" + style).match(FONT_STYLE)) {
    console.warn('Invalid font style specified: "' + style + '"');
    style = void 0;
  }
  const font = {
    family: valueOrDefault(options.family, fallback.family),
    lineHeight: toLineHeight(valueOrDefault(options.lineHeight, fallback.lineHeight), size),
    size,
    style,
    weight: valueOrDefault(options.weight, fallback.weight),
    string: ""
  };
  font.string = toFontString(font);
  return font;
}
function resolve(inputs, context, index2, info) {
  let cacheable = true;
  let i, ilen, value;
  for (i = 0, ilen = inputs.length; i < ilen; ++i) {
    value = inputs[i];
    if (value === void 0) {
      continue;
    }
    if (context !== void 0 && typeof value === "function") {
      value = value(context);
      cacheable = false;
    }
    if (index2 !== void 0 && isArray(value)) {
      value = value[index2 % value.length];
      cacheable = false;
    }
    if (value !== void 0) {
      if (info && !cacheable) {
        info.cacheable = false;
      }
      return value;
    }
  }
}
function _addGrace(minmax, grace, beginAtZero) {
  const { min, max } = minmax;
  const change = toDimension(grace, (max - min) / 2);
  const keepZero = (value, add) => beginAtZero && value === 0 ? 0 : value + add;
  return {
    min: keepZero(min, -Math.abs(change)),
    max: keepZero(max, change)
  };
}
function createContext(parentContext, context) {
  return Object.assign(Object.create(parentContext), context);
}
function getRtlAdapter(rtl, rectX, width) {
  return rtl ? getRightToLeftAdapter(rectX, width) : getLeftToRightAdapter();
}
function overrideTextDirection(ctx, direction) {
  if (direction === "ltr" || direction === "rtl") {
    ctx.prevTextDirection = ctx.direction;
    ctx.direction = direction;
  }
}
function restoreTextDirection(ctx, _original) {
  const original = ctx.prevTextDirection;
  if (original !== void 0) {
    delete ctx.prevTextDirection;
    ctx.direction = original;
  }
}
function propertyFn(property) {
  return property === "angle" ? angleFns : valueFns;
}
function shouldStart({ between, compare }, inside, startBound, prevValue, value) {
  return inside || between(startBound, prevValue, value) && compare(startBound, prevValue) !== 0;
}
function shouldStop({ between, compare }, inside, endBound, prevValue, value) {
  return !inside || compare(endBound, value) === 0 || between(endBound, prevValue, value);
}
function normalizeSegment({ start, end, count, loop, style }) {
  return {
    start: start % count,
    end: end % count,
    loop: loop && (end - start + 1) % count === 0,
    style
  };
}
function getSegment(segment, points, bounds) {
  const { property, start: startBound, end: endBound } = bounds;
  const { between, normalize } = propertyFn(property);
  const count = points.length;
  let { start, end, loop } = segment;
  let i, ilen;
  if (loop) {
    start += count;
    end += count;
    for (i = 0, ilen = count; i < ilen; ++i) {
      if (!between(normalize(points[start % count][property]), startBound, endBound)) {
        break;
      }
      start--;
      end--;
    }
    start %= count;
    end %= count;
  }
  if (end < start) {
    end += count;
  }
  return {
    start,
    end,
    loop,
    style: segment.style
  };
}
function _boundSegment(segment, points, bounds) {
  if (!bounds) {
    return [
      segment
    ];
  }
  const { property, start: startBound, end: endBound } = bounds;
  const count = points.length;
  const fns = propertyFn(property);
  const { compare, between, normalize } = fns;
  const { start, end, loop, style } = getSegment(segment, points, bounds);
  const result = [];
  let inside = false;
  let subStart = null;
  let value, point, prevValue;
  for (let i = start, prev = start; i <= end; ++i) {
    point = points[i % count];
    if (point.skip) {
      continue;
    }
    value = normalize(point[property]);
    if (value === prevValue) {
      continue;
    }
    inside = between(value, startBound, endBound);
    if (subStart === null && shouldStart(fns, inside, startBound, prevValue, value)) {
      subStart = compare(value, startBound) === 0 ? i : prev;
    }
    if (subStart !== null && shouldStop(fns, inside, endBound, prevValue, value)) {
      result.push(normalizeSegment({
        start: subStart,
        end: i,
        loop,
        count,
        style
      }));
      subStart = null;
    }
    prev = i;
    prevValue = value;
  }
  if (subStart !== null) {
    result.push(normalizeSegment({
      start: subStart,
      end,
      loop,
      count,
      style
    }));
  }
  return result;
}
function _boundSegments(line, bounds) {
  const result = [];
  const segments = line.segments;
  for (let i = 0; i < segments.length; i++) {
    const sub = _boundSegment(segments[i], line.points, bounds);
    if (sub.length) {
      result.push(...sub);
    }
  }
  return result;
}
function findStartAndEnd(points, count, loop, spanGaps) {
  let start = 0;
  let end = count - 1;
  if (loop && !spanGaps) {
    while (start < count && !points[start].skip) {
      start++;
    }
  }
  while (start < count && points[start].skip) {
    start++;
  }
  start %= count;
  if (loop) {
    end += start;
  }
  while (end > start && points[end % count].skip) {
    end--;
  }
  end %= count;
  return {
    start,
    end
  };
}
function solidSegments(points, start, max, loop) {
  const count = points.length;
  const result = [];
  let last = start;
  let prev = points[start];
  let end;
  for (end = start + 1; end <= max; ++end) {
    const cur = points[end % count];
    if (cur.skip || cur.stop) {
      if (!prev.skip) {
        loop = false;
        result.push({
          start: start % count,
          end: (end - 1) % count,
          loop
        });
        start = last = cur.stop ? end : null;
      }
    } else {
      last = end;
      if (prev.skip) {
        start = end;
      }
    }
    prev = cur;
  }
  if (last !== null) {
    result.push({
      start: start % count,
      end: last % count,
      loop
    });
  }
  return result;
}
function _computeSegments(line, segmentOptions) {
  const points = line.points;
  const spanGaps = line.options.spanGaps;
  const count = points.length;
  if (!count) {
    return [];
  }
  const loop = !!line._loop;
  const { start, end } = findStartAndEnd(points, count, loop, spanGaps);
  if (spanGaps === true) {
    return splitByStyles(line, [
      {
        start,
        end,
        loop
      }
    ], points, segmentOptions);
  }
  const max = end < start ? end + count : end;
  const completeLoop = !!line._fullLoop && start === 0 && end === count - 1;
  return splitByStyles(line, solidSegments(points, start, max, completeLoop), points, segmentOptions);
}
function splitByStyles(line, segments, points, segmentOptions) {
  if (!segmentOptions || !segmentOptions.setContext || !points) {
    return segments;
  }
  return doSplitByStyles(line, segments, points, segmentOptions);
}
function doSplitByStyles(line, segments, points, segmentOptions) {
  const chartContext = line._chart.getContext();
  const baseStyle = readStyle(line.options);
  const { _datasetIndex: datasetIndex, options: { spanGaps } } = line;
  const count = points.length;
  const result = [];
  let prevStyle = baseStyle;
  let start = segments[0].start;
  let i = start;
  function addStyle(s, e, l, st) {
    const dir = spanGaps ? -1 : 1;
    if (s === e) {
      return;
    }
    s += count;
    while (points[s % count].skip) {
      s -= dir;
    }
    while (points[e % count].skip) {
      e += dir;
    }
    if (s % count !== e % count) {
      result.push({
        start: s % count,
        end: e % count,
        loop: l,
        style: st
      });
      prevStyle = st;
      start = e % count;
    }
  }
  for (const segment of segments) {
    start = spanGaps ? start : segment.start;
    let prev = points[start % count];
    let style;
    for (i = start + 1; i <= segment.end; i++) {
      const pt = points[i % count];
      style = readStyle(segmentOptions.setContext(createContext(chartContext, {
        type: "segment",
        p0: prev,
        p1: pt,
        p0DataIndex: (i - 1) % count,
        p1DataIndex: i % count,
        datasetIndex
      })));
      if (styleChanged(style, prevStyle)) {
        addStyle(start, i - 1, segment.loop, prevStyle);
      }
      prev = pt;
      prevStyle = style;
    }
    if (start < i - 1) {
      addStyle(start, i - 1, segment.loop, prevStyle);
    }
  }
  return result;
}
function readStyle(options) {
  return {
    backgroundColor: options.backgroundColor,
    borderCapStyle: options.borderCapStyle,
    borderDash: options.borderDash,
    borderDashOffset: options.borderDashOffset,
    borderJoinStyle: options.borderJoinStyle,
    borderWidth: options.borderWidth,
    borderColor: options.borderColor
  };
}
function styleChanged(style, prevStyle) {
  if (!prevStyle) {
    return false;
  }
  const cache = [];
  const replacer = function(_key, value) {
    if (!isPatternOrGradient(value)) {
      return value;
    }
    if (!cache.includes(value)) {
      cache.push(value);
    }
    return cache.indexOf(value);
  };
  return JSON.stringify(style, replacer) !== JSON.stringify(prevStyle, replacer);
}
function getSizeForArea(scale, chartArea, field) {
  return scale.options.clip ? scale[field] : chartArea[field];
}
function getDatasetArea(meta, chartArea) {
  const { xScale, yScale } = meta;
  if (xScale && yScale) {
    return {
      left: getSizeForArea(xScale, chartArea, "left"),
      right: getSizeForArea(xScale, chartArea, "right"),
      top: getSizeForArea(yScale, chartArea, "top"),
      bottom: getSizeForArea(yScale, chartArea, "bottom")
    };
  }
  return chartArea;
}
function getDatasetClipArea(chart, meta) {
  const clip = meta._clip;
  if (clip.disabled) {
    return false;
  }
  const area = getDatasetArea(meta, chart.chartArea);
  return {
    left: clip.left === false ? 0 : area.left - (clip.left === true ? 0 : clip.left),
    right: clip.right === false ? chart.width : area.right + (clip.right === true ? 0 : clip.right),
    top: clip.top === false ? 0 : area.top - (clip.top === true ? 0 : clip.top),
    bottom: clip.bottom === false ? chart.height : area.bottom + (clip.bottom === true ? 0 : clip.bottom)
  };
}
var uid, toPercentage, toDimension, keyResolvers, defined, isFunction, setsEqual, PI, TAU, PITAU, INFINITY, RAD_PER_DEG, HALF_PI, QUARTER_PI, TWO_THIRDS_PI, log10, sign, arrayEvents, readKey, needsSubResolver, getScope$1, EPSILON, getPoint, getValueAxis, noStyle, getComputedStyle, positions, useOffsetPos, round1, supportsEventListenerOptions, atEdge, elasticIn, elasticOut, effects, requestAnimFrame, _toLeftRightCenter, _alignStartEnd, _textX, intlCache, numbers, colors, formatters, Ticks, overrides, descriptors, UNSAFE_KEYS, splitScope, Defaults, defaults, LINE_HEIGHT, FONT_STYLE, numberOrZero, getRightToLeftAdapter, getLeftToRightAdapter, angleFns, valueFns;
var init_helpers_dataset = __esm({
  "node_modules/chart.js/dist/chunks/helpers.dataset.js"() {
    init_color_esm();
    uid = /* @__PURE__ */ (() => {
      let id = 0;
      return () => id++;
    })();
    toPercentage = (value, dimension) => typeof value === "string" && value.endsWith("%") ? parseFloat(value) / 100 : +value / dimension;
    toDimension = (value, dimension) => typeof value === "string" && value.endsWith("%") ? parseFloat(value) / 100 * dimension : +value;
    keyResolvers = /* @__PURE__ */ Object.create(null);
    keyResolvers[""] = (v) => v;
    keyResolvers.x = (o) => o.x;
    keyResolvers.y = (o) => o.y;
    defined = (value) => typeof value !== "undefined";
    isFunction = (value) => typeof value === "function";
    setsEqual = (a, b) => {
      if (a.size !== b.size) {
        return false;
      }
      for (const item of a) {
        if (!b.has(item)) {
          return false;
        }
      }
      return true;
    };
    PI = Math.PI;
    TAU = 2 * PI;
    PITAU = TAU + PI;
    INFINITY = Number.POSITIVE_INFINITY;
    RAD_PER_DEG = PI / 180;
    HALF_PI = PI / 2;
    QUARTER_PI = PI / 4;
    TWO_THIRDS_PI = PI * 2 / 3;
    log10 = Math.log10;
    sign = Math.sign;
    arrayEvents = [
      "push",
      "pop",
      "shift",
      "splice",
      "unshift"
    ];
    readKey = (prefix, name) => prefix ? prefix + _capitalize(name) : name;
    needsSubResolver = (prop, value) => isObject(value) && prop !== "adapters" && (Object.getPrototypeOf(value) === null || value.constructor === Object);
    getScope$1 = (key, parent) => key === true ? parent : typeof key === "string" ? resolveObjectKey(parent, key) : void 0;
    EPSILON = Number.EPSILON || 1e-14;
    getPoint = (points, i) => i < points.length && !points[i].skip && points[i];
    getValueAxis = (indexAxis) => indexAxis === "x" ? "y" : "x";
    noStyle = {};
    getComputedStyle = (element) => {
      const view = element.ownerDocument.defaultView;
      return view ? view.getComputedStyle(element, null) : noStyle;
    };
    positions = [
      "top",
      "right",
      "bottom",
      "left"
    ];
    useOffsetPos = (x, y, target) => (x > 0 || y > 0) && (!target || !target.shadowRoot);
    round1 = (v) => Math.round(v * 10) / 10;
    supportsEventListenerOptions = (function() {
      let passiveSupported = false;
      try {
        const options = {
          get passive() {
            passiveSupported = true;
            return false;
          }
        };
        if (_isDomSupported()) {
          window.addEventListener("test", null, options);
          window.removeEventListener("test", null, options);
        }
      } catch (e) {
      }
      return passiveSupported;
    })();
    atEdge = (t) => t === 0 || t === 1;
    elasticIn = (t, s, p) => -(Math.pow(2, 10 * (t -= 1)) * Math.sin((t - s) * TAU / p));
    elasticOut = (t, s, p) => Math.pow(2, -10 * t) * Math.sin((t - s) * TAU / p) + 1;
    effects = {
      linear: (t) => t,
      easeInQuad: (t) => t * t,
      easeOutQuad: (t) => -t * (t - 2),
      easeInOutQuad: (t) => (t /= 0.5) < 1 ? 0.5 * t * t : -0.5 * (--t * (t - 2) - 1),
      easeInCubic: (t) => t * t * t,
      easeOutCubic: (t) => (t -= 1) * t * t + 1,
      easeInOutCubic: (t) => (t /= 0.5) < 1 ? 0.5 * t * t * t : 0.5 * ((t -= 2) * t * t + 2),
      easeInQuart: (t) => t * t * t * t,
      easeOutQuart: (t) => -((t -= 1) * t * t * t - 1),
      easeInOutQuart: (t) => (t /= 0.5) < 1 ? 0.5 * t * t * t * t : -0.5 * ((t -= 2) * t * t * t - 2),
      easeInQuint: (t) => t * t * t * t * t,
      easeOutQuint: (t) => (t -= 1) * t * t * t * t + 1,
      easeInOutQuint: (t) => (t /= 0.5) < 1 ? 0.5 * t * t * t * t * t : 0.5 * ((t -= 2) * t * t * t * t + 2),
      easeInSine: (t) => -Math.cos(t * HALF_PI) + 1,
      easeOutSine: (t) => Math.sin(t * HALF_PI),
      easeInOutSine: (t) => -0.5 * (Math.cos(PI * t) - 1),
      easeInExpo: (t) => t === 0 ? 0 : Math.pow(2, 10 * (t - 1)),
      easeOutExpo: (t) => t === 1 ? 1 : -Math.pow(2, -10 * t) + 1,
      easeInOutExpo: (t) => atEdge(t) ? t : t < 0.5 ? 0.5 * Math.pow(2, 10 * (t * 2 - 1)) : 0.5 * (-Math.pow(2, -10 * (t * 2 - 1)) + 2),
      easeInCirc: (t) => t >= 1 ? t : -(Math.sqrt(1 - t * t) - 1),
      easeOutCirc: (t) => Math.sqrt(1 - (t -= 1) * t),
      easeInOutCirc: (t) => (t /= 0.5) < 1 ? -0.5 * (Math.sqrt(1 - t * t) - 1) : 0.5 * (Math.sqrt(1 - (t -= 2) * t) + 1),
      easeInElastic: (t) => atEdge(t) ? t : elasticIn(t, 0.075, 0.3),
      easeOutElastic: (t) => atEdge(t) ? t : elasticOut(t, 0.075, 0.3),
      easeInOutElastic(t) {
        const s = 0.1125;
        const p = 0.45;
        return atEdge(t) ? t : t < 0.5 ? 0.5 * elasticIn(t * 2, s, p) : 0.5 + 0.5 * elasticOut(t * 2 - 1, s, p);
      },
      easeInBack(t) {
        const s = 1.70158;
        return t * t * ((s + 1) * t - s);
      },
      easeOutBack(t) {
        const s = 1.70158;
        return (t -= 1) * t * ((s + 1) * t + s) + 1;
      },
      easeInOutBack(t) {
        let s = 1.70158;
        if ((t /= 0.5) < 1) {
          return 0.5 * (t * t * (((s *= 1.525) + 1) * t - s));
        }
        return 0.5 * ((t -= 2) * t * (((s *= 1.525) + 1) * t + s) + 2);
      },
      easeInBounce: (t) => 1 - effects.easeOutBounce(1 - t),
      easeOutBounce(t) {
        const m = 7.5625;
        const d = 2.75;
        if (t < 1 / d) {
          return m * t * t;
        }
        if (t < 2 / d) {
          return m * (t -= 1.5 / d) * t + 0.75;
        }
        if (t < 2.5 / d) {
          return m * (t -= 2.25 / d) * t + 0.9375;
        }
        return m * (t -= 2.625 / d) * t + 0.984375;
      },
      easeInOutBounce: (t) => t < 0.5 ? effects.easeInBounce(t * 2) * 0.5 : effects.easeOutBounce(t * 2 - 1) * 0.5 + 0.5
    };
    requestAnimFrame = (function() {
      if (typeof window === "undefined") {
        return function(callback2) {
          return callback2();
        };
      }
      return window.requestAnimationFrame;
    })();
    _toLeftRightCenter = (align) => align === "start" ? "left" : align === "end" ? "right" : "center";
    _alignStartEnd = (align, start, end) => align === "start" ? start : align === "end" ? end : (start + end) / 2;
    _textX = (align, left, right, rtl) => {
      const check = rtl ? "left" : "right";
      return align === check ? right : align === "center" ? (left + right) / 2 : left;
    };
    intlCache = /* @__PURE__ */ new Map();
    numbers = [
      "x",
      "y",
      "borderWidth",
      "radius",
      "tension"
    ];
    colors = [
      "color",
      "borderColor",
      "backgroundColor"
    ];
    formatters = {
      values(value) {
        return isArray(value) ? value : "" + value;
      },
      numeric(tickValue, index2, ticks) {
        const locale = this.chart.options.locale;
        if (tickValue === 0) {
          return formatNumber2(0, locale, applyNumberFormat({
            minimumFractionDigits: 0,
            maximumFractionDigits: 0
          }, this.options.ticks.format));
        }
        let notation;
        let delta = tickValue;
        if (ticks.length > 1) {
          const maxTick = Math.max(Math.abs(ticks[0].value), Math.abs(ticks[ticks.length - 1].value));
          if (maxTick < 1e-4 || maxTick > 1e15) {
            notation = "scientific";
          }
          delta = calculateDelta(tickValue, ticks);
        }
        const logDelta = log10(Math.abs(delta));
        const numDecimal = isNaN(logDelta) ? 1 : Math.max(Math.min(-1 * Math.floor(logDelta), 20), 0);
        const options = {
          notation,
          minimumFractionDigits: numDecimal,
          maximumFractionDigits: numDecimal
        };
        return formatNumber2(tickValue, locale, applyNumberFormat(options, this.options.ticks.format));
      },
      logarithmic(tickValue, index2, ticks) {
        if (tickValue === 0) {
          return "0";
        }
        const remain = ticks[index2].significand || tickValue / Math.pow(10, Math.floor(log10(tickValue)));
        if ([
          1,
          2,
          3,
          5,
          10,
          15
        ].includes(remain) || index2 > 0.8 * ticks.length) {
          return formatters.numeric.call(this, tickValue, index2, ticks);
        }
        return "";
      }
    };
    Ticks = {
      formatters
    };
    overrides = /* @__PURE__ */ Object.create(null);
    descriptors = /* @__PURE__ */ Object.create(null);
    UNSAFE_KEYS = [
      "__proto__",
      "prototype",
      "constructor"
    ];
    splitScope = (scope) => scope ? scope.split(".") : [];
    Defaults = class {
      constructor(_descriptors2, _appliers) {
        this.animation = void 0;
        this.backgroundColor = "rgba(0,0,0,0.1)";
        this.borderColor = "rgba(0,0,0,0.1)";
        this.color = "#666";
        this.datasets = {};
        this.devicePixelRatio = (context) => context.chart.platform.getDevicePixelRatio();
        this.elements = {};
        this.events = [
          "mousemove",
          "mouseout",
          "click",
          "touchstart",
          "touchmove"
        ];
        this.font = {
          family: "'Helvetica Neue', 'Helvetica', 'Arial', sans-serif",
          size: 12,
          style: "normal",
          lineHeight: 1.2,
          weight: null
        };
        this.hover = {};
        this.hoverBackgroundColor = (_ctx, options) => getHoverColor(options.backgroundColor);
        this.hoverBorderColor = (_ctx, options) => getHoverColor(options.borderColor);
        this.hoverColor = (_ctx, options) => getHoverColor(options.color);
        this.indexAxis = "x";
        this.interaction = {
          mode: "nearest",
          intersect: true,
          includeInvisible: false
        };
        this.maintainAspectRatio = true;
        this.onHover = null;
        this.onClick = null;
        this.parsing = true;
        this.plugins = {};
        this.responsive = true;
        this.scale = void 0;
        this.scales = {};
        this.showLine = true;
        this.drawActiveElementsOnTop = true;
        this.describe(_descriptors2);
        this.apply(_appliers);
      }
      set(scope, values) {
        return set(this, scope, values);
      }
      get(scope) {
        return getScope(this, scope);
      }
      describe(scope, values) {
        return set(descriptors, scope, values);
      }
      override(scope, values) {
        return set(overrides, scope, values);
      }
      route(scope, name, targetScope, targetName) {
        const privateName = "_" + name;
        const paths = [
          splitScope(scope).concat(name),
          splitScope(scope).concat(privateName),
          splitScope(targetScope).concat(targetName)
        ];
        paths.forEach((keys) => assertPath(this, keys, keys.join(".")));
        const scopeObject = getScope(this, scope);
        const targetScopeObject = getScope(this, targetScope);
        const get = function() {
          const local = this[privateName];
          const target = targetScopeObject[targetName];
          if (isObject(local)) {
            return Object.assign({}, target, local);
          }
          return valueOrDefault(local, target);
        };
        get.route = Object.freeze({
          scope,
          name,
          targetScope,
          targetName
        });
        Object.defineProperties(scopeObject, {
          [privateName]: {
            value: scopeObject[name],
            writable: true
          },
          [name]: {
            enumerable: true,
            get,
            set(value) {
              this[privateName] = value;
            }
          }
        });
      }
      apply(appliers) {
        appliers.forEach((apply) => apply(this));
      }
    };
    defaults = /* @__PURE__ */ new Defaults({
      _scriptable: (name) => !name.startsWith("on"),
      _indexable: (name) => name !== "events",
      hover: {
        _fallback: "interaction"
      },
      interaction: {
        _scriptable: false,
        _indexable: false
      }
    }, [
      applyAnimationsDefaults,
      applyLayoutsDefaults,
      applyScaleDefaults
    ]);
    LINE_HEIGHT = /^(normal|(\d+(?:\.\d+)?)(px|em|%)?)$/;
    FONT_STYLE = /^(normal|italic|initial|inherit|unset|(oblique( -?[0-9]?[0-9]deg)?))$/;
    numberOrZero = (v) => +v || 0;
    getRightToLeftAdapter = function(rectX, width) {
      return {
        x(x) {
          return rectX + rectX + width - x;
        },
        setWidth(w) {
          width = w;
        },
        textAlign(align) {
          if (align === "center") {
            return align;
          }
          return align === "right" ? "left" : "right";
        },
        xPlus(x, value) {
          return x - value;
        },
        leftForLtr(x, itemWidth) {
          return x - itemWidth;
        }
      };
    };
    getLeftToRightAdapter = function() {
      return {
        x(x) {
          return x;
        },
        setWidth(_w) {
        },
        textAlign(align) {
          return align;
        },
        xPlus(x, value) {
          return x + value;
        },
        leftForLtr(x, _itemWidth) {
          return x;
        }
      };
    };
    angleFns = {
      between: _angleBetween,
      compare: _angleDiff,
      normalize: _normalizeAngle
    };
    valueFns = {
      between: _isBetween,
      compare: (a, b) => a - b,
      normalize: (x) => x
    };
  }
});

// node_modules/chart.js/dist/chart.js
function readsContext(descriptors2, prop, value) {
  return descriptors2.isScriptable(prop) && isFunction(value) || descriptors2.isIndexable(prop) && isArray(value);
}
function _animationsNeedContext(resolver) {
  const descriptors2 = _descriptors(resolver);
  const config = resolver.animations;
  if (readsContext(descriptors2, "animations", config)) {
    return true;
  }
  if (!isObject(config)) {
    return false;
  }
  const configDescriptors = _descriptors(config, descriptors2);
  const options = [
    ...Object.keys(defaults.animation),
    "properties"
  ];
  for (const key of Object.getOwnPropertyNames(config)) {
    const cfg = config[key];
    if (readsContext(configDescriptors, key, cfg)) {
      return true;
    }
    if (!isObject(cfg)) {
      continue;
    }
    const cfgDescriptors = _descriptors(cfg, configDescriptors);
    for (const option of options) {
      if (readsContext(cfgDescriptors, option, cfg[option])) {
        return true;
      }
    }
  }
  return false;
}
function awaitAll(animations, properties) {
  const running = [];
  const keys = Object.keys(properties);
  for (let i = 0; i < keys.length; i++) {
    const anim = animations[keys[i]];
    if (anim && anim.active()) {
      running.push(anim.wait());
    }
  }
  return Promise.all(running);
}
function resolveTargetOptions(target, newOptions) {
  if (!newOptions) {
    return;
  }
  let options = target.options;
  if (!options) {
    target.options = newOptions;
    return;
  }
  if (options.$shared) {
    target.options = options = Object.assign({}, options, {
      $shared: false,
      $animations: {}
    });
  }
  return options;
}
function scaleClip(scale, allowedOverflow) {
  const opts = scale && scale.options || {};
  const reverse = opts.reverse;
  const min = opts.min === void 0 ? allowedOverflow : 0;
  const max = opts.max === void 0 ? allowedOverflow : 0;
  return {
    start: reverse ? max : min,
    end: reverse ? min : max
  };
}
function defaultClip(xScale, yScale, allowedOverflow) {
  if (allowedOverflow === false) {
    return false;
  }
  const x = scaleClip(xScale, allowedOverflow);
  const y = scaleClip(yScale, allowedOverflow);
  return {
    top: y.end,
    right: x.end,
    bottom: y.start,
    left: x.start
  };
}
function toClip(value) {
  let t, r, b, l;
  if (isObject(value)) {
    t = value.top;
    r = value.right;
    b = value.bottom;
    l = value.left;
  } else {
    t = r = b = l = value;
  }
  return {
    top: t,
    right: r,
    bottom: b,
    left: l,
    disabled: value === false
  };
}
function getSortedDatasetIndices(chart, filterVisible) {
  const keys = [];
  const metasets = chart._getSortedDatasetMetas(filterVisible);
  let i, ilen;
  for (i = 0, ilen = metasets.length; i < ilen; ++i) {
    keys.push(metasets[i].index);
  }
  return keys;
}
function applyStack(stack, value, dsIndex, options = {}) {
  const keys = stack.keys;
  const singleMode = options.mode === "single";
  let i, ilen, datasetIndex, otherValue;
  if (value === null) {
    return;
  }
  let found = false;
  for (i = 0, ilen = keys.length; i < ilen; ++i) {
    datasetIndex = +keys[i];
    if (datasetIndex === dsIndex) {
      found = true;
      if (options.all) {
        continue;
      }
      break;
    }
    otherValue = stack.values[datasetIndex];
    if (isNumberFinite(otherValue) && (singleMode || value === 0 || sign(value) === sign(otherValue))) {
      value += otherValue;
    }
  }
  if (!found && !options.all) {
    return 0;
  }
  return value;
}
function convertObjectDataToArray(data, meta) {
  const { iScale, vScale } = meta;
  const iAxisKey = iScale.axis === "x" ? "x" : "y";
  const vAxisKey = vScale.axis === "x" ? "x" : "y";
  const keys = Object.keys(data);
  const adata = new Array(keys.length);
  let i, ilen, key;
  for (i = 0, ilen = keys.length; i < ilen; ++i) {
    key = keys[i];
    adata[i] = {
      [iAxisKey]: key,
      [vAxisKey]: data[key]
    };
  }
  return adata;
}
function isStacked(scale, meta) {
  const stacked = scale && scale.options.stacked;
  return stacked || stacked === void 0 && meta.stack !== void 0;
}
function getStackKey(indexScale, valueScale, meta) {
  return `${indexScale.id}.${valueScale.id}.${meta.stack || meta.type}`;
}
function getUserBounds(scale) {
  const { min, max, minDefined, maxDefined } = scale.getUserBounds();
  return {
    min: minDefined ? min : Number.NEGATIVE_INFINITY,
    max: maxDefined ? max : Number.POSITIVE_INFINITY
  };
}
function getOrCreateStack(stacks, stackKey, indexValue) {
  const subStack = stacks[stackKey] || (stacks[stackKey] = {});
  return subStack[indexValue] || (subStack[indexValue] = {});
}
function getLastIndexInStack(stack, vScale, positive, type) {
  for (const meta of vScale.getMatchingVisibleMetas(type).reverse()) {
    const value = stack[meta.index];
    if (positive && value > 0 || !positive && value < 0) {
      return meta.index;
    }
  }
  return null;
}
function updateStacks(controller, parsed) {
  const { chart, _cachedMeta: meta } = controller;
  const stacks = chart._stacks || (chart._stacks = {});
  const { iScale, vScale, index: datasetIndex } = meta;
  const iAxis = iScale.axis;
  const vAxis = vScale.axis;
  const key = getStackKey(iScale, vScale, meta);
  const ilen = parsed.length;
  let stack;
  for (let i = 0; i < ilen; ++i) {
    const item = parsed[i];
    const { [iAxis]: index2, [vAxis]: value } = item;
    const itemStacks = item._stacks || (item._stacks = {});
    stack = itemStacks[vAxis] = getOrCreateStack(stacks, key, index2);
    stack[datasetIndex] = value;
    stack._top = getLastIndexInStack(stack, vScale, true, meta.type);
    stack._bottom = getLastIndexInStack(stack, vScale, false, meta.type);
    const visualValues = stack._visualValues || (stack._visualValues = {});
    visualValues[datasetIndex] = value;
  }
}
function getFirstScaleId(chart, axis) {
  const scales2 = chart.scales;
  return Object.keys(scales2).filter((key) => scales2[key].axis === axis).shift();
}
function createDatasetContext(parent, index2) {
  return createContext(parent, {
    active: false,
    dataset: void 0,
    datasetIndex: index2,
    index: index2,
    mode: "default",
    type: "dataset"
  });
}
function createDataContext(parent, index2, element) {
  return createContext(parent, {
    active: false,
    dataIndex: index2,
    parsed: void 0,
    raw: void 0,
    element,
    index: index2,
    mode: "default",
    type: "data"
  });
}
function clearStacks(meta, items) {
  const datasetIndex = meta.controller.index;
  const axis = meta.vScale && meta.vScale.axis;
  if (!axis) {
    return;
  }
  items = items || meta._parsed;
  for (let i = 0, ilen = items.length; i < ilen; ++i) {
    const parsed = items[i];
    if (parsed) {
      clearItemStack(parsed._stacks, axis, datasetIndex);
    }
  }
}
function clearItemStack(stacks, axis, datasetIndex) {
  if (!stacks || stacks[axis] === void 0 || stacks[axis][datasetIndex] === void 0) {
    return;
  }
  delete stacks[axis][datasetIndex];
  if (stacks[axis]._visualValues !== void 0 && stacks[axis]._visualValues[datasetIndex] !== void 0) {
    delete stacks[axis]._visualValues[datasetIndex];
  }
}
function isNotInOrder(cur, prev, iAxis) {
  return cur[iAxis] === null || prev && cur[iAxis] < prev[iAxis];
}
function getAllScaleValues(scale, type) {
  if (!scale._cache.$bar) {
    const visibleMetas = scale.getMatchingVisibleMetas(type);
    let values = [];
    for (let i = 0, ilen = visibleMetas.length; i < ilen; i++) {
      values = values.concat(visibleMetas[i].controller.getAllParsedValues(scale));
    }
    scale._cache.$bar = _arrayUnique(values.sort((a, b) => a - b));
  }
  return scale._cache.$bar;
}
function getGroupedMetas(chart, iScale, type, hasBar) {
  const axisID = iScale.axis + "AxisID";
  const metasets = chart._getSortedDatasetMetas().filter((meta) => meta[axisID] === iScale.id && meta.type === type && meta.controller.options.grouped);
  if (iScale.options.stacked === false) {
    return metasets.filter((meta) => meta.visible);
  }
  if (metasets.every((meta) => meta.visible)) {
    return metasets;
  }
  const visibleStacks = new Set(metasets.filter((meta) => meta.visible && hasBar(meta)).map((meta) => meta.stack));
  return metasets.filter((meta) => meta.visible || meta.stack !== void 0 && visibleStacks.has(meta.stack));
}
function findParsed(meta, axis, value, dataIndex) {
  const parsed = meta._parsed;
  if (!meta._sorted) {
    return parsed.find((item) => item[axis] === value);
  }
  const guess = parsed[dataIndex];
  const isFirst = dataIndex === 0 || parsed[dataIndex - 1] && parsed[dataIndex - 1][axis] !== value;
  if (guess && guess[axis] === value && isFirst) {
    return guess;
  }
  const { lo, hi } = _lookupByKey(parsed, axis, value);
  for (const item of [
    parsed[lo],
    parsed[hi]
  ]) {
    if (item && item[axis] === value) {
      return item;
    }
  }
  return void 0;
}
function computeMinSampleSize(meta) {
  const scale = meta.iScale;
  const values = getAllScaleValues(scale, meta.type);
  let min = scale._length;
  let i, ilen, curr, prev;
  const updateMinAndPrev = () => {
    if (curr === 32767 || curr === -32768) {
      return;
    }
    if (defined(prev)) {
      min = Math.min(min, Math.abs(curr - prev) || min);
    }
    prev = curr;
  };
  for (i = 0, ilen = values.length; i < ilen; ++i) {
    curr = scale.getPixelForValue(values[i]);
    updateMinAndPrev();
  }
  prev = void 0;
  for (i = 0, ilen = scale.ticks.length; i < ilen; ++i) {
    curr = scale.getPixelForTick(i);
    updateMinAndPrev();
  }
  return min;
}
function computeFitCategoryTraits(index2, ruler, options, stackCount) {
  const thickness = options.barThickness;
  let size, ratio;
  if (isNullOrUndef(thickness)) {
    size = ruler.min * options.categoryPercentage;
    ratio = options.barPercentage;
  } else {
    size = thickness * stackCount;
    ratio = 1;
  }
  return {
    chunk: size / stackCount,
    ratio,
    start: ruler.pixels[index2] - size / 2
  };
}
function computeFlexCategoryTraits(index2, ruler, options, stackCount) {
  const pixels = ruler.pixels;
  const curr = pixels[index2];
  let prev = index2 > 0 ? pixels[index2 - 1] : null;
  let next = index2 < pixels.length - 1 ? pixels[index2 + 1] : null;
  const percent = options.categoryPercentage;
  if (prev === null) {
    prev = curr - (next === null ? ruler.end - ruler.start : next - curr);
  }
  if (next === null) {
    next = curr + curr - prev;
  }
  const start = curr - (curr - Math.min(prev, next)) / 2 * percent;
  const size = Math.abs(next - prev) / 2 * percent;
  return {
    chunk: size / stackCount,
    ratio: options.barPercentage,
    start
  };
}
function parseFloatBar(entry, item, vScale, i) {
  const startValue = vScale.parse(entry[0], i);
  const endValue = vScale.parse(entry[1], i);
  const min = Math.min(startValue, endValue);
  const max = Math.max(startValue, endValue);
  let barStart = min;
  let barEnd = max;
  if (Math.abs(min) > Math.abs(max)) {
    barStart = max;
    barEnd = min;
  }
  item[vScale.axis] = barEnd;
  item._custom = {
    barStart,
    barEnd,
    start: startValue,
    end: endValue,
    min,
    max
  };
}
function parseValue(entry, item, vScale, i) {
  if (isArray(entry)) {
    parseFloatBar(entry, item, vScale, i);
  } else {
    item[vScale.axis] = vScale.parse(entry, i);
  }
  return item;
}
function parseArrayOrPrimitive(meta, data, start, count) {
  const iScale = meta.iScale;
  const vScale = meta.vScale;
  const labels = iScale.getLabels();
  const singleScale = iScale === vScale;
  const parsed = [];
  let i, ilen, item, entry;
  for (i = start, ilen = start + count; i < ilen; ++i) {
    entry = data[i];
    item = {};
    item[iScale.axis] = singleScale || iScale.parse(labels[i], i);
    parsed.push(parseValue(entry, item, vScale, i));
  }
  return parsed;
}
function isFloatBar(custom) {
  return custom && custom.barStart !== void 0 && custom.barEnd !== void 0;
}
function barSign(size, vScale, actualBase) {
  if (size !== 0) {
    return sign(size);
  }
  return (vScale.isHorizontal() ? 1 : -1) * (vScale.min >= actualBase ? 1 : -1);
}
function borderProps(properties) {
  let reverse, start, end, top, bottom;
  if (properties.horizontal) {
    reverse = properties.base > properties.x;
    start = "left";
    end = "right";
  } else {
    reverse = properties.base < properties.y;
    start = "bottom";
    end = "top";
  }
  if (reverse) {
    top = "end";
    bottom = "start";
  } else {
    top = "start";
    bottom = "end";
  }
  return {
    start,
    end,
    reverse,
    top,
    bottom
  };
}
function setBorderSkipped(properties, options, stack, index2) {
  let edge = options.borderSkipped;
  const res = {};
  if (!edge) {
    properties.borderSkipped = res;
    return;
  }
  if (edge === true) {
    properties.borderSkipped = {
      top: true,
      right: true,
      bottom: true,
      left: true
    };
    return;
  }
  const { start, end, reverse, top, bottom } = borderProps(properties);
  if (edge === "middle" && stack) {
    properties.enableBorderRadius = true;
    if ((stack._top || 0) === index2) {
      edge = top;
    } else if ((stack._bottom || 0) === index2) {
      edge = bottom;
    } else {
      res[parseEdge(bottom, start, end, reverse)] = true;
      edge = top;
    }
  }
  res[parseEdge(edge, start, end, reverse)] = true;
  properties.borderSkipped = res;
}
function parseEdge(edge, a, b, reverse) {
  if (reverse) {
    edge = swap(edge, a, b);
    edge = startEnd(edge, b, a);
  } else {
    edge = startEnd(edge, a, b);
  }
  return edge;
}
function swap(orig, v1, v2) {
  return orig === v1 ? v2 : orig === v2 ? v1 : orig;
}
function startEnd(v, start, end) {
  return v === "start" ? start : v === "end" ? end : v;
}
function setInflateAmount(properties, { inflateAmount }, ratio) {
  properties.inflateAmount = inflateAmount === "auto" ? ratio === 1 ? 0.33 : 0 : inflateAmount;
}
function categoryLabel$1({ iScale, vScale }, parsed) {
  const scale = iScale.type === "category" ? iScale : vScale.type === "category" ? vScale : null;
  const value = scale ? parsed[scale.axis] : null;
  return isNumberFinite(value) ? scale.getLabelForValue(value) : "";
}
function getRatioAndOffset(rotation, circumference, cutout) {
  let ratioX = 1;
  let ratioY = 1;
  let offsetX = 0;
  let offsetY = 0;
  if (circumference < TAU) {
    const startAngle = rotation;
    const endAngle = startAngle + circumference;
    const startX = Math.cos(startAngle);
    const startY = Math.sin(startAngle);
    const endX = Math.cos(endAngle);
    const endY = Math.sin(endAngle);
    const calcMax = (angle, a, b) => _angleBetween(angle, startAngle, endAngle, true) ? 1 : Math.max(a, a * cutout, b, b * cutout);
    const calcMin = (angle, a, b) => _angleBetween(angle, startAngle, endAngle, true) ? -1 : Math.min(a, a * cutout, b, b * cutout);
    const maxX = calcMax(0, startX, endX);
    const maxY = calcMax(HALF_PI, startY, endY);
    const minX = calcMin(PI, startX, endX);
    const minY = calcMin(PI + HALF_PI, startY, endY);
    ratioX = (maxX - minX) / 2;
    ratioY = (maxY - minY) / 2;
    offsetX = -(maxX + minX) / 2;
    offsetY = -(maxY + minY) / 2;
  }
  return {
    ratioX,
    ratioY,
    offsetX,
    offsetY
  };
}
function categoryLabel({ iScale, vScale }, parsed) {
  const scale = iScale.type === "category" ? iScale : vScale.type === "category" ? vScale : null;
  const value = scale ? parsed[scale.axis] : null;
  return isNumberFinite(value) ? scale.getLabelForValue(value) : "";
}
function abstract() {
  throw new Error("This method is not implemented: Check that a complete date adapter is provided.");
}
function getAreaCenter(element, area, useFinalPosition) {
  return element._getAreaCenter ? element._getAreaCenter(area, useFinalPosition) : void 0;
}
function binarySearch(metaset, axis, value, intersect) {
  const { controller, data, _sorted } = metaset;
  const iScale = controller._cachedMeta.iScale;
  const spanGaps = metaset.dataset ? metaset.dataset.options ? metaset.dataset.options.spanGaps : null : null;
  if (iScale && axis === iScale.axis && axis !== "r" && _sorted && data.length) {
    const lookupMethod = iScale._reversePixels ? _rlookupByKey : _lookupByKey;
    if (!intersect) {
      const result = lookupMethod(data, axis, value);
      if (spanGaps) {
        const { vScale } = controller._cachedMeta;
        const { _parsed } = metaset;
        const distanceToDefinedLo = _parsed.slice(0, result.lo + 1).reverse().findIndex((point) => !isNullOrUndef(point[vScale.axis]));
        result.lo -= Math.max(0, distanceToDefinedLo);
        const distanceToDefinedHi = _parsed.slice(result.hi).findIndex((point) => !isNullOrUndef(point[vScale.axis]));
        result.hi += Math.max(0, distanceToDefinedHi);
      }
      return result;
    } else if (controller._sharedOptions) {
      const el = data[0];
      const range = typeof el.getRange === "function" && el.getRange(axis);
      if (range) {
        const start = lookupMethod(data, axis, value - range);
        const end = lookupMethod(data, axis, value + range);
        return {
          lo: start.lo,
          hi: end.hi
        };
      }
    }
  }
  return {
    lo: 0,
    hi: data.length - 1
  };
}
function evaluateInteractionItems(chart, axis, position, handler, intersect) {
  const metasets = chart.getSortedVisibleDatasetMetas();
  const value = position[axis];
  for (let i = 0, ilen = metasets.length; i < ilen; ++i) {
    const { index: index2, data } = metasets[i];
    const { lo, hi } = binarySearch(metasets[i], axis, value, intersect);
    for (let j = lo; j <= hi; ++j) {
      const element = data[j];
      if (!element.skip) {
        handler(element, index2, j);
      }
    }
  }
}
function getDistanceMetricForAxis(axis) {
  const useX = axis.indexOf("x") !== -1;
  const useY = axis.indexOf("y") !== -1;
  return function(pt1, pt2) {
    const deltaX = useX ? Math.abs(pt1.x - pt2.x) : 0;
    const deltaY = useY ? Math.abs(pt1.y - pt2.y) : 0;
    return Math.sqrt(Math.pow(deltaX, 2) + Math.pow(deltaY, 2));
  };
}
function getIntersectItems(chart, position, axis, useFinalPosition, includeInvisible) {
  const items = [];
  if (!includeInvisible && !chart.isPointInArea(position)) {
    return items;
  }
  const evaluationFunc = function(element, datasetIndex, index2) {
    if (!element.inRange(position.x, position.y, useFinalPosition)) {
      return;
    }
    if (!includeInvisible) {
      const areaCenter = getAreaCenter(element, chart.chartArea, useFinalPosition);
      const visible = areaCenter === void 0 ? _isPointInArea(element, chart.chartArea, 0) : areaCenter !== null;
      if (!visible) {
        return;
      }
    }
    items.push({
      element,
      datasetIndex,
      index: index2
    });
  };
  evaluateInteractionItems(chart, axis, position, evaluationFunc, true);
  return items;
}
function getNearestRadialItems(chart, position, axis, useFinalPosition) {
  let items = [];
  function evaluationFunc(element, datasetIndex, index2) {
    const { startAngle, endAngle } = element.getProps([
      "startAngle",
      "endAngle"
    ], useFinalPosition);
    const { angle } = getAngleFromPoint(element, {
      x: position.x,
      y: position.y
    });
    if (_angleBetween(angle, startAngle, endAngle)) {
      items.push({
        element,
        datasetIndex,
        index: index2
      });
    }
  }
  evaluateInteractionItems(chart, axis, position, evaluationFunc);
  return items;
}
function getNearestCartesianItems(chart, position, axis, intersect, useFinalPosition, includeInvisible) {
  let items = [];
  const distanceMetric = getDistanceMetricForAxis(axis);
  let minDistance = Number.POSITIVE_INFINITY;
  function evaluationFunc(element, datasetIndex, index2) {
    const inRange2 = element.inRange(position.x, position.y, useFinalPosition);
    if (intersect && !inRange2) {
      return;
    }
    const areaCenter = getAreaCenter(element, chart.chartArea, useFinalPosition);
    if (areaCenter !== void 0) {
      const barCenter = areaCenter || (includeInvisible ? element.getCenterPoint(useFinalPosition) : null);
      if (barCenter) {
        addItem(distanceMetric(position, barCenter), element, datasetIndex, index2);
      }
      return;
    }
    const center = element.getCenterPoint(useFinalPosition);
    const pointInArea = !!includeInvisible || chart.isPointInArea(center);
    if (!pointInArea && !inRange2) {
      return;
    }
    addItem(distanceMetric(position, center), element, datasetIndex, index2);
  }
  function addItem(distance, element, datasetIndex, index2) {
    if (distance < minDistance) {
      items = [
        {
          element,
          datasetIndex,
          index: index2
        }
      ];
      minDistance = distance;
    } else if (distance === minDistance) {
      items.push({
        element,
        datasetIndex,
        index: index2
      });
    }
  }
  evaluateInteractionItems(chart, axis, position, evaluationFunc);
  return items;
}
function getNearestItems(chart, position, axis, intersect, useFinalPosition, includeInvisible) {
  if (!includeInvisible && !chart.isPointInArea(position)) {
    return [];
  }
  return axis === "r" && !intersect ? getNearestRadialItems(chart, position, axis, useFinalPosition) : getNearestCartesianItems(chart, position, axis, intersect, useFinalPosition, includeInvisible);
}
function getAxisItems(chart, position, axis, intersect, useFinalPosition) {
  const items = [];
  const rangeMethod = axis === "x" ? "inXRange" : "inYRange";
  let intersectsItem = false;
  evaluateInteractionItems(chart, axis, position, (element, datasetIndex, index2) => {
    if (element[rangeMethod] && element[rangeMethod](position[axis], useFinalPosition)) {
      items.push({
        element,
        datasetIndex,
        index: index2
      });
      intersectsItem = intersectsItem || element.inRange(position.x, position.y, useFinalPosition);
    }
  });
  if (intersect && !intersectsItem) {
    return [];
  }
  return items;
}
function filterByPosition(array, position) {
  return array.filter((v) => v.pos === position);
}
function filterDynamicPositionByAxis(array, axis) {
  return array.filter((v) => STATIC_POSITIONS.indexOf(v.pos) === -1 && v.box.axis === axis);
}
function sortByWeight(array, reverse) {
  return array.sort((a, b) => {
    const v0 = reverse ? b : a;
    const v1 = reverse ? a : b;
    return v0.weight === v1.weight ? v0.index - v1.index : v0.weight - v1.weight;
  });
}
function wrapBoxes(boxes) {
  const layoutBoxes = [];
  let i, ilen, box, pos, stack, stackWeight;
  for (i = 0, ilen = (boxes || []).length; i < ilen; ++i) {
    box = boxes[i];
    ({ position: pos, options: { stack, stackWeight = 1 } } = box);
    layoutBoxes.push({
      index: i,
      box,
      pos,
      horizontal: box.isHorizontal(),
      weight: box.weight,
      stack: stack && pos + stack,
      stackWeight
    });
  }
  return layoutBoxes;
}
function buildStacks(layouts2) {
  const stacks = {};
  for (const wrap of layouts2) {
    const { stack, pos, stackWeight } = wrap;
    if (!stack || !STATIC_POSITIONS.includes(pos)) {
      continue;
    }
    const _stack = stacks[stack] || (stacks[stack] = {
      count: 0,
      placed: 0,
      weight: 0,
      size: 0
    });
    _stack.count++;
    _stack.weight += stackWeight;
  }
  return stacks;
}
function setLayoutDims(layouts2, params) {
  const stacks = buildStacks(layouts2);
  const { vBoxMaxWidth, hBoxMaxHeight } = params;
  let i, ilen, layout;
  for (i = 0, ilen = layouts2.length; i < ilen; ++i) {
    layout = layouts2[i];
    const { fullSize } = layout.box;
    const stack = stacks[layout.stack];
    const factor = stack && layout.stackWeight / stack.weight;
    if (layout.horizontal) {
      layout.width = factor ? factor * vBoxMaxWidth : fullSize && params.availableWidth;
      layout.height = hBoxMaxHeight;
    } else {
      layout.width = vBoxMaxWidth;
      layout.height = factor ? factor * hBoxMaxHeight : fullSize && params.availableHeight;
    }
  }
  return stacks;
}
function buildLayoutBoxes(boxes) {
  const layoutBoxes = wrapBoxes(boxes);
  const fullSize = sortByWeight(layoutBoxes.filter((wrap) => wrap.box.fullSize), true);
  const left = sortByWeight(filterByPosition(layoutBoxes, "left"), true);
  const right = sortByWeight(filterByPosition(layoutBoxes, "right"));
  const top = sortByWeight(filterByPosition(layoutBoxes, "top"), true);
  const bottom = sortByWeight(filterByPosition(layoutBoxes, "bottom"));
  const centerHorizontal = filterDynamicPositionByAxis(layoutBoxes, "x");
  const centerVertical = filterDynamicPositionByAxis(layoutBoxes, "y");
  return {
    fullSize,
    leftAndTop: left.concat(top),
    rightAndBottom: right.concat(centerVertical).concat(bottom).concat(centerHorizontal),
    chartArea: filterByPosition(layoutBoxes, "chartArea"),
    vertical: left.concat(right).concat(centerVertical),
    horizontal: top.concat(bottom).concat(centerHorizontal)
  };
}
function getCombinedMax(maxPadding, chartArea, a, b) {
  return Math.max(maxPadding[a], chartArea[a]) + Math.max(maxPadding[b], chartArea[b]);
}
function updateMaxPadding(maxPadding, boxPadding) {
  maxPadding.top = Math.max(maxPadding.top, boxPadding.top);
  maxPadding.left = Math.max(maxPadding.left, boxPadding.left);
  maxPadding.bottom = Math.max(maxPadding.bottom, boxPadding.bottom);
  maxPadding.right = Math.max(maxPadding.right, boxPadding.right);
}
function updateDims(chartArea, params, layout, stacks) {
  const { pos, box } = layout;
  const maxPadding = chartArea.maxPadding;
  if (!isObject(pos)) {
    if (layout.size) {
      chartArea[pos] -= layout.size;
    }
    const stack = stacks[layout.stack] || {
      size: 0,
      count: 1
    };
    stack.size = Math.max(stack.size, layout.horizontal ? box.height : box.width);
    layout.size = stack.size / stack.count;
    chartArea[pos] += layout.size;
  }
  if (box.getPadding) {
    updateMaxPadding(maxPadding, box.getPadding());
  }
  const newWidth = Math.max(0, params.outerWidth - getCombinedMax(maxPadding, chartArea, "left", "right"));
  const newHeight = Math.max(0, params.outerHeight - getCombinedMax(maxPadding, chartArea, "top", "bottom"));
  const widthChanged = newWidth !== chartArea.w;
  const heightChanged = newHeight !== chartArea.h;
  chartArea.w = newWidth;
  chartArea.h = newHeight;
  return layout.horizontal ? {
    same: widthChanged,
    other: heightChanged
  } : {
    same: heightChanged,
    other: widthChanged
  };
}
function handleMaxPadding(chartArea) {
  const maxPadding = chartArea.maxPadding;
  function updatePos(pos) {
    const change = Math.max(maxPadding[pos] - chartArea[pos], 0);
    chartArea[pos] += change;
    return change;
  }
  chartArea.y += updatePos("top");
  chartArea.x += updatePos("left");
  updatePos("right");
  updatePos("bottom");
}
function getMargins(horizontal, chartArea) {
  const maxPadding = chartArea.maxPadding;
  function marginForPositions(positions2) {
    const margin = {
      left: 0,
      top: 0,
      right: 0,
      bottom: 0
    };
    positions2.forEach((pos) => {
      margin[pos] = Math.max(chartArea[pos], maxPadding[pos]);
    });
    return margin;
  }
  return horizontal ? marginForPositions([
    "left",
    "right"
  ]) : marginForPositions([
    "top",
    "bottom"
  ]);
}
function fitBoxes(boxes, chartArea, params, stacks) {
  const refitBoxes = [];
  let i, ilen, layout, box, refit, changed;
  for (i = 0, ilen = boxes.length, refit = 0; i < ilen; ++i) {
    layout = boxes[i];
    box = layout.box;
    box.update(layout.width || chartArea.w, layout.height || chartArea.h, getMargins(layout.horizontal, chartArea));
    const { same, other } = updateDims(chartArea, params, layout, stacks);
    refit |= same && refitBoxes.length;
    changed = changed || other;
    if (!box.fullSize) {
      refitBoxes.push(layout);
    }
  }
  return refit && fitBoxes(refitBoxes, chartArea, params, stacks) || changed;
}
function setBoxDims(box, left, top, width, height) {
  box.top = top;
  box.left = left;
  box.right = left + width;
  box.bottom = top + height;
  box.width = width;
  box.height = height;
}
function placeBoxes(boxes, chartArea, params, stacks) {
  const userPadding = params.padding;
  let { x, y } = chartArea;
  for (const layout of boxes) {
    const box = layout.box;
    const stack = stacks[layout.stack] || {
      placed: 0,
      weight: 1
    };
    const weight = layout.stackWeight / stack.weight || 1;
    if (layout.horizontal) {
      const width = chartArea.w * weight;
      const height = stack.size || box.height;
      if (defined(stack.start)) {
        y = stack.start;
      }
      if (box.fullSize) {
        setBoxDims(box, userPadding.left, y, params.outerWidth - userPadding.right - userPadding.left, height);
      } else {
        setBoxDims(box, chartArea.left + stack.placed, y, width, height);
      }
      stack.start = y;
      stack.placed += width;
      y = box.bottom;
    } else {
      const height = chartArea.h * weight;
      const width = stack.size || box.width;
      if (defined(stack.start)) {
        x = stack.start;
      }
      if (box.fullSize) {
        setBoxDims(box, x, userPadding.top, width, params.outerHeight - userPadding.bottom - userPadding.top);
      } else {
        setBoxDims(box, x, chartArea.top + stack.placed, width, height);
      }
      stack.start = x;
      stack.placed += height;
      x = box.right;
    }
  }
  chartArea.x = x;
  chartArea.y = y;
}
function initCanvas(canvas, aspectRatio) {
  const style = canvas.style;
  const renderHeight = canvas.getAttribute("height");
  const renderWidth = canvas.getAttribute("width");
  canvas[EXPANDO_KEY] = {
    initial: {
      height: renderHeight,
      width: renderWidth,
      style: {
        display: style.display,
        height: style.height,
        width: style.width
      }
    }
  };
  style.display = style.display || "block";
  style.boxSizing = style.boxSizing || "border-box";
  if (isNullOrEmpty(renderWidth)) {
    const displayWidth = readUsedSize(canvas, "width");
    if (displayWidth !== void 0) {
      canvas.width = displayWidth;
    }
  }
  if (isNullOrEmpty(renderHeight)) {
    if (canvas.style.height === "") {
      canvas.height = canvas.width / (aspectRatio || 2);
    } else {
      const displayHeight = readUsedSize(canvas, "height");
      if (displayHeight !== void 0) {
        canvas.height = displayHeight;
      }
    }
  }
  return canvas;
}
function addListener(node, type, listener) {
  if (node) {
    node.addEventListener(type, listener, eventListenerOptions);
  }
}
function removeListener(chart, type, listener) {
  if (chart && chart.canvas) {
    chart.canvas.removeEventListener(type, listener, eventListenerOptions);
  }
}
function fromNativeEvent(event, chart) {
  const type = EVENT_TYPES[event.type] || event.type;
  const { x, y } = getRelativePosition(event, chart);
  return {
    type,
    chart,
    native: event,
    x: x !== void 0 ? x : null,
    y: y !== void 0 ? y : null
  };
}
function nodeListContains(nodeList, canvas) {
  for (const node of nodeList) {
    if (node === canvas || node.contains(canvas)) {
      return true;
    }
  }
}
function createAttachObserver(chart, type, listener) {
  const canvas = chart.canvas;
  const observer = new MutationObserver((entries) => {
    let trigger = false;
    for (const entry of entries) {
      trigger = trigger || nodeListContains(entry.addedNodes, canvas);
      trigger = trigger && !nodeListContains(entry.removedNodes, canvas);
    }
    if (trigger) {
      listener();
    }
  });
  observer.observe(document, {
    childList: true,
    subtree: true
  });
  return observer;
}
function createDetachObserver(chart, type, listener) {
  const canvas = chart.canvas;
  const observer = new MutationObserver((entries) => {
    let trigger = false;
    for (const entry of entries) {
      trigger = trigger || nodeListContains(entry.removedNodes, canvas);
      trigger = trigger && !nodeListContains(entry.addedNodes, canvas);
    }
    if (trigger) {
      listener();
    }
  });
  observer.observe(document, {
    childList: true,
    subtree: true
  });
  return observer;
}
function onWindowResize() {
  const dpr = window.devicePixelRatio;
  if (dpr === oldDevicePixelRatio) {
    return;
  }
  oldDevicePixelRatio = dpr;
  drpListeningCharts.forEach((resize, chart) => {
    if (chart.currentDevicePixelRatio !== dpr) {
      resize();
    }
  });
}
function listenDevicePixelRatioChanges(chart, resize) {
  if (!drpListeningCharts.size) {
    window.addEventListener("resize", onWindowResize);
  }
  drpListeningCharts.set(chart, resize);
}
function unlistenDevicePixelRatioChanges(chart) {
  drpListeningCharts.delete(chart);
  if (!drpListeningCharts.size) {
    window.removeEventListener("resize", onWindowResize);
  }
}
function createResizeObserver(chart, type, listener) {
  const canvas = chart.canvas;
  const container = canvas && _getParentNode(canvas);
  if (!container) {
    return;
  }
  const resize = throttled((width, height) => {
    const w = container.clientWidth;
    listener(width, height);
    if (w < container.clientWidth) {
      listener();
    }
  }, window);
  const observer = new ResizeObserver((entries) => {
    const entry = entries[0];
    const width = entry.contentRect.width;
    const height = entry.contentRect.height;
    if (width === 0 && height === 0) {
      return;
    }
    resize(width, height);
  });
  observer.observe(container);
  listenDevicePixelRatioChanges(chart, resize);
  return observer;
}
function releaseObserver(chart, type, observer) {
  if (observer) {
    observer.disconnect();
  }
  if (type === "resize") {
    unlistenDevicePixelRatioChanges(chart);
  }
}
function createProxyAndListen(chart, type, listener) {
  const canvas = chart.canvas;
  const proxy = throttled((event) => {
    if (chart.ctx !== null) {
      listener(fromNativeEvent(event, chart));
    }
  }, chart);
  addListener(canvas, type, proxy);
  return proxy;
}
function _detectPlatform(canvas) {
  if (!_isDomSupported() || typeof OffscreenCanvas !== "undefined" && canvas instanceof OffscreenCanvas) {
    return BasicPlatform;
  }
  return DomPlatform;
}
function autoSkip(scale, ticks) {
  const tickOpts = scale.options.ticks;
  const determinedMaxTicks = determineMaxTicks(scale, ticks);
  const ticksLimit = Math.min(tickOpts.maxTicksLimit || determinedMaxTicks, determinedMaxTicks);
  const majorIndices = tickOpts.major.enabled ? getMajorIndices(ticks) : [];
  const numMajorIndices = majorIndices.length;
  const newTicks = [];
  if (numMajorIndices > ticksLimit) {
    skipMajors(ticks, newTicks, majorIndices, numMajorIndices / ticksLimit);
    return newTicks;
  }
  const step = Math.ceil(calculateSpacing(majorIndices, ticks, ticksLimit));
  if (numMajorIndices === 0) {
    skip((i) => newTicks.push(ticks[i]), step, 0, ticks.length - 1);
    return newTicks;
  }
  if (isDescending(ticks)) {
    const lastIndex = ticks.length - 1;
    mirror(majorIndices, ticks.length);
    keepFromMajors(ticks.length, majorIndices, step, (i) => newTicks.push(ticks[lastIndex - i]));
    return newTicks.reverse();
  }
  keepFromMajors(ticks.length, majorIndices, step, (i) => newTicks.push(ticks[i]));
  return newTicks;
}
function keepFromMajors(count, majorIndices, step, keep) {
  const numMajorIndices = majorIndices.length;
  const first = majorIndices[0];
  const last = majorIndices[numMajorIndices - 1];
  const avgMajorSpacing = numMajorIndices > 1 ? Math.round((last - first) / (numMajorIndices - 1)) : null;
  const headStart = avgMajorSpacing === null ? 0 : Math.max(first - avgMajorSpacing, 0);
  const tailEnd = avgMajorSpacing === null ? count - 1 : last + avgMajorSpacing - step;
  skip(keep, step, first - Math.floor((first - headStart) / step) * step, first - step);
  for (let i = 0; i < numMajorIndices; i++) {
    const end = i < numMajorIndices - 1 ? majorIndices[i + 1] - step : tailEnd;
    skip(keep, step, majorIndices[i], Math.min(Math.max(end, majorIndices[i]), count - 1));
  }
}
function mirror(indices, length) {
  indices.reverse();
  for (let i = 0; i < indices.length; i++) {
    indices[i] = length - 1 - indices[i];
  }
}
function isDescending(ticks) {
  const first = ticks[0].value;
  const last = ticks[ticks.length - 1].value;
  return typeof first === "number" && typeof last === "number" && first > last;
}
function determineMaxTicks(scale, ticks) {
  const offset = scale.options.offset;
  const tickLength = scale._tickSize();
  const maxScale = scale._length / tickLength + (offset ? 0 : 1);
  const maxChart = scale._maxLength / tickLength;
  const maxTicks = Math.floor(Math.min(maxScale, maxChart));
  const fromValues = countFromValues(scale, ticks, tickLength);
  return Number.isFinite(fromValues) ? Math.min(maxTicks, fromValues) : maxTicks;
}
function countFromValues(scale, ticks, tickLength) {
  if (!ticks.length) {
    return NaN;
  }
  const first = toAxis(scale, ticks[0].value);
  const last = toAxis(scale, ticks[ticks.length - 1].value);
  const room = Math.abs(last - first) / scale._valueRange * scale._length / tickLength;
  return Math.floor(room * (1 + 1e-9)) + 1;
}
function toAxis(scale, value) {
  return scale._valueToAxis ? scale._valueToAxis(value) : +value;
}
function calculateSpacing(majorIndices, ticks, ticksLimit) {
  const evenMajorSpacing = getEvenSpacing(majorIndices);
  const spacing = ticks.length / ticksLimit;
  if (!evenMajorSpacing) {
    return Math.max(spacing, 1);
  }
  for (const factor of _factorize(evenMajorSpacing)) {
    if (factor > spacing) {
      return factor;
    }
  }
  return Math.max(spacing, 1);
}
function getMajorIndices(ticks) {
  const result = [];
  let i, ilen;
  for (i = 0, ilen = ticks.length; i < ilen; i++) {
    if (ticks[i].major) {
      result.push(i);
    }
  }
  return result;
}
function skipMajors(ticks, newTicks, majorIndices, spacing) {
  let count = 0;
  let next = majorIndices[0];
  let i;
  spacing = Math.ceil(spacing);
  for (i = 0; i < ticks.length; i++) {
    if (i === next) {
      newTicks.push(ticks[i]);
      count++;
      next = majorIndices[count * spacing];
    }
  }
}
function skip(keep, step, start, end) {
  for (let i = start; i <= end; i += step) {
    keep(i);
  }
}
function getEvenSpacing(arr) {
  const len = arr.length;
  let i, diff;
  if (len < 2) {
    return false;
  }
  for (diff = arr[1] - arr[0], i = 2; i < len; ++i) {
    if (arr[i] - arr[i - 1] !== diff) {
      return false;
    }
  }
  return diff;
}
function sample(arr, numItems) {
  const result = [];
  const increment = arr.length / numItems;
  const len = arr.length;
  let i = 0;
  for (; i < len; i += increment) {
    result.push(arr[Math.floor(i)]);
  }
  return result;
}
function getPixelForGridLine(scale, index2, offsetGridLines) {
  const length = scale.ticks.length;
  const validIndex2 = Math.min(index2, length - 1);
  const start = scale._startPixel;
  const end = scale._endPixel;
  const epsilon = 1e-6;
  let lineValue = scale.getPixelForTick(validIndex2);
  let offset;
  if (offsetGridLines) {
    if (length === 1) {
      offset = Math.max(lineValue - start, end - lineValue);
    } else if (index2 === 0) {
      offset = (scale.getPixelForTick(1) - lineValue) / 2;
    } else {
      offset = (lineValue - scale.getPixelForTick(validIndex2 - 1)) / 2;
    }
    lineValue += validIndex2 < index2 ? offset : -offset;
    if (lineValue < start - epsilon || lineValue > end + epsilon) {
      return;
    }
  }
  return lineValue;
}
function garbageCollect(caches, length) {
  each(caches, (cache) => {
    const gc = cache.gc;
    const gcLen = gc.length / 2;
    let i;
    if (gcLen > length) {
      for (i = 0; i < gcLen; ++i) {
        delete cache.data[gc[i]];
      }
      gc.splice(0, gcLen);
    }
  });
}
function getTickMarkLength(options) {
  return options.drawTicks ? options.tickLength : 0;
}
function getTitleHeight(options, fallback) {
  if (!options.display) {
    return 0;
  }
  const font = toFont(options.font, fallback);
  const padding = toPadding(options.padding);
  const lines = isArray(options.text) ? options.text.length : 1;
  return lines * font.lineHeight + padding.height;
}
function createScaleContext(parent, scale) {
  return createContext(parent, {
    scale,
    type: "scale"
  });
}
function createTickContext(parent, index2, tick) {
  return createContext(parent, {
    tick,
    index: index2,
    type: "tick"
  });
}
function titleAlign(align, position, reverse) {
  let ret = _toLeftRightCenter(align);
  if (reverse && position !== "right" || !reverse && position === "right") {
    ret = reverseAlign(ret);
  }
  return ret;
}
function titleArgs(scale, offset, position, align) {
  const { top, left, bottom, right, chart } = scale;
  const { chartArea, scales: scales2 } = chart;
  let rotation = 0;
  let maxWidth, titleX, titleY;
  const height = bottom - top;
  const width = right - left;
  if (scale.isHorizontal()) {
    titleX = _alignStartEnd(align, left, right);
    if (isObject(position)) {
      const positionAxisID = Object.keys(position)[0];
      const value = position[positionAxisID];
      titleY = scales2[positionAxisID].getPixelForValue(value) + height - offset;
    } else if (position === "center") {
      titleY = (chartArea.bottom + chartArea.top) / 2 + height - offset;
    } else {
      titleY = offsetFromEdge(scale, position, offset);
    }
    maxWidth = right - left;
  } else {
    if (isObject(position)) {
      const positionAxisID = Object.keys(position)[0];
      const value = position[positionAxisID];
      titleX = scales2[positionAxisID].getPixelForValue(value) - width + offset;
    } else if (position === "center") {
      titleX = (chartArea.left + chartArea.right) / 2 - width + offset;
    } else {
      titleX = offsetFromEdge(scale, position, offset);
    }
    titleY = _alignStartEnd(align, bottom, top);
    rotation = position === "left" ? -HALF_PI : HALF_PI;
  }
  return {
    titleX,
    titleY,
    maxWidth,
    rotation
  };
}
function registerDefaults(item, scope, parentScope) {
  const itemDefaults = merge(/* @__PURE__ */ Object.create(null), [
    parentScope ? defaults.get(parentScope) : {},
    defaults.get(scope),
    item.defaults
  ]);
  defaults.set(scope, itemDefaults);
  if (item.defaultRoutes) {
    routeDefaults(scope, item.defaultRoutes);
  }
  if (item.descriptors) {
    defaults.describe(scope, item.descriptors);
  }
}
function routeDefaults(scope, routes) {
  Object.keys(routes).forEach((property) => {
    const propertyParts = property.split(".");
    const sourceName = propertyParts.pop();
    const sourceScope = [
      scope
    ].concat(propertyParts).join(".");
    const parts = routes[property].split(".");
    const targetName = parts.pop();
    const targetScope = parts.join(".");
    defaults.route(sourceScope, sourceName, targetScope, targetName);
  });
}
function isIChartComponent(proto) {
  return "id" in proto && "defaults" in proto;
}
function allPlugins(config) {
  const localIds = {};
  const plugins2 = [];
  const keys = Object.keys(registry.plugins.items);
  for (let i = 0; i < keys.length; i++) {
    plugins2.push(registry.getPlugin(keys[i]));
  }
  const local = config.plugins || [];
  for (let i = 0; i < local.length; i++) {
    const plugin = local[i];
    if (plugins2.indexOf(plugin) === -1) {
      plugins2.push(plugin);
      localIds[plugin.id] = true;
    }
  }
  return {
    plugins: plugins2,
    localIds
  };
}
function getOpts(options, all) {
  if (!all && options === false) {
    return null;
  }
  if (options === true) {
    return {};
  }
  return options;
}
function createDescriptors(chart, { plugins: plugins2, localIds }, options, all) {
  const result = [];
  const context = chart.getContext();
  for (const plugin of plugins2) {
    const id = plugin.id;
    const opts = getOpts(options[id], all);
    if (opts === null) {
      continue;
    }
    result.push({
      plugin,
      options: pluginOpts(chart.config, {
        plugin,
        local: localIds[id]
      }, opts, context)
    });
  }
  return result;
}
function pluginOpts(config, { plugin, local }, opts, context) {
  const keys = config.pluginScopeKeys(plugin);
  const scopes = config.getOptionScopes(opts, keys);
  if (local && plugin.defaults) {
    scopes.push(plugin.defaults);
  }
  return config.createResolver(scopes, context, [
    ""
  ], {
    scriptable: false,
    indexable: false,
    allKeys: true
  });
}
function getIndexAxis(type, options) {
  const datasetDefaults = defaults.datasets[type] || {};
  const datasetOptions = (options.datasets || {})[type] || {};
  return datasetOptions.indexAxis || options.indexAxis || datasetDefaults.indexAxis || "x";
}
function getAxisFromDefaultScaleID(id, indexAxis) {
  let axis = id;
  if (id === "_index_") {
    axis = indexAxis;
  } else if (id === "_value_") {
    axis = indexAxis === "x" ? "y" : "x";
  }
  return axis;
}
function getDefaultScaleIDFromAxis(axis, indexAxis) {
  return axis === indexAxis ? "_index_" : "_value_";
}
function idMatchesAxis(id) {
  if (id === "x" || id === "y" || id === "r") {
    return id;
  }
}
function axisFromPosition(position) {
  if (position === "top" || position === "bottom") {
    return "x";
  }
  if (position === "left" || position === "right") {
    return "y";
  }
}
function axisFromFirstLetter(id, scaleClass) {
  const axis = id.length > 1 && idMatchesAxis(id[0].toLowerCase());
  if (!axis || !scaleClass) {
    return axis;
  }
  return axis === "r" === _isRadialScale(scaleClass.prototype) ? axis : void 0;
}
function axisFromType(id, type) {
  const scaleClass = registry.scales.get(type);
  const typeDefaults = defaults.scales[type] || {};
  return axisFromFirstLetter(id, scaleClass) || typeDefaults.axis || axisFromPosition(typeDefaults.position) || (scaleClass && _isRadialScale(scaleClass.prototype) ? "r" : void 0);
}
function determineAxis(id, scaleOptions2, boundAxis) {
  if (idMatchesAxis(id)) {
    return id;
  }
  const axis = scaleOptions2.axis || axisFromPosition(scaleOptions2.position) || boundAxis || axisFromType(id, scaleOptions2.type);
  if (axis) {
    return axis;
  }
  throw new Error(`Cannot determine type of '${id}' axis. Please provide 'axis' or 'position' option.`);
}
function retrieveAxisFromDatasets(id, config) {
  const datasets = config.data && config.data.datasets || [];
  const dataset = datasets.find((d) => d.xAxisID === id || d.yAxisID === id || d.rAxisID === id);
  if (dataset) {
    return [
      "x",
      "y",
      "r"
    ].find((axis) => dataset[axis + "AxisID"] === id);
  }
}
function splitScaleConfig(config, options, records) {
  const chartDefaults = overrides[config.type] || {
    scales: {}
  };
  const configScales = options.scales || {};
  const chartIndexAxis = getIndexAxis(config.type, options);
  const stored = /* @__PURE__ */ Object.create(null);
  const sources = /* @__PURE__ */ Object.create(null);
  Object.keys(configScales).forEach((id) => {
    const scaleConf = configScales[id];
    if (!isObject(scaleConf)) {
      return console.error(`Invalid scale configuration for scale: ${id}`);
    }
    if (scaleConf._proxy) {
      return console.warn(`Ignoring resolver passed as options for scale: ${id}`);
    }
    const axis = determineAxis(id, scaleConf, retrieveAxisFromDatasets(id, config));
    const defaultId = getDefaultScaleIDFromAxis(axis, chartIndexAxis);
    const defaultScaleOptions = chartDefaults.scales || {};
    const record = records.get(scaleConf) || {
      implied: false
    };
    stored[id] = mergeIf(/* @__PURE__ */ Object.create(null), [
      {
        axis
      },
      scaleConf
    ]);
    sources[id] = {
      chart: [
        defaultScaleOptions[axis],
        defaultScaleOptions[defaultId]
      ],
      datasets: [],
      scaleType: void 0,
      implied: record.implied
    };
    records.set(stored[id], record);
  });
  config.data.datasets.forEach((dataset) => {
    const type = dataset.type || config.type;
    const indexAxis = dataset.indexAxis || getIndexAxis(type, options);
    const datasetDefaults = overrides[type] || {};
    const defaultScaleOptions = datasetDefaults.scales || {};
    Object.keys(defaultScaleOptions).forEach((defaultID) => {
      const axis = getAxisFromDefaultScaleID(defaultID, indexAxis);
      const id = dataset[axis + "AxisID"] || axis;
      if (!stored[id]) {
        const record = records.get(configScales[id]) || {
          implied: true
        };
        stored[id] = mergeIf(/* @__PURE__ */ Object.create(null), [
          {
            axis
          },
          configScales[id]
        ]);
        sources[id] = {
          chart: [],
          datasets: [],
          scaleType: void 0,
          implied: record.implied
        };
        records.set(stored[id], record);
      }
      sources[id].datasets.push(defaultScaleOptions[defaultID]);
    });
  });
  Object.keys(stored).forEach((id) => {
    const { chart, datasets } = sources[id];
    const typed = hasOwnType(stored[id]) ? stored[id] : chart.find(hasOwnType) || datasets.find(hasOwnType);
    sources[id].scaleType = defaults.scales[typed && typed.type];
  });
  return {
    stored,
    sources
  };
}
function deriveScaleOptions(sources) {
  const scales2 = /* @__PURE__ */ Object.create(null);
  Object.keys(sources).forEach((id) => {
    const { chart, datasets, scaleType, implied } = sources[id];
    const scale = scales2[id] = /* @__PURE__ */ Object.create(null);
    if (!implied) {
      mergeIf(scale, chart);
    }
    mergeIf(scale, datasets);
    mergeIf(scale, scaleType);
  });
  return {
    scales: scales2
  };
}
function mergeScaleConfig(config, options, records) {
  const { stored, sources } = splitScaleConfig(config, options, records);
  Object.keys(stored).forEach((id) => {
    const { chart, datasets, scaleType } = sources[id];
    mergeIf(stored[id], chart);
    mergeIf(stored[id], datasets);
    mergeIf(stored[id], [
      scaleType,
      defaults.scale
    ]);
  });
  options.scales = stored;
  return sources;
}
function initOptions(config, records) {
  const options = config.options || (config.options = {});
  options.plugins = valueOrDefault(options.plugins, {});
  return mergeScaleConfig(config, options, records);
}
function initData(data) {
  data = data || {};
  data.datasets = data.datasets || [];
  data.labels = data.labels || [];
  return data;
}
function initConfig(config) {
  config = config || {};
  config.data = initData(config.data);
  return config;
}
function cachedKeys(cacheKey, generate) {
  let keys = keyCache.get(cacheKey);
  if (!keys) {
    keys = generate();
    keyCache.set(cacheKey, keys);
    keysCached.add(keys);
  }
  return keys;
}
function getResolver(resolverCache, scopes, prefixes) {
  let cache = resolverCache.get(scopes);
  if (!cache) {
    cache = /* @__PURE__ */ new Map();
    resolverCache.set(scopes, cache);
  }
  const cacheKey = prefixes.join();
  let cached = cache.get(cacheKey);
  if (!cached) {
    const resolver = _createResolver(scopes, prefixes);
    cached = {
      resolver,
      subPrefixes: prefixes.filter((p) => !p.toLowerCase().includes("hover"))
    };
    cache.set(cacheKey, cached);
  }
  return cached;
}
function needContext(proxy, names3) {
  const { isScriptable, isIndexable } = _descriptors(proxy);
  for (const prop of names3) {
    const scriptable = isScriptable(prop);
    const indexable = isIndexable(prop);
    const value = (indexable || scriptable) && proxy[prop];
    if (scriptable && (isFunction(value) || hasFunction(value)) || indexable && isArray(value)) {
      return true;
    }
  }
  return false;
}
function positionIsHorizontal(position, axis) {
  return position === "top" || position === "bottom" || KNOWN_POSITIONS.indexOf(position) === -1 && axis === "x";
}
function compare2Level(l1, l2) {
  return function(a, b) {
    return a[l1] === b[l1] ? a[l2] - b[l2] : a[l1] - b[l1];
  };
}
function onAnimationsComplete(context) {
  const chart = context.chart;
  const animationOptions = chart.options.animation;
  chart.notifyPlugins("afterRender");
  callback(animationOptions && animationOptions.onComplete, [
    context
  ], chart);
}
function onAnimationProgress(context) {
  const chart = context.chart;
  const animationOptions = chart.options.animation;
  callback(animationOptions && animationOptions.onProgress, [
    context
  ], chart);
}
function getCanvas(item) {
  if (_isDomSupported() && typeof item === "string") {
    item = document.getElementById(item);
  } else if (item && item.length) {
    item = item[0];
  }
  if (item && item.canvas) {
    item = item.canvas;
  }
  return item;
}
function moveNumericKeys(obj, start, move) {
  const keys = Object.keys(obj);
  for (const key of keys) {
    const intKey = +key;
    if (intKey >= start) {
      const value = obj[key];
      delete obj[key];
      if (move > 0 || intKey > start) {
        obj[intKey + move] = value;
      }
    }
  }
}
function determineLastEvent(e, lastEvent, inChartArea, isClick) {
  if (!inChartArea || e.type === "mouseout") {
    return null;
  }
  if (isClick) {
    return lastEvent;
  }
  return e;
}
function invalidatePlugins() {
  return each(Chart.instances, (chart) => chart._plugins.invalidate());
}
function clipSelf(ctx, element, endAngle) {
  const { startAngle, x, y, outerRadius, innerRadius, options } = element;
  const { borderWidth, borderJoinStyle } = options;
  const outerAngleClip = Math.min(borderWidth / outerRadius, _normalizeAngle(startAngle - endAngle));
  ctx.beginPath();
  ctx.arc(x, y, outerRadius - borderWidth / 2, startAngle + outerAngleClip / 2, endAngle - outerAngleClip / 2);
  if (innerRadius > 0) {
    const innerAngleClip = Math.min(borderWidth / innerRadius, _normalizeAngle(startAngle - endAngle));
    ctx.arc(x, y, innerRadius + borderWidth / 2, endAngle - innerAngleClip / 2, startAngle + innerAngleClip / 2, true);
  } else {
    const clipWidth = Math.min(borderWidth / 2, outerRadius * _normalizeAngle(startAngle - endAngle));
    if (borderJoinStyle === "round") {
      ctx.arc(x, y, clipWidth, endAngle - PI / 2, startAngle + PI / 2, true);
    } else if (borderJoinStyle === "bevel") {
      const r = 2 * clipWidth * clipWidth;
      const endX = -r * Math.cos(endAngle + PI / 2) + x;
      const endY = -r * Math.sin(endAngle + PI / 2) + y;
      const startX = r * Math.cos(startAngle + PI / 2) + x;
      const startY = r * Math.sin(startAngle + PI / 2) + y;
      ctx.lineTo(endX, endY);
      ctx.lineTo(startX, startY);
    }
  }
  ctx.closePath();
  ctx.moveTo(0, 0);
  ctx.rect(0, 0, ctx.canvas.width, ctx.canvas.height);
  ctx.clip("evenodd");
}
function clipArc(ctx, element, endAngle) {
  const { startAngle, pixelMargin, x, y, outerRadius, innerRadius } = element;
  let angleMargin = pixelMargin / outerRadius;
  ctx.beginPath();
  ctx.arc(x, y, outerRadius, startAngle - angleMargin, endAngle + angleMargin);
  if (innerRadius > pixelMargin) {
    angleMargin = pixelMargin / innerRadius;
    ctx.arc(x, y, innerRadius, endAngle + angleMargin, startAngle - angleMargin, true);
  } else {
    ctx.arc(x, y, pixelMargin, endAngle + HALF_PI, startAngle - HALF_PI);
  }
  ctx.closePath();
  ctx.clip();
}
function toRadiusCorners(value) {
  return _readValueToProps(value, [
    "outerStart",
    "outerEnd",
    "innerStart",
    "innerEnd"
  ]);
}
function parseBorderRadius$1(arc, innerRadius, outerRadius, angleDelta) {
  const o = toRadiusCorners(arc.options.borderRadius);
  const halfThickness = (outerRadius - innerRadius) / 2;
  const innerLimit = Math.min(halfThickness, angleDelta * innerRadius / 2);
  const computeOuterLimit = (val) => {
    const outerArcLimit = (outerRadius - Math.min(halfThickness, val)) * angleDelta / 2;
    return _limitValue(val, 0, Math.min(halfThickness, outerArcLimit));
  };
  return {
    outerStart: computeOuterLimit(o.outerStart),
    outerEnd: computeOuterLimit(o.outerEnd),
    innerStart: _limitValue(o.innerStart, 0, innerLimit),
    innerEnd: _limitValue(o.innerEnd, 0, innerLimit)
  };
}
function rThetaToXY(r, theta, x, y) {
  return {
    x: x + r * Math.cos(theta),
    y: y + r * Math.sin(theta)
  };
}
function pathFullCircle(ctx, element, offset, spacing) {
  const { x, y, startAngle: start, pixelMargin, innerRadius: innerR } = element;
  const outerRadius = Math.max(element.outerRadius + spacing + offset - pixelMargin, 0);
  const innerRadius = innerR > 0 ? innerR + spacing + offset + pixelMargin : 0;
  ctx.beginPath();
  ctx.arc(x, y, outerRadius, start, start + TAU);
  if (innerRadius > 0) {
    ctx.moveTo(x + Math.cos(start) * innerRadius, y + Math.sin(start) * innerRadius);
    ctx.arc(x, y, innerRadius, start + TAU, start, true);
  }
  ctx.closePath();
}
function pathArc(ctx, element, offset, spacing, end, circular) {
  const { x, y, startAngle: start, pixelMargin, innerRadius: innerR } = element;
  const { spacingMode = "angular" } = element.options;
  const alpha2 = end - start;
  if (circular && element.options.selfJoin && Math.abs(alpha2) >= TAU - 1e-4) {
    pathFullCircle(ctx, element, offset, spacing);
    return;
  }
  const outerRadius = Math.max(element.outerRadius + spacing + offset - pixelMargin, 0);
  let innerRadius = innerR > 0 ? innerR + spacing + offset + pixelMargin : 0;
  let outerSpacingOffset = 0;
  let innerSpacingOffset = 0;
  const beta = outerRadius > 0 ? Math.max(1e-3, alpha2 * outerRadius - offset / PI) / outerRadius : 1e-3;
  const angleOffset = (alpha2 - beta) / 2;
  if (spacing) {
    const noSpacingInnerRadius = innerR > 0 ? innerR - spacing : 0;
    const noSpacingOuterRadius = outerRadius > 0 ? outerRadius - spacing : 0;
    const avgNoSpacingRadius = (noSpacingInnerRadius + noSpacingOuterRadius) / 2;
    const proportionalOffset = (() => {
      const adjustedAngle = avgNoSpacingRadius !== 0 ? alpha2 * avgNoSpacingRadius / (avgNoSpacingRadius + spacing) : alpha2;
      return (alpha2 - adjustedAngle) / 2;
    })();
    const angularOffset = avgNoSpacingRadius > 0 ? Math.asin(Math.min(1, spacing / avgNoSpacingRadius)) : 0;
    const maxOffset = Math.max(0, beta / 2 - 1e-3);
    const maxOffsetSin = Math.sin(maxOffset);
    if (spacingMode === "parallel") {
      if (innerRadius === 0 && maxOffsetSin > 0) {
        const minInnerRadius = spacing / maxOffsetSin;
        const maxInnerRadius = Math.max(0, outerRadius - 1e-3);
        innerRadius = Math.min(minInnerRadius, maxInnerRadius);
      }
      const maxParallelSpacing = Math.min(outerRadius > 0 ? outerRadius * maxOffsetSin : Number.POSITIVE_INFINITY, innerRadius > 0 ? innerRadius * maxOffsetSin : Number.POSITIVE_INFINITY);
      const parallelSpacing = Math.min(spacing, maxParallelSpacing);
      outerSpacingOffset = outerRadius > 0 ? Math.asin(Math.min(1, parallelSpacing / outerRadius)) : Math.min(maxOffset, angularOffset);
      innerSpacingOffset = innerRadius > 0 ? Math.asin(Math.min(1, parallelSpacing / innerRadius)) : outerSpacingOffset;
    } else if (spacingMode === "proportional") {
      outerSpacingOffset = Math.min(maxOffset, proportionalOffset);
      innerSpacingOffset = Math.min(maxOffset, proportionalOffset);
    } else {
      outerSpacingOffset = Math.min(maxOffset, angularOffset);
      innerSpacingOffset = Math.min(maxOffset, angularOffset);
    }
  }
  const outerStartAngle = start + angleOffset + outerSpacingOffset;
  const outerEndAngle = end - angleOffset - outerSpacingOffset;
  const innerStartAngle = start + angleOffset + innerSpacingOffset;
  const innerEndAngle = end - angleOffset - innerSpacingOffset;
  const angleDelta = Math.min(outerEndAngle - outerStartAngle, innerEndAngle - innerStartAngle);
  const { outerStart, outerEnd, innerStart, innerEnd } = parseBorderRadius$1(element, innerRadius, outerRadius, angleDelta);
  const outerStartAdjustedRadius = outerRadius - outerStart;
  const outerEndAdjustedRadius = outerRadius - outerEnd;
  const outerStartAdjustedAngle = outerStartAngle + outerStart / outerStartAdjustedRadius;
  const outerEndAdjustedAngle = outerEndAngle - outerEnd / outerEndAdjustedRadius;
  const innerStartAdjustedRadius = innerRadius + innerStart;
  const innerEndAdjustedRadius = innerRadius + innerEnd;
  const innerStartAdjustedAngle = innerStartAngle + innerStart / innerStartAdjustedRadius;
  const innerEndAdjustedAngle = innerEndAngle - innerEnd / innerEndAdjustedRadius;
  ctx.beginPath();
  if (circular) {
    const outerMidAdjustedAngle = (outerStartAdjustedAngle + outerEndAdjustedAngle) / 2;
    ctx.arc(x, y, outerRadius, outerStartAdjustedAngle, outerMidAdjustedAngle);
    ctx.arc(x, y, outerRadius, outerMidAdjustedAngle, outerEndAdjustedAngle);
    if (outerEnd > 0) {
      const pCenter = rThetaToXY(outerEndAdjustedRadius, outerEndAdjustedAngle, x, y);
      ctx.arc(pCenter.x, pCenter.y, outerEnd, outerEndAdjustedAngle, outerEndAngle + HALF_PI);
    }
    const p4 = rThetaToXY(innerEndAdjustedRadius, innerEndAngle, x, y);
    ctx.lineTo(p4.x, p4.y);
    if (innerEnd > 0) {
      const pCenter = rThetaToXY(innerEndAdjustedRadius, innerEndAdjustedAngle, x, y);
      ctx.arc(pCenter.x, pCenter.y, innerEnd, innerEndAngle + HALF_PI, innerEndAdjustedAngle + Math.PI);
    }
    const innerMidAdjustedAngle = (innerEndAngle - innerEnd / innerRadius + (innerStartAngle + innerStart / innerRadius)) / 2;
    ctx.arc(x, y, innerRadius, innerEndAngle - innerEnd / innerRadius, innerMidAdjustedAngle, true);
    ctx.arc(x, y, innerRadius, innerMidAdjustedAngle, innerStartAngle + innerStart / innerRadius, true);
    if (innerStart > 0) {
      const pCenter = rThetaToXY(innerStartAdjustedRadius, innerStartAdjustedAngle, x, y);
      ctx.arc(pCenter.x, pCenter.y, innerStart, innerStartAdjustedAngle + Math.PI, innerStartAngle - HALF_PI);
    }
    const p8 = rThetaToXY(outerStartAdjustedRadius, outerStartAngle, x, y);
    ctx.lineTo(p8.x, p8.y);
    if (outerStart > 0) {
      const pCenter = rThetaToXY(outerStartAdjustedRadius, outerStartAdjustedAngle, x, y);
      ctx.arc(pCenter.x, pCenter.y, outerStart, outerStartAngle - HALF_PI, outerStartAdjustedAngle);
    }
  } else {
    ctx.moveTo(x, y);
    const outerStartX = Math.cos(outerStartAdjustedAngle) * outerRadius + x;
    const outerStartY = Math.sin(outerStartAdjustedAngle) * outerRadius + y;
    ctx.lineTo(outerStartX, outerStartY);
    const outerEndX = Math.cos(outerEndAdjustedAngle) * outerRadius + x;
    const outerEndY = Math.sin(outerEndAdjustedAngle) * outerRadius + y;
    ctx.lineTo(outerEndX, outerEndY);
  }
  ctx.closePath();
}
function drawArc(ctx, element, offset, spacing, circular) {
  const { fullCircles, startAngle, circumference } = element;
  let endAngle = element.endAngle;
  if (fullCircles) {
    pathArc(ctx, element, offset, spacing, endAngle, circular);
    for (let i = 0; i < fullCircles; ++i) {
      ctx.fill();
    }
    if (!isNaN(circumference)) {
      endAngle = startAngle + (circumference % TAU || TAU);
    }
  }
  pathArc(ctx, element, offset, spacing, endAngle, circular);
  ctx.fill();
  return endAngle;
}
function drawBorder(ctx, element, offset, spacing, circular) {
  const { fullCircles, startAngle, circumference, options } = element;
  const { borderWidth, borderJoinStyle, borderDash, borderDashOffset, borderRadius } = options;
  const inner = options.borderAlign === "inner";
  if (!borderWidth) {
    return;
  }
  ctx.setLineDash(borderDash || []);
  ctx.lineDashOffset = borderDashOffset;
  if (inner) {
    ctx.lineWidth = borderWidth * 2;
    ctx.lineJoin = borderJoinStyle || "round";
  } else {
    ctx.lineWidth = borderWidth;
    ctx.lineJoin = borderJoinStyle || "bevel";
  }
  let endAngle = element.endAngle;
  const isFullCircle = Math.abs(endAngle - startAngle) >= TAU - 1e-4;
  if (fullCircles) {
    pathArc(ctx, element, offset, spacing, endAngle, circular);
    for (let i = 0; i < fullCircles; ++i) {
      ctx.stroke();
    }
    if (!isNaN(circumference)) {
      endAngle = startAngle + (circumference % TAU || TAU);
    }
  }
  if (inner) {
    clipArc(ctx, element, endAngle);
  }
  const skipSelfClip = isFullCircle && element.innerRadius > 0;
  if (!skipSelfClip && options.selfJoin && endAngle - startAngle >= PI && borderRadius === 0 && borderJoinStyle !== "miter") {
    clipSelf(ctx, element, endAngle);
  }
  if (!fullCircles) {
    pathArc(ctx, element, offset, spacing, endAngle, circular);
    ctx.stroke();
  }
}
function setStyle(ctx, options, style = options) {
  ctx.lineCap = valueOrDefault(style.borderCapStyle, options.borderCapStyle);
  ctx.setLineDash(valueOrDefault(style.borderDash, options.borderDash));
  ctx.lineDashOffset = valueOrDefault(style.borderDashOffset, options.borderDashOffset);
  ctx.lineJoin = valueOrDefault(style.borderJoinStyle, options.borderJoinStyle);
  ctx.lineWidth = valueOrDefault(style.borderWidth, options.borderWidth);
  ctx.strokeStyle = valueOrDefault(style.borderColor, options.borderColor);
}
function lineTo(ctx, _previous, target) {
  ctx.lineTo(target.x, target.y);
}
function getLineMethod(options) {
  if (options.stepped) {
    return _steppedLineTo;
  }
  if (options.tension || options.cubicInterpolationMode === "monotone") {
    return _bezierCurveTo;
  }
  return lineTo;
}
function pathVars(points, segment, params = {}) {
  const count = points.length;
  const { start: paramsStart = 0, end: paramsEnd = count - 1 } = params;
  const { start: segmentStart, end: segmentEnd } = segment;
  const start = Math.max(paramsStart, segmentStart);
  const end = Math.min(paramsEnd, segmentEnd);
  const outside = paramsStart < segmentStart && paramsEnd < segmentStart || paramsStart > segmentEnd && paramsEnd > segmentEnd;
  return {
    count,
    start,
    loop: segment.loop,
    ilen: end < start && !outside ? count + end - start : end - start
  };
}
function pathSegment(ctx, line, segment, params) {
  const { points, options } = line;
  const { count, start, loop, ilen } = pathVars(points, segment, params);
  const lineMethod = getLineMethod(options);
  let { move = true, reverse } = params || {};
  let i, point, prev;
  for (i = 0; i <= ilen; ++i) {
    point = points[(start + (reverse ? ilen - i : i)) % count];
    if (point.skip) {
      continue;
    } else if (move) {
      ctx.moveTo(point.x, point.y);
      move = false;
    } else {
      lineMethod(ctx, prev, point, reverse, options.stepped);
    }
    prev = point;
  }
  if (loop) {
    point = points[(start + (reverse ? ilen : 0)) % count];
    lineMethod(ctx, prev, point, reverse, options.stepped);
  }
  return !!loop;
}
function fastPathSegment(ctx, line, segment, params) {
  const points = line.points;
  const { count, start, ilen } = pathVars(points, segment, params);
  const { move = true, reverse } = params || {};
  let avgX = 0;
  let countX = 0;
  let i, point, prevX, minY, maxY, lastY;
  if (move) {
    point = points[(start + (reverse ? ilen : 0)) % count];
    ctx.moveTo(point.x, point.y);
  }
  for (i = 0; i <= ilen; ++i) {
    point = points[(start + (reverse ? ilen - i : i)) % count];
    if (point.skip) {
      continue;
    }
    const x = point.x;
    const y = point.y;
    const truncX = x | 0;
    if (truncX === prevX) {
      if (y < minY) {
        minY = y;
      } else if (y > maxY) {
        maxY = y;
      }
      avgX = (countX * avgX + x) / ++countX;
    } else {
      drawGroup(ctx, avgX, minY, maxY, lastY);
      ctx.lineTo(x, y);
      prevX = truncX;
      countX = 0;
      minY = maxY = y;
    }
    lastY = y;
  }
  drawGroup(ctx, avgX, minY, maxY, lastY);
  return void 0;
}
function drawGroup(ctx, avgX, minY, maxY, lastY) {
  if (minY !== maxY) {
    ctx.lineTo(avgX, maxY);
    ctx.lineTo(avgX, minY);
    ctx.lineTo(avgX, lastY);
  }
}
function _getSegmentMethod(line) {
  const opts = line.options;
  const borderDash = opts.borderDash && opts.borderDash.length;
  const useFastPath = !line._decimated && !line._loop && !opts.tension && opts.cubicInterpolationMode !== "monotone" && !opts.stepped && !borderDash;
  return useFastPath ? fastPathSegment : pathSegment;
}
function _getInterpolationMethod(options) {
  if (options.stepped) {
    return _steppedInterpolation;
  }
  if (options.tension || options.cubicInterpolationMode === "monotone") {
    return _bezierInterpolation;
  }
  return _pointInLine;
}
function strokePathWithCache(ctx, line, start, count) {
  let path2 = line._path;
  if (!path2) {
    path2 = line._path = new Path2D();
    if (line.path(path2, start, count)) {
      path2.closePath();
    }
  }
  setStyle(ctx, line.options);
  ctx.stroke(path2);
}
function strokePathDirect(ctx, line, start, count) {
  const { segments, options } = line;
  const segmentMethod = _getSegmentMethod(line);
  for (const segment of segments) {
    setStyle(ctx, options, segment.style);
    ctx.beginPath();
    if (segmentMethod(ctx, line, segment, {
      start,
      end: start + count - 1
    })) {
      ctx.closePath();
    }
    ctx.stroke();
  }
}
function draw(ctx, line, start, count) {
  if (usePath2D && !line.options.segment) {
    strokePathWithCache(ctx, line, start, count);
  } else {
    strokePathDirect(ctx, line, start, count);
  }
}
function inRange$1(el, pos, axis, useFinalPosition) {
  const options = el.options;
  const { [axis]: value } = el.getProps([
    axis
  ], useFinalPosition);
  return Math.abs(pos - value) < options.radius + options.hitRadius;
}
function getBarBounds(bar, useFinalPosition) {
  const { x, y, base, width, height } = bar.getProps([
    "x",
    "y",
    "base",
    "width",
    "height"
  ], useFinalPosition);
  let left, right, top, bottom, half;
  if (bar.horizontal) {
    half = height / 2;
    left = Math.min(x, base);
    right = Math.max(x, base);
    top = y - half;
    bottom = y + half;
  } else {
    half = width / 2;
    left = x - half;
    right = x + half;
    top = Math.min(y, base);
    bottom = Math.max(y, base);
  }
  return {
    left,
    top,
    right,
    bottom
  };
}
function skipOrLimit(skip2, value, min, max) {
  return skip2 ? 0 : _limitValue(value, min, max);
}
function parseBorderWidth(bar, maxW, maxH) {
  const value = bar.options.borderWidth;
  const skip2 = bar.borderSkipped;
  const o = toTRBL(value);
  return {
    t: skipOrLimit(skip2.top, o.top, 0, maxH),
    r: skipOrLimit(skip2.right, o.right, 0, maxW),
    b: skipOrLimit(skip2.bottom, o.bottom, 0, maxH),
    l: skipOrLimit(skip2.left, o.left, 0, maxW)
  };
}
function parseBorderRadius(bar, maxW, maxH) {
  const { enableBorderRadius } = bar.getProps([
    "enableBorderRadius"
  ]);
  const value = bar.options.borderRadius;
  const o = toTRBLCorners(value);
  const maxR = Math.min(maxW, maxH);
  const skip2 = bar.borderSkipped;
  const enableBorder = enableBorderRadius || isObject(value);
  return {
    topLeft: skipOrLimit(!enableBorder || skip2.top || skip2.left, o.topLeft, 0, maxR),
    topRight: skipOrLimit(!enableBorder || skip2.top || skip2.right, o.topRight, 0, maxR),
    bottomLeft: skipOrLimit(!enableBorder || skip2.bottom || skip2.left, o.bottomLeft, 0, maxR),
    bottomRight: skipOrLimit(!enableBorder || skip2.bottom || skip2.right, o.bottomRight, 0, maxR)
  };
}
function boundingRects(bar) {
  const bounds = getBarBounds(bar);
  const width = bounds.right - bounds.left;
  const height = bounds.bottom - bounds.top;
  const border = parseBorderWidth(bar, width / 2, height / 2);
  const radius = parseBorderRadius(bar, width / 2, height / 2);
  return {
    outer: {
      x: bounds.left,
      y: bounds.top,
      w: width,
      h: height,
      radius
    },
    inner: {
      x: bounds.left + border.l,
      y: bounds.top + border.t,
      w: width - border.l - border.r,
      h: height - border.t - border.b,
      radius: {
        topLeft: Math.max(0, radius.topLeft - Math.max(border.t, border.l)),
        topRight: Math.max(0, radius.topRight - Math.max(border.t, border.r)),
        bottomLeft: Math.max(0, radius.bottomLeft - Math.max(border.b, border.l)),
        bottomRight: Math.max(0, radius.bottomRight - Math.max(border.b, border.r))
      }
    }
  };
}
function inRange(bar, x, y, useFinalPosition) {
  const skipX = x === null;
  const skipY = y === null;
  const skipBoth = skipX && skipY;
  const bounds = bar && !skipBoth && getBarBounds(bar, useFinalPosition);
  return bounds && (skipX || _isBetween(x, bounds.left, bounds.right)) && (skipY || _isBetween(y, bounds.top, bounds.bottom));
}
function hasRadius(radius) {
  return radius.topLeft || radius.topRight || radius.bottomLeft || radius.bottomRight;
}
function addNormalRectPath(ctx, rect) {
  ctx.rect(rect.x, rect.y, rect.w, rect.h);
}
function inflateRect(rect, amount, refRect = {}) {
  const x = rect.x !== refRect.x ? -amount : 0;
  const y = rect.y !== refRect.y ? -amount : 0;
  const w = (rect.x + rect.w !== refRect.x + refRect.w ? amount : 0) - x;
  const h = (rect.y + rect.h !== refRect.y + refRect.h ? amount : 0) - y;
  return {
    x: rect.x + x,
    y: rect.y + y,
    w: rect.w + w,
    h: rect.h + h,
    radius: rect.radius
  };
}
function getBorderColor(i) {
  return BORDER_COLORS[i % BORDER_COLORS.length];
}
function getBackgroundColor(i) {
  return BACKGROUND_COLORS[i % BACKGROUND_COLORS.length];
}
function colorizeDefaultDataset(dataset, i) {
  dataset.borderColor = getBorderColor(i);
  dataset.backgroundColor = getBackgroundColor(i);
  return ++i;
}
function colorizeDoughnutDataset(dataset, i) {
  dataset.backgroundColor = dataset.data.map(() => getBorderColor(i++));
  return i;
}
function colorizePolarAreaDataset(dataset, i) {
  dataset.backgroundColor = dataset.data.map(() => getBackgroundColor(i++));
  return i;
}
function getColorizer(chart) {
  let i = 0;
  return (dataset, datasetIndex) => {
    const controller = chart.getDatasetMeta(datasetIndex).controller;
    if (controller instanceof DoughnutController) {
      i = colorizeDoughnutDataset(dataset, i);
    } else if (controller instanceof PolarAreaController) {
      i = colorizePolarAreaDataset(dataset, i);
    } else if (controller) {
      i = colorizeDefaultDataset(dataset, i);
    }
  };
}
function containsColorsDefinitions(descriptors2) {
  let k;
  for (k in descriptors2) {
    if (descriptors2[k].borderColor || descriptors2[k].backgroundColor) {
      return true;
    }
  }
  return false;
}
function containsColorsDefinition(descriptor) {
  return descriptor && (descriptor.borderColor || descriptor.backgroundColor);
}
function containsDefaultColorsDefenitions() {
  return defaults.borderColor !== "rgba(0,0,0,0.1)" || defaults.backgroundColor !== "rgba(0,0,0,0.1)";
}
function lttbDecimation(data, start, count, availableWidth, options) {
  const samples = options.samples || availableWidth;
  if (samples >= count) {
    return data.slice(start, start + count);
  }
  const decimated = [];
  const bucketWidth = (count - 2) / (samples - 2);
  let sampledIndex = 0;
  const endIndex = start + count - 1;
  let a = start;
  let i, maxAreaPoint, maxArea, area, nextA;
  decimated[sampledIndex++] = data[a];
  for (i = 0; i < samples - 2; i++) {
    let avgX = 0;
    let avgY = 0;
    let j;
    const avgRangeStart = Math.floor((i + 1) * bucketWidth) + 1 + start;
    const avgRangeEnd = Math.min(Math.floor((i + 2) * bucketWidth) + 1, count) + start;
    const avgRangeLength = avgRangeEnd - avgRangeStart;
    for (j = avgRangeStart; j < avgRangeEnd; j++) {
      avgX += data[j].x;
      avgY += data[j].y;
    }
    avgX /= avgRangeLength;
    avgY /= avgRangeLength;
    const rangeOffs = Math.floor(i * bucketWidth) + 1 + start;
    const rangeTo = Math.min(Math.floor((i + 1) * bucketWidth) + 1, count) + start;
    const { x: pointAx, y: pointAy } = data[a];
    maxArea = area = -1;
    for (j = rangeOffs; j < rangeTo; j++) {
      area = 0.5 * Math.abs((pointAx - avgX) * (data[j].y - pointAy) - (pointAx - data[j].x) * (avgY - pointAy));
      if (area > maxArea) {
        maxArea = area;
        maxAreaPoint = data[j];
        nextA = j;
      }
    }
    decimated[sampledIndex++] = maxAreaPoint;
    a = nextA;
  }
  decimated[sampledIndex++] = data[endIndex];
  return decimated;
}
function minMaxDecimation(data, start, count, availableWidth) {
  let avgX = 0;
  let countX = 0;
  let i, point, x, y, prevX, minIndex, maxIndex, startIndex, minY, maxY;
  const decimated = [];
  const endIndex = start + count - 1;
  const xMin = data[start].x;
  const xMax = data[endIndex].x;
  const dx = xMax - xMin;
  for (i = start; i < start + count; ++i) {
    point = data[i];
    x = (point.x - xMin) / dx * availableWidth;
    y = point.y;
    const truncX = x | 0;
    if (truncX === prevX) {
      if (y < minY) {
        minY = y;
        minIndex = i;
      } else if (y > maxY) {
        maxY = y;
        maxIndex = i;
      }
      avgX = (countX * avgX + point.x) / ++countX;
    } else {
      const lastIndex = i - 1;
      if (!isNullOrUndef(minIndex) && !isNullOrUndef(maxIndex)) {
        const intermediateIndex1 = Math.min(minIndex, maxIndex);
        const intermediateIndex2 = Math.max(minIndex, maxIndex);
        if (intermediateIndex1 !== startIndex && intermediateIndex1 !== lastIndex) {
          decimated.push({
            ...data[intermediateIndex1],
            x: avgX
          });
        }
        if (intermediateIndex2 !== startIndex && intermediateIndex2 !== lastIndex) {
          decimated.push({
            ...data[intermediateIndex2],
            x: avgX
          });
        }
      }
      if (i > 0 && lastIndex !== startIndex) {
        decimated.push(data[lastIndex]);
      }
      decimated.push(point);
      prevX = truncX;
      countX = 0;
      minY = maxY = y;
      minIndex = maxIndex = startIndex = i;
    }
  }
  return decimated;
}
function cleanDecimatedDataset(dataset) {
  if (dataset._decimated && !Object.isSealed(dataset)) {
    const data = dataset._data;
    delete dataset._decimated;
    delete dataset._data;
    Object.defineProperty(dataset, "data", {
      configurable: true,
      enumerable: true,
      writable: true,
      value: data
    });
  }
}
function cleanDecimatedData(chart) {
  chart.data.datasets.forEach((dataset) => {
    cleanDecimatedDataset(dataset);
  });
}
function getStartAndCountOfVisiblePointsSimplified(meta, points) {
  const pointCount = points.length;
  let start = 0;
  let count;
  const { iScale } = meta;
  const { min, max, minDefined, maxDefined } = iScale.getUserBounds();
  if (minDefined) {
    start = _limitValue(_lookupByKey(points, iScale.axis, min).lo, 0, pointCount - 1);
  }
  if (maxDefined) {
    count = _limitValue(_lookupByKey(points, iScale.axis, max).hi + 1, start, pointCount) - start;
  } else {
    count = pointCount - start;
  }
  return {
    start,
    count
  };
}
function _segments(line, target, property) {
  const segments = line.segments;
  const points = line.points;
  const tpoints = target.points;
  const parts = [];
  for (const segment of segments) {
    let { start, end } = segment;
    end = _findSegmentEnd(start, end, points);
    const bounds = _getBounds(property, points[start], points[end], segment.loop);
    if (!target.segments) {
      parts.push({
        source: segment,
        target: bounds,
        start: points[start],
        end: points[end]
      });
      continue;
    }
    const targetSegments = _boundSegments(target, bounds);
    for (const tgt of targetSegments) {
      const subBounds = _getBounds(property, tpoints[tgt.start], tpoints[tgt.end], tgt.loop);
      const fillSources = _boundSegment(segment, points, subBounds);
      for (const fillSource of fillSources) {
        parts.push({
          source: fillSource,
          target: tgt,
          start: {
            [property]: _getEdge(bounds, subBounds, "start", Math.max)
          },
          end: {
            [property]: _getEdge(bounds, subBounds, "end", Math.min)
          }
        });
      }
    }
  }
  return parts;
}
function _getBounds(property, first, last, loop) {
  if (loop) {
    return;
  }
  let start = first[property];
  let end = last[property];
  if (property === "angle") {
    start = _normalizeAngle(start);
    end = _normalizeAngle(end);
  }
  return {
    property,
    start,
    end
  };
}
function _pointsFromSegments(boundary, line) {
  const { x = null, y = null } = boundary || {};
  const linePoints = line.points;
  const points = [];
  line.segments.forEach(({ start, end }) => {
    end = _findSegmentEnd(start, end, linePoints);
    const first = linePoints[start];
    const last = linePoints[end];
    if (y !== null) {
      points.push({
        x: first.x,
        y
      });
      points.push({
        x: last.x,
        y
      });
    } else if (x !== null) {
      points.push({
        x,
        y: first.y
      });
      points.push({
        x,
        y: last.y
      });
    }
  });
  return points;
}
function _findSegmentEnd(start, end, points) {
  for (; end > start; end--) {
    const point = points[end];
    if (!isNaN(point.x) && !isNaN(point.y)) {
      break;
    }
  }
  return end;
}
function _getEdge(a, b, prop, fn) {
  if (a && b) {
    return fn(a[prop], b[prop]);
  }
  return a ? a[prop] : b ? b[prop] : 0;
}
function _createBoundaryLine(boundary, line) {
  let points = [];
  let _loop = false;
  if (isArray(boundary)) {
    _loop = true;
    points = boundary;
  } else {
    points = _pointsFromSegments(boundary, line);
  }
  return points.length ? new LineElement({
    points,
    options: {
      tension: 0
    },
    _loop,
    _fullLoop: _loop
  }) : null;
}
function _shouldApplyFill(source) {
  return source && source.fill !== false;
}
function _resolveTarget(sources, index2, propagate) {
  const source = sources[index2];
  let fill2 = source.fill;
  const visited = [
    index2
  ];
  let target;
  if (!propagate) {
    return fill2;
  }
  while (fill2 !== false && visited.indexOf(fill2) === -1) {
    if (!isNumberFinite(fill2)) {
      return fill2;
    }
    target = sources[fill2];
    if (!target) {
      return false;
    }
    if (target.visible) {
      return fill2;
    }
    visited.push(fill2);
    fill2 = target.fill;
  }
  return false;
}
function _decodeFill(line, index2, count) {
  const fill2 = parseFillOption(line);
  if (isObject(fill2)) {
    return isNaN(fill2.value) ? false : fill2;
  }
  let target = parseFloat(fill2);
  if (isNumberFinite(target) && Math.floor(target) === target) {
    return decodeTargetIndex(fill2[0], index2, target, count);
  }
  return [
    "origin",
    "start",
    "end",
    "stack",
    "shape"
  ].indexOf(fill2) >= 0 && fill2;
}
function decodeTargetIndex(firstCh, index2, target, count) {
  if (firstCh === "-" || firstCh === "+") {
    target = index2 + target;
  }
  if (target === index2 || target < 0 || target >= count) {
    return false;
  }
  return target;
}
function _getTargetPixel(fill2, scale) {
  let pixel = null;
  if (fill2 === "start") {
    pixel = scale.bottom;
  } else if (fill2 === "end") {
    pixel = scale.top;
  } else if (isObject(fill2)) {
    pixel = scale.getPixelForValue(fill2.value);
  } else if (scale.getBasePixel) {
    pixel = scale.getBasePixel();
  }
  return pixel;
}
function _getTargetValue(fill2, scale, startValue) {
  let value;
  if (fill2 === "start") {
    value = startValue;
  } else if (fill2 === "end") {
    value = scale.options.reverse ? scale.min : scale.max;
  } else if (isObject(fill2)) {
    value = fill2.value;
  } else {
    value = scale.getBaseValue();
  }
  return value;
}
function parseFillOption(line) {
  const options = line.options;
  const fillOption = options.fill;
  let fill2 = valueOrDefault(fillOption && fillOption.target, fillOption);
  if (fill2 === void 0) {
    fill2 = !!options.backgroundColor;
  }
  if (fill2 === false || fill2 === null) {
    return false;
  }
  if (fill2 === true) {
    return "origin";
  }
  return fill2;
}
function _buildStackLine(source) {
  const { scale, index: index2, line } = source;
  const points = [];
  const segments = line.segments;
  const sourcePoints = line.points;
  const linesBelow = getLinesBelow(scale, index2);
  linesBelow.push(_createBoundaryLine({
    x: null,
    y: scale.bottom
  }, line));
  for (let i = 0; i < segments.length; i++) {
    const segment = segments[i];
    for (let j = segment.start; j <= segment.end; j++) {
      addPointsBelow(points, sourcePoints[j], linesBelow);
    }
  }
  return new LineElement({
    points,
    options: {}
  });
}
function getLinesBelow(scale, index2) {
  const below = [];
  const metas = scale.getMatchingVisibleMetas("line");
  for (let i = 0; i < metas.length; i++) {
    const meta = metas[i];
    if (meta.index === index2) {
      break;
    }
    if (!meta.hidden) {
      below.unshift(meta.dataset);
    }
  }
  return below;
}
function addPointsBelow(points, sourcePoint, linesBelow) {
  const postponed = [];
  for (let j = 0; j < linesBelow.length; j++) {
    const line = linesBelow[j];
    const { first, last, point } = findPoint(line, sourcePoint, "x");
    if (!point || first && last) {
      continue;
    }
    if (first) {
      postponed.unshift(point);
    } else {
      points.push(point);
      if (!last) {
        break;
      }
    }
  }
  points.push(...postponed);
}
function findPoint(line, sourcePoint, property) {
  const point = line.interpolate(sourcePoint, property);
  if (!point) {
    return {};
  }
  const pointValue = point[property];
  const segments = line.segments;
  const linePoints = line.points;
  let first = false;
  let last = false;
  for (let i = 0; i < segments.length; i++) {
    const segment = segments[i];
    const firstValue = linePoints[segment.start][property];
    const lastValue = linePoints[segment.end][property];
    if (_isBetween(pointValue, firstValue, lastValue)) {
      first = pointValue === firstValue;
      last = pointValue === lastValue;
      break;
    }
  }
  return {
    first,
    last,
    point
  };
}
function _getTarget(source) {
  const { chart, fill: fill2, line } = source;
  if (isNumberFinite(fill2)) {
    return getLineByIndex(chart, fill2);
  }
  if (fill2 === "stack") {
    return _buildStackLine(source);
  }
  if (fill2 === "shape") {
    return true;
  }
  const boundary = computeBoundary(source);
  if (boundary instanceof simpleArc) {
    return boundary;
  }
  return _createBoundaryLine(boundary, line);
}
function getLineByIndex(chart, index2) {
  const meta = chart.getDatasetMeta(index2);
  const visible = meta && chart.isDatasetVisible(index2);
  return visible ? meta.dataset : null;
}
function computeBoundary(source) {
  const scale = source.scale || {};
  if (_isRadialScale(scale)) {
    return computeCircularBoundary(source);
  }
  return computeLinearBoundary(source);
}
function computeLinearBoundary(source) {
  const { scale = {}, fill: fill2 } = source;
  const pixel = _getTargetPixel(fill2, scale);
  if (isNumberFinite(pixel)) {
    const horizontal = scale.isHorizontal();
    return {
      x: horizontal ? pixel : null,
      y: horizontal ? null : pixel
    };
  }
  return null;
}
function computeCircularBoundary(source) {
  const { scale, fill: fill2 } = source;
  const options = scale.options;
  const length = scale.getLabels().length;
  const start = options.reverse ? scale.max : scale.min;
  const value = _getTargetValue(fill2, scale, start);
  const target = [];
  if (options.grid.circular) {
    const center = scale.getPointPositionForValue(0, start);
    return new simpleArc({
      x: center.x,
      y: center.y,
      radius: scale.getDistanceFromCenterForValue(value)
    });
  }
  for (let i = 0; i < length; ++i) {
    target.push(scale.getPointPositionForValue(i, value));
  }
  return target;
}
function _drawfill(ctx, source, area) {
  const target = _getTarget(source);
  const { chart, index: index2, line, scale, axis } = source;
  const lineOpts = line.options;
  const fillOption = lineOpts.fill;
  const color2 = lineOpts.backgroundColor;
  const { above = color2, below = color2 } = fillOption || {};
  const meta = chart.getDatasetMeta(index2);
  const clip = getDatasetClipArea(chart, meta);
  if (target && line.points.length) {
    clipArea(ctx, clipToIndexBounds(area, meta.iScale));
    doFill(ctx, {
      line,
      target,
      above,
      below,
      area,
      scale,
      axis,
      clip
    });
    unclipArea(ctx);
  }
}
function clipToIndexBounds(area, iScale) {
  if (!iScale || _isRadialScale(iScale)) {
    return area;
  }
  const p1 = iScale.getPixelForValue(iScale.min);
  const p2 = iScale.getPixelForValue(iScale.max);
  const lo = Math.min(p1, p2);
  const hi = Math.max(p1, p2);
  return iScale.isHorizontal() ? {
    ...area,
    left: Math.max(area.left, lo),
    right: Math.min(area.right, hi)
  } : {
    ...area,
    top: Math.max(area.top, lo),
    bottom: Math.min(area.bottom, hi)
  };
}
function doFill(ctx, cfg) {
  const { line, target, above, below, area, scale, clip } = cfg;
  const property = line._loop ? "angle" : cfg.axis;
  ctx.save();
  let fillColor = below;
  if (below !== above) {
    if (property === "x") {
      clipVertical(ctx, target, area.top);
      fill(ctx, {
        line,
        target,
        color: above,
        scale,
        property,
        clip
      });
      ctx.restore();
      ctx.save();
      clipVertical(ctx, target, area.bottom);
    } else if (property === "y") {
      clipHorizontal(ctx, target, area.left);
      fill(ctx, {
        line,
        target,
        color: below,
        scale,
        property,
        clip
      });
      ctx.restore();
      ctx.save();
      clipHorizontal(ctx, target, area.right);
      fillColor = above;
    }
  }
  fill(ctx, {
    line,
    target,
    color: fillColor,
    scale,
    property,
    clip
  });
  ctx.restore();
}
function clipVertical(ctx, target, clipY) {
  const { segments, points } = target;
  let first = true;
  let lineLoop = false;
  ctx.beginPath();
  for (const segment of segments) {
    const { start, end } = segment;
    const firstPoint = points[start];
    const lastPoint = points[_findSegmentEnd(start, end, points)];
    if (first) {
      ctx.moveTo(firstPoint.x, firstPoint.y);
      first = false;
    } else {
      ctx.lineTo(firstPoint.x, clipY);
      ctx.lineTo(firstPoint.x, firstPoint.y);
    }
    lineLoop = !!target.pathSegment(ctx, segment, {
      move: lineLoop
    });
    if (lineLoop) {
      ctx.closePath();
    } else {
      ctx.lineTo(lastPoint.x, clipY);
    }
  }
  ctx.lineTo(target.first().x, clipY);
  ctx.closePath();
  ctx.clip();
}
function clipHorizontal(ctx, target, clipX) {
  const { segments, points } = target;
  let first = true;
  let lineLoop = false;
  ctx.beginPath();
  for (const segment of segments) {
    const { start, end } = segment;
    const firstPoint = points[start];
    const lastPoint = points[_findSegmentEnd(start, end, points)];
    if (first) {
      ctx.moveTo(firstPoint.x, firstPoint.y);
      first = false;
    } else {
      ctx.lineTo(clipX, firstPoint.y);
      ctx.lineTo(firstPoint.x, firstPoint.y);
    }
    lineLoop = !!target.pathSegment(ctx, segment, {
      move: lineLoop
    });
    if (lineLoop) {
      ctx.closePath();
    } else {
      ctx.lineTo(clipX, lastPoint.y);
    }
  }
  ctx.lineTo(clipX, target.first().y);
  ctx.closePath();
  ctx.clip();
}
function fill(ctx, cfg) {
  const { line, target, property, color: color2, scale, clip } = cfg;
  const segments = _segments(line, target, property);
  for (const { source: src, target: tgt, start, end } of segments) {
    const { style: { backgroundColor = color2 } = {} } = src;
    const notShape = target !== true;
    ctx.save();
    ctx.fillStyle = backgroundColor;
    clipBounds(ctx, scale, clip, notShape && _getBounds(property, start, end));
    ctx.beginPath();
    const lineLoop = !!line.pathSegment(ctx, src);
    let loop;
    if (notShape) {
      if (lineLoop) {
        ctx.closePath();
      } else {
        interpolatedLineTo(ctx, target, end, property);
      }
      const targetLoop = !!target.pathSegment(ctx, tgt, {
        move: lineLoop,
        reverse: true
      });
      loop = lineLoop && targetLoop;
      if (!loop) {
        interpolatedLineTo(ctx, target, start, property);
      }
    }
    ctx.closePath();
    ctx.fill(loop ? "evenodd" : "nonzero");
    ctx.restore();
  }
}
function clipBounds(ctx, scale, clip, bounds) {
  const chartArea = scale.chart.chartArea;
  const { property, start, end } = bounds || {};
  if (property === "x" || property === "y") {
    let left, top, right, bottom;
    if (property === "x") {
      left = start;
      top = chartArea.top;
      right = end;
      bottom = chartArea.bottom;
    } else {
      left = chartArea.left;
      top = start;
      right = chartArea.right;
      bottom = end;
    }
    ctx.beginPath();
    if (clip) {
      left = Math.max(left, clip.left);
      right = Math.min(right, clip.right);
      top = Math.max(top, clip.top);
      bottom = Math.min(bottom, clip.bottom);
    }
    ctx.rect(left, top, right - left, bottom - top);
    ctx.clip();
  }
}
function interpolatedLineTo(ctx, target, point, property) {
  const interpolatedPoint = target.interpolate(point, property);
  if (interpolatedPoint) {
    ctx.lineTo(interpolatedPoint.x, interpolatedPoint.y);
  }
}
function getAlignedHitBox(x, textWidth, boxWidth, fontSize, textAlign, right) {
  const textX = _textX(textAlign, x + boxWidth + fontSize / 2, right, false);
  const textLeft = textX - (textAlign === "center" ? textWidth / 2 : textAlign === "right" ? textWidth : 0);
  const left = Math.min(x, textLeft);
  return {
    left,
    width: Math.max(x + boxWidth, textLeft + textWidth) - left
  };
}
function applyItemTextAlign(item, labelAlign) {
  if (!item) {
    return labelAlign;
  }
  return item.textAlign || (item.textAlign = labelAlign);
}
function placeItem({ layout: { font, boxWidth, boxHeight, itemHeight, usePointStyle }, rtlHelper, rtl }, hitbox, textAlign, x, right) {
  const halfFontSize = font.size / 2;
  const y = hitbox.top;
  const realX = rtlHelper.x(x);
  const symbol = hitbox._symbol;
  const text = hitbox._text;
  if (usePointStyle) {
    symbol.x = rtlHelper.xPlus(realX, boxWidth / 2);
    symbol.y = y + halfFontSize;
  } else {
    symbol.x = rtlHelper.leftForLtr(realX, boxWidth);
    symbol.y = y + Math.max((font.size - boxHeight) / 2, 0);
  }
  text.align = rtlHelper.textAlign(textAlign);
  text.x = rtlHelper.x(_textX(text.align, x + boxWidth + halfFontSize, right, rtl));
  text.y = y + itemHeight / 2;
}
function coverAlignedText({ layout: { font, boxWidth }, rtlHelper }, hitbox, textAlign, x, right) {
  const aligned = getAlignedHitBox(x, hitbox._text.width, boxWidth, font.size, textAlign, right);
  hitbox.width = aligned.width;
  hitbox.left = rtlHelper.leftForLtr(rtlHelper.x(aligned.left), hitbox.width);
}
function calculateTextWidth(legendItem2, ctx) {
  const legendItemText = legendItem2.text;
  if (!isArray(legendItemText)) {
    return ctx.measureText(legendItemText).width;
  }
  let width = 0;
  for (const line of legendItemText) {
    width = Math.max(width, ctx.measureText(line).width);
  }
  return width;
}
function calculateItemHeight(_itemHeight, legendItem2, fontLineHeight) {
  const text = legendItem2.text;
  return isArray(text) ? Math.max(_itemHeight, fontLineHeight * text.length) : _itemHeight;
}
function isListened(e, opts, chart) {
  const type = e.type;
  if ((type === "mousemove" || type === "mouseout") && (opts.onHover || opts.onLeave)) {
    return true;
  }
  const events = opts.events || chart.options.events;
  return Boolean(opts.onClick) && type !== "contextmenu" && _isClickEvent(e, events);
}
function createTitle(chart, titleOpts) {
  const title = new Title({
    ctx: chart.ctx,
    options: titleOpts,
    chart
  });
  layouts.configure(chart, title, titleOpts);
  layouts.addBox(chart, title);
  chart.titleBlock = title;
}
function getChartArea(tooltip) {
  return tooltip && tooltip.chart ? tooltip.chart.chartArea : void 0;
}
function getMeasurePoint(el, chartArea) {
  const areaCenter = chartArea && el._getAreaCenter && el._getAreaCenter(chartArea);
  return areaCenter || el.getCenterPoint();
}
function getAnchorPosition(el, chartArea) {
  const position = el.tooltipPosition();
  const areaCenter = chartArea && el._getAreaCenter && el._getAreaCenter(chartArea);
  if (!areaCenter) {
    return position;
  }
  const center = el.getCenterPoint();
  const base = {
    x: 2 * center.x - position.x,
    y: 2 * center.y - position.y
  };
  return _isPointInArea(position, chartArea) && _isPointInArea(base, chartArea) ? position : areaCenter;
}
function pushOrConcat(base, toPush) {
  if (toPush) {
    if (isArray(toPush)) {
      Array.prototype.push.apply(base, toPush);
    } else {
      base.push(toPush);
    }
  }
  return base;
}
function splitNewlines(str) {
  if ((typeof str === "string" || str instanceof String) && str.indexOf("\n") > -1) {
    return str.split("\n");
  }
  return str;
}
function createTooltipItem(chart, item) {
  const { element, datasetIndex, index: index2 } = item;
  const controller = chart.getDatasetMeta(datasetIndex).controller;
  const { label, value } = controller.getLabelAndValue(index2);
  return {
    chart,
    label,
    parsed: controller.getParsed(index2),
    raw: chart.data.datasets[datasetIndex].data[index2],
    formattedValue: value,
    dataset: controller.getDataset(),
    dataIndex: index2,
    datasetIndex,
    element
  };
}
function getTooltipSize(tooltip, options) {
  const ctx = tooltip.chart.ctx;
  const { body, footer, title } = tooltip;
  const { boxWidth, boxHeight } = options;
  const bodyFont = toFont(options.bodyFont);
  const titleFont = toFont(options.titleFont);
  const footerFont = toFont(options.footerFont);
  const titleLineCount = title.length;
  const footerLineCount = footer.length;
  const bodyLineItemCount = body.length;
  const padding = toPadding(options.padding);
  let height = padding.height;
  let width = 0;
  let combinedBodyLength = body.reduce((count, bodyItem) => count + bodyItem.before.length + bodyItem.lines.length + bodyItem.after.length, 0);
  combinedBodyLength += tooltip.beforeBody.length + tooltip.afterBody.length;
  if (titleLineCount) {
    height += titleLineCount * titleFont.lineHeight + (titleLineCount - 1) * options.titleSpacing + options.titleMarginBottom;
  }
  if (combinedBodyLength) {
    const bodyLineHeight = options.displayColors ? Math.max(boxHeight, bodyFont.lineHeight) : bodyFont.lineHeight;
    height += bodyLineItemCount * bodyLineHeight + (combinedBodyLength - bodyLineItemCount) * bodyFont.lineHeight + (combinedBodyLength - 1) * options.bodySpacing;
  }
  if (footerLineCount) {
    height += options.footerMarginTop + footerLineCount * footerFont.lineHeight + (footerLineCount - 1) * options.footerSpacing;
  }
  let widthPadding = 0;
  const maxLineWidth = function(line) {
    width = Math.max(width, ctx.measureText(line).width + widthPadding);
  };
  ctx.save();
  ctx.font = titleFont.string;
  each(tooltip.title, maxLineWidth);
  ctx.font = bodyFont.string;
  each(tooltip.beforeBody.concat(tooltip.afterBody), maxLineWidth);
  widthPadding = options.displayColors ? boxWidth + 2 + options.boxPadding : 0;
  each(body, (bodyItem) => {
    each(bodyItem.before, maxLineWidth);
    each(bodyItem.lines, maxLineWidth);
    each(bodyItem.after, maxLineWidth);
  });
  widthPadding = 0;
  ctx.font = footerFont.string;
  each(tooltip.footer, maxLineWidth);
  ctx.restore();
  width += padding.width;
  return {
    width,
    height
  };
}
function determineYAlign(chart, size) {
  const { y, height } = size;
  if (y < height / 2) {
    return "top";
  } else if (y > chart.height - height / 2) {
    return "bottom";
  }
  return "center";
}
function doesNotFitWithAlign(xAlign, chart, options, size) {
  const { x, width } = size;
  const caret = options.caretSize + options.caretPadding;
  if (xAlign === "left" && x + width + caret > chart.width) {
    return true;
  }
  if (xAlign === "right" && x - width - caret < 0) {
    return true;
  }
}
function determineXAlign(chart, options, size, yAlign) {
  const { x, width } = size;
  const { width: chartWidth, chartArea: { left, right } } = chart;
  let xAlign = "center";
  if (yAlign === "center") {
    xAlign = x <= (left + right) / 2 ? "left" : "right";
  } else if (x <= width / 2) {
    xAlign = "left";
  } else if (x >= chartWidth - width / 2) {
    xAlign = "right";
  }
  if (doesNotFitWithAlign(xAlign, chart, options, size)) {
    xAlign = "center";
  }
  return xAlign;
}
function determineAlignment(chart, options, size) {
  const yAlign = size.yAlign || options.yAlign || determineYAlign(chart, size);
  return {
    xAlign: size.xAlign || options.xAlign || determineXAlign(chart, options, size, yAlign),
    yAlign
  };
}
function alignX(size, xAlign) {
  let { x, width } = size;
  if (xAlign === "right") {
    x -= width;
  } else if (xAlign === "center") {
    x -= width / 2;
  }
  return x;
}
function alignY(size, yAlign, paddingAndSize) {
  let { y, height } = size;
  if (yAlign === "top") {
    y += paddingAndSize;
  } else if (yAlign === "bottom") {
    y -= height + paddingAndSize;
  } else {
    y -= height / 2;
  }
  return y;
}
function getBackgroundPoint(options, size, alignment, chart) {
  const { caretSize, caretPadding, cornerRadius } = options;
  const { xAlign, yAlign } = alignment;
  const paddingAndSize = caretSize + caretPadding;
  const { topLeft, topRight, bottomLeft, bottomRight } = toTRBLCorners(cornerRadius);
  let x = alignX(size, xAlign);
  const y = alignY(size, yAlign, paddingAndSize);
  if (yAlign === "center") {
    if (xAlign === "left") {
      x += paddingAndSize;
    } else if (xAlign === "right") {
      x -= paddingAndSize;
    }
  } else if (xAlign === "left") {
    x -= Math.max(topLeft, bottomLeft) + caretSize;
  } else if (xAlign === "right") {
    x += Math.max(topRight, bottomRight) + caretSize;
  }
  return {
    x: _limitValue(x, 0, chart.width - size.width),
    y: _limitValue(y, 0, chart.height - size.height)
  };
}
function getAlignedX(tooltip, align, options) {
  const padding = toPadding(options.padding);
  return align === "center" ? tooltip.x + tooltip.width / 2 : align === "right" ? tooltip.x + tooltip.width - padding.right : tooltip.x + padding.left;
}
function getBeforeAfterBodyLines(callback2) {
  return pushOrConcat([], splitNewlines(callback2));
}
function createTooltipContext(parent, tooltip, tooltipItems) {
  return createContext(parent, {
    tooltip,
    tooltipItems,
    type: "tooltip"
  });
}
function overrideCallbacks(callbacks, context) {
  const override = context && context.dataset && context.dataset.tooltip && context.dataset.tooltip.callbacks;
  return override ? callbacks.override(override) : callbacks;
}
function invokeCallbackWithFallback(callbacks, name, ctx, arg) {
  const result = callbacks[name].call(ctx, arg);
  if (typeof result === "undefined") {
    return defaultCallbacks[name].call(ctx, arg);
  }
  return result;
}
function findLabel(labels, raw, fromEnd) {
  if (!isArray(raw)) {
    return fromEnd ? labels.lastIndexOf(raw) : labels.indexOf(raw);
  }
  if (!fromEnd) {
    return labels.findIndex((label) => sameLabel(label, raw));
  }
  let i = labels.length - 1;
  while (i >= 0 && !sameLabel(labels[i], raw)) {
    i--;
  }
  return i;
}
function findOrAddLabel(labels, raw, index2) {
  const first = findLabel(labels, raw);
  if (first === -1) {
    return addIfLabel(labels, raw, index2);
  }
  const last = findLabel(labels, raw, true);
  return first !== last ? index2 : first;
}
function _getLabelForValue(value) {
  const labels = this.getLabels();
  if (value >= 0 && value < labels.length) {
    return labels[value];
  }
  return value;
}
function isWholeStepCount(lo, hi, step) {
  const epsilon = Math.max((Math.abs(hi) + Math.abs(lo)) / step * 2 * Number.EPSILON, 1e-14);
  return almostWhole((hi - lo) / step, epsilon);
}
function generateTicks$1(generationOptions, dataRange) {
  const ticks = [];
  const MIN_SPACING = 1e-14;
  const { bounds, step, min, max, precision, count, maxTicks, maxDigits, includeBounds } = generationOptions;
  const unit = step || 1;
  const maxSpaces = maxTicks - 1;
  const { min: rmin, max: rmax } = dataRange;
  const minDefined = !isNullOrUndef(min);
  const maxDefined = !isNullOrUndef(max);
  const countDefined = !isNullOrUndef(count);
  const minSpacing = (rmax - rmin) / (maxDigits + 1);
  let spacing = niceNum((rmax - rmin) / maxSpaces / unit) * unit;
  let factor, niceMin, niceMax, numSpaces;
  if (spacing < MIN_SPACING && !minDefined && !maxDefined) {
    return [
      {
        value: rmin
      },
      {
        value: rmax
      }
    ];
  }
  numSpaces = Math.ceil(rmax / spacing) - Math.floor(rmin / spacing);
  if (numSpaces > maxSpaces) {
    spacing = niceNum(numSpaces * spacing / maxSpaces / unit) * unit;
  }
  if (!isNullOrUndef(precision)) {
    factor = Math.pow(10, precision);
    spacing = Math.ceil(spacing * factor) / factor;
  }
  if (bounds === "ticks") {
    const spacingFactor = Math.pow(10, _decimalPlaces(spacing));
    niceMin = finiteOrDefault(Math.round(Math.floor(rmin / spacing) * spacing * spacingFactor) / spacingFactor, rmin);
    niceMax = finiteOrDefault(Math.round(Math.ceil(rmax / spacing) * spacing * spacingFactor) / spacingFactor, rmax);
  } else {
    niceMin = rmin;
    niceMax = rmax;
  }
  if (minDefined && maxDefined && step && isWholeStepCount(min, max, step)) {
    numSpaces = Math.round(Math.min((max - min) / spacing, maxTicks));
    spacing = (max - min) / numSpaces;
    niceMin = min;
    niceMax = max;
  } else if (countDefined) {
    niceMin = minDefined ? min : niceMin;
    niceMax = maxDefined ? max : niceMax;
    numSpaces = count - 1;
    spacing = (niceMax - niceMin) / numSpaces;
  } else {
    numSpaces = (niceMax - niceMin) / spacing;
    if (isWholeStepCount(niceMin, niceMax, spacing)) {
      numSpaces = Math.round(numSpaces);
    } else {
      numSpaces = Math.ceil(numSpaces);
    }
  }
  if (!isNumberFinite(numSpaces) || !isNumberFinite(spacing)) {
    return [
      {
        value: niceMin
      },
      {
        value: niceMax
      }
    ];
  }
  const decimalPlaces = Math.max(_decimalPlaces(spacing), _decimalPlaces(niceMin));
  factor = Math.pow(10, isNullOrUndef(precision) ? decimalPlaces : precision);
  if (!isNumberFinite(Math.max(Math.abs(niceMin), Math.abs(niceMax)) * factor)) {
    return [
      {
        value: niceMin
      },
      {
        value: niceMax
      }
    ];
  }
  niceMin = Math.round(niceMin * factor) / factor;
  niceMax = Math.round(niceMax * factor) / factor;
  let j = 0;
  if (minDefined) {
    if (includeBounds && niceMin !== min) {
      ticks.push({
        value: min
      });
      if (niceMin < min) {
        j++;
      }
      if (almostEquals(Math.round((niceMin + j * spacing) * factor) / factor, min, relativeLabelSize(min, minSpacing, generationOptions))) {
        j++;
      }
    } else if (niceMin < min) {
      j++;
    }
  }
  for (; j < numSpaces; ++j) {
    const tickValue = Math.round((niceMin + j * spacing) * factor) / factor;
    if (maxDefined && tickValue > max) {
      break;
    }
    ticks.push({
      value: tickValue
    });
  }
  if (maxDefined && includeBounds && niceMax !== max) {
    if (ticks.length && almostEquals(ticks[ticks.length - 1].value, max, relativeLabelSize(max, minSpacing, generationOptions))) {
      ticks[ticks.length - 1].value = max;
    } else {
      ticks.push({
        value: max
      });
    }
  } else if (!maxDefined || niceMax === max) {
    if (!ticks.length || ticks[ticks.length - 1].value !== niceMax) {
      ticks.push({
        value: niceMax
      });
    }
  }
  return ticks;
}
function relativeLabelSize(value, minSpacing, { horizontal, minRotation }) {
  const rad = toRadians(minRotation);
  const ratio = (horizontal ? Math.sin(rad) : Math.cos(rad)) || 1e-3;
  const length = 0.75 * minSpacing * ("" + value).length;
  return Math.min(minSpacing / ratio, length);
}
function isMajor(tickVal) {
  const remain = tickVal / Math.pow(10, log10Floor(tickVal));
  return remain === 1;
}
function steps(min, max, rangeExp) {
  const rangeStep = Math.pow(10, rangeExp);
  const start = Math.floor(min / rangeStep);
  const end = Math.ceil(max / rangeStep);
  return end - start;
}
function startExp(min, max) {
  const range = max - min;
  let rangeExp = log10Floor(range);
  while (steps(min, max, rangeExp) > 10) {
    rangeExp++;
  }
  while (steps(min, max, rangeExp) < 10) {
    rangeExp--;
  }
  return Math.min(rangeExp, log10Floor(min));
}
function generateTicks(generationOptions, { min, max }) {
  min = finiteOrDefault(generationOptions.min, min);
  const ticks = [];
  const minExp = log10Floor(min);
  let exp = startExp(min, max);
  let precision = exp < 0 ? Math.pow(10, Math.abs(exp)) : 1;
  const stepSize = Math.pow(10, exp);
  const base = minExp > exp ? Math.pow(10, minExp) : 0;
  const start = Math.round((min - base) * precision);
  const offset = Math.floor((min - base) / stepSize / 10) * stepSize * 10;
  let significand = Math.floor((start - Math.round(offset * precision)) / Math.round(stepSize * precision));
  let value = finiteOrDefault(generationOptions.min, Math.round((base + offset + significand * Math.pow(10, exp)) * precision) / precision);
  while (value < max) {
    ticks.push({
      value,
      major: isMajor(value),
      significand
    });
    if (significand >= 10) {
      significand = significand < 15 ? 15 : 20;
    } else {
      significand++;
    }
    if (significand >= 20) {
      exp++;
      significand = 2;
      precision = exp >= 0 ? 1 : precision;
    }
    value = Math.round((base + offset + significand * Math.pow(10, exp)) * precision) / precision;
  }
  const lastTick = finiteOrDefault(generationOptions.max, value);
  ticks.push({
    value: lastTick,
    major: isMajor(lastTick),
    significand
  });
  return ticks;
}
function getTickBackdropHeight(opts) {
  const tickOpts = opts.ticks;
  if (tickOpts.display && opts.display) {
    const padding = toPadding(tickOpts.backdropPadding);
    return valueOrDefault(tickOpts.font && tickOpts.font.size, defaults.font.size) + padding.height;
  }
  return 0;
}
function measureLabelSize(ctx, font, label) {
  label = isArray(label) ? label : [
    label
  ];
  return {
    w: _longestText(ctx, font.string, label),
    h: label.length * font.lineHeight
  };
}
function determineLimits(angle, pos, size, min, max) {
  if (angle === min || angle === max) {
    return {
      start: pos - size / 2,
      end: pos + size / 2
    };
  } else if (angle < min || angle > max) {
    return {
      start: pos - size,
      end: pos
    };
  }
  return {
    start: pos,
    end: pos + size
  };
}
function fitWithPointLabels(scale) {
  const orig = {
    l: scale.left + scale._padding.left,
    r: scale.right - scale._padding.right,
    t: scale.top + scale._padding.top,
    b: scale.bottom - scale._padding.bottom
  };
  const limits = Object.assign({}, orig);
  const labelSizes = [];
  const padding = [];
  const valueCount = scale._pointLabels.length;
  const pointLabelOpts = scale.options.pointLabels;
  const additionalAngle = pointLabelOpts.centerPointLabels ? PI / valueCount : 0;
  for (let i = 0; i < valueCount; i++) {
    const opts = pointLabelOpts.setContext(scale.getPointLabelContext(i));
    padding[i] = opts.padding;
    const pointPosition = scale.getPointPosition(i, scale.drawingArea + padding[i], additionalAngle);
    const plFont = toFont(opts.font);
    const textSize = measureLabelSize(scale.ctx, plFont, scale._pointLabels[i]);
    labelSizes[i] = textSize;
    const angleRadians = _normalizeAngle(scale.getIndexAngle(i) + additionalAngle);
    const angle = Math.round(toDegrees(angleRadians));
    const hLimits = determineLimits(angle, pointPosition.x, textSize.w, 0, 180);
    const vLimits = determineLimits(angle, pointPosition.y, textSize.h, 90, 270);
    updateLimits(limits, orig, angleRadians, hLimits, vLimits);
  }
  scale.setCenterPoint(orig.l - limits.l, limits.r - orig.r, orig.t - limits.t, limits.b - orig.b);
  scale._pointLabelItems = buildPointLabelItems(scale, labelSizes, padding);
}
function updateLimits(limits, orig, angle, hLimits, vLimits) {
  const sin = Math.abs(Math.sin(angle));
  const cos = Math.abs(Math.cos(angle));
  let x = 0;
  let y = 0;
  if (hLimits.start < orig.l) {
    x = (orig.l - hLimits.start) / sin;
    limits.l = Math.min(limits.l, orig.l - x);
  } else if (hLimits.end > orig.r) {
    x = (hLimits.end - orig.r) / sin;
    limits.r = Math.max(limits.r, orig.r + x);
  }
  if (vLimits.start < orig.t) {
    y = (orig.t - vLimits.start) / cos;
    limits.t = Math.min(limits.t, orig.t - y);
  } else if (vLimits.end > orig.b) {
    y = (vLimits.end - orig.b) / cos;
    limits.b = Math.max(limits.b, orig.b + y);
  }
}
function createPointLabelItem(scale, index2, itemOpts) {
  const outerDistance = scale.drawingArea;
  const { extra, additionalAngle, padding, size } = itemOpts;
  const pointLabelPosition = scale.getPointPosition(index2, outerDistance + extra + padding, additionalAngle);
  const angle = Math.round(toDegrees(_normalizeAngle(pointLabelPosition.angle + HALF_PI)));
  const y = yForAngle(pointLabelPosition.y, size.h, angle);
  const textAlign = getTextAlignForAngle(angle);
  const left = leftForTextAlign(pointLabelPosition.x, size.w, textAlign);
  return {
    visible: true,
    x: pointLabelPosition.x,
    y,
    textAlign,
    left,
    top: y,
    right: left + size.w,
    bottom: y + size.h
  };
}
function isNotOverlapped(item, area) {
  if (!area) {
    return true;
  }
  const { left, top, right, bottom } = item;
  const apexesInArea = _isPointInArea({
    x: left,
    y: top
  }, area) || _isPointInArea({
    x: left,
    y: bottom
  }, area) || _isPointInArea({
    x: right,
    y: top
  }, area) || _isPointInArea({
    x: right,
    y: bottom
  }, area);
  return !apexesInArea;
}
function buildPointLabelItems(scale, labelSizes, padding) {
  const items = [];
  const valueCount = scale._pointLabels.length;
  const opts = scale.options;
  const { centerPointLabels, display } = opts.pointLabels;
  const itemOpts = {
    extra: getTickBackdropHeight(opts) / 2,
    additionalAngle: centerPointLabels ? PI / valueCount : 0
  };
  let area;
  for (let i = 0; i < valueCount; i++) {
    itemOpts.padding = padding[i];
    itemOpts.size = labelSizes[i];
    const item = createPointLabelItem(scale, i, itemOpts);
    items.push(item);
    if (display === "auto") {
      item.visible = isNotOverlapped(item, area);
      if (item.visible) {
        area = item;
      }
    }
  }
  return items;
}
function getTextAlignForAngle(angle) {
  if (angle === 0 || angle === 180) {
    return "center";
  } else if (angle < 180) {
    return "left";
  }
  return "right";
}
function leftForTextAlign(x, w, align) {
  if (align === "right") {
    x -= w;
  } else if (align === "center") {
    x -= w / 2;
  }
  return x;
}
function yForAngle(y, h, angle) {
  if (angle === 90 || angle === 270) {
    y -= h / 2;
  } else if (angle > 270 || angle < 90) {
    y -= h;
  }
  return y;
}
function drawPointLabelBox(ctx, opts, item) {
  const { left, top, right, bottom } = item;
  const { backdropColor } = opts;
  if (!isNullOrUndef(backdropColor)) {
    const borderRadius = toTRBLCorners(opts.borderRadius);
    const padding = toPadding(opts.backdropPadding);
    ctx.fillStyle = backdropColor;
    const backdropLeft = left - padding.left;
    const backdropTop = top - padding.top;
    const backdropWidth = right - left + padding.width;
    const backdropHeight = bottom - top + padding.height;
    if (Object.values(borderRadius).some((v) => v !== 0)) {
      ctx.beginPath();
      addRoundedRectPath(ctx, {
        x: backdropLeft,
        y: backdropTop,
        w: backdropWidth,
        h: backdropHeight,
        radius: borderRadius
      });
      ctx.fill();
    } else {
      ctx.fillRect(backdropLeft, backdropTop, backdropWidth, backdropHeight);
    }
  }
}
function drawPointLabels(scale, labelCount) {
  const { ctx, options: { pointLabels } } = scale;
  for (let i = labelCount - 1; i >= 0; i--) {
    const item = scale._pointLabelItems[i];
    if (!item.visible) {
      continue;
    }
    const optsAtIndex = pointLabels.setContext(scale.getPointLabelContext(i));
    drawPointLabelBox(ctx, optsAtIndex, item);
    const plFont = toFont(optsAtIndex.font);
    const { x, y, textAlign } = item;
    renderText(ctx, scale._pointLabels[i], x, y + plFont.lineHeight / 2, plFont, {
      color: optsAtIndex.color,
      textAlign,
      textBaseline: "middle"
    });
  }
}
function pathRadiusLine(scale, radius, circular, labelCount) {
  const { ctx } = scale;
  if (circular) {
    ctx.arc(scale.xCenter, scale.yCenter, radius, 0, TAU);
  } else {
    let pointPosition = scale.getPointPosition(0, radius);
    ctx.moveTo(pointPosition.x, pointPosition.y);
    for (let i = 1; i < labelCount; i++) {
      pointPosition = scale.getPointPosition(i, radius);
      ctx.lineTo(pointPosition.x, pointPosition.y);
    }
  }
}
function drawRadiusLine(scale, gridLineOpts, radius, labelCount, borderOpts) {
  const ctx = scale.ctx;
  const circular = gridLineOpts.circular;
  const { color: color2, lineWidth } = gridLineOpts;
  if (!circular && !labelCount || !color2 || !lineWidth || radius < 0) {
    return;
  }
  ctx.save();
  ctx.strokeStyle = color2;
  ctx.lineWidth = lineWidth;
  ctx.setLineDash(borderOpts.dash || []);
  ctx.lineDashOffset = borderOpts.dashOffset;
  ctx.beginPath();
  pathRadiusLine(scale, radius, circular, labelCount);
  ctx.closePath();
  ctx.stroke();
  ctx.restore();
}
function createPointLabelContext(parent, index2, label) {
  return createContext(parent, {
    label,
    index: index2,
    type: "pointLabel"
  });
}
function sorter(a, b) {
  return a - b;
}
function parse(scale, input) {
  if (isNullOrUndef(input)) {
    return null;
  }
  const adapter = scale._adapter;
  const { parser, round: round2, isoWeekday } = scale._parseOpts;
  let value = input;
  if (typeof parser === "function") {
    value = parser(value);
  }
  if (!isNumberFinite(value)) {
    value = typeof parser === "string" ? adapter.parse(value, parser) : adapter.parse(value);
  }
  if (value === null) {
    return null;
  }
  if (round2) {
    value = round2 === "week" && (isNumber(isoWeekday) || isoWeekday === true) ? adapter.startOf(value, "isoWeek", isoWeekday) : adapter.startOf(value, round2);
  }
  return +value;
}
function determineUnitForAutoTicks(minUnit, min, max, capacity) {
  const ilen = UNITS.length;
  for (let i = UNITS.indexOf(minUnit); i < ilen - 1; ++i) {
    const interval = INTERVALS[UNITS[i]];
    const factor = interval.steps ? interval.steps : Number.MAX_SAFE_INTEGER;
    if (interval.common && Math.ceil((max - min) / (factor * interval.size)) <= capacity) {
      return UNITS[i];
    }
  }
  return UNITS[ilen - 1];
}
function determineUnitForFormatting(scale, numTicks, minUnit, min, max) {
  for (let i = UNITS.length - 1; i >= UNITS.indexOf(minUnit); i--) {
    const unit = UNITS[i];
    if (INTERVALS[unit].common && scale._adapter.diff(max, min, unit) >= numTicks - 1) {
      return unit;
    }
  }
  return UNITS[minUnit ? UNITS.indexOf(minUnit) : 0];
}
function determineMajorUnit(unit) {
  for (let i = UNITS.indexOf(unit) + 1, ilen = UNITS.length; i < ilen; ++i) {
    if (INTERVALS[UNITS[i]].common) {
      return UNITS[i];
    }
  }
}
function addTick(ticks, time, timestamps) {
  let timestamp = time;
  if (timestamps) {
    if (!timestamps.length) {
      return;
    }
    const { lo, hi } = _lookup(timestamps, time);
    timestamp = timestamps[lo] >= time ? timestamps[lo] : timestamps[hi];
  }
  if (ticks[ticks.length - 1] !== timestamp) {
    ticks.push(timestamp);
  }
}
function setMajorTicks(scale, ticks, map3, majorUnit) {
  const adapter = scale._adapter;
  const first = +adapter.startOf(ticks[0].value, majorUnit);
  const last = ticks[ticks.length - 1].value;
  let major, index2;
  for (major = first; major <= last; major = +adapter.add(major, 1, majorUnit)) {
    index2 = map3.get(major);
    if (index2 >= 0) {
      ticks[index2].major = true;
    }
  }
  return ticks;
}
function ticksFromTimestamps(scale, values, majorUnit) {
  const ilen = values.length;
  const ticks = new Array(ilen);
  let i;
  for (i = 0; i < ilen; ++i) {
    ticks[i] = {
      value: values[i],
      major: false
    };
  }
  if (ilen === 0 || !majorUnit) {
    return ticks;
  }
  const map3 = /* @__PURE__ */ new Map();
  for (i = 0; i < ilen; ++i) {
    map3.set(values[i], i);
  }
  return setMajorTicks(scale, ticks, map3, majorUnit);
}
function interpolate2(table, val, reverse) {
  let lo = 0;
  let hi = table.length - 1;
  let prevSource, nextSource, prevTarget, nextTarget;
  if (reverse) {
    if (val >= table[lo].pos && val <= table[hi].pos) {
      ({ lo, hi } = _lookupByKey(table, "pos", val));
    }
    ({ pos: prevSource, time: prevTarget } = table[lo]);
    ({ pos: nextSource, time: nextTarget } = table[hi]);
  } else {
    if (val >= table[lo].time && val <= table[hi].time) {
      ({ lo, hi } = _lookupByKey(table, "time", val));
    }
    ({ time: prevSource, pos: prevTarget } = table[lo]);
    ({ time: nextSource, pos: nextTarget } = table[hi]);
  }
  const span = nextSource - prevSource;
  return span ? prevTarget + (nextTarget - prevTarget) * (val - prevSource) / span : prevTarget;
}
var Animator, animator, transparent, interpolators, Animation, Animations, isDirectUpdateMode, cloneIfNotShared, createStack, DatasetController, BarController, BubbleController, DoughnutController, LineController, PolarAreaController, PieController, RadarController, ScatterController, controllers, DateAdapterBase, adapters, Interaction, STATIC_POSITIONS, layouts, BasePlatform, BasicPlatform, EXPANDO_KEY, EVENT_TYPES, isNullOrEmpty, eventListenerOptions, drpListeningCharts, oldDevicePixelRatio, DomPlatform, Element, reverseAlign, offsetFromEdge, getTicksLimit, Scale, TypedRegistry, Registry, registry, PluginService, hasOwnType, keyCache, keysCached, addIfFound, Config, hasFunction, version, KNOWN_POSITIONS, instances, getChart, Chart, ArcElement, usePath2D, LineElement, PointElement, BarElement, elements, BORDER_COLORS, BACKGROUND_COLORS, plugin_colors, plugin_decimation, simpleArc, index, getBoxSize, itemsEqual, Legend, plugin_legend, Title, plugin_title, map2, plugin_subtitle, positioners, defaultCallbacks, Tooltip, plugin_tooltip, plugins, sameLabel, addIfLabel, validIndex, CategoryScale, LinearScaleBase, LinearScale, log10Floor, changeExponent, LogarithmicScale, RadialLinearScale, INTERVALS, UNITS, TimeScale, TimeSeriesScale, scales, registerables;
var init_chart = __esm({
  "node_modules/chart.js/dist/chart.js"() {
    init_helpers_dataset();
    Animator = class {
      constructor() {
        this._request = null;
        this._charts = /* @__PURE__ */ new Map();
        this._running = false;
        this._lastDate = void 0;
      }
      _notify(chart, anims, date, type) {
        const callbacks = anims.listeners[type];
        const numSteps = anims.duration;
        callbacks.forEach((fn) => fn({
          chart,
          initial: anims.initial,
          numSteps,
          currentStep: Math.min(date - anims.start, numSteps)
        }));
      }
      _refresh() {
        if (this._request) {
          return;
        }
        this._running = true;
        this._request = requestAnimFrame.call(window, () => {
          this._update();
          this._request = null;
          if (this._running) {
            this._refresh();
          }
        });
      }
      _update(date = Date.now()) {
        let remaining = 0;
        this._charts.forEach((anims, chart) => {
          if (!anims.running || !anims.items.length) {
            return;
          }
          const items = anims.items;
          let i = items.length - 1;
          let draw2 = false;
          let item;
          for (; i >= 0; --i) {
            item = items[i];
            if (item._active) {
              if (item._total > anims.duration) {
                anims.duration = item._total;
              }
              item.tick(date);
              draw2 = true;
            } else {
              items[i] = items[items.length - 1];
              items.pop();
            }
          }
          if (draw2) {
            chart.draw();
            this._notify(chart, anims, date, "progress");
          }
          if (!items.length) {
            anims.running = false;
            this._notify(chart, anims, date, "complete");
            anims.initial = false;
          }
          remaining += items.length;
        });
        this._lastDate = date;
        if (remaining === 0) {
          this._running = false;
        }
      }
      _getAnims(chart) {
        const charts = this._charts;
        let anims = charts.get(chart);
        if (!anims) {
          anims = {
            running: false,
            initial: true,
            items: [],
            listeners: {
              complete: [],
              progress: []
            }
          };
          charts.set(chart, anims);
        }
        return anims;
      }
      listen(chart, event, cb) {
        this._getAnims(chart).listeners[event].push(cb);
      }
      add(chart, items) {
        if (!items || !items.length) {
          return;
        }
        this._getAnims(chart).items.push(...items);
      }
      has(chart) {
        return this._getAnims(chart).items.length > 0;
      }
      start(chart) {
        const anims = this._charts.get(chart);
        if (!anims) {
          return;
        }
        anims.running = true;
        anims.start = Date.now();
        anims.duration = anims.items.reduce((acc, cur) => Math.max(acc, cur._duration), 0);
        this._refresh();
      }
      running(chart) {
        if (!this._running) {
          return false;
        }
        const anims = this._charts.get(chart);
        if (!anims || !anims.running || !anims.items.length) {
          return false;
        }
        return true;
      }
      stop(chart) {
        const anims = this._charts.get(chart);
        if (!anims || !anims.items.length) {
          return;
        }
        const items = anims.items;
        let i = items.length - 1;
        for (; i >= 0; --i) {
          items[i].cancel();
        }
        anims.items = [];
        this._notify(chart, anims, Date.now(), "complete");
      }
      remove(chart) {
        return this._charts.delete(chart);
      }
    };
    animator = /* @__PURE__ */ new Animator();
    transparent = "transparent";
    interpolators = {
      boolean(from, to, factor) {
        return factor > 0.5 ? to : from;
      },
      color(from, to, factor) {
        const c0 = color(from || transparent);
        const c1 = c0.valid && color(to || transparent);
        return c1 && c1.valid ? c1.mix(c0, factor).hexString() : to;
      },
      number(from, to, factor) {
        return from + (to - from) * factor;
      }
    };
    Animation = class {
      constructor(cfg, target, prop, to) {
        const currentValue = target[prop];
        to = resolve([
          cfg.to,
          to,
          currentValue,
          cfg.from
        ]);
        const from = resolve([
          cfg.from,
          currentValue,
          to
        ]);
        this._active = true;
        this._fn = cfg.fn || interpolators[cfg.type || typeof from];
        this._easing = effects[cfg.easing] || effects.linear;
        this._start = Math.floor(Date.now() + (cfg.delay || 0));
        this._duration = this._total = Math.floor(cfg.duration);
        this._loop = !!cfg.loop;
        this._target = target;
        this._prop = prop;
        this._from = from;
        this._to = to;
        this._promises = void 0;
      }
      active() {
        return this._active;
      }
      update(cfg, to, date) {
        if (this._active) {
          this._notify(false);
          const currentValue = this._target[this._prop];
          const elapsed = date - this._start;
          const remain = this._duration - elapsed;
          this._start = date;
          this._duration = Math.floor(Math.max(remain, cfg.duration));
          this._total += elapsed;
          this._loop = !!cfg.loop;
          this._to = resolve([
            cfg.to,
            to,
            currentValue,
            cfg.from
          ]);
          this._from = resolve([
            cfg.from,
            currentValue,
            to
          ]);
        }
      }
      cancel() {
        if (this._active) {
          this.tick(Date.now());
          this._active = false;
          this._notify(false);
        }
      }
      tick(date) {
        const elapsed = date - this._start;
        const duration = this._duration;
        const prop = this._prop;
        const from = this._from;
        const loop = this._loop;
        const to = this._to;
        let factor;
        this._active = from !== to && (loop || elapsed < duration);
        if (!this._active) {
          this._target[prop] = to;
          this._notify(true);
          return;
        }
        if (elapsed < 0) {
          this._target[prop] = from;
          return;
        }
        factor = elapsed / duration % 2;
        factor = loop && factor > 1 ? 2 - factor : factor;
        factor = this._easing(Math.min(1, Math.max(0, factor)));
        this._target[prop] = this._fn(from, to, factor);
      }
      wait() {
        const promises = this._promises || (this._promises = []);
        return new Promise((res, rej) => {
          promises.push({
            res,
            rej
          });
        });
      }
      _notify(resolved) {
        const method = resolved ? "res" : "rej";
        const promises = this._promises || [];
        for (let i = 0; i < promises.length; i++) {
          promises[i][method]();
        }
      }
    };
    Animations = class {
      constructor(chart, config) {
        this._chart = chart;
        this._properties = /* @__PURE__ */ new Map();
        this.configure(config);
      }
      configure(config) {
        if (!isObject(config)) {
          return;
        }
        const animationOptions = Object.keys(defaults.animation);
        const animatedProps = this._properties;
        Object.getOwnPropertyNames(config).forEach((key) => {
          const cfg = config[key];
          if (!isObject(cfg)) {
            return;
          }
          const resolved = {};
          for (const option of animationOptions) {
            resolved[option] = cfg[option];
          }
          (isArray(cfg.properties) && cfg.properties || [
            key
          ]).forEach((prop) => {
            if (prop === key || !animatedProps.has(prop)) {
              animatedProps.set(prop, resolved);
            }
          });
        });
      }
      _animateOptions(target, values) {
        const newOptions = values.options;
        const options = resolveTargetOptions(target, newOptions);
        if (!options) {
          return [];
        }
        const animations = this._createAnimations(options, newOptions);
        if (newOptions.$shared) {
          awaitAll(target.options.$animations, newOptions).then(() => {
            target.options = newOptions;
          }, () => {
          });
        }
        return animations;
      }
      _createAnimations(target, values) {
        const animatedProps = this._properties;
        const animations = [];
        const running = target.$animations || (target.$animations = {});
        const props = Object.keys(values);
        const date = Date.now();
        let i;
        for (i = props.length - 1; i >= 0; --i) {
          const prop = props[i];
          if (prop.charAt(0) === "$") {
            continue;
          }
          if (prop === "options") {
            animations.push(...this._animateOptions(target, values));
            continue;
          }
          const value = values[prop];
          let animation = running[prop];
          const cfg = animatedProps.get(prop);
          if (animation) {
            if (cfg && animation.active()) {
              animation.update(cfg, value, date);
              continue;
            } else {
              animation.cancel();
            }
          }
          if (!cfg || !cfg.duration) {
            target[prop] = value;
            continue;
          }
          running[prop] = animation = new Animation(cfg, target, prop, value);
          animations.push(animation);
        }
        return animations;
      }
      update(target, values) {
        if (this._properties.size === 0) {
          Object.assign(target, values);
          return;
        }
        const animations = this._createAnimations(target, values);
        if (animations.length) {
          animator.add(this._chart, animations);
          return true;
        }
      }
    };
    isDirectUpdateMode = (mode) => mode === "reset" || mode === "none";
    cloneIfNotShared = (cached, shared) => shared ? cached : Object.assign({}, cached);
    createStack = (canStack, meta, chart) => canStack && !meta.hidden && meta._stacked && {
      keys: getSortedDatasetIndices(chart, true),
      values: null
    };
    DatasetController = class {
      static defaults = {};
      static datasetElementType = null;
      static dataElementType = null;
      constructor(chart, datasetIndex) {
        this.chart = chart;
        this._ctx = chart.ctx;
        this.index = datasetIndex;
        this._cachedDataOpts = {};
        this._cachedMeta = this.getMeta();
        this._type = this._cachedMeta.type;
        this.options = void 0;
        this._parsing = false;
        this._data = void 0;
        this._objectData = void 0;
        this._sharedOptions = void 0;
        this._drawStart = void 0;
        this._drawCount = void 0;
        this.enableOptionSharing = false;
        this.supportsDecimation = false;
        this.$context = void 0;
        this._syncList = [];
        this.datasetElementType = new.target.datasetElementType;
        this.dataElementType = new.target.dataElementType;
        this.initialize();
      }
      initialize() {
        const meta = this._cachedMeta;
        this.configure();
        this.linkScales();
        meta._stacked = isStacked(meta.vScale, meta);
        this.addElements();
        if (this.options.fill && !this.chart.isPluginEnabled("filler")) {
          console.warn("Tried to use the 'fill' option without the 'Filler' plugin enabled. Please import and register the 'Filler' plugin and make sure it is not disabled in the options");
        }
      }
      updateIndex(datasetIndex) {
        if (this.index !== datasetIndex) {
          clearStacks(this._cachedMeta);
        }
        this.index = datasetIndex;
      }
      linkScales() {
        const chart = this.chart;
        const meta = this._cachedMeta;
        const dataset = this.getDataset();
        const chooseId = (axis, x, y, r) => axis === "x" ? x : axis === "r" ? r : y;
        const xid = meta.xAxisID = valueOrDefault(dataset.xAxisID, getFirstScaleId(chart, "x"));
        const yid = meta.yAxisID = valueOrDefault(dataset.yAxisID, getFirstScaleId(chart, "y"));
        const rid = meta.rAxisID = valueOrDefault(dataset.rAxisID, getFirstScaleId(chart, "r"));
        const indexAxis = meta.indexAxis;
        const iid = meta.iAxisID = chooseId(indexAxis, xid, yid, rid);
        const vid = meta.vAxisID = chooseId(indexAxis, yid, xid, rid);
        meta.xScale = this.getScaleForId(xid);
        meta.yScale = this.getScaleForId(yid);
        meta.rScale = this.getScaleForId(rid);
        meta.iScale = this.getScaleForId(iid);
        meta.vScale = this.getScaleForId(vid);
      }
      getDataset() {
        return this.chart.data.datasets[this.index];
      }
      getMeta() {
        return this.chart.getDatasetMeta(this.index);
      }
      getScaleForId(scaleID) {
        return this.chart.scales[scaleID];
      }
      _getOtherScale(scale) {
        const meta = this._cachedMeta;
        return scale === meta.iScale ? meta.vScale : meta.iScale;
      }
      reset() {
        this._update("reset");
      }
      _destroy() {
        const meta = this._cachedMeta;
        if (this._data) {
          unlistenArrayEvents(this._data, this);
        }
        if (meta._stacked) {
          clearStacks(meta);
        }
      }
      _dataCheck() {
        const dataset = this.getDataset();
        const data = dataset.data || (dataset.data = []);
        const _data = this._data;
        if (isObject(data)) {
          const meta = this._cachedMeta;
          this._data = convertObjectDataToArray(data, meta);
        } else if (_data !== data) {
          if (_data) {
            unlistenArrayEvents(_data, this);
            const meta = this._cachedMeta;
            clearStacks(meta);
            meta._parsed = [];
          }
          if (data && Object.isExtensible(data)) {
            listenArrayEvents(data, this);
          }
          this._syncList = [];
          this._data = data;
        }
      }
      addElements() {
        const meta = this._cachedMeta;
        this._dataCheck();
        if (this.datasetElementType) {
          meta.dataset = new this.datasetElementType();
        }
      }
      buildOrUpdateElements(resetNewElements) {
        const meta = this._cachedMeta;
        const dataset = this.getDataset();
        let stackChanged = false;
        this._dataCheck();
        const oldStacked = meta._stacked;
        meta._stacked = isStacked(meta.vScale, meta);
        if (meta.stack !== dataset.stack) {
          stackChanged = true;
          clearStacks(meta);
          meta.stack = dataset.stack;
        }
        this._resyncElements(resetNewElements);
        if (stackChanged || oldStacked !== meta._stacked) {
          updateStacks(this, meta._parsed);
          meta._stacked = isStacked(meta.vScale, meta);
        }
      }
      configure() {
        const config = this.chart.config;
        const scopeKeys = config.datasetScopeKeys(this._type);
        const scopes = config.getOptionScopes(this.getDataset(), scopeKeys, true);
        this.options = config.createResolver(scopes, this.getContext());
        this._parsing = this.options.parsing;
        this._cachedDataOpts = {};
      }
      parse(start, count) {
        const { _cachedMeta: meta, _data: data } = this;
        const { iScale, _stacked } = meta;
        const iAxis = iScale.axis;
        let sorted = start === 0 && count === data.length ? true : meta._sorted;
        let prev = start > 0 && meta._parsed[start - 1];
        let i, cur, parsed;
        if (this._parsing === false) {
          meta._parsed = data;
          meta._sorted = true;
          parsed = data;
        } else {
          if (isArray(data[start])) {
            parsed = this.parseArrayData(meta, data, start, count);
          } else if (isObject(data[start])) {
            parsed = this.parseObjectData(meta, data, start, count);
          } else {
            parsed = this.parsePrimitiveData(meta, data, start, count);
          }
          const _parsed = meta._parsed;
          if (_parsed.length < start + count) {
            _parsed.length = start + count;
          }
          for (i = 0; i < count; ++i) {
            _parsed[i + start] = cur = parsed[i];
            if (sorted) {
              if (isNotInOrder(cur, prev, iAxis)) {
                sorted = false;
              }
              prev = cur;
            }
          }
          meta._sorted = sorted;
        }
        if (_stacked) {
          updateStacks(this, parsed);
        }
      }
      parsePrimitiveData(meta, data, start, count) {
        const { iScale, vScale } = meta;
        const iAxis = iScale.axis;
        const vAxis = vScale.axis;
        const labels = iScale.getLabels();
        const singleScale = iScale === vScale;
        const parsed = new Array(count);
        let i, ilen, index2;
        for (i = 0, ilen = count; i < ilen; ++i) {
          index2 = i + start;
          parsed[i] = {
            [iAxis]: singleScale || iScale.parse(labels[index2], index2),
            [vAxis]: vScale.parse(data[index2], index2)
          };
        }
        return parsed;
      }
      parseArrayData(meta, data, start, count) {
        const { xScale, yScale } = meta;
        const parsed = new Array(count);
        let i, ilen, index2, item;
        for (i = 0, ilen = count; i < ilen; ++i) {
          index2 = i + start;
          item = data[index2];
          parsed[i] = {
            x: xScale.parse(item[0], index2),
            y: yScale.parse(item[1], index2)
          };
        }
        return parsed;
      }
      parseObjectData(meta, data, start, count) {
        const { xScale, yScale } = meta;
        const { xAxisKey = "x", yAxisKey = "y" } = this._parsing;
        const parsed = new Array(count);
        let i, ilen, index2, item;
        for (i = 0, ilen = count; i < ilen; ++i) {
          index2 = i + start;
          item = data[index2];
          parsed[i] = {
            x: xScale.parse(resolveObjectKey(item, xAxisKey), index2),
            y: yScale.parse(resolveObjectKey(item, yAxisKey), index2)
          };
        }
        return parsed;
      }
      getParsed(index2) {
        return this._cachedMeta._parsed[index2];
      }
      getDataElement(index2) {
        return this._cachedMeta.data[index2];
      }
      applyStack(scale, parsed, mode) {
        const chart = this.chart;
        const meta = this._cachedMeta;
        const value = parsed[scale.axis];
        const stack = {
          keys: getSortedDatasetIndices(chart, true),
          values: parsed._stacks[scale.axis]._visualValues
        };
        return applyStack(stack, value, meta.index, {
          mode
        });
      }
      updateRangeFromParsed(range, scale, parsed, stack) {
        const parsedValue = parsed[scale.axis];
        let value = parsedValue === null ? NaN : parsedValue;
        const values = stack && parsed._stacks[scale.axis];
        if (stack && values) {
          stack.values = values;
          value = applyStack(stack, parsedValue, this._cachedMeta.index);
        }
        range.min = Math.min(range.min, value);
        range.max = Math.max(range.max, value);
      }
      getMinMax(scale, canStack) {
        const meta = this._cachedMeta;
        const _parsed = meta._parsed;
        const sorted = meta._sorted && scale === meta.iScale;
        const ilen = _parsed.length;
        const otherScale = this._getOtherScale(scale);
        const stack = createStack(canStack, meta, this.chart);
        const range = {
          min: Number.POSITIVE_INFINITY,
          max: Number.NEGATIVE_INFINITY
        };
        const { min: otherMin, max: otherMax } = getUserBounds(otherScale);
        let i, parsed;
        function _skip() {
          parsed = _parsed[i];
          const otherValue = parsed[otherScale.axis];
          return !isNumberFinite(parsed[scale.axis]) || otherMin > otherValue || otherMax < otherValue;
        }
        for (i = 0; i < ilen; ++i) {
          if (_skip()) {
            continue;
          }
          this.updateRangeFromParsed(range, scale, parsed, stack);
          if (sorted) {
            break;
          }
        }
        if (sorted) {
          for (i = ilen - 1; i >= 0; --i) {
            if (_skip()) {
              continue;
            }
            this.updateRangeFromParsed(range, scale, parsed, stack);
            break;
          }
        }
        return range;
      }
      getAllParsedValues(scale) {
        const parsed = this._cachedMeta._parsed;
        const values = [];
        let i, ilen, value;
        for (i = 0, ilen = parsed.length; i < ilen; ++i) {
          value = parsed[i][scale.axis];
          if (isNumberFinite(value)) {
            values.push(value);
          }
        }
        return values;
      }
      getMaxOverflow() {
        return false;
      }
      getLabelAndValue(index2) {
        const meta = this._cachedMeta;
        const iScale = meta.iScale;
        const vScale = meta.vScale;
        const parsed = this.getParsed(index2);
        return {
          label: iScale ? "" + iScale.getLabelForValue(parsed[iScale.axis]) : "",
          value: vScale ? "" + vScale.getLabelForValue(parsed[vScale.axis]) : ""
        };
      }
      _update(mode) {
        const meta = this._cachedMeta;
        this.update(mode || "default");
        meta._clip = toClip(valueOrDefault(this.options.clip, defaultClip(meta.xScale, meta.yScale, this.getMaxOverflow())));
      }
      update(mode) {
      }
      draw() {
        const ctx = this._ctx;
        const chart = this.chart;
        const meta = this._cachedMeta;
        const elements2 = meta.data || [];
        const area = chart.chartArea;
        const active = [];
        const start = this._drawStart || 0;
        const count = this._drawCount || elements2.length - start;
        const drawActiveElementsOnTop = this.options.drawActiveElementsOnTop;
        let i;
        if (meta.dataset) {
          meta.dataset.draw(ctx, area, start, count);
        }
        for (i = start; i < start + count; ++i) {
          const element = elements2[i];
          if (element.hidden) {
            continue;
          }
          if (element.active && drawActiveElementsOnTop) {
            active.push(element);
          } else {
            element.draw(ctx, area);
          }
        }
        for (i = 0; i < active.length; ++i) {
          active[i].draw(ctx, area);
        }
      }
      _isDataVisible(index2) {
        const element = this._cachedMeta.data[index2];
        return !(element && element.hidden);
      }
      getStyle(index2, active) {
        const mode = active ? "active" : "default";
        return index2 === void 0 && this._cachedMeta.dataset ? this.resolveDatasetElementOptions(mode) : this.resolveDataElementOptions(index2 || 0, mode);
      }
      getContext(index2, active, mode) {
        const dataset = this.getDataset();
        let context;
        if (index2 >= 0 && index2 < this._cachedMeta.data.length) {
          const element = this._cachedMeta.data[index2];
          context = element.$context || (element.$context = createDataContext(this.getContext(), index2, element));
          context.parsed = this.getParsed(index2);
          context.raw = dataset.data[index2];
          context.index = context.dataIndex = index2;
        } else {
          context = this.$context || (this.$context = createDatasetContext(this.chart.getContext(), this.index));
          context.dataset = dataset;
          context.index = context.datasetIndex = this.index;
        }
        context.active = !!active;
        context.mode = mode;
        return context;
      }
      resolveDatasetElementOptions(mode) {
        return this._resolveElementOptions(this.datasetElementType.id, mode);
      }
      resolveDataElementOptions(index2, mode) {
        return this._resolveElementOptions(this.dataElementType.id, mode, index2);
      }
      _resolveElementOptions(elementType, mode = "default", index2) {
        const active = mode === "active";
        const cache = this._cachedDataOpts;
        const cacheKey = elementType + "-" + mode;
        const cached = cache[cacheKey];
        const sharing = this.enableOptionSharing && defined(index2);
        if (cached) {
          return cloneIfNotShared(cached, sharing);
        }
        const config = this.chart.config;
        const scopeKeys = config.datasetElementScopeKeys(this._type, elementType);
        const prefixes = active ? [
          `${elementType}Hover`,
          "hover",
          elementType,
          ""
        ] : [
          elementType,
          ""
        ];
        const scopes = config.getOptionScopes(this.getDataset(), scopeKeys);
        const names3 = Object.keys(defaults.elements[elementType]);
        const context = () => this.getContext(index2, active, mode);
        const values = config.resolveNamedOptions(scopes, names3, context, prefixes);
        if (values.$shared) {
          values.$shared = sharing;
          cache[cacheKey] = Object.freeze(cloneIfNotShared(values, sharing));
        }
        return values;
      }
      _resolveAnimations(index2, transition, active) {
        const chart = this.chart;
        const cache = this._cachedDataOpts;
        const cacheKey = `animation-${transition}`;
        const cached = cache[cacheKey];
        if (cached) {
          return cached;
        }
        let options;
        let cacheable = true;
        if (chart.options.animation !== false) {
          const config = this.chart.config;
          const scopeKeys = config.datasetAnimationScopeKeys(this._type, transition);
          const scopes = config.getOptionScopes(this.getDataset(), scopeKeys);
          options = config.createResolver(scopes);
          if (cached === false || _animationsNeedContext(options)) {
            cacheable = false;
            cache[cacheKey] = false;
            options = config.createResolver(scopes, this.getContext(index2, active, transition));
          }
        }
        const animations = new Animations(chart, options && options.animations);
        if (cacheable) {
          cache[cacheKey] = Object.freeze(animations);
        }
        return animations;
      }
      getSharedOptions(options) {
        if (!options.$shared) {
          return;
        }
        return this._sharedOptions || (this._sharedOptions = Object.assign({}, options));
      }
      includeOptions(mode, sharedOptions) {
        return !sharedOptions || isDirectUpdateMode(mode) || this.chart._animationsDisabled;
      }
      _getSharedOptions(start, mode) {
        const firstOpts = this.resolveDataElementOptions(start, mode);
        const previouslySharedOptions = this._sharedOptions;
        const sharedOptions = this.getSharedOptions(firstOpts);
        const includeOptions = this.includeOptions(mode, sharedOptions) || sharedOptions !== previouslySharedOptions;
        this.updateSharedOptions(sharedOptions, mode, firstOpts);
        return {
          sharedOptions,
          includeOptions
        };
      }
      updateElement(element, index2, properties, mode) {
        if (isDirectUpdateMode(mode)) {
          Object.assign(element, properties);
        } else {
          this._resolveAnimations(index2, mode).update(element, properties);
        }
      }
      updateSharedOptions(sharedOptions, mode, newOptions) {
        if (sharedOptions && !isDirectUpdateMode(mode)) {
          this._resolveAnimations(void 0, mode).update(sharedOptions, newOptions);
        }
      }
      _setStyle(element, index2, mode, active) {
        element.active = active;
        const options = this.getStyle(index2, active);
        this._resolveAnimations(index2, mode, active).update(element, {
          options: !active && this.getSharedOptions(options) || options
        });
      }
      _clearHoverStyle(element, index2) {
        element.active = false;
        if (index2 >= this._cachedMeta.data.length) {
          return;
        }
        const sharedOptions = this.getSharedOptions(this.getStyle(index2, false));
        if (sharedOptions) {
          element.options = sharedOptions;
        }
      }
      removeHoverStyle(element, datasetIndex, index2) {
        this._setStyle(element, index2, "active", false);
      }
      setHoverStyle(element, datasetIndex, index2) {
        this._setStyle(element, index2, "active", true);
      }
      _removeDatasetHoverStyle() {
        const element = this._cachedMeta.dataset;
        if (element) {
          this._setStyle(element, void 0, "active", false);
        }
      }
      _setDatasetHoverStyle() {
        const element = this._cachedMeta.dataset;
        if (element) {
          this._setStyle(element, void 0, "active", true);
        }
      }
      _resyncElements(resetNewElements) {
        const data = this._data;
        const elements2 = this._cachedMeta.data;
        const newElements = this._newElements = [];
        for (const [method, arg1, arg2] of this._syncList) {
          this[method](arg1, arg2);
        }
        this._syncList = [];
        this._newElements = void 0;
        const numMeta = elements2.length;
        const numData = data.length;
        const count = Math.min(numData, numMeta);
        if (count) {
          this.parse(0, count);
        }
        if (numData > numMeta) {
          this._insertElements(numMeta, numData - numMeta, resetNewElements);
        } else if (numData < numMeta) {
          this._removeElements(numData, numMeta - numData);
        }
        this._resetElements(newElements);
      }
      _resetElements(elements2) {
        if (!elements2.length) {
          return;
        }
        const data = this._cachedMeta.data;
        const items = new Set(elements2);
        let start = -1;
        for (let i = 0; i <= data.length; i++) {
          const isNew = i < data.length && items.has(data[i]);
          if (isNew && start < 0) {
            start = i;
          } else if (!isNew && start >= 0) {
            this.updateElements(data, start, i - start, "reset");
            start = -1;
          }
        }
      }
      _insertElements(start, count, resetNewElements = true) {
        const meta = this._cachedMeta;
        const data = meta.data;
        const end = start + count;
        let i;
        const move = (arr) => {
          arr.length += count;
          for (i = arr.length - 1; i >= end; i--) {
            arr[i] = arr[i - count];
          }
        };
        move(data);
        for (i = start; i < end; ++i) {
          data[i] = new this.dataElementType();
        }
        if (this._parsing) {
          move(meta._parsed);
        }
        if (this._newElements) {
          this._newElements.push(...data.slice(start, end));
          return;
        }
        this.parse(start, count);
        if (resetNewElements) {
          this.updateElements(data, start, count, "reset");
        }
      }
      updateElements(element, start, count, mode) {
      }
      _removeElements(start, count) {
        const meta = this._cachedMeta;
        if (this._parsing) {
          const removed = meta._parsed.splice(start, count);
          if (meta._stacked) {
            clearStacks(meta, removed);
          }
        }
        meta.data.splice(start, count);
      }
      _sync(args) {
        if (this._parsing) {
          this._syncList.push(args);
        } else {
          const [method, arg1, arg2] = args;
          this[method](arg1, arg2);
        }
        this.chart._dataChanges.push([
          this.index,
          ...args
        ]);
      }
      _onDataPush() {
        const count = arguments.length;
        this._sync([
          "_insertElements",
          this.getDataset().data.length - count,
          count
        ]);
      }
      _onDataPop() {
        this._sync([
          "_removeElements",
          this.getDataset().data.length,
          1
        ]);
      }
      _onDataShift() {
        this._sync([
          "_removeElements",
          0,
          1
        ]);
      }
      _onDataSplice(start, count) {
        if (count) {
          this._sync([
            "_removeElements",
            start,
            count
          ]);
        }
        const newCount = arguments.length - 2;
        if (newCount > 0) {
          this._sync([
            "_insertElements",
            start,
            newCount
          ]);
        }
      }
      _onDataUnshift() {
        this._sync([
          "_insertElements",
          0,
          arguments.length
        ]);
      }
    };
    BarController = class extends DatasetController {
      static id = "bar";
      static defaults = {
        datasetElementType: false,
        dataElementType: "bar",
        categoryPercentage: 0.8,
        barPercentage: 0.9,
        grouped: true,
        animations: {
          numbers: {
            type: "number",
            properties: [
              "x",
              "y",
              "base",
              "width",
              "height"
            ]
          }
        }
      };
      static overrides = {
        scales: {
          _index_: {
            type: "category",
            offset: true,
            grid: {
              offset: true
            }
          },
          _value_: {
            type: "linear",
            beginAtZero: true
          }
        }
      };
      parsePrimitiveData(meta, data, start, count) {
        return parseArrayOrPrimitive(meta, data, start, count);
      }
      parseArrayData(meta, data, start, count) {
        return parseArrayOrPrimitive(meta, data, start, count);
      }
      parseObjectData(meta, data, start, count) {
        const { iScale, vScale } = meta;
        const { xAxisKey = "x", yAxisKey = "y" } = this._parsing;
        const iAxisKey = iScale.axis === "x" ? xAxisKey : yAxisKey;
        const vAxisKey = vScale.axis === "x" ? xAxisKey : yAxisKey;
        const parsed = [];
        let i, ilen, item, obj;
        for (i = start, ilen = start + count; i < ilen; ++i) {
          obj = data[i];
          item = {};
          item[iScale.axis] = iScale.parse(resolveObjectKey(obj, iAxisKey), i);
          parsed.push(parseValue(resolveObjectKey(obj, vAxisKey), item, vScale, i));
        }
        return parsed;
      }
      updateRangeFromParsed(range, scale, parsed, stack) {
        super.updateRangeFromParsed(range, scale, parsed, stack);
        const custom = parsed._custom;
        if (custom && scale === this._cachedMeta.vScale) {
          range.min = Math.min(range.min, custom.min);
          range.max = Math.max(range.max, custom.max);
        }
      }
      getMaxOverflow() {
        return 0;
      }
      getLabelAndValue(index2) {
        const meta = this._cachedMeta;
        const { iScale, vScale } = meta;
        const parsed = this.getParsed(index2);
        const custom = parsed._custom;
        const value = isFloatBar(custom) ? "[" + custom.start + ", " + custom.end + "]" : "" + vScale.getLabelForValue(parsed[vScale.axis]);
        return {
          label: "" + iScale.getLabelForValue(parsed[iScale.axis]),
          value
        };
      }
      _isDataVisible(index2) {
        return this.chart.getDataVisibility(index2) && super._isDataVisible(index2);
      }
      initialize() {
        this.enableOptionSharing = true;
        super.initialize();
        const meta = this._cachedMeta;
        meta.stack = this.getDataset().stack;
      }
      update(mode) {
        const meta = this._cachedMeta;
        this.updateElements(meta.data, 0, meta.data.length, mode);
      }
      updateElements(bars, start, count, mode) {
        const reset = mode === "reset";
        const { index: index2, _cachedMeta: { vScale } } = this;
        const base = vScale.getBasePixel();
        const horizontal = vScale.isHorizontal();
        const ruler = this._getRuler();
        const { sharedOptions, includeOptions } = this._getSharedOptions(start, mode);
        for (let i = start; i < start + count; i++) {
          const parsed = this.getParsed(i);
          const vpixels = reset || isNullOrUndef(parsed[vScale.axis]) ? {
            base,
            head: base
          } : this._calculateBarValuePixels(i);
          const ipixels = this._calculateBarIndexPixels(i, ruler);
          const stack = (parsed._stacks || {})[vScale.axis];
          const properties = {
            horizontal,
            base: vpixels.base,
            enableBorderRadius: !stack || isFloatBar(parsed._custom) || index2 === stack._top || index2 === stack._bottom,
            x: horizontal ? vpixels.head : ipixels.center,
            y: horizontal ? ipixels.center : vpixels.head,
            height: horizontal ? ipixels.size : Math.abs(vpixels.size),
            width: horizontal ? Math.abs(vpixels.size) : ipixels.size
          };
          if (includeOptions) {
            properties.options = sharedOptions || this.resolveDataElementOptions(i, bars[i].active ? "active" : mode);
          }
          const options = properties.options || bars[i].options;
          setBorderSkipped(properties, options, stack, index2);
          setInflateAmount(properties, options, ruler.ratio);
          this.updateElement(bars[i], i, properties, mode);
        }
      }
      _getStacks(last, dataIndex) {
        const { iScale } = this._cachedMeta;
        const stacked = iScale.options.stacked;
        const stacks = [];
        const currentParsed = this._cachedMeta.controller.getParsed(dataIndex);
        const iScaleValue = currentParsed && currentParsed[iScale.axis];
        const skipNull = (meta) => {
          const parsed = findParsed(meta, iScale.axis, iScaleValue, dataIndex);
          const val = parsed && parsed[meta.vScale.axis];
          if (isNullOrUndef(val) || isNaN(val)) {
            return true;
          }
        };
        const metasets = getGroupedMetas(this.chart, iScale, this._type, (meta) => dataIndex === void 0 || !skipNull(meta));
        for (const meta of metasets) {
          if (dataIndex !== void 0 && skipNull(meta)) {
            continue;
          }
          if (stacked === false || stacks.indexOf(meta.stack) === -1 || stacked === void 0 && meta.stack === void 0) {
            stacks.push(meta.stack);
          }
          if (meta.index === last) {
            break;
          }
        }
        if (!stacks.length) {
          stacks.push(void 0);
        }
        return stacks;
      }
      _getStackCount(index2) {
        return this._getStacks(void 0, index2).length;
      }
      _getAxisCount() {
        return this._getAxis().length;
      }
      getFirstScaleIdForIndexAxis() {
        const scales2 = this.chart.scales;
        const indexScaleId = this.chart.options.indexAxis;
        return Object.keys(scales2).filter((key) => scales2[key].axis === indexScaleId).shift();
      }
      _getAxis() {
        const axis = {};
        const firstScaleAxisId = this.getFirstScaleIdForIndexAxis();
        const chartType = this.chart.config.type;
        for (const dataset of this.chart.data.datasets) {
          if ((dataset.type || chartType) !== this._type) {
            continue;
          }
          axis[valueOrDefault(this.chart.options.indexAxis === "x" ? dataset.xAxisID : dataset.yAxisID, firstScaleAxisId)] = true;
        }
        return Object.keys(axis);
      }
      _getStackIndex(datasetIndex, name, dataIndex) {
        const stacks = this._getStacks(datasetIndex, dataIndex);
        const index2 = name !== void 0 ? stacks.indexOf(name) : -1;
        return index2 === -1 ? stacks.length - 1 : index2;
      }
      _getRuler() {
        const opts = this.options;
        const meta = this._cachedMeta;
        const iScale = meta.iScale;
        const pixels = [];
        let i, ilen;
        for (i = 0, ilen = meta.data.length; i < ilen; ++i) {
          pixels.push(iScale.getPixelForValue(this.getParsed(i)[iScale.axis], i));
        }
        const barThickness = opts.barThickness;
        const min = barThickness || computeMinSampleSize(meta);
        return {
          min,
          pixels,
          start: iScale._startPixel,
          end: iScale._endPixel,
          stackCount: this._getStackCount(),
          scale: iScale,
          grouped: opts.grouped,
          ratio: barThickness ? 1 : opts.categoryPercentage * opts.barPercentage
        };
      }
      _resolveBase(index2) {
        const cache = this._cachedDataOpts;
        if (cache.$base) {
          return cache.$base.base;
        }
        const config = this.chart.config;
        const scopes = config.getOptionScopes(this.getDataset(), config.datasetScopeKeys(this._type));
        const values = config.resolveNamedOptions(scopes, [
          "base"
        ], () => this.getContext(index2));
        if (values.$shared) {
          cache.$base = values;
        }
        return values.base;
      }
      _calculateBarValuePixels(index2) {
        const { _cachedMeta: { vScale, _stacked, index: datasetIndex }, options: { minBarLength } } = this;
        const baseValue = this._resolveBase(index2);
        const actualBase = baseValue || 0;
        const parsed = this.getParsed(index2);
        const custom = parsed._custom;
        const floating = isFloatBar(custom);
        let value = parsed[vScale.axis];
        let start = 0;
        let length = _stacked ? this.applyStack(vScale, parsed, _stacked) : value;
        let head, size;
        if (length !== value) {
          start = length - value;
          length = value;
        }
        if (floating) {
          value = custom.barStart;
          length = custom.barEnd - custom.barStart;
          if (value !== 0 && sign(value) !== sign(custom.barEnd)) {
            start = 0;
          }
          start += value;
        }
        const startValue = !isNullOrUndef(baseValue) && !floating ? baseValue : start;
        let base = vScale.getPixelForValue(startValue);
        if (this.chart.getDataVisibility(index2)) {
          head = vScale.getPixelForValue(start + length);
        } else {
          head = base;
        }
        size = head - base;
        if (Math.abs(size) < minBarLength) {
          size = barSign(size, vScale, actualBase) * minBarLength;
          if (value === actualBase) {
            base -= size / 2;
          }
          const startPixel = vScale.getPixelForDecimal(0);
          const endPixel = vScale.getPixelForDecimal(1);
          const min = Math.min(startPixel, endPixel);
          const max = Math.max(startPixel, endPixel);
          base = Math.max(Math.min(base, max), min);
          head = base + size;
          if (_stacked && !floating) {
            parsed._stacks[vScale.axis]._visualValues[datasetIndex] = vScale.getValueForPixel(head) - vScale.getValueForPixel(base);
          }
        }
        if (base === vScale.getPixelForValue(actualBase)) {
          const halfGrid = sign(size) * vScale.getLineWidthForValue(actualBase) / 2;
          base += halfGrid;
          size -= halfGrid;
        }
        return {
          size,
          base,
          head
        };
      }
      _calculateBarIndexPixels(index2, ruler) {
        const scale = ruler.scale;
        const options = this.options;
        const skipNull = options.skipNull;
        const maxBarThickness = valueOrDefault(options.maxBarThickness, Infinity);
        let center, size;
        const axisCount = this._getAxisCount();
        if (ruler.grouped) {
          const stackCount = skipNull ? this._getStackCount(index2) : ruler.stackCount;
          const range = options.barThickness === "flex" ? computeFlexCategoryTraits(index2, ruler, options, stackCount * axisCount) : computeFitCategoryTraits(index2, ruler, options, stackCount * axisCount);
          const axisID = this.chart.options.indexAxis === "x" ? this.getDataset().xAxisID : this.getDataset().yAxisID;
          const axisNumber = this._getAxis().indexOf(valueOrDefault(axisID, this.getFirstScaleIdForIndexAxis()));
          const stackIndex = this._getStackIndex(this.index, this._cachedMeta.stack, skipNull ? index2 : void 0) + axisNumber;
          center = range.start + range.chunk * stackIndex + range.chunk / 2;
          size = Math.min(maxBarThickness, range.chunk * range.ratio);
        } else {
          center = scale.getPixelForValue(this.getParsed(index2)[scale.axis], index2);
          size = Math.min(maxBarThickness, ruler.min * ruler.ratio);
        }
        return {
          base: center - size / 2,
          head: center + size / 2,
          center,
          size
        };
      }
      draw() {
        const meta = this._cachedMeta;
        const vScale = meta.vScale;
        const rects = meta.data;
        const ilen = rects.length;
        let i = 0;
        for (; i < ilen; ++i) {
          if (this.getParsed(i)[vScale.axis] !== null && !rects[i].hidden) {
            rects[i].draw(this._ctx);
          }
        }
      }
    };
    BubbleController = class extends DatasetController {
      static id = "bubble";
      static defaults = {
        datasetElementType: false,
        dataElementType: "point",
        animations: {
          numbers: {
            type: "number",
            properties: [
              "x",
              "y",
              "borderWidth",
              "radius"
            ]
          }
        }
      };
      static overrides = {
        scales: {
          x: {
            type: "linear"
          },
          y: {
            type: "linear"
          }
        }
      };
      initialize() {
        this.enableOptionSharing = true;
        super.initialize();
      }
      parsePrimitiveData(meta, data, start, count) {
        const parsed = super.parsePrimitiveData(meta, data, start, count);
        for (let i = 0; i < parsed.length; i++) {
          parsed[i]._custom = this.resolveDataElementOptions(i + start).radius;
        }
        return parsed;
      }
      parseArrayData(meta, data, start, count) {
        const parsed = super.parseArrayData(meta, data, start, count);
        for (let i = 0; i < parsed.length; i++) {
          const item = data[start + i];
          parsed[i]._custom = valueOrDefault(item[2], this.resolveDataElementOptions(i + start).radius);
        }
        return parsed;
      }
      parseObjectData(meta, data, start, count) {
        const parsed = super.parseObjectData(meta, data, start, count);
        for (let i = 0; i < parsed.length; i++) {
          const item = data[start + i];
          parsed[i]._custom = valueOrDefault(item && item.r && +item.r, this.resolveDataElementOptions(i + start).radius);
        }
        return parsed;
      }
      getMaxOverflow() {
        const data = this._cachedMeta.data;
        let max = 0;
        for (let i = data.length - 1; i >= 0; --i) {
          max = Math.max(max, data[i].size(this.resolveDataElementOptions(i)) / 2);
        }
        return max > 0 && max;
      }
      getLabelAndValue(index2) {
        const meta = this._cachedMeta;
        const labels = this.chart.data.labels || [];
        const { xScale, yScale } = meta;
        const parsed = this.getParsed(index2);
        const x = xScale.getLabelForValue(parsed.x);
        const y = yScale.getLabelForValue(parsed.y);
        const r = parsed._custom;
        return {
          label: labels[index2] || categoryLabel$1(meta, parsed),
          value: "(" + x + ", " + y + (r ? ", " + r : "") + ")"
        };
      }
      update(mode) {
        const points = this._cachedMeta.data;
        this.updateElements(points, 0, points.length, mode);
      }
      updateElements(points, start, count, mode) {
        const reset = mode === "reset";
        const { iScale, vScale } = this._cachedMeta;
        const { sharedOptions, includeOptions } = this._getSharedOptions(start, mode);
        const iAxis = iScale.axis;
        const vAxis = vScale.axis;
        for (let i = start; i < start + count; i++) {
          const point = points[i];
          const parsed = !reset && this.getParsed(i);
          const properties = {};
          const iPixel = properties[iAxis] = reset ? iScale.getPixelForDecimal(0.5) : iScale.getPixelForValue(parsed[iAxis]);
          const vPixel = properties[vAxis] = reset ? vScale.getBasePixel() : vScale.getPixelForValue(parsed[vAxis]);
          properties.skip = isNaN(iPixel) || isNaN(vPixel);
          if (includeOptions) {
            properties.options = sharedOptions || this.resolveDataElementOptions(i, point.active ? "active" : mode);
            if (reset) {
              properties.options.radius = 0;
            }
          }
          this.updateElement(point, i, properties, mode);
        }
      }
      resolveDataElementOptions(index2, mode) {
        const parsed = this.getParsed(index2);
        let values = super.resolveDataElementOptions(index2, mode);
        if (values.$shared) {
          values = Object.assign({}, values, {
            $shared: false
          });
        }
        const radius = values.radius;
        if (mode !== "active") {
          values.radius = 0;
        }
        values.radius += valueOrDefault(parsed && parsed._custom, radius);
        return values;
      }
    };
    DoughnutController = class extends DatasetController {
      static id = "doughnut";
      static defaults = {
        datasetElementType: false,
        dataElementType: "arc",
        animation: {
          animateRotate: true,
          animateScale: false
        },
        animations: {
          numbers: {
            type: "number",
            properties: [
              "circumference",
              "endAngle",
              "innerRadius",
              "outerRadius",
              "startAngle",
              "x",
              "y",
              "offset",
              "borderWidth",
              "spacing"
            ]
          }
        },
        cutout: "50%",
        rotation: 0,
        circumference: 360,
        radius: "100%",
        spacing: 0,
        spacingMode: "angular",
        indexAxis: "r"
      };
      static descriptors = {
        _scriptable: (name) => name !== "spacing" && name !== "spacingMode",
        _indexable: (name) => name !== "spacing" && name !== "spacingMode" && !name.startsWith("borderDash")
      };
      static overrides = {
        aspectRatio: 1,
        plugins: {
          legend: {
            labels: {
              generateLabels(chart) {
                const data = chart.data;
                const { labels: { pointStyle, textAlign, color: color2, useBorderRadius, borderRadius } } = chart.legend.options;
                if (data.labels.length && data.datasets.length) {
                  return data.labels.map((label, i) => {
                    const meta = chart.getDatasetMeta(0);
                    const style = meta.controller.getStyle(i);
                    return {
                      text: label,
                      fillStyle: style.backgroundColor,
                      fontColor: color2,
                      hidden: !chart.getDataVisibility(i),
                      lineDash: style.borderDash,
                      lineDashOffset: style.borderDashOffset,
                      lineJoin: style.borderJoinStyle,
                      lineWidth: style.borderWidth,
                      strokeStyle: style.borderColor,
                      textAlign,
                      pointStyle,
                      borderRadius: useBorderRadius && (borderRadius || style.borderRadius),
                      index: i
                    };
                  });
                }
                return [];
              }
            },
            onClick(e, legendItem2, legend) {
              legend.chart.toggleDataVisibility(legendItem2.index);
              legend.chart.update();
            }
          }
        }
      };
      constructor(chart, datasetIndex) {
        super(chart, datasetIndex);
        this.enableOptionSharing = true;
        this.innerRadius = void 0;
        this.outerRadius = void 0;
        this.offsetX = void 0;
        this.offsetY = void 0;
      }
      linkScales() {
      }
      parse(start, count) {
        const data = this.getDataset().data;
        const meta = this._cachedMeta;
        if (this._parsing === false) {
          meta._parsed = data;
        } else {
          let getter = (i2) => +data[i2];
          if (isObject(data[start])) {
            const { key = "value" } = this._parsing;
            getter = (i2) => +resolveObjectKey(data[i2], key);
          }
          let i, ilen;
          for (i = start, ilen = start + count; i < ilen; ++i) {
            meta._parsed[i] = getter(i);
          }
        }
      }
      _getRotation() {
        return toRadians(this.options.rotation - 90);
      }
      _getCircumference() {
        return toRadians(this.options.circumference);
      }
      _getRotationExtents() {
        let min = TAU;
        let max = -TAU;
        for (let i = 0; i < this.chart.data.datasets.length; ++i) {
          if (this.chart.isDatasetVisible(i) && this.chart.getDatasetMeta(i).type === this._type) {
            const controller = this.chart.getDatasetMeta(i).controller;
            const rotation = controller._getRotation();
            const circumference = controller._getCircumference();
            min = Math.min(min, rotation);
            max = Math.max(max, rotation + circumference);
          }
        }
        return {
          rotation: min,
          circumference: max - min
        };
      }
      update(mode) {
        const chart = this.chart;
        const { chartArea } = chart;
        const meta = this._cachedMeta;
        const arcs = meta.data;
        const spacing = this.getMaxBorderWidth() + this.getMaxOffset(arcs) + this.options.spacing;
        const maxSize = Math.max((Math.min(chartArea.width, chartArea.height) - spacing) / 2, 0);
        const cutout = Math.min(toPercentage(this.options.cutout, maxSize), 1);
        const chartWeight = this._getRingWeight(this.index);
        const { circumference, rotation } = this._getRotationExtents();
        const { ratioX, ratioY, offsetX, offsetY } = getRatioAndOffset(rotation, circumference, cutout);
        const maxWidth = (chartArea.width - spacing) / ratioX;
        const maxHeight = (chartArea.height - spacing) / ratioY;
        const maxRadius = Math.max(Math.min(maxWidth, maxHeight) / 2, 0);
        const outerRadius = toDimension(this.options.radius, maxRadius);
        const innerRadius = Math.max(outerRadius * cutout, 0);
        const radiusLength = (outerRadius - innerRadius) / this._getVisibleDatasetWeightTotal();
        this.offsetX = offsetX * outerRadius;
        this.offsetY = offsetY * outerRadius;
        meta.total = this.calculateTotal();
        this.outerRadius = outerRadius - radiusLength * this._getRingWeightOffset(this.index);
        this.innerRadius = Math.max(this.outerRadius - radiusLength * chartWeight, 0);
        this.updateElements(arcs, 0, arcs.length, mode);
      }
      _circumference(i, reset) {
        const opts = this.options;
        const meta = this._cachedMeta;
        const circumference = this._getCircumference();
        if (reset && opts.animation.animateRotate || !this.chart.getDataVisibility(i) || meta._parsed[i] === null || meta.data[i].hidden) {
          return 0;
        }
        return this.calculateCircumference(meta._parsed[i] * circumference / TAU);
      }
      updateElements(arcs, start, count, mode) {
        const reset = mode === "reset";
        const chart = this.chart;
        const chartArea = chart.chartArea;
        const opts = chart.options;
        const animationOpts = opts.animation;
        const centerX = (chartArea.left + chartArea.right) / 2;
        const centerY = (chartArea.top + chartArea.bottom) / 2;
        const animateScale = reset && animationOpts.animateScale;
        const innerRadius = animateScale ? 0 : this.innerRadius;
        const outerRadius = animateScale ? 0 : this.outerRadius;
        const { sharedOptions, includeOptions } = this._getSharedOptions(start, mode);
        let startAngle = this._getRotation();
        let i;
        for (i = 0; i < start; ++i) {
          startAngle += this._circumference(i, reset);
        }
        for (i = start; i < start + count; ++i) {
          const circumference = this._circumference(i, reset);
          const arc = arcs[i];
          const properties = {
            x: centerX + this.offsetX,
            y: centerY + this.offsetY,
            startAngle,
            endAngle: startAngle + circumference,
            circumference,
            outerRadius,
            innerRadius
          };
          if (includeOptions) {
            properties.options = sharedOptions || this.resolveDataElementOptions(i, arc.active ? "active" : mode);
          }
          startAngle += circumference;
          this.updateElement(arc, i, properties, mode);
        }
      }
      calculateTotal() {
        const meta = this._cachedMeta;
        const metaData = meta.data;
        let total = 0;
        let i;
        for (i = 0; i < metaData.length; i++) {
          const value = meta._parsed[i];
          if (value !== null && !isNaN(value) && this.chart.getDataVisibility(i) && !metaData[i].hidden) {
            total += Math.abs(value);
          }
        }
        return total;
      }
      calculateCircumference(value) {
        const total = this._cachedMeta.total;
        if (total > 0 && !isNaN(value)) {
          return TAU * (Math.abs(value) / total);
        }
        return 0;
      }
      getLabelAndValue(index2) {
        const meta = this._cachedMeta;
        const chart = this.chart;
        const labels = chart.data.labels || [];
        const value = formatNumber2(meta._parsed[index2], chart.options.locale);
        return {
          label: labels[index2] || "",
          value
        };
      }
      _isDataVisible(index2) {
        return this.chart.getDataVisibility(index2) && super._isDataVisible(index2);
      }
      getMaxBorderWidth(arcs) {
        let max = 0;
        const chart = this.chart;
        let i, ilen, meta, controller, options;
        if (!arcs) {
          for (i = 0, ilen = chart.data.datasets.length; i < ilen; ++i) {
            if (chart.isDatasetVisible(i)) {
              meta = chart.getDatasetMeta(i);
              arcs = meta.data;
              controller = meta.controller;
              break;
            }
          }
        }
        if (!arcs) {
          return 0;
        }
        for (i = 0, ilen = arcs.length; i < ilen; ++i) {
          options = controller.resolveDataElementOptions(i);
          if (options.borderAlign !== "inner") {
            max = Math.max(max, options.borderWidth || 0, options.hoverBorderWidth || 0);
          }
        }
        return max;
      }
      getMaxOffset(arcs) {
        let max = 0;
        for (let i = 0, ilen = arcs.length; i < ilen; ++i) {
          const options = this.resolveDataElementOptions(i);
          max = Math.max(max, options.offset || 0, options.hoverOffset || 0);
        }
        return max;
      }
      _getRingWeightOffset(datasetIndex) {
        let ringWeightOffset = 0;
        for (let i = 0; i < datasetIndex; ++i) {
          if (this.chart.isDatasetVisible(i)) {
            ringWeightOffset += this._getRingWeight(i);
          }
        }
        return ringWeightOffset;
      }
      _getRingWeight(datasetIndex) {
        return Math.max(valueOrDefault(this.chart.data.datasets[datasetIndex].weight, 1), 0);
      }
      _getVisibleDatasetWeightTotal() {
        return this._getRingWeightOffset(this.chart.data.datasets.length) || 1;
      }
    };
    LineController = class extends DatasetController {
      static id = "line";
      static defaults = {
        datasetElementType: "line",
        dataElementType: "point",
        showLine: true,
        spanGaps: false
      };
      static overrides = {
        scales: {
          _index_: {
            type: "category"
          },
          _value_: {
            type: "linear"
          }
        }
      };
      initialize() {
        this.enableOptionSharing = true;
        this.supportsDecimation = true;
        super.initialize();
      }
      update(mode) {
        const meta = this._cachedMeta;
        const { dataset: line, data: points = [], _dataset } = meta;
        const animationsDisabled = this.chart._animationsDisabled;
        let { start, count } = _getStartAndCountOfVisiblePoints(meta, points, animationsDisabled);
        this._drawStart = start;
        this._drawCount = count;
        if (_scaleRangesChanged(meta)) {
          start = 0;
          count = points.length;
        }
        line._chart = this.chart;
        line._datasetIndex = this.index;
        line._decimated = !!_dataset._decimated;
        line.points = points;
        const options = this.resolveDatasetElementOptions(mode);
        if (!this.options.showLine) {
          options.borderWidth = 0;
        }
        options.segment = this.options.segment;
        this.updateElement(line, void 0, {
          animated: !animationsDisabled,
          options
        }, mode);
        this.updateElements(points, start, count, mode);
      }
      updateElements(points, start, count, mode) {
        const reset = mode === "reset";
        const { iScale, vScale, _stacked, _dataset } = this._cachedMeta;
        const { sharedOptions, includeOptions } = this._getSharedOptions(start, mode);
        const iAxis = iScale.axis;
        const vAxis = vScale.axis;
        const { spanGaps, segment } = this.options;
        const maxGapLength = isNumber(spanGaps) ? spanGaps : Number.POSITIVE_INFINITY;
        const directUpdate = this.chart._animationsDisabled || reset || mode === "none";
        const end = start + count;
        const pointsCount = points.length;
        let prevParsed = start > 0 && this.getParsed(start - 1);
        for (let i = 0; i < pointsCount; ++i) {
          const point = points[i];
          const properties = directUpdate ? point : {};
          if (i < start || i >= end) {
            properties.skip = true;
            continue;
          }
          const parsed = this.getParsed(i);
          const nullData = isNullOrUndef(parsed[vAxis]);
          const iPixel = properties[iAxis] = iScale.getPixelForValue(parsed[iAxis], i);
          const vPixel = properties[vAxis] = reset || nullData ? vScale.getBasePixel() : vScale.getPixelForValue(_stacked ? this.applyStack(vScale, parsed, _stacked) : parsed[vAxis], i);
          properties.skip = isNaN(iPixel) || isNaN(vPixel) || nullData;
          properties.stop = i > 0 && Math.abs(parsed[iAxis] - prevParsed[iAxis]) > maxGapLength;
          if (segment) {
            properties.parsed = parsed;
            properties.raw = _dataset.data[i];
          }
          if (includeOptions) {
            properties.options = sharedOptions || this.resolveDataElementOptions(i, point.active ? "active" : mode);
          }
          if (!directUpdate) {
            this.updateElement(point, i, properties, mode);
          }
          prevParsed = parsed;
        }
      }
      getMaxOverflow() {
        const meta = this._cachedMeta;
        const dataset = meta.dataset;
        const border = dataset.options && dataset.options.borderWidth || 0;
        const data = meta.data || [];
        if (!data.length) {
          return border;
        }
        const firstPoint = data[0].size(this.resolveDataElementOptions(0));
        const lastPoint = data[data.length - 1].size(this.resolveDataElementOptions(data.length - 1));
        return Math.max(border, firstPoint, lastPoint) / 2;
      }
      draw() {
        const meta = this._cachedMeta;
        meta.dataset.updateControlPoints(this.chart.chartArea, meta.iScale.axis);
        super.draw();
      }
    };
    PolarAreaController = class extends DatasetController {
      static id = "polarArea";
      static defaults = {
        dataElementType: "arc",
        animation: {
          animateRotate: true,
          animateScale: true
        },
        animations: {
          numbers: {
            type: "number",
            properties: [
              "x",
              "y",
              "startAngle",
              "endAngle",
              "innerRadius",
              "outerRadius"
            ]
          }
        },
        indexAxis: "r",
        startAngle: 0,
        spacing: 0,
        spacingMode: "proportional"
      };
      static overrides = {
        aspectRatio: 1,
        plugins: {
          legend: {
            labels: {
              generateLabels(chart) {
                const data = chart.data;
                if (data.labels.length && data.datasets.length) {
                  const { labels: { pointStyle, color: color2 } } = chart.legend.options;
                  return data.labels.map((label, i) => {
                    const meta = chart.getDatasetMeta(0);
                    const style = meta.controller.getStyle(i);
                    return {
                      text: label,
                      fillStyle: style.backgroundColor,
                      strokeStyle: style.borderColor,
                      fontColor: color2,
                      lineWidth: style.borderWidth,
                      pointStyle,
                      hidden: !chart.getDataVisibility(i),
                      index: i
                    };
                  });
                }
                return [];
              }
            },
            onClick(_e, legendItem2, legend) {
              legend.chart.toggleDataVisibility(legendItem2.index);
              legend.chart.update();
            }
          }
        },
        scales: {
          r: {
            type: "radialLinear",
            angleLines: {
              display: false
            },
            beginAtZero: true,
            grid: {
              circular: true
            },
            pointLabels: {
              display: false
            },
            startAngle: 0
          }
        }
      };
      constructor(chart, datasetIndex) {
        super(chart, datasetIndex);
        this.innerRadius = void 0;
        this.outerRadius = void 0;
      }
      getLabelAndValue(index2) {
        const meta = this._cachedMeta;
        const chart = this.chart;
        const labels = chart.data.labels || [];
        const value = formatNumber2(meta._parsed[index2].r, chart.options.locale);
        return {
          label: labels[index2] || "",
          value
        };
      }
      _isDataVisible(index2) {
        return this.chart.getDataVisibility(index2) && super._isDataVisible(index2);
      }
      parseObjectData(meta, data, start, count) {
        return _parseObjectDataRadialScale.bind(this)(meta, data, start, count);
      }
      update(mode) {
        const arcs = this._cachedMeta.data;
        this._updateRadius();
        this.updateElements(arcs, 0, arcs.length, mode);
      }
      getMinMax() {
        const meta = this._cachedMeta;
        const range = {
          min: Number.POSITIVE_INFINITY,
          max: Number.NEGATIVE_INFINITY
        };
        meta.data.forEach((_element, index2) => {
          const parsed = this.getParsed(index2).r;
          if (!isNaN(parsed) && this.chart.getDataVisibility(index2)) {
            if (parsed < range.min) {
              range.min = parsed;
            }
            if (parsed > range.max) {
              range.max = parsed;
            }
          }
        });
        return range;
      }
      _updateRadius() {
        const chart = this.chart;
        const chartArea = chart.chartArea;
        const opts = chart.options;
        const minSize = Math.min(chartArea.right - chartArea.left, chartArea.bottom - chartArea.top);
        const outerRadius = Math.max(minSize / 2, 0);
        const innerRadius = Math.max(opts.cutoutPercentage ? outerRadius / 100 * opts.cutoutPercentage : 1, 0);
        const radiusLength = (outerRadius - innerRadius) / chart.getVisibleDatasetCount();
        this.outerRadius = outerRadius - radiusLength * this.index;
        this.innerRadius = this.outerRadius - radiusLength;
      }
      updateElements(arcs, start, count, mode) {
        const reset = mode === "reset";
        const chart = this.chart;
        const opts = chart.options;
        const animationOpts = opts.animation;
        const scale = this._cachedMeta.rScale;
        const centerX = scale.xCenter;
        const centerY = scale.yCenter;
        const datasetStartAngle = scale.getIndexAngle(0) - 0.5 * PI;
        let angle = datasetStartAngle;
        let i;
        const defaultAngle = 360 / this.countVisibleElements();
        for (i = 0; i < start; ++i) {
          angle += this._computeAngle(i, mode, defaultAngle);
        }
        for (i = start; i < start + count; i++) {
          const arc = arcs[i];
          let startAngle = angle;
          let endAngle = angle + this._computeAngle(i, mode, defaultAngle);
          let outerRadius = chart.getDataVisibility(i) ? scale.getDistanceFromCenterForValue(this.getParsed(i).r) : 0;
          angle = endAngle;
          if (reset) {
            if (animationOpts.animateScale) {
              outerRadius = 0;
            }
            if (animationOpts.animateRotate) {
              startAngle = endAngle = datasetStartAngle;
            }
          }
          const properties = {
            x: centerX,
            y: centerY,
            innerRadius: 0,
            outerRadius,
            startAngle,
            endAngle,
            options: this.resolveDataElementOptions(i, arc.active ? "active" : mode)
          };
          if (properties.options.spacing === 0) {
            properties.options.spacing = this.options.spacing;
          }
          if (properties.options.spacingMode === "angular") {
            properties.options.spacingMode = this.options.spacingMode;
          }
          this.updateElement(arc, i, properties, mode);
        }
      }
      countVisibleElements() {
        const meta = this._cachedMeta;
        let count = 0;
        meta.data.forEach((_element, index2) => {
          if (!isNaN(this.getParsed(index2).r) && this.chart.getDataVisibility(index2)) {
            count++;
          }
        });
        return count;
      }
      _computeAngle(index2, mode, defaultAngle) {
        return this.chart.getDataVisibility(index2) ? toRadians(this.resolveDataElementOptions(index2, mode).angle || defaultAngle) : 0;
      }
    };
    PieController = class extends DoughnutController {
      static id = "pie";
      static defaults = {
        cutout: 0,
        rotation: 0,
        circumference: 360,
        radius: "100%"
      };
    };
    RadarController = class extends DatasetController {
      static id = "radar";
      static defaults = {
        datasetElementType: "line",
        dataElementType: "point",
        indexAxis: "r",
        showLine: true,
        elements: {
          line: {
            fill: "start"
          }
        }
      };
      static overrides = {
        aspectRatio: 1,
        scales: {
          r: {
            type: "radialLinear"
          }
        }
      };
      getLabelAndValue(index2) {
        const vScale = this._cachedMeta.vScale;
        const parsed = this.getParsed(index2);
        return {
          label: vScale.getLabels()[index2],
          value: "" + vScale.getLabelForValue(parsed[vScale.axis])
        };
      }
      parseObjectData(meta, data, start, count) {
        return _parseObjectDataRadialScale.bind(this)(meta, data, start, count);
      }
      update(mode) {
        const meta = this._cachedMeta;
        const line = meta.dataset;
        const points = meta.data || [];
        const labels = meta.iScale.getLabels();
        line.points = points;
        if (mode !== "resize") {
          const options = this.resolveDatasetElementOptions(mode);
          if (!this.options.showLine) {
            options.borderWidth = 0;
          }
          const properties = {
            _loop: true,
            _fullLoop: labels.length === points.length,
            options
          };
          this.updateElement(line, void 0, properties, mode);
        }
        this.updateElements(points, 0, points.length, mode);
      }
      updateElements(points, start, count, mode) {
        const scale = this._cachedMeta.rScale;
        const reset = mode === "reset";
        for (let i = start; i < start + count; i++) {
          const point = points[i];
          const options = this.resolveDataElementOptions(i, point.active ? "active" : mode);
          const pointPosition = scale.getPointPositionForValue(i, this.getParsed(i).r);
          const x = reset ? scale.xCenter : pointPosition.x;
          const y = reset ? scale.yCenter : pointPosition.y;
          const properties = {
            x,
            y,
            angle: pointPosition.angle,
            skip: isNaN(x) || isNaN(y),
            options
          };
          this.updateElement(point, i, properties, mode);
        }
      }
    };
    ScatterController = class extends DatasetController {
      static id = "scatter";
      static defaults = {
        datasetElementType: false,
        dataElementType: "point",
        showLine: false,
        fill: false
      };
      static overrides = {
        interaction: {
          mode: "point"
        },
        scales: {
          x: {
            type: "linear"
          },
          y: {
            type: "linear"
          }
        }
      };
      getLabelAndValue(index2) {
        const meta = this._cachedMeta;
        const labels = this.chart.data.labels || [];
        const { xScale, yScale } = meta;
        const parsed = this.getParsed(index2);
        const x = xScale.getLabelForValue(parsed.x);
        const y = yScale.getLabelForValue(parsed.y);
        return {
          label: labels[index2] || categoryLabel(meta, parsed),
          value: "(" + x + ", " + y + ")"
        };
      }
      update(mode) {
        const meta = this._cachedMeta;
        const { data: points = [] } = meta;
        const animationsDisabled = this.chart._animationsDisabled;
        let { start, count } = _getStartAndCountOfVisiblePoints(meta, points, animationsDisabled);
        this._drawStart = start;
        this._drawCount = count;
        if (_scaleRangesChanged(meta)) {
          start = 0;
          count = points.length;
        }
        if (this.options.showLine) {
          if (!this.datasetElementType) {
            this.addElements();
          }
          const { dataset: line, _dataset } = meta;
          line._chart = this.chart;
          line._datasetIndex = this.index;
          line._decimated = !!_dataset._decimated;
          line.points = points;
          const options = this.resolveDatasetElementOptions(mode);
          options.segment = this.options.segment;
          this.updateElement(line, void 0, {
            animated: !animationsDisabled,
            options
          }, mode);
        } else if (this.datasetElementType) {
          delete meta.dataset;
          this.datasetElementType = false;
        }
        this.updateElements(points, start, count, mode);
      }
      addElements() {
        const { showLine } = this.options;
        if (!this.datasetElementType && showLine) {
          this.datasetElementType = this.chart.registry.getElement("line");
        }
        super.addElements();
      }
      updateElements(points, start, count, mode) {
        const reset = mode === "reset";
        const { iScale, vScale, _stacked, _dataset } = this._cachedMeta;
        const firstOpts = this.resolveDataElementOptions(start, mode);
        const sharedOptions = this.getSharedOptions(firstOpts);
        const includeOptions = this.includeOptions(mode, sharedOptions);
        const iAxis = iScale.axis;
        const vAxis = vScale.axis;
        const { spanGaps, segment } = this.options;
        const maxGapLength = isNumber(spanGaps) ? spanGaps : Number.POSITIVE_INFINITY;
        const directUpdate = this.chart._animationsDisabled || reset || mode === "none";
        let prevParsed = start > 0 && this.getParsed(start - 1);
        for (let i = start; i < start + count; ++i) {
          const point = points[i];
          const parsed = this.getParsed(i);
          const properties = directUpdate ? point : {};
          const nullData = isNullOrUndef(parsed[vAxis]);
          const iPixel = properties[iAxis] = iScale.getPixelForValue(parsed[iAxis], i);
          const vPixel = properties[vAxis] = reset || nullData ? vScale.getBasePixel() : vScale.getPixelForValue(_stacked ? this.applyStack(vScale, parsed, _stacked) : parsed[vAxis], i);
          properties.skip = isNaN(iPixel) || isNaN(vPixel) || nullData;
          properties.stop = i > 0 && Math.abs(parsed[iAxis] - prevParsed[iAxis]) > maxGapLength;
          if (segment) {
            properties.parsed = parsed;
            properties.raw = _dataset.data[i];
          }
          if (includeOptions) {
            properties.options = sharedOptions || this.resolveDataElementOptions(i, point.active ? "active" : mode);
          }
          if (!directUpdate) {
            this.updateElement(point, i, properties, mode);
          }
          prevParsed = parsed;
        }
        this.updateSharedOptions(sharedOptions, mode, firstOpts);
      }
      getMaxOverflow() {
        const meta = this._cachedMeta;
        const data = meta.data || [];
        if (!this.options.showLine) {
          let max = 0;
          for (let i = data.length - 1; i >= 0; --i) {
            max = Math.max(max, data[i].size(this.resolveDataElementOptions(i)) / 2);
          }
          return max > 0 && max;
        }
        const dataset = meta.dataset;
        const border = dataset.options && dataset.options.borderWidth || 0;
        if (!data.length) {
          return border;
        }
        const firstPoint = data[0].size(this.resolveDataElementOptions(0));
        const lastPoint = data[data.length - 1].size(this.resolveDataElementOptions(data.length - 1));
        return Math.max(border, firstPoint, lastPoint) / 2;
      }
    };
    controllers = /* @__PURE__ */ Object.freeze({
      __proto__: null,
      BarController,
      BubbleController,
      DoughnutController,
      LineController,
      PieController,
      PolarAreaController,
      RadarController,
      ScatterController
    });
    DateAdapterBase = class _DateAdapterBase {
      static override(members) {
        Object.assign(_DateAdapterBase.prototype, members);
      }
      options;
      constructor(options) {
        this.options = options || {};
      }
      init() {
      }
      formats() {
        return abstract();
      }
      parse() {
        return abstract();
      }
      format() {
        return abstract();
      }
      add() {
        return abstract();
      }
      diff() {
        return abstract();
      }
      startOf() {
        return abstract();
      }
      endOf() {
        return abstract();
      }
    };
    adapters = {
      _date: DateAdapterBase
    };
    Interaction = {
      evaluateInteractionItems,
      modes: {
        index(chart, e, options, useFinalPosition) {
          const position = getRelativePosition(e, chart);
          const axis = options.axis || "x";
          const includeInvisible = options.includeInvisible || false;
          const items = options.intersect ? getIntersectItems(chart, position, axis, useFinalPosition, includeInvisible) : getNearestItems(chart, position, axis, false, useFinalPosition, includeInvisible);
          const elements2 = [];
          if (!items.length) {
            return [];
          }
          chart.getSortedVisibleDatasetMetas().forEach((meta) => {
            const index2 = items[0].index;
            const element = meta.data[index2];
            if (element && !element.skip) {
              elements2.push({
                element,
                datasetIndex: meta.index,
                index: index2
              });
            }
          });
          return elements2;
        },
        dataset(chart, e, options, useFinalPosition) {
          const position = getRelativePosition(e, chart);
          const axis = options.axis || "xy";
          const includeInvisible = options.includeInvisible || false;
          let items = options.intersect ? getIntersectItems(chart, position, axis, useFinalPosition, includeInvisible) : getNearestItems(chart, position, axis, false, useFinalPosition, includeInvisible);
          if (items.length > 0) {
            const datasetIndex = items[0].datasetIndex;
            const data = chart.getDatasetMeta(datasetIndex).data;
            items = [];
            for (let i = 0; i < data.length; ++i) {
              items.push({
                element: data[i],
                datasetIndex,
                index: i
              });
            }
          }
          return items;
        },
        point(chart, e, options, useFinalPosition) {
          const position = getRelativePosition(e, chart);
          const axis = options.axis || "xy";
          const includeInvisible = options.includeInvisible || false;
          return getIntersectItems(chart, position, axis, useFinalPosition, includeInvisible);
        },
        nearest(chart, e, options, useFinalPosition) {
          const position = getRelativePosition(e, chart);
          const axis = options.axis || "xy";
          const includeInvisible = options.includeInvisible || false;
          return getNearestItems(chart, position, axis, options.intersect, useFinalPosition, includeInvisible);
        },
        x(chart, e, options, useFinalPosition) {
          const position = getRelativePosition(e, chart);
          return getAxisItems(chart, position, "x", options.intersect, useFinalPosition);
        },
        y(chart, e, options, useFinalPosition) {
          const position = getRelativePosition(e, chart);
          return getAxisItems(chart, position, "y", options.intersect, useFinalPosition);
        }
      }
    };
    STATIC_POSITIONS = [
      "left",
      "top",
      "right",
      "bottom"
    ];
    layouts = {
      addBox(chart, item) {
        if (!chart.boxes) {
          chart.boxes = [];
        }
        item.fullSize = item.fullSize || false;
        item.position = item.position || "top";
        item.weight = item.weight || 0;
        item._layers = item._layers || function() {
          return [
            {
              z: 0,
              draw(chartArea) {
                item.draw(chartArea);
              }
            }
          ];
        };
        chart.boxes.push(item);
      },
      removeBox(chart, layoutItem) {
        const index2 = chart.boxes ? chart.boxes.indexOf(layoutItem) : -1;
        if (index2 !== -1) {
          chart.boxes.splice(index2, 1);
        }
      },
      configure(_chart, item, options) {
        item.fullSize = options.fullSize;
        item.position = options.position;
        item.weight = options.weight;
      },
      update(chart, width, height, minPadding) {
        if (!chart) {
          return;
        }
        const padding = toPadding(chart.options.layout.padding);
        const availableWidth = Math.max(width - padding.width, 0);
        const availableHeight = Math.max(height - padding.height, 0);
        const boxes = buildLayoutBoxes(chart.boxes);
        const verticalBoxes = boxes.vertical;
        const horizontalBoxes = boxes.horizontal;
        each(chart.boxes, (box) => {
          if (typeof box.beforeLayout === "function") {
            box.beforeLayout();
          }
        });
        const visibleVerticalBoxCount = verticalBoxes.reduce((total, wrap) => wrap.box.options && wrap.box.options.display === false ? total : total + 1, 0) || 1;
        const params = Object.freeze({
          outerWidth: width,
          outerHeight: height,
          padding,
          availableWidth,
          availableHeight,
          vBoxMaxWidth: availableWidth / 2 / visibleVerticalBoxCount,
          hBoxMaxHeight: availableHeight / 2
        });
        const maxPadding = Object.assign({}, padding);
        updateMaxPadding(maxPadding, toPadding(minPadding));
        const chartArea = Object.assign({
          maxPadding,
          w: availableWidth,
          h: availableHeight,
          x: padding.left,
          y: padding.top
        }, padding);
        const stacks = setLayoutDims(verticalBoxes.concat(horizontalBoxes), params);
        fitBoxes(boxes.fullSize, chartArea, params, stacks);
        fitBoxes(verticalBoxes, chartArea, params, stacks);
        if (fitBoxes(horizontalBoxes, chartArea, params, stacks)) {
          fitBoxes(verticalBoxes, chartArea, params, stacks);
        }
        handleMaxPadding(chartArea);
        placeBoxes(boxes.leftAndTop, chartArea, params, stacks);
        chartArea.x += chartArea.w;
        chartArea.y += chartArea.h;
        placeBoxes(boxes.rightAndBottom, chartArea, params, stacks);
        chart.chartArea = {
          left: chartArea.left,
          top: chartArea.top,
          right: chartArea.left + chartArea.w,
          bottom: chartArea.top + chartArea.h,
          height: chartArea.h,
          width: chartArea.w
        };
        each(boxes.chartArea, (layout) => {
          const box = layout.box;
          Object.assign(box, chart.chartArea);
          box.update(chartArea.w, chartArea.h, {
            left: 0,
            top: 0,
            right: 0,
            bottom: 0
          });
        });
      }
    };
    BasePlatform = class {
      acquireContext(_canvas, _aspectRatio) {
        return void 0;
      }
      releaseContext(_context) {
        return false;
      }
      addEventListener(_chart, _type, _listener) {
      }
      removeEventListener(_chart, _type, _listener) {
      }
      getDevicePixelRatio() {
        return 1;
      }
      getMaximumSize(element, width, height, aspectRatio) {
        width = Math.max(0, width || element.width);
        height = height || element.height;
        return {
          width,
          height: Math.max(0, aspectRatio ? Math.floor(width / aspectRatio) : height)
        };
      }
      isAttached(_canvas) {
        return true;
      }
      updateConfig(_config) {
      }
    };
    BasicPlatform = class extends BasePlatform {
      acquireContext(item) {
        return item && item.getContext && item.getContext("2d") || null;
      }
      updateConfig(config) {
        config.options.animation = false;
      }
    };
    EXPANDO_KEY = "$chartjs";
    EVENT_TYPES = {
      touchstart: "mousedown",
      touchmove: "mousemove",
      touchend: "mouseup",
      pointerenter: "mouseenter",
      pointerdown: "mousedown",
      pointermove: "mousemove",
      pointerup: "mouseup",
      pointerleave: "mouseout",
      pointerout: "mouseout"
    };
    isNullOrEmpty = (value) => value === null || value === "";
    eventListenerOptions = supportsEventListenerOptions ? {
      passive: true
    } : false;
    drpListeningCharts = /* @__PURE__ */ new Map();
    oldDevicePixelRatio = 0;
    DomPlatform = class extends BasePlatform {
      acquireContext(canvas, aspectRatio) {
        const context = canvas && canvas.getContext && canvas.getContext("2d");
        if (context && context.canvas === canvas) {
          initCanvas(canvas, aspectRatio);
          return context;
        }
        return null;
      }
      releaseContext(context) {
        const canvas = context.canvas;
        if (!canvas[EXPANDO_KEY]) {
          return false;
        }
        const initial = canvas[EXPANDO_KEY].initial;
        [
          "height",
          "width"
        ].forEach((prop) => {
          const value = initial[prop];
          if (isNullOrUndef(value)) {
            canvas.removeAttribute(prop);
          } else {
            canvas.setAttribute(prop, value);
          }
        });
        const style = initial.style || {};
        Object.keys(style).forEach((key) => {
          canvas.style[key] = style[key];
        });
        canvas.width = canvas.width;
        delete canvas[EXPANDO_KEY];
        return true;
      }
      addEventListener(chart, type, listener) {
        this.removeEventListener(chart, type);
        const proxies = chart.$proxies || (chart.$proxies = {});
        const handlers = {
          attach: createAttachObserver,
          detach: createDetachObserver,
          resize: createResizeObserver
        };
        const handler = handlers[type] || createProxyAndListen;
        proxies[type] = handler(chart, type, listener);
      }
      removeEventListener(chart, type) {
        const proxies = chart.$proxies || (chart.$proxies = {});
        const proxy = proxies[type];
        if (!proxy) {
          return;
        }
        const handlers = {
          attach: releaseObserver,
          detach: releaseObserver,
          resize: releaseObserver
        };
        const handler = handlers[type] || removeListener;
        handler(chart, type, proxy);
        proxies[type] = void 0;
      }
      getDevicePixelRatio() {
        return window.devicePixelRatio;
      }
      getMaximumSize(canvas, width, height, aspectRatio) {
        return getMaximumSize(canvas, width, height, aspectRatio);
      }
      isAttached(canvas) {
        const container = canvas && _getParentNode(canvas);
        return !!(container && container.isConnected);
      }
    };
    Element = class {
      static defaults = {};
      static defaultRoutes = void 0;
      x;
      y;
      active = false;
      options;
      $animations;
      tooltipPosition(useFinalPosition) {
        const { x, y } = this.getProps([
          "x",
          "y"
        ], useFinalPosition);
        return {
          x,
          y
        };
      }
      hasValue() {
        return isNumber(this.x) && isNumber(this.y);
      }
      getProps(props, final) {
        const anims = this.$animations;
        if (!final || !anims) {
          return this;
        }
        const ret = {};
        props.forEach((prop) => {
          ret[prop] = anims[prop] && anims[prop].active() ? anims[prop]._to : this[prop];
        });
        return ret;
      }
    };
    reverseAlign = (align) => align === "left" ? "right" : align === "right" ? "left" : align;
    offsetFromEdge = (scale, edge, offset) => edge === "top" || edge === "left" ? scale[edge] + offset : scale[edge] - offset;
    getTicksLimit = (ticksLength, maxTicksLimit) => Math.min(maxTicksLimit || ticksLength, ticksLength);
    Scale = class _Scale extends Element {
      constructor(cfg) {
        super();
        this.id = cfg.id;
        this.type = cfg.type;
        this.options = void 0;
        this.ctx = cfg.ctx;
        this.chart = cfg.chart;
        this.top = void 0;
        this.bottom = void 0;
        this.left = void 0;
        this.right = void 0;
        this.width = void 0;
        this.height = void 0;
        this._margins = {
          left: 0,
          right: 0,
          top: 0,
          bottom: 0
        };
        this.maxWidth = void 0;
        this.maxHeight = void 0;
        this.paddingTop = void 0;
        this.paddingBottom = void 0;
        this.paddingLeft = void 0;
        this.paddingRight = void 0;
        this.axis = void 0;
        this.labelRotation = void 0;
        this.min = void 0;
        this.max = void 0;
        this._range = void 0;
        this.ticks = [];
        this._gridLineItems = null;
        this._labelItems = null;
        this._labelSizes = null;
        this._length = 0;
        this._maxLength = 0;
        this._longestTextCache = {};
        this._startPixel = void 0;
        this._endPixel = void 0;
        this._reversePixels = false;
        this._userMax = void 0;
        this._userMin = void 0;
        this._suggestedMax = void 0;
        this._suggestedMin = void 0;
        this._ticksLength = 0;
        this._borderValue = 0;
        this._cache = {};
        this._dataLimitsCached = false;
        this.$context = void 0;
      }
      init(options) {
        this.options = options.setContext(this.getContext());
        this.axis = options.axis;
        this._userMin = this.parse(options.min);
        this._userMax = this.parse(options.max);
        this._suggestedMin = this.parse(options.suggestedMin);
        this._suggestedMax = this.parse(options.suggestedMax);
      }
      parse(raw, index2) {
        return raw;
      }
      getUserBounds() {
        let { _userMin, _userMax, _suggestedMin, _suggestedMax } = this;
        _userMin = finiteOrDefault(_userMin, Number.POSITIVE_INFINITY);
        _userMax = finiteOrDefault(_userMax, Number.NEGATIVE_INFINITY);
        _suggestedMin = finiteOrDefault(_suggestedMin, Number.POSITIVE_INFINITY);
        _suggestedMax = finiteOrDefault(_suggestedMax, Number.NEGATIVE_INFINITY);
        return {
          min: finiteOrDefault(_userMin, _suggestedMin),
          max: finiteOrDefault(_userMax, _suggestedMax),
          minDefined: isNumberFinite(_userMin),
          maxDefined: isNumberFinite(_userMax)
        };
      }
      getMinMax(canStack) {
        let { min, max, minDefined, maxDefined } = this.getUserBounds();
        let range;
        if (minDefined && maxDefined) {
          return {
            min,
            max
          };
        }
        const metas = this.getMatchingVisibleMetas();
        for (let i = 0, ilen = metas.length; i < ilen; ++i) {
          range = metas[i].controller.getMinMax(this, canStack);
          if (!minDefined) {
            min = Math.min(min, range.min);
          }
          if (!maxDefined) {
            max = Math.max(max, range.max);
          }
        }
        min = maxDefined && min > max ? max : min;
        max = minDefined && min > max ? min : max;
        return {
          min: finiteOrDefault(min, finiteOrDefault(max, min)),
          max: finiteOrDefault(max, finiteOrDefault(min, max))
        };
      }
      getPadding() {
        return {
          left: this.paddingLeft || 0,
          top: this.paddingTop || 0,
          right: this.paddingRight || 0,
          bottom: this.paddingBottom || 0
        };
      }
      getTicks() {
        return this.ticks;
      }
      getLabels() {
        const data = this.chart.data;
        return this.options.labels || (this.isHorizontal() ? data.xLabels : data.yLabels) || data.labels || [];
      }
      getLabelItems(chartArea = this.chart.chartArea) {
        const items = this._labelItems || (this._labelItems = this._computeLabelItems(chartArea));
        return items;
      }
      beforeLayout() {
        this._cache = {};
        this._dataLimitsCached = false;
      }
      beforeUpdate() {
        callback(this.options.beforeUpdate, [
          this
        ]);
      }
      update(maxWidth, maxHeight, margins) {
        const { beginAtZero, grace, ticks: tickOpts } = this.options;
        const sampleSize = tickOpts.sampleSize;
        this.beforeUpdate();
        this.maxWidth = maxWidth;
        this.maxHeight = maxHeight;
        this._margins = margins = Object.assign({
          left: 0,
          right: 0,
          top: 0,
          bottom: 0
        }, margins);
        this.ticks = null;
        this._labelSizes = null;
        this._gridLineItems = null;
        this._labelItems = null;
        this.beforeSetDimensions();
        this.setDimensions();
        this.afterSetDimensions();
        this._maxLength = this.isHorizontal() ? this.width + margins.left + margins.right : this.height + margins.top + margins.bottom;
        if (!this._dataLimitsCached) {
          this.beforeDataLimits();
          this.determineDataLimits();
          this.afterDataLimits();
          const range = _addGrace(this, grace, beginAtZero);
          const { minDefined, maxDefined } = this.getUserBounds();
          this._range = {
            min: minDefined ? this.min : range.min,
            max: maxDefined ? this.max : range.max
          };
          this._dataLimitsCached = true;
        }
        this.beforeBuildTicks();
        this.ticks = this.buildTicks() || [];
        this.afterBuildTicks();
        const samplingEnabled = sampleSize < this.ticks.length;
        this._convertTicksToLabels(samplingEnabled ? sample(this.ticks, sampleSize) : this.ticks);
        this.configure();
        this.beforeCalculateLabelRotation();
        this.calculateLabelRotation();
        this.afterCalculateLabelRotation();
        if (tickOpts.display && (tickOpts.autoSkip || tickOpts.source === "auto")) {
          this.ticks = autoSkip(this, this.ticks);
          this._labelSizes = null;
          this.afterAutoSkip();
        }
        if (samplingEnabled) {
          this._convertTicksToLabels(this.ticks);
        }
        this.beforeFit();
        this.fit();
        this.afterFit();
        this.afterUpdate();
      }
      configure() {
        let reversePixels = this.options.reverse;
        let startPixel, endPixel;
        if (this.isHorizontal()) {
          startPixel = this.left;
          endPixel = this.right;
        } else {
          startPixel = this.top;
          endPixel = this.bottom;
          reversePixels = !reversePixels;
        }
        this._startPixel = startPixel;
        this._endPixel = endPixel;
        this._reversePixels = reversePixels;
        this._length = endPixel - startPixel;
        this._alignToPixels = this.options.alignToPixels;
      }
      afterUpdate() {
        callback(this.options.afterUpdate, [
          this
        ]);
      }
      beforeSetDimensions() {
        callback(this.options.beforeSetDimensions, [
          this
        ]);
      }
      setDimensions() {
        if (this.isHorizontal()) {
          this.width = this.maxWidth;
          this.left = 0;
          this.right = this.width;
        } else {
          this.height = this.maxHeight;
          this.top = 0;
          this.bottom = this.height;
        }
        this.paddingLeft = 0;
        this.paddingTop = 0;
        this.paddingRight = 0;
        this.paddingBottom = 0;
      }
      afterSetDimensions() {
        callback(this.options.afterSetDimensions, [
          this
        ]);
      }
      _callHooks(name) {
        this.chart.notifyPlugins(name, this.getContext());
        callback(this.options[name], [
          this
        ]);
      }
      beforeDataLimits() {
        this._callHooks("beforeDataLimits");
      }
      determineDataLimits() {
      }
      afterDataLimits() {
        this._callHooks("afterDataLimits");
      }
      beforeBuildTicks() {
        this._callHooks("beforeBuildTicks");
      }
      buildTicks() {
        return [];
      }
      afterBuildTicks() {
        this._callHooks("afterBuildTicks");
      }
      beforeTickToLabelConversion() {
        callback(this.options.beforeTickToLabelConversion, [
          this
        ]);
      }
      generateTickLabels(ticks) {
        const tickOpts = this.options.ticks;
        let i, ilen, tick;
        for (i = 0, ilen = ticks.length; i < ilen; i++) {
          tick = ticks[i];
          tick.label = callback(tickOpts.callback, [
            tick.value,
            i,
            ticks
          ], this);
        }
      }
      afterTickToLabelConversion() {
        callback(this.options.afterTickToLabelConversion, [
          this
        ]);
      }
      beforeCalculateLabelRotation() {
        callback(this.options.beforeCalculateLabelRotation, [
          this
        ]);
      }
      calculateLabelRotation() {
        const options = this.options;
        const tickOpts = options.ticks;
        const numTicks = getTicksLimit(this.ticks.length, options.ticks.maxTicksLimit);
        const minRotation = tickOpts.minRotation || 0;
        const maxRotation = tickOpts.maxRotation;
        let labelRotation = minRotation;
        let tickWidth, maxHeight, maxLabelDiagonal;
        if (!this._isVisible() || !tickOpts.display || minRotation >= maxRotation || numTicks <= 1 || !this.isHorizontal()) {
          this.labelRotation = minRotation;
          return;
        }
        const labelSizes = this._getLabelSizes();
        const maxLabelWidth = labelSizes.widest.width;
        const maxLabelHeight = labelSizes.highest.height;
        const maxWidth = _limitValue(this.chart.width - maxLabelWidth, 0, this.maxWidth);
        tickWidth = options.offset ? this.maxWidth / numTicks : maxWidth / (numTicks - 1);
        if (maxLabelWidth + 6 > tickWidth) {
          tickWidth = maxWidth / (numTicks - (options.offset ? 0.5 : 1));
          maxHeight = this.maxHeight - getTickMarkLength(options.grid) - tickOpts.padding - getTitleHeight(options.title, this.chart.options.font);
          maxLabelDiagonal = Math.sqrt(maxLabelWidth * maxLabelWidth + maxLabelHeight * maxLabelHeight);
          labelRotation = toDegrees(Math.min(Math.asin(_limitValue((labelSizes.highest.height + 6) / tickWidth, -1, 1)), Math.asin(_limitValue(maxHeight / maxLabelDiagonal, -1, 1)) - Math.asin(_limitValue(maxLabelHeight / maxLabelDiagonal, -1, 1))));
          labelRotation = Math.max(minRotation, Math.min(maxRotation, labelRotation));
        }
        this.labelRotation = labelRotation;
      }
      afterCalculateLabelRotation() {
        callback(this.options.afterCalculateLabelRotation, [
          this
        ]);
      }
      afterAutoSkip() {
      }
      beforeFit() {
        callback(this.options.beforeFit, [
          this
        ]);
      }
      fit() {
        const minSize = {
          width: 0,
          height: 0
        };
        const { chart, options: { ticks: tickOpts, title: titleOpts, grid: gridOpts } } = this;
        const display = this._isVisible();
        const isHorizontal = this.isHorizontal();
        if (display) {
          const titleHeight = getTitleHeight(titleOpts, chart.options.font);
          if (isHorizontal) {
            minSize.width = this.maxWidth;
            minSize.height = getTickMarkLength(gridOpts) + titleHeight;
          } else {
            minSize.height = this.maxHeight;
            minSize.width = getTickMarkLength(gridOpts) + titleHeight;
          }
          if (tickOpts.display && this.ticks.length) {
            const { first, last, widest, highest } = this._getLabelSizes();
            const tickPadding = tickOpts.padding * 2;
            const angleRadians = toRadians(this.labelRotation);
            const cos = Math.cos(angleRadians);
            const sin = Math.sin(angleRadians);
            if (isHorizontal) {
              const labelHeight = tickOpts.mirror ? 0 : sin * widest.width + cos * highest.height;
              minSize.height = Math.min(this.maxHeight, minSize.height + labelHeight + tickPadding);
            } else {
              const labelWidth = tickOpts.mirror ? 0 : cos * widest.width + sin * highest.height;
              minSize.width = Math.min(this.maxWidth, minSize.width + labelWidth + tickPadding);
            }
            this._calculatePadding(first, last, sin, cos);
          }
        }
        this._handleMargins();
        if (isHorizontal) {
          this.width = this._length = chart.width - this._margins.left - this._margins.right;
          this.height = minSize.height;
        } else {
          this.width = minSize.width;
          this.height = this._length = chart.height - this._margins.top - this._margins.bottom;
        }
      }
      _calculatePadding(first, last, sin, cos) {
        const { ticks: { align, padding }, position } = this.options;
        const isRotated = this.labelRotation !== 0;
        const labelsBelowTicks = position !== "top" && this.axis === "x";
        if (this.isHorizontal()) {
          const offsetLeft = this.getPixelForTick(0) - this.left;
          const offsetRight = this.right - this.getPixelForTick(this.ticks.length - 1);
          let paddingLeft = 0;
          let paddingRight = 0;
          if (isRotated) {
            if (labelsBelowTicks) {
              paddingLeft = cos * first.width;
              paddingRight = sin * last.height;
            } else {
              paddingLeft = sin * first.height;
              paddingRight = cos * last.width;
            }
          } else if (align === "start") {
            paddingRight = last.width;
          } else if (align === "end") {
            paddingLeft = first.width;
          } else if (align !== "inner") {
            paddingLeft = first.width / 2;
            paddingRight = last.width / 2;
          }
          this.paddingLeft = Math.max((paddingLeft - offsetLeft + padding) * this.width / (this.width - offsetLeft), 0);
          this.paddingRight = Math.max((paddingRight - offsetRight + padding) * this.width / (this.width - offsetRight), 0);
        } else {
          let paddingTop = last.height / 2;
          let paddingBottom = first.height / 2;
          if (align === "start") {
            paddingTop = 0;
            paddingBottom = first.height;
          } else if (align === "end") {
            paddingTop = last.height;
            paddingBottom = 0;
          }
          this.paddingTop = paddingTop + padding;
          this.paddingBottom = paddingBottom + padding;
        }
      }
      _handleMargins() {
        if (this._margins) {
          this._margins.left = Math.max(this.paddingLeft, this._margins.left);
          this._margins.top = Math.max(this.paddingTop, this._margins.top);
          this._margins.right = Math.max(this.paddingRight, this._margins.right);
          this._margins.bottom = Math.max(this.paddingBottom, this._margins.bottom);
        }
      }
      afterFit() {
        callback(this.options.afterFit, [
          this
        ]);
      }
      isHorizontal() {
        const { axis, position } = this.options;
        return position === "top" || position === "bottom" || axis === "x";
      }
      isFullSize() {
        return this.options.fullSize;
      }
      _convertTicksToLabels(ticks) {
        this.beforeTickToLabelConversion();
        this.generateTickLabels(ticks);
        let i, ilen, tick;
        let count = 0;
        for (i = 0, ilen = ticks.length; i < ilen; i++) {
          tick = ticks[i];
          if (!isNullOrUndef(tick.label)) {
            ticks[count++] = tick;
          }
        }
        ticks.length = count;
        this.afterTickToLabelConversion();
      }
      _getLabelSizes() {
        let labelSizes = this._labelSizes;
        if (!labelSizes) {
          const sampleSize = this.options.ticks.sampleSize;
          let ticks = this.ticks;
          if (sampleSize < ticks.length) {
            ticks = sample(ticks, sampleSize);
          }
          this._labelSizes = labelSizes = this._computeLabelSizes(ticks, ticks.length, this.options.ticks.maxTicksLimit);
        }
        return labelSizes;
      }
      _computeLabelSizes(ticks, length, maxTicksLimit) {
        const { ctx, _longestTextCache: caches } = this;
        const widths = [];
        const heights = [];
        const increment = Math.floor(length / getTicksLimit(length, maxTicksLimit));
        let widestLabelSize = 0;
        let highestLabelSize = 0;
        let i, j, jlen, label, tickFont, fontString2, cache, lineHeight, width, height, nestedLabel;
        for (i = 0; i < length; i += increment) {
          label = ticks[i].label;
          tickFont = this._resolveTickFontOptions(i);
          ctx.font = fontString2 = tickFont.string;
          cache = caches[fontString2] = caches[fontString2] || {
            data: {},
            gc: []
          };
          lineHeight = tickFont.lineHeight;
          width = height = 0;
          if (!isNullOrUndef(label) && !isArray(label)) {
            width = _measureText(ctx, cache.data, cache.gc, width, label);
            height = lineHeight;
          } else if (isArray(label)) {
            for (j = 0, jlen = label.length; j < jlen; ++j) {
              nestedLabel = label[j];
              if (!isNullOrUndef(nestedLabel) && !isArray(nestedLabel)) {
                width = _measureText(ctx, cache.data, cache.gc, width, nestedLabel);
                height += lineHeight;
              }
            }
          }
          widths.push(width);
          heights.push(height);
          widestLabelSize = Math.max(width, widestLabelSize);
          highestLabelSize = Math.max(height, highestLabelSize);
        }
        garbageCollect(caches, length);
        const widest = widths.indexOf(widestLabelSize);
        const highest = heights.indexOf(highestLabelSize);
        const valueAt = (idx) => ({
          width: widths[idx] || 0,
          height: heights[idx] || 0
        });
        return {
          first: valueAt(0),
          last: valueAt(length - 1),
          widest: valueAt(widest),
          highest: valueAt(highest),
          widths,
          heights
        };
      }
      getLabelForValue(value) {
        return value;
      }
      getPixelForValue(value, index2) {
        return NaN;
      }
      getValueForPixel(pixel) {
      }
      getPixelForTick(index2) {
        const ticks = this.ticks;
        if (index2 < 0 || index2 > ticks.length - 1) {
          return null;
        }
        return this.getPixelForValue(ticks[index2].value);
      }
      getPixelForDecimal(decimal) {
        if (this._reversePixels) {
          decimal = 1 - decimal;
        }
        const pixel = this._startPixel + decimal * this._length;
        return _int16Range(this._alignToPixels ? _alignPixel(this.chart, pixel, 0) : pixel);
      }
      getDecimalForPixel(pixel) {
        const decimal = (pixel - this._startPixel) / this._length;
        return this._reversePixels ? 1 - decimal : decimal;
      }
      getBasePixel() {
        return this.getPixelForValue(this.getBaseValue());
      }
      getBaseValue() {
        const { min, max } = this;
        return min < 0 && max < 0 ? max : min > 0 && max > 0 ? min : 0;
      }
      getContext(index2) {
        const ticks = this.ticks || [];
        if (index2 >= 0 && index2 < ticks.length) {
          const tick = ticks[index2];
          return tick.$context || (tick.$context = createTickContext(this.getContext(), index2, tick));
        }
        return this.$context || (this.$context = createScaleContext(this.chart.getContext(), this));
      }
      _tickSize() {
        const optionTicks = this.options.ticks;
        const rot = toRadians(this.labelRotation);
        const cos = Math.abs(Math.cos(rot));
        const sin = Math.abs(Math.sin(rot));
        const labelSizes = this._getLabelSizes();
        const padding = optionTicks.autoSkipPadding || 0;
        const w = labelSizes ? labelSizes.widest.width + padding : 0;
        const h = labelSizes ? labelSizes.highest.height + padding : 0;
        return this.isHorizontal() ? h * cos > w * sin ? w / cos : h / sin : h * sin < w * cos ? h / cos : w / sin;
      }
      _isVisible() {
        const display = this.options.display;
        if (display !== "auto") {
          return !!display;
        }
        return this.getMatchingVisibleMetas().length > 0;
      }
      _computeGridLineItems(chartArea) {
        const axis = this.axis;
        const chart = this.chart;
        const options = this.options;
        const { grid, position, border } = options;
        const offset = grid.offset;
        const isHorizontal = this.isHorizontal();
        const ticks = this.ticks;
        const ticksLength = ticks.length + (offset ? 1 : 0);
        const tl = getTickMarkLength(grid);
        const items = [];
        const borderOpts = border.setContext(this.getContext());
        const axisWidth = borderOpts.display ? borderOpts.width : 0;
        const axisHalfWidth = axisWidth / 2;
        const alignBorderValue = function(pixel) {
          return _alignPixel(chart, pixel, axisWidth);
        };
        let borderValue, i, lineValue, alignedLineValue;
        let tx1, ty1, tx2, ty2, x1, y1, x2, y2;
        if (position === "top") {
          borderValue = alignBorderValue(this.bottom);
          ty1 = this.bottom - tl;
          ty2 = borderValue - axisHalfWidth;
          y1 = alignBorderValue(chartArea.top) + axisHalfWidth;
          y2 = chartArea.bottom;
        } else if (position === "bottom") {
          borderValue = alignBorderValue(this.top);
          y1 = chartArea.top;
          y2 = alignBorderValue(chartArea.bottom) - axisHalfWidth;
          ty1 = borderValue + axisHalfWidth;
          ty2 = this.top + tl;
        } else if (position === "left") {
          borderValue = alignBorderValue(this.right);
          tx1 = this.right - tl;
          tx2 = borderValue - axisHalfWidth;
          x1 = alignBorderValue(chartArea.left) + axisHalfWidth;
          x2 = chartArea.right;
        } else if (position === "right") {
          borderValue = alignBorderValue(this.left);
          x1 = chartArea.left;
          x2 = alignBorderValue(chartArea.right) - axisHalfWidth;
          tx1 = borderValue + axisHalfWidth;
          tx2 = this.left + tl;
        } else if (axis === "x") {
          if (position === "center") {
            borderValue = alignBorderValue((chartArea.top + chartArea.bottom) / 2 + 0.5);
          } else if (isObject(position)) {
            const positionAxisID = Object.keys(position)[0];
            const value = position[positionAxisID];
            borderValue = alignBorderValue(this.chart.scales[positionAxisID].getPixelForValue(value));
          }
          y1 = chartArea.top;
          y2 = chartArea.bottom;
          ty1 = borderValue + axisHalfWidth;
          ty2 = ty1 + tl;
        } else if (axis === "y") {
          if (position === "center") {
            borderValue = alignBorderValue((chartArea.left + chartArea.right) / 2);
          } else if (isObject(position)) {
            const positionAxisID = Object.keys(position)[0];
            const value = position[positionAxisID];
            borderValue = alignBorderValue(this.chart.scales[positionAxisID].getPixelForValue(value));
          }
          tx1 = borderValue - axisHalfWidth;
          tx2 = tx1 - tl;
          x1 = chartArea.left;
          x2 = chartArea.right;
        }
        const limit = valueOrDefault(options.ticks.maxTicksLimit, ticksLength);
        const step = Math.max(1, Math.ceil(ticksLength / limit));
        for (i = 0; i < ticksLength; i += step) {
          const context = this.getContext(i);
          const optsAtIndex = grid.setContext(context);
          const optsAtIndexBorder = border.setContext(context);
          const lineWidth = optsAtIndex.lineWidth;
          const lineColor = optsAtIndex.color;
          const borderDash = optsAtIndexBorder.dash || [];
          const borderDashOffset = optsAtIndexBorder.dashOffset;
          const tickWidth = optsAtIndex.tickWidth;
          const tickColor = optsAtIndex.tickColor;
          const tickBorderDash = optsAtIndex.tickBorderDash || [];
          const tickBorderDashOffset = optsAtIndex.tickBorderDashOffset;
          lineValue = getPixelForGridLine(this, i, offset);
          if (lineValue === void 0) {
            continue;
          }
          alignedLineValue = _alignPixel(chart, lineValue, lineWidth);
          if (isHorizontal) {
            tx1 = tx2 = x1 = x2 = alignedLineValue;
          } else {
            ty1 = ty2 = y1 = y2 = alignedLineValue;
          }
          items.push({
            tx1,
            ty1,
            tx2,
            ty2,
            x1,
            y1,
            x2,
            y2,
            width: lineWidth,
            color: lineColor,
            borderDash,
            borderDashOffset,
            tickWidth,
            tickColor,
            tickBorderDash,
            tickBorderDashOffset
          });
        }
        this._ticksLength = ticksLength;
        this._borderValue = borderValue;
        return items;
      }
      _computeLabelItems(chartArea) {
        const axis = this.axis;
        const options = this.options;
        const { position, ticks: optionTicks } = options;
        const isHorizontal = this.isHorizontal();
        const ticks = this.ticks;
        const { align, crossAlign, padding, mirror: mirror2 } = optionTicks;
        const tl = getTickMarkLength(options.grid);
        const tickAndPadding = tl + padding;
        const hTickAndPadding = mirror2 ? -padding : tickAndPadding;
        const rotation = -toRadians(this.labelRotation);
        const items = [];
        let i, ilen, tick, label, x, y, textAlign, pixel, font, lineHeight, lineCount, textOffset;
        let textBaseline = "middle";
        if (position === "top") {
          y = this.bottom - hTickAndPadding;
          textAlign = this._getXAxisLabelAlignment();
        } else if (position === "bottom") {
          y = this.top + hTickAndPadding;
          textAlign = this._getXAxisLabelAlignment();
        } else if (position === "left") {
          const ret = this._getYAxisLabelAlignment(tl);
          textAlign = ret.textAlign;
          x = ret.x;
        } else if (position === "right") {
          const ret = this._getYAxisLabelAlignment(tl);
          textAlign = ret.textAlign;
          x = ret.x;
        } else if (axis === "x") {
          if (position === "center") {
            y = (chartArea.top + chartArea.bottom) / 2 + tickAndPadding;
          } else if (isObject(position)) {
            const positionAxisID = Object.keys(position)[0];
            const value = position[positionAxisID];
            y = this.chart.scales[positionAxisID].getPixelForValue(value) + tickAndPadding;
          }
          textAlign = this._getXAxisLabelAlignment();
        } else if (axis === "y") {
          if (position === "center") {
            x = (chartArea.left + chartArea.right) / 2 - tickAndPadding;
          } else if (isObject(position)) {
            const positionAxisID = Object.keys(position)[0];
            const value = position[positionAxisID];
            x = this.chart.scales[positionAxisID].getPixelForValue(value);
          }
          textAlign = this._getYAxisLabelAlignment(tl).textAlign;
        }
        if (axis === "y") {
          if (align === "start") {
            textBaseline = "top";
          } else if (align === "end") {
            textBaseline = "bottom";
          }
        }
        const labelSizes = this._getLabelSizes();
        const lastTick = ticks.length - 1;
        const firstTickOnRight = lastTick > 0 && this.getPixelForTick(0) > this.getPixelForTick(lastTick);
        for (i = 0, ilen = ticks.length; i < ilen; ++i) {
          tick = ticks[i];
          label = tick.label;
          const optsAtIndex = optionTicks.setContext(this.getContext(i));
          pixel = this.getPixelForTick(i) + optionTicks.labelOffset;
          font = this._resolveTickFontOptions(i);
          lineHeight = font.lineHeight;
          lineCount = isArray(label) ? label.length : 1;
          const halfCount = lineCount / 2;
          const color2 = optsAtIndex.color;
          const strokeColor = optsAtIndex.textStrokeColor;
          const strokeWidth = optsAtIndex.textStrokeWidth;
          let tickTextAlign = textAlign;
          if (isHorizontal) {
            x = pixel;
            if (textAlign === "inner") {
              if (i === ilen - 1) {
                tickTextAlign = !firstTickOnRight ? "right" : "left";
              } else if (i === 0) {
                tickTextAlign = !firstTickOnRight ? "left" : "right";
              } else {
                tickTextAlign = "center";
              }
            }
            if (position === "top") {
              if (crossAlign === "near" || rotation !== 0) {
                textOffset = -lineCount * lineHeight + lineHeight / 2;
              } else if (crossAlign === "center") {
                textOffset = -labelSizes.highest.height / 2 - halfCount * lineHeight + lineHeight;
              } else {
                textOffset = -labelSizes.highest.height + lineHeight / 2;
              }
            } else {
              if (crossAlign === "near" || rotation !== 0) {
                textOffset = lineHeight / 2;
              } else if (crossAlign === "center") {
                textOffset = labelSizes.highest.height / 2 - halfCount * lineHeight;
              } else {
                textOffset = labelSizes.highest.height - lineCount * lineHeight;
              }
            }
            if (mirror2) {
              textOffset *= -1;
            }
            if (rotation !== 0 && !optsAtIndex.showLabelBackdrop) {
              x += lineHeight / 2 * Math.sin(rotation);
            }
          } else {
            y = pixel;
            textOffset = (1 - lineCount) * lineHeight / 2;
          }
          let backdrop;
          if (optsAtIndex.showLabelBackdrop) {
            const labelPadding = toPadding(optsAtIndex.backdropPadding);
            const height = labelSizes.heights[i];
            const width = labelSizes.widths[i];
            let top = textOffset - labelPadding.top;
            let left = 0 - labelPadding.left;
            switch (textBaseline) {
              case "middle":
                top -= height / 2;
                break;
              case "bottom":
                top -= height;
                break;
            }
            switch (tickTextAlign) {
              case "center":
                left -= width / 2;
                break;
              case "right":
                left -= width;
                break;
            }
            backdrop = {
              left,
              top,
              width: width + labelPadding.width,
              height: height + labelPadding.height,
              color: optsAtIndex.backdropColor
            };
          }
          items.push({
            label,
            font,
            textOffset,
            options: {
              rotation,
              color: color2,
              strokeColor,
              strokeWidth,
              textAlign: tickTextAlign,
              textBaseline,
              translation: [
                x,
                y
              ],
              backdrop
            }
          });
        }
        return items;
      }
      _getXAxisLabelAlignment() {
        const { position, ticks } = this.options;
        const rotation = -toRadians(this.labelRotation);
        if (rotation) {
          return position === "top" ? "left" : "right";
        }
        let align = "center";
        if (ticks.align === "start") {
          align = "left";
        } else if (ticks.align === "end") {
          align = "right";
        } else if (ticks.align === "inner") {
          align = "inner";
        }
        return align;
      }
      _getYAxisLabelAlignment(tl) {
        const { position, ticks: { crossAlign, mirror: mirror2, padding } } = this.options;
        const labelSizes = this._getLabelSizes();
        const tickAndPadding = tl + padding;
        const widest = labelSizes.widest.width;
        let textAlign;
        let x;
        if (position === "left") {
          if (mirror2) {
            x = this.right + padding;
            if (crossAlign === "near") {
              textAlign = "left";
            } else if (crossAlign === "center") {
              textAlign = "center";
              x += widest / 2;
            } else {
              textAlign = "right";
              x += widest;
            }
          } else {
            x = this.right - tickAndPadding;
            if (crossAlign === "near") {
              textAlign = "right";
            } else if (crossAlign === "center") {
              textAlign = "center";
              x -= widest / 2;
            } else {
              textAlign = "left";
              x = this.left;
            }
          }
        } else if (position === "right") {
          if (mirror2) {
            x = this.left + padding;
            if (crossAlign === "near") {
              textAlign = "right";
            } else if (crossAlign === "center") {
              textAlign = "center";
              x -= widest / 2;
            } else {
              textAlign = "left";
              x -= widest;
            }
          } else {
            x = this.left + tickAndPadding;
            if (crossAlign === "near") {
              textAlign = "left";
            } else if (crossAlign === "center") {
              textAlign = "center";
              x += widest / 2;
            } else {
              textAlign = "right";
              x = this.right;
            }
          }
        } else {
          textAlign = "right";
        }
        return {
          textAlign,
          x
        };
      }
      _computeLabelArea() {
        if (this.options.ticks.mirror) {
          return;
        }
        const chart = this.chart;
        const position = this.options.position;
        if (position === "left" || position === "right") {
          return {
            top: 0,
            left: this.left,
            bottom: chart.height,
            right: this.right
          };
        }
        if (position === "top" || position === "bottom") {
          return {
            top: this.top,
            left: 0,
            bottom: this.bottom,
            right: chart.width
          };
        }
      }
      drawBackground() {
        const { ctx, options: { backgroundColor }, left, top, width, height } = this;
        if (backgroundColor) {
          ctx.save();
          ctx.fillStyle = backgroundColor;
          ctx.fillRect(left, top, width, height);
          ctx.restore();
        }
      }
      getLineWidthForValue(value) {
        const grid = this.options.grid;
        if (!this._isVisible() || !grid.display) {
          return 0;
        }
        const ticks = this.ticks;
        const index2 = ticks.findIndex((t) => t.value === value);
        if (index2 >= 0) {
          const opts = grid.setContext(this.getContext(index2));
          return opts.lineWidth;
        }
        return 0;
      }
      drawGrid(chartArea) {
        const grid = this.options.grid;
        const ctx = this.ctx;
        const items = this._gridLineItems || (this._gridLineItems = this._computeGridLineItems(chartArea));
        let i, ilen;
        const drawLine = (p1, p2, style) => {
          if (!style.width || !style.color) {
            return;
          }
          ctx.save();
          ctx.lineWidth = style.width;
          ctx.strokeStyle = style.color;
          ctx.setLineDash(style.borderDash || []);
          ctx.lineDashOffset = style.borderDashOffset;
          ctx.beginPath();
          ctx.moveTo(p1.x, p1.y);
          ctx.lineTo(p2.x, p2.y);
          ctx.stroke();
          ctx.restore();
        };
        if (grid.display) {
          for (i = 0, ilen = items.length; i < ilen; ++i) {
            const item = items[i];
            if (grid.drawOnChartArea) {
              drawLine({
                x: item.x1,
                y: item.y1
              }, {
                x: item.x2,
                y: item.y2
              }, item);
            }
            if (grid.drawTicks) {
              drawLine({
                x: item.tx1,
                y: item.ty1
              }, {
                x: item.tx2,
                y: item.ty2
              }, {
                color: item.tickColor,
                width: item.tickWidth,
                borderDash: item.tickBorderDash,
                borderDashOffset: item.tickBorderDashOffset
              });
            }
          }
        }
      }
      drawBorder() {
        const { chart, ctx, options: { border, grid } } = this;
        const borderOpts = border.setContext(this.getContext());
        const axisWidth = border.display ? borderOpts.width : 0;
        if (!axisWidth) {
          return;
        }
        const lastLineWidth = grid.setContext(this.getContext(0)).lineWidth;
        const borderValue = this._borderValue;
        let x1, x2, y1, y2;
        if (this.isHorizontal()) {
          x1 = _alignPixel(chart, this.left, axisWidth) - axisWidth / 2;
          x2 = _alignPixel(chart, this.right, lastLineWidth) + lastLineWidth / 2;
          y1 = y2 = borderValue;
        } else {
          y1 = _alignPixel(chart, this.top, axisWidth) - axisWidth / 2;
          y2 = _alignPixel(chart, this.bottom, lastLineWidth) + lastLineWidth / 2;
          x1 = x2 = borderValue;
        }
        ctx.save();
        ctx.lineWidth = borderOpts.width;
        ctx.strokeStyle = borderOpts.color;
        ctx.beginPath();
        ctx.moveTo(x1, y1);
        ctx.lineTo(x2, y2);
        ctx.stroke();
        ctx.restore();
      }
      drawLabels(chartArea) {
        const optionTicks = this.options.ticks;
        if (!optionTicks.display) {
          return;
        }
        const ctx = this.ctx;
        const area = this._computeLabelArea();
        if (area) {
          clipArea(ctx, area);
        }
        const items = this.getLabelItems(chartArea);
        for (const item of items) {
          const renderTextOptions = item.options;
          const tickFont = item.font;
          const label = item.label;
          const y = item.textOffset;
          renderText(ctx, label, 0, y, tickFont, renderTextOptions);
        }
        if (area) {
          unclipArea(ctx);
        }
      }
      drawTitle() {
        const { ctx, options: { position, title, reverse } } = this;
        if (!title.display) {
          return;
        }
        const font = toFont(title.font);
        const padding = toPadding(title.padding);
        const align = title.align;
        let offset = font.lineHeight / 2;
        if (position === "bottom" || position === "center" || isObject(position)) {
          offset += padding.bottom;
          if (isArray(title.text)) {
            offset += font.lineHeight * (title.text.length - 1);
          }
        } else {
          offset += padding.top;
        }
        const { titleX, titleY, maxWidth, rotation } = titleArgs(this, offset, position, align);
        renderText(ctx, title.text, 0, 0, font, {
          color: title.color,
          maxWidth,
          rotation,
          textAlign: titleAlign(align, position, reverse),
          textBaseline: "middle",
          translation: [
            titleX,
            titleY
          ],
          strokeColor: title.strokeColor,
          strokeWidth: title.strokeWidth
        });
      }
      draw(chartArea) {
        if (!this._isVisible()) {
          return;
        }
        this.drawBackground();
        this.drawGrid(chartArea);
        this.drawBorder();
        this.drawTitle();
        this.drawLabels(chartArea);
      }
      _layers() {
        const opts = this.options;
        const tz = opts.ticks && opts.ticks.z || 0;
        const gz = valueOrDefault(opts.grid && opts.grid.z, -1);
        const bz = valueOrDefault(opts.border && opts.border.z, 0);
        if (!this._isVisible() || this.draw !== _Scale.prototype.draw) {
          return [
            {
              z: tz,
              draw: (chartArea) => {
                this.draw(chartArea);
              }
            }
          ];
        }
        return [
          {
            z: gz,
            draw: (chartArea) => {
              this.drawBackground();
              this.drawGrid(chartArea);
              this.drawTitle();
            }
          },
          {
            z: bz,
            draw: () => {
              this.drawBorder();
            }
          },
          {
            z: tz,
            draw: (chartArea) => {
              this.drawLabels(chartArea);
            }
          }
        ];
      }
      getMatchingVisibleMetas(type) {
        const metas = this.chart.getSortedVisibleDatasetMetas();
        const axisID = this.axis + "AxisID";
        const result = [];
        let i, ilen;
        for (i = 0, ilen = metas.length; i < ilen; ++i) {
          const meta = metas[i];
          if (meta[axisID] === this.id && (!type || meta.type === type)) {
            result.push(meta);
          }
        }
        return result;
      }
      _resolveTickFontOptions(index2) {
        const opts = this.options.ticks.setContext(this.getContext(index2));
        return toFont(opts.font);
      }
      _maxDigits() {
        const fontSize = this._resolveTickFontOptions(0).lineHeight;
        return (this.isHorizontal() ? this.width : this.height) / fontSize;
      }
    };
    TypedRegistry = class {
      constructor(type, scope, override) {
        this.type = type;
        this.scope = scope;
        this.override = override;
        this.items = /* @__PURE__ */ Object.create(null);
      }
      isForType(type) {
        return Object.prototype.isPrototypeOf.call(this.type.prototype, type.prototype);
      }
      register(item) {
        const proto = Object.getPrototypeOf(item);
        let parentScope;
        if (isIChartComponent(proto)) {
          parentScope = this.register(proto);
        }
        const items = this.items;
        const id = item.id;
        const scope = this.scope + "." + id;
        if (!id) {
          throw new Error("class does not have id: " + item);
        }
        if (id in items) {
          return scope;
        }
        items[id] = item;
        registerDefaults(item, scope, parentScope);
        if (this.override) {
          defaults.override(item.id, item.overrides);
        }
        return scope;
      }
      get(id) {
        return this.items[id];
      }
      unregister(item) {
        const items = this.items;
        const id = item.id;
        const scope = this.scope;
        if (id in items) {
          delete items[id];
        }
        if (scope && id in defaults[scope]) {
          delete defaults[scope][id];
          if (this.override) {
            delete overrides[id];
          }
        }
      }
    };
    Registry = class {
      constructor() {
        this.controllers = new TypedRegistry(DatasetController, "datasets", true);
        this.elements = new TypedRegistry(Element, "elements");
        this.plugins = new TypedRegistry(Object, "plugins");
        this.scales = new TypedRegistry(Scale, "scales");
        this._typedRegistries = [
          this.controllers,
          this.scales,
          this.elements
        ];
      }
      add(...args) {
        this._each("register", args);
      }
      remove(...args) {
        this._each("unregister", args);
      }
      addControllers(...args) {
        this._each("register", args, this.controllers);
      }
      addElements(...args) {
        this._each("register", args, this.elements);
      }
      addPlugins(...args) {
        this._each("register", args, this.plugins);
      }
      addScales(...args) {
        this._each("register", args, this.scales);
      }
      getController(id) {
        return this._get(id, this.controllers, "controller");
      }
      getElement(id) {
        return this._get(id, this.elements, "element");
      }
      getPlugin(id) {
        return this._get(id, this.plugins, "plugin");
      }
      getScale(id) {
        return this._get(id, this.scales, "scale");
      }
      removeControllers(...args) {
        this._each("unregister", args, this.controllers);
      }
      removeElements(...args) {
        this._each("unregister", args, this.elements);
      }
      removePlugins(...args) {
        this._each("unregister", args, this.plugins);
      }
      removeScales(...args) {
        this._each("unregister", args, this.scales);
      }
      _each(method, args, typedRegistry) {
        [
          ...args
        ].forEach((arg) => {
          const reg = typedRegistry || this._getRegistryForType(arg);
          if (typedRegistry || reg.isForType(arg) || reg === this.plugins && arg.id) {
            this._exec(method, reg, arg);
          } else if (arg && typeof arg === "object") {
            Object.values(arg).forEach((item) => {
              const itemReg = typedRegistry || this._getRegistryForType(item);
              this._exec(method, itemReg, item);
            });
          }
        });
      }
      _exec(method, registry2, component2) {
        const camelMethod = _capitalize(method);
        callback(component2["before" + camelMethod], [], component2);
        registry2[method](component2);
        callback(component2["after" + camelMethod], [], component2);
      }
      _getRegistryForType(type) {
        for (let i = 0; i < this._typedRegistries.length; i++) {
          const reg = this._typedRegistries[i];
          if (reg.isForType(type)) {
            return reg;
          }
        }
        return this.plugins;
      }
      _get(id, typedRegistry, type) {
        const item = typedRegistry.get(id);
        if (item === void 0) {
          throw new Error('"' + id + '" is not a registered ' + type + ".");
        }
        return item;
      }
    };
    registry = /* @__PURE__ */ new Registry();
    PluginService = class {
      constructor() {
        this._init = void 0;
      }
      notify(chart, hook, args, filter) {
        if (hook === "beforeInit") {
          this._init = this._createDescriptors(chart, true);
          this._notify(this._init, chart, "install");
        }
        if (this._init === void 0) {
          return void 0;
        }
        const descriptors2 = filter ? this._descriptors(chart).filter(filter) : this._descriptors(chart);
        const result = this._notify(descriptors2, chart, hook, args);
        if (hook === "afterDestroy") {
          this._notify(descriptors2, chart, "stop");
          this._notify(this._init, chart, "uninstall");
          this._init = void 0;
        }
        return result;
      }
      _notify(descriptors2, chart, hook, args) {
        args = args || {};
        for (const descriptor of descriptors2) {
          const plugin = descriptor.plugin;
          const method = plugin[hook];
          const params = [
            chart,
            args,
            descriptor.options
          ];
          if (callback(method, params, plugin) === false && args.cancelable) {
            return false;
          }
        }
        return true;
      }
      invalidate() {
        if (!isNullOrUndef(this._cache)) {
          this._oldCache = this._cache;
          this._cache = void 0;
        }
      }
      _descriptors(chart) {
        if (this._cache) {
          return this._cache;
        }
        const descriptors2 = this._cache = this._createDescriptors(chart);
        this._notifyStateChanges(chart);
        return descriptors2;
      }
      _createDescriptors(chart, all) {
        const config = chart && chart.config;
        const options = valueOrDefault(config.options && config.options.plugins, {});
        const plugins2 = allPlugins(config);
        return options === false && !all ? [] : createDescriptors(chart, plugins2, options, all);
      }
      _notifyStateChanges(chart) {
        const previousDescriptors = this._oldCache || [];
        const descriptors2 = this._cache;
        const diff = (a, b) => a.filter((x) => !b.some((y) => x.plugin.id === y.plugin.id));
        this._notify(diff(previousDescriptors, descriptors2), chart, "stop");
        this._notify(diff(descriptors2, previousDescriptors), chart, "start");
      }
    };
    hasOwnType = (obj) => isObject(obj) && _hasOwn(obj, "type");
    keyCache = /* @__PURE__ */ new Map();
    keysCached = /* @__PURE__ */ new Set();
    addIfFound = (set2, obj, key) => {
      const opts = resolveObjectKey(obj, key);
      if (opts !== void 0) {
        set2.add(opts);
      }
    };
    Config = class {
      constructor(config) {
        this._config = initConfig(config);
        this._scaleRecords = /* @__PURE__ */ new WeakMap();
        this._scaleSources = initOptions(this._config, this._scaleRecords);
        this._derived = void 0;
        this._scopeCache = /* @__PURE__ */ new Map();
        this._resolverCache = /* @__PURE__ */ new Map();
      }
      get _derivedOptions() {
        return this._derived || (this._derived = deriveScaleOptions(this._scaleSources));
      }
      get platform() {
        return this._config.platform;
      }
      get type() {
        return this._config.type;
      }
      set type(type) {
        this._config.type = type;
      }
      get data() {
        return this._config.data;
      }
      set data(data) {
        this._config.data = initData(data);
      }
      get options() {
        return this._config.options;
      }
      set options(options) {
        this._config.options = options;
      }
      get plugins() {
        return this._config.plugins;
      }
      update() {
        const config = this._config;
        this.clearCache();
        this._scaleSources = initOptions(config, this._scaleRecords);
        this._derived = void 0;
      }
      clearCache() {
        this._scopeCache.clear();
        this._resolverCache.clear();
      }
      datasetScopeKeys(datasetType) {
        return cachedKeys(datasetType, () => [
          [
            `datasets.${datasetType}`,
            ""
          ]
        ]);
      }
      datasetAnimationScopeKeys(datasetType, transition) {
        return cachedKeys(`${datasetType}.transition.${transition}`, () => [
          [
            `datasets.${datasetType}.transitions.${transition}`,
            `transitions.${transition}`
          ],
          [
            `datasets.${datasetType}`,
            ""
          ]
        ]);
      }
      datasetElementScopeKeys(datasetType, elementType) {
        return cachedKeys(`${datasetType}-${elementType}`, () => [
          [
            `datasets.${datasetType}.elements.${elementType}`,
            `datasets.${datasetType}`,
            `elements.${elementType}`,
            ""
          ]
        ]);
      }
      pluginScopeKeys(plugin) {
        const id = plugin.id;
        const type = this.type;
        return cachedKeys(`${type}-plugin-${id}`, () => [
          [
            `plugins.${id}`,
            ...plugin.additionalOptionScopes || []
          ]
        ]);
      }
      _cachedScopes(mainScope, resetCache) {
        const _scopeCache = this._scopeCache;
        let cache = _scopeCache.get(mainScope);
        if (!cache || resetCache) {
          cache = /* @__PURE__ */ new Map();
          _scopeCache.set(mainScope, cache);
        }
        return cache;
      }
      getOptionScopes(mainScope, keyLists, resetCache) {
        const { options, type } = this;
        const cache = this._cachedScopes(mainScope, resetCache);
        const cached = cache.get(keyLists);
        if (cached) {
          return cached;
        }
        const scopes = /* @__PURE__ */ new Set();
        keyLists.forEach((keys) => {
          if (mainScope) {
            scopes.add(mainScope);
            keys.forEach((key) => addIfFound(scopes, mainScope, key));
          }
          keys.forEach((key) => addIfFound(scopes, options, key));
          keys.forEach((key) => addIfFound(scopes, overrides[type] || {}, key));
          keys.forEach((key) => addIfFound(scopes, defaults, key));
          keys.forEach((key) => addIfFound(scopes, descriptors, key));
        });
        const array = Array.from(scopes);
        if (array.length === 0) {
          array.push(/* @__PURE__ */ Object.create(null));
        }
        if (keysCached.has(keyLists)) {
          cache.set(keyLists, array);
        }
        return array;
      }
      chartOptionScopes() {
        const { options, type } = this;
        return [
          options,
          overrides[type] || {},
          defaults.datasets[type] || {},
          {
            type
          },
          defaults,
          descriptors
        ];
      }
      resolveNamedOptions(scopes, names3, context, prefixes = [
        ""
      ]) {
        const result = {
          $shared: true
        };
        const { resolver, subPrefixes } = getResolver(this._resolverCache, scopes, prefixes);
        let options = resolver;
        if (needContext(resolver, names3)) {
          result.$shared = false;
          context = isFunction(context) ? context() : context;
          const subResolver = this.createResolver(scopes, context, subPrefixes);
          options = _attachContext(resolver, context, subResolver);
        }
        for (const prop of names3) {
          result[prop] = options[prop];
        }
        return result;
      }
      createResolver(scopes, context, prefixes = [
        ""
      ], descriptorDefaults) {
        const { resolver } = getResolver(this._resolverCache, scopes, prefixes);
        return isObject(context) ? _attachContext(resolver, context, void 0, descriptorDefaults) : resolver;
      }
    };
    hasFunction = (value) => isObject(value) && Object.getOwnPropertyNames(value).some((key) => isFunction(value[key]));
    version = "4.6.3";
    KNOWN_POSITIONS = [
      "top",
      "bottom",
      "left",
      "right",
      "chartArea"
    ];
    instances = {};
    getChart = (key) => {
      const canvas = getCanvas(key);
      return Object.values(instances).filter((c) => c.canvas === canvas).pop();
    };
    Chart = class {
      static defaults = defaults;
      static instances = instances;
      static overrides = overrides;
      static registry = registry;
      static version = version;
      static getChart = getChart;
      static register(...items) {
        registry.add(...items);
        invalidatePlugins();
      }
      static unregister(...items) {
        registry.remove(...items);
        invalidatePlugins();
      }
      constructor(item, userConfig) {
        const config = this.config = new Config(userConfig);
        const initialCanvas = getCanvas(item);
        const existingChart = getChart(initialCanvas);
        if (existingChart) {
          throw new Error("Canvas is already in use. Chart with ID '" + existingChart.id + "' must be destroyed before the canvas with ID '" + existingChart.canvas.id + "' can be reused.");
        }
        const options = config.createResolver(config.chartOptionScopes(), this.getContext());
        this.platform = new (config.platform || _detectPlatform(initialCanvas))();
        this.platform.updateConfig(config);
        const context = this.platform.acquireContext(initialCanvas, options.aspectRatio);
        const canvas = context && context.canvas;
        const height = canvas && canvas.height;
        const width = canvas && canvas.width;
        this.id = uid();
        this.ctx = context;
        this.canvas = canvas;
        this.width = width;
        this.height = height;
        this._options = options;
        this._aspectRatio = this.aspectRatio;
        this._layers = [];
        this._metasets = [];
        this._metasetByDataset = /* @__PURE__ */ new Map();
        this._stacks = void 0;
        this.boxes = [];
        this.currentDevicePixelRatio = void 0;
        this.chartArea = void 0;
        this._active = [];
        this._activeSetByCode = false;
        this._lastEvent = void 0;
        this._listeners = {};
        this._responsiveListeners = void 0;
        this._sortedMetasets = [];
        this.scales = {};
        this._plugins = new PluginService();
        this.$proxies = {};
        this._hiddenIndices = {};
        this.attached = false;
        this._animationsDisabled = void 0;
        this.$context = void 0;
        this._doResize = debounce((mode) => this.update(mode), options.resizeDelay || 0);
        this._dataChanges = [];
        instances[this.id] = this;
        if (!context || !canvas) {
          console.error("Failed to create chart: can't acquire context from the given item");
          return;
        }
        animator.listen(this, "complete", onAnimationsComplete);
        animator.listen(this, "progress", onAnimationProgress);
        this._initialize();
        if (this.attached) {
          this.update();
        }
      }
      get aspectRatio() {
        const { options: { aspectRatio, maintainAspectRatio }, width, height, _aspectRatio } = this;
        if (!isNullOrUndef(aspectRatio)) {
          return aspectRatio;
        }
        if (maintainAspectRatio && _aspectRatio) {
          return _aspectRatio;
        }
        return height ? width / height : null;
      }
      get data() {
        return this.config.data;
      }
      set data(data) {
        this.config.data = data;
      }
      get options() {
        return this._options;
      }
      set options(options) {
        this.config.options = options;
      }
      get registry() {
        return registry;
      }
      _initialize() {
        this.notifyPlugins("beforeInit");
        if (this.options.responsive) {
          this.resize();
        } else {
          retinaScale(this, this.options.devicePixelRatio);
        }
        this.bindEvents();
        this.notifyPlugins("afterInit");
        return this;
      }
      clear() {
        clearCanvas(this.canvas, this.ctx);
        return this;
      }
      stop() {
        animator.stop(this);
        return this;
      }
      resize(width, height) {
        if (!animator.running(this)) {
          this._resize(width, height);
        } else {
          this._resizeBeforeDraw = {
            width,
            height
          };
        }
      }
      _resize(width, height) {
        const options = this.options;
        const canvas = this.canvas;
        const aspectRatio = options.maintainAspectRatio && this.aspectRatio;
        const newSize = this.platform.getMaximumSize(canvas, width, height, aspectRatio);
        const newRatio = options.devicePixelRatio || this.platform.getDevicePixelRatio();
        const mode = this.width ? "resize" : "attach";
        this.width = newSize.width;
        this.height = newSize.height;
        this._aspectRatio = this.aspectRatio;
        if (!retinaScale(this, newRatio, true)) {
          return;
        }
        this.notifyPlugins("resize", {
          size: newSize
        });
        callback(options.onResize, [
          this,
          newSize
        ], this);
        if (this.attached && this.canvas) {
          if (mode === "attach" || !this.chartArea) {
            this.update(mode);
          } else if (this._doResize(mode)) {
            this.render();
          }
        }
      }
      ensureScalesHaveIDs() {
        const options = this.options;
        const scalesOptions = options.scales || {};
        each(scalesOptions, (axisOptions, axisID) => {
          axisOptions.id = axisID;
        });
      }
      buildOrUpdateScales() {
        const options = this.options;
        const scaleOpts = options.scales;
        const scales2 = this.scales;
        const updated = Object.keys(scales2).reduce((obj, id) => {
          obj[id] = false;
          return obj;
        }, {});
        let items = [];
        if (scaleOpts) {
          items = items.concat(Object.keys(scaleOpts).map((id) => {
            const scaleOptions2 = scaleOpts[id];
            const axis = determineAxis(id, scaleOptions2);
            const isRadial = axis === "r";
            const isHorizontal = axis === "x";
            return {
              options: scaleOptions2,
              dposition: isRadial ? "chartArea" : isHorizontal ? "bottom" : "left",
              dtype: isRadial ? "radialLinear" : isHorizontal ? "category" : "linear"
            };
          }));
        }
        each(items, (item) => {
          const scaleOptions2 = item.options;
          const id = scaleOptions2.id;
          const axis = determineAxis(id, scaleOptions2);
          const scaleType = valueOrDefault(scaleOptions2.type, item.dtype);
          if (scaleOptions2.position === void 0 || positionIsHorizontal(scaleOptions2.position, axis) !== positionIsHorizontal(item.dposition)) {
            scaleOptions2.position = item.dposition;
          }
          updated[id] = true;
          let scale = null;
          if (id in scales2 && scales2[id].type === scaleType) {
            scale = scales2[id];
          } else {
            const scaleClass = registry.getScale(scaleType);
            scale = new scaleClass({
              id,
              type: scaleType,
              ctx: this.ctx,
              chart: this
            });
            scales2[scale.id] = scale;
          }
          scale.init(scaleOptions2, options);
        });
        each(updated, (hasUpdated, id) => {
          if (!hasUpdated) {
            delete scales2[id];
          }
        });
        each(scales2, (scale) => {
          layouts.configure(this, scale, scale.options);
          layouts.addBox(this, scale);
        });
      }
      _updateMetasets() {
        const metasets = this._metasets;
        const numData = this.data.datasets.length;
        const numMeta = metasets.length;
        metasets.sort((a, b) => a.index - b.index);
        if (numMeta > numData) {
          for (let i = numData; i < numMeta; ++i) {
            this._destroyDatasetMeta(i);
          }
          metasets.splice(numData, numMeta - numData);
        }
        this._sortedMetasets = metasets.slice(0).sort(compare2Level("order", "index"));
      }
      _removeUnreferencedMetasets() {
        const { _metasets: metasets, data: { datasets } } = this;
        if (metasets.length > datasets.length) {
          delete this._stacks;
        }
        const referenced = new Set(datasets);
        metasets.forEach((meta, index2) => {
          if (!referenced.has(meta._dataset)) {
            this._destroyDatasetMeta(index2);
          }
        });
      }
      buildOrUpdateControllers() {
        const newControllers = [];
        const datasets = this.data.datasets;
        let i, ilen;
        this._removeUnreferencedMetasets();
        for (i = 0, ilen = datasets.length; i < ilen; i++) {
          const dataset = datasets[i];
          let meta = this.getDatasetMeta(i);
          const type = dataset.type || this.config.type;
          if (meta.type && meta.type !== type) {
            this._destroyDatasetMeta(this._metasets.indexOf(meta));
            meta = this.getDatasetMeta(i);
          }
          meta.type = type;
          meta.indexAxis = dataset.indexAxis || getIndexAxis(type, this.options);
          meta.order = dataset.order || 0;
          meta.index = i;
          meta.label = "" + dataset.label;
          meta.visible = this.isDatasetVisible(i);
          if (meta.controller) {
            meta.controller.updateIndex(i);
            meta.controller.linkScales();
          } else {
            const ControllerClass = registry.getController(type);
            const { datasetElementType, dataElementType } = defaults.datasets[type];
            Object.assign(ControllerClass, {
              dataElementType: registry.getElement(dataElementType),
              datasetElementType: datasetElementType && registry.getElement(datasetElementType)
            });
            meta.controller = new ControllerClass(this, i);
            newControllers.push(meta.controller);
          }
        }
        this._updateMetasets();
        return newControllers;
      }
      _resetElements() {
        each(this.data.datasets, (dataset, datasetIndex) => {
          this.getDatasetMeta(datasetIndex).controller.reset();
        }, this);
      }
      reset() {
        this._resetElements();
        this.notifyPlugins("reset");
      }
      update(mode) {
        const config = this.config;
        config.update();
        const options = this._options = config.createResolver(config.chartOptionScopes(), this.getContext());
        const animsDisabled = this._animationsDisabled = !options.animation;
        this._updateScales();
        this._checkEventBindings();
        this._updateHiddenIndices();
        this._plugins.invalidate();
        if (this.notifyPlugins("beforeUpdate", {
          mode,
          cancelable: true
        }) === false) {
          return;
        }
        const newControllers = this.buildOrUpdateControllers();
        this.notifyPlugins("beforeElementsUpdate");
        let minPadding = 0;
        for (let i = 0, ilen = this.data.datasets.length; i < ilen; i++) {
          const { controller } = this.getDatasetMeta(i);
          const reset = !animsDisabled && newControllers.indexOf(controller) === -1;
          controller.buildOrUpdateElements(reset);
          minPadding = Math.max(+controller.getMaxOverflow(), minPadding);
        }
        minPadding = this._minPadding = options.layout.autoPadding ? minPadding : 0;
        this._updateLayout(minPadding);
        if (!animsDisabled) {
          each(newControllers, (controller) => {
            controller.reset();
          });
        }
        this._deactivateHidden();
        this._updateDatasets(mode);
        this.notifyPlugins("afterUpdate", {
          mode
        });
        this._layers.sort(compare2Level("z", "_idx"));
        this._replayActive();
        this.render();
      }
      _deactivateHidden() {
        const lastActive = this._active;
        if (!lastActive.length) {
          return;
        }
        const isShown = this._activeFilter();
        const active = [];
        const dropped = /* @__PURE__ */ new Set();
        let datasetIndex, controller;
        for (const item of lastActive) {
          if (isShown(item)) {
            active.push(item);
            continue;
          }
          if (item.datasetIndex !== datasetIndex) {
            datasetIndex = item.datasetIndex;
            dropped.add(datasetIndex);
            controller = this.data.datasets[datasetIndex] && this.getDatasetMeta(datasetIndex).controller;
          }
          if (controller) {
            controller._clearHoverStyle(item.element, item.index);
          } else {
            item.element.active = false;
          }
        }
        if (active.length === lastActive.length) {
          return;
        }
        this._active = active;
        if (this.options.hover.mode === "dataset") {
          this._deactivateDatasetElements(dropped, active);
        }
      }
      _deactivateDatasetElements(dropped, active) {
        for (const { datasetIndex } of active) {
          dropped.delete(datasetIndex);
        }
        for (const datasetIndex of dropped) {
          const meta = this.data.datasets[datasetIndex] && this.getDatasetMeta(datasetIndex);
          if (meta && meta.dataset) {
            meta.dataset.active = false;
          }
        }
      }
      _replayActive() {
        const { _active, _lastEvent } = this;
        if (_lastEvent) {
          this._eventHandler(_lastEvent, true);
        } else if (_active.length) {
          this._updateHoverStyles(_active, _active, true);
        }
      }
      _updateScales() {
        each(this.scales, (scale) => {
          layouts.removeBox(this, scale);
        });
        this.ensureScalesHaveIDs();
        this.buildOrUpdateScales();
      }
      _checkEventBindings() {
        const options = this.options;
        const existingEvents = new Set(Object.keys(this._listeners));
        const newEvents = new Set(options.events);
        if (!setsEqual(existingEvents, newEvents) || !!this._responsiveListeners !== options.responsive) {
          this.unbindEvents();
          this.bindEvents();
        }
      }
      _updateHiddenIndices() {
        const { _hiddenIndices } = this;
        const changes = this._getUniformDataChanges() || [];
        for (const { method, start, count } of changes) {
          const move = method === "_removeElements" ? -count : count;
          moveNumericKeys(_hiddenIndices, start, move);
        }
      }
      _getUniformDataChanges() {
        const _dataChanges = this._dataChanges;
        if (!_dataChanges || !_dataChanges.length) {
          return;
        }
        this._dataChanges = [];
        const datasetCount = this.data.datasets.length;
        const makeSet = (idx) => new Set(_dataChanges.filter((c) => c[0] === idx).map((c, i) => i + "," + c.splice(1).join(",")));
        const changeSet = makeSet(0);
        for (let i = 1; i < datasetCount; i++) {
          if (!setsEqual(changeSet, makeSet(i))) {
            return;
          }
        }
        return Array.from(changeSet).map((c) => c.split(",")).map((a) => ({
          method: a[1],
          start: +a[2],
          count: +a[3]
        }));
      }
      _updateLayout(minPadding) {
        if (this.notifyPlugins("beforeLayout", {
          cancelable: true
        }) === false) {
          return;
        }
        layouts.update(this, this.width, this.height, minPadding);
        const area = this.chartArea;
        const noArea = area.width <= 0 || area.height <= 0;
        this._layers = [];
        each(this.boxes, (box) => {
          if (noArea && box.position === "chartArea") {
            return;
          }
          if (box.configure) {
            box.configure();
          }
          this._layers.push(...box._layers());
        }, this);
        this._layers.forEach((item, index2) => {
          item._idx = index2;
        });
        this.notifyPlugins("afterLayout");
      }
      _updateDatasets(mode) {
        if (this.notifyPlugins("beforeDatasetsUpdate", {
          mode,
          cancelable: true
        }) === false) {
          return;
        }
        for (let i = 0, ilen = this.data.datasets.length; i < ilen; ++i) {
          this.getDatasetMeta(i).controller.configure();
        }
        for (let i = 0, ilen = this.data.datasets.length; i < ilen; ++i) {
          this._updateDataset(i, isFunction(mode) ? mode({
            datasetIndex: i
          }) : mode);
        }
        this.notifyPlugins("afterDatasetsUpdate", {
          mode
        });
      }
      _updateDataset(index2, mode) {
        const meta = this.getDatasetMeta(index2);
        const args = {
          meta,
          index: index2,
          mode,
          cancelable: true
        };
        if (this.notifyPlugins("beforeDatasetUpdate", args) === false) {
          return;
        }
        meta.controller._update(mode);
        args.cancelable = false;
        this.notifyPlugins("afterDatasetUpdate", args);
      }
      render() {
        if (this.notifyPlugins("beforeRender", {
          cancelable: true
        }) === false) {
          return;
        }
        if (animator.has(this)) {
          if (this.attached && !animator.running(this)) {
            animator.start(this);
          }
        } else {
          this.draw();
          onAnimationsComplete({
            chart: this
          });
        }
      }
      draw() {
        let i;
        if (this._resizeBeforeDraw) {
          const { width, height } = this._resizeBeforeDraw;
          this._resizeBeforeDraw = null;
          this._resize(width, height);
        }
        this.clear();
        if (this.width <= 0 || this.height <= 0) {
          return;
        }
        if (this.notifyPlugins("beforeDraw", {
          cancelable: true
        }) === false) {
          return;
        }
        const layers = this._layers;
        for (i = 0; i < layers.length && layers[i].z <= 0; ++i) {
          layers[i].draw(this.chartArea);
        }
        this._drawDatasets();
        for (; i < layers.length; ++i) {
          layers[i].draw(this.chartArea);
        }
        this.notifyPlugins("afterDraw");
      }
      _getSortedDatasetMetas(filterVisible) {
        const metasets = this._sortedMetasets;
        const result = [];
        let i, ilen;
        for (i = 0, ilen = metasets.length; i < ilen; ++i) {
          const meta = metasets[i];
          if (!filterVisible || meta.visible) {
            result.push(meta);
          }
        }
        return result;
      }
      getSortedVisibleDatasetMetas() {
        return this._getSortedDatasetMetas(true);
      }
      _drawDatasets() {
        if (this.notifyPlugins("beforeDatasetsDraw", {
          cancelable: true
        }) === false) {
          return;
        }
        const metasets = this.getSortedVisibleDatasetMetas();
        for (let i = metasets.length - 1; i >= 0; --i) {
          this._drawDataset(metasets[i]);
        }
        this.notifyPlugins("afterDatasetsDraw");
      }
      _drawDataset(meta) {
        const ctx = this.ctx;
        const args = {
          meta,
          index: meta.index,
          cancelable: true
        };
        const clip = getDatasetClipArea(this, meta);
        if (this.notifyPlugins("beforeDatasetDraw", args) === false) {
          return;
        }
        if (clip) {
          clipArea(ctx, clip);
        }
        meta.controller.draw();
        if (clip) {
          unclipArea(ctx);
        }
        args.cancelable = false;
        this.notifyPlugins("afterDatasetDraw", args);
      }
      isPointInArea(point) {
        return _isPointInArea(point, this.chartArea, this._minPadding);
      }
      getElementsAtEventForMode(e, mode, options, useFinalPosition) {
        const method = Interaction.modes[mode];
        if (typeof method === "function") {
          return method(this, e, options, useFinalPosition);
        }
        return [];
      }
      getDatasetMeta(datasetIndex) {
        const dataset = this.data.datasets[datasetIndex];
        let meta = this._metasetByDataset.get(dataset);
        if (!meta) {
          meta = {
            type: null,
            data: [],
            dataset: null,
            controller: null,
            hidden: null,
            xAxisID: null,
            yAxisID: null,
            order: dataset && dataset.order || 0,
            index: datasetIndex,
            _dataset: dataset,
            _parsed: [],
            _sorted: false
          };
          this._metasets.push(meta);
          this._metasetByDataset.set(dataset, meta);
        }
        return meta;
      }
      getContext() {
        return this.$context || (this.$context = createContext(null, {
          chart: this,
          type: "chart"
        }));
      }
      getVisibleDatasetCount() {
        return this.getSortedVisibleDatasetMetas().length;
      }
      isDatasetVisible(datasetIndex) {
        const dataset = this.data.datasets[datasetIndex];
        if (!dataset) {
          return false;
        }
        const meta = this.getDatasetMeta(datasetIndex);
        return typeof meta.hidden === "boolean" ? !meta.hidden : !dataset.hidden;
      }
      setDatasetVisibility(datasetIndex, visible) {
        const meta = this.getDatasetMeta(datasetIndex);
        meta.hidden = !visible;
      }
      toggleDataVisibility(index2) {
        this._hiddenIndices[index2] = !this._hiddenIndices[index2];
      }
      getDataVisibility(index2) {
        return !this._hiddenIndices[index2];
      }
      _updateVisibility(datasetIndex, dataIndex, visible) {
        const mode = visible ? "show" : "hide";
        const meta = this.getDatasetMeta(datasetIndex);
        const anims = meta.controller._resolveAnimations(void 0, mode);
        if (defined(dataIndex)) {
          meta.data[dataIndex].hidden = !visible;
          this.update();
        } else {
          this.setDatasetVisibility(datasetIndex, visible);
          anims.update(meta, {
            visible
          });
          this.update((ctx) => ctx.datasetIndex === datasetIndex ? mode : void 0);
        }
      }
      hide(datasetIndex, dataIndex) {
        this._updateVisibility(datasetIndex, dataIndex, false);
      }
      show(datasetIndex, dataIndex) {
        this._updateVisibility(datasetIndex, dataIndex, true);
      }
      _destroyDatasetMeta(datasetIndex) {
        const meta = this._metasets[datasetIndex];
        if (meta) {
          if (meta.controller) {
            meta.controller._destroy();
          }
          this._metasetByDataset.delete(meta._dataset);
        }
        delete this._metasets[datasetIndex];
      }
      _stop() {
        let i, ilen;
        this.stop();
        animator.remove(this);
        for (i = 0, ilen = this.data.datasets.length; i < ilen; ++i) {
          this._destroyDatasetMeta(i);
        }
      }
      destroy() {
        this.notifyPlugins("beforeDestroy");
        const { canvas, ctx } = this;
        this._stop();
        this._doResize.cancel();
        this.config.clearCache();
        if (canvas) {
          this.unbindEvents();
          clearCanvas(canvas, ctx);
          this.platform.releaseContext(ctx);
          this.canvas = null;
          this.ctx = null;
        }
        delete instances[this.id];
        this.notifyPlugins("afterDestroy");
      }
      toBase64Image(...args) {
        return this.canvas.toDataURL(...args);
      }
      bindEvents() {
        this.bindUserEvents();
        if (this.options.responsive) {
          this.bindResponsiveEvents();
        } else {
          this.attached = true;
        }
      }
      bindUserEvents() {
        const listeners = this._listeners;
        const platform = this.platform;
        const _add = (type, listener2) => {
          platform.addEventListener(this, type, listener2);
          listeners[type] = listener2;
        };
        const listener = (e, x, y) => {
          e.offsetX = x;
          e.offsetY = y;
          this._eventHandler(e);
        };
        each(this.options.events, (type) => _add(type, listener));
      }
      bindResponsiveEvents() {
        if (!this._responsiveListeners) {
          this._responsiveListeners = {};
        }
        const listeners = this._responsiveListeners;
        const platform = this.platform;
        const _add = (type, listener2) => {
          platform.addEventListener(this, type, listener2);
          listeners[type] = listener2;
        };
        const _remove = (type, listener2) => {
          if (listeners[type]) {
            platform.removeEventListener(this, type, listener2);
            delete listeners[type];
          }
        };
        const listener = (width, height) => {
          if (this.canvas) {
            this.resize(width, height);
          }
        };
        let detached;
        const attached = () => {
          _remove("attach", attached);
          this.attached = true;
          this.resize();
          _add("resize", listener);
          _add("detach", detached);
        };
        detached = () => {
          this.attached = false;
          _remove("resize", listener);
          this._stop();
          this._resize(0, 0);
          _add("attach", attached);
        };
        if (platform.isAttached(this.canvas)) {
          attached();
        } else {
          detached();
        }
      }
      unbindEvents() {
        each(this._listeners, (listener, type) => {
          this.platform.removeEventListener(this, type, listener);
        });
        this._listeners = {};
        each(this._responsiveListeners, (listener, type) => {
          this.platform.removeEventListener(this, type, listener);
        });
        this._responsiveListeners = void 0;
      }
      updateHoverStyle(items, mode, enabled) {
        const prefix = enabled ? "set" : "remove";
        let meta, item, i, ilen;
        if (mode === "dataset") {
          meta = this.getDatasetMeta(items[0].datasetIndex);
          meta.controller["_" + prefix + "DatasetHoverStyle"]();
        }
        for (i = 0, ilen = items.length; i < ilen; ++i) {
          item = items[i];
          const controller = item && this.getDatasetMeta(item.datasetIndex).controller;
          if (controller) {
            controller[prefix + "HoverStyle"](item.element, item.datasetIndex, item.index);
          }
        }
      }
      getActiveElements() {
        return this._active || [];
      }
      setActiveElements(activeElements) {
        const lastActive = this._active || [];
        const active = this._filterActive(activeElements.map(({ datasetIndex, index: index2 }) => {
          const meta = this.getDatasetMeta(datasetIndex);
          if (!meta) {
            throw new Error("No dataset found at index " + datasetIndex);
          }
          return {
            datasetIndex,
            element: meta.data[index2],
            index: index2
          };
        }).filter(({ element }) => element));
        this._activeSetByCode = true;
        const changed = !_elementsEqual(active, lastActive);
        if (changed) {
          this._active = active;
          this._lastEvent = null;
          this._updateHoverStyles(active, lastActive);
        }
      }
      notifyPlugins(hook, args, filter) {
        return this._plugins.notify(this, hook, args, filter);
      }
      isPluginEnabled(pluginId) {
        return this._plugins._cache.filter((p) => p.plugin.id === pluginId).length === 1;
      }
      _updateHoverStyles(active, lastActive, replay) {
        const hoverOptions = this.options.hover;
        const diff = (a, b) => a.filter((x) => !b.some((y) => x.datasetIndex === y.datasetIndex && x.index === y.index));
        const deactivated = diff(lastActive, active);
        const activated = replay ? active : diff(active, lastActive);
        if (deactivated.length) {
          this.updateHoverStyle(deactivated, hoverOptions.mode, false);
        }
        if (activated.length && hoverOptions.mode) {
          this.updateHoverStyle(activated, hoverOptions.mode, true);
        }
      }
      _activeFilter() {
        let datasetIndex, controller;
        return (item) => {
          if (item.datasetIndex !== datasetIndex) {
            datasetIndex = item.datasetIndex;
            controller = this.isDatasetVisible(datasetIndex) && this.getDatasetMeta(datasetIndex).controller;
          }
          return !!controller && !!controller._cachedMeta.data[item.index] && controller._isDataVisible(item.index);
        };
      }
      _filterActive(items) {
        return items.length ? items.filter(this._activeFilter()) : items;
      }
      _eventHandler(e, replay) {
        const args = {
          event: e,
          replay,
          cancelable: true,
          inChartArea: this.isPointInArea(e)
        };
        const eventFilter = (plugin) => (plugin.options.events || this.options.events).includes(e.native.type);
        if (this.notifyPlugins("beforeEvent", args, eventFilter) === false) {
          return;
        }
        const changed = this._handleEvent(e, replay, args.inChartArea);
        args.cancelable = false;
        this.notifyPlugins("afterEvent", args, eventFilter);
        if (changed || args.changed) {
          this.render();
        }
        return this;
      }
      _handleEvent(e, replay, inChartArea) {
        const { _active: lastActive = [], options } = this;
        const useFinalPosition = replay;
        let active = this._filterActive(this._getActiveElements(e, lastActive, inChartArea, useFinalPosition));
        let previous = lastActive;
        const isClick = _isClickEvent(e, options.events);
        const lastEvent = determineLastEvent(e, this._lastEvent, inChartArea, isClick);
        if (inChartArea) {
          this._lastEvent = null;
          callback(options.onHover, [
            e,
            active,
            this
          ], this);
          if (isClick) {
            callback(options.onClick, [
              e,
              active,
              this
            ], this);
          }
          active = this._filterActive(active);
          previous = this._active;
        }
        const changed = !_elementsEqual(active, previous);
        if (changed || replay) {
          this._active = active;
          this._updateHoverStyles(active, previous, replay);
        }
        if (_pointerOwnsActive(inChartArea, replay, changed)) {
          this._activeSetByCode = false;
        }
        this._lastEvent = lastEvent;
        return changed;
      }
      _getActiveElements(e, lastActive, inChartArea, useFinalPosition) {
        if (e.type === "mouseout") {
          return [];
        }
        if (!inChartArea) {
          return this._activeSetByCode ? lastActive : [];
        }
        const hoverOptions = this.options.hover;
        return this.getElementsAtEventForMode(e, hoverOptions.mode, hoverOptions, useFinalPosition);
      }
    };
    ArcElement = class extends Element {
      static id = "arc";
      static defaults = {
        borderAlign: "center",
        borderColor: "#fff",
        borderDash: [],
        borderDashOffset: 0,
        borderJoinStyle: void 0,
        borderRadius: 0,
        borderWidth: 2,
        offset: 0,
        spacing: 0,
        spacingMode: "angular",
        angle: void 0,
        circular: true,
        selfJoin: false
      };
      static defaultRoutes = {
        backgroundColor: "backgroundColor"
      };
      static descriptors = {
        _scriptable: true,
        _indexable: (name) => !name.startsWith("borderDash")
      };
      circumference;
      endAngle;
      fullCircles;
      innerRadius;
      outerRadius;
      pixelMargin;
      startAngle;
      circular;
      constructor(cfg) {
        super();
        this.options = void 0;
        this.circumference = void 0;
        this.startAngle = void 0;
        this.endAngle = void 0;
        this.innerRadius = void 0;
        this.outerRadius = void 0;
        this.pixelMargin = 0;
        this.fullCircles = 0;
        this.circular = false;
        if (cfg) {
          Object.assign(this, cfg);
        }
      }
      inRange(chartX, chartY, useFinalPosition) {
        const point = this.getProps([
          "x",
          "y"
        ], useFinalPosition);
        const { angle, distance } = getAngleFromPoint(point, {
          x: chartX,
          y: chartY
        });
        const { startAngle, endAngle, innerRadius, outerRadius, circumference } = this.getProps([
          "startAngle",
          "endAngle",
          "innerRadius",
          "outerRadius",
          "circumference"
        ], useFinalPosition);
        const rAdjust = (this.options.spacing + this.options.borderWidth) / 2;
        const _circumference = valueOrDefault(circumference, endAngle - startAngle);
        const nonZeroBetween = _angleBetween(angle, startAngle, endAngle) && startAngle !== endAngle;
        const betweenAngles = _circumference >= TAU || nonZeroBetween;
        const withinRadius = _isBetween(distance, innerRadius + rAdjust, outerRadius + rAdjust);
        return betweenAngles && withinRadius;
      }
      getCenterPoint(useFinalPosition) {
        const { x, y, startAngle, endAngle, innerRadius, outerRadius } = this.getProps([
          "x",
          "y",
          "startAngle",
          "endAngle",
          "innerRadius",
          "outerRadius"
        ], useFinalPosition);
        const { offset, spacing } = this.options;
        const halfAngle = (startAngle + endAngle) / 2;
        const halfRadius = (innerRadius + outerRadius + spacing + offset) / 2;
        return {
          x: x + Math.cos(halfAngle) * halfRadius,
          y: y + Math.sin(halfAngle) * halfRadius
        };
      }
      tooltipPosition(useFinalPosition) {
        return this.getCenterPoint(useFinalPosition);
      }
      draw(ctx) {
        const { options, circumference } = this;
        const offset = (options.offset || 0) / 4;
        const spacing = (options.spacing || 0) / 2;
        const circular = options.circular;
        this.pixelMargin = options.borderAlign === "inner" ? 0.33 : 0;
        this.fullCircles = circumference > TAU ? Math.floor(circumference / TAU) : 0;
        if (circumference === 0 || this.innerRadius < 0 || this.outerRadius < 0) {
          return;
        }
        ctx.save();
        const halfAngle = (this.startAngle + this.endAngle) / 2;
        ctx.translate(Math.cos(halfAngle) * offset, Math.sin(halfAngle) * offset);
        const fix = 1 - Math.sin(Math.min(PI, circumference || 0));
        const radiusOffset = offset * fix;
        ctx.fillStyle = options.backgroundColor;
        ctx.strokeStyle = options.borderColor;
        drawArc(ctx, this, radiusOffset, spacing, circular);
        drawBorder(ctx, this, radiusOffset, spacing, circular);
        ctx.restore();
      }
    };
    usePath2D = typeof Path2D === "function";
    LineElement = class extends Element {
      static id = "line";
      static defaults = {
        borderCapStyle: "butt",
        borderDash: [],
        borderDashOffset: 0,
        borderJoinStyle: "miter",
        borderWidth: 3,
        capBezierPoints: true,
        cubicInterpolationMode: "default",
        fill: false,
        spanGaps: false,
        stepped: false,
        tension: 0
      };
      static defaultRoutes = {
        backgroundColor: "backgroundColor",
        borderColor: "borderColor"
      };
      static descriptors = {
        _scriptable: true,
        _indexable: (name) => name !== "borderDash" && name !== "fill"
      };
      constructor(cfg) {
        super();
        this.animated = true;
        this.options = void 0;
        this._chart = void 0;
        this._loop = void 0;
        this._fullLoop = void 0;
        this._path = void 0;
        this._points = void 0;
        this._segments = void 0;
        this._decimated = false;
        this._pointsUpdated = false;
        this._datasetIndex = void 0;
        if (cfg) {
          Object.assign(this, cfg);
        }
      }
      updateControlPoints(chartArea, indexAxis) {
        const options = this.options;
        if ((options.tension || options.cubicInterpolationMode === "monotone") && !options.stepped && !this._pointsUpdated) {
          const loop = options.spanGaps ? this._loop : this._fullLoop;
          _updateBezierControlPoints(this._points, options, chartArea, loop, indexAxis);
          this._pointsUpdated = true;
        }
      }
      set points(points) {
        this._points = points;
        delete this._segments;
        delete this._path;
        this._pointsUpdated = false;
      }
      get points() {
        return this._points;
      }
      get segments() {
        return this._segments || (this._segments = _computeSegments(this, this.options.segment));
      }
      first() {
        const segments = this.segments;
        const points = this.points;
        return segments.length && points[segments[0].start];
      }
      last() {
        const segments = this.segments;
        const points = this.points;
        const count = segments.length;
        return count && points[segments[count - 1].end];
      }
      interpolate(point, property) {
        const options = this.options;
        const value = point[property];
        const points = this.points;
        const segments = _boundSegments(this, {
          property,
          start: value,
          end: value
        });
        if (!segments.length) {
          return void 0;
        }
        const result = [];
        const _interpolate = _getInterpolationMethod(options);
        let i, ilen;
        for (i = 0, ilen = segments.length; i < ilen; ++i) {
          const { start, end } = segments[i];
          const p1 = points[start];
          const p2 = points[end];
          if (p1 === p2) {
            result.push(p1);
            continue;
          }
          const t = Math.abs((value - p1[property]) / (p2[property] - p1[property]));
          const interpolated = _interpolate(p1, p2, t, options.stepped);
          interpolated[property] = point[property];
          result.push(interpolated);
        }
        return result.length === 1 ? result[0] : result;
      }
      pathSegment(ctx, segment, params) {
        const segmentMethod = _getSegmentMethod(this);
        return segmentMethod(ctx, this, segment, params);
      }
      path(ctx, start, count) {
        const segments = this.segments;
        const segmentMethod = _getSegmentMethod(this);
        let loop = this._loop;
        start = start || 0;
        count = count || this.points.length - start;
        for (const segment of segments) {
          loop &= segmentMethod(ctx, this, segment, {
            start,
            end: start + count - 1
          });
        }
        return !!loop;
      }
      draw(ctx, _chartArea, start, count) {
        const options = this.options || {};
        const points = this.points || [];
        if (points.length && options.borderWidth) {
          ctx.save();
          draw(ctx, this, start, count);
          ctx.restore();
        }
        if (this.animated) {
          this._pointsUpdated = false;
          this._path = void 0;
        }
      }
    };
    PointElement = class extends Element {
      static id = "point";
      parsed;
      skip;
      stop;
      static defaults = {
        borderWidth: 1,
        hitRadius: 1,
        hoverBorderWidth: 1,
        hoverRadius: 4,
        pointStyle: "circle",
        radius: 3,
        rotation: 0
      };
      static defaultRoutes = {
        backgroundColor: "backgroundColor",
        borderColor: "borderColor"
      };
      constructor(cfg) {
        super();
        this.options = void 0;
        this.parsed = void 0;
        this.skip = void 0;
        this.stop = void 0;
        if (cfg) {
          Object.assign(this, cfg);
        }
      }
      inRange(mouseX, mouseY, useFinalPosition) {
        const options = this.options;
        const { x, y } = this.getProps([
          "x",
          "y"
        ], useFinalPosition);
        return Math.pow(mouseX - x, 2) + Math.pow(mouseY - y, 2) < Math.pow(options.hitRadius + options.radius, 2);
      }
      inXRange(mouseX, useFinalPosition) {
        return inRange$1(this, mouseX, "x", useFinalPosition);
      }
      inYRange(mouseY, useFinalPosition) {
        return inRange$1(this, mouseY, "y", useFinalPosition);
      }
      getCenterPoint(useFinalPosition) {
        const { x, y } = this.getProps([
          "x",
          "y"
        ], useFinalPosition);
        return {
          x,
          y
        };
      }
      size(options) {
        options = options || this.options || {};
        let radius = options.radius || 0;
        radius = Math.max(radius, radius && options.hoverRadius || 0);
        const borderWidth = radius && options.borderWidth || 0;
        return (radius + borderWidth) * 2;
      }
      draw(ctx, area) {
        const options = this.options;
        if (this.skip || options.radius < 0.1 || !_isPointInArea(this, area, this.size(options) / 2)) {
          return;
        }
        ctx.strokeStyle = options.borderColor;
        ctx.lineWidth = options.borderWidth;
        ctx.fillStyle = options.backgroundColor;
        drawPoint(ctx, options, this.x, this.y);
      }
      getRange() {
        const options = this.options || {};
        return options.radius + options.hitRadius;
      }
    };
    BarElement = class _BarElement extends Element {
      static id = "bar";
      static defaults = {
        borderSkipped: "start",
        borderWidth: 0,
        borderRadius: 0,
        inflateAmount: "auto",
        pointStyle: void 0
      };
      static defaultRoutes = {
        backgroundColor: "backgroundColor",
        borderColor: "borderColor"
      };
      constructor(cfg) {
        super();
        this.options = void 0;
        this.horizontal = void 0;
        this.base = void 0;
        this.width = void 0;
        this.height = void 0;
        this.inflateAmount = void 0;
        if (cfg) {
          Object.assign(this, cfg);
        }
      }
      draw(ctx) {
        const { inflateAmount, options: { borderColor, backgroundColor } } = this;
        const { inner, outer } = boundingRects(this);
        const addRectPath = hasRadius(outer.radius) ? addRoundedRectPath : addNormalRectPath;
        ctx.save();
        if (outer.w !== inner.w || outer.h !== inner.h) {
          ctx.beginPath();
          addRectPath(ctx, inflateRect(outer, inflateAmount, inner));
          ctx.clip();
          addRectPath(ctx, inflateRect(inner, -inflateAmount, outer));
          ctx.fillStyle = borderColor;
          ctx.fill("evenodd");
        }
        ctx.beginPath();
        addRectPath(ctx, inflateRect(inner, inflateAmount));
        ctx.fillStyle = backgroundColor;
        ctx.fill();
        ctx.restore();
      }
      inRange(mouseX, mouseY, useFinalPosition) {
        return inRange(this, mouseX, mouseY, useFinalPosition);
      }
      inXRange(mouseX, useFinalPosition) {
        return inRange(this, mouseX, null, useFinalPosition);
      }
      inYRange(mouseY, useFinalPosition) {
        return inRange(this, null, mouseY, useFinalPosition);
      }
      getCenterPoint(useFinalPosition) {
        const { x, y, base, horizontal } = this.getProps([
          "x",
          "y",
          "base",
          "horizontal"
        ], useFinalPosition);
        return {
          x: horizontal ? (x + base) / 2 : x,
          y: horizontal ? y : (y + base) / 2
        };
      }
      _getAreaCenter(area, useFinalPosition) {
        if (this.getCenterPoint !== _BarElement.prototype.getCenterPoint) {
          return void 0;
        }
        const bounds = getBarBounds(this, useFinalPosition);
        const left = Math.max(bounds.left, area.left);
        const right = Math.min(bounds.right, area.right);
        const top = Math.max(bounds.top, area.top);
        const bottom = Math.min(bounds.bottom, area.bottom);
        if (!(left <= right && top <= bottom)) {
          return null;
        }
        return {
          x: (left + right) / 2,
          y: (top + bottom) / 2
        };
      }
      getRange(axis) {
        return axis === "x" ? this.width / 2 : this.height / 2;
      }
    };
    elements = /* @__PURE__ */ Object.freeze({
      __proto__: null,
      ArcElement,
      BarElement,
      LineElement,
      PointElement
    });
    BORDER_COLORS = [
      "rgb(54, 162, 235)",
      "rgb(255, 99, 132)",
      "rgb(255, 159, 64)",
      "rgb(255, 205, 86)",
      "rgb(75, 192, 192)",
      "rgb(153, 102, 255)",
      "rgb(201, 203, 207)"
    ];
    BACKGROUND_COLORS = /* @__PURE__ */ BORDER_COLORS.map((color2) => color2.replace("rgb(", "rgba(").replace(")", ", 0.5)"));
    plugin_colors = {
      id: "colors",
      defaults: {
        enabled: true,
        forceOverride: false
      },
      beforeLayout(chart, _args, options) {
        if (!options.enabled) {
          return;
        }
        const { data: { datasets }, options: chartOptions } = chart.config;
        const { elements: elements2 } = chartOptions;
        const containsColorDefenition = containsColorsDefinitions(datasets) || containsColorsDefinition(chartOptions) || elements2 && containsColorsDefinitions(elements2) || containsDefaultColorsDefenitions();
        if (!options.forceOverride && containsColorDefenition) {
          return;
        }
        const colorizer = getColorizer(chart);
        datasets.forEach(colorizer);
      }
    };
    plugin_decimation = {
      id: "decimation",
      defaults: {
        algorithm: "min-max",
        enabled: false
      },
      beforeElementsUpdate: (chart, args, options) => {
        if (!options.enabled) {
          cleanDecimatedData(chart);
          return;
        }
        const availableWidth = chart.width;
        chart.data.datasets.forEach((dataset, datasetIndex) => {
          const { _data, indexAxis } = dataset;
          const meta = chart.getDatasetMeta(datasetIndex);
          const data = _data || dataset.data;
          if (!Object.isExtensible(dataset)) {
            return;
          }
          if (resolve([
            indexAxis,
            chart.options.indexAxis
          ]) === "y") {
            return;
          }
          if (!meta.controller.supportsDecimation) {
            return;
          }
          const xAxis = chart.scales[meta.xAxisID];
          if (xAxis.type !== "linear" && xAxis.type !== "time") {
            return;
          }
          if (chart.options.parsing) {
            return;
          }
          let { start, count } = getStartAndCountOfVisiblePointsSimplified(meta, data);
          const threshold = options.threshold || 4 * availableWidth;
          if (count <= threshold) {
            cleanDecimatedDataset(dataset);
            return;
          }
          if (isNullOrUndef(_data)) {
            dataset._data = data;
            delete dataset.data;
            Object.defineProperty(dataset, "data", {
              configurable: true,
              enumerable: true,
              get: function() {
                return this._decimated;
              },
              set: function(d) {
                this._data = d;
              }
            });
          }
          let decimated;
          switch (options.algorithm) {
            case "lttb":
              decimated = lttbDecimation(data, start, count, availableWidth, options);
              break;
            case "min-max":
              decimated = minMaxDecimation(data, start, count, availableWidth);
              break;
            default:
              throw new Error(`Unsupported decimation algorithm '${options.algorithm}'`);
          }
          dataset._decimated = decimated;
        });
      },
      stop(chart) {
        cleanDecimatedData(chart);
      }
    };
    simpleArc = class {
      constructor(opts) {
        this.x = opts.x;
        this.y = opts.y;
        this.radius = opts.radius;
      }
      pathSegment(ctx, bounds, opts) {
        const { x, y, radius } = this;
        bounds = bounds || {
          start: 0,
          end: TAU
        };
        ctx.arc(x, y, radius, bounds.end, bounds.start, true);
        return !opts.bounds;
      }
      interpolate(point) {
        const { x, y, radius } = this;
        const angle = point.angle;
        return {
          x: x + Math.cos(angle) * radius,
          y: y + Math.sin(angle) * radius,
          angle
        };
      }
    };
    index = {
      id: "filler",
      afterDatasetsUpdate(chart, _args, options) {
        const count = (chart.data.datasets || []).length;
        const sources = [];
        let meta, i, line, source;
        for (i = 0; i < count; ++i) {
          meta = chart.getDatasetMeta(i);
          line = meta.dataset;
          source = null;
          if (line && line.options && line instanceof LineElement) {
            source = {
              visible: chart.isDatasetVisible(i),
              index: i,
              fill: _decodeFill(line, i, count),
              chart,
              axis: meta.controller.options.indexAxis,
              scale: meta.vScale,
              line
            };
          }
          meta.$filler = source;
          sources.push(source);
        }
        for (i = 0; i < count; ++i) {
          source = sources[i];
          if (!source || source.fill === false) {
            continue;
          }
          source.fill = _resolveTarget(sources, i, options.propagate);
        }
      },
      beforeDraw(chart, _args, options) {
        const draw2 = options.drawTime === "beforeDraw";
        const metasets = chart.getSortedVisibleDatasetMetas();
        const area = chart.chartArea;
        for (let i = metasets.length - 1; i >= 0; --i) {
          const source = metasets[i].$filler;
          if (!source) {
            continue;
          }
          source.line.updateControlPoints(area, source.axis);
          if (draw2 && source.fill) {
            _drawfill(chart.ctx, source, area);
          }
        }
      },
      beforeDatasetsDraw(chart, _args, options) {
        if (options.drawTime !== "beforeDatasetsDraw") {
          return;
        }
        const metasets = chart.getSortedVisibleDatasetMetas();
        for (let i = metasets.length - 1; i >= 0; --i) {
          const source = metasets[i].$filler;
          if (_shouldApplyFill(source)) {
            _drawfill(chart.ctx, source, chart.chartArea);
          }
        }
      },
      beforeDatasetDraw(chart, args, options) {
        const source = args.meta.$filler;
        if (!_shouldApplyFill(source) || options.drawTime !== "beforeDatasetDraw") {
          return;
        }
        _drawfill(chart.ctx, source, chart.chartArea);
      },
      defaults: {
        propagate: true,
        drawTime: "beforeDatasetDraw"
      }
    };
    getBoxSize = (labelOpts, fontSize) => {
      let { boxHeight = fontSize, boxWidth = fontSize } = labelOpts;
      if (labelOpts.usePointStyle) {
        boxHeight = Math.min(boxHeight, fontSize);
        boxWidth = labelOpts.pointStyleWidth || Math.min(boxWidth, fontSize);
      }
      return {
        boxWidth,
        boxHeight,
        itemHeight: Math.max(fontSize, boxHeight)
      };
    };
    itemsEqual = (a, b) => a !== null && b !== null && a.datasetIndex === b.datasetIndex && a.index === b.index;
    Legend = class extends Element {
      _added;
      legendHitBoxes;
      _hoveredItem;
      doughnutMode;
      chart;
      ctx;
      legendItems;
      columnSizes;
      lineWidths;
      maxHeight;
      maxWidth;
      top;
      bottom;
      left;
      right;
      height;
      width;
      _margins;
      position;
      weight;
      fullSize;
      _labelLayout;
      constructor(config) {
        super();
        this._added = false;
        this.legendHitBoxes = [];
        this._hoveredItem = null;
        this.doughnutMode = false;
        this.chart = config.chart;
        this.options = config.options;
        this.ctx = config.ctx;
        this.legendItems = void 0;
        this.columnSizes = void 0;
        this.lineWidths = void 0;
        this.maxHeight = void 0;
        this.maxWidth = void 0;
        this.top = void 0;
        this.bottom = void 0;
        this.left = void 0;
        this.right = void 0;
        this.height = void 0;
        this.width = void 0;
        this._margins = void 0;
        this.position = void 0;
        this.weight = void 0;
        this.fullSize = void 0;
        this._labelLayout = void 0;
      }
      update(maxWidth, maxHeight, margins) {
        this.maxWidth = maxWidth;
        this.maxHeight = maxHeight;
        this._margins = margins;
        this.setDimensions();
        this.buildLabels();
        this.fit();
      }
      setDimensions() {
        if (this.isHorizontal()) {
          this.width = this.maxWidth;
          this.left = this._margins.left;
          this.right = this.width;
        } else {
          this.height = this.maxHeight;
          this.top = this._margins.top;
          this.bottom = this.height;
        }
      }
      buildLabels() {
        const labelOpts = this.options.labels;
        let legendItems = callback(labelOpts.generateLabels, [
          this.chart
        ], this) || [];
        if (labelOpts.filter) {
          legendItems = legendItems.filter((item) => labelOpts.filter(item, this.chart.data));
        }
        if (labelOpts.sort) {
          legendItems = legendItems.sort((a, b) => labelOpts.sort(a, b, this.chart.data));
        }
        if (this.options.reverse) {
          legendItems.reverse();
        }
        this.legendItems = legendItems;
      }
      fit() {
        const { options, ctx } = this;
        if (!options.display) {
          this.width = this.height = 0;
          return;
        }
        const labelOpts = options.labels;
        const font = toFont(labelOpts.font);
        const titleHeight = this._computeTitleHeight();
        const layout = this._labelLayout = {
          font,
          ...getBoxSize(labelOpts, font.size),
          usePointStyle: labelOpts.usePointStyle,
          pointStyleWidth: labelOpts.pointStyleWidth
        };
        ctx.font = font.string;
        if (this.isHorizontal()) {
          const limit = Math.min(this.maxWidth, options.maxWidth || Infinity);
          this.width = limit;
          this.height = Math.min(this._fitRows(titleHeight, layout, limit) + 10, options.maxHeight || this.maxHeight);
        } else {
          const limit = Math.min(this.maxHeight, options.maxHeight || Infinity);
          this.height = limit;
          const width = Math.max(this._fitCols(titleHeight, layout, limit), this._computeTitleWidth()) + 10;
          this.width = Math.min(width, options.maxWidth || this.maxWidth);
        }
      }
      _fitRows(titleHeight, layout, maxWidth) {
        const { ctx, legendItems, options: { labels: { padding } } } = this;
        const { font, boxWidth, itemHeight: lineItemHeight } = layout;
        const fontSize = font.size;
        const hitboxes = this.legendHitBoxes = [];
        const lineWidths = this.lineWidths = [
          0
        ];
        ctx.textAlign = "left";
        ctx.textBaseline = "middle";
        let row = 0;
        let top = 0;
        let rowHeight = 0;
        for (let i = 0; i < legendItems.length; i++) {
          const legendItem2 = legendItems[i];
          const multiLine = isArray(legendItem2.text);
          const textWidth = multiLine ? calculateTextWidth(legendItem2, ctx) : ctx.measureText(legendItem2.text).width;
          const itemWidth = boxWidth + fontSize / 2 + textWidth;
          const itemHeight = multiLine ? calculateItemHeight(lineItemHeight, legendItem2, font.lineHeight) : lineItemHeight;
          if (i > 0 && lineWidths[lineWidths.length - 1] + itemWidth + 2 * padding > maxWidth) {
            lineWidths.push(0);
            top += rowHeight + padding;
            rowHeight = 0;
            row++;
          }
          rowHeight = Math.max(rowHeight, itemHeight);
          hitboxes[i] = {
            left: 0,
            top,
            row,
            width: itemWidth,
            height: itemHeight,
            _text: {
              width: textWidth,
              x: 0,
              y: 0,
              align: "left"
            },
            _symbol: {
              x: 0,
              y: 0
            }
          };
          lineWidths[lineWidths.length - 1] += itemWidth + padding;
        }
        return titleHeight + (legendItems.length ? top + rowHeight + padding : 0);
      }
      _fitCols(titleHeight, layout, maxHeight) {
        const { font, boxWidth, itemHeight: lineItemHeight } = layout;
        const { ctx, options: { labels: { padding } } } = this;
        const hitboxes = this.legendHitBoxes = [];
        const columnSizes = this.columnSizes = [];
        const heightLimit = maxHeight - titleHeight;
        let totalWidth = padding;
        let currentColWidth = 0;
        let currentColHeight = 0;
        let left = 0;
        let col = 0;
        this.legendItems.forEach((legendItem2, i) => {
          const textWidth = calculateTextWidth(legendItem2, ctx);
          const itemWidth = boxWidth + font.size / 2 + textWidth;
          const itemHeight = calculateItemHeight(lineItemHeight, legendItem2, font.lineHeight);
          if (i > 0 && currentColHeight + itemHeight + 2 * padding > heightLimit) {
            totalWidth += currentColWidth + padding;
            columnSizes.push({
              width: currentColWidth,
              height: currentColHeight
            });
            left += currentColWidth + padding;
            col++;
            currentColWidth = currentColHeight = 0;
          }
          hitboxes[i] = {
            left,
            top: currentColHeight,
            col,
            width: itemWidth,
            height: itemHeight,
            _text: {
              width: textWidth,
              x: 0,
              y: 0,
              align: "left"
            },
            _symbol: {
              x: 0,
              y: 0
            }
          };
          currentColWidth = Math.max(currentColWidth, itemWidth);
          currentColHeight += itemHeight + padding;
        });
        totalWidth += currentColWidth;
        columnSizes.push({
          width: currentColWidth,
          height: currentColHeight
        });
        return totalWidth;
      }
      adjustHitBoxes() {
        if (!this.options.display) {
          return;
        }
        const titleHeight = this._computeTitleHeight();
        const { legendHitBoxes: hitboxes, legendItems, options: { align, rtl, labels: { padding, textAlign: labelAlign } } } = this;
        const rtlHelper = getRtlAdapter(rtl, this.left, this.width);
        const placement = {
          layout: this._labelLayout,
          rtlHelper,
          rtl
        };
        if (this.isHorizontal()) {
          let row = 0;
          let left = _alignStartEnd(align, this.left + padding, this.right - this.lineWidths[row]);
          for (let i = 0; i < hitboxes.length; i++) {
            const hitbox = hitboxes[i];
            if (row !== hitbox.row) {
              row = hitbox.row;
              left = _alignStartEnd(align, this.left + padding, this.right - this.lineWidths[row]);
            }
            hitbox.top += this.top + titleHeight + padding;
            placeItem(placement, hitbox, applyItemTextAlign(legendItems[i], labelAlign), left, left + hitbox.width);
            hitbox.left = rtlHelper.leftForLtr(rtlHelper.x(left), hitbox.width);
            left += hitbox.width + padding;
          }
        } else {
          let col = 0;
          let top = _alignStartEnd(align, this.top + titleHeight + padding, this.bottom - this.columnSizes[col].height);
          for (let i = 0; i < hitboxes.length; i++) {
            const hitbox = hitboxes[i];
            if (hitbox.col !== col) {
              col = hitbox.col;
              top = _alignStartEnd(align, this.top + titleHeight + padding, this.bottom - this.columnSizes[col].height);
            }
            hitbox.top = top;
            const x = hitbox.left + this.left + padding;
            const right = this._columnRight(x, col);
            const textAlign = applyItemTextAlign(legendItems[i], labelAlign);
            placeItem(placement, hitbox, textAlign, x, right);
            coverAlignedText(placement, hitbox, textAlign, x, right);
            top += hitbox.height + padding;
          }
        }
      }
      _columnRight(x, col) {
        const { columnSizes } = this;
        return col < columnSizes.length - 1 ? x + columnSizes[col].width : this.right;
      }
      isHorizontal() {
        return this.options.position === "top" || this.options.position === "bottom";
      }
      draw() {
        if (this.options.display) {
          const ctx = this.ctx;
          clipArea(ctx, this);
          this._draw();
          unclipArea(ctx);
        }
      }
      _draw() {
        const { options: opts, ctx, legendHitBoxes: hitboxes } = this;
        const { font: labelFont, boxWidth, boxHeight, usePointStyle, pointStyleWidth } = this._labelLayout;
        const defaultColor = defaults.color;
        const rtlHelper = getRtlAdapter(opts.rtl, this.left, this.width);
        this.drawTitle();
        ctx.textAlign = rtlHelper.textAlign("left");
        ctx.textBaseline = "middle";
        ctx.lineWidth = 0.5;
        ctx.font = labelFont.string;
        const drawLegendBox = function(x, y, legendItem2) {
          if (isNaN(boxWidth) || boxWidth <= 0 || isNaN(boxHeight) || boxHeight < 0) {
            return;
          }
          ctx.save();
          const lineWidth = valueOrDefault(legendItem2.lineWidth, 1);
          ctx.fillStyle = valueOrDefault(legendItem2.fillStyle, defaultColor);
          ctx.lineCap = valueOrDefault(legendItem2.lineCap, "butt");
          ctx.lineDashOffset = valueOrDefault(legendItem2.lineDashOffset, 0);
          ctx.lineJoin = valueOrDefault(legendItem2.lineJoin, "miter");
          ctx.lineWidth = lineWidth;
          ctx.strokeStyle = valueOrDefault(legendItem2.strokeStyle, defaultColor);
          ctx.setLineDash(valueOrDefault(legendItem2.lineDash, []));
          if (usePointStyle) {
            const drawOptions = {
              radius: boxHeight * Math.SQRT2 / 2,
              pointStyle: legendItem2.pointStyle,
              rotation: legendItem2.rotation,
              borderWidth: lineWidth
            };
            drawPointLegend(ctx, drawOptions, x, y, pointStyleWidth && boxWidth);
          } else {
            const borderRadius = toTRBLCorners(legendItem2.borderRadius);
            ctx.beginPath();
            if (Object.values(borderRadius).some((v) => v !== 0)) {
              addRoundedRectPath(ctx, {
                x,
                y,
                w: boxWidth,
                h: boxHeight,
                radius: borderRadius
              });
            } else {
              ctx.rect(x, y, boxWidth, boxHeight);
            }
            ctx.fill();
            if (lineWidth !== 0) {
              ctx.stroke();
            }
          }
          ctx.restore();
        };
        overrideTextDirection(this.ctx, opts.textDirection);
        this.legendItems.forEach((legendItem2, i) => {
          const hitbox = hitboxes[i];
          if (!hitbox) {
            return;
          }
          const { _symbol: symbol, _text: text } = hitbox;
          ctx.strokeStyle = legendItem2.fontColor;
          ctx.fillStyle = legendItem2.fontColor;
          drawLegendBox(symbol.x, symbol.y, legendItem2);
          renderText(ctx, legendItem2.text, text.x, text.y, labelFont, {
            strikethrough: legendItem2.hidden,
            textAlign: text.align
          });
        });
        restoreTextDirection(this.ctx);
      }
      drawTitle() {
        const opts = this.options;
        const titleOpts = opts.title;
        const titleFont = toFont(titleOpts.font);
        const titlePadding = toPadding(titleOpts.padding);
        if (!titleOpts.display) {
          return;
        }
        const rtlHelper = getRtlAdapter(opts.rtl, this.left, this.width);
        const ctx = this.ctx;
        const position = titleOpts.position;
        const halfFontSize = titleFont.size / 2;
        const topPaddingPlusHalfFontSize = titlePadding.top + halfFontSize;
        let y;
        let left = this.left;
        let maxWidth = this.width;
        if (this.isHorizontal()) {
          maxWidth = Math.max(...this.lineWidths);
          y = this.top + topPaddingPlusHalfFontSize;
          left = _alignStartEnd(opts.align, left, this.right - maxWidth);
        } else {
          const maxHeight = this.columnSizes.reduce((acc, size) => Math.max(acc, size.height), 0);
          y = topPaddingPlusHalfFontSize + _alignStartEnd(opts.align, this.top, this.bottom - maxHeight - opts.labels.padding - this._computeTitleHeight());
        }
        const x = _alignStartEnd(position, left + titlePadding.left, left + maxWidth - titlePadding.right);
        ctx.textAlign = rtlHelper.textAlign(_toLeftRightCenter(position));
        ctx.textBaseline = "middle";
        ctx.strokeStyle = titleOpts.color;
        ctx.fillStyle = titleOpts.color;
        ctx.font = titleFont.string;
        renderText(ctx, titleOpts.text, x, y, titleFont);
      }
      _computeTitleHeight() {
        const titleOpts = this.options.title;
        const titleFont = toFont(titleOpts.font);
        const titlePadding = toPadding(titleOpts.padding);
        return titleOpts.display ? titleFont.lineHeight + titlePadding.height : 0;
      }
      _computeTitleWidth() {
        const { ctx, options: { title } } = this;
        if (!title.display) {
          return 0;
        }
        ctx.save();
        ctx.font = toFont(title.font).string;
        const lines = isArray(title.text) ? title.text : [
          title.text
        ];
        let width = 0;
        for (const line of lines) {
          width = Math.max(width, ctx.measureText(line).width);
        }
        ctx.restore();
        return width + toPadding(title.padding).width;
      }
      _getLegendItemAt(x, y) {
        let i, hitBox, lh;
        if (_isBetween(x, this.left, this.right) && _isBetween(y, this.top, this.bottom)) {
          lh = this.legendHitBoxes;
          for (i = 0; i < lh.length; ++i) {
            hitBox = lh[i];
            if (_isBetween(x, hitBox.left, hitBox.left + hitBox.width) && _isBetween(y, hitBox.top, hitBox.top + hitBox.height)) {
              return this.legendItems[i];
            }
          }
        }
        return null;
      }
      handleEvent(e) {
        const opts = this.options;
        if (!isListened(e, opts, this.chart)) {
          return;
        }
        const hoveredItem = e.type === "mouseout" ? null : this._getLegendItemAt(e.x, e.y);
        if (e.type === "mousemove" || e.type === "mouseout") {
          const previous = this._hoveredItem;
          const sameItem = itemsEqual(previous, hoveredItem);
          if (previous && !sameItem) {
            callback(opts.onLeave, [
              e,
              previous,
              this
            ], this);
          }
          this._hoveredItem = hoveredItem;
          if (hoveredItem && !sameItem) {
            callback(opts.onHover, [
              e,
              hoveredItem,
              this
            ], this);
          }
        } else if (hoveredItem) {
          callback(opts.onClick, [
            e,
            hoveredItem,
            this
          ], this);
        }
      }
    };
    plugin_legend = {
      id: "legend",
      _element: Legend,
      start(chart, _args, options) {
        const legend = chart.legend = new Legend({
          ctx: chart.ctx,
          options,
          chart
        });
        layouts.configure(chart, legend, options);
        layouts.addBox(chart, legend);
      },
      stop(chart) {
        layouts.removeBox(chart, chart.legend);
        delete chart.legend;
      },
      beforeUpdate(chart, _args, options) {
        const legend = chart.legend;
        layouts.configure(chart, legend, options);
        legend.options = options;
      },
      afterUpdate(chart) {
        const legend = chart.legend;
        legend.buildLabels();
        legend.adjustHitBoxes();
      },
      afterEvent(chart, args) {
        if (!args.replay) {
          chart.legend.handleEvent(args.event);
        }
      },
      defaults: {
        display: true,
        position: "top",
        align: "center",
        fullSize: true,
        reverse: false,
        weight: 1e3,
        onClick(_e, legendItem2, legend) {
          const index2 = legendItem2.datasetIndex;
          const ci = legend.chart;
          if (ci.isDatasetVisible(index2)) {
            ci.hide(index2);
            legendItem2.hidden = true;
          } else {
            ci.show(index2);
            legendItem2.hidden = false;
          }
        },
        onHover: null,
        onLeave: null,
        labels: {
          color: (ctx) => ctx.chart.options.color,
          boxWidth: 40,
          padding: 10,
          generateLabels(chart) {
            const datasets = chart.data.datasets;
            const { labels: { usePointStyle, pointStyle, textAlign, color: color2, useBorderRadius, borderRadius } } = chart.legend.options;
            return chart._getSortedDatasetMetas().map((meta) => {
              const style = meta.controller.getStyle(usePointStyle ? 0 : void 0);
              const borderWidth = toPadding(style.borderWidth);
              const itemPointStyle = pointStyle || style.pointStyle;
              const dashStyle = usePointStyle && itemPointStyle === "line" ? meta.controller.getStyle(void 0) : style;
              return {
                text: datasets[meta.index].label,
                fillStyle: style.backgroundColor,
                fontColor: color2,
                hidden: !meta.visible,
                lineCap: style.borderCapStyle,
                lineDash: dashStyle.borderDash,
                lineDashOffset: dashStyle.borderDashOffset,
                lineJoin: style.borderJoinStyle,
                lineWidth: (borderWidth.width + borderWidth.height) / 4,
                strokeStyle: style.borderColor,
                pointStyle: itemPointStyle,
                rotation: style.rotation,
                textAlign: textAlign || style.textAlign,
                borderRadius: useBorderRadius && (borderRadius || style.borderRadius),
                datasetIndex: meta.index
              };
            }, this);
          }
        },
        title: {
          color: (ctx) => ctx.chart.options.color,
          display: false,
          position: "center",
          text: ""
        }
      },
      descriptors: {
        _scriptable: (name) => !name.startsWith("on"),
        labels: {
          _scriptable: (name) => ![
            "generateLabels",
            "filter",
            "sort"
          ].includes(name)
        }
      }
    };
    Title = class extends Element {
      constructor(config) {
        super();
        this.chart = config.chart;
        this.options = config.options;
        this.ctx = config.ctx;
        this._padding = void 0;
        this.top = void 0;
        this.bottom = void 0;
        this.left = void 0;
        this.right = void 0;
        this.width = void 0;
        this.height = void 0;
        this.position = void 0;
        this.weight = void 0;
        this.fullSize = void 0;
      }
      update(maxWidth, maxHeight) {
        const opts = this.options;
        this.left = 0;
        this.top = 0;
        if (!opts.display) {
          this.width = this.height = this.right = this.bottom = 0;
          return;
        }
        this.width = this.right = maxWidth;
        this.height = this.bottom = maxHeight;
        const lineCount = isArray(opts.text) ? opts.text.length : 1;
        this._padding = toPadding(opts.padding);
        const textSize = lineCount * toFont(opts.font).lineHeight + this._padding.height;
        if (this.isHorizontal()) {
          this.height = textSize;
        } else {
          this.width = textSize;
        }
      }
      isHorizontal() {
        const pos = this.options.position;
        return pos === "top" || pos === "bottom";
      }
      _drawArgs(offset) {
        const { top, left, bottom, right, options } = this;
        const align = options.align;
        let rotation = 0;
        let maxWidth, titleX, titleY;
        if (this.isHorizontal()) {
          titleX = _alignStartEnd(align, left, right);
          titleY = top + offset;
          maxWidth = right - left;
        } else {
          if (options.position === "left") {
            titleX = left + offset;
            titleY = _alignStartEnd(align, bottom, top);
            rotation = PI * -0.5;
          } else {
            titleX = right - offset;
            titleY = _alignStartEnd(align, top, bottom);
            rotation = PI * 0.5;
          }
          maxWidth = bottom - top;
        }
        return {
          titleX,
          titleY,
          maxWidth,
          rotation
        };
      }
      draw() {
        const ctx = this.ctx;
        const opts = this.options;
        if (!opts.display) {
          return;
        }
        const fontOpts = toFont(opts.font);
        const lineHeight = fontOpts.lineHeight;
        const offset = lineHeight / 2 + this._padding.top;
        const { titleX, titleY, maxWidth, rotation } = this._drawArgs(offset);
        renderText(ctx, opts.text, 0, 0, fontOpts, {
          color: opts.color,
          maxWidth,
          rotation,
          textAlign: _toLeftRightCenter(opts.align),
          textBaseline: "middle",
          translation: [
            titleX,
            titleY
          ]
        });
      }
    };
    plugin_title = {
      id: "title",
      _element: Title,
      start(chart, _args, options) {
        createTitle(chart, options);
      },
      stop(chart) {
        const titleBlock = chart.titleBlock;
        layouts.removeBox(chart, titleBlock);
        delete chart.titleBlock;
      },
      beforeUpdate(chart, _args, options) {
        const title = chart.titleBlock;
        layouts.configure(chart, title, options);
        title.options = options;
      },
      defaults: {
        align: "center",
        display: false,
        font: {
          weight: "bold"
        },
        fullSize: true,
        padding: 10,
        position: "top",
        text: "",
        weight: 2e3
      },
      defaultRoutes: {
        color: "color"
      },
      descriptors: {
        _scriptable: true,
        _indexable: false
      }
    };
    map2 = /* @__PURE__ */ new WeakMap();
    plugin_subtitle = {
      id: "subtitle",
      start(chart, _args, options) {
        const title = new Title({
          ctx: chart.ctx,
          options,
          chart
        });
        layouts.configure(chart, title, options);
        layouts.addBox(chart, title);
        map2.set(chart, title);
      },
      stop(chart) {
        layouts.removeBox(chart, map2.get(chart));
        map2.delete(chart);
      },
      beforeUpdate(chart, _args, options) {
        const title = map2.get(chart);
        layouts.configure(chart, title, options);
        title.options = options;
      },
      defaults: {
        align: "center",
        display: false,
        font: {
          weight: "normal"
        },
        fullSize: true,
        padding: 0,
        position: "top",
        text: "",
        weight: 1500
      },
      defaultRoutes: {
        color: "color"
      },
      descriptors: {
        _scriptable: true,
        _indexable: false
      }
    };
    positioners = {
      average(items) {
        if (!items.length) {
          return false;
        }
        const chartArea = getChartArea(this);
        let i, len;
        let xSet = /* @__PURE__ */ new Set();
        let y = 0;
        let count = 0;
        for (i = 0, len = items.length; i < len; ++i) {
          const el = items[i].element;
          if (el && el.hasValue()) {
            const pos = getAnchorPosition(el, chartArea);
            xSet.add(pos.x);
            y += pos.y;
            ++count;
          }
        }
        if (count === 0 || xSet.size === 0) {
          return false;
        }
        const xAverage = [
          ...xSet
        ].reduce((a, b) => a + b) / xSet.size;
        return {
          x: xAverage,
          y: y / count
        };
      },
      nearest(items, eventPosition) {
        if (!items.length) {
          return false;
        }
        const chartArea = getChartArea(this);
        let x = eventPosition.x;
        let y = eventPosition.y;
        let minDistance = Number.POSITIVE_INFINITY;
        let i, len, nearestElement;
        for (i = 0, len = items.length; i < len; ++i) {
          const el = items[i].element;
          if (el && el.hasValue()) {
            const center = getMeasurePoint(el, chartArea);
            const d = distanceBetweenPoints(eventPosition, center);
            if (d < minDistance) {
              minDistance = d;
              nearestElement = el;
            }
          }
        }
        if (nearestElement) {
          const tp = getAnchorPosition(nearestElement, chartArea);
          x = tp.x;
          y = tp.y;
        }
        return {
          x,
          y
        };
      }
    };
    defaultCallbacks = {
      beforeTitle: noop,
      title(tooltipItems) {
        if (tooltipItems.length > 0) {
          const item = tooltipItems[0];
          const labels = item.chart.data.labels;
          const labelCount = labels ? labels.length : 0;
          if (this && this.options && this.options.mode === "dataset") {
            return item.dataset.label || "";
          } else if (item.label) {
            return item.label;
          } else if (labelCount > 0 && item.dataIndex < labelCount) {
            return labels[item.dataIndex];
          }
        }
        return "";
      },
      afterTitle: noop,
      beforeBody: noop,
      beforeLabel: noop,
      label(tooltipItem) {
        if (this && this.options && this.options.mode === "dataset") {
          return tooltipItem.label + ": " + tooltipItem.formattedValue || tooltipItem.formattedValue;
        }
        let label = tooltipItem.dataset.label || "";
        if (label) {
          label += ": ";
        }
        const value = tooltipItem.formattedValue;
        if (!isNullOrUndef(value)) {
          label += value;
        }
        return label;
      },
      labelColor(tooltipItem) {
        const meta = tooltipItem.chart.getDatasetMeta(tooltipItem.datasetIndex);
        const options = meta.controller.getStyle(tooltipItem.dataIndex);
        return {
          borderColor: options.borderColor,
          backgroundColor: options.backgroundColor,
          borderWidth: options.borderWidth,
          borderDash: options.borderDash,
          borderDashOffset: options.borderDashOffset,
          borderRadius: 0
        };
      },
      labelTextColor() {
        return this.options.bodyColor;
      },
      labelPointStyle(tooltipItem) {
        const meta = tooltipItem.chart.getDatasetMeta(tooltipItem.datasetIndex);
        const options = meta.controller.getStyle(tooltipItem.dataIndex);
        return {
          pointStyle: options.pointStyle,
          rotation: options.rotation
        };
      },
      afterLabel: noop,
      afterBody: noop,
      beforeFooter: noop,
      footer: noop,
      afterFooter: noop
    };
    Tooltip = class extends Element {
      static positioners = positioners;
      constructor(config) {
        super();
        this.opacity = 0;
        this._active = [];
        this._activeSetByCode = false;
        this._eventPosition = void 0;
        this._size = void 0;
        this._cachedAnimations = void 0;
        this._tooltipItems = [];
        this.$animations = void 0;
        this.$context = void 0;
        this.chart = config.chart;
        this.options = config.options;
        this.dataPoints = void 0;
        this.title = void 0;
        this.beforeBody = void 0;
        this.body = void 0;
        this.afterBody = void 0;
        this.footer = void 0;
        this.xAlign = void 0;
        this.yAlign = void 0;
        this.x = void 0;
        this.y = void 0;
        this.height = void 0;
        this.width = void 0;
        this.caretX = void 0;
        this.caretY = void 0;
        this.labelColors = void 0;
        this.labelPointStyles = void 0;
        this.labelTextColors = void 0;
      }
      initialize(options) {
        this.options = options;
        this._cachedAnimations = void 0;
        this.$context = void 0;
      }
      _resolveAnimations() {
        const cached = this._cachedAnimations;
        if (cached) {
          return cached;
        }
        const chart = this.chart;
        const options = this.options.setContext(this.getContext());
        const opts = options.enabled && chart.options.animation && options.animations;
        const animations = new Animations(this.chart, opts);
        if (opts._cacheable) {
          this._cachedAnimations = Object.freeze(animations);
        }
        return animations;
      }
      getContext() {
        return this.$context || (this.$context = createTooltipContext(this.chart.getContext(), this, this._tooltipItems));
      }
      getTitle(context, options) {
        const { callbacks } = options;
        const beforeTitle = invokeCallbackWithFallback(callbacks, "beforeTitle", this, context);
        const title = invokeCallbackWithFallback(callbacks, "title", this, context);
        const afterTitle = invokeCallbackWithFallback(callbacks, "afterTitle", this, context);
        let lines = [];
        lines = pushOrConcat(lines, splitNewlines(beforeTitle));
        lines = pushOrConcat(lines, splitNewlines(title));
        lines = pushOrConcat(lines, splitNewlines(afterTitle));
        return lines;
      }
      getBeforeBody(tooltipItems, options) {
        return getBeforeAfterBodyLines(invokeCallbackWithFallback(options.callbacks, "beforeBody", this, tooltipItems));
      }
      getBody(tooltipItems, options) {
        const { callbacks } = options;
        const bodyItems = [];
        each(tooltipItems, (context) => {
          const bodyItem = {
            before: [],
            lines: [],
            after: []
          };
          const scoped = overrideCallbacks(callbacks, context);
          pushOrConcat(bodyItem.before, splitNewlines(invokeCallbackWithFallback(scoped, "beforeLabel", this, context)));
          pushOrConcat(bodyItem.lines, invokeCallbackWithFallback(scoped, "label", this, context));
          pushOrConcat(bodyItem.after, splitNewlines(invokeCallbackWithFallback(scoped, "afterLabel", this, context)));
          bodyItems.push(bodyItem);
        });
        return bodyItems;
      }
      getAfterBody(tooltipItems, options) {
        return getBeforeAfterBodyLines(invokeCallbackWithFallback(options.callbacks, "afterBody", this, tooltipItems));
      }
      getFooter(tooltipItems, options) {
        const { callbacks } = options;
        const beforeFooter = invokeCallbackWithFallback(callbacks, "beforeFooter", this, tooltipItems);
        const footer = invokeCallbackWithFallback(callbacks, "footer", this, tooltipItems);
        const afterFooter = invokeCallbackWithFallback(callbacks, "afterFooter", this, tooltipItems);
        let lines = [];
        lines = pushOrConcat(lines, splitNewlines(beforeFooter));
        lines = pushOrConcat(lines, splitNewlines(footer));
        lines = pushOrConcat(lines, splitNewlines(afterFooter));
        return lines;
      }
      _createItems(options) {
        const active = this._active;
        const data = this.chart.data;
        const labelColors = [];
        const labelPointStyles = [];
        const labelTextColors = [];
        let tooltipItems = [];
        let i, len;
        for (i = 0, len = active.length; i < len; ++i) {
          tooltipItems.push(createTooltipItem(this.chart, active[i]));
        }
        if (options.filter) {
          tooltipItems = tooltipItems.filter((element, index2, array) => options.filter(element, index2, array, data));
        }
        if (options.itemSort) {
          tooltipItems = tooltipItems.sort((a, b) => options.itemSort(a, b, data));
        }
        each(tooltipItems, (context) => {
          const scoped = overrideCallbacks(options.callbacks, context);
          labelColors.push(invokeCallbackWithFallback(scoped, "labelColor", this, context));
          labelPointStyles.push(invokeCallbackWithFallback(scoped, "labelPointStyle", this, context));
          labelTextColors.push(invokeCallbackWithFallback(scoped, "labelTextColor", this, context));
        });
        this.labelColors = labelColors;
        this.labelPointStyles = labelPointStyles;
        this.labelTextColors = labelTextColors;
        this.dataPoints = tooltipItems;
        return tooltipItems;
      }
      update(changed, replay) {
        const options = this.options.setContext(this.getContext());
        const active = this._active;
        let properties;
        let tooltipItems = [];
        if (active.length) {
          tooltipItems = this._createItems(options);
        }
        if (!tooltipItems.length) {
          if (active.length) {
            this.title = [];
            this.beforeBody = [];
            this.body = [];
            this.afterBody = [];
            this.footer = [];
            const position = positioners[options.position].call(this, active, this._eventPosition);
            if (position !== false) {
              this.caretX = position.x;
              this.caretY = position.y;
            }
          }
          if (this.opacity !== 0) {
            properties = {
              opacity: 0
            };
          }
        } else {
          const position = positioners[options.position].call(this, active, this._eventPosition);
          this.title = this.getTitle(tooltipItems, options);
          this.beforeBody = this.getBeforeBody(tooltipItems, options);
          this.body = this.getBody(tooltipItems, options);
          this.afterBody = this.getAfterBody(tooltipItems, options);
          this.footer = this.getFooter(tooltipItems, options);
          const size = this._size = getTooltipSize(this, options);
          const positionAndSize = Object.assign({}, position, size);
          const alignment = determineAlignment(this.chart, options, positionAndSize);
          const backgroundPoint = getBackgroundPoint(options, positionAndSize, alignment, this.chart);
          this.xAlign = alignment.xAlign;
          this.yAlign = alignment.yAlign;
          properties = {
            opacity: 1,
            x: backgroundPoint.x,
            y: backgroundPoint.y,
            width: size.width,
            height: size.height,
            caretX: position.x,
            caretY: position.y
          };
        }
        this._tooltipItems = tooltipItems;
        this.$context = void 0;
        if (properties) {
          this._resolveAnimations().update(this, properties);
        }
        if (changed && options.external) {
          options.external.call(this, {
            chart: this.chart,
            tooltip: this,
            replay
          });
        }
      }
      drawCaret(tooltipPoint, ctx, size, options) {
        const caretPosition = this.getCaretPosition(tooltipPoint, size, options);
        ctx.lineTo(caretPosition.x1, caretPosition.y1);
        ctx.lineTo(caretPosition.x2, caretPosition.y2);
        ctx.lineTo(caretPosition.x3, caretPosition.y3);
      }
      getCaretPosition(tooltipPoint, size, options) {
        const { xAlign, yAlign } = this;
        const { caretSize, cornerRadius } = options;
        const { topLeft, topRight, bottomLeft, bottomRight } = toTRBLCorners(cornerRadius);
        const { x: ptX, y: ptY } = tooltipPoint;
        const { width, height } = size;
        let x1, x2, x3, y1, y2, y3;
        if (yAlign === "center") {
          y2 = ptY + height / 2;
          if (xAlign === "left") {
            x1 = ptX;
            x2 = x1 - caretSize;
            y1 = y2 + caretSize;
            y3 = y2 - caretSize;
          } else {
            x1 = ptX + width;
            x2 = x1 + caretSize;
            y1 = y2 - caretSize;
            y3 = y2 + caretSize;
          }
          x3 = x1;
        } else {
          if (xAlign === "left") {
            x2 = ptX + Math.max(topLeft, bottomLeft) + caretSize;
          } else if (xAlign === "right") {
            x2 = ptX + width - Math.max(topRight, bottomRight) - caretSize;
          } else {
            x2 = this.caretX;
          }
          if (yAlign === "top") {
            y1 = ptY;
            y2 = y1 - caretSize;
            x1 = x2 - caretSize;
            x3 = x2 + caretSize;
          } else {
            y1 = ptY + height;
            y2 = y1 + caretSize;
            x1 = x2 + caretSize;
            x3 = x2 - caretSize;
          }
          y3 = y1;
        }
        return {
          x1,
          x2,
          x3,
          y1,
          y2,
          y3
        };
      }
      drawTitle(pt, ctx, options) {
        const title = this.title;
        const length = title.length;
        let titleFont, titleSpacing, i;
        if (length) {
          const rtlHelper = getRtlAdapter(options.rtl, this.x, this.width);
          pt.x = getAlignedX(this, options.titleAlign, options);
          ctx.textAlign = rtlHelper.textAlign(options.titleAlign);
          ctx.textBaseline = "middle";
          titleFont = toFont(options.titleFont);
          titleSpacing = options.titleSpacing;
          ctx.fillStyle = options.titleColor;
          ctx.font = titleFont.string;
          for (i = 0; i < length; ++i) {
            ctx.fillText(title[i], rtlHelper.x(pt.x), pt.y + titleFont.lineHeight / 2);
            pt.y += titleFont.lineHeight + titleSpacing;
            if (i + 1 === length) {
              pt.y += options.titleMarginBottom - titleSpacing;
            }
          }
        }
      }
      _drawColorBox(ctx, pt, i, rtlHelper, options) {
        const labelColor = this.labelColors[i];
        const labelPointStyle = this.labelPointStyles[i];
        const { boxHeight, boxWidth } = options;
        const bodyFont = toFont(options.bodyFont);
        const colorX = getAlignedX(this, "left", options);
        const rtlColorX = rtlHelper.x(colorX);
        const yOffSet = boxHeight < bodyFont.lineHeight ? (bodyFont.lineHeight - boxHeight) / 2 : 0;
        const colorY = pt.y + yOffSet;
        if (options.usePointStyle) {
          const drawOptions = {
            radius: Math.min(boxWidth, boxHeight) / 2,
            pointStyle: labelPointStyle.pointStyle,
            rotation: labelPointStyle.rotation,
            borderWidth: 1
          };
          const centerX = rtlHelper.leftForLtr(rtlColorX, boxWidth) + boxWidth / 2;
          const centerY = colorY + boxHeight / 2;
          ctx.strokeStyle = options.multiKeyBackground;
          ctx.fillStyle = options.multiKeyBackground;
          drawPoint(ctx, drawOptions, centerX, centerY);
          ctx.strokeStyle = labelColor.borderColor;
          ctx.fillStyle = labelColor.backgroundColor;
          drawPoint(ctx, drawOptions, centerX, centerY);
        } else {
          ctx.lineWidth = isObject(labelColor.borderWidth) ? Math.max(...Object.values(labelColor.borderWidth)) : labelColor.borderWidth || 1;
          ctx.strokeStyle = labelColor.borderColor;
          ctx.setLineDash(labelColor.borderDash || []);
          ctx.lineDashOffset = labelColor.borderDashOffset || 0;
          const outerX = rtlHelper.leftForLtr(rtlColorX, boxWidth);
          const innerX = rtlHelper.leftForLtr(rtlHelper.xPlus(rtlColorX, 1), boxWidth - 2);
          const borderRadius = toTRBLCorners(labelColor.borderRadius);
          if (Object.values(borderRadius).some((v) => v !== 0)) {
            ctx.beginPath();
            ctx.fillStyle = options.multiKeyBackground;
            addRoundedRectPath(ctx, {
              x: outerX,
              y: colorY,
              w: boxWidth,
              h: boxHeight,
              radius: borderRadius
            });
            ctx.fill();
            ctx.stroke();
            ctx.fillStyle = labelColor.backgroundColor;
            ctx.beginPath();
            addRoundedRectPath(ctx, {
              x: innerX,
              y: colorY + 1,
              w: boxWidth - 2,
              h: boxHeight - 2,
              radius: borderRadius
            });
            ctx.fill();
          } else {
            ctx.fillStyle = options.multiKeyBackground;
            ctx.fillRect(outerX, colorY, boxWidth, boxHeight);
            ctx.strokeRect(outerX, colorY, boxWidth, boxHeight);
            ctx.fillStyle = labelColor.backgroundColor;
            ctx.fillRect(innerX, colorY + 1, boxWidth - 2, boxHeight - 2);
          }
        }
        ctx.fillStyle = this.labelTextColors[i];
      }
      drawBody(pt, ctx, options) {
        const { body } = this;
        const { bodySpacing, bodyAlign, displayColors, boxHeight, boxWidth, boxPadding } = options;
        const bodyFont = toFont(options.bodyFont);
        let bodyLineHeight = bodyFont.lineHeight;
        let xLinePadding = 0;
        const rtlHelper = getRtlAdapter(options.rtl, this.x, this.width);
        const fillLineOfText = function(line) {
          ctx.fillText(line, rtlHelper.x(pt.x + xLinePadding), pt.y + bodyLineHeight / 2);
          pt.y += bodyLineHeight + bodySpacing;
        };
        const bodyAlignForCalculation = rtlHelper.textAlign(bodyAlign);
        let bodyItem, textColor, lines, i, j, ilen, jlen;
        ctx.textAlign = bodyAlign;
        ctx.textBaseline = "middle";
        ctx.font = bodyFont.string;
        pt.x = getAlignedX(this, bodyAlignForCalculation, options);
        ctx.fillStyle = options.bodyColor;
        each(this.beforeBody, fillLineOfText);
        xLinePadding = displayColors && bodyAlignForCalculation !== "right" ? bodyAlign === "center" ? boxWidth / 2 + boxPadding : boxWidth + 2 + boxPadding : 0;
        for (i = 0, ilen = body.length; i < ilen; ++i) {
          bodyItem = body[i];
          textColor = this.labelTextColors[i];
          ctx.fillStyle = textColor;
          each(bodyItem.before, fillLineOfText);
          lines = bodyItem.lines;
          if (displayColors && lines.length) {
            this._drawColorBox(ctx, pt, i, rtlHelper, options);
            bodyLineHeight = Math.max(bodyFont.lineHeight, boxHeight);
          }
          for (j = 0, jlen = lines.length; j < jlen; ++j) {
            fillLineOfText(lines[j]);
            bodyLineHeight = bodyFont.lineHeight;
          }
          each(bodyItem.after, fillLineOfText);
        }
        xLinePadding = 0;
        bodyLineHeight = bodyFont.lineHeight;
        each(this.afterBody, fillLineOfText);
        pt.y -= bodySpacing;
      }
      drawFooter(pt, ctx, options) {
        const footer = this.footer;
        const length = footer.length;
        let footerFont, i;
        if (length) {
          const rtlHelper = getRtlAdapter(options.rtl, this.x, this.width);
          pt.x = getAlignedX(this, options.footerAlign, options);
          pt.y += options.footerMarginTop;
          ctx.textAlign = rtlHelper.textAlign(options.footerAlign);
          ctx.textBaseline = "middle";
          footerFont = toFont(options.footerFont);
          ctx.fillStyle = options.footerColor;
          ctx.font = footerFont.string;
          for (i = 0; i < length; ++i) {
            ctx.fillText(footer[i], rtlHelper.x(pt.x), pt.y + footerFont.lineHeight / 2);
            pt.y += footerFont.lineHeight + options.footerSpacing;
          }
        }
      }
      drawBackground(pt, ctx, tooltipSize, options) {
        const { xAlign, yAlign } = this;
        const { x, y } = pt;
        const { width, height } = tooltipSize;
        const { topLeft, topRight, bottomLeft, bottomRight } = toTRBLCorners(options.cornerRadius);
        ctx.fillStyle = options.backgroundColor;
        ctx.strokeStyle = options.borderColor;
        ctx.lineWidth = options.borderWidth;
        ctx.beginPath();
        ctx.moveTo(x + topLeft, y);
        if (yAlign === "top") {
          this.drawCaret(pt, ctx, tooltipSize, options);
        }
        ctx.lineTo(x + width - topRight, y);
        ctx.quadraticCurveTo(x + width, y, x + width, y + topRight);
        if (yAlign === "center" && xAlign === "right") {
          this.drawCaret(pt, ctx, tooltipSize, options);
        }
        ctx.lineTo(x + width, y + height - bottomRight);
        ctx.quadraticCurveTo(x + width, y + height, x + width - bottomRight, y + height);
        if (yAlign === "bottom") {
          this.drawCaret(pt, ctx, tooltipSize, options);
        }
        ctx.lineTo(x + bottomLeft, y + height);
        ctx.quadraticCurveTo(x, y + height, x, y + height - bottomLeft);
        if (yAlign === "center" && xAlign === "left") {
          this.drawCaret(pt, ctx, tooltipSize, options);
        }
        ctx.lineTo(x, y + topLeft);
        ctx.quadraticCurveTo(x, y, x + topLeft, y);
        ctx.closePath();
        ctx.fill();
        if (options.borderWidth > 0) {
          ctx.stroke();
        }
      }
      _updateAnimationTarget(options) {
        const chart = this.chart;
        const anims = this.$animations;
        const animX = anims && anims.x;
        const animY = anims && anims.y;
        if (animX || animY) {
          const position = positioners[options.position].call(this, this._active, this._eventPosition);
          if (!position) {
            return;
          }
          const size = this._size = getTooltipSize(this, options);
          const positionAndSize = Object.assign({}, position, this._size);
          const alignment = determineAlignment(chart, options, positionAndSize);
          const point = getBackgroundPoint(options, positionAndSize, alignment, chart);
          if (animX._to !== point.x || animY._to !== point.y) {
            this.xAlign = alignment.xAlign;
            this.yAlign = alignment.yAlign;
            this.width = size.width;
            this.height = size.height;
            this.caretX = position.x;
            this.caretY = position.y;
            this._resolveAnimations().update(this, point);
          }
        }
      }
      _willRender() {
        return !!this.opacity;
      }
      draw(ctx) {
        const options = this.options.setContext(this.getContext());
        let opacity = this.opacity;
        if (!opacity) {
          return;
        }
        this._updateAnimationTarget(options);
        const tooltipSize = {
          width: this.width,
          height: this.height
        };
        const pt = {
          x: this.x,
          y: this.y
        };
        opacity = Math.abs(opacity) < 1e-3 ? 0 : opacity;
        const padding = toPadding(options.padding);
        const hasTooltipContent = this.title.length || this.beforeBody.length || this.body.length || this.afterBody.length || this.footer.length;
        if (options.enabled && hasTooltipContent) {
          ctx.save();
          ctx.globalAlpha = opacity;
          this.drawBackground(pt, ctx, tooltipSize, options);
          overrideTextDirection(ctx, options.textDirection);
          pt.y += padding.top;
          this.drawTitle(pt, ctx, options);
          this.drawBody(pt, ctx, options);
          this.drawFooter(pt, ctx, options);
          restoreTextDirection(ctx);
          ctx.restore();
        }
      }
      _dropHiddenActive() {
        const lastActive = this._active;
        const active = this.chart._filterActive(lastActive);
        if (active.length !== lastActive.length) {
          this._active = active;
          if (this.options.enabled || this.options.external) {
            this.update(true);
          }
        }
      }
      getActiveElements() {
        return this._active || [];
      }
      setActiveElements(activeElements, eventPosition) {
        const lastActive = this._active;
        const active = activeElements.map(({ datasetIndex, index: index2 }) => {
          const meta = this.chart.getDatasetMeta(datasetIndex);
          if (!meta) {
            throw new Error("Cannot find a dataset at index " + datasetIndex);
          }
          return {
            datasetIndex,
            element: meta.data[index2],
            index: index2
          };
        }).filter(({ element }) => element);
        this._activeSetByCode = true;
        const changed = !_elementsEqual(lastActive, active);
        const positionChanged = this._positionChanged(active, eventPosition);
        if (changed || positionChanged) {
          this._active = active;
          this._eventPosition = eventPosition;
          this._ignoreReplayEvents = true;
          this.update(true);
        }
      }
      handleEvent(e, replay, inChartArea = true) {
        if (replay && this._ignoreReplayEvents) {
          return false;
        }
        this._ignoreReplayEvents = false;
        const options = this.options;
        const lastActive = this._active || [];
        const active = this._getActiveElements(e, lastActive, replay, inChartArea);
        const positionChanged = this._positionChanged(active, e);
        const elementsChanged = !_elementsEqual(active, lastActive);
        const changed = replay || elementsChanged || positionChanged;
        if (_pointerOwnsActive(inChartArea, replay, elementsChanged)) {
          this._activeSetByCode = false;
        }
        if (changed) {
          this._active = active;
          if (options.enabled || options.external) {
            this._eventPosition = {
              x: e.x,
              y: e.y
            };
            this.update(true, replay);
          }
        }
        return changed;
      }
      _getActiveElements(e, lastActive, replay, inChartArea) {
        const options = this.options;
        if (e.type === "mouseout") {
          return [];
        }
        if (!inChartArea) {
          return this._activeSetByCode ? this.chart._filterActive(lastActive) : [];
        }
        const active = this.chart.getElementsAtEventForMode(e, options.mode, options, replay);
        if (options.reverse) {
          active.reverse();
        }
        return active;
      }
      _positionChanged(active, e) {
        const { caretX, caretY, options } = this;
        const position = positioners[options.position].call(this, active, e);
        return position !== false && (caretX !== position.x || caretY !== position.y);
      }
    };
    plugin_tooltip = {
      id: "tooltip",
      _element: Tooltip,
      positioners,
      afterInit(chart, _args, options) {
        if (options) {
          chart.tooltip = new Tooltip({
            chart,
            options
          });
        }
      },
      beforeUpdate(chart, _args, options) {
        if (chart.tooltip) {
          chart.tooltip.initialize(options);
        }
      },
      afterUpdate(chart) {
        if (chart.tooltip) {
          chart.tooltip._dropHiddenActive();
        }
      },
      reset(chart, _args, options) {
        if (chart.tooltip) {
          chart.tooltip.initialize(options);
        }
      },
      afterDraw(chart) {
        const tooltip = chart.tooltip;
        if (tooltip && tooltip._willRender()) {
          const args = {
            tooltip
          };
          if (chart.notifyPlugins("beforeTooltipDraw", {
            ...args,
            cancelable: true
          }) === false) {
            return;
          }
          tooltip.draw(chart.ctx);
          chart.notifyPlugins("afterTooltipDraw", args);
        }
      },
      afterEvent(chart, args) {
        if (chart.tooltip) {
          const useFinalPosition = args.replay;
          if (chart.tooltip.handleEvent(args.event, useFinalPosition, args.inChartArea)) {
            args.changed = true;
          }
        }
      },
      defaults: {
        enabled: true,
        external: null,
        position: "average",
        backgroundColor: "rgba(0,0,0,0.8)",
        titleColor: "#fff",
        titleFont: {
          weight: "bold"
        },
        titleSpacing: 2,
        titleMarginBottom: 6,
        titleAlign: "left",
        bodyColor: "#fff",
        bodySpacing: 2,
        bodyFont: {},
        bodyAlign: "left",
        footerColor: "#fff",
        footerSpacing: 2,
        footerMarginTop: 6,
        footerFont: {
          weight: "bold"
        },
        footerAlign: "left",
        padding: 6,
        caretPadding: 2,
        caretSize: 5,
        cornerRadius: 6,
        boxHeight: (ctx, opts) => opts.bodyFont.size,
        boxWidth: (ctx, opts) => opts.bodyFont.size,
        multiKeyBackground: "#fff",
        displayColors: true,
        boxPadding: 0,
        borderColor: "rgba(0,0,0,0)",
        borderWidth: 0,
        animation: {
          duration: 400,
          easing: "easeOutQuart"
        },
        animations: {
          numbers: {
            type: "number",
            properties: [
              "x",
              "y",
              "width",
              "height",
              "caretX",
              "caretY"
            ]
          },
          opacity: {
            easing: "linear",
            duration: 200
          }
        },
        callbacks: defaultCallbacks
      },
      defaultRoutes: {
        bodyFont: "font",
        footerFont: "font",
        titleFont: "font"
      },
      descriptors: {
        _scriptable: (name) => name !== "filter" && name !== "itemSort" && name !== "external",
        _indexable: false,
        callbacks: {
          _scriptable: false,
          _indexable: false
        },
        animation: {
          _fallback: false
        },
        animations: {
          _fallback: "animation"
        }
      },
      additionalOptionScopes: [
        "interaction"
      ]
    };
    plugins = /* @__PURE__ */ Object.freeze({
      __proto__: null,
      Colors: plugin_colors,
      Decimation: plugin_decimation,
      Filler: index,
      Legend: plugin_legend,
      SubTitle: plugin_subtitle,
      Title: plugin_title,
      Tooltip: plugin_tooltip
    });
    sameLabel = (a, b) => a === b || isArray(a) && isArray(b) && a.length === b.length && a.every((line, i) => line === b[i]);
    addIfLabel = (labels, raw, index2) => {
      if (typeof raw === "string" || isArray(raw)) {
        index2 = labels.push(raw) - 1;
      } else if (isNaN(raw)) {
        index2 = null;
      }
      return index2;
    };
    validIndex = (index2, max) => index2 === null ? null : _limitValue(Math.round(index2), 0, max);
    CategoryScale = class extends Scale {
      static id = "category";
      static defaults = {
        ticks: {
          callback: _getLabelForValue
        }
      };
      constructor(cfg) {
        super(cfg);
        this._startValue = void 0;
        this._valueRange = 0;
        this._labels = void 0;
      }
      init(scaleOptions2) {
        this._labels = void 0;
        super.init(scaleOptions2);
        this._labels = void 0;
      }
      getLabels() {
        return this._labels || (this._labels = super.getLabels().slice());
      }
      beforeLayout() {
        super.beforeLayout();
        const options = this.options;
        this._userMin = this.parse(options.min);
        this._userMax = this.parse(options.max);
        this._suggestedMin = this.parse(options.suggestedMin);
        this._suggestedMax = this.parse(options.suggestedMax);
      }
      parse(raw, index2) {
        if (isNullOrUndef(raw)) {
          return null;
        }
        const labels = this.getLabels();
        index2 = isFinite(index2) && sameLabel(labels[index2], raw) ? index2 : findOrAddLabel(labels, raw, valueOrDefault(index2, raw));
        return validIndex(index2, labels.length - 1);
      }
      determineDataLimits() {
        const { minDefined, maxDefined } = this.getUserBounds();
        let { min, max } = this.getMinMax(true);
        if (this.options.bounds === "ticks") {
          if (!minDefined) {
            min = 0;
          }
          if (!maxDefined) {
            max = this.getLabels().length - 1;
          }
        }
        this.min = min;
        this.max = max;
      }
      buildTicks() {
        const min = this.min;
        const max = this.max;
        const offset = this.options.offset;
        const ticks = [];
        let labels = this.getLabels();
        labels = min === 0 && max === labels.length - 1 ? labels : labels.slice(min, max + 1);
        this._valueRange = Math.max(labels.length - (offset ? 0 : 1), 1);
        this._startValue = this.min - (offset ? 0.5 : 0);
        for (let value = min; value <= max; value++) {
          ticks.push({
            value
          });
        }
        return ticks;
      }
      getLabelForValue(value) {
        return _getLabelForValue.call(this, value);
      }
      configure() {
        super.configure();
        if (!this.isHorizontal()) {
          this._reversePixels = !this._reversePixels;
        }
      }
      getPixelForValue(value) {
        if (typeof value !== "number") {
          value = this.parse(value);
        }
        return value === null ? NaN : this.getPixelForDecimal((value - this._startValue) / this._valueRange);
      }
      getPixelForTick(index2) {
        const ticks = this.ticks;
        if (index2 < 0 || index2 > ticks.length - 1) {
          return null;
        }
        return this.getPixelForValue(ticks[index2].value);
      }
      getValueForPixel(pixel) {
        return Math.round(this._startValue + this.getDecimalForPixel(pixel) * this._valueRange);
      }
      getBasePixel() {
        return this.bottom;
      }
    };
    LinearScaleBase = class extends Scale {
      constructor(cfg) {
        super(cfg);
        this.start = void 0;
        this.end = void 0;
        this._startValue = void 0;
        this._endValue = void 0;
        this._valueRange = 0;
      }
      parse(raw, index2) {
        if (isNullOrUndef(raw)) {
          return null;
        }
        if ((typeof raw === "number" || raw instanceof Number) && !isNumberFinite(+raw)) {
          return null;
        }
        return +raw;
      }
      handleTickRangeOptions() {
        const { beginAtZero } = this.options;
        const { minDefined, maxDefined } = this.getUserBounds();
        let { min, max } = this;
        const setMin = (v) => min = minDefined ? min : v;
        const setMax = (v) => max = maxDefined ? max : v;
        if (beginAtZero) {
          const minSign = sign(min);
          const maxSign = sign(max);
          if (minSign < 0 && maxSign < 0) {
            setMax(0);
          } else if (minSign > 0 && maxSign > 0) {
            setMin(0);
          }
        }
        if (min === max) {
          let offset = max === 0 ? 1 : Math.abs(max * 0.05);
          setMax(max + offset);
          if (!beginAtZero) {
            setMin(min - offset);
          }
        }
        this.min = min;
        this.max = max;
      }
      getTickLimit() {
        const tickOpts = this.options.ticks;
        let { maxTicksLimit, stepSize } = tickOpts;
        let maxTicks;
        if (stepSize) {
          const { min, max } = this._range || this;
          maxTicks = Math.ceil(max / stepSize) - Math.floor(min / stepSize) + 1;
          if (maxTicks > 1e3) {
            console.warn(`scales.${this.id}.ticks.stepSize: ${stepSize} would result generating up to ${maxTicks} ticks. Limiting to 1000.`);
            maxTicks = 1e3;
          }
        } else {
          maxTicks = this.computeTickLimit();
          maxTicksLimit = maxTicksLimit || 11;
        }
        if (maxTicksLimit) {
          maxTicks = Math.min(maxTicksLimit, maxTicks);
        }
        return maxTicks;
      }
      computeTickLimit() {
        return Number.POSITIVE_INFINITY;
      }
      buildTicks() {
        const opts = this.options;
        const tickOpts = opts.ticks;
        let maxTicks = this.getTickLimit();
        maxTicks = Math.max(2, maxTicks);
        const numericGeneratorOptions = {
          maxTicks,
          bounds: opts.bounds,
          min: opts.min,
          max: opts.max,
          precision: tickOpts.precision,
          step: tickOpts.stepSize,
          count: tickOpts.count,
          maxDigits: this._maxDigits(),
          horizontal: this.isHorizontal(),
          minRotation: tickOpts.minRotation || 0,
          includeBounds: tickOpts.includeBounds !== false
        };
        const dataRange = this._range || this;
        const ticks = generateTicks$1(numericGeneratorOptions, dataRange);
        if (opts.bounds === "ticks") {
          _setMinAndMaxByKey(ticks, this, "value");
        }
        if (opts.reverse) {
          ticks.reverse();
          this.start = this.max;
          this.end = this.min;
        } else {
          this.start = this.min;
          this.end = this.max;
        }
        return ticks;
      }
      configure() {
        const ticks = this.ticks;
        let start = this.min;
        let end = this.max;
        super.configure();
        if (this.options.offset && ticks.length) {
          const offset = (end - start) / Math.max(ticks.length - 1, 1) / 2;
          start -= offset;
          end += offset;
        }
        this._startValue = start;
        this._endValue = end;
        this._valueRange = end - start;
      }
      getLabelForValue(value) {
        return formatNumber2(value, this.chart.options.locale, this.options.ticks.format);
      }
    };
    LinearScale = class extends LinearScaleBase {
      static id = "linear";
      static defaults = {
        ticks: {
          callback: Ticks.formatters.numeric
        }
      };
      determineDataLimits() {
        const { min, max } = this.getMinMax(true);
        this.min = isNumberFinite(min) ? min : 0;
        this.max = isNumberFinite(max) ? max : 1;
        this.handleTickRangeOptions();
      }
      computeTickLimit() {
        const horizontal = this.isHorizontal();
        const length = horizontal ? this.width : this.height;
        const minRotation = toRadians(this.options.ticks.minRotation);
        const ratio = (horizontal ? Math.sin(minRotation) : Math.cos(minRotation)) || 1e-3;
        const tickFont = this._resolveTickFontOptions(0);
        return Math.ceil(length / Math.min(40, tickFont.lineHeight / ratio));
      }
      getPixelForValue(value) {
        return value === null ? NaN : this.getPixelForDecimal((value - this._startValue) / this._valueRange);
      }
      getValueForPixel(pixel) {
        return this._startValue + this.getDecimalForPixel(pixel) * this._valueRange;
      }
    };
    log10Floor = (v) => Math.floor(log10(v));
    changeExponent = (v, m) => Math.pow(10, log10Floor(v) + m);
    LogarithmicScale = class extends Scale {
      static id = "logarithmic";
      static defaults = {
        ticks: {
          callback: Ticks.formatters.logarithmic,
          major: {
            enabled: true
          }
        }
      };
      constructor(cfg) {
        super(cfg);
        this.start = void 0;
        this.end = void 0;
        this._startValue = void 0;
        this._valueRange = 0;
      }
      parse(raw, index2) {
        const value = LinearScaleBase.prototype.parse.apply(this, [
          raw,
          index2
        ]);
        if (value === 0) {
          this._zero = true;
          return void 0;
        }
        return isNumberFinite(value) && value > 0 ? value : null;
      }
      determineDataLimits() {
        const { min, max } = this.getMinMax(true);
        this.min = isNumberFinite(min) ? Math.max(0, min) : null;
        this.max = isNumberFinite(max) ? Math.max(0, max) : null;
        if (this.options.beginAtZero) {
          this._zero = true;
        }
        if (this._zero && this.min !== this._suggestedMin && !isNumberFinite(this._userMin)) {
          this.min = min === changeExponent(this.min, 0) ? changeExponent(this.min, -1) : changeExponent(this.min, 0);
        }
        this.handleTickRangeOptions();
      }
      handleTickRangeOptions() {
        const { minDefined, maxDefined } = this.getUserBounds();
        let min = this.min;
        let max = this.max;
        const setMin = (v) => min = minDefined ? min : v;
        const setMax = (v) => max = maxDefined ? max : v;
        if (min === max) {
          if (min <= 0) {
            setMin(1);
            setMax(10);
          } else {
            setMin(changeExponent(min, -1));
            setMax(changeExponent(max, 1));
          }
        }
        if (min <= 0) {
          setMin(changeExponent(max, -1));
        }
        if (max <= 0) {
          setMax(changeExponent(min, 1));
        }
        this.min = min;
        this.max = max;
      }
      buildTicks() {
        const opts = this.options;
        const generationOptions = {
          min: this._userMin,
          max: this._userMax
        };
        const ticks = generateTicks(generationOptions, this);
        if (opts.bounds === "ticks") {
          _setMinAndMaxByKey(ticks, this, "value");
        }
        if (opts.reverse) {
          ticks.reverse();
          this.start = this.max;
          this.end = this.min;
        } else {
          this.start = this.min;
          this.end = this.max;
        }
        return ticks;
      }
      getLabelForValue(value) {
        return value === void 0 ? "0" : formatNumber2(value, this.chart.options.locale, this.options.ticks.format);
      }
      configure() {
        const start = this.min;
        super.configure();
        this._startValue = log10(start);
        this._valueRange = log10(this.max) - log10(start);
      }
      _valueToAxis(value) {
        return log10(value);
      }
      getPixelForValue(value) {
        if (value === void 0 || value === 0) {
          value = this.min;
        }
        if (value === null || isNaN(value)) {
          return NaN;
        }
        return this.getPixelForDecimal(value === this.min ? 0 : (log10(value) - this._startValue) / this._valueRange);
      }
      getValueForPixel(pixel) {
        const decimal = this.getDecimalForPixel(pixel);
        return Math.pow(10, this._startValue + decimal * this._valueRange);
      }
    };
    RadialLinearScale = class extends LinearScaleBase {
      static id = "radialLinear";
      static defaults = {
        display: true,
        animate: true,
        position: "chartArea",
        angleLines: {
          display: true,
          lineWidth: 1,
          borderDash: [],
          borderDashOffset: 0
        },
        grid: {
          circular: false
        },
        startAngle: 0,
        ticks: {
          showLabelBackdrop: true,
          callback: Ticks.formatters.numeric
        },
        pointLabels: {
          backdropColor: void 0,
          backdropPadding: 2,
          display: true,
          font: {
            size: 10
          },
          callback(label) {
            return label;
          },
          padding: 5,
          centerPointLabels: false
        }
      };
      static defaultRoutes = {
        "angleLines.color": "borderColor",
        "pointLabels.color": "color",
        "ticks.color": "color"
      };
      static descriptors = {
        angleLines: {
          _fallback: "grid"
        }
      };
      constructor(cfg) {
        super(cfg);
        this.xCenter = void 0;
        this.yCenter = void 0;
        this.drawingArea = void 0;
        this._pointLabels = [];
        this._pointLabelItems = [];
      }
      setDimensions() {
        const padding = this._padding = toPadding(getTickBackdropHeight(this.options) / 2);
        const w = this.width = this.maxWidth - padding.width;
        const h = this.height = this.maxHeight - padding.height;
        this.xCenter = Math.floor(this.left + w / 2 + padding.left);
        this.yCenter = Math.floor(this.top + h / 2 + padding.top);
        this.drawingArea = Math.floor(Math.min(w, h) / 2);
      }
      determineDataLimits() {
        const { min, max } = this.getMinMax(false);
        this.min = isNumberFinite(min) && !isNaN(min) ? min : 0;
        this.max = isNumberFinite(max) && !isNaN(max) ? max : 0;
        this.handleTickRangeOptions();
      }
      computeTickLimit() {
        return Math.ceil(this.drawingArea / getTickBackdropHeight(this.options));
      }
      generateTickLabels(ticks) {
        LinearScaleBase.prototype.generateTickLabels.call(this, ticks);
        this._pointLabels = this.getLabels().map((value, index2) => {
          const label = callback(this.options.pointLabels.callback, [
            value,
            index2
          ], this);
          return label || label === 0 ? label : "";
        }).filter((v, i) => this.chart.getDataVisibility(i));
      }
      fit() {
        const opts = this.options;
        if (opts.display && opts.pointLabels.display) {
          fitWithPointLabels(this);
        } else {
          this.setCenterPoint(0, 0, 0, 0);
        }
      }
      setCenterPoint(leftMovement, rightMovement, topMovement, bottomMovement) {
        this.xCenter += Math.floor((leftMovement - rightMovement) / 2);
        this.yCenter += Math.floor((topMovement - bottomMovement) / 2);
        this.drawingArea -= Math.min(this.drawingArea / 2, Math.max(leftMovement, rightMovement, topMovement, bottomMovement));
      }
      getIndexAngle(index2) {
        const angleMultiplier = TAU / (this._pointLabels.length || 1);
        const startAngle = this.options.startAngle || 0;
        return _normalizeAngle(index2 * angleMultiplier + toRadians(startAngle));
      }
      getDistanceFromCenterForValue(value) {
        if (isNullOrUndef(value)) {
          return NaN;
        }
        const scalingFactor = this.drawingArea / (this.max - this.min);
        if (this.options.reverse) {
          return (this.max - value) * scalingFactor;
        }
        return (value - this.min) * scalingFactor;
      }
      getValueForDistanceFromCenter(distance) {
        if (isNullOrUndef(distance)) {
          return NaN;
        }
        const scaledDistance = distance / (this.drawingArea / (this.max - this.min));
        return this.options.reverse ? this.max - scaledDistance : this.min + scaledDistance;
      }
      getPointLabelContext(index2) {
        const pointLabels = this._pointLabels || [];
        if (index2 >= 0 && index2 < pointLabels.length) {
          const pointLabel = pointLabels[index2];
          return createPointLabelContext(this.getContext(), index2, pointLabel);
        }
      }
      getPointPosition(index2, distanceFromCenter, additionalAngle = 0) {
        const angle = this.getIndexAngle(index2) - HALF_PI + additionalAngle;
        return {
          x: Math.cos(angle) * distanceFromCenter + this.xCenter,
          y: Math.sin(angle) * distanceFromCenter + this.yCenter,
          angle
        };
      }
      getPointPositionForValue(index2, value) {
        return this.getPointPosition(index2, this.getDistanceFromCenterForValue(value));
      }
      getBasePosition(index2) {
        return this.getPointPositionForValue(index2 || 0, this.getBaseValue());
      }
      getPointLabelPosition(index2) {
        const { left, top, right, bottom } = this._pointLabelItems[index2];
        return {
          left,
          top,
          right,
          bottom
        };
      }
      drawBackground() {
        const { backgroundColor, grid: { circular } } = this.options;
        if (backgroundColor) {
          const ctx = this.ctx;
          ctx.save();
          ctx.beginPath();
          pathRadiusLine(this, this.getDistanceFromCenterForValue(this._endValue), circular, this._pointLabels.length);
          ctx.closePath();
          ctx.fillStyle = backgroundColor;
          ctx.fill();
          ctx.restore();
        }
      }
      drawGrid() {
        const ctx = this.ctx;
        const opts = this.options;
        const { angleLines, grid, border } = opts;
        const labelCount = this._pointLabels.length;
        let i, offset, position;
        if (opts.pointLabels.display) {
          drawPointLabels(this, labelCount);
        }
        if (grid.display) {
          this.ticks.forEach((tick, index2) => {
            if (index2 !== 0 || index2 === 0 && this.min < 0) {
              offset = this.getDistanceFromCenterForValue(tick.value);
              const context = this.getContext(index2);
              const optsAtIndex = grid.setContext(context);
              const optsAtIndexBorder = border.setContext(context);
              drawRadiusLine(this, optsAtIndex, offset, labelCount, optsAtIndexBorder);
            }
          });
        }
        if (angleLines.display) {
          ctx.save();
          for (i = labelCount - 1; i >= 0; i--) {
            const optsAtIndex = angleLines.setContext(this.getPointLabelContext(i));
            const { color: color2, lineWidth } = optsAtIndex;
            if (!lineWidth || !color2) {
              continue;
            }
            ctx.lineWidth = lineWidth;
            ctx.strokeStyle = color2;
            ctx.setLineDash(optsAtIndex.borderDash);
            ctx.lineDashOffset = optsAtIndex.borderDashOffset;
            offset = this.getDistanceFromCenterForValue(opts.reverse ? this.min : this.max);
            position = this.getPointPosition(i, offset);
            ctx.beginPath();
            ctx.moveTo(this.xCenter, this.yCenter);
            ctx.lineTo(position.x, position.y);
            ctx.stroke();
          }
          ctx.restore();
        }
      }
      drawBorder() {
      }
      drawLabels() {
        const ctx = this.ctx;
        const opts = this.options;
        const tickOpts = opts.ticks;
        if (!tickOpts.display) {
          return;
        }
        const startAngle = this.getIndexAngle(0);
        let offset, width;
        ctx.save();
        ctx.translate(this.xCenter, this.yCenter);
        ctx.rotate(startAngle);
        ctx.textAlign = "center";
        ctx.textBaseline = "middle";
        this.ticks.forEach((tick, index2) => {
          if (index2 === 0 && this.min >= 0 && !opts.reverse) {
            return;
          }
          const optsAtIndex = tickOpts.setContext(this.getContext(index2));
          const tickFont = toFont(optsAtIndex.font);
          offset = this.getDistanceFromCenterForValue(this.ticks[index2].value);
          if (optsAtIndex.showLabelBackdrop) {
            ctx.font = tickFont.string;
            width = ctx.measureText(tick.label).width;
            ctx.fillStyle = optsAtIndex.backdropColor;
            const padding = toPadding(optsAtIndex.backdropPadding);
            ctx.fillRect(-width / 2 - padding.left, -offset - tickFont.size / 2 - padding.top, width + padding.width, tickFont.size + padding.height);
          }
          renderText(ctx, tick.label, 0, -offset, tickFont, {
            color: optsAtIndex.color,
            strokeColor: optsAtIndex.textStrokeColor,
            strokeWidth: optsAtIndex.textStrokeWidth
          });
        });
        ctx.restore();
      }
      drawTitle() {
      }
    };
    INTERVALS = {
      millisecond: {
        common: true,
        size: 1,
        steps: 1e3
      },
      second: {
        common: true,
        size: 1e3,
        steps: 60
      },
      minute: {
        common: true,
        size: 6e4,
        steps: 60
      },
      hour: {
        common: true,
        size: 36e5,
        steps: 24
      },
      day: {
        common: true,
        size: 864e5,
        steps: 30
      },
      week: {
        common: false,
        size: 6048e5,
        steps: 4
      },
      month: {
        common: true,
        size: 2628e6,
        steps: 12
      },
      quarter: {
        common: false,
        size: 7884e6,
        steps: 4
      },
      year: {
        common: true,
        size: 3154e7
      }
    };
    UNITS = /* @__PURE__ */ Object.keys(INTERVALS);
    TimeScale = class extends Scale {
      static id = "time";
      static defaults = {
        bounds: "data",
        adapters: {},
        time: {
          parser: false,
          unit: false,
          round: false,
          isoWeekday: false,
          minUnit: "millisecond",
          displayFormats: {}
        },
        ticks: {
          source: "auto",
          callback: false,
          major: {
            enabled: false
          }
        }
      };
      constructor(props) {
        super(props);
        this._cache = {
          data: [],
          labels: [],
          all: []
        };
        this._unit = "day";
        this._majorUnit = void 0;
        this._offsets = {};
        this._normalized = false;
        this._parseOpts = void 0;
      }
      init(scaleOpts, opts = {}) {
        const time = scaleOpts.time || (scaleOpts.time = {});
        const adapter = this._adapter = new adapters._date(scaleOpts.adapters.date);
        adapter.init(opts);
        mergeIf(time.displayFormats, adapter.formats());
        this._parseOpts = {
          parser: time.parser,
          round: time.round,
          isoWeekday: time.isoWeekday
        };
        super.init(scaleOpts);
        this._normalized = opts.normalized;
      }
      parse(raw, index2) {
        if (raw === void 0) {
          return null;
        }
        return parse(this, raw);
      }
      beforeLayout() {
        super.beforeLayout();
        this._cache = {
          data: [],
          labels: [],
          all: []
        };
      }
      determineDataLimits() {
        const options = this.options;
        const adapter = this._adapter;
        const unit = options.time.unit || "day";
        let { min, max, minDefined, maxDefined } = this.getUserBounds();
        function _applyBounds(bounds) {
          if (!minDefined && !isNaN(bounds.min)) {
            min = Math.min(min, bounds.min);
          }
          if (!maxDefined && !isNaN(bounds.max)) {
            max = Math.max(max, bounds.max);
          }
        }
        if (!minDefined || !maxDefined) {
          _applyBounds(this._getLabelBounds());
          if (options.bounds !== "ticks" || options.ticks.source !== "labels") {
            _applyBounds(this.getMinMax(false));
          }
        }
        min = isNumberFinite(min) && !isNaN(min) ? min : +adapter.startOf(Date.now(), unit);
        max = isNumberFinite(max) && !isNaN(max) ? max : +adapter.endOf(Date.now(), unit) + 1;
        this.min = Math.min(min, max - 1);
        this.max = Math.max(min + 1, max);
      }
      _getLabelBounds() {
        const arr = this.getLabelTimestamps();
        let min = Number.POSITIVE_INFINITY;
        let max = Number.NEGATIVE_INFINITY;
        if (arr.length) {
          min = arr[0];
          max = arr[arr.length - 1];
        }
        return {
          min,
          max
        };
      }
      buildTicks() {
        const options = this.options;
        const timeOpts = options.time;
        const tickOpts = options.ticks;
        const timestamps = tickOpts.source === "labels" ? this.getLabelTimestamps() : this._generate();
        if (options.bounds === "ticks" && timestamps.length) {
          this.min = this._userMin || timestamps[0];
          this.max = this._userMax || timestamps[timestamps.length - 1];
        }
        const min = this.min;
        const max = this.max;
        const ticks = _filterBetween(timestamps, min, max);
        this._unit = timeOpts.unit || (tickOpts.autoSkip ? determineUnitForAutoTicks(timeOpts.minUnit, this.min, this.max, this._getLabelCapacity(min)) : determineUnitForFormatting(this, ticks.length, timeOpts.minUnit, this.min, this.max));
        this._majorUnit = !tickOpts.major.enabled || this._unit === "year" ? void 0 : determineMajorUnit(this._unit);
        this.initOffsets(timestamps);
        const result = ticksFromTimestamps(this, ticks, this._majorUnit);
        return options.reverse ? result.reverse() : result;
      }
      afterAutoSkip() {
        if (this.options.offsetAfterAutoskip) {
          this.initOffsets(this.ticks.map((tick) => +tick.value));
        }
      }
      initOffsets(timestamps = []) {
        let start = 0;
        let end = 0;
        let first, last;
        if (this.options.offset && timestamps.length) {
          first = this.getDecimalForValue(timestamps[0]);
          if (timestamps.length === 1) {
            start = 1 - first;
          } else {
            start = (this.getDecimalForValue(timestamps[1]) - first) / 2;
          }
          last = this.getDecimalForValue(timestamps[timestamps.length - 1]);
          if (timestamps.length === 1) {
            end = last;
          } else {
            end = (last - this.getDecimalForValue(timestamps[timestamps.length - 2])) / 2;
          }
        }
        const limit = timestamps.length < 3 ? 0.5 : 0.25;
        start = _limitValue(start, 0, limit);
        end = _limitValue(end, 0, limit);
        this._offsets = {
          start,
          end,
          factor: 1 / (start + 1 + end)
        };
      }
      _generate() {
        const adapter = this._adapter;
        const min = this.min;
        const max = this.max;
        const options = this.options;
        const timeOpts = options.time;
        const minor = timeOpts.unit || determineUnitForAutoTicks(timeOpts.minUnit, min, max, this._getLabelCapacity(min));
        const stepSize = valueOrDefault(options.ticks.stepSize, 1);
        const weekday = minor === "week" ? timeOpts.isoWeekday : false;
        const hasWeekday = isNumber(weekday) || weekday === true;
        const ticks = [];
        let first = min;
        let time, count;
        if (hasWeekday) {
          first = +adapter.startOf(first, "isoWeek", weekday);
        }
        first = +adapter.startOf(first, hasWeekday ? "day" : minor);
        if (adapter.diff(max, min, minor) > 1e5 * stepSize) {
          throw new Error(min + " and " + max + " are too far apart with stepSize of " + stepSize + " " + minor);
        }
        const timestamps = options.ticks.source === "data" && this.getDataTimestamps();
        for (time = first, count = 0; time < max; time = +adapter.add(time, stepSize, minor), count++) {
          addTick(ticks, time, timestamps);
        }
        if (time === max || options.bounds === "ticks" || count === 1) {
          addTick(ticks, time, timestamps);
        }
        return ticks;
      }
      getLabelForValue(value) {
        const adapter = this._adapter;
        const timeOpts = this.options.time;
        if (timeOpts.tooltipFormat) {
          return adapter.format(value, timeOpts.tooltipFormat);
        }
        return adapter.format(value, timeOpts.displayFormats.datetime);
      }
      format(value, format) {
        const options = this.options;
        const formats = options.time.displayFormats;
        const unit = this._unit;
        const fmt = format || formats[unit];
        return this._adapter.format(value, fmt);
      }
      _tickFormatFunction(time, index2, ticks, format) {
        const options = this.options;
        const formatter = options.ticks.callback;
        if (formatter) {
          return callback(formatter, [
            time,
            index2,
            ticks
          ], this);
        }
        const formats = options.time.displayFormats;
        const unit = this._unit;
        const majorUnit = this._majorUnit;
        const minorFormat = unit && formats[unit];
        const majorFormat = majorUnit && formats[majorUnit];
        const tick = ticks[index2];
        const major = majorUnit && majorFormat && tick && tick.major;
        return this._adapter.format(time, format || (major ? majorFormat : minorFormat));
      }
      generateTickLabels(ticks) {
        const formatter = this.options.ticks.callback;
        let i, ilen, tick;
        for (i = 0, ilen = ticks.length; i < ilen; ++i) {
          tick = ticks[i];
          tick.label = formatter ? callback(formatter, [
            tick.value,
            i,
            ticks
          ], this) : this._tickFormatFunction(tick.value, i, ticks);
        }
      }
      getDecimalForValue(value) {
        return value === null ? NaN : (value - this.min) / (this.max - this.min);
      }
      getPixelForValue(value) {
        const offsets = this._offsets;
        const pos = this.getDecimalForValue(value);
        return this.getPixelForDecimal((offsets.start + pos) * offsets.factor);
      }
      getValueForPixel(pixel) {
        const offsets = this._offsets;
        const pos = this.getDecimalForPixel(pixel) / offsets.factor - offsets.start;
        return this.min + pos * (this.max - this.min);
      }
      _getLabelSize(label) {
        const ticksOpts = this.options.ticks;
        const tickLabelWidth = this.ctx.measureText(label).width;
        const angle = toRadians(this.isHorizontal() ? ticksOpts.maxRotation : ticksOpts.minRotation);
        const cosRotation = Math.cos(angle);
        const sinRotation = Math.sin(angle);
        const tickFontSize = this._resolveTickFontOptions(0).size;
        return {
          w: tickLabelWidth * cosRotation + tickFontSize * sinRotation,
          h: tickLabelWidth * sinRotation + tickFontSize * cosRotation
        };
      }
      _getLabelCapacity(exampleTime) {
        const timeOpts = this.options.time;
        const displayFormats = timeOpts.displayFormats;
        const format = displayFormats[timeOpts.unit] || displayFormats.millisecond;
        const exampleLabel = this._tickFormatFunction(exampleTime, 0, ticksFromTimestamps(this, [
          exampleTime
        ], this._majorUnit), format);
        const size = this._getLabelSize(exampleLabel);
        const capacity = Math.floor(this.isHorizontal() ? this.width / size.w : this.height / size.h) - 1;
        return capacity > 0 ? capacity : 1;
      }
      getDataTimestamps() {
        let timestamps = this._cache.data || [];
        let i, ilen;
        if (timestamps.length) {
          return timestamps;
        }
        const metas = this.getMatchingVisibleMetas();
        if (this._normalized && metas.length) {
          return this._cache.data = metas[0].controller.getAllParsedValues(this);
        }
        for (i = 0, ilen = metas.length; i < ilen; ++i) {
          timestamps = timestamps.concat(metas[i].controller.getAllParsedValues(this));
        }
        return this._cache.data = this.normalize(timestamps);
      }
      getLabelTimestamps() {
        const timestamps = this._cache.labels || [];
        let i, ilen;
        if (timestamps.length) {
          return timestamps;
        }
        const labels = this.getLabels();
        for (i = 0, ilen = labels.length; i < ilen; ++i) {
          timestamps.push(parse(this, labels[i]));
        }
        return this._cache.labels = this._normalized ? timestamps : this.normalize(timestamps);
      }
      normalize(values) {
        return _arrayUnique(values.sort(sorter));
      }
    };
    TimeSeriesScale = class extends TimeScale {
      static id = "timeseries";
      static defaults = TimeScale.defaults;
      constructor(props) {
        super(props);
        this._table = [];
        this._minPos = void 0;
        this._tableRange = void 0;
      }
      initOffsets() {
        const timestamps = this._getTimestampsForTable();
        const table = this._table = this.buildLookupTable(timestamps);
        this._minPos = interpolate2(table, this.min);
        this._tableRange = interpolate2(table, this.max) - this._minPos;
        super.initOffsets(timestamps);
      }
      buildLookupTable(timestamps) {
        const { min, max } = this;
        const items = [];
        const table = [];
        let i, ilen, prev, curr, next;
        for (i = 0, ilen = timestamps.length; i < ilen; ++i) {
          curr = timestamps[i];
          if (curr >= min && curr <= max) {
            items.push(curr);
          }
        }
        if (items.length < 2) {
          return [
            {
              time: min,
              pos: 0
            },
            {
              time: max,
              pos: 1
            }
          ];
        }
        for (i = 0, ilen = items.length; i < ilen; ++i) {
          next = items[i + 1];
          prev = items[i - 1];
          curr = items[i];
          if (Math.round((next + prev) / 2) !== curr) {
            table.push({
              time: curr,
              pos: i / (ilen - 1)
            });
          }
        }
        return table;
      }
      _generate() {
        const min = this.min;
        const max = this.max;
        let timestamps = super.getDataTimestamps();
        if (!timestamps.includes(min) || !timestamps.length) {
          timestamps.splice(0, 0, min);
        }
        if (!timestamps.includes(max) || timestamps.length === 1) {
          timestamps.push(max);
        }
        return timestamps.sort((a, b) => a - b);
      }
      _getTimestampsForTable() {
        let timestamps = this._cache.all || [];
        if (timestamps.length) {
          return timestamps;
        }
        const data = this.getDataTimestamps();
        const label = this.getLabelTimestamps();
        if (data.length && label.length) {
          timestamps = this.normalize(data.concat(label));
        } else {
          timestamps = data.length ? data : label;
        }
        timestamps = this._cache.all = timestamps;
        return timestamps;
      }
      getDecimalForValue(value) {
        return (interpolate2(this._table, value) - this._minPos) / this._tableRange;
      }
      getValueForPixel(pixel) {
        const offsets = this._offsets;
        const decimal = this.getDecimalForPixel(pixel) / offsets.factor - offsets.start;
        return interpolate2(this._table, decimal * this._tableRange + this._minPos, true);
      }
    };
    scales = /* @__PURE__ */ Object.freeze({
      __proto__: null,
      CategoryScale,
      LinearScale,
      LogarithmicScale,
      RadialLinearScale,
      TimeScale,
      TimeSeriesScale
    });
    registerables = [
      controllers,
      elements,
      plugins,
      scales
    ];
  }
});

// node_modules/tslib/tslib.es6.mjs
var tslib_es6_exports = {};
__export(tslib_es6_exports, {
  __addDisposableResource: () => __addDisposableResource,
  __assign: () => __assign,
  __asyncDelegator: () => __asyncDelegator,
  __asyncGenerator: () => __asyncGenerator,
  __asyncValues: () => __asyncValues,
  __await: () => __await,
  __awaiter: () => __awaiter,
  __classPrivateFieldGet: () => __classPrivateFieldGet,
  __classPrivateFieldIn: () => __classPrivateFieldIn,
  __classPrivateFieldSet: () => __classPrivateFieldSet,
  __createBinding: () => __createBinding,
  __decorate: () => __decorate,
  __disposeResources: () => __disposeResources,
  __esDecorate: () => __esDecorate,
  __exportStar: () => __exportStar,
  __extends: () => __extends,
  __generator: () => __generator,
  __importDefault: () => __importDefault,
  __importStar: () => __importStar,
  __makeTemplateObject: () => __makeTemplateObject,
  __metadata: () => __metadata,
  __param: () => __param,
  __propKey: () => __propKey,
  __read: () => __read,
  __rest: () => __rest,
  __rewriteRelativeImportExtension: () => __rewriteRelativeImportExtension,
  __runInitializers: () => __runInitializers,
  __setFunctionName: () => __setFunctionName,
  __spread: () => __spread,
  __spreadArray: () => __spreadArray,
  __spreadArrays: () => __spreadArrays,
  __values: () => __values,
  default: () => tslib_es6_default
});
function __extends(d, b) {
  if (typeof b !== "function" && b !== null)
    throw new TypeError("Class extends value " + String(b) + " is not a constructor or null");
  extendStatics(d, b);
  function __() {
    this.constructor = d;
  }
  d.prototype = b === null ? Object.create(b) : (__.prototype = b.prototype, new __());
}
function __rest(s, e) {
  var t = {};
  for (var p in s) if (Object.prototype.hasOwnProperty.call(s, p) && e.indexOf(p) < 0)
    t[p] = s[p];
  if (s != null && typeof Object.getOwnPropertySymbols === "function")
    for (var i = 0, p = Object.getOwnPropertySymbols(s); i < p.length; i++) {
      if (e.indexOf(p[i]) < 0 && Object.prototype.propertyIsEnumerable.call(s, p[i]))
        t[p[i]] = s[p[i]];
    }
  return t;
}
function __decorate(decorators, target, key, desc) {
  var c = arguments.length, r = c < 3 ? target : desc === null ? desc = Object.getOwnPropertyDescriptor(target, key) : desc, d;
  if (typeof Reflect === "object" && typeof Reflect.decorate === "function") r = Reflect.decorate(decorators, target, key, desc);
  else for (var i = decorators.length - 1; i >= 0; i--) if (d = decorators[i]) r = (c < 3 ? d(r) : c > 3 ? d(target, key, r) : d(target, key)) || r;
  return c > 3 && r && Object.defineProperty(target, key, r), r;
}
function __param(paramIndex, decorator) {
  return function(target, key) {
    decorator(target, key, paramIndex);
  };
}
function __esDecorate(ctor, descriptorIn, decorators, contextIn, initializers, extraInitializers) {
  function accept(f) {
    if (f !== void 0 && typeof f !== "function") throw new TypeError("Function expected");
    return f;
  }
  var kind = contextIn.kind, key = kind === "getter" ? "get" : kind === "setter" ? "set" : "value";
  var target = !descriptorIn && ctor ? contextIn["static"] ? ctor : ctor.prototype : null;
  var descriptor = descriptorIn || (target ? Object.getOwnPropertyDescriptor(target, contextIn.name) : {});
  var _, done = false;
  for (var i = decorators.length - 1; i >= 0; i--) {
    var context = {};
    for (var p in contextIn) context[p] = p === "access" ? {} : contextIn[p];
    for (var p in contextIn.access) context.access[p] = contextIn.access[p];
    context.addInitializer = function(f) {
      if (done) throw new TypeError("Cannot add initializers after decoration has completed");
      extraInitializers.push(accept(f || null));
    };
    var result = (0, decorators[i])(kind === "accessor" ? { get: descriptor.get, set: descriptor.set } : descriptor[key], context);
    if (kind === "accessor") {
      if (result === void 0) continue;
      if (result === null || typeof result !== "object") throw new TypeError("Object expected");
      if (_ = accept(result.get)) descriptor.get = _;
      if (_ = accept(result.set)) descriptor.set = _;
      if (_ = accept(result.init)) initializers.unshift(_);
    } else if (_ = accept(result)) {
      if (kind === "field") initializers.unshift(_);
      else descriptor[key] = _;
    }
  }
  if (target) Object.defineProperty(target, contextIn.name, descriptor);
  done = true;
}
function __runInitializers(thisArg, initializers, value) {
  var useValue = arguments.length > 2;
  for (var i = 0; i < initializers.length; i++) {
    value = useValue ? initializers[i].call(thisArg, value) : initializers[i].call(thisArg);
  }
  return useValue ? value : void 0;
}
function __propKey(x) {
  return typeof x === "symbol" ? x : "".concat(x);
}
function __setFunctionName(f, name, prefix) {
  if (typeof name === "symbol") name = name.description ? "[".concat(name.description, "]") : "";
  return Object.defineProperty(f, "name", { configurable: true, value: prefix ? "".concat(prefix, " ", name) : name });
}
function __metadata(metadataKey, metadataValue) {
  if (typeof Reflect === "object" && typeof Reflect.metadata === "function") return Reflect.metadata(metadataKey, metadataValue);
}
function __awaiter(thisArg, _arguments, P, generator) {
  function adopt(value) {
    return value instanceof P ? value : new P(function(resolve2) {
      resolve2(value);
    });
  }
  return new (P || (P = Promise))(function(resolve2, reject) {
    function fulfilled(value) {
      try {
        step(generator.next(value));
      } catch (e) {
        reject(e);
      }
    }
    function rejected(value) {
      try {
        step(generator["throw"](value));
      } catch (e) {
        reject(e);
      }
    }
    function step(result) {
      result.done ? resolve2(result.value) : adopt(result.value).then(fulfilled, rejected);
    }
    step((generator = generator.apply(thisArg, _arguments || [])).next());
  });
}
function __generator(thisArg, body) {
  var _ = { label: 0, sent: function() {
    if (t[0] & 1) throw t[1];
    return t[1];
  }, trys: [], ops: [] }, f, y, t, g = Object.create((typeof Iterator === "function" ? Iterator : Object).prototype);
  return g.next = verb(0), g["throw"] = verb(1), g["return"] = verb(2), typeof Symbol === "function" && (g[Symbol.iterator] = function() {
    return this;
  }), g;
  function verb(n) {
    return function(v) {
      return step([n, v]);
    };
  }
  function step(op) {
    if (f) throw new TypeError("Generator is already executing.");
    while (g && (g = 0, op[0] && (_ = 0)), _) try {
      if (f = 1, y && (t = op[0] & 2 ? y["return"] : op[0] ? y["throw"] || ((t = y["return"]) && t.call(y), 0) : y.next) && !(t = t.call(y, op[1])).done) return t;
      if (y = 0, t) op = [op[0] & 2, t.value];
      switch (op[0]) {
        case 0:
        case 1:
          t = op;
          break;
        case 4:
          _.label++;
          return { value: op[1], done: false };
        case 5:
          _.label++;
          y = op[1];
          op = [0];
          continue;
        case 7:
          op = _.ops.pop();
          _.trys.pop();
          continue;
        default:
          if (!(t = _.trys, t = t.length > 0 && t[t.length - 1]) && (op[0] === 6 || op[0] === 2)) {
            _ = 0;
            continue;
          }
          if (op[0] === 3 && (!t || op[1] > t[0] && op[1] < t[3])) {
            _.label = op[1];
            break;
          }
          if (op[0] === 6 && _.label < t[1]) {
            _.label = t[1];
            t = op;
            break;
          }
          if (t && _.label < t[2]) {
            _.label = t[2];
            _.ops.push(op);
            break;
          }
          if (t[2]) _.ops.pop();
          _.trys.pop();
          continue;
      }
      op = body.call(thisArg, _);
    } catch (e) {
      op = [6, e];
      y = 0;
    } finally {
      f = t = 0;
    }
    if (op[0] & 5) throw op[1];
    return { value: op[0] ? op[1] : void 0, done: true };
  }
}
function __exportStar(m, o) {
  for (var p in m) if (p !== "default" && !Object.prototype.hasOwnProperty.call(o, p)) __createBinding(o, m, p);
}
function __values(o) {
  var s = typeof Symbol === "function" && Symbol.iterator, m = s && o[s], i = 0;
  if (m) return m.call(o);
  if (o && typeof o.length === "number") return {
    next: function() {
      if (o && i >= o.length) o = void 0;
      return { value: o && o[i++], done: !o };
    }
  };
  throw new TypeError(s ? "Object is not iterable." : "Symbol.iterator is not defined.");
}
function __read(o, n) {
  var m = typeof Symbol === "function" && o[Symbol.iterator];
  if (!m) return o;
  var i = m.call(o), r, ar = [], e;
  try {
    while ((n === void 0 || n-- > 0) && !(r = i.next()).done) ar.push(r.value);
  } catch (error) {
    e = { error };
  } finally {
    try {
      if (r && !r.done && (m = i["return"])) m.call(i);
    } finally {
      if (e) throw e.error;
    }
  }
  return ar;
}
function __spread() {
  for (var ar = [], i = 0; i < arguments.length; i++)
    ar = ar.concat(__read(arguments[i]));
  return ar;
}
function __spreadArrays() {
  for (var s = 0, i = 0, il = arguments.length; i < il; i++) s += arguments[i].length;
  for (var r = Array(s), k = 0, i = 0; i < il; i++)
    for (var a = arguments[i], j = 0, jl = a.length; j < jl; j++, k++)
      r[k] = a[j];
  return r;
}
function __spreadArray(to, from, pack) {
  if (pack || arguments.length === 2) for (var i = 0, l = from.length, ar; i < l; i++) {
    if (ar || !(i in from)) {
      if (!ar) ar = Array.prototype.slice.call(from, 0, i);
      ar[i] = from[i];
    }
  }
  return to.concat(ar || Array.prototype.slice.call(from));
}
function __await(v) {
  return this instanceof __await ? (this.v = v, this) : new __await(v);
}
function __asyncGenerator(thisArg, _arguments, generator) {
  if (!Symbol.asyncIterator) throw new TypeError("Symbol.asyncIterator is not defined.");
  var g = generator.apply(thisArg, _arguments || []), i, q = [];
  return i = Object.create((typeof AsyncIterator === "function" ? AsyncIterator : Object).prototype), verb("next"), verb("throw"), verb("return", awaitReturn), i[Symbol.asyncIterator] = function() {
    return this;
  }, i;
  function awaitReturn(f) {
    return function(v) {
      return Promise.resolve(v).then(f, reject);
    };
  }
  function verb(n, f) {
    if (g[n]) {
      i[n] = function(v) {
        return new Promise(function(a, b) {
          q.push([n, v, a, b]) > 1 || resume(n, v);
        });
      };
      if (f) i[n] = f(i[n]);
    }
  }
  function resume(n, v) {
    try {
      step(g[n](v));
    } catch (e) {
      settle(q[0][3], e);
    }
  }
  function step(r) {
    r.value instanceof __await ? Promise.resolve(r.value.v).then(fulfill, reject) : settle(q[0][2], r);
  }
  function fulfill(value) {
    resume("next", value);
  }
  function reject(value) {
    resume("throw", value);
  }
  function settle(f, v) {
    if (f(v), q.shift(), q.length) resume(q[0][0], q[0][1]);
  }
}
function __asyncDelegator(o) {
  var i, p;
  return i = {}, verb("next"), verb("throw", function(e) {
    throw e;
  }), verb("return"), i[Symbol.iterator] = function() {
    return this;
  }, i;
  function verb(n, f) {
    i[n] = o[n] ? function(v) {
      return (p = !p) ? { value: __await(o[n](v)), done: false } : f ? f(v) : v;
    } : f;
  }
}
function __asyncValues(o) {
  if (!Symbol.asyncIterator) throw new TypeError("Symbol.asyncIterator is not defined.");
  var m = o[Symbol.asyncIterator], i;
  return m ? m.call(o) : (o = typeof __values === "function" ? __values(o) : o[Symbol.iterator](), i = {}, verb("next"), verb("throw"), verb("return"), i[Symbol.asyncIterator] = function() {
    return this;
  }, i);
  function verb(n) {
    i[n] = o[n] && function(v) {
      return new Promise(function(resolve2, reject) {
        v = o[n](v), settle(resolve2, reject, v.done, v.value);
      });
    };
  }
  function settle(resolve2, reject, d, v) {
    Promise.resolve(v).then(function(v2) {
      resolve2({ value: v2, done: d });
    }, reject);
  }
}
function __makeTemplateObject(cooked, raw) {
  if (Object.defineProperty) {
    Object.defineProperty(cooked, "raw", { value: raw });
  } else {
    cooked.raw = raw;
  }
  return cooked;
}
function __importStar(mod) {
  if (mod && mod.__esModule) return mod;
  var result = {};
  if (mod != null) {
    for (var k = ownKeys(mod), i = 0; i < k.length; i++) if (k[i] !== "default") __createBinding(result, mod, k[i]);
  }
  __setModuleDefault(result, mod);
  return result;
}
function __importDefault(mod) {
  return mod && mod.__esModule ? mod : { default: mod };
}
function __classPrivateFieldGet(receiver, state, kind, f) {
  if (kind === "a" && !f) throw new TypeError("Private accessor was defined without a getter");
  if (typeof state === "function" ? receiver !== state || !f : !state.has(receiver)) throw new TypeError("Cannot read private member from an object whose class did not declare it");
  return kind === "m" ? f : kind === "a" ? f.call(receiver) : f ? f.value : state.get(receiver);
}
function __classPrivateFieldSet(receiver, state, value, kind, f) {
  if (kind === "m") throw new TypeError("Private method is not writable");
  if (kind === "a" && !f) throw new TypeError("Private accessor was defined without a setter");
  if (typeof state === "function" ? receiver !== state || !f : !state.has(receiver)) throw new TypeError("Cannot write private member to an object whose class did not declare it");
  return kind === "a" ? f.call(receiver, value) : f ? f.value = value : state.set(receiver, value), value;
}
function __classPrivateFieldIn(state, receiver) {
  if (receiver === null || typeof receiver !== "object" && typeof receiver !== "function") throw new TypeError("Cannot use 'in' operator on non-object");
  return typeof state === "function" ? receiver === state : state.has(receiver);
}
function __addDisposableResource(env, value, async) {
  if (value !== null && value !== void 0) {
    if (typeof value !== "object" && typeof value !== "function") throw new TypeError("Object expected.");
    var dispose, inner;
    if (async) {
      if (!Symbol.asyncDispose) throw new TypeError("Symbol.asyncDispose is not defined.");
      dispose = value[Symbol.asyncDispose];
    }
    if (dispose === void 0) {
      if (!Symbol.dispose) throw new TypeError("Symbol.dispose is not defined.");
      dispose = value[Symbol.dispose];
      if (async) inner = dispose;
    }
    if (typeof dispose !== "function") throw new TypeError("Object not disposable.");
    if (inner) dispose = function() {
      try {
        inner.call(this);
      } catch (e) {
        return Promise.reject(e);
      }
    };
    env.stack.push({ value, dispose, async });
  } else if (async) {
    env.stack.push({ async: true });
  }
  return value;
}
function __disposeResources(env) {
  function fail(e) {
    env.error = env.hasError ? new _SuppressedError(e, env.error, "An error was suppressed during disposal.") : e;
    env.hasError = true;
  }
  var r, s = 0;
  function next() {
    while (r = env.stack.pop()) {
      try {
        if (!r.async && s === 1) return s = 0, env.stack.push(r), Promise.resolve().then(next);
        if (r.dispose) {
          var result = r.dispose.call(r.value);
          if (r.async) return s |= 2, Promise.resolve(result).then(next, function(e) {
            fail(e);
            return next();
          });
        } else s |= 1;
      } catch (e) {
        fail(e);
      }
    }
    if (s === 1) return env.hasError ? Promise.reject(env.error) : Promise.resolve();
    if (env.hasError) throw env.error;
  }
  return next();
}
function __rewriteRelativeImportExtension(path2, preserveJsx, extraExtensions, ignoreCase) {
  if (typeof path2 === "string" && /^\.\.?\//.test(path2)) {
    if (extraExtensions) {
      for (var extension in extraExtensions) {
        var suffix = path2.slice(-extension.length);
        if (suffix === extension || ignoreCase && suffix.toLowerCase() === extension.toLowerCase()) {
          var output = extraExtensions[extension];
          return output === extension ? path2 : path2.slice(0, -extension.length) + output;
        }
      }
    }
    return path2.replace(/\.(tsx)$|((?:\.d)?)((?:\.[^./]+?)?)\.([cm]?)ts$/i, function(m, tsx, d, ext, cm) {
      return tsx ? preserveJsx ? ".jsx" : ".js" : d && (!ext || !cm) ? m : d + ext + "." + cm.toLowerCase() + "js";
    });
  }
  return path2;
}
var extendStatics, __assign, __createBinding, __setModuleDefault, ownKeys, _SuppressedError, tslib_es6_default;
var init_tslib_es6 = __esm({
  "node_modules/tslib/tslib.es6.mjs"() {
    extendStatics = function(d, b) {
      extendStatics = Object.setPrototypeOf || { __proto__: [] } instanceof Array && function(d2, b2) {
        d2.__proto__ = b2;
      } || function(d2, b2) {
        for (var p in b2) if (Object.prototype.hasOwnProperty.call(b2, p)) d2[p] = b2[p];
      };
      return extendStatics(d, b);
    };
    __assign = function() {
      __assign = Object.assign || function __assign2(t) {
        for (var s, i = 1, n = arguments.length; i < n; i++) {
          s = arguments[i];
          for (var p in s) if (Object.prototype.hasOwnProperty.call(s, p)) t[p] = s[p];
        }
        return t;
      };
      return __assign.apply(this, arguments);
    };
    __createBinding = Object.create ? (function(o, m, k, k2) {
      if (k2 === void 0) k2 = k;
      var desc = Object.getOwnPropertyDescriptor(m, k);
      if (!desc || ("get" in desc ? !m.__esModule : desc.writable || desc.configurable)) {
        desc = { enumerable: true, get: function() {
          return m[k];
        } };
      }
      Object.defineProperty(o, k2, desc);
    }) : (function(o, m, k, k2) {
      if (k2 === void 0) k2 = k;
      o[k2] = m[k];
    });
    __setModuleDefault = Object.create ? (function(o, v) {
      Object.defineProperty(o, "default", { enumerable: true, value: v });
    }) : function(o, v) {
      o["default"] = v;
    };
    ownKeys = function(o) {
      ownKeys = Object.getOwnPropertyNames || function(o2) {
        var ar = [];
        for (var k in o2) if (Object.prototype.hasOwnProperty.call(o2, k)) ar[ar.length] = k;
        return ar;
      };
      return ownKeys(o);
    };
    _SuppressedError = typeof SuppressedError === "function" ? SuppressedError : function(error, suppressed, message) {
      var e = new Error(message);
      return e.name = "SuppressedError", e.error = error, e.suppressed = suppressed, e;
    };
    tslib_es6_default = {
      __extends,
      __assign,
      __rest,
      __decorate,
      __param,
      __esDecorate,
      __runInitializers,
      __propKey,
      __setFunctionName,
      __metadata,
      __awaiter,
      __generator,
      __createBinding,
      __exportStar,
      __values,
      __read,
      __spread,
      __spreadArrays,
      __spreadArray,
      __await,
      __asyncGenerator,
      __asyncDelegator,
      __asyncValues,
      __makeTemplateObject,
      __importStar,
      __importDefault,
      __classPrivateFieldGet,
      __classPrivateFieldSet,
      __classPrivateFieldIn,
      __addDisposableResource,
      __disposeResources,
      __rewriteRelativeImportExtension
    };
  }
});

// node_modules/canvaskit-wasm/bin/canvaskit.js
var require_canvaskit = __commonJS({
  "node_modules/canvaskit-wasm/bin/canvaskit.js"(exports, module) {
    var CanvasKitInit2 = (() => {
      var _scriptName = typeof document != "undefined" ? document.currentScript?.src : void 0;
      if (typeof import.meta.filename != "undefined") _scriptName = _scriptName || import.meta.filename;
      return (async function(moduleArg = {}) {
        var moduleRtn;
        var u = moduleArg, da, ha, ka = new Promise((a, b) => {
          da = a;
          ha = b;
        }), na = "object" == typeof window, oa = "undefined" != typeof WorkerGlobalScope, pa = "object" == typeof process && "object" == typeof process.versions && "string" == typeof process.versions.node && "renderer" != process.type;
        (function(a) {
          a.Pd = a.Pd || [];
          a.Pd.push(function() {
            a.MakeSWCanvasSurface = function(b) {
              var e = b, f = "undefined" !== typeof OffscreenCanvas && e instanceof OffscreenCanvas;
              if (!("undefined" !== typeof HTMLCanvasElement && e instanceof HTMLCanvasElement || f || (e = document.getElementById(b), e))) throw "Canvas with id " + b + " was not found";
              if (b = a.MakeSurface(e.width, e.height)) b.Hd = e;
              return b;
            };
            a.MakeCanvasSurface || (a.MakeCanvasSurface = a.MakeSWCanvasSurface);
            a.MakeSurface = function(b, e) {
              var f = {
                width: b,
                height: e,
                colorType: a.ColorType.RGBA_8888,
                alphaType: a.AlphaType.Unpremul,
                colorSpace: a.ColorSpace.SRGB
              }, h = b * e * 4, m = a._malloc(h);
              if (f = a.Surface._makeRasterDirect(f, m, 4 * b)) f.Hd = null, f.vf = b, f.rf = e, f.tf = h, f.Ve = m, f.getCanvas().clear(a.TRANSPARENT);
              return f;
            };
            a.MakeRasterDirectSurface = function(b, e, f) {
              return a.Surface._makeRasterDirect(b, e.byteOffset, f);
            };
            a.Surface.prototype.flush = function(b) {
              a.Id(this.Gd);
              this._flush();
              if (this.Hd) {
                var e = new Uint8ClampedArray(a.HEAPU8.buffer, this.Ve, this.tf);
                e = new ImageData(e, this.vf, this.rf);
                b ? this.Hd.getContext("2d").putImageData(
                  e,
                  0,
                  0,
                  b[0],
                  b[1],
                  b[2] - b[0],
                  b[3] - b[1]
                ) : this.Hd.getContext("2d").putImageData(e, 0, 0);
              }
            };
            a.Surface.prototype.dispose = function() {
              this.Ve && a._free(this.Ve);
              this.delete();
            };
            a.Id = a.Id || function() {
            };
            a.Pe = a.Pe || function() {
              return null;
            };
          });
        })(u);
        (function(a) {
          a.Pd = a.Pd || [];
          a.Pd.push(function() {
            function b(m, n, t) {
              return m && m.hasOwnProperty(n) ? m[n] : t;
            }
            function e(m) {
              var n = qa(ra);
              ra[n] = m;
              return n;
            }
            function f(m, n, t, v) {
              m.bindTexture(m.TEXTURE_2D, n);
              v || t.alphaType !== a.AlphaType.Premul || m.pixelStorei(m.UNPACK_PREMULTIPLY_ALPHA_WEBGL, true);
              return n;
            }
            function h(m, n, t) {
              t || n.alphaType !== a.AlphaType.Premul || m.pixelStorei(m.UNPACK_PREMULTIPLY_ALPHA_WEBGL, false);
              m.bindTexture(m.TEXTURE_2D, null);
            }
            a.GetWebGLContext = function(m, n) {
              if (!m) throw "null canvas passed into makeWebGLContext";
              var t = { alpha: b(n, "alpha", 1), depth: b(n, "depth", 1), stencil: b(n, "stencil", 8), antialias: b(n, "antialias", 0), premultipliedAlpha: b(n, "premultipliedAlpha", 1), preserveDrawingBuffer: b(n, "preserveDrawingBuffer", 0), preferLowPowerToHighPerformance: b(n, "preferLowPowerToHighPerformance", 0), failIfMajorPerformanceCaveat: b(n, "failIfMajorPerformanceCaveat", 0), enableExtensionsByDefault: b(n, "enableExtensionsByDefault", 1), explicitSwapControl: b(n, "explicitSwapControl", 0), renderViaOffscreenBackBuffer: b(
                n,
                "renderViaOffscreenBackBuffer",
                0
              ) };
              t.majorVersion = n && n.majorVersion ? n.majorVersion : "undefined" !== typeof WebGL2RenderingContext ? 2 : 1;
              if (t.explicitSwapControl) throw "explicitSwapControl is not supported";
              m = sa(m, t);
              if (!m) return 0;
              ta(m);
              H.ce.getExtension("WEBGL_debug_renderer_info");
              return m;
            };
            a.deleteContext = function(m) {
              H === za[m] && (H = null);
              "object" == typeof JSEvents && JSEvents.dg(za[m].ce.canvas);
              za[m]?.ce.canvas && (za[m].ce.canvas.pf = void 0);
              za[m] = null;
            };
            a._setTextureCleanup({ deleteTexture: function(m, n) {
              var t = ra[n];
              t && za[m].ce.deleteTexture(t);
              ra[n] = null;
            } });
            a.MakeWebGLContext = function(m) {
              if (!this.Id(m)) return null;
              var n = this._MakeGrContext();
              if (!n) return null;
              n.Gd = m;
              var t = n.delete.bind(n);
              n["delete"] = function() {
                a.Id(this.Gd);
                t();
              }.bind(n);
              return H.Ze = n;
            };
            a.MakeGrContext = a.MakeWebGLContext;
            a.GrDirectContext.prototype.getResourceCacheLimitBytes = function() {
              a.Id(this.Gd);
              this._getResourceCacheLimitBytes();
            };
            a.GrDirectContext.prototype.getResourceCacheUsageBytes = function() {
              a.Id(this.Gd);
              this._getResourceCacheUsageBytes();
            };
            a.GrDirectContext.prototype.releaseResourcesAndAbandonContext = function() {
              a.Id(this.Gd);
              this._releaseResourcesAndAbandonContext();
            };
            a.GrDirectContext.prototype.setResourceCacheLimitBytes = function(m) {
              a.Id(this.Gd);
              this._setResourceCacheLimitBytes(m);
            };
            a.MakeOnScreenGLSurface = function(m, n, t, v, x, F) {
              if (!this.Id(m.Gd)) return null;
              n = void 0 === x || void 0 === F ? this._MakeOnScreenGLSurface(m, n, t, v) : this._MakeOnScreenGLSurface(m, n, t, v, x, F);
              if (!n) return null;
              n.Gd = m.Gd;
              return n;
            };
            a.MakeRenderTarget = function() {
              var m = arguments[0];
              if (!this.Id(m.Gd)) return null;
              if (3 === arguments.length) {
                var n = this._MakeRenderTargetWH(m, arguments[1], arguments[2]);
                if (!n) return null;
              } else if (2 === arguments.length) {
                if (n = this._MakeRenderTargetII(m, arguments[1]), !n) return null;
              } else return null;
              n.Gd = m.Gd;
              return n;
            };
            a.MakeWebGLCanvasSurface = function(m, n, t) {
              n = n || null;
              var v = m, x = "undefined" !== typeof OffscreenCanvas && v instanceof OffscreenCanvas;
              if (!("undefined" !== typeof HTMLCanvasElement && v instanceof HTMLCanvasElement || x || (v = document.getElementById(m), v))) throw "Canvas with id " + m + " was not found";
              m = this.GetWebGLContext(
                v,
                t
              );
              if (!m || 0 > m) throw "failed to create webgl context: err " + m;
              m = this.MakeWebGLContext(m);
              n = this.MakeOnScreenGLSurface(m, v.width, v.height, n);
              return n ? n : (n = v.cloneNode(true), v.parentNode.replaceChild(n, v), n.classList.add("ck-replaced"), a.MakeSWCanvasSurface(n));
            };
            a.MakeCanvasSurface = a.MakeWebGLCanvasSurface;
            a.Surface.prototype.makeImageFromTexture = function(m, n) {
              a.Id(this.Gd);
              m = e(m);
              if (n = this._makeImageFromTexture(this.Gd, m, n)) n.Ee = m;
              return n;
            };
            a.Surface.prototype.makeImageFromTextureSource = function(m, n, t) {
              n ||= { height: a.Me(m), width: a.Ne(m), colorType: a.ColorType.RGBA_8888, alphaType: t ? a.AlphaType.Premul : a.AlphaType.Unpremul };
              n.colorSpace || (n.colorSpace = a.ColorSpace.SRGB);
              a.Id(this.Gd);
              var v = H.ce;
              t = f(v, v.createTexture(), n, t);
              2 === H.version ? v.texImage2D(v.TEXTURE_2D, 0, v.RGBA, n.width, n.height, 0, v.RGBA, v.UNSIGNED_BYTE, m) : v.texImage2D(v.TEXTURE_2D, 0, v.RGBA, v.RGBA, v.UNSIGNED_BYTE, m);
              h(v, n);
              this._resetContext();
              return this.makeImageFromTexture(t, n);
            };
            a.Surface.prototype.updateTextureFromSource = function(m, n, t) {
              if (m.Ee) {
                a.Id(this.Gd);
                var v = m.getImageInfo(), x = H.ce, F = f(x, ra[m.Ee], v, t);
                2 === H.version ? x.texImage2D(x.TEXTURE_2D, 0, x.RGBA, a.Ne(n), a.Me(n), 0, x.RGBA, x.UNSIGNED_BYTE, n) : x.texImage2D(x.TEXTURE_2D, 0, x.RGBA, x.RGBA, x.UNSIGNED_BYTE, n);
                h(x, v, t);
                this._resetContext();
                ra[m.Ee] = null;
                m.Ee = e(F);
                v.colorSpace = m.getColorSpace();
                n = this._makeImageFromTexture(this.Gd, m.Ee, v);
                t = m.Fd.Md;
                x = m.Fd.Rd;
                m.Fd.Md = n.Fd.Md;
                m.Fd.Rd = n.Fd.Rd;
                n.Fd.Md = t;
                n.Fd.Rd = x;
                n.delete();
                v.colorSpace.delete();
              }
            };
            a.MakeLazyImageFromTextureSource = function(m, n, t) {
              n ||= {
                height: a.Me(m),
                width: a.Ne(m),
                colorType: a.ColorType.RGBA_8888,
                alphaType: t ? a.AlphaType.Premul : a.AlphaType.Unpremul
              };
              n.colorSpace || (n.colorSpace = a.ColorSpace.SRGB);
              var v = { makeTexture: function() {
                var x = H, F = x.ce, I = f(F, F.createTexture(), n, t);
                2 === x.version ? F.texImage2D(F.TEXTURE_2D, 0, F.RGBA, n.width, n.height, 0, F.RGBA, F.UNSIGNED_BYTE, m) : F.texImage2D(F.TEXTURE_2D, 0, F.RGBA, F.RGBA, F.UNSIGNED_BYTE, m);
                h(F, n, t);
                return e(I);
              }, freeSrc: function() {
              } };
              "VideoFrame" === m.constructor.name && (v.freeSrc = function() {
                m.close();
              });
              return a.Image._makeFromGenerator(
                n,
                v
              );
            };
            a.Id = function(m) {
              return m ? ta(m) : false;
            };
            a.Pe = function() {
              return H && H.Ze && !H.Ze.isDeleted() ? H.Ze : null;
            };
          });
        })(u);
        (function(a) {
          function b(d, c, g, l, r) {
            for (var w = 0; w < d.length; w++) c[w * g + (w * r + l + g) % g] = d[w];
            return c;
          }
          function e(d) {
            for (var c = d * d, g = Array(c); c--; ) g[c] = 0 === c % (d + 1) ? 1 : 0;
            return g;
          }
          function f(d) {
            return d ? d.constructor === Float32Array && 4 === d.length : false;
          }
          function h(d) {
            return (t(255 * d[3]) << 24 | t(255 * d[0]) << 16 | t(255 * d[1]) << 8 | t(255 * d[2]) << 0) >>> 0;
          }
          function m(d) {
            if (d && d._ck) return d;
            if (d instanceof Float32Array) {
              for (var c = Math.floor(d.length / 4), g = new Uint32Array(c), l = 0; l < c; l++) g[l] = h(d.slice(4 * l, 4 * (l + 1)));
              return g;
            }
            if (d instanceof Uint32Array) return d;
            if (d instanceof Array && d[0] instanceof Float32Array) return d.map(h);
          }
          function n(d) {
            if (void 0 === d) return 1;
            var c = parseFloat(d);
            return d && -1 !== d.indexOf("%") ? c / 100 : c;
          }
          function t(d) {
            return Math.round(Math.max(0, Math.min(d || 0, 255)));
          }
          function v(d, c) {
            c && c._ck || a._free(d);
          }
          function x(d, c, g) {
            if (!d || !d.length) return Q;
            if (d && d._ck) return d.byteOffset;
            var l = a[c].BYTES_PER_ELEMENT;
            g ||= a._malloc(d.length * l);
            a[c].set(d, g / l);
            return g;
          }
          function F(d) {
            var c = { Zd: Q, count: d.length, colorType: a.ColorType.RGBA_F32 };
            if (d instanceof Float32Array) c.Zd = x(d, "HEAPF32"), c.count = d.length / 4;
            else if (d instanceof Uint32Array) c.Zd = x(d, "HEAPU32"), c.colorType = a.ColorType.RGBA_8888;
            else if (d instanceof Array) {
              if (d && d.length) {
                for (var g = a._malloc(16 * d.length), l = 0, r = g / 4, w = 0; w < d.length; w++) for (var A = 0; 4 > A; A++) a.HEAPF32[r + l] = d[w][A], l++;
                d = g;
              } else d = Q;
              c.Zd = d;
            } else throw "Invalid argument to copyFlexibleColorArray, Not a color array " + typeof d;
            return c;
          }
          function I(d) {
            if (!d) return Q;
            var c = Mb.toTypedArray();
            if (d.length) {
              if (6 === d.length || 9 === d.length) return x(d, "HEAPF32", xa), 6 === d.length && a.HEAPF32.set(jd, 6 + xa / 4), xa;
              if (16 === d.length) return c[0] = d[0], c[1] = d[1], c[2] = d[3], c[3] = d[4], c[4] = d[5], c[5] = d[7], c[6] = d[12], c[7] = d[13], c[8] = d[15], xa;
              throw "invalid matrix size";
            }
            if (void 0 === d.m11) throw "invalid matrix argument";
            c[0] = d.m11;
            c[1] = d.m21;
            c[2] = d.m41;
            c[3] = d.m12;
            c[4] = d.m22;
            c[5] = d.m42;
            c[6] = d.m14;
            c[7] = d.m24;
            c[8] = d.m44;
            return xa;
          }
          function O(d) {
            if (!d) return Q;
            var c = Nb.toTypedArray();
            if (d.length) {
              if (16 !== d.length && 6 !== d.length && 9 !== d.length) throw "invalid matrix size";
              if (16 === d.length) return x(d, "HEAPF32", Za);
              c.fill(0);
              c[0] = d[0];
              c[1] = d[1];
              c[3] = d[2];
              c[4] = d[3];
              c[5] = d[4];
              c[7] = d[5];
              c[10] = 1;
              c[12] = d[6];
              c[13] = d[7];
              c[15] = d[8];
              6 === d.length && (c[12] = 0, c[13] = 0, c[15] = 1);
              return Za;
            }
            if (void 0 === d.m11) throw "invalid matrix argument";
            c[0] = d.m11;
            c[1] = d.m21;
            c[2] = d.m31;
            c[3] = d.m41;
            c[4] = d.m12;
            c[5] = d.m22;
            c[6] = d.m32;
            c[7] = d.m42;
            c[8] = d.m13;
            c[9] = d.m23;
            c[10] = d.m33;
            c[11] = d.m43;
            c[12] = d.m14;
            c[13] = d.m24;
            c[14] = d.m34;
            c[15] = d.m44;
            return Za;
          }
          function Z(d, c) {
            return x(d, "HEAPF32", c || Qa);
          }
          function ea(d, c, g, l) {
            var r = Ob.toTypedArray();
            r[0] = d;
            r[1] = c;
            r[2] = g;
            r[3] = l;
            return Qa;
          }
          function fa(d) {
            for (var c = new Float32Array(4), g = 0; 4 > g; g++) c[g] = a.HEAPF32[d / 4 + g];
            return c;
          }
          function S(d, c) {
            return x(d, "HEAPF32", c || ia);
          }
          function ya(d, c) {
            return x(d, "HEAPF32", c || Pb);
          }
          function ma() {
            for (var d = 0, c = 0; c < arguments.length - 1; c += 2) d += arguments[c] * arguments[c + 1];
            return d;
          }
          function Ma(d, c, g) {
            for (var l = Array(d.length), r = 0; r < g; r++) for (var w = 0; w < g; w++) {
              for (var A = 0, G = 0; G < g; G++) A += d[g * r + G] * c[g * G + w];
              l[r * g + w] = A;
            }
            return l;
          }
          function $a(d, c) {
            for (var g = Ma(c[0], c[1], d), l = 2; l < c.length; ) g = Ma(g, c[l], d), l++;
            return g;
          }
          a.Color = function(d, c, g, l) {
            void 0 === l && (l = 1);
            return a.Color4f(t(d) / 255, t(c) / 255, t(g) / 255, l);
          };
          a.ColorAsInt = function(d, c, g, l) {
            void 0 === l && (l = 255);
            return (t(l) << 24 | t(d) << 16 | t(c) << 8 | t(g) << 0 & 268435455) >>> 0;
          };
          a.Color4f = function(d, c, g, l) {
            void 0 === l && (l = 1);
            return Float32Array.of(d, c, g, l);
          };
          Object.defineProperty(a, "TRANSPARENT", { get: function() {
            return a.Color4f(0, 0, 0, 0);
          } });
          Object.defineProperty(a, "BLACK", { get: function() {
            return a.Color4f(0, 0, 0, 1);
          } });
          Object.defineProperty(
            a,
            "WHITE",
            { get: function() {
              return a.Color4f(1, 1, 1, 1);
            } }
          );
          Object.defineProperty(a, "RED", { get: function() {
            return a.Color4f(1, 0, 0, 1);
          } });
          Object.defineProperty(a, "GREEN", { get: function() {
            return a.Color4f(0, 1, 0, 1);
          } });
          Object.defineProperty(a, "BLUE", { get: function() {
            return a.Color4f(0, 0, 1, 1);
          } });
          Object.defineProperty(a, "YELLOW", { get: function() {
            return a.Color4f(1, 1, 0, 1);
          } });
          Object.defineProperty(a, "CYAN", { get: function() {
            return a.Color4f(0, 1, 1, 1);
          } });
          Object.defineProperty(a, "MAGENTA", { get: function() {
            return a.Color4f(
              1,
              0,
              1,
              1
            );
          } });
          a.getColorComponents = function(d) {
            return [Math.floor(255 * d[0]), Math.floor(255 * d[1]), Math.floor(255 * d[2]), d[3]];
          };
          a.parseColorString = function(d, c) {
            d = d.toLowerCase();
            if (d.startsWith("#")) {
              c = 255;
              switch (d.length) {
                case 9:
                  c = parseInt(d.slice(7, 9), 16);
                case 7:
                  var g = parseInt(d.slice(1, 3), 16);
                  var l = parseInt(d.slice(3, 5), 16);
                  var r = parseInt(d.slice(5, 7), 16);
                  break;
                case 5:
                  c = 17 * parseInt(d.slice(4, 5), 16);
                case 4:
                  g = 17 * parseInt(d.slice(1, 2), 16), l = 17 * parseInt(d.slice(2, 3), 16), r = 17 * parseInt(d.slice(3, 4), 16);
              }
              return a.Color(
                g,
                l,
                r,
                c / 255
              );
            }
            return d.startsWith("rgba") ? (d = d.slice(5, -1), d = d.split(","), a.Color(+d[0], +d[1], +d[2], n(d[3]))) : d.startsWith("rgb") ? (d = d.slice(4, -1), d = d.split(","), a.Color(+d[0], +d[1], +d[2], n(d[3]))) : d.startsWith("gray(") || d.startsWith("hsl") || !c || (d = c[d], void 0 === d) ? a.BLACK : d;
          };
          a.multiplyByAlpha = function(d, c) {
            d = d.slice();
            d[3] = Math.max(0, Math.min(d[3] * c, 1));
            return d;
          };
          a.Malloc = function(d, c) {
            var g = a._malloc(c * d.BYTES_PER_ELEMENT);
            return { _ck: true, length: c, byteOffset: g, me: null, subarray: function(l, r) {
              l = this.toTypedArray().subarray(
                l,
                r
              );
              l._ck = true;
              return l;
            }, toTypedArray: function() {
              if (this.me && this.me.length) return this.me;
              this.me = new d(a.HEAPU8.buffer, g, c);
              this.me._ck = true;
              return this.me;
            } };
          };
          a.Free = function(d) {
            a._free(d.byteOffset);
            d.byteOffset = Q;
            d.toTypedArray = null;
            d.me = null;
          };
          var xa = Q, Mb, Za = Q, Nb, Qa = Q, Ob, ua, ia = Q, nc, Na = Q, oc, Qb = Q, pc, Rb = Q, ob, db = Q, qc, Pb = Q, rc, sc = Q, jd = Float32Array.of(0, 0, 1), Q = 0;
          a.Ne = function(d) {
            return d.naturalWidth || d.videoWidth || d.displayWidth || d.width;
          };
          a.Me = function(d) {
            return d.naturalHeight || d.videoHeight || d.displayHeight || d.height;
          };
          a.onRuntimeInitialized = function() {
            function d(c, g, l, r, w, A, G) {
              A || (A = 4 * r.width, r.colorType === a.ColorType.RGBA_F16 ? A *= 2 : r.colorType === a.ColorType.RGBA_F32 && (A *= 4));
              var K = A * r.height;
              var L = w ? w.byteOffset : a._malloc(K);
              if (G ? !c._readPixels(r, L, A, g, l, G) : !c._readPixels(r, L, A, g, l)) return w || a._free(L), null;
              if (w) return w.toTypedArray();
              switch (r.colorType) {
                case a.ColorType.RGBA_8888:
                case a.ColorType.RGBA_F16:
                  c = new Uint8Array(a.HEAPU8.buffer, L, K).slice();
                  break;
                case a.ColorType.RGBA_F32:
                  c = new Float32Array(
                    a.HEAPU8.buffer,
                    L,
                    K
                  ).slice();
                  break;
                default:
                  return null;
              }
              a._free(L);
              return c;
            }
            Ob = a.Malloc(Float32Array, 4);
            Qa = Ob.byteOffset;
            Nb = a.Malloc(Float32Array, 16);
            Za = Nb.byteOffset;
            Mb = a.Malloc(Float32Array, 9);
            xa = Mb.byteOffset;
            qc = a.Malloc(Float32Array, 12);
            Pb = qc.byteOffset;
            rc = a.Malloc(Float32Array, 12);
            sc = rc.byteOffset;
            ua = a.Malloc(Float32Array, 4);
            ia = ua.byteOffset;
            nc = a.Malloc(Float32Array, 4);
            Na = nc.byteOffset;
            oc = a.Malloc(Float32Array, 3);
            Qb = oc.byteOffset;
            pc = a.Malloc(Float32Array, 3);
            Rb = pc.byteOffset;
            ob = a.Malloc(Int32Array, 4);
            db = ob.byteOffset;
            a.ColorSpace.SRGB = a.ColorSpace._MakeSRGB();
            a.ColorSpace.DISPLAY_P3 = a.ColorSpace._MakeDisplayP3();
            a.ColorSpace.ADOBE_RGB = a.ColorSpace._MakeAdobeRGB();
            a.GlyphRunFlags = { IsWhiteSpace: a._GlyphRunFlags_isWhiteSpace };
            a.Path.MakeFromCmds = function(c) {
              var g = x(c, "HEAPF32"), l = a.Path._MakeFromCmds(g, c.length);
              v(g, c);
              return l;
            };
            a.Path.MakeFromVerbsPointsWeights = function(c, g, l) {
              var r = x(c, "HEAPU8"), w = x(g, "HEAPF32"), A = x(l, "HEAPF32"), G = a.Path._MakeFromVerbsPointsWeights(r, c.length, w, g.length / 2, A, l && l.length || 0);
              v(
                r,
                c
              );
              v(w, g);
              v(A, l);
              return G;
            };
            a.PathBuilder.prototype.addArc = function(c, g, l) {
              c = S(c);
              this._addArc(c, g, l);
              return this;
            };
            a.PathBuilder.prototype.addCircle = function(c, g, l, r) {
              this._addCircle(c, g, l, !!r);
              return this;
            };
            a.PathBuilder.prototype.addOval = function(c, g, l) {
              void 0 === l && (l = 1);
              c = S(c);
              this._addOval(c, !!g, l);
              return this;
            };
            a.PathBuilder.prototype.addPath = function() {
              var c = Array.prototype.slice.call(arguments), g = c[0], l = false;
              "boolean" === typeof c[c.length - 1] && (l = c.pop());
              if (1 === c.length) this._addPath(
                g,
                1,
                0,
                0,
                0,
                1,
                0,
                0,
                0,
                1,
                l
              );
              else if (2 === c.length) c = c[1], this._addPath(g, c[0], c[1], c[2], c[3], c[4], c[5], c[6] || 0, c[7] || 0, c[8] || 1, l);
              else if (7 === c.length || 10 === c.length) this._addPath(g, c[1], c[2], c[3], c[4], c[5], c[6], c[7] || 0, c[8] || 0, c[9] || 1, l);
              else return null;
              return this;
            };
            a.PathBuilder.prototype.addPolygon = function(c, g) {
              var l = x(c, "HEAPF32");
              this._addPolygon(l, c.length / 2, g);
              v(l, c);
              return this;
            };
            a.PathBuilder.prototype.addRect = function(c, g) {
              c = S(c);
              this._addRect(c, !!g);
              return this;
            };
            a.PathBuilder.prototype.addRRect = function(c, g) {
              c = ya(c);
              this._addRRect(c, !!g);
              return this;
            };
            a.PathBuilder.prototype.addVerbsPointsWeights = function(c, g, l) {
              var r = x(c, "HEAPU8"), w = x(g, "HEAPF32"), A = x(l, "HEAPF32");
              this._addVerbsPointsWeights(r, c.length, w, g.length / 2, A, l && l.length || 0);
              v(r, c);
              v(w, g);
              v(A, l);
              return this;
            };
            a.PathBuilder.prototype.arc = function(c, g, l, r, w, A) {
              c = a.LTRBRect(c - l, g - l, c + l, g + l);
              w = (w - r) / Math.PI * 180 - 360 * !!A;
              r = new a.PathBuilder().addArc(c, r / Math.PI * 180, w).detachAndDelete();
              this.addPath(r, true);
              r.delete();
              return this;
            };
            a.PathBuilder.prototype.arcToOval = function(c, g, l, r) {
              c = S(c);
              this._arcToOval(c, g, l, r);
              return this;
            };
            a.PathBuilder.prototype.arcToRotated = function(c, g, l, r, w, A, G) {
              this._arcToRotated(c, g, l, !!r, !!w, A, G);
              return this;
            };
            a.PathBuilder.prototype.arcToTangent = function(c, g, l, r, w) {
              this._arcToTangent(c, g, l, r, w);
              return this;
            };
            a.PathBuilder.prototype.close = function() {
              this._close();
              return this;
            };
            a.PathBuilder.prototype.conicTo = function(c, g, l, r, w) {
              this._conicTo(c, g, l, r, w);
              return this;
            };
            a.Path.prototype.computeTightBounds = function(c) {
              this._computeTightBounds(ia);
              var g = ua.toTypedArray();
              return c ? (c.set(g), c) : g.slice();
            };
            a.PathBuilder.prototype.cubicTo = function(c, g, l, r, w, A) {
              this._cubicTo(c, g, l, r, w, A);
              return this;
            };
            a.PathBuilder.prototype.detachAndDelete = function() {
              var c = this.detach();
              this.delete();
              return c;
            };
            a.Path.prototype.getBounds = function(c) {
              this._getBounds(ia);
              var g = ua.toTypedArray();
              return c ? (c.set(g), c) : g.slice();
            };
            a.PathBuilder.prototype.getBounds = function(c) {
              this._getBounds(ia);
              var g = ua.toTypedArray();
              return c ? (c.set(g), c) : g.slice();
            };
            a.PathBuilder.prototype.lineTo = function(c, g) {
              this._lineTo(c, g);
              return this;
            };
            a.PathBuilder.prototype.moveTo = function(c, g) {
              this._moveTo(c, g);
              return this;
            };
            a.PathBuilder.prototype.offset = function(c, g) {
              this._transform(1, 0, c, 0, 1, g, 0, 0, 1);
              return this;
            };
            a.PathBuilder.prototype.quadTo = function(c, g, l, r) {
              this._quadTo(c, g, l, r);
              return this;
            };
            a.PathBuilder.prototype.rArcTo = function(c, g, l, r, w, A, G) {
              this._rArcTo(c, g, l, r, w, A, G);
              return this;
            };
            a.PathBuilder.prototype.rConicTo = function(c, g, l, r, w) {
              this._rConicTo(c, g, l, r, w);
              return this;
            };
            a.PathBuilder.prototype.rCubicTo = function(c, g, l, r, w, A) {
              this._rCubicTo(c, g, l, r, w, A);
              return this;
            };
            a.PathBuilder.prototype.rLineTo = function(c, g) {
              this._rLineTo(c, g);
              return this;
            };
            a.PathBuilder.prototype.rMoveTo = function(c, g) {
              this._rMoveTo(c, g);
              return this;
            };
            a.PathBuilder.prototype.rQuadTo = function(c, g, l, r) {
              this._rQuadTo(c, g, l, r);
              return this;
            };
            a.PathBuilder.prototype.setFillType = function(c) {
              this._setFillType(c);
              return this;
            };
            a.Path.prototype.makeStroked = function(c) {
              c = c || {};
              c.width = c.width || 1;
              c.miter_limit = c.miter_limit || 4;
              c.cap = c.cap || a.StrokeCap.Butt;
              c.join = c.join || a.StrokeJoin.Miter;
              c.precision = c.precision || 1;
              return this._makeStroked(c);
            };
            a.PathBuilder.prototype.transform = function() {
              if (1 === arguments.length) {
                var c = arguments[0];
                this._transform(c[0], c[1], c[2], c[3], c[4], c[5], c[6] || 0, c[7] || 0, c[8] || 1);
              } else if (6 === arguments.length || 9 === arguments.length) c = arguments, this._transform(c[0], c[1], c[2], c[3], c[4], c[5], c[6] || 0, c[7] || 0, c[8] || 1);
              else throw "transform expected to take 1 or 9 arguments. Got " + arguments.length;
              return this;
            };
            a.Path.prototype.makeTrimmed = function(c, g, l) {
              return this._makeTrimmed(c, g, !!l);
            };
            a.Image.prototype.encodeToBytes = function(c, g) {
              var l = a.Pe();
              c = c || a.ImageFormat.PNG;
              g = g || 100;
              return l ? this._encodeToBytes(c, g, l) : this._encodeToBytes(c, g);
            };
            a.Image.prototype.makeShaderCubic = function(c, g, l, r, w) {
              w = I(w);
              return this._makeShaderCubic(c, g, l, r, w);
            };
            a.Image.prototype.makeShaderOptions = function(c, g, l, r, w) {
              w = I(w);
              return this._makeShaderOptions(c, g, l, r, w);
            };
            a.Image.prototype.readPixels = function(c, g, l, r, w) {
              var A = a.Pe();
              return d(this, c, g, l, r, w, A);
            };
            a.Canvas.prototype.clear = function(c) {
              a.Id(this.Gd);
              c = Z(c);
              this._clear(c);
            };
            a.Canvas.prototype.clipRRect = function(c, g, l) {
              a.Id(this.Gd);
              c = ya(c);
              this._clipRRect(c, g, l);
            };
            a.Canvas.prototype.clipRect = function(c, g, l) {
              a.Id(this.Gd);
              c = S(c);
              this._clipRect(c, g, l);
            };
            a.Canvas.prototype.concat = function(c) {
              a.Id(this.Gd);
              c = O(c);
              this._concat(c);
            };
            a.Canvas.prototype.drawArc = function(c, g, l, r, w) {
              a.Id(this.Gd);
              c = S(c);
              this._drawArc(c, g, l, r, w);
            };
            a.Canvas.prototype.drawAtlas = function(c, g, l, r, w, A, G) {
              if (c && r && g && l && g.length === l.length) {
                a.Id(this.Gd);
                w || (w = a.BlendMode.SrcOver);
                var K = x(g, "HEAPF32"), L = x(l, "HEAPF32"), V = l.length / 4, X = x(m(A), "HEAPU32");
                if (G && "B" in G && "C" in G) this._drawAtlasCubic(c, L, K, X, V, w, G.B, G.C, r);
                else {
                  let q = a.FilterMode.Linear, C = a.MipmapMode.None;
                  G && (q = G.filter, "mipmap" in G && (C = G.mipmap));
                  this._drawAtlasOptions(c, L, K, X, V, w, q, C, r);
                }
                v(K, g);
                v(L, l);
                v(X, A);
              }
            };
            a.Canvas.prototype.drawCircle = function(c, g, l, r) {
              a.Id(this.Gd);
              this._drawCircle(c, g, l, r);
            };
            a.Canvas.prototype.drawColor = function(c, g) {
              a.Id(this.Gd);
              c = Z(c);
              void 0 !== g ? this._drawColor(c, g) : this._drawColor(c);
            };
            a.Canvas.prototype.drawColorInt = function(c, g) {
              a.Id(this.Gd);
              this._drawColorInt(c, g || a.BlendMode.SrcOver);
            };
            a.Canvas.prototype.drawColorComponents = function(c, g, l, r, w) {
              a.Id(this.Gd);
              c = ea(c, g, l, r);
              void 0 !== w ? this._drawColor(c, w) : this._drawColor(c);
            };
            a.Canvas.prototype.drawDRRect = function(c, g, l) {
              a.Id(this.Gd);
              c = ya(c, Pb);
              g = ya(g, sc);
              this._drawDRRect(c, g, l);
            };
            a.Canvas.prototype.drawImage = function(c, g, l, r) {
              a.Id(this.Gd);
              this._drawImage(c, g, l, r || null);
            };
            a.Canvas.prototype.drawImageCubic = function(c, g, l, r, w, A) {
              a.Id(this.Gd);
              this._drawImageCubic(c, g, l, r, w, A || null);
            };
            a.Canvas.prototype.drawImageOptions = function(c, g, l, r, w, A) {
              a.Id(this.Gd);
              this._drawImageOptions(c, g, l, r, w, A || null);
            };
            a.Canvas.prototype.drawImageNine = function(c, g, l, r, w) {
              a.Id(this.Gd);
              g = x(g, "HEAP32", db);
              l = S(l);
              this._drawImageNine(c, g, l, r, w || null);
            };
            a.Canvas.prototype.drawImageRect = function(c, g, l, r, w) {
              a.Id(this.Gd);
              S(g, ia);
              S(l, Na);
              this._drawImageRect(c, ia, Na, r, !!w);
            };
            a.Canvas.prototype.drawImageRectCubic = function(c, g, l, r, w, A) {
              a.Id(this.Gd);
              S(g, ia);
              S(l, Na);
              this._drawImageRectCubic(c, ia, Na, r, w, A || null);
            };
            a.Canvas.prototype.drawImageRectOptions = function(c, g, l, r, w, A) {
              a.Id(this.Gd);
              S(g, ia);
              S(l, Na);
              this._drawImageRectOptions(c, ia, Na, r, w, A || null);
            };
            a.Canvas.prototype.drawLine = function(c, g, l, r, w) {
              a.Id(this.Gd);
              this._drawLine(c, g, l, r, w);
            };
            a.Canvas.prototype.drawOval = function(c, g) {
              a.Id(this.Gd);
              c = S(c);
              this._drawOval(c, g);
            };
            a.Canvas.prototype.drawPaint = function(c) {
              a.Id(this.Gd);
              this._drawPaint(c);
            };
            a.Canvas.prototype.drawParagraph = function(c, g, l) {
              a.Id(this.Gd);
              this._drawParagraph(c, g, l);
            };
            a.Canvas.prototype.drawPatch = function(c, g, l, r, w) {
              if (24 > c.length) throw "Need 12 cubic points";
              if (g && 4 > g.length) throw "Need 4 colors";
              if (l && 8 > l.length) throw "Need 4 shader coordinates";
              a.Id(this.Gd);
              const A = x(c, "HEAPF32"), G = g ? x(m(g), "HEAPU32") : Q, K = l ? x(l, "HEAPF32") : Q;
              r || (r = a.BlendMode.Modulate);
              this._drawPatch(A, G, K, r, w);
              v(K, l);
              v(G, g);
              v(A, c);
            };
            a.Canvas.prototype.drawPath = function(c, g) {
              a.Id(this.Gd);
              this._drawPath(c, g);
            };
            a.Canvas.prototype.drawPicture = function(c) {
              a.Id(this.Gd);
              this._drawPicture(c);
            };
            a.Canvas.prototype.drawPoints = function(c, g, l) {
              a.Id(this.Gd);
              var r = x(g, "HEAPF32");
              this._drawPoints(c, r, g.length / 2, l);
              v(r, g);
            };
            a.Canvas.prototype.drawRRect = function(c, g) {
              a.Id(this.Gd);
              c = ya(c);
              this._drawRRect(c, g);
            };
            a.Canvas.prototype.drawRect = function(c, g) {
              a.Id(this.Gd);
              c = S(c);
              this._drawRect(c, g);
            };
            a.Canvas.prototype.drawRect4f = function(c, g, l, r, w) {
              a.Id(this.Gd);
              this._drawRect4f(c, g, l, r, w);
            };
            a.Canvas.prototype.drawShadow = function(c, g, l, r, w, A, G) {
              a.Id(this.Gd);
              var K = x(w, "HEAPF32"), L = x(A, "HEAPF32");
              g = x(g, "HEAPF32", Qb);
              l = x(l, "HEAPF32", Rb);
              this._drawShadow(c, g, l, r, K, L, G);
              v(K, w);
              v(L, A);
            };
            a.getShadowLocalBounds = function(c, g, l, r, w, A, G) {
              c = I(c);
              l = x(l, "HEAPF32", Qb);
              r = x(r, "HEAPF32", Rb);
              if (!this._getShadowLocalBounds(c, g, l, r, w, A, ia)) return null;
              g = ua.toTypedArray();
              return G ? (G.set(g), G) : g.slice();
            };
            a.Canvas.prototype.drawTextBlob = function(c, g, l, r) {
              a.Id(this.Gd);
              this._drawTextBlob(c, g, l, r);
            };
            a.Canvas.prototype.drawVertices = function(c, g, l) {
              a.Id(this.Gd);
              this._drawVertices(c, g, l);
            };
            a.Canvas.prototype.getDeviceClipBounds = function(c) {
              this._getDeviceClipBounds(db);
              var g = ob.toTypedArray();
              c ? c.set(g) : c = g.slice();
              return c;
            };
            a.Canvas.prototype.quickReject = function(c) {
              c = S(c);
              return this._quickReject(c);
            };
            a.Canvas.prototype.getLocalToDevice = function() {
              this._getLocalToDevice(Za);
              for (var c = Za, g = Array(16), l = 0; 16 > l; l++) g[l] = a.HEAPF32[c / 4 + l];
              return g;
            };
            a.Canvas.prototype.getTotalMatrix = function() {
              this._getTotalMatrix(xa);
              for (var c = Array(9), g = 0; 9 > g; g++) c[g] = a.HEAPF32[xa / 4 + g];
              return c;
            };
            a.Canvas.prototype.makeSurface = function(c) {
              c = this._makeSurface(c);
              c.Gd = this.Gd;
              return c;
            };
            a.Canvas.prototype.readPixels = function(c, g, l, r, w) {
              a.Id(this.Gd);
              return d(this, c, g, l, r, w);
            };
            a.Canvas.prototype.saveLayer = function(c, g, l, r, w) {
              g = S(g);
              return this._saveLayer(c || null, g, l || null, r || 0, w || a.TileMode.Clamp);
            };
            a.Canvas.prototype.writePixels = function(c, g, l, r, w, A, G, K) {
              if (c.byteLength % (g * l)) throw "pixels length must be a multiple of the srcWidth * srcHeight";
              a.Id(this.Gd);
              var L = c.byteLength / (g * l);
              A = A || a.AlphaType.Unpremul;
              G = G || a.ColorType.RGBA_8888;
              K = K || a.ColorSpace.SRGB;
              var V = L * g;
              L = x(c, "HEAPU8");
              g = this._writePixels({ width: g, height: l, colorType: G, alphaType: A, colorSpace: K }, L, V, r, w);
              v(L, c);
              return g;
            };
            a.ColorFilter.MakeBlend = function(c, g, l) {
              c = Z(c);
              l = l || a.ColorSpace.SRGB;
              return a.ColorFilter._MakeBlend(c, g, l);
            };
            a.ColorFilter.MakeMatrix = function(c) {
              if (!c || 20 !== c.length) throw "invalid color matrix";
              var g = x(c, "HEAPF32"), l = a.ColorFilter._makeMatrix(g);
              v(g, c);
              return l;
            };
            a.ContourMeasure.prototype.getPosTan = function(c, g) {
              this._getPosTan(c, ia);
              c = ua.toTypedArray();
              return g ? (g.set(c), g) : c.slice();
            };
            a.ImageFilter.prototype.getOutputBounds = function(c, g, l) {
              c = S(c, ia);
              g = I(g);
              this._getOutputBounds(c, g, db);
              g = ob.toTypedArray();
              return l ? (l.set(g), l) : g.slice();
            };
            a.ImageFilter.MakeDropShadow = function(c, g, l, r, w, A) {
              w = Z(w, Qa);
              return a.ImageFilter._MakeDropShadow(c, g, l, r, w, A);
            };
            a.ImageFilter.MakeDropShadowOnly = function(c, g, l, r, w, A) {
              w = Z(w, Qa);
              return a.ImageFilter._MakeDropShadowOnly(c, g, l, r, w, A);
            };
            a.ImageFilter.MakeImage = function(c, g, l, r) {
              l = S(l, ia);
              r = S(r, Na);
              if ("B" in g && "C" in g) return a.ImageFilter._MakeImageCubic(
                c,
                g.B,
                g.C,
                l,
                r
              );
              const w = g.filter;
              let A = a.MipmapMode.None;
              "mipmap" in g && (A = g.mipmap);
              return a.ImageFilter._MakeImageOptions(c, w, A, l, r);
            };
            a.ImageFilter.MakeMatrixTransform = function(c, g, l) {
              c = I(c);
              if ("B" in g && "C" in g) return a.ImageFilter._MakeMatrixTransformCubic(c, g.B, g.C, l);
              const r = g.filter;
              let w = a.MipmapMode.None;
              "mipmap" in g && (w = g.mipmap);
              return a.ImageFilter._MakeMatrixTransformOptions(c, r, w, l);
            };
            a.Paint.prototype.getColor = function() {
              this._getColor(Qa);
              return fa(Qa);
            };
            a.Paint.prototype.setColor = function(c, g) {
              g = g || null;
              c = Z(c);
              this._setColor(c, g);
            };
            a.Paint.prototype.setColorComponents = function(c, g, l, r, w) {
              w = w || null;
              c = ea(c, g, l, r);
              this._setColor(c, w);
            };
            a.Path.prototype.getPoint = function(c, g) {
              this._getPoint(c, ia);
              c = ua.toTypedArray();
              return g ? (g[0] = c[0], g[1] = c[1], g) : c.slice(0, 2);
            };
            a.Picture.prototype.makeShader = function(c, g, l, r, w) {
              r = I(r);
              w = S(w);
              return this._makeShader(c, g, l, r, w);
            };
            a.Picture.prototype.cullRect = function(c) {
              this._cullRect(ia);
              var g = ua.toTypedArray();
              return c ? (c.set(g), c) : g.slice();
            };
            a.PictureRecorder.prototype.beginRecording = function(c, g) {
              c = S(c);
              return this._beginRecording(c, !!g);
            };
            a.Surface.prototype.getCanvas = function() {
              var c = this._getCanvas();
              c.Gd = this.Gd;
              return c;
            };
            a.Surface.prototype.makeImageSnapshot = function(c) {
              a.Id(this.Gd);
              c = x(c, "HEAP32", db);
              return this._makeImageSnapshot(c);
            };
            a.Surface.prototype.makeSurface = function(c) {
              a.Id(this.Gd);
              c = this._makeSurface(c);
              c.Gd = this.Gd;
              return c;
            };
            a.Surface.prototype.uf = function(c, g) {
              this.Ae || (this.Ae = this.getCanvas());
              return requestAnimationFrame(function() {
                a.Id(this.Gd);
                c(this.Ae);
                this.flush(g);
              }.bind(this));
            };
            a.Surface.prototype.requestAnimationFrame || (a.Surface.prototype.requestAnimationFrame = a.Surface.prototype.uf);
            a.Surface.prototype.qf = function(c, g) {
              this.Ae || (this.Ae = this.getCanvas());
              requestAnimationFrame(function() {
                a.Id(this.Gd);
                c(this.Ae);
                this.flush(g);
                this.dispose();
              }.bind(this));
            };
            a.Surface.prototype.drawOnce || (a.Surface.prototype.drawOnce = a.Surface.prototype.qf);
            a.PathEffect.MakeDash = function(c, g) {
              g ||= 0;
              if (!c.length || 1 === c.length % 2) throw "Intervals array must have even length";
              var l = x(c, "HEAPF32");
              g = a.PathEffect._MakeDash(l, c.length, g);
              v(l, c);
              return g;
            };
            a.PathEffect.MakeLine2D = function(c, g) {
              g = I(g);
              return a.PathEffect._MakeLine2D(c, g);
            };
            a.PathEffect.MakePath2D = function(c, g) {
              c = I(c);
              return a.PathEffect._MakePath2D(c, g);
            };
            a.Shader.MakeColor = function(c, g) {
              g = g || null;
              c = Z(c);
              return a.Shader._MakeColor(c, g);
            };
            a.Shader.Blend = a.Shader.MakeBlend;
            a.Shader.Color = a.Shader.MakeColor;
            a.Shader.MakeLinearGradient = function(c, g, l, r, w, A, G, K) {
              K = K || null;
              var L = F(l), V = x(r, "HEAPF32");
              G = G || 0;
              A = I(A);
              var X = ua.toTypedArray();
              X.set(c);
              X.set(g, 2);
              c = a.Shader._MakeLinearGradient(ia, L.Zd, L.colorType, V, L.count, w, G, A, K);
              v(L.Zd, l);
              r && v(V, r);
              return c;
            };
            a.Shader.MakeRadialGradient = function(c, g, l, r, w, A, G, K) {
              K = K || null;
              var L = F(l), V = x(r, "HEAPF32");
              G = G || 0;
              A = I(A);
              c = a.Shader._MakeRadialGradient(c[0], c[1], g, L.Zd, L.colorType, V, L.count, w, G, A, K);
              v(L.Zd, l);
              r && v(V, r);
              return c;
            };
            a.Shader.MakeSweepGradient = function(c, g, l, r, w, A, G, K, L, V) {
              V = V || null;
              var X = F(l), q = x(r, "HEAPF32");
              G = G || 0;
              K = K || 0;
              L = L || 360;
              A = I(A);
              c = a.Shader._MakeSweepGradient(
                c,
                g,
                X.Zd,
                X.colorType,
                q,
                X.count,
                w,
                K,
                L,
                G,
                A,
                V
              );
              v(X.Zd, l);
              r && v(q, r);
              return c;
            };
            a.Shader.MakeTwoPointConicalGradient = function(c, g, l, r, w, A, G, K, L, V) {
              V = V || null;
              var X = F(w), q = x(A, "HEAPF32");
              L = L || 0;
              K = I(K);
              var C = ua.toTypedArray();
              C.set(c);
              C.set(l, 2);
              c = a.Shader._MakeTwoPointConicalGradient(ia, g, r, X.Zd, X.colorType, q, X.count, G, L, K, V);
              v(X.Zd, w);
              A && v(q, A);
              return c;
            };
            a.Vertices.prototype.bounds = function(c) {
              this._bounds(ia);
              var g = ua.toTypedArray();
              return c ? (c.set(g), c) : g.slice();
            };
            a.Pd && a.Pd.forEach(function(c) {
              c();
            });
          };
          a.computeTonalColors = function(d) {
            var c = x(d.ambient, "HEAPF32"), g = x(d.spot, "HEAPF32");
            this._computeTonalColors(c, g);
            var l = { ambient: fa(c), spot: fa(g) };
            v(c, d.ambient);
            v(g, d.spot);
            return l;
          };
          a.LTRBRect = function(d, c, g, l) {
            return Float32Array.of(d, c, g, l);
          };
          a.XYWHRect = function(d, c, g, l) {
            return Float32Array.of(d, c, d + g, c + l);
          };
          a.LTRBiRect = function(d, c, g, l) {
            return Int32Array.of(d, c, g, l);
          };
          a.XYWHiRect = function(d, c, g, l) {
            return Int32Array.of(d, c, d + g, c + l);
          };
          a.RRectXY = function(d, c, g) {
            return Float32Array.of(d[0], d[1], d[2], d[3], c, g, c, g, c, g, c, g);
          };
          a.MakeAnimatedImageFromEncoded = function(d) {
            d = new Uint8Array(d);
            var c = a._malloc(d.byteLength);
            a.HEAPU8.set(d, c);
            return (d = a._decodeAnimatedImage(c, d.byteLength)) ? d : null;
          };
          a.MakeImageFromEncoded = function(d) {
            d = new Uint8Array(d);
            var c = a._malloc(d.byteLength);
            a.HEAPU8.set(d, c);
            return (d = a._decodeImage(c, d.byteLength)) ? d : null;
          };
          var pb = null;
          a.MakeImageFromCanvasImageSource = function(d) {
            var c = a.Ne(d), g = a.Me(d);
            pb ||= document.createElement("canvas");
            pb.width = c;
            pb.height = g;
            var l = pb.getContext("2d", { willReadFrequently: true });
            l.drawImage(d, 0, 0);
            d = l.getImageData(0, 0, c, g);
            return a.MakeImage({ width: c, height: g, alphaType: a.AlphaType.Unpremul, colorType: a.ColorType.RGBA_8888, colorSpace: a.ColorSpace.SRGB }, d.data, 4 * c);
          };
          a.MakeImage = function(d, c, g) {
            var l = a._malloc(c.length);
            a.HEAPU8.set(c, l);
            return a._MakeImage(d, l, c.length, g);
          };
          a.MakeVertices = function(d, c, g, l, r, w) {
            var A = r && r.length || 0, G = 0;
            g && g.length && (G |= 1);
            l && l.length && (G |= 2);
            void 0 === w || w || (G |= 4);
            d = new a._VerticesBuilder(d, c.length / 2, A, G);
            x(c, "HEAPF32", d.positions());
            d.texCoords() && x(g, "HEAPF32", d.texCoords());
            d.colors() && x(m(l), "HEAPU32", d.colors());
            d.indices() && x(r, "HEAPU16", d.indices());
            return d.detach();
          };
          a.Matrix = {};
          a.Matrix.identity = function() {
            return e(3);
          };
          a.Matrix.invert = function(d) {
            var c = d[0] * d[4] * d[8] + d[1] * d[5] * d[6] + d[2] * d[3] * d[7] - d[2] * d[4] * d[6] - d[1] * d[3] * d[8] - d[0] * d[5] * d[7];
            return c ? [(d[4] * d[8] - d[5] * d[7]) / c, (d[2] * d[7] - d[1] * d[8]) / c, (d[1] * d[5] - d[2] * d[4]) / c, (d[5] * d[6] - d[3] * d[8]) / c, (d[0] * d[8] - d[2] * d[6]) / c, (d[2] * d[3] - d[0] * d[5]) / c, (d[3] * d[7] - d[4] * d[6]) / c, (d[1] * d[6] - d[0] * d[7]) / c, (d[0] * d[4] - d[1] * d[3]) / c] : null;
          };
          a.Matrix.mapPoints = function(d, c) {
            for (var g = 0; g < c.length; g += 2) {
              var l = c[g], r = c[g + 1], w = d[6] * l + d[7] * r + d[8], A = d[3] * l + d[4] * r + d[5];
              c[g] = (d[0] * l + d[1] * r + d[2]) / w;
              c[g + 1] = A / w;
            }
            return c;
          };
          a.Matrix.multiply = function() {
            return $a(3, arguments);
          };
          a.Matrix.rotated = function(d, c, g) {
            c = c || 0;
            g = g || 0;
            var l = Math.sin(d);
            d = Math.cos(d);
            return [d, -l, ma(l, g, 1 - d, c), l, d, ma(-l, c, 1 - d, g), 0, 0, 1];
          };
          a.Matrix.scaled = function(d, c, g, l) {
            g = g || 0;
            l = l || 0;
            var r = b([d, c], e(3), 3, 0, 1);
            return b([g - d * g, l - c * l], r, 3, 2, 0);
          };
          a.Matrix.skewed = function(d, c, g, l) {
            g = g || 0;
            l = l || 0;
            var r = b([d, c], e(3), 3, 1, -1);
            return b([-d * g, -c * l], r, 3, 2, 0);
          };
          a.Matrix.translated = function(d, c) {
            return b(arguments, e(3), 3, 2, 0);
          };
          a.Vector = {};
          a.Vector.dot = function(d, c) {
            return d.map(function(g, l) {
              return g * c[l];
            }).reduce(function(g, l) {
              return g + l;
            });
          };
          a.Vector.lengthSquared = function(d) {
            return a.Vector.dot(d, d);
          };
          a.Vector.length = function(d) {
            return Math.sqrt(a.Vector.lengthSquared(d));
          };
          a.Vector.mulScalar = function(d, c) {
            return d.map(function(g) {
              return g * c;
            });
          };
          a.Vector.add = function(d, c) {
            return d.map(function(g, l) {
              return g + c[l];
            });
          };
          a.Vector.sub = function(d, c) {
            return d.map(function(g, l) {
              return g - c[l];
            });
          };
          a.Vector.dist = function(d, c) {
            return a.Vector.length(a.Vector.sub(d, c));
          };
          a.Vector.normalize = function(d) {
            return a.Vector.mulScalar(d, 1 / a.Vector.length(d));
          };
          a.Vector.cross = function(d, c) {
            return [d[1] * c[2] - d[2] * c[1], d[2] * c[0] - d[0] * c[2], d[0] * c[1] - d[1] * c[0]];
          };
          a.M44 = {};
          a.M44.identity = function() {
            return e(4);
          };
          a.M44.translated = function(d) {
            return b(d, e(4), 4, 3, 0);
          };
          a.M44.scaled = function(d) {
            return b(
              d,
              e(4),
              4,
              0,
              1
            );
          };
          a.M44.rotated = function(d, c) {
            return a.M44.rotatedUnitSinCos(a.Vector.normalize(d), Math.sin(c), Math.cos(c));
          };
          a.M44.rotatedUnitSinCos = function(d, c, g) {
            var l = d[0], r = d[1];
            d = d[2];
            var w = 1 - g;
            return [w * l * l + g, w * l * r - c * d, w * l * d + c * r, 0, w * l * r + c * d, w * r * r + g, w * r * d - c * l, 0, w * l * d - c * r, w * r * d + c * l, w * d * d + g, 0, 0, 0, 0, 1];
          };
          a.M44.lookat = function(d, c, g) {
            c = a.Vector.normalize(a.Vector.sub(c, d));
            g = a.Vector.normalize(g);
            g = a.Vector.normalize(a.Vector.cross(c, g));
            var l = a.M44.identity();
            b(g, l, 4, 0, 0);
            b(
              a.Vector.cross(g, c),
              l,
              4,
              1,
              0
            );
            b(a.Vector.mulScalar(c, -1), l, 4, 2, 0);
            b(d, l, 4, 3, 0);
            d = a.M44.invert(l);
            return null === d ? a.M44.identity() : d;
          };
          a.M44.perspective = function(d, c, g) {
            var l = 1 / (c - d);
            g /= 2;
            g = Math.cos(g) / Math.sin(g);
            return [g, 0, 0, 0, 0, g, 0, 0, 0, 0, (c + d) * l, 2 * c * d * l, 0, 0, -1, 1];
          };
          a.M44.rc = function(d, c, g) {
            return d[4 * c + g];
          };
          a.M44.multiply = function() {
            return $a(4, arguments);
          };
          a.M44.invert = function(d) {
            var c = d[0], g = d[4], l = d[8], r = d[12], w = d[1], A = d[5], G = d[9], K = d[13], L = d[2], V = d[6], X = d[10], q = d[14], C = d[3], P = d[7], aa = d[11];
            d = d[15];
            var ja = c * A - g * w, va = c * G - l * w, wa = c * K - r * w, la = g * G - l * A, D = g * K - r * A, k = l * K - r * G, p = L * P - V * C, y = L * aa - X * C, z = L * d - q * C, B = V * aa - X * P, E = V * d - q * P, J = X * d - q * aa, ba = ja * J - va * E + wa * B + la * z - D * y + k * p, ca = 1 / ba;
            if (0 === ba || Infinity === ca) return null;
            ja *= ca;
            va *= ca;
            wa *= ca;
            la *= ca;
            D *= ca;
            k *= ca;
            p *= ca;
            y *= ca;
            z *= ca;
            B *= ca;
            E *= ca;
            J *= ca;
            c = [A * J - G * E + K * B, G * z - w * J - K * y, w * E - A * z + K * p, A * y - w * B - G * p, l * E - g * J - r * B, c * J - l * z + r * y, g * z - c * E - r * p, c * B - g * y + l * p, P * k - aa * D + d * la, aa * wa - C * k - d * va, C * D - P * wa + d * ja, P * va - C * la - aa * ja, X * D - V * k - q * la, L * k - X * wa + q * va, V * wa - L * D - q * ja, L * la - V * va + X * ja];
            return c.every(function(Ha) {
              return !isNaN(Ha) && Infinity !== Ha && -Infinity !== Ha;
            }) ? c : null;
          };
          a.M44.transpose = function(d) {
            return [d[0], d[4], d[8], d[12], d[1], d[5], d[9], d[13], d[2], d[6], d[10], d[14], d[3], d[7], d[11], d[15]];
          };
          a.M44.mustInvert = function(d) {
            d = a.M44.invert(d);
            if (null === d) throw "Matrix not invertible";
            return d;
          };
          a.M44.setupCamera = function(d, c, g) {
            var l = a.M44.lookat(g.eye, g.coa, g.up);
            g = a.M44.perspective(g.near, g.far, g.angle);
            c = [(d[2] - d[0]) / 2, (d[3] - d[1]) / 2, c];
            d = a.M44.multiply(a.M44.translated([(d[0] + d[2]) / 2, (d[1] + d[3]) / 2, 0]), a.M44.scaled(c));
            return a.M44.multiply(
              d,
              g,
              l,
              a.M44.mustInvert(d)
            );
          };
          a.ColorMatrix = {};
          a.ColorMatrix.identity = function() {
            var d = new Float32Array(20);
            d[0] = 1;
            d[6] = 1;
            d[12] = 1;
            d[18] = 1;
            return d;
          };
          a.ColorMatrix.scaled = function(d, c, g, l) {
            var r = new Float32Array(20);
            r[0] = d;
            r[6] = c;
            r[12] = g;
            r[18] = l;
            return r;
          };
          var kd = [[6, 7, 11, 12], [0, 10, 2, 12], [0, 1, 5, 6]];
          a.ColorMatrix.rotated = function(d, c, g) {
            var l = a.ColorMatrix.identity();
            d = kd[d];
            l[d[0]] = g;
            l[d[1]] = c;
            l[d[2]] = -c;
            l[d[3]] = g;
            return l;
          };
          a.ColorMatrix.postTranslate = function(d, c, g, l, r) {
            d[4] += c;
            d[9] += g;
            d[14] += l;
            d[19] += r;
            return d;
          };
          a.ColorMatrix.concat = function(d, c) {
            for (var g = new Float32Array(20), l = 0, r = 0; 20 > r; r += 5) {
              for (var w = 0; 4 > w; w++) g[l++] = d[r] * c[w] + d[r + 1] * c[w + 5] + d[r + 2] * c[w + 10] + d[r + 3] * c[w + 15];
              g[l++] = d[r] * c[4] + d[r + 1] * c[9] + d[r + 2] * c[14] + d[r + 3] * c[19] + d[r + 4];
            }
            return g;
          };
          (function(d) {
            d.Pd = d.Pd || [];
            d.Pd.push(function() {
              function c(q) {
                q && (q.dir = 0 === q.dir ? d.TextDirection.RTL : d.TextDirection.LTR);
                return q;
              }
              function g(q) {
                if (!q || !q.length) return [];
                for (var C = [], P = 0; P < q.length; P += 5) {
                  var aa = d.LTRBRect(q[P], q[P + 1], q[P + 2], q[P + 3]), ja = d.TextDirection.LTR;
                  0 === q[P + 4] && (ja = d.TextDirection.RTL);
                  C.push({ rect: aa, dir: ja });
                }
                d._free(q.byteOffset);
                return C;
              }
              function l(q) {
                q = q || {};
                void 0 === q.weight && (q.weight = d.FontWeight.Normal);
                q.width = q.width || d.FontWidth.Normal;
                q.slant = q.slant || d.FontSlant.Upright;
                return q;
              }
              function r(q) {
                if (!q || !q.length) return Q;
                for (var C = [], P = 0; P < q.length; P++) {
                  var aa = w(q[P]);
                  C.push(aa);
                }
                return x(C, "HEAPU32");
              }
              function w(q) {
                if (K[q]) return K[q];
                var C = Aa(q) + 1, P = d._malloc(C);
                Ba(q, P, C);
                return K[q] = P;
              }
              function A(q) {
                q._colorPtr = Z(q.color);
                q._foregroundColorPtr = Q;
                q._backgroundColorPtr = Q;
                q._decorationColorPtr = Q;
                q.foregroundColor && (q._foregroundColorPtr = Z(q.foregroundColor, L));
                q.backgroundColor && (q._backgroundColorPtr = Z(q.backgroundColor, V));
                q.decorationColor && (q._decorationColorPtr = Z(q.decorationColor, X));
                Array.isArray(q.fontFamilies) && q.fontFamilies.length ? (q._fontFamiliesPtr = r(q.fontFamilies), q._fontFamiliesLen = q.fontFamilies.length) : (q._fontFamiliesPtr = Q, q._fontFamiliesLen = 0);
                if (q.locale) {
                  var C = q.locale;
                  q._localePtr = w(C);
                  q._localeLen = Aa(C);
                } else q._localePtr = Q, q._localeLen = 0;
                if (Array.isArray(q.shadows) && q.shadows.length) {
                  C = q.shadows;
                  var P = C.map(function(D) {
                    return D.color || d.BLACK;
                  }), aa = C.map(function(D) {
                    return D.blurRadius || 0;
                  });
                  q._shadowLen = C.length;
                  for (var ja = d._malloc(8 * C.length), va = ja / 4, wa = 0; wa < C.length; wa++) {
                    var la = C[wa].offset || [0, 0];
                    d.HEAPF32[va] = la[0];
                    d.HEAPF32[va + 1] = la[1];
                    va += 2;
                  }
                  q._shadowColorsPtr = F(P).Zd;
                  q._shadowOffsetsPtr = ja;
                  q._shadowBlurRadiiPtr = x(aa, "HEAPF32");
                } else q._shadowLen = 0, q._shadowColorsPtr = Q, q._shadowOffsetsPtr = Q, q._shadowBlurRadiiPtr = Q;
                Array.isArray(q.fontFeatures) && q.fontFeatures.length ? (C = q.fontFeatures, P = C.map(function(D) {
                  return D.name;
                }), aa = C.map(function(D) {
                  return D.value;
                }), q._fontFeatureLen = C.length, q._fontFeatureNamesPtr = r(P), q._fontFeatureValuesPtr = x(aa, "HEAPU32")) : (q._fontFeatureLen = 0, q._fontFeatureNamesPtr = Q, q._fontFeatureValuesPtr = Q);
                Array.isArray(q.fontVariations) && q.fontVariations.length ? (C = q.fontVariations, P = C.map(function(D) {
                  return D.axis;
                }), aa = C.map(function(D) {
                  return D.value;
                }), q._fontVariationLen = C.length, q._fontVariationAxesPtr = r(P), q._fontVariationValuesPtr = x(aa, "HEAPF32")) : (q._fontVariationLen = 0, q._fontVariationAxesPtr = Q, q._fontVariationValuesPtr = Q);
              }
              function G(q) {
                d._free(q._fontFamiliesPtr);
                d._free(q._shadowColorsPtr);
                d._free(q._shadowOffsetsPtr);
                d._free(q._shadowBlurRadiiPtr);
                d._free(q._fontFeatureNamesPtr);
                d._free(q._fontFeatureValuesPtr);
                d._free(q._fontVariationAxesPtr);
                d._free(q._fontVariationValuesPtr);
              }
              d.Paragraph.prototype.getRectsForRange = function(q, C, P, aa) {
                q = this._getRectsForRange(
                  q,
                  C,
                  P,
                  aa
                );
                return g(q);
              };
              d.Paragraph.prototype.getRectsForPlaceholders = function() {
                var q = this._getRectsForPlaceholders();
                return g(q);
              };
              d.Paragraph.prototype.getGlyphInfoAt = function(q) {
                return c(this._getGlyphInfoAt(q));
              };
              d.Paragraph.prototype.getClosestGlyphInfoAtCoordinate = function(q, C) {
                return c(this._getClosestGlyphInfoAtCoordinate(q, C));
              };
              d.TypefaceFontProvider.prototype.registerFont = function(q, C) {
                q = d.Typeface.MakeTypefaceFromData(q);
                if (!q) return null;
                C = w(C);
                this._registerFont(q, C);
                q.delete();
              };
              d.ParagraphStyle = function(q) {
                q.disableHinting = q.disableHinting || false;
                if (q.ellipsis) {
                  var C = q.ellipsis;
                  q._ellipsisPtr = w(C);
                  q._ellipsisLen = Aa(C);
                } else q._ellipsisPtr = Q, q._ellipsisLen = 0;
                null == q.heightMultiplier && (q.heightMultiplier = -1);
                q.maxLines = q.maxLines || 0;
                q.replaceTabCharacters = q.replaceTabCharacters || false;
                C = (C = q.strutStyle) || {};
                C.strutEnabled = C.strutEnabled || false;
                C.strutEnabled && Array.isArray(C.fontFamilies) && C.fontFamilies.length ? (C._fontFamiliesPtr = r(C.fontFamilies), C._fontFamiliesLen = C.fontFamilies.length) : (C._fontFamiliesPtr = Q, C._fontFamiliesLen = 0);
                C.fontStyle = l(C.fontStyle);
                null == C.fontSize && (C.fontSize = -1);
                null == C.heightMultiplier && (C.heightMultiplier = -1);
                C.halfLeading = C.halfLeading || false;
                C.leading = C.leading || 0;
                C.forceStrutHeight = C.forceStrutHeight || false;
                q.strutStyle = C;
                q.textAlign = q.textAlign || d.TextAlign.Start;
                q.textDirection = q.textDirection || d.TextDirection.LTR;
                q.textHeightBehavior = q.textHeightBehavior || d.TextHeightBehavior.All;
                q.textStyle = d.TextStyle(q.textStyle);
                q.applyRoundingHack = false !== q.applyRoundingHack;
                return q;
              };
              d.TextStyle = function(q) {
                q.color || (q.color = d.BLACK);
                q.decoration = q.decoration || 0;
                q.decorationThickness = q.decorationThickness || 0;
                q.decorationStyle = q.decorationStyle || d.DecorationStyle.Solid;
                q.textBaseline = q.textBaseline || d.TextBaseline.Alphabetic;
                null == q.fontSize && (q.fontSize = -1);
                q.letterSpacing = q.letterSpacing || 0;
                q.wordSpacing = q.wordSpacing || 0;
                null == q.heightMultiplier && (q.heightMultiplier = -1);
                q.halfLeading = q.halfLeading || false;
                q.fontStyle = l(q.fontStyle);
                return q;
              };
              var K = {}, L = d._malloc(16), V = d._malloc(16), X = d._malloc(16);
              d.ParagraphBuilder.Make = function(q, C) {
                A(q.textStyle);
                C = d.ParagraphBuilder._Make(q, C);
                G(q.textStyle);
                return C;
              };
              d.ParagraphBuilder.MakeFromFontProvider = function(q, C) {
                A(q.textStyle);
                C = d.ParagraphBuilder._MakeFromFontProvider(q, C);
                G(q.textStyle);
                return C;
              };
              d.ParagraphBuilder.MakeFromFontCollection = function(q, C) {
                A(q.textStyle);
                C = d.ParagraphBuilder._MakeFromFontCollection(q, C);
                G(q.textStyle);
                return C;
              };
              d.ParagraphBuilder.ShapeText = function(q, C, P) {
                let aa = 0;
                for (const ja of C) aa += ja.length;
                if (aa !== q.length) throw "Accumulated block lengths must equal text.length";
                return d.ParagraphBuilder._ShapeText(q, C, P);
              };
              d.ParagraphBuilder.prototype.pushStyle = function(q) {
                A(q);
                this._pushStyle(q);
                G(q);
              };
              d.ParagraphBuilder.prototype.pushPaintStyle = function(q, C, P) {
                A(q);
                this._pushPaintStyle(q, C, P);
                G(q);
              };
              d.ParagraphBuilder.prototype.addPlaceholder = function(q, C, P, aa, ja) {
                P = P || d.PlaceholderAlignment.Baseline;
                aa = aa || d.TextBaseline.Alphabetic;
                this._addPlaceholder(q || 0, C || 0, P, aa, ja || 0);
              };
              d.ParagraphBuilder.prototype.setWordsUtf8 = function(q) {
                var C = x(q, "HEAPU32");
                this._setWordsUtf8(C, q && q.length || 0);
                v(C, q);
              };
              d.ParagraphBuilder.prototype.setWordsUtf16 = function(q) {
                var C = x(q, "HEAPU32");
                this._setWordsUtf16(C, q && q.length || 0);
                v(C, q);
              };
              d.ParagraphBuilder.prototype.setGraphemeBreaksUtf8 = function(q) {
                var C = x(q, "HEAPU32");
                this._setGraphemeBreaksUtf8(C, q && q.length || 0);
                v(C, q);
              };
              d.ParagraphBuilder.prototype.setGraphemeBreaksUtf16 = function(q) {
                var C = x(q, "HEAPU32");
                this._setGraphemeBreaksUtf16(C, q && q.length || 0);
                v(C, q);
              };
              d.ParagraphBuilder.prototype.setLineBreaksUtf8 = function(q) {
                var C = x(q, "HEAPU32");
                this._setLineBreaksUtf8(C, q && q.length || 0);
                v(C, q);
              };
              d.ParagraphBuilder.prototype.setLineBreaksUtf16 = function(q) {
                var C = x(q, "HEAPU32");
                this._setLineBreaksUtf16(C, q && q.length || 0);
                v(C, q);
              };
            });
          })(u);
          a.Pd = a.Pd || [];
          a.Pd.push(function() {
          });
          a.Pd = a.Pd || [];
          a.Pd.push(function() {
            a.Canvas.prototype.drawText = function(d, c, g, l, r) {
              var w = Aa(d), A = a._malloc(w + 1);
              Ba(d, A, w + 1);
              this._drawSimpleText(A, w, c, g, r, l);
              a._free(A);
            };
            a.Canvas.prototype.drawGlyphs = function(d, c, g, l, r, w) {
              if (!(2 * d.length <= c.length)) throw "Not enough positions for the array of gyphs";
              a.Id(this.Gd);
              const A = x(d, "HEAPU16"), G = x(c, "HEAPF32");
              this._drawGlyphs(d.length, A, G, g, l, r, w);
              v(G, c);
              v(A, d);
            };
            a.Font.prototype.getGlyphBounds = function(d, c, g) {
              var l = x(d, "HEAPU16"), r = a._malloc(16 * d.length);
              this._getGlyphWidthBounds(l, d.length, Q, r, c || null);
              c = new Float32Array(a.HEAPU8.buffer, r, 4 * d.length);
              v(l, d);
              if (g) return g.set(c), a._free(r), g;
              d = Float32Array.from(c);
              a._free(r);
              return d;
            };
            a.Font.prototype.getGlyphIDs = function(d, c, g) {
              c || (c = d.length);
              var l = Aa(d) + 1, r = a._malloc(l);
              Ba(d, r, l);
              d = a._malloc(2 * c);
              c = this._getGlyphIDs(r, l - 1, c, d);
              a._free(r);
              if (0 > c) return a._free(d), null;
              r = new Uint16Array(a.HEAPU8.buffer, d, c);
              if (g) return g.set(r), a._free(d), g;
              g = Uint16Array.from(r);
              a._free(d);
              return g;
            };
            a.Font.prototype.getGlyphIntercepts = function(d, c, g, l) {
              var r = x(d, "HEAPU16"), w = x(c, "HEAPF32");
              return this._getGlyphIntercepts(r, d.length, !(d && d._ck), w, c.length, !(c && c._ck), g, l);
            };
            a.Font.prototype.getGlyphWidths = function(d, c, g) {
              var l = x(d, "HEAPU16"), r = a._malloc(4 * d.length);
              this._getGlyphWidthBounds(l, d.length, r, Q, c || null);
              c = new Float32Array(a.HEAPU8.buffer, r, d.length);
              v(l, d);
              if (g) return g.set(c), a._free(r), g;
              d = Float32Array.from(c);
              a._free(r);
              return d;
            };
            a.FontMgr.FromData = function() {
              if (!arguments.length) return null;
              var d = arguments;
              1 === d.length && Array.isArray(d[0]) && (d = arguments[0]);
              if (!d.length) return null;
              for (var c = [], g = [], l = 0; l < d.length; l++) {
                var r = new Uint8Array(d[l]), w = x(r, "HEAPU8");
                c.push(w);
                g.push(r.byteLength);
              }
              c = x(c, "HEAPU32");
              g = x(g, "HEAPU32");
              d = a.FontMgr._fromData(c, g, d.length);
              a._free(c);
              a._free(g);
              return d;
            };
            a.Typeface.MakeTypefaceFromData = function(d) {
              d = new Uint8Array(d);
              var c = x(d, "HEAPU8");
              return (d = a.Typeface._MakeTypefaceFromData(c, d.byteLength)) ? d : null;
            };
            a.Typeface.MakeFreeTypeFaceFromData = a.Typeface.MakeTypefaceFromData;
            a.Typeface.prototype.getGlyphIDs = function(d, c, g) {
              c || (c = d.length);
              var l = Aa(d) + 1, r = a._malloc(l);
              Ba(d, r, l);
              d = a._malloc(2 * c);
              c = this._getGlyphIDs(r, l - 1, c, d);
              a._free(r);
              if (0 > c) return a._free(d), null;
              r = new Uint16Array(a.HEAPU8.buffer, d, c);
              if (g) return g.set(r), a._free(d), g;
              g = Uint16Array.from(r);
              a._free(d);
              return g;
            };
            a.TextBlob.MakeOnPath = function(d, c, g, l) {
              if (d && d.length && c && c.countPoints()) {
                if (1 === c.countPoints()) return this.MakeFromText(d, g);
                l ||= 0;
                var r = g.getGlyphIDs(d);
                r = g.getGlyphWidths(r);
                var w = [];
                c = new a.ContourMeasureIter(c, false, 1);
                for (var A = c.next(), G = new Float32Array(4), K = 0; K < d.length && A; K++) {
                  var L = r[K];
                  l += L / 2;
                  if (l > A.length()) {
                    A.delete();
                    A = c.next();
                    if (!A) {
                      d = d.substring(0, K);
                      break;
                    }
                    l = L / 2;
                  }
                  A.getPosTan(l, G);
                  var V = G[2], X = G[3];
                  w.push(V, X, G[0] - L / 2 * V, G[1] - L / 2 * X);
                  l += L / 2;
                }
                d = this.MakeFromRSXform(
                  d,
                  w,
                  g
                );
                A && A.delete();
                c.delete();
                return d;
              }
            };
            a.TextBlob.MakeFromRSXform = function(d, c, g) {
              var l = Aa(d) + 1, r = a._malloc(l);
              Ba(d, r, l);
              d = x(c, "HEAPF32");
              g = a.TextBlob._MakeFromRSXform(r, l - 1, d, g);
              a._free(r);
              return g ? g : null;
            };
            a.TextBlob.MakeFromRSXformGlyphs = function(d, c, g) {
              var l = x(d, "HEAPU16");
              c = x(c, "HEAPF32");
              g = a.TextBlob._MakeFromRSXformGlyphs(l, 2 * d.length, c, g);
              v(l, d);
              return g ? g : null;
            };
            a.TextBlob.MakeFromGlyphs = function(d, c) {
              var g = x(d, "HEAPU16");
              c = a.TextBlob._MakeFromGlyphs(g, 2 * d.length, c);
              v(g, d);
              return c ? c : null;
            };
            a.TextBlob.MakeFromText = function(d, c) {
              var g = Aa(d) + 1, l = a._malloc(g);
              Ba(d, l, g);
              d = a.TextBlob._MakeFromText(l, g - 1, c);
              a._free(l);
              return d ? d : null;
            };
            a.MallocGlyphIDs = function(d) {
              return a.Malloc(Uint16Array, d);
            };
          });
          a.Pd = a.Pd || [];
          a.Pd.push(function() {
            a.MakePicture = function(d) {
              d = new Uint8Array(d);
              var c = a._malloc(d.byteLength);
              a.HEAPU8.set(d, c);
              return (d = a._MakePicture(c, d.byteLength)) ? d : null;
            };
          });
          a.Pd = a.Pd || [];
          a.Pd.push(function() {
            a.RuntimeEffect.Make = function(d, c) {
              return a.RuntimeEffect._Make(d, { onError: c || function(g) {
                console.log(
                  "RuntimeEffect error",
                  g
                );
              } });
            };
            a.RuntimeEffect.MakeForBlender = function(d, c) {
              return a.RuntimeEffect._MakeForBlender(d, { onError: c || function(g) {
                console.log("RuntimeEffect error", g);
              } });
            };
            a.RuntimeEffect.prototype.makeShader = function(d, c) {
              var g = !d._ck, l = x(d, "HEAPF32");
              c = I(c);
              return this._makeShader(l, 4 * d.length, g, c);
            };
            a.RuntimeEffect.prototype.makeShaderWithChildren = function(d, c, g) {
              var l = !d._ck, r = x(d, "HEAPF32");
              g = I(g);
              for (var w = [], A = 0; A < c.length; A++) w.push(c[A].Fd.Md);
              c = x(w, "HEAPU32");
              return this._makeShaderWithChildren(
                r,
                4 * d.length,
                l,
                c,
                w.length,
                g
              );
            };
            a.RuntimeEffect.prototype.makeBlender = function(d) {
              var c = !d._ck, g = x(d, "HEAPF32");
              return this._makeBlender(g, 4 * d.length, c);
            };
          });
          (function() {
            function d(D) {
              for (var k = 0; k < D.length; k++) if (void 0 !== D[k] && !Number.isFinite(D[k])) return false;
              return true;
            }
            function c(D) {
              var k = a.getColorComponents(D);
              D = k[0];
              var p = k[1], y = k[2];
              k = k[3];
              if (1 === k) return D = D.toString(16).toLowerCase(), p = p.toString(16).toLowerCase(), y = y.toString(16).toLowerCase(), D = 1 === D.length ? "0" + D : D, p = 1 === p.length ? "0" + p : p, y = 1 === y.length ? "0" + y : y, "#" + D + p + y;
              k = 0 === k || 1 === k ? k : k.toFixed(8);
              return "rgba(" + D + ", " + p + ", " + y + ", " + k + ")";
            }
            function g(D) {
              return a.parseColorString(D, va);
            }
            function l(D) {
              D = wa.exec(D);
              if (!D) return null;
              var k = parseFloat(D[4]), p = 16;
              switch (D[5]) {
                case "em":
                case "rem":
                  p = 16 * k;
                  break;
                case "pt":
                  p = 4 * k / 3;
                  break;
                case "px":
                  p = k;
                  break;
                case "pc":
                  p = 16 * k;
                  break;
                case "in":
                  p = 96 * k;
                  break;
                case "cm":
                  p = 96 * k / 2.54;
                  break;
                case "mm":
                  p = 96 / 25.4 * k;
                  break;
                case "q":
                  p = 96 / 25.4 / 4 * k;
                  break;
                case "%":
                  p = 16 / 75 * k;
              }
              return { style: D[1], variant: D[2], weight: D[3], sizePx: p, family: D[6].trim() };
            }
            function r() {
              la ||= { "Noto Mono": { "*": a.Typeface.GetDefault() }, monospace: { "*": a.Typeface.GetDefault() } };
            }
            function w(D) {
              this.Hd = D;
              this.Kd = new a.Paint();
              this.Kd.setAntiAlias(true);
              this.Kd.setStrokeMiter(10);
              this.Kd.setStrokeCap(a.StrokeCap.Butt);
              this.Kd.setStrokeJoin(a.StrokeJoin.Miter);
              this.Le = "10px monospace";
              this.je = new a.Font(a.Typeface.GetDefault(), 10);
              this.je.setSubpixel(true);
              this.Xd = this.de = a.BLACK;
              this.re = 0;
              this.Ce = a.TRANSPARENT;
              this.te = this.se = 0;
              this.De = this.he = 1;
              this.Be = 0;
              this.qe = [];
              this.Jd = a.BlendMode.SrcOver;
              this.Kd.setStrokeWidth(this.De);
              this.Kd.setBlendMode(this.Jd);
              this.Nd = new a.PathBuilder();
              this.Od = a.Matrix.identity();
              this.df = [];
              this.xe = [];
              this.ie = function() {
                this.Nd.delete();
                this.Kd.delete();
                this.je.delete();
                this.xe.forEach(function(k) {
                  k.ie();
                });
              };
              Object.defineProperty(this, "currentTransform", { enumerable: true, get: function() {
                return { a: this.Od[0], c: this.Od[1], e: this.Od[2], b: this.Od[3], d: this.Od[4], f: this.Od[5] };
              }, set: function(k) {
                k.a && this.setTransform(k.a, k.b, k.c, k.d, k.e, k.f);
              } });
              Object.defineProperty(
                this,
                "fillStyle",
                { enumerable: true, get: function() {
                  return f(this.Xd) ? c(this.Xd) : this.Xd;
                }, set: function(k) {
                  "string" === typeof k ? this.Xd = g(k) : k.pe && (this.Xd = k);
                } }
              );
              Object.defineProperty(this, "font", { enumerable: true, get: function() {
                return this.Le;
              }, set: function(k) {
                var p = l(k);
                var y = (p.style || "normal") + "|" + (p.variant || "normal") + "|" + (p.weight || "normal");
                var z = p.family;
                r();
                y = la[z] ? la[z][y] || la[z]["*"] : a.Typeface.GetDefault();
                p.typeface = y;
                p && (this.je.setSize(p.sizePx), this.je.setTypeface(p.typeface), this.Le = k);
              } });
              Object.defineProperty(
                this,
                "globalAlpha",
                { enumerable: true, get: function() {
                  return this.he;
                }, set: function(k) {
                  !isFinite(k) || 0 > k || 1 < k || (this.he = k);
                } }
              );
              Object.defineProperty(this, "globalCompositeOperation", { enumerable: true, get: function() {
                switch (this.Jd) {
                  case a.BlendMode.SrcOver:
                    return "source-over";
                  case a.BlendMode.DstOver:
                    return "destination-over";
                  case a.BlendMode.Src:
                    return "copy";
                  case a.BlendMode.Dst:
                    return "destination";
                  case a.BlendMode.Clear:
                    return "clear";
                  case a.BlendMode.SrcIn:
                    return "source-in";
                  case a.BlendMode.DstIn:
                    return "destination-in";
                  case a.BlendMode.SrcOut:
                    return "source-out";
                  case a.BlendMode.DstOut:
                    return "destination-out";
                  case a.BlendMode.SrcATop:
                    return "source-atop";
                  case a.BlendMode.DstATop:
                    return "destination-atop";
                  case a.BlendMode.Xor:
                    return "xor";
                  case a.BlendMode.Plus:
                    return "lighter";
                  case a.BlendMode.Multiply:
                    return "multiply";
                  case a.BlendMode.Screen:
                    return "screen";
                  case a.BlendMode.Overlay:
                    return "overlay";
                  case a.BlendMode.Darken:
                    return "darken";
                  case a.BlendMode.Lighten:
                    return "lighten";
                  case a.BlendMode.ColorDodge:
                    return "color-dodge";
                  case a.BlendMode.ColorBurn:
                    return "color-burn";
                  case a.BlendMode.HardLight:
                    return "hard-light";
                  case a.BlendMode.SoftLight:
                    return "soft-light";
                  case a.BlendMode.Difference:
                    return "difference";
                  case a.BlendMode.Exclusion:
                    return "exclusion";
                  case a.BlendMode.Hue:
                    return "hue";
                  case a.BlendMode.Saturation:
                    return "saturation";
                  case a.BlendMode.Color:
                    return "color";
                  case a.BlendMode.Luminosity:
                    return "luminosity";
                }
              }, set: function(k) {
                switch (k) {
                  case "source-over":
                    this.Jd = a.BlendMode.SrcOver;
                    break;
                  case "destination-over":
                    this.Jd = a.BlendMode.DstOver;
                    break;
                  case "copy":
                    this.Jd = a.BlendMode.Src;
                    break;
                  case "destination":
                    this.Jd = a.BlendMode.Dst;
                    break;
                  case "clear":
                    this.Jd = a.BlendMode.Clear;
                    break;
                  case "source-in":
                    this.Jd = a.BlendMode.SrcIn;
                    break;
                  case "destination-in":
                    this.Jd = a.BlendMode.DstIn;
                    break;
                  case "source-out":
                    this.Jd = a.BlendMode.SrcOut;
                    break;
                  case "destination-out":
                    this.Jd = a.BlendMode.DstOut;
                    break;
                  case "source-atop":
                    this.Jd = a.BlendMode.SrcATop;
                    break;
                  case "destination-atop":
                    this.Jd = a.BlendMode.DstATop;
                    break;
                  case "xor":
                    this.Jd = a.BlendMode.Xor;
                    break;
                  case "lighter":
                    this.Jd = a.BlendMode.Plus;
                    break;
                  case "plus-lighter":
                    this.Jd = a.BlendMode.Plus;
                    break;
                  case "plus-darker":
                    throw "plus-darker is not supported";
                  case "multiply":
                    this.Jd = a.BlendMode.Multiply;
                    break;
                  case "screen":
                    this.Jd = a.BlendMode.Screen;
                    break;
                  case "overlay":
                    this.Jd = a.BlendMode.Overlay;
                    break;
                  case "darken":
                    this.Jd = a.BlendMode.Darken;
                    break;
                  case "lighten":
                    this.Jd = a.BlendMode.Lighten;
                    break;
                  case "color-dodge":
                    this.Jd = a.BlendMode.ColorDodge;
                    break;
                  case "color-burn":
                    this.Jd = a.BlendMode.ColorBurn;
                    break;
                  case "hard-light":
                    this.Jd = a.BlendMode.HardLight;
                    break;
                  case "soft-light":
                    this.Jd = a.BlendMode.SoftLight;
                    break;
                  case "difference":
                    this.Jd = a.BlendMode.Difference;
                    break;
                  case "exclusion":
                    this.Jd = a.BlendMode.Exclusion;
                    break;
                  case "hue":
                    this.Jd = a.BlendMode.Hue;
                    break;
                  case "saturation":
                    this.Jd = a.BlendMode.Saturation;
                    break;
                  case "color":
                    this.Jd = a.BlendMode.Color;
                    break;
                  case "luminosity":
                    this.Jd = a.BlendMode.Luminosity;
                    break;
                  default:
                    return;
                }
                this.Kd.setBlendMode(this.Jd);
              } });
              Object.defineProperty(
                this,
                "imageSmoothingEnabled",
                { enumerable: true, get: function() {
                  return true;
                }, set: function() {
                } }
              );
              Object.defineProperty(this, "imageSmoothingQuality", { enumerable: true, get: function() {
                return "high";
              }, set: function() {
              } });
              Object.defineProperty(this, "lineCap", { enumerable: true, get: function() {
                switch (this.Kd.getStrokeCap()) {
                  case a.StrokeCap.Butt:
                    return "butt";
                  case a.StrokeCap.Round:
                    return "round";
                  case a.StrokeCap.Square:
                    return "square";
                }
              }, set: function(k) {
                switch (k) {
                  case "butt":
                    this.Kd.setStrokeCap(a.StrokeCap.Butt);
                    break;
                  case "round":
                    this.Kd.setStrokeCap(a.StrokeCap.Round);
                    break;
                  case "square":
                    this.Kd.setStrokeCap(a.StrokeCap.Square);
                }
              } });
              Object.defineProperty(this, "lineDashOffset", { enumerable: true, get: function() {
                return this.Be;
              }, set: function(k) {
                isFinite(k) && (this.Be = k);
              } });
              Object.defineProperty(this, "lineJoin", { enumerable: true, get: function() {
                switch (this.Kd.getStrokeJoin()) {
                  case a.StrokeJoin.Miter:
                    return "miter";
                  case a.StrokeJoin.Round:
                    return "round";
                  case a.StrokeJoin.Bevel:
                    return "bevel";
                }
              }, set: function(k) {
                switch (k) {
                  case "miter":
                    this.Kd.setStrokeJoin(a.StrokeJoin.Miter);
                    break;
                  case "round":
                    this.Kd.setStrokeJoin(a.StrokeJoin.Round);
                    break;
                  case "bevel":
                    this.Kd.setStrokeJoin(a.StrokeJoin.Bevel);
                }
              } });
              Object.defineProperty(this, "lineWidth", { enumerable: true, get: function() {
                return this.Kd.getStrokeWidth();
              }, set: function(k) {
                0 >= k || !k || (this.De = k, this.Kd.setStrokeWidth(k));
              } });
              Object.defineProperty(this, "miterLimit", { enumerable: true, get: function() {
                return this.Kd.getStrokeMiter();
              }, set: function(k) {
                0 >= k || !k || this.Kd.setStrokeMiter(k);
              } });
              Object.defineProperty(this, "shadowBlur", {
                enumerable: true,
                get: function() {
                  return this.re;
                },
                set: function(k) {
                  0 > k || !isFinite(k) || (this.re = k);
                }
              });
              Object.defineProperty(this, "shadowColor", { enumerable: true, get: function() {
                return c(this.Ce);
              }, set: function(k) {
                this.Ce = g(k);
              } });
              Object.defineProperty(this, "shadowOffsetX", { enumerable: true, get: function() {
                return this.se;
              }, set: function(k) {
                isFinite(k) && (this.se = k);
              } });
              Object.defineProperty(this, "shadowOffsetY", { enumerable: true, get: function() {
                return this.te;
              }, set: function(k) {
                isFinite(k) && (this.te = k);
              } });
              Object.defineProperty(
                this,
                "strokeStyle",
                { enumerable: true, get: function() {
                  return c(this.de);
                }, set: function(k) {
                  "string" === typeof k ? this.de = g(k) : k.pe && (this.de = k);
                } }
              );
              this.arc = function(k, p, y, z, B, E) {
                q(this.Nd, k, p, y, y, 0, z, B, E);
              };
              this.arcTo = function(k, p, y, z, B) {
                V(this.Nd, k, p, y, z, B);
              };
              this.beginPath = function() {
                this.Nd.delete();
                this.Nd = new a.PathBuilder();
              };
              this.bezierCurveTo = function(k, p, y, z, B, E) {
                var J = this.Nd;
                d([k, p, y, z, B, E]) && (J.isEmpty() && J.moveTo(k, p), J.cubicTo(k, p, y, z, B, E));
              };
              this.clearRect = function(k, p, y, z) {
                this.Kd.setStyle(a.PaintStyle.Fill);
                this.Kd.setBlendMode(a.BlendMode.Clear);
                this.Hd.drawRect(a.XYWHRect(k, p, y, z), this.Kd);
                this.Kd.setBlendMode(this.Jd);
              };
              this.clip = function(k, p) {
                if ("string" === typeof k) {
                  p = k;
                  var y = this.Nd.snapshot();
                } else k && k.ge && (y = k.ge());
                y ||= this.Nd.snapshot();
                p && "evenodd" === p.toLowerCase() ? y.setFillType(a.FillType.EvenOdd) : y.setFillType(a.FillType.Winding);
                this.Hd.clipPath(y, a.ClipOp.Intersect, true);
                y.delete();
              };
              this.closePath = function() {
                var k = this.Nd;
                k.isEmpty() || 1 != k.countPoints() && k.close();
              };
              this.createImageData = function() {
                if (1 === arguments.length) {
                  var k = arguments[0];
                  return new K(new Uint8ClampedArray(4 * k.width * k.height), k.width, k.height);
                }
                if (2 === arguments.length) {
                  k = arguments[0];
                  var p = arguments[1];
                  return new K(new Uint8ClampedArray(4 * k * p), k, p);
                }
                throw "createImageData expects 1 or 2 arguments, got " + arguments.length;
              };
              this.createLinearGradient = function(k, p, y, z) {
                if (d(arguments)) {
                  var B = new L(k, p, y, z);
                  this.xe.push(B);
                  return B;
                }
              };
              this.createPattern = function(k, p) {
                k = new aa(k, p);
                this.xe.push(k);
                return k;
              };
              this.createRadialGradient = function(k, p, y, z, B, E) {
                if (d(arguments)) {
                  var J = new ja(k, p, y, z, B, E);
                  this.xe.push(J);
                  return J;
                }
              };
              this.drawImage = function(k) {
                k instanceof G && (k = k.jf());
                var p = this.Ke();
                if (3 === arguments.length || 5 === arguments.length) var y = a.XYWHRect(arguments[1], arguments[2], arguments[3] || k.width(), arguments[4] || k.height()), z = a.XYWHRect(0, 0, k.width(), k.height());
                else if (9 === arguments.length) y = a.XYWHRect(arguments[5], arguments[6], arguments[7], arguments[8]), z = a.XYWHRect(arguments[1], arguments[2], arguments[3], arguments[4]);
                else throw "invalid number of args for drawImage, need 3, 5, or 9; got " + arguments.length;
                this.Hd.drawImageRect(k, z, y, p, false);
                p.dispose();
              };
              this.ellipse = function(k, p, y, z, B, E, J, ba) {
                q(this.Nd, k, p, y, z, B, E, J, ba);
              };
              this.Ke = function() {
                var k = this.Kd.copy();
                k.setStyle(a.PaintStyle.Fill);
                if (f(this.Xd)) {
                  var p = a.multiplyByAlpha(this.Xd, this.he);
                  k.setColor(p);
                } else p = this.Xd.pe(this.Od), k.setColor(a.Color(0, 0, 0, this.he)), k.setShader(p);
                k.dispose = function() {
                  this.delete();
                };
                return k;
              };
              this.fill = function(k, p) {
                if ("string" === typeof k) {
                  p = k;
                  var y = this.Nd.snapshot();
                } else k && k.ge && (y = k.ge());
                k || (y = this.Nd.snapshot());
                if ("evenodd" === p) y.setFillType(a.FillType.EvenOdd);
                else {
                  if ("nonzero" !== p && p) throw "invalid fill rule";
                  y.setFillType(a.FillType.Winding);
                }
                k = this.Ke();
                if (p = this.ue(k)) this.Hd.save(), this.ne(), this.Hd.drawPath(y, p), this.Hd.restore(), p.dispose();
                this.Hd.drawPath(y, k);
                k.dispose();
                y.delete();
              };
              this.fillRect = function(k, p, y, z) {
                var B = this.Ke(), E = this.ue(B);
                E && (this.Hd.save(), this.ne(), this.Hd.drawRect(a.XYWHRect(k, p, y, z), E), this.Hd.restore(), E.dispose());
                this.Hd.drawRect(a.XYWHRect(
                  k,
                  p,
                  y,
                  z
                ), B);
                B.dispose();
              };
              this.fillText = function(k, p, y) {
                var z = this.Ke();
                k = a.TextBlob.MakeFromText(k, this.je);
                var B = this.ue(z);
                B && (this.Hd.save(), this.ne(), this.Hd.drawTextBlob(k, p, y, B), this.Hd.restore(), B.dispose());
                this.Hd.drawTextBlob(k, p, y, z);
                k.delete();
                z.dispose();
              };
              this.getImageData = function(k, p, y, z) {
                return (k = this.Hd.readPixels(k, p, { width: y, height: z, colorType: a.ColorType.RGBA_8888, alphaType: a.AlphaType.Unpremul, colorSpace: a.ColorSpace.SRGB })) ? new K(new Uint8ClampedArray(k.buffer), y, z) : null;
              };
              this.getLineDash = function() {
                return this.qe.slice();
              };
              this.ef = function(k) {
                var p = a.Matrix.invert(this.Od);
                a.Matrix.mapPoints(p, k);
                return k;
              };
              this.isPointInPath = function(k, p, y) {
                var z = arguments;
                if (3 === z.length) var B = this.Nd.snapshot();
                else if (4 === z.length) B = z[0].copy(), k = z[1], p = z[2], y = z[3];
                else throw "invalid arg count, need 3 or 4, got " + z.length;
                if (!isFinite(k) || !isFinite(p)) return B.delete(), false;
                y = y || "nonzero";
                if ("nonzero" !== y && "evenodd" !== y) return B.delete(), false;
                z = this.ef([k, p]);
                k = z[0];
                p = z[1];
                B.setFillType("nonzero" === y ? a.FillType.Winding : a.FillType.EvenOdd);
                z = B.contains(k, p);
                B.delete();
                return z;
              };
              this.isPointInStroke = function(k, p) {
                var y = arguments;
                if (2 === y.length) var z = this.Nd.snapshot();
                else if (3 === y.length) z = y[0].copy(), k = y[1], p = y[2];
                else throw "invalid arg count, need 2 or 3, got " + y.length;
                if (!isFinite(k) || !isFinite(p)) return z.delete(), false;
                y = this.ef([k, p]);
                k = y[0];
                p = y[1];
                z.setFillType(a.FillType.Winding);
                y = z.makeStroked({
                  width: this.lineWidth,
                  miter_limit: this.miterLimit,
                  cap: this.Kd.getStrokeCap(),
                  join: this.Kd.getStrokeJoin(),
                  precision: 0.3
                });
                var B = y.contains(k, p);
                y.delete();
                z.delete();
                return B;
              };
              this.lineTo = function(k, p) {
                C(this.Nd, k, p);
              };
              this.measureText = function(k) {
                k = this.je.getGlyphIDs(k);
                k = this.je.getGlyphWidths(k);
                let p = 0;
                for (const y of k) p += y;
                return { width: p };
              };
              this.moveTo = function(k, p) {
                var y = this.Nd;
                d([k, p]) && y.moveTo(k, p);
              };
              this.putImageData = function(k, p, y, z, B, E, J) {
                if (d([p, y, z, B, E, J])) {
                  if (void 0 === z) this.Hd.writePixels(k.data, k.width, k.height, p, y);
                  else if (z = z || 0, B = B || 0, E = E || k.width, J = J || k.height, 0 > E && (z += E, E = Math.abs(E)), 0 > J && (B += J, J = Math.abs(J)), 0 > z && (E += z, z = 0), 0 > B && (J += B, B = 0), !(0 >= E || 0 >= J)) {
                    k = a.MakeImage({ width: k.width, height: k.height, alphaType: a.AlphaType.Unpremul, colorType: a.ColorType.RGBA_8888, colorSpace: a.ColorSpace.SRGB }, k.data, 4 * k.width);
                    var ba = a.XYWHRect(z, B, E, J);
                    p = a.XYWHRect(p + z, y + B, E, J);
                    y = a.Matrix.invert(this.Od);
                    this.Hd.save();
                    this.Hd.concat(y);
                    this.Hd.drawImageRect(k, ba, p, null, false);
                    this.Hd.restore();
                    k.delete();
                  }
                }
              };
              this.quadraticCurveTo = function(k, p, y, z) {
                var B = this.Nd;
                d([k, p, y, z]) && (B.isEmpty() && B.moveTo(
                  k,
                  p
                ), B.quadTo(k, p, y, z));
              };
              this.rect = function(k, p, y, z) {
                var B = this.Nd;
                k = a.XYWHRect(k, p, y, z);
                d(k) && B.addRect(k);
              };
              this.resetTransform = function() {
                this.Nd.transform(this.Od);
                var k = a.Matrix.invert(this.Od);
                this.Hd.concat(k);
                this.Od = this.Hd.getTotalMatrix();
              };
              this.restore = function() {
                var k = this.df.pop();
                if (k) {
                  var p = a.Matrix.multiply(this.Od, a.Matrix.invert(k.xf));
                  this.Nd.transform(p);
                  this.Kd.delete();
                  this.Kd = k.Nf;
                  this.qe = k.Lf;
                  this.De = k.Zf;
                  this.de = k.Yf;
                  this.Xd = k.fs;
                  this.se = k.Wf;
                  this.te = k.Xf;
                  this.re = k.sb;
                  this.Ce = k.Vf;
                  this.he = k.ga;
                  this.Jd = k.Df;
                  this.Be = k.Mf;
                  this.Le = k.Cf;
                  this.Hd.restore();
                  this.Od = this.Hd.getTotalMatrix();
                }
              };
              this.rotate = function(k) {
                if (isFinite(k)) {
                  var p = a.Matrix.rotated(-k);
                  this.Nd.transform(p);
                  this.Hd.rotate(k / Math.PI * 180, 0, 0);
                  this.Od = this.Hd.getTotalMatrix();
                }
              };
              this.save = function() {
                if (this.Xd.oe) {
                  var k = this.Xd.oe();
                  this.xe.push(k);
                } else k = this.Xd;
                if (this.de.oe) {
                  var p = this.de.oe();
                  this.xe.push(p);
                } else p = this.de;
                this.df.push({
                  xf: this.Od.slice(),
                  Lf: this.qe.slice(),
                  Zf: this.De,
                  Yf: p,
                  fs: k,
                  Wf: this.se,
                  Xf: this.te,
                  sb: this.re,
                  Vf: this.Ce,
                  ga: this.he,
                  Mf: this.Be,
                  Df: this.Jd,
                  Nf: this.Kd.copy(),
                  Cf: this.Le
                });
                this.Hd.save();
              };
              this.scale = function(k, p) {
                if (d(arguments)) {
                  var y = a.Matrix.scaled(1 / k, 1 / p);
                  this.Nd.transform(y);
                  this.Hd.scale(k, p);
                  this.Od = this.Hd.getTotalMatrix();
                }
              };
              this.setLineDash = function(k) {
                for (var p = 0; p < k.length; p++) if (!isFinite(k[p]) || 0 > k[p]) return;
                1 === k.length % 2 && Array.prototype.push.apply(k, k);
                this.qe = k;
              };
              this.setTransform = function(k, p, y, z, B, E) {
                d(arguments) && (this.resetTransform(), this.transform(
                  k,
                  p,
                  y,
                  z,
                  B,
                  E
                ));
              };
              this.ne = function() {
                var k = a.Matrix.invert(this.Od);
                this.Hd.concat(k);
                this.Hd.concat(a.Matrix.translated(this.se, this.te));
                this.Hd.concat(this.Od);
              };
              this.ue = function(k) {
                var p = a.multiplyByAlpha(this.Ce, this.he);
                if (!a.getColorComponents(p)[3] || !(this.re || this.te || this.se)) return null;
                k = k.copy();
                k.setColor(p);
                var y = a.MaskFilter.MakeBlur(a.BlurStyle.Normal, this.re / 2, false);
                k.setMaskFilter(y);
                k.dispose = function() {
                  y.delete();
                  this.delete();
                };
                return k;
              };
              this.We = function() {
                var k = this.Kd.copy();
                k.setStyle(a.PaintStyle.Stroke);
                if (f(this.de)) {
                  var p = a.multiplyByAlpha(this.de, this.he);
                  k.setColor(p);
                } else p = this.de.pe(this.Od), k.setColor(a.Color(0, 0, 0, this.he)), k.setShader(p);
                k.setStrokeWidth(this.De);
                if (this.qe.length) {
                  var y = a.PathEffect.MakeDash(this.qe, this.Be);
                  k.setPathEffect(y);
                }
                k.dispose = function() {
                  y && y.delete();
                  this.delete();
                };
                return k;
              };
              this.stroke = function(k) {
                k = k ? k.ge() : this.Nd.snapshot();
                var p = this.We(), y = this.ue(p);
                y && (this.Hd.save(), this.ne(), this.Hd.drawPath(k, y), this.Hd.restore(), y.dispose());
                this.Hd.drawPath(k, p);
                k.delete();
                p.dispose();
              };
              this.strokeRect = function(k, p, y, z) {
                var B = this.We(), E = this.ue(B);
                E && (this.Hd.save(), this.ne(), this.Hd.drawRect(a.XYWHRect(k, p, y, z), E), this.Hd.restore(), E.dispose());
                this.Hd.drawRect(a.XYWHRect(k, p, y, z), B);
                B.dispose();
              };
              this.strokeText = function(k, p, y) {
                var z = this.We();
                k = a.TextBlob.MakeFromText(k, this.je);
                var B = this.ue(z);
                B && (this.Hd.save(), this.ne(), this.Hd.drawTextBlob(k, p, y, B), this.Hd.restore(), B.dispose());
                this.Hd.drawTextBlob(k, p, y, z);
                k.delete();
                z.dispose();
              };
              this.translate = function(k, p) {
                if (d(arguments)) {
                  var y = a.Matrix.translated(-k, -p);
                  this.Nd.transform(y);
                  this.Hd.translate(k, p);
                  this.Od = this.Hd.getTotalMatrix();
                }
              };
              this.transform = function(k, p, y, z, B, E) {
                k = [k, y, B, p, z, E, 0, 0, 1];
                p = a.Matrix.invert(k);
                this.Nd.transform(p);
                this.Hd.concat(k);
                this.Od = this.Hd.getTotalMatrix();
              };
              this.addHitRegion = function() {
              };
              this.clearHitRegions = function() {
              };
              this.drawFocusIfNeeded = function() {
              };
              this.removeHitRegion = function() {
              };
              this.scrollPathIntoView = function() {
              };
              Object.defineProperty(
                this,
                "canvas",
                { value: null, writable: false }
              );
            }
            function A(D) {
              this.Xe = D;
              this.Gd = new w(D.getCanvas());
              this.Oe = [];
              this.decodeImage = function(k) {
                k = a.MakeImageFromEncoded(k);
                if (!k) throw "Invalid input";
                this.Oe.push(k);
                return new G(k);
              };
              this.loadFont = function(k, p) {
                k = a.Typeface.MakeTypefaceFromData(k);
                if (!k) return null;
                this.Oe.push(k);
                var y = (p.style || "normal") + "|" + (p.variant || "normal") + "|" + (p.weight || "normal");
                p = p.family;
                r();
                la[p] || (la[p] = { "*": k });
                la[p][y] = k;
              };
              this.makePath2D = function(k) {
                k = new P(k);
                this.Oe.push(k.ge());
                return k;
              };
              this.getContext = function(k) {
                return "2d" === k ? this.Gd : null;
              };
              this.toDataURL = function(k, p) {
                this.Xe.flush();
                var y = this.Xe.makeImageSnapshot();
                if (y) {
                  k = k || "image/png";
                  var z = a.ImageFormat.PNG;
                  "image/jpeg" === k && (z = a.ImageFormat.JPEG);
                  if (p = y.encodeToBytes(z, p || 0.92)) {
                    y.delete();
                    k = "data:" + k + ";base64,";
                    if ("undefined" !== typeof Buffer) p = Buffer.from(p).toString("base64");
                    else {
                      y = 0;
                      z = p.length;
                      for (var B = "", E; y < z; ) E = p.slice(y, Math.min(y + 32768, z)), B += String.fromCharCode.apply(null, E), y += 32768;
                      p = btoa(B);
                    }
                    return k + p;
                  }
                }
              };
              this.dispose = function() {
                this.Gd.ie();
                this.Oe.forEach(function(k) {
                  k.delete();
                });
                this.Xe.dispose();
              };
            }
            function G(D) {
              this.width = D.width();
              this.height = D.height();
              this.naturalWidth = this.width;
              this.naturalHeight = this.height;
              this.jf = function() {
                return D;
              };
            }
            function K(D, k, p) {
              if (!k || 0 === p) throw new TypeError("invalid dimensions, width and height must be non-zero");
              if (D.length % 4) throw new TypeError("arr must be a multiple of 4");
              p = p || D.length / (4 * k);
              Object.defineProperty(this, "data", { value: D, writable: false });
              Object.defineProperty(
                this,
                "height",
                { value: p, writable: false }
              );
              Object.defineProperty(this, "width", { value: k, writable: false });
            }
            function L(D, k, p, y) {
              this.Td = null;
              this.be = [];
              this.Ud = [];
              this.addColorStop = function(z, B) {
                if (0 > z || 1 < z || !isFinite(z)) throw "offset must be between 0 and 1 inclusively";
                B = g(B);
                var E = this.Ud.indexOf(z);
                if (-1 !== E) this.be[E] = B;
                else {
                  for (E = 0; E < this.Ud.length && !(this.Ud[E] > z); E++) ;
                  this.Ud.splice(E, 0, z);
                  this.be.splice(E, 0, B);
                }
              };
              this.oe = function() {
                var z = new L(D, k, p, y);
                z.be = this.be.slice();
                z.Ud = this.Ud.slice();
                return z;
              };
              this.ie = function() {
                this.Td && (this.Td.delete(), this.Td = null);
              };
              this.pe = function(z) {
                var B = [D, k, p, y];
                a.Matrix.mapPoints(z, B);
                z = B[0];
                var E = B[1], J = B[2];
                B = B[3];
                this.ie();
                return this.Td = a.Shader.MakeLinearGradient([z, E], [J, B], this.be, this.Ud, a.TileMode.Clamp);
              };
            }
            function V(D, k, p, y, z, B) {
              if (d([k, p, y, z, B])) {
                if (0 > B) throw "radii cannot be negative";
                D.isEmpty() && D.moveTo(k, p);
                D.arcToTangent(k, p, y, z, B);
              }
            }
            function X(D, k, p, y, z, B, E) {
              E = (E - B) / Math.PI * 180;
              B = B / Math.PI * 180;
              k = a.LTRBRect(k - y, p - z, k + y, p + z);
              1e-5 > Math.abs(Math.abs(E) - 360) ? (p = E / 2, D.arcToOval(k, B, p, false), D.arcToOval(k, B + p, p, false)) : D.arcToOval(k, B, E, false);
            }
            function q(D, k, p, y, z, B, E, J, ba) {
              if (d([k, p, y, z, B, E, J])) {
                if (0 > y || 0 > z) throw "radii cannot be negative";
                var ca = 2 * Math.PI, Ha = E % ca;
                0 > Ha && (Ha += ca);
                var ab = Ha - E;
                E = Ha;
                J += ab;
                !ba && J - E >= ca ? J = E + ca : ba && E - J >= ca ? J = E - ca : !ba && E > J ? J = E + (ca - (E - J) % ca) : ba && E < J && (J = E - (ca - (J - E) % ca));
                B ? (ba = a.Matrix.rotated(B, k, p), B = a.Matrix.rotated(-B, k, p), D.transform(B), X(D, k, p, y, z, E, J), D.transform(ba)) : X(D, k, p, y, z, E, J);
              }
            }
            function C(D, k, p) {
              d([k, p]) && (D.isEmpty() && D.moveTo(
                k,
                p
              ), D.lineTo(k, p));
            }
            function P(D) {
              this.Vd = new a.PathBuilder();
              "string" === typeof D ? (D = a.Path.MakeFromSVGString(D), this.Vd.addPath(D), D.delete()) : D && D.ge && (D = D.ge(), this.Vd.addPath(D), D.delete());
              this.ge = function() {
                return this.Vd.snapshot();
              };
              this.addPath = function(k, p) {
                p ||= { a: 1, c: 0, e: 0, b: 0, d: 1, f: 0 };
                k = k.ge();
                this.Vd.addPath(k, [p.a, p.c, p.e, p.b, p.d, p.f]);
                k.delete();
              };
              this.arc = function(k, p, y, z, B, E) {
                q(this.Vd, k, p, y, y, 0, z, B, E);
              };
              this.arcTo = function(k, p, y, z, B) {
                V(this.Vd, k, p, y, z, B);
              };
              this.bezierCurveTo = function(k, p, y, z, B, E) {
                var J = this.Vd;
                d([k, p, y, z, B, E]) && (J.isEmpty() && J.moveTo(k, p), J.cubicTo(k, p, y, z, B, E));
              };
              this.closePath = function() {
                var k = this.Vd;
                k.isEmpty() || 1 != k.countPoints() && k.close();
              };
              this.ellipse = function(k, p, y, z, B, E, J, ba) {
                q(this.Vd, k, p, y, z, B, E, J, ba);
              };
              this.lineTo = function(k, p) {
                C(this.Vd, k, p);
              };
              this.moveTo = function(k, p) {
                var y = this.Vd;
                d([k, p]) && y.moveTo(k, p);
              };
              this.quadraticCurveTo = function(k, p, y, z) {
                var B = this.Vd;
                d([k, p, y, z]) && (B.isEmpty() && B.moveTo(k, p), B.quadTo(k, p, y, z));
              };
              this.rect = function(k, p, y, z) {
                var B = this.Vd;
                k = a.XYWHRect(k, p, y, z);
                d(k) && B.addRect(k);
              };
            }
            function aa(D, k) {
              this.Td = null;
              D instanceof G && (D = D.jf());
              this.sf = D;
              this._transform = a.Matrix.identity();
              "" === k && (k = "repeat");
              switch (k) {
                case "repeat-x":
                  this.ve = a.TileMode.Repeat;
                  this.we = a.TileMode.Decal;
                  break;
                case "repeat-y":
                  this.ve = a.TileMode.Decal;
                  this.we = a.TileMode.Repeat;
                  break;
                case "repeat":
                  this.we = this.ve = a.TileMode.Repeat;
                  break;
                case "no-repeat":
                  this.we = this.ve = a.TileMode.Decal;
                  break;
                default:
                  throw "invalid repetition mode " + k;
              }
              this.setTransform = function(p) {
                p = [p.a, p.c, p.e, p.b, p.d, p.f, 0, 0, 1];
                d(p) && (this._transform = p);
              };
              this.oe = function() {
                var p = new aa();
                p.ve = this.ve;
                p.we = this.we;
                return p;
              };
              this.ie = function() {
                this.Td && (this.Td.delete(), this.Td = null);
              };
              this.pe = function() {
                this.ie();
                return this.Td = this.sf.makeShaderCubic(this.ve, this.we, 1 / 3, 1 / 3, this._transform);
              };
            }
            function ja(D, k, p, y, z, B) {
              this.Td = null;
              this.be = [];
              this.Ud = [];
              this.addColorStop = function(E, J) {
                if (0 > E || 1 < E || !isFinite(E)) throw "offset must be between 0 and 1 inclusively";
                J = g(J);
                var ba = this.Ud.indexOf(E);
                if (-1 !== ba) this.be[ba] = J;
                else {
                  for (ba = 0; ba < this.Ud.length && !(this.Ud[ba] > E); ba++) ;
                  this.Ud.splice(ba, 0, E);
                  this.be.splice(ba, 0, J);
                }
              };
              this.oe = function() {
                var E = new ja(D, k, p, y, z, B);
                E.be = this.be.slice();
                E.Ud = this.Ud.slice();
                return E;
              };
              this.ie = function() {
                this.Td && (this.Td.delete(), this.Td = null);
              };
              this.pe = function(E) {
                var J = [D, k, y, z];
                a.Matrix.mapPoints(E, J);
                var ba = J[0], ca = J[1], Ha = J[2];
                J = J[3];
                var ab = (Math.abs(E[0]) + Math.abs(E[4])) / 2;
                E = p * ab;
                ab *= B;
                this.ie();
                return this.Td = a.Shader.MakeTwoPointConicalGradient([
                  ba,
                  ca
                ], E, [Ha, J], ab, this.be, this.Ud, a.TileMode.Clamp);
              };
            }
            a._testing = {};
            var va = {
              aliceblue: Float32Array.of(0.941, 0.973, 1, 1),
              antiquewhite: Float32Array.of(0.98, 0.922, 0.843, 1),
              aqua: Float32Array.of(0, 1, 1, 1),
              aquamarine: Float32Array.of(0.498, 1, 0.831, 1),
              azure: Float32Array.of(0.941, 1, 1, 1),
              beige: Float32Array.of(0.961, 0.961, 0.863, 1),
              bisque: Float32Array.of(1, 0.894, 0.769, 1),
              black: Float32Array.of(0, 0, 0, 1),
              blanchedalmond: Float32Array.of(1, 0.922, 0.804, 1),
              blue: Float32Array.of(0, 0, 1, 1),
              blueviolet: Float32Array.of(0.541, 0.169, 0.886, 1),
              brown: Float32Array.of(
                0.647,
                0.165,
                0.165,
                1
              ),
              burlywood: Float32Array.of(0.871, 0.722, 0.529, 1),
              cadetblue: Float32Array.of(0.373, 0.62, 0.627, 1),
              chartreuse: Float32Array.of(0.498, 1, 0, 1),
              chocolate: Float32Array.of(0.824, 0.412, 0.118, 1),
              coral: Float32Array.of(1, 0.498, 0.314, 1),
              cornflowerblue: Float32Array.of(0.392, 0.584, 0.929, 1),
              cornsilk: Float32Array.of(1, 0.973, 0.863, 1),
              crimson: Float32Array.of(0.863, 0.078, 0.235, 1),
              cyan: Float32Array.of(0, 1, 1, 1),
              darkblue: Float32Array.of(0, 0, 0.545, 1),
              darkcyan: Float32Array.of(0, 0.545, 0.545, 1),
              darkgoldenrod: Float32Array.of(
                0.722,
                0.525,
                0.043,
                1
              ),
              darkgray: Float32Array.of(0.663, 0.663, 0.663, 1),
              darkgreen: Float32Array.of(0, 0.392, 0, 1),
              darkgrey: Float32Array.of(0.663, 0.663, 0.663, 1),
              darkkhaki: Float32Array.of(0.741, 0.718, 0.42, 1),
              darkmagenta: Float32Array.of(0.545, 0, 0.545, 1),
              darkolivegreen: Float32Array.of(0.333, 0.42, 0.184, 1),
              darkorange: Float32Array.of(1, 0.549, 0, 1),
              darkorchid: Float32Array.of(0.6, 0.196, 0.8, 1),
              darkred: Float32Array.of(0.545, 0, 0, 1),
              darksalmon: Float32Array.of(0.914, 0.588, 0.478, 1),
              darkseagreen: Float32Array.of(0.561, 0.737, 0.561, 1),
              darkslateblue: Float32Array.of(
                0.282,
                0.239,
                0.545,
                1
              ),
              darkslategray: Float32Array.of(0.184, 0.31, 0.31, 1),
              darkslategrey: Float32Array.of(0.184, 0.31, 0.31, 1),
              darkturquoise: Float32Array.of(0, 0.808, 0.82, 1),
              darkviolet: Float32Array.of(0.58, 0, 0.827, 1),
              deeppink: Float32Array.of(1, 0.078, 0.576, 1),
              deepskyblue: Float32Array.of(0, 0.749, 1, 1),
              dimgray: Float32Array.of(0.412, 0.412, 0.412, 1),
              dimgrey: Float32Array.of(0.412, 0.412, 0.412, 1),
              dodgerblue: Float32Array.of(0.118, 0.565, 1, 1),
              firebrick: Float32Array.of(0.698, 0.133, 0.133, 1),
              floralwhite: Float32Array.of(1, 0.98, 0.941, 1),
              forestgreen: Float32Array.of(
                0.133,
                0.545,
                0.133,
                1
              ),
              fuchsia: Float32Array.of(1, 0, 1, 1),
              gainsboro: Float32Array.of(0.863, 0.863, 0.863, 1),
              ghostwhite: Float32Array.of(0.973, 0.973, 1, 1),
              gold: Float32Array.of(1, 0.843, 0, 1),
              goldenrod: Float32Array.of(0.855, 0.647, 0.125, 1),
              gray: Float32Array.of(0.502, 0.502, 0.502, 1),
              green: Float32Array.of(0, 0.502, 0, 1),
              greenyellow: Float32Array.of(0.678, 1, 0.184, 1),
              grey: Float32Array.of(0.502, 0.502, 0.502, 1),
              honeydew: Float32Array.of(0.941, 1, 0.941, 1),
              hotpink: Float32Array.of(1, 0.412, 0.706, 1),
              indianred: Float32Array.of(0.804, 0.361, 0.361, 1),
              indigo: Float32Array.of(
                0.294,
                0,
                0.51,
                1
              ),
              ivory: Float32Array.of(1, 1, 0.941, 1),
              khaki: Float32Array.of(0.941, 0.902, 0.549, 1),
              lavender: Float32Array.of(0.902, 0.902, 0.98, 1),
              lavenderblush: Float32Array.of(1, 0.941, 0.961, 1),
              lawngreen: Float32Array.of(0.486, 0.988, 0, 1),
              lemonchiffon: Float32Array.of(1, 0.98, 0.804, 1),
              lightblue: Float32Array.of(0.678, 0.847, 0.902, 1),
              lightcoral: Float32Array.of(0.941, 0.502, 0.502, 1),
              lightcyan: Float32Array.of(0.878, 1, 1, 1),
              lightgoldenrodyellow: Float32Array.of(0.98, 0.98, 0.824, 1),
              lightgray: Float32Array.of(0.827, 0.827, 0.827, 1),
              lightgreen: Float32Array.of(
                0.565,
                0.933,
                0.565,
                1
              ),
              lightgrey: Float32Array.of(0.827, 0.827, 0.827, 1),
              lightpink: Float32Array.of(1, 0.714, 0.757, 1),
              lightsalmon: Float32Array.of(1, 0.627, 0.478, 1),
              lightseagreen: Float32Array.of(0.125, 0.698, 0.667, 1),
              lightskyblue: Float32Array.of(0.529, 0.808, 0.98, 1),
              lightslategray: Float32Array.of(0.467, 0.533, 0.6, 1),
              lightslategrey: Float32Array.of(0.467, 0.533, 0.6, 1),
              lightsteelblue: Float32Array.of(0.69, 0.769, 0.871, 1),
              lightyellow: Float32Array.of(1, 1, 0.878, 1),
              lime: Float32Array.of(0, 1, 0, 1),
              limegreen: Float32Array.of(0.196, 0.804, 0.196, 1),
              linen: Float32Array.of(
                0.98,
                0.941,
                0.902,
                1
              ),
              magenta: Float32Array.of(1, 0, 1, 1),
              maroon: Float32Array.of(0.502, 0, 0, 1),
              mediumaquamarine: Float32Array.of(0.4, 0.804, 0.667, 1),
              mediumblue: Float32Array.of(0, 0, 0.804, 1),
              mediumorchid: Float32Array.of(0.729, 0.333, 0.827, 1),
              mediumpurple: Float32Array.of(0.576, 0.439, 0.859, 1),
              mediumseagreen: Float32Array.of(0.235, 0.702, 0.443, 1),
              mediumslateblue: Float32Array.of(0.482, 0.408, 0.933, 1),
              mediumspringgreen: Float32Array.of(0, 0.98, 0.604, 1),
              mediumturquoise: Float32Array.of(0.282, 0.82, 0.8, 1),
              mediumvioletred: Float32Array.of(
                0.78,
                0.082,
                0.522,
                1
              ),
              midnightblue: Float32Array.of(0.098, 0.098, 0.439, 1),
              mintcream: Float32Array.of(0.961, 1, 0.98, 1),
              mistyrose: Float32Array.of(1, 0.894, 0.882, 1),
              moccasin: Float32Array.of(1, 0.894, 0.71, 1),
              navajowhite: Float32Array.of(1, 0.871, 0.678, 1),
              navy: Float32Array.of(0, 0, 0.502, 1),
              oldlace: Float32Array.of(0.992, 0.961, 0.902, 1),
              olive: Float32Array.of(0.502, 0.502, 0, 1),
              olivedrab: Float32Array.of(0.42, 0.557, 0.137, 1),
              orange: Float32Array.of(1, 0.647, 0, 1),
              orangered: Float32Array.of(1, 0.271, 0, 1),
              orchid: Float32Array.of(0.855, 0.439, 0.839, 1),
              palegoldenrod: Float32Array.of(
                0.933,
                0.91,
                0.667,
                1
              ),
              palegreen: Float32Array.of(0.596, 0.984, 0.596, 1),
              paleturquoise: Float32Array.of(0.686, 0.933, 0.933, 1),
              palevioletred: Float32Array.of(0.859, 0.439, 0.576, 1),
              papayawhip: Float32Array.of(1, 0.937, 0.835, 1),
              peachpuff: Float32Array.of(1, 0.855, 0.725, 1),
              peru: Float32Array.of(0.804, 0.522, 0.247, 1),
              pink: Float32Array.of(1, 0.753, 0.796, 1),
              plum: Float32Array.of(0.867, 0.627, 0.867, 1),
              powderblue: Float32Array.of(0.69, 0.878, 0.902, 1),
              purple: Float32Array.of(0.502, 0, 0.502, 1),
              rebeccapurple: Float32Array.of(0.4, 0.2, 0.6, 1),
              red: Float32Array.of(1, 0, 0, 1),
              rosybrown: Float32Array.of(0.737, 0.561, 0.561, 1),
              royalblue: Float32Array.of(0.255, 0.412, 0.882, 1),
              saddlebrown: Float32Array.of(0.545, 0.271, 0.075, 1),
              salmon: Float32Array.of(0.98, 0.502, 0.447, 1),
              sandybrown: Float32Array.of(0.957, 0.643, 0.376, 1),
              seagreen: Float32Array.of(0.18, 0.545, 0.341, 1),
              seashell: Float32Array.of(1, 0.961, 0.933, 1),
              sienna: Float32Array.of(0.627, 0.322, 0.176, 1),
              silver: Float32Array.of(0.753, 0.753, 0.753, 1),
              skyblue: Float32Array.of(0.529, 0.808, 0.922, 1),
              slateblue: Float32Array.of(0.416, 0.353, 0.804, 1),
              slategray: Float32Array.of(
                0.439,
                0.502,
                0.565,
                1
              ),
              slategrey: Float32Array.of(0.439, 0.502, 0.565, 1),
              snow: Float32Array.of(1, 0.98, 0.98, 1),
              springgreen: Float32Array.of(0, 1, 0.498, 1),
              steelblue: Float32Array.of(0.275, 0.51, 0.706, 1),
              tan: Float32Array.of(0.824, 0.706, 0.549, 1),
              teal: Float32Array.of(0, 0.502, 0.502, 1),
              thistle: Float32Array.of(0.847, 0.749, 0.847, 1),
              tomato: Float32Array.of(1, 0.388, 0.278, 1),
              transparent: Float32Array.of(0, 0, 0, 0),
              turquoise: Float32Array.of(0.251, 0.878, 0.816, 1),
              violet: Float32Array.of(0.933, 0.51, 0.933, 1),
              wheat: Float32Array.of(0.961, 0.871, 0.702, 1),
              white: Float32Array.of(
                1,
                1,
                1,
                1
              ),
              whitesmoke: Float32Array.of(0.961, 0.961, 0.961, 1),
              yellow: Float32Array.of(1, 1, 0, 1),
              yellowgreen: Float32Array.of(0.604, 0.804, 0.196, 1)
            };
            a._testing.parseColor = g;
            a._testing.colorToString = c;
            var wa = RegExp("(italic|oblique|normal|)\\s*(small-caps|normal|)\\s*(bold|bolder|lighter|[1-9]00|normal|)\\s*([\\d\\.]+)(px|pt|pc|in|cm|mm|%|em|ex|ch|rem|q)(.+)"), la;
            a._testing.parseFontString = l;
            a.MakeCanvas = function(D, k) {
              return (D = a.MakeSurface(D, k)) ? new A(D) : null;
            };
            a.ImageData = function() {
              if (2 === arguments.length) {
                var D = arguments[0], k = arguments[1];
                return new K(new Uint8ClampedArray(4 * D * k), D, k);
              }
              if (3 === arguments.length) {
                var p = arguments[0];
                if (p.prototype.constructor !== Uint8ClampedArray) throw new TypeError("bytes must be given as a Uint8ClampedArray");
                D = arguments[1];
                k = arguments[2];
                if (p % 4) throw new TypeError("bytes must be given in a multiple of 4");
                if (p % D) throw new TypeError("bytes must divide evenly by width");
                if (k && k !== p / (4 * D)) throw new TypeError("invalid height given");
                return new K(p, D, p / (4 * D));
              }
              throw new TypeError("invalid number of arguments - takes 2 or 3, saw " + arguments.length);
            };
          })();
        })(u);
        var Ca = "./this.program", Da = (a, b) => {
          throw b;
        }, Ea = "", Fa, Ga;
        if (pa) {
          var fs = __require("fs");
          __require("path");
          Ea = import.meta.dirname + "/";
          Ga = (a) => {
            a = Ia(a) ? new URL(a) : a;
            return fs.readFileSync(a);
          };
          Fa = async (a) => {
            a = Ia(a) ? new URL(a) : a;
            return fs.readFileSync(a, void 0);
          };
          1 < process.argv.length && (Ca = process.argv[1].replace(/\\/g, "/"));
          process.argv.slice(2);
          Da = (a, b) => {
            process.exitCode = a;
            throw b;
          };
        } else if (na || oa) oa ? Ea = self.location.href : "undefined" != typeof document && document.currentScript && (Ea = document.currentScript.src), _scriptName && (Ea = _scriptName), Ea.startsWith("blob:") ? Ea = "" : Ea = Ea.slice(
          0,
          Ea.replace(/[?#].*/, "").lastIndexOf("/") + 1
        ), oa && (Ga = (a) => {
          var b = new XMLHttpRequest();
          b.open("GET", a, false);
          b.responseType = "arraybuffer";
          b.send(null);
          return new Uint8Array(b.response);
        }), Fa = async (a) => {
          if (Ia(a)) return new Promise((e, f) => {
            var h = new XMLHttpRequest();
            h.open("GET", a, true);
            h.responseType = "arraybuffer";
            h.onload = () => {
              200 == h.status || 0 == h.status && h.response ? e(h.response) : f(h.status);
            };
            h.onerror = f;
            h.send(null);
          });
          var b = await fetch(a, { credentials: "same-origin" });
          if (b.ok) return b.arrayBuffer();
          throw Error(b.status + " : " + b.url);
        };
        var Ja = console.log.bind(console), Ka = console.error.bind(console), La, Oa = false, Pa, Ra, Sa, Ta, M, N, R, Ua, Va, Wa, Ia = (a) => a.startsWith("file://");
        function Xa() {
          var a = La.buffer;
          Pa = new Int8Array(a);
          Sa = new Int16Array(a);
          u.HEAPU8 = Ra = new Uint8Array(a);
          u.HEAPU16 = Ta = new Uint16Array(a);
          u.HEAP32 = M = new Int32Array(a);
          u.HEAPU32 = N = new Uint32Array(a);
          u.HEAPF32 = R = new Float32Array(a);
          Wa = new Float64Array(a);
          Ua = new BigInt64Array(a);
          Va = new BigUint64Array(a);
        }
        var Ya = 0, bb = null;
        function cb(a) {
          a = "Aborted(" + a + ")";
          Ka(a);
          Oa = true;
          a = new WebAssembly.RuntimeError(a + ". Build with -sASSERTIONS for more info.");
          ha(a);
          throw a;
        }
        var eb;
        async function fb(a) {
          try {
            var b = await Fa(a);
            return new Uint8Array(b);
          } catch {
          }
          if (Ga) a = Ga(a);
          else throw "both async and sync fetching of the wasm failed";
          return a;
        }
        async function gb(a, b) {
          try {
            var e = await fb(a);
            return await WebAssembly.instantiate(e, b);
          } catch (f) {
            Ka(`failed to asynchronously prepare wasm: ${f}`), cb(f);
          }
        }
        async function hb(a) {
          var b = eb;
          if ("function" == typeof WebAssembly.instantiateStreaming && !Ia(b) && !pa) try {
            var e = fetch(b, { credentials: "same-origin" });
            return await WebAssembly.instantiateStreaming(e, a);
          } catch (f) {
            Ka(`wasm streaming compile failed: ${f}`), Ka("falling back to ArrayBuffer instantiation");
          }
          return gb(b, a);
        }
        class ib {
          name = "ExitStatus";
          constructor(a) {
            this.message = `Program terminated with exit(${a})`;
            this.status = a;
          }
        }
        var jb = "undefined" != typeof TextDecoder ? new TextDecoder() : void 0, kb = (a, b = 0, e = NaN) => {
          var f = b + e;
          for (e = b; a[e] && !(e >= f); ) ++e;
          if (16 < e - b && a.buffer && jb) return jb.decode(a.subarray(b, e));
          for (f = ""; b < e; ) {
            var h = a[b++];
            if (h & 128) {
              var m = a[b++] & 63;
              if (192 == (h & 224)) f += String.fromCharCode((h & 31) << 6 | m);
              else {
                var n = a[b++] & 63;
                h = 224 == (h & 240) ? (h & 15) << 12 | m << 6 | n : (h & 7) << 18 | m << 12 | n << 6 | a[b++] & 63;
                65536 > h ? f += String.fromCharCode(h) : (h -= 65536, f += String.fromCharCode(55296 | h >> 10, 56320 | h & 1023));
              }
            } else f += String.fromCharCode(h);
          }
          return f;
        }, lb = {}, mb = (a) => {
          for (; a.length; ) {
            var b = a.pop();
            a.pop()(b);
          }
        };
        function nb(a) {
          return this.fromWireType(N[a >> 2]);
        }
        var qb = {}, rb = {}, sb = {}, tb = u.InternalError = class extends Error {
          constructor(a) {
            super(a);
            this.name = "InternalError";
          }
        }, vb = (a, b, e) => {
          function f(t) {
            t = e(t);
            if (t.length !== a.length) throw new tb("Mismatched type converter count");
            for (var v = 0; v < a.length; ++v) ub(a[v], t[v]);
          }
          a.forEach((t) => sb[t] = b);
          var h = Array(b.length), m = [], n = 0;
          b.forEach((t, v) => {
            rb.hasOwnProperty(t) ? h[v] = rb[t] : (m.push(t), qb.hasOwnProperty(t) || (qb[t] = []), qb[t].push(() => {
              h[v] = rb[t];
              ++n;
              n === m.length && f(h);
            }));
          });
          0 === m.length && f(h);
        }, wb = (a) => {
          if (null === a) return "null";
          var b = typeof a;
          return "object" === b || "array" === b || "function" === b ? a.toString() : "" + a;
        }, xb, yb = (a) => {
          for (var b = ""; Ra[a]; ) b += xb[Ra[a++]];
          return b;
        }, T = u.BindingError = class extends Error {
          constructor(a) {
            super(a);
            this.name = "BindingError";
          }
        };
        function zb(a, b, e = {}) {
          var f = b.name;
          if (!a) throw new T(`type "${f}" must have a positive integer typeid pointer`);
          if (rb.hasOwnProperty(a)) {
            if (e.Jf) return;
            throw new T(`Cannot register type '${f}' twice`);
          }
          rb[a] = b;
          delete sb[a];
          qb.hasOwnProperty(a) && (b = qb[a], delete qb[a], b.forEach((h) => h()));
        }
        function ub(a, b, e = {}) {
          return zb(a, b, e);
        }
        var Ab = (a, b, e) => {
          switch (b) {
            case 1:
              return e ? (f) => Pa[f] : (f) => Ra[f];
            case 2:
              return e ? (f) => Sa[f >> 1] : (f) => Ta[f >> 1];
            case 4:
              return e ? (f) => M[f >> 2] : (f) => N[f >> 2];
            case 8:
              return e ? (f) => Ua[f >> 3] : (f) => Va[f >> 3];
            default:
              throw new TypeError(`invalid integer width (${b}): ${a}`);
          }
        }, Bb = (a) => {
          throw new T(a.Fd.Qd.Ld.name + " instance already deleted");
        }, Cb = false, Db = () => {
        }, Eb = (a) => {
          if ("undefined" === typeof FinalizationRegistry) return Eb = (b) => b, a;
          Cb = new FinalizationRegistry((b) => {
            b = b.Fd;
            --b.count.value;
            0 === b.count.value && (b.Rd ? b.ae.fe(b.Rd) : b.Qd.Ld.fe(b.Md));
          });
          Eb = (b) => {
            var e = b.Fd;
            e.Rd && Cb.register(b, { Fd: e }, b);
            return b;
          };
          Db = (b) => {
            Cb.unregister(b);
          };
          return Eb(a);
        }, Fb = [];
        function Gb() {
        }
        var Hb = (a, b) => Object.defineProperty(b, "name", { value: a }), Ib = {}, Jb = (a, b, e) => {
          if (void 0 === a[b].Sd) {
            var f = a[b];
            a[b] = function(...h) {
              if (!a[b].Sd.hasOwnProperty(h.length)) throw new T(`Function '${e}' called with an invalid number of arguments (${h.length}) - expects one of (${a[b].Sd})!`);
              return a[b].Sd[h.length].apply(this, h);
            };
            a[b].Sd = [];
            a[b].Sd[f.ke] = f;
          }
        }, Kb = (a, b, e) => {
          if (u.hasOwnProperty(a)) {
            if (void 0 === e || void 0 !== u[a].Sd && void 0 !== u[a].Sd[e]) throw new T(`Cannot register public name '${a}' twice`);
            Jb(
              u,
              a,
              a
            );
            if (u[a].Sd.hasOwnProperty(e)) throw new T(`Cannot register multiple overloads of a function with the same number of arguments (${e})!`);
            u[a].Sd[e] = b;
          } else u[a] = b, u[a].ke = e;
        }, Lb = (a) => {
          a = a.replace(/[^a-zA-Z0-9_]/g, "$");
          var b = a.charCodeAt(0);
          return 48 <= b && 57 >= b ? `_${a}` : a;
        };
        function Sb(a, b, e, f, h, m, n, t) {
          this.name = a;
          this.constructor = b;
          this.ze = e;
          this.fe = f;
          this.Wd = h;
          this.Ef = m;
          this.Ie = n;
          this.zf = t;
          this.Pf = [];
        }
        var Tb = (a, b, e) => {
          for (; b !== e; ) {
            if (!b.Ie) throw new T(`Expected null or instance of ${e.name}, got an instance of ${b.name}`);
            a = b.Ie(a);
            b = b.Wd;
          }
          return a;
        };
        function Ub(a, b) {
          if (null === b) {
            if (this.$e) throw new T(`null is not a valid ${this.name}`);
            return 0;
          }
          if (!b.Fd) throw new T(`Cannot pass "${wb(b)}" as a ${this.name}`);
          if (!b.Fd.Md) throw new T(`Cannot pass deleted object as a pointer of type ${this.name}`);
          return Tb(b.Fd.Md, b.Fd.Qd.Ld, this.Ld);
        }
        function Vb(a, b) {
          if (null === b) {
            if (this.$e) throw new T(`null is not a valid ${this.name}`);
            if (this.Re) {
              var e = this.af();
              null !== a && a.push(this.fe, e);
              return e;
            }
            return 0;
          }
          if (!b || !b.Fd) throw new T(`Cannot pass "${wb(b)}" as a ${this.name}`);
          if (!b.Fd.Md) throw new T(`Cannot pass deleted object as a pointer of type ${this.name}`);
          if (!this.Qe && b.Fd.Qd.Qe) throw new T(`Cannot convert argument of type ${b.Fd.ae ? b.Fd.ae.name : b.Fd.Qd.name} to parameter type ${this.name}`);
          e = Tb(b.Fd.Md, b.Fd.Qd.Ld, this.Ld);
          if (this.Re) {
            if (void 0 === b.Fd.Rd) throw new T("Passing raw pointer to smart pointer is illegal");
            switch (this.Uf) {
              case 0:
                if (b.Fd.ae === this) e = b.Fd.Rd;
                else throw new T(`Cannot convert argument of type ${b.Fd.ae ? b.Fd.ae.name : b.Fd.Qd.name} to parameter type ${this.name}`);
                break;
              case 1:
                e = b.Fd.Rd;
                break;
              case 2:
                if (b.Fd.ae === this) e = b.Fd.Rd;
                else {
                  var f = b.clone();
                  e = this.Qf(e, Wb(() => f["delete"]()));
                  null !== a && a.push(this.fe, e);
                }
                break;
              default:
                throw new T("Unsupporting sharing policy");
            }
          }
          return e;
        }
        function Xb(a, b) {
          if (null === b) {
            if (this.$e) throw new T(`null is not a valid ${this.name}`);
            return 0;
          }
          if (!b.Fd) throw new T(`Cannot pass "${wb(b)}" as a ${this.name}`);
          if (!b.Fd.Md) throw new T(`Cannot pass deleted object as a pointer of type ${this.name}`);
          if (b.Fd.Qd.Qe) throw new T(`Cannot convert argument of type ${b.Fd.Qd.name} to parameter type ${this.name}`);
          return Tb(b.Fd.Md, b.Fd.Qd.Ld, this.Ld);
        }
        var Yb = (a, b, e) => {
          if (b === e) return a;
          if (void 0 === e.Wd) return null;
          a = Yb(a, b, e.Wd);
          return null === a ? null : e.zf(a);
        }, Zb = {}, $b = (a, b) => {
          if (void 0 === b) throw new T("ptr should not be undefined");
          for (; a.Wd; ) b = a.Ie(b), a = a.Wd;
          return Zb[b];
        }, ac = (a, b) => {
          if (!b.Qd || !b.Md) throw new tb("makeClassHandle requires ptr and ptrType");
          if (!!b.ae !== !!b.Rd) throw new tb("Both smartPtrType and smartPtr must be specified");
          b.count = { value: 1 };
          return Eb(Object.create(a, { Fd: { value: b, writable: true } }));
        };
        function bc(a, b, e, f, h, m, n, t, v, x, F) {
          this.name = a;
          this.Ld = b;
          this.$e = e;
          this.Qe = f;
          this.Re = h;
          this.Of = m;
          this.Uf = n;
          this.lf = t;
          this.af = v;
          this.Qf = x;
          this.fe = F;
          h || void 0 !== b.Wd ? this.toWireType = Vb : (this.toWireType = f ? Ub : Xb, this.$d = null);
        }
        var cc = (a, b, e) => {
          if (!u.hasOwnProperty(a)) throw new tb("Replacing nonexistent public symbol");
          void 0 !== u[a].Sd && void 0 !== e ? u[a].Sd[e] = b : (u[a] = b, u[a].ke = e);
        }, dc, ec = (a, b) => {
          a = yb(a);
          var e = dc.get(b);
          if ("function" != typeof e) throw new T(`unknown function pointer with signature ${a}: ${b}`);
          return e;
        };
        class fc extends Error {
        }
        var ic = (a) => {
          a = gc(a);
          var b = yb(a);
          hc(a);
          return b;
        }, jc = (a, b) => {
          function e(m) {
            h[m] || rb[m] || (sb[m] ? sb[m].forEach(e) : (f.push(m), h[m] = true));
          }
          var f = [], h = {};
          b.forEach(e);
          throw new fc(`${a}: ` + f.map(ic).join([", "]));
        };
        function kc(a) {
          for (var b = 1; b < a.length; ++b) if (null !== a[b] && void 0 === a[b].$d) return true;
          return false;
        }
        function lc(a, b, e, f, h) {
          var m = b.length;
          if (2 > m) throw new T("argTypes array size mismatch! Must at least get return value and 'this' types!");
          var n = null !== b[1] && null !== e, t = kc(b), v = "void" !== b[0].name, x = m - 2, F = Array(x), I = [], O = [];
          return Hb(a, function(...Z) {
            O.length = 0;
            I.length = n ? 2 : 1;
            I[0] = h;
            if (n) {
              var ea = b[1].toWireType(O, this);
              I[1] = ea;
            }
            for (var fa = 0; fa < x; ++fa) F[fa] = b[fa + 2].toWireType(O, Z[fa]), I.push(F[fa]);
            Z = f(...I);
            if (t) mb(O);
            else for (fa = n ? 1 : 2; fa < b.length; fa++) {
              var S = 1 === fa ? ea : F[fa - 2];
              null !== b[fa].$d && b[fa].$d(S);
            }
            ea = v ? b[0].fromWireType(Z) : void 0;
            return ea;
          });
        }
        for (var mc = (a, b) => {
          for (var e = [], f = 0; f < a; f++) e.push(N[b + 4 * f >> 2]);
          return e;
        }, tc = (a) => {
          a = a.trim();
          const b = a.indexOf("(");
          return -1 === b ? a : a.slice(0, b);
        }, uc = [], vc = [], wc = (a) => {
          9 < a && 0 === --vc[a + 1] && (vc[a] = void 0, uc.push(a));
        }, xc = (a) => {
          if (!a) throw new T(`Cannot use deleted val. handle = ${a}`);
          return vc[a];
        }, Wb = (a) => {
          switch (a) {
            case void 0:
              return 2;
            case null:
              return 4;
            case true:
              return 6;
            case false:
              return 8;
            default:
              const b = uc.pop() || vc.length;
              vc[b] = a;
              vc[b + 1] = 1;
              return b;
          }
        }, yc = { name: "emscripten::val", fromWireType: (a) => {
          var b = xc(a);
          wc(a);
          return b;
        }, toWireType: (a, b) => Wb(b), Yd: 8, readValueFromPointer: nb, $d: null }, zc = (a, b, e) => {
          switch (b) {
            case 1:
              return e ? function(f) {
                return this.fromWireType(Pa[f]);
              } : function(f) {
                return this.fromWireType(Ra[f]);
              };
            case 2:
              return e ? function(f) {
                return this.fromWireType(Sa[f >> 1]);
              } : function(f) {
                return this.fromWireType(Ta[f >> 1]);
              };
            case 4:
              return e ? function(f) {
                return this.fromWireType(M[f >> 2]);
              } : function(f) {
                return this.fromWireType(N[f >> 2]);
              };
            default:
              throw new TypeError(`invalid integer width (${b}): ${a}`);
          }
        }, Ac = (a, b) => {
          var e = rb[a];
          if (void 0 === e) throw a = `${b} has unknown type ${ic(a)}`, new T(a);
          return e;
        }, Bc = (a, b) => {
          switch (b) {
            case 4:
              return function(e) {
                return this.fromWireType(R[e >> 2]);
              };
            case 8:
              return function(e) {
                return this.fromWireType(Wa[e >> 3]);
              };
            default:
              throw new TypeError(`invalid float width (${b}): ${a}`);
          }
        }, Ba = (a, b, e) => {
          var f = Ra;
          if (!(0 < e)) return 0;
          var h = b;
          e = b + e - 1;
          for (var m = 0; m < a.length; ++m) {
            var n = a.charCodeAt(m);
            if (55296 <= n && 57343 >= n) {
              var t = a.charCodeAt(++m);
              n = 65536 + ((n & 1023) << 10) | t & 1023;
            }
            if (127 >= n) {
              if (b >= e) break;
              f[b++] = n;
            } else {
              if (2047 >= n) {
                if (b + 1 >= e) break;
                f[b++] = 192 | n >> 6;
              } else {
                if (65535 >= n) {
                  if (b + 2 >= e) break;
                  f[b++] = 224 | n >> 12;
                } else {
                  if (b + 3 >= e) break;
                  f[b++] = 240 | n >> 18;
                  f[b++] = 128 | n >> 12 & 63;
                }
                f[b++] = 128 | n >> 6 & 63;
              }
              f[b++] = 128 | n & 63;
            }
          }
          f[b] = 0;
          return b - h;
        }, Aa = (a) => {
          for (var b = 0, e = 0; e < a.length; ++e) {
            var f = a.charCodeAt(e);
            127 >= f ? b++ : 2047 >= f ? b += 2 : 55296 <= f && 57343 >= f ? (b += 4, ++e) : b += 3;
          }
          return b;
        }, Cc = "undefined" != typeof TextDecoder ? new TextDecoder("utf-16le") : void 0, Dc = (a, b) => {
          var e = a >> 1;
          for (var f = e + b / 2; !(e >= f) && Ta[e]; ) ++e;
          e <<= 1;
          if (32 < e - a && Cc) return Cc.decode(Ra.subarray(a, e));
          e = "";
          for (f = 0; !(f >= b / 2); ++f) {
            var h = Sa[a + 2 * f >> 1];
            if (0 == h) break;
            e += String.fromCharCode(h);
          }
          return e;
        }, Ec = (a, b, e) => {
          e ??= 2147483647;
          if (2 > e) return 0;
          e -= 2;
          var f = b;
          e = e < 2 * a.length ? e / 2 : a.length;
          for (var h = 0; h < e; ++h) Sa[b >> 1] = a.charCodeAt(h), b += 2;
          Sa[b >> 1] = 0;
          return b - f;
        }, Fc = (a) => 2 * a.length, Gc = (a, b) => {
          for (var e = 0, f = ""; !(e >= b / 4); ) {
            var h = M[a + 4 * e >> 2];
            if (0 == h) break;
            ++e;
            65536 <= h ? (h -= 65536, f += String.fromCharCode(55296 | h >> 10, 56320 | h & 1023)) : f += String.fromCharCode(h);
          }
          return f;
        }, Hc = (a, b, e) => {
          e ??= 2147483647;
          if (4 > e) return 0;
          var f = b;
          e = f + e - 4;
          for (var h = 0; h < a.length; ++h) {
            var m = a.charCodeAt(h);
            if (55296 <= m && 57343 >= m) {
              var n = a.charCodeAt(++h);
              m = 65536 + ((m & 1023) << 10) | n & 1023;
            }
            M[b >> 2] = m;
            b += 4;
            if (b + 4 > e) break;
          }
          M[b >> 2] = 0;
          return b - f;
        }, Ic = (a) => {
          for (var b = 0, e = 0; e < a.length; ++e) {
            var f = a.charCodeAt(e);
            55296 <= f && 57343 >= f && ++e;
            b += 4;
          }
          return b;
        }, Jc = (a, b, e) => {
          var f = [];
          a = a.toWireType(f, e);
          f.length && (N[b >> 2] = Wb(f));
          return a;
        }, Kc = [], Lc = {}, Mc = (a) => {
          var b = Lc[a];
          return void 0 === b ? yb(a) : b;
        }, Nc = () => {
          function a(b) {
            b.$$$embind_global$$$ = b;
            var e = "object" == typeof $$$embind_global$$$ && b.$$$embind_global$$$ == b;
            e || delete b.$$$embind_global$$$;
            return e;
          }
          if ("object" == typeof globalThis) return globalThis;
          if ("object" == typeof $$$embind_global$$$) return $$$embind_global$$$;
          "object" == typeof global && a(global) ? $$$embind_global$$$ = global : "object" == typeof self && a(self) && ($$$embind_global$$$ = self);
          if ("object" == typeof $$$embind_global$$$) return $$$embind_global$$$;
          throw Error("unable to get global object.");
        }, Oc = (a) => {
          var b = Kc.length;
          Kc.push(a);
          return b;
        }, Pc = (a, b) => {
          for (var e = Array(a), f = 0; f < a; ++f) e[f] = Ac(N[b + 4 * f >> 2], `parameter ${f}`);
          return e;
        }, Qc = Reflect.construct, U, Rc = (a) => {
          var b = a.getExtension("ANGLE_instanced_arrays");
          b && (a.vertexAttribDivisor = (e, f) => b.vertexAttribDivisorANGLE(e, f), a.drawArraysInstanced = (e, f, h, m) => b.drawArraysInstancedANGLE(e, f, h, m), a.drawElementsInstanced = (e, f, h, m, n) => b.drawElementsInstancedANGLE(e, f, h, m, n));
        }, Sc = (a) => {
          var b = a.getExtension("OES_vertex_array_object");
          b && (a.createVertexArray = () => b.createVertexArrayOES(), a.deleteVertexArray = (e) => b.deleteVertexArrayOES(e), a.bindVertexArray = (e) => b.bindVertexArrayOES(e), a.isVertexArray = (e) => b.isVertexArrayOES(e));
        }, Tc = (a) => {
          var b = a.getExtension("WEBGL_draw_buffers");
          b && (a.drawBuffers = (e, f) => b.drawBuffersWEBGL(e, f));
        }, Uc = (a) => {
          var b = "ANGLE_instanced_arrays EXT_blend_minmax EXT_disjoint_timer_query EXT_frag_depth EXT_shader_texture_lod EXT_sRGB OES_element_index_uint OES_fbo_render_mipmap OES_standard_derivatives OES_texture_float OES_texture_half_float OES_texture_half_float_linear OES_vertex_array_object WEBGL_color_buffer_float WEBGL_depth_texture WEBGL_draw_buffers EXT_color_buffer_float EXT_conservative_depth EXT_disjoint_timer_query_webgl2 EXT_texture_norm16 NV_shader_noperspective_interpolation WEBGL_clip_cull_distance EXT_clip_control EXT_color_buffer_half_float EXT_depth_clamp EXT_float_blend EXT_polygon_offset_clamp EXT_texture_compression_bptc EXT_texture_compression_rgtc EXT_texture_filter_anisotropic KHR_parallel_shader_compile OES_texture_float_linear WEBGL_blend_func_extended WEBGL_compressed_texture_astc WEBGL_compressed_texture_etc WEBGL_compressed_texture_etc1 WEBGL_compressed_texture_s3tc WEBGL_compressed_texture_s3tc_srgb WEBGL_debug_renderer_info WEBGL_debug_shaders WEBGL_lose_context WEBGL_multi_draw WEBGL_polygon_mode".split(" ");
          return (a.getSupportedExtensions() || []).filter((e) => b.includes(e));
        }, Vc = 1, Wc = [], Xc = [], Yc = [], Zc = [], ra = [], $c = [], ad = [], za = [], bd = [], cd = [], dd = [], ed = {}, fd = {}, gd = 4, hd = 0, qa = (a) => {
          for (var b = Vc++, e = a.length; e < b; e++) a[e] = null;
          return b;
        }, ld = (a, b, e, f) => {
          for (var h = 0; h < a; h++) {
            var m = U[e](), n = m && qa(f);
            m ? (m.name = n, f[n] = m) : W ||= 1282;
            M[b + 4 * h >> 2] = n;
          }
        }, sa = (a, b) => {
          a.cf || (a.cf = a.getContext, a.getContext = function(f, h) {
            h = a.cf(f, h);
            return "webgl" == f == h instanceof WebGLRenderingContext ? h : null;
          });
          var e = 1 < b.majorVersion ? a.getContext(
            "webgl2",
            b
          ) : a.getContext("webgl", b);
          return e ? md(e, b) : 0;
        }, md = (a, b) => {
          var e = qa(za), f = { handle: e, attributes: b, version: b.majorVersion, ce: a };
          a.canvas && (a.canvas.pf = f);
          za[e] = f;
          ("undefined" == typeof b.Af || b.Af) && nd(f);
          return e;
        }, ta = (a) => {
          H = za[a];
          u.ctx = U = H?.ce;
          return !(a && !U);
        }, nd = (a) => {
          a ||= H;
          if (!a.Kf) {
            a.Kf = true;
            var b = a.ce;
            b.cg = b.getExtension("WEBGL_multi_draw");
            b.ag = b.getExtension("EXT_polygon_offset_clamp");
            b.$f = b.getExtension("EXT_clip_control");
            b.eg = b.getExtension("WEBGL_polygon_mode");
            Rc(b);
            Sc(b);
            Tc(b);
            b.gf = b.getExtension("WEBGL_draw_instanced_base_vertex_base_instance");
            b.kf = b.getExtension("WEBGL_multi_draw_instanced_base_vertex_base_instance");
            2 <= a.version && (b.ee = b.getExtension("EXT_disjoint_timer_query_webgl2"));
            if (2 > a.version || !b.ee) b.ee = b.getExtension("EXT_disjoint_timer_query");
            Uc(b).forEach((e) => {
              e.includes("lose_context") || e.includes("debug") || b.getExtension(e);
            });
          }
        }, H, W, od = (a, b) => {
          U.bindFramebuffer(a, Yc[b]);
        }, pd = (a) => {
          U.bindVertexArray(ad[a]);
        }, qd = (a) => U.clear(a), rd = (a, b, e, f) => U.clearColor(a, b, e, f), sd = (a) => U.clearStencil(a), td = (a, b) => {
          for (var e = 0; e < a; e++) {
            var f = M[b + 4 * e >> 2];
            U.deleteVertexArray(ad[f]);
            ad[f] = null;
          }
        }, ud = [], vd = (a, b) => {
          ld(a, b, "createVertexArray", ad);
        }, wd = () => {
          var a = Uc(U);
          return a = a.concat(a.map((b) => "GL_" + b));
        }, xd = (a, b, e) => {
          if (b) {
            var f = void 0;
            switch (a) {
              case 36346:
                f = 1;
                break;
              case 36344:
                0 != e && 1 != e && (W ||= 1280);
                return;
              case 34814:
              case 36345:
                f = 0;
                break;
              case 34466:
                var h = U.getParameter(34467);
                f = h ? h.length : 0;
                break;
              case 33309:
                if (2 > H.version) {
                  W ||= 1282;
                  return;
                }
                f = wd().length;
                break;
              case 33307:
              case 33308:
                if (2 > H.version) {
                  W ||= 1280;
                  return;
                }
                f = 33307 == a ? 3 : 0;
            }
            if (void 0 === f) switch (h = U.getParameter(a), typeof h) {
              case "number":
                f = h;
                break;
              case "boolean":
                f = h ? 1 : 0;
                break;
              case "string":
                W ||= 1280;
                return;
              case "object":
                if (null === h) switch (a) {
                  case 34964:
                  case 35725:
                  case 34965:
                  case 36006:
                  case 36007:
                  case 32873:
                  case 34229:
                  case 36662:
                  case 36663:
                  case 35053:
                  case 35055:
                  case 36010:
                  case 35097:
                  case 35869:
                  case 32874:
                  case 36389:
                  case 35983:
                  case 35368:
                  case 34068:
                    f = 0;
                    break;
                  default:
                    W ||= 1280;
                    return;
                }
                else {
                  if (h instanceof Float32Array || h instanceof Uint32Array || h instanceof Int32Array || h instanceof Array) {
                    for (a = 0; a < h.length; ++a) switch (e) {
                      case 0:
                        M[b + 4 * a >> 2] = h[a];
                        break;
                      case 2:
                        R[b + 4 * a >> 2] = h[a];
                        break;
                      case 4:
                        Pa[b + a] = h[a] ? 1 : 0;
                    }
                    return;
                  }
                  try {
                    f = h.name | 0;
                  } catch (m) {
                    W ||= 1280;
                    Ka(`GL_INVALID_ENUM in glGet${e}v: Unknown object returned from WebGL getParameter(${a})! (error: ${m})`);
                    return;
                  }
                }
                break;
              default:
                W ||= 1280;
                Ka(`GL_INVALID_ENUM in glGet${e}v: Native code calling glGet${e}v(${a}) and it returns ${h} of type ${typeof h}!`);
                return;
            }
            switch (e) {
              case 1:
                e = f;
                N[b >> 2] = e;
                N[b + 4 >> 2] = (e - N[b >> 2]) / 4294967296;
                break;
              case 0:
                M[b >> 2] = f;
                break;
              case 2:
                R[b >> 2] = f;
                break;
              case 4:
                Pa[b] = f ? 1 : 0;
            }
          } else W ||= 1281;
        }, yd = (a, b) => xd(a, b, 0), zd = (a, b, e) => {
          if (e) {
            a = bd[a];
            b = 2 > H.version ? U.ee.getQueryObjectEXT(a, b) : U.getQueryParameter(a, b);
            var f;
            "boolean" == typeof b ? f = b ? 1 : 0 : f = b;
            N[e >> 2] = f;
            N[e + 4 >> 2] = (f - N[e >> 2]) / 4294967296;
          } else W ||= 1281;
        }, Bd = (a) => {
          var b = Aa(a) + 1, e = Ad(b);
          e && Ba(a, e, b);
          return e;
        }, Cd = (a) => {
          var b = ed[a];
          if (!b) {
            switch (a) {
              case 7939:
                b = Bd(wd().join(" "));
                break;
              case 7936:
              case 7937:
              case 37445:
              case 37446:
                (b = U.getParameter(a)) || (W ||= 1280);
                b = b ? Bd(b) : 0;
                break;
              case 7938:
                b = U.getParameter(7938);
                var e = `OpenGL ES 2.0 (${b})`;
                2 <= H.version && (e = `OpenGL ES 3.0 (${b})`);
                b = Bd(e);
                break;
              case 35724:
                b = U.getParameter(35724);
                e = b.match(/^WebGL GLSL ES ([0-9]\.[0-9][0-9]?)(?:$| .*)/);
                null !== e && (3 == e[1].length && (e[1] += "0"), b = `OpenGL ES GLSL ES ${e[1]} (${b})`);
                b = Bd(b);
                break;
              default:
                W ||= 1280;
            }
            ed[a] = b;
          }
          return b;
        }, Dd = (a, b) => {
          if (2 > H.version) return W ||= 1282, 0;
          var e = fd[a];
          if (e) return 0 > b || b >= e.length ? (W ||= 1281, 0) : e[b];
          switch (a) {
            case 7939:
              return e = wd().map(Bd), e = fd[a] = e, 0 > b || b >= e.length ? (W ||= 1281, 0) : e[b];
            default:
              return W ||= 1280, 0;
          }
        }, Ed = (a) => "]" == a.slice(-1) && a.lastIndexOf("["), Fd = (a) => {
          a -= 5120;
          return 0 == a ? Pa : 1 == a ? Ra : 2 == a ? Sa : 4 == a ? M : 6 == a ? R : 5 == a || 28922 == a || 28520 == a || 30779 == a || 30782 == a ? N : Ta;
        }, Gd = (a, b, e, f, h) => {
          a = Fd(a);
          b = f * ((hd || e) * ({ 5: 3, 6: 4, 8: 2, 29502: 3, 29504: 4, 26917: 2, 26918: 2, 29846: 3, 29847: 4 }[b - 6402] || 1) * a.BYTES_PER_ELEMENT + gd - 1 & -gd);
          return a.subarray(h >>> 31 - Math.clz32(a.BYTES_PER_ELEMENT), h + b >>> 31 - Math.clz32(a.BYTES_PER_ELEMENT));
        }, Y = (a) => {
          var b = U.yf;
          if (b) {
            var e = b.He[a];
            "number" == typeof e && (b.He[a] = e = U.getUniformLocation(b, b.mf[a] + (0 < e ? `[${e}]` : "")));
            return e;
          }
          W ||= 1282;
        }, Hd = [], Id = [], Jd = {}, Ld = () => {
          if (!Kd) {
            var a = { USER: "web_user", LOGNAME: "web_user", PATH: "/", PWD: "/", HOME: "/home/web_user", LANG: ("object" == typeof navigator && navigator.languages && navigator.languages[0] || "C").replace("-", "_") + ".UTF-8", _: Ca || "./this.program" }, b;
            for (b in Jd) void 0 === Jd[b] ? delete a[b] : a[b] = Jd[b];
            var e = [];
            for (b in a) e.push(`${b}=${a[b]}`);
            Kd = e;
          }
          return Kd;
        }, Kd, Md = [null, [], []], Nd = Array(256), Od = 0; 256 > Od; ++Od) Nd[Od] = String.fromCharCode(Od);
        xb = Nd;
        (() => {
          let a = Gb.prototype;
          Object.assign(a, { isAliasOf: function(e) {
            if (!(this instanceof Gb && e instanceof Gb)) return false;
            var f = this.Fd.Qd.Ld, h = this.Fd.Md;
            e.Fd = e.Fd;
            var m = e.Fd.Qd.Ld;
            for (e = e.Fd.Md; f.Wd; ) h = f.Ie(h), f = f.Wd;
            for (; m.Wd; ) e = m.Ie(e), m = m.Wd;
            return f === m && h === e;
          }, clone: function() {
            this.Fd.Md || Bb(this);
            if (this.Fd.Ge) return this.Fd.count.value += 1, this;
            var e = Eb, f = Object, h = f.create, m = Object.getPrototypeOf(this), n = this.Fd;
            e = e(h.call(f, m, { Fd: { value: { count: n.count, Fe: n.Fe, Ge: n.Ge, Md: n.Md, Qd: n.Qd, Rd: n.Rd, ae: n.ae } } }));
            e.Fd.count.value += 1;
            e.Fd.Fe = false;
            return e;
          }, ["delete"]() {
            this.Fd.Md || Bb(this);
            if (this.Fd.Fe && !this.Fd.Ge) throw new T("Object already scheduled for deletion");
            Db(this);
            var e = this.Fd;
            --e.count.value;
            0 === e.count.value && (e.Rd ? e.ae.fe(e.Rd) : e.Qd.Ld.fe(e.Md));
            this.Fd.Ge || (this.Fd.Rd = void 0, this.Fd.Md = void 0);
          }, isDeleted: function() {
            return !this.Fd.Md;
          }, deleteLater: function() {
            this.Fd.Md || Bb(this);
            if (this.Fd.Fe && !this.Fd.Ge) throw new T("Object already scheduled for deletion");
            Fb.push(this);
            this.Fd.Fe = true;
            return this;
          } });
          const b = Symbol.dispose;
          b && (a[b] = a["delete"]);
        })();
        Object.assign(bc.prototype, { Ff(a) {
          this.lf && (a = this.lf(a));
          return a;
        }, ff(a) {
          this.fe?.(a);
        }, Yd: 8, readValueFromPointer: nb, fromWireType: function(a) {
          function b() {
            return this.Re ? ac(this.Ld.ze, { Qd: this.Of, Md: e, ae: this, Rd: a }) : ac(this.Ld.ze, { Qd: this, Md: a });
          }
          var e = this.Ff(a);
          if (!e) return this.ff(a), null;
          var f = $b(this.Ld, e);
          if (void 0 !== f) {
            if (0 === f.Fd.count.value) return f.Fd.Md = e, f.Fd.Rd = a, f.clone();
            f = f.clone();
            this.ff(a);
            return f;
          }
          f = this.Ld.Ef(e);
          f = Ib[f];
          if (!f) return b.call(this);
          f = this.Qe ? f.wf : f.pointerType;
          var h = Yb(e, this.Ld, f.Ld);
          return null === h ? b.call(this) : this.Re ? ac(f.Ld.ze, { Qd: f, Md: h, ae: this, Rd: a }) : ac(f.Ld.ze, { Qd: f, Md: h });
        } });
        vc.push(0, 1, void 0, 1, null, 1, true, 1, false, 1);
        u.count_emval_handles = () => vc.length / 2 - 5 - uc.length;
        for (let a = 0; 32 > a; ++a) ud.push(Array(a));
        for (var Pd = new Float32Array(288), Qd = 0; 288 >= Qd; ++Qd) Hd[Qd] = Pd.subarray(0, Qd);
        var Rd = new Int32Array(288);
        for (Qd = 0; 288 >= Qd; ++Qd) Id[Qd] = Rd.subarray(0, Qd);
        var he = {
          S: function() {
            return 0;
          },
          hb: () => {
          },
          jb: function() {
            return 0;
          },
          eb: () => {
          },
          fb: () => {
          },
          T: function() {
          },
          gb: () => {
          },
          kb: () => cb(""),
          A: (a) => {
            var b = lb[a];
            delete lb[a];
            var e = b.af, f = b.fe, h = b.hf, m = h.map((n) => n.If).concat(h.map((n) => n.Sf));
            vb([a], m, (n) => {
              var t = {};
              h.forEach((v, x) => {
                var F = n[x], I = v.Gf, O = v.Hf, Z = n[x + h.length], ea = v.Rf, fa = v.Tf;
                t[v.Bf] = { read: (S) => F.fromWireType(I(O, S)), write: (S, ya) => {
                  var ma = [];
                  ea(fa, S, Z.toWireType(ma, ya));
                  mb(ma);
                }, optional: n[x].optional };
              });
              return [{ name: b.name, fromWireType: (v) => {
                var x = {}, F;
                for (F in t) x[F] = t[F].read(v);
                f(v);
                return x;
              }, toWireType: (v, x) => {
                for (var F in t) if (!(F in x || t[F].optional)) throw new TypeError(`Missing field: "${F}"`);
                var I = e();
                for (F in t) t[F].write(I, x[F]);
                null !== v && v.push(f, I);
                return I;
              }, Yd: 8, readValueFromPointer: nb, $d: f }];
            });
          },
          Q: (a, b, e) => {
            b = yb(b);
            ub(a, { name: b, fromWireType: (f) => f, toWireType: function(f, h) {
              if ("bigint" != typeof h && "number" != typeof h) throw new TypeError(`Cannot convert "${wb(h)}" to ${this.name}`);
              "number" == typeof h && (h = BigInt(h));
              return h;
            }, Yd: 8, readValueFromPointer: Ab(
              b,
              e,
              -1 == b.indexOf("u")
            ), $d: null });
          },
          Ta: (a, b, e, f) => {
            b = yb(b);
            ub(a, { name: b, fromWireType: function(h) {
              return !!h;
            }, toWireType: function(h, m) {
              return m ? e : f;
            }, Yd: 8, readValueFromPointer: function(h) {
              return this.fromWireType(Ra[h]);
            }, $d: null });
          },
          l: (a, b, e, f, h, m, n, t, v, x, F, I, O) => {
            F = yb(F);
            m = ec(h, m);
            t &&= ec(n, t);
            x &&= ec(v, x);
            O = ec(I, O);
            var Z = Lb(F);
            Kb(Z, function() {
              jc(`Cannot construct ${F} due to unbound types`, [f]);
            });
            vb([a, b, e], f ? [f] : [], (ea) => {
              ea = ea[0];
              if (f) {
                var fa = ea.Ld;
                var S = fa.ze;
              } else S = Gb.prototype;
              ea = Hb(F, function(...$a) {
                if (Object.getPrototypeOf(this) !== ya) throw new T(`Use 'new' to construct ${F}`);
                if (void 0 === ma.le) throw new T(`${F} has no accessible constructor`);
                var xa = ma.le[$a.length];
                if (void 0 === xa) throw new T(`Tried to invoke ctor of ${F} with invalid number of parameters (${$a.length}) - expected (${Object.keys(ma.le).toString()}) parameters instead!`);
                return xa.apply(this, $a);
              });
              var ya = Object.create(S, { constructor: { value: ea } });
              ea.prototype = ya;
              var ma = new Sb(F, ea, ya, O, fa, m, t, x);
              if (ma.Wd) {
                var Ma;
                (Ma = ma.Wd).Je ?? (Ma.Je = []);
                ma.Wd.Je.push(ma);
              }
              fa = new bc(F, ma, true, false, false);
              Ma = new bc(F + "*", ma, false, false, false);
              S = new bc(F + " const*", ma, false, true, false);
              Ib[a] = { pointerType: Ma, wf: S };
              cc(Z, ea);
              return [fa, Ma, S];
            });
          },
          e: (a, b, e, f, h, m, n) => {
            var t = mc(e, f);
            b = yb(b);
            b = tc(b);
            m = ec(h, m);
            vb([], [a], (v) => {
              function x() {
                jc(`Cannot call ${F} due to unbound types`, t);
              }
              v = v[0];
              var F = `${v.name}.${b}`;
              b.startsWith("@@") && (b = Symbol[b.substring(2)]);
              var I = v.Ld.constructor;
              void 0 === I[b] ? (x.ke = e - 1, I[b] = x) : (Jb(I, b, F), I[b].Sd[e - 1] = x);
              vb([], t, (O) => {
                O = [O[0], null].concat(O.slice(1));
                O = lc(F, O, null, m, n);
                void 0 === I[b].Sd ? (O.ke = e - 1, I[b] = O) : I[b].Sd[e - 1] = O;
                if (v.Ld.Je) for (const Z of v.Ld.Je) Z.constructor.hasOwnProperty(b) || (Z.constructor[b] = O);
                return [];
              });
              return [];
            });
          },
          y: (a, b, e, f, h, m) => {
            var n = mc(b, e);
            h = ec(f, h);
            vb([], [a], (t) => {
              t = t[0];
              var v = `constructor ${t.name}`;
              void 0 === t.Ld.le && (t.Ld.le = []);
              if (void 0 !== t.Ld.le[b - 1]) throw new T(`Cannot register multiple constructors with identical number of parameters (${b - 1}) for class '${t.name}'! Overload resolution is currently only performed using the parameter count, not actual type info!`);
              t.Ld.le[b - 1] = () => {
                jc(`Cannot construct ${t.name} due to unbound types`, n);
              };
              vb([], n, (x) => {
                x.splice(1, 0, null);
                t.Ld.le[b - 1] = lc(v, x, null, h, m);
                return [];
              });
              return [];
            });
          },
          a: (a, b, e, f, h, m, n, t) => {
            var v = mc(e, f);
            b = yb(b);
            b = tc(b);
            m = ec(h, m);
            vb([], [a], (x) => {
              function F() {
                jc(`Cannot call ${I} due to unbound types`, v);
              }
              x = x[0];
              var I = `${x.name}.${b}`;
              b.startsWith("@@") && (b = Symbol[b.substring(2)]);
              t && x.Ld.Pf.push(b);
              var O = x.Ld.ze, Z = O[b];
              void 0 === Z || void 0 === Z.Sd && Z.className !== x.name && Z.ke === e - 2 ? (F.ke = e - 2, F.className = x.name, O[b] = F) : (Jb(O, b, I), O[b].Sd[e - 2] = F);
              vb([], v, (ea) => {
                ea = lc(I, ea, x, m, n);
                void 0 === O[b].Sd ? (ea.ke = e - 2, O[b] = ea) : O[b].Sd[e - 2] = ea;
                return [];
              });
              return [];
            });
          },
          u: (a, b, e) => {
            a = yb(a);
            vb([], [b], (f) => {
              f = f[0];
              u[a] = f.fromWireType(e);
              return [];
            });
          },
          Ra: (a) => ub(a, yc),
          k: (a, b, e, f) => {
            function h() {
            }
            b = yb(b);
            h.values = {};
            ub(a, { name: b, constructor: h, fromWireType: function(m) {
              return this.constructor.values[m];
            }, toWireType: (m, n) => n.value, Yd: 8, readValueFromPointer: zc(b, e, f), $d: null });
            Kb(b, h);
          },
          b: (a, b, e) => {
            var f = Ac(a, "enum");
            b = yb(b);
            a = f.constructor;
            f = Object.create(f.constructor.prototype, { value: { value: e }, constructor: { value: Hb(`${f.name}_${b}`, function() {
            }) } });
            a.values[e] = f;
            a[b] = f;
          },
          P: (a, b, e) => {
            b = yb(b);
            ub(a, { name: b, fromWireType: (f) => f, toWireType: (f, h) => h, Yd: 8, readValueFromPointer: Bc(b, e), $d: null });
          },
          x: (a, b, e, f, h, m) => {
            var n = mc(b, e);
            a = yb(a);
            a = tc(a);
            h = ec(f, h);
            Kb(a, function() {
              jc(`Cannot call ${a} due to unbound types`, n);
            }, b - 1);
            vb([], n, (t) => {
              t = [t[0], null].concat(t.slice(1));
              cc(a, lc(a, t, null, h, m), b - 1);
              return [];
            });
          },
          C: (a, b, e, f, h) => {
            b = yb(b);
            -1 === h && (h = 4294967295);
            h = (t) => t;
            if (0 === f) {
              var m = 32 - 8 * e;
              h = (t) => t << m >>> m;
            }
            var n = b.includes("unsigned") ? function(t, v) {
              return v >>> 0;
            } : function(t, v) {
              return v;
            };
            ub(a, { name: b, fromWireType: h, toWireType: n, Yd: 8, readValueFromPointer: Ab(b, e, 0 !== f), $d: null });
          },
          t: (a, b, e) => {
            function f(m) {
              return new h(Pa.buffer, N[m + 4 >> 2], N[m >> 2]);
            }
            var h = [Int8Array, Uint8Array, Int16Array, Uint16Array, Int32Array, Uint32Array, Float32Array, Float64Array, BigInt64Array, BigUint64Array][b];
            e = yb(e);
            ub(a, { name: e, fromWireType: f, Yd: 8, readValueFromPointer: f }, { Jf: true });
          },
          s: (a, b, e, f, h, m, n, t, v, x, F, I) => {
            e = yb(e);
            m = ec(h, m);
            t = ec(n, t);
            x = ec(v, x);
            I = ec(F, I);
            vb([a], [b], (O) => {
              O = O[0];
              return [new bc(e, O.Ld, false, false, true, O, f, m, t, x, I)];
            });
          },
          Sa: (a, b) => {
            b = yb(b);
            ub(a, { name: b, fromWireType: function(e) {
              for (var f = N[e >> 2], h = e + 4, m, n = h, t = 0; t <= f; ++t) {
                var v = h + t;
                if (t == f || 0 == Ra[v]) n = n ? kb(Ra, n, v - n) : "", void 0 === m ? m = n : (m += String.fromCharCode(0), m += n), n = v + 1;
              }
              hc(e);
              return m;
            }, toWireType: function(e, f) {
              f instanceof ArrayBuffer && (f = new Uint8Array(f));
              var h = "string" == typeof f;
              if (!(h || ArrayBuffer.isView(f) && 1 == f.BYTES_PER_ELEMENT)) throw new T("Cannot pass non-string to std::string");
              var m = h ? Aa(f) : f.length;
              var n = Ad(4 + m + 1), t = n + 4;
              N[n >> 2] = m;
              h ? Ba(f, t, m + 1) : Ra.set(f, t);
              null !== e && e.push(hc, n);
              return n;
            }, Yd: 8, readValueFromPointer: nb, $d(e) {
              hc(e);
            } });
          },
          M: (a, b, e) => {
            e = yb(e);
            if (2 === b) {
              var f = Dc;
              var h = Ec;
              var m = Fc;
              var n = (t) => Ta[t >> 1];
            } else 4 === b && (f = Gc, h = Hc, m = Ic, n = (t) => N[t >> 2]);
            ub(a, { name: e, fromWireType: (t) => {
              for (var v = N[t >> 2], x, F = t + 4, I = 0; I <= v; ++I) {
                var O = t + 4 + I * b;
                if (I == v || 0 == n(O)) F = f(F, O - F), void 0 === x ? x = F : (x += String.fromCharCode(0), x += F), F = O + b;
              }
              hc(t);
              return x;
            }, toWireType: (t, v) => {
              if ("string" != typeof v) throw new T(`Cannot pass non-string to C++ string type ${e}`);
              var x = m(v), F = Ad(4 + x + b);
              N[F >> 2] = x / b;
              h(v, F + 4, x + b);
              null !== t && t.push(hc, F);
              return F;
            }, Yd: 8, readValueFromPointer: nb, $d(t) {
              hc(t);
            } });
          },
          B: (a, b, e, f, h, m) => {
            lb[a] = { name: yb(b), af: ec(e, f), fe: ec(h, m), hf: [] };
          },
          d: (a, b, e, f, h, m, n, t, v, x) => {
            lb[a].hf.push({ Bf: yb(b), If: e, Gf: ec(f, h), Hf: m, Sf: n, Rf: ec(t, v), Tf: x });
          },
          Ua: (a, b) => {
            b = yb(b);
            ub(a, { bg: true, name: b, Yd: 0, fromWireType: () => {
            }, toWireType: () => {
            } });
          },
          Ya: () => {
            throw Infinity;
          },
          D: (a, b, e) => {
            a = xc(a);
            b = Ac(b, "emval::as");
            return Jc(b, e, a);
          },
          I: (a, b, e, f) => {
            a = Kc[a];
            b = xc(b);
            return a(
              null,
              b,
              e,
              f
            );
          },
          w: (a, b, e, f, h) => {
            a = Kc[a];
            b = xc(b);
            e = Mc(e);
            return a(b, b[e], f, h);
          },
          c: wc,
          J: (a) => {
            if (0 === a) return Wb(Nc());
            a = Mc(a);
            return Wb(Nc()[a]);
          },
          p: (a, b, e) => {
            var f = Pc(a, b), h = f.shift();
            a--;
            var m = Array(a);
            b = `methodCaller<(${f.map((n) => n.name).join(", ")}) => ${h.name}>`;
            return Oc(Hb(b, (n, t, v, x) => {
              for (var F = 0, I = 0; I < a; ++I) m[I] = f[I].readValueFromPointer(x + F), F += f[I].Yd;
              n = 1 === e ? Qc(t, m) : t.apply(n, m);
              return Jc(h, v, n);
            }));
          },
          z: (a, b) => {
            a = xc(a);
            b = xc(b);
            return Wb(a[b]);
          },
          G: (a) => {
            9 < a && (vc[a + 1] += 1);
          },
          F: () => Wb([]),
          f: (a) => Wb(Mc(a)),
          E: () => Wb({}),
          Qa: (a) => {
            a = xc(a);
            return !a;
          },
          m: (a) => {
            var b = xc(a);
            mb(b);
            wc(a);
          },
          i: (a, b, e) => {
            a = xc(a);
            b = xc(b);
            e = xc(e);
            a[b] = e;
          },
          g: (a, b) => {
            a = Ac(a, "_emval_take_value");
            a = a.readValueFromPointer(b);
            return Wb(a);
          },
          $a: function() {
            return -52;
          },
          ab: function() {
          },
          lb: (a, b, e, f) => {
            var h = (/* @__PURE__ */ new Date()).getFullYear(), m = new Date(h, 0, 1).getTimezoneOffset();
            h = new Date(h, 6, 1).getTimezoneOffset();
            N[a >> 2] = 60 * Math.max(m, h);
            M[b >> 2] = Number(m != h);
            b = (n) => {
              var t = Math.abs(n);
              return `UTC${0 <= n ? "-" : "+"}${String(Math.floor(t / 60)).padStart(2, "0")}${String(t % 60).padStart(2, "0")}`;
            };
            a = b(m);
            b = b(h);
            h < m ? (Ba(a, e, 17), Ba(b, f, 17)) : (Ba(a, f, 17), Ba(b, e, 17));
          },
          Xa: function(a, b, e) {
            if (!(0 <= a && 3 >= a)) return 28;
            Ua[e >> 3] = BigInt(Math.round(1e6 * (0 === a ? Date.now() : performance.now())));
            return 0;
          },
          Xc: (a) => U.activeTexture(a),
          Yc: (a, b) => {
            U.attachShader(Xc[a], $c[b]);
          },
          Ab: (a, b) => {
            U.beginQuery(a, bd[b]);
          },
          ub: (a, b) => {
            U.ee.beginQueryEXT(a, bd[b]);
          },
          Zc: (a, b, e) => {
            U.bindAttribLocation(Xc[a], b, e ? kb(Ra, e) : "");
          },
          _c: (a, b) => {
            35051 == a ? U.Ye = b : 35052 == a && (U.ye = b);
            U.bindBuffer(a, Wc[b]);
          },
          Zb: od,
          _b: (a, b) => {
            U.bindRenderbuffer(
              a,
              Zc[b]
            );
          },
          Hb: (a, b) => {
            U.bindSampler(a, cd[b]);
          },
          $c: (a, b) => {
            U.bindTexture(a, ra[b]);
          },
          tc: pd,
          wc: pd,
          ad: (a, b, e, f) => U.blendColor(a, b, e, f),
          bd: (a) => U.blendEquation(a),
          cd: (a, b) => U.blendFunc(a, b),
          Tb: (a, b, e, f, h, m, n, t, v, x) => U.blitFramebuffer(a, b, e, f, h, m, n, t, v, x),
          dd: (a, b, e, f) => {
            2 <= H.version ? e && b ? U.bufferData(a, Ra, f, e, b) : U.bufferData(a, b, f) : U.bufferData(a, e ? Ra.subarray(e, e + b) : b, f);
          },
          ed: (a, b, e, f) => {
            2 <= H.version ? e && U.bufferSubData(a, b, Ra, f, e) : U.bufferSubData(a, b, Ra.subarray(f, f + e));
          },
          $b: (a) => U.checkFramebufferStatus(a),
          fd: qd,
          gd: rd,
          hd: sd,
          Qb: (a, b, e) => {
            e = Number(e);
            return U.clientWaitSync(dd[a], b, e);
          },
          id: (a, b, e, f) => {
            U.colorMask(!!a, !!b, !!e, !!f);
          },
          jd: (a) => {
            U.compileShader($c[a]);
          },
          kd: (a, b, e, f, h, m, n, t) => {
            2 <= H.version ? U.ye || !n ? U.compressedTexImage2D(a, b, e, f, h, m, n, t) : U.compressedTexImage2D(a, b, e, f, h, m, Ra, t, n) : U.compressedTexImage2D(a, b, e, f, h, m, Ra.subarray(t, t + n));
          },
          ld: (a, b, e, f, h, m, n, t, v) => {
            2 <= H.version ? U.ye || !t ? U.compressedTexSubImage2D(a, b, e, f, h, m, n, t, v) : U.compressedTexSubImage2D(a, b, e, f, h, m, n, Ra, v, t) : U.compressedTexSubImage2D(
              a,
              b,
              e,
              f,
              h,
              m,
              n,
              Ra.subarray(v, v + t)
            );
          },
          Sb: (a, b, e, f, h) => U.copyBufferSubData(a, b, e, f, h),
          md: (a, b, e, f, h, m, n, t) => U.copyTexSubImage2D(a, b, e, f, h, m, n, t),
          nd: () => {
            var a = qa(Xc), b = U.createProgram();
            b.name = a;
            b.Ue = b.Se = b.Te = 0;
            b.bf = 1;
            Xc[a] = b;
            return a;
          },
          od: (a) => {
            var b = qa($c);
            $c[b] = U.createShader(a);
            return b;
          },
          pd: (a) => U.cullFace(a),
          qd: (a, b) => {
            for (var e = 0; e < a; e++) {
              var f = M[b + 4 * e >> 2], h = Wc[f];
              h && (U.deleteBuffer(h), h.name = 0, Wc[f] = null, f == U.Ye && (U.Ye = 0), f == U.ye && (U.ye = 0));
            }
          },
          ac: (a, b) => {
            for (var e = 0; e < a; ++e) {
              var f = M[b + 4 * e >> 2], h = Yc[f];
              h && (U.deleteFramebuffer(h), h.name = 0, Yc[f] = null);
            }
          },
          rd: (a) => {
            if (a) {
              var b = Xc[a];
              b ? (U.deleteProgram(b), b.name = 0, Xc[a] = null) : W ||= 1281;
            }
          },
          Cb: (a, b) => {
            for (var e = 0; e < a; e++) {
              var f = M[b + 4 * e >> 2], h = bd[f];
              h && (U.deleteQuery(h), bd[f] = null);
            }
          },
          vb: (a, b) => {
            for (var e = 0; e < a; e++) {
              var f = M[b + 4 * e >> 2], h = bd[f];
              h && (U.ee.deleteQueryEXT(h), bd[f] = null);
            }
          },
          bc: (a, b) => {
            for (var e = 0; e < a; e++) {
              var f = M[b + 4 * e >> 2], h = Zc[f];
              h && (U.deleteRenderbuffer(h), h.name = 0, Zc[f] = null);
            }
          },
          Ib: (a, b) => {
            for (var e = 0; e < a; e++) {
              var f = M[b + 4 * e >> 2], h = cd[f];
              h && (U.deleteSampler(h), h.name = 0, cd[f] = null);
            }
          },
          sd: (a) => {
            if (a) {
              var b = $c[a];
              b ? (U.deleteShader(b), $c[a] = null) : W ||= 1281;
            }
          },
          Rb: (a) => {
            if (a) {
              var b = dd[a];
              b ? (U.deleteSync(b), b.name = 0, dd[a] = null) : W ||= 1281;
            }
          },
          td: (a, b) => {
            for (var e = 0; e < a; e++) {
              var f = M[b + 4 * e >> 2], h = ra[f];
              h && (U.deleteTexture(h), h.name = 0, ra[f] = null);
            }
          },
          uc: td,
          xc: td,
          W: (a) => {
            U.depthMask(!!a);
          },
          X: (a) => U.disable(a),
          Y: (a) => {
            U.disableVertexAttribArray(a);
          },
          Z: (a, b, e) => {
            U.drawArrays(a, b, e);
          },
          rc: (a, b, e, f) => {
            U.drawArraysInstanced(a, b, e, f);
          },
          oc: (a, b, e, f, h) => {
            U.gf.drawArraysInstancedBaseInstanceWEBGL(
              a,
              b,
              e,
              f,
              h
            );
          },
          mc: (a, b) => {
            for (var e = ud[a], f = 0; f < a; f++) e[f] = M[b + 4 * f >> 2];
            U.drawBuffers(e);
          },
          _: (a, b, e, f) => {
            U.drawElements(a, b, e, f);
          },
          sc: (a, b, e, f, h) => {
            U.drawElementsInstanced(a, b, e, f, h);
          },
          pc: (a, b, e, f, h, m, n) => {
            U.gf.drawElementsInstancedBaseVertexBaseInstanceWEBGL(a, b, e, f, h, m, n);
          },
          gc: (a, b, e, f, h, m) => {
            U.drawElements(a, f, h, m);
          },
          $: (a) => U.enable(a),
          aa: (a) => {
            U.enableVertexAttribArray(a);
          },
          Db: (a) => U.endQuery(a),
          wb: (a) => {
            U.ee.endQueryEXT(a);
          },
          Nb: (a, b) => (a = U.fenceSync(a, b)) ? (b = qa(dd), a.name = b, dd[b] = a, b) : 0,
          ba: () => U.finish(),
          ca: () => U.flush(),
          cc: (a, b, e, f) => {
            U.framebufferRenderbuffer(a, b, e, Zc[f]);
          },
          dc: (a, b, e, f, h) => {
            U.framebufferTexture2D(a, b, e, ra[f], h);
          },
          da: (a) => U.frontFace(a),
          ea: (a, b) => {
            ld(a, b, "createBuffer", Wc);
          },
          ec: (a, b) => {
            ld(a, b, "createFramebuffer", Yc);
          },
          Eb: (a, b) => {
            ld(a, b, "createQuery", bd);
          },
          xb: (a, b) => {
            for (var e = 0; e < a; e++) {
              var f = U.ee.createQueryEXT();
              if (!f) {
                for (W ||= 1282; e < a; ) M[b + 4 * e++ >> 2] = 0;
                break;
              }
              var h = qa(bd);
              f.name = h;
              bd[h] = f;
              M[b + 4 * e >> 2] = h;
            }
          },
          fc: (a, b) => {
            ld(a, b, "createRenderbuffer", Zc);
          },
          Jb: (a, b) => {
            ld(a, b, "createSampler", cd);
          },
          fa: (a, b) => {
            ld(a, b, "createTexture", ra);
          },
          qc: vd,
          yc: vd,
          Vb: (a) => U.generateMipmap(a),
          ga: (a, b, e) => {
            e ? M[e >> 2] = U.getBufferParameter(a, b) : W ||= 1281;
          },
          ha: () => {
            var a = U.getError() || W;
            W = 0;
            return a;
          },
          ia: (a, b) => xd(a, b, 2),
          Wb: (a, b, e, f) => {
            a = U.getFramebufferAttachmentParameter(a, b, e);
            if (a instanceof WebGLRenderbuffer || a instanceof WebGLTexture) a = a.name | 0;
            M[f >> 2] = a;
          },
          ja: yd,
          ka: (a, b, e, f) => {
            a = U.getProgramInfoLog(Xc[a]);
            null === a && (a = "(unknown error)");
            b = 0 < b && f ? Ba(a, f, b) : 0;
            e && (M[e >> 2] = b);
          },
          la: (a, b, e) => {
            if (e) if (a >= Vc) W ||= 1281;
            else if (a = Xc[a], 35716 == b) a = U.getProgramInfoLog(a), null === a && (a = "(unknown error)"), M[e >> 2] = a.length + 1;
            else if (35719 == b) {
              if (!a.Ue) {
                var f = U.getProgramParameter(a, 35718);
                for (b = 0; b < f; ++b) a.Ue = Math.max(a.Ue, U.getActiveUniform(a, b).name.length + 1);
              }
              M[e >> 2] = a.Ue;
            } else if (35722 == b) {
              if (!a.Se) for (f = U.getProgramParameter(a, 35721), b = 0; b < f; ++b) a.Se = Math.max(a.Se, U.getActiveAttrib(a, b).name.length + 1);
              M[e >> 2] = a.Se;
            } else if (35381 == b) {
              if (!a.Te) for (f = U.getProgramParameter(a, 35382), b = 0; b < f; ++b) a.Te = Math.max(a.Te, U.getActiveUniformBlockName(
                a,
                b
              ).length + 1);
              M[e >> 2] = a.Te;
            } else M[e >> 2] = U.getProgramParameter(a, b);
            else W ||= 1281;
          },
          rb: zd,
          sb: zd,
          Fb: (a, b, e) => {
            if (e) {
              a = U.getQueryParameter(bd[a], b);
              var f;
              "boolean" == typeof a ? f = a ? 1 : 0 : f = a;
              M[e >> 2] = f;
            } else W ||= 1281;
          },
          yb: (a, b, e) => {
            if (e) {
              a = U.ee.getQueryObjectEXT(bd[a], b);
              var f;
              "boolean" == typeof a ? f = a ? 1 : 0 : f = a;
              M[e >> 2] = f;
            } else W ||= 1281;
          },
          Gb: (a, b, e) => {
            e ? M[e >> 2] = U.getQuery(a, b) : W ||= 1281;
          },
          zb: (a, b, e) => {
            e ? M[e >> 2] = U.ee.getQueryEXT(a, b) : W ||= 1281;
          },
          Xb: (a, b, e) => {
            e ? M[e >> 2] = U.getRenderbufferParameter(a, b) : W ||= 1281;
          },
          ma: (a, b, e, f) => {
            a = U.getShaderInfoLog($c[a]);
            null === a && (a = "(unknown error)");
            b = 0 < b && f ? Ba(a, f, b) : 0;
            e && (M[e >> 2] = b);
          },
          ob: (a, b, e, f) => {
            a = U.getShaderPrecisionFormat(a, b);
            M[e >> 2] = a.rangeMin;
            M[e + 4 >> 2] = a.rangeMax;
            M[f >> 2] = a.precision;
          },
          na: (a, b, e) => {
            e ? 35716 == b ? (a = U.getShaderInfoLog($c[a]), null === a && (a = "(unknown error)"), M[e >> 2] = a ? a.length + 1 : 0) : 35720 == b ? (a = U.getShaderSource($c[a]), M[e >> 2] = a ? a.length + 1 : 0) : M[e >> 2] = U.getShaderParameter($c[a], b) : W ||= 1281;
          },
          oa: Cd,
          vc: Dd,
          pa: (a, b) => {
            b = b ? kb(Ra, b) : "";
            if (a = Xc[a]) {
              var e = a, f = e.He, h = e.nf, m;
              if (!f) {
                e.He = f = {};
                e.mf = {};
                var n = U.getProgramParameter(e, 35718);
                for (m = 0; m < n; ++m) {
                  var t = U.getActiveUniform(e, m);
                  var v = t.name;
                  t = t.size;
                  var x = Ed(v);
                  x = 0 < x ? v.slice(0, x) : v;
                  var F = e.bf;
                  e.bf += t;
                  h[x] = [t, F];
                  for (v = 0; v < t; ++v) f[F] = v, e.mf[F++] = x;
                }
              }
              e = a.He;
              f = 0;
              h = b;
              m = Ed(b);
              0 < m && (f = parseInt(b.slice(m + 1)) >>> 0, h = b.slice(0, m));
              if ((h = a.nf[h]) && f < h[0] && (f += h[1], e[f] = e[f] || U.getUniformLocation(a, b))) return f;
            } else W ||= 1281;
            return -1;
          },
          pb: (a, b, e) => {
            for (var f = ud[b], h = 0; h < b; h++) f[h] = M[e + 4 * h >> 2];
            U.invalidateFramebuffer(a, f);
          },
          qb: (a, b, e, f, h, m, n) => {
            for (var t = ud[b], v = 0; v < b; v++) t[v] = M[e + 4 * v >> 2];
            U.invalidateSubFramebuffer(a, t, f, h, m, n);
          },
          Ob: (a) => U.isSync(dd[a]),
          qa: (a) => (a = ra[a]) ? U.isTexture(a) : 0,
          ra: (a) => U.lineWidth(a),
          sa: (a) => {
            a = Xc[a];
            U.linkProgram(a);
            a.He = 0;
            a.nf = {};
          },
          kc: (a, b, e, f, h, m) => {
            U.kf.multiDrawArraysInstancedBaseInstanceWEBGL(a, M, b >> 2, M, e >> 2, M, f >> 2, N, h >> 2, m);
          },
          lc: (a, b, e, f, h, m, n, t) => {
            U.kf.multiDrawElementsInstancedBaseVertexBaseInstanceWEBGL(a, M, b >> 2, e, M, f >> 2, M, h >> 2, M, m >> 2, N, n >> 2, t);
          },
          ta: (a, b) => {
            3317 == a ? gd = b : 3314 == a && (hd = b);
            U.pixelStorei(
              a,
              b
            );
          },
          tb: (a, b) => {
            U.ee.queryCounterEXT(bd[a], b);
          },
          nc: (a) => U.readBuffer(a),
          ua: (a, b, e, f, h, m, n) => {
            if (2 <= H.version) if (U.Ye) U.readPixels(a, b, e, f, h, m, n);
            else {
              var t = Fd(m);
              n >>>= 31 - Math.clz32(t.BYTES_PER_ELEMENT);
              U.readPixels(a, b, e, f, h, m, t, n);
            }
            else (t = Gd(m, h, e, f, n)) ? U.readPixels(a, b, e, f, h, m, t) : W ||= 1280;
          },
          Yb: (a, b, e, f) => U.renderbufferStorage(a, b, e, f),
          Ub: (a, b, e, f, h) => U.renderbufferStorageMultisample(a, b, e, f, h),
          Kb: (a, b, e) => {
            U.samplerParameterf(cd[a], b, e);
          },
          Lb: (a, b, e) => {
            U.samplerParameteri(cd[a], b, e);
          },
          Mb: (a, b, e) => {
            U.samplerParameteri(
              cd[a],
              b,
              M[e >> 2]
            );
          },
          va: (a, b, e, f) => U.scissor(a, b, e, f),
          wa: (a, b, e, f) => {
            for (var h = "", m = 0; m < b; ++m) {
              var n = (n = N[e + 4 * m >> 2]) ? kb(Ra, n, f ? N[f + 4 * m >> 2] : void 0) : "";
              h += n;
            }
            U.shaderSource($c[a], h);
          },
          xa: (a, b, e) => U.stencilFunc(a, b, e),
          ya: (a, b, e, f) => U.stencilFuncSeparate(a, b, e, f),
          za: (a) => U.stencilMask(a),
          Aa: (a, b) => U.stencilMaskSeparate(a, b),
          Ba: (a, b, e) => U.stencilOp(a, b, e),
          Ca: (a, b, e, f) => U.stencilOpSeparate(a, b, e, f),
          Da: (a, b, e, f, h, m, n, t, v) => {
            if (2 <= H.version) {
              if (U.ye) {
                U.texImage2D(a, b, e, f, h, m, n, t, v);
                return;
              }
              if (v) {
                var x = Fd(t);
                v >>>= 31 - Math.clz32(x.BYTES_PER_ELEMENT);
                U.texImage2D(a, b, e, f, h, m, n, t, x, v);
                return;
              }
            }
            x = v ? Gd(t, n, f, h, v) : null;
            U.texImage2D(a, b, e, f, h, m, n, t, x);
          },
          Ea: (a, b, e) => U.texParameterf(a, b, e),
          Fa: (a, b, e) => {
            U.texParameterf(a, b, R[e >> 2]);
          },
          Ga: (a, b, e) => U.texParameteri(a, b, e),
          Ha: (a, b, e) => {
            U.texParameteri(a, b, M[e >> 2]);
          },
          hc: (a, b, e, f, h) => U.texStorage2D(a, b, e, f, h),
          Ia: (a, b, e, f, h, m, n, t, v) => {
            if (2 <= H.version) {
              if (U.ye) {
                U.texSubImage2D(a, b, e, f, h, m, n, t, v);
                return;
              }
              if (v) {
                var x = Fd(t);
                U.texSubImage2D(a, b, e, f, h, m, n, t, x, v >>> 31 - Math.clz32(x.BYTES_PER_ELEMENT));
                return;
              }
            }
            v = v ? Gd(
              t,
              n,
              h,
              m,
              v
            ) : null;
            U.texSubImage2D(a, b, e, f, h, m, n, t, v);
          },
          Ja: (a, b) => {
            U.uniform1f(Y(a), b);
          },
          Ka: (a, b, e) => {
            if (2 <= H.version) b && U.uniform1fv(Y(a), R, e >> 2, b);
            else {
              if (288 >= b) for (var f = Hd[b], h = 0; h < b; ++h) f[h] = R[e + 4 * h >> 2];
              else f = R.subarray(e >> 2, e + 4 * b >> 2);
              U.uniform1fv(Y(a), f);
            }
          },
          Tc: (a, b) => {
            U.uniform1i(Y(a), b);
          },
          Uc: (a, b, e) => {
            if (2 <= H.version) b && U.uniform1iv(Y(a), M, e >> 2, b);
            else {
              if (288 >= b) for (var f = Id[b], h = 0; h < b; ++h) f[h] = M[e + 4 * h >> 2];
              else f = M.subarray(e >> 2, e + 4 * b >> 2);
              U.uniform1iv(Y(a), f);
            }
          },
          Vc: (a, b, e) => {
            U.uniform2f(Y(a), b, e);
          },
          Wc: (a, b, e) => {
            if (2 <= H.version) b && U.uniform2fv(Y(a), R, e >> 2, 2 * b);
            else {
              if (144 >= b) {
                b *= 2;
                for (var f = Hd[b], h = 0; h < b; h += 2) f[h] = R[e + 4 * h >> 2], f[h + 1] = R[e + (4 * h + 4) >> 2];
              } else f = R.subarray(e >> 2, e + 8 * b >> 2);
              U.uniform2fv(Y(a), f);
            }
          },
          Sc: (a, b, e) => {
            U.uniform2i(Y(a), b, e);
          },
          Rc: (a, b, e) => {
            if (2 <= H.version) b && U.uniform2iv(Y(a), M, e >> 2, 2 * b);
            else {
              if (144 >= b) {
                b *= 2;
                for (var f = Id[b], h = 0; h < b; h += 2) f[h] = M[e + 4 * h >> 2], f[h + 1] = M[e + (4 * h + 4) >> 2];
              } else f = M.subarray(e >> 2, e + 8 * b >> 2);
              U.uniform2iv(Y(a), f);
            }
          },
          Qc: (a, b, e, f) => {
            U.uniform3f(Y(a), b, e, f);
          },
          Pc: (a, b, e) => {
            if (2 <= H.version) b && U.uniform3fv(Y(a), R, e >> 2, 3 * b);
            else {
              if (96 >= b) {
                b *= 3;
                for (var f = Hd[b], h = 0; h < b; h += 3) f[h] = R[e + 4 * h >> 2], f[h + 1] = R[e + (4 * h + 4) >> 2], f[h + 2] = R[e + (4 * h + 8) >> 2];
              } else f = R.subarray(e >> 2, e + 12 * b >> 2);
              U.uniform3fv(Y(a), f);
            }
          },
          Oc: (a, b, e, f) => {
            U.uniform3i(Y(a), b, e, f);
          },
          Nc: (a, b, e) => {
            if (2 <= H.version) b && U.uniform3iv(Y(a), M, e >> 2, 3 * b);
            else {
              if (96 >= b) {
                b *= 3;
                for (var f = Id[b], h = 0; h < b; h += 3) f[h] = M[e + 4 * h >> 2], f[h + 1] = M[e + (4 * h + 4) >> 2], f[h + 2] = M[e + (4 * h + 8) >> 2];
              } else f = M.subarray(e >> 2, e + 12 * b >> 2);
              U.uniform3iv(Y(a), f);
            }
          },
          Mc: (a, b, e, f, h) => {
            U.uniform4f(
              Y(a),
              b,
              e,
              f,
              h
            );
          },
          Lc: (a, b, e) => {
            if (2 <= H.version) b && U.uniform4fv(Y(a), R, e >> 2, 4 * b);
            else {
              if (72 >= b) {
                var f = Hd[4 * b], h = R;
                e >>= 2;
                b *= 4;
                for (var m = 0; m < b; m += 4) {
                  var n = e + m;
                  f[m] = h[n];
                  f[m + 1] = h[n + 1];
                  f[m + 2] = h[n + 2];
                  f[m + 3] = h[n + 3];
                }
              } else f = R.subarray(e >> 2, e + 16 * b >> 2);
              U.uniform4fv(Y(a), f);
            }
          },
          zc: (a, b, e, f, h) => {
            U.uniform4i(Y(a), b, e, f, h);
          },
          Ac: (a, b, e) => {
            if (2 <= H.version) b && U.uniform4iv(Y(a), M, e >> 2, 4 * b);
            else {
              if (72 >= b) {
                b *= 4;
                for (var f = Id[b], h = 0; h < b; h += 4) f[h] = M[e + 4 * h >> 2], f[h + 1] = M[e + (4 * h + 4) >> 2], f[h + 2] = M[e + (4 * h + 8) >> 2], f[h + 3] = M[e + (4 * h + 12) >> 2];
              } else f = M.subarray(e >> 2, e + 16 * b >> 2);
              U.uniform4iv(Y(a), f);
            }
          },
          Bc: (a, b, e, f) => {
            if (2 <= H.version) b && U.uniformMatrix2fv(Y(a), !!e, R, f >> 2, 4 * b);
            else {
              if (72 >= b) {
                b *= 4;
                for (var h = Hd[b], m = 0; m < b; m += 4) h[m] = R[f + 4 * m >> 2], h[m + 1] = R[f + (4 * m + 4) >> 2], h[m + 2] = R[f + (4 * m + 8) >> 2], h[m + 3] = R[f + (4 * m + 12) >> 2];
              } else h = R.subarray(f >> 2, f + 16 * b >> 2);
              U.uniformMatrix2fv(Y(a), !!e, h);
            }
          },
          Cc: (a, b, e, f) => {
            if (2 <= H.version) b && U.uniformMatrix3fv(Y(a), !!e, R, f >> 2, 9 * b);
            else {
              if (32 >= b) {
                b *= 9;
                for (var h = Hd[b], m = 0; m < b; m += 9) h[m] = R[f + 4 * m >> 2], h[m + 1] = R[f + (4 * m + 4) >> 2], h[m + 2] = R[f + (4 * m + 8) >> 2], h[m + 3] = R[f + (4 * m + 12) >> 2], h[m + 4] = R[f + (4 * m + 16) >> 2], h[m + 5] = R[f + (4 * m + 20) >> 2], h[m + 6] = R[f + (4 * m + 24) >> 2], h[m + 7] = R[f + (4 * m + 28) >> 2], h[m + 8] = R[f + (4 * m + 32) >> 2];
              } else h = R.subarray(f >> 2, f + 36 * b >> 2);
              U.uniformMatrix3fv(Y(a), !!e, h);
            }
          },
          Dc: (a, b, e, f) => {
            if (2 <= H.version) b && U.uniformMatrix4fv(Y(a), !!e, R, f >> 2, 16 * b);
            else {
              if (18 >= b) {
                var h = Hd[16 * b], m = R;
                f >>= 2;
                b *= 16;
                for (var n = 0; n < b; n += 16) {
                  var t = f + n;
                  h[n] = m[t];
                  h[n + 1] = m[t + 1];
                  h[n + 2] = m[t + 2];
                  h[n + 3] = m[t + 3];
                  h[n + 4] = m[t + 4];
                  h[n + 5] = m[t + 5];
                  h[n + 6] = m[t + 6];
                  h[n + 7] = m[t + 7];
                  h[n + 8] = m[t + 8];
                  h[n + 9] = m[t + 9];
                  h[n + 10] = m[t + 10];
                  h[n + 11] = m[t + 11];
                  h[n + 12] = m[t + 12];
                  h[n + 13] = m[t + 13];
                  h[n + 14] = m[t + 14];
                  h[n + 15] = m[t + 15];
                }
              } else h = R.subarray(f >> 2, f + 64 * b >> 2);
              U.uniformMatrix4fv(Y(a), !!e, h);
            }
          },
          Ec: (a) => {
            a = Xc[a];
            U.useProgram(a);
            U.yf = a;
          },
          Fc: (a, b) => U.vertexAttrib1f(a, b),
          Gc: (a, b) => {
            U.vertexAttrib2f(a, R[b >> 2], R[b + 4 >> 2]);
          },
          Hc: (a, b) => {
            U.vertexAttrib3f(a, R[b >> 2], R[b + 4 >> 2], R[b + 8 >> 2]);
          },
          Ic: (a, b) => {
            U.vertexAttrib4f(a, R[b >> 2], R[b + 4 >> 2], R[b + 8 >> 2], R[b + 12 >> 2]);
          },
          ic: (a, b) => {
            U.vertexAttribDivisor(a, b);
          },
          jc: (a, b, e, f, h) => {
            U.vertexAttribIPointer(
              a,
              b,
              e,
              f,
              h
            );
          },
          Jc: (a, b, e, f, h, m) => {
            U.vertexAttribPointer(a, b, e, !!f, h, m);
          },
          Kc: (a, b, e, f) => U.viewport(a, b, e, f),
          Pb: (a, b, e) => {
            e = Number(e);
            U.waitSync(dd[a], b, e);
          },
          Za: (a) => {
            var b = Ra.length;
            a >>>= 0;
            if (2147483648 < a) return false;
            for (var e = 1; 4 >= e; e *= 2) {
              var f = b * (1 + 0.2 / e);
              f = Math.min(f, a + 100663296);
              a: {
                f = (Math.min(2147483648, 65536 * Math.ceil(Math.max(a, f) / 65536)) - La.buffer.byteLength + 65535) / 65536 | 0;
                try {
                  La.grow(f);
                  Xa();
                  var h = 1;
                  break a;
                } catch (m) {
                }
                h = void 0;
              }
              if (h) return true;
            }
            return false;
          },
          Va: () => H ? H.handle : 0,
          cb: (a, b) => {
            var e = 0, f = 0, h;
            for (h of Ld()) {
              var m = b + e;
              N[a + f >> 2] = m;
              e += Ba(h, m, Infinity) + 1;
              f += 4;
            }
            return 0;
          },
          db: (a, b) => {
            var e = Ld();
            N[a >> 2] = e.length;
            a = 0;
            for (var f of e) a += Aa(f) + 1;
            N[b >> 2] = a;
            return 0;
          },
          mb: (a) => {
            Da(a, new ib(a));
          },
          N: () => 52,
          _a: function() {
            return 52;
          },
          ib: () => 52,
          bb: function() {
            return 70;
          },
          R: (a, b, e, f) => {
            for (var h = 0, m = 0; m < e; m++) {
              var n = N[b >> 2], t = N[b + 4 >> 2];
              b += 8;
              for (var v = 0; v < t; v++) {
                var x = a, F = Ra[n + v], I = Md[x];
                0 === F || 10 === F ? ((1 === x ? Ja : Ka)(kb(I)), I.length = 0) : I.push(F);
              }
              h += t;
            }
            N[f >> 2] = h;
            return 0;
          },
          vd: od,
          Wa: qd,
          ud: rd,
          Bb: sd,
          L: yd,
          O: Cd,
          La: Dd,
          Ma: Sd,
          h: Td,
          q: Ud,
          j: Vd,
          H: Wd,
          nb: Xd,
          V: Yd,
          U: Zd,
          K: $d,
          n: ae,
          o: be,
          v: ce,
          r: de,
          Pa: ee,
          Na: fe,
          Oa: ge
        }, ie = await (async function() {
          Ya++;
          var a = { a: he };
          eb ??= u.locateFile ? u.locateFile("canvaskit.wasm", Ea) : Ea + "canvaskit.wasm";
          try {
            return ie = (await hb(a)).instance.exports, La = ie.wd, Xa(), dc = ie.zd, Ya--, 0 == Ya && bb && (a = bb, bb = null, a()), ie;
          } catch (b) {
            return ha(b), Promise.reject(b);
          }
        })(), gc = ie.yd, Ad = u._malloc = ie.Ad, hc = u._free = ie.Bd, je = ie.Cd, ke = ie.Dd, le = ie.Ed;
        function Vd(a, b, e, f) {
          var h = le();
          try {
            return dc.get(a)(b, e, f);
          } catch (m) {
            ke(h);
            if (m !== m + 0) throw m;
            je(1, 0);
          }
        }
        function ee(a, b, e, f, h, m) {
          var n = le();
          try {
            dc.get(a)(b, e, f, h, m);
          } catch (t) {
            ke(n);
            if (t !== t + 0) throw t;
            je(1, 0);
          }
        }
        function de(a, b, e, f, h) {
          var m = le();
          try {
            dc.get(a)(b, e, f, h);
          } catch (n) {
            ke(m);
            if (n !== n + 0) throw n;
            je(1, 0);
          }
        }
        function be(a, b, e) {
          var f = le();
          try {
            dc.get(a)(b, e);
          } catch (h) {
            ke(f);
            if (h !== h + 0) throw h;
            je(1, 0);
          }
        }
        function Wd(a, b, e, f, h) {
          var m = le();
          try {
            return dc.get(a)(b, e, f, h);
          } catch (n) {
            ke(m);
            if (n !== n + 0) throw n;
            je(1, 0);
          }
        }
        function Td(a, b) {
          var e = le();
          try {
            return dc.get(a)(b);
          } catch (f) {
            ke(e);
            if (f !== f + 0) throw f;
            je(1, 0);
          }
        }
        function ce(a, b, e, f) {
          var h = le();
          try {
            dc.get(a)(b, e, f);
          } catch (m) {
            ke(h);
            if (m !== m + 0) throw m;
            je(1, 0);
          }
        }
        function ae(a, b) {
          var e = le();
          try {
            dc.get(a)(b);
          } catch (f) {
            ke(e);
            if (f !== f + 0) throw f;
            je(1, 0);
          }
        }
        function ge(a, b, e, f, h, m, n, t, v, x) {
          var F = le();
          try {
            dc.get(a)(b, e, f, h, m, n, t, v, x);
          } catch (I) {
            ke(F);
            if (I !== I + 0) throw I;
            je(1, 0);
          }
        }
        function $d(a) {
          var b = le();
          try {
            dc.get(a)();
          } catch (e) {
            ke(b);
            if (e !== e + 0) throw e;
            je(1, 0);
          }
        }
        function Ud(a, b, e) {
          var f = le();
          try {
            return dc.get(a)(b, e);
          } catch (h) {
            ke(f);
            if (h !== h + 0) throw h;
            je(1, 0);
          }
        }
        function fe(a, b, e, f, h, m, n) {
          var t = le();
          try {
            dc.get(a)(b, e, f, h, m, n);
          } catch (v) {
            ke(t);
            if (v !== v + 0) throw v;
            je(1, 0);
          }
        }
        function Sd(a) {
          var b = le();
          try {
            return dc.get(a)();
          } catch (e) {
            ke(b);
            if (e !== e + 0) throw e;
            je(1, 0);
          }
        }
        function Yd(a, b, e, f, h, m, n, t) {
          var v = le();
          try {
            return dc.get(a)(b, e, f, h, m, n, t);
          } catch (x) {
            ke(v);
            if (x !== x + 0) throw x;
            je(1, 0);
          }
        }
        function Zd(a, b, e, f, h, m, n, t, v, x) {
          var F = le();
          try {
            return dc.get(a)(b, e, f, h, m, n, t, v, x);
          } catch (I) {
            ke(F);
            if (I !== I + 0) throw I;
            je(1, 0);
          }
        }
        function Xd(a, b, e, f, h, m, n) {
          var t = le();
          try {
            return dc.get(a)(b, e, f, h, m, n);
          } catch (v) {
            ke(t);
            if (v !== v + 0) throw v;
            je(1, 0);
          }
        }
        function me() {
          0 < Ya ? bb = me : 0 < Ya ? bb = me : (u.calledRun = true, Oa || (ie.xd(), da(u), u.onRuntimeInitialized?.()));
        }
        me();
        moduleRtn = ka;
        return moduleRtn;
      });
    })();
    if (typeof exports === "object" && typeof module === "object") {
      module.exports = CanvasKitInit2;
      module.exports.default = CanvasKitInit2;
    } else if (typeof define === "function" && define["amd"])
      define([], () => CanvasKitInit2);
  }
});

// src/charts/theme.ts
function cssOf(colour, opacity = 1) {
  const hex2 = typeof colour === "number" ? PALETTE[Math.abs(Math.trunc(colour)) % PALETTE.length] : ROLES[colour];
  const channels = [1, 3, 5].map((at) => parseInt(hex2.slice(at, at + 2), 16));
  return `rgba(${channels.join(",")},${opacity})`;
}
function shadeOf(share) {
  const [pale, dark] = [
    [214, 232, 246],
    [8, 40, 100]
  ];
  return `rgb(${pale.map((channel, index2) => Math.round(channel + share * (dark[index2] - channel))).join(",")})`;
}
function abridged(text, mostChars) {
  const chars = Array.from(text.replace(new RegExp("\\p{Cc}", "gu"), " "));
  const head = Math.floor(mostChars / 3);
  return chars.length <= mostChars ? chars.join("") : `${chars.slice(0, head).join("")}\u2026${chars.slice(head - mostChars + 1).join("")}`;
}
var FONT_FAMILY, PAPER, INK, FAINT_INK, GRID, PALETTE, ROLES, PALETTE_SIZE, fontOf, cssFontOf;
var init_theme = __esm({
  "src/charts/theme.ts"() {
    "use strict";
    FONT_FAMILY = "DejaVu";
    PAPER = "#ffffff";
    INK = "#1f2328";
    FAINT_INK = "#59636e";
    GRID = "#e6e9ed";
    PALETTE = [
      "#0072b2",
      "#e69f00",
      "#009e73",
      "#cc79a7",
      "#56b4e9",
      "#d55e00",
      "#332288",
      "#999933",
      "#882255",
      "#44aa99",
      "#000000"
    ];
    ROLES = { expected: "#0072b2", actual: "#d55e00", alert: "#882255", muted: "#8c959f" };
    PALETTE_SIZE = PALETTE.length;
    fontOf = (size) => ({ family: FONT_FAMILY, size, weight: "normal" });
    cssFontOf = (size) => `${size}px ${FONT_FAMILY}`;
  }
});

// src/charts/canvas-adapter.ts
var canvas_adapter_exports = {};
__export(canvas_adapter_exports, {
  freshRequire: () => freshRequire,
  loadCanvasKit: () => loadCanvasKit
});
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
async function loadCanvasKit() {
  kit = await (0, import_canvaskit_wasm.default)({ locateFile: () => fileURLToPath(shippedUrl("canvaskit.wasm")) });
  kit.MakeCanvas(1, 1).loadFont(readFileSync(shippedUrl("DejaVuSans.ttf")), { family: FONT_FAMILY });
}
function completed(context, canvas) {
  const saved = [];
  const own = {
    canvas,
    textAlign: "left",
    textBaseline: "alphabetic",
    save() {
      saved.push({ textAlign: own.textAlign, textBaseline: own.textBaseline });
      context.save();
    },
    restore() {
      Object.assign(own, saved.pop());
      context.restore();
    },
    fillText(text, x, y) {
      if (text === "") return;
      const size = Number(/([\d.]+)px/.exec(context.font)?.[1]);
      const left = x - context.measureText(text).width * (SHARE_TO_THE_LEFT[own.textAlign] ?? 0);
      context.fillText(text, Math.round(left), Math.round(y + size * (BASELINE_DROP[own.textBaseline] ?? 0)));
    }
  };
  return new Proxy(own, {
    get(_, key) {
      const value = Reflect.get(key in own ? own : context, key);
      return typeof value === "function" && !(key in own) ? value.bind(context) : value;
    },
    set: (_, key, value) => Reflect.set(key in own ? own : context, key, value) || true
  });
}
function createCanvas(width, height) {
  const surface = kit.MakeCanvas(width, height);
  const canvas = {
    width,
    height,
    getContext: () => context,
    /** The RGBA pixels. WebAssembly memory is not collected, so the surface is freed once its chart is done with it. */
    toBuffer() {
      queueMicrotask(() => {
        surface.dispose();
      });
      const { data } = context.getImageData(0, 0, width, height);
      return Buffer.from(data.buffer, data.byteOffset, data.length);
    }
  };
  const context = completed(surface.getContext("2d"), canvas);
  return canvas;
}
var import_canvaskit_wasm, kit, BASELINE_DROP, SHARE_TO_THE_LEFT, freshRequire;
var init_canvas_adapter = __esm({
  "src/charts/canvas-adapter.ts"() {
    "use strict";
    import_canvaskit_wasm = __toESM(require_canvaskit(), 1);
    init_shipped();
    init_theme();
    BASELINE_DROP = {
      top: 0.8,
      hanging: 0.7,
      middle: 0.33,
      bottom: -0.22
    };
    SHARE_TO_THE_LEFT = { center: 0.5, right: 1, end: 1 };
    freshRequire = () => ({ createCanvas });
  }
});

// node_modules/chartjs-node-canvas/dist/backgroundColourPlugin.js
var require_backgroundColourPlugin = __commonJS({
  "node_modules/chartjs-node-canvas/dist/backgroundColourPlugin.js"(exports) {
    "use strict";
    Object.defineProperty(exports, "__esModule", { value: true });
    exports.BackgroundColourPlugin = void 0;
    var BackgroundColourPlugin = class {
      constructor(_width, _height, _fillStyle) {
        this._width = _width;
        this._height = _height;
        this._fillStyle = _fillStyle;
        this.id = "chartjs-plugin-chartjs-node-canvas-background-colour";
      }
      beforeDraw(chart) {
        const ctx = chart.ctx;
        ctx.save();
        ctx.globalCompositeOperation = "destination-over";
        ctx.fillStyle = this._fillStyle;
        ctx.fillRect(0, 0, this._width, this._height);
        ctx.restore();
      }
    };
    exports.BackgroundColourPlugin = BackgroundColourPlugin;
  }
});

// node_modules/chart.js/auto/auto.js
var auto_exports = {};
__export(auto_exports, {
  Animation: () => Animation,
  Animations: () => Animations,
  ArcElement: () => ArcElement,
  BarController: () => BarController,
  BarElement: () => BarElement,
  BasePlatform: () => BasePlatform,
  BasicPlatform: () => BasicPlatform,
  BubbleController: () => BubbleController,
  CategoryScale: () => CategoryScale,
  Chart: () => Chart,
  Colors: () => plugin_colors,
  DatasetController: () => DatasetController,
  Decimation: () => plugin_decimation,
  DomPlatform: () => DomPlatform,
  DoughnutController: () => DoughnutController,
  Element: () => Element,
  Filler: () => index,
  Interaction: () => Interaction,
  Legend: () => plugin_legend,
  LineController: () => LineController,
  LineElement: () => LineElement,
  LinearScale: () => LinearScale,
  LogarithmicScale: () => LogarithmicScale,
  PieController: () => PieController,
  PointElement: () => PointElement,
  PolarAreaController: () => PolarAreaController,
  RadarController: () => RadarController,
  RadialLinearScale: () => RadialLinearScale,
  Scale: () => Scale,
  ScatterController: () => ScatterController,
  SubTitle: () => plugin_subtitle,
  Ticks: () => Ticks,
  TimeScale: () => TimeScale,
  TimeSeriesScale: () => TimeSeriesScale,
  Title: () => plugin_title,
  Tooltip: () => plugin_tooltip,
  _adapters: () => adapters,
  _detectPlatform: () => _detectPlatform,
  animator: () => animator,
  controllers: () => controllers,
  default: () => auto_default,
  defaults: () => defaults,
  elements: () => elements,
  layouts: () => layouts,
  plugins: () => plugins,
  registerables: () => registerables,
  registry: () => registry,
  scales: () => scales
});
var auto_default;
var init_auto = __esm({
  "node_modules/chart.js/auto/auto.js"() {
    init_chart();
    init_chart();
    Chart.register(...registerables);
    auto_default = Chart;
  }
});

// src/charts/chart-js.cjs
var require_chart_js = __commonJS({
  "src/charts/chart-js.cjs"(exports, module) {
    module.exports = (init_auto(), __toCommonJS(auto_exports)).default;
  }
});

// node_modules/chartjs-node-canvas/dist/chartJSNodeCanvasBase.js
var require_chartJSNodeCanvasBase = __commonJS({
  "node_modules/chartjs-node-canvas/dist/chartJSNodeCanvasBase.js"(exports) {
    "use strict";
    Object.defineProperty(exports, "__esModule", { value: true });
    exports.ChartJSNodeCanvasBase = void 0;
    var path_1 = __require("path");
    var freshRequire_1 = (init_canvas_adapter(), __toCommonJS(canvas_adapter_exports));
    var backgroundColourPlugin_1 = require_backgroundColourPlugin();
    var ChartJSNodeCanvasBase = class {
      /**
       * Create a new instance of CanvasRenderService.
       *
       * @param options Configuration for this instance
       */
      constructor(options) {
        if (options === null || typeof options !== "object") {
          throw new Error("An options parameter object is required");
        }
        if (!options.width || typeof options.width !== "number") {
          throw new Error("A width option is required");
        }
        if (!options.height || typeof options.height !== "number") {
          throw new Error("A height option is required");
        }
        this._width = options.width;
        this._height = options.height;
        const canvas = (0, freshRequire_1.freshRequire)("canvas");
        this._createCanvas = canvas.createCanvas;
        this._registerFont = canvas.registerFont;
        this._image = canvas.Image;
        this._type = options.type && options.type.toLowerCase();
        this._chartJs = this.initialize(options);
      }
      /**
       * Use to register the font with Canvas to use a font file that is not installed as a system font, this must be done before the Canvas is created.
       *
       * @param path The path to the font file.
       * @param options The font options.
       * @example
       * registerFont('comicsans.ttf', { family: 'Comic Sans' });
       */
      registerFont(path2, options) {
        this._registerFont(path2, options);
      }
      initialize(options) {
        var _a, _b, _c, _d;
        const chartJs = require_chart_js();
        if ((_a = options.plugins) === null || _a === void 0 ? void 0 : _a.requireChartJSLegacy) {
          for (const plugin of options.plugins.requireChartJSLegacy) {
            __require(plugin);
            delete __require.cache[__require.resolve(plugin)];
          }
        }
        if ((_b = options.plugins) === null || _b === void 0 ? void 0 : _b.globalVariableLegacy) {
          global.Chart = chartJs;
          for (const plugin of options.plugins.globalVariableLegacy) {
            (0, freshRequire_1.freshRequire)(plugin);
          }
          delete global.Chart;
        }
        if ((_c = options.plugins) === null || _c === void 0 ? void 0 : _c.modern) {
          for (const plugin of options.plugins.modern) {
            if (typeof plugin === "string") {
              chartJs.register((0, freshRequire_1.freshRequire)(plugin));
            } else {
              chartJs.register(plugin);
            }
          }
        }
        if ((_d = options.plugins) === null || _d === void 0 ? void 0 : _d.requireLegacy) {
          for (const plugin of options.plugins.requireLegacy) {
            chartJs.register((0, freshRequire_1.freshRequire)(plugin));
          }
        }
        if (options.chartCallback) {
          options.chartCallback(chartJs);
        }
        if (options.backgroundColour) {
          chartJs.register(new backgroundColourPlugin_1.BackgroundColourPlugin(options.width, options.height, options.backgroundColour));
        }
        const chartJsPath = (0, path_1.join)("node_modules", "chart.js");
        for (const key of Object.keys(__require.cache)) {
          if (key.includes(chartJsPath)) {
            delete __require.cache[key];
          }
        }
        return chartJs;
      }
    };
    exports.ChartJSNodeCanvasBase = ChartJSNodeCanvasBase;
  }
});

// node_modules/chartjs-node-canvas/dist/animatedChartJSNodeCanvas.js
var require_animatedChartJSNodeCanvas = __commonJS({
  "node_modules/chartjs-node-canvas/dist/animatedChartJSNodeCanvas.js"(exports) {
    "use strict";
    Object.defineProperty(exports, "__esModule", { value: true });
    exports.AnimatedChartJSNodeCanvas = void 0;
    var chartJSNodeCanvasBase_1 = require_chartJSNodeCanvasBase();
    var animationFrameProvider = {
      cancelAnimationFrame: (handle) => clearImmediate(handle),
      requestAnimationFrame: (callback2) => setImmediate(() => callback2(Date.now()))
    };
    var AnimatedChartJSNodeCanvas = class extends chartJSNodeCanvasBase_1.ChartJSNodeCanvasBase {
      /**
       * Render to a data url array.
       * @see https://github.com/Automattic/node-canvas#canvastodataurl
       *
       * @param configuration The Chart JS configuration for the chart to render.
       * @param mimeType A string indicating the image format. Valid options are `image/png`, `image/jpeg` (if node-canvas was built with JPEG support), `raw` (unencoded ARGB32 data in native-endian byte order, top-to-bottom), `application/pdf` (for PDF canvases) and image/svg+xml (for SVG canvases). Defaults to `image/png` for image canvases, or the corresponding type for PDF or SVG canvas.
       */
      renderToDataURL(configuration, mimeType = "image/png") {
        const frames = [];
        return new Promise((resolve2, _reject) => {
          this.renderChart(configuration, (chart) => {
            const canvas = chart.canvas;
            if (!canvas) {
              throw new Error("Canvas is null");
            }
            const dataUrl = canvas.toDataURL(mimeType);
            frames.push(dataUrl);
          }, (chart) => {
            resolve2(frames);
            chart.destroy();
          });
        });
      }
      /**
       * Render to a buffer.
       * @see https://github.com/Automattic/node-canvas#canvastobuffer
       *
       * @param configuration The Chart JS configuration for the chart to render.
       * @param mimeType A string indicating the image format. Valid options are `image/png`, `image/jpeg` (if node-canvas was built with JPEG support) or `raw` (unencoded ARGB32 data in native-endian byte order, top-to-bottom). Defaults to `image/png` for image canvases, or the corresponding type for PDF or SVG canvas.
       */
      renderToBuffer(configuration, mimeType = "image/png") {
        return new Promise((resolve2, _reject) => {
          const frames = [];
          this.renderChart(configuration, (chart) => {
            const canvas = chart.canvas;
            if (!canvas) {
              throw new Error("Canvas is null");
            }
            const buffer = canvas.toBuffer(mimeType);
            frames.push(buffer);
          }, (chart) => {
            resolve2(frames);
            chart.destroy();
          });
        });
      }
      renderChart(configuration, onProgress, onComplete) {
        const canvas = this._createCanvas(this._width, this._height, this._type);
        canvas.style = canvas.style || {};
        const options = Object.assign({}, configuration.options);
        options.responsive = false;
        const animation = options.animation || {};
        if (!animation.duration) {
          animation.duration = 1e3;
        }
        const baseOnProgress = animation.onProgress;
        animation.onProgress = (event) => {
          const currentStep = event.currentStep;
          const initial = !!event.initial ? event.initial : false;
          const progress = currentStep / event.numSteps;
          if (baseOnProgress) {
            baseOnProgress.call(animation, event);
          }
          onProgress(event.chart, progress, initial);
        };
        const baseOnComplete = animation.onProgress;
        animation.onComplete = (event) => {
          const initial = !!event.initial ? event.initial : false;
          if (baseOnComplete) {
            baseOnComplete.call(animation, event);
          }
          onComplete(event.chart, initial);
        };
        const plugins2 = configuration.plugins || [];
        const configuredChartConfig = Object.assign(Object.assign({}, configuration), { options, plugins: plugins2 });
        global.window = global.window || {};
        global.window.requestAnimationFrame = animationFrameProvider.requestAnimationFrame;
        global.window.cancelAnimationFrame = animationFrameProvider.cancelAnimationFrame;
        const context = canvas.getContext("2d");
        global.Image = this._image;
        const chart = new this._chartJs(context, configuredChartConfig);
        delete global.Image;
        return chart;
      }
    };
    exports.AnimatedChartJSNodeCanvas = AnimatedChartJSNodeCanvas;
  }
});

// node_modules/chartjs-node-canvas/dist/chartJSNodeCanvas.js
var require_chartJSNodeCanvas = __commonJS({
  "node_modules/chartjs-node-canvas/dist/chartJSNodeCanvas.js"(exports) {
    "use strict";
    Object.defineProperty(exports, "__esModule", { value: true });
    exports.ChartJSNodeCanvas = void 0;
    var chartJSNodeCanvasBase_1 = require_chartJSNodeCanvasBase();
    var ChartJSNodeCanvas2 = class extends chartJSNodeCanvasBase_1.ChartJSNodeCanvasBase {
      /**
       * Render to a data url.
       * @see https://github.com/Automattic/node-canvas#canvastodataurl
       *
       * @param configuration The Chart JS configuration for the chart to render.
       * @param mimeType The image format, `image/png` or `image/jpeg`.
       */
      renderToDataURL(configuration, mimeType = "image/png") {
        const chart = this.renderChart(configuration);
        return new Promise((resolve2, reject) => {
          if (!chart.canvas) {
            return reject(new Error("Canvas is null"));
          }
          const canvas = chart.canvas;
          canvas.toDataURL(mimeType, (error, png) => {
            chart.destroy();
            if (error) {
              return reject(error);
            }
            return resolve2(png);
          });
        });
      }
      /**
       * Render to a data url synchronously.
       * @see https://github.com/Automattic/node-canvas#canvastodataurl
       *
       * @param configuration The Chart JS configuration for the chart to render.
       * @param mimeType The image format, `image/png` or `image/jpeg`.
       */
      renderToDataURLSync(configuration, mimeType = "image/png") {
        const chart = this.renderChart(configuration);
        if (!chart.canvas) {
          throw new Error("Canvas is null");
        }
        const canvas = chart.canvas;
        const dataUrl = canvas.toDataURL(mimeType);
        chart.destroy();
        return dataUrl;
      }
      /**
       * Render to a buffer.
       * @see https://github.com/Automattic/node-canvas#canvastobuffer
       *
       * @param configuration The Chart JS configuration for the chart to render.
       * @param mimeType A string indicating the image format. Valid options are `image/png`, `image/jpeg` (if node-canvas was built with JPEG support) or `raw` (unencoded ARGB32 data in native-endian byte order, top-to-bottom). Defaults to `image/png` for image canvases, or the corresponding type for PDF or SVG canvas.
       */
      renderToBuffer(configuration, mimeType = "image/png") {
        const chart = this.renderChart(configuration);
        return new Promise((resolve2, reject) => {
          if (!chart.canvas) {
            throw new Error("Canvas is null");
          }
          const canvas = chart.canvas;
          canvas.toBuffer((error, buffer) => {
            chart.destroy();
            if (error) {
              return reject(error);
            }
            return resolve2(buffer);
          }, mimeType);
        });
      }
      /**
       * Render to a buffer synchronously.
       * @see https://github.com/Automattic/node-canvas#canvastobuffer
       *
       * @param configuration The Chart JS configuration for the chart to render.
       * @param mimeType A string indicating the image format. Valid options are `image/png`, `image/jpeg` (if node-canvas was built with JPEG support), `raw` (unencoded ARGB32 data in native-endian byte order, top-to-bottom), `application/pdf` (for PDF canvases) and image/svg+xml (for SVG canvases). Defaults to `image/png` for image canvases, or the corresponding type for PDF or SVG canvas.
       */
      renderToBufferSync(configuration, mimeType = "image/png") {
        const chart = this.renderChart(configuration);
        if (!chart.canvas) {
          throw new Error("Canvas is null");
        }
        const canvas = chart.canvas;
        const buffer = canvas.toBuffer(mimeType);
        chart.destroy();
        return buffer;
      }
      /**
       * Render to a stream.
       * @see https://github.com/Automattic/node-canvas#canvascreatepngstream
       *
       * @param configuration The Chart JS configuration for the chart to render.
       * @param mimeType A string indicating the image format. Valid options are `image/png`, `image/jpeg` (if node-canvas was built with JPEG support), `application/pdf` (for PDF canvases) and image/svg+xml (for SVG canvases). Defaults to `image/png` for image canvases, or the corresponding type for PDF or SVG canvas.
       */
      renderToStream(configuration, mimeType = "image/png") {
        const chart = this.renderChart(configuration);
        if (!chart.canvas) {
          throw new Error("Canvas is null");
        }
        const canvas = chart.canvas;
        setImmediate(() => chart.destroy());
        switch (mimeType) {
          case "image/png":
            return canvas.createPNGStream();
          case "image/jpeg":
            return canvas.createJPEGStream();
          case "application/pdf":
            return canvas.createPDFStream();
          default:
            throw new Error(`Un-handled mimeType: ${mimeType}`);
        }
      }
      renderChart(configuration) {
        const canvas = this._createCanvas(this._width, this._height, this._type);
        canvas.style = canvas.style || {};
        configuration.options = configuration.options || {};
        configuration.options.responsive = false;
        configuration.options.animation = false;
        const context = canvas.getContext("2d");
        global.Image = this._image;
        const chart = new this._chartJs(context, configuration);
        delete global.Image;
        return chart;
      }
    };
    exports.ChartJSNodeCanvas = ChartJSNodeCanvas2;
  }
});

// node_modules/chartjs-node-canvas/dist/index.js
var require_dist = __commonJS({
  "node_modules/chartjs-node-canvas/dist/index.js"(exports) {
    "use strict";
    Object.defineProperty(exports, "__esModule", { value: true });
    var tslib_1 = (init_tslib_es6(), __toCommonJS(tslib_es6_exports));
    tslib_1.__exportStar(require_animatedChartJSNodeCanvas(), exports);
    tslib_1.__exportStar(require_chartJSNodeCanvas(), exports);
    tslib_1.__exportStar(require_chartJSNodeCanvasBase(), exports);
  }
});

// node_modules/pngjs/lib/chunkstream.js
var require_chunkstream = __commonJS({
  "node_modules/pngjs/lib/chunkstream.js"(exports, module) {
    "use strict";
    var util = __require("util");
    var Stream = __require("stream");
    var ChunkStream = module.exports = function() {
      Stream.call(this);
      this._buffers = [];
      this._buffered = 0;
      this._reads = [];
      this._paused = false;
      this._encoding = "utf8";
      this.writable = true;
    };
    util.inherits(ChunkStream, Stream);
    ChunkStream.prototype.read = function(length, callback2) {
      this._reads.push({
        length: Math.abs(length),
        // if length < 0 then at most this length
        allowLess: length < 0,
        func: callback2
      });
      process.nextTick(
        function() {
          this._process();
          if (this._paused && this._reads && this._reads.length > 0) {
            this._paused = false;
            this.emit("drain");
          }
        }.bind(this)
      );
    };
    ChunkStream.prototype.write = function(data, encoding) {
      if (!this.writable) {
        this.emit("error", new Error("Stream not writable"));
        return false;
      }
      let dataBuffer;
      if (Buffer.isBuffer(data)) {
        dataBuffer = data;
      } else {
        dataBuffer = Buffer.from(data, encoding || this._encoding);
      }
      this._buffers.push(dataBuffer);
      this._buffered += dataBuffer.length;
      this._process();
      if (this._reads && this._reads.length === 0) {
        this._paused = true;
      }
      return this.writable && !this._paused;
    };
    ChunkStream.prototype.end = function(data, encoding) {
      if (data) {
        this.write(data, encoding);
      }
      this.writable = false;
      if (!this._buffers) {
        return;
      }
      if (this._buffers.length === 0) {
        this._end();
      } else {
        this._buffers.push(null);
        this._process();
      }
    };
    ChunkStream.prototype.destroySoon = ChunkStream.prototype.end;
    ChunkStream.prototype._end = function() {
      if (this._reads.length > 0) {
        this.emit("error", new Error("Unexpected end of input"));
      }
      this.destroy();
    };
    ChunkStream.prototype.destroy = function() {
      if (!this._buffers) {
        return;
      }
      this.writable = false;
      this._reads = null;
      this._buffers = null;
      this.emit("close");
    };
    ChunkStream.prototype._processReadAllowingLess = function(read) {
      this._reads.shift();
      let smallerBuf = this._buffers[0];
      if (smallerBuf.length > read.length) {
        this._buffered -= read.length;
        this._buffers[0] = smallerBuf.slice(read.length);
        read.func.call(this, smallerBuf.slice(0, read.length));
      } else {
        this._buffered -= smallerBuf.length;
        this._buffers.shift();
        read.func.call(this, smallerBuf);
      }
    };
    ChunkStream.prototype._processRead = function(read) {
      this._reads.shift();
      let pos = 0;
      let count = 0;
      let data = Buffer.alloc(read.length);
      while (pos < read.length) {
        let buf = this._buffers[count++];
        let len = Math.min(buf.length, read.length - pos);
        buf.copy(data, pos, 0, len);
        pos += len;
        if (len !== buf.length) {
          this._buffers[--count] = buf.slice(len);
        }
      }
      if (count > 0) {
        this._buffers.splice(0, count);
      }
      this._buffered -= read.length;
      read.func.call(this, data);
    };
    ChunkStream.prototype._process = function() {
      try {
        while (this._buffered > 0 && this._reads && this._reads.length > 0) {
          let read = this._reads[0];
          if (read.allowLess) {
            this._processReadAllowingLess(read);
          } else if (this._buffered >= read.length) {
            this._processRead(read);
          } else {
            break;
          }
        }
        if (this._buffers && !this.writable) {
          this._end();
        }
      } catch (ex) {
        this.emit("error", ex);
      }
    };
  }
});

// node_modules/pngjs/lib/interlace.js
var require_interlace = __commonJS({
  "node_modules/pngjs/lib/interlace.js"(exports) {
    "use strict";
    var imagePasses = [
      {
        // pass 1 - 1px
        x: [0],
        y: [0]
      },
      {
        // pass 2 - 1px
        x: [4],
        y: [0]
      },
      {
        // pass 3 - 2px
        x: [0, 4],
        y: [4]
      },
      {
        // pass 4 - 4px
        x: [2, 6],
        y: [0, 4]
      },
      {
        // pass 5 - 8px
        x: [0, 2, 4, 6],
        y: [2, 6]
      },
      {
        // pass 6 - 16px
        x: [1, 3, 5, 7],
        y: [0, 2, 4, 6]
      },
      {
        // pass 7 - 32px
        x: [0, 1, 2, 3, 4, 5, 6, 7],
        y: [1, 3, 5, 7]
      }
    ];
    exports.getImagePasses = function(width, height) {
      let images = [];
      let xLeftOver = width % 8;
      let yLeftOver = height % 8;
      let xRepeats = (width - xLeftOver) / 8;
      let yRepeats = (height - yLeftOver) / 8;
      for (let i = 0; i < imagePasses.length; i++) {
        let pass = imagePasses[i];
        let passWidth = xRepeats * pass.x.length;
        let passHeight = yRepeats * pass.y.length;
        for (let j = 0; j < pass.x.length; j++) {
          if (pass.x[j] < xLeftOver) {
            passWidth++;
          } else {
            break;
          }
        }
        for (let j = 0; j < pass.y.length; j++) {
          if (pass.y[j] < yLeftOver) {
            passHeight++;
          } else {
            break;
          }
        }
        if (passWidth > 0 && passHeight > 0) {
          images.push({ width: passWidth, height: passHeight, index: i });
        }
      }
      return images;
    };
    exports.getInterlaceIterator = function(width) {
      return function(x, y, pass) {
        let outerXLeftOver = x % imagePasses[pass].x.length;
        let outerX = (x - outerXLeftOver) / imagePasses[pass].x.length * 8 + imagePasses[pass].x[outerXLeftOver];
        let outerYLeftOver = y % imagePasses[pass].y.length;
        let outerY = (y - outerYLeftOver) / imagePasses[pass].y.length * 8 + imagePasses[pass].y[outerYLeftOver];
        return outerX * 4 + outerY * width * 4;
      };
    };
  }
});

// node_modules/pngjs/lib/paeth-predictor.js
var require_paeth_predictor = __commonJS({
  "node_modules/pngjs/lib/paeth-predictor.js"(exports, module) {
    "use strict";
    module.exports = function paethPredictor(left, above, upLeft) {
      let paeth = left + above - upLeft;
      let pLeft = Math.abs(paeth - left);
      let pAbove = Math.abs(paeth - above);
      let pUpLeft = Math.abs(paeth - upLeft);
      if (pLeft <= pAbove && pLeft <= pUpLeft) {
        return left;
      }
      if (pAbove <= pUpLeft) {
        return above;
      }
      return upLeft;
    };
  }
});

// node_modules/pngjs/lib/filter-parse.js
var require_filter_parse = __commonJS({
  "node_modules/pngjs/lib/filter-parse.js"(exports, module) {
    "use strict";
    var interlaceUtils = require_interlace();
    var paethPredictor = require_paeth_predictor();
    function getByteWidth(width, bpp, depth) {
      let byteWidth = width * bpp;
      if (depth !== 8) {
        byteWidth = Math.ceil(byteWidth / (8 / depth));
      }
      return byteWidth;
    }
    var Filter = module.exports = function(bitmapInfo, dependencies) {
      let width = bitmapInfo.width;
      let height = bitmapInfo.height;
      let interlace = bitmapInfo.interlace;
      let bpp = bitmapInfo.bpp;
      let depth = bitmapInfo.depth;
      this.read = dependencies.read;
      this.write = dependencies.write;
      this.complete = dependencies.complete;
      this._imageIndex = 0;
      this._images = [];
      if (interlace) {
        let passes = interlaceUtils.getImagePasses(width, height);
        for (let i = 0; i < passes.length; i++) {
          this._images.push({
            byteWidth: getByteWidth(passes[i].width, bpp, depth),
            height: passes[i].height,
            lineIndex: 0
          });
        }
      } else {
        this._images.push({
          byteWidth: getByteWidth(width, bpp, depth),
          height,
          lineIndex: 0
        });
      }
      if (depth === 8) {
        this._xComparison = bpp;
      } else if (depth === 16) {
        this._xComparison = bpp * 2;
      } else {
        this._xComparison = 1;
      }
    };
    Filter.prototype.start = function() {
      this.read(
        this._images[this._imageIndex].byteWidth + 1,
        this._reverseFilterLine.bind(this)
      );
    };
    Filter.prototype._unFilterType1 = function(rawData, unfilteredLine, byteWidth) {
      let xComparison = this._xComparison;
      let xBiggerThan = xComparison - 1;
      for (let x = 0; x < byteWidth; x++) {
        let rawByte = rawData[1 + x];
        let f1Left = x > xBiggerThan ? unfilteredLine[x - xComparison] : 0;
        unfilteredLine[x] = rawByte + f1Left;
      }
    };
    Filter.prototype._unFilterType2 = function(rawData, unfilteredLine, byteWidth) {
      let lastLine = this._lastLine;
      for (let x = 0; x < byteWidth; x++) {
        let rawByte = rawData[1 + x];
        let f2Up = lastLine ? lastLine[x] : 0;
        unfilteredLine[x] = rawByte + f2Up;
      }
    };
    Filter.prototype._unFilterType3 = function(rawData, unfilteredLine, byteWidth) {
      let xComparison = this._xComparison;
      let xBiggerThan = xComparison - 1;
      let lastLine = this._lastLine;
      for (let x = 0; x < byteWidth; x++) {
        let rawByte = rawData[1 + x];
        let f3Up = lastLine ? lastLine[x] : 0;
        let f3Left = x > xBiggerThan ? unfilteredLine[x - xComparison] : 0;
        let f3Add = Math.floor((f3Left + f3Up) / 2);
        unfilteredLine[x] = rawByte + f3Add;
      }
    };
    Filter.prototype._unFilterType4 = function(rawData, unfilteredLine, byteWidth) {
      let xComparison = this._xComparison;
      let xBiggerThan = xComparison - 1;
      let lastLine = this._lastLine;
      for (let x = 0; x < byteWidth; x++) {
        let rawByte = rawData[1 + x];
        let f4Up = lastLine ? lastLine[x] : 0;
        let f4Left = x > xBiggerThan ? unfilteredLine[x - xComparison] : 0;
        let f4UpLeft = x > xBiggerThan && lastLine ? lastLine[x - xComparison] : 0;
        let f4Add = paethPredictor(f4Left, f4Up, f4UpLeft);
        unfilteredLine[x] = rawByte + f4Add;
      }
    };
    Filter.prototype._reverseFilterLine = function(rawData) {
      let filter = rawData[0];
      let unfilteredLine;
      let currentImage = this._images[this._imageIndex];
      let byteWidth = currentImage.byteWidth;
      if (filter === 0) {
        unfilteredLine = rawData.slice(1, byteWidth + 1);
      } else {
        unfilteredLine = Buffer.alloc(byteWidth);
        switch (filter) {
          case 1:
            this._unFilterType1(rawData, unfilteredLine, byteWidth);
            break;
          case 2:
            this._unFilterType2(rawData, unfilteredLine, byteWidth);
            break;
          case 3:
            this._unFilterType3(rawData, unfilteredLine, byteWidth);
            break;
          case 4:
            this._unFilterType4(rawData, unfilteredLine, byteWidth);
            break;
          default:
            throw new Error("Unrecognised filter type - " + filter);
        }
      }
      this.write(unfilteredLine);
      currentImage.lineIndex++;
      if (currentImage.lineIndex >= currentImage.height) {
        this._lastLine = null;
        this._imageIndex++;
        currentImage = this._images[this._imageIndex];
      } else {
        this._lastLine = unfilteredLine;
      }
      if (currentImage) {
        this.read(currentImage.byteWidth + 1, this._reverseFilterLine.bind(this));
      } else {
        this._lastLine = null;
        this.complete();
      }
    };
  }
});

// node_modules/pngjs/lib/filter-parse-async.js
var require_filter_parse_async = __commonJS({
  "node_modules/pngjs/lib/filter-parse-async.js"(exports, module) {
    "use strict";
    var util = __require("util");
    var ChunkStream = require_chunkstream();
    var Filter = require_filter_parse();
    var FilterAsync = module.exports = function(bitmapInfo) {
      ChunkStream.call(this);
      let buffers = [];
      let that = this;
      this._filter = new Filter(bitmapInfo, {
        read: this.read.bind(this),
        write: function(buffer) {
          buffers.push(buffer);
        },
        complete: function() {
          that.emit("complete", Buffer.concat(buffers));
        }
      });
      this._filter.start();
    };
    util.inherits(FilterAsync, ChunkStream);
  }
});

// node_modules/pngjs/lib/constants.js
var require_constants = __commonJS({
  "node_modules/pngjs/lib/constants.js"(exports, module) {
    "use strict";
    module.exports = {
      PNG_SIGNATURE: [137, 80, 78, 71, 13, 10, 26, 10],
      TYPE_IHDR: 1229472850,
      TYPE_IEND: 1229278788,
      TYPE_IDAT: 1229209940,
      TYPE_PLTE: 1347179589,
      TYPE_tRNS: 1951551059,
      // eslint-disable-line camelcase
      TYPE_gAMA: 1732332865,
      // eslint-disable-line camelcase
      // color-type bits
      COLORTYPE_GRAYSCALE: 0,
      COLORTYPE_PALETTE: 1,
      COLORTYPE_COLOR: 2,
      COLORTYPE_ALPHA: 4,
      // e.g. grayscale and alpha
      // color-type combinations
      COLORTYPE_PALETTE_COLOR: 3,
      COLORTYPE_COLOR_ALPHA: 6,
      COLORTYPE_TO_BPP_MAP: {
        0: 1,
        2: 3,
        3: 1,
        4: 2,
        6: 4
      },
      GAMMA_DIVISION: 1e5
    };
  }
});

// node_modules/pngjs/lib/crc.js
var require_crc = __commonJS({
  "node_modules/pngjs/lib/crc.js"(exports, module) {
    "use strict";
    var crcTable = [];
    (function() {
      for (let i = 0; i < 256; i++) {
        let currentCrc = i;
        for (let j = 0; j < 8; j++) {
          if (currentCrc & 1) {
            currentCrc = 3988292384 ^ currentCrc >>> 1;
          } else {
            currentCrc = currentCrc >>> 1;
          }
        }
        crcTable[i] = currentCrc;
      }
    })();
    var CrcCalculator = module.exports = function() {
      this._crc = -1;
    };
    CrcCalculator.prototype.write = function(data) {
      for (let i = 0; i < data.length; i++) {
        this._crc = crcTable[(this._crc ^ data[i]) & 255] ^ this._crc >>> 8;
      }
      return true;
    };
    CrcCalculator.prototype.crc32 = function() {
      return this._crc ^ -1;
    };
    CrcCalculator.crc32 = function(buf) {
      let crc = -1;
      for (let i = 0; i < buf.length; i++) {
        crc = crcTable[(crc ^ buf[i]) & 255] ^ crc >>> 8;
      }
      return crc ^ -1;
    };
  }
});

// node_modules/pngjs/lib/parser.js
var require_parser = __commonJS({
  "node_modules/pngjs/lib/parser.js"(exports, module) {
    "use strict";
    var constants = require_constants();
    var CrcCalculator = require_crc();
    var Parser = module.exports = function(options, dependencies) {
      this._options = options;
      options.checkCRC = options.checkCRC !== false;
      this._hasIHDR = false;
      this._hasIEND = false;
      this._emittedHeadersFinished = false;
      this._palette = [];
      this._colorType = 0;
      this._chunks = {};
      this._chunks[constants.TYPE_IHDR] = this._handleIHDR.bind(this);
      this._chunks[constants.TYPE_IEND] = this._handleIEND.bind(this);
      this._chunks[constants.TYPE_IDAT] = this._handleIDAT.bind(this);
      this._chunks[constants.TYPE_PLTE] = this._handlePLTE.bind(this);
      this._chunks[constants.TYPE_tRNS] = this._handleTRNS.bind(this);
      this._chunks[constants.TYPE_gAMA] = this._handleGAMA.bind(this);
      this.read = dependencies.read;
      this.error = dependencies.error;
      this.metadata = dependencies.metadata;
      this.gamma = dependencies.gamma;
      this.transColor = dependencies.transColor;
      this.palette = dependencies.palette;
      this.parsed = dependencies.parsed;
      this.inflateData = dependencies.inflateData;
      this.finished = dependencies.finished;
      this.simpleTransparency = dependencies.simpleTransparency;
      this.headersFinished = dependencies.headersFinished || function() {
      };
    };
    Parser.prototype.start = function() {
      this.read(constants.PNG_SIGNATURE.length, this._parseSignature.bind(this));
    };
    Parser.prototype._parseSignature = function(data) {
      let signature = constants.PNG_SIGNATURE;
      for (let i = 0; i < signature.length; i++) {
        if (data[i] !== signature[i]) {
          this.error(new Error("Invalid file signature"));
          return;
        }
      }
      this.read(8, this._parseChunkBegin.bind(this));
    };
    Parser.prototype._parseChunkBegin = function(data) {
      let length = data.readUInt32BE(0);
      let type = data.readUInt32BE(4);
      let name = "";
      for (let i = 4; i < 8; i++) {
        name += String.fromCharCode(data[i]);
      }
      let ancillary = Boolean(data[4] & 32);
      if (!this._hasIHDR && type !== constants.TYPE_IHDR) {
        this.error(new Error("Expected IHDR on beggining"));
        return;
      }
      this._crc = new CrcCalculator();
      this._crc.write(Buffer.from(name));
      if (this._chunks[type]) {
        return this._chunks[type](length);
      }
      if (!ancillary) {
        this.error(new Error("Unsupported critical chunk type " + name));
        return;
      }
      this.read(length + 4, this._skipChunk.bind(this));
    };
    Parser.prototype._skipChunk = function() {
      this.read(8, this._parseChunkBegin.bind(this));
    };
    Parser.prototype._handleChunkEnd = function() {
      this.read(4, this._parseChunkEnd.bind(this));
    };
    Parser.prototype._parseChunkEnd = function(data) {
      let fileCrc = data.readInt32BE(0);
      let calcCrc = this._crc.crc32();
      if (this._options.checkCRC && calcCrc !== fileCrc) {
        this.error(new Error("Crc error - " + fileCrc + " - " + calcCrc));
        return;
      }
      if (!this._hasIEND) {
        this.read(8, this._parseChunkBegin.bind(this));
      }
    };
    Parser.prototype._handleIHDR = function(length) {
      this.read(length, this._parseIHDR.bind(this));
    };
    Parser.prototype._parseIHDR = function(data) {
      this._crc.write(data);
      let width = data.readUInt32BE(0);
      let height = data.readUInt32BE(4);
      let depth = data[8];
      let colorType = data[9];
      let compr = data[10];
      let filter = data[11];
      let interlace = data[12];
      if (depth !== 8 && depth !== 4 && depth !== 2 && depth !== 1 && depth !== 16) {
        this.error(new Error("Unsupported bit depth " + depth));
        return;
      }
      if (!(colorType in constants.COLORTYPE_TO_BPP_MAP)) {
        this.error(new Error("Unsupported color type"));
        return;
      }
      if (compr !== 0) {
        this.error(new Error("Unsupported compression method"));
        return;
      }
      if (filter !== 0) {
        this.error(new Error("Unsupported filter method"));
        return;
      }
      if (interlace !== 0 && interlace !== 1) {
        this.error(new Error("Unsupported interlace method"));
        return;
      }
      this._colorType = colorType;
      let bpp = constants.COLORTYPE_TO_BPP_MAP[this._colorType];
      this._hasIHDR = true;
      this.metadata({
        width,
        height,
        depth,
        interlace: Boolean(interlace),
        palette: Boolean(colorType & constants.COLORTYPE_PALETTE),
        color: Boolean(colorType & constants.COLORTYPE_COLOR),
        alpha: Boolean(colorType & constants.COLORTYPE_ALPHA),
        bpp,
        colorType
      });
      this._handleChunkEnd();
    };
    Parser.prototype._handlePLTE = function(length) {
      this.read(length, this._parsePLTE.bind(this));
    };
    Parser.prototype._parsePLTE = function(data) {
      this._crc.write(data);
      let entries = Math.floor(data.length / 3);
      for (let i = 0; i < entries; i++) {
        this._palette.push([data[i * 3], data[i * 3 + 1], data[i * 3 + 2], 255]);
      }
      this.palette(this._palette);
      this._handleChunkEnd();
    };
    Parser.prototype._handleTRNS = function(length) {
      this.simpleTransparency();
      this.read(length, this._parseTRNS.bind(this));
    };
    Parser.prototype._parseTRNS = function(data) {
      this._crc.write(data);
      if (this._colorType === constants.COLORTYPE_PALETTE_COLOR) {
        if (this._palette.length === 0) {
          this.error(new Error("Transparency chunk must be after palette"));
          return;
        }
        if (data.length > this._palette.length) {
          this.error(new Error("More transparent colors than palette size"));
          return;
        }
        for (let i = 0; i < data.length; i++) {
          this._palette[i][3] = data[i];
        }
        this.palette(this._palette);
      }
      if (this._colorType === constants.COLORTYPE_GRAYSCALE) {
        this.transColor([data.readUInt16BE(0)]);
      }
      if (this._colorType === constants.COLORTYPE_COLOR) {
        this.transColor([
          data.readUInt16BE(0),
          data.readUInt16BE(2),
          data.readUInt16BE(4)
        ]);
      }
      this._handleChunkEnd();
    };
    Parser.prototype._handleGAMA = function(length) {
      this.read(length, this._parseGAMA.bind(this));
    };
    Parser.prototype._parseGAMA = function(data) {
      this._crc.write(data);
      this.gamma(data.readUInt32BE(0) / constants.GAMMA_DIVISION);
      this._handleChunkEnd();
    };
    Parser.prototype._handleIDAT = function(length) {
      if (!this._emittedHeadersFinished) {
        this._emittedHeadersFinished = true;
        this.headersFinished();
      }
      this.read(-length, this._parseIDAT.bind(this, length));
    };
    Parser.prototype._parseIDAT = function(length, data) {
      this._crc.write(data);
      if (this._colorType === constants.COLORTYPE_PALETTE_COLOR && this._palette.length === 0) {
        throw new Error("Expected palette not found");
      }
      this.inflateData(data);
      let leftOverLength = length - data.length;
      if (leftOverLength > 0) {
        this._handleIDAT(leftOverLength);
      } else {
        this._handleChunkEnd();
      }
    };
    Parser.prototype._handleIEND = function(length) {
      this.read(length, this._parseIEND.bind(this));
    };
    Parser.prototype._parseIEND = function(data) {
      this._crc.write(data);
      this._hasIEND = true;
      this._handleChunkEnd();
      if (this.finished) {
        this.finished();
      }
    };
  }
});

// node_modules/pngjs/lib/bitmapper.js
var require_bitmapper = __commonJS({
  "node_modules/pngjs/lib/bitmapper.js"(exports) {
    "use strict";
    var interlaceUtils = require_interlace();
    var pixelBppMapper = [
      // 0 - dummy entry
      function() {
      },
      // 1 - L
      // 0: 0, 1: 0, 2: 0, 3: 0xff
      function(pxData, data, pxPos, rawPos) {
        if (rawPos === data.length) {
          throw new Error("Ran out of data");
        }
        let pixel = data[rawPos];
        pxData[pxPos] = pixel;
        pxData[pxPos + 1] = pixel;
        pxData[pxPos + 2] = pixel;
        pxData[pxPos + 3] = 255;
      },
      // 2 - LA
      // 0: 0, 1: 0, 2: 0, 3: 1
      function(pxData, data, pxPos, rawPos) {
        if (rawPos + 1 >= data.length) {
          throw new Error("Ran out of data");
        }
        let pixel = data[rawPos];
        pxData[pxPos] = pixel;
        pxData[pxPos + 1] = pixel;
        pxData[pxPos + 2] = pixel;
        pxData[pxPos + 3] = data[rawPos + 1];
      },
      // 3 - RGB
      // 0: 0, 1: 1, 2: 2, 3: 0xff
      function(pxData, data, pxPos, rawPos) {
        if (rawPos + 2 >= data.length) {
          throw new Error("Ran out of data");
        }
        pxData[pxPos] = data[rawPos];
        pxData[pxPos + 1] = data[rawPos + 1];
        pxData[pxPos + 2] = data[rawPos + 2];
        pxData[pxPos + 3] = 255;
      },
      // 4 - RGBA
      // 0: 0, 1: 1, 2: 2, 3: 3
      function(pxData, data, pxPos, rawPos) {
        if (rawPos + 3 >= data.length) {
          throw new Error("Ran out of data");
        }
        pxData[pxPos] = data[rawPos];
        pxData[pxPos + 1] = data[rawPos + 1];
        pxData[pxPos + 2] = data[rawPos + 2];
        pxData[pxPos + 3] = data[rawPos + 3];
      }
    ];
    var pixelBppCustomMapper = [
      // 0 - dummy entry
      function() {
      },
      // 1 - L
      // 0: 0, 1: 0, 2: 0, 3: 0xff
      function(pxData, pixelData, pxPos, maxBit) {
        let pixel = pixelData[0];
        pxData[pxPos] = pixel;
        pxData[pxPos + 1] = pixel;
        pxData[pxPos + 2] = pixel;
        pxData[pxPos + 3] = maxBit;
      },
      // 2 - LA
      // 0: 0, 1: 0, 2: 0, 3: 1
      function(pxData, pixelData, pxPos) {
        let pixel = pixelData[0];
        pxData[pxPos] = pixel;
        pxData[pxPos + 1] = pixel;
        pxData[pxPos + 2] = pixel;
        pxData[pxPos + 3] = pixelData[1];
      },
      // 3 - RGB
      // 0: 0, 1: 1, 2: 2, 3: 0xff
      function(pxData, pixelData, pxPos, maxBit) {
        pxData[pxPos] = pixelData[0];
        pxData[pxPos + 1] = pixelData[1];
        pxData[pxPos + 2] = pixelData[2];
        pxData[pxPos + 3] = maxBit;
      },
      // 4 - RGBA
      // 0: 0, 1: 1, 2: 2, 3: 3
      function(pxData, pixelData, pxPos) {
        pxData[pxPos] = pixelData[0];
        pxData[pxPos + 1] = pixelData[1];
        pxData[pxPos + 2] = pixelData[2];
        pxData[pxPos + 3] = pixelData[3];
      }
    ];
    function bitRetriever(data, depth) {
      let leftOver = [];
      let i = 0;
      function split() {
        if (i === data.length) {
          throw new Error("Ran out of data");
        }
        let byte = data[i];
        i++;
        let byte8, byte7, byte6, byte5, byte4, byte3, byte2, byte1;
        switch (depth) {
          default:
            throw new Error("unrecognised depth");
          case 16:
            byte2 = data[i];
            i++;
            leftOver.push((byte << 8) + byte2);
            break;
          case 4:
            byte2 = byte & 15;
            byte1 = byte >> 4;
            leftOver.push(byte1, byte2);
            break;
          case 2:
            byte4 = byte & 3;
            byte3 = byte >> 2 & 3;
            byte2 = byte >> 4 & 3;
            byte1 = byte >> 6 & 3;
            leftOver.push(byte1, byte2, byte3, byte4);
            break;
          case 1:
            byte8 = byte & 1;
            byte7 = byte >> 1 & 1;
            byte6 = byte >> 2 & 1;
            byte5 = byte >> 3 & 1;
            byte4 = byte >> 4 & 1;
            byte3 = byte >> 5 & 1;
            byte2 = byte >> 6 & 1;
            byte1 = byte >> 7 & 1;
            leftOver.push(byte1, byte2, byte3, byte4, byte5, byte6, byte7, byte8);
            break;
        }
      }
      return {
        get: function(count) {
          while (leftOver.length < count) {
            split();
          }
          let returner = leftOver.slice(0, count);
          leftOver = leftOver.slice(count);
          return returner;
        },
        resetAfterLine: function() {
          leftOver.length = 0;
        },
        end: function() {
          if (i !== data.length) {
            throw new Error("extra data found");
          }
        }
      };
    }
    function mapImage8Bit(image, pxData, getPxPos, bpp, data, rawPos) {
      let imageWidth = image.width;
      let imageHeight = image.height;
      let imagePass = image.index;
      for (let y = 0; y < imageHeight; y++) {
        for (let x = 0; x < imageWidth; x++) {
          let pxPos = getPxPos(x, y, imagePass);
          pixelBppMapper[bpp](pxData, data, pxPos, rawPos);
          rawPos += bpp;
        }
      }
      return rawPos;
    }
    function mapImageCustomBit(image, pxData, getPxPos, bpp, bits, maxBit) {
      let imageWidth = image.width;
      let imageHeight = image.height;
      let imagePass = image.index;
      for (let y = 0; y < imageHeight; y++) {
        for (let x = 0; x < imageWidth; x++) {
          let pixelData = bits.get(bpp);
          let pxPos = getPxPos(x, y, imagePass);
          pixelBppCustomMapper[bpp](pxData, pixelData, pxPos, maxBit);
        }
        bits.resetAfterLine();
      }
    }
    exports.dataToBitMap = function(data, bitmapInfo) {
      let width = bitmapInfo.width;
      let height = bitmapInfo.height;
      let depth = bitmapInfo.depth;
      let bpp = bitmapInfo.bpp;
      let interlace = bitmapInfo.interlace;
      let bits;
      if (depth !== 8) {
        bits = bitRetriever(data, depth);
      }
      let pxData;
      if (depth <= 8) {
        pxData = Buffer.alloc(width * height * 4);
      } else {
        pxData = new Uint16Array(width * height * 4);
      }
      let maxBit = Math.pow(2, depth) - 1;
      let rawPos = 0;
      let images;
      let getPxPos;
      if (interlace) {
        images = interlaceUtils.getImagePasses(width, height);
        getPxPos = interlaceUtils.getInterlaceIterator(width, height);
      } else {
        let nonInterlacedPxPos = 0;
        getPxPos = function() {
          let returner = nonInterlacedPxPos;
          nonInterlacedPxPos += 4;
          return returner;
        };
        images = [{ width, height }];
      }
      for (let imageIndex = 0; imageIndex < images.length; imageIndex++) {
        if (depth === 8) {
          rawPos = mapImage8Bit(
            images[imageIndex],
            pxData,
            getPxPos,
            bpp,
            data,
            rawPos
          );
        } else {
          mapImageCustomBit(
            images[imageIndex],
            pxData,
            getPxPos,
            bpp,
            bits,
            maxBit
          );
        }
      }
      if (depth === 8) {
        if (rawPos !== data.length) {
          throw new Error("extra data found");
        }
      } else {
        bits.end();
      }
      return pxData;
    };
  }
});

// node_modules/pngjs/lib/format-normaliser.js
var require_format_normaliser = __commonJS({
  "node_modules/pngjs/lib/format-normaliser.js"(exports, module) {
    "use strict";
    function dePalette(indata, outdata, width, height, palette) {
      let pxPos = 0;
      for (let y = 0; y < height; y++) {
        for (let x = 0; x < width; x++) {
          let color2 = palette[indata[pxPos]];
          if (!color2) {
            throw new Error("index " + indata[pxPos] + " not in palette");
          }
          for (let i = 0; i < 4; i++) {
            outdata[pxPos + i] = color2[i];
          }
          pxPos += 4;
        }
      }
    }
    function replaceTransparentColor(indata, outdata, width, height, transColor) {
      let pxPos = 0;
      for (let y = 0; y < height; y++) {
        for (let x = 0; x < width; x++) {
          let makeTrans = false;
          if (transColor.length === 1) {
            if (transColor[0] === indata[pxPos]) {
              makeTrans = true;
            }
          } else if (transColor[0] === indata[pxPos] && transColor[1] === indata[pxPos + 1] && transColor[2] === indata[pxPos + 2]) {
            makeTrans = true;
          }
          if (makeTrans) {
            for (let i = 0; i < 4; i++) {
              outdata[pxPos + i] = 0;
            }
          }
          pxPos += 4;
        }
      }
    }
    function scaleDepth(indata, outdata, width, height, depth) {
      let maxOutSample = 255;
      let maxInSample = Math.pow(2, depth) - 1;
      let pxPos = 0;
      for (let y = 0; y < height; y++) {
        for (let x = 0; x < width; x++) {
          for (let i = 0; i < 4; i++) {
            outdata[pxPos + i] = Math.floor(
              indata[pxPos + i] * maxOutSample / maxInSample + 0.5
            );
          }
          pxPos += 4;
        }
      }
    }
    module.exports = function(indata, imageData, skipRescale = false) {
      let depth = imageData.depth;
      let width = imageData.width;
      let height = imageData.height;
      let colorType = imageData.colorType;
      let transColor = imageData.transColor;
      let palette = imageData.palette;
      let outdata = indata;
      if (colorType === 3) {
        dePalette(indata, outdata, width, height, palette);
      } else {
        if (transColor) {
          replaceTransparentColor(indata, outdata, width, height, transColor);
        }
        if (depth !== 8 && !skipRescale) {
          if (depth === 16) {
            outdata = Buffer.alloc(width * height * 4);
          }
          scaleDepth(indata, outdata, width, height, depth);
        }
      }
      return outdata;
    };
  }
});

// node_modules/pngjs/lib/parser-async.js
var require_parser_async = __commonJS({
  "node_modules/pngjs/lib/parser-async.js"(exports, module) {
    "use strict";
    var util = __require("util");
    var zlib = __require("zlib");
    var ChunkStream = require_chunkstream();
    var FilterAsync = require_filter_parse_async();
    var Parser = require_parser();
    var bitmapper = require_bitmapper();
    var formatNormaliser = require_format_normaliser();
    var ParserAsync = module.exports = function(options) {
      ChunkStream.call(this);
      this._parser = new Parser(options, {
        read: this.read.bind(this),
        error: this._handleError.bind(this),
        metadata: this._handleMetaData.bind(this),
        gamma: this.emit.bind(this, "gamma"),
        palette: this._handlePalette.bind(this),
        transColor: this._handleTransColor.bind(this),
        finished: this._finished.bind(this),
        inflateData: this._inflateData.bind(this),
        simpleTransparency: this._simpleTransparency.bind(this),
        headersFinished: this._headersFinished.bind(this)
      });
      this._options = options;
      this.writable = true;
      this._parser.start();
    };
    util.inherits(ParserAsync, ChunkStream);
    ParserAsync.prototype._handleError = function(err) {
      this.emit("error", err);
      this.writable = false;
      this.destroy();
      if (this._inflate && this._inflate.destroy) {
        this._inflate.destroy();
      }
      if (this._filter) {
        this._filter.destroy();
        this._filter.on("error", function() {
        });
      }
      this.errord = true;
    };
    ParserAsync.prototype._inflateData = function(data) {
      if (!this._inflate) {
        if (this._bitmapInfo.interlace) {
          this._inflate = zlib.createInflate();
          this._inflate.on("error", this.emit.bind(this, "error"));
          this._filter.on("complete", this._complete.bind(this));
          this._inflate.pipe(this._filter);
        } else {
          let rowSize = (this._bitmapInfo.width * this._bitmapInfo.bpp * this._bitmapInfo.depth + 7 >> 3) + 1;
          let imageSize = rowSize * this._bitmapInfo.height;
          let chunkSize = Math.max(imageSize, zlib.Z_MIN_CHUNK);
          this._inflate = zlib.createInflate({ chunkSize });
          let leftToInflate = imageSize;
          let emitError = this.emit.bind(this, "error");
          this._inflate.on("error", function(err) {
            if (!leftToInflate) {
              return;
            }
            emitError(err);
          });
          this._filter.on("complete", this._complete.bind(this));
          let filterWrite = this._filter.write.bind(this._filter);
          this._inflate.on("data", function(chunk) {
            if (!leftToInflate) {
              return;
            }
            if (chunk.length > leftToInflate) {
              chunk = chunk.slice(0, leftToInflate);
            }
            leftToInflate -= chunk.length;
            filterWrite(chunk);
          });
          this._inflate.on("end", this._filter.end.bind(this._filter));
        }
      }
      this._inflate.write(data);
    };
    ParserAsync.prototype._handleMetaData = function(metaData) {
      this._metaData = metaData;
      this._bitmapInfo = Object.create(metaData);
      this._filter = new FilterAsync(this._bitmapInfo);
    };
    ParserAsync.prototype._handleTransColor = function(transColor) {
      this._bitmapInfo.transColor = transColor;
    };
    ParserAsync.prototype._handlePalette = function(palette) {
      this._bitmapInfo.palette = palette;
    };
    ParserAsync.prototype._simpleTransparency = function() {
      this._metaData.alpha = true;
    };
    ParserAsync.prototype._headersFinished = function() {
      this.emit("metadata", this._metaData);
    };
    ParserAsync.prototype._finished = function() {
      if (this.errord) {
        return;
      }
      if (!this._inflate) {
        this.emit("error", "No Inflate block");
      } else {
        this._inflate.end();
      }
    };
    ParserAsync.prototype._complete = function(filteredData) {
      if (this.errord) {
        return;
      }
      let normalisedBitmapData;
      try {
        let bitmapData = bitmapper.dataToBitMap(filteredData, this._bitmapInfo);
        normalisedBitmapData = formatNormaliser(
          bitmapData,
          this._bitmapInfo,
          this._options.skipRescale
        );
        bitmapData = null;
      } catch (ex) {
        this._handleError(ex);
        return;
      }
      this.emit("parsed", normalisedBitmapData);
    };
  }
});

// node_modules/pngjs/lib/bitpacker.js
var require_bitpacker = __commonJS({
  "node_modules/pngjs/lib/bitpacker.js"(exports, module) {
    "use strict";
    var constants = require_constants();
    module.exports = function(dataIn, width, height, options) {
      let outHasAlpha = [constants.COLORTYPE_COLOR_ALPHA, constants.COLORTYPE_ALPHA].indexOf(
        options.colorType
      ) !== -1;
      if (options.colorType === options.inputColorType) {
        let bigEndian = (function() {
          let buffer = new ArrayBuffer(2);
          new DataView(buffer).setInt16(
            0,
            256,
            true
            /* littleEndian */
          );
          return new Int16Array(buffer)[0] !== 256;
        })();
        if (options.bitDepth === 8 || options.bitDepth === 16 && bigEndian) {
          return dataIn;
        }
      }
      let data = options.bitDepth !== 16 ? dataIn : new Uint16Array(dataIn.buffer);
      let maxValue = 255;
      let inBpp = constants.COLORTYPE_TO_BPP_MAP[options.inputColorType];
      if (inBpp === 4 && !options.inputHasAlpha) {
        inBpp = 3;
      }
      let outBpp = constants.COLORTYPE_TO_BPP_MAP[options.colorType];
      if (options.bitDepth === 16) {
        maxValue = 65535;
        outBpp *= 2;
      }
      let outData = Buffer.alloc(width * height * outBpp);
      let inIndex = 0;
      let outIndex = 0;
      let bgColor = options.bgColor || {};
      if (bgColor.red === void 0) {
        bgColor.red = maxValue;
      }
      if (bgColor.green === void 0) {
        bgColor.green = maxValue;
      }
      if (bgColor.blue === void 0) {
        bgColor.blue = maxValue;
      }
      function getRGBA() {
        let red;
        let green;
        let blue;
        let alpha2 = maxValue;
        switch (options.inputColorType) {
          case constants.COLORTYPE_COLOR_ALPHA:
            alpha2 = data[inIndex + 3];
            red = data[inIndex];
            green = data[inIndex + 1];
            blue = data[inIndex + 2];
            break;
          case constants.COLORTYPE_COLOR:
            red = data[inIndex];
            green = data[inIndex + 1];
            blue = data[inIndex + 2];
            break;
          case constants.COLORTYPE_ALPHA:
            alpha2 = data[inIndex + 1];
            red = data[inIndex];
            green = red;
            blue = red;
            break;
          case constants.COLORTYPE_GRAYSCALE:
            red = data[inIndex];
            green = red;
            blue = red;
            break;
          default:
            throw new Error(
              "input color type:" + options.inputColorType + " is not supported at present"
            );
        }
        if (options.inputHasAlpha) {
          if (!outHasAlpha) {
            alpha2 /= maxValue;
            red = Math.min(
              Math.max(Math.round((1 - alpha2) * bgColor.red + alpha2 * red), 0),
              maxValue
            );
            green = Math.min(
              Math.max(Math.round((1 - alpha2) * bgColor.green + alpha2 * green), 0),
              maxValue
            );
            blue = Math.min(
              Math.max(Math.round((1 - alpha2) * bgColor.blue + alpha2 * blue), 0),
              maxValue
            );
          }
        }
        return { red, green, blue, alpha: alpha2 };
      }
      for (let y = 0; y < height; y++) {
        for (let x = 0; x < width; x++) {
          let rgba = getRGBA(data, inIndex);
          switch (options.colorType) {
            case constants.COLORTYPE_COLOR_ALPHA:
            case constants.COLORTYPE_COLOR:
              if (options.bitDepth === 8) {
                outData[outIndex] = rgba.red;
                outData[outIndex + 1] = rgba.green;
                outData[outIndex + 2] = rgba.blue;
                if (outHasAlpha) {
                  outData[outIndex + 3] = rgba.alpha;
                }
              } else {
                outData.writeUInt16BE(rgba.red, outIndex);
                outData.writeUInt16BE(rgba.green, outIndex + 2);
                outData.writeUInt16BE(rgba.blue, outIndex + 4);
                if (outHasAlpha) {
                  outData.writeUInt16BE(rgba.alpha, outIndex + 6);
                }
              }
              break;
            case constants.COLORTYPE_ALPHA:
            case constants.COLORTYPE_GRAYSCALE: {
              let grayscale = (rgba.red + rgba.green + rgba.blue) / 3;
              if (options.bitDepth === 8) {
                outData[outIndex] = grayscale;
                if (outHasAlpha) {
                  outData[outIndex + 1] = rgba.alpha;
                }
              } else {
                outData.writeUInt16BE(grayscale, outIndex);
                if (outHasAlpha) {
                  outData.writeUInt16BE(rgba.alpha, outIndex + 2);
                }
              }
              break;
            }
            default:
              throw new Error("unrecognised color Type " + options.colorType);
          }
          inIndex += inBpp;
          outIndex += outBpp;
        }
      }
      return outData;
    };
  }
});

// node_modules/pngjs/lib/filter-pack.js
var require_filter_pack = __commonJS({
  "node_modules/pngjs/lib/filter-pack.js"(exports, module) {
    "use strict";
    var paethPredictor = require_paeth_predictor();
    function filterNone(pxData, pxPos, byteWidth, rawData, rawPos) {
      for (let x = 0; x < byteWidth; x++) {
        rawData[rawPos + x] = pxData[pxPos + x];
      }
    }
    function filterSumNone(pxData, pxPos, byteWidth) {
      let sum = 0;
      let length = pxPos + byteWidth;
      for (let i = pxPos; i < length; i++) {
        sum += Math.abs(pxData[i]);
      }
      return sum;
    }
    function filterSub(pxData, pxPos, byteWidth, rawData, rawPos, bpp) {
      for (let x = 0; x < byteWidth; x++) {
        let left = x >= bpp ? pxData[pxPos + x - bpp] : 0;
        let val = pxData[pxPos + x] - left;
        rawData[rawPos + x] = val;
      }
    }
    function filterSumSub(pxData, pxPos, byteWidth, bpp) {
      let sum = 0;
      for (let x = 0; x < byteWidth; x++) {
        let left = x >= bpp ? pxData[pxPos + x - bpp] : 0;
        let val = pxData[pxPos + x] - left;
        sum += Math.abs(val);
      }
      return sum;
    }
    function filterUp(pxData, pxPos, byteWidth, rawData, rawPos) {
      for (let x = 0; x < byteWidth; x++) {
        let up = pxPos > 0 ? pxData[pxPos + x - byteWidth] : 0;
        let val = pxData[pxPos + x] - up;
        rawData[rawPos + x] = val;
      }
    }
    function filterSumUp(pxData, pxPos, byteWidth) {
      let sum = 0;
      let length = pxPos + byteWidth;
      for (let x = pxPos; x < length; x++) {
        let up = pxPos > 0 ? pxData[x - byteWidth] : 0;
        let val = pxData[x] - up;
        sum += Math.abs(val);
      }
      return sum;
    }
    function filterAvg(pxData, pxPos, byteWidth, rawData, rawPos, bpp) {
      for (let x = 0; x < byteWidth; x++) {
        let left = x >= bpp ? pxData[pxPos + x - bpp] : 0;
        let up = pxPos > 0 ? pxData[pxPos + x - byteWidth] : 0;
        let val = pxData[pxPos + x] - (left + up >> 1);
        rawData[rawPos + x] = val;
      }
    }
    function filterSumAvg(pxData, pxPos, byteWidth, bpp) {
      let sum = 0;
      for (let x = 0; x < byteWidth; x++) {
        let left = x >= bpp ? pxData[pxPos + x - bpp] : 0;
        let up = pxPos > 0 ? pxData[pxPos + x - byteWidth] : 0;
        let val = pxData[pxPos + x] - (left + up >> 1);
        sum += Math.abs(val);
      }
      return sum;
    }
    function filterPaeth(pxData, pxPos, byteWidth, rawData, rawPos, bpp) {
      for (let x = 0; x < byteWidth; x++) {
        let left = x >= bpp ? pxData[pxPos + x - bpp] : 0;
        let up = pxPos > 0 ? pxData[pxPos + x - byteWidth] : 0;
        let upleft = pxPos > 0 && x >= bpp ? pxData[pxPos + x - (byteWidth + bpp)] : 0;
        let val = pxData[pxPos + x] - paethPredictor(left, up, upleft);
        rawData[rawPos + x] = val;
      }
    }
    function filterSumPaeth(pxData, pxPos, byteWidth, bpp) {
      let sum = 0;
      for (let x = 0; x < byteWidth; x++) {
        let left = x >= bpp ? pxData[pxPos + x - bpp] : 0;
        let up = pxPos > 0 ? pxData[pxPos + x - byteWidth] : 0;
        let upleft = pxPos > 0 && x >= bpp ? pxData[pxPos + x - (byteWidth + bpp)] : 0;
        let val = pxData[pxPos + x] - paethPredictor(left, up, upleft);
        sum += Math.abs(val);
      }
      return sum;
    }
    var filters = {
      0: filterNone,
      1: filterSub,
      2: filterUp,
      3: filterAvg,
      4: filterPaeth
    };
    var filterSums = {
      0: filterSumNone,
      1: filterSumSub,
      2: filterSumUp,
      3: filterSumAvg,
      4: filterSumPaeth
    };
    module.exports = function(pxData, width, height, options, bpp) {
      let filterTypes;
      if (!("filterType" in options) || options.filterType === -1) {
        filterTypes = [0, 1, 2, 3, 4];
      } else if (typeof options.filterType === "number") {
        filterTypes = [options.filterType];
      } else {
        throw new Error("unrecognised filter types");
      }
      if (options.bitDepth === 16) {
        bpp *= 2;
      }
      let byteWidth = width * bpp;
      let rawPos = 0;
      let pxPos = 0;
      let rawData = Buffer.alloc((byteWidth + 1) * height);
      let sel = filterTypes[0];
      for (let y = 0; y < height; y++) {
        if (filterTypes.length > 1) {
          let min = Infinity;
          for (let i = 0; i < filterTypes.length; i++) {
            let sum = filterSums[filterTypes[i]](pxData, pxPos, byteWidth, bpp);
            if (sum < min) {
              sel = filterTypes[i];
              min = sum;
            }
          }
        }
        rawData[rawPos] = sel;
        rawPos++;
        filters[sel](pxData, pxPos, byteWidth, rawData, rawPos, bpp);
        rawPos += byteWidth;
        pxPos += byteWidth;
      }
      return rawData;
    };
  }
});

// node_modules/pngjs/lib/packer.js
var require_packer = __commonJS({
  "node_modules/pngjs/lib/packer.js"(exports, module) {
    "use strict";
    var constants = require_constants();
    var CrcStream = require_crc();
    var bitPacker = require_bitpacker();
    var filter = require_filter_pack();
    var zlib = __require("zlib");
    var Packer = module.exports = function(options) {
      this._options = options;
      options.deflateChunkSize = options.deflateChunkSize || 32 * 1024;
      options.deflateLevel = options.deflateLevel != null ? options.deflateLevel : 9;
      options.deflateStrategy = options.deflateStrategy != null ? options.deflateStrategy : 3;
      options.inputHasAlpha = options.inputHasAlpha != null ? options.inputHasAlpha : true;
      options.deflateFactory = options.deflateFactory || zlib.createDeflate;
      options.bitDepth = options.bitDepth || 8;
      options.colorType = typeof options.colorType === "number" ? options.colorType : constants.COLORTYPE_COLOR_ALPHA;
      options.inputColorType = typeof options.inputColorType === "number" ? options.inputColorType : constants.COLORTYPE_COLOR_ALPHA;
      if ([
        constants.COLORTYPE_GRAYSCALE,
        constants.COLORTYPE_COLOR,
        constants.COLORTYPE_COLOR_ALPHA,
        constants.COLORTYPE_ALPHA
      ].indexOf(options.colorType) === -1) {
        throw new Error(
          "option color type:" + options.colorType + " is not supported at present"
        );
      }
      if ([
        constants.COLORTYPE_GRAYSCALE,
        constants.COLORTYPE_COLOR,
        constants.COLORTYPE_COLOR_ALPHA,
        constants.COLORTYPE_ALPHA
      ].indexOf(options.inputColorType) === -1) {
        throw new Error(
          "option input color type:" + options.inputColorType + " is not supported at present"
        );
      }
      if (options.bitDepth !== 8 && options.bitDepth !== 16) {
        throw new Error(
          "option bit depth:" + options.bitDepth + " is not supported at present"
        );
      }
    };
    Packer.prototype.getDeflateOptions = function() {
      return {
        chunkSize: this._options.deflateChunkSize,
        level: this._options.deflateLevel,
        strategy: this._options.deflateStrategy
      };
    };
    Packer.prototype.createDeflate = function() {
      return this._options.deflateFactory(this.getDeflateOptions());
    };
    Packer.prototype.filterData = function(data, width, height) {
      let packedData = bitPacker(data, width, height, this._options);
      let bpp = constants.COLORTYPE_TO_BPP_MAP[this._options.colorType];
      let filteredData = filter(packedData, width, height, this._options, bpp);
      return filteredData;
    };
    Packer.prototype._packChunk = function(type, data) {
      let len = data ? data.length : 0;
      let buf = Buffer.alloc(len + 12);
      buf.writeUInt32BE(len, 0);
      buf.writeUInt32BE(type, 4);
      if (data) {
        data.copy(buf, 8);
      }
      buf.writeInt32BE(
        CrcStream.crc32(buf.slice(4, buf.length - 4)),
        buf.length - 4
      );
      return buf;
    };
    Packer.prototype.packGAMA = function(gamma) {
      let buf = Buffer.alloc(4);
      buf.writeUInt32BE(Math.floor(gamma * constants.GAMMA_DIVISION), 0);
      return this._packChunk(constants.TYPE_gAMA, buf);
    };
    Packer.prototype.packIHDR = function(width, height) {
      let buf = Buffer.alloc(13);
      buf.writeUInt32BE(width, 0);
      buf.writeUInt32BE(height, 4);
      buf[8] = this._options.bitDepth;
      buf[9] = this._options.colorType;
      buf[10] = 0;
      buf[11] = 0;
      buf[12] = 0;
      return this._packChunk(constants.TYPE_IHDR, buf);
    };
    Packer.prototype.packIDAT = function(data) {
      return this._packChunk(constants.TYPE_IDAT, data);
    };
    Packer.prototype.packIEND = function() {
      return this._packChunk(constants.TYPE_IEND, null);
    };
  }
});

// node_modules/pngjs/lib/packer-async.js
var require_packer_async = __commonJS({
  "node_modules/pngjs/lib/packer-async.js"(exports, module) {
    "use strict";
    var util = __require("util");
    var Stream = __require("stream");
    var constants = require_constants();
    var Packer = require_packer();
    var PackerAsync = module.exports = function(opt) {
      Stream.call(this);
      let options = opt || {};
      this._packer = new Packer(options);
      this._deflate = this._packer.createDeflate();
      this.readable = true;
    };
    util.inherits(PackerAsync, Stream);
    PackerAsync.prototype.pack = function(data, width, height, gamma) {
      this.emit("data", Buffer.from(constants.PNG_SIGNATURE));
      this.emit("data", this._packer.packIHDR(width, height));
      if (gamma) {
        this.emit("data", this._packer.packGAMA(gamma));
      }
      let filteredData = this._packer.filterData(data, width, height);
      this._deflate.on("error", this.emit.bind(this, "error"));
      this._deflate.on(
        "data",
        function(compressedData) {
          this.emit("data", this._packer.packIDAT(compressedData));
        }.bind(this)
      );
      this._deflate.on(
        "end",
        function() {
          this.emit("data", this._packer.packIEND());
          this.emit("end");
        }.bind(this)
      );
      this._deflate.end(filteredData);
    };
  }
});

// node_modules/pngjs/lib/sync-inflate.js
var require_sync_inflate = __commonJS({
  "node_modules/pngjs/lib/sync-inflate.js"(exports, module) {
    "use strict";
    var assert = __require("assert").ok;
    var zlib = __require("zlib");
    var util = __require("util");
    var kMaxLength = __require("buffer").kMaxLength;
    function Inflate(opts) {
      if (!(this instanceof Inflate)) {
        return new Inflate(opts);
      }
      if (opts && opts.chunkSize < zlib.Z_MIN_CHUNK) {
        opts.chunkSize = zlib.Z_MIN_CHUNK;
      }
      zlib.Inflate.call(this, opts);
      this._offset = this._offset === void 0 ? this._outOffset : this._offset;
      this._buffer = this._buffer || this._outBuffer;
      if (opts && opts.maxLength != null) {
        this._maxLength = opts.maxLength;
      }
    }
    function createInflate(opts) {
      return new Inflate(opts);
    }
    function _close(engine, callback2) {
      if (callback2) {
        process.nextTick(callback2);
      }
      if (!engine._handle) {
        return;
      }
      engine._handle.close();
      engine._handle = null;
    }
    Inflate.prototype._processChunk = function(chunk, flushFlag, asyncCb) {
      if (typeof asyncCb === "function") {
        return zlib.Inflate._processChunk.call(this, chunk, flushFlag, asyncCb);
      }
      let self2 = this;
      let availInBefore = chunk && chunk.length;
      let availOutBefore = this._chunkSize - this._offset;
      let leftToInflate = this._maxLength;
      let inOff = 0;
      let buffers = [];
      let nread = 0;
      let error;
      this.on("error", function(err) {
        error = err;
      });
      function handleChunk(availInAfter, availOutAfter) {
        if (self2._hadError) {
          return;
        }
        let have = availOutBefore - availOutAfter;
        assert(have >= 0, "have should not go down");
        if (have > 0) {
          let out = self2._buffer.slice(self2._offset, self2._offset + have);
          self2._offset += have;
          if (out.length > leftToInflate) {
            out = out.slice(0, leftToInflate);
          }
          buffers.push(out);
          nread += out.length;
          leftToInflate -= out.length;
          if (leftToInflate === 0) {
            return false;
          }
        }
        if (availOutAfter === 0 || self2._offset >= self2._chunkSize) {
          availOutBefore = self2._chunkSize;
          self2._offset = 0;
          self2._buffer = Buffer.allocUnsafe(self2._chunkSize);
        }
        if (availOutAfter === 0) {
          inOff += availInBefore - availInAfter;
          availInBefore = availInAfter;
          return true;
        }
        return false;
      }
      assert(this._handle, "zlib binding closed");
      let res;
      do {
        res = this._handle.writeSync(
          flushFlag,
          chunk,
          // in
          inOff,
          // in_off
          availInBefore,
          // in_len
          this._buffer,
          // out
          this._offset,
          //out_off
          availOutBefore
        );
        res = res || this._writeState;
      } while (!this._hadError && handleChunk(res[0], res[1]));
      if (this._hadError) {
        throw error;
      }
      if (nread >= kMaxLength) {
        _close(this);
        throw new RangeError(
          "Cannot create final Buffer. It would be larger than 0x" + kMaxLength.toString(16) + " bytes"
        );
      }
      let buf = Buffer.concat(buffers, nread);
      _close(this);
      return buf;
    };
    util.inherits(Inflate, zlib.Inflate);
    function zlibBufferSync(engine, buffer) {
      if (typeof buffer === "string") {
        buffer = Buffer.from(buffer);
      }
      if (!(buffer instanceof Buffer)) {
        throw new TypeError("Not a string or buffer");
      }
      let flushFlag = engine._finishFlushFlag;
      if (flushFlag == null) {
        flushFlag = zlib.Z_FINISH;
      }
      return engine._processChunk(buffer, flushFlag);
    }
    function inflateSync(buffer, opts) {
      return zlibBufferSync(new Inflate(opts), buffer);
    }
    module.exports = exports = inflateSync;
    exports.Inflate = Inflate;
    exports.createInflate = createInflate;
    exports.inflateSync = inflateSync;
  }
});

// node_modules/pngjs/lib/sync-reader.js
var require_sync_reader = __commonJS({
  "node_modules/pngjs/lib/sync-reader.js"(exports, module) {
    "use strict";
    var SyncReader = module.exports = function(buffer) {
      this._buffer = buffer;
      this._reads = [];
    };
    SyncReader.prototype.read = function(length, callback2) {
      this._reads.push({
        length: Math.abs(length),
        // if length < 0 then at most this length
        allowLess: length < 0,
        func: callback2
      });
    };
    SyncReader.prototype.process = function() {
      while (this._reads.length > 0 && this._buffer.length) {
        let read = this._reads[0];
        if (this._buffer.length && (this._buffer.length >= read.length || read.allowLess)) {
          this._reads.shift();
          let buf = this._buffer;
          this._buffer = buf.slice(read.length);
          read.func.call(this, buf.slice(0, read.length));
        } else {
          break;
        }
      }
      if (this._reads.length > 0) {
        throw new Error("There are some read requests waitng on finished stream");
      }
      if (this._buffer.length > 0) {
        throw new Error("unrecognised content at end of stream");
      }
    };
  }
});

// node_modules/pngjs/lib/filter-parse-sync.js
var require_filter_parse_sync = __commonJS({
  "node_modules/pngjs/lib/filter-parse-sync.js"(exports) {
    "use strict";
    var SyncReader = require_sync_reader();
    var Filter = require_filter_parse();
    exports.process = function(inBuffer, bitmapInfo) {
      let outBuffers = [];
      let reader = new SyncReader(inBuffer);
      let filter = new Filter(bitmapInfo, {
        read: reader.read.bind(reader),
        write: function(bufferPart) {
          outBuffers.push(bufferPart);
        },
        complete: function() {
        }
      });
      filter.start();
      reader.process();
      return Buffer.concat(outBuffers);
    };
  }
});

// node_modules/pngjs/lib/parser-sync.js
var require_parser_sync = __commonJS({
  "node_modules/pngjs/lib/parser-sync.js"(exports, module) {
    "use strict";
    var hasSyncZlib = true;
    var zlib = __require("zlib");
    var inflateSync = require_sync_inflate();
    if (!zlib.deflateSync) {
      hasSyncZlib = false;
    }
    var SyncReader = require_sync_reader();
    var FilterSync = require_filter_parse_sync();
    var Parser = require_parser();
    var bitmapper = require_bitmapper();
    var formatNormaliser = require_format_normaliser();
    module.exports = function(buffer, options) {
      if (!hasSyncZlib) {
        throw new Error(
          "To use the sync capability of this library in old node versions, please pin pngjs to v2.3.0"
        );
      }
      let err;
      function handleError(_err_) {
        err = _err_;
      }
      let metaData;
      function handleMetaData(_metaData_) {
        metaData = _metaData_;
      }
      function handleTransColor(transColor) {
        metaData.transColor = transColor;
      }
      function handlePalette(palette) {
        metaData.palette = palette;
      }
      function handleSimpleTransparency() {
        metaData.alpha = true;
      }
      let gamma;
      function handleGamma(_gamma_) {
        gamma = _gamma_;
      }
      let inflateDataList = [];
      function handleInflateData(inflatedData2) {
        inflateDataList.push(inflatedData2);
      }
      let reader = new SyncReader(buffer);
      let parser = new Parser(options, {
        read: reader.read.bind(reader),
        error: handleError,
        metadata: handleMetaData,
        gamma: handleGamma,
        palette: handlePalette,
        transColor: handleTransColor,
        inflateData: handleInflateData,
        simpleTransparency: handleSimpleTransparency
      });
      parser.start();
      reader.process();
      if (err) {
        throw err;
      }
      let inflateData = Buffer.concat(inflateDataList);
      inflateDataList.length = 0;
      let inflatedData;
      if (metaData.interlace) {
        inflatedData = zlib.inflateSync(inflateData);
      } else {
        let rowSize = (metaData.width * metaData.bpp * metaData.depth + 7 >> 3) + 1;
        let imageSize = rowSize * metaData.height;
        inflatedData = inflateSync(inflateData, {
          chunkSize: imageSize,
          maxLength: imageSize
        });
      }
      inflateData = null;
      if (!inflatedData || !inflatedData.length) {
        throw new Error("bad png - invalid inflate data response");
      }
      let unfilteredData = FilterSync.process(inflatedData, metaData);
      inflateData = null;
      let bitmapData = bitmapper.dataToBitMap(unfilteredData, metaData);
      unfilteredData = null;
      let normalisedBitmapData = formatNormaliser(
        bitmapData,
        metaData,
        options.skipRescale
      );
      metaData.data = normalisedBitmapData;
      metaData.gamma = gamma || 0;
      return metaData;
    };
  }
});

// node_modules/pngjs/lib/packer-sync.js
var require_packer_sync = __commonJS({
  "node_modules/pngjs/lib/packer-sync.js"(exports, module) {
    "use strict";
    var hasSyncZlib = true;
    var zlib = __require("zlib");
    if (!zlib.deflateSync) {
      hasSyncZlib = false;
    }
    var constants = require_constants();
    var Packer = require_packer();
    module.exports = function(metaData, opt) {
      if (!hasSyncZlib) {
        throw new Error(
          "To use the sync capability of this library in old node versions, please pin pngjs to v2.3.0"
        );
      }
      let options = opt || {};
      let packer = new Packer(options);
      let chunks = [];
      chunks.push(Buffer.from(constants.PNG_SIGNATURE));
      chunks.push(packer.packIHDR(metaData.width, metaData.height));
      if (metaData.gamma) {
        chunks.push(packer.packGAMA(metaData.gamma));
      }
      let filteredData = packer.filterData(
        metaData.data,
        metaData.width,
        metaData.height
      );
      let compressedData = zlib.deflateSync(
        filteredData,
        packer.getDeflateOptions()
      );
      filteredData = null;
      if (!compressedData || !compressedData.length) {
        throw new Error("bad png - invalid compressed data response");
      }
      chunks.push(packer.packIDAT(compressedData));
      chunks.push(packer.packIEND());
      return Buffer.concat(chunks);
    };
  }
});

// node_modules/pngjs/lib/png-sync.js
var require_png_sync = __commonJS({
  "node_modules/pngjs/lib/png-sync.js"(exports) {
    "use strict";
    var parse2 = require_parser_sync();
    var pack = require_packer_sync();
    exports.read = function(buffer, options) {
      return parse2(buffer, options || {});
    };
    exports.write = function(png, options) {
      return pack(png, options);
    };
  }
});

// node_modules/pngjs/lib/png.js
var require_png = __commonJS({
  "node_modules/pngjs/lib/png.js"(exports) {
    "use strict";
    var util = __require("util");
    var Stream = __require("stream");
    var Parser = require_parser_async();
    var Packer = require_packer_async();
    var PNGSync = require_png_sync();
    var PNG2 = exports.PNG = function(options) {
      Stream.call(this);
      options = options || {};
      this.width = options.width | 0;
      this.height = options.height | 0;
      this.data = this.width > 0 && this.height > 0 ? Buffer.alloc(4 * this.width * this.height) : null;
      if (options.fill && this.data) {
        this.data.fill(0);
      }
      this.gamma = 0;
      this.readable = this.writable = true;
      this._parser = new Parser(options);
      this._parser.on("error", this.emit.bind(this, "error"));
      this._parser.on("close", this._handleClose.bind(this));
      this._parser.on("metadata", this._metadata.bind(this));
      this._parser.on("gamma", this._gamma.bind(this));
      this._parser.on(
        "parsed",
        function(data) {
          this.data = data;
          this.emit("parsed", data);
        }.bind(this)
      );
      this._packer = new Packer(options);
      this._packer.on("data", this.emit.bind(this, "data"));
      this._packer.on("end", this.emit.bind(this, "end"));
      this._parser.on("close", this._handleClose.bind(this));
      this._packer.on("error", this.emit.bind(this, "error"));
    };
    util.inherits(PNG2, Stream);
    PNG2.sync = PNGSync;
    PNG2.prototype.pack = function() {
      if (!this.data || !this.data.length) {
        this.emit("error", "No data provided");
        return this;
      }
      process.nextTick(
        function() {
          this._packer.pack(this.data, this.width, this.height, this.gamma);
        }.bind(this)
      );
      return this;
    };
    PNG2.prototype.parse = function(data, callback2) {
      if (callback2) {
        let onParsed, onError;
        onParsed = function(parsedData) {
          this.removeListener("error", onError);
          this.data = parsedData;
          callback2(null, this);
        }.bind(this);
        onError = function(err) {
          this.removeListener("parsed", onParsed);
          callback2(err, null);
        }.bind(this);
        this.once("parsed", onParsed);
        this.once("error", onError);
      }
      this.end(data);
      return this;
    };
    PNG2.prototype.write = function(data) {
      this._parser.write(data);
      return true;
    };
    PNG2.prototype.end = function(data) {
      this._parser.end(data);
    };
    PNG2.prototype._metadata = function(metadata) {
      this.width = metadata.width;
      this.height = metadata.height;
      this.emit("metadata", metadata);
    };
    PNG2.prototype._gamma = function(gamma) {
      this.gamma = gamma;
    };
    PNG2.prototype._handleClose = function() {
      if (!this._parser.writable && !this._packer.readable) {
        this.emit("close");
      }
    };
    PNG2.bitblt = function(src, dst, srcX, srcY, width, height, deltaX, deltaY) {
      srcX |= 0;
      srcY |= 0;
      width |= 0;
      height |= 0;
      deltaX |= 0;
      deltaY |= 0;
      if (srcX > src.width || srcY > src.height || srcX + width > src.width || srcY + height > src.height) {
        throw new Error("bitblt reading outside image");
      }
      if (deltaX > dst.width || deltaY > dst.height || deltaX + width > dst.width || deltaY + height > dst.height) {
        throw new Error("bitblt writing outside image");
      }
      for (let y = 0; y < height; y++) {
        src.data.copy(
          dst.data,
          (deltaY + y) * dst.width + deltaX << 2,
          (srcY + y) * src.width + srcX << 2,
          (srcY + y) * src.width + srcX + width << 2
        );
      }
    };
    PNG2.prototype.bitblt = function(dst, srcX, srcY, width, height, deltaX, deltaY) {
      PNG2.bitblt(this, dst, srcX, srcY, width, height, deltaX, deltaY);
      return this;
    };
    PNG2.adjustGamma = function(src) {
      if (src.gamma) {
        for (let y = 0; y < src.height; y++) {
          for (let x = 0; x < src.width; x++) {
            let idx = src.width * y + x << 2;
            for (let i = 0; i < 3; i++) {
              let sample2 = src.data[idx + i] / 255;
              sample2 = Math.pow(sample2, 1 / 2.2 / src.gamma);
              src.data[idx + i] = Math.round(sample2 * 255);
            }
          }
        }
        src.gamma = 0;
      }
    };
    PNG2.prototype.adjustGamma = function() {
      PNG2.adjustGamma(this);
    };
  }
});

// node_modules/@sgratzl/chartjs-chart-boxplot/build/index.js
init_chart();

// node_modules/chart.js/dist/helpers.js
init_helpers_dataset();

// node_modules/@sgratzl/boxplots/build/index.js
var HELPER = Math.sqrt(2 * Math.PI);
function gaussian(u) {
  return Math.exp(-0.5 * u * u) / HELPER;
}
function toSampleVariance(variance, len) {
  return variance * len / (len - 1);
}
function nrd(iqr, variance, len) {
  let s = Math.sqrt(toSampleVariance(variance, len));
  if (typeof iqr === "number") {
    s = Math.min(s, iqr / 1.34);
  }
  return 1.06 * s * Math.pow(len, -0.2);
}
function kde(stats) {
  const len = stats.items.length;
  const bandwidth = nrd(stats.iqr, stats.variance, len);
  return (x) => {
    let i = 0;
    let sum = 0;
    for (i = 0; i < len; i++) {
      const v = stats.items[i];
      sum += gaussian((x - v) / bandwidth);
    }
    return sum / bandwidth / len;
  };
}
function quantilesInterpolate(arr, length, interpolate3) {
  const n1 = length - 1;
  const compute = (q) => {
    const index2 = q * n1;
    const lo = Math.floor(index2);
    const h = index2 - lo;
    const a = arr[lo];
    return h === 0 ? a : interpolate3(a, arr[Math.min(lo + 1, n1)], h);
  };
  return {
    q1: compute(0.25),
    median: compute(0.5),
    q3: compute(0.75)
  };
}
function quantilesType7(arr, length = arr.length) {
  return quantilesInterpolate(arr, length, (a, b, alpha2) => a + alpha2 * (b - a));
}
function quantilesLinear(arr, length = arr.length) {
  return quantilesInterpolate(arr, length, (i, j, fraction) => i + (j - i) * fraction);
}
function quantilesLower(arr, length = arr.length) {
  return quantilesInterpolate(arr, length, (i) => i);
}
function quantilesHigher(arr, length = arr.length) {
  return quantilesInterpolate(arr, length, (_, j) => j);
}
function quantilesNearest(arr, length = arr.length) {
  return quantilesInterpolate(arr, length, (i, j, fraction) => fraction < 0.5 ? i : j);
}
function quantilesMidpoint(arr, length = arr.length) {
  return quantilesInterpolate(arr, length, (i, j) => (i + j) * 0.5);
}
function quantilesFivenum(arr, length = arr.length) {
  const n = length;
  const n4 = Math.floor((n + 3) / 2) / 2;
  const compute = (d) => 0.5 * (arr[Math.floor(d) - 1] + arr[Math.ceil(d) - 1]);
  return {
    q1: compute(n4),
    median: compute((n + 1) / 2),
    q3: compute(n + 1 - n4)
  };
}
function quantilesHinges(arr, length = arr.length) {
  return quantilesFivenum(arr, length);
}
function createSortedData(data) {
  let valid = 0;
  const { length } = data;
  const vs = data instanceof Float64Array ? new Float64Array(length) : new Float32Array(length);
  for (let i = 0; i < length; i += 1) {
    const v = data[i];
    if (v == null || Number.isNaN(v)) {
      continue;
    }
    vs[valid] = v;
    valid += 1;
  }
  const missing = length - valid;
  if (valid === 0) {
    return {
      min: Number.NaN,
      max: Number.NaN,
      missing,
      s: []
    };
  }
  const validData = valid === length ? vs : vs.subarray(0, valid);
  validData.sort((a, b) => a === b ? 0 : a < b ? -1 : 1);
  const min = validData[0];
  const max = validData[validData.length - 1];
  return {
    min,
    max,
    missing,
    s: validData
  };
}
function withSortedData(data) {
  if (data.length === 0) {
    return {
      min: Number.NaN,
      max: Number.NaN,
      missing: 0,
      s: []
    };
  }
  const min = data[0];
  const max = data[data.length - 1];
  return {
    min,
    max,
    missing: 0,
    s: data
  };
}
function computeWhiskers(s, valid, min, max, { eps, quantiles, coef, whiskersMode }) {
  const same = (a, b) => Math.abs(a - b) < eps;
  const { median, q1, q3 } = quantiles(s, valid);
  const iqr = q3 - q1;
  const isCoefValid = typeof coef === "number" && coef > 0;
  let whiskerLow = isCoefValid ? Math.max(min, q1 - coef * iqr) : min;
  let whiskerHigh = isCoefValid ? Math.min(max, q3 + coef * iqr) : max;
  const outlierLow = [];
  for (let i = 0; i < valid; i += 1) {
    const v = s[i];
    if (v >= whiskerLow || same(v, whiskerLow)) {
      if (whiskersMode === "nearest") {
        whiskerLow = v;
      }
      break;
    }
    if (outlierLow.length === 0 || !same(outlierLow[outlierLow.length - 1], v)) {
      outlierLow.push(v);
    }
  }
  const reversedOutlierHigh = [];
  for (let i = valid - 1; i >= 0; i -= 1) {
    const v = s[i];
    if (v <= whiskerHigh || same(v, whiskerHigh)) {
      if (whiskersMode === "nearest") {
        whiskerHigh = v;
      }
      break;
    }
    if ((reversedOutlierHigh.length === 0 || !same(reversedOutlierHigh[reversedOutlierHigh.length - 1], v)) && (outlierLow.length === 0 || !same(outlierLow[outlierLow.length - 1], v))) {
      reversedOutlierHigh.push(v);
    }
  }
  const outlier = outlierLow.concat(reversedOutlierHigh.reverse());
  return {
    median,
    q1,
    q3,
    iqr,
    outlier,
    whiskerHigh,
    whiskerLow
  };
}
function computeStats(s, valid) {
  let mean = 0;
  for (let i = 0; i < valid; i++) {
    const v = s[i];
    mean += v;
  }
  mean /= valid;
  let variance = 0;
  for (let i = 0; i < valid; i++) {
    const v = s[i];
    variance += (v - mean) * (v - mean);
  }
  variance /= valid;
  return {
    mean,
    variance
  };
}
function boxplot(data, options = {}) {
  const fullOptions = {
    coef: 1.5,
    eps: 0.01,
    quantiles: quantilesType7,
    validAndSorted: false,
    whiskersMode: "nearest",
    ...options
  };
  const { missing, s, min, max } = fullOptions.validAndSorted ? withSortedData(data) : createSortedData(data);
  const invalid = {
    min: Number.NaN,
    max: Number.NaN,
    mean: Number.NaN,
    missing,
    iqr: Number.NaN,
    count: data.length,
    whiskerHigh: Number.NaN,
    whiskerLow: Number.NaN,
    outlier: [],
    median: Number.NaN,
    q1: Number.NaN,
    q3: Number.NaN,
    variance: 0,
    items: [],
    kde: () => 0
  };
  const valid = data.length - missing;
  if (valid === 0) {
    return invalid;
  }
  const result = {
    min,
    max,
    count: data.length,
    missing,
    items: s,
    ...computeStats(s, valid),
    ...computeWhiskers(s, valid, min, max, fullOptions)
  };
  return {
    ...result,
    kde: kde(result)
  };
}

// node_modules/@sgratzl/chartjs-chart-boxplot/build/index.js
function whiskers(boxplot2, arr, coef = 1.5) {
  const iqr = boxplot2.q3 - boxplot2.q1;
  const coefValid = typeof coef === "number" && coef > 0;
  let whiskerMin = coefValid ? Math.max(boxplot2.min, boxplot2.q1 - coef * iqr) : boxplot2.min;
  let whiskerMax = coefValid ? Math.min(boxplot2.max, boxplot2.q3 + coef * iqr) : boxplot2.max;
  if (Array.isArray(arr)) {
    for (let i = 0; i < arr.length; i += 1) {
      const v = arr[i];
      if (v >= whiskerMin) {
        whiskerMin = v;
        break;
      }
    }
    for (let i = arr.length - 1; i >= 0; i -= 1) {
      const v = arr[i];
      if (v <= whiskerMax) {
        whiskerMax = v;
        break;
      }
    }
  }
  return {
    whiskerMin,
    whiskerMax
  };
}
var defaultStatsOptions = {
  coef: 1.5,
  quantiles: 7,
  whiskersMode: "nearest"
};
function determineQuantiles(q) {
  if (typeof q === "function") {
    return q;
  }
  const lookup = {
    hinges: quantilesHinges,
    fivenum: quantilesFivenum,
    7: quantilesType7,
    quantiles: quantilesType7,
    linear: quantilesLinear,
    lower: quantilesLower,
    higher: quantilesHigher,
    nearest: quantilesNearest,
    midpoint: quantilesMidpoint
  };
  return lookup[q] || quantilesType7;
}
function determineStatsOptions(options) {
  const coef = options == null || typeof options.coef !== "number" ? defaultStatsOptions.coef : options.coef;
  const q = options == null || options.quantiles == null ? quantilesType7 : options.quantiles;
  const quantiles = determineQuantiles(q);
  const whiskersMode = options == null || typeof options.whiskersMode !== "string" ? defaultStatsOptions.whiskersMode : options.whiskersMode;
  return {
    coef,
    quantiles,
    whiskersMode
  };
}
function boxplotStats(arr, options) {
  const vs = typeof Float64Array !== "undefined" && !(arr instanceof Float32Array || arr instanceof Float64Array) ? Float64Array.from(arr) : arr;
  const r = boxplot(vs, determineStatsOptions(options));
  return {
    items: Array.from(r.items),
    outliers: r.outlier,
    whiskerMax: r.whiskerHigh,
    whiskerMin: r.whiskerLow,
    max: r.max,
    median: r.median,
    mean: r.mean,
    min: r.min,
    q1: r.q1,
    q3: r.q3
  };
}
function computeSamples(min, max, points) {
  const range = max - min;
  const samples = [];
  const inc = range / points;
  for (let v = min; v <= max && inc > 0; v += inc) {
    samples.push(v);
  }
  if (samples[samples.length - 1] !== max) {
    samples.push(max);
  }
  return samples;
}
function violinStats(arr, options) {
  if (arr.length === 0) {
    return void 0;
  }
  const vs = typeof Float64Array !== "undefined" && !(arr instanceof Float32Array || arr instanceof Float64Array) ? Float64Array.from(arr) : arr;
  const stats = boxplot(vs, determineStatsOptions(options));
  const samples = computeSamples(stats.min, stats.max, options.points);
  const coords = samples.map((v) => ({ v, estimate: stats.kde(v) }));
  const maxEstimate = coords.reduce((a, d) => Math.max(a, d.estimate), Number.NEGATIVE_INFINITY);
  return {
    max: stats.max,
    min: stats.min,
    mean: stats.mean,
    median: stats.median,
    q1: stats.q1,
    q3: stats.q3,
    items: Array.from(stats.items),
    coords,
    outliers: [],
    maxEstimate
  };
}
function asBoxPlotStats(value, options) {
  if (!value) {
    return void 0;
  }
  if (typeof value.median === "number" && typeof value.q1 === "number" && typeof value.q3 === "number") {
    if (typeof value.whiskerMin === "undefined") {
      const { coef } = determineStatsOptions(options);
      const { whiskerMin, whiskerMax } = whiskers(value, Array.isArray(value.items) ? value.items.slice().sort((a, b) => a - b) : null, coef);
      value.whiskerMin = whiskerMin;
      value.whiskerMax = whiskerMax;
    }
    return value;
  }
  if (!Array.isArray(value)) {
    return void 0;
  }
  return boxplotStats(value, options);
}
function asViolinStats(value, options) {
  if (!value) {
    return void 0;
  }
  if (typeof value.median === "number" && Array.isArray(value.coords)) {
    return value;
  }
  if (!Array.isArray(value)) {
    return void 0;
  }
  return violinStats(value, options);
}
function rnd(seed = Date.now()) {
  let s = seed;
  return () => {
    s = (s * 9301 + 49297) % 233280;
    return s / 233280;
  };
}
var baseDefaults$1 = {
  borderWidth: 1,
  outlierStyle: "circle",
  outlierRadius: 2,
  outlierBorderWidth: 1,
  itemStyle: "circle",
  itemRadius: 0,
  itemBorderWidth: 0,
  itemHitRadius: 0,
  meanStyle: "circle",
  meanRadius: 3,
  meanBorderWidth: 1,
  hitPadding: 2,
  outlierHitRadius: 4
};
var baseRoutes = {
  outlierBackgroundColor: "backgroundColor",
  outlierBorderColor: "borderColor",
  itemBackgroundColor: "backgroundColor",
  itemBorderColor: "borderColor",
  meanBackgroundColor: "backgroundColor",
  meanBorderColor: "borderColor"
};
var baseOptionKeys = (() => Object.keys(baseDefaults$1).concat(Object.keys(baseRoutes)))();
var StatsBase$1 = class StatsBase extends Element {
  isVertical() {
    return !this.horizontal;
  }
  _drawItems(ctx) {
    const vert = this.isVertical();
    const props = this.getProps(["x", "y", "items", "width", "height", "outliers"]);
    const { options } = this;
    if (options.itemRadius <= 0 || !props.items || props.items.length <= 0) {
      return;
    }
    ctx.save();
    ctx.strokeStyle = options.itemBorderColor;
    ctx.fillStyle = options.itemBackgroundColor;
    ctx.lineWidth = options.itemBorderWidth;
    const random = rnd(this._datasetIndex * 1e3 + this._index);
    const pointOptions = {
      pointStyle: options.itemStyle,
      radius: options.itemRadius,
      borderWidth: options.itemBorderWidth
    };
    const outliers = new Set(props.outliers || []);
    if (vert) {
      props.items.forEach((v) => {
        if (!outliers.has(v)) {
          drawPoint(ctx, pointOptions, props.x - props.width / 2 + random() * props.width, v);
        }
      });
    } else {
      props.items.forEach((v) => {
        if (!outliers.has(v)) {
          drawPoint(ctx, pointOptions, v, props.y - props.height / 2 + random() * props.height);
        }
      });
    }
    ctx.restore();
  }
  _drawOutliers(ctx) {
    const vert = this.isVertical();
    const props = this.getProps(["x", "y", "outliers"]);
    const { options } = this;
    if (options.outlierRadius <= 0 || !props.outliers || props.outliers.length === 0) {
      return;
    }
    ctx.save();
    ctx.fillStyle = options.outlierBackgroundColor;
    ctx.strokeStyle = options.outlierBorderColor;
    ctx.lineWidth = options.outlierBorderWidth;
    const pointOptions = {
      pointStyle: options.outlierStyle,
      radius: options.outlierRadius,
      borderWidth: options.outlierBorderWidth
    };
    if (vert) {
      props.outliers.forEach((v) => {
        drawPoint(ctx, pointOptions, props.x, v);
      });
    } else {
      props.outliers.forEach((v) => {
        drawPoint(ctx, pointOptions, v, props.y);
      });
    }
    ctx.restore();
  }
  _drawMeanDot(ctx) {
    const vert = this.isVertical();
    const props = this.getProps(["x", "y", "mean"]);
    const { options } = this;
    if (options.meanRadius <= 0 || props.mean == null || Number.isNaN(props.mean)) {
      return;
    }
    ctx.save();
    ctx.fillStyle = options.meanBackgroundColor;
    ctx.strokeStyle = options.meanBorderColor;
    ctx.lineWidth = options.meanBorderWidth;
    const pointOptions = {
      pointStyle: options.meanStyle,
      radius: options.meanRadius,
      borderWidth: options.meanBorderWidth
    };
    if (vert) {
      drawPoint(ctx, pointOptions, props.x, props.mean);
    } else {
      drawPoint(ctx, pointOptions, props.mean, props.y);
    }
    ctx.restore();
  }
  _getBounds(_useFinalPosition) {
    return {
      left: 0,
      top: 0,
      right: 0,
      bottom: 0
    };
  }
  _getHitBounds(useFinalPosition) {
    const padding = this.options.hitPadding;
    const b = this._getBounds(useFinalPosition);
    return {
      left: b.left - padding,
      top: b.top - padding,
      right: b.right + padding,
      bottom: b.bottom + padding
    };
  }
  inRange(mouseX, mouseY, useFinalPosition) {
    if (Number.isNaN(this.x) && Number.isNaN(this.y)) {
      return false;
    }
    return this._boxInRange(mouseX, mouseY, useFinalPosition) || this._outlierIndexInRange(mouseX, mouseY, useFinalPosition) != null || this._itemIndexInRange(mouseX, mouseY, useFinalPosition) != null;
  }
  inXRange(mouseX, useFinalPosition) {
    const bounds = this._getHitBounds(useFinalPosition);
    return mouseX >= bounds.left && mouseX <= bounds.right;
  }
  inYRange(mouseY, useFinalPosition) {
    const bounds = this._getHitBounds(useFinalPosition);
    return mouseY >= bounds.top && mouseY <= bounds.bottom;
  }
  _outlierIndexInRange(mouseX, mouseY, useFinalPosition) {
    const props = this.getProps(["x", "y"], useFinalPosition);
    const hitRadius = this.options.outlierHitRadius;
    const outliers = this._getOutliers(useFinalPosition);
    const vertical = this.isVertical();
    if (vertical && Math.abs(mouseX - props.x) > hitRadius || !vertical && Math.abs(mouseY - props.y) > hitRadius) {
      return null;
    }
    const toCompare = vertical ? mouseY : mouseX;
    for (let i = 0; i < outliers.length; i += 1) {
      if (Math.abs(outliers[i] - toCompare) <= hitRadius) {
        return vertical ? { index: i, x: props.x, y: outliers[i] } : { index: i, x: outliers[i], y: props.y };
      }
    }
    return null;
  }
  _itemIndexInRange(mouseX, mouseY, useFinalPosition) {
    const hitRadius = this.options.itemHitRadius;
    if (hitRadius <= 0) {
      return null;
    }
    const props = this.getProps(["x", "y", "items", "width", "height", "outliers"], useFinalPosition);
    const vert = this.isVertical();
    const { options } = this;
    if (options.itemRadius <= 0 || !props.items || props.items.length <= 0) {
      return null;
    }
    const random = rnd(this._datasetIndex * 1e3 + this._index);
    const outliers = new Set(props.outliers || []);
    if (vert) {
      for (let i = 0; i < props.items.length; i++) {
        const y = props.items[i];
        if (!outliers.has(y)) {
          const x = props.x - props.width / 2 + random() * props.width;
          if (Math.abs(x - mouseX) <= hitRadius && Math.abs(y - mouseY) <= hitRadius) {
            return { index: i, x, y };
          }
        }
      }
    } else {
      for (let i = 0; i < props.items.length; i++) {
        const x = props.items[i];
        if (!outliers.has(x)) {
          const y = props.y - props.height / 2 + random() * props.height;
          if (Math.abs(x - mouseX) <= hitRadius && Math.abs(y - mouseY) <= hitRadius) {
            return { index: i, x, y };
          }
        }
      }
    }
    return null;
  }
  _boxInRange(mouseX, mouseY, useFinalPosition) {
    const bounds = this._getHitBounds(useFinalPosition);
    return mouseX >= bounds.left && mouseX <= bounds.right && mouseY >= bounds.top && mouseY <= bounds.bottom;
  }
  getCenterPoint(useFinalPosition) {
    const props = this.getProps(["x", "y"], useFinalPosition);
    return {
      x: props.x,
      y: props.y
    };
  }
  _getOutliers(useFinalPosition) {
    const props = this.getProps(["outliers"], useFinalPosition);
    return props.outliers || [];
  }
  tooltipPosition(eventPosition, tooltip) {
    if (!eventPosition || typeof eventPosition === "boolean") {
      return this.getCenterPoint();
    }
    if (tooltip) {
      delete tooltip._tooltipOutlier;
      delete tooltip._tooltipItem;
    }
    const info = this._outlierIndexInRange(eventPosition.x, eventPosition.y);
    if (info != null && tooltip) {
      tooltip._tooltipOutlier = {
        index: info.index,
        datasetIndex: this._datasetIndex
      };
      return {
        x: info.x,
        y: info.y
      };
    }
    const itemInfo = this._itemIndexInRange(eventPosition.x, eventPosition.y);
    if (itemInfo != null && tooltip) {
      tooltip._tooltipItem = {
        index: itemInfo.index,
        datasetIndex: this._datasetIndex
      };
      return {
        x: itemInfo.x,
        y: itemInfo.y
      };
    }
    return this.getCenterPoint();
  }
};
var boxOptionsKeys = baseOptionKeys.concat(["medianColor", "lowerBackgroundColor"]);
var BoxAndWiskers = class extends StatsBase$1 {
  draw(ctx) {
    ctx.save();
    ctx.fillStyle = this.options.backgroundColor;
    ctx.strokeStyle = this.options.borderColor;
    ctx.lineWidth = this.options.borderWidth;
    this._drawBoxPlot(ctx);
    this._drawOutliers(ctx);
    this._drawMeanDot(ctx);
    ctx.restore();
    this._drawItems(ctx);
  }
  _drawBoxPlot(ctx) {
    if (this.isVertical()) {
      this._drawBoxPlotVertical(ctx);
    } else {
      this._drawBoxPlotHorizontal(ctx);
    }
  }
  _drawBoxPlotVertical(ctx) {
    const { options } = this;
    const props = this.getProps(["x", "width", "q1", "q3", "median", "whiskerMin", "whiskerMax"]);
    const { x } = props;
    const { width } = props;
    const x0 = x - width / 2;
    if (props.q3 > props.q1) {
      ctx.fillRect(x0, props.q1, width, props.q3 - props.q1);
    } else {
      ctx.fillRect(x0, props.q3, width, props.q1 - props.q3);
    }
    ctx.save();
    if (options.medianColor && options.medianColor !== "transparent" && options.medianColor !== "#0000") {
      ctx.strokeStyle = options.medianColor;
    }
    ctx.beginPath();
    ctx.moveTo(x0, props.median);
    ctx.lineTo(x0 + width, props.median);
    ctx.closePath();
    ctx.stroke();
    ctx.restore();
    ctx.save();
    if (options.lowerBackgroundColor && options.lowerBackgroundColor !== "transparent" && options.lowerBackgroundColor !== "#0000") {
      ctx.fillStyle = options.lowerBackgroundColor;
      if (props.q3 > props.q1) {
        ctx.fillRect(x0, props.median, width, props.q3 - props.median);
      } else {
        ctx.fillRect(x0, props.median, width, props.q1 - props.median);
      }
    }
    ctx.restore();
    if (props.q3 > props.q1) {
      ctx.strokeRect(x0, props.q1, width, props.q3 - props.q1);
    } else {
      ctx.strokeRect(x0, props.q3, width, props.q1 - props.q3);
    }
    ctx.beginPath();
    ctx.moveTo(x0, props.whiskerMin);
    ctx.lineTo(x0 + width, props.whiskerMin);
    ctx.moveTo(x, props.whiskerMin);
    ctx.lineTo(x, props.q1);
    ctx.moveTo(x0, props.whiskerMax);
    ctx.lineTo(x0 + width, props.whiskerMax);
    ctx.moveTo(x, props.whiskerMax);
    ctx.lineTo(x, props.q3);
    ctx.closePath();
    ctx.stroke();
  }
  _drawBoxPlotHorizontal(ctx) {
    const { options } = this;
    const props = this.getProps(["y", "height", "q1", "q3", "median", "whiskerMin", "whiskerMax"]);
    const { y } = props;
    const { height } = props;
    const y0 = y - height / 2;
    if (props.q3 > props.q1) {
      ctx.fillRect(props.q1, y0, props.q3 - props.q1, height);
    } else {
      ctx.fillRect(props.q3, y0, props.q1 - props.q3, height);
    }
    ctx.save();
    if (options.medianColor && options.medianColor !== "transparent") {
      ctx.strokeStyle = options.medianColor;
    }
    ctx.beginPath();
    ctx.moveTo(props.median, y0);
    ctx.lineTo(props.median, y0 + height);
    ctx.closePath();
    ctx.stroke();
    ctx.restore();
    ctx.save();
    if (options.lowerBackgroundColor && options.lowerBackgroundColor !== "transparent") {
      ctx.fillStyle = options.lowerBackgroundColor;
      if (props.q3 > props.q1) {
        ctx.fillRect(props.median, y0, props.q3 - props.median, height);
      } else {
        ctx.fillRect(props.median, y0, props.q1 - props.median, height);
      }
    }
    ctx.restore();
    if (props.q3 > props.q1) {
      ctx.strokeRect(props.q1, y0, props.q3 - props.q1, height);
    } else {
      ctx.strokeRect(props.q3, y0, props.q1 - props.q3, height);
    }
    ctx.beginPath();
    ctx.moveTo(props.whiskerMin, y0);
    ctx.lineTo(props.whiskerMin, y0 + height);
    ctx.moveTo(props.whiskerMin, y);
    ctx.lineTo(props.q1, y);
    ctx.moveTo(props.whiskerMax, y0);
    ctx.lineTo(props.whiskerMax, y0 + height);
    ctx.moveTo(props.whiskerMax, y);
    ctx.lineTo(props.q3, y);
    ctx.closePath();
    ctx.stroke();
  }
  _getBounds(useFinalPosition) {
    const vert = this.isVertical();
    if (this.x == null) {
      return {
        left: 0,
        top: 0,
        right: 0,
        bottom: 0
      };
    }
    if (vert) {
      const { x, width, whiskerMax: whiskerMax2, whiskerMin: whiskerMin2 } = this.getProps(["x", "width", "whiskerMin", "whiskerMax"], useFinalPosition);
      const x0 = x - width / 2;
      return {
        left: x0,
        top: whiskerMax2,
        right: x0 + width,
        bottom: whiskerMin2
      };
    }
    const { y, height, whiskerMax, whiskerMin } = this.getProps(["y", "height", "whiskerMin", "whiskerMax"], useFinalPosition);
    const y0 = y - height / 2;
    return {
      left: whiskerMin,
      top: y0,
      right: whiskerMax,
      bottom: y0 + height
    };
  }
};
BoxAndWiskers.id = "boxandwhiskers";
BoxAndWiskers.defaults = {
  ...BarElement.defaults,
  ...baseDefaults$1,
  medianColor: "transparent",
  lowerBackgroundColor: "transparent"
};
BoxAndWiskers.defaultRoutes = { ...BarElement.defaultRoutes, ...baseRoutes };
var Violin = class extends StatsBase$1 {
  draw(ctx) {
    ctx.save();
    ctx.fillStyle = this.options.backgroundColor;
    ctx.strokeStyle = this.options.borderColor;
    ctx.lineWidth = this.options.borderWidth;
    const props = this.getProps(["x", "y", "median", "width", "height", "min", "max", "coords", "maxEstimate"]);
    if (props.median != null) {
      drawPoint(ctx, {
        pointStyle: "rectRot",
        radius: 5,
        borderWidth: this.options.borderWidth
      }, props.x, props.y);
    }
    if (props.coords && props.coords.length > 0) {
      this._drawCoords(ctx, props);
    }
    this._drawOutliers(ctx);
    this._drawMeanDot(ctx);
    ctx.restore();
    this._drawItems(ctx);
  }
  _drawCoords(ctx, props) {
    let maxEstimate;
    if (props.maxEstimate == null) {
      maxEstimate = props.coords.reduce((a, d) => Math.max(a, d.estimate), Number.NEGATIVE_INFINITY);
    } else {
      maxEstimate = props.maxEstimate;
    }
    ctx.beginPath();
    if (this.isVertical()) {
      const { x, width } = props;
      const factor = width / 2 / maxEstimate;
      props.coords.forEach((c) => {
        ctx.lineTo(x - c.estimate * factor, c.v);
      });
      props.coords.slice().reverse().forEach((c) => {
        ctx.lineTo(x + c.estimate * factor, c.v);
      });
    } else {
      const { y, height } = props;
      const factor = height / 2 / maxEstimate;
      props.coords.forEach((c) => {
        ctx.lineTo(c.v, y - c.estimate * factor);
      });
      props.coords.slice().reverse().forEach((c) => {
        ctx.lineTo(c.v, y + c.estimate * factor);
      });
    }
    ctx.closePath();
    ctx.stroke();
    ctx.fill();
  }
  _getBounds(useFinalPosition) {
    if (this.isVertical()) {
      const { x, width, min: min2, max: max2 } = this.getProps(["x", "width", "min", "max"], useFinalPosition);
      const x0 = x - width / 2;
      return {
        left: x0,
        top: max2,
        right: x0 + width,
        bottom: min2
      };
    }
    const { y, height, min, max } = this.getProps(["y", "height", "min", "max"], useFinalPosition);
    const y0 = y - height / 2;
    return {
      left: min,
      top: y0,
      right: max,
      bottom: y0 + height
    };
  }
};
Violin.id = "violin";
Violin.defaults = { ...BarElement.defaults, ...baseDefaults$1 };
Violin.defaultRoutes = { ...BarElement.defaultRoutes, ...baseRoutes };
var interpolators2 = {
  number(from, to, factor) {
    if (from === to) {
      return to;
    }
    if (from == null) {
      return to;
    }
    if (to == null) {
      return from;
    }
    return from + (to - from) * factor;
  }
};
function interpolateNumberArray(from, to, factor) {
  if (typeof from === "number" && typeof to === "number") {
    return interpolators2.number(from, to, factor);
  }
  if (Array.isArray(from) && Array.isArray(to)) {
    return to.map((t, i) => interpolators2.number(from[i], t, factor));
  }
  return to;
}
function interpolateKdeCoords(from, to, factor) {
  if (Array.isArray(from) && Array.isArray(to)) {
    return to.map((t, i) => ({
      v: interpolators2.number(from[i] ? from[i].v : null, t.v, factor),
      estimate: interpolators2.number(from[i] ? from[i].estimate : null, t.estimate, factor)
    }));
  }
  return to;
}
function patchInHoveredOutlier(item) {
  const value = item.formattedValue;
  const that = this;
  if (value && that._tooltipOutlier != null && item.datasetIndex === that._tooltipOutlier.datasetIndex) {
    value.hoveredOutlierIndex = that._tooltipOutlier.index;
  }
  if (value && that._tooltipItem != null && item.datasetIndex === that._tooltipItem.datasetIndex) {
    value.hoveredItemIndex = that._tooltipItem.index;
  }
}
function outlierPositioner(items, eventPosition) {
  if (!items.length) {
    return false;
  }
  let x = 0;
  let y = 0;
  let count = 0;
  for (let i = 0; i < items.length; i += 1) {
    const el = items[i].element;
    if (el && el.hasValue()) {
      const pos = el.tooltipPosition(eventPosition, this);
      x += pos.x;
      y += pos.y;
      count += 1;
    }
  }
  return {
    x: x / count,
    y: y / count
  };
}
outlierPositioner.id = "average";
outlierPositioner.register = () => {
  plugin_tooltip.positioners.average = outlierPositioner;
  return outlierPositioner;
};
function baseDefaults(keys) {
  const colorKeys = ["borderColor", "backgroundColor"].concat(keys.filter((c) => c.endsWith("Color")));
  return {
    animations: {
      numberArray: {
        fn: interpolateNumberArray,
        properties: ["outliers", "items"]
      },
      colors: {
        type: "color",
        properties: colorKeys
      }
    },
    transitions: {
      show: {
        animations: {
          colors: {
            type: "color",
            properties: colorKeys,
            from: "transparent"
          }
        }
      },
      hide: {
        animations: {
          colors: {
            type: "color",
            properties: colorKeys,
            to: "transparent"
          }
        }
      }
    },
    minStats: "min",
    maxStats: "max",
    ...defaultStatsOptions
  };
}
function defaultOverrides() {
  return {
    plugins: {
      tooltip: {
        position: outlierPositioner.register().id,
        callbacks: {
          beforeLabel: patchInHoveredOutlier
        }
      }
    }
  };
}
var StatsBase2 = class extends BarController {
  _transformStats(target, source, mapper) {
    for (const key of ["min", "max", "median", "q3", "q1", "mean"]) {
      const v = source[key];
      if (typeof v === "number") {
        target[key] = mapper(v);
      }
    }
    for (const key of ["outliers", "items"]) {
      if (Array.isArray(source[key])) {
        target[key] = source[key].map(mapper);
      }
    }
  }
  getMinMax(scale, canStack) {
    const bak = scale.axis;
    const config = this.options;
    scale.axis = config.minStats;
    const { min } = super.getMinMax(scale, canStack);
    scale.axis = config.maxStats;
    const { max } = super.getMinMax(scale, canStack);
    scale.axis = bak;
    return { min, max };
  }
  parsePrimitiveData(meta, data, start, count) {
    const vScale = meta.vScale;
    const iScale = meta.iScale;
    const labels = iScale.getLabels();
    const r = [];
    for (let i = 0; i < count; i += 1) {
      const index2 = i + start;
      const parsed = {};
      parsed[iScale.axis] = iScale.parse(labels[index2], index2);
      const stats = this._parseStats(data == null ? null : data[index2], this.options);
      if (stats) {
        Object.assign(parsed, stats);
        parsed[vScale.axis] = stats.median;
      }
      r.push(parsed);
    }
    return r;
  }
  parseArrayData(meta, data, start, count) {
    return this.parsePrimitiveData(meta, data, start, count);
  }
  parseObjectData(meta, data, start, count) {
    return this.parsePrimitiveData(meta, data, start, count);
  }
  getLabelAndValue(index2) {
    const r = super.getLabelAndValue(index2);
    const { vScale } = this._cachedMeta;
    const parsed = this.getParsed(index2);
    if (!vScale || !parsed || r.value === "NaN") {
      return r;
    }
    r.value = {
      raw: parsed,
      hoveredOutlierIndex: -1,
      hoveredItemIndex: -1
    };
    this._transformStats(r.value, parsed, (v) => vScale.getLabelForValue(v));
    const s = this._toStringStats(r.value.raw);
    r.value.toString = function toString() {
      if (this.hoveredOutlierIndex >= 0) {
        return `(outlier: ${this.outliers[this.hoveredOutlierIndex]})`;
      }
      if (this.hoveredItemIndex >= 0) {
        return `(item: ${this.items[this.hoveredItemIndex]})`;
      }
      return s;
    };
    return r;
  }
  _toStringStats(b) {
    const f = (v) => v == null ? "NaN" : formatNumber2(v, this.chart.options.locale, {});
    return `(min: ${f(b.min)}, 25% quantile: ${f(b.q1)}, median: ${f(b.median)}, mean: ${f(b.mean)}, 75% quantile: ${f(b.q3)}, max: ${f(b.max)})`;
  }
  updateElement(rectangle, index2, properties, mode) {
    const reset = mode === "reset";
    const scale = this._cachedMeta.vScale;
    const parsed = this.getParsed(index2);
    const base = scale.getBasePixel();
    properties._datasetIndex = this.index;
    properties._index = index2;
    this._transformStats(properties, parsed, (v) => reset ? base : scale.getPixelForValue(v, index2));
    super.updateElement(rectangle, index2, properties, mode);
  }
};
function patchController(type, config, controller, elements2 = [], scales2 = []) {
  registry.addControllers(controller);
  if (Array.isArray(elements2)) {
    registry.addElements(...elements2);
  } else {
    registry.addElements(elements2);
  }
  if (Array.isArray(scales2)) {
    registry.addScales(...scales2);
  } else {
    registry.addScales(scales2);
  }
  const c = config;
  c.type = type;
  return c;
}
var BoxPlotController = class extends StatsBase2 {
  _parseStats(value, config) {
    return asBoxPlotStats(value, config);
  }
  _transformStats(target, source, mapper) {
    super._transformStats(target, source, mapper);
    for (const key of ["whiskerMin", "whiskerMax"]) {
      target[key] = mapper(source[key]);
    }
  }
};
BoxPlotController.id = "boxplot";
BoxPlotController.defaults = merge({}, [
  BarController.defaults,
  baseDefaults(boxOptionsKeys),
  {
    animations: {
      numbers: {
        type: "number",
        properties: BarController.defaults.animations.numbers.properties.concat(["q1", "q3", "min", "max", "median", "whiskerMin", "whiskerMax", "mean"], boxOptionsKeys.filter((c) => !c.endsWith("Color")))
      }
    },
    dataElementType: BoxAndWiskers.id
  }
]);
BoxPlotController.overrides = merge({}, [BarController.overrides, defaultOverrides()]);
var BoxPlotChart = class extends Chart {
  constructor(item, config) {
    super(item, patchController("boxplot", config, BoxPlotController, BoxAndWiskers, [LinearScale, CategoryScale]));
  }
};
BoxPlotChart.id = BoxPlotController.id;
var ViolinController = class extends StatsBase2 {
  _parseStats(value, config) {
    return asViolinStats(value, config);
  }
  _transformStats(target, source, mapper) {
    super._transformStats(target, source, mapper);
    target.maxEstimate = source.maxEstimate;
    if (Array.isArray(source.coords)) {
      target.coords = source.coords.map((c) => ({ ...c, v: mapper(c.v) }));
    }
  }
};
ViolinController.id = "violin";
ViolinController.defaults = merge({}, [
  BarController.defaults,
  baseDefaults(baseOptionKeys),
  {
    points: 100,
    animations: {
      numbers: {
        type: "number",
        properties: BarController.defaults.animations.numbers.properties.concat(["q1", "q3", "min", "max", "median", "maxEstimate"], baseOptionKeys.filter((c) => !c.endsWith("Color")))
      },
      kdeCoords: {
        fn: interpolateKdeCoords,
        properties: ["coords"]
      }
    },
    dataElementType: Violin.id
  }
]);
ViolinController.overrides = merge({}, [BarController.overrides, defaultOverrides()]);
var ViolinChart = class extends Chart {
  constructor(item, config) {
    super(item, patchController("violin", config, ViolinController, Violin, [LinearScale, CategoryScale]));
  }
};
ViolinChart.id = ViolinController.id;

// src/charts/painter.entry.ts
var import_chartjs_node_canvas = __toESM(require_dist(), 1);
var import_pngjs = __toESM(require_png(), 1);
init_canvas_adapter();

// src/charts/axes.ts
var import_strftime = __toESM(require_strftime(), 1);
init_theme();
var utcFormat = import_strftime.default.utc();
var MOST_DATE_TICKS = 9;
function scaleOptions(axis, direction, { fontSize, grid, width }) {
  const positions2 = axis.ticks ?? (axis.names && [...axis.names.keys()]);
  const labelOf = (value) => {
    if (axis.names) return abridged(axis.names[positions2.indexOf(value)] ?? "", 32);
    if (axis.dateFormat) return abridged(utcFormat(axis.dateFormat, new Date(value * MS_PER_DAY)), 40);
    return formatNumber(value, 10);
  };
  const options = {
    type: axis.scale === "log" ? "logarithmic" : "linear",
    display: !axis.hidden,
    min: axis.min,
    max: axis.max,
    reverse: axis.reversed,
    bounds: direction === "x" ? "data" : "ticks",
    title: { display: Boolean(axis.label), text: abridged(axis.label ?? "", 70), color: INK, font: fontOf(fontSize) },
    grid: { display: grid, color: GRID },
    ticks: {
      color: FAINT_INK,
      font: fontOf(fontSize - 1),
      includeBounds: false,
      autoSkip: !axis.names || axis.names.length > 60,
      maxTicksLimit: positions2 ? void 0 : 11,
      maxRotation: axis.names || axis.dateFormat ? 60 : 0,
      callback: (value) => labelOf(Number(value))
    },
    afterBuildTicks(scale) {
      const dates = axis.dateFormat ? dateTicks(scale.min, scale.max) : void 0;
      const chosen = positions2 ?? dates ?? (axis.scale === "log" ? logTicks(scale) : roundTicks(scale));
      if (chosen)
        scale.ticks = chosen.filter((value) => value >= scale.min && value <= scale.max).map((value) => ({ value }));
    },
    afterFit(scale) {
      if (width && direction === "y") scale.width = width;
    }
  };
  return options;
}
function roundTicks({ ticks, min }) {
  const step = Number(((ticks[2]?.value ?? NaN) - (ticks[1]?.value ?? NaN)).toPrecision(2));
  if (!(step > 0) || ticks.length < 4) return void 0;
  return Array.from(
    { length: ticks.length + 1 },
    (_, tick) => Number(((Math.ceil(min / step - 1e-9) + tick) * step).toPrecision(14))
  );
}
function logTicks({ ticks, min, max }) {
  const leads = max / min > 1e3 ? /^1e/ : max / min > 10 ? /^[125]e/ : /./;
  return ticks.map(({ value }) => value).filter((value) => leads.test(Number(value.toPrecision(6)).toExponential()));
}
function dateTicks(min, max) {
  const days = max - min;
  if (!(days >= 2 && days < 1e6)) return void 0;
  const series = (step, at) => Array.from({ length: MOST_DATE_TICKS + 3 }, (_, tick) => at(tick * step));
  if (days < 75) return series(Math.ceil(days / MOST_DATE_TICKS), (count) => Math.ceil(min) + count);
  const needed = days / 30.4 / MOST_DATE_TICKS;
  const months = [1, 2, 3, 6].find((step) => step >= needed) ?? 12 * Math.ceil(needed / 12);
  const start = new Date(min * MS_PER_DAY);
  const firstMonth = start.getUTCMonth() - start.getUTCMonth() % months;
  return series(months, (count) => Date.UTC(start.getUTCFullYear(), firstMonth + count) / MS_PER_DAY);
}

// src/charts/datasets.ts
init_theme();
var POINT_STYLES = { circle: "circle", ring: "circle", cross: "crossRot", triangle: "triangle" };
var pointsOf = (x, y) => x.map((at, index2) => ({ x: at, y: y[index2] ?? NaN }));
function datasetsOf(layer, colour) {
  const base = {
    label: layer.label,
    borderColor: cssOf(colour),
    backgroundColor: cssOf(colour),
    borderWidth: 0,
    pointRadius: 0,
    showLine: false
  };
  const extent = (x, y) => [
    { ...base, pointStyle: "rect", data: pointsOf(x, y) }
  ];
  switch (layer.kind) {
    case "line": {
      const data = pointsOf(layer.x, layer.y);
      const isAlone = (index2) => (layer.y[index2 - 1] ?? null) === null && (layer.y[index2 + 1] ?? null) === null;
      const radii = data.map((_, index2) => layer.markers || isAlone(index2) ? 3 : 0);
      const repeatsColour = typeof colour === "number" && colour >= PALETTE_SIZE;
      const borderDash = layer.dashed ? [7, 4] : repeatsColour ? [2, 3] : [];
      const pointRadius = radii.some(Boolean) ? radii : 0;
      return [
        {
          ...base,
          data,
          showLine: true,
          borderWidth: layer.width ?? 2,
          borderDash,
          borderJoinStyle: "bevel",
          pointRadius
        }
      ];
    }
    case "points": {
      const { shape = "circle", radius = 3 } = layer;
      const isOutline = shape === "ring" || shape === "cross";
      const backgroundColor = cssOf(colour, isOutline ? 0 : 0.75);
      return [
        {
          ...base,
          backgroundColor,
          data: pointsOf(layer.x, layer.y),
          pointRadius: radius,
          pointStyle: POINT_STYLES[shape],
          borderWidth: isOutline ? 1.6 : 0
        }
      ];
    }
    case "band": {
      const edge = {
        ...base,
        showLine: true,
        pointStyle: "rect",
        backgroundColor: cssOf(colour, layer.solid ? 0.85 : 0.2)
      };
      return [
        { ...edge, data: pointsOf(layer.x, layer.high), fill: "+1" },
        { ...edge, data: pointsOf(layer.x, layer.low), label: void 0 }
      ];
    }
    case "bars": {
      const half = (layer.width ?? 0.8) * 0.6;
      return extent(
        [...layer.x.map((x) => x - half), ...layer.x.map((x) => x + half)],
        [...layer.y, ...layer.base ?? layer.y.map(() => 0)]
      );
    }
    case "segments":
      return extent([...layer.x, ...layer.toX], [...layer.y, ...layer.toY]);
    case "hexagons":
      return extent(
        [-1, 1].flatMap((side) => layer.x.map((x) => x + side * layer.radiusX)),
        [-1, 1].flatMap((side) => layer.y.map((y) => y + side * layer.radiusY))
      );
    case "arrows":
    case "barbs":
    case "text":
      return extent(layer.x, layer.y);
    default:
      return extent([], []);
  }
}

// src/charts/marks.ts
init_theme();

// src/charts/vectors.ts
function alongEach({ context, x, y }, layer, paint2) {
  for (const [index2, at] of layer.x.entries()) {
    const [u, v] = [layer.u[index2], layer.v[index2]];
    context.save();
    context.translate(x(at), y(layer.y[index2]));
    context.rotate(Math.atan2(-v, u));
    paint2(Math.hypot(u, v));
    context.restore();
  }
}
function path(context, ...points) {
  context.beginPath();
  for (const [x, y] of points) context.lineTo(x, y);
}
function paintArrows(plot2, layer) {
  const { context, area } = plot2;
  const longest = Math.max(...layer.u.map((u, index2) => Math.hypot(u, layer.v[index2])));
  const reach = Math.min(area.height * 0.3, area.width * 0.09);
  const arrow = (size) => {
    const tip = size / (longest || 1) * reach;
    const head = Math.min(9, tip);
    path(context, [0, 0], [tip - head / 2, 0]);
    context.stroke();
    path(context, [tip, 0], [tip - head, head / 2.5], [tip - head, -head / 2.5]);
    context.fill();
  };
  alongEach(plot2, layer, arrow);
  context.translate(area.left + 12, area.top + 16);
  arrow(longest);
  context.textAlign = "left";
  context.textBaseline = "middle";
  context.fillText(formatNumber(longest, 3), reach + 8, 0);
}
var STAFF = 46;
var FEATHER = 16;
var SPACING = 6;
function paintBarbs(plot2, layer) {
  const { context } = plot2;
  alongEach(plot2, layer, (size) => {
    let fives = Math.min(Math.round(size / 5), 59);
    if (fives === 0) {
      context.beginPath();
      context.arc(0, 0, 5, 0, 2 * Math.PI);
      context.stroke();
      return;
    }
    path(context, [0, 0], [-STAFF, 0]);
    context.stroke();
    for (let at = fives === 1 ? SPACING - STAFF : -STAFF; fives > 0; at += SPACING) {
      const worth = fives >= 10 ? 10 : Math.min(fives, 2);
      if (worth === 10) {
        path(context, [at, 0], [at, -FEATHER], [at += SPACING, 0]);
        context.fill();
      } else {
        path(context, [at, 0], [at - 2.5 * worth, -FEATHER * worth / 2]);
        context.stroke();
      }
      fives -= worth;
    }
  });
}

// src/charts/marks.ts
function paintMarks(chart, layer, colour, fontSize) {
  const { ctx: context, chartArea: area, scales: scales2 } = chart;
  const plot2 = {
    context,
    area,
    fontSize,
    x: (value) => scales2.x.getPixelForValue(value),
    y: (value) => scales2.y.getPixelForValue(value)
  };
  const { x, y } = plot2;
  context.save();
  context.font = cssFontOf(fontSize - 1);
  if (layer.kind === "hexagons") paintShadeScale(plot2, layer);
  context.beginPath();
  context.rect(area.left, area.top, area.width, area.height);
  context.clip();
  context.beginPath();
  context.strokeStyle = context.fillStyle = cssOf(colour);
  context.lineWidth = 1.5;
  switch (layer.kind) {
    case "bars":
      context.fillStyle = cssOf(colour, layer.faint ? 0.55 : 1);
      for (const [index2, middle] of layer.x.entries()) {
        const [left, right] = [-0.5, 0.5].map((side) => x(middle + side * (layer.width ?? 0.8)));
        const base = Math.min(area.bottom, y(layer.base?.[index2] ?? 0));
        context.rect(left, base, Math.max(1, right - left - (right - left > 6 ? 1 : 0)), y(layer.y[index2]) - base);
      }
      context.fill();
      break;
    case "segments":
      context.lineWidth = layer.width ?? 1.5;
      for (const [index2, from] of layer.x.entries()) {
        context.moveTo(x(from), y(layer.y[index2]));
        context.lineTo(x(layer.toX[index2]), y(layer.toY[index2]));
      }
      context.stroke();
      break;
    case "text":
      context.fillStyle = FAINT_INK;
      context.textAlign = "center";
      context.textBaseline = "middle";
      for (const [index2, at] of layer.x.entries())
        context.fillText(abridged(layer.texts[index2] ?? "", 40), x(at), y(layer.y[index2]));
      break;
    case "span":
      context.fillStyle = cssOf(colour, 0.18);
      context.fillRect(x(layer.from), area.top, x(layer.to) - x(layer.from), area.height);
      break;
    case "rule":
      paintRule(plot2, layer);
      break;
    case "cells":
      paintCells(plot2, layer);
      break;
    case "hexagons":
      paintHexagons(plot2, layer);
      break;
    case "arrows":
      paintArrows(plot2, layer);
      break;
    case "barbs":
      paintBarbs(plot2, layer);
      break;
    default:
  }
  context.restore();
}
function paintRule({ context, area, x, y, fontSize }, { axis, at, note = "" }) {
  const [left, top] = axis === "x" ? [x(at), area.top] : [area.left, y(at)];
  context.setLineDash([5, 4]);
  context.moveTo(left, top);
  context.lineTo(axis === "x" ? left : area.right, axis === "x" ? area.bottom : top);
  context.stroke();
  if (!note) return;
  const text = abridged(note, 60);
  const { width } = context.measureText(text);
  const start = left + width + 10 < area.right ? left + 6 : left - 6 - width;
  const ink = context.fillStyle;
  context.fillStyle = `${PAPER}d0`;
  context.fillRect(start - 2, top + 2, width + 4, 1.35 * fontSize);
  context.fillStyle = ink;
  context.textAlign = "left";
  context.textBaseline = "top";
  context.fillText(text, start, top + 4);
}
function paintCells({ context, x, y }, { rows }) {
  const known = rows.flat().filter((value) => value !== null);
  const [low, high] = [
    known.reduce((a, b) => Math.min(a, b), Infinity),
    known.reduce((a, b) => Math.max(a, b), -Infinity)
  ];
  context.textAlign = "center";
  context.textBaseline = "middle";
  for (const [row, values] of rows.entries()) {
    for (const [column, value] of values.entries()) {
      if (value === null) continue;
      const share = (value - low) / (high - low || 1);
      context.fillStyle = shadeOf(share);
      context.fillRect(
        x(column - 0.49),
        y(row - 0.48),
        x(column + 0.49) - x(column - 0.49),
        y(row + 0.48) - y(row - 0.48)
      );
      context.fillStyle = share > 0.45 ? PAPER : INK;
      context.fillText(value.toFixed(2), x(column), y(row));
    }
  }
}
function paintHexagons({ context, x, y }, layer) {
  const most = Math.max(...layer.counts);
  for (const [index2, count] of layer.counts.entries()) {
    context.beginPath();
    for (let corner = 0; corner < 6; corner++) {
      const angle = corner * Math.PI / 3;
      context.lineTo(
        x(layer.x[index2] + layer.radiusX * Math.sin(angle)),
        y(layer.y[index2] + layer.radiusY * Math.cos(angle))
      );
    }
    context.fillStyle = shadeOf((count - 1) / (most - 1 || 1));
    context.fill();
  }
}
var SHADE_SCALE_EMS = 7;
function paintShadeScale({ context, area, fontSize }, { counts }) {
  const left = area.right + fontSize;
  for (let row = 0; row < area.height; row++) {
    context.fillStyle = shadeOf(1 - row / area.height);
    context.fillRect(left, Math.round(area.top) + row, fontSize, 1);
  }
  context.fillStyle = FAINT_INK;
  context.textAlign = "left";
  context.textBaseline = "middle";
  for (const [text, share] of [
    [String(Math.max(...counts)), 0.02],
    ["points", 0.5],
    ["1", 0.98]
  ]) {
    context.fillText(text, left + 1.4 * fontSize, area.top + share * area.height);
  }
}

// src/charts/panel.ts
init_theme();
var MOST_LEGEND_ITEMS = 30;
function configure(panel, style) {
  let next = 0;
  const colours = panel.layers.map(({ colour, label }) => colour ?? (label === void 0 ? 0 : next++));
  const kind = panel.layers[0]?.kind;
  const chart = kind === "wedge" ? pie(panel, colours) : kind === "boxes" || kind === "violins" ? distributions(panel, colours, style) : plot(panel, colours, style);
  const { fontSize, width } = style;
  const position = panel.legend ?? (panel.layers.some(({ label }) => label) ? "top" : "none");
  const labelChars = Math.floor((position === "right" ? 0.42 : 0.9) * width / (0.6 * fontSize)) - 4;
  const items = panel.layers.flatMap(
    (layer, index2) => layer.label ? [legendItem(layer, colours[index2], labelChars)] : []
  );
  const shown = items.length > MOST_LEGEND_ITEMS ? [
    ...items.slice(0, MOST_LEGEND_ITEMS - 1),
    { text: `and ${items.length - MOST_LEGEND_ITEMS + 1} more`, fillStyle: PAPER, lineWidth: 0, fontColor: INK }
  ] : items;
  const hasShades = panel.layers.some((layer) => layer.kind === "hexagons");
  return {
    ...chart,
    options: {
      ...chart.options,
      layout: {
        padding: { left: 6, top: 6, bottom: 6, right: fontSize * (hasShades ? SHADE_SCALE_EMS : 1.5) },
        autoPadding: false
      },
      plugins: {
        filler: { drawTime: "beforeDatasetDraw" },
        title: {
          display: Boolean(panel.title),
          text: abridged(panel.title ?? "", Math.floor(width / (0.6 * fontSize))),
          color: INK,
          font: fontOf(fontSize),
          padding: 4
        },
        legend: {
          display: position !== "none",
          position: position === "right" ? "right" : "top",
          align: position === "right" ? "start" : "end",
          maxWidth: position === "right" ? width * 0.48 : width,
          labels: {
            font: fontOf(fontSize - 1),
            usePointStyle: true,
            pointStyleWidth: items.some(({ pointStyle }) => pointStyle === "circle") ? void 0 : 1.5 * fontSize,
            boxHeight: 0.6 * fontSize,
            generateLabels: () => shown
          }
        }
      }
    }
  };
}
function legendItem(layer, colour, mostChars) {
  const [{ borderDash, backgroundColor, borderWidth, pointStyle } = {}] = datasetsOf(layer, colour);
  const isLine = layer.kind === "line" || layer.kind === "rule" || layer.kind === "segments";
  return {
    text: abridged(layer.label, mostChars),
    fontColor: INK,
    strokeStyle: cssOf(colour),
    fillStyle: layer.kind === "span" ? cssOf(colour, 0.18) : backgroundColor,
    lineWidth: isLine ? 2.5 : borderWidth,
    lineDash: borderDash ?? [],
    pointStyle: isLine ? "line" : pointStyle
  };
}
function axesOf({ x = {}, y = {}, grid = true }, { fontSize, isStacked: isStacked2 }) {
  const style = { fontSize, grid, width: isStacked2 ? 6.5 * fontSize : void 0 };
  return { x: scaleOptions(x, "x", style), y: scaleOptions(y, "y", style) };
}
function plot(panel, colours, style) {
  const sets = panel.layers.flatMap(
    (layer, index2) => datasetsOf(layer, colours[index2]).map((dataset) => ({
      dataset: { ...dataset, order: -index2 },
      layer,
      colour: colours[index2]
    }))
  );
  const marks = {
    id: "marks",
    afterDatasetDraw(chart, { index: index2 }) {
      paintMarks(chart, sets[index2].layer, sets[index2].colour, style.fontSize);
    }
  };
  return {
    type: "line",
    data: { datasets: sets.map(({ dataset }) => dataset) },
    options: { scales: axesOf(panel, style) },
    plugins: panel.equalScales ? [marks, equalScales] : [marks]
  };
}
var equalScales = {
  id: "equal-scales",
  afterLayout({ scales: scales2, chartArea }) {
    const axes = [
      [scales2.x, chartArea.width],
      [scales2.y, chartArea.height]
    ];
    const perPixel = Math.max(...axes.map(([{ min, max }, pixels]) => (max - min) / pixels));
    for (const [scale, pixels] of axes) {
      const middle = (scale.min + scale.max) / 2;
      [scale.min, scale.max] = [middle - perPixel * pixels / 2, middle + perPixel * pixels / 2];
      scale.configure();
    }
  }
};
function distributions(panel, colours, style) {
  const names3 = panel.x?.names ?? [];
  const datasets = panel.layers.map((layer, index2) => {
    const paint2 = (opacity) => panel.layers.length > 1 || layer.label ? cssOf(colours[index2], opacity) : names3.map((_, place) => cssOf(place, opacity));
    const data = "samples" in layer ? layer.samples : [];
    return {
      data,
      backgroundColor: paint2(0.35),
      borderColor: paint2(1),
      borderWidth: 1.5,
      outlierBackgroundColor: paint2(1),
      outlierRadius: 2.5,
      meanRadius: 3,
      meanBackgroundColor: INK,
      itemRadius: 0
    };
  });
  const { x, y } = axesOf(panel, style);
  const category = {
    type: "category",
    title: x.title,
    grid: { display: false },
    ticks: { color: INK, font: x.ticks.font, autoSkip: false, maxRotation: 60 }
  };
  return {
    type: panel.layers[0].kind === "boxes" ? "boxplot" : "violin",
    data: { labels: names3.map((name) => abridged(name, 36)), datasets },
    options: { scales: { x: category, y: { ...y, beginAtZero: false } } }
  };
}
function pie({ layers }, colours) {
  const data = layers.map((layer) => layer.kind === "wedge" ? layer.size : 0);
  return {
    type: "pie",
    data: { datasets: [{ data, backgroundColor: colours.map((colour) => cssOf(colour)), borderColor: PAPER }] }
  };
}

// src/charts/painter.entry.ts
init_theme();
await loadCanvasKit();
var DEFAULTS = { width: 1e3, height: 600, fontSize: 14, columns: 1 };
var RGBA = 4;
var RAW_PIXELS = "raw";
function paint(figure) {
  const { width = DEFAULTS.width, height = DEFAULTS.height, background = PAPER, border } = figure;
  const picture = new import_pngjs.PNG({ width, height });
  for (const tile of tilesOf(figure, width, height)) {
    const canvas = new import_chartjs_node_canvas.ChartJSNodeCanvas({
      width: tile.width,
      height: tile.height,
      chartCallback: (chart) => {
        chart.register(BoxPlotController, BoxAndWiskers, ViolinController, Violin);
      }
    });
    const paper = {
      id: "paper",
      beforeDraw({ ctx: context }) {
        for (const colour of [PAPER, background]) {
          context.fillStyle = colour;
          context.fillRect(0, 0, tile.width, tile.height);
        }
        context.strokeStyle = border ?? background;
        if (border) context.strokeRect(1 - tile.left, 1 - tile.top, width - 2, height - 2);
      }
    };
    const drawn = canvas.renderToBufferSync(
      { ...tile.chart, plugins: [paper, ...tile.chart.plugins ?? []] },
      RAW_PIXELS
    );
    const rowBytes = tile.width * RGBA;
    for (let row = 0; row < tile.height; row++)
      drawn.copy(picture.data, ((tile.top + row) * width + tile.left) * RGBA, row * rowBytes, (row + 1) * rowBytes);
  }
  return import_pngjs.PNG.sync.write(picture, { filterType: 0, deflateLevel: 4, deflateStrategy: 0 });
}
function tilesOf(figure, width, height) {
  const { panels, fontSize = DEFAULTS.fontSize, columns = DEFAULTS.columns } = figure;
  const lines = [
    { text: figure.title, size: Math.round(fontSize * 1.25), colour: INK },
    { text: figure.subtitle, size: fontSize, colour: FAINT_INK }
  ].filter(({ text }) => text);
  const lineHeight = Math.round(fontSize * 1.7);
  const headingHeight = lines.length ? Math.min(lines.length * lineHeight + 10, height >> 1) : 0;
  const write = ({ ctx: context }) => {
    for (const [index2, { text = "", size, colour }] of lines.entries()) {
      context.font = cssFontOf(size);
      context.fillStyle = colour;
      const share = (width - 28) / context.measureText(text).width;
      context.fillText(
        share < 1 ? abridged(text, Math.floor(share * text.length) - 2) : abridged(text, Infinity),
        14,
        (index2 + 1) * lineHeight + 2
      );
    }
  };
  const blank = (plugins2) => ({
    type: "pie",
    data: { datasets: [] },
    plugins: plugins2
  });
  const heading = {
    left: 0,
    top: 0,
    width,
    height: headingHeight,
    chart: blank([{ id: "heading", afterDraw: write }])
  };
  const weights = panels.filter((_, index2) => index2 % columns === 0).map(({ weight = 1 }) => weight);
  const total = (count) => weights.slice(0, count).reduce((sum, weight) => sum + weight, 0);
  const rowTop = (row) => headingHeight + Math.round((height - headingHeight) * total(row) / total(weights.length));
  const columnLeft = (column) => Math.round(width * column / columns);
  const cells = Array.from({ length: weights.length * columns }, (_, index2) => {
    const [row, column] = [Math.floor(index2 / columns), index2 % columns];
    const size = { width: columnLeft(column + 1) - columnLeft(column), height: rowTop(row + 1) - rowTop(row) };
    const panel = panels[index2];
    const chart = panel ? configure(panel, {
      fontSize,
      width: size.width,
      isStacked: columns === 1 && panels.length > 1 && !panel.y?.names
    }) : blank([]);
    return { left: columnLeft(column), top: rowTop(row), ...size, chart };
  });
  return [heading, ...cells].filter((tile) => tile.height > 0);
}
export {
  paint
};
