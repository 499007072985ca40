// The color fields of an AV1 sequence header (AV1 specification, 5.5), for an AVIF that does not repeat them.

export interface CodePoints {
  readonly primaries: number;
  readonly transfer: number;
  readonly fullRange: boolean;
}

const SEQUENCE_HEADER = 1;
const UNSPECIFIED = 2;

/** Reads that many bits as a number. */
type Bits = (count: number) => number;

function skipOperatingPoints(bits: Bits): void {
  let delayLength = 0;
  if (bits(1)) {
    bits(64);
    if (bits(1)) {
      let zeros = 0;
      while (!bits(1)) zeros++;
      bits(zeros);
    }
    if (bits(1)) {
      delayLength = bits(5) + 1;
      bits(42);
    }
  }
  const hasDisplayDelay = bits(1);
  for (let left = bits(5) + 1; left > 0; left--) {
    bits(12);
    if (bits(5) > 7) bits(1);
    if (delayLength && bits(1)) bits(delayLength * 2 + 1);
    if (hasDisplayDelay && bits(1)) bits(4);
  }
}

function skipInterFrameTools(bits: Bits): void {
  bits(4);
  const hasOrderHint = bits(1);
  if (hasOrderHint) bits(2);
  if ((bits(1) || bits(1)) && !bits(1)) bits(1);
  if (hasOrderHint) bits(3);
}

function readSequenceHeader(bits: Bits): CodePoints {
  const profile = bits(3);
  const isReduced = bits(2) & 1;
  if (isReduced) bits(5);
  else skipOperatingPoints(bits);
  // The lengths of the largest width and height, then both.
  bits(bits(4) + bits(4) + 2);
  if (!isReduced && bits(1)) bits(7);
  bits(3);
  if (!isReduced) skipInterFrameTools(bits);
  bits(3);
  if (bits(1) && profile === 2) bits(1);
  const isGray = profile !== 1 && bits(1);
  const [primaries, transfer, matrix] = bits(1) ? [bits(8), bits(8), bits(8)] : [UNSPECIFIED, UNSPECIFIED];
  const isPlainSrgb = !isGray && primaries === 1 && transfer === 13 && matrix === 0;
  return { primaries, transfer, fullRange: isPlainSrgb || bits(1) === 1 };
}

/** `stream` is an image item's data. Throws a RangeError if it has no sequence header. */
export function codePointsInStream(stream: Buffer): CodePoints {
  let at = 0;
  const bits: Bits = (count) => {
    let value = 0;
    for (const end = at + count; at < end; at++)
      value = value * 2 + ((stream.readUInt8(at >> 3) >> (7 - (at & 7))) & 1);
    return value;
  };
  for (;;) {
    const header = bits(8);
    if (header & 4) bits(8);
    let length = 0;
    for (let more = header & 2, scale = 1; more; scale *= 128) {
      more = bits(1);
      length += bits(7) * scale;
    }
    if (header >> 3 === SEQUENCE_HEADER) return readSequenceHeader(bits);
    if (!(length <= stream.length)) throw new RangeError('A unit runs past the end of the item');
    at += length * 8;
  }
}
