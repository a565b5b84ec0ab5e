ALTER TABLE "alerts" ADD COLUMN "subject" TEXT, ALTER COLUMN "index_id" DROP NOT NULL;
UPDATE "alerts" SET "subject" = 'index:' || "index_id";
ALTER TABLE "alerts" ALTER COLUMN "subject" SET NOT NULL,
  DROP CONSTRAINT "alerts_kind_check",
  ADD CHECK ("index_id" IS NULL OR "subject" = 'index:' || "index_id");

DROP INDEX "alerts_index_id_kind_date_key";
CREATE UNIQUE INDEX "alerts_subject_kind_date_key" ON "alerts"("subject", "kind", "date");
CREATE INDEX "alerts_index_id_idx" ON "alerts"("index_id");
