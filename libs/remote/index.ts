export * from './addresses.js';
export * from './connection.js';
export * from './remote-stores.js';
export * from './remote.module.js';
export * from './request.js';
export {
  checkedName,
  RemoteError,
  type RemoteFile,
  RemoteFileError,
  type RemoteStore,
  type TransferRules,
} from './store.js';
