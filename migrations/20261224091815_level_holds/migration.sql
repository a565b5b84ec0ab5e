-- CreateTable
CREATE TABLE "level_holds" (
    "id" SERIAL NOT NULL,
    "index_id" TEXT NOT NULL,
    "date" DATE NOT NULL,
    "inputs_sha256" TEXT NOT NULL,
    "previous_level" DECIMAL NOT NULL,
    "level" DECIMAL NOT NULL,
    "max_move" DECIMAL NOT NULL,
    "movers" JSONB NOT NULL,
    "held_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "level_holds_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "level_releases" (
    "hold_id" INTEGER NOT NULL,
    "actor" TEXT NOT NULL,
    "reason" TEXT NOT NULL,
    "released_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "level_releases_pkey" PRIMARY KEY ("hold_id")
);

-- CreateIndex
CREATE UNIQUE INDEX "level_holds_index_id_date_inputs_sha256_key" ON "level_holds"("index_id", "date", "inputs_sha256");

-- AddForeignKey
ALTER TABLE "level_holds" ADD CONSTRAINT "level_holds_index_id_fkey" FOREIGN KEY ("index_id") REFERENCES "indices"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "level_releases" ADD CONSTRAINT "level_releases_hold_id_fkey" FOREIGN KEY ("hold_id") REFERENCES "level_holds"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "level_holds" ADD CHECK ("max_move" > 0);
ALTER TABLE "level_releases" ADD CHECK (btrim("reason") <> '');
ALTER TABLE "alerts" DROP CONSTRAINT "alerts_kind_check",
  ADD CHECK ("kind" IN ('cut-off', 'failure', 'rebalance-file', 'methodology-review', 'level-move'));

CALL make_append_only('level_holds');
CALL make_append_only('level_releases');
