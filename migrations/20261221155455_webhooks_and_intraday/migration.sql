-- CreateEnum
CREATE TYPE "delivery_status" AS ENUM ('pending', 'delivered', 'failed');

-- CreateTable
CREATE TABLE "indicative_ticks" (
    "symbol" TEXT NOT NULL,
    "time" TIMESTAMPTZ(3) NOT NULL,
    "price" DECIMAL NOT NULL,

    CONSTRAINT "indicative_ticks_pkey" PRIMARY KEY ("symbol","time")
);

-- CreateTable
CREATE TABLE "fixings" (
    "id" SERIAL NOT NULL,
    "index_id" TEXT NOT NULL,
    "date" DATE NOT NULL,
    "name" TEXT NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,
    "level" DECIMAL,
    "last_tick_at" TIMESTAMPTZ(3),
    "problem" TEXT,
    "inputs" TEXT NOT NULL,

    CONSTRAINT "fixings_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "webhooks" (
    "id" UUID NOT NULL,
    "url" TEXT NOT NULL,
    "description" TEXT NOT NULL DEFAULT '',
    "secret" TEXT NOT NULL,
    "indices" TEXT[],
    "types" TEXT[],
    "paused" BOOLEAN NOT NULL DEFAULT false,
    "cursor" INTEGER NOT NULL,
    "busy_until" TIMESTAMPTZ(3),
    "created_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "webhooks_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "webhook_deliveries" (
    "webhook_id" UUID NOT NULL,
    "event_seq" INTEGER NOT NULL,
    "status" "delivery_status" NOT NULL DEFAULT 'pending',
    "due_at" TIMESTAMPTZ(3),
    "attempt_count" INTEGER NOT NULL DEFAULT 0,

    CONSTRAINT "webhook_deliveries_pkey" PRIMARY KEY ("webhook_id","event_seq")
);

-- CreateTable
CREATE TABLE "webhook_attempts" (
    "webhook_id" UUID NOT NULL,
    "event_seq" INTEGER NOT NULL,
    "number" INTEGER NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,
    "status_code" INTEGER,
    "error" TEXT,

    CONSTRAINT "webhook_attempts_pkey" PRIMARY KEY ("webhook_id","event_seq","number")
);

-- CreateIndex
CREATE INDEX "indicative_ticks_time_idx" ON "indicative_ticks"("time");

-- CreateIndex
CREATE INDEX "fixings_index_id_at_idx" ON "fixings"("index_id", "at");

-- CreateIndex
CREATE UNIQUE INDEX "fixings_index_id_date_name_at_key" ON "fixings"("index_id", "date", "name", "at");

-- CreateIndex
CREATE INDEX "webhook_deliveries_webhook_id_due_at_event_seq_idx" ON "webhook_deliveries"("webhook_id", "due_at", "event_seq");

-- AddForeignKey
ALTER TABLE "fixings" ADD CONSTRAINT "fixings_index_id_fkey" FOREIGN KEY ("index_id") REFERENCES "indices"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "webhook_deliveries" ADD CONSTRAINT "webhook_deliveries_webhook_id_fkey" FOREIGN KEY ("webhook_id") REFERENCES "webhooks"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "webhook_deliveries" ADD CONSTRAINT "webhook_deliveries_event_seq_fkey" FOREIGN KEY ("event_seq") REFERENCES "feed_events"("seq") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "webhook_attempts" ADD CONSTRAINT "webhook_attempts_webhook_id_event_seq_fkey" FOREIGN KEY ("webhook_id", "event_seq") REFERENCES "webhook_deliveries"("webhook_id", "event_seq") ON DELETE CASCADE ON UPDATE CASCADE;

CALL make_append_only('fixings');

ALTER TABLE "fixings"
  ADD CONSTRAINT "fixings_level_check" CHECK (("level" IS NULL) = ("problem" IS NOT NULL));
ALTER TABLE "webhook_deliveries"
  ADD CONSTRAINT "webhook_deliveries_due_check" CHECK (("status" = 'pending') = ("due_at" IS NOT NULL));
