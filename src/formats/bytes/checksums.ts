// fflate checks no checksum, so it unpacks a damaged file to other text and says nothing.

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  return crc;
});

/** `PK\x01\x02`, which starts a file's entry in the directory of a zip archive. */
const DIRECTORY_ENTRY = 0x02014b50;
const CRC_IN_ENTRY = 16;
/** A gzip file ends with the checksum and the length of its content. */
const GZIP_TRAILER = 8;

function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let at = 0; at < bytes.length; at++) crc = CRC_TABLE[(crc ^ bytes[at]) & 0xff] ^ (crc >>> 8);
  return ~crc >>> 0;
}

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** Whether the archive's directory has the checksum of each of the files that were unpacked from it. */
export function matchZipChecksums(archive: Uint8Array, unpacked: readonly Uint8Array[]): boolean {
  const view = viewOf(archive);
  const unmatched = new Set(unpacked.map(crc32));
  // The directory is at the end.
  for (let at = archive.length - CRC_IN_ENTRY - 4; at >= 0 && unmatched.size > 0; at--) {
    if (view.getUint32(at, true) === DIRECTORY_ENTRY) unmatched.delete(view.getUint32(at + CRC_IN_ENTRY, true));
  }
  return unmatched.size === 0;
}

export function matchesGzipChecksum(packed: Uint8Array, unpacked: Uint8Array): boolean {
  return viewOf(packed).getUint32(packed.length - GZIP_TRAILER, true) === crc32(unpacked);
}
