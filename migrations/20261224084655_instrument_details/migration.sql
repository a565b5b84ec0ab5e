-- AlterTable
ALTER TABLE "instruments" ADD COLUMN     "exchange" TEXT,
ADD COLUMN     "expiry" DATE,
ADD COLUMN     "industry" TEXT,
ADD COLUMN     "root" TEXT,
ADD COLUMN     "sector" TEXT;
