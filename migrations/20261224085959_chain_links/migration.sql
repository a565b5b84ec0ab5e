-- AlterTable
ALTER TABLE "restatements" ADD COLUMN     "later_impact_bps" DECIMAL,
ADD COLUMN     "wait_reason" TEXT,
ADD COLUMN     "would_jump" BOOLEAN NOT NULL DEFAULT false;

-- CreateTable
CREATE TABLE "chain_links" (
    "id" SERIAL NOT NULL,
    "level_id" INTEGER NOT NULL,
    "from_date" DATE NOT NULL,
    "batch" INTEGER NOT NULL,
    "pins" JSONB NOT NULL,
    "state" TEXT NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "chain_links_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "chain_links_level_id_idx" ON "chain_links"("level_id");

-- AddForeignKey
ALTER TABLE "chain_links" ADD CONSTRAINT "chain_links_level_id_fkey" FOREIGN KEY ("level_id") REFERENCES "levels"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

CALL make_append_only('chain_links');
