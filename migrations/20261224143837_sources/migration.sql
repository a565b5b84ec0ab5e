-- AlterTable
ALTER TABLE "held_values" ADD COLUMN     "second_value" DECIMAL;

-- CreateTable
CREATE TABLE "sources" (
    "id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "connection" JSONB NOT NULL,
    "encrypted_credentials" TEXT,
    "settings" JSONB NOT NULL,
    "reading" JSONB NOT NULL,
    "checks_id" UUID,
    "paused" BOOLEAN NOT NULL DEFAULT false,
    "created_at" TIMESTAMPTZ(3) NOT NULL,
    "turn" INTEGER NOT NULL DEFAULT 0,
    "next_poll_at" TIMESTAMPTZ(3) NOT NULL,
    "busy_until" TIMESTAMPTZ(3),
    "polled_at" TIMESTAMPTZ(3),
    "failures" INTEGER NOT NULL DEFAULT 0,
    "error" TEXT,

    CONSTRAINT "sources_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "source_listings" (
    "source_id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "stamp" TEXT NOT NULL,
    "changed_at" TIMESTAMPTZ(3) NOT NULL,
    "is_fetched" BOOLEAN NOT NULL,

    CONSTRAINT "source_listings_pkey" PRIMARY KEY ("source_id","name")
);

-- CreateTable
CREATE TABLE "source_files" (
    "id" SERIAL NOT NULL,
    "source_id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "date" DATE,
    "sha256" TEXT,
    "fetched_at" TIMESTAMPTZ(3) NOT NULL,
    "status" TEXT NOT NULL,
    "message" TEXT,
    "rank" INTEGER,
    "first_day" DATE,
    "last_day" DATE,
    "wait_until" TIMESTAMPTZ(3),
    "batch" INTEGER,
    "sign_off" INTEGER,

    CONSTRAINT "source_files_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "second_closes" (
    "symbol" TEXT NOT NULL,
    "date" DATE NOT NULL,
    "source_id" UUID NOT NULL,
    "file_id" INTEGER NOT NULL,
    "value" DECIMAL NOT NULL,
    "wanted_at" TIMESTAMPTZ(3),
    "is_tried" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "second_closes_pkey" PRIMARY KEY ("date","symbol","source_id")
);

-- CreateIndex
CREATE UNIQUE INDEX "sources_name_key" ON "sources"("name");

-- CreateIndex
CREATE UNIQUE INDEX "sources_checks_id_key" ON "sources"("checks_id");

-- CreateIndex
CREATE INDEX "source_files_source_id_name_idx" ON "source_files"("source_id", "name");

-- CreateIndex
CREATE INDEX "source_files_source_id_sha256_idx" ON "source_files"("source_id", "sha256");

-- CreateIndex
CREATE INDEX "source_files_status_source_id_idx" ON "source_files"("status", "source_id");

-- CreateIndex
CREATE INDEX "second_closes_file_id_idx" ON "second_closes"("file_id");

-- CreateIndex
CREATE INDEX "second_closes_wanted_at_idx" ON "second_closes"("wanted_at");

-- AddForeignKey
ALTER TABLE "sources" ADD CONSTRAINT "sources_checks_id_fkey" FOREIGN KEY ("checks_id") REFERENCES "sources"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "source_listings" ADD CONSTRAINT "source_listings_source_id_fkey" FOREIGN KEY ("source_id") REFERENCES "sources"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "source_files" ADD CONSTRAINT "source_files_source_id_fkey" FOREIGN KEY ("source_id") REFERENCES "sources"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "second_closes" ADD CONSTRAINT "second_closes_file_id_fkey" FOREIGN KEY ("file_id") REFERENCES "source_files"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "source_files"
  ADD CHECK ("status" IN ('fetched', 'imported', 'duplicate', 'empty', 'compared', 'waiting',
    'sign-off', 'refused', 'disputed', 'dismissed', 'superseded'));
