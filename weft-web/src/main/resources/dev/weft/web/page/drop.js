/** Files and folders that the user drops or picks, and their way to the server as one zip. */

/** @typedef {{path: string, file: File}} Dropped */

const MOST_ENTRIES = 0xffff;

/** @param {FileList | null} list */
export function picked(list) {
  return [...(list ?? [])].map((file) => ({ path: file.webkitRelativePath || file.name, file }));
}

/**
 * @param {DataTransfer} transfer
 * @returns {Promise<Dropped[]>}
 */
export async function dropped(transfer) {
  const entries = [...transfer.items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  return entries.some((entry) => entry.isDirectory)
    ? (await Promise.all(entries.map(walk))).flat()
    : picked(transfer.files);
}

/**
 * @param {FileSystemEntry} entry
 * @returns {Promise<Dropped[]>}
 */
async function walk(entry) {
  if (entry.isFile) {
    /** @type {File} */
    const file = await new Promise((resolve, reject) =>
      /** @type {FileSystemFileEntry} */ (entry).file(resolve, reject),
    );
    return [{ path: entry.fullPath.slice(1), file }];
  }
  const reader = /** @type {FileSystemDirectoryEntry} */ (entry).createReader();
  /** @type {Dropped[]} */
  const files = [];
  while (!entry.name.startsWith(".")) {
    /** @type {FileSystemEntry[]} */
    const some = await new Promise((resolve, reject) => reader.readEntries(resolve, reject));
    if (some.length === 0) {
      break;
    }
    files.push(...(await Promise.all(some.map(walk))).flat());
  }
  return files;
}

/**
 * One file as it is, or several in a zip that is not compressed.
 *
 * @param {Dropped[]} files
 * @returns {Promise<File>}
 */
export async function asOne(files) {
  if (files.length === 1 && !files[0].path.includes("/")) {
    return files[0].file;
  }
  if (files.length >= MOST_ENTRIES) {
    throw new Error("There are too many files.");
  }
  /** @type {BlobPart[]} */
  const entries = [];
  /** @type {BlobPart[]} */
  const directory = [];
  let offset = 0;
  for (const { path, file } of files) {
    const name = new TextEncoder().encode(path);
    const sum = checksum(new Uint8Array(await file.arrayBuffer()));
    // The version, the flag for UTF-8, the method, the time and the date; then what is the file's own.
    const head = [20, 0x800, 0, 0, 33, ...halves(sum), ...halves(file.size), ...halves(file.size), name.length, 0];
    entries.push(words(0x4b50, 0x0403, ...head), name, file);
    directory.push(words(0x4b50, 0x0201, 20, ...head, 0, 0, 0, 0, 0, ...halves(offset)), name);
    offset += 30 + name.length + file.size;
  }
  const size = new Blob(directory).size;
  const end = words(0x4b50, 0x0605, 0, 0, files.length, files.length, ...halves(size), ...halves(offset), 0);
  return new File([...entries, ...directory, end], "dropped.zip");
}

/** @param {number} value */
function halves(value) {
  return [value & 0xffff, value >>> 16];
}

/** @param {...number} values of 16 bits each */
function words(...values) {
  return new Uint8Array(values.flatMap((value) => [value & 0xff, value >>> 8]));
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let value = byte;
  for (let bit = 0; bit < 8; bit++) {
    value = value & 1 ? 0xedb88320 ^ (value >>> 1) : value >>> 1;
  }
  return value;
});

/** @param {Uint8Array} bytes */
function checksum(bytes) {
  return ~bytes.reduce((sum, byte) => CRC_TABLE[(sum ^ byte) & 0xff] ^ (sum >>> 8), -1);
}
