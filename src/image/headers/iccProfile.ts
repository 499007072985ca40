const UNNAMED = 'unnamed ICC profile';
const MAX_NAME_LENGTH = 80;

/** The description tag, in the form of ICC version 2 (`desc`) or 4 (`mluc`). */
function description(profile: Buffer): string {
  for (let entry = 132, left = profile.readUInt32BE(128); left > 0; entry += 12, left--) {
    const offset = profile.readUInt32BE(entry + 4);
    if (profile.toString('latin1', entry, entry + 4) !== 'desc') continue;
    const tag = profile.subarray(offset);
    if (tag.toString('latin1', 0, 4) === 'desc') return tag.toString('latin1', 12, 12 + tag.readUInt32BE(8));
    const start = tag.readUInt32BE(24);
    return new TextDecoder('utf-16be').decode(tag.subarray(start, start + tag.readUInt32BE(20)));
  }
  return '';
}

export function profileName(profile: Uint8Array): string {
  try {
    const name = description(Buffer.from(profile.buffer, profile.byteOffset, profile.length));
    return name.replace(/\p{C}/gu, '').trim().slice(0, MAX_NAME_LENGTH) || UNNAMED;
  } catch {
    return UNNAMED;
  }
}

/** Converting from one maker's sRGB profile to another's moves exact colors by a level, so it is not done. */
export function isSrgb(name: string): boolean {
  return /\bsRGB/i.test(name) && !/linear|g10|g18|g22/i.test(name);
}
