/**
 * `describe` for tests that need a server program. Where it is not installed they are skipped, with a
 * word. CI installs them all, so there a missing one is a failure unless it `mayBeAbsent`.
 */
export function describeWith(isInstalled, program, { mayBeAbsent = false } = {}) {
  if (isInstalled) return describe;
  if (process.env.CI && !mayBeAbsent) throw new Error(`CI needs ${program}`);
  return (name, body) => {
    process.stderr.write(`Skipped "${name}": ${program} is not installed.\n`);
    describe.skip(name, body);
  };
}
