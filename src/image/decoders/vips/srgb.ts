import type { ColorTag } from '../../colorTags/colorTag';
import { profileNote, tagOfProfile } from '../../colorTags/iccProfile';
import { spaceOf } from '../../colorTags/rgbSpace';
import type { VipsImage } from './runtime';

const PROFILE_FIELD = 'icc-profile-data';

const BARE_CMYK = 'CMYK without a usable profile: colors are approximate.';
const FLOATING = 'Floating-point samples are read as linear light, and any HDR highlights are clipped.';

/** The plain formula, as browsers use on a file that does not say which inks it means. */
function fromBareCmyk(image: VipsImage): VipsImage {
  const inverted = image.invert();
  const rgb = inverted
    .extractBand(0, { n: 3 })
    .multiply(inverted.extractBand(3))
    .linear(1 / 255, 0.5, { uchar: true });
  return (image.bands > 4 ? rgb.bandjoin(image.extractBand(4)) : rgb).copy({ interpretation: 'srgb' });
}

function fromFloating(image: VipsImage): VipsImage {
  const gray = image.extractBand(0);
  const rgb = image.bands < 3 ? gray.bandjoin(gray).bandjoin(image) : image;
  return rgb.cast('float').copy({ interpretation: 'scrgb' }).colourspace('srgb');
}

const isFloating = ({ format }: VipsImage): boolean => format === 'float' || format === 'double';

function withoutProfile(image: VipsImage): VipsImage {
  if (isFloating(image)) return fromFloating(image);
  // Rounded, as the PNG specification has it; libvips itself would truncate.
  const eightBit = image.format === 'ushort' ? image.linear(1 / 257, 0.5, { uchar: true }) : image;
  if (image.interpretation === 'cmyk') return fromBareCmyk(eightBit);
  if (eightBit === image) return image.colourspace('srgb');
  return eightBit.copy({ interpretation: image.bands < 3 ? 'b-w' : 'srgb' }).colourspace('srgb');
}

function transformed(image: VipsImage): VipsImage | undefined {
  // Without the field, libvips would quietly use a profile of its own.
  if (!image.getTypeof(PROFILE_FIELD)) return undefined;
  try {
    return image.iccTransform('srgb', { embedded: true, intent: 'perceptual', depth: 8 });
  } catch {
    return undefined;
  }
}

export interface EightBitImage {
  /** Three or four bands. */
  readonly image: VipsImage;
  /** What is left to apply, and what to say of the color tag. */
  readonly color?: ColorTag;
  readonly notes: readonly string[];
}

/** `tagged` is the header's tag. libvips applies only the profiles that 8-bit curves and a matrix cannot stand for. */
export function toEightBitRgb(image: VipsImage, tagged: ColorTag | undefined): EightBitImage {
  const fourAtMost = (rgb: VipsImage): VipsImage => (rgb.bands > 4 ? rgb.extractBand(0, { n: 4 }) : rgb);
  const color =
    tagged ?? (image.getTypeof(PROFILE_FIELD) ? tagOfProfile(image.getBlob(PROFILE_FIELD)) : undefined);
  if (isFloating(image)) {
    // The samples are linear whatever curve the profile has, so only its primaries apply.
    const space = color?.space && spaceOf(color.space.toXyz);
    return { image: fourAtMost(withoutProfile(image)), color: { ...color, space }, notes: [FLOATING] };
  }
  const converted = color?.profile && !(color.space && image.format === 'uchar') && transformed(image);
  if (converted)
    return {
      image: fourAtMost(converted),
      color: { note: profileNote(color.profile, 'converted to sRGB') },
      notes: [],
    };
  return {
    image: fourAtMost(withoutProfile(image)),
    color,
    notes: image.interpretation === 'cmyk' ? [BARE_CMYK] : [],
  };
}
