import { InputError } from '../../inputError';
import type { HeaderReader } from './header';
import { profileName } from './iccProfile';

const INFO_AT = 14;
const OS2_INFO_LENGTH = 12;
const V5_INFO_LENGTH = 124;

export const readBmpHeader: HeaderReader = (bytes) => {
  const infoLength = bytes.readUInt32LE(INFO_AT);
  if (infoLength === OS2_INFO_LENGTH)
    throw new InputError('OS/2 BMP files are not supported; save it as PNG first.');
  // The color space field reads "MBED", backwards, if a profile is embedded.
  const hasProfile =
    infoLength === V5_INFO_LENGTH && bytes.toString('latin1', INFO_AT + 56, INFO_AT + 60) === 'DEBM';
  return {
    // A negative height means that rows run from the top.
    size: { width: bytes.readUInt32LE(18), height: Math.abs(bytes.readInt32LE(22)) },
    lossless: true,
    profile: hasProfile
      ? profileName(bytes.subarray(INFO_AT + bytes.readUInt32LE(INFO_AT + 112)))
      : undefined,
  };
};
