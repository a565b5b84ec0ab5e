// A Nest application with one route, which sends the bytes of the file named on the command line.
import fs from 'node:fs';
import { Controller, Get, Module, Res } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import type { NestExpressApplication } from '@nestjs/platform-express';
import type { Response } from 'express';

const bytes = fs.readFileSync(process.argv[2] ?? '');

@Controller()
class BareController {
  @Get()
  send(@Res() response: Response): void {
    response.type('csv').end(bytes);
  }
}

@Module({ controllers: [BareController] })
class BareModule {}

const app = await NestFactory.create<NestExpressApplication>(BareModule, { logger: false });
await app.listen(0, '127.0.0.1');
console.log(`It is running at ${await app.getUrl()}`);
