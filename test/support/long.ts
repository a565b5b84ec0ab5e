/** `npm run test:long` and `npm run faults` add the tests that take minutes. */
export const IS_LONG = Boolean(process.env.LONG_TESTS);

export const longTest = IS_LONG ? test : test.skip;
export const describeLong = IS_LONG ? describe : describe.skip;
