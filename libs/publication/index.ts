import { Feature } from '#platform';
import { Feed } from './feed.js';
import { Launcher } from './launcher.js';
import { Publisher } from './publisher.js';

export * from './feed.js';
export * from './launcher.js';
export * from './publisher.js';

@Feature(Feed, Publisher, Launcher)
export class PublicationModule {}
