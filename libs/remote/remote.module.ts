import { Module } from '@nestjs/common';
import { RemoteStores } from './remote-stores.js';

@Module({
  providers: [RemoteStores],
  exports: [RemoteStores],
})
export class RemoteModule {}
