import { Injectable } from '@nestjs/common';
import { hasRole, type Principal, PRINCIPAL_COLUMNS } from '#access';
import { Audit } from '#audit';
import { Mailer } from '#mail';
import { Database, type Reader } from '#platform';
import { InputError } from '#values';
import { type Topic, TOPIC_RULES, TOPICS } from './topics.js';

const USERS = `SELECT ${PRINCIPAL_COLUMNS}, c.is_wanted AS choice
  FROM users u LEFT JOIN notice_choices c ON c.user_id = u.id AND c.topic = $1
  WHERE u.disabled_at IS NULL AND u.id = coalesce($2, u.id)`;

/** What each user wants to be told of by mail. */
@Injectable()
export class NoticeChoices {
  constructor(
    private readonly database: Database,
    private readonly mailer: Mailer,
    private readonly audit: Audit,
  ) {}

  /** The topics that are open to the user. */
  async of(user: Principal) {
    const rows = await this.database.prisma.noticeChoice.findMany({ where: { userId: user.id } });
    const choices = new Map(rows.map(({ topic, isWanted }) => [topic, isWanted]));
    return {
      hasMailServer: this.mailer.isEnabled,
      topics: topicsOpenTo(user).map((topic) => ({
        topic,
        description: TOPIC_RULES[topic].description,
        wanted: hears(user, topic, choices.get(topic)),
      })),
    };
  }

  /** The user hears of these topics, and of no other that is open to them now. */
  async set(user: Principal, topics: readonly Topic[]) {
    const open = topicsOpenTo(user);
    const closed = topics.find((topic) => !open.includes(topic));
    if (closed) {
      const roles = TOPIC_RULES[closed].openTo.join(' or ');
      throw new InputError(`the topic ${closed} needs the role ${roles}`);
    }
    await this.database.transaction(async (tx) => {
      const userId = user.id;
      await tx.prisma.noticeChoice.deleteMany({ where: { userId } });
      await tx.prisma.noticeChoice.createMany({
        data: open.map((topic) => ({ userId, topic, isWanted: topics.includes(topic) })),
        skipDuplicates: true,
      });
      this.audit.record(tx, {
        actor: user.email,
        action: 'notices.chosen',
        subject: `mailbox:${user.email}`,
        details: { topics },
      });
    });
    return this.of(user);
  }

  /** The enabled users who hear of a topic: all of them, or just one. */
  async listeners(reader: Reader, topic: Topic, userId?: string): Promise<Principal[]> {
    const users = await reader.query<Principal & { choice: boolean | null }>(USERS, [
      topic,
      userId,
    ]);
    // The user behind INDEXDESK_ADMIN_KEY, and a first admin given no address, have no mailbox.
    return users.filter(
      (user) => !user.email.endsWith('@localhost') && hears(user, topic, user.choice),
    );
  }
}

function topicsOpenTo(user: Principal): Topic[] {
  return TOPICS.filter((topic) => hasRole(user, TOPIC_RULES[topic].openTo));
}

function hears(user: Principal, topic: Topic, choice: boolean | null | undefined): boolean {
  const { openTo, defaultFor } = TOPIC_RULES[topic];
  return hasRole(user, openTo) && (choice ?? hasRole(user, defaultFor));
}
