// A zip archive whose files are stored as they are.

const CRC_STEPS = Uint32Array.from({ length: 256 }, (_, value) => {
  for (let bit = 0; bit < 8; bit++) value = (value >>> 1) ^ (0xedb88320 * (value & 1));
  return value;
});
const [VERSION, UTF8_NAMES, FIRST_DAY] = [20, 0x800, 0x21];

/** @param {Uint8Array} bytes */
const crcOf = (bytes) => ~bytes.reduce((crc, byte) => CRC_STEPS[(crc ^ byte) & 255] ^ (crc >>> 8), ~0);

/** Numbers of 16 bits, the low byte first. @param {number[]} numbers */
const words = (...numbers) => Uint8Array.from(numbers.flatMap((number) => [number, number >>> 8]));

/** A number of 32 bits as two such. @param {number} number */
const long = (number) => [number & 0xffff, number >>> 16];

/** @param {{name: string, bytes: ArrayBuffer}[]} files */
export function zipped(files) {
  let [body, directory] = [new Blob(), new Blob()];
  for (const file of files) {
    const [name, size] = [new TextEncoder().encode(file.name), long(file.bytes.byteLength)];
    const crc = long(crcOf(new Uint8Array(file.bytes)));
    const about = [VERSION, UTF8_NAMES, 0, 0, FIRST_DAY, ...crc, ...size, ...size, name.length, 0];
    const entry = words(...long(0x02014b50), VERSION, ...about, 0, 0, 0, ...long(0), ...long(body.size));
    directory = new Blob([directory, entry, name]);
    body = new Blob([body, words(...long(0x04034b50), ...about), name, file.bytes]);
  }
  const count = files.length;
  const end = words(...long(0x06054b50), 0, 0, count, count, ...long(directory.size), ...long(body.size), 0);
  return new Blob([body, directory, end]);
}
