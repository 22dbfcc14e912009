// The four quadrants of tests/images/, tagged with other colour spaces in each format's own way.
import { readFileSync } from 'node:fs';
import { deflateSync, gzipSync } from 'node:zlib';

const fixture = (name) => readFileSync(new URL(`../images/colour/${name}`, import.meta.url));
const join = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part, 'latin1')));
const big = (...values) => join(...values.map((value) => [24, 16, 8, 0].map((by) => value >> by)));
const little = (...values) => big(...values).swap32();
const fixed = (values) => big(...values.map((value) => Math.round(value * 65536)));

const decodeSrgb = (value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
const encodeSrgb = (light) =>
  light <= 0.0031308 ? light * 12.92 : 1.055 * light ** (1 / 2.4) - 0.055;

// `xyz` holds the primaries under D50, as a profile has them; `toSrgb` is for linear light.
const P3 = {
  xyz: [0.5151, 0.2412, -0.0011, 0.292, 0.6922, 0.0419, 0.1571, 0.0666, 0.7841],
  toSrgb: [1.2249, -0.2249, 0, -0.0421, 1.0421, 0, -0.0196, -0.0786, 1.0983],
  decode: decodeSrgb,
};
const REC_2020 = {
  xyz: [0.6735, 0.279, -0.0019, 0.1657, 0.6753, 0.03, 0.125, 0.0456, 0.7969],
  toSrgb: [1.6605, -0.5876, -0.0728, -0.1246, 1.1329, -0.0083, -0.0182, -0.1006, 1.1187],
  decode: decodeSrgb,
};
const LINEAR = { toSrgb: [1, 0, 0, 0, 1, 0, 0, 0, 1], decode: (value) => value };
const P3_AT_GAMMA_2_2 = { ...P3, decode: (value) => value ** 2.2 };
const P3_XY = [0.68, 0.32, 0.265, 0.69, 0.15, 0.06];

/** How a stored colour of this space shows on an sRGB screen. */
export function shownAs({ toSrgb, decode }, colour) {
  const light = colour.map((level) => decode(level / 255));
  return [0, 3, 6].map((row) => {
    const sum = light.reduce((total, part, column) => total + part * toSrgb[row + column], 0);
    return Math.round(255 * encodeSrgb(Math.min(Math.max(sum, 0), 1)));
  });
}

/** A matrix profile with sRGB's curve. */
function profile({ xyz }) {
  const d50 = fixed([0.9642, 1, 0.8249]);
  const curve = fixed([2.4, 1 / 1.055, 0.055 / 1.055, 1 / 12.92, 0.04045]);
  const tags = [['wtpt', join('XYZ ', big(0), d50)]];
  for (const [index, channel] of [...'rgb'].entries()) {
    tags.push([`${channel}XYZ`, join('XYZ ', big(0), fixed(xyz.slice(index * 3, index * 3 + 3)))]);
    tags.push([`${channel}TRC`, join('para', big(0, 3 << 16), curve)]);
  }
  let size = 132 + 12 * tags.length;
  const table = tags.map(([name, data]) => {
    size += data.length;
    return join(name, big(size - data.length, data.length));
  });
  const start = join(big(size, 0, 4 << 24), 'mntrRGB XYZ ', big(0, 0, 0), 'acsp');
  const header = join(start, Buffer.alloc(28), d50, Buffer.alloc(48));
  return join(header, big(tags.length), ...table, ...tags.map(([, data]) => data));
}

const insert = (file, at, ...parts) => join(file.subarray(0, at), ...parts, file.subarray(at));
// A gzip stream ends in the same checksum, and then the length.
const crc32 = (data) => gzipSync(data).subarray(-8, -4).reverse();
const chunk = (type, data) => join(big(data.length), type, data, crc32(join(type, data)));
const png = (name, ...chunks) => insert(fixture(name), 33, ...chunks);
const iccp = (space) => chunk('iCCP', join('ours\0\0', deflateSync(profile(space))));

function jpeg(name, space) {
  const data = join('ICC_PROFILE\0\x01\x01', profile(space));
  return insert(fixture(name), 2, big((0xffe2 << 16) | (data.length + 2)), data);
}

function webp(space) {
  const data = profile(space);
  const extended = join('VP8X', little(10, 0x20), [47, 0, 0, 31, 0, 0]);
  const picture = fixture('browser-lossless.webp').subarray(12);
  const body = join('WEBP', extended, 'ICCP', little(data.length), data, picture);
  return join('RIFF', little(body.length), body);
}

function bmpWithProfile(space) {
  const [picture, data] = [fixture('version-5.bmp'), profile(space)];
  picture.write('DEBM', 70);
  little(picture.length - 14, data.length).copy(picture, 126);
  return join(picture, data);
}

/** Browsers differ on whether they honour this one. */
export function calibratedBmp() {
  const file = fixture('version-5.bmp');
  const ends = [0, 2, 4].flatMap((i) => [P3_XY[i], P3_XY[i + 1], 1 - P3_XY[i] - P3_XY[i + 1]]);
  const gamma = Math.round(2.2 * 65536);
  little(0, ...ends.map((end) => Math.round(end * 2 ** 30)), gamma, gamma, gamma).copy(file, 70);
  return file;
}

function avifInP3() {
  const file = fixture('browser-still.avif');
  file.set([0, 12, 0, 13], file.indexOf('nclx') + 4);
  return file;
}

const chromaticities = big(...[0.3127, 0.329, ...P3_XY].map((part) => Math.round(part * 1e5)));

/** Each is [name, colour space, bytes]. */
export const TAGGED = [
  ['p3.png', P3, png('rgb.png', iccp(P3))],
  ['rec-2020-16-bit.png', REC_2020, png('16-bit.png', iccp(REC_2020))],
  ['p3-turned.png', P3, png('exif-6.png', iccp(P3))],
  ['p3-cicp.png', P3, png('rgb.png', chunk('cICP', join([12, 13, 0, 1])))],
  ['linear.png', LINEAR, png('rgb.png', chunk('gAMA', big(1e5)))],
  [
    'p3-primaries.png',
    P3_AT_GAMMA_2_2,
    png('rgb.png', chunk('gAMA', big(45455)), chunk('cHRM', chromaticities)),
  ],
  ['p3.jpg', P3, jpeg('baseline.jpg', P3)],
  ['rec-2020-turned.jpg', REC_2020, jpeg('exif-6.jpg', REC_2020)],
  ['p3.bmp', P3, bmpWithProfile(P3)],
  ['p3.webp', P3, webp(P3)],
  ['p3.avif', P3, avifInP3()],
];

/** Browsers refuse a PNG whose header fails its checksum, and stb_image does not look. */
export function taggedWithBadChecksum() {
  const file = png('rgb.png', iccp(P3));
  file[29] ^= 1;
  return file;
}
