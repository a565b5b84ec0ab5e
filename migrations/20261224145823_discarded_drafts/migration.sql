-- AlterTable
ALTER TABLE "indices" ADD COLUMN     "discarded_at" TIMESTAMPTZ(3);

ALTER TABLE "indices"
  ADD CONSTRAINT "indices_discarded_check" CHECK ("discarded_at" IS NULL OR "status" = 'draft');
