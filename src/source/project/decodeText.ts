import { InputError } from '../../inputError';

const DECLARED_ENCODING = /(?:@charset\s+|\b(?:encoding|charset)\s?=\s?)["']?([\w-]+)/i;
const PROBE_BYTES = 1024;

/** By byte order mark or, without one, by the zeros that ASCII has in UTF-16. */
function utf16Order(start: Uint8Array): string | undefined {
  const mark = (start[0] << 8) | start[1];
  if (mark === 0xfffe || mark === 0xfeff) return mark === 0xfffe ? 'utf-16le' : 'utf-16be';
  const [even, odd] = [0, 1].map(
    (parity) => start.filter((byte, i) => byte === 0 && i % 2 === parity).length,
  );
  if (Math.max(even, odd) < start.length / 4 || Math.min(even, odd) > start.length / 32) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function attempt(label: string | undefined, bytes: Uint8Array): string | undefined {
  try {
    return label && new TextDecoder(label, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** UTF-16, UTF-8, the encoding that the file declares, or else Windows-1252: colors are ASCII in every code page. */
export function decodeText(bytes: Uint8Array): string {
  const start = bytes.subarray(0, PROBE_BYTES);
  const order = utf16Order(start);
  const text = order
    ? new TextDecoder(order).decode(bytes)
    : (attempt('utf-8', bytes) ??
      attempt(DECLARED_ENCODING.exec(String.fromCharCode(...start))?.[1], bytes) ??
      new TextDecoder('windows-1252').decode(bytes));
  if (text.slice(0, PROBE_BYTES).includes('\0'))
    throw new InputError('This is a binary or UTF-32 file; save source files as UTF-8.');
  return text;
}
