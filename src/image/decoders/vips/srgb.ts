import { isSrgb, profileName } from '../../headers/iccProfile';
import type { VipsImage } from './runtime';

const PROFILE_FIELD = 'icc-profile-data';

/** An ICC profile names its color space at this offset. */
const SPACE_AT = 16;

function spaceOf({ interpretation, bands }: VipsImage): string {
  return interpretation === 'cmyk' ? 'CMYK' : bands < 3 ? 'GRAY' : 'RGB ';
}

/** The plain formula, as browsers use on a file that does not say which inks it means. */
function fromBareCmyk(image: VipsImage): VipsImage {
  const inverted = image.invert();
  const rgb = inverted
    .extractBand(0, { n: 3 })
    .multiply(inverted.extractBand(3))
    .linear(1 / 255, 0.5, { uchar: true });
  return (image.bands > 4 ? rgb.bandjoin(image.extractBand(4)) : rgb).copy({ interpretation: 'srgb' });
}

function withoutProfile(image: VipsImage): VipsImage {
  // Rounded, as jimp and the PNG specification have it; libvips itself would truncate.
  const eightBit = image.format === 'ushort' ? image.linear(1 / 257, 0.5, { uchar: true }) : image;
  if (image.interpretation === 'cmyk') return fromBareCmyk(eightBit);
  if (eightBit === image) return image.colourspace('srgb');
  return eightBit.copy({ interpretation: image.bands < 3 ? 'b-w' : 'srgb' }).colourspace('srgb');
}

function transformed(image: VipsImage, profile: Uint8Array): VipsImage | undefined {
  // Given a profile that does not fit, libvips would quietly use another.
  if (String.fromCharCode(...profile.subarray(SPACE_AT, SPACE_AT + 4)) !== spaceOf(image)) return undefined;
  try {
    return image.iccTransform('srgb', { embedded: true, intent: 'perceptual', depth: 8 });
  } catch {
    return undefined;
  }
}

/** 8-bit sRGB in three or four bands, and what to tell the user about the conversion. */
export function toSrgb(image: VipsImage): { image: VipsImage; note?: string } {
  const fourAtMost = (srgb: VipsImage): VipsImage => (srgb.bands > 4 ? srgb.extractBand(0, { n: 4 }) : srgb);
  if (!image.getTypeof(PROFILE_FIELD)) {
    const note =
      image.interpretation === 'cmyk' ? 'CMYK without a profile: colors are approximate.' : undefined;
    return { image: fourAtMost(withoutProfile(image)), note };
  }
  const profile = image.getBlob(PROFILE_FIELD);
  const name = profileName(profile);
  const converted = isSrgb(name) ? undefined : transformed(image, profile);
  const outcome = isSrgb(name) ? '' : converted ? ', converted to sRGB' : ', not applied';
  return { image: fourAtMost(converted ?? withoutProfile(image)), note: `Color profile: ${name}${outcome}.` };
}
