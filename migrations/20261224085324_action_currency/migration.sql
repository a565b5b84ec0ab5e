-- AlterTable
ALTER TABLE "corporate_actions" ADD COLUMN     "currency" TEXT;

ALTER TABLE "corporate_actions" ADD CONSTRAINT "corporate_actions_currency_check"
  CHECK ("currency" IS NULL OR "amount" IS NOT NULL);
