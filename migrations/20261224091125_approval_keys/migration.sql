-- AlterTable
ALTER TABLE "rulings" ADD COLUMN     "approval_key" TEXT;
