import { Module } from '@nestjs/common';
import { AuditModule } from '#audit';
import { CalculationModule } from '#calculation';
import { IndicesModule } from '#indices';
import { MarketDataModule } from '#market-data';
import { Announcements } from './announcements.js';
import { SignOffsModule } from '#sign-offs';
import { Archives } from './archives.js';
import { Downloads } from './downloads.js';
import { FamilyLevels } from './family-levels.js';
import { Feed } from './feed.js';
import { Files } from './files.js';
import { LaunchControl } from './launch-control.js';
import { Launcher } from './launcher.js';
import { Publisher } from './publisher.js';
import { VariantLaunchChecks } from './variant-launch-checks.js';

@Module({
  imports: [AuditModule, SignOffsModule, MarketDataModule, IndicesModule, CalculationModule],
  providers: [
    Feed,
    Announcements,
    Files,
    Downloads,
    Archives,
    FamilyLevels,
    Publisher,
    Launcher,
    LaunchControl,
    VariantLaunchChecks,
  ],
  exports: [Feed, Announcements, Files, Downloads, Archives, FamilyLevels, Publisher, Launcher],
})
export class PublicationModule {}
