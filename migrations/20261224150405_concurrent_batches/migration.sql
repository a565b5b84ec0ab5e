-- Batches are written side by side, so the ids of new series come from a sequence.
CREATE SEQUENCE series_id_seq OWNED BY "series"."id";
ALTER TABLE "series" ALTER COLUMN "id" SET DEFAULT nextval('series_id_seq');
SELECT setval('series_id_seq', max("id")) FROM "series";

-- A batch's own row is stamped and stored after the rows that refer to it.
ALTER TABLE "batch_changes" ALTER CONSTRAINT "batch_changes_batch_fkey" DEFERRABLE;
ALTER TABLE "corporate_actions" ALTER CONSTRAINT "corporate_actions_batch_fkey" DEFERRABLE;
ALTER TABLE "instruments" ALTER CONSTRAINT "instruments_batch_fkey" DEFERRABLE;
ALTER TABLE "rebalance_files" ALTER CONSTRAINT "rebalance_files_batch_fkey" DEFERRABLE;
ALTER TABLE "calendar_days" ALTER CONSTRAINT "calendar_days_batch_fkey" DEFERRABLE;
ALTER TABLE "rulings" ALTER CONSTRAINT "rulings_batch_fkey" DEFERRABLE;
ALTER TABLE "held_values" ALTER CONSTRAINT "held_values_batch_fkey" DEFERRABLE;
ALTER TABLE "hold_outcomes" ALTER CONSTRAINT "hold_outcomes_batch_fkey" DEFERRABLE;
