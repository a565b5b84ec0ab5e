import { Feature } from '#platform';
import { ApiKeys } from './api-keys.js';
import { FirstUsers } from './first-users.js';
import { Sessions } from './sessions.js';
import { Users } from './users.js';

export * from './api-keys.js';
export * from './first-users.js';
export * from './principal.js';
export { isSameSecret, newPassword, newToken } from './secrets.js';
export * from './sessions.js';
export * from './users.js';

@Feature(Users, ApiKeys, Sessions, FirstUsers)
export class AccessModule {}
