import { pipeline } from 'node:stream/promises';
import { Controller, Get, Param, Query, Res } from '@nestjs/common';
import type { Response } from 'express';
import { type Principal, ROLES } from '#access';
import { Archives, Downloads, FamilyLevels, type FileRequest, MANIFEST } from '#publication';
import { Allow, Caller, Returns, Sends } from '../http/index.js';
import { IndexDayPath, VersionQuery } from '../indices/indices.dto.js';
import {
  ArchivePath,
  ArchiveQuery,
  FamilyLevelsPath,
  FilePath,
  ManifestView,
} from './files.dto.js';

@Controller('v1')
export class FilesController {
  constructor(
    private readonly downloads: Downloads,
    private readonly archives: Archives,
    private readonly familyLevels: FamilyLevels,
  ) {}

  @Get('indices/:id/files/:date')
  @Allow(...ROLES)
  @Returns("The manifest of a day's files, with the SHA-256 of each", ManifestView)
  async manifest(
    @Caller() caller: Principal,
    @Param() { id, date }: IndexDayPath,
    @Query() { version }: VersionQuery,
    @Res() response: Response,
  ): Promise<undefined> {
    await this.send(caller, { id, date, version, name: MANIFEST }, response, 'inline');
  }

  @Get('indices/:id/files/:date/:name')
  @Allow(...ROLES)
  @Sends("One of a day's files. Its ETag is its SHA-256", 'text/csv', 'application/json')
  file(
    @Caller() caller: Principal,
    @Param() { id, date, name }: FilePath,
    @Query() { version }: VersionQuery,
    @Res() response: Response,
  ) {
    return this.send(caller, { id, date, version, name }, response, 'attachment');
  }

  @Get('indices/:id/family/:date/levels.:format')
  @Allow(...ROLES)
  @Sends(
    "A day's levels of those of a family that the caller may read",
    'text/csv',
    'application/json',
  )
  async family(
    @Caller() caller: Principal,
    @Param() path: FamilyLevelsPath,
    @Res() response: Response,
  ) {
    const { date, missing, content, tag } = await this.familyLevels.file(caller, path);
    response.setHeader('Indexdesk-Date', date);
    if (missing.length > 0) response.setHeader('Indexdesk-Missing', missing.join(', '));
    if (answersUnchanged(response, tag)) return;
    response.attachment(`${path.id}_family_${date}_levels.${path.format}`).end(content);
  }

  @Get('files/:date.zip')
  @Allow(...ROLES)
  @Sends("A day's files of many indices", 'application/zip')
  async archive(
    @Caller() caller: Principal,
    @Param() { date }: ArchivePath,
    @Query() { index, kind, format }: ArchiveQuery,
    @Res() response: Response,
  ) {
    const { tag, chunks } = await this.archives.open(caller, { date, index, kind, format });
    if (answersUnchanged(response, tag)) return;
    await pipeline(chunks, response.attachment(`indexdesk_${date}.zip`));
  }

  private async send(
    caller: Principal,
    request: FileRequest,
    response: Response,
    disposition: 'inline' | 'attachment',
  ): Promise<void> {
    const { level, file } = await this.downloads.get(caller, request);
    response.setHeader('Indexdesk-Date', level.date).setHeader('Indexdesk-Version', level.version);
    if (answersUnchanged(response, file.sha256)) return;
    const type = file.name.endsWith('.csv') ? 'text/csv' : 'application/json';
    const saveAs = `${request.id}_${level.date}_v${level.version}_${file.name}`;
    response
      .setHeader('Content-Type', `${type}; charset=utf-8`)
      .setHeader('Content-Length', file.content.length)
      .setHeader('Content-Disposition', `${disposition}; filename="${saveAs}"`)
      .end(file.content);
  }
}

/**
 * Sets the ETag, and answers 304 if the client has it. Express's `fresh` will not do: it gives up on
 * `Cache-Control: no-cache`, which `fetch` adds to every conditional request.
 */
function answersUnchanged(response: Response, tag: string): boolean {
  const etag = `"${tag}"`;
  response.setHeader('ETag', etag).setHeader('Cache-Control', 'private, no-cache');
  const held = response.req.headers['if-none-match'] ?? '';
  const isUnchanged = held === '*' || held.includes(etag);
  if (isUnchanged) response.status(304).end();
  return isUnchanged;
}
