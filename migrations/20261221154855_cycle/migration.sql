-- CreateTable
CREATE TABLE "stalls" (
    "index_id" TEXT NOT NULL,
    "date" DATE NOT NULL,
    "state" TEXT NOT NULL,
    "gaps" JSONB NOT NULL,
    "error" TEXT,
    "attempts" INTEGER NOT NULL,
    "batch" INTEGER NOT NULL,
    "definition_version" INTEGER NOT NULL,
    "upstream_mark" BIGINT NOT NULL,
    "since" TIMESTAMPTZ(3) NOT NULL,
    "carry_at" TIMESTAMPTZ(3),
    "attempted_at" TIMESTAMPTZ(3) NOT NULL,
    "wake_at" TIMESTAMPTZ(3),

    CONSTRAINT "stalls_pkey" PRIMARY KEY ("index_id")
);

-- CreateTable
CREATE TABLE "alerts" (
    "id" SERIAL NOT NULL,
    "index_id" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "date" DATE NOT NULL,
    "message" TEXT NOT NULL,
    "raised_at" TIMESTAMPTZ(3) NOT NULL,
    "resolved_at" TIMESTAMPTZ(3),

    CONSTRAINT "alerts_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "carries" (
    "id" SERIAL NOT NULL,
    "index_id" TEXT NOT NULL,
    "date" DATE NOT NULL,
    "gaps" JSONB NOT NULL,
    "actor" TEXT NOT NULL,
    "reason" TEXT NOT NULL,
    "decided_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "carries_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "alerts_resolved_at_index_id_idx" ON "alerts"("resolved_at", "index_id");

-- CreateIndex
CREATE UNIQUE INDEX "alerts_index_id_kind_date_key" ON "alerts"("index_id", "kind", "date");

-- CreateIndex
CREATE INDEX "carries_index_id_date_idx" ON "carries"("index_id", "date");

-- AddForeignKey
ALTER TABLE "stalls" ADD CONSTRAINT "stalls_index_id_fkey" FOREIGN KEY ("index_id") REFERENCES "indices"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "alerts" ADD CONSTRAINT "alerts_index_id_fkey" FOREIGN KEY ("index_id") REFERENCES "indices"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "carries" ADD CONSTRAINT "carries_index_id_fkey" FOREIGN KEY ("index_id") REFERENCES "indices"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "stalls"
  ADD CHECK ("state" IN ('waiting', 'held', 'failed')),
  ADD CHECK (("state" = 'failed') = ("error" IS NOT NULL));
ALTER TABLE "alerts" ADD CHECK ("kind" IN ('cut-off', 'failure', 'rebalance-file'));
ALTER TABLE "carries" ADD CHECK (btrim("reason") <> '' AND jsonb_array_length("gaps") > 0);

CALL make_append_only('carries');
