import type { Command } from 'commander';
import type { DemoOptions } from '../../demo/demo.js';
import { withAddress } from './serve.js';

export function registerDemo(program: Command): void {
  withAddress(program.command('demo'))
    .description('run the platform with simulated data and live indices')
    .option(
      '--data-dir <folder>',
      'where the demo keeps its data, unless DATABASE_URL is set',
      '.indexdesk-demo',
    )
    .action(async (options: DemoOptions) => (await import('../../demo/demo.js')).demo(options));
}
