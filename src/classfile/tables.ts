import constantTags from 'java-class-tools/lib/constant-type';
import accessFlags from 'java-class-tools/lib/modifier';
import opcodes from 'java-class-tools/lib/opcode';

export const Op = opcodes;
export const Tag = constantTags;
export const Access = accessFlags;

/** The most that a u2 can count: pool entries, methods, bytes of code, bytes of a string. */
export const U2_MAX = 0xffff;

/** The first class-file version (Java 6) that may hold stack map frames. */
export const FRAMES_VERSION = 50;
