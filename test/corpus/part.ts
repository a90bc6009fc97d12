/** CI runs a part of the corpus: `CORPUS=part npm run test:corpus`. */
export const PART_ONLY = process.env.CORPUS === 'part';
