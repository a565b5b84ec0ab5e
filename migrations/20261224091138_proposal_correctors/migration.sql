-- AlterTable
ALTER TABLE "proposals" ADD COLUMN     "correctors" TEXT[] DEFAULT ARRAY[]::TEXT[];

-- No fingerprint equals this, so each open proposal is assessed again and learns its correctors.
UPDATE "proposals" SET "inputs" = '' WHERE "status" = 'open';
