import { InputError } from '#values';
import { readKeyFile } from './encryption/key-file.js';
import { Keyring } from './encryption/keyring.js';
import type { SingleSignOnSettings } from './single-sign-on-settings.js';

export type Environment = Readonly<Record<string, string | undefined>>;

const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'silent'];

/** Node takes a timer of over 24 days for one of a millisecond. */
const MAX_SECONDS = 86_400;

const LOOPBACK_HOSTS = ['localhost', '127.0.0.1', '[::1]'];

/** Whether what is sent to an address stays on this machine. */
export const isLoopback = ({ hostname }: URL) => LOOPBACK_HOSTS.includes(hostname);

export interface MailSettings {
  readonly url: string;
  readonly from: string;
}

/** Every setting of a server process. docs/deployment.md describes each. */
export class Config {
  readonly databaseUrl: string;
  readonly redisUrl: string | undefined;
  readonly adminKey: string | undefined;
  readonly keyring: Keyring;
  readonly logLevel: string;
  readonly poolSize: number;
  readonly jobLockMs: number;
  readonly sweepMs: number;
  readonly requestsPerMinute: number;
  /** How many proxies stand in front of the API, and so how much of X-Forwarded-For is believed. */
  readonly proxyCount: number;
  readonly allowsPrivateWebhooks: boolean;
  readonly webhookTimeoutMs: number;
  /** The only folder of this machine that sources and destinations may use. */
  readonly exchangeFolder: string | undefined;
  readonly transferTimeoutMs: number;
  readonly mail: MailSettings | undefined;
  /** The address at which users reach the console, for links. It has no slash at its end. */
  readonly publicUrl: string | undefined;
  /** The roles that need a one-time code with their password. */
  readonly codeRoles: readonly string[];
  readonly singleSignOn: SingleSignOnSettings | undefined;

  constructor(private readonly environment: Environment) {
    this.databaseUrl = this.url('DATABASE_URL', ['postgres:', 'postgresql:']) ?? '';
    if (!this.databaseUrl) throw new InputError('DATABASE_URL is not set');
    this.redisUrl = this.url('REDIS_URL', ['redis:', 'rediss:']);
    this.adminKey = this.text('INDEXDESK_ADMIN_KEY');
    this.keyring = this.keys('INDEXDESK_ENCRYPTION_KEY');
    this.logLevel = this.text('INDEXDESK_LOG_LEVEL') ?? 'info';
    if (!LOG_LEVELS.includes(this.logLevel)) {
      throw new InputError(`INDEXDESK_LOG_LEVEL must be one of ${LOG_LEVELS.join(', ')}`);
    }
    this.poolSize = this.whole('INDEXDESK_POOL_SIZE', 12, 10);
    this.jobLockMs = this.milliseconds('INDEXDESK_JOB_LOCK_SECONDS', 30);
    this.sweepMs = this.milliseconds('INDEXDESK_SWEEP_SECONDS', 15);
    this.requestsPerMinute = this.whole('INDEXDESK_REQUESTS_PER_MINUTE', 60_000, 1);
    this.proxyCount = this.whole('INDEXDESK_PROXY_COUNT', 0, 0);
    this.allowsPrivateWebhooks = this.flag('INDEXDESK_WEBHOOK_ALLOW_PRIVATE');
    this.webhookTimeoutMs = this.milliseconds('INDEXDESK_WEBHOOK_TIMEOUT_SECONDS', 10);
    this.exchangeFolder = this.text('INDEXDESK_EXCHANGE_DIR');
    this.transferTimeoutMs = this.milliseconds('INDEXDESK_TRANSFER_TIMEOUT_SECONDS', 30);
    this.mail = this.mailSettings();
    this.publicUrl = this.url('INDEXDESK_PUBLIC_URL', ['https:', 'http:'])?.replace(/\/+$/, '');
    this.codeRoles = this.list('INDEXDESK_TOTP_ROLES');
    this.singleSignOn = this.singleSignOnSettings();
  }

  private mailSettings(): MailSettings | undefined {
    const url = this.url('INDEXDESK_SMTP_URL', ['smtp:', 'smtps:']);
    if (!url) return undefined;
    if (!URL.canParse(url) || !new URL(url).hostname) {
      throw new InputError('INDEXDESK_SMTP_URL must be like smtp://USER:PASSWORD@HOST:PORT');
    }
    const from = this.text('INDEXDESK_MAIL_FROM');
    if (from && /^[^\s@<>]+@[^\s@<>]+$/.test(from)) return { url, from };
    throw new InputError('INDEXDESK_MAIL_FROM must be the address that mail is sent from');
  }

  private singleSignOnSettings(): SingleSignOnSettings | undefined {
    const issuer = this.url('INDEXDESK_OIDC_ISSUER', ['https:', 'http:']);
    if (!issuer) return undefined;
    const url = URL.canParse(issuer) ? new URL(issuer) : undefined;
    if (!url || (url.protocol === 'http:' && !isLoopback(url))) {
      throw new InputError('INDEXDESK_OIDC_ISSUER must be an https:// address, unless on loopback');
    }
    const clientId = this.text('INDEXDESK_OIDC_CLIENT_ID');
    if (!clientId || !this.publicUrl) {
      throw new InputError(
        'single sign-on needs INDEXDESK_OIDC_CLIENT_ID and INDEXDESK_PUBLIC_URL',
      );
    }
    return {
      issuer,
      clientId,
      clientSecret: this.text('INDEXDESK_OIDC_CLIENT_SECRET'),
      redirectUrl: `${this.publicUrl}/single-sign-on`,
      scopes: this.text('INDEXDESK_OIDC_SCOPES') ?? 'openid email profile',
      rolesClaim: this.text('INDEXDESK_OIDC_ROLES_CLAIM') ?? 'roles',
      roles: this.list('INDEXDESK_OIDC_ROLES'),
      trustsEmail: this.flag('INDEXDESK_OIDC_TRUST_EMAIL'),
    };
  }

  private list(name: string): string[] {
    const items = this.text(name)?.split(',') ?? [];
    return items.map((item) => item.trim()).filter((item) => item !== '');
  }

  private text(name: string): string | undefined {
    return this.environment[name]?.trim() || undefined;
  }

  /** From the variable itself, or from the file that NAME_FILE names. */
  private keys(name: string): Keyring {
    const text = this.text(name);
    const file = this.text(`${name}_FILE`);
    if (text && file) throw new InputError(`set ${name} or ${name}_FILE, not both`);
    return file ? new Keyring(readKeyFile(file), file) : new Keyring(text ?? '', name);
  }

  private flag(name: string): boolean {
    const text = this.text(name) ?? 'false';
    if (/^(true|1|false|0)$/i.test(text)) return /^(true|1)$/i.test(text);
    throw new InputError(`${name} must be true or false, not "${text}"`);
  }

  private whole(name: string, fallback: number, min: number): number {
    const text = this.text(name) ?? String(fallback);
    if (/^\d{1,9}$/.test(text) && Number(text) >= min) return Number(text);
    throw new InputError(`${name} must be a whole number of at least ${min}, not "${text}"`);
  }

  private milliseconds(name: string, fallbackSeconds: number): number {
    const seconds = this.whole(name, fallbackSeconds, 1);
    if (seconds <= MAX_SECONDS) return seconds * 1000;
    throw new InputError(`${name} may be ${MAX_SECONDS} at most, which is a day`);
  }

  /** The message leaves the value out, because it may hold a password. */
  private url(name: string, protocols: readonly string[]): string | undefined {
    const text = this.text(name);
    if (!text || protocols.some((protocol) => text.startsWith(`${protocol}//`))) return text;
    throw new InputError(`${name} must begin with ${protocols.join('// or ')}//`);
  }
}
