import { Feature } from '#platform';
import { Archives } from './archives.js';
import { Downloads } from './downloads.js';
import { Feed } from './feed.js';
import { Files } from './files.js';
import { Launcher } from './launcher.js';
import { Publisher } from './publisher.js';

export * from './archives.js';
export * from './downloads.js';
export * from './feed.js';
export * from './files.js';
export * from './files/layouts.js';
export * from './files/render.js';
export { EVENT_HORIZON_DAYS } from './files/rows.js';
export * from './launcher.js';
export * from './publisher.js';

@Feature(Feed, Files, Downloads, Archives, Publisher, Launcher)
export class PublicationModule {}
