-- Webhooks become one kind of recipient. They keep their place in the feed and their delivery log.
CREATE TABLE "recipients" (
    "id" UUID NOT NULL,
    "kind" TEXT NOT NULL,
    "indices" TEXT[],
    "types" TEXT[],
    "subscriber_id" UUID,
    "paused" BOOLEAN NOT NULL DEFAULT false,
    "cursor" INTEGER,
    "busy_until" TIMESTAMPTZ(3),

    CONSTRAINT "recipients_pkey" PRIMARY KEY ("id")
);

INSERT INTO "recipients" ("id", "kind", "indices", "types", "paused", "cursor")
SELECT "id", 'webhook', "indices", "types", "paused", "cursor" FROM "webhooks";

ALTER TABLE "webhooks"
    DROP COLUMN "indices",
    DROP COLUMN "types",
    DROP COLUMN "paused",
    DROP COLUMN "cursor",
    DROP COLUMN "busy_until",
    ADD COLUMN "notices" TEXT[] DEFAULT ARRAY[]::TEXT[];

ALTER TYPE "delivery_status" ADD VALUE 'skipped';

ALTER TABLE "webhook_attempts" DROP CONSTRAINT "webhook_attempts_webhook_id_event_seq_fkey";
ALTER TABLE "webhook_attempts" RENAME TO "delivery_attempts";
ALTER TABLE "delivery_attempts" RENAME COLUMN "webhook_id" TO "recipient_id";
ALTER TABLE "delivery_attempts" RENAME COLUMN "event_seq" TO "seq";
ALTER TABLE "delivery_attempts" RENAME CONSTRAINT "webhook_attempts_pkey" TO "delivery_attempts_pkey";

ALTER TABLE "webhook_deliveries"
    DROP CONSTRAINT "webhook_deliveries_webhook_id_fkey",
    DROP CONSTRAINT "webhook_deliveries_event_seq_fkey",
    ADD COLUMN "sent_parts" TEXT[] DEFAULT ARRAY[]::TEXT[];
ALTER TABLE "webhook_deliveries" RENAME TO "deliveries";
ALTER TABLE "deliveries" RENAME COLUMN "webhook_id" TO "recipient_id";
ALTER TABLE "deliveries" RENAME COLUMN "event_seq" TO "seq";
ALTER TABLE "deliveries" RENAME CONSTRAINT "webhook_deliveries_pkey" TO "deliveries_pkey";
ALTER TABLE "deliveries" RENAME CONSTRAINT "webhook_deliveries_due_check" TO "deliveries_due_check";
ALTER INDEX "webhook_deliveries_webhook_id_due_at_event_seq_idx" RENAME TO "deliveries_recipient_id_due_at_seq_idx";

CREATE TABLE "destinations" (
    "id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "target" JSONB NOT NULL,
    "encrypted_credentials" TEXT,
    "kinds" TEXT[],
    "formats" TEXT[],
    "pattern" TEXT NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "destinations_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "notices" (
    "seq" SERIAL NOT NULL,
    "topic" TEXT NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "notices_pkey" PRIMARY KEY ("seq")
);

CREATE TABLE "notice_items" (
    "topic" TEXT NOT NULL,
    "key" TEXT NOT NULL,
    "index_id" TEXT,
    "text" TEXT NOT NULL,
    "path" TEXT NOT NULL,
    "audience" JSONB,
    "seen_at" TIMESTAMPTZ(3) NOT NULL,
    "notice_seq" INTEGER,

    CONSTRAINT "notice_items_pkey" PRIMARY KEY ("topic","key")
);

CREATE TABLE "notice_choices" (
    "user_id" UUID NOT NULL,
    "topic" TEXT NOT NULL,
    "is_wanted" BOOLEAN NOT NULL,

    CONSTRAINT "notice_choices_pkey" PRIMARY KEY ("user_id","topic")
);

CREATE INDEX "notice_items_notice_seq_idx" ON "notice_items"("notice_seq");

ALTER TABLE "webhooks" ADD CONSTRAINT "webhooks_id_fkey" FOREIGN KEY ("id") REFERENCES "recipients"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "destinations" ADD CONSTRAINT "destinations_id_fkey" FOREIGN KEY ("id") REFERENCES "recipients"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "deliveries" ADD CONSTRAINT "deliveries_recipient_id_fkey" FOREIGN KEY ("recipient_id") REFERENCES "recipients"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "delivery_attempts" ADD CONSTRAINT "delivery_attempts_recipient_id_seq_fkey" FOREIGN KEY ("recipient_id", "seq") REFERENCES "deliveries"("recipient_id", "seq") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "notice_items" ADD CONSTRAINT "notice_items_notice_seq_fkey" FOREIGN KEY ("notice_seq") REFERENCES "notices"("seq") ON DELETE RESTRICT ON UPDATE CASCADE;
