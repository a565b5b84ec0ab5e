-- CreateTable
CREATE TABLE "batch_changes" (
    "batch" INTEGER NOT NULL,
    "scope" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "from_date" DATE,
    "is_correction" BOOLEAN NOT NULL,

    CONSTRAINT "batch_changes_pkey" PRIMARY KEY ("batch","scope","name")
);

-- CreateTable
CREATE TABLE "uploads" (
    "sha256" TEXT NOT NULL,
    "size" INTEGER NOT NULL,

    CONSTRAINT "uploads_pkey" PRIMARY KEY ("sha256")
);

-- CreateTable
CREATE TABLE "upload_chunks" (
    "sha256" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "bytes" BYTEA NOT NULL,

    CONSTRAINT "upload_chunks_pkey" PRIMARY KEY ("sha256","position")
);

-- CreateTable
CREATE TABLE "imports" (
    "batch" INTEGER NOT NULL,
    "sha256" TEXT NOT NULL,
    "report" JSON NOT NULL,

    CONSTRAINT "imports_pkey" PRIMARY KEY ("batch")
);

-- CreateTable
CREATE TABLE "series" (
    "id" INTEGER NOT NULL,
    "symbol" TEXT NOT NULL,
    "field" TEXT NOT NULL,
    "batch" INTEGER NOT NULL,

    CONSTRAINT "series_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "observations" (
    "series" INTEGER NOT NULL,
    "date" DATE NOT NULL,
    "batch" INTEGER NOT NULL,
    "value" DECIMAL,

    CONSTRAINT "observations_pkey" PRIMARY KEY ("series","date","batch")
);

-- CreateTable
CREATE TABLE "ticks" (
    "symbol" TEXT NOT NULL,
    "time" BIGINT NOT NULL,
    "batch" INTEGER NOT NULL,
    "price" DECIMAL NOT NULL,
    "is_withdrawn" BOOLEAN NOT NULL,

    CONSTRAINT "ticks_pkey" PRIMARY KEY ("symbol","time","batch")
);

-- CreateTable
CREATE TABLE "option_quotes" (
    "root" TEXT NOT NULL,
    "time" BIGINT NOT NULL,
    "expiry" DATE NOT NULL,
    "strike" DECIMAL NOT NULL,
    "right" TEXT NOT NULL,
    "batch" INTEGER NOT NULL,
    "bid" DECIMAL NOT NULL,
    "ask" DECIMAL NOT NULL,
    "is_withdrawn" BOOLEAN NOT NULL,

    CONSTRAINT "option_quotes_pkey" PRIMARY KEY ("root","time","expiry","strike","right","batch")
);

-- CreateTable
CREATE TABLE "corporate_actions" (
    "key" TEXT NOT NULL,
    "batch" INTEGER NOT NULL,
    "symbol" TEXT NOT NULL,
    "ex_date" DATE NOT NULL,
    "type" TEXT NOT NULL,
    "amount" DECIMAL,
    "ratio" TEXT,
    "other_symbol" TEXT,
    "is_withdrawn" BOOLEAN NOT NULL,

    CONSTRAINT "corporate_actions_pkey" PRIMARY KEY ("key","batch")
);

-- CreateTable
CREATE TABLE "instruments" (
    "key" TEXT NOT NULL,
    "batch" INTEGER NOT NULL,
    "symbol" TEXT NOT NULL,
    "from" DATE,
    "name" TEXT,
    "type" TEXT,
    "currency" TEXT,
    "country" TEXT,
    "issuer" TEXT,
    "isin" TEXT,
    "figi" TEXT,
    "cusip" TEXT,
    "sedol" TEXT,
    "max_stale_days" INTEGER,
    "max_move" DECIMAL,
    "calendar" TEXT,
    "frequency" TEXT,
    "is_withdrawn" BOOLEAN NOT NULL,

    CONSTRAINT "instruments_pkey" PRIMARY KEY ("key","batch")
);

-- CreateTable
CREATE TABLE "rebalance_files" (
    "index" TEXT NOT NULL,
    "date" DATE NOT NULL,
    "batch" INTEGER NOT NULL,
    "members" JSON NOT NULL,
    "is_withdrawn" BOOLEAN NOT NULL,

    CONSTRAINT "rebalance_files_pkey" PRIMARY KEY ("index","date","batch")
);

-- CreateTable
CREATE TABLE "calendar_days" (
    "calendar" TEXT NOT NULL,
    "date" DATE NOT NULL,
    "batch" INTEGER NOT NULL,
    "kind" TEXT NOT NULL,
    "close" TEXT,
    "time_zone" TEXT,
    "usual_close" TEXT,
    "is_withdrawn" BOOLEAN NOT NULL,

    CONSTRAINT "calendar_days_pkey" PRIMARY KEY ("calendar","date","batch")
);

-- CreateTable
CREATE TABLE "rulings" (
    "key" TEXT NOT NULL,
    "batch" INTEGER NOT NULL,
    "index" TEXT NOT NULL,
    "date" DATE NOT NULL,
    "type" TEXT NOT NULL,
    "to_date" DATE,
    "symbol" TEXT,
    "price" DECIMAL,
    "subject" TEXT,
    "is_withdrawn" BOOLEAN NOT NULL,

    CONSTRAINT "rulings_pkey" PRIMARY KEY ("key","batch")
);

-- CreateTable
CREATE TABLE "held_values" (
    "id" SERIAL NOT NULL,
    "batch" INTEGER NOT NULL,
    "symbol" TEXT NOT NULL,
    "date" DATE NOT NULL,
    "value" DECIMAL NOT NULL,
    "cause" TEXT NOT NULL,

    CONSTRAINT "held_values_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "hold_outcomes" (
    "held_id" INTEGER NOT NULL,
    "batch" INTEGER NOT NULL,
    "status" TEXT NOT NULL,

    CONSTRAINT "hold_outcomes_pkey" PRIMARY KEY ("held_id","batch")
);

-- CreateIndex
CREATE UNIQUE INDEX "series_symbol_field_key" ON "series"("symbol", "field");

-- CreateIndex
CREATE INDEX "corporate_actions_symbol_type_ex_date_idx" ON "corporate_actions"("symbol", "type", "ex_date");

-- CreateIndex
CREATE INDEX "corporate_actions_other_symbol_idx" ON "corporate_actions"("other_symbol");

-- CreateIndex
CREATE INDEX "corporate_actions_ex_date_key_idx" ON "corporate_actions"("ex_date", "key");

-- CreateIndex
CREATE INDEX "instruments_symbol_idx" ON "instruments"("symbol");

-- CreateIndex
CREATE UNIQUE INDEX "held_values_symbol_date_batch_key" ON "held_values"("symbol", "date", "batch");

-- AddForeignKey
ALTER TABLE "batch_changes" ADD CONSTRAINT "batch_changes_batch_fkey" FOREIGN KEY ("batch") REFERENCES "batches"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "upload_chunks" ADD CONSTRAINT "upload_chunks_sha256_fkey" FOREIGN KEY ("sha256") REFERENCES "uploads"("sha256") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "imports" ADD CONSTRAINT "imports_sha256_fkey" FOREIGN KEY ("sha256") REFERENCES "uploads"("sha256") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "imports" ADD CONSTRAINT "imports_batch_fkey" FOREIGN KEY ("batch") REFERENCES "batches"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "corporate_actions" ADD CONSTRAINT "corporate_actions_batch_fkey" FOREIGN KEY ("batch") REFERENCES "batches"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "instruments" ADD CONSTRAINT "instruments_batch_fkey" FOREIGN KEY ("batch") REFERENCES "batches"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "rebalance_files" ADD CONSTRAINT "rebalance_files_batch_fkey" FOREIGN KEY ("batch") REFERENCES "batches"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "calendar_days" ADD CONSTRAINT "calendar_days_batch_fkey" FOREIGN KEY ("batch") REFERENCES "batches"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "rulings" ADD CONSTRAINT "rulings_batch_fkey" FOREIGN KEY ("batch") REFERENCES "batches"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "held_values" ADD CONSTRAINT "held_values_batch_fkey" FOREIGN KEY ("batch") REFERENCES "batches"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "hold_outcomes" ADD CONSTRAINT "hold_outcomes_held_id_fkey" FOREIGN KEY ("held_id") REFERENCES "held_values"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "hold_outcomes" ADD CONSTRAINT "hold_outcomes_batch_fkey" FOREIGN KEY ("batch") REFERENCES "batches"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

CALL make_append_only(
  'batch_changes', 'uploads', 'upload_chunks', 'imports', 'series', 'observations', 'ticks',
  'option_quotes', 'corporate_actions', 'instruments', 'rebalance_files', 'calendar_days',
  'rulings', 'held_values', 'hold_outcomes');

-- Compressing a file would take longer than importing it.
ALTER TABLE "upload_chunks" ALTER COLUMN "bytes" SET STORAGE EXTERNAL;

ALTER TABLE "batches" ADD CONSTRAINT "batches_kind_check"
  CHECK ("kind" IN ('import', 'entry', 'withdrawal', 'release', 'decision'));
ALTER TABLE "batch_changes" ADD CONSTRAINT "batch_changes_scope_check"
  CHECK ("scope" = 'symbol' OR "scope" IN ('index', 'calendar') AND "from_date" IS NOT NULL);
ALTER TABLE "series" ADD CONSTRAINT "series_field_check" CHECK ("field" IN (
  'close', 'open', 'high', 'low', 'volume', 'twap', 'highSnap', 'lowSnap', 'shares', 'float'));
ALTER TABLE "option_quotes" ADD CONSTRAINT "option_quotes_right_check"
  CHECK ("right" IN ('call', 'put'));
ALTER TABLE "corporate_actions" ADD CONSTRAINT "corporate_actions_terms_check"
  CHECK ("amount" >= 0 AND "other_symbol" <> "symbol");
ALTER TABLE "instruments" ADD CONSTRAINT "instruments_limits_check"
  CHECK ("max_stale_days" >= 0 AND "max_move" > 0);
ALTER TABLE "calendar_days" ADD CONSTRAINT "calendar_days_kind_check"
  CHECK ("kind" IN ('holiday', 'closure', 'early-close', 'open'));
ALTER TABLE "rulings" ADD CONSTRAINT "rulings_type_check" CHECK (CASE "type"
  WHEN 'market-disruption' THEN true
  WHEN 'moved-rebalance' THEN "to_date" IS NOT NULL
  WHEN 'expert-price' THEN "symbol" IS NOT NULL AND "price" IS NOT NULL
  WHEN 'approval' THEN "subject" IS NOT NULL
  ELSE false END);
ALTER TABLE "hold_outcomes" ADD CONSTRAINT "hold_outcomes_status_check"
  CHECK ("status" IN ('released', 'rejected', 'superseded'));
