// Builds, and runs Jest with the long tests switched on. Shells differ in how they set a variable.
import './ready.js';

process.env.LONG_TESTS = '1';
const { run } = await import('jest');
await run(process.argv.slice(2));
