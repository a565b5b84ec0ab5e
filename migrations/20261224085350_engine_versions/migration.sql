-- AlterTable
ALTER TABLE "calculations" ADD COLUMN     "earlier_engine_versions" JSONB NOT NULL DEFAULT '[]',
ADD COLUMN     "layout_version" INTEGER NOT NULL DEFAULT 1;

-- CreateTable
CREATE TABLE "engine_upgrades" (
    "id" SERIAL NOT NULL,
    "history_id" INTEGER NOT NULL,
    "version" INTEGER NOT NULL,
    "from_date" DATE NOT NULL,
    "actor" TEXT NOT NULL,

    CONSTRAINT "engine_upgrades_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "engine_upgrades_history_id_idx" ON "engine_upgrades"("history_id");

-- AddForeignKey
ALTER TABLE "engine_upgrades" ADD CONSTRAINT "engine_upgrades_history_id_fkey" FOREIGN KEY ("history_id") REFERENCES "histories"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

CALL make_append_only('engine_upgrades');
