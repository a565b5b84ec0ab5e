-- CreateEnum
CREATE TYPE "calculation_kind" AS ENUM ('back-test', 'daily', 'restatement');

-- CreateEnum
CREATE TYPE "index_status" AS ENUM ('draft', 'live', 'ceased');

-- CreateEnum
CREATE TYPE "run_status" AS ENUM ('queued', 'running', 'waiting', 'succeeded', 'failed');

-- CreateTable
CREATE TABLE "histories" (
    "id" SERIAL NOT NULL,
    "index_id" TEXT NOT NULL,

    CONSTRAINT "histories_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "calculations" (
    "id" SERIAL NOT NULL,
    "index_id" TEXT NOT NULL,
    "history_id" INTEGER NOT NULL,
    "kind" "calculation_kind" NOT NULL,
    "definition_version" INTEGER NOT NULL,
    "engine_version" INTEGER NOT NULL,
    "batch" INTEGER NOT NULL,
    "start_level_id" INTEGER,
    "upstream" JSONB NOT NULL,
    "first_date" DATE NOT NULL,
    "last_date" DATE NOT NULL,
    "actor" TEXT NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "calculations_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "levels" (
    "id" SERIAL NOT NULL,
    "history_id" INTEGER NOT NULL,
    "date" DATE NOT NULL,
    "version" INTEGER NOT NULL,
    "level" DECIMAL NOT NULL,
    "carried" BOOLEAN NOT NULL,
    "state" TEXT,
    "calculation_id" INTEGER NOT NULL,
    "published_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "levels_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "holding_changes" (
    "level_id" INTEGER NOT NULL,
    "position" INTEGER NOT NULL,
    "cause" TEXT NOT NULL,
    "symbol" TEXT NOT NULL,
    "units" DECIMAL NOT NULL,
    "weight" DECIMAL,
    "tos" DECIMAL,
    "iwf" DECIMAL,
    "awf" DECIMAL,

    CONSTRAINT "holding_changes_pkey" PRIMARY KEY ("level_id","position")
);

-- CreateTable
CREATE TABLE "divisor_changes" (
    "level_id" INTEGER NOT NULL,
    "position" INTEGER NOT NULL,
    "cause" TEXT NOT NULL,
    "at" TEXT NOT NULL,
    "divisor_before" DECIMAL,
    "divisor" DECIMAL NOT NULL,
    "market_value_before" DECIMAL,
    "market_value_after" DECIMAL NOT NULL,

    CONSTRAINT "divisor_changes_pkey" PRIMARY KEY ("level_id","position")
);

-- CreateTable
CREATE TABLE "solutions" (
    "key" TEXT NOT NULL,
    "date" DATE NOT NULL,
    "result" TEXT NOT NULL,

    CONSTRAINT "solutions_pkey" PRIMARY KEY ("key")
);

-- CreateTable
CREATE TABLE "index_inputs" (
    "index_id" TEXT NOT NULL,
    "symbols" TEXT[],
    "uses_universe" BOOLEAN NOT NULL,
    "prices" TEXT[],
    "last_date" DATE NOT NULL,

    CONSTRAINT "index_inputs_pkey" PRIMARY KEY ("index_id")
);

-- CreateTable
CREATE TABLE "indices" (
    "id" TEXT NOT NULL,
    "status" "index_status" NOT NULL,
    "definition_version" INTEGER NOT NULL,
    "history_id" INTEGER,
    "launched_at" TIMESTAMPTZ(3),
    "launched_through" DATE,
    "final_day" DATE,

    CONSTRAINT "indices_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "definitions" (
    "index_id" TEXT NOT NULL,
    "version" INTEGER NOT NULL,
    "document" TEXT NOT NULL,
    "upstream" TEXT[],
    "actor" TEXT NOT NULL,
    "reason" TEXT,
    "recorded_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "definitions_pkey" PRIMARY KEY ("index_id","version")
);

-- CreateTable
CREATE TABLE "feed_events" (
    "seq" INTEGER NOT NULL,
    "type" TEXT NOT NULL,
    "index_id" TEXT NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,
    "data" TEXT NOT NULL,

    CONSTRAINT "feed_events_pkey" PRIMARY KEY ("seq")
);

-- CreateTable
CREATE TABLE "runs" (
    "id" UUID NOT NULL,
    "index_id" TEXT NOT NULL,
    "flow_id" UUID NOT NULL,
    "position" INTEGER NOT NULL,
    "to" DATE,
    "status" "run_status" NOT NULL,
    "starts" INTEGER NOT NULL DEFAULT 0,
    "days_done" INTEGER NOT NULL DEFAULT 0,
    "days_total" INTEGER NOT NULL DEFAULT 0,
    "waiting_for" TEXT[],
    "warnings" TEXT[],
    "error" TEXT,
    "actor" TEXT NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL,
    "finished_at" TIMESTAMPTZ(3),

    CONSTRAINT "runs_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "histories_index_id_idx" ON "histories"("index_id");

-- CreateIndex
CREATE INDEX "calculations_history_id_last_date_idx" ON "calculations"("history_id", "last_date");

-- CreateIndex
CREATE INDEX "levels_history_id_id_idx" ON "levels"("history_id", "id");

-- CreateIndex
CREATE UNIQUE INDEX "levels_history_id_date_version_key" ON "levels"("history_id", "date", "version");

-- CreateIndex
CREATE INDEX "solutions_date_idx" ON "solutions"("date");

-- CreateIndex
CREATE UNIQUE INDEX "indices_history_id_key" ON "indices"("history_id");

-- CreateIndex
CREATE INDEX "definitions_upstream_idx" ON "definitions" USING GIN ("upstream");

-- CreateIndex
CREATE INDEX "feed_events_index_id_seq_idx" ON "feed_events"("index_id", "seq");

-- CreateIndex
CREATE INDEX "runs_index_id_created_at_idx" ON "runs"("index_id", "created_at");

-- CreateIndex
CREATE INDEX "runs_status_idx" ON "runs"("status");

-- CreateIndex
CREATE UNIQUE INDEX "runs_flow_id_position_key" ON "runs"("flow_id", "position");

-- AddForeignKey
ALTER TABLE "histories" ADD CONSTRAINT "histories_index_id_fkey" FOREIGN KEY ("index_id") REFERENCES "indices"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "calculations" ADD CONSTRAINT "calculations_index_id_definition_version_fkey" FOREIGN KEY ("index_id", "definition_version") REFERENCES "definitions"("index_id", "version") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "calculations" ADD CONSTRAINT "calculations_history_id_fkey" FOREIGN KEY ("history_id") REFERENCES "histories"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "calculations" ADD CONSTRAINT "calculations_start_level_id_fkey" FOREIGN KEY ("start_level_id") REFERENCES "levels"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "levels" ADD CONSTRAINT "levels_history_id_fkey" FOREIGN KEY ("history_id") REFERENCES "histories"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "levels" ADD CONSTRAINT "levels_calculation_id_fkey" FOREIGN KEY ("calculation_id") REFERENCES "calculations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "holding_changes" ADD CONSTRAINT "holding_changes_level_id_fkey" FOREIGN KEY ("level_id") REFERENCES "levels"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "divisor_changes" ADD CONSTRAINT "divisor_changes_level_id_fkey" FOREIGN KEY ("level_id") REFERENCES "levels"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "index_inputs" ADD CONSTRAINT "index_inputs_index_id_fkey" FOREIGN KEY ("index_id") REFERENCES "indices"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "indices" ADD CONSTRAINT "indices_history_id_fkey" FOREIGN KEY ("history_id") REFERENCES "histories"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "definitions" ADD CONSTRAINT "definitions_index_id_fkey" FOREIGN KEY ("index_id") REFERENCES "indices"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "feed_events" ADD CONSTRAINT "feed_events_index_id_fkey" FOREIGN KEY ("index_id") REFERENCES "indices"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "runs" ADD CONSTRAINT "runs_index_id_fkey" FOREIGN KEY ("index_id") REFERENCES "indices"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
CALL make_append_only(
  'definitions', 'histories', 'calculations', 'levels', 'holding_changes', 'divisor_changes',
  'solutions', 'feed_events');

ALTER TABLE "indices" ADD CONSTRAINT "indices_launch_check" CHECK (
  "status" = 'draft' AND "launched_at" IS NULL
  OR "status" <> 'draft' AND num_nulls("launched_at", "launched_through", "history_id") = 0);
ALTER TABLE "levels"
  ADD CONSTRAINT "levels_version_check" CHECK ("version" > 0),
  ADD CONSTRAINT "levels_level_check" CHECK (abs("level") < 'Infinity');
ALTER TABLE "calculations"
  ADD CONSTRAINT "calculations_dates_check" CHECK ("first_date" <= "last_date");
ALTER TABLE "divisor_changes"
  ADD CONSTRAINT "divisor_changes_at_check" CHECK ("at" IN ('open', 'close'));
ALTER TABLE "feed_events" ADD CONSTRAINT "feed_events_type_check"
  CHECK ("type" IN ('publication', 'restatement', 'announcement'));

-- Pointing a launched index at another history, or making it a draft again, would replace its levels.
CREATE FUNCTION keep_launch() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE EXCEPTION 'index % is launched: its history cannot be replaced', OLD.id
    USING ERRCODE = 'restrict_violation';
END $$;

CREATE TRIGGER keep_launch BEFORE UPDATE ON "indices" FOR EACH ROW
  WHEN (OLD."status" <> 'draft' AND (OLD."history_id", OLD."launched_at", OLD."launched_through")
    IS DISTINCT FROM (NEW."history_id", NEW."launched_at", NEW."launched_through"))
  EXECUTE FUNCTION keep_launch();
