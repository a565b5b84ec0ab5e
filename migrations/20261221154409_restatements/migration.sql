-- AlterTable
ALTER TABLE "levels" ADD COLUMN     "withdrawn" BOOLEAN NOT NULL DEFAULT false;

-- CreateTable
CREATE TABLE "restatements" (
    "id" SERIAL NOT NULL,
    "index_id" TEXT NOT NULL,
    "status" TEXT NOT NULL,
    "is_ordered" BOOLEAN NOT NULL,
    "is_referred" BOOLEAN NOT NULL DEFAULT false,
    "assessed_batch" INTEGER,
    "first_date" DATE,
    "last_date" DATE,
    "day_count" INTEGER NOT NULL DEFAULT 0,
    "days" JSONB NOT NULL DEFAULT '[]',
    "impact_bps" DECIMAL,
    "threshold_bps" DECIMAL,
    "window_days" INTEGER,
    "approvals" JSONB NOT NULL DEFAULT '[]',
    "judged_with" INTEGER[] DEFAULT ARRAY[]::INTEGER[],
    "problem" TEXT,
    "decision" JSONB,
    "settled_by_id" INTEGER,
    "opened_at" TIMESTAMPTZ(3) NOT NULL,
    "published_at" TIMESTAMPTZ(3),

    CONSTRAINT "restatements_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "restatement_causes" (
    "id" SERIAL NOT NULL,
    "restatement_id" INTEGER NOT NULL,
    "summary" TEXT NOT NULL,
    "from_date" DATE NOT NULL,
    "batch" INTEGER,
    "upstream_id" INTEGER,
    "actors" TEXT[],
    "reason" TEXT,

    CONSTRAINT "restatement_causes_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "restatement_events" (
    "id" SERIAL NOT NULL,
    "restatement_id" INTEGER NOT NULL,
    "status" TEXT NOT NULL,
    "note" TEXT NOT NULL,
    "actor" TEXT NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "restatement_events_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "restatements_index_id_id_idx" ON "restatements"("index_id", "id");

-- CreateIndex
CREATE INDEX "restatements_status_id_idx" ON "restatements"("status", "id");

-- CreateIndex
CREATE INDEX "restatement_causes_restatement_id_idx" ON "restatement_causes"("restatement_id");

-- CreateIndex
CREATE INDEX "restatement_events_restatement_id_idx" ON "restatement_events"("restatement_id");

-- AddForeignKey
ALTER TABLE "restatements" ADD CONSTRAINT "restatements_index_id_fkey" FOREIGN KEY ("index_id") REFERENCES "indices"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "restatements" ADD CONSTRAINT "restatements_settled_by_id_fkey" FOREIGN KEY ("settled_by_id") REFERENCES "restatements"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "restatement_causes" ADD CONSTRAINT "restatement_causes_restatement_id_fkey" FOREIGN KEY ("restatement_id") REFERENCES "restatements"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "restatement_events" ADD CONSTRAINT "restatement_events_restatement_id_fkey" FOREIGN KEY ("restatement_id") REFERENCES "restatements"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

CALL make_append_only('restatement_causes', 'restatement_events');

ALTER TABLE "restatements"
  ADD CONSTRAINT "restatements_status_check" CHECK (
    "status" IN ('assessing', 'below-threshold', 'awaiting-committee', 'published', 'declined')),
  ADD CONSTRAINT "restatements_published_check" CHECK (
    ("status" = 'published') = ("published_at" IS NOT NULL));
ALTER TABLE "levels" ADD CONSTRAINT "levels_withdrawn_check"
  CHECK (NOT "withdrawn" OR "version" > 1 AND "state" IS NULL);
