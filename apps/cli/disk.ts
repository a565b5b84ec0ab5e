import { InputError, messageOf } from '#values';

/** Reports a fault of the disk as one that the user can mend. */
export function onDisk<T>(folder: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw new InputError(`cannot write to ${folder} (${messageOf(error)})`);
  }
}
